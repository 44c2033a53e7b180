//! Settles a pattern's alphabet once all its leaves are known, and fits the leaves to it.

use super::Settings;
use super::cursor::Cursor;
use crate::alphabet::{Alphabet, SymbolSet};
use crate::error::{Error, Problem, Result, shorten};
use crate::regex::{Kind, NodeId, Syntax, Tree};
use crate::span::Span;
use rustc_hash::FxHashSet;

/// A set with more ranges than this is labelled as the pattern wrote it.
const RANGES_SPELLED_OUT: usize = 3;

#[derive(Default)]
pub struct Leaves {
    pub places: Vec<(NodeId, Span)>,
    /// The leaves that take whatever else there is, and so mention no symbol.
    wildcards: FxHashSet<NodeId>,
    needs_unicode: bool,
    pub sigmas: Vec<NodeId>,
}

impl Leaves {
    pub fn add(&mut self, node: NodeId, span: Span) {
        self.places.push((node, span));
    }

    pub fn mark_open(&mut self, node: NodeId) {
        self.wildcards.insert(node);
        self.needs_unicode = true;
    }

    pub fn mark_sigma(&mut self, node: NodeId) {
        self.sigmas.push(node);
        self.wildcards.insert(node);
    }

    pub fn settle_alphabet(
        &self,
        tree: &mut Tree,
        cursor: &Cursor,
        settings: &Settings,
    ) -> Result<Alphabet> {
        let symbols =
            settings.alphabet.clone().unwrap_or_else(|| self.implied_sigma(tree, cursor.syntax));
        let mut alphabet = Alphabet { symbols, words: cursor.words.clone(), ..Alphabet::default() };
        for &(node, span) in &self.places {
            match &mut tree.nodes[node].kind {
                Kind::Symbols(set) => {
                    let within = set.intersection(&alphabet.symbols);
                    if within.is_empty() && !set.is_empty() && !self.wildcards.contains(&node) {
                        return Err(Error::at(Problem::OutsideAlphabet, span, cursor.source));
                    }
                    if within == *set && deserves_name(set, &alphabet) {
                        alphabet
                            .names
                            .push((set.clone(), shorten(&cursor.source[span.bytes()], 24)));
                    }
                    *set = within;
                }
                Kind::Assertion(assertion)
                    if assertion.looks_at_words() && alphabet.word.is_empty() =>
                {
                    alphabet.word = cursor.syntax.word_characters(settings.ignore_case);
                }
                _ => {}
            }
        }
        Ok(alphabet)
    }

    fn implied_sigma(&self, tree: &Tree, syntax: Syntax) -> SymbolSet {
        if self.needs_unicode || !syntax.is_lectures() {
            return SymbolSet::unicode();
        }
        let mentioned =
            SymbolSet::union_of(self.places.iter().filter_map(
                |(node, _)| match &tree[*node].kind {
                    Kind::Symbols(set) if !self.wildcards.contains(node) => Some(set),
                    _ => None,
                },
            ));
        if mentioned.is_empty() && !self.wildcards.is_empty() {
            SymbolSet::unicode()
        } else {
            mentioned
        }
    }
}

fn deserves_name(set: &SymbolSet, alphabet: &Alphabet) -> bool {
    set.ranges().len() > RANGES_SPELLED_OUT
        && set.len() > 2 * set.ranges().len()
        && alphabet.names.len() < Alphabet::MOST_NAMES
        && alphabet.names.iter().all(|(named, _)| named != set)
}
