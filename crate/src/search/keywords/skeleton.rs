//! The skeleton automaton of Aho and Corasick; for one keyword it is that of Knuth, Morris and Pratt.
//!
//! Its states are the prefixes of the keywords, joined by *goto* edges into a trie. A state's
//! *failure link* leads to the longest proper end of its prefix that is a state too. Its *output*
//! is the keywords that its prefix ends with.

use crate::alphabet::unicode::fold_case;
use crate::automaton::StateId;
use crate::error::{Error, Problem, Result};
use crate::limits::{Budget, KEYWORDS};
use crate::lists::Lists;
use crate::search::Hits;
use crate::trace::Recorder;
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::sync::Arc;

pub const ROOT: StateId = 0;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum BuildStep {
    /// One more symbol of a keyword is entered into the trie.
    Extend { keyword: usize, symbol: char, from: usize, to: usize, is_new: bool, is_last: bool },
    /// From the parent's failure link on, the states `tried` have no edge for the symbol. Then
    /// `via` has one, which leads to `to`; without a `via` the link leads to the root.
    Link {
        state: usize,
        parent: usize,
        symbol: char,
        tried: Vec<usize>,
        via: Option<usize>,
        to: usize,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    pub parent: StateId,
    pub symbol: char,
    pub depth: usize,
    pub failure: StateId,
    /// The next state along the failure links at which a keyword ends; the root if there is none.
    output_link: StateId,
    pub made_at: usize,
    pub linked_at: usize,
}

pub struct Skeleton {
    pub keywords: Arc<[String]>,
    pub ignore_case: bool,
    pub nodes: Vec<Node>,
    pub children: Lists<StateId>,
    /// Parents before children, and so every state after its failure link.
    pub breadth_first: Vec<StateId>,
    goto: FxHashMap<(StateId, char), StateId>,
    /// The keywords that end exactly at each state.
    endings: Lists<usize>,
}

impl Skeleton {
    pub fn new(
        keywords: Arc<[String]>,
        ignore_case: bool,
        recorder: &mut impl Recorder<BuildStep>,
    ) -> Result<Self> {
        if keywords.len() > KEYWORDS {
            return Err(Error::limit(Problem::TooManyKeywords, KEYWORDS));
        }
        let mut skeleton = Self {
            keywords,
            ignore_case,
            nodes: vec![Node::default()],
            children: Lists::default(),
            breadth_first: vec![ROOT],
            goto: FxHashMap::default(),
            endings: Lists::default(),
        };
        skeleton.build_trie(recorder)?;
        skeleton.link_failures(recorder);
        Ok(skeleton)
    }

    fn build_trie(&mut self, recorder: &mut impl Recorder<BuildStep>) -> Result<()> {
        let mut endings = Vec::new();
        for (keyword, text) in
            self.keywords.clone().iter().enumerate().filter(|(_, text)| !text.is_empty())
        {
            let mut from = ROOT;
            for (at, typed) in text.char_indices() {
                let (symbol, fresh) = (self.fold(typed), self.nodes.len());
                let to = *self.goto.entry((from, symbol)).or_insert(fresh);
                if to == fresh {
                    // The goto table and the lists take about as much again as the nodes.
                    Budget::FULL.check_bytes(2 * size_of_val(self.nodes.as_slice()))?;
                    let depth = self.nodes[from].depth + 1;
                    self.nodes.push(Node {
                        parent: from,
                        symbol,
                        depth,
                        made_at: recorder.position(),
                        ..Node::default()
                    });
                }
                let is_last = at + typed.len_utf8() == text.len();
                recorder.record(|| BuildStep::Extend {
                    keyword,
                    symbol,
                    from,
                    to,
                    is_new: to == fresh,
                    is_last,
                });
                from = to;
            }
            endings.push((from, keyword));
        }
        let count = self.nodes.len();
        self.endings = Lists::grouped(count, endings.into_iter());
        self.children =
            Lists::grouped(count, (1..count).map(|state| (self.nodes[state].parent, state)));
        Ok(())
    }

    fn link_failures(&mut self, recorder: &mut impl Recorder<BuildStep>) {
        let mut next = 0;
        while let Some(&parent) = self.breadth_first.get(next) {
            for &state in &self.children[parent] {
                let symbol = self.nodes[state].symbol;
                let via = self
                    .failure_chain(parent)
                    .find(|&shorter| self.goto.contains_key(&(shorter, symbol)));
                let to = via.map_or(ROOT, |via| self.goto[&(via, symbol)]);
                let output_link =
                    if self.endings[to].is_empty() { self.nodes[to].output_link } else { to };
                self.nodes[state] = Node {
                    failure: to,
                    output_link,
                    linked_at: recorder.position(),
                    ..self.nodes[state]
                };
                recorder.record(|| {
                    let tried =
                        self.failure_chain(parent).take_while(|&it| Some(it) != via).collect();
                    BuildStep::Link { state, parent, symbol, tried, via, to }
                });
                self.breadth_first.push(state);
            }
            next += 1;
        }
    }

    /// The states that following failure links from a state passes, down to the root.
    fn failure_chain(&self, state: StateId) -> impl Iterator<Item = StateId> + '_ {
        let failure = |&state: &StateId| (state != ROOT).then(|| self.nodes[state].failure);
        std::iter::successors(failure(&state), failure)
    }

    #[inline(always)]
    pub fn fold(&self, symbol: char) -> char {
        if self.ignore_case { fold_case(symbol) } else { symbol }
    }

    #[inline(always)]
    pub fn goto(&self, state: StateId, symbol: char) -> Option<StateId> {
        self.goto.get(&(state, self.fold(symbol))).copied()
    }

    /// The keywords that end exactly at a state.
    pub fn own_output(&self, state: StateId) -> &[usize] {
        &self.endings[state]
    }

    /// All keywords that a state's prefix ends with, longest first, each with its own state.
    pub fn output(&self, state: StateId) -> impl Iterator<Item = (StateId, usize)> + '_ {
        let states =
            std::iter::successors(Some(state), |&state| Some(self.nodes[state].output_link));
        states
            .take_while(|&state| state != ROOT)
            .flat_map(|state| self.endings[state].iter().map(move |&keyword| (state, keyword)))
    }

    /// Where a state's prefix starts, if it ends at `end`. Counted in characters, since a symbol
    /// and its other case may differ in bytes.
    pub fn start_of(&self, state: StateId, text: &str, end: usize) -> usize {
        let prefix = text[..end].char_indices().rev().take(self.nodes[state].depth);
        prefix.last().map_or(end, |(start, _)| start)
    }

    #[inline(always)]
    pub fn report(&self, mut state: StateId, text: &str, end: usize, hits: &mut Hits) {
        while state != ROOT {
            for &keyword in &self.endings[state] {
                let start = match self.ignore_case {
                    true => self.start_of(state, text, end),
                    false => end - self.keywords[keyword].len(),
                };
                hits.push(start as u32, end as u32, keyword as u32);
            }
            state = self.nodes[state].output_link;
        }
    }
}
