//! The DFA for one attempt, built only where the text leads, in a cache of bounded size.
//!
//! A state is the NFA states just arrived at, with the kind of symbol read last. Their closure is
//! taken with the next symbol, when every assertion can be judged. So it is a transition that says
//! whether the attempt accepts, before its symbol.

use crate::alphabet::unicode::JS_LINE_TERMINATORS;
use crate::alphabet::{Classes, Context, Side, SymbolSet};
use crate::automaton::{Graph, StateId};
use crate::limits::Budget;
use crate::search::regex::{Frontier, Lines, Matcher};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow;
use std::rc::Rc;

const CACHE_BYTES: usize = 4 << 20;
/// In steps: what it costs to pass one NFA state while a transition is worked out.
const STATE_WORK: usize = 4;
/// A transition is the start of its target's row, times two, plus one if it accepts.
const UNKNOWN: u32 = u32::MAX;
const DEAD: usize = 0;

type Key = (Rc<[StateId]>, Side);

pub struct LazyDfa<'a> {
    matcher: &'a Matcher,
    classes: Classes,
    ascii: [u16; 128],
    /// For each column its symbol and that symbol's side. The last is for the end of the text.
    columns: Vec<(Option<char>, Side)>,
    table: Vec<u32>,
    keys: Vec<Key>,
    row_of: FxHashMap<Key, usize>,
    bytes: usize,
    /// The rows for a start after each kind of side.
    starts: [usize; 3],
    has_assertions: bool,
    frontier: Frontier,
    pub work: usize,
}

impl<'a> LazyDfa<'a> {
    /// None for a pattern with too many classes.
    pub fn new(matcher: &'a Matcher) -> Option<Self> {
        let (nfa, unicode) = (&matcher.nfa, SymbolSet::unicode());
        let word = &nfa.alphabet().word;
        let breaks =
            SymbolSet::of(JS_LINE_TERMINATORS.into_iter().filter(|&it| matcher.lines.is_break(it)));
        let sets =
            nfa.edges().iter().filter_map(|edge| edge.label.symbols()).chain([word, &breaks]);
        let classes =
            Classes::new(&unicode, sets, Budget::of_states(0)).ok().filter(|it| it.len() < 4096)?;
        let column = |symbol: char| {
            (Some(symbol), Side::of(Some(symbol).filter(|&it| !matcher.lines.is_break(it)), word))
        };
        let columns = classes
            .all()
            .map(|set| column(set.symbols().next().unwrap_or('\u{E000}')))
            .chain([(None, Side::Border)])
            .collect();
        let mut dfa = Self {
            matcher,
            ascii: std::array::from_fn(|code| {
                classes.class_of(char::from(code as u8)).unwrap_or(0) as u16
            }),
            classes,
            columns,
            table: Vec::new(),
            keys: Vec::new(),
            row_of: FxHashMap::default(),
            bytes: 0,
            starts: [DEAD; 3],
            has_assertions: nfa.has_assertions(),
            frontier: Frontier::new(nfa, matcher.prefers_first),
            work: 0,
        };
        dfa.empty_cache();
        Some(dfa)
    }

    fn empty_cache(&mut self) {
        (self.table, self.keys, self.row_of, self.bytes) = Default::default();
        self.row(Vec::new(), Side::Other);
        self.starts = Side::ALL.map(|before| self.row(vec![self.matcher.nfa.start()], before));
    }

    fn row(&mut self, states: Vec<StateId>, before: Side) -> usize {
        let before = if self.has_assertions && !states.is_empty() { before } else { Side::Other };
        *self.row_of.entry((states.into(), before)).or_insert_with_key(|key| {
            let row = self.table.len();
            self.table.resize(row + self.columns.len(), UNKNOWN);
            self.bytes += 64 + 4 * self.columns.len() + size_of_val(&*key.0);
            self.work += 16 + self.columns.len() / 8;
            self.keys.push(key.clone());
            row
        })
    }

    /// Any row but the one returned may be gone afterwards.
    #[cold]
    fn work_out(&mut self, row: usize, column: usize) -> u32 {
        let Matcher { nfa, prefers_first, lines, .. } = self.matcher;
        let ((states, before), (symbol, after)) =
            (self.keys[row / self.columns.len()].clone(), self.columns[column]);
        let symbol = symbol.filter(|_| !(*lines == Lines::Separate && after == Side::Border));
        let (mut accepts, mut targets) = (false, Vec::new());
        self.frontier.forget();
        for &state in states.iter() {
            self.frontier.explore(nfa, state, Context { before, after }, |state| {
                self.work += STATE_WORK;
                accepts |= nfa.is_accepting(state);
                symbol
                    .into_iter()
                    .for_each(|symbol| nfa.each_move(state, symbol, &mut |to| targets.push(to)));
                if accepts && *prefers_first {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
            if accepts && *prefers_first {
                break;
            }
        }
        if !prefers_first {
            targets.sort_unstable();
        }
        targets.dedup();

        let is_full = self.bytes > CACHE_BYTES;
        if is_full {
            self.empty_cache();
        }
        let transition = 2 * self.row(targets, after) as u32 + u32::from(accepts);
        if !is_full {
            self.table[row + column] = transition;
        }
        transition
    }

    fn column_of(&self, symbol: Option<char>) -> usize {
        match symbol {
            Some(symbol) if symbol.is_ascii() => self.ascii[symbol as usize].into(),
            Some(symbol) => self.classes.class_of(symbol).unwrap_or(0),
            None => self.columns.len() - 1,
        }
    }

    /// Where the match from `start` ends, if there is one. It may stop early past `most_work`.
    #[inline]
    pub fn attempt(&mut self, text: &str, start: usize, most_work: usize) -> Option<usize> {
        let before = if self.has_assertions {
            self.columns[self.column_of(text[..start].chars().next_back())].1
        } else {
            Side::Other
        };
        let (bytes, mut row, mut at, mut end) =
            (text.as_bytes(), self.starts[before as usize], start, usize::MAX);
        loop {
            let (column, width) = match bytes.get(at) {
                Some(&byte @ ..0x80) => (self.ascii[usize::from(byte)].into(), 1),
                _ => {
                    let symbol = text[at..].chars().next();
                    (self.column_of(symbol), symbol.map_or(0, char::len_utf8))
                }
            };
            let mut transition = self.table[row + column];
            if transition == UNKNOWN {
                transition = if self.work > most_work { 0 } else { self.work_out(row, column) };
            }
            end = if transition & 1 == 1 { at } else { end };
            row = transition as usize / 2;
            if row == DEAD {
                self.work += 1 + at - start;
                return (end != usize::MAX).then_some(end);
            }
            at += width;
        }
    }
}
