//! Applies the laws one at a time, innermost first, until none applies.

use super::laws::{Application, Fuel, Law, first_law};
use super::print::{Place, Printer};
use super::{Shape, Term};
use crate::error::{Error, Problem, Result};
use crate::regex::Regex;
use crate::span::{Offset, Span};
use serde::Serialize;
use std::ops::Range;

/// Enough for any regex that a person would read, and little enough to answer at once.
const FUEL: usize = 20_000_000;

pub struct Simplifier {
    fuel: Fuel,
}

impl Default for Simplifier {
    fn default() -> Self {
        Self { fuel: Fuel(FUEL) }
    }
}

impl Simplifier {
    pub fn simplify(&mut self, mut term: Term) -> Term {
        while let Some(application) = self.step(&term, &mut Vec::new()) {
            term = application.result;
        }
        term
    }

    /// The result is the whole term. `path` receives the way to the rewritten part, from there up.
    fn step(&mut self, term: &Term, path: &mut Vec<usize>) -> Option<Application> {
        if term.0.is_simple.get() {
            return None;
        }
        let parts = term.shape().parts();
        // ∅ wipes out a concatenation, so simplifying the rest of it first would be wasted steps.
        let is_doomed =
            matches!(term.shape(), Shape::Concat(_)) && parts.iter().any(Term::is_nothing);
        for (index, part) in parts.iter().enumerate().filter(|_| !is_doomed) {
            let Some(application) = self.step(part, path) else { continue };
            path.push(index);
            let mut new_parts = parts.to_vec();
            new_parts[index] = application.result;
            let result = match term.shape() {
                Shape::Repeat(_, repeat) => Term::new(Shape::Repeat(new_parts.remove(0), *repeat)),
                Shape::Union(_) => Term::union(new_parts),
                _ => Term::concat(new_parts),
            };
            return Some(Application { result, ..application });
        }
        let application = first_law(term, &mut self.fuel);
        term.0.is_simple.set(application.is_none());
        application
    }
}

/// One step of simplifying.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Rewrite {
    pub law: Law,
    /// The law as an equation, in `algebraic` syntax.
    pub formula: &'static str,
    pub before: String,
    pub after: String,
    /// What was rewritten in `before`, and what it became in `after`.
    pub before_span: Span,
    pub after_span: Span,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Simplified {
    pub result: String,
    pub steps: Vec<Rewrite>,
}

/// The result is never longer than `source`: it is the last form on the way that is not.
pub fn simplify(regex: &Regex, source: &str) -> Result<Simplified> {
    if regex.has_flags || regex.has_look_around() {
        return Err(Error::plain(Problem::NotSimplified));
    }
    let printer = Printer::new(regex.syntax, &regex.alphabet)?;
    let mut simplifier = Simplifier::default();
    let mut term = Term::of_regex(regex, source);
    let (mut steps, mut path) = (Vec::new(), Vec::new());
    let mut best = (shortest(source.into(), printer.print(&term)), 0);

    // Writing each step down costs fuel too.
    while simplifier.fuel.spend(4 * term.length())
        && let Some(Application { law, parts, result }) = simplifier.step(&term, &mut path)
    {
        path.reverse();
        let (before, marked) =
            printer.print_marking(&term, Some(Place { path: &path, parts: &parts }));
        let after = printer.print(&result);
        let (before_span, after_span) =
            (span_of(&before, marked.clone()), span_of(&after, changed(&before, marked, &after)));
        if after.chars().count() <= best.0.chars().count() {
            best = (after.clone(), steps.len() + 1);
        }
        steps.push(Rewrite { law, formula: law.formula(), before, after, before_span, after_span });
        term = result;
        path.clear();
    }
    steps.truncate(best.1);
    Ok(Simplified { result: best.0, steps })
}

fn shortest(first: String, second: String) -> String {
    if second.chars().count() < first.chars().count() { second } else { first }
}

/// The bytes of `after` between what has stayed on either side of `marked`.
fn changed(before: &str, marked: Range<usize>, after: &str) -> Range<usize> {
    let same = |(a, b): &(char, char)| a == b;
    let start = before[..marked.start]
        .chars()
        .zip(after.chars())
        .take_while(same)
        .map(|(it, _)| it.len_utf8())
        .sum();
    let ends = before[marked.end..].chars().rev().zip(after[start..].chars().rev());
    start..after.len() - ends.take_while(same).map(|(it, _)| it.len_utf8()).sum::<usize>()
}

fn span_of(text: &str, bytes: Range<usize>) -> Span {
    let offset = |byte: usize| text[..byte].chars().fold(Offset::default(), Offset::after);
    offset(bytes.start).to(offset(bytes.end))
}
