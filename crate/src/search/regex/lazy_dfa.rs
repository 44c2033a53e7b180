//! A DFA that is built only where the text leads, in a cache of bounded size.
//!
//! A state is the NFA states just arrived at, with the kind of symbol read last. Their closure is
//! taken with the next symbol, when every assertion can be judged. So it is a transition that says
//! whether the run accepts, before its symbol. Where that depends on a look-around, the table has a
//! question, and each answer leads to a transition or to a further question.

use super::columns::Columns;
use super::frontier::Frontier;
use super::oracle::{Judge, ask};
use crate::alphabet::{Assertion, Context, Side};
use crate::automaton::{Graph, Label, Look, Nfa, StateId, StateSet};
use crate::regex::{Lines, Preference};
use rustc_hash::FxHashMap;
use std::ops::ControlFlow;
use std::rc::Rc;
use std::sync::Arc;

const CACHE_BYTES: usize = 4 << 20;
/// In steps: what it costs to pass one NFA state while a transition is worked out.
const STATE_WORK: usize = 4;
/// A transition is the start of its target's row, times two, plus one if it accepts. From this
/// number on, a cell has a question instead.
pub const QUESTION: u32 = 1 << 31;
const UNKNOWN: u32 = u32::MAX;
pub const DEAD: usize = 0;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    states: Rc<[StateId]>,
    last: Side,
    may_accept: bool,
}

/// How an NFA is run.
#[derive(Clone, Copy)]
pub struct Manner {
    pub preference: Preference,
    pub lines: Lines,
    pub is_backward: bool,
    /// Whether a new run begins at every place.
    pub restarts: bool,
}

pub struct LazyDfa {
    nfa: Arc<Nfa>,
    manner: Manner,
    pub columns: Arc<Columns>,
    pub table: Vec<u32>,
    questions: Vec<(u8, [u32; 2])>,
    keys: Vec<Key>,
    row_of: FxHashMap<Key, usize>,
    bytes: usize,
    /// The rows for a start after each kind of side.
    starts: [usize; 3],
    has_sides: bool,
    frontier: Frontier,
    scratch: StateSet,
    pub work: usize,
    /// How often the cache has been emptied, which ends every row.
    pub generation: usize,
}

/// Whether a look-ahead holds before a symbol, if the rest of the text makes no difference.
fn holds_before(Look { body, is_negated, .. }: &Look, symbol: Option<char>) -> Option<bool> {
    let finds = |is_hopeful: bool| {
        let mut states = StateSet::new(body.state_count());
        let close = |states: &mut StateSet| {
            states.grow(|state, visit| {
                let passes = |label: &Label| {
                    *label == Label::Epsilon || is_hopeful && label.symbols().is_none()
                };
                body.outgoing(state)
                    .iter()
                    .filter(|it| passes(&it.label))
                    .for_each(|it| visit(it.to));
            });
            states.members().iter().any(|&it| body.is_accepting(it))
        };
        states.insert(body.start());
        let (accepts, mut moved) = (close(&mut states), Vec::new());
        for (&state, symbol) in states.members().iter().zip(symbol.into_iter().cycle()) {
            body.each_move(state, symbol, &mut |to| moved.push(to));
        }
        states.reset_to(moved);
        accepts || close(&mut states) || is_hopeful && !states.members().is_empty()
    };
    Some(finds(false)).filter(|&it| it == finds(true)).map(|it| it != *is_negated)
}

impl LazyDfa {
    pub fn new(nfa: Arc<Nfa>, columns: Arc<Columns>, manner: Manner) -> Self {
        let mut dfa = Self {
            manner,
            columns,
            table: Vec::new(),
            questions: Vec::new(),
            keys: Vec::new(),
            row_of: FxHashMap::default(),
            bytes: 0,
            starts: [DEAD; 3],
            has_sides: nfa.assertions().iter().any(|it| !matches!(it, Assertion::Look(_))),
            frontier: Frontier::new(&nfa, manner.preference),
            scratch: StateSet::new(nfa.state_count()),
            work: 0,
            generation: 0,
            nfa,
        };
        dfa.empty_cache();
        dfa
    }

    fn empty_cache(&mut self) {
        (self.table, self.questions, self.keys, self.row_of, self.bytes) = Default::default();
        self.generation += 1;
        self.row(Vec::new(), Side::Other, true);
        self.starts = Side::ALL.map(|last| self.row(vec![self.nfa.start()], last, true));
    }

    /// After a row's transitions there is a cell for a note of the caller's.
    fn width(&self) -> usize {
        self.columns.kinds.len() + 1
    }

    /// `u32::MAX` until one is set.
    #[inline(always)]
    pub fn note_on(&self, row: usize) -> u32 {
        self.table[row + self.columns.kinds.len()]
    }

    pub fn set_note_on(&mut self, row: usize, note: u32) {
        self.table[row + self.columns.kinds.len()] = note;
    }

    pub fn state_count(&self) -> usize {
        self.keys.len()
    }

    /// A transition or a question, if it can be had without ending any row.
    pub fn peek(&mut self, row: usize, column: usize, judges: &[Judge]) -> Option<u32> {
        if self.table[row + column] == UNKNOWN && self.bytes <= CACHE_BYTES {
            self.table[row + column] = self.work_out(row, column, 0, 0, judges);
        }
        Some(self.table[row + column]).filter(|&it| it != UNKNOWN)
    }

    fn row(&mut self, states: Vec<StateId>, last: Side, may_accept: bool) -> usize {
        let last = if self.has_sides && !states.is_empty() { last } else { Side::Other };
        let width = self.width();
        *self.row_of.entry(Key { states: states.into(), last, may_accept }).or_insert_with_key(
            |key| {
                let row = self.table.len();
                self.table.resize(row + width, UNKNOWN);
                self.bytes += 64 + 4 * width + size_of_val(&*key.states);
                self.work += 16 + width / 8;
                self.keys.push(key.clone());
                row
            },
        )
    }

    #[inline(always)]
    fn side_behind(&self, text: &str, at: usize) -> Side {
        if !self.has_sides {
            return Side::Other;
        }
        let (column, _) = if self.manner.is_backward {
            self.columns.after(text, at)
        } else {
            self.columns.before(text, at)
        };
        self.columns.kinds[column].1
    }

    #[inline(always)]
    pub fn start_at(&self, text: &str, at: usize) -> usize {
        self.starts[self.side_behind(text, at) as usize]
    }

    /// For a run that must read something.
    pub fn second_start_at(&mut self, text: &str, at: usize) -> usize {
        self.row(vec![self.nfa.start()], self.side_behind(text, at), false)
    }

    /// Any row but the one that this leads to may be gone afterwards.
    #[inline(always)]
    pub fn transition(
        &mut self,
        row: usize,
        column: usize,
        text: &str,
        at: usize,
        judges: &mut [Judge],
    ) -> u32 {
        match self.table[row + column] {
            known @ ..QUESTION => known,
            _ => self.resolve(row, column, text, at, judges),
        }
    }

    #[inline(never)]
    fn resolve(
        &mut self,
        row: usize,
        column: usize,
        text: &str,
        at: usize,
        judges: &mut [Judge],
    ) -> u32 {
        let (mut entry, mut asked) = (self.table[row + column], None::<(usize, usize)>);
        let (mut known, mut holding) = (0, 0);
        loop {
            if entry == UNKNOWN {
                let generation = self.generation;
                entry = self.work_out(row, column, known, holding, judges);
                match asked {
                    _ if generation != self.generation => {}
                    Some((question, answer)) => self.questions[question].1[answer] = entry,
                    None => self.table[row + column] = entry,
                }
            }
            let Some(question) = entry.checked_sub(QUESTION).map(|it| it as usize) else {
                return entry;
            };
            let (look, next) = self.questions[question];
            let answer = usize::from(ask(judges, look, text, at));
            (known, holding) = (known | 1 << look, holding | (answer as u64) << look);
            (entry, asked) = (next[answer], Some((question, answer)));
        }
    }

    /// A look-around that is not `known` and makes a difference here. What the symbol alone
    /// decides goes into the context.
    fn open_look(
        &mut self,
        states: &[StateId],
        symbol: Option<char>,
        mut known: u64,
        context: &mut Context,
        judges: &[Judge],
    ) -> Option<u8> {
        let nfa = &*self.nfa;
        loop {
            self.scratch.reset_to(states.iter().copied());
            self.scratch.close(nfa, *context);
            self.work += STATE_WORK * self.scratch.members().len();
            let mut edges = self.scratch.members().iter().flat_map(|&it| nfa.outgoing(it));
            let look = edges.find_map(|edge| match edge.label {
                Label::Assertion(Assertion::Look(look)) if known >> look & 1 == 0 => Some(look),
                Label::Assertion(_) | Label::Epsilon | Label::Symbols(_) => None,
            })?;
            let own = &judges[usize::from(look)].look;
            let is_decided = (!own.is_behind && !self.manner.is_backward)
                .then(|| holds_before(own, symbol))
                .flatten();
            let tests =
                nfa.edges().iter().filter(|it| it.label == Label::Assertion(Assertion::Look(look)));
            self.scratch.reset_to(tests.map(|it| it.to));
            self.scratch.close(nfa, Context { looks: u64::MAX, ..*context });
            let reads = |state| {
                nfa.outgoing(state).iter().any(|edge| {
                    edge.label.symbols().zip(symbol).is_some_and(|(set, it)| set.contains(it))
                })
            };
            if is_decided.is_none()
                && self.scratch.members().iter().any(|&it| nfa.is_accepting(it) || reads(it))
            {
                return Some(look);
            }
            known |= 1 << look;
            context.looks |= u64::from(is_decided == Some(true)) << look;
        }
    }

    #[cold]
    fn work_out(
        &mut self,
        row: usize,
        column: usize,
        known: u64,
        holding: u64,
        judges: &[Judge],
    ) -> u32 {
        let Manner { preference, lines, is_backward, restarts } = self.manner;
        let Key { states, last, may_accept } = self.keys[row / self.width()].clone();
        let (symbol, next) = self.columns.kinds[column];
        let symbol = symbol.filter(|_| !(lines == Lines::Separate && next == Side::Border));
        let (before, after) = if is_backward { (next, last) } else { (last, next) };
        let mut context = Context { before, after, looks: holding };
        if !judges.is_empty()
            && let Some(look) = self.open_look(&states, symbol, known, &mut context, judges)
        {
            self.questions.push((look, [UNKNOWN; 2]));
            self.bytes += 12;
            return QUESTION + self.questions.len() as u32 - 1;
        }

        let (nfa, mut accepts, mut targets) = (&*self.nfa, false, Vec::new());
        self.frontier.forget();
        for &state in states.iter() {
            self.frontier.explore(nfa, state, context, |state| {
                self.work += STATE_WORK;
                accepts |= may_accept && nfa.is_accepting(state);
                symbol
                    .into_iter()
                    .for_each(|symbol| nfa.each_move(state, symbol, &mut |to| targets.push(to)));
                if accepts && preference.is_first() {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
            if accepts && preference.is_first() {
                break;
            }
        }
        targets.extend(restarts.then(|| nfa.start()));
        if !preference.is_first() {
            targets.sort_unstable();
        }
        self.scratch.reset_to(targets);
        let targets = self.scratch.members().to_vec();
        if self.bytes > CACHE_BYTES {
            self.empty_cache();
        }
        2 * self.row(targets, next, true) as u32 + u32::from(accepts)
    }

    /// Runs from a place until it is stuck, or `visit` breaks at a place where it accepts.
    pub fn walk(
        &mut self,
        text: &str,
        start: usize,
        judges: &mut [Judge],
        mut visit: impl FnMut(usize) -> ControlFlow<()>,
    ) {
        let (mut row, mut at) = (self.start_at(text, start), start);
        loop {
            let (column, width) = if self.manner.is_backward {
                self.columns.before(text, at)
            } else {
                self.columns.after(text, at)
            };
            let transition = self.transition(row, column, text, at, judges);
            row = transition as usize / 2;
            if transition & 1 == 1 && visit(at).is_break() || row == DEAD || width == 0 {
                break;
            }
            at = if self.manner.is_backward { at - width } else { at + width };
        }
        self.work += 1 + at.abs_diff(start);
    }
}
