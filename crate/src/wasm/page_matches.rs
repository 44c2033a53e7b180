//! For the page: what lies behind the matches of a regex in one text. Offsets are UTF-16.

use super::convert::{JsResult, to_js};
use super::page_stage::PagePattern;
use super::page_text::PageText;
use crate::FindOptions;
use crate::automaton::Graph;
use crate::format::label;
use crate::regex::{Anchor, Regex};
use crate::search::Text;
use crate::search::regex::oracle::{Judge, ask};
use crate::search::regex::{GroupFinder, Matcher, best_attempt};
use crate::span::Span;
use crate::view::anchor_of;
use serde::Serialize;
use std::sync::Arc;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// In bytes. Of a longer line only the start is examined.
const LONGEST_LINE: usize = 20_000;

#[derive(Serialize, Tsify)]
struct Miss {
    read: Span,
    /// The symbols that could have come next, as a label.
    expected: Option<String>,
    /// Each as it is written, and what it is an anchor for.
    failing: Vec<(String, Option<Anchor>)>,
}

/// @internal
#[wasm_bindgen]
pub struct PageDetails {
    regex: Arc<Regex>,
    text: Arc<Text>,
    finder: GroupFinder,
    matcher: Matcher,
    judges: Vec<Judge>,
}

#[wasm_bindgen]
impl PageDetails {
    #[wasm_bindgen(constructor)]
    pub fn new(
        pattern: &PagePattern,
        whole_word: bool,
        whole_line: bool,
        text: &PageText,
    ) -> JsResult<PageDetails> {
        let regex = pattern.0.regex.clone()?;
        let matcher = Matcher::with_nfa(
            &regex,
            FindOptions { whole_word, whole_line, ..Default::default() }.extent(),
        )?;
        Ok(Self {
            finder: GroupFinder::new(&regex)?,
            judges: matcher.judges(),
            matcher,
            regex,
            text: text.0.clone(),
        })
    }

    /// For groups 1 to n; empty where one has none.
    pub fn names(&self) -> Vec<String> {
        (0..self.regex.groups.len())
            .map(|it| self.regex.group_names.get(it).cloned().flatten().unwrap_or_default())
            .collect()
    }

    #[wasm_bindgen(unchecked_return_type = "(Span | undefined)[]")]
    pub fn groups(&mut self, start: usize, end: usize) -> JsResult<JsValue> {
        let groups = self
            .finder
            .groups(self.text.as_str(), self.text.byte_at(start)..self.text.byte_at(end))?;
        to_js(&Vec::from_iter(groups.iter().map(|it| it.clone().map(self.text.spans()))))
    }

    /// The look-arounds that the pattern spells out, each with its number.
    #[wasm_bindgen(unchecked_return_type = "[number, string][]")]
    pub fn looks(&self) -> JsResult<JsValue> {
        let names = self.regex.alphabet.look_names.iter().enumerate();
        to_js(&Vec::from_iter(names.filter(|it| self.regex.looks[it.0].anchor.is_none())))
    }

    pub fn holds(&mut self, look: u8, offset: usize) -> bool {
        usize::from(look) < self.judges.len()
            && ask(&mut self.judges, look, self.text.as_str(), self.text.byte_at(offset))
    }

    #[wasm_bindgen(unchecked_return_type = "Miss")]
    pub fn miss(&mut self, line: usize) -> JsResult<JsValue> {
        let (text, line, alphabet) =
            (self.text.as_str(), self.text.line(line), self.matcher.nfa.alphabet());
        let end = (0..=line.end.min(line.start + LONGEST_LINE))
            .rfind(|&it| text.is_char_boundary(it))
            .unwrap_or(line.start);
        let miss = best_attempt(&self.matcher, &mut self.judges, text, line.start..end);
        let failing = miss
            .failing
            .iter()
            .map(|&it| (it.notation(alphabet).into(), anchor_of(it, &self.regex, true)));
        to_js(&Miss {
            read: self.text.spans()(miss.read),
            expected: (!miss.expected.is_empty()).then(|| label::set(&miss.expected, alphabet)),
            failing: failing.collect(),
        })
    }
}
