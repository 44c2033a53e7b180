//! The tokens of a grammar's text. They are the same in every notation.

use crate::span::{Offset, Span};

const ARROWS: [&str; 7] = ["::=", "-->", "->", "→", "⟶", r"\rightarrow", r"\to "];
/// As LaTeX writes or sets them.
const BARS: [&str; 3] = ["∣", "¦", r"\mid"];
const EPSILONS: [&str; 3] = [r"\varepsilon", r"\epsilon", r"\lambda"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind<'a> {
    Arrow,
    /// `<Name>`
    Angled(&'a str),
    Quoted(String),
    /// Letters and digits, with any primes.
    Run(&'a str),
    /// `[a-z0-9]`, with its ranges.
    Class(Vec<(char, char)>),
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

/// Likewise for a class of letters and digits that has a range.
fn class(text: &str) -> Option<(Vec<(char, char)>, usize)> {
    let inside = text.strip_prefix('[')?;
    let length = inside
        .find(|it: char| !(it.is_ascii_alphanumeric() || "-_".contains(it)))
        .filter(|&end| inside[end..].starts_with(']'))?;
    let (mut rest, mut ranges) = (&inside.as_bytes()[..length], Vec::new());
    while let &[low, b'-', high, ref after @ ..] | &[low @ high, ref after @ ..] = rest {
        ranges.push((char::from(low), char::from(high)));
        rest = after;
    }
    let is_class = ranges.iter().all(|it| it.0 <= it.1)
        && ranges
            .iter()
            .any(|it| it.0 < it.1 && it.0.is_ascii_lowercase() == it.1.is_ascii_lowercase());
    is_class.then_some((ranges, length + 2))
}

/// Whether the first rule's variable stands in angle brackets. If not, those are terminals.
pub fn starts_angled(text: &str) -> bool {
    matches!(tokens(text, true).first(), Some(Token { kind: Kind::Angled(_), .. }))
}

fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || matches!(symbol, '\u{FEFF}' | '\x1A')
}

/// A comment, or the number before a rule. `has_hashes` says that # is a symbol of the grammar, and
/// `may_open` that `(*` would start a comment here.
fn remark_length(
    rest: &str,
    starts_line: bool,
    follows_space: bool,
    may_open: bool,
    has_hashes: bool,
) -> usize {
    let line = || rest.split(['\n', '\r']).next().unwrap_or(rest);
    if let Some(inside) = rest.strip_prefix("(* ").filter(|_| may_open) {
        return inside.find("*)").map_or(0, |end| end + "(* *)".len());
    } else if !starts_line {
        return if follows_space && rest.starts_with("// ") { line().len() } else { 0 };
    } else if rest.starts_with("//")
        || rest.starts_with("```")
        || rest.starts_with('#') && !(has_hashes && has_arrow(line()))
    {
        return line().len();
    }
    let number = rest.strip_prefix('(').unwrap_or(rest);
    let after = number.trim_start_matches(|it: char| it.is_ascii_digit());
    let is_label = after.len() < number.len()
        && [". ", ") ", ": "].iter().any(|it| after.starts_with(it))
        && has_arrow(line());
    if is_label { rest.len() - after.len() + 1 } else { 0 }
}

/// A text without any arrow has `=>`, `=` or `:` for one.
pub fn tokens(text: &str, has_angles: bool) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = Vec::new();
    let (mut offset, mut line, mut follows_space) = (Offset::default(), 1, true);
    let has_hashes = text
        .lines()
        .any(|line| has_arrow(line) && !line.trim_start().starts_with('#') && line.contains('#'));
    let arrows = if has_arrow(text) { &ARROWS[..] } else { &["=>", "⇒"] };
    // Looking for it from each `(*` would be quadratic.
    let last_closer = text.rfind("*)").unwrap_or(0);
    while let Some(first) = text[offset.byte as usize..].chars().next() {
        let rest = &text[offset.byte as usize..];
        let comment = remark_length(
            rest,
            tokens.last().is_none_or(|it| it.line < line),
            follows_space,
            follows_space && (offset.byte as usize) < last_closer,
            has_hashes,
        );
        let (kind, length) = if is_blank(first) || comment > 0 {
            (None, comment.max(first.len_utf8()))
        } else {
            let (kind, length) = next(rest, first, arrows, has_angles);
            (Some(kind), length)
        };
        let end = rest[..length].chars().fold(offset, Offset::after);
        let is_gap = kind.is_none();
        tokens.extend(kind.map(|kind| Token { kind, span: offset.to(end), line, follows_space }));
        line += rest[..length].matches('\n').count()
            + usize::from(first == '\r' && !rest.starts_with("\r\n"));
        (offset, follows_space) = (end, is_gap);
    }
    if let [Token { kind: Kind::Run(_), .. }, equals, open, inside @ .., close] = &tokens[..]
        && equals.is_sign("=")
        && open.is_sign("{")
        && close.is_sign("}")
        && inside.iter().any(|it| it.kind == Kind::Arrow)
    {
        // The set of productions, P = { … }.
        return inside.to_vec();
    }
    for sign in ["=", ":"] {
        if tokens.iter().all(|it| it.kind != Kind::Arrow) {
            tokens.iter_mut().filter(|it| it.is_sign(sign)).for_each(|it| it.kind = Kind::Arrow);
        }
    }
    tokens
}

fn next<'a>(rest: &'a str, first: char, arrows: &[&str], has_angles: bool) -> (Kind<'a>, usize) {
    let length_while = |holds: fn(char) -> bool| rest.len() - rest.trim_start_matches(holds).len();
    let one_of =
        |spellings: &[&str]| spellings.iter().find(|&it| rest.starts_with(it)).map(|it| it.len());
    if let Some(length) = one_of(arrows) {
        (Kind::Arrow, length)
    } else if let Some(length) = one_of(&BARS) {
        (Kind::Sign('|'), length)
    } else if let Some(length) = one_of(&EPSILONS) {
        (Kind::Run("ε"), length)
    } else if let Some((ranges, length)) = class(rest) {
        (Kind::Class(ranges), length)
    } else if let Some((name, length)) = angled(rest).filter(|_| has_angles) {
        (Kind::Angled(name), length)
    } else if let Some((content, length)) = quoted(rest) {
        (Kind::Quoted(content.into()), length)
    } else if first == '…' || rest.starts_with("..") {
        (Kind::Ellipsis, length_while(|it| matches!(it, '.' | '…')))
    } else if first.is_alphanumeric() {
        // In `Term'+'` and `a'b'` the sign opens a quote, and in `S'` it is a prime.
        let opens_quote = |at: usize| {
            !rest[..at].ends_with(char::is_uppercase)
                && quoted(&rest[at..]).is_some_and(|it| !it.0.contains(' '))
        };
        let mut has_prime = false;
        let end = rest.char_indices().find(|&(at, symbol)| match symbol {
            '\'' => !std::mem::replace(&mut has_prime, true) && opens_quote(at),
            _ => !(symbol.is_alphanumeric() || "_′".contains(symbol)),
        });
        let run = end.map_or(rest, |(at, _)| &rest[..at]);
        (Kind::Run(run), run.len())
    } else {
        (Kind::Sign(first), first.len_utf8())
    }
}
