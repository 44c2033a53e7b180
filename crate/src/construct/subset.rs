//! The subset construction: each state of the DFA is a set of states that the NFA can be in.
//!
//! Only reachable sets are built, breadth first. There is one step for the start and then one for
//! each cell of the table, row by row.

use super::bit_subsets;
use super::subset_store::SubsetStore;
use crate::alphabet::{ClassId, Classes, Context, SymbolSet};
use crate::automaton::{Arrow, Dfa, Graph, Nfa, StateId, StateSet};
use crate::error::Result;
use crate::limits::Budget;
use crate::lists::Lists;
use crate::trace::Recorder;
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::sync::Arc;

/// `state` and `to` count in the DFA, all other states in the NFA.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum SubsetStep {
    StartSet {
        closure: Vec<usize>,
        accepting: bool,
    },
    /// Reading `class` in `state` follows `arrows` to `moved`, whose ε-closure is the set of `to`.
    Move {
        state: usize,
        class: usize,
        arrows: Vec<Arrow>,
        moved: Vec<usize>,
        closure: Vec<usize>,
        /// None if the set is empty and there is no trap state.
        to: Option<usize>,
        is_new: bool,
        /// How many states the DFA has by now.
        state_count: usize,
    },
}

pub struct Subsets {
    pub dfa: Dfa,
    pub sets: SubsetStore,
    /// The state for the empty set.
    pub trap: Option<StateId>,
    /// The step that found each state.
    pub found_at: Vec<usize>,
}

/// The step that fills one cell of the table.
pub fn step_of_cell(dfa: &Dfa, state: StateId, class: ClassId) -> usize {
    1 + state * dfa.classes().len() + class
}

/// The NFA has no assertions.
pub fn determinize(
    nfa: &Nfa,
    with_trap: bool,
    budget: Budget,
    recorder: &mut impl Recorder<SubsetStep>,
) -> Result<Subsets> {
    let classes = Arc::new(nfa.classes(budget)?);
    let moves = moves_by_class(nfa, &classes, budget)?;
    let dfa = Dfa::new(nfa.alphabet().clone(), classes.clone());
    let mut result =
        Subsets { dfa, sets: SubsetStore::default(), trap: None, found_at: Vec::new() };

    let is_small =
        nfa.state_count() <= bit_subsets::MOST_STATES && classes.len() <= bit_subsets::MOST_CLASSES;
    if is_small && recorder.unwatched() == usize::MAX {
        let fill =
            if nfa.state_count() <= 128 { bit_subsets::fill::<2> } else { bit_subsets::fill::<4> };
        recorder.pass_over(fill(&mut result, nfa, &moves, with_trap, budget)?);
        return Ok(result);
    }

    let mut set = StateSet::new(nfa.state_count());
    set.insert(nfa.start());
    set.close(nfa, Context::IRRELEVANT);
    result.state_for(set.sorted(), nfa, budget, recorder.position())?;
    recorder.record(|| SubsetStep::StartSet {
        closure: set.members().to_vec(),
        accepting: result.dfa.is_accepting(0),
    });

    let mut arrows_on: Vec<Vec<Arrow>> = vec![Vec::new(); classes.len()];
    let mut state = 0;
    while state < result.dfa.state_count() && !recorder.is_full() {
        for from in result.sets.members(state) {
            for &(class, to) in &moves[from] {
                arrows_on[class].push((from, to));
            }
        }
        for (class, arrows) in arrows_on.iter_mut().enumerate() {
            set.reset_to(arrows.iter().map(|&(_, to)| to));
            set.close(nfa, Context::IRRELEVANT);
            let known = result.dfa.state_count();
            let mut to = None;
            if with_trap || !arrows.is_empty() {
                let target = result.state_for(set.sorted(), nfa, budget, recorder.position())?;
                result.dfa.set(state, class, target);
                to = Some(target);
            }
            recorder.record(|| {
                let mut moved: Vec<_> = arrows.iter().map(|&(_, to)| to).collect();
                moved.sort_unstable();
                moved.dedup();
                let (closure, state_count) = (set.members().to_vec(), result.dfa.state_count());
                SubsetStep::Move {
                    state,
                    class,
                    arrows: arrows.clone(),
                    moved,
                    closure,
                    to,
                    is_new: state_count > known,
                    state_count,
                }
            });
            arrows.clear();
        }
        state += 1;
    }
    Ok(result)
}

impl Subsets {
    fn state_for(
        &mut self,
        set: &[StateId],
        nfa: &Nfa,
        budget: Budget,
        step: usize,
    ) -> Result<StateId> {
        let (state, is_new) = self.sets.intern(set);
        if is_new { self.add_state(set, nfa, budget, step) } else { Ok(state) }
    }

    /// For the set that was stored last.
    pub(super) fn add_state(
        &mut self,
        set: &[StateId],
        nfa: &Nfa,
        budget: Budget,
        step: usize,
    ) -> Result<StateId> {
        let state = self.dfa.state_count();
        if set.is_empty() {
            self.trap = Some(state);
        }
        budget.check_states(state - usize::from(self.trap.is_some()))?;
        budget.check_bytes(self.sets.bytes() + self.dfa.table_bytes())?;
        self.found_at.push(step);
        Ok(self.dfa.add_state(set.iter().rev().any(|&member| nfa.is_accepting(member))))
    }
}

/// For each state of the NFA, its symbol edges taken apart into (class, target).
pub fn moves_by_class(
    nfa: &Nfa,
    classes: &Classes,
    budget: Budget,
) -> Result<Lists<(ClassId, StateId)>> {
    let mut classes_in = FxHashMap::<&SymbolSet, Vec<ClassId>>::default();
    let mut moves = Lists::default();
    let mut row = Vec::new();
    for state in 0..nfa.state_count() {
        for edge in nfa.outgoing(state) {
            let Some(set) = edge.label.symbols() else { continue };
            let parts = classes_in.entry(set).or_insert_with(|| classes.classes_in(set));
            row.extend(parts.iter().map(|&class| (class, edge.to)));
            budget.check_bytes(size_of_val(moves.items()) + size_of_val(row.as_slice()))?;
        }
        moves.push(row.drain(..));
    }
    Ok(moves)
}
