//! State elimination, from an automaton to a regex.
//!
//! The edges carry regexes, and a new start and a new end are added. A state can then be taken out
//! if each way through it gets an edge of its own: in · loop* · out. At last one edge is left.

use super::edge_terms::edge_terms;
use crate::automaton::{Graph, StateId};
use crate::error::{Error, Problem, Result};
use crate::limits::{Budget, ELIMINATION_STATES};
use crate::regex::term::{Simplifier, Term};
use crate::trace::Recorder;
use std::collections::{BTreeMap, BTreeSet};

/// The new start has the number after the automaton's states, and the new end the one after that.
#[derive(Clone, Debug)]
pub enum EliminationStep {
    Prepare {
        edges: Vec<(StateId, StateId, Term)>,
    },
    Choose {
        state: StateId,
        entering: Vec<StateId>,
        leaving: Vec<StateId>,
    },
    Bypass {
        from: StateId,
        state: StateId,
        to: StateId,
        had_edge: bool,
        has_loop: bool,
        raw: Term,
        simplified: Term,
    },
    Remove {
        state: StateId,
    },
}

struct Generalized {
    outgoing: Vec<BTreeMap<StateId, Term>>,
    incoming: Vec<BTreeSet<StateId>>,
}

impl Generalized {
    fn set(&mut self, from: StateId, to: StateId, term: Term) {
        self.outgoing[from].insert(to, term);
        self.incoming[to].insert(from);
    }

    fn neighbours(&self, state: StateId) -> (Vec<StateId>, Vec<StateId>) {
        let others = |states: &mut dyn Iterator<Item = &StateId>| {
            states.copied().filter(|&it| it != state).collect()
        };
        (others(&mut self.incoming[state].iter()), others(&mut self.outgoing[state].keys()))
    }

    /// Delgado and Morais's weight: by how much all edges together grow if the state is taken out.
    fn weight(&self, state: StateId) -> i64 {
        let (entering, leaving) = self.neighbours(state);
        let length =
            |from: StateId, to| self.outgoing[from].get(&to).map_or(0, |term| term.length() as i64);
        let (ins, outs) = (entering.len() as i64, leaving.len() as i64);
        entering.iter().map(|&from| length(from, state)).sum::<i64>() * (outs - 1)
            + leaving.iter().map(|&to| length(state, to)).sum::<i64>() * (ins - 1)
            + length(state, state) * (ins * outs - 1)
    }
}

/// The states in `order` go first, and then always the one that makes the edges grow least.
pub fn eliminate(
    graph: &dyn Graph,
    order: &[StateId],
    recorder: &mut impl Recorder<EliminationStep>,
) -> Result<Term> {
    let count = graph.state_count();
    if count > ELIMINATION_STATES {
        return Err(Error::limit(Problem::TooManyStates, ELIMINATION_STATES));
    }
    let (start, end) = (count, count + 1);
    let mut edges = vec![(start, graph.start(), Term::empty())];
    for from in 0..count {
        edges.extend(edge_terms(graph, from, false).into_iter().map(|(to, term)| (from, to, term)));
        edges.extend(graph.is_accepting(from).then(|| (from, end, Term::empty())));
    }
    let mut automaton = Generalized {
        outgoing: vec![BTreeMap::new(); count + 2],
        incoming: vec![BTreeSet::new(); count + 2],
    };
    for (from, to, term) in &edges {
        automaton.set(*from, *to, term.clone());
    }
    recorder.record(|| EliminationStep::Prepare { edges });

    let mut simplifier = Simplifier::default();
    let mut remaining: BTreeSet<StateId> = (0..count).collect();
    let mut bytes = 0;
    while let Some(state) = order
        .iter()
        .find(|it| remaining.contains(it))
        .or_else(|| remaining.iter().min_by_key(|&&it| automaton.weight(it)))
        .copied()
    {
        let (entering, leaving) = automaton.neighbours(state);
        recorder.record(|| EliminationStep::Choose {
            state,
            entering: entering.clone(),
            leaving: leaving.clone(),
        });
        let out_of_state = std::mem::take(&mut automaton.outgoing[state]);
        let loops = out_of_state.get(&state).map(|term| term.clone().star());
        for from in entering {
            let into_state = automaton.outgoing[from].remove(&state).unwrap_or_else(Term::nothing);
            for &to in &leaving {
                let through = Term::concat(
                    [Some(into_state.clone()), loops.clone(), out_of_state.get(&to).cloned()]
                        .into_iter()
                        .flatten(),
                );
                let direct = automaton.outgoing[from].get(&to).cloned();
                let had_edge = direct.is_some();
                let raw = Term::union(direct.into_iter().chain([through]));
                let simplified = simplifier.simplify(raw.clone()).checked()?;
                // A new term takes a few nodes of its own; the rest is shared.
                bytes += 1024;
                Budget::FULL.check_bytes(bytes)?;
                automaton.set(from, to, simplified.clone());
                recorder.record(|| EliminationStep::Bypass {
                    from,
                    state,
                    to,
                    had_edge,
                    has_loop: loops.is_some(),
                    raw,
                    simplified,
                });
            }
        }
        for to in leaving {
            automaton.incoming[to].remove(&state);
        }
        remaining.remove(&state);
        recorder.record(|| EliminationStep::Remove { state });
    }
    Ok(automaton.outgoing[start].remove(&end).unwrap_or_else(Term::nothing))
}
