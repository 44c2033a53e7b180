//! The notations, and the rules that each one searches by. No rule has a default, so a new syntax
//! cannot inherit one by accident.

use crate::alphabet::unicode::{self, JS_LINE_TERMINATORS};
use crate::alphabet::{Context, Side, SymbolSet};
use serde::{Deserialize, Serialize};

/// A notation for regular expressions. `docs/syntaxes.md` describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Syntax {
    /// `(a|b)*abb`, with ε and ∅. Spaces are ignored.
    Textbook,
    /// `(a+b)*abb`: like `Textbook`, but `+` is union.
    Algebraic,
    /// POSIX extended, as `grep -E` reads it.
    Ere,
    /// POSIX basic, as `grep` and `sed` read it.
    Bre,
    /// The regular part of JavaScript's RegExp.
    Js,
    /// The regular part of `re` in Python 3.11, on `str`.
    Python,
    /// The regular part of PCRE2 with UTF. Also the choice for PHP, Perl, Java and Go.
    Pcre,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// It has ε and ∅, and ignores spaces.
    Lecture,
    Posix,
    /// It has flags, look-around and lazy repetition.
    Perl,
}

/// Which of the matches from one place is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    Longest,
    /// The one that a backtracking matcher comes to first.
    First(EmptyRound),
}

/// What becomes of a round of a repetition that matches the empty word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EmptyRound {
    /// If it is optional, it fails. Each round also forgets the groups of the one before.
    Fails,
    /// If it is optional, it is the last.
    EndsRepetition,
    /// It is the last, if the repetition has no upper count and all required rounds have begun.
    EndsLoop,
}

/// Where an empty match counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EmptyMatch {
    NotAfterMatch,
    /// The search then goes on one symbol further.
    Anywhere,
    /// The search then tries for a match that is not empty at the same place.
    AndRetry,
}

/// What a line break means to a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    /// As in grep: no match crosses one.
    Separate,
    /// As with JavaScript's `m` flag: a symbol, at which `^` and `$` hold.
    Anchored,
    /// Likewise, but only a line feed is one.
    AtLineFeeds,
    /// As in POSIX's `regexec`, which the conformance tests are written for: only a symbol.
    #[cfg(test)]
    Ignored,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub family: Family,
    pub preference: Preference,
    pub empty_match: EmptyMatch,
    pub lines: Lines,
}

impl Syntax {
    pub(crate) fn rules(self) -> Rules {
        let posix = |family| Rules {
            family,
            preference: Preference::Longest,
            empty_match: EmptyMatch::NotAfterMatch,
            lines: Lines::Separate,
        };
        let perl = |round, empty_match, lines| Rules {
            family: Family::Perl,
            preference: Preference::First(round),
            empty_match,
            lines,
        };
        match self {
            Self::Textbook | Self::Algebraic => posix(Family::Lecture),
            Self::Ere | Self::Bre => posix(Family::Posix),
            Self::Js => perl(EmptyRound::Fails, EmptyMatch::Anywhere, Lines::Anchored),
            Self::Python => {
                perl(EmptyRound::EndsRepetition, EmptyMatch::AndRetry, Lines::AtLineFeeds)
            }
            Self::Pcre => perl(EmptyRound::EndsLoop, EmptyMatch::AndRetry, Lines::AtLineFeeds),
        }
    }

    pub(crate) fn is_lectures(self) -> bool {
        self.rules().family == Family::Lecture
    }

    /// What `\w` takes unless a flag says otherwise, and so what a word boundary goes by.
    pub(crate) fn word_characters(self, ignore_case: bool) -> SymbolSet {
        match self {
            Self::Js if ignore_case => unicode::with_all_cases(&unicode::ascii_word()),
            Self::Js | Self::Pcre => unicode::ascii_word(),
            Self::Python => unicode::perl_word(),
            Self::Textbook | Self::Algebraic | Self::Ere | Self::Bre => unicode::posix_word(),
        }
    }
}

impl Preference {
    pub fn is_first(self) -> bool {
        self != Self::Longest
    }
}

impl Lines {
    pub fn breaks(self) -> &'static [char] {
        match self {
            Self::Separate => &['\n', '\r'],
            Self::Anchored => &JS_LINE_TERMINATORS,
            Self::AtLineFeeds => &['\n'],
            #[cfg(test)]
            Self::Ignored => &[],
        }
    }

    pub fn is_break(self, symbol: char) -> bool {
        self.breaks().contains(&symbol)
    }

    /// For grep there is no place inside a CRLF, and no line after the last line break.
    pub fn has_place(self, text: &str, byte: usize) -> bool {
        let (read, unread) = text.as_bytes().split_at(byte);
        self != Self::Separate
            || !matches!(
                (read.last(), unread.first()),
                (Some(b'\r'), Some(b'\n')) | (None | Some(b'\n' | b'\r'), None)
            )
    }

    pub fn context_at(self, text: &str, byte: usize, word: &SymbolSet) -> Context {
        let side =
            |symbol: Option<char>| Side::of(symbol.filter(|&symbol| !self.is_break(symbol)), word);
        let (read, unread) = text.split_at(byte);
        Context::between(side(read.chars().next_back()), side(unread.chars().next()))
    }
}
