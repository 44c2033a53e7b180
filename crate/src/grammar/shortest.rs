//! The shortest words of a grammar.
//!
//! For a context-free one, each variable keeps its first few words until none changes. That is
//! enough, since a first word of a concatenation is made of first words of its parts.

use super::{Grammar, SymbolId, rewriting};
use serde::Serialize;

/// Longer words are of no use as examples.
const LONGEST: usize = 200;
/// In symbols copied.
const MOST_WORK: usize = 20_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct GrammarWords {
    pub words: Vec<String>,
    /// Whether the language has no other word.
    pub is_all: bool,
    /// Whether no word left out is shorter.
    pub are_shortest: bool,
}

pub fn shortest_words(grammar: &Grammar, count: usize) -> GrammarWords {
    let name = |&symbol: &SymbolId| &grammar.symbols[symbol].name;
    let keep_first = |words: &mut Vec<Vec<SymbolId>>| {
        words.sort_by(|a, b| {
            a.len().cmp(&b.len()).then_with(|| a.iter().map(name).cmp(b.iter().map(name)))
        });
        words.dedup();
        words.truncate(count + 1);
    };
    let (mut words, is_all, are_shortest) = if grammar.is_context_free() {
        fixed_point(grammar, &keep_first)
    } else {
        let (words, is_all) = rewriting::some_words(grammar, count + 1);
        (words, is_all, is_all || grammar.chomsky_type() == 1)
    };
    keep_first(&mut words);
    let is_all = is_all && words.len() <= count;
    GrammarWords {
        words: words.iter().take(count).map(|word| grammar.spell(word)).collect(),
        is_all,
        are_shortest,
    }
}

/// The start's words, whether none was too long, and whether the fixed point was reached.
fn fixed_point(
    grammar: &Grammar,
    keep_first: &dyn Fn(&mut Vec<Vec<SymbolId>>),
) -> (Vec<Vec<SymbolId>>, bool, bool) {
    let mut words_of = vec![Vec::new(); grammar.symbols.len()];
    grammar.terminals().for_each(|(terminal, _)| words_of[terminal].push(vec![terminal]));
    let (mut has_changed, mut is_all, mut work) = (true, true, 0);
    while std::mem::take(&mut has_changed) {
        // Variables are mostly used before they are defined.
        for production in grammar.productions.iter().rev() {
            let mut words = vec![Vec::new()];
            for &symbol in &production.right {
                let pairs = words.iter().flat_map(|start: &Vec<SymbolId>| {
                    words_of[symbol]
                        .iter()
                        .map(move |end: &Vec<SymbolId>| [&start[..], end].concat())
                });
                words = pairs.collect();
                work += words.iter().map(|it| 20 + it.len()).sum::<usize>() + 1;
                is_all &= words.iter().all(|it| it.len() <= LONGEST);
                words.retain(|it| it.len() <= LONGEST);
                keep_first(&mut words);
            }
            if work > MOST_WORK {
                return (words_of.swap_remove(grammar.start), false, false);
            }
            let known = &mut words_of[production.left[0]];
            words.extend(known.iter().cloned());
            keep_first(&mut words);
            has_changed |= words != *known;
            *known = words;
        }
    }
    (words_of.swap_remove(grammar.start), is_all, true)
}
