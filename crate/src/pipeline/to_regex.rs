//! Both ways back to a regex, with all that the page shows of their steps.

use super::Automaton;
use super::picture::{DrawnArrow, DrawnState, Picture};
use crate::automaton::{Arrow, StateId, StateSet};
use crate::construct::elimination::{EliminationStep, eliminate};
use crate::construct::kleene::{Kleene, formula, kleene};
use crate::error::{Result, shorten};
use crate::format::automaton_dot::generalized_dot;
use crate::limits::Budget;
use crate::regex::Syntax;
use crate::regex::term::{Printer, Term};
use crate::trace::Window;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

/// No step shows more of a regex than this, and no edge in a picture more than the latter.
const LONGEST_SHOWN: usize = 400;
const LONGEST_LABEL: usize = 18;
/// Up to this many states, one layout has room for every edge that will ever be there.
const LAID_OUT_ONCE: usize = 7;
const MOST_NEIGHBOURS: usize = 8;

struct Writer {
    source: Automaton,
    syntax: Syntax,
}

impl Writer {
    fn printer(&self) -> Result<Printer<'_>> {
        Printer::new(self.syntax, self.source.graph().alphabet())
    }

    fn write(&self, term: &Term) -> Result<String> {
        Ok(self.printer()?.print_start(term, LONGEST_SHOWN))
    }
}

pub struct KleeneTables {
    writer: Writer,
    kleene: Kleene,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct KleeneCell {
    /// The formula, filled in from the table before.
    pub raw: String,
    /// The same if no table had been simplified, unless that is too long to show.
    pub never_simplified: Option<String>,
    pub simplified: String,
    /// The edges that lie on some path that the cell stands for.
    pub arrows: Vec<Arrow>,
}

impl KleeneTables {
    pub fn new(source: &Automaton, syntax: Syntax) -> Result<Self> {
        let writer = Writer { source: source.without_assertions()?, syntax };
        writer.printer()?;
        Ok(Self { kleene: kleene(writer.source.graph())?, writer })
    }

    /// The union for the accepting states, and the result.
    pub fn result(&self) -> Result<(String, String)> {
        Ok((
            self.writer.write(&self.kleene.sum)?,
            self.writer.printer()?.print_result(&self.kleene.result)?,
        ))
    }

    fn term(&self, k: usize, i: StateId, j: StateId) -> Term {
        let cell = self.kleene.tables.get(k).and_then(|table| table.get(i)?.get(j));
        cell.cloned().unwrap_or_else(Term::nothing)
    }

    pub fn row(&self, k: usize, i: StateId) -> Result<Vec<String>> {
        let printer = self.writer.printer()?;
        Ok((0..self.writer.source.state_count())
            .map(|j| printer.print_start(&self.term(k, i, j), 2 * LONGEST_LABEL))
            .collect())
    }

    pub fn cell(&self, k: usize, i: StateId, j: StateId) -> Result<KleeneCell> {
        let raw = if k == 0 {
            self.term(0, i, j)
        } else {
            formula(|i, j| self.term(k - 1, i, j), i, k - 1, j)
        };
        let never_simplified =
            (2..=3).contains(&k).then(|| self.writer.write(&self.never_simplified(k, i, j)));
        Ok(KleeneCell {
            raw: self.writer.write(&raw)?,
            never_simplified: never_simplified.transpose()?,
            simplified: self.writer.write(&self.term(k, i, j))?,
            arrows: self.arrows_on_paths(k, i, j),
        })
    }

    fn never_simplified(&self, k: usize, i: StateId, j: StateId) -> Term {
        if k == 0 {
            self.term(0, i, j)
        } else {
            formula(|i, j| self.never_simplified(k - 1, i, j), i, k - 1, j)
        }
    }

    /// An edge lies on such a path if one leads from i to its source, and one from its target to j.
    fn arrows_on_paths(&self, k: usize, i: StateId, j: StateId) -> Vec<Arrow> {
        let graph = self.writer.source.graph();
        let mut arrows = Vec::new();
        for from in (0..graph.state_count())
            .filter(|&from| from == i || from < k && !self.term(k, i, from).is_nothing())
        {
            let mut targets = StateSet::new(graph.state_count());
            graph.each_successor(from, &mut |to| {
                targets.insert(to);
            });
            let onwards = targets
                .members()
                .iter()
                .filter(|&&to| to == j || to < k && !self.term(k, to, j).is_nothing());
            arrows.extend(onwards.map(|&to| (from, to)));
        }
        arrows
    }
}

pub struct Elimination {
    writer: Writer,
    steps: Vec<EliminationStep>,
    result: Term,
    /// The automaton's states, then the new start and the new end.
    pub names: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum EliminationEvent {
    Prepare,
    Choose {
        state: usize,
        entering: Vec<usize>,
        leaving: Vec<usize>,
    },
    Bypass {
        from: usize,
        state: usize,
        to: usize,
        had_edge: bool,
        has_loop: bool,
        raw: String,
        simplified: String,
    },
    Remove {
        state: usize,
    },
}

/// The automaton after a step.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EliminationView {
    /// None after the last step.
    pub event: Option<EliminationEvent>,
    /// With the regex in full, and short enough for the picture.
    pub edges: Vec<(usize, usize, String, String)>,
    pub removed: Vec<usize>,
    /// It may have edges that are not there at this step.
    pub picture: Picture,
}

impl Elimination {
    pub fn new(source: &Automaton, syntax: Syntax, order: &[String]) -> Result<Self> {
        let writer = Writer { source: source.without_assertions()?, syntax };
        writer.printer()?;
        Budget::of_states(crate::limits::KLEENE_STATES)
            .check_states(writer.source.state_count())?;
        let mut names: Vec<_> =
            (0..writer.source.state_count()).map(|state| writer.source.name(state)).collect();
        let order: Vec<_> =
            order.iter().filter_map(|name| names.iter().position(|it| it == name)).collect();
        for mut name in ["S", "F"].map(String::from) {
            while names.contains(&name) {
                name.push('\'');
            }
            names.push(name);
        }
        let mut window = Window::new(0, usize::MAX);
        let result = eliminate(writer.source.graph(), &order, &mut window)?;
        Ok(Self { writer, steps: window.steps, result, names })
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn result(&self) -> Result<String> {
        self.writer.printer()?.print_result(&self.result)
    }

    pub fn order(&self) -> Vec<StateId> {
        self.after(self.steps.len()).1
    }

    /// The edges after the first `count` steps, and the states removed in them.
    fn after(&self, count: usize) -> (BTreeMap<Arrow, Term>, Vec<StateId>) {
        let (mut edges, mut removed) = (BTreeMap::new(), Vec::new());
        for step in self.steps.iter().take(count) {
            match step {
                EliminationStep::Prepare { edges: first } => {
                    edges.extend(first.iter().map(|(from, to, term)| ((*from, *to), term.clone())))
                }
                EliminationStep::Bypass { from, to, simplified, .. } => {
                    drop(edges.insert((*from, *to), simplified.clone()))
                }
                EliminationStep::Remove { state } => {
                    edges.retain(|(from, to), _| from != state && to != state);
                    removed.push(*state);
                }
                EliminationStep::Choose { .. } => {}
            }
        }
        (edges, removed)
    }

    pub fn view(&self, index: usize) -> Result<EliminationView> {
        let event = self.steps.get(index).map(|step| -> Result<_> {
            Ok(match step.clone() {
                EliminationStep::Prepare { .. } => EliminationEvent::Prepare,
                EliminationStep::Choose { state, entering, leaving } => {
                    EliminationEvent::Choose { state, entering, leaving }
                }
                EliminationStep::Remove { state } => EliminationEvent::Remove { state },
                EliminationStep::Bypass {
                    from,
                    state,
                    to,
                    had_edge,
                    has_loop,
                    raw,
                    simplified,
                } => {
                    let (raw, simplified) =
                        (self.writer.write(&raw)?, self.writer.write(&simplified)?);
                    EliminationEvent::Bypass {
                        from,
                        state,
                        to,
                        had_edge,
                        has_loop,
                        raw,
                        simplified,
                    }
                }
            })
        });
        // A state is still shown, struck out, in the step that removes it.
        let is_removal = matches!(self.steps.get(index), Some(EliminationStep::Remove { .. }));
        let (edges, removed) = self.after(index + usize::from(!is_removal));
        let printer = self.writer.printer()?;
        let written = edges.iter().map(|(&(from, to), term)| {
            let text = printer.print_start(term, 4 * LONGEST_LABEL);
            (from, to, text.clone(), shorten(&text, LONGEST_LABEL))
        });
        Ok(EliminationView {
            event: event.transpose()?,
            edges: written.collect(),
            removed,
            picture: self.picture(index, printer),
        })
    }

    /// The states concerned in a step, with all edges between them that are there at some time
    /// while the same state is being eliminated. A small automaton has one picture for all steps.
    fn picture(&self, index: usize, printer: Printer) -> Picture {
        let total = self.names.len();
        let (start, end) = (total - 2, total - 1);
        let is_small = start <= LAID_OUT_ONCE;
        let chosen = self
            .steps
            .iter()
            .take(index + 1)
            .rposition(|step| matches!(step, EliminationStep::Choose { .. }));
        let (states, first): (BTreeSet<StateId>, usize) =
            match (chosen.map(|at| &self.steps[at]), self.steps.get(index)) {
                _ if is_small => ((0..total).collect(), 0),
                (_, None) => ([start, end].into(), index),
                (Some(EliminationStep::Choose { state, entering, leaving }), Some(step)) => {
                    let own = if let &EliminationStep::Bypass { from, to, .. } = step {
                        vec![from, to]
                    } else {
                        Vec::new()
                    };
                    let others = [entering, leaving]
                        .into_iter()
                        .flat_map(|it| it.iter().take(MOST_NEIGHBOURS / 2));
                    (others.chain(&own).chain([state]).copied().collect(), chosen.unwrap_or(0))
                }
                _ => ((0..MOST_NEIGHBOURS).chain([start, end]).collect(), 0),
            };
        let later = self
            .steps
            .iter()
            .skip(first + 1)
            .take_while(|step| is_small || matches!(step, EliminationStep::Bypass { .. }));
        let added = later.filter_map(|step| match step {
            EliminationStep::Bypass { from, to, simplified, .. } => {
                Some(((*from, *to), simplified.clone()))
            }
            _ => None,
        });
        let mut labels = BTreeMap::<Arrow, String>::new();
        for (arrow, term) in self
            .after(first + 1)
            .0
            .into_iter()
            .chain(added)
            .filter(|((from, to), _)| states.contains(from) && states.contains(to))
        {
            let (text, longest) =
                (printer.print_start(&term, LONGEST_LABEL), labels.entry(arrow).or_default());
            if text.chars().count() > longest.chars().count() {
                *longest = text;
            }
        }
        Picture {
            dot: generalized_dot(
                &Vec::from_iter(states.iter().map(|&it| (it, self.names[it].as_str()))),
                (start, end),
                &labels,
            ),
            states: states
                .iter()
                .map(|&state| DrawnState {
                    state,
                    step: 0,
                    accepts_from: (state == end).then_some(0),
                })
                .collect(),
            arrows: labels.keys().map(|&(from, to)| DrawnArrow { from, to, step: 0 }).collect(),
            total: if index < self.steps.len() { total } else { states.len() },
            is_optional: false,
        }
    }
}
