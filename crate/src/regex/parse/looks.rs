//! The look-arounds of a pattern: those that it spells out, and those that its anchors stand for.
//!
//! [`Assertion::Start`] and [`Assertion::End`] are the ends of a line in a search, and else those of
//! the word. `\b` goes by one set of word characters. Every other anchor becomes a look-around.

use super::Flags;
use crate::alphabet::{Alphabet, Assertion, SymbolSet};
use crate::error::shorten;
use crate::limits::LOOK_AROUNDS;
use crate::regex::{Anchor, Kind, Lines, LookAround, NodeId, Tree};
use crate::span::Span;

const LONGEST_NAME: usize = 24;

/// Equal look-arounds share a number.
#[derive(PartialEq)]
enum Key {
    Written(String, Flags),
    Anchor(Anchor, SymbolSet),
    Neighbour { is_behind: bool, is_negated: bool, set: SymbolSet },
}

pub struct Looks {
    list: Vec<(Key, LookAround, String)>,
    written: Vec<(u8, NodeId)>,
    lines: Lines,
    is_search: bool,
    /// Those of the first word boundary.
    pub word: Option<SymbolSet>,
}

/// A small regex without places.
#[derive(Clone)]
enum Part {
    Leaf(Kind),
    All(Vec<Part>),
    Any(Vec<Part>),
}

impl Part {
    fn add_to(self, tree: &mut Tree) -> NodeId {
        let mut nodes = |parts: Vec<Part>| parts.into_iter().map(|it| it.add_to(tree)).collect();
        let kind = match self {
            Self::Leaf(kind) => kind,
            Self::All(parts) => Kind::Concat(nodes(parts)),
            Self::Any(parts) => Kind::Union(nodes(parts)),
        };
        tree.add(kind, Span::default())
    }
}

fn symbol(set: SymbolSet) -> Part {
    Part::Leaf(Kind::Symbols(set))
}

fn test(assertion: Assertion) -> Part {
    Part::Leaf(Kind::Assertion(assertion))
}

/// Each method gives None once there are too many.
impl Looks {
    pub fn new(lines: Lines, is_search: bool) -> Self {
        Self { list: Vec::new(), written: Vec::new(), lines, is_search, word: None }
    }

    fn add(&mut self, key: Key, look: LookAround, name: &str) -> Option<u8> {
        let number = self.list.iter().position(|it| it.0 == key).unwrap_or(self.list.len());
        if number == self.list.len() {
            self.list.push((key, look, shorten(name, LONGEST_NAME)));
        }
        (number < LOOK_AROUNDS).then_some(number as u8)
    }

    pub fn written(
        &mut self,
        text: &str,
        flags: Flags,
        [is_behind, is_negated]: [bool; 2],
        body: NodeId,
    ) -> Option<u8> {
        let look = LookAround { is_behind, is_negated, body: Tree::default(), anchor: None };
        let number = self.add(Key::Written(text.into(), flags), look, text)?;
        if self.written.iter().all(|it| it.0 != number) {
            self.written.push((number, body));
        }
        Some(number)
    }

    fn made(
        &mut self,
        key: Key,
        anchor: Anchor,
        [is_behind, is_negated]: [bool; 2],
        body: Part,
        name: &str,
    ) -> Option<Assertion> {
        let mut look =
            LookAround { is_behind, is_negated, body: Tree::default(), anchor: Some(anchor) };
        body.add_to(&mut look.body);
        self.add(key, look, name).map(Assertion::Look)
    }

    fn neighbour(
        &mut self,
        is_behind: bool,
        is_negated: bool,
        set: &SymbolSet,
        name: &str,
    ) -> Option<Part> {
        let key = Key::Neighbour { is_behind, is_negated, set: set.clone() };
        self.made(key, Anchor::NoMore, [is_behind, is_negated], symbol(set.clone()), name).map(test)
    }

    /// `set` has the word characters, or the symbols of which no more may come.
    pub fn anchor(&mut self, anchor: Anchor, set: &SymbolSet, name: &str) -> Option<Assertion> {
        let (any, breaks) =
            (SymbolSet::unicode(), SymbolSet::of(self.lines.breaks().iter().copied()));
        let own_word =
            |word: &mut Option<SymbolSet>| word.get_or_insert_with(|| set.clone()) == set;
        let (way, body) = match anchor {
            Anchor::TextStart if !self.is_search => return Some(Assertion::Start),
            Anchor::TextEnd if !self.is_search => return Some(Assertion::End),
            Anchor::LineStart if self.is_search => return Some(Assertion::Start),
            Anchor::LineEnd if self.is_search => return Some(Assertion::End),
            Anchor::WordBoundary if own_word(&mut self.word) => {
                return Some(Assertion::WordBoundary);
            }
            Anchor::NoWordBoundary if own_word(&mut self.word) => {
                return Some(Assertion::NoWordBoundary);
            }
            Anchor::WordStart if own_word(&mut self.word) => return Some(Assertion::WordStart),
            Anchor::WordEnd if own_word(&mut self.word) => return Some(Assertion::WordEnd),
            Anchor::TextStart => ([true, true], symbol(any)),
            Anchor::TextEnd => ([false, true], symbol(any)),
            Anchor::LineStart => ([true, true], symbol(breaks.complement())),
            Anchor::LineEnd => ([false, true], symbol(breaks.complement())),
            Anchor::NoMore => ([false, true], symbol(set.clone())),
            Anchor::LastLineEnd => {
                let more =
                    vec![symbol(breaks.complement()), Part::All(vec![symbol(breaks), symbol(any)])];
                ([false, true], Part::Any(more))
            }
            Anchor::InnerLineStart => {
                let start = test(self.anchor(Anchor::LineStart, set, name)?);
                let first = test(self.anchor(Anchor::TextStart, set, r"\A")?);
                ([false, false], Part::All(vec![start, Part::Any(vec![symbol(any), first])]))
            }
            Anchor::InnerNoWordBoundary => {
                let inside = test(self.anchor(Anchor::NoWordBoundary, set, name)?);
                let later = self.neighbour(true, false, &any, "(?<=Σ)")?;
                ([false, false], Part::All(vec![inside, Part::Any(vec![symbol(any), later])]))
            }
            Anchor::WordBoundary | Anchor::NoWordBoundary | Anchor::WordStart | Anchor::WordEnd => {
                let start = Part::All(vec![
                    self.neighbour(true, true, set, r"(?<!\w)")?,
                    symbol(set.clone()),
                ]);
                let end = Part::All(vec![
                    self.neighbour(true, false, set, r"(?<=\w)")?,
                    self.neighbour(false, true, set, r"(?!\w)")?,
                ]);
                let body = if anchor == Anchor::WordStart {
                    start
                } else if anchor == Anchor::WordEnd {
                    end
                } else {
                    Part::Any(vec![start, end])
                };
                ([false, anchor == Anchor::NoWordBoundary], body)
            }
        };
        self.made(Key::Anchor(anchor, set.clone()), anchor, way, body, name)
    }

    /// At an end of a whole word there is no line break to see, so an anchor there is a plain one.
    fn simplify_end(&self, tree: &mut Tree, node: NodeId, is_start: bool) {
        match &tree[node].kind {
            Kind::Concat(parts) => {
                self.simplify_end(tree, parts[if is_start { 0 } else { parts.len() - 1 }], is_start)
            }
            Kind::Union(parts) => {
                parts.clone().into_iter().for_each(|it| self.simplify_end(tree, it, is_start))
            }
            &Kind::Assertion(Assertion::Look(number)) => {
                let (anchors, plain) = match is_start {
                    true => ([Anchor::LineStart, Anchor::InnerLineStart], Assertion::Start),
                    false => ([Anchor::LineEnd, Anchor::LastLineEnd], Assertion::End),
                };
                if self.list[usize::from(number)].1.anchor.is_some_and(|it| anchors.contains(&it)) {
                    tree.nodes[node].kind = Kind::Assertion(plain);
                }
            }
            Kind::EmptyLanguage
            | Kind::EmptyWord
            | Kind::Symbols(_)
            | Kind::Assertion(_)
            | Kind::Look(..)
            | Kind::Repeat(..) => {}
        }
    }

    /// The tree's sets are within the alphabet by now.
    pub fn finish(mut self, tree: &mut Tree, alphabet: &mut Alphabet) -> Vec<LookAround> {
        for is_start in [true, false].into_iter().filter(|_| !self.is_search) {
            self.simplify_end(tree, tree.root(), is_start);
        }
        for node in self.list.iter_mut().flat_map(|it| &mut it.1.body.nodes) {
            if let Kind::Symbols(set) = &mut node.kind {
                *set = set.intersection(&alphabet.symbols);
            }
        }
        for &(number, body) in &self.written {
            self.list[usize::from(number)].1.body = tree.subtree(body);
        }
        if let Some(word) = self.word {
            alphabet.word = word;
        }
        let looks;
        (looks, alphabet.look_names) =
            self.list.into_iter().map(|(_, look, name)| (look, name)).unzip();
        looks
    }
}
