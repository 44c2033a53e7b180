//! From a regex to an ε-NFA, by induction on its syntax tree.
//!
//! Each subexpression becomes a *fragment*: a start state and some accepting states. This file
//! walks the tree; how fragments are joined is up to a [`Style`]. A fragment's start is numbered
//! before its parts and its end after them, so the states read from left to right.

use super::fragment_builder::{Builder, Fragment, Provenance, Style, UNFINISHED};
use super::{lean::Lean, thompson::Thompson};
use crate::alphabet::Assertion;
use crate::automaton::{Arrow, Graph, Label, Look, Nfa, Role, StateId};
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::{Kind, LookAround, NodeId, Regex, Repeat, Tree};
use crate::span::Span;
use crate::trace::{Counter, Recorder};
use serde::Serialize;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FragmentStyle {
    Thompson,
    Linked,
    Lean,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Operation {
    EmptyLanguage,
    EmptyWord,
    Symbols,
    Assertion,
    Concat,
    Union,
    Star,
    Plus,
    Optional,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum FragmentStep {
    /// The subexpression at `span` is finished. Its states run from `start` to `last`.
    Fragment {
        operation: Operation,
        node: usize,
        span: Span,
        start: usize,
        last: usize,
        accepting: Vec<usize>,
        /// The fragments that it was made of.
        parts: Vec<Fragment>,
        arrows: Vec<Arrow>,
        /// Whether this is part of writing out a counted repetition such as `{2,4}`.
        counted: bool,
    },
}

pub fn build(
    regex: &Regex,
    style: FragmentStyle,
    budget: Budget,
    recorder: &mut impl Recorder<FragmentStep>,
) -> Result<(Nfa, Provenance)> {
    let (nfa, provenance) = build_from(regex, regex.tree.root(), style, budget, recorder)?;
    Ok((nfa.with_looks(looks_of(regex, budget)?), provenance))
}

pub fn looks_of(regex: &Regex, budget: Budget) -> Result<Arc<[Look]>> {
    let mut state_count = 0;
    let look = |LookAround { is_behind, is_negated, body, .. }: &LookAround| {
        let body = build_part(
            &Regex::of_tree(body.clone(), regex.syntax, regex.alphabet.clone()),
            body.root(),
        )?;
        state_count += body.state_count();
        budget.check_states(state_count)?;
        Ok(Look { is_behind: *is_behind, is_negated: *is_negated, body })
    };
    regex.looks.iter().map(look).collect()
}

/// Thompson's NFA for one subexpression.
pub fn build_part(regex: &Regex, node: NodeId) -> Result<Nfa> {
    Ok(build_from(regex, node, FragmentStyle::Thompson, Budget::FULL, &mut Counter::default())?.0)
}

fn build_from(
    regex: &Regex,
    root: NodeId,
    style: FragmentStyle,
    budget: Budget,
    recorder: &mut impl Recorder<FragmentStep>,
) -> Result<(Nfa, Provenance)> {
    let style: &dyn Style = match style {
        FragmentStyle::Thompson => &Thompson { merges: true },
        FragmentStyle::Linked => &Thompson { merges: false },
        FragmentStyle::Lean => &Lean,
    };
    let builder = Builder { edges: Vec::new(), provenance: Provenance::default(), budget };
    let mut walk = Walk { tree: &regex.tree, style, builder, recorder, reported_edges: 0 };
    let start = walk.builder.state()?;
    let whole = walk.fragment(root, start)?;

    let Builder { edges, provenance, .. } = walk.builder;
    let mut accepting = vec![false; provenance.step_of_state.len()];
    for state in whole.accepting {
        accepting[state] = true;
    }
    Ok((Nfa::new(regex.alphabet.clone(), start, accepting, edges), provenance))
}

struct Walk<'a, R> {
    tree: &'a Tree,
    style: &'a dyn Style,
    builder: Builder,
    recorder: &'a mut R,
    reported_edges: usize,
}

/// What a step is about: a node, or the first few parts of one.
#[derive(Clone, Copy)]
struct Subject {
    node: NodeId,
    span: Span,
    counted: bool,
}

impl<R: Recorder<FragmentStep>> Walk<'_, R> {
    fn fragment(&mut self, node: NodeId, start: StateId) -> Result<Fragment> {
        let (tree, builder) = (self.tree, &mut self.builder);
        let mut single_edge = |label| {
            let end = builder.state()?;
            builder.edge(start, label, end, Role::Plain);
            Ok(vec![end])
        };
        let (operation, accepting) = match &tree[node].kind {
            Kind::Concat(parts) => return self.concatenation(node, parts, start),
            Kind::Union(parts) => return self.union(node, parts, start),
            Kind::Repeat(inner, repeat) if repeat.max != Some(0) => {
                return self.repetition(node, *inner, *repeat, start);
            }
            Kind::Symbols(set) if !set.is_empty() => {
                (Operation::Symbols, single_edge(Label::Symbols(set.clone()))?)
            }
            Kind::Assertion(assertion) => {
                (Operation::Assertion, single_edge(Label::Assertion(*assertion))?)
            }
            Kind::Look(_, number) => {
                (Operation::Assertion, single_edge(Label::Assertion(Assertion::Look(*number)))?)
            }
            Kind::EmptyLanguage | Kind::Symbols(_) => {
                (Operation::EmptyLanguage, self.style.empty_language(builder, start)?)
            }
            Kind::EmptyWord | Kind::Repeat(..) => {
                (Operation::EmptyWord, self.style.empty_word(builder, start)?)
            }
        };
        self.report(operation, self.whole(node), start, &[&accepting], &[]);
        Ok(Fragment { start, accepting })
    }

    fn concatenation(
        &mut self,
        node: NodeId,
        parts: &[NodeId],
        start: StateId,
    ) -> Result<Fragment> {
        let mut left = self.fragment(parts[0], start)?;
        for (index, &part) in parts.iter().enumerate().skip(1) {
            let next = self.style.start_after(&mut self.builder, &left)?;
            let right = self.fragment(part, next)?;
            left = self.concat(self.up_to(node, parts, index), left, right);
        }
        Ok(left)
    }

    fn concat(&mut self, subject: Subject, left: Fragment, right: Fragment) -> Fragment {
        for &end in left.accepting.iter().filter(|&&end| end != right.start) {
            self.builder.epsilon(end, right.start, Role::Plain);
        }
        self.report(Operation::Concat, subject, left.start, &[&right.accepting], &[&left, &right]);
        Fragment { start: left.start, accepting: right.accepting }
    }

    /// Two at a time and from the left, as in the lecture: a|b|c is (a|b)|c.
    fn union(&mut self, node: NodeId, parts: &[NodeId], start: StateId) -> Result<Fragment> {
        let mut starts = vec![start];
        for _ in 2..parts.len() {
            starts.push(self.builder.state()?);
        }
        let first = self.builder.state()?;
        let mut left = self.fragment(parts[0], first)?;
        for (index, start) in (1..).zip(starts.into_iter().rev()) {
            let next = self.builder.state()?;
            let mut right = self.fragment(parts[index], next)?;
            let end = self.style.union(&mut self.builder, start, &left, &right)?;
            let accepting: &[&[StateId]] = match &end {
                Some(end) => &[std::slice::from_ref(end)],
                None => &[&left.accepting, &right.accepting],
            };
            self.report(
                Operation::Union,
                self.up_to(node, parts, index),
                start,
                accepting,
                &[&left, &right],
            );
            left.start = start;
            match end {
                Some(end) => left.accepting = vec![end],
                None => left.accepting.append(&mut right.accepting),
            }
        }
        Ok(left)
    }

    /// Writes out r{2,} as r r⁺, and r{1,3} as r (r r?)?.
    fn repetition(
        &mut self,
        node: NodeId,
        inner: NodeId,
        repeat: Repeat,
        start: StateId,
    ) -> Result<Fragment> {
        let (plain_copies, wrapped_copies, wrapper) = match repeat.max {
            None => (repeat.min.saturating_sub(1), 1, Repeat { min: repeat.min.min(1), ..repeat }),
            Some(max) => (repeat.min, max - repeat.min, Repeat { min: 0, max: Some(1), ..repeat }),
        };
        let subject = Subject { counted: plain_copies + wrapped_copies > 1, ..self.whole(node) };

        // Left to right: each copy, with the start of the star, plus or option around it.
        let mut copies: Vec<(Option<StateId>, Fragment)> = Vec::new();
        for index in 0..plain_copies + wrapped_copies {
            let outer = match copies.last() {
                None => start,
                Some((_, left)) => self.style.start_after(&mut self.builder, left)?,
            };
            if index >= plain_copies {
                let inside = self.style.start_inside(&mut self.builder, outer, wrapper)?;
                copies.push((Some(outer), self.fragment(inner, inside)?));
                continue;
            }
            let copy = self.fragment(inner, outer)?;
            let joined = match copies.pop() {
                Some((_, left)) => self.concat(subject, left, copy),
                None => copy,
            };
            copies.push((None, joined));
        }

        // Right to left: an option takes in everything after it.
        let mut rest: Option<Fragment> = None;
        while let Some((outer, mut copy)) = copies.pop() {
            if let Some(right) = rest {
                copy = self.concat(subject, copy, right);
            }
            if let Some(start) = outer {
                let accepting = self.style.repeat(&mut self.builder, start, &copy, wrapper)?;
                self.builder.check_memory()?;
                if copies.last().is_some_and(|(outer, _)| outer.is_some()) {
                    let new_edges = self.builder.edges[self.reported_edges..].iter_mut();
                    new_edges
                        .filter(|edge| edge.role == Role::Enter)
                        .for_each(|edge| edge.role = Role::EnterNext);
                }
                let operation = match (wrapper.min, wrapper.max) {
                    (0, None) => Operation::Star,
                    (_, None) => Operation::Plus,
                    _ => Operation::Optional,
                };
                self.report(operation, subject, start, &[&accepting], &[&copy]);
                copy = Fragment { start, accepting };
            }
            rest = Some(copy);
        }
        Ok(rest.expect("a repetition other than {0} has a copy"))
    }

    fn whole(&self, node: NodeId) -> Subject {
        Subject { node, span: self.tree[node].span, counted: false }
    }

    fn up_to(&self, node: NodeId, parts: &[NodeId], index: usize) -> Subject {
        if index + 1 == parts.len() {
            return self.whole(node);
        }
        Subject {
            span: self.tree[parts[0]].span.through(self.tree[parts[index]].span),
            ..self.whole(node)
        }
    }

    fn report(
        &mut self,
        operation: Operation,
        subject: Subject,
        start: StateId,
        accepting: &[&[StateId]],
        parts: &[&Fragment],
    ) {
        let Builder { edges, provenance, .. } = &mut self.builder;
        let Subject { node, span, counted } = subject;
        let (step, last) = (provenance.span_of_step.len(), provenance.step_of_state.len() - 1);
        provenance.span_of_step.push(span);
        // Only a fragment's start and the states numbered after its parts can be new.
        let fresh = provenance.step_of_state[start..].iter_mut().rev();
        fresh
            .take_while(|state_step| **state_step == UNFINISHED)
            .for_each(|state_step| *state_step = step);
        provenance.step_of_state[start] = provenance.step_of_state[start].min(step);

        let new_edges = &edges[std::mem::replace(&mut self.reported_edges, edges.len())..];
        self.recorder.record(|| FragmentStep::Fragment {
            operation,
            node,
            span,
            start,
            last,
            accepting: accepting.concat(),
            parts: parts.iter().copied().cloned().collect(),
            arrows: new_edges.iter().map(|edge| (edge.from, edge.to)).collect(),
            counted,
        });
    }
}
