//! Nondeterministic automata, with or without ε-edges.

use super::{Graph, Look, StateId};
use crate::alphabet::{Alphabet, Assertion, Classes, Context, SymbolSet};
use crate::error::Result;
use crate::limits::Budget;
use std::borrow::Cow;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Label {
    Epsilon,
    /// Spontaneous like ε, but only where the assertion holds.
    Assertion(Assertion),
    Symbols(SymbolSet),
}

impl Label {
    /// Whether the edge can be taken here without reading a symbol.
    #[inline(always)]
    pub fn passes(&self, context: Context) -> bool {
        match self {
            Self::Epsilon => true,
            Self::Assertion(assertion) => assertion.holds(context),
            Self::Symbols(_) => false,
        }
    }

    #[inline(always)]
    pub fn symbols(&self) -> Option<&SymbolSet> {
        match self {
            Self::Symbols(set) => Some(set),
            _ => None,
        }
    }
}

/// The part that an ε-edge plays in a repetition. It never changes the language: the layout uses
/// it, and so does the search, where each dialect has its rule for a round that matches nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Enter,
    /// Enters a further optional copy of a counted repetition, which ends the round before.
    EnterNext,
    Again,
    Leave,
    Skip,
}

#[derive(Clone, Debug)]
pub struct Edge {
    pub from: StateId,
    pub to: StateId,
    pub label: Label,
    pub role: Role,
    /// The step of the construction that added it.
    pub step: usize,
}

impl Edge {
    pub fn new(from: StateId, label: Label, to: StateId) -> Self {
        Self { from, to, label, role: Role::Plain, step: 0 }
    }
}

#[derive(Clone, Debug)]
pub struct Nfa {
    alphabet: Arc<Alphabet>,
    start: StateId,
    accepting: Vec<bool>,
    /// Sorted by source. The edges of one state are in the order that a search prefers them.
    edges: Vec<Edge>,
    first_edge: Vec<usize>,
    looks: Arc<[Look]>,
}

impl Nfa {
    pub fn new(
        alphabet: Arc<Alphabet>,
        start: StateId,
        accepting: Vec<bool>,
        mut edges: Vec<Edge>,
    ) -> Self {
        edges.sort_by_key(|edge| edge.from);
        let first_edge = (0..=accepting.len())
            .map(|state| edges.partition_point(|edge| edge.from < state))
            .collect();
        Self { alphabet, start, accepting, edges, first_edge, looks: Arc::default() }
    }

    pub fn with_looks(self, looks: Arc<[Look]>) -> Self {
        Self { looks, ..self }
    }

    /// With each edge turned round, and one more state as its start. Assertions still mean their own sides.
    pub fn reversed(&self) -> Self {
        let start = self.state_count();
        let turned = self.edges.iter().map(|it| Edge::new(it.to, it.label.clone(), it.from));
        let entries = (0..start)
            .filter(|&it| self.accepting[it])
            .map(|it| Edge::new(start, Label::Epsilon, it));
        Self::new(
            self.alphabet.clone(),
            start,
            (0..=start).map(|it| it == self.start).collect(),
            turned.chain(entries).collect(),
        )
    }

    /// Those on its edges, sorted.
    pub fn assertions(&self) -> Vec<Assertion> {
        let mut found = Vec::new();
        for edge in &self.edges {
            if let Label::Assertion(it) = edge.label
                && let Err(place) = found.binary_search(&it)
            {
                found.insert(place, it);
            }
        }
        found
    }

    pub fn has_look_around(&self) -> bool {
        matches!(self.assertions().last(), Some(Assertion::Look(_)))
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    #[inline(always)]
    pub fn outgoing(&self, state: StateId) -> &[Edge] {
        &self.edges[self.first_edge[state]..self.first_edge[state + 1]]
    }

    pub fn has_assertions(&self) -> bool {
        self.edges.iter().any(|edge| matches!(edge.label, Label::Assertion(_)))
    }

    /// The same states, with each edge replaced by one for each of its new labels.
    pub fn relabelled(
        &self,
        alphabet: Arc<Alphabet>,
        labels: impl Fn(&Label) -> Vec<Label>,
    ) -> Self {
        let edges = self
            .edges
            .iter()
            .flat_map(|edge| labels(&edge.label).into_iter().map(|label| Edge { label, ..*edge }));
        Self::new(alphabet, self.start, self.accepting.clone(), edges.collect())
    }

    pub fn classes(&self, budget: Budget) -> Result<Classes> {
        let sets = self.edges.iter().filter_map(|edge| edge.label.symbols());
        Classes::new(&self.alphabet.symbols, sets, budget)
    }
}

impl Graph for Nfa {
    fn alphabet(&self) -> &Arc<Alphabet> {
        &self.alphabet
    }

    fn state_count(&self) -> usize {
        self.accepting.len()
    }

    fn start(&self) -> StateId {
        self.start
    }

    #[inline(always)]
    fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state]
    }

    fn edges_from(&self, state: StateId) -> Cow<'_, [Edge]> {
        Cow::Borrowed(self.outgoing(state))
    }

    fn each_successor(&self, state: StateId, visit: &mut dyn FnMut(StateId)) {
        self.outgoing(state).iter().for_each(|edge| visit(edge.to));
    }

    fn each_move(&self, state: StateId, symbol: char, visit: &mut dyn FnMut(StateId)) {
        for edge in self.outgoing(state) {
            if edge.label.symbols().is_some_and(|set| set.contains(symbol)) {
                visit(edge.to);
            }
        }
    }

    fn looks(&self) -> &[Look] {
        &self.looks
    }

    fn spontaneous_candidates(&self, state: StateId) -> &[Edge] {
        self.outgoing(state)
    }
}
