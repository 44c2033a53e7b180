//! From rules to one minimal DFA whose accepting states each carry a token.

use super::rules::{Rule, read_rules};
use crate::alphabet::Alphabet;
use crate::automaton::{Dfa, Edge, Graph, Label, Nfa};
use crate::construct::fragments;
use crate::construct::minimize::{complete, minimize_coloured};
use crate::construct::subset::determinize;
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::{Kind, Regex};
use crate::trace::Counter;
use serde::Serialize;
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Clone)]
pub struct Scanner {
    pub rules: Arc<[Rule]>,
    pub dfa: Arc<Dfa>,
    /// The rule that wins in each state.
    pub tokens: Arc<[Option<usize>]>,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Warning {
    /// Every word of the rule goes to one of the earlier rules `by`.
    NeverWins { rule: usize, by: Vec<usize> },
    /// The empty word is never a token, so the rule does less than it says.
    MatchesEmpty { rule: usize },
    /// The longest match wins all the same.
    Lazy { rule: usize },
    /// Written as in lex, where quotes mark plain text. Here they are symbols.
    Quoted { rule: usize },
    /// `[:alpha:]`, which this syntax reads as single letters.
    PosixClass { rule: usize },
}

impl Scanner {
    pub fn new(source: &str, ignore_case: bool) -> Result<Self> {
        let (rules, regexes): (Vec<Rule>, Vec<Regex>) =
            read_rules(source, ignore_case)?.into_iter().unzip();
        let (nfa, rule_of) = union(&regexes)?;
        let subsets = determinize(&nfa, false, Budget::FULL, &mut Counter::default())?;
        let rules_in = |state| subsets.sets.members(state).filter_map(|member| rule_of[member]);
        // No edge leads back to the start, so it stands for the empty word alone.
        let token_of = |state| {
            if state == 0 || state == subsets.dfa.state_count() {
                None
            } else {
                rules_in(state).next()
            }
        };

        let mut winners_over = vec![BTreeSet::new(); rules.len()];
        for state in 1..subsets.dfa.state_count() {
            rules_in(state).for_each(|rule| winners_over[rule].extend(token_of(state)));
        }
        let mut warnings = Vec::new();
        for (rule, winners) in winners_over.into_iter().enumerate() {
            if !winners.contains(&rule) {
                warnings.push(Warning::NeverWins { rule, by: winners.into_iter().collect() });
            }
            warnings.extend(
                rules_in(0).any(|other| other == rule).then_some(Warning::MatchesEmpty { rule }),
            );
            warnings.extend(notation_warning(rule, &rules[rule].pattern, &regexes[rule]));
        }

        let mut completed = complete(&subsets.dfa);
        completed.dfa.set_accepting(0, false);
        let minimal = minimize_coloured(&completed, token_of);
        let tokens = (0..minimal.dfa.state_count())
            .map(|state| token_of(minimal.members[state][0]))
            .collect();
        Ok(Self { rules: rules.into(), dfa: Arc::new(minimal.dfa), tokens, warnings })
    }
}

/// The rules' NFAs behind one new start, and the rule that each accepting state belongs to.
/// Earlier rules get lower states.
fn union(regexes: &[Regex]) -> Result<(Nfa, Vec<Option<usize>>)> {
    let (mut edges, mut rule_of) = (Vec::new(), vec![None]);
    let mut alphabet = Alphabet::unicode();
    for (rule, regex) in regexes.iter().enumerate() {
        let (part, shift) = (fragments::build_part(regex, regex.tree.root())?, rule_of.len());
        Budget::FULL.check_states(shift + part.state_count())?;
        edges.push(Edge::new(0, Label::Epsilon, shift + part.start()));
        edges.extend(
            part.edges()
                .iter()
                .map(|edge| Edge::new(shift + edge.from, edge.label.clone(), shift + edge.to)),
        );
        rule_of
            .extend((0..part.state_count()).map(|state| part.is_accepting(state).then_some(rule)));
        alphabet.names.extend(regex.alphabet.names.iter().cloned());
    }
    alphabet.names.truncate(Alphabet::MOST_NAMES);
    let accepting = rule_of.iter().map(Option::is_some).collect();
    Ok((Nfa::new(Arc::new(alphabet), 0, accepting, edges), rule_of))
}

fn notation_warning(rule: usize, pattern: &str, regex: &Regex) -> Option<Warning> {
    let between_quotes = pattern.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    if regex
        .tree
        .nodes
        .iter()
        .any(|node| matches!(node.kind, Kind::Repeat(_, repeat) if repeat.lazy))
    {
        Some(Warning::Lazy { rule })
    } else if between_quotes
        .is_some_and(|text| !text.is_empty() && !text.contains(['[', '.', '\\']))
    {
        Some(Warning::Quoted { rule })
    } else {
        (pattern.contains("[[:") && pattern.contains(":]")).then_some(Warning::PosixClass { rule })
    }
}
