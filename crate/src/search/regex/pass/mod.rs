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

mod report;

use super::frontier::Frontier;
use super::matcher::Matcher;
use super::oracle::{Judge, holding};
use super::step::SearchStep;
use crate::alphabet::Context;
use crate::automaton::{Graph, StateId};
use crate::regex::{EmptyMatch, Lines};
use crate::search::{Hits, Scan, Text};
use crate::span::{Offset, Span};
use crate::trace::Recorder;
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

/// A state that the attempt from `start` is in.
#[derive(Clone, Copy, Debug)]
pub struct Thread {
    pub state: StateId,
    pub start: Offset,
    /// Whether it ranks below an empty match at its start, and so would come after that.
    is_retry: bool,
}

/// All that a search needs to go on from some place.
#[derive(Clone, Default)]
pub struct Progress {
    /// Shared by all that come from one, since they are about the same text.
    judges: Rc<RefCell<Vec<Judge>>>,
    /// Step 0 begins the search, and step i reads the i-th character.
    has_begun: bool,
    pub offset: Offset,
    /// In order of preference, so earlier attempts come first.
    pub threads: Vec<Thread>,
}

impl Progress {
    /// That of a search of the same text which begins further on.
    pub fn beginning_at(&self, offset: Offset) -> Self {
        Self { judges: self.judges.clone(), offset, ..Self::default() }
    }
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
    pub progress: &'a mut Progress,
    /// Final once the text has been read.
    hits: &'a mut Hits,
    /// The threads before the last symbol.
    pub previous: Vec<Thread>,
    arrived: Vec<Thread>,
    frontier: Frontier,
}

impl Scan for Matcher {
    type Progress = Progress;
    type Step = SearchStep;

    fn run(
        &self,
        text: &Text,
        progress: &mut Progress,
        steps: usize,
        hits: &mut Hits,
        recorder: &mut impl Recorder<SearchStep>,
    ) {
        let frontier = Frontier::new(&self.nfa, self.rules.preference);
        if progress.judges.borrow().is_empty() {
            progress.judges.replace(self.judges());
        }
        let mut pass = Pass {
            matcher: self,
            text: text.as_str(),
            progress,
            hits,
            previous: Vec::new(),
            arrived: Vec::new(),
            frontier,
        };
        let end = recorder.position().saturating_add(steps);
        while recorder.position() < end {
            let most = recorder.unwatched().min(end - recorder.position() - 1);
            recorder.pass_over(pass.skip_idle(most));
            if !pass.step(recorder) {
                return;
            }
        }
    }

    fn position(progress: &Progress) -> usize {
        progress.offset.byte as usize
    }

    fn weight(progress: &Progress) -> usize {
        progress.threads.len()
    }
}

impl Pass<'_> {
    /// While no attempt is under way, passes over characters that cannot start one, and tells how
    /// many.
    fn skip_idle(&mut self, most: usize) -> usize {
        let Progress { has_begun, offset, threads, .. } = &mut *self.progress;
        let is_idle = *has_begun && threads.first().is_none_or(|thread| thread.start == *offset);
        let Some(first_bytes) = self.matcher.first_bytes.as_ref().filter(|_| is_idle) else {
            return 0;
        };
        let rest = self.text[offset.byte as usize..].char_indices();
        let bytes = &self.text.as_bytes()[offset.byte as usize..];
        let mut skipped = 0;
        for (_, symbol) in
            rest.take_while(|&(at, _)| !first_bytes[usize::from(bytes[at])]).take(most)
        {
            *offset = offset.after(symbol);
            skipped += 1;
        }
        if skipped > 0 {
            threads.clear();
            self.arrived.clear();
            self.settle();
        }
        skipped
    }

    /// Takes one step. False at the end of the text.
    fn step(&mut self, recorder: &mut impl Recorder<SearchStep>) -> bool {
        let from = self.progress.offset;
        let mut symbol = None;
        if self.progress.has_begun {
            symbol = self.text[from.byte as usize..].chars().next();
            let Some(symbol) = symbol else { return false };
            self.read(symbol);
        }
        let found = self.settle();
        self.progress.has_begun = true;
        let most = recorder.most_listed();
        recorder.record(|| SearchStep::of(self, from, symbol, found, most));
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
        for &thread in &self.previous {
            self.matcher.nfa.each_move(thread.state, symbol, &mut |state| {
                self.arrived.push(Thread { state, ..thread })
            });
        }
    }

    /// Follows the spontaneous edges, notes what accepts, and begins the next attempt.
    fn settle(&mut self) -> Found {
        let here = self.progress.offset;
        let context = self.context_at(here);
        let (mut found, mut is_retry) = (Found::default(), false);
        self.frontier.forget();
        for index in 0..self.arrived.len() {
            let thread = self.arrived[index];
            if found.ending_here.is_some_and(|span| {
                self.matcher.rules.preference.is_first() || span.start != thread.start
            }) {
                break;
            }
            if self.expand(thread, context) {
                found.ending_here = Some(thread.start.to(here));
                is_retry = thread.is_retry;
            }
        }
        if let Some(span) = found.ending_here {
            self.note(span, is_retry);
            // The new attempt must find its own way to acceptance.
            self.frontier.forget();
        }

        if self.matcher.rules.lines.has_place(self.text, here.byte as usize)
            && self.expand(
                Thread { state: self.matcher.nfa.start(), start: here, is_retry: false },
                context,
            )
        {
            found.empty = found.ending_here.is_none()
                || self.matcher.rules.empty_match != EmptyMatch::NotAfterMatch;
            if found.empty {
                self.note(here.to(here), false);
            }
        }
        found
    }

    /// Adds a thread with its closure, and tells whether it accepts.
    fn expand(&mut self, thread: Thread, context: Context) -> bool {
        let Matcher { nfa, rules, .. } = self.matcher;
        let retries =
            rules.empty_match == EmptyMatch::AndRetry && thread.start == self.progress.offset;
        let mut accepts = false;
        self.frontier.explore(nfa, thread.state, context, |state| {
            let is_retry = thread.is_retry || accepts && rules.preference.is_first();
            self.progress.threads.push(Thread { state, is_retry, ..thread });
            accepts |= nfa.is_accepting(state);
            if accepts && rules.preference.is_first() && !retries {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        accepts
    }

    fn note(&mut self, span: Span, keeps_empty: bool) {
        let start = span.start.byte;
        while self
            .hits
            .items
            .pop_if(|last| last.start >= start && !(keeps_empty && last.end == start))
            .is_some()
        {}
        self.hits.push(start, span.end.byte, 0);
    }

    pub fn ends_attempts(&self, symbol: char) -> bool {
        self.matcher.rules.lines == Lines::Separate && Lines::Separate.is_break(symbol)
    }

    pub fn context_at(&self, offset: Offset) -> Context {
        let (at, word) = (offset.byte as usize, &self.matcher.nfa.alphabet().word);
        let looks = holding(&mut self.progress.judges.borrow_mut(), self.text, at);
        Context { looks, ..self.matcher.rules.lines.context_at(self.text, at, word) }
    }
}
