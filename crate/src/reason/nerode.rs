//! The Nerode classes of a language: the states of its complete minimal DFA, each called after its
//! first shortest word.

use super::paths::first_nonempty;
use crate::automaton::ShortestWords;
use crate::automaton::{Dfa, Graph, StateId, StateSet, shortest_words};
use crate::error::{Error, Problem, Result};
use crate::format::label;
use serde::Serialize;

/// A class with a longer representative goes by its number.
const LONGEST_NAME: usize = 10;

pub struct NerodeClasses {
    /// Its states are in the order of their representatives.
    pub dfa: Dfa,
    /// A representative is an earlier one and a symbol. That of class 0 is ε.
    parents: Vec<Option<(StateId, char)>>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Separation {
    pub classes: (usize, usize),
    /// The first shortest suffix with which just one of the words is accepted, and whether that is
    /// the first word. None within one class.
    pub suffix: Option<(String, bool)>,
}

impl NerodeClasses {
    pub fn new(minimal: &Dfa) -> Self {
        let order = minimal.classes().in_reading_order();
        let (mut found, mut parents) = (StateSet::new(minimal.state_count()), vec![None]);
        let mut number_of = vec![0; minimal.state_count()];
        found.insert(minimal.start());
        let mut dfa = Dfa::new(minimal.alphabet().clone(), minimal.classes().clone());
        while let Some(&state) = found.members().get(dfa.state_count()) {
            let from = dfa.add_state(minimal.is_accepting(state));
            for &(class, symbol) in &order {
                let Some(to) = minimal.next(state, class) else { continue };
                if found.insert(to) {
                    number_of[to] = parents.len();
                    parents.push(Some((from, symbol)));
                }
                dfa.set(from, class, number_of[to]);
            }
        }
        Self { dfa, parents }
    }

    pub fn parent(&self, class: StateId) -> Option<(StateId, char)> {
        self.parents[class]
    }

    fn symbols_backwards(&self, class: StateId) -> impl Iterator<Item = char> {
        std::iter::successors(self.parents[class], |&(parent, _)| self.parents[parent])
            .map(|it| it.1)
    }

    pub fn representative(&self, class: StateId) -> String {
        self.dfa.alphabet().spell(Vec::from_iter(self.symbols_backwards(class)).into_iter().rev())
    }

    pub fn name(&self, class: StateId) -> String {
        match class {
            0 => "[ε]".into(),
            _ if self.symbols_backwards(class).nth(LONGEST_NAME).is_some() => format!("#{class}"),
            _ => format!(
                "[{}]",
                String::from_iter(self.representative(class).chars().map(label::in_word))
            ),
        }
    }

    pub fn members(&self, class: StateId, count: usize) -> ShortestWords {
        let mut dfa = self.dfa.clone();
        (0..dfa.state_count()).for_each(|state| dfa.set_accepting(state, state == class));
        shortest_words(&dfa.to_nfa(), count)
    }

    fn class_of(&self, word: &str) -> Result<StateId> {
        self.dfa.alphabet().read(word).try_fold(0, |state, (symbol, span)| {
            let to =
                self.dfa.classes().class_of(symbol).and_then(|class| self.dfa.next(state, class));
            to.ok_or_else(|| Error::at(Problem::ForeignSymbol, span, word))
        })
    }

    pub fn separate(&self, first: &str, second: &str) -> Result<Separation> {
        let (dfa, classes) = (&self.dfa, (self.class_of(first)?, self.class_of(second)?));
        let differ = |(p, q)| dfa.is_accepting(p) != dfa.is_accepting(q);
        let next =
            |(p, q), class| dfa.next(p, class).zip(dfa.next(q, class)).filter(|(p, q)| p != q);
        let suffix = if differ(classes) {
            Some(Vec::new())
        } else {
            first_nonempty(dfa, classes, next, differ)?
        };
        let suffix = suffix.map(|symbols| {
            let path = super::Walk::along(dfa, classes.0, &symbols);
            (path.word, dfa.is_accepting(path.states[symbols.len()]))
        });
        Ok(Separation { classes, suffix })
    }
}
