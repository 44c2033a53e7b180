//! One attempt at a match, by the lazy DFA or, once that has grown too large, bit-parallel.

use super::bit_parallel::BitParallel;
use super::simd::ByteSet;
use crate::regex::Tree;
use crate::search::regex::Matcher;
use crate::search::regex::lazy_dfa::{DEAD, LazyDfa, QUESTION};
use crate::search::regex::oracle::Judge;

/// With more states the DFA is taken to explode.
const MOST_STATES: usize = 600;
/// With more columns, finding out which of them keep a state would cost more than it saves.
const MOST_COLUMNS: usize = 96;

/// The bytes on which a state stays as it is, by one and the same transition.
#[derive(Clone, Copy)]
struct Stay {
    bytes: ByteSet,
    accepts: bool,
}

pub struct Attempts<'a> {
    pub text: &'a str,
    pub dfa: LazyDfa,
    matcher: &'a Matcher,
    tree: &'a Tree,
    judges: Vec<Judge>,
    most_work: usize,
    /// By the number that the DFA keeps for a row.
    stays: Vec<Stay>,
    stays_generation: usize,
    may_switch: bool,
    pub bits: Option<Box<BitParallel>>,
}

impl<'a> Attempts<'a> {
    pub fn new(matcher: &'a Matcher, tree: &'a Tree, text: &'a str) -> Option<Self> {
        Some(Self {
            dfa: matcher.lazy_dfa()?,
            judges: matcher.judges(),
            most_work: super::work_allowed(text),
            text,
            matcher,
            tree,
            stays: Vec::new(),
            stays_generation: 0,
            may_switch: true,
            bits: None,
        })
    }

    /// Then an attempt may have stopped early.
    #[inline(always)]
    pub fn has_given_up(&self) -> bool {
        self.dfa.work > self.most_work
    }

    /// Where the match from `start` ends, if there is one.
    #[inline(always)]
    pub fn from(&mut self, start: usize) -> Option<usize> {
        if self.bits.is_none() {
            let end = self.run(self.dfa.start_at(self.text, start), start);
            if self.bits.is_none() {
                return end;
            }
        }
        let (end, reach) = self.bits.as_ref()?.run(&self.dfa.columns, self.text, start);
        self.dfa.work += 1 + reach - start;
        end
    }

    /// For a match that is not empty, where an empty one has been found.
    pub fn again_from(&mut self, start: usize) -> Option<usize> {
        // A set of positions cannot do this, so the DFA must stay.
        self.may_switch = false;
        let row = self.dfa.second_start_at(self.text, start);
        self.run(row, start)
    }

    #[inline(always)]
    fn run(&mut self, mut row: usize, start: usize) -> Option<usize> {
        let (text, mut at, mut end) = (self.text, start, usize::MAX);
        loop {
            let (table, ascii) = (&self.dfa.table[..], &self.dfa.columns.ascii);
            while let Some(&byte @ ..0x80) = text.as_bytes().get(at) {
                let transition = table[row + usize::from(ascii[usize::from(byte)])];
                let next = transition as usize / 2;
                if transition >= QUESTION || next == DEAD || next == row {
                    break;
                }
                end = if transition & 1 == 1 { at } else { end };
                (row, at) = (next, at + 1);
            }
            let (column, width) = self.dfa.columns.after(text, at);
            let mut transition = self.dfa.table[row + column];
            if transition >= QUESTION {
                transition = self.resolve(row, column, at);
                // The row may be gone.
                row = DEAD;
            }
            end = if transition & 1 == 1 { at } else { end };
            let next = transition as usize / 2;
            if next == DEAD {
                self.dfa.work += 1 + at - start;
                return (end != usize::MAX).then_some(end);
            }
            at += width;
            if next == row {
                let stay = match self.stays.get(self.dfa.note_on(row) as usize) {
                    Some(stay) => stay,
                    None => self.find_stay(row, transition),
                };
                let beyond = if width == 1 || stay.bytes.has_all_beyond_ascii {
                    stay.bytes.skip(text.as_bytes(), at)
                } else {
                    at
                };
                if stay.accepts && beyond > at {
                    end = beyond - 1;
                    while !text.is_char_boundary(end) {
                        end -= 1;
                    }
                }
                at = beyond;
            }
            row = next;
        }
    }

    #[inline(never)]
    fn resolve(&mut self, row: usize, column: usize, at: usize) -> u32 {
        if self.may_switch && self.dfa.state_count() > MOST_STATES {
            let (matcher, rules) = (self.matcher, self.matcher.rules);
            self.may_switch = false;
            self.bits = BitParallel::new(
                &matcher.nfa,
                self.tree,
                rules.preference,
                rules.lines,
                &self.dfa.columns,
            )
            .map(Box::new);
            if self.bits.is_some() {
                return 2 * DEAD as u32;
            }
        }
        if self.has_given_up() {
            return 2 * DEAD as u32;
        }
        self.dfa.transition(row, column, self.text, at, &mut self.judges)
    }

    #[cold]
    fn find_stay(&mut self, row: usize, transition: u32) -> &Stay {
        if std::mem::replace(&mut self.stays_generation, self.dfa.generation) != self.dfa.generation
        {
            self.stays.clear();
        }
        let columns = self.dfa.columns.clone();
        let is_worth_it =
            columns.kinds.len() <= MOST_COLUMNS && self.dfa.state_count() <= MOST_STATES;
        let keeps = Vec::from_iter(
            (0..columns.kinds.len())
                .map(|it| is_worth_it && self.dfa.peek(row, it, &self.judges) == Some(transition)),
        );
        let bytes = ByteSet::new(
            |byte| keeps[usize::from(columns.ascii[byte])],
            columns.beyond_ascii().all(|it| keeps[it]),
        );
        self.dfa.set_note_on(row, self.stays.len() as u32);
        self.stays.push(Stay { bytes, accepts: transition & 1 == 1 });
        &self.stays[self.stays.len() - 1]
    }
}
