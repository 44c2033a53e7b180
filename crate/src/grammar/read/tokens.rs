//! The tokens of a grammar's text. They are the same in every notation.

use crate::span::{Offset, Span};

const ARROWS: [&str; 5] = ["::=", "-->", "->", "→", "⟶"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind<'a> {
    Arrow,
    /// `<Name>`
    Angled(&'a str),
    Quoted(String),
    /// Letters and digits, with any primes.
    Run(&'a str),
    /// Two dots or more.
    Ellipsis,
    Sign(char),
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub span: Span,
    /// Counted from 1.
    pub line: usize,
    pub follows_space: bool,
}

impl Token<'_> {
    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(sign))
    }
}

/// The name and the length in bytes of a `<Name>` at the start of a text.
fn angled(text: &str) -> Option<(&str, usize)> {
    let inside = text.strip_prefix(['<', '⟨'])?;
    let (end, closer) = inside.char_indices().find(|it| "<>⟨⟩|\n".contains(it.1))?;
    let name = &inside[..end];
    let is_name = ">⟩".contains(closer)
        && name.starts_with(char::is_alphanumeric)
        && !name.ends_with([' ', '-']);
    is_name.then(|| (name, text.len() - inside.len() + end + closer.len_utf8()))
}

/// Likewise for a text in quotes. It has no escapes: one kind of quote holds the other.
fn quoted(text: &str) -> Option<(&str, usize)> {
    let opener = text.chars().next()?;
    let closers = match opener {
        '"' => "\"",
        '\'' => "'",
        '“' | '„' => "”“",
        '‘' => "’",
        _ => return None,
    };
    let inside = &text[opener.len_utf8()..];
    // Wirth writes the quote itself as three in a row.
    let skip = usize::from(text.starts_with("\"\"\""));
    let (end, closer) =
        inside.char_indices().skip(skip).find(|it| it.1 == '\n' || closers.contains(it.1))?;
    (closer != '\n').then(|| (&inside[..end], opener.len_utf8() + end + closer.len_utf8()))
}

fn has_arrow(line: &str) -> bool {
    ARROWS.iter().any(|arrow| line.contains(arrow))
}

/// Whether the first rule's variable stands in angle brackets. If not, those are terminals.
pub fn starts_angled(text: &str) -> bool {
    let first = text
        .lines()
        .map(|line| line.trim_start_matches(is_blank))
        .find(|line| !line.is_empty() && comment_length(line, true, true) == 0);
    first.and_then(angled).is_some()
}

fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || matches!(symbol, '\u{FEFF}' | '\x1A')
}

fn comment_length(rest: &str, starts_line: bool, has_bracket_comments: bool) -> usize {
    let line = || rest.lines().next().unwrap_or(rest);
    match rest.strip_prefix("(* ") {
        Some(inside) if has_bracket_comments => {
            inside.find("*)").map_or(0, |end| end + "(* *)".len())
        }
        _ if starts_line
            && (rest.starts_with("//")
                || rest.starts_with("```")
                || rest.starts_with('#') && !has_arrow(line())) =>
        {
            line().len()
        }
        _ => 0,
    }
}

/// A text without any arrow has `=` for one.
pub fn tokens(text: &str, has_angles: bool) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = Vec::new();
    let (mut offset, mut line, mut follows_space) = (Offset::default(), 1, true);
    while let Some(first) = text[offset.byte as usize..].chars().next() {
        let rest = &text[offset.byte as usize..];
        let comment =
            comment_length(rest, tokens.last().is_none_or(|it| it.line < line), follows_space);
        let (kind, length) = if is_blank(first) || comment > 0 {
            (None, comment.max(first.len_utf8()))
        } else {
            let (kind, length) = next(rest, first, has_angles);
            (Some(kind), length)
        };
        let end = rest[..length].chars().fold(offset, Offset::after);
        let is_gap = kind.is_none();
        tokens.extend(kind.map(|kind| Token { kind, span: offset.to(end), line, follows_space }));
        line += rest[..length].matches('\n').count()
            + usize::from(first == '\r' && !rest.starts_with("\r\n"));
        (offset, follows_space) = (end, is_gap);
    }
    if tokens.iter().all(|it| it.kind != Kind::Arrow) {
        tokens.iter_mut().filter(|it| it.is_sign("=")).for_each(|it| it.kind = Kind::Arrow);
    }
    tokens
}

fn next(rest: &str, first: char, has_angles: bool) -> (Kind<'_>, usize) {
    let length_while = |holds: fn(char) -> bool| rest.len() - rest.trim_start_matches(holds).len();
    if let Some(arrow) = ARROWS.iter().find(|&arrow| rest.starts_with(arrow)) {
        (Kind::Arrow, arrow.len())
    } else if let Some((name, length)) = angled(rest).filter(|_| has_angles) {
        (Kind::Angled(name), length)
    } else if let Some((content, length)) = quoted(rest) {
        (Kind::Quoted(content.into()), length)
    } else if first == '…' || rest.starts_with("..") {
        (Kind::Ellipsis, length_while(|it| matches!(it, '.' | '…')))
    } else if first.is_alphanumeric() {
        let mut run = &rest[..length_while(|it| it.is_alphanumeric() || "_'′".contains(it))];
        // In `Term'+'` and `a'b'` the sign opens a quote, and in `S'` it is a prime.
        if let Some(at) = run.find('\'').filter(|&at| {
            !run[..at].ends_with(char::is_uppercase)
                && quoted(&rest[at..]).is_some_and(|it| !it.0.contains(' '))
        }) {
            run = &run[..at];
        }
        (Kind::Run(run), run.len())
    } else {
        (Kind::Sign(first), first.len_utf8())
    }
}
