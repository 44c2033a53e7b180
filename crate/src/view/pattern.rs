//! The stage before any automaton: a pattern, how it was read, and its syntax tree.

use super::picture::{DrawnArrow, DrawnState, Picture};
use crate::error::Result;
use crate::format::grouping::{Piece, grouping, sign};
use crate::format::{label, tree_dot};
use crate::regex::{Doubt, Kind, NodeId, Offer, Reading, Regex, Settings, Syntax};
use crate::search::sed::Command;
use crate::span::Span;
use serde::Serialize;
use std::sync::Arc;

const NEIGHBOURHOOD: usize = 20;

pub struct Pattern {
    pub summary: Summary,
    pub regex: Result<Arc<Regex>>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    pub syntax: Syntax,
    pub offers: Vec<Offer>,
    pub doubt: Option<Doubt>,
    /// Empty if the pattern has an error.
    pub grouping: Vec<Piece>,
    /// The members of Σ; none if it is all of Unicode.
    pub sigma: Option<String>,
    pub node_count: usize,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum NodeKind {
    EmptyLanguage,
    EmptyWord,
    Symbol,
    Set,
    Assertion,
    Look,
    Concat,
    Union,
    Repeat,
}

/// The parser makes the nodes in the order of their numbers, so these are also its steps.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct NodeView {
    pub kind: NodeKind,
    pub sign: String,
    pub span: Span,
    pub children: Vec<usize>,
    /// The least and the most rounds of a repetition, and whether it is lazy.
    pub repeat: Option<(u32, Option<u32>, bool)>,
}

impl Pattern {
    pub fn new(source: &str, chosen: Option<Syntax>, usual: Syntax, settings: &Settings) -> Self {
        let mut pattern =
            Self::of_reading(Reading::new(source, chosen, usual, settings), source, settings);
        // In a search, dots and commas are what they seem.
        if usual.is_lectures() && pattern.regex.is_ok() {
            pattern.summary.doubt = pattern.summary.doubt.or(Doubt::of_punctuation(source));
        }
        pattern
    }

    /// One that was not typed as it stands.
    pub fn of_regex(regex: Arc<Regex>) -> Self {
        let summary = Summary {
            syntax: regex.syntax,
            offers: Vec::new(),
            doubt: None,
            grouping: Vec::new(),
            sigma: None,
            node_count: regex.tree.nodes.len(),
        };
        Self { summary, regex: Ok(regex) }
    }

    /// The regex of a sed command, with any error of the whole command as its own.
    pub fn of_command(source: &str, chosen: Option<Syntax>) -> Self {
        let (read, command) = Command::read(source, chosen);
        let mut pattern = match read {
            Some((reading, outline)) => {
                Self::of_reading(reading, &source[..outline.regex_end], &outline.settings)
            }
            None => Self::new("", chosen, Syntax::Bre, &Settings::default()),
        };
        pattern.summary.offers.retain(|offer| matches!(offer.syntax, Syntax::Bre | Syntax::Ere));
        Self { regex: command.map(|command| Arc::new(command.regex)), ..pattern }
    }

    fn of_reading(reading: Reading, source: &str, settings: &Settings) -> Self {
        let regex = reading.regex.as_ref().ok();
        let summary = Summary {
            syntax: reading.syntax,
            offers: reading.offers(source, settings),
            doubt: reading.doubt(source, settings),
            grouping: regex.map(grouping).unwrap_or_default(),
            sigma: regex.and_then(|regex| label::sigma(&regex.alphabet)),
            node_count: regex.map_or(0, |regex| regex.tree.nodes.len()),
        };
        Self { summary, regex: reading.regex.map(Arc::new) }
    }

    pub fn node(&self, id: NodeId) -> Result<Option<NodeView>> {
        let regex = self.regex.clone()?;
        let Some(node) = regex.tree.nodes.get(id) else { return Ok(None) };
        let (kind, repeat) = match &node.kind {
            Kind::EmptyLanguage => (NodeKind::EmptyLanguage, None),
            Kind::EmptyWord => (NodeKind::EmptyWord, None),
            Kind::Symbols(set) if set.len() == 1 => (NodeKind::Symbol, None),
            Kind::Symbols(_) => (NodeKind::Set, None),
            Kind::Assertion(_) => (NodeKind::Assertion, None),
            Kind::Look(..) => (NodeKind::Look, None),
            Kind::Concat(_) => (NodeKind::Concat, None),
            Kind::Union(_) => (NodeKind::Union, None),
            Kind::Repeat(_, repeat) => {
                (NodeKind::Repeat, Some((repeat.min, repeat.max, repeat.lazy)))
            }
        };
        Ok(Some(NodeView {
            kind,
            sign: sign(&regex, id),
            span: node.span,
            children: node.children().to_vec(),
            repeat,
        }))
    }

    /// The smallest subexpression that holds the character at a UTF-16 offset.
    pub fn node_at(&self, utf16: usize) -> Option<NodeId> {
        self.regex
            .as_ref()
            .ok()?
            .tree
            .nodes
            .iter()
            .position(|node| node.span.utf16().contains(&utf16))
    }

    pub fn to_dot(&self) -> Result<String> {
        let regex = self.regex.clone()?;
        Ok(tree_dot::to_dot(&regex, &Vec::from_iter(0..regex.tree.nodes.len())))
    }

    pub fn picture(&self, focus: Option<NodeId>, wants_all: bool) -> Result<Picture> {
        let regex = self.regex.clone()?;
        let (tree, total) = (&regex.tree, regex.tree.nodes.len());
        let (is_whole, is_optional) = Picture::extent(total, total - 1, wants_all);
        let nodes = match is_whole {
            true => (0..total).collect(),
            false => tree_dot::neighbourhood(
                tree,
                focus.unwrap_or(total).min(tree.root()),
                NEIGHBOURHOOD,
            ),
        };
        let lines = nodes.iter().flat_map(|&from| {
            tree[from].children().iter().map(move |&to| DrawnArrow { from, to, step: from })
        });
        Ok(Picture {
            dot: tree_dot::to_dot(&regex, &nodes),
            arrows: lines.filter(|line| nodes.binary_search(&line.to).is_ok()).collect(),
            states: nodes
                .iter()
                .map(|&state| DrawnState { state, step: state, accepts_from: None })
                .collect(),
            total,
            is_optional,
            size: Some(tree_dot::size(&regex, &nodes)),
            ..Picture::default()
        })
    }
}
