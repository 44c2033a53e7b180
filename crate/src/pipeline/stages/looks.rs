//! An NFA without look-around. A state's name lists where the pattern's automaton and those of
//! its look-arounds are: `5·a0·¬b1`.

use super::prelude::*;
use crate::automaton::{Edge, Nfa};
use crate::construct::look_product::{Duty, LookProduct, look_product};
use crate::pipeline::Given;
use crate::pipeline::construction::letters;
use crate::pipeline::given::{Section, distinct};
use std::collections::BTreeMap;

pub struct Resolved {
    source: Automaton,
    /// The source and the automata of its look-arounds, side by side.
    company: Automaton,
    /// Where the states of each look-around begin there.
    pub firsts: BTreeMap<usize, StateId>,
    names: Vec<String>,
    product: LookProduct,
}

pub fn make(source: &Automaton) -> Result<Automaton> {
    let (own, mut steps) = (source.nfa(), Counter::default());
    let product = look_product(&own, &mut steps)?;
    let (mut names, mut accepting, mut edges) = (Vec::new(), Vec::new(), Vec::new());
    let (mut sections, mut firsts) = (Vec::new(), BTreeMap::new());
    let mut append = |nfa: &Nfa, title: String, name: &dyn Fn(StateId) -> String| {
        let first = names.len();
        names.extend((0..nfa.state_count()).map(name));
        accepting.extend((0..nfa.state_count()).map(|it| nfa.is_accepting(it)));
        edges.extend(
            nfa.edges()
                .iter()
                .map(|it| Edge::new(first + it.from, it.label.clone(), first + it.to)),
        );
        sections.push(Section { title, states: first..names.len(), start: first + nfa.start() });
        first
    };
    append(&own, String::new(), &|it| source.name(it));
    for (index, (&look, nfa)) in product.companions.iter().enumerate() {
        let letter = letters(index).to_lowercase();
        firsts.insert(
            look,
            append(nfa, own.alphabet().look_names[look].clone(), &|it| format!("{letter}{it}")),
        );
    }

    let name = |state: StateId| {
        let tuple = &product.tuples[state];
        let runners = tuple.runners.iter().map(|runner| {
            let states =
                Vec::from_iter(runner.states.iter().map(|it| &*names[firsts[&runner.look] + it]));
            format!(
                "·{}{}",
                if runner.duty == Duty::NeverAccept { "¬" } else { "" },
                states.join("/")
            )
        });
        source.name(tuple.state) + &String::from_iter(runners)
    };
    let tuple_names = distinct((0..product.tuples.len()).map(name));
    let all = Nfa::new(own.alphabet().clone(), own.start(), accepting, edges);
    let company = Automaton::given(Given::nfa(Arc::new(all)).named(names).in_sections(sections));
    Ok(Automaton::new(
        Resolved { source: source.clone(), company, firsts, names: tuple_names, product },
        steps,
    ))
}

impl Construction for Resolved {
    fn machine(&self) -> Machine<'_> {
        Machine::Nfa(&self.product.nfa)
    }

    fn origin(&self) -> Origin<'_> {
        Origin::Automaton(&self.company, self)
    }

    fn name(&self, state: StateId) -> String {
        self.names[state].clone()
    }

    fn replay(&self, window: &mut Window<Step>) -> Result<()> {
        look_product(&self.source.nfa(), window).map(drop)
    }

    fn step_of_state(&self, state: StateId) -> usize {
        self.product.steps[state].0
    }

    fn step_of_accepting(&self, state: StateId) -> usize {
        self.product.steps[state].1
    }
}

impl Members for Resolved {
    fn members(&self, state: StateId) -> Vec<StateId> {
        let tuple = &self.product.tuples[state];
        let others = tuple
            .runners
            .iter()
            .flat_map(|runner| runner.states.iter().map(|it| self.firsts[&runner.look] + it));
        let mut members = Vec::from_iter([tuple.state].into_iter().chain(others));
        members.sort_unstable();
        members.dedup();
        members
    }
}
