//! Counts the words of a complete DFA's language, exactly. A word is a path, and an edge counts
//! once for each of its symbols.

use super::decide::{Outcome, Question, depth_first_search, useful_states};
use super::paths::Walk;
use crate::automaton::{Dfa, Graph};
use crate::error::Result;
use crate::limits::Budget;
use crate::trace::Counter;
use num_bigint::BigUint;
use serde::Serialize;

/// In additions of machine words: about a second.
const MOST_WORK: u64 = 30_000_000;

fn class_sizes(dfa: &Dfa) -> Vec<u32> {
    dfa.classes().all().map(|set| set.len() as u32).collect()
}

/// The number of words of each length from 0 to `longest`, or as far as is quickly done.
pub fn count_by_length(dfa: &Dfa, longest: usize) -> Vec<BigUint> {
    let (sizes, useful) = (class_sizes(dfa), useful_states(dfa));
    let mut paths_to = vec![BigUint::ZERO; dfa.state_count()];
    paths_to[dfa.start()] = 1u32.into();
    let (mut counts, mut work) = (Vec::new(), 0);
    while counts.len() <= longest && work < MOST_WORK {
        let mut longer = vec![BigUint::ZERO; dfa.state_count()];
        let mut accepted = BigUint::ZERO;
        work += dfa.state_count() as u64;
        for (state, paths) in paths_to.iter().enumerate().filter(|it| *it.1 != BigUint::ZERO) {
            if dfa.is_accepting(state) {
                accepted += paths;
            }
            for (class, to) in dfa.row(state).filter(|&(_, to)| useful.contains(to)) {
                longer[to] += paths * sizes[class];
                work += 10 + paths.bits() / 64;
            }
        }
        counts.push(accepted);
        paths_to = longer;
    }
    counts
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Extent {
    /// In decimal digits.
    pub size: String,
    /// The first of the longest words, if there is any word.
    pub longest: Option<Walk>,
}

/// None for an infinite language.
pub fn extent(dfa: &Dfa) -> Result<Option<Extent>> {
    let Outcome::Exhausted(last_first) =
        depth_first_search(dfa, Question::Finite, &mut Counter::default())
    else {
        return Ok(None);
    };
    let (sizes, order) = (class_sizes(dfa), dfa.classes().in_reading_order());
    let mut words_from = vec![BigUint::ZERO; dfa.state_count()];
    // None where nothing is accepted.
    let mut longest_from = vec![None; dfa.state_count()];
    let mut bytes = 0;
    for state in last_first {
        let mut words = BigUint::from(dfa.is_accepting(state));
        let mut longest = dfa.is_accepting(state).then_some(0);
        for (class, to) in dfa.row(state) {
            words += &words_from[to] * sizes[class];
            longest = longest.max(longest_from[to].map(|length: usize| length + 1));
        }
        bytes += words.bits() as usize / 8;
        Budget::FULL.check_bytes(bytes)?;
        (words_from[state], longest_from[state]) = (words, longest);
    }

    let longest = longest_from[dfa.start()].map(|length| {
        let mut state = dfa.start();
        let symbols = (0..length).rev().filter_map(|left| {
            let mut moves =
                order.iter().filter_map(|&(class, symbol)| Some((dfa.next(state, class)?, symbol)));
            let (to, symbol) = moves.find(|&(to, _)| longest_from[to] == Some(left))?;
            state = to;
            Some(symbol)
        });
        Walk::along(dfa, dfa.start(), &Vec::from_iter(symbols))
    });
    Ok(Some(Extent { size: words_from[dfa.start()].to_string(), longest }))
}
