//! A set of states that doubles as the worklist of a graph search.

use super::{Arrow, Graph, StateId};
use crate::alphabet::Context;

/// Keeps its members in the order they came. Clearing costs their number, not the capacity.
#[derive(Clone, Debug)]
pub struct StateSet {
    members: Vec<StateId>,
    present: Vec<bool>,
}

impl StateSet {
    pub fn new(state_count: usize) -> Self {
        Self { members: Vec::new(), present: vec![false; state_count] }
    }

    /// Whether the state is new.
    #[inline(always)]
    pub fn insert(&mut self, state: StateId) -> bool {
        let is_new = !std::mem::replace(&mut self.present[state], true);
        if is_new {
            self.members.push(state);
        }
        is_new
    }

    pub fn contains(&self, state: StateId) -> bool {
        self.present[state]
    }

    pub fn members(&self) -> &[StateId] {
        &self.members
    }

    /// The members in ascending order, which they keep from now on.
    pub fn sorted(&mut self) -> &[StateId] {
        self.members.sort_unstable();
        &self.members
    }

    pub fn clear(&mut self) {
        for state in self.members.drain(..) {
            self.present[state] = false;
        }
    }

    pub fn reset_to(&mut self, states: impl IntoIterator<Item = StateId>) {
        self.clear();
        for state in states {
            self.insert(state);
        }
    }

    /// Adds the neighbours of each member, breadth first, until none is new.
    pub fn grow(&mut self, mut neighbours: impl FnMut(StateId, &mut dyn FnMut(StateId))) {
        let mut next = 0;
        while let Some(&state) = self.members.get(next) {
            neighbours(state, &mut |neighbour| {
                self.insert(neighbour);
            });
            next += 1;
        }
    }

    /// The ε-closure: adds every state that can be reached without reading a symbol.
    pub fn close<G: Graph + ?Sized>(&mut self, graph: &G, context: Context) {
        self.grow(|state, visit| {
            for edge in graph.spontaneous_candidates(state) {
                if edge.label.passes(context) {
                    visit(edge.to);
                }
            }
        });
    }
}

impl dyn Graph + '_ {
    /// The edges between these states that can be passed without reading. `states` is sorted.
    pub fn spontaneous_arrows(&self, states: &[StateId], context: Context) -> Vec<Arrow> {
        let edges = states.iter().flat_map(|&state| self.spontaneous_candidates(state));
        edges
            .filter(|edge| edge.label.passes(context) && states.binary_search(&edge.to).is_ok())
            .map(|edge| (edge.from, edge.to))
            .collect()
    }
}
