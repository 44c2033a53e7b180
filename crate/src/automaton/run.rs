//! Runs a word on any automaton, by following the set of states that it can be in.

use super::{Arrow, Graph, StateId, StateSet};
use crate::span::Span;
use crate::trace::Recorder;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Verdict {
    /// The word ends in these accepting states.
    Accepted { states: Vec<usize> },
    /// The word ends in these states, and none of them accepts.
    EndsIn { states: Vec<usize> },
    /// None of these states has an edge for the symbol, which is the word's `position`-th from 0.
    Stuck { states: Vec<usize>, symbol: char, position: usize, span: Span },
    /// The symbol is not in Σ.
    Foreign { states: Vec<usize>, symbol: char, position: usize, span: Span },
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum RunStep {
    Begin {
        states: Vec<usize>,
        arrows: Vec<Arrow>,
    },
    /// The symbol leads from `from` to `moved`, whose ε-closure is `states`.
    Read {
        symbol: char,
        span: Span,
        from: Vec<usize>,
        moved: Vec<usize>,
        states: Vec<usize>,
        arrows: Vec<Arrow>,
    },
    End {
        verdict: Verdict,
    },
}

pub fn run(graph: &dyn Graph, word: &str, recorder: &mut impl Recorder<RunStep>) -> Verdict {
    let verdict = read_word(graph, word, recorder);
    recorder.record(|| RunStep::End { verdict: verdict.clone() });
    verdict
}

fn read_word(graph: &dyn Graph, word: &str, recorder: &mut impl Recorder<RunStep>) -> Verdict {
    let alphabet = graph.alphabet();
    let contexts =
        super::look::contexts(graph, &Vec::from_iter(alphabet.read(word).map(|it| it.0)));
    let mut context = contexts[0];
    let mut current = StateSet::new(graph.state_count());
    let mut next = current.clone();
    current.insert(graph.start());
    current.close(graph, context);
    recorder.record(|| {
        let states = current.sorted().to_vec();
        RunStep::Begin { arrows: graph.spontaneous_arrows(&states, context), states }
    });

    let mut arrows: Vec<Arrow> = Vec::new();
    for (position, (symbol, span)) in alphabet.read(word).enumerate() {
        arrows.clear();
        for &from in current.members() {
            graph.each_move(from, symbol, &mut |to| arrows.push((from, to)));
        }
        if arrows.is_empty() {
            let states = current.sorted().to_vec();
            return match alphabet.symbols.contains(symbol) {
                true => Verdict::Stuck { states, symbol, position, span },
                false => Verdict::Foreign { states, symbol, position, span },
            };
        }
        context = contexts[position + 1];
        next.reset_to(arrows.iter().map(|&(_, to)| to));
        let moved_count = next.members().len();
        next.close(graph, context);
        recorder.record(|| {
            let mut moved = next.members()[..moved_count].to_vec();
            moved.sort_unstable();
            let states = next.sorted().to_vec();
            let arrows = [arrows.clone(), graph.spontaneous_arrows(&states, context)].concat();
            RunStep::Read { symbol, span, from: current.sorted().to_vec(), moved, states, arrows }
        });
        std::mem::swap(&mut current, &mut next);
    }

    let (accepting, others): (Vec<StateId>, _) =
        current.sorted().iter().partition(|&&state| graph.is_accepting(state));
    match accepting.is_empty() {
        true => Verdict::EndsIn { states: others },
        false => Verdict::Accepted { states: accepting },
    }
}

/// A class with more members, as `.` or `\w`, was not written for any one of them.
const LARGEST_NAMING: usize = 5000;

/// A lone ε or λ is the empty word, unless the automaton names that letter as a symbol.
pub fn typed_word<'a>(nfa: &super::Nfa, typed: &'a str) -> &'a str {
    let Ok(letter @ ('ε' | 'ϵ' | 'λ')) = typed.trim().parse() else { return typed };
    let sets = nfa.edges().iter().filter_map(|it| it.label.symbols());
    let is_named = sets
        .chain([&nfa.alphabet().symbols])
        .any(|it| it.contains(letter) && it.len() <= LARGEST_NAMING);
    if is_named { typed } else { "" }
}
