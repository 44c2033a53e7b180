//! Sets of symbols, as ranges of code points.

use std::sync::Arc;

const SURROGATES: (u32, u32) = (0xD800, 0xDFFF);

/// Invariant: the ranges are inclusive, sorted, neither touch nor overlap, and hold no surrogate.
/// Equal sets are therefore equal values. Cloning is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct SymbolSet(Arc<[(u32, u32)]>);

impl SymbolSet {
    pub fn from_ranges(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut sorted: Vec<_> = ranges
            .into_iter()
            .flat_map(|(low, high)| {
                [(low, high.min(SURROGATES.0 - 1)), (low.max(SURROGATES.1 + 1), high)]
            })
            .filter(|(low, high)| low <= high)
            .collect();
        sorted.sort();
        sorted.dedup_by(|next, merged| {
            let touches = next.0 <= merged.1 + 1;
            if touches {
                merged.1 = merged.1.max(next.1);
            }
            touches
        });
        Self(sorted.into())
    }

    pub fn of(symbols: impl IntoIterator<Item = char>) -> Self {
        Self::from_ranges(symbols.into_iter().map(|symbol| (symbol as u32, symbol as u32)))
    }

    pub fn between(low: char, high: char) -> Self {
        Self::from_ranges([(low as u32, high as u32)])
    }

    pub fn unicode() -> Self {
        Self::between('\0', char::MAX)
    }

    pub fn union_of<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        Self::from_ranges(sets.into_iter().flat_map(|set| set.ranges().iter().copied()))
    }

    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub fn symbols(&self) -> impl Iterator<Item = char> + '_ {
        self.0.iter().flat_map(|&(low, high)| (low..=high).filter_map(char::from_u32))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|(low, high)| (high - low + 1) as usize).sum()
    }

    pub fn contains(&self, symbol: char) -> bool {
        let code = symbol as u32;
        let range = self.0.partition_point(|&(_, high)| high < code);
        self.0.get(range).is_some_and(|&(low, _)| low <= code)
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::union_of([self, other])
    }

    pub fn intersection(&self, other: &Self) -> Self {
        Self::from_ranges(self.0.iter().flat_map(|&(low, high)| {
            let first = other.0.partition_point(|range| range.1 < low);
            other.0[first..]
                .iter()
                .take_while(move |range| range.0 <= high)
                .map(move |range| (range.0.max(low), range.1.min(high)))
        }))
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.intersection(&other.complement())
    }

    /// The rest of Unicode.
    pub fn complement(&self) -> Self {
        let mut gaps = Vec::new();
        let mut next = 0;
        for &(low, high) in self.ranges() {
            if next < low {
                gaps.push((next, low - 1));
            }
            next = high + 1;
        }
        gaps.push((next, char::MAX as u32));
        Self::from_ranges(gaps)
    }

    /// Up to `count` members for example words, in [`readability`] order.
    pub fn samples(&self, count: usize) -> Vec<char> {
        let beyond_latin1 = self.0.iter().flat_map(|&(low, high)| low.max(0x100)..=high);
        let mut samples: Vec<char> = ('\0'..='\u{FF}')
            .filter(|&symbol| self.contains(symbol))
            .chain(beyond_latin1.filter_map(char::from_u32).take(count))
            .collect();
        samples.sort_by_key(|&symbol| Self::readability(symbol));
        samples.truncate(count);
        samples
    }

    /// A sort key that puts ASCII letters and digits first, and Latin-1's invisible symbols last.
    pub fn readability(symbol: char) -> (u8, char) {
        match symbol {
            _ if symbol.is_ascii_alphanumeric() => (0, symbol),
            '\0'..=' ' | '\u{7F}'..='\u{A0}' => (2, symbol),
            _ => (1, symbol),
        }
    }
}
