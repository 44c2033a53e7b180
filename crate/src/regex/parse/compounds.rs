//! Tokens that become more than one node, or a look-around.

use super::{Group, Level, Parser};
use crate::alphabet::{Assertion, SymbolSet, unicode};
use crate::error::{Error, Problem, Result};
use crate::limits::LOOK_AROUNDS;
use crate::regex::{Anchor, Kind, NodeId, Repeat, Syntax};
use crate::span::Span;

impl Parser<'_> {
    fn too_many_looks(&self) -> Error {
        Error { max: LOOK_AROUNDS, ..self.cursor.error(Problem::TooManyLookArounds) }
    }

    pub(super) fn anchor(&mut self, anchor: Anchor) -> Result<Assertion> {
        let set = match anchor {
            Anchor::WordBoundary
            | Anchor::NoWordBoundary
            | Anchor::InnerNoWordBoundary
            | Anchor::WordStart
            | Anchor::WordEnd => self.cursor.word_characters(),
            Anchor::TextStart
            | Anchor::TextEnd
            | Anchor::LineStart
            | Anchor::InnerLineStart
            | Anchor::LineEnd
            | Anchor::LastLineEnd
            | Anchor::NoMore => SymbolSet::default(),
        };
        let name = self.cursor.text_from(self.cursor.token_start);
        self.looks.anchor(anchor, &set, name).ok_or_else(|| self.too_many_looks())
    }

    fn no_more(&mut self, set: &SymbolSet, written: &str, span: Span) -> Result<NodeId> {
        let assertion = self
            .looks
            .anchor(Anchor::NoMore, set, &format!("(?!{written})"))
            .ok_or_else(|| self.too_many_looks())?;
        Ok(self.tree.add(Kind::Assertion(assertion), span))
    }

    /// One that was not written, and so need not be in a set Σ.
    fn helper_leaf(&mut self, set: SymbolSet, span: Span) -> NodeId {
        let node = self.tree.add(Kind::Symbols(set), span);
        self.leaves.add(node, span);
        self.leaves.mark_open(node);
        node
    }

    /// `\R` never splits a CRLF, so it is `\r\n|\r(?!\n)|` and the other line breaks.
    pub(super) fn line_break(&mut self, span: Span) -> Result<()> {
        let [carriage_return, line_feed] = ['\r', '\n'].map(|it| SymbolSet::of([it]));
        let both = [&carriage_return, &line_feed].map(|it| self.helper_leaf(it.clone(), span));
        let both = self.tree.add(Kind::Concat(both.into()), span);
        let lone = vec![
            self.helper_leaf(carriage_return.clone(), span),
            self.no_more(&line_feed, r"\n", span)?,
        ];
        let lone = self.tree.add(Kind::Concat(lone), span);
        let others = self.helper_leaf(unicode::vertical_space().minus(&carriage_return), span);
        let node = self.tree.add(Kind::Union(vec![both, lone, others]), span);
        self.asides.push((span, super::Aside::LineBreak));
        self.add_factor(node, 2)
    }

    /// A class that gives nothing back stops only at its upper count, or where no more of it comes.
    pub(super) fn possessive(&mut self, repeat: Repeat, sign: Span) -> Result<()> {
        self.repeat_last_factor(repeat, sign)?;
        let (whole, inner) = (self.tree.root(), self.tree[self.tree.root()].children()[0]);
        let (Kind::Symbols(set), span) = (self.tree[inner].kind.clone(), self.tree[whole].span)
        else {
            return Err(self.cursor.error(Problem::Possessive));
        };
        if repeat.max == Some(repeat.min) {
            return Ok(());
        } else if repeat.max.is_some() && self.groups.iter().any(|it| it.0 == inner) {
            return Err(self.cursor.error(Problem::Possessive));
        }
        let stop = self.no_more(&set, &self.cursor.source[self.tree[inner].span.bytes()], sign)?;
        let mut node = self.tree.add(Kind::Concat(vec![whole, stop]), span);
        if let Some(max) = repeat.max {
            let copy = self.helper_leaf(set, self.tree[inner].span);
            let full = self.tree.add(Kind::Repeat(copy, Repeat::exactly(max)), span);
            node = self.tree.add(Kind::Union(vec![node, full]), span);
        }
        self.asides.push((sign, super::Aside::Possessive));
        self.level.factors.pop();
        self.add_factor(node, self.level.last_depth + 2)
    }

    /// The node for a group that has just been closed around `body`.
    pub(super) fn enclose(&mut self, level: &Level, body: NodeId, span: Span) -> Result<NodeId> {
        match level.group {
            Group::Plain => {}
            Group::Capturing(_) => self.groups[level.number] = (body, span),
            Group::Look { is_behind, is_negated } => {
                let widths = self.tree.widths(body);
                let problem = match self.cursor.syntax {
                    Syntax::Python => {
                        (Some(widths.0) != widths.1).then_some(Problem::UnevenLookBehind)
                    }
                    Syntax::Pcre => widths.1.is_none().then_some(Problem::EndlessLookBehind),
                    Syntax::Js
                    | Syntax::Textbook
                    | Syntax::Algebraic
                    | Syntax::Ere
                    | Syntax::Bre => None,
                };
                if let Some(problem) = problem.filter(|_| is_behind) {
                    return Err(Error::at(problem, span, self.cursor.source));
                }
                let text = &self.cursor.source[span.bytes()];
                let number = self
                    .looks
                    .written(text, level.outer_flags, [is_behind, is_negated], body)
                    .ok_or_else(|| self.too_many_looks())?;
                return Ok(self.tree.add(Kind::Look(body, number), span));
            }
        }
        self.tree.nodes[body].span = span;
        Ok(body)
    }
}
