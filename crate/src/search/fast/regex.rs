//! All matches of a regex: an attempt at each place that the filters leave.

use super::attempts::Attempts;
use super::factor::{Head, best_cut};
use super::fingerprint::{Fingerprint, Frequencies};
use super::starts::{Landmark, LeadingRun};
use super::{Tuned, Tuning};
use crate::regex::{EmptyMatch, Regex};
use crate::search::Hits;
use crate::search::regex::{Extent, Matcher};

struct Search<'a> {
    matcher: &'a Matcher,
    attempts: Attempts<'a>,
    leading: Option<LeadingRun>,
    hits: Hits,
}

/// `matcher` runs the NFA of `regex`. None if it gives up.
pub fn find_regex(matcher: &Matcher, regex: &Regex, extent: Extent, text: &str) -> Option<Tuned> {
    let mut search = Search {
        matcher,
        attempts: Attempts::new(matcher, &regex.tree, text)?,
        leading: LeadingRun::new(regex).filter(|_| extent == Extent::Any),
        hits: Hits::default(),
    };
    let frequencies = Frequencies::of(text.as_bytes());
    let landmark = Landmark::new(regex, &frequencies);
    let pays = |cut: &Fingerprint| landmark.as_ref().is_none_or(|it| cut.cost < it.cost());
    let tuning = match best_cut(regex, &frequencies).filter(|(_, it)| pays(it)) {
        Some((head, fingerprint)) => search.try_candidates(&head, &fingerprint),
        None => search.try_in_turn(landmark.as_ref()),
    };
    let tuning = if search.attempts.bits.is_some() { Tuning::BitParallel } else { tuning };
    (!search.attempts.has_given_up()).then_some(Tuned { hits: search.hits, tuning })
}

impl Search<'_> {
    /// The next place to try, after an attempt has failed.
    #[inline(always)]
    fn after_failure(&self, start: usize) -> usize {
        match &self.leading {
            Some(run) => run.end_from(self.attempts.text, start).max(start + 1),
            None => start + 1,
        }
    }

    /// No match is empty here.
    fn try_candidates(&mut self, head: &Head, fingerprint: &Fingerprint) -> Tuning {
        let (text, first_bytes) =
            (self.attempts.text, self.matcher.first_bytes.unwrap_or([true; 256]));
        let (mut candidates, mut start) = (fingerprint.candidates(text.as_bytes()), 0);
        while let Some(candidate) = candidates.first_from(start) {
            start = head.earliest_start(text, start, candidate);
            while start <= candidate {
                if !first_bytes[usize::from(text.as_bytes()[start])]
                    || !text.is_char_boundary(start)
                {
                    start += 1;
                    continue;
                }
                match self.attempts.from(start) {
                    Some(end) => {
                        self.hits.push(std::mem::replace(&mut start, end) as u32, end as u32, 0)
                    }
                    None => start = self.after_failure(start),
                }
                if self.attempts.has_given_up() {
                    return Tuning::Fingerprint;
                }
            }
        }
        Tuning::Fingerprint
    }

    /// At every place, or at those near a landmark. Here a match may be empty.
    fn try_in_turn(&mut self, landmark: Option<&Landmark>) -> Tuning {
        let (text, rules) = (self.attempts.text, self.matcher.rules);
        let mut candidates = landmark
            .and_then(|it| it.fingerprint.as_ref())
            .map(|it| it.candidates(text.as_bytes()));
        let (mut start, mut last_end) = (0, None);
        while start <= text.len() && !self.attempts.has_given_up() {
            let mut found =
                rules.lines.has_place(text, start).then(|| self.attempts.from(start)).flatten();
            let is_empty = found == Some(start);
            if is_empty {
                if rules.empty_match != EmptyMatch::NotAfterMatch || last_end != Some(start) {
                    self.hits.push(start as u32, start as u32, 0);
                }
                found = (rules.empty_match == EmptyMatch::AndRetry)
                    .then(|| self.attempts.again_from(start))
                    .flatten();
            }
            if let Some(end) = found {
                self.hits.push(start as u32, end as u32, 0);
                (start, last_end) = (end, Some(end));
                continue;
            }
            start = if is_empty { start + 1 } else { self.after_failure(start) };
            if let Some(Landmark { least, most, .. }) = landmark {
                let Some(candidate) =
                    candidates.as_mut().and_then(|it| it.first_from(start.saturating_sub(*most)))
                else {
                    break;
                };
                start = start.max(candidate + least);
            }
            while start < text.len() && !text.is_char_boundary(start) {
                start += 1;
            }
        }
        if landmark.is_some() { Tuning::Landmark } else { Tuning::EveryPlace }
    }
}
