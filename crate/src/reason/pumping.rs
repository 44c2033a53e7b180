//! The pumping lemma at work: an accepted word, split at the first state that its run repeats.

use super::paths::Walk;
use crate::automaton::{Dfa, Graph, Verdict, run};
use crate::trace::Counter;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Pumping {
    Rejected,
    /// The word is shorter than the number of states, and passes none twice.
    NoRepeat,
    /// The parts x, y and z, and the name of each symbol in the word.
    Split {
        parts: Vec<Walk>,
        symbols: Vec<String>,
    },
}

pub fn split(dfa: &Dfa, word: &str) -> Pumping {
    if !matches!(run(dfa, word, &mut Counter::default()), Verdict::Accepted { .. }) {
        return Pumping::Rejected;
    }
    let symbols = Vec::from_iter(dfa.alphabet().read(word).map(|(symbol, _)| symbol));
    let states = Walk::along(dfa, dfa.start(), &symbols).states;
    let mut first_at = vec![None; dfa.state_count()];
    let repeat = (0..states.len()).find_map(|at| Some((first_at[states[at]].replace(at)?, at)));
    let Some((start, end)) = repeat else { return Pumping::NoRepeat };
    let parts = [0..start, start..end, end..symbols.len()]
        .map(|part| Walk::along(dfa, states[part.start], &symbols[part]));
    Pumping::Split {
        parts: parts.into(),
        symbols: symbols.iter().map(|&it| dfa.alphabet().spell([it])).collect(),
    }
}
