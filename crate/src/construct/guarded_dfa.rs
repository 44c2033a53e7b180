//! The smallest automaton for an NFA whose assertions stay on its edges.
//!
//! Determinizing and minimizing may treat each assertion as one more letter, beyond Unicode: the
//! same sequences of symbols and assertions lead to acceptance before and after.

use super::determinize::determinize;
use super::minimize::{Minimization, complete, minimize};
use crate::alphabet::{Alphabet, SymbolSet};
use crate::automaton::{Dfa, Graph, Label, Nfa};
use crate::error::Result;
use crate::limits::Budget;
use crate::trace::Counter;
use std::sync::Arc;

fn letter(index: usize) -> SymbolSet {
    let code = char::MAX as u32 + 1 + index as u32;
    SymbolSet::from_ranges([(code, code)])
}

pub fn minimal(dfa: &Dfa, budget: Budget) -> Result<Nfa> {
    Ok(minimize(&complete(dfa), Minimization::Hopcroft, false, budget, &mut Counter::default())?
        .dfa
        .to_nfa())
}

pub fn guarded_dfa(nfa: &Nfa, budget: Budget) -> Result<Nfa> {
    let (assertions, alphabet) = (nfa.assertions(), nfa.alphabet());
    let letters = Vec::from_iter((0..assertions.len()).map(letter));
    let symbols = SymbolSet::union_of(&letters).union(&alphabet.symbols);
    let spelled =
        nfa.relabelled(
            Arc::new(Alphabet { symbols, ..Alphabet::default() }),
            |label| match label {
                Label::Assertion(it) => {
                    vec![Label::Symbols(letter(assertions.partition_point(|other| other < it)))]
                }
                Label::Epsilon | Label::Symbols(_) => vec![label.clone()],
            },
        );
    let dfa = determinize(&spelled, false, budget, &mut Counter::default())?.dfa;
    let guarded = minimal(&dfa, budget)?.relabelled(alphabet.clone(), |label| {
        let set = label.symbols().cloned().unwrap_or_default();
        let tested =
            assertions.iter().zip(&letters).filter(|it| !set.intersection(it.1).is_empty());
        let symbols = Some(set.intersection(&alphabet.symbols)).filter(|it| !it.is_empty());
        tested.map(|it| Label::Assertion(*it.0)).chain(symbols.map(Label::Symbols)).collect()
    });
    Ok(guarded.with_looks(nfa.looks().into()))
}
