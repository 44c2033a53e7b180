//! Finite automata, and running words on them.

mod dfa;
mod look;
mod nfa;
mod run;
mod shortest;
mod state_set;

pub use dfa::Dfa;
pub use look::Look;
pub use nfa::{Edge, Label, Nfa, Role};
pub use run::{RunStep, Verdict, run, typed_word};
pub use shortest::{ShortestWords, distances_to_accept, shortest_words};
pub use state_set::StateSet;

use crate::alphabet::Alphabet;
use std::borrow::Cow;
use std::sync::Arc;

pub type StateId = usize;

/// An edge as a step names it: from where to where. Parallel edges are drawn as one arrow.
#[cfg_attr(feature = "wasm", tsify::declare)]
pub type Arrow = (usize, usize);

/// What every kind of automaton offers to the code that runs or draws it.
pub trait Graph {
    fn alphabet(&self) -> &Arc<Alphabet>;
    fn state_count(&self) -> usize;
    fn start(&self) -> StateId;
    fn is_accepting(&self, state: StateId) -> bool;
    fn edges_from(&self, state: StateId) -> Cow<'_, [Edge]>;

    /// Calls `visit` with each state that an edge from `state` leads to: cheaper than the edges.
    fn each_successor(&self, state: StateId, visit: &mut dyn FnMut(StateId));

    /// Calls `visit` with each state that reading `symbol` in `state` leads to.
    fn each_move(&self, state: StateId, symbol: char, visit: &mut dyn FnMut(StateId));

    /// A superset of the ε-edges and assertions that leave a state.
    fn spontaneous_candidates(&self, state: StateId) -> &[Edge];

    /// Those that its assertions refer to.
    fn looks(&self) -> &[Look];

    /// The states that some path from the start reaches, in breadth-first order.
    fn reachable(&self) -> StateSet {
        let mut reached = StateSet::new(self.state_count());
        reached.insert(self.start());
        reached.grow(|state, visit| self.each_successor(state, visit));
        reached
    }
}
