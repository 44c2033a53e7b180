//! Finds all matches of a regex in one pass, without ever going back in the text.
//!
//! At every place a new *attempt* begins in the start state, and all attempts read each symbol
//! together. Three rules keep that linear and right:
//!
//! - Where two attempts reach the same state, only the earlier goes on. They have the same future,
//!   and the earlier would win. So there are never more threads than states.
//! - An attempt that accepts is noted as a match at once, and the attempts that began inside that
//!   match are dropped.
//! - It goes on, though, since it may accept again further on. Its match then replaces all those
//!   noted from its start onwards.
//!
//! Starting afresh after each match instead would be quadratic, as for `a*b|a` in a run of `a`.

use super::frontier::Frontier;
use super::matcher::Matcher;
use super::step::SearchStep;
use crate::alphabet::{Context, Side, unicode::JS_LINE_TERMINATORS};
use crate::automaton::{Graph, StateId};
use crate::span::{Offset, Span};
use crate::trace::Recorder;
use std::ops::ControlFlow;

/// A state that the attempt from `start` is in.
#[derive(Clone, Copy, Debug)]
pub struct Thread {
    pub state: StateId,
    pub start: Offset,
}

/// All that a search needs to go on from some place.
#[derive(Clone, Debug, Default)]
pub struct Progress {
    /// Step 0 begins the search, and step i reads the i-th character.
    pub steps_done: usize,
    pub offset: Offset,
    /// In order of preference, so earlier attempts come first.
    pub threads: Vec<Thread>,
}

/// What was accepted at one place.
#[derive(Clone, Copy, Default)]
pub struct Found {
    pub ending_here: Option<Span>,
    pub empty: bool,
}

pub struct Pass<'a> {
    pub matcher: &'a Matcher,
    text: &'a str,
    pub progress: Progress,
    /// Final once the text has been read.
    pub matches: Vec<Span>,
    /// The threads before the last symbol.
    pub previous: Vec<Thread>,
    arrived: Vec<Thread>,
    frontier: Frontier,
}

impl<'a> Pass<'a> {
    pub fn resume(matcher: &'a Matcher, text: &'a str, progress: Progress) -> Self {
        let frontier = Frontier::new(&matcher.nfa, matcher.prefers_first);
        Self {
            matcher,
            text,
            progress,
            matches: Vec::new(),
            previous: Vec::new(),
            arrived: Vec::new(),
            frontier,
        }
    }

    /// Takes one step. False at the end of the text.
    pub fn step(&mut self, recorder: &mut impl Recorder<SearchStep>) -> bool {
        let from = self.progress.offset;
        let mut symbol = None;
        if self.progress.steps_done > 0 {
            symbol = self.neighbours(from).1;
            let Some(symbol) = symbol else { return false };
            self.read(symbol);
        }
        let found = self.settle();
        self.progress.steps_done += 1;
        recorder.record(|| SearchStep::of(self, from, symbol, found));
        true
    }

    fn read(&mut self, symbol: char) {
        std::mem::swap(&mut self.previous, &mut self.progress.threads);
        self.progress.threads.clear();
        self.progress.offset = self.progress.offset.after(symbol);
        self.arrived.clear();
        if self.ends_attempts(symbol) {
            return;
        }
        for &Thread { state, start } in &self.previous {
            self.matcher
                .nfa
                .each_move(state, symbol, &mut |state| self.arrived.push(Thread { state, start }));
        }
    }

    /// Follows the spontaneous edges, notes what accepts, and begins the next attempt.
    fn settle(&mut self) -> Found {
        let here = self.progress.offset;
        let context = self.context_at(here);
        let mut found = Found::default();
        self.frontier.forget();
        for index in 0..self.arrived.len() {
            let thread = self.arrived[index];
            if found
                .ending_here
                .is_some_and(|span| self.matcher.prefers_first || span.start != thread.start)
            {
                break;
            }
            if self.expand(thread, context) {
                found.ending_here = Some(thread.start.to(here));
            }
        }
        if let Some(span) = found.ending_here {
            self.note(span);
            // The new attempt must find its own way to acceptance.
            self.frontier.forget();
        }

        if self.is_place(here)
            && self.expand(Thread { state: self.matcher.nfa.start(), start: here }, context)
        {
            // sed takes no empty match right after another match; JavaScript does.
            found.empty = found.ending_here.is_none() || !self.matcher.by_line;
            if found.empty {
                self.note(here.to(here));
            }
        }
        found
    }

    /// Adds a thread with its closure, and tells whether it accepts.
    fn expand(&mut self, Thread { state, start }: Thread, context: Context) -> bool {
        let Matcher { nfa, prefers_first, .. } = self.matcher;
        let mut accepts = false;
        self.frontier.explore(nfa, state, context, |state| {
            self.progress.threads.push(Thread { state, start });
            accepts |= nfa.is_accepting(state);
            if accepts && *prefers_first {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        accepts
    }

    fn note(&mut self, span: Span) {
        while self.matches.pop_if(|last| last.start >= span.start).is_some() {}
        self.matches.push(span);
    }

    fn neighbours(&self, offset: Offset) -> (Option<char>, Option<char>) {
        let (read, unread) = self.text.split_at(offset.byte as usize);
        (read.chars().next_back(), unread.chars().next())
    }

    fn is_line_break(&self, symbol: char) -> bool {
        matches!(symbol, '\n' | '\r')
            || !self.matcher.by_line && JS_LINE_TERMINATORS.contains(&symbol)
    }

    pub fn ends_attempts(&self, symbol: char) -> bool {
        self.matcher.by_line && self.is_line_break(symbol)
    }

    /// For grep there is no place inside a CRLF, and no line after the last line break.
    fn is_place(&self, offset: Offset) -> bool {
        !self.matcher.by_line
            || !matches!(
                self.neighbours(offset),
                (Some('\r'), Some('\n')) | (None | Some('\n' | '\r'), None)
            )
    }

    pub fn context_at(&self, offset: Offset) -> Context {
        let word = &self.matcher.nfa.alphabet().word;
        let side = |symbol: Option<char>| {
            Side::of(symbol.filter(|&symbol| !self.is_line_break(symbol)), word)
        };
        let (before, after) = self.neighbours(offset);
        Context { before: side(before), after: side(after) }
    }
}
