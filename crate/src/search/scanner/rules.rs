//! A scanner's rules, whichever form they were written in.

use super::{flex, own_form};
use crate::error::{Error, Problem, Result};
use crate::limits::PATTERN_CHARACTERS;
use crate::paste::Format;
use crate::regex::Regex;
use crate::span::Span;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Rule {
    pub name: String,
    /// Whether its tokens are dropped, as white space and comments are.
    pub is_skipped: bool,
    pub pattern: String,
    /// The whole rule, without an action.
    pub span: Span,
    #[serde(skip)]
    pub switches: Vec<Switch>,
    /// A call in its action, such as `yyless`, whose effect on later tokens is left out.
    pub unfollowed: Option<String>,
}

/// A change of the start condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    Begin(usize),
    Push(usize),
    Pop,
}

/// What a rule matches, and where.
pub struct Pattern {
    pub regex: Regex,
    /// What must follow, without being part of the token.
    pub context: Option<Regex>,
    pub needs_line_start: bool,
    /// Whether it applies, for each start condition.
    pub conditions: Vec<bool>,
}

impl Pattern {
    pub fn matches_empty(&self) -> bool {
        self.regex.tree.may_be_empty()[self.regex.tree.root()]
    }

    /// Whether the context may be all of a match.
    pub fn may_give_all_back(&self) -> bool {
        self.context.is_some() && self.matches_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Warning {
    /// Code that belongs to no rule changes what is matched.
    OutsideActions { call: String },
    /// So does the rule's action.
    Unfollowed { rule: usize },
    /// Every rule of a flex file is skipped.
    NoReturn,
    /// Every word of the rule goes to one of the earlier rules `by`.
    NeverWins { rule: usize, by: Vec<usize> },
    /// The empty word is never a token, so the rule does less than it says.
    MatchesEmpty { rule: usize },
    /// The longest match wins all the same.
    Lazy { rule: usize },
    /// Written as in lex, where quotes mark plain text. In our form they are symbols.
    Quoted { rule: usize },
    /// `{NAME}`, which in lex stands for a definition. In our form it is plain text.
    Braced { rule: usize },
    /// `[:alpha:]`, which our form reads as single letters.
    PosixClass { rule: usize },
}

impl Warning {
    /// First those that put the tokens in doubt, and then the others by their rule.
    pub fn rank(&self) -> Option<usize> {
        match *self {
            Self::OutsideActions { .. } | Self::Unfollowed { .. } | Self::NoReturn => None,
            Self::NeverWins { rule, .. }
            | Self::MatchesEmpty { rule }
            | Self::Lazy { rule }
            | Self::Quoted { rule }
            | Self::Braced { rule }
            | Self::PosixClass { rule } => Some(rule),
        }
    }
}

pub struct RuleSet {
    pub rules: Vec<(Rule, Pattern)>,
    /// The names of the start conditions.
    pub conditions: Vec<String>,
    pub warnings: Vec<Warning>,
    pub is_flex: bool,
}

impl RuleSet {
    pub fn read(source: &str, ignore_case: bool) -> Result<Self> {
        if source.chars().nth(PATTERN_CHARACTERS).is_some() {
            return Err(Error::limit(Problem::PatternTooLong, PATTERN_CHARACTERS));
        }
        let format = Format::of(source);
        if format == Some(Format::Flex) {
            return flex::read(source, ignore_case);
        }
        // Rules for the tokens of another format may well look like that format.
        own_form::read(source, ignore_case).map_err(|error| match format {
            Some(format) => Error::about(Problem::ScannerFormat, format.name()),
            None => error,
        })
    }
}
