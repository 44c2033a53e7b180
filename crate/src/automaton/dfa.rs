//! Deterministic automata, as a table with a row for each state and a column for each class.

use super::{Edge, Graph, Label, Nfa, StateId};
use crate::alphabet::{Alphabet, ClassId, Classes, SymbolSet};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

const MISSING: u32 = u32::MAX;

/// May be partial: a word that needs a missing transition is rejected.
#[derive(Clone, Debug)]
pub struct Dfa {
    alphabet: Arc<Alphabet>,
    classes: Arc<Classes>,
    start: StateId,
    accepting: Vec<bool>,
    table: Vec<u32>,
}

impl Dfa {
    /// The first state added is the start, unless another is made so.
    pub fn new(alphabet: Arc<Alphabet>, classes: Arc<Classes>) -> Self {
        Self { alphabet, classes, start: 0, accepting: Vec::new(), table: Vec::new() }
    }

    pub fn classes(&self) -> &Arc<Classes> {
        &self.classes
    }

    pub fn add_state(&mut self, accepting: bool) -> StateId {
        self.accepting.push(accepting);
        self.table.resize(self.table.len() + self.classes.len(), MISSING);
        self.accepting.len() - 1
    }

    /// Copies the states of a DFA over `origin`, each of whose classes is a union of classes here.
    pub fn append(&mut self, other: &Self, origin: &Alphabet) {
        let parts_of = |set| self.classes.classes_in(&self.alphabet.translate(set, origin));
        let (first, parts) =
            (self.state_count(), Vec::from_iter(other.classes.all().map(parts_of)));
        for state in 0..other.state_count() {
            self.add_state(other.accepting[state]);
            for (class, to) in other.row(state) {
                parts[class].iter().for_each(|&part| self.set(first + state, part, first + to));
            }
        }
    }

    pub fn set_start(&mut self, state: StateId) {
        self.start = state;
    }

    pub fn set_accepting(&mut self, state: StateId, accepting: bool) {
        self.accepting[state] = accepting;
    }

    #[inline(always)]
    pub fn set(&mut self, from: StateId, class: ClassId, to: StateId) {
        self.table[from * self.classes.len() + class] = to as u32;
    }

    #[inline(always)]
    pub fn next(&self, from: StateId, class: ClassId) -> Option<StateId> {
        let to = self.table[from * self.classes.len() + class];
        (to != MISSING).then_some(to as StateId)
    }

    /// The transitions that a state has.
    #[inline(always)]
    pub fn row(&self, from: StateId) -> impl Iterator<Item = (ClassId, StateId)> + Clone + '_ {
        (0..self.classes.len()).filter_map(move |class| Some((class, self.next(from, class)?)))
    }

    pub fn is_complete(&self) -> bool {
        !self.table.contains(&MISSING)
    }

    /// Whether a state rejects and no transition leads out of it.
    pub fn is_trap(&self, state: StateId) -> bool {
        !self.accepting[state] && self.row(state).all(|(_, to)| to == state)
    }

    /// Sends every missing transition to `trap`.
    pub fn fill_gaps(&mut self, trap: StateId) {
        for to in self.table.iter_mut().filter(|to| **to == MISSING) {
            *to = trap as u32;
        }
    }

    pub fn table_bytes(&self) -> usize {
        size_of_val(self.table.as_slice())
    }

    pub fn to_nfa(&self) -> Nfa {
        let edges = (0..self.state_count()).flat_map(|state| self.edges_from(state).into_owned());
        Nfa::new(self.alphabet.clone(), self.start(), self.accepting.clone(), edges.collect())
    }
}

impl Graph for Dfa {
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
        let mut by_target = BTreeMap::<StateId, Vec<&SymbolSet>>::new();
        for (class, to) in self.row(state) {
            by_target.entry(to).or_default().push(self.classes.symbols(class));
        }
        let edge = |(to, sets)| Edge::new(state, Label::Symbols(SymbolSet::union_of(sets)), to);
        by_target.into_iter().map(edge).collect()
    }

    fn each_successor(&self, state: StateId, visit: &mut dyn FnMut(StateId)) {
        self.row(state).for_each(|(_, to)| visit(to));
    }

    fn each_move(&self, state: StateId, symbol: char, visit: &mut dyn FnMut(StateId)) {
        if let Some(to) = self.classes.class_of(symbol).and_then(|class| self.next(state, class)) {
            visit(to);
        }
    }

    fn looks(&self) -> &[super::Look] {
        &[]
    }

    fn spontaneous_candidates(&self, _: StateId) -> &[Edge] {
        &[]
    }
}
