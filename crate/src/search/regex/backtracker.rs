//! Runs a [`Program`] by backtracking. It remembers each choice that has failed at each place, and
//! so tries none twice: the time is linear in the stretch of text that it looks at.

use super::matcher::Matcher;
use super::oracle::{Judge, ask};
use super::program::{Class, Op, Program, SLOTS};
use crate::alphabet::{Assertion, SymbolSet};
use crate::automaton::Graph;
use crate::error::{Error, Problem, Result};
use crate::limits::BACKTRACKING_MB;
use crate::regex::Lines;
use std::ops::Range;

const UNSET: u32 = u32::MAX;

#[derive(Clone, Copy)]
enum Choice {
    Try {
        op: u32,
        at: u32,
        fresh: u32,
    },
    /// Each place before `at` and after `low`, in turn.
    GiveBack {
        op: u32,
        at: u32,
        low: u32,
    },
    Restore {
        slot: u32,
        value: u32,
    },
}

/// Which runs count.
#[derive(Clone, Copy)]
enum Goal {
    Any,
    EndAt(usize),
}

pub struct Backtracker {
    program: Program,
    lines: Lines,
    word: SymbolSet,
    judges: Vec<Judge>,
    choices: Vec<Choice>,
    failed: Failures,
    slots: Vec<u32>,
    /// Which look-around was passed, where, and its pass before that.
    passes: Vec<(u32, u32, u32)>,
}

/// A row of bits for each place, by its distance from `origin`.
#[derive(Default)]
struct Failures {
    bits: Vec<u64>,
    origin: usize,
    width: usize,
    is_full: bool,
    /// How many more tries go unnoted. Most runs end before any of them would be repeated.
    unnoted: usize,
}

impl Failures {
    /// Whether it was not tried before.
    #[inline(always)]
    fn note(&mut self, memo: u32, at: usize) -> bool {
        if self.unnoted > 0 {
            self.unnoted -= 1;
            return true;
        }
        let bit = at.abs_diff(self.origin) as u64 * self.width as u64 + u64::from(memo);
        let word = (bit / 64).min(u32::MAX.into()) as usize;
        if word >= self.bits.len() && !self.grow(word) {
            return false;
        }
        let before = self.bits[word];
        self.bits[word] |= 1 << (bit % 64);
        before != self.bits[word]
    }

    #[cold]
    fn grow(&mut self, word: usize) -> bool {
        self.is_full |= word >= BACKTRACKING_MB << 17;
        if !self.is_full {
            self.bits.resize(word + 8, 0);
        }
        !self.is_full
    }
}

impl Class {
    /// The place after a member of the class.
    #[inline(always)]
    fn after(&self, text: &str, at: usize) -> Option<usize> {
        match *text.as_bytes().get(at)? {
            byte @ ..0x80 => self.ascii[usize::from(byte)].then_some(at + 1),
            _ => text[at..]
                .chars()
                .next()
                .filter(|&it| self.set.contains(it))
                .map(|it| at + it.len_utf8()),
        }
    }

    fn before(&self, text: &str, at: usize) -> Option<usize> {
        text[..at]
            .chars()
            .next_back()
            .filter(|&it| self.set.contains(it))
            .map(|it| at - it.len_utf8())
    }
}

impl Backtracker {
    /// Only for as long as the text stays the same. Both were made from one regex.
    pub fn new(program: Program, matcher: &Matcher, group_count: usize) -> Self {
        Self {
            failed: Failures { width: program.memo_width, ..Failures::default() },
            program,
            lines: matcher.rules.lines,
            word: matcher.nfa.alphabet().word.clone(),
            judges: matcher.judges(),
            choices: Vec::new(),
            slots: vec![UNSET; SLOTS * group_count],
            passes: Vec::new(),
        }
    }

    /// Where the preferred run from `at` ends.
    fn run(
        &mut self,
        entry: u32,
        text: &str,
        mut at: usize,
        goal: Goal,
        is_backward: bool,
    ) -> Result<Option<usize>> {
        let Self {
            program: Program { ops, classes, inners, .. },
            choices,
            failed,
            slots,
            passes,
            ..
        } = self;
        let readable = match goal {
            Goal::EndAt(end) => &text[..end],
            Goal::Any => text,
        };
        let (mut op, mut fresh) = (entry, 0);
        choices.clear();
        loop {
            let current = ops[op as usize];
            op += 1;
            let mut set = |slot: u32, value: u32| {
                choices.push(Choice::Restore {
                    slot,
                    value: std::mem::replace(&mut slots[slot as usize], value),
                })
            };
            let goes_on = match current {
                Op::Symbol(class) => {
                    let class = &classes[class as usize];
                    let next = if is_backward {
                        class.before(text, at)
                    } else {
                        class.after(readable, at)
                    };
                    next.map(|it| (at, fresh) = (it, 0)).is_some()
                }
                Op::Run { class, memo } if failed.note(memo + fresh, at) => {
                    let (class, low) = (&classes[class as usize], at as u32);
                    let unnoted = readable
                        .as_bytes()
                        .get(at..)
                        .unwrap_or_default()
                        .iter()
                        .take(failed.unnoted);
                    let count = unnoted
                        .take_while(|&&it| it < 0x80 && class.ascii[usize::from(it)])
                        .count();
                    (at, failed.unnoted) = (at + count, failed.unnoted - count);
                    while let Some(next) =
                        class.after(readable, at).filter(|&it| failed.note(memo, it))
                    {
                        at = next;
                    }
                    if at as u32 > low {
                        choices.extend([
                            Choice::Try { op, at: low, fresh },
                            Choice::GiveBack { op, at: at as u32, low },
                        ]);
                        fresh = 0;
                    }
                    true
                }
                Op::Fork { first, second, memo } if failed.note(memo + fresh, at) => {
                    failed.is_full |= size_of_val(&choices[..]) > BACKTRACKING_MB << 20;
                    choices.push(Choice::Try { op: second, at: at as u32, fresh });
                    op = first;
                    !failed.is_full
                }
                Op::Run { .. } | Op::Fork { .. } => false,
                Op::Assert(Assertion::Look(look)) => ask(&mut self.judges, look, text, at),
                Op::Assert(assertion) => {
                    assertion.holds(self.lines.context_at(text, at, &self.word))
                }
                Op::Jump(target) => {
                    op = target;
                    true
                }
                Op::Save(slot) => {
                    set(slot, at as u32);
                    true
                }
                Op::Clear(from, to) => {
                    (from..to).for_each(|slot| set(slot, UNSET));
                    true
                }
                Op::Pass(inner) => {
                    let slot = SLOTS * inners[inner as usize].groups.start + 2;
                    passes.push((inner, at as u32, slots[slot]));
                    choices.push(Choice::Restore { slot: slot as u32, value: slots[slot] });
                    slots[slot] = passes.len() as u32 - 1;
                    true
                }
                Op::Enter => {
                    fresh += 1;
                    true
                }
                Op::Leave { if_empty } => {
                    fresh == 0 || if_empty.map(|it| (op, fresh) = (it, fresh - 1)).is_some()
                }
                Op::Accept if matches!(goal, Goal::EndAt(end) if end != at) => false,
                Op::Accept => return Ok(Some(at)),
            };
            if goes_on {
                continue;
            } else if failed.is_full {
                return Err(Error::limit(Problem::MatchTooLong, BACKTRACKING_MB));
            }
            (op, at, fresh) = loop {
                match choices.pop() {
                    None => return Ok(None),
                    Some(Choice::Restore { slot, value }) => slots[slot as usize] = value,
                    Some(Choice::Try { op, at, fresh }) => break (op, at as usize, fresh),
                    Some(Choice::GiveBack { op, mut at, low }) => {
                        at -= 1;
                        while !text.is_char_boundary(at as usize) {
                            at -= 1;
                        }
                        if at > low {
                            choices.push(Choice::GiveBack { op, at, low });
                            break (op, at as usize, 0);
                        }
                    }
                }
            };
        }
    }

    /// Runs, and fills in the groups that are still open. False if there is no run.
    fn collect(
        &mut self,
        entry: u32,
        text: &str,
        at: usize,
        goal: Goal,
        is_backward: bool,
        groups: &mut [Option<Range<usize>>],
    ) -> Result<bool> {
        let length = match goal {
            Goal::EndAt(end) => end - at,
            Goal::Any => 0,
        };
        self.failed.bits.clear();
        (self.failed.origin, self.failed.is_full, self.failed.unnoted) =
            (at, false, 4 * length + 16);
        self.slots.fill(UNSET);
        self.passes.clear();
        if self.run(entry, text, at, goal, is_backward)?.is_none() {
            return Ok(false);
        }
        let mut passed = Vec::new();
        for (group, slots) in groups.iter_mut().zip(self.slots.chunks(SLOTS)) {
            if slots[1] != UNSET {
                group.get_or_insert(slots[0] as usize..slots[1] as usize);
            }
            passed.extend(
                std::iter::successors(self.passes.get(slots[2] as usize), |it| {
                    self.passes.get(it.2 as usize)
                })
                .copied(),
            );
        }
        // A group keeps its text from an earlier pass, unless a later one sets it.
        for (inner, place, _) in passed {
            let (inner, place) = (&self.program.inners[inner as usize], place as usize);
            if groups[inner.groups.clone()].iter().all(Option::is_some) {
                continue;
            }
            let (is_backward, entries) = (inner.is_backward, inner.entries.clone());
            let starts = entries.into_iter().flat_map(|(entry, widths)| {
                let back = |width: usize| {
                    text[..place].char_indices().map(|it| it.0).chain([place]).nth_back(width)
                };
                let goal = if widths.is_some() { Goal::EndAt(place) } else { Goal::Any };
                widths
                    .unwrap_or(0..=0)
                    .rev()
                    .filter_map(back)
                    .map(move |start| (entry, start, goal))
            });
            for (entry, start, goal) in starts {
                if self.collect(entry, text, start, goal, is_backward, groups)? {
                    break;
                }
            }
        }
        Ok(true)
    }

    /// Groups 1 to n of a match.
    pub fn groups(
        &mut self,
        text: &str,
        found: Range<usize>,
        groups: &mut [Option<Range<usize>>],
    ) -> Result<()> {
        groups.fill(None);
        self.collect(0, text, found.start, Goal::EndAt(found.end), false, groups).map(drop)
    }
}
