//! Minimizes a DFA: removes unreachable states, finds the equivalent ones, and merges them.
//!
//! All methods need every transition, so a partial DFA gets a trap state first. States from which
//! nothing can be accepted then turn out equivalent to the trap, and go when it goes.

use super::hopcroft::{HopcroftStep, hopcroft};
use super::moore::{MooreStep, moore};
use super::pair_marking::{PairStep, mark_pairs};
use crate::automaton::{Dfa, Graph, StateId, StateSet};
use crate::error::Result;
use crate::limits::Budget;
use crate::lists::Lists;
use crate::trace::{Counter, Recorder};
use serde::{Deserialize, Serialize};

/// The way in which equivalent states are found. All give the same automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Minimization {
    /// Hopcroft's partition refinement, in O(n log n).
    #[default]
    Hopcroft,
    /// The table of marked pairs, in O(n²).
    Pairs,
    /// Moore's refinement by k-equivalence, in O(n²).
    Moore,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum MinimizeStep {
    DropUnreachable {
        states: Vec<usize>,
    },
    AddTrap {
        trap: usize,
    },
    /// The equivalent states `members` become `state` of the minimal DFA.
    Merge {
        state: usize,
        members: Vec<usize>,
    },
    /// Nothing can be accepted from these states, so they are left out.
    DropDead {
        members: Vec<usize>,
    },
}

/// A DFA with no missing transition.
pub struct Completed {
    pub dfa: Dfa,
    /// The trap state, if one had to be added.
    pub added_trap: Option<StateId>,
}

pub fn complete(partial: &Dfa) -> Completed {
    let mut dfa = partial.clone();
    let mut added_trap = None;
    if dfa.state_count() == 1 && dfa.is_trap(0) {
        // The automaton for ∅ is its own trap.
        dfa.fill_gaps(0);
    } else if !dfa.is_complete() {
        let trap = dfa.add_state(false);
        dfa.fill_gaps(trap);
        added_trap = Some(trap);
    }
    Completed { dfa, added_trap }
}

pub struct Quotient {
    pub dfa: Dfa,
    /// For each state, the states that were merged into it, in order.
    pub members: Lists<StateId>,
    /// State 0 appears at this step, and one more with each step after it.
    pub first_merge_step: usize,
}

pub fn minimize<R>(
    source: &Completed,
    method: Minimization,
    keep_trap: bool,
    budget: Budget,
    recorder: &mut R,
) -> Result<Quotient>
where
    R: Recorder<MinimizeStep> + Recorder<PairStep> + Recorder<HopcroftStep> + Recorder<MooreStep>,
{
    let dfa = &source.dfa;
    let mut reachable = dfa.reachable();
    recorder.record(|| {
        let states = (0..dfa.state_count())
            .filter(|&state| !reachable.contains(state) && Some(state) != source.added_trap);
        MinimizeStep::DropUnreachable { states: states.collect() }
    });
    if let Some(trap) = source.added_trap.filter(|&trap| reachable.contains(trap)) {
        recorder.record(|| MinimizeStep::AddTrap { trap });
    }
    let states = reachable.sorted();
    let block_of = match method {
        Minimization::Hopcroft => {
            hopcroft(dfa, states, |state| dfa.is_accepting(state).then_some(0), recorder)
        }
        Minimization::Pairs => mark_pairs(dfa, states, budget, recorder)?,
        Minimization::Moore => moore(dfa, states, recorder)?,
    };
    Ok(merge(dfa, states, &block_of, keep_trap, recorder))
}

/// Like [`minimize`], for a DFA whose accepting states differ in what they announce.
pub fn minimize_coloured(
    source: &Completed,
    colour: impl Fn(StateId) -> Option<usize>,
) -> Quotient {
    let (mut reachable, mut steps) = (source.dfa.reachable(), Counter::default());
    let states = reachable.sorted();
    merge(
        &source.dfa,
        states,
        &hopcroft(&source.dfa, states, colour, &mut steps),
        false,
        &mut steps,
    )
}

/// `block_of` gives equivalent states the same number, below the DFA's state count.
fn merge(
    dfa: &Dfa,
    states: &[StateId],
    block_of: &[usize],
    keep_trap: bool,
    recorder: &mut impl Recorder<MinimizeStep>,
) -> Quotient {
    let blocks =
        Lists::grouped(dfa.state_count(), states.iter().map(|&state| (block_of[state], state)));
    let is_dead = |&state: &StateId| {
        !dfa.is_accepting(state) && dfa.row(state).all(|(_, to)| block_of[to] == block_of[state])
    };
    let dropped =
        states.iter().copied().find(is_dead).map(|state| block_of[state]).filter(|_| !keep_trap);
    let row = |block: usize| {
        dfa.row(blocks[block][0])
            .map(|(class, to)| (class, block_of[to]))
            .filter(|&(_, to)| Some(to) != dropped)
    };

    // Numbered breadth first, so that equal languages give equal tables.
    let mut order = StateSet::new(dfa.state_count());
    order.insert(block_of[dfa.start()]);
    order.grow(|block, visit| row(block).for_each(|(_, to)| visit(to)));
    let mut state_of = vec![0; dfa.state_count()];
    for (state, &block) in order.members().iter().enumerate() {
        state_of[block] = state;
    }

    let mut quotient = Quotient {
        dfa: Dfa::new(dfa.alphabet().clone(), dfa.classes().clone()),
        members: Lists::default(),
        first_merge_step: recorder.position(),
    };
    for &block in order.members() {
        let state = quotient.dfa.add_state(dfa.is_accepting(blocks[block][0]));
        row(block).for_each(|(class, to)| quotient.dfa.set(state, class, state_of[to]));
        quotient.members.push_slice(&blocks[block]);
        recorder.record(|| MinimizeStep::Merge { state, members: blocks[block].to_vec() });
    }
    if let Some(block) = dropped.filter(|&block| !order.contains(block)) {
        recorder.record(|| MinimizeStep::DropDead { members: blocks[block].to_vec() });
    }
    quotient
}
