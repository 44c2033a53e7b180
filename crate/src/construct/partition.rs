//! A partition of states whose blocks can be split in time proportional to the states marked.

use crate::automaton::StateId;
use std::ops::Range;

pub type BlockId = usize;

pub struct Partition {
    /// Each block is a stretch of this list, with its marked states at the front.
    states: Vec<StateId>,
    position_of: Vec<usize>,
    block_of: Vec<BlockId>,
    blocks: Vec<Range<usize>>,
    marked_in: Vec<usize>,
    touched: Vec<BlockId>,
}

impl Partition {
    /// One block of all `states`, which are numbered below `state_count`.
    pub fn new(states: &[StateId], state_count: usize) -> Self {
        let mut position_of = vec![0; state_count];
        for (position, &state) in states.iter().enumerate() {
            position_of[state] = position;
        }
        Self {
            states: states.to_vec(),
            position_of,
            block_of: vec![0; state_count],
            blocks: std::iter::once(0..states.len()).collect(),
            marked_in: vec![0],
            touched: Vec::new(),
        }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    #[inline(always)]
    pub fn members(&self, block: BlockId) -> &[StateId] {
        &self.states[self.blocks[block].clone()]
    }

    pub fn into_block_of(self) -> Vec<BlockId> {
        self.block_of
    }

    /// The state is not marked yet.
    #[inline(always)]
    pub fn mark(&mut self, state: StateId) {
        let block = self.block_of[state];
        if self.marked_in[block] == 0 {
            self.touched.push(block);
        }
        let (from, to) =
            (self.position_of[state], self.blocks[block].start + self.marked_in[block]);
        self.states.swap(from, to);
        self.position_of[self.states[from]] = from;
        self.position_of[state] = to;
        self.marked_in[block] += 1;
    }

    /// Splits the next block that has both marked and unmarked states; the marks are used up.
    pub fn split_next(&mut self) -> Option<Split> {
        while let Some(block) = self.touched.pop() {
            let Range { start, end } = self.blocks[block];
            let border = start + std::mem::take(&mut self.marked_in[block]);
            if border == end {
                continue;
            }
            let new_is_marked = border - start <= end - border;
            let (smaller, larger) = if new_is_marked {
                (start..border, border..end)
            } else {
                (border..end, start..border)
            };
            let new = self.blocks.len();
            for &state in &self.states[smaller.clone()] {
                self.block_of[state] = new;
            }
            self.blocks[block] = larger;
            self.blocks.push(smaller);
            self.marked_in.push(0);
            return Some(Split { old: block, new, new_is_marked });
        }
        None
    }
}

/// The larger half keeps the block's number, and the smaller gets a new one.
pub struct Split {
    pub old: BlockId,
    pub new: BlockId,
    pub new_is_marked: bool,
}
