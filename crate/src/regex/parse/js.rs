//! The tokens of JavaScript's RegExp: as lenient as without the `u` flag, but by code point.

use super::cursor::{Cursor, control_escape};
use super::member::Member;
use super::{Clue, Group, Previous, Token, flags, js_sets};
use crate::alphabet::{SymbolSet, unicode};
use crate::error::{Problem, Result};
use crate::regex::{Anchor, Repeat, Syntax};
use crate::span::Offset;

/// The capturing groups of the whole pattern. They decide whether `\1` and `\k` refer back.
#[derive(Clone, Copy, Default)]
pub struct Groups {
    count: usize,
    has_names: bool,
}

impl Groups {
    pub fn of(source: &str) -> Self {
        let mut groups = Self::default();
        let mut in_class = false;
        let mut symbols = source.chars();
        while let Some(symbol) = symbols.next() {
            match symbol {
                '\\' => drop(symbols.next()),
                '[' | ']' => in_class = symbol == '[',
                '(' if !in_class => {
                    let rest = symbols.as_str();
                    let is_named =
                        rest.strip_prefix("?<").is_some_and(|name| !name.starts_with(['=', '!']));
                    groups.has_names |= is_named;
                    groups.count += usize::from(is_named || !rest.starts_with('?'));
                }
                _ => {}
            }
        }
        groups
    }
}

pub fn token(
    cursor: &mut Cursor,
    first: char,
    previous: Previous,
    groups: Groups,
    is_at_start: bool,
) -> Result<Token> {
    let is_multiline = cursor.flags.is_multiline;
    match first {
        '(' => open_group(cursor, is_at_start),
        ')' => Ok(Token::Close),
        '|' => Ok(Token::Union),
        '*' => quantifier(cursor, Repeat::STAR, previous),
        '+' => quantifier(cursor, Repeat::PLUS, previous),
        '?' => quantifier(cursor, Repeat::OPTIONAL, previous),
        '{' => match cursor.counts("}")? {
            Some(repeat) => quantifier(cursor, repeat, previous),
            None => cursor.literal('{'),
        },
        '^' => Ok(Token::Anchor(if is_multiline { Anchor::LineStart } else { Anchor::TextStart })),
        '$' => Ok(Token::Anchor(if is_multiline { Anchor::LineEnd } else { Anchor::TextEnd })),
        '.' => Ok(cursor.dot()),
        '[' if cursor.flags.has_set_operations => js_sets::class(cursor),
        '[' => class(cursor),
        '\\' if cursor.eat("b") => Ok(Token::Anchor(Anchor::WordBoundary)),
        '\\' if cursor.eat("B") => Ok(Token::Anchor(Anchor::NoWordBoundary)),
        '\\' => {
            reject_back_reference(cursor, groups)?;
            if cursor.rest().starts_with(['<', '>']) {
                cursor.suggest(Syntax::Ere, Clue::Anchor);
            }
            let set = escape(cursor, cursor.token_start, false)?.into_set();
            cursor.class(set, false)
        }
        _ => {
            cursor.note_textbook_sign(first);
            cursor.literal(first)
        }
    }
}

fn quantifier(cursor: &mut Cursor, repeat: Repeat, previous: Previous) -> Result<Token> {
    match previous {
        Previous::Repeat => {
            cursor.suggest(Syntax::Pcre, Clue::OtherDialect);
            Err(cursor.error(Problem::RepeatedRepeat))
        }
        Previous::Assertion(_) => Err(cursor.error(Problem::NothingToRepeat)),
        Previous::Nothing | Previous::Leaf | Previous::Group => {
            Ok(Token::Repeat(Repeat { lazy: cursor.eat("?"), ..repeat }))
        }
    }
}

fn open_group(cursor: &mut Cursor, is_at_start: bool) -> Result<Token> {
    if !cursor.eat("?") {
        Ok(Token::Open(Group::Capturing(None)))
    } else if let Some(look) = cursor.look_around() {
        Ok(look)
    } else if cursor.eat("<") {
        cursor.named_group("_$", ">")
    } else {
        if cursor.sees("P") || cursor.sees("#") {
            cursor.suggest(Syntax::Python, Clue::OtherDialect);
        }
        flags::group(cursor, is_at_start)
    }
}

fn reject_back_reference(cursor: &mut Cursor, groups: Groups) -> Result<()> {
    let start = cursor.offset;
    if groups.has_names && cursor.eat("k") {
        cursor.eat_while(|symbol| symbol.is_alphanumeric() || "<_$".contains(symbol));
        cursor.eat(">");
        return Err(cursor.error(Problem::BackReference));
    }
    let digits = cursor.eat_while(|symbol| symbol.is_ascii_digit());
    if !digits.starts_with('0') && digits.parse().is_ok_and(|group: usize| group <= groups.count) {
        return Err(cursor.error(Problem::BackReference));
    }
    cursor.offset = start;
    Ok(())
}

/// What follows the backslash at `start`.
pub fn escape(cursor: &mut Cursor, start: Offset, in_class: bool) -> Result<Member> {
    let before_letter = cursor.offset;
    let letter = cursor.escaped()?;
    if "AZzhHRQKeNV".contains(letter)
        || "xo".contains(letter) && cursor.sees("{")
        || "pP".contains(letter) && !cursor.sees("{")
    {
        cursor.suggest(Syntax::Pcre, Clue::OtherDialect);
    }
    let set = match letter.to_ascii_lowercase() {
        'd' => unicode::digits(),
        'w' => cursor.with_cases(unicode::ascii_word()),
        's' => cursor.named_set(r"\s", || Some(unicode::js_space())).unwrap_or_default(),
        'p' if cursor.eat("{") => {
            let name =
                cursor.eat_while(|symbol| symbol.is_ascii_alphanumeric() || "_=".contains(symbol));
            let set = if cursor.eat("}") {
                cursor.named_set(name, || unicode::property(name))
            } else {
                None
            };
            let set = set.ok_or_else(|| cursor.error_from(start, Problem::UnknownProperty))?;
            if cursor.flags.has_set_operations { cursor.with_cases(set) } else { set }
        }
        _ => {
            let code = match letter {
                'b' => Some(8),
                'x' => cursor.digits(16, 2, 2),
                'u' => unicode_escape(cursor),
                '0'..='7' => Some(octal_escape(cursor, letter)),
                'c' => Some(control_letter(cursor, in_class).unwrap_or_else(|| {
                    // Then the backslash stands for itself, and the `c` is read again.
                    cursor.offset = before_letter;
                    '\\' as u32
                })),
                _ => control_escape(letter).map(u32::from),
            };
            return Ok(Member::Code(cursor.noted(code.unwrap_or(letter as u32))));
        }
    };
    Ok(Member::named_by(letter, set))
}

fn control_letter(cursor: &mut Cursor, in_class: bool) -> Option<u32> {
    cursor.peek().filter(|&next| {
        next.is_ascii_alphabetic() || in_class && (next.is_ascii_digit() || next == '_')
    })?;
    cursor.advance().map(|letter| letter as u32 % 32)
}

fn octal_escape(cursor: &mut Cursor, first: char) -> u32 {
    let mut code = first as u32 - '0' as u32;
    for _ in 0..if first <= '3' { 2 } else { 1 } {
        let Some(digit) = cursor.peek().and_then(|next| next.to_digit(8)) else { break };
        code = code * 8 + digit;
        cursor.advance();
    }
    code
}

/// `{1F600}`, `00E4`, or a surrogate pair as two escapes. If it finds none, it reads nothing.
fn unicode_escape(cursor: &mut Cursor) -> Option<u32> {
    let start = cursor.offset;
    if cursor.eat("{") {
        let code = cursor.braced_code(16);
        if code.is_none() {
            cursor.offset = start;
        }
        return code;
    }
    let high = cursor.digits(16, 4, 4)?;
    let after_high = cursor.offset;
    if (0xD800..0xDC00).contains(&high)
        && cursor.eat(r"\u")
        && let Some(low @ 0xDC00..0xE000) = cursor.digits(16, 4, 4)
    {
        return Some(0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00));
    }
    cursor.offset = after_high;
    Some(high)
}

fn class(cursor: &mut Cursor) -> Result<Token> {
    let negated = cursor.eat("^");
    let mut members = Vec::new();
    while !cursor.eat("]") {
        if cursor.at_posix_class() {
            cursor.suggest(Syntax::Ere, Clue::PosixClass);
            cursor.suggest(Syntax::Pcre, Clue::PosixClass);
        }
        let start = cursor.offset;
        let low = member(cursor)?;
        if !cursor.eat_range_dash() {
            members.push(low.into_set());
            continue;
        }
        match (low, member(cursor)?) {
            (Member::Code(low), Member::Code(high)) => {
                members.push(cursor.range(start, low, high)?)
            }
            // Beside a class, as in `[\w-.]`, the dash is a member.
            (low, high) => members.extend([low.into_set(), SymbolSet::of(['-']), high.into_set()]),
        }
    }
    cursor.class(SymbolSet::union_of(&members), negated)
}

fn member(cursor: &mut Cursor) -> Result<Member> {
    let start = cursor.offset;
    match cursor.advance() {
        None => Err(cursor.error(Problem::UnclosedClass)),
        Some('\\') => escape(cursor, start, true),
        Some(symbol) => Ok(Member::Code(symbol as u32)),
    }
}
