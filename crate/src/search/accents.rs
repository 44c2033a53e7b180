//! Unicode writes ä as one symbol (NFC) or as a and an accent (NFD). The two look the same, and a
//! search for one misses the other. This finds what it has missed.

use super::regex::Extent;
use super::{Haystack, Hit, KeywordOptions, Text, regex_matches};
use crate::alphabet::SymbolSet;
use crate::error::Result;
use crate::regex::{Kind, Regex, Tree};
use crate::span::Span;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use std::sync::Arc;

/// A larger set, such as `\w` or `[^a]`, was not written for its accents.
const LARGEST_SET: usize = 500;
/// Of the letters that are spelled out in one regex.
const MOST_LETTERS: usize = 10_000;

/// The two normal forms. Every JavaScript engine has their tables, so the download need not.
pub struct NormalForms {
    pub composed: fn(&str) -> String,
    pub decomposed: fn(&str) -> String,
}

/// The matches that only the other form has.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OtherForm {
    pub count: usize,
    pub first: Span,
    /// Whether the text has separate accents there.
    pub is_decomposed: bool,
}

impl NormalForms {
    pub fn missed_keywords(
        &self,
        keywords: &[String],
        ignore_case: bool,
        text: &Arc<Text>,
    ) -> Result<Option<OtherForm>> {
        let accented: FxHashSet<&str> =
            keywords.iter().map(String::as_str).filter(|it| !it.is_ascii()).collect();
        let lines = Vec::from_iter(accented.iter().copied()).join("\n");
        let forms = [(self.composed)(&lines), (self.decomposed)(&lines)];
        let others: FxHashSet<&str> =
            forms.iter().flat_map(|it| it.lines()).filter(|it| !accented.contains(it)).collect();
        if others.is_empty() {
            return Ok(None);
        }
        let others = others.into_iter().map(String::from).collect();
        let found = Haystack { text: text.clone() }
            .keyword_findings(others, &KeywordOptions { ignore_case })?;
        Ok(self.describe(found.hits.iter(), text))
    }

    /// `read` gives the regex of a pattern, or of a command that has one.
    pub fn missed_matches(
        &self,
        source: &str,
        read: impl Fn(&str) -> Result<Regex>,
        extent: Extent,
        text: &Arc<Text>,
    ) -> Result<Option<OtherForm>> {
        let (typed, composed_source) = (read(source)?, (self.composed)(source));
        let composed =
            if composed_source == source { typed.clone() } else { read(&composed_source)? };
        let spellings = self.spellings(&composed.tree);

        // The text holds the other form only if it has one of these symbols.
        let accents = spellings.values().filter_map(|it| it.chars().last());
        let letters = spellings.keys().copied().filter(|_| composed_source != source);
        let signs = SymbolSet::of(accents.chain(letters));
        if signs.is_empty() || !text.as_str().chars().any(|it| !it.is_ascii() && signs.contains(it))
        {
            return Ok(None);
        }

        let either = composed.with_tree(in_either_form(&composed.tree, &spellings));
        let found = regex_matches(&typed, extent, text, &mut drop)?;
        let all = regex_matches(&either, extent, text, &mut drop)?;
        let is_missed = |hit: &&Hit| {
            !text.as_str()[hit.bytes()].is_ascii()
                && found
                    .hits
                    .binary_search_by_key(&(hit.start, hit.end), |it| (it.start, it.end))
                    .is_err()
        };
        Ok(self.describe(all.hits.iter().filter(is_missed), text))
    }

    /// The letters with an accent that a regex names, each as it is decomposed.
    fn spellings(&self, tree: &Tree) -> FxHashMap<char, String> {
        let letters = tree.nodes.iter().flat_map(|node| letters_of(&node.kind)).take(MOST_LETTERS);
        let spelled = |letter: char| (letter, (self.decomposed)(&letter.to_string()));
        letters.map(spelled).filter(|(_, spelling)| spelling.chars().count() > 1).collect()
    }

    fn describe<'a>(
        &self,
        mut hits: impl Iterator<Item = &'a Hit>,
        text: &Text,
    ) -> Option<OtherForm> {
        let first = hits.next()?.bytes();
        let word = &text.as_str()[first.clone()];
        let is_decomposed = (self.composed)(word) != word;
        let first = text.offset(first.start).to(text.offset(first.end));
        Some(OtherForm { count: 1 + hits.count(), first, is_decomposed })
    }
}

/// The symbols beyond ASCII that a leaf names.
fn letters_of(kind: &Kind) -> impl Iterator<Item = char> {
    let set = if let Kind::Symbols(set) = kind { Some(set) } else { None };
    let small = set.filter(|set| set.len() <= LARGEST_SET);
    small.into_iter().flat_map(SymbolSet::symbols).filter(|it| !it.is_ascii())
}

/// The same tree, with `(a¨|ä)` for each `ä`.
fn in_either_form(tree: &Tree, spellings: &FxHashMap<char, String>) -> Tree {
    let (mut new, mut new_id, mut room) = (Tree::default(), Vec::new(), MOST_LETTERS);
    for node in &tree.nodes {
        let kind = node.kind.renumbered(|it| new_id[it]);
        let mut ways = Vec::new();
        for spelling in letters_of(&kind).filter_map(|it| spellings.get(&it)).take(room) {
            let leaves =
                spelling.chars().map(|it| new.add(Kind::Symbols(SymbolSet::of([it])), node.span));
            let word = Kind::Concat(leaves.collect());
            ways.push(new.add(word, node.span));
        }
        room -= ways.len();
        ways.push(new.add(kind, node.span));
        new_id.push(if ways.len() == 1 { ways[0] } else { new.add(Kind::Union(ways), node.span) });
    }
    new
}
