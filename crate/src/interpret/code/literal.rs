//! String and regex literals, as programming languages write them.

use crate::paste::Edit;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Backslashes stay: `r"…"`, Go's backticks.
    Raw,
    /// C#'s `@"…"`, in which a quote is doubled.
    Verbatim,
    /// `\\` is a backslash, and `\n` a line feed.
    Cooked,
    /// In PHP's single quotes only `\\` and `\'` are escapes.
    Sparing,
}

pub struct Literal<'a> {
    /// Such as `r` or `rb`.
    pub prefix: &'a str,
    pub inside: Range<usize>,
    pub end: usize,
    pub style: Style,
}

/// The string that starts at a byte.
pub fn string_at(text: &str, start: usize, is_php: bool) -> Option<Literal<'_>> {
    let rest = &text[start..];
    let prefix = &rest[..rest.bytes().take(2).take_while(|it| b"rRbBuUfF@".contains(it)).count()];
    let is_raw = prefix.contains(['r', 'R']);
    let hashes =
        "#".repeat(rest[prefix.len()..].bytes().take_while(|&it| it == b'#' && is_raw).count());
    let body = &rest[prefix.len() + hashes.len()..];
    let quote = ["\"\"\"", "'''", "\"", "'", "`"]
        .into_iter()
        .find(|it| body.starts_with(it) && (it.len() == 1 || prefix != "@"))?;
    let style = match quote {
        _ if prefix == "@" => Style::Verbatim,
        _ if is_raw => Style::Raw,
        "`" => Style::Raw,
        "'" if is_php => Style::Sparing,
        _ => Style::Cooked,
    };
    let (first, closer) = (text.len() - body.len() + quote.len(), format!("{quote}{hashes}"));
    let has_escapes = style != Style::Verbatim && quote != "`" && hashes.is_empty();
    let mut symbols = text[first..].char_indices();
    while let Some((at, symbol)) = symbols.next() {
        let rest = &text[first + at..];
        if symbol == '\\' && has_escapes || style == Style::Verbatim && rest.starts_with("\"\"") {
            symbols.next();
        } else if rest.starts_with(&closer) {
            return Some(Literal {
                prefix,
                inside: first..first + at,
                end: first + at + closer.len(),
                style,
            });
        }
    }
    None
}

/// Where the delimiter stands that closes a regex whose body starts at a byte.
pub fn closing_delimiter(
    text: &str,
    start: usize,
    opener: char,
    heeds_classes: bool,
) -> Option<usize> {
    let closer = "(){}[]<>"
        .split(opener)
        .nth(1)
        .filter(|_| "({[<".contains(opener))
        .and_then(|it| it.chars().next())
        .unwrap_or(opener);
    let (mut symbols, mut in_class, mut depth) = (text[start..].char_indices(), false, 0);
    while let Some((at, symbol)) = symbols.next() {
        match symbol {
            '\\' => drop(symbols.next()),
            _ if symbol == closer && !in_class && depth == 0 => return Some(start + at),
            _ if symbol == closer && opener != closer => depth -= 1,
            _ if symbol == opener && opener != closer => depth += 1,
            '[' | ']' if heeds_classes => in_class = symbol == '[',
            _ => {}
        }
    }
    None
}

impl Literal<'_> {
    /// What turns its text into its value. Escapes such as `\n` mean the same to a regex, and stay.
    pub fn edits(&self, text: &str) -> Vec<Edit> {
        let (mut edits, mut symbols) = (Vec::new(), text[self.inside.clone()].char_indices());
        while let Some((at, symbol)) = symbols.next() {
            let next = symbols.clone().next().map(|it| it.1);
            let value = match (self.style, symbol, next) {
                (Style::Verbatim, '"', _) => "\"",
                (Style::Cooked | Style::Sparing, '\\', Some('\\')) => "\\",
                (Style::Cooked | Style::Sparing, '\\', Some('\'')) => "'",
                (Style::Cooked, '\\', Some('"')) => "\"",
                (Style::Cooked, '\\', Some('\n')) => "",
                (Style::Raw | Style::Verbatim | Style::Cooked | Style::Sparing, ..) => continue,
            };
            symbols.next();
            edits.push((self.inside.start + at..self.inside.start + at + 2, value.into()));
        }
        edits
    }

    /// The first backslash that stands alone before one of these.
    pub fn lone_backslash(
        &self,
        text: &str,
        is_odd: impl Fn(char) -> bool,
    ) -> Option<Range<usize>> {
        let mut symbols =
            text[self.inside.clone()].char_indices().filter(|_| self.style == Style::Cooked);
        while let Some((at, _)) = symbols.find(|it| it.1 == '\\') {
            if let Some((_, next)) = symbols.next().filter(|it| is_odd(it.1)) {
                return Some(self.inside.start + at..self.inside.start + at + 1 + next.len_utf8());
            }
        }
        None
    }
}
