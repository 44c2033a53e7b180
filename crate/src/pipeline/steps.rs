//! Replays a stage's construction, and tells at which step each part of the result appears.

use super::{Automaton, Machine};
use crate::automaton::{self, Edge, RunStep};
use crate::construct::complement::ComplementStep;
use crate::construct::derivatives::DerivativeStep;
use crate::construct::epsilon_removal::RemovalStep;
use crate::construct::fragments::FragmentStep;
use crate::construct::glushkov::GlushkovStep;
use crate::construct::hopcroft::HopcroftStep;
use crate::construct::look_product::LookStep;
use crate::construct::minimize::MinimizeStep;
use crate::construct::moore::MooreStep;
use crate::construct::pair_marking::PairStep;
use crate::construct::product::ProductStep;
use crate::construct::regular_operations::OperationStep;
use crate::construct::subset::SubsetStep;
use crate::error::Result;
use crate::trace::{Counter, Window};
use serde::Serialize;

macro_rules! step_of_any_construction {
    ($($variant:ident($step:ty)),*) => {
        /// A step of any construction. Its `kind` is unique among them all.
        #[derive(Clone, Debug, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(untagged)]
        pub enum Step {
            $($variant($step)),*
        }

        $(impl From<$step> for Step {
            fn from(step: $step) -> Self {
                Self::$variant(step)
            }
        })*
    };
}

step_of_any_construction!(
    Fragment(FragmentStep),
    Removal(RemovalStep),
    Subset(SubsetStep),
    Minimize(MinimizeStep),
    Pair(PairStep),
    Hopcroft(HopcroftStep),
    Product(ProductStep),
    Operation(OperationStep),
    Complement(ComplementStep),
    Glushkov(GlushkovStep),
    Derivative(DerivativeStep),
    Moore(MooreStep),
    Look(LookStep)
);

impl Automaton {
    pub(crate) fn step_count(&self) -> usize {
        self.0.step_count
    }

    pub(crate) fn steps(&self, from: usize, count: usize) -> Result<Vec<Step>> {
        let mut window = Window::new(from, count);
        self.construction().replay(&mut window)?;
        Ok(window.steps)
    }

    pub(crate) fn run_step_count(&self, word: &str) -> usize {
        let mut steps = Counter::default();
        automaton::run(self.graph(), word, &mut steps);
        steps.0
    }

    pub(crate) fn run_steps(&self, word: &str, from: usize, count: usize) -> Vec<RunStep> {
        let mut window = Window::new(from, count);
        automaton::run(self.graph(), word, &mut window);
        window.steps
    }

    pub(crate) fn step_of_edge(&self, edge: &Edge) -> usize {
        match self.machine() {
            Machine::Nfa(_) => edge.step,
            Machine::Dfa(dfa) => {
                let first = dfa.row(edge.from).find(|&(_, to)| to == edge.to);
                first.map_or(0, |(class, to)| {
                    self.construction().step_of_cell(edge.from, class, Some(to))
                })
            }
        }
    }
}
