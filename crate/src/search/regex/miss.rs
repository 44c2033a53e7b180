//! Why a line has no match: how far the attempt came that read the most, and what it needed there.

use super::frontier::Frontier;
use super::matcher::Matcher;
use super::oracle::{Judge, holding};
use crate::alphabet::{Assertion, Context, SymbolSet};
use crate::automaton::{Graph, Label, StateId};
use crate::regex::Preference;
use std::ops::{ControlFlow, Range};

#[derive(Default)]
pub struct Miss {
    pub read: Range<usize>,
    pub expected: SymbolSet,
    /// Those that stood in its way.
    pub failing: Vec<Assertion>,
}

/// Attempts begin within `line`, and are followed no further.
pub fn best_attempt(
    matcher: &Matcher,
    judges: &mut [Judge],
    text: &str,
    line: Range<usize>,
) -> Miss {
    let (nfa, mut frontier) = (&*matcher.nfa, Frontier::new(&matcher.nfa, Preference::Longest));
    let (mut arrived, mut best) = (Vec::<(StateId, usize)>::new(), None::<(usize, Miss)>);
    let places = text[line.clone()].char_indices().map(|(at, it)| (line.start + at, Some(it)));
    for (index, (at, symbol)) in places.chain([(line.end, None)]).enumerate() {
        let context = Context {
            looks: holding(judges, text, at),
            ..matcher.rules.lines.context_at(text, at, &nfa.alphabet().word)
        };
        let mut threads = Vec::new();
        frontier.forget();
        for (state, start) in arrived.drain(..).chain([(nfa.start(), index)]) {
            frontier.explore(nfa, state, context, |state| {
                threads.push((state, start));
                ControlFlow::Continue(())
            });
        }
        let earliest = threads[0].1;
        if best.as_ref().is_none_or(|it| index - earliest > it.0) {
            let edges =
                threads.iter().filter(|it| it.1 == earliest).flat_map(|it| nfa.outgoing(it.0));
            let failing = edges.clone().filter_map(|edge| match edge.label {
                Label::Assertion(it) => (!it.holds(context)).then_some(it),
                Label::Epsilon | Label::Symbols(_) => None,
            });
            let mut failing = Vec::from_iter(failing);
            failing.sort_unstable();
            failing.dedup();
            let expected = SymbolSet::union_of(edges.filter_map(|it| it.label.symbols()));
            best = Some((index - earliest, Miss { read: at..at, expected, failing }));
        }
        for (&(state, start), symbol) in threads.iter().zip(symbol.into_iter().cycle()) {
            nfa.each_move(state, symbol, &mut |to| arrived.push((to, start)));
        }
    }
    let (length, miss) = best.unwrap_or_default();
    let start = text[..miss.read.end]
        .char_indices()
        .rev()
        .take(length)
        .last()
        .map_or(miss.read.end, |it| it.0);
    Miss { read: start..miss.read.end, ..miss }
}
