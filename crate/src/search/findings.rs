//! What a search has found.

use super::text::Text;
use crate::error::{Error, Problem, Result};
use crate::limits::MATCHES;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// A match in bytes. Small, since there may be millions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hit {
    pub start: u32,
    pub end: u32,
    /// Which keyword or rule it is.
    pub tag: u32,
}

impl Hit {
    pub fn bytes(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The matches of a search under way.
#[derive(Default)]
pub struct Hits {
    pub items: Vec<Hit>,
    has_overflowed: bool,
}

impl Hits {
    #[inline(always)]
    pub fn push(&mut self, start: u32, end: u32, tag: u32) {
        if self.items.len() < MATCHES {
            self.items.push(Hit { start, end, tag });
        } else {
            self.has_overflowed = true;
        }
    }

    pub fn check(&self) -> Result<()> {
        if self.has_overflowed {
            Err(Error::limit(Problem::TooManyMatches, MATCHES))
        } else {
            Ok(())
        }
    }

    pub fn into_findings(self, text: &Arc<Text>) -> Result<Arc<Findings>> {
        self.check()?;
        Ok(Arc::new(Findings::new(text.clone(), self.items)))
    }
}

#[derive(Debug)]
pub struct Findings {
    pub text: Arc<Text>,
    /// Ordered by their ends. Only keywords overlap.
    pub hits: Vec<Hit>,
    longest: OnceLock<usize>,
}

impl Findings {
    pub fn new(text: Arc<Text>, mut hits: Vec<Hit>) -> Self {
        hits.shrink_to_fit();
        Self { text, hits, longest: OnceLock::new() }
    }

    pub fn count_ended_by(&self, byte: usize) -> usize {
        self.hits.partition_point(|hit| hit.end as usize <= byte)
    }

    /// The numbers of the matches that touch a range.
    pub fn touching(&self, range: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let first = self.hits.partition_point(|hit| (hit.end as usize) < range.start);
        let longest = self
            .longest
            .get_or_init(|| self.hits.iter().map(|hit| hit.bytes().len()).max().unwrap_or(0));
        let beyond = self.count_ended_by(range.end + longest);
        (first..beyond).filter(move |&index| self.hits[index].start as usize <= range.end)
    }
}
