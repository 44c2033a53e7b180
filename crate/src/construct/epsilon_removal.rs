//! Removes the ε-edges of an NFA.
//!
//! A state gets an edge on `a` to wherever a state of its ε-closure has one, and accepts if a state
//! of its closure does. States that only ε-edges led to are then unreachable, and are removed.
//!
//! Assertions are resolved on the way. What lies *before* a state is known from the symbol that led
//! there; if it matters and may be either kind, the state is split in two. What lies *after* it
//! narrows the new edges to the symbols for which the assertion holds.

use crate::alphabet::{Context, Side, SymbolSet};
use crate::automaton::{Arrow, Edge, Graph, Label, Nfa, StateId, StateSet};
use crate::error::Result;
use crate::limits::Budget;
use crate::lists::Lists;
use crate::trace::Recorder;
use serde::Serialize;
use std::collections::BTreeMap;

/// Up to this size every state is treated, as on paper. In a larger automaton the states that only
/// ε-edges lead to are left out at once, since their closures alone can be quadratic.
const TREATED_IN_FULL: usize = 200;

/// `state` counts in the [`Draft`], all other states in the source.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum RemovalStep {
    /// `guarded`: the closure met an assertion.
    Closure { state: usize, origin: usize, closure: Vec<usize>, arrows: Vec<Arrow>, guarded: bool },
    /// The symbol edges `via`, which leave the closure, give `state` edges to `targets`.
    NewEdges {
        state: usize,
        origin: usize,
        closure: Vec<usize>,
        via: Vec<Arrow>,
        targets: Vec<usize>,
        guarded: bool,
    },
    /// `state` accepts now, because the accepting state `because` is in its closure.
    NewAccepting { state: usize, origin: usize, closure: Vec<usize>, because: usize },
    /// These states of the draft cannot be reached any more.
    RemoveUnreachable { states: Vec<usize>, origins: Vec<usize> },
}

/// A state of the source, and what was read last on the way to it.
pub type Origin = (StateId, Side);

/// The automaton without ε-edges, before its unreachable states are removed.
pub struct Draft {
    pub nfa: Nfa,
    /// Sorted.
    pub origins: Vec<Origin>,
    /// For each state, the steps that found its closure and that made it accepting.
    pub steps: Vec<(usize, usize)>,
}

pub struct Removal {
    pub draft: Draft,
    pub nfa: Nfa,
    /// The draft's state for each state of the result.
    pub kept: Vec<StateId>,
}

pub fn remove_epsilon(
    source: &Nfa,
    budget: Budget,
    recorder: &mut impl Recorder<RemovalStep>,
) -> Result<Removal> {
    let draft = bypass_closures(source, budget, recorder)?;
    let mut reachable = draft.nfa.reachable();
    recorder.record(|| {
        let states = (0..draft.nfa.state_count()).filter(|&state| !reachable.contains(state));
        let origins = states.clone().map(|state| draft.origins[state].0).collect();
        RemovalStep::RemoveUnreachable { states: states.collect(), origins }
    });

    let kept = reachable.sorted().to_vec();
    let renumber = |state| kept.partition_point(|&other| other < state);
    let edges = kept.iter().flat_map(|&state| draft.nfa.outgoing(state));
    let nfa = Nfa::new(
        source.alphabet().clone(),
        renumber(draft.nfa.start()),
        kept.iter().map(|&state| draft.nfa.is_accepting(state)).collect(),
        edges
            .map(|edge| Edge { from: renumber(edge.from), to: renumber(edge.to), ..edge.clone() })
            .collect(),
    );
    Ok(Removal { draft, nfa, kept })
}

fn bypass_closures(
    source: &Nfa,
    budget: Budget,
    recorder: &mut impl Recorder<RemovalStep>,
) -> Result<Draft> {
    let sides = Sides::of(source);
    let origins = sides.origins(source);
    budget.check_states(origins.len() - 1)?;
    let state_of = |origin: Origin| origins.partition_point(|&other| other < origin);
    let mut closure = StateSet::new(source.state_count());
    let (mut edges, mut accepting, mut steps) = (Vec::new(), Vec::new(), Vec::new());
    let mut bytes = 0;

    for (state, &(origin, before)) in origins.iter().enumerate() {
        let guarded = sides.meets_assertion.contains(origin);
        let closure_step = recorder.position();
        recorder.record(|| {
            let (closure, arrows) = closure_of(source, (origin, before));
            RemovalStep::Closure { state, origin, closure, arrows, guarded }
        });

        let mut via = Vec::new();
        let mut symbols_to = BTreeMap::<StateId, Vec<SymbolSet>>::new();
        for &after in sides.kinds() {
            closure.reset_to([origin]);
            closure.close(source, Context::between(before, after));
            bytes += size_of_val(closure.members());
            for edge in closure.members().iter().flat_map(|&member| source.outgoing(member)) {
                if let Some(symbols) = sides.symbols_of_kind(&edge.label, after) {
                    via.push((edge.from, edge.to));
                    symbols_to
                        .entry(state_of(sides.entering(edge.to, after)))
                        .or_default()
                        .push(symbols);
                }
            }
        }
        for (&to, sets) in &symbols_to {
            let symbols =
                if let [only] = &sets[..] { only.clone() } else { SymbolSet::union_of(sets) };
            // Twice: the result holds a copy of the draft's edges.
            bytes += 2 * size_of::<Edge>()
                + if sides.word.is_some() || sets.len() > 1 {
                    size_of_val(symbols.ranges())
                } else {
                    0
                };
            edges.push(Edge {
                step: recorder.position(),
                ..Edge::new(state, Label::Symbols(symbols), to)
            });
        }
        budget.check_bytes(bytes)?;
        if !via.is_empty() {
            recorder.record(|| {
                via.sort_unstable();
                via.dedup();
                let (closure, _) = closure_of(source, (origin, before));
                let targets = symbols_to.into_keys().collect();
                RemovalStep::NewEdges { state, origin, closure, via, targets, guarded }
            });
        }

        closure.reset_to([origin]);
        closure.close(source, Context::between(before, Side::Border));
        let reason = closure.members().iter().copied().find(|&member| source.is_accepting(member));
        accepting.push(reason.is_some());
        let newly = reason.filter(|&because| because != origin);
        steps.push((closure_step, if newly.is_some() { recorder.position() } else { 0 }));
        if let Some(because) = newly {
            recorder.record(|| RemovalStep::NewAccepting {
                state,
                origin,
                closure: closure.sorted().to_vec(),
                because,
            });
        }
    }
    let start = state_of(sides.entering(source.start(), Side::Border));
    Ok(Draft { nfa: Nfa::new(source.alphabet().clone(), start, accepting, edges), origins, steps })
}

/// The closure for whatever may come next, with the edges that it follows.
pub fn closure_of(source: &Nfa, (origin, before): Origin) -> (Vec<StateId>, Vec<Arrow>) {
    let mut closure = StateSet::new(source.state_count());
    let (mut states, mut arrows) = (Vec::new(), Vec::new());
    for after in Side::ALL {
        let context = Context::between(before, after);
        closure.reset_to([origin]);
        closure.close(source, context);
        states.extend(closure.sorted());
        arrows.extend((source as &dyn Graph).spontaneous_arrows(closure.members(), context));
    }
    states.sort_unstable();
    states.dedup();
    arrows.sort_unstable();
    arrows.dedup();
    (states, arrows)
}

/// Where in an automaton it matters what lies before and after a state.
struct Sides {
    meets_assertion: StateSet,
    meets_word_assertion: StateSet,
    /// The word characters and the others, if any assertion tells them apart.
    word: Option<(SymbolSet, SymbolSet)>,
}

impl Sides {
    fn of(nfa: &Nfa) -> Self {
        let spontaneous = nfa.edges().iter().filter(|edge| edge.label.symbols().is_none());
        let incoming =
            Lists::grouped(nfa.state_count(), spontaneous.map(|edge| (edge.to, edge.from)));
        let leading_to_assertion = |only_words: bool| {
            let mut states = StateSet::new(nfa.state_count());
            let counts = |edge: &&Edge| matches!(edge.label, Label::Assertion(it) if it.looks_at_words() || !only_words);
            states.reset_to(nfa.edges().iter().filter(counts).map(|edge| edge.from));
            states.grow(|state, visit| incoming[state].iter().copied().for_each(visit));
            states
        };
        let meets_word_assertion = leading_to_assertion(true);
        let word = &nfa.alphabet().word;
        Self {
            meets_assertion: leading_to_assertion(false),
            word: (!meets_word_assertion.members().is_empty())
                .then(|| (word.clone(), word.complement())),
            meets_word_assertion,
        }
    }

    /// The kinds of symbol that must be told apart.
    fn kinds(&self) -> &'static [Side] {
        if self.word.is_some() { &[Side::Word, Side::Other] } else { &[Side::Other] }
    }

    fn symbols_of_kind(&self, label: &Label, kind: Side) -> Option<SymbolSet> {
        let all = label.symbols()?;
        let symbols = match &self.word {
            None => all.clone(),
            Some((word, others)) => {
                all.intersection(if kind == Side::Word { word } else { others })
            }
        };
        (!symbols.is_empty()).then_some(symbols)
    }

    /// Forgets what came before a state wherever nothing will ask.
    fn entering(&self, state: StateId, before: Side) -> Origin {
        let matters = match before {
            Side::Border => self.meets_assertion.contains(state),
            _ => self.meets_word_assertion.contains(state),
        };
        (state, if matters { before } else { Side::Other })
    }

    fn origins(&self, nfa: &Nfa) -> Vec<Origin> {
        if self.meets_assertion.members().is_empty() && nfa.state_count() <= TREATED_IN_FULL {
            return (0..nfa.state_count()).map(|state| (state, Side::Other)).collect();
        }
        let mut origins = vec![self.entering(nfa.start(), Side::Border)];
        for edge in nfa.edges() {
            let kinds = self
                .kinds()
                .iter()
                .filter(|&&kind| self.symbols_of_kind(&edge.label, kind).is_some());
            origins.extend(kinds.map(|&kind| self.entering(edge.to, kind)));
        }
        origins.sort_unstable();
        origins.dedup();
        origins
    }
}
