//! The ε-closure in order of preference, as a backtracking matcher would try it.

use crate::alphabet::Context;
use crate::automaton::{Graph, Nfa, Role, StateId};
use crate::regex::{EmptyRound, Preference};
use std::ops::ControlFlow;

pub struct Frontier {
    /// For each state, a bit for each number of `fresh` rounds that it was visited with.
    visited: Vec<u64>,
    touched: Vec<StateId>,
    stack: Vec<(StateId, u32)>,
    preference: Preference,
}

/// How many of the rounds under way have read nothing yet, after an edge. None if that rules it out.
#[inline(always)]
fn fresh_after(role: Role, fresh: u32, rule: EmptyRound) -> Option<u32> {
    match (role, rule) {
        (Role::Plain | Role::Skip, _) => Some(fresh),
        (Role::Enter, EmptyRound::Fails) => Some(1),
        (Role::Enter, EmptyRound::EndsRepetition | EmptyRound::EndsLoop)
        | (Role::EnterNext, EmptyRound::EndsLoop) => Some(fresh + 1),
        (Role::Again, _) | (Role::EnterNext, EmptyRound::Fails | EmptyRound::EndsRepetition) => {
            (fresh == 0).then_some(1)
        }
        (Role::Leave, EmptyRound::Fails) => (fresh == 0).then_some(0),
        (Role::Leave, EmptyRound::EndsRepetition | EmptyRound::EndsLoop) => {
            Some(fresh.saturating_sub(1))
        }
    }
}

impl Frontier {
    pub fn new(nfa: &Nfa, preference: Preference) -> Self {
        Self {
            visited: vec![0; nfa.state_count()],
            touched: Vec::new(),
            stack: Vec::new(),
            preference,
        }
    }

    pub fn forget(&mut self) {
        self.touched.drain(..).for_each(|it| self.visited[it] = 0);
    }

    /// Visits, depth first, the closure of `from` except what was visited since the last `forget`.
    pub fn explore(
        &mut self,
        nfa: &Nfa,
        from: StateId,
        context: Context,
        mut visit: impl FnMut(StateId) -> ControlFlow<()>,
    ) {
        self.stack.clear();
        self.stack.push((from, 0));
        while let Some((state, fresh)) = self.stack.pop() {
            let (seen, bit) = (self.visited[state], 1 << fresh.min(63));
            if seen & bit != 0 {
                continue;
            }
            self.visited[state] |= bit;
            if seen == 0 {
                self.touched.push(state);
                if visit(state).is_break() {
                    return;
                }
            }
            for edge in nfa.outgoing(state).iter().rev().filter(|edge| edge.label.passes(context)) {
                let fresh = match self.preference {
                    Preference::Longest => Some(0),
                    Preference::First(rule) => fresh_after(edge.role, fresh, rule),
                };
                self.stack.extend(fresh.map(|it| (edge.to, it)));
            }
        }
    }
}
