//! Finds what each group of a match took, by the POSIX rule.
//!
//! The rule is applied top-down, as it is stated. In a concatenation each part takes the longest
//! stretch that still lets the rest match, and so does each round of a repetition; only its last
//! round counts for the groups. In a union the first alternative that fits wins.
//!
//! "Still lets the rest match" is answered by one sweep backwards over the match for each part,
//! on that part's NFA. Nothing is ever tried twice, so the time is linear in the match.

use crate::alphabet::Context;
use crate::automaton::{Graph, Nfa, StateId, StateSet};
use crate::construct::fragments;
use crate::error::Result;
use crate::limits::Budget;
use crate::lists::Lists;
use crate::regex::{Kind, NodeId, Regex, Repeat};
use crate::search::regex::Lines;
use rustc_hash::FxHashMap;
use std::ops::Range;

pub struct Submatcher {
    regex: Regex,
    lines: Lines,
    has_group: Vec<bool>,
    /// How many symbols each node takes, if that is always the same.
    width: Vec<Option<usize>>,
    backwards: FxHashMap<NodeId, Backwards>,
}

/// An NFA, with the numbers of the edges that lead into each state.
struct Backwards {
    nfa: Nfa,
    incoming: Lists<usize>,
}

/// A match, whose places are counted in characters.
struct Subject {
    symbols: Vec<char>,
    contexts: Vec<Context>,
    /// What each node with a group in it took.
    taken: FxHashMap<NodeId, Range<usize>>,
}

/// For each place of a stretch, the furthest place up to which a part can match from there.
struct Reach {
    first: usize,
    ends: Vec<Option<u32>>,
}

impl Reach {
    fn from(&self, place: usize) -> Option<usize> {
        self.ends[place - self.first].map(|end| end as usize)
    }
}

impl Submatcher {
    pub fn new(regex: Regex, lines: Lines) -> Self {
        let mut has_group = vec![false; regex.tree.nodes.len()];
        regex.groups.iter().for_each(|&(node, _)| has_group[node] = true);
        let mut width: Vec<Option<usize>> = Vec::new();
        for (id, node) in regex.tree.nodes.iter().enumerate() {
            has_group[id] |= node.children().iter().any(|&child| has_group[child]);
            let mut widths = node.children().iter().map(|&child| width[child]);
            width.push(match node.kind {
                Kind::Symbols(_) => Some(1),
                Kind::Union(_) => widths.reduce(|a, b| a.filter(|_| a == b)).flatten(),
                Kind::Repeat(inner, Repeat { min, max, .. }) => width[inner]
                    .filter(|_| max == Some(min))
                    .and_then(|it| it.checked_mul(min as usize)),
                _ => widths.try_fold(0usize, |sum, it| sum.checked_add(it?)),
            });
        }
        Self { regex, lines, has_group, width, backwards: FxHashMap::default() }
    }

    /// The bytes of the match and then of each group; none for a group that took no part in it.
    pub fn groups(&mut self, text: &str, found: Range<usize>) -> Result<Vec<Option<Range<usize>>>> {
        Budget::FULL.check_bytes(found.len().saturating_mul(4 * size_of::<u32>()))?;
        let starts = text[found.clone()].char_indices().map(|(at, _)| found.start + at);
        let bytes: Vec<usize> = starts.chain([found.end]).collect();
        let mut subject = Subject {
            symbols: text[found.clone()].chars().collect(),
            contexts: bytes
                .iter()
                .map(|&byte| self.lines.context_at(text, byte, &self.regex.alphabet.word))
                .collect(),
            taken: FxHashMap::default(),
        };
        self.assign(self.regex.tree.root(), 0..bytes.len() - 1, &mut subject)?;
        let of_group = |(node, _): &(NodeId, _)| {
            subject.taken.get(node).map(|places| bytes[places.start]..bytes[places.end])
        };
        Ok([Some(found)].into_iter().chain(self.regex.groups.iter().map(of_group)).collect())
    }

    /// The node matches exactly this stretch.
    fn assign(&mut self, node: NodeId, stretch: Range<usize>, subject: &mut Subject) -> Result<()> {
        if !self.has_group[node] {
            return Ok(());
        }
        subject.taken.insert(node, stretch.clone());
        let parts = self.regex.tree[node].children().to_vec();
        if !parts.iter().any(|&part| self.has_group[part]) {
            return Ok(());
        }
        match self.regex.tree[node].kind {
            Kind::Concat(_) => self.assign_parts(&parts, stretch, subject),
            Kind::Repeat(inner, repeat) => {
                match self.last_round(inner, repeat, &stretch, subject)? {
                    Some(round) => self.assign(inner, round, subject),
                    None => Ok(()),
                }
            }
            _ => {
                for part in parts {
                    if self.fits(part, &stretch, subject)? {
                        return self.assign(part, stretch, subject);
                    }
                }
                Ok(())
            }
        }
    }

    fn assign_parts(
        &mut self,
        mut parts: &[NodeId],
        mut stretch: Range<usize>,
        subject: &mut Subject,
    ) -> Result<()> {
        // Parts of a fixed width at either end leave no choice.
        while let Some((&first, rest)) = parts.split_first()
            && let Some(width) = self.width[first]
        {
            self.assign(first, stretch.start..stretch.start + width, subject)?;
            (parts, stretch.start) = (rest, stretch.start + width);
        }
        while let Some((&last, rest)) = parts.split_last()
            && let Some(width) = self.width[last]
        {
            self.assign(last, stretch.end - width..stretch.end, subject)?;
            (parts, stretch.end) = (rest, stretch.end - width);
        }
        if let &[only] = parts {
            return self.assign(only, stretch, subject);
        }

        check_memory(parts.len(), &stretch)?;
        let mut reaches: Vec<Reach> = Vec::new();
        for &part in parts.iter().rev() {
            let rest_matches = |place, _| {
                reaches.last().map_or(place == stretch.end, |rest| rest.from(place).is_some())
            };
            reaches.push(self.sweep(part, &stretch, subject, rest_matches)?);
        }
        for (&part, reach) in parts.iter().zip(reaches.iter().rev()) {
            let end = reach.from(stretch.start).unwrap_or(stretch.start);
            self.assign(part, stretch.start..end, subject)?;
            stretch.start = end;
        }
        Ok(())
    }

    /// A round is empty only if it is required, or if the whole repetition is.
    fn last_round(
        &mut self,
        inner: NodeId,
        Repeat { min, max, .. }: Repeat,
        stretch: &Range<usize>,
        subject: &Subject,
    ) -> Result<Option<Range<usize>>> {
        if stretch.is_empty() {
            return Ok(
                (max != Some(0) && self.fits(inner, stretch, subject)?).then(|| stretch.clone())
            );
        }
        let (min, end) = (min as usize, stretch.end);
        // From the last round back to the first. Without a maximum, one sweep serves all optional ones.
        let mut reaches: Vec<Reach> = Vec::new();
        if max.is_none() {
            reaches.push(
                self.sweep(inner, stretch, subject, |place, goes_on| place == end || goes_on)?,
            );
        }
        let counted = max.map_or(min, |max| max as usize);
        check_memory(counted, stretch)?;
        for round in (0..counted).rev() {
            let rest_matches = |place, _| match reaches.last().and_then(|rest| rest.from(place)) {
                further if round + 1 >= min => place == end || further > Some(place),
                further => further.is_some(),
            };
            reaches.push(self.sweep(inner, stretch, subject, rest_matches)?);
        }

        let mut last = stretch.start..stretch.start;
        let mut round = 0;
        while round < min || last.end < end {
            let reach = &reaches[reaches.len().saturating_sub(round + 1)];
            last = last.end..reach.from(last.end).unwrap_or(end);
            round += 1;
        }
        Ok(Some(last))
    }

    fn fits(&mut self, node: NodeId, stretch: &Range<usize>, subject: &Subject) -> Result<bool> {
        if self.width[node].is_some_and(|width| width != stretch.len()) {
            return Ok(false);
        }
        Ok(self
            .sweep(node, stretch, subject, |place, _| place == stretch.end)?
            .from(stretch.start)
            .is_some())
    }

    /// `may_end` tells where the node may end. It is also told whether the node can match from
    /// that place to a later end, which is what a loop needs to know.
    fn sweep(
        &mut self,
        node: NodeId,
        stretch: &Range<usize>,
        subject: &Subject,
        may_end: impl Fn(usize, bool) -> bool,
    ) -> Result<Reach> {
        if !self.backwards.contains_key(&node) {
            let nfa = fragments::build_part(&self.regex, node)?;
            let incoming =
                Lists::grouped(nfa.state_count(), nfa.edges().iter().map(|edge| edge.to).zip(0..));
            self.backwards.insert(node, Backwards { nfa, incoming });
        }
        let Backwards { nfa, incoming } = &self.backwards[&node];
        let edges_into = |state: StateId| incoming[state].iter().map(|&edge| &nfa.edges()[edge]);
        // Thompson's construction numbers its one accepting state last.
        let accepting = nfa.state_count() - 1;

        // A thread is a state with the end that it came from. Further ends come first and so win.
        let mut threads: Vec<(StateId, u32)> = Vec::new();
        let mut later = threads.clone();
        let mut present = StateSet::new(nfa.state_count());
        let mut ends = vec![None; stretch.len() + 1];
        for place in (stretch.start..=stretch.end).rev() {
            std::mem::swap(&mut threads, &mut later);
            threads.clear();
            present.clear();
            let mut add = |threads: &mut Vec<_>, state, end| {
                let mut next = threads.len();
                threads.extend(present.insert(state).then_some((state, end)));
                while let Some(&(state, _)) = threads.get(next) {
                    let passed =
                        edges_into(state).filter(|edge| edge.label.passes(subject.contexts[place]));
                    threads.extend(
                        passed
                            .filter(|edge| present.insert(edge.from))
                            .map(|edge| (edge.from, end)),
                    );
                    next += 1;
                }
            };
            for &(state, end) in &later {
                for edge in edges_into(state).filter(|edge| {
                    edge.label.symbols().is_some_and(|set| set.contains(subject.symbols[place]))
                }) {
                    add(&mut threads, edge.from, end);
                }
            }
            let reach = |threads: &[(StateId, u32)]| {
                threads.iter().find(|thread| thread.0 == nfa.start()).map(|thread| thread.1)
            };
            if may_end(place, reach(&threads).is_some()) {
                add(&mut threads, accepting, place as u32);
            }
            ends[place - stretch.start] = reach(&threads);
        }
        Ok(Reach { first: stretch.start, ends })
    }
}

fn check_memory(sweeps: usize, stretch: &Range<usize>) -> Result<()> {
    Budget::FULL
        .check_bytes(sweeps.saturating_mul(stretch.len()).saturating_mul(size_of::<Option<u32>>()))
}
