//! Regexes as values to compute with: what the ways back from an automaton make, and what the
//! simplifier rewrites. Equal parts are shared, so a term may be far longer than its memory.

mod laws;
mod print;
mod simplify;

pub use print::{Printer, class_text};
pub use simplify::{Simplified, Simplifier, simplify};

use super::{Kind, NodeId, Regex, Repeat};
use crate::alphabet::{Alphabet, Assertion, Context, SymbolSet};
use crate::error::{Error, Problem, Result};
use crate::limits::{GENERATED_REGEX, NESTING};
use rustc_hash::FxBuildHasher;
use std::cell::Cell;
use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Term(Rc<Inner>);

#[derive(Debug)]
struct Inner {
    shape: Shape,
    /// In characters, if each leaf takes one.
    length: usize,
    depth: usize,
    hash: u64,
    /// Surely matches ε. An assertion counts as not doing so.
    is_nullable: bool,
    has_assertions: bool,
    /// No law applies anywhere in it.
    is_simple: Cell<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Nothing,
    Empty,
    /// With the way it was typed, if that is known.
    Symbols(SymbolSet, Option<Rc<str>>),
    Assertion(Assertion),
    Concat(Vec<Term>),
    Union(Vec<Term>),
    Repeat(Term, Repeat),
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || self.0.hash == other.0.hash && self.0.shape == other.0.shape
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Shape {
    fn parts(&self) -> &[Term] {
        match self {
            Self::Concat(parts) | Self::Union(parts) => parts,
            Self::Repeat(inner, _) => std::slice::from_ref(inner),
            _ => &[],
        }
    }

    /// Whether a part needs brackets here. One of the same kind keeps those that it was made with.
    fn brackets(&self, part: &Term) -> bool {
        match (self, part.shape()) {
            (Self::Repeat(..), inner) => !inner.parts().is_empty(),
            (_, Self::Union(_)) => true,
            _ => false,
        }
    }
}

impl Term {
    pub fn new(shape: Shape) -> Self {
        let parts = shape.parts();
        let own = match shape {
            Shape::Concat(_) => 0,
            Shape::Union(_) => parts.len() - 1,
            _ => 1,
        };
        let lengths = parts
            .iter()
            .map(|part| part.length().saturating_add(2 * usize::from(shape.brackets(part))));
        let is_nullable = match &shape {
            Shape::Empty => true,
            Shape::Concat(parts) => parts.iter().all(Self::is_nullable),
            Shape::Repeat(_, Repeat { min: 0, .. }) => true,
            _ => parts.iter().any(Self::is_nullable),
        };
        Self(Rc::new(Inner {
            length: lengths.fold(own, usize::saturating_add),
            depth: parts
                .iter()
                .map(|part| part.0.depth + usize::from(shape.brackets(part)))
                .max()
                .unwrap_or(0),
            hash: FxBuildHasher.hash_one(&shape),
            is_nullable,
            has_assertions: matches!(shape, Shape::Assertion(_))
                || parts.iter().any(Self::has_assertions),
            is_simple: Cell::new(false),
            shape,
        }))
    }

    pub fn nothing() -> Self {
        Self::new(Shape::Nothing)
    }

    pub fn empty() -> Self {
        Self::new(Shape::Empty)
    }

    /// Parts that are concatenations themselves are taken apart, which shows no difference.
    pub fn concat(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for part in parts {
            match part.shape() {
                Shape::Concat(inner) => flat.extend_from_slice(inner),
                _ => flat.push(part),
            }
        }
        match &flat[..] {
            [] => Self::empty(),
            [only] => only.clone(),
            _ => Self::new(Shape::Concat(flat)),
        }
    }

    pub fn union(parts: impl IntoIterator<Item = Self>) -> Self {
        let parts = Vec::from_iter(parts);
        match &parts[..] {
            [] => Self::nothing(),
            [only] => only.clone(),
            _ => Self::new(Shape::Union(parts)),
        }
    }

    pub fn star(self) -> Self {
        Self::new(Shape::Repeat(self, Repeat::STAR))
    }

    /// What an edge reads: `a|b` for a few symbols and for those that are words, else a class.
    pub fn of_symbols(set: &SymbolSet, alphabet: &Alphabet) -> Vec<Self> {
        let words = SymbolSet::of(alphabet.words.all().map(|(symbol, _)| symbol)).intersection(set);
        let (singly, class) = match set.minus(&words) {
            others if others.len() <= 3 => (set.clone(), None),
            others => (words, Some(others)),
        };
        let sets = class.into_iter().chain(singly.symbols().map(|symbol| SymbolSet::of([symbol])));
        sets.map(|set| Self::new(Shape::Symbols(set, None))).collect()
    }

    pub fn of_regex(regex: &Regex, source: &str) -> Self {
        let mut terms: Vec<Self> = Vec::new();
        for (id, node) in regex.tree.nodes.iter().enumerate() {
            let parts = node.children().iter().map(|&child| terms[child].clone());
            terms.push(match &node.kind {
                Kind::EmptyLanguage => Self::nothing(),
                Kind::EmptyWord => Self::empty(),
                Kind::Symbols(set) if set.is_empty() => Self::nothing(),
                Kind::Symbols(set) => {
                    Self::new(Shape::Symbols(set.clone(), typed_class(regex, source, id, set)))
                }
                Kind::Assertion(assertion) => Self::new(Shape::Assertion(*assertion)),
                Kind::Look(_, number) => Self::new(Shape::Assertion(Assertion::Look(*number))),
                Kind::Concat(_) => Self::concat(parts),
                Kind::Union(_) => Self::union(parts),
                Kind::Repeat(inner, repeat) => {
                    Self::new(Shape::Repeat(terms[*inner].clone(), *repeat))
                }
            });
        }
        terms.swap_remove(regex.tree.root())
    }

    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    pub fn length(&self) -> usize {
        self.0.length
    }

    pub fn is_nothing(&self) -> bool {
        *self.shape() == Shape::Nothing
    }

    pub fn is_nullable(&self) -> bool {
        self.0.is_nullable
    }

    pub fn has_assertions(&self) -> bool {
        self.0.has_assertions
    }

    /// Whether it matches ε at a place with these sides.
    pub fn is_nullable_in(&self, context: Context) -> bool {
        if self.is_nullable() || !self.has_assertions() {
            return self.is_nullable();
        }
        match self.shape() {
            Shape::Assertion(assertion) => assertion.holds(context),
            Shape::Concat(parts) => parts.iter().all(|it| it.is_nullable_in(context)),
            shape @ (Shape::Nothing
            | Shape::Empty
            | Shape::Symbols(..)
            | Shape::Union(_)
            | Shape::Repeat(..)) => shape.parts().iter().any(|it| it.is_nullable_in(context)),
        }
    }

    /// Fails if the term is too long or too deep to be written down and read again.
    pub fn checked(self) -> Result<Self> {
        if self.length() > GENERATED_REGEX {
            return Err(Error::limit(Problem::RegexTooLong, GENERATED_REGEX));
        } else if self.0.depth >= NESTING {
            return Err(Error::limit(Problem::NestedTooDeeply, NESTING));
        }
        Ok(self)
    }

    /// Its factors: none for ε, and itself if it is no concatenation.
    pub fn factors(&self) -> &[Self] {
        match self.shape() {
            Shape::Concat(parts) => parts,
            Shape::Empty => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn alternatives(&self) -> &[Self] {
        match self.shape() {
            Shape::Union(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The r of r*.
    fn starred(&self) -> Option<&Self> {
        match self.shape() {
            Shape::Repeat(inner, Repeat { min: 0, max: None, .. }) => Some(inner),
            _ => None,
        }
    }
}

/// A class keeps its spelling. A single symbol does not, as it may need an escape in a new place,
/// and nor does Σ, whose meaning would change with the rest of the pattern.
fn typed_class(regex: &Regex, source: &str, node: NodeId, set: &SymbolSet) -> Option<Rc<str>> {
    let leaf = regex.leaf_places.binary_search_by_key(&node, |place| place.0).ok()?;
    let is_kept = set.len() > 1 && regex.sigma_leaves.binary_search(&node).is_err();
    is_kept.then(|| source[regex.leaf_places[leaf].1.bytes()].into())
}
