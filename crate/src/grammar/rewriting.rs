//! Searches the sentential forms of a grammar of type 0 or 1, the shortest first.
//!
//! In type 1 no form shrinks, so those longer than the word are left out and the search ends. In
//! type 0 it ends only if the forms run out.

use super::{Grammar, SymbolId, chomsky};
use crate::limits::REWRITING_WORK;
use rustc_hash::FxHashSet;
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

/// `production`, applied at symbol `at` of the form before, gives `form`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Rewriting {
    pub production: usize,
    pub at: usize,
    pub form: Vec<usize>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Derived {
    Yes {
        steps: Vec<Rewriting>,
    },
    /// None of the `forms` that could lead to the word does.
    No {
        forms: usize,
    },
    Unknown {
        forms: usize,
    },
}

impl Derived {
    pub fn as_verdict(&self) -> Option<bool> {
        match self {
            Self::Yes { .. } => Some(true),
            Self::No { .. } => Some(false),
            Self::Unknown { .. } => None,
        }
    }
}

/// Visits forms until `is_goal` holds. Those that `is_hopeless` rules out are not followed.
fn search(
    grammar: &Grammar,
    most_work: usize,
    is_hopeless: impl Fn(&[SymbolId]) -> bool,
    mut is_goal: impl FnMut(&[SymbolId]) -> bool,
) -> Derived {
    let start: Rc<[SymbolId]> = [grammar.start].into();
    let mut seen = FxHashSet::from_iter([start.clone()]);
    // Each form with the one it came from, the production and the place.
    let mut forms = vec![(start, 0, 0, 0)];
    // Among forms of one length, those with more terminals are nearer to a word.
    let mut queue = BinaryHeap::from([Reverse((1, 1, 0))]);
    let mut work = 0;
    while let Some(Reverse((_, _, index))) = queue.pop() {
        let form = forms[index].0.clone();
        if is_goal(&form) {
            let way = std::iter::successors(Some(index), |&it| Some(forms[it].1))
                .take_while(|&it| it > 0);
            let mut steps =
                Vec::from_iter(way.map(|it| &forms[it]).map(|&(ref form, _, production, at)| {
                    Rewriting { production, at, form: form.to_vec() }
                }));
            steps.reverse();
            return Derived::Yes { steps };
        }
        for (production, it) in grammar.productions.iter().enumerate() {
            work += 1 + form.len() / 16;
            for (at, _) in form
                .windows(it.left.len())
                .enumerate()
                .filter(|(_, part)| part[0] == it.left[0] && *part == it.left)
            {
                let next: Rc<[SymbolId]> =
                    [&form[..at], &it.right, &form[at + it.left.len()..]].concat().into();
                work += 16 + next.len();
                if work > most_work {
                    return Derived::Unknown { forms: forms.len() };
                } else if !is_hopeless(&next) && seen.insert(next.clone()) {
                    let variables = next.iter().filter(|&&it| grammar.is_variable(it)).count();
                    queue.push(Reverse((next.len(), variables, forms.len())));
                    forms.push((next, index, production, at));
                }
            }
        }
    }
    Derived::No { forms: forms.len() }
}

pub fn derive(grammar: &Grammar, word: &str) -> Derived {
    let word: String =
        word.chars().filter(|it| !(it.is_whitespace() && grammar.skips_spaces())).collect();
    let longest = if chomsky::classify(grammar).0 > 0 { word.chars().count() } else { usize::MAX };
    // A terminal of which no production takes more than it gives cannot outnumber its occurrences.
    let count =
        |symbols: &[SymbolId], terminal| symbols.iter().filter(|&&it| it == terminal).count();
    let lasting = grammar.terminals().take(64).filter(|&(terminal, _)| {
        grammar.productions.iter().all(|it| count(&it.left, terminal) <= count(&it.right, terminal))
    });
    let most =
        Vec::from_iter(lasting.map(|(terminal, text)| (terminal, word.matches(text).count())));
    let is_hopeless = |form: &[SymbolId]| {
        form.len() > longest || most.iter().any(|&(terminal, most)| count(form, terminal) > most)
    };
    let is_word = |form: &[SymbolId]| {
        let mut symbols = form.iter().map(|&it| &grammar.symbols[it]);
        symbols.try_fold(word.as_str(), |rest, it| {
            rest.strip_prefix(&it.name).filter(|_| !it.is_variable)
        }) == Some("")
    };
    search(grammar, REWRITING_WORK, is_hopeless, is_word)
}

/// Up to `count` words, which in type 1 are the shortest, and whether there are no others.
pub fn some_words(grammar: &Grammar, count: usize) -> (Vec<Vec<SymbolId>>, bool) {
    let mut words = Vec::new();
    let collect = |form: &[SymbolId]| {
        words.extend(form.iter().all(|&it| !grammar.is_variable(it)).then(|| form.to_vec()));
        words.len() == count
    };
    let is_all =
        matches!(search(grammar, REWRITING_WORK / 10, |_| false, collect), Derived::No { .. });
    (words, is_all)
}
