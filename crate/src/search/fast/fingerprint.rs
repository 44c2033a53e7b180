//! Chooses the few bytes of a match that are rarest in this text, and finds the places that have them.

use super::prefixes::{LONGEST, Nibbles, Prefixes};
use super::simd::{self, BLOCK, Lookup, Range};

const BUCKETS: usize = 8;
const MOST_RANGES: usize = 4;
const MOST_LOOKUPS: usize = 5;
const SAMPLES: usize = 64;
const SAMPLE_BYTES: usize = 193;
const LEAST_LEADS: f32 = 0.1;
/// In nanoseconds, roughly: for each byte of the text, and for each candidate.
const RANGE_COST: f32 = 0.03;
const LOOKUP_COST: f32 = 0.06;
const CANDIDATE_COST: f32 = 25.0;

/// How often each byte occurs, judged by a sample.
pub struct Frequencies([f32; 256]);

impl Frequencies {
    pub fn of(text: &[u8]) -> Self {
        let stride = (text.len() / SAMPLES).max(SAMPLE_BYTES);
        // A byte that the sample lacks is rare, but not impossible.
        let mut counts = [0.1f32; 256];
        for &byte in text.chunks(stride).flat_map(|chunk| chunk.iter().take(SAMPLE_BYTES)) {
            counts[usize::from(byte)] += 1.0;
        }
        let total: f32 = counts.iter().sum();
        Self(counts.map(|count| count / total))
    }

    /// A character's first byte says little once another of its bytes has been tested, since a script
    /// has few of them. So they count as a share of all first bytes.
    fn with_common_leads(&self) -> Self {
        let leads = self.of_those(|byte| byte >= 0xC0).max(LEAST_LEADS);
        Self(std::array::from_fn(|byte| self.0[byte] / if byte >= 0xC0 { leads } else { 1.0 }))
    }

    pub fn of_those(&self, holds: impl Fn(usize) -> bool) -> f32 {
        (0..256).filter(|&byte| holds(byte)).map(|byte| self.0[byte]).sum()
    }

    fn of_nibbles(&self, set: Nibbles) -> f32 {
        let members = |mask: u16| (0..16).filter(move |bit| mask >> bit & 1 == 1);
        if set == Nibbles::ANY {
            1.0
        } else {
            members(set.high)
                .flat_map(|high| members(set.low).map(move |low| self.0[high << 4 | low]))
                .sum::<f32>()
                .min(1.0)
        }
    }
}

enum Test {
    /// Each byte looked at lies in a range.
    Ranges(Vec<Range>),
    /// Some bucket of prefixes has each byte looked at: the Teddy filter.
    Lookups(Vec<Lookup>),
}

pub struct Fingerprint {
    test: Test,
    /// For each byte of the text, in nanoseconds.
    pub cost: f32,
}

type Bucket = [Nibbles; LONGEST];

fn merge(a: Bucket, b: Bucket) -> Bucket {
    std::array::from_fn(|at| a[at].union(b[at]))
}

/// Puts each prefix where it lets the least else through, the most frequent first.
fn share_out(mut prefixes: Vec<Bucket>, frequencies: &Frequencies) -> Vec<Bucket> {
    if prefixes.len() <= BUCKETS {
        return prefixes;
    }
    let rate = |bucket: &Bucket| -> f32 {
        bucket[..LONGEST / 2].iter().map(|&set| frequencies.of_nibbles(set)).product()
    };
    // Positive floats are ordered as their bits are.
    prefixes.sort_by_cached_key(|it| u32::MAX - rate(it).to_bits());
    let mut buckets = Vec::from_iter(prefixes.drain(..BUCKETS).map(|it| (it, rate(&it))));
    for prefix in prefixes {
        let mut best = (0, prefix, f32::MAX);
        for (index, &(bucket, before)) in buckets.iter().enumerate() {
            let merged = merge(bucket, prefix);
            let growth = rate(&merged) - before;
            if growth < best.2 {
                best = (index, merged, growth);
            }
        }
        buckets[best.0] = (best.1, buckets[best.0].1 + best.2);
    }
    buckets.into_iter().map(|(bucket, _)| bucket).collect()
}

/// Adds the offset that leaves the fewest candidates, while that pays. A row holds the frequencies
/// of one bucket's bytes. Returns the offsets and the cost.
fn choose(
    rows: &[[f32; LONGEST]],
    most: usize,
    test_cost: f32,
    candidate_cost: f32,
) -> (Vec<usize>, f32) {
    let (mut offsets, mut shares, mut cost) = (Vec::new(), vec![1.0; rows.len()], f32::MAX);
    while offsets.len() < most {
        let rate = |offset: usize| {
            rows.iter().zip(&shares).map(|(row, share)| row[offset] * share).sum::<f32>()
        };
        // Bytes near each other go together more often than chance would have it. With several
        // buckets that matters less than staying within their shortest prefix.
        let weight = if rows.len() == 1 { 24.0 } else { 0.3 };
        let distance =
            |offset: usize| offsets.iter().map(|&it| offset.abs_diff(it)).min().unwrap_or(LONGEST);
        let rank = |offset: usize| rate(offset) * (1.0 + weight / distance(offset).pow(2) as f32);
        let so_far: f32 = shares.iter().sum();
        let is_of_use = |offset: usize| offsets.is_empty() || rate(offset) < 0.95 * so_far;
        let unused = (0..LONGEST).filter(|&it| !offsets.contains(&it) && is_of_use(it));
        let Some(offset) = unused.min_by(|&a, &b| rank(a).total_cmp(&rank(b))) else { break };
        let rate = rate(offset) * if distance(offset) == 1 { 1.5 } else { 1.0 };
        let with_it = (offsets.len() + 1) as f32 * test_cost + rate * candidate_cost;
        if with_it >= cost {
            break;
        }
        shares.iter_mut().zip(rows).for_each(|(share, row)| *share *= row[offset]);
        offsets.push(offset);
        cost = with_it;
    }
    (offsets, cost)
}

impl Fingerprint {
    /// None if a match can be empty, or there is none. `effort` scales the cost of a candidate.
    pub fn new(
        Prefixes(mut prefixes): Prefixes,
        frequencies: &Frequencies,
        effort: f32,
    ) -> Option<Self> {
        if prefixes.iter().any(|it| it.bytes.is_empty()) {
            return None;
        }
        let frequencies = &frequencies.with_common_leads();
        prefixes.sort_unstable();
        prefixes.dedup();
        let padded =
            Vec::from_iter(prefixes.iter().map(|it| {
                std::array::from_fn(|at| it.bytes.get(at).copied().unwrap_or(Nibbles::ANY))
            }));
        let all: Bucket = padded.iter().copied().reduce(merge)?;
        let buckets = share_out(padded, frequencies);

        let bounds = all.map(Nibbles::bounds);
        let within = bounds.map(|(low, high)| {
            frequencies.0[usize::from(low)..=usize::from(high)].iter().sum::<f32>().min(1.0)
        });
        let (range_offsets, range_cost) =
            choose(&[within], MOST_RANGES, RANGE_COST, effort * CANDIDATE_COST);
        let rows = Vec::from_iter(
            buckets.iter().map(|bucket| bucket.map(|set| frequencies.of_nibbles(set))),
        );
        let (offsets, cost) = choose(&rows, MOST_LOOKUPS, LOOKUP_COST, effort * CANDIDATE_COST);
        if range_cost <= cost {
            let range = |offset: usize| Range {
                offset,
                low: bounds[offset].0,
                span: bounds[offset].1 - bounds[offset].0,
            };
            return Some(Self {
                test: Test::Ranges(range_offsets.into_iter().map(range).collect()),
                cost: range_cost,
            });
        }
        let table = |mask: &dyn Fn(&Bucket) -> u16| {
            std::array::from_fn(|nibble| {
                buckets
                    .iter()
                    .enumerate()
                    .map(|(bit, it)| (mask(it) as usize >> nibble & 1) << bit)
                    .sum::<usize>() as u8
            })
        };
        let lookup = |offset: usize| Lookup {
            offset,
            low: table(&|it| it[offset].low),
            high: table(&|it| it[offset].high),
        };
        Some(Self { test: Test::Lookups(offsets.into_iter().map(lookup).collect()), cost })
    }

    pub fn candidates<'a>(&'a self, text: &'a [u8]) -> Candidates<'a> {
        Candidates { test: &self.test, text, block: 0, unread: 0, places: 0 }
    }
}

pub struct Candidates<'a> {
    test: &'a Test,
    text: &'a [u8],
    /// Bit i of `places` stands for the place `block + i`.
    block: usize,
    places: u64,
    unread: usize,
}

impl Candidates<'_> {
    /// The first at or after `from`, which never goes down from call to call.
    #[inline(always)]
    pub fn first_from(&mut self, from: usize) -> Option<usize> {
        if from < self.unread {
            self.places &= u64::MAX << from.saturating_sub(self.block);
        }
        if from >= self.unread || self.places == 0 {
            self.read_on(from.max(self.unread))?;
        }
        Some(self.block + self.places.trailing_zeros() as usize).filter(|&it| it < self.text.len())
    }

    fn read_on(&mut self, from: usize) -> Option<()> {
        (self.block, self.places) = match self.test {
            Test::Ranges(ranges) => simd::find_ranges(self.text, from, ranges),
            Test::Lookups(lookups) => simd::find_lookups(self.text, from, lookups),
        }?;
        self.unread = self.block + BLOCK;
        Some(())
    }
}
