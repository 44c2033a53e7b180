//! Places in a pattern or a text.

use serde::Serialize;
use std::ops::Range;

/// A place between two characters, counted both as Rust slices strings and as JavaScript does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(transparent)]
pub(crate) struct Offset {
    pub utf16: u32,
    #[serde(skip)]
    pub byte: u32,
}

impl Offset {
    pub fn after(self, symbol: char) -> Self {
        Self {
            utf16: self.utf16 + symbol.len_utf16() as u32,
            byte: self.byte + symbol.len_utf8() as u32,
        }
    }

    pub fn to(self, end: Self) -> Span {
        Span { start: self, end }
    }
}

/// A stretch of a pattern or a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Span {
    pub(crate) start: Offset,
    pub(crate) end: Offset,
}

impl Span {
    /// The stretch in UTF-8 bytes, for slicing a `str`.
    pub fn bytes(&self) -> Range<usize> {
        self.start.byte as usize..self.end.byte as usize
    }

    /// The stretch in UTF-16 code units, as JavaScript counts.
    pub fn utf16(&self) -> Range<usize> {
        self.start.utf16 as usize..self.end.utf16 as usize
    }

    /// From the start of this span to the end of a later one.
    pub(crate) fn through(self, last: Self) -> Self {
        self.start.to(last.end)
    }
}
