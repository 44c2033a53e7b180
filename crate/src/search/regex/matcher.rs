//! Chooses the automaton that a search runs: the minimal DFA while that is small, else the ε-NFA.

use super::columns::Columns;
use super::lazy_dfa::{LazyDfa, Manner};
use super::oracle::{Judge, judges};
use super::priority::{self, Priorities};
use crate::alphabet::unicode::with_all_cases;
use crate::alphabet::{Alphabet, Assertion, SymbolSet};
use crate::automaton::{Edge, Graph, Label, Nfa, StateSet};
use crate::construct::fragments::{self, FragmentStyle};
use crate::construct::guarded_dfa::{guarded_dfa, minimal};
use crate::error::{Error, Problem, Result};
use crate::limits::Budget;
use crate::regex::{
    EmptyMatch, EmptyRound, Kind, NodeId, Preference, Regex, Repeat, Rules, Syntax, Tree,
};
use crate::trace::Counter;
use std::sync::{Arc, OnceLock};

/// Past these sizes, trying for a DFA would delay the search.
const LARGEST_NFA_TRIED: usize = 2_000;
const LARGEST_DFA: usize = 256;

#[derive(Clone, Debug)]
pub struct Matcher {
    /// A DFA too is kept in this form, since it may have assertion edges.
    pub nfa: Arc<Nfa>,
    pub is_minimal_dfa: bool,
    pub rules: Rules,
    /// The bytes that a match can start with; none if a match can be empty.
    pub first_bytes: Option<[bool; 256]>,
    columns: OnceLock<Option<Arc<Columns>>>,
}

/// What a match must fill: `grep`, `grep -w` and `grep -x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Any,
    Word,
    Line,
}

impl Extent {
    fn assertions(self) -> Option<(Assertion, Assertion)> {
        match self {
            Self::Any => None,
            Self::Word => Some((Assertion::NoWordBefore, Assertion::NoWordAfter)),
            Self::Line => Some((Assertion::Start, Assertion::End)),
        }
    }
}

impl Matcher {
    pub fn new(regex: &Regex, extent: Extent) -> Result<Self> {
        let matcher = Self::with_nfa(regex, extent)?;
        // Without a small DFA the NFA does the same job.
        Ok(match matcher.small_dfa() {
            Some(nfa) => {
                let rules = Rules { preference: Preference::Longest, ..matcher.rules };
                Self { nfa: Arc::new(nfa), is_minimal_dfa: true, rules, ..matcher }
            }
            None => matcher,
        })
    }

    pub fn with_nfa(regex: &Regex, extent: Extent) -> Result<Self> {
        let rules = regex.syntax.rules();
        let mut regex = regex.with_tree(prepare(&regex.tree, rules.preference));
        if let Some((before, after)) = extent.assertions() {
            enclose(&mut regex.tree, before, after);
        }
        if extent == Extent::Word && regex.alphabet.word.is_empty() {
            Arc::make_mut(&mut regex.alphabet).word = regex.syntax.word_characters(false);
        }
        let (nfa, _) = fragments::build(
            &regex,
            FragmentStyle::Thompson,
            Budget::FULL,
            &mut Counter::default(),
        )?;
        let matcher = Self::running(nfa, rules);
        if !regex.looks.is_empty() && matcher.columns().is_none() {
            return Err(Error::limit(Problem::TooManyCells, crate::limits::CELLS));
        }
        Ok(matcher)
    }

    fn running(nfa: Nfa, rules: Rules) -> Self {
        Self {
            first_bytes: first_bytes(&nfa),
            nfa: Arc::new(nfa),
            is_minimal_dfa: false,
            rules,
            columns: OnceLock::new(),
        }
    }

    fn columns(&self) -> Option<&Arc<Columns>> {
        self.columns
            .get_or_init(|| Columns::new(&self.nfa, self.rules.lines).map(Arc::new))
            .as_ref()
    }

    /// For one attempt. None for a pattern with too many classes.
    pub fn lazy_dfa(&self) -> Option<LazyDfa> {
        let Rules { preference, lines, .. } = self.rules;
        Some(LazyDfa::new(
            self.nfa.clone(),
            self.columns()?.clone(),
            Manner { preference, lines, is_backward: false, restarts: false },
        ))
    }

    /// One for each look-around, to be asked about one text.
    pub fn judges(&self) -> Vec<Judge> {
        let looks = Some(self.nfa.looks()).filter(|it| !it.is_empty());
        looks.and_then(|it| Some(judges(it, self.columns()?, self.rules.lines))).unwrap_or_default()
    }

    /// For the user's own automaton, whose states keep their numbers. `grep -w` and `-x` add a
    /// start and an end after them.
    pub fn of_automaton(given: &Nfa, ignore_case: bool, extent: Extent) -> Self {
        let (count, mut start) = (given.state_count(), given.start());
        let mut accepting: Vec<_> = (0..count).map(|state| given.is_accepting(state)).collect();
        let mut edges = given.edges().to_vec();
        for edge in edges.iter_mut().filter(|_| ignore_case) {
            edge.label = edge
                .label
                .symbols()
                .map_or(Label::Epsilon, |set| Label::Symbols(with_all_cases(set)));
        }
        if let Some((before, after)) = extent.assertions() {
            edges.push(Edge::new(
                count,
                Label::Assertion(before),
                std::mem::replace(&mut start, count),
            ));
            edges.extend(
                (0..count)
                    .filter(|&state| accepting[state])
                    .map(|state| Edge::new(state, Label::Assertion(after), count + 1)),
            );
            accepting = (0..count + 2).map(|state| state == count + 1).collect();
        }
        let alphabet = Alphabet { word: Syntax::Ere.word_characters(false), ..Alphabet::unicode() };
        Self::running(Nfa::new(Arc::new(alphabet), start, accepting, edges), Syntax::Ere.rules())
    }

    fn small_dfa(&self) -> Option<Nfa> {
        let budget = Budget::of_states(LARGEST_DFA);
        if self.nfa.state_count() > LARGEST_NFA_TRIED {
            return None;
        }
        let priorities = match self.rules.preference {
            Preference::First(_) => {
                priority::examine(&self.nfa, self.rules.preference, budget).ok()?
            }
            Preference::Longest => Priorities::Irrelevant,
        };
        let retries = self.rules.empty_match == EmptyMatch::AndRetry && self.first_bytes.is_none();
        match priorities {
            Priorities::Irrelevant => guarded_dfa(&self.nfa, budget).ok(),
            // A retry needs the ways that the preferred match has cut off.
            Priorities::Folded(dfa) if !retries => minimal(&dfa, budget).ok(),
            Priorities::Folded(_) | Priorities::Needed => None,
        }
    }
}

/// Takes every assertion to hold, and one symbol beyond ASCII to stand for all.
fn first_bytes(nfa: &Nfa) -> Option<[bool; 256]> {
    let mut states = StateSet::new(nfa.state_count());
    states.insert(nfa.start());
    states.grow(|state, visit| {
        nfa.outgoing(state)
            .iter()
            .filter(|edge| edge.label.symbols().is_none())
            .for_each(|edge| visit(edge.to));
    });
    let mut bytes = [false; 256];
    let sets = states
        .members()
        .iter()
        .flat_map(|&state| nfa.outgoing(state))
        .filter_map(|edge| edge.label.symbols());
    for &(low, high) in sets.flat_map(SymbolSet::ranges) {
        bytes[low.min(0x80) as usize..=if high < 0x80 { high as usize } else { 0xFF }].fill(true);
    }
    (!states.members().iter().any(|&state| nfa.is_accepting(state))).then_some(bytes)
}

fn enclose(tree: &mut Tree, before: Assertion, after: Assertion) {
    let (inner, span) = (tree.root(), tree[tree.root()].span);
    let [before, after] =
        [before, after].map(|assertion| tree.add(Kind::Assertion(assertion), span));
    tree.add(Kind::Concat(vec![before, inner, after]), span);
}

/// Rewrites a tree for searching. A choice of single symbols becomes one set. Where the required
/// rounds of r{m,} follow another rule than the others if they are empty, they need states of
/// their own: r{m} r*.
fn prepare(tree: &Tree, preference: Preference) -> Tree {
    let splits = match preference {
        Preference::First(EmptyRound::Fails | EmptyRound::EndsRepetition) => true,
        Preference::First(EmptyRound::EndsLoop) | Preference::Longest => false,
    };
    let (mut prepared, mut copy_of, may_be_empty) =
        (Tree::default(), Vec::<NodeId>::new(), tree.may_be_empty());
    for node in &tree.nodes {
        let mut kind = node.kind.renumbered(|it| copy_of[it]);
        if let Kind::Union(parts) = &kind {
            let set_of = |&part: &NodeId| {
                if let Kind::Symbols(set) = &prepared[part].kind { Some(set) } else { None }
            };
            if let Some(sets) = parts.iter().map(set_of).collect::<Option<Vec<_>>>() {
                kind = Kind::Symbols(SymbolSet::union_of(sets));
            }
        } else if let Kind::Repeat(inner, repeat @ Repeat { min: 1.., max: None, .. }) = kind
            && splits
            && may_be_empty[node.children()[0]]
        {
            let halves = [Repeat::exactly(repeat.min), Repeat { min: 0, ..repeat }];
            kind = Kind::Concat(
                halves.map(|half| prepared.add(Kind::Repeat(inner, half), node.span)).into(),
            );
        }
        copy_of.push(prepared.add(kind, node.span));
    }
    prepared
}
