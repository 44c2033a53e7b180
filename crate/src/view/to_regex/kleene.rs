//! Kleene's tables, cell by cell.

use super::{LONGEST_SHOWN, Writer};
use crate::automaton::{Arrow, StateId, StateSet};
use crate::construct::kleene::{Kleene, KleeneStep, formula, kleene};
use crate::error::Result;
use crate::regex::term::Term;
use crate::trace::{Counter, Window};
use crate::{Automaton, Syntax};
use serde::Serialize;

pub struct KleeneTables {
    writer: Writer,
    kleene: Kleene,
    pub step_count: usize,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct KleeneCell {
    pub k: usize,
    pub i: usize,
    pub j: usize,
    /// The four cells of the table before that the formula takes. Empty in table 0.
    pub parts: Vec<String>,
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
        let mut steps = Counter::default();
        Ok(Self { kleene: kleene(writer.source.graph(), &mut steps)?, writer, step_count: steps.0 })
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
            .map(|j| printer.print_start(&self.term(k, i, j), LONGEST_SHOWN))
            .collect())
    }

    pub fn steps(&self, from: usize, count: usize) -> Result<Vec<KleeneCell>> {
        let mut window = Window::new(from, count);
        kleene(self.writer.source.graph(), &mut window)?;
        window.steps.into_iter().map(|step| self.cell(step)).collect()
    }

    fn cell(
        &self,
        KleeneStep { k, i, j, parts, raw, simplified }: KleeneStep,
    ) -> Result<KleeneCell> {
        let never_simplified =
            (2..=3).contains(&k).then(|| self.writer.write(&self.never_simplified(k, i, j)));
        Ok(KleeneCell {
            k,
            i,
            j,
            parts: parts.iter().flatten().map(|it| self.writer.write(it)).collect::<Result<_>>()?,
            raw: self.writer.write(&raw)?,
            never_simplified: never_simplified.transpose()?,
            simplified: self.writer.write(&simplified)?,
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
