//! The DFA of some keywords as one flat table: a look-up for each symbol, whatever the keywords are.

use super::fingerprint::Frequencies;
use super::simd::ByteSet;
use crate::search::keywords::{Place, ROOT, Skeleton};
use crate::search::{Hits, Text};
use rustc_hash::FxHashMap;

const MOST_CELLS: usize = 4 << 20;
/// For each byte of the text, in nanoseconds, roughly.
pub const FLAT_COST: f32 = 2.0;
/// That of the symbols which no keyword has.
const OTHER_COLUMN: usize = 0;
/// In bytes. A look-up waits for the one before it, so several blocks are read side by side.
const BLOCK: usize = 4096;
const SIDE_BY_SIDE: usize = 4;
/// As a share of the text.
const LEAST_IDLE: f32 = 0.9;

pub struct FlatDfa<'a> {
    skeleton: &'a Skeleton,
    column_of: FxHashMap<char, usize>,
    /// The columns of the symbols that UTF-8 writes in up to two bytes.
    short_symbols: Box<[u32; 0x800]>,
    /// A row has two cells after its columns: its state, and how many more failure links lead
    /// from that to the root than from its parent.
    width: usize,
    /// A cell is the start of its target's row. Rows from this one on have output.
    first_with_output: usize,
    table: Vec<u32>,
    /// For each state, how many failure links lead to the root.
    links: Vec<u32>,
    depth: usize,
}

/// One block's part of a run.
#[derive(Clone, Copy)]
struct Lane {
    at: usize,
    end: usize,
    row: usize,
}

impl<'a> FlatDfa<'a> {
    /// None if the table would be too large, or a keyword too long to be found anew in each block.
    pub fn new(skeleton: &'a Skeleton) -> Option<Self> {
        let (nodes, mut column_of) = (&skeleton.nodes, FxHashMap::default());
        for node in &nodes[ROOT + 1..] {
            let fresh = OTHER_COLUMN + 1 + column_of.len();
            column_of.entry(node.symbol).or_insert(fresh);
        }
        let width = column_of.len() + 3;
        let cells = width.checked_mul(nodes.len()).filter(|&it| it <= MOST_CELLS)?;
        let depth = nodes.iter().map(|it| it.depth).max().filter(|&it| it <= BLOCK)?;
        let (loud, quiet): (Vec<usize>, Vec<usize>) =
            skeleton.breadth_first.iter().partition(|&&it| skeleton.output(it).next().is_some());
        let (mut table, mut row_of, mut links) =
            (vec![0; cells], vec![0; nodes.len()], vec![0u32; nodes.len()]);
        quiet
            .iter()
            .chain(&loud)
            .enumerate()
            .for_each(|(place, &state)| row_of[state] = place * width);
        for &state in &skeleton.breadth_first {
            let (row, node) = (row_of[state], &nodes[state]);
            table.copy_within(row_of[node.failure]..row_of[node.failure] + width, row);
            for &child in &skeleton.children[state] {
                table[row + column_of[&nodes[child].symbol]] = row_of[child] as u32;
            }
            links[state] = links[node.failure] + u32::from(state != ROOT);
            table[row + width - 2] = state as u32;
            table[row + width - 1] = links[state].wrapping_sub(links[node.parent]);
        }
        let first_with_output = quiet.len() * width;
        let mut dfa = Self {
            skeleton,
            column_of,
            short_symbols: Box::new([0; 0x800]),
            width,
            first_with_output,
            table,
            links,
            depth,
        };
        for symbol in '\0'..'\u{800}' {
            dfa.short_symbols[symbol as usize] = dfa.column(symbol) as u32;
        }
        Some(dfa)
    }

    fn column(&self, symbol: char) -> usize {
        self.column_of.get(&self.skeleton.fold(symbol)).copied().unwrap_or(OTHER_COLUMN)
    }

    #[inline(never)]
    fn beyond_ascii(&self, text: &str, at: usize) -> (usize, usize) {
        let symbol = text[at..].chars().next().unwrap_or_default();
        let known = self.short_symbols.get(symbol as usize);
        (known.map_or_else(|| self.column(symbol), |&it| it as usize), symbol.len_utf8())
    }

    #[inline(always)]
    fn step(&self, text: &str, lane: &mut Lane) {
        let (column, width) = match text.as_bytes()[lane.at] {
            byte @ ..0x80 => (self.short_symbols[usize::from(byte)] as usize, 1),
            _ => self.beyond_ascii(text, lane.at),
        };
        lane.row = self.table[lane.row + column] as usize;
        lane.at += width;
    }

    /// The state at a place depends only on as many symbols before it as a keyword has.
    fn lane(&self, text: &str, block: usize) -> Lane {
        let boundary = |block: usize| {
            (text.len().min(block * BLOCK)..)
                .find(|&it| text.is_char_boundary(it))
                .unwrap_or_default()
        };
        let start = boundary(block);
        let at =
            text[..start].char_indices().rev().take(self.depth).last().map_or(start, |it| it.0);
        let mut lane = Lane { at, end: boundary(block + 1), row: 0 };
        while lane.at < start {
            self.step(text, &mut lane);
        }
        lane
    }

    /// Reads some blocks, and tells `visit` after each symbol which of them it was in.
    #[inline(always)]
    fn read(
        &self,
        text: &str,
        [mut a, mut b, mut c, mut d]: [Lane; SIDE_BY_SIDE],
        mut visit: impl FnMut(usize, Lane),
    ) {
        while a.at < a.end && b.at < b.end && c.at < c.end && d.at < d.end {
            self.step(text, &mut a);
            visit(0, a);
            self.step(text, &mut b);
            visit(1, b);
            self.step(text, &mut c);
            visit(2, c);
            self.step(text, &mut d);
            visit(3, d);
        }
        for (index, mut lane) in [a, b, c, d].into_iter().enumerate() {
            while lane.at < lane.end {
                self.step(text, &mut lane);
                visit(index, lane);
            }
        }
    }

    fn groups_of_lanes(&self, text: &'a str) -> impl Iterator<Item = [Lane; SIDE_BY_SIDE]> {
        (0..text.len().div_ceil(BLOCK))
            .step_by(SIDE_BY_SIDE)
            .map(move |first| std::array::from_fn(|it| self.lane(text, first + it)))
    }

    pub fn find(&self, text: &'a str) -> Hits {
        const ROOM: usize = 2 * BLOCK;
        let (mut hits, mut ends) = (Hits::default(), vec![(0u32, 0u32); SIDE_BY_SIDE * ROOM]);
        for lanes in self.groups_of_lanes(text) {
            // Every place is written down, and kept if it has output: a branch would be mispredicted.
            let mut free: [usize; SIDE_BY_SIDE] = std::array::from_fn(|it| it * ROOM);
            self.read(
                text,
                lanes,
                #[inline(always)]
                |index, lane| {
                    ends[free[index]] = (lane.at as u32, lane.row as u32);
                    free[index] += usize::from(lane.row >= self.first_with_output);
                },
            );
            for (index, beyond) in free.into_iter().enumerate() {
                for &(end, row) in &ends[index * ROOM..beyond] {
                    self.skeleton.report(
                        self.table[row as usize + self.width - 2] as usize,
                        text,
                        end as usize,
                        &mut hits,
                    );
                }
            }
            if hits.check().is_err() {
                break;
            }
        }
        hits
    }

    /// Those that start no keyword, if few others are in the text.
    fn idle_bytes(&self, text: &str) -> Option<ByteSet> {
        let is_idle =
            |byte: usize| byte < 0x80 && self.table[self.short_symbols[byte] as usize] == 0;
        (Frequencies::of(text.as_bytes()).of_those(is_idle) > LEAST_IDLE)
            .then(|| ByteSet::new(is_idle, false))
    }

    /// The root adds nothing to the sum of [`Self::survey`].
    fn sum_skipping(&self, text: &str, mut lane: Lane, idle: &ByteSet) -> u32 {
        let mut sum = 0u32;
        loop {
            if lane.row == 0 {
                lane.at = idle.skip(&text.as_bytes()[..lane.end], lane.at);
            }
            if lane.at >= lane.end {
                return sum;
            }
            self.step(text, &mut lane);
            sum = sum.wrapping_add(self.table[lane.row + self.width - 1]);
        }
    }

    /// Where the automaton stands at the start of each block, with the failure links followed
    /// before that; and all that it follows.
    ///
    /// A symbol follows the links from its state down to the parent of the next, so their number
    /// is a sum over the states alone.
    pub fn survey(&self, text: &'a Text) -> (Vec<(usize, Place)>, usize) {
        let (mut places, mut sum, string) = (vec![(0, Place::default())], 0, text.as_str());
        let state_in = |lane: &Lane| self.table[lane.row + self.width - 2] as usize;
        let idle = self.idle_bytes(string);
        for lanes in self.groups_of_lanes(string) {
            let mut sums = [0u32; SIDE_BY_SIDE];
            match &idle {
                Some(idle) => sums = lanes.map(|it| self.sum_skipping(string, it, idle)),
                None => self.read(
                    string,
                    lanes,
                    #[inline(always)]
                    |index, lane| {
                        sums[index] =
                            sums[index].wrapping_add(self.table[lane.row + self.width - 1])
                    },
                ),
            }
            for (lane, own) in lanes.iter().zip(sums) {
                if 0 < lane.at && lane.at < lane.end {
                    places.push((
                        sum - self.links[state_in(lane)] as usize,
                        Place::at(text, lane.at, state_in(lane)),
                    ));
                }
                sum = sum.wrapping_add_signed(own as i32 as isize);
            }
        }
        let last = self.lane(string, text.len() / BLOCK + 1);
        (places, sum - self.links[state_in(&last)] as usize)
    }
}
