//! All matches of a regex: an attempt of the lazy DFA at each place that the fingerprint leaves.

use super::factor::{best_cut, line_breaks};
use super::fingerprint::{Candidates, Fingerprint};
use crate::regex::{EmptyMatch, Regex};
use crate::search::Hits;
use crate::search::regex::Matcher;
use crate::search::regex::lazy_dfa::{DEAD, LazyDfa};
use crate::search::regex::oracle::Judge;

struct Attempts<'a> {
    text: &'a str,
    dfa: LazyDfa,
    judges: Vec<Judge>,
    most_work: usize,
}

impl Attempts<'_> {
    /// Where the match from `start` ends, if there is one. It may stop early past `most_work`.
    #[inline(always)]
    fn run(&mut self, mut row: usize, start: usize) -> Option<usize> {
        let (mut at, mut end) = (start, usize::MAX);
        loop {
            let (column, width) = self.dfa.columns.after(self.text, at);
            let transition = self.dfa.transition(row, column, self.text, at, &mut self.judges);
            end = if transition & 1 == 1 { at } else { end };
            row = transition as usize / 2;
            if row == DEAD || self.dfa.work > self.most_work {
                self.dfa.work += 1 + at - start;
                return (end != usize::MAX).then_some(end);
            }
            at += width;
        }
    }

    #[inline(always)]
    fn from(&mut self, start: usize) -> Option<usize> {
        self.run(self.dfa.start_at(self.text, start), start)
    }
}

/// `matcher` was made from `regex`. None if it gives up.
pub fn find_regex(matcher: &Matcher, regex: &Regex, text: &str) -> Option<Hits> {
    let most_work = super::work_allowed(text);
    let mut attempts =
        Attempts { text, dfa: matcher.lazy_dfa()?, judges: matcher.judges(), most_work };
    let (breaks, mut hits) = (line_breaks(&regex.tree, text), Hits::default());
    let pays = |cut: &Fingerprint| breaks.as_ref().is_none_or(|breaks| cut.cost < breaks.cost);
    let Some((head, fingerprint)) = best_cut(&regex.tree, text).filter(|(_, it)| pays(it)) else {
        let breaks = breaks.as_ref().map(|it| it.candidates(text.as_bytes()));
        return try_in_turn(matcher, &mut attempts, breaks);
    };
    let first_bytes = matcher.first_bytes.unwrap_or([true; 256]);
    let may_start =
        |at: usize| first_bytes[usize::from(text.as_bytes()[at])] && text.is_char_boundary(at);
    let (mut candidates, mut start) = (fingerprint.candidates(text.as_bytes()), 0);
    while let Some(candidate) = candidates.first_from(start) {
        start = head.earliest_start(text, start, candidate);
        while start <= candidate {
            // With a fingerprint no match is empty.
            match may_start(start).then(|| attempts.from(start)).flatten() {
                Some(end) => hits.push(std::mem::replace(&mut start, end) as u32, end as u32, 0),
                None => start += 1,
            }
            if attempts.dfa.work > most_work {
                return None;
            }
        }
    }
    Some(hits)
}

/// At every place or, given `breaks`, after each of them. Here a match may be empty.
fn try_in_turn(
    matcher: &Matcher,
    attempts: &mut Attempts,
    mut breaks: Option<Candidates>,
) -> Option<Hits> {
    let (text, rules) = (attempts.text, matcher.rules);
    let (mut hits, mut start, mut last_end) = (Hits::default(), 0, None);
    while start <= text.len() && attempts.dfa.work <= attempts.most_work {
        let mut found = rules.lines.has_place(text, start).then(|| attempts.from(start)).flatten();
        if found == Some(start) {
            if rules.empty_match != EmptyMatch::NotAfterMatch || last_end != Some(start) {
                hits.push(start as u32, start as u32, 0);
            }
            let row = (rules.empty_match == EmptyMatch::AndRetry)
                .then(|| attempts.dfa.second_start_at(text, start));
            found = row.and_then(|row| attempts.run(row, start));
        }
        if let Some(end) = found {
            hits.push(start as u32, end as u32, 0);
            (start, last_end) = (end, Some(end));
            continue;
        }
        if let Some(breaks) = &mut breaks {
            start = breaks.first_from(start).unwrap_or(text.len());
        }
        start += 1;
        while start < text.len() && !text.is_char_boundary(start) {
            start += 1;
        }
    }
    (attempts.dfa.work <= attempts.most_work).then_some(hits)
}
