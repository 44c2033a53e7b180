//! Replays a stage's construction, and tells at which step each part of the result appears.

use super::{Automaton, Machine, Made};
use crate::automaton::{self, Edge, RunStep, StateId};
use crate::construct::closure::{ClosureStep, assemble};
use crate::construct::epsilon_removal::{self, RemovalStep};
use crate::construct::fragments::{self, FragmentStep};
use crate::construct::hopcroft::HopcroftStep;
use crate::construct::minimize::{self, MinimizeStep};
use crate::construct::pair_marking::PairStep;
use crate::construct::product::{Product, ProductStep, product};
use crate::construct::subset::{self, SubsetStep, Subsets};
use crate::error::Result;
use crate::limits::Budget;
use crate::trace::{Counter, Recorder, Window};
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
    Closure(ClosureStep)
);

impl Automaton {
    pub(crate) fn step_count(&self) -> usize {
        self.0.step_count
    }

    pub(crate) fn steps(&self, from: usize, count: usize) -> Result<Vec<Step>> {
        let mut window = Window::new(from, count);
        let budget = Budget::FULL;
        match (&self.0.made, self.source().map(Self::machine)) {
            (Made::Fragments { regex, style, .. }, _) => {
                fragments::build(regex, *style, budget, &mut window)?;
            }
            (Made::EpsilonRemoval { .. }, Some(Machine::Nfa(source))) => {
                epsilon_removal::remove_epsilon(source, budget, &mut window)?;
            }
            (Made::Subsets { with_trap, .. }, Some(Machine::Nfa(source))) => {
                subset::determinize(source, *with_trap, budget, &mut window)?;
            }
            (Made::Product { source, connective, .. }, Some(Machine::Dfa(both))) => {
                product(both, source.starts(), *connective, budget, &mut window)?;
            }
            (Made::Closure { closure, operands, .. }, _) => {
                assemble(
                    *closure,
                    &Vec::from_iter(operands.iter().map(Self::graph)),
                    budget,
                    &mut window,
                )?;
            }
            (Made::Completion { completed, .. }, _) => {
                if let Some(trap) = completed.added_trap {
                    window.record(|| MinimizeStep::AddTrap { trap });
                }
            }
            (Made::Minimization { completed, method, keep_trap, .. }, _) => {
                minimize::minimize(completed, *method, *keep_trap, budget, &mut window)?;
            }
            _ => {}
        }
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

    pub(super) fn step_of_state(&self, state: StateId) -> usize {
        match &self.0.made {
            Made::Fragments { provenance, .. } => provenance.step_of_state[state],
            Made::EpsilonDraft { draft, .. } => draft.steps[state].0,
            Made::Subsets { subsets, .. } => subsets.found_at[state],
            Made::Product { product, .. } => product.found_at[state],
            Made::Closure { assembly, .. } => assembly.step_of_state[state],
            Made::Minimization { quotient, .. } => quotient.first_merge_step + state,
            _ => 0,
        }
    }

    /// The step from which an accepting state is known to accept.
    pub(super) fn step_of_accepting(&self, state: StateId) -> usize {
        match &self.0.made {
            Made::EpsilonDraft { draft, .. } => draft.steps[state].1,
            Made::EpsilonRemoval { draft, kept, .. } => draft.step_of_accepting(kept[state]),
            _ => 0,
        }
    }

    pub(super) fn step_of_edge(&self, edge: &Edge) -> usize {
        match &self.0.made {
            Made::Subsets { subsets: Subsets { dfa, .. }, .. }
            | Made::Product { product: Product { dfa, .. }, .. } => {
                let first = dfa.row(edge.from).find(|&(_, to)| to == edge.to);
                first.map_or(0, |(class, _)| self.step_of_cell(edge.from, class, Some(edge.to)))
            }
            Made::Minimization { .. } => self.step_of_cell(edge.from, 0, Some(edge.to)),
            _ => edge.step,
        }
    }

    /// The step that fills a cell of a DFA's table, with `to` or with nothing.
    pub(super) fn step_of_cell(&self, from: StateId, class: usize, to: Option<StateId>) -> usize {
        match &self.0.made {
            Made::Subsets { subsets: Subsets { dfa, .. }, .. }
            | Made::Product { product: Product { dfa, .. }, .. } => {
                subset::step_of_cell(dfa, from, class)
            }
            _ => self.step_of_state(from.max(to.unwrap_or(0))),
        }
    }
}
