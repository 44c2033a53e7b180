//! Chooses the automaton that a search runs: the minimal DFA while that is small, else the ε-NFA.

use super::priority::{self, Priorities};
use crate::alphabet::{Alphabet, Assertion, SymbolSet};
use crate::automaton::{Dfa, Graph, Label, Nfa};
use crate::construct::fragments::{self, NfaStyle};
use crate::construct::minimize::{Minimization, complete, minimize};
use crate::construct::subset::determinize;
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::{Kind, NodeId, Regex, Repeat, Syntax, Tree};
use crate::trace::Counter;
use std::sync::Arc;

/// Past these sizes, trying for a DFA would delay the search.
const LARGEST_NFA_TRIED: usize = 2_000;
const LARGEST_DFA: usize = 256;

#[derive(Clone, Debug)]
pub struct Matcher {
    /// A DFA too is kept in this form, since it may have assertion edges.
    pub nfa: Arc<Nfa>,
    pub is_minimal_dfa: bool,
    /// Whether the first accepting path in edge order wins, and not the longest.
    pub prefers_first: bool,
    /// Whether no match may cross a line break, as in grep.
    pub by_line: bool,
}

impl Matcher {
    pub fn new(regex: &Regex) -> Result<Self> {
        let matcher = Self::with_nfa(regex)?;
        // Without a small DFA the NFA does the same job.
        Ok(match matcher.small_dfa() {
            Some(nfa) => {
                Self { nfa: Arc::new(nfa), is_minimal_dfa: true, prefers_first: false, ..matcher }
            }
            None => matcher,
        })
    }

    pub fn with_nfa(regex: &Regex) -> Result<Self> {
        let is_js = regex.syntax == Syntax::Js;
        let regex = Regex {
            tree: prepare(&regex.tree, is_js),
            alphabet: regex.alphabet.clone(),
            sigma_leaves: Vec::new(),
            ..*regex
        };
        let (nfa, _) =
            fragments::build(&regex, NfaStyle::Thompson, Budget::FULL, &mut Counter::default())?;
        Ok(Self {
            nfa: Arc::new(nfa),
            is_minimal_dfa: false,
            prefers_first: is_js,
            by_line: !is_js,
        })
    }

    fn small_dfa(&self) -> Option<Nfa> {
        let budget = Budget::of_states(LARGEST_DFA);
        if self.nfa.state_count() > LARGEST_NFA_TRIED {
            return None;
        }
        let priorities = match self.prefers_first {
            true => priority::examine(&self.nfa, budget).ok()?,
            false => Priorities::Irrelevant,
        };
        let dfa = match priorities {
            Priorities::Needed => return None,
            Priorities::Folded(dfa) => dfa,
            Priorities::Irrelevant => {
                determinize(
                    &assertions_as_letters(&self.nfa),
                    false,
                    budget,
                    &mut Counter::default(),
                )
                .ok()?
                .dfa
            }
        };
        let minimal = minimize(
            &complete(&dfa),
            Minimization::Hopcroft,
            false,
            budget,
            &mut Counter::default(),
        );
        Some(letters_as_assertions(&minimal.ok()?.dfa, self.nfa.alphabet()))
    }
}

/// Rewrites a tree for searching. A choice of single symbols becomes one set. In JavaScript the
/// required rounds of r{m,} may match nothing and the others may not, so if r can be empty they
/// need states of their own: r{m} r*.
fn prepare(tree: &Tree, is_js: bool) -> Tree {
    let mut prepared = Tree::default();
    let mut copy_of: Vec<NodeId> = Vec::new();
    let mut can_be_empty: Vec<bool> = Vec::new();
    for node in &tree.nodes {
        let parts: Vec<NodeId> = node.children().iter().map(|&child| copy_of[child]).collect();
        let kind = match &node.kind {
            Kind::Concat(_) => Kind::Concat(parts),
            Kind::Union(_) => {
                let set_of = |&part: &NodeId| match &prepared[part].kind {
                    Kind::Symbols(set) => Some(set),
                    _ => None,
                };
                let sets: Option<Vec<_>> = parts.iter().map(set_of).collect();
                sets.map_or(Kind::Union(parts), |sets| Kind::Symbols(SymbolSet::union_of(sets)))
            }
            Kind::Repeat(inner, repeat @ Repeat { min: 1.., max: None, .. })
                if is_js && can_be_empty[*inner] =>
            {
                let halves = [Repeat::exactly(repeat.min), Repeat { min: 0, ..*repeat }];
                Kind::Concat(
                    halves.map(|half| prepared.add(Kind::Repeat(parts[0], half), node.span)).into(),
                )
            }
            Kind::Repeat(_, repeat) => Kind::Repeat(parts[0], *repeat),
            leaf => leaf.clone(),
        };
        copy_of.push(prepared.add(kind, node.span));
        can_be_empty.push(match &node.kind {
            Kind::EmptyLanguage | Kind::Symbols(_) => false,
            Kind::EmptyWord | Kind::Assertion(_) => true,
            Kind::Concat(parts) => parts.iter().all(|&part| can_be_empty[part]),
            Kind::Union(parts) => parts.iter().any(|&part| can_be_empty[part]),
            Kind::Repeat(inner, repeat) => repeat.min == 0 || can_be_empty[*inner],
        });
    }
    prepared
}

/// Determinizing and minimizing may treat each assertion as one more letter, beyond Unicode: the
/// same sequences of symbols and assertions lead to acceptance before and after.
fn letter(assertion: Assertion) -> SymbolSet {
    let code = char::MAX as u32 + 1 + assertion as u32;
    SymbolSet::from_ranges([(code, code)])
}

fn assertions_as_letters(nfa: &Nfa) -> Nfa {
    let symbols = SymbolSet::union_of(&Assertion::ALL.map(letter)).union(&nfa.alphabet().symbols);
    nfa.relabelled(Arc::new(Alphabet { symbols, ..Alphabet::default() }), |label| match label {
        Label::Assertion(assertion) => vec![Label::Symbols(letter(*assertion))],
        other => vec![other.clone()],
    })
}

fn letters_as_assertions(dfa: &Dfa, alphabet: &Arc<Alphabet>) -> Nfa {
    dfa.to_nfa().relabelled(alphabet.clone(), |label| {
        let set = label.symbols().cloned().unwrap_or_default();
        let assertions =
            Assertion::ALL.into_iter().filter(|&it| !set.intersection(&letter(it)).is_empty());
        let symbols =
            Some(set.intersection(&alphabet.symbols)).filter(|symbols| !symbols.is_empty());
        assertions.map(Label::Assertion).chain(symbols.map(Label::Symbols)).collect()
    })
}
