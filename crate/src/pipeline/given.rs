//! An automaton that was not made by one of the pipeline's constructions.

use super::{Automaton, Machine, Made};
use crate::automaton::{Dfa, Nfa, StateId};
use crate::search::scanner::Scanner;
use std::sync::Arc;

type Captions = Box<dyn Fn(StateId) -> Option<String> + Send + Sync>;

pub struct Given {
    machine: Owned,
    /// What an accepting state announces, such as its token.
    captions: Captions,
}

enum Owned {
    Nfa(Arc<Nfa>),
    Dfa(Arc<Dfa>),
}

impl Given {
    pub fn nfa(nfa: Arc<Nfa>) -> Self {
        Self { machine: Owned::Nfa(nfa), captions: Box::new(|_| None) }
    }

    pub fn dfa(
        dfa: Arc<Dfa>,
        captions: impl Fn(StateId) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        Self { machine: Owned::Dfa(dfa), captions: Box::new(captions) }
    }

    pub fn scanner(scanner: &Scanner) -> Self {
        let Scanner { rules, dfa, tokens, .. } = scanner.clone();
        Self::dfa(dfa, move |state| Some(rules[tokens[state]?].name.clone()))
    }

    pub(super) fn machine(&self) -> Machine<'_> {
        match &self.machine {
            Owned::Nfa(nfa) => Machine::Nfa(nfa),
            Owned::Dfa(dfa) => Machine::Dfa(dfa),
        }
    }
}

impl Automaton {
    pub(crate) fn given(given: Given) -> Self {
        Self::new(Made::Given(given), 0)
    }

    pub(super) fn caption(&self, state: StateId) -> Option<String> {
        match &self.0.made {
            Made::Given(given) => (given.captions)(state),
            _ => None,
        }
    }
}
