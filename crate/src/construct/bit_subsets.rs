//! The subset construction for a small NFA when nobody watches: a set is a few machine words, and
//! every closure is known beforehand. The result is that of [`super::subset`], state for state.

use super::subsets::{Moves, Subsets};
use crate::alphabet::Context;
use crate::automaton::{Graph, Nfa, StateId, StateSet};
use crate::error::Result;
use crate::limits::Budget;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

pub const MOST_STATES: usize = 256;
pub const MOST_CLASSES: usize = 256;

#[inline(always)]
fn union<const WORDS: usize>(mut a: [u64; WORDS], b: &[u64; WORDS]) -> [u64; WORDS] {
    for word in 0..WORDS {
        a[word] |= b[word];
    }
    a
}

#[inline(always)]
fn each_member<const WORDS: usize>(set: [u64; WORDS], mut visit: impl FnMut(StateId)) {
    for (word, mut bits) in set.into_iter().enumerate() {
        while bits != 0 {
            visit(64 * word + bits.trailing_zeros() as usize);
            bits &= bits - 1;
        }
    }
}

/// Fills `result`, which has no state yet, and returns the number of steps that this stands for.
/// The NFA has at most 64 × `WORDS` states.
pub fn fill<const WORDS: usize>(
    result: &mut Subsets,
    nfa: &Nfa,
    moves: &Moves,
    with_trap: bool,
    budget: Budget,
) -> Result<usize> {
    let (count, width) = (nfa.state_count(), result.dfa.classes().len());
    let only =
        |state: StateId| std::array::from_fn(|word| u64::from(word == state / 64) << (state % 64));
    let mut scratch = StateSet::new(count);
    let closures: Vec<[u64; WORDS]> = (0..count)
        .map(|state| {
            scratch.reset_to([state]);
            scratch.close(nfa, Context::IRRELEVANT);
            scratch.members().iter().fold([0; WORDS], |set, &it| union(set, &only(it)))
        })
        .collect();
    // For each class, the states with an edge for it, and the closure of where each leads.
    let (mut readers, mut after) = (vec![[0; WORDS]; width], vec![[0; WORDS]; width * count]);
    for from in 0..count {
        for &(class, to) in &moves[from] {
            readers[class] = union(readers[class], &only(from));
            after[class * count + from] = union(after[class * count + from], &closures[to]);
        }
    }

    let (mut sets, mut index, mut members) = (Vec::new(), HashTable::<u32>::new(), Vec::new());
    let mut state_for =
        |result: &mut Subsets, sets: &mut Vec<[u64; WORDS]>, set: [u64; WORDS], step: usize| {
            let hash = FxBuildHasher.hash_one(set);
            if let Some(&known) = index.find(hash, |&it| sets[it as usize] == set) {
                return Ok(known as StateId);
            }
            sets.push(set);
            index.insert_unique(hash, sets.len() as u32 - 1, |&it| {
                FxBuildHasher.hash_one(sets[it as usize])
            });
            members.clear();
            each_member(set, |state| members.push(state));
            result.sets.push(&members);
            result.add_state(&members, nfa, budget, step)
        };
    state_for(result, &mut sets, closures[nfa.start()], 0)?;
    let (mut state, mut step) = (0, 1);
    while let Some(&set) = sets.get(state) {
        for class in 0..width {
            let mut target = [0; WORDS];
            let reading: [u64; WORDS] =
                std::array::from_fn(|word| set[word] & readers[class][word]);
            each_member(reading, |from| target = union(target, &after[class * count + from]));
            if with_trap || reading != [0; WORDS] {
                let to = state_for(result, &mut sets, target, step)?;
                result.dfa.set(state, class, to);
            }
            step += 1;
        }
        state += 1;
    }
    Ok(step)
}
