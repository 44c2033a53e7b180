//! What can go wrong, and where.

mod english;

use crate::span::Span;
use serde::Serialize;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The broad sort of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The pattern is not well formed.
    Syntax,
    /// The pattern uses something that is not offered, such as a back-reference.
    Unsupported,
    /// The input or the result is too large.
    Limit,
    /// An argument or a file has the wrong form.
    Format,
}

/// The exact cause, which the page translates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Problem {
    UnclosedGroup,
    UnopenedBracket,
    UnclosedClass,
    MissingOperand,
    NothingToRepeat,
    RepeatedRepeat,
    BadRepeat,
    ReversedRepeat,
    ReversedRange,
    BadRange,
    TrailingBackslash,
    UnknownEscape,
    UnknownClass,
    BareClass,
    UnknownProperty,
    BadGroup,
    ForeignSyntax,
    StrayCaret,
    OutsideAlphabet,
    BackReference,
    LookAround,
    InlineFlags,
    CollatingElement,
    SetOperator,
    PatternTooLong,
    NestedTooDeeply,
    RepeatTooLarge,
    TooManyStates,
    TooMuchMemory,
    TextTooLong,
    UnfinishedCommand,
    EmptyRegex,
    NoSuchGroup,
    BadRule,
    OtherCommand,
    BadFlag,
    ReplacementEscape,
    SedSyntax,
    AssertionInRule,
    TooManyKeywords,
    TooManyMatches,
    BinaryFile,
    UnclosedSymbol,
    BadLine,
    BadLabel,
    BadRow,
    RepeatedRow,
    RepeatedId,
    MissingState,
    NoStates,
    NoStart,
    NewerFile,
    BadXml,
    OtherXml,
    BadDot,
    SpecialEdge,
    PushdownFile,
    TuringFile,
    MealyFile,
    MooreFile,
    GrammarFile,
    NotForJflap,
    WordSymbolsInSyntax,
    RegexTooLong,
    TooManyCells,
    TooManyWordSymbols,
    ForeignSymbol,
    BadPower,
    WordTooLong,
    NoRules,
    NoArrow,
    NoLeftSide,
    BadLeftSide,
    SecondArrow,
    BadEllipsis,
    GrammarTooLong,
    TooManyAlternatives,
    TreeTooLarge,
    DiagramTooLarge,
    NotRegular,
    NotContextFree,
    Recursive,
    NotForGrammar,
    NoGrammarFile,
    BadArgument,
}

/// A failure. Its `Display` names the cause and says how to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) problem: Problem,
    pub(crate) span: Option<Span>,
    /// The input at fault, shortened to fit in a sentence.
    pub(crate) excerpt: String,
    /// The limit that was passed, if one was.
    pub(crate) max: usize,
    /// In a file, counted from 1.
    pub(crate) line: Option<usize>,
}

impl Error {
    pub(crate) fn at(problem: Problem, span: Span, source: &str) -> Self {
        Self {
            problem,
            span: Some(span),
            excerpt: shorten(&source[span.bytes()], 40),
            max: 0,
            line: None,
        }
    }

    pub(crate) fn limit(problem: Problem, max: usize) -> Self {
        Self { problem, span: None, excerpt: String::new(), max, line: None }
    }

    /// An error that has no place and names no limit.
    pub(crate) fn plain(problem: Problem) -> Self {
        Self::limit(problem, 0)
    }

    pub(crate) fn bad_argument(reason: String) -> Self {
        Self { problem: Problem::BadArgument, span: None, excerpt: reason, max: 0, line: None }
    }

    /// The broad sort of this error.
    pub fn kind(&self) -> ErrorKind {
        use Problem::*;
        match self.problem {
            NotRegular | NotContextFree | Recursive | NotForGrammar | NotForJflap
            | WordSymbolsInSyntax | OtherCommand | BadFlag | ReplacementEscape | SedSyntax
            | AssertionInRule | BackReference | LookAround | InlineFlags | CollatingElement
            | SetOperator => ErrorKind::Unsupported,
            GrammarTooLong | TooManyAlternatives | TreeTooLarge | DiagramTooLarge | WordTooLong
            | RegexTooLong | TooManyCells | TooManyWordSymbols | TooManyKeywords
            | TooManyMatches | PatternTooLong | NestedTooDeeply | RepeatTooLarge
            | TooManyStates | TooMuchMemory | TextTooLong => ErrorKind::Limit,
            NoGrammarFile | BadLine | BadLabel | BadRow | RepeatedRow | RepeatedId
            | MissingState | NoStates | NoStart | NewerFile | BadXml | OtherXml | BadDot
            | SpecialEdge | PushdownFile | TuringFile | MealyFile | MooreFile | GrammarFile
            | BinaryFile | BadArgument => ErrorKind::Format,
            _ => ErrorKind::Syntax,
        }
    }

    /// The place in the pattern, if the error has one.
    pub fn span(&self) -> Option<Span> {
        self.span
    }
}

/// At most `length` characters of a text, with an ellipsis if there were more.
pub(crate) fn shorten(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

impl std::error::Error for Error {}
