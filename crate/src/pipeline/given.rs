//! An automaton that was not made by one of the pipeline's constructions.

use super::construction::{Construction, Origin};
use super::steps::Step;
use super::{Automaton, Machine};
use crate::automaton::{Dfa, Nfa, StateId};
use crate::error::Result;
use crate::format::manuscript::{Built, Notice, Notices};
use crate::search::scanner::Scanner;
use crate::trace::{Counter, Window};
use rustc_hash::FxHashSet;
use std::sync::Arc;

type Captions = Box<dyn Fn(StateId) -> Option<String> + Send + Sync>;

pub struct Given {
    machine: Owned,
    /// What an accepting state announces, such as its token.
    captions: Captions,
    meanings: Captions,
    /// Without any, the states go by their numbers.
    pub(super) names: Vec<String>,
    notices: Vec<Notice>,
    /// If it is two automata side by side.
    second_start: Option<StateId>,
    /// If it is several automata, each drawn under its title.
    pub sections: Vec<Section>,
}

pub struct Section {
    pub title: String,
    pub states: std::ops::Range<StateId>,
    pub start: StateId,
}

enum Owned {
    Nfa(Arc<Nfa>),
    Dfa(Arc<Dfa>),
}

impl Given {
    pub fn nfa(nfa: Arc<Nfa>) -> Self {
        Self {
            machine: Owned::Nfa(nfa),
            captions: Box::new(|_| None),
            meanings: Box::new(|_| None),
            names: Vec::new(),
            notices: Vec::new(),
            second_start: None,
            sections: Vec::new(),
        }
    }

    pub fn dfa(
        dfa: Arc<Dfa>,
        captions: impl Fn(StateId) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        Self {
            machine: Owned::Dfa(dfa),
            captions: Box::new(captions),
            meanings: Box::new(|_| None),
            names: Vec::new(),
            notices: Vec::new(),
            second_start: None,
            sections: Vec::new(),
        }
    }

    pub fn built(Built { nfa, dfa, names, .. }: Built, notices: Notices) -> Self {
        let unnamed =
            dfa.map_or_else(|| Self::nfa(Arc::new(nfa)), |dfa| Self::dfa(Arc::new(dfa), |_| None));
        Self { notices: notices.0, ..unnamed.named(names) }
    }

    pub fn named(self, names: Vec<String>) -> Self {
        Self { names, ..self }
    }

    pub fn meaning(self, of: impl Fn(StateId) -> Option<String> + Send + Sync + 'static) -> Self {
        Self { meanings: Box::new(of), ..self }
    }

    pub fn with_second_start(self, state: StateId) -> Self {
        Self { second_start: Some(state), ..self }
    }

    pub fn in_sections(self, sections: Vec<Section>) -> Self {
        Self { sections, ..self }
    }

    pub fn scanner(scanner: &Scanner) -> Self {
        let scanner = scanner.clone();
        Self::dfa(scanner.dfa.clone(), move |state| scanner.caption(state))
    }
}

impl Construction for Given {
    fn machine(&self) -> Machine<'_> {
        match &self.machine {
            Owned::Nfa(nfa) => Machine::Nfa(nfa),
            Owned::Dfa(dfa) => Machine::Dfa(dfa),
        }
    }

    fn origin(&self) -> Origin<'_> {
        Origin::Nothing
    }

    fn name(&self, state: StateId) -> String {
        self.names.get(state).cloned().unwrap_or_else(|| state.to_string())
    }

    fn replay(&self, _: &mut Window<Step>) -> Result<()> {
        Ok(())
    }

    fn step_of_state(&self, _: StateId) -> usize {
        0
    }

    fn meaning(&self, state: StateId) -> Option<String> {
        (self.meanings)(state)
    }
}

impl Automaton {
    pub(crate) fn given(given: Given) -> Self {
        Self::new(given, Counter(0))
    }

    /// The same state twice, unless this is two automata side by side.
    pub(crate) fn starts(&self) -> [StateId; 2] {
        let start = self.graph().start();
        [start, self.made_by::<Given>().and_then(|it| it.second_start).unwrap_or(start)]
    }

    pub(super) fn given_notices(&self) -> &[Notice] {
        self.made_by::<Given>().map_or(&[], |it| &it.notices)
    }

    pub(crate) fn caption(&self, state: StateId) -> Option<String> {
        (self.made_by::<Given>()?.captions)(state)
    }
}

/// Gives a prime to each name that has been there before.
pub fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let free = |mut name: String| {
        while !taken.insert(name.clone()) {
            name.push('′');
        }
        name
    };
    names.map(free).collect()
}
