//! Numbers the sets of states that the subset construction finds.

use crate::automaton::StateId;
use crate::lists::Lists;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// A set is kept as the gaps between its members, seven bits to a byte. Most gaps are small, so a
/// million sets of sixty states take 60 MB and not 240.
#[derive(Default)]
pub struct SubsetStore {
    encoded: Lists<u8>,
    index: HashTable<u32>,
    scratch: Vec<u8>,
}

fn encode(states: &[StateId], scratch: &mut Vec<u8>) {
    scratch.clear();
    // No gap is larger than the last member, and mostly that alone takes one byte.
    if states.last().is_none_or(|&it| it < 0x80) {
        let mut previous = 0;
        return scratch
            .extend(states.iter().map(|&it| (it - std::mem::replace(&mut previous, it)) as u8));
    }
    let mut previous = 0;
    for &state in states {
        let mut gap = state - std::mem::replace(&mut previous, state);
        while gap >= 0x80 {
            scratch.push(gap as u8 | 0x80);
            gap >>= 7;
        }
        scratch.push(gap as u8);
    }
}

impl SubsetStore {
    /// Stores a sorted set for a caller that knows it to be new, and that never calls `intern`.
    pub fn push(&mut self, states: &[StateId]) {
        encode(states, &mut self.scratch);
        self.encoded.push_slice(&self.scratch);
    }

    /// The number of a sorted set, and whether it is new.
    pub fn intern(&mut self, states: &[StateId]) -> (usize, bool) {
        let Self { encoded, index, scratch } = self;
        encode(states, scratch);
        let hash = FxBuildHasher.hash_one(scratch.as_slice());
        if let Some(&known) = index.find(hash, |&other| encoded[other as usize] == **scratch) {
            return (known as usize, false);
        }
        let number = encoded.len();
        encoded.push_slice(scratch);
        index.insert_unique(hash, number as u32, |&other| {
            FxBuildHasher.hash_one(&encoded[other as usize])
        });
        (number, true)
    }

    pub fn members(&self, number: usize) -> impl Iterator<Item = StateId> + '_ {
        self.encoded[number].split_inclusive(|&byte| byte < 0x80).scan(0, |state, gap| {
            *state += gap.iter().rev().fold(0, |sum, &byte| sum << 7 | usize::from(byte & 0x7F));
            Some(*state)
        })
    }

    pub fn bytes(&self) -> usize {
        self.encoded.items().len()
    }
}
