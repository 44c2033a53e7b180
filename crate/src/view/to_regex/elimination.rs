//! State elimination, with the automaton as it is after each step.

use super::{LONGEST_LABEL, LONGEST_SHOWN, Writer};
use crate::automaton::{Arrow, StateId};
use crate::construct::elimination::{EliminationStep, eliminate};
use crate::error::{Result, shorten};
use crate::format::placed_dot::{ArrowKind, Diagram, DiagramArrow, DiagramState};
use crate::layout::Size;
use crate::limits::Budget;
use crate::regex::term::{Printer, Term};
use crate::trace::Window;
use crate::view::picture::{DrawnArrow, DrawnState, Picture};
use crate::view::plan::{Look, Plan};
use crate::{Automaton, Syntax};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

/// The board below the picture grows and shrinks with each step, and the layout must not follow it.
const ROOM: Size = Size { width: 800.0, height: 340.0 };
const FIGURE_ROOM: Size = Size { width: 580.0, height: 600.0 };
/// Up to this many states, one layout has room for every edge that will ever be there.
const LAID_OUT_ONCE: usize = 7;
/// While more states remain, only those around the one that goes are drawn.
const SHOWN_WHOLE: usize = 14;
const MOST_NEIGHBOURS: usize = 8;
/// A figure has only the edges of its own step, and so more room for each.
const LONGEST_IN_FIGURE: usize = 44;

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

    /// A figure is laid out for this step alone.
    pub fn view(&self, index: usize, is_figure: bool) -> Result<EliminationView> {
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
        let longest = if is_figure { LONGEST_IN_FIGURE } else { LONGEST_LABEL };
        let written = edges.iter().map(|(&(from, to), term)| {
            let text = printer.print_start(term, LONGEST_SHOWN);
            (from, to, text.clone(), shorten(&text, longest))
        });
        Ok(EliminationView {
            event: event.transpose()?,
            edges: written.collect(),
            removed,
            picture: self.picture(index, printer, is_figure.then_some(&edges)),
        })
    }

    /// The states concerned in a step, with all edges between them that are there at some time
    /// while the same state is being eliminated. A small automaton has one picture for all steps.
    fn picture(
        &self,
        index: usize,
        printer: Printer,
        figure: Option<&BTreeMap<Arrow, Term>>,
    ) -> Picture {
        let total = self.names.len();
        let (start, end) = (total - 2, total - 1);
        let is_small = start <= LAID_OUT_ONCE && figure.is_none();
        let chosen = self
            .steps
            .iter()
            .take(index + 1)
            .rposition(|step| matches!(step, EliminationStep::Choose { .. }));
        let (edges, removed) = self.after(chosen.unwrap_or(0) + 1);
        let remaining = BTreeSet::from_iter((0..total).filter(|it| !removed.contains(it)));
        let (states, first): (BTreeSet<StateId>, usize) =
            match (chosen.map(|at| &self.steps[at]), self.steps.get(index)) {
                _ if is_small => ((0..total).collect(), 0),
                (_, None) => ([start, end].into(), index),
                _ if remaining.len() <= SHOWN_WHOLE => (remaining.clone(), chosen.unwrap_or(0)),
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
            EliminationStep::Prepare { .. }
            | EliminationStep::Choose { .. }
            | EliminationStep::Remove { .. } => None,
        });
        let mut labels = BTreeMap::<Arrow, String>::new();
        let (arrows, most): (Vec<_>, _) = match figure {
            Some(edges) => (edges.clone().into_iter().collect(), LONGEST_IN_FIGURE),
            None => (self.after(first + 1).0.into_iter().chain(added).collect(), LONGEST_LABEL),
        };
        for (arrow, term) in arrows
            .into_iter()
            .filter(|((from, to), _)| states.contains(from) && states.contains(to))
        {
            let (text, longest) =
                (printer.print_start(&term, most), labels.entry(arrow).or_default());
            if text.chars().count() > longest.chars().count() {
                *longest = text;
            }
        }
        let place_of = |state: StateId| states.range(..state).count();
        let state = |&id: &StateId| DiagramState {
            id,
            name: self.names[id].clone(),
            is_accepting: id == end,
            output: None,
            leads_away: edges.keys().any(|&(from, to)| from == id && !states.contains(&to))
                && index < self.steps.len(),
        };
        let arrow = |(&(from, to), label): (&Arrow, &String)| DiagramArrow {
            from: place_of(from),
            to: place_of(to),
            label: Some(label.clone()),
            kind: ArrowKind::Plain,
        };
        let diagram = Diagram {
            states: states.iter().map(state).collect(),
            arrows: labels.iter().map(arrow).collect(),
            start: states.contains(&start).then(|| place_of(start)),
            captions: Vec::new(),
        };
        Picture {
            states: states
                .iter()
                .map(|&state| DrawnState {
                    state,
                    step: 0,
                    accepts_from: (state == end).then_some(0),
                })
                .collect(),
            arrows: labels.keys().map(|&(from, to)| DrawnArrow { from, to, step: 0 }).collect(),
            total: if index < self.steps.len() {
                remaining.len().max(states.len())
            } else {
                states.len()
            },
            ..Plan::layered([diagram]).draw(&Look {
                room: if figure.is_some() { FIGURE_ROOM } else { ROOM },
                ..Look::default()
            })
        }
    }
}
