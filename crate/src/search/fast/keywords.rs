//! Every occurrence of some keywords: a walk down their trie at each candidate or, where candidates
//! would be many, their DFA.

use super::fingerprint::{Fingerprint, Frequencies};
use super::flat_dfa::{FLAT_COST, FlatDfa};
use super::prefixes::Prefixes;
use super::{Tuned, Tuning};
use crate::alphabet::SymbolSet;
use crate::alphabet::unicode::with_all_cases;
use crate::search::Hits;
use crate::search::keywords::{ROOT, Skeleton};

/// More than this fill the fingerprint's buckets with everything.
const MOST_FOR_FINGERPRINT: usize = 100;
const MOST_CASE_VARIANTS: usize = 4;
/// In steps of a DFA: one step down the trie.
const GOTO_WORK: usize = 4;
const LONGEST_GRAM: usize = 8;

/// A set of strings of one length up to 8 bytes, which may claim others too.
struct Grams {
    mask: u64,
    shift: u32,
    bits: Vec<u64>,
}

impl Grams {
    fn new<'a>(length: usize, count: usize, members: impl Iterator<Item = &'a [u8]>) -> Self {
        let order = (64 * count).next_power_of_two().ilog2().clamp(12, 23);
        let mut grams = Self {
            mask: u64::MAX >> (64 - 8 * length),
            shift: 64 - order,
            bits: vec![0; 1 << (order - 6)],
        };
        for member in members {
            let bit = grams.bit(member);
            grams.bits[bit / 64] |= 1 << (bit % 64);
        }
        grams
    }

    #[inline(always)]
    fn bit(&self, bytes: &[u8]) -> usize {
        let word = match bytes.first_chunk() {
            Some(chunk) => u64::from_le_bytes(*chunk),
            None => bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        ((word & self.mask).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> self.shift) as usize
    }

    #[inline(always)]
    fn may_start(&self, bytes: &[u8]) -> bool {
        let bit = self.bit(bytes);
        self.bits[bit / 64] >> (bit % 64) & 1 == 1
    }
}

struct Walker<'a> {
    skeleton: &'a Skeleton,
    text: &'a str,
    /// The first bytes of the keywords, unless case is ignored.
    starts: Option<Grams>,
    hits: Hits,
    work_left: usize,
}

impl Walker<'_> {
    /// None once the work is no longer linear.
    #[inline(always)]
    fn try_at(&mut self, start: usize) -> Option<()> {
        let may_start =
            self.starts.as_ref().is_none_or(|it| it.may_start(&self.text.as_bytes()[start..]));
        let mut state = ROOT;
        for (at, symbol) in
            self.text.get(start..).filter(|_| may_start).unwrap_or("").char_indices()
        {
            self.work_left = self.work_left.checked_sub(GOTO_WORK)?;
            let Some(next) = self.skeleton.goto(state, symbol) else { break };
            state = next;
            for &keyword in self.skeleton.own_output(state) {
                self.hits.push(
                    start as u32,
                    (start + at + symbol.len_utf8()) as u32,
                    keyword as u32,
                );
            }
        }
        Some(())
    }
}

/// None if there is no quick way for these keywords.
pub fn find_keywords(skeleton: &Skeleton, text: &str) -> Option<Tuned> {
    let flat = || Some(Tuned { hits: FlatDfa::new(skeleton)?.find(text), tuning: Tuning::FlatDfa });
    walk_from_candidates(skeleton, text).or_else(flat)
}

/// None if it gives up, or no filter pays.
fn walk_from_candidates(skeleton: &Skeleton, text: &str) -> Option<Tuned> {
    let keywords = Vec::from_iter(skeleton.keywords.iter().filter(|it| !it.is_empty()));
    let (shortest, bytes) = (keywords.iter().map(|it| it.len()).min()?, text.as_bytes());
    let starts = (!skeleton.ignore_case).then(|| {
        Grams::new(
            shortest.min(LONGEST_GRAM),
            keywords.len(),
            keywords.iter().map(|it| it.as_bytes()),
        )
    });
    let mut walker = Walker {
        skeleton,
        text,
        starts,
        hits: Hits::default(),
        work_left: super::work_allowed(text),
    };

    let tuning = if keywords.len() <= MOST_FOR_FINGERPRINT {
        let prefixes = keywords.iter().flat_map(|it| prefixes_of(it, skeleton.ignore_case).0);
        let fingerprint =
            Fingerprint::new(Prefixes(prefixes.collect()), &Frequencies::of(bytes), 1.0)
                .filter(|it| it.cost < FLAT_COST)?;
        let (mut candidates, mut from) = (fingerprint.candidates(bytes), 0);
        while let Some(candidate) = candidates.first_from(from) {
            walker.try_at(candidate)?;
            from = candidate + 1;
        }
        Tuning::Fingerprint
    } else if !skeleton.ignore_case && shortest >= 3 {
        // Each occurrence holds the gram at some multiple of the stride, within its first bytes.
        let length = shortest.min(LONGEST_GRAM).min(shortest / 2 + 2);
        let stride = (shortest - length + 1).min(2 * LONGEST_GRAM);
        let members = keywords.iter().flat_map(|it| (0..stride).map(|at| &it.as_bytes()[at..]));
        let grams = Grams::new(length, stride * keywords.len(), members);
        for at in (0..bytes.len()).step_by(stride).filter(|&at| grams.may_start(&bytes[at..])) {
            ((at + 1).saturating_sub(stride)..=at).try_for_each(|start| walker.try_at(start))?;
        }
        Tuning::Grams
    } else {
        return None;
    };
    // They were found in the order of their starts, which is almost this one.
    walker.hits.items.sort_by_key(|hit| hit.end);
    Some(Tuned { hits: walker.hits, tuning })
}

fn prefixes_of(keyword: &str, ignore_case: bool) -> Prefixes {
    let mut prefixes = Prefixes::empty_word();
    for set in keyword.chars().map(|symbol| SymbolSet::of([symbol])) {
        if prefixes.is_finished() {
            break;
        }
        prefixes = prefixes.then(
            &Prefixes::of_set(&if ignore_case { with_all_cases(&set) } else { set }),
            MOST_CASE_VARIANTS,
        );
    }
    prefixes
}
