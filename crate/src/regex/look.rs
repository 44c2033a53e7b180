//! Look-around, and the anchors that are written in terms of it.

use super::Tree;
use serde::Serialize;

#[derive(Clone, Debug)]
pub struct LookAround {
    pub is_behind: bool,
    pub is_negated: bool,
    /// The look-arounds in it have lower numbers.
    pub body: Tree,
    /// What it stands for, if the pattern does not spell it out.
    pub anchor: Option<Anchor>,
}

/// A condition that a dialect has a sign for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Anchor {
    TextStart,
    TextEnd,
    LineStart,
    /// Not after a line break that ends the text.
    InnerLineStart,
    LineEnd,
    /// The end of the text, or before a line break that ends it.
    LastLineEnd,
    WordBoundary,
    NoWordBoundary,
    /// Not in an empty text.
    InnerNoWordBoundary,
    WordStart,
    WordEnd,
    /// Part of a possessive repetition, and of `\R`.
    NoMore,
}
