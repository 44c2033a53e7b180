//! All matches of a regex: an attempt of the lazy DFA at each place that the fingerprint leaves.

use super::factor::{best_cut, line_breaks};
use super::fingerprint::{Candidates, Fingerprint};
use super::lazy_dfa::LazyDfa;
use crate::regex::Tree;
use crate::search::Hits;
use crate::search::regex::{Lines, Matcher};

/// `matcher` was made from `tree`. None if it gives up.
pub fn find_regex(matcher: &Matcher, tree: &Tree, text: &str) -> Option<Hits> {
    let (mut dfa, most_work, mut hits) =
        (LazyDfa::new(matcher)?, super::work_allowed(text), Hits::default());
    let breaks = line_breaks(tree, text);
    let pays = |cut: &Fingerprint| breaks.as_ref().is_none_or(|breaks| cut.cost < breaks.cost);
    let Some((head, fingerprint)) = best_cut(tree, text).filter(|(_, it)| pays(it)) else {
        let breaks = breaks.as_ref().map(|it| it.candidates(text.as_bytes()));
        return try_in_turn(matcher.lines, &mut dfa, text, breaks, most_work);
    };
    let first_bytes = matcher.first_bytes.unwrap_or([true; 256]);
    let may_start =
        |at: usize| first_bytes[usize::from(text.as_bytes()[at])] && text.is_char_boundary(at);
    let (mut candidates, mut start) = (fingerprint.candidates(text.as_bytes()), 0);
    while let Some(candidate) = candidates.first_from(start) {
        start = head.earliest_start(text, start, candidate);
        while start <= candidate {
            // With a fingerprint no match is empty.
            match may_start(start).then(|| dfa.attempt(text, start, most_work)).flatten() {
                Some(end) => hits.push(std::mem::replace(&mut start, end) as u32, end as u32, 0),
                None => start += 1,
            }
            if dfa.work > most_work {
                return None;
            }
        }
    }
    Some(hits)
}

/// At every place or, given `breaks`, after each of them. Here a match may be empty.
fn try_in_turn(
    lines: Lines,
    dfa: &mut LazyDfa,
    text: &str,
    mut breaks: Option<Candidates>,
    most_work: usize,
) -> Option<Hits> {
    let (mut hits, mut start, mut last_end) = (Hits::default(), 0, None);
    while start <= text.len() && dfa.work <= most_work {
        let is_place = lines.has_place(text, start);
        match is_place.then(|| dfa.attempt(text, start, most_work)).flatten() {
            Some(end) if end > start => {
                hits.push(start as u32, end as u32, 0);
                (start, last_end) = (end, Some(end));
                continue;
            }
            // sed takes no empty match right after another match; JavaScript does.
            Some(_) if lines == Lines::Anchored || last_end != Some(start) => {
                hits.push(start as u32, start as u32, 0)
            }
            _ => {}
        }
        if let Some(breaks) = &mut breaks {
            start = breaks.first_from(start).unwrap_or(text.len());
        }
        start += 1;
        while start < text.len() && !text.is_char_boundary(start) {
            start += 1;
        }
    }
    (dfa.work <= most_work).then_some(hits)
}
