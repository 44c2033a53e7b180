//! A pass's state after a symbol, as a step.

use super::{Found, Pass, Thread};
use crate::automaton::{Graph, Label, StateId};
use crate::search::regex::step::{Attempt, Fate, SearchStep};
use crate::span::{Offset, Span};

impl SearchStep {
    pub(super) fn of(
        pass: &Pass,
        from: Offset,
        symbol: Option<char>,
        found: Found,
        most: usize,
    ) -> Self {
        let nfa = &pass.matcher.nfa;
        let span = from.to(pass.progress.offset);
        let attempts = symbol.iter().flat_map(|&symbol| {
            let groups = pass.previous.chunk_by(|a, b| a.start == b.start).take(most);
            groups.map(move |threads| Attempt::of(pass, threads, symbol, span, found))
        });
        let can_read = |thread: &Thread| {
            nfa.outgoing(thread.state).iter().any(|edge| edge.label.symbols().is_some())
        };
        Self {
            symbol,
            span,
            ends_line: symbol.is_some_and(|symbol| pass.ends_attempts(symbol)),
            attempts: attempts.collect(),
            found: found.ending_here,
            open_from: pass
                .progress
                .threads
                .iter()
                .find(|thread| can_read(thread))
                .map(|it| it.start),
            found_empty: found.empty,
        }
    }
}

impl Attempt {
    fn of(pass: &Pass, threads: &[Thread], symbol: char, read: Span, found: Found) -> Self {
        let graph: &dyn Graph = &*pass.matcher.nfa;
        let start = threads[0].start;
        let (from, to) = (states_of(threads, start), states_of(&pass.progress.threads, start));
        let mut arrows = Vec::new();
        for &state in from.iter().filter(|_| !pass.ends_attempts(symbol)) {
            graph.each_move(state, symbol, &mut |to| arrows.push((state, to)));
        }
        let fate = match found.ending_here.map(|span| span.start) {
            _ if arrows.is_empty() => Fate::Stuck,
            Some(winner) if winner == start => Fate::Accepts,
            Some(winner) if winner < start => Fate::Overruled,
            _ if to.is_empty() => Fate::Joins,
            _ => Fate::Continues,
        };
        if start == read.start {
            arrows.extend(graph.spontaneous_arrows(&from, pass.context_at(read.start)));
        }
        arrows.extend(graph.spontaneous_arrows(&to, pass.context_at(read.end)));
        let mut edges = from.iter().flat_map(|&state| graph.spontaneous_candidates(state));
        let blocked = edges.find_map(|edge| match edge.label {
            Label::Assertion(it) if !it.holds(pass.context_at(read.start)) => {
                Some((it.notation(graph.alphabet()).into(), (edge.from, edge.to)))
            }
            _ => None,
        });
        Self { start, from, to, arrows, fate, blocked }
    }
}

fn states_of(threads: &[Thread], start: Offset) -> Vec<StateId> {
    let mut states: Vec<_> =
        threads.iter().filter(|thread| thread.start == start).map(|thread| thread.state).collect();
    states.sort_unstable();
    states.dedup();
    states
}
