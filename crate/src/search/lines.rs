//! The lines that grep would print.

use super::findings::Findings;

const BITS: usize = u64::BITS as usize;

/// One bit for each line, so that even a text of nothing but line breaks fits.
pub struct LineSet {
    words: Vec<u64>,
    /// How many lines are selected before each word, and before the end.
    before: Vec<u32>,
}

impl LineSet {
    /// The lines that hold any part of a match or, if `inverted`, those that do not.
    pub fn new(findings: &Findings, inverted: bool) -> Self {
        let count = findings.text.line_count();
        let mut words = vec![0u64; count.div_ceil(BITS)];
        let mut known = (0, 0);
        let mut line_of = |byte| {
            known = (byte, findings.text.line_from(known, byte));
            known.1
        };
        for range in findings.hits.iter().map(|hit| hit.bytes()) {
            let (first, last) =
                (line_of(range.start), line_of(range.end.saturating_sub(1).max(range.start)));
            for line in first..count.min(last + 1) {
                words[line / BITS] |= 1 << (line % BITS);
            }
        }
        if inverted {
            (0..count).for_each(|line| words[line / BITS] ^= 1 << (line % BITS));
        }
        let mut before = vec![0];
        for word in &words {
            before.push(before[before.len() - 1] + word.count_ones());
        }
        Self { words, before }
    }

    pub fn len(&self) -> usize {
        self.before[self.words.len()] as usize
    }

    pub fn contains(&self, line: usize) -> bool {
        self.words.get(line / BITS).is_some_and(|word| word >> (line % BITS) & 1 == 1)
    }

    /// How many selected lines come before a line.
    pub fn rank(&self, line: usize) -> usize {
        match self.words.get(line / BITS) {
            Some(word) => {
                (self.before[line / BITS] + (word & ((1 << (line % BITS)) - 1)).count_ones())
                    as usize
            }
            None => self.len(),
        }
    }

    /// The selected lines, after skipping some.
    pub fn lines_from(&self, skipped: usize) -> impl Iterator<Item = usize> + '_ {
        let word = self.before.partition_point(|&before| before as usize <= skipped) - 1;
        let lines = (word * BITS..self.words.len() * BITS).filter(|&line| self.contains(line));
        lines.skip(skipped - self.before[word] as usize)
    }
}
