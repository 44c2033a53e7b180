//! Anchors, word boundaries and look-around: conditions on what lies to either side of a place.

use super::{Alphabet, SymbolSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Assertion {
    Start,
    End,
    WordBoundary,
    NoWordBoundary,
    WordStart,
    WordEnd,
    /// The two halves of `grep -w`.
    NoWordBefore,
    NoWordAfter,
    /// One of a pattern's look-arounds, by its number.
    Look(u8),
}

/// What lies on one side of a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
    /// Nothing: the input, or in a search the line, starts or ends here.
    Border,
    Word,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Context {
    pub before: Side,
    pub after: Side,
    /// A bit for each look-around that holds.
    pub looks: u64,
}

impl Side {
    pub const ALL: [Self; 3] = [Self::Border, Self::Word, Self::Other];

    pub fn of(symbol: Option<char>, word: &SymbolSet) -> Self {
        match symbol {
            None => Self::Border,
            Some(symbol) if word.contains(symbol) => Self::Word,
            Some(_) => Self::Other,
        }
    }
}

impl Context {
    /// For automata without assertions, where the context makes no difference.
    pub const IRRELEVANT: Self = Self::between(Side::Other, Side::Other);

    pub const fn between(before: Side, after: Side) -> Self {
        Self { before, after, looks: 0 }
    }
}

impl Assertion {
    pub fn holds(self, Context { before, after, looks }: Context) -> bool {
        let (word_before, word_after) = (before == Side::Word, after == Side::Word);
        match self {
            Self::Start => before == Side::Border,
            Self::End => after == Side::Border,
            Self::WordBoundary => word_before != word_after,
            Self::NoWordBoundary => word_before == word_after,
            Self::WordStart => !word_before && word_after,
            Self::WordEnd => word_before && !word_after,
            Self::NoWordBefore => !word_before,
            Self::NoWordAfter => !word_after,
            Self::Look(number) => looks >> number & 1 == 1,
        }
    }

    pub fn looks_at_words(self) -> bool {
        !matches!(self, Self::Start | Self::End | Self::Look(_))
    }

    pub fn notation(self, alphabet: &Alphabet) -> &str {
        match self {
            Self::Start => "^",
            Self::End => "$",
            Self::WordBoundary => r"\b",
            Self::NoWordBoundary => r"\B",
            Self::WordStart => r"\<",
            Self::WordEnd => r"\>",
            Self::NoWordBefore => r"?<!\w",
            Self::NoWordAfter => r"?!\w",
            Self::Look(number) => alphabet.look_names.get(usize::from(number)).map_or("?", |it| it),
        }
    }
}
