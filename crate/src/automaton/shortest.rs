//! Lists the shortest words of a language, straight from an NFA: no DFA is needed.

use super::{Graph, Nfa, StateId, StateSet};
use crate::alphabet::{Context, SymbolSet};
use crate::lists::Lists;
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap, VecDeque};

/// Longer words are of no use as examples.
const LONGEST_LISTED: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ShortestWords {
    pub words: Vec<String>,
    /// The length of the next word after these; none if the language has no more.
    pub next: Option<usize>,
}

/// A prefix of some accepted word. The order of the fields is the order of the words.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Prefix {
    /// The length of the shortest accepted word that starts with it.
    length: usize,
    symbols: Vec<(u8, char)>,
    /// The states that its last symbol leads to.
    states: Vec<StateId>,
}

/// Best-first search with exact distances, so every prefix visited leads to a word that is listed.
/// The automaton has no assertions.
pub fn shortest_words(nfa: &Nfa, count: usize) -> ShortestWords {
    let distance = distances_to_accept(nfa);
    let start = |length| Reverse(Prefix { length, symbols: Vec::new(), states: vec![nfa.start()] });
    let mut queue: BinaryHeap<_> = distance[nfa.start()].map(start).into_iter().collect();
    let mut closure = StateSet::new(nfa.state_count());
    let mut words = Vec::new();

    while let Some(Reverse(prefix)) = queue.pop() {
        if words.len() == count || prefix.length > LONGEST_LISTED {
            return ShortestWords { words, next: Some(prefix.length) };
        }
        if prefix.length == prefix.symbols.len() {
            words.push(nfa.alphabet().spell(prefix.symbols.iter().map(|&(_, symbol)| symbol)));
        }
        closure.reset_to(prefix.states);
        closure.close(nfa, Context::IRRELEVANT);

        // Each continuation holds a word, so only the best few can matter.
        let mut remaining_after = BTreeMap::new();
        for edge in closure.members().iter().flat_map(|&state| nfa.outgoing(state)) {
            let (Some(set), Some(remaining)) = (edge.label.symbols(), distance[edge.to]) else {
                continue;
            };
            for symbol in set.samples(count + 1) {
                let least =
                    remaining_after.entry(SymbolSet::readability(symbol)).or_insert(remaining);
                *least = remaining.min(*least);
            }
        }
        let mut best: Vec<_> = remaining_after.into_iter().collect();
        best.sort_by_key(|&(_, remaining)| remaining);
        for (symbol, remaining) in best.into_iter().take(count + 1) {
            let mut states = Vec::new();
            for &state in closure.members() {
                nfa.each_move(state, symbol.1, &mut |to| states.push(to));
            }
            let symbols = [prefix.symbols.as_slice(), &[symbol]].concat();
            queue.push(Reverse(Prefix { length: symbols.len() + remaining, symbols, states }));
        }
    }
    ShortestWords { words, next: None }
}

/// The fewest symbols that lead from each state to an accepting one: a search backwards in which
/// an ε-edge costs nothing.
pub fn distances_to_accept(nfa: &Nfa) -> Vec<Option<usize>> {
    let usable =
        nfa.edges().iter().filter(|edge| !edge.label.symbols().is_some_and(SymbolSet::is_empty));
    let incoming = Lists::grouped(
        nfa.state_count(),
        usable.map(|edge| (edge.to, (edge.from, edge.label.symbols().is_some()))),
    );
    let mut distance = vec![None; nfa.state_count()];
    let accepting = (0..nfa.state_count()).filter(|&state| nfa.is_accepting(state));
    let mut queue: VecDeque<_> = accepting.map(|state| (state, 0)).collect();
    while let Some((state, symbols)) = queue.pop_front() {
        if distance[state].is_some() {
            continue;
        }
        distance[state] = Some(symbols);
        for &(from, reads) in &incoming[state] {
            if reads {
                queue.push_back((from, symbols + 1));
            } else {
                queue.push_front((from, symbols));
            }
        }
    }
    distance
}
