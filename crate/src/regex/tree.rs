//! The syntax tree.

use super::{Aside, LookAround, Syntax};
use crate::alphabet::{Alphabet, Assertion, SymbolSet};
use crate::span::Span;
use std::ops::Index;
use std::sync::Arc;

pub type NodeId = usize;

#[derive(Clone, Debug)]
pub enum Kind {
    EmptyLanguage,
    EmptyWord,
    Symbols(SymbolSet),
    Assertion(Assertion),
    /// A look-around as it is written, with its number. An automaton sees only that assertion.
    Look(NodeId, u8),
    /// Two parts or more, so that a long word makes a wide tree and not a deep one.
    Concat(Vec<NodeId>),
    /// Two parts or more.
    Union(Vec<NodeId>),
    Repeat(NodeId, Repeat),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Repeat {
    pub min: u32,
    pub max: Option<u32>,
    /// Prefers fewer rounds. This changes what a search finds, but not the language.
    pub lazy: bool,
}

impl Repeat {
    pub const STAR: Self = Self { min: 0, max: None, lazy: false };
    pub const PLUS: Self = Self { min: 1, max: None, lazy: false };
    pub const OPTIONAL: Self = Self { min: 0, max: Some(1), lazy: false };

    pub fn exactly(count: u32) -> Self {
        Self { min: count, max: Some(count), lazy: false }
    }
}

impl Kind {
    /// The same with other children.
    pub fn renumbered(&self, new: impl Fn(NodeId) -> NodeId) -> Self {
        let all = |parts: &[NodeId]| parts.iter().map(|&it| new(it)).collect();
        match self {
            Self::Concat(parts) => Self::Concat(all(parts)),
            Self::Union(parts) => Self::Union(all(parts)),
            Self::Repeat(inner, repeat) => Self::Repeat(new(*inner), *repeat),
            Self::Look(inner, number) => Self::Look(new(*inner), *number),
            Self::EmptyLanguage | Self::EmptyWord | Self::Symbols(_) | Self::Assertion(_) => {
                self.clone()
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    /// Includes the brackets around it.
    pub span: Span,
}

impl Node {
    pub fn children(&self) -> &[NodeId] {
        match &self.kind {
            Kind::Concat(parts) | Kind::Union(parts) => parts,
            Kind::Repeat(inner, _) | Kind::Look(inner, _) => std::slice::from_ref(inner),
            Kind::EmptyLanguage | Kind::EmptyWord | Kind::Symbols(_) | Kind::Assertion(_) => &[],
        }
    }
}

/// Invariant: children come before their parents, and the root is last.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub nodes: Vec<Node>,
}

impl Tree {
    pub fn add(&mut self, kind: Kind, span: Span) -> NodeId {
        self.nodes.push(Node { kind, span });
        self.root()
    }

    pub fn root(&self) -> NodeId {
        self.nodes.len() - 1
    }

    /// As the parser leaves it, a node's descendants are the nodes just before it.
    pub fn subtree(&self, root: NodeId) -> Self {
        let first = std::iter::successors(Some(root), |&it| self[it].children().first().copied())
            .last()
            .unwrap_or(root);
        let moved =
            |node: &Node| Node { kind: node.kind.renumbered(|it| it - first), span: node.span };
        Self { nodes: self.nodes[first..=root].iter().map(moved).collect() }
    }

    /// For each node, whether it matches ε where its assertions hold.
    pub fn may_be_empty(&self) -> Vec<bool> {
        let mut known = Vec::<bool>::new();
        for node in &self.nodes {
            known.push(match &node.kind {
                Kind::EmptyLanguage | Kind::Symbols(_) => false,
                Kind::EmptyWord | Kind::Assertion(_) | Kind::Look(..) => true,
                Kind::Concat(parts) => parts.iter().all(|&it| known[it]),
                Kind::Union(parts) => parts.iter().any(|&it| known[it]),
                Kind::Repeat(inner, repeat) => repeat.min == 0 || known[*inner],
            });
        }
        known
    }

    /// The least and the most symbols that a node reads.
    pub fn widths(&self, node: NodeId) -> (usize, Option<usize>) {
        let parts = self[node].children().iter().map(|&it| self.widths(it));
        match self[node].kind {
            Kind::EmptyWord | Kind::Assertion(_) | Kind::Look(..) => (0, Some(0)),
            Kind::EmptyLanguage | Kind::Symbols(_) => (1, Some(1)),
            Kind::Concat(_) => parts.fold((0, Some(0)), |a, b| {
                (a.0.saturating_add(b.0), a.1.zip(b.1).map(|(a, b)| a.saturating_add(b)))
            }),
            Kind::Union(_) => parts.fold((usize::MAX, Some(0)), |a, b| {
                (a.0.min(b.0), a.1.zip(b.1).map(|(a, b)| a.max(b)))
            }),
            Kind::Repeat(inner, Repeat { min, max, .. }) => {
                let (least, most) = self.widths(inner);
                let is_empty = most == Some(0) || max == Some(0);
                (
                    least.saturating_mul(min as usize),
                    most.zip(max)
                        .map(|(a, b)| a.saturating_mul(b as usize))
                        .or(is_empty.then_some(0)),
                )
            }
        }
    }
}

impl Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node]
    }
}

/// A parsed pattern. Every set in the tree lies within the alphabet.
#[derive(Clone, Debug)]
pub struct Regex {
    pub syntax: Syntax,
    /// What spans refer to.
    pub source: Arc<str>,
    pub tree: Tree,
    pub alphabet: Arc<Alphabet>,
    pub looks: Vec<LookAround>,
    /// The capturing groups in the order of their opening brackets, each with its own place.
    pub groups: Vec<(NodeId, Span)>,
    pub group_names: Vec<Option<String>>,
    /// Every pair of round brackets: how it opens, and all of it.
    pub brackets: Vec<(Span, Span)>,
    pub asides: Vec<(Span, Aside)>,
    /// Whether a flag is set anywhere.
    pub has_flags: bool,
    /// Whether it names half of a UTF-16 pair, which no text here has.
    pub has_surrogate: bool,
    /// Each leaf with its own place, which lacks the brackets that its node's span may have.
    pub leaf_places: Vec<(NodeId, Span)>,
    /// The leaves that were written as the letter Σ, in order.
    pub sigma_leaves: Vec<NodeId>,
}

impl Regex {
    /// One that was not written, and so has no groups and no places.
    pub fn of_tree(tree: Tree, syntax: Syntax, alphabet: Arc<Alphabet>) -> Self {
        let (source, looks, groups, group_names, brackets, asides, leaf_places, sigma_leaves) =
            Default::default();
        Self {
            syntax,
            source,
            tree,
            alphabet,
            looks,
            groups,
            group_names,
            brackets,
            asides,
            has_flags: false,
            has_surrogate: false,
            leaf_places,
            sigma_leaves,
        }
    }

    /// The same pattern with another tree, whose nodes have other numbers.
    pub fn with_tree(&self, tree: Tree) -> Self {
        Self {
            source: self.source.clone(),
            looks: self.looks.clone(),
            ..Self::of_tree(tree, self.syntax, self.alphabet.clone())
        }
    }

    pub fn has_look_around(&self) -> bool {
        self.tree
            .nodes
            .iter()
            .any(|it| matches!(it.kind, Kind::Look(..) | Kind::Assertion(Assertion::Look(_))))
    }

    /// Over the union of both alphabets, for all of which the letter Σ then stands.
    pub fn widened(&self, other: &Alphabet) -> crate::error::Result<Self> {
        let mut regex = self.clone();
        regex.alphabet = Arc::new(self.alphabet.union(other)?);
        for &leaf in &self.sigma_leaves {
            regex.tree.nodes[leaf].kind = Kind::Symbols(regex.alphabet.symbols.clone());
        }
        Ok(regex)
    }
}
