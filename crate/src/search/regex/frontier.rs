//! The ε-closure in order of preference, as a backtracking matcher would try it.

use crate::alphabet::Context;
use crate::automaton::{Graph, Nfa, Role, StateId, StateSet};
use std::ops::ControlFlow;

pub struct Frontier {
    /// Two entries for each state: see `has_read` in [`Frontier::explore`].
    visited: StateSet,
    stack: Vec<(StateId, bool)>,
    forbids_empty_rounds: bool,
}

impl Frontier {
    pub fn new(nfa: &Nfa, forbids_empty_rounds: bool) -> Self {
        Self {
            visited: StateSet::new(2 * nfa.state_count()),
            stack: Vec::new(),
            forbids_empty_rounds,
        }
    }

    pub fn forget(&mut self) {
        self.visited.clear();
    }

    /// Visits, depth first, the closure of `from` except what was visited since the last `forget`.
    ///
    /// JavaScript lets no optional round of a repetition match the empty word. One bit is enough to
    /// follow that rule: `has_read` says whether a symbol was read since a round last began.
    pub fn explore(
        &mut self,
        nfa: &Nfa,
        from: StateId,
        context: Context,
        mut visit: impl FnMut(StateId) -> ControlFlow<()>,
    ) {
        self.stack.clear();
        self.stack.push((from, true));
        while let Some((state, has_read)) = self.stack.pop() {
            if !self.visited.insert(2 * state + usize::from(has_read)) {
                continue;
            }
            if visit(state).is_break() {
                return;
            }
            for edge in nfa.outgoing(state).iter().rev().filter(|edge| edge.label.passes(context)) {
                let ends_round = matches!(edge.role, Role::Again | Role::Leave | Role::EnterNext);
                let begins_round = self.forbids_empty_rounds
                    && matches!(edge.role, Role::Enter | Role::Again | Role::EnterNext);
                if has_read || !ends_round {
                    self.stack.push((edge.to, has_read && !begins_round));
                }
            }
        }
    }
}
