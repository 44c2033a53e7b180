//! The escapes and the classes of Python's `re` and of PCRE2.

use super::cursor::{Cursor, control_escape};
use super::member::Member;
use super::{Clue, Token};
use crate::alphabet::{SymbolSet, unicode};
use crate::error::{Problem, Result};
use crate::regex::Syntax;
use crate::span::Offset;

/// In these dialects, ignoring case does not widen a class that has a name.
pub fn with_cases(cursor: &Cursor, member: Member) -> SymbolSet {
    match member {
        Member::Code(_) => cursor.with_cases(member.into_set()),
        Member::Class(set) => set,
    }
}

/// What follows the backslash at `start`.
pub fn escape(cursor: &mut Cursor, start: Offset, in_class: bool) -> Result<Member> {
    let (is_pcre, is_ascii) = (cursor.syntax == Syntax::Pcre, cursor.flags.is_ascii);
    let before_letter = cursor.offset;
    let letter = cursor.escaped()?;
    let set = match letter.to_ascii_lowercase() {
        'd' if is_ascii => Some(unicode::digits()),
        's' if is_ascii => Some(unicode::ascii_space()),
        'd' => cursor.named_set("Nd", || unicode::property("Nd")),
        's' => cursor.named_set(r"\s", || {
            Some(if is_pcre { unicode::pcre_space() } else { unicode::python_space() })
        }),
        'w' => Some(cursor.word_characters()),
        'h' if is_pcre => Some(unicode::horizontal_space()),
        'v' if is_pcre => Some(unicode::vertical_space()),
        'p' if is_pcre => Some(
            property(cursor).ok_or_else(|| cursor.error_from(start, Problem::UnknownProperty))?,
        ),
        _ => None,
    };
    if let Some(set) = set {
        return Ok(Member::named_by(letter, set));
    }
    let code = match letter {
        'a' => Some(7),
        'b' => Some(8),
        'e' if is_pcre => Some(0x1B),
        'c' if is_pcre => cursor
            .advance()
            .filter(|it| matches!(it, ' '..='~'))
            .map(|it| it.to_ascii_uppercase() as u32 ^ 0x40),
        'x' if is_pcre && cursor.eat("{") => cursor.braced_code(16),
        'x' if is_pcre => cursor.digits(16, 1, 2).or(Some(0)),
        'o' if is_pcre && cursor.eat("{") => cursor.braced_code(8),
        'N' if is_pcre && cursor.eat("{U+") => cursor.braced_code(16),
        'x' => cursor.digits(16, 2, 2),
        'u' if !is_pcre => cursor.digits(16, 4, 4),
        'U' if !is_pcre => cursor.digits(16, 8, 8).filter(|&it| it <= char::MAX as u32),
        'N' if !is_pcre && cursor.eat("{") => {
            cursor.eat_while(|it| it != '}');
            cursor.advance();
            return Err(cursor.error_from(start, Problem::NamedCharacter));
        }
        '0'..='9' => {
            cursor.offset = before_letter;
            return number(cursor, start, in_class).map(Member::Code);
        }
        _ if letter.is_ascii_alphabetic() => control_escape(letter).map(u32::from),
        _ => Some(letter as u32),
    };
    match code.filter(|&it| !is_pcre || char::from_u32(it).is_some()) {
        Some(code) => Ok(Member::Code(cursor.noted(code))),
        None => {
            cursor.suggest(if is_pcre { Syntax::Python } else { Syntax::Pcre }, Clue::OtherDialect);
            Err(cursor.error_from(start, Problem::UnknownEscape))
        }
    }
}

/// An octal code, unless the digits refer back to a group.
fn number(cursor: &mut Cursor, start: Offset, in_class: bool) -> Result<u32> {
    let (is_pcre, rest) = (cursor.syntax == Syntax::Pcre, cursor.rest());
    let digits = &rest[..rest.bytes().take_while(u8::is_ascii_digit).count()];
    let octal_count = digits.chars().take(3).take_while(|it| it.is_digit(8)).count();
    let refers_back = match is_pcre {
        _ if in_class || digits.starts_with('0') => false,
        true => {
            octal_count == 0
                || digits.parse().is_ok_and(|it: usize| it < 10 || it <= cursor.group_count)
        }
        false => octal_count < 3,
    };
    if refers_back {
        cursor.eat(digits);
        return Err(cursor.error_from(start, Problem::BackReference));
    }
    let code =
        cursor.digits(8, 1, 3).or_else(|| cursor.advance().filter(|_| is_pcre).map(u32::from));
    code.filter(|&it| is_pcre || it <= 0xFF)
        .ok_or_else(|| cursor.error_from(start, Problem::UnknownEscape))
}

/// What follows `\p`: a letter, or a name in braces.
fn property(cursor: &mut Cursor) -> Option<SymbolSet> {
    let start = cursor.offset;
    let name = if cursor.eat("{") {
        Some(cursor.eat_while(|it| it != '}')).filter(|_| cursor.eat("}"))?
    } else {
        cursor.advance()?;
        cursor.text_from(start)
    };
    cursor.named_set(&format!("p{name}"), || match name.strip_prefix('^') {
        Some(name) => unicode::pcre_property(name).map(|it| it.complement()),
        None => unicode::pcre_property(name),
    })
}

/// Passes over what means nothing in a class.
fn skip(cursor: &mut Cursor) {
    while cursor.syntax == Syntax::Pcre {
        if cursor.eat(r"\E") {
            cursor.is_quoting = false;
        } else if !cursor.is_quoting && cursor.eat(r"\Q") {
            cursor.is_quoting = true;
        } else if cursor.is_quoting
            || !cursor.flags.has_verbose_classes
            || !(cursor.eat(" ") || cursor.eat("\t"))
        {
            return;
        }
    }
}

fn posix_class(cursor: &mut Cursor) -> Result<Option<SymbolSet>> {
    let (start, rest) = (cursor.offset, cursor.rest());
    let Some(inside) = rest.strip_prefix("[:").filter(|_| !cursor.is_quoting) else {
        return Ok(None);
    };
    let name = inside.strip_prefix('^').unwrap_or(inside);
    let Some(after) =
        name.trim_start_matches(|it: char| it.is_ascii_alphabetic()).strip_prefix(":]")
    else {
        return Ok(None);
    };
    if cursor.syntax == Syntax::Python {
        cursor.suggest(Syntax::Pcre, Clue::PosixClass);
        return Ok(None);
    }
    cursor.eat(&rest[..rest.len() - after.len()]);
    let name = match &name[..name.len() - after.len() - 2] {
        "upper" | "lower" if cursor.flags.ignores_case && cursor.flags.is_ascii => "alpha",
        name => name,
    };
    let set = unicode::pcre_class(name, cursor.flags.is_ascii)
        .ok_or_else(|| cursor.error_from(start, Problem::UnknownClass))?;
    Ok(Some(if inside.starts_with('^') { set.complement() } else { set }))
}

fn member(cursor: &mut Cursor) -> Result<Member> {
    let start = cursor.offset;
    let member = match posix_class(cursor)? {
        Some(set) => Member::Class(set),
        None => match cursor.advance().ok_or_else(|| cursor.error(Problem::UnclosedClass))? {
            '\\' if !cursor.is_quoting => escape(cursor, start, true)?,
            symbol => Member::Code(symbol as u32),
        },
    };
    skip(cursor);
    Ok(member)
}

/// What follows the opening bracket. A closing one that comes first is a member.
pub fn class(cursor: &mut Cursor) -> Result<Token> {
    let is_bare =
        |rest: &str| rest.trim_start_matches(|it: char| it.is_ascii_alphabetic()).starts_with(":]");
    if cursor.syntax == Syntax::Pcre && cursor.rest().strip_prefix(':').is_some_and(is_bare) {
        cursor.eat_while(|it| it != ']');
        cursor.advance();
        return Err(cursor.error(Problem::BareClass));
    }
    skip(cursor);
    let is_negated = !cursor.is_quoting && cursor.eat("^");
    skip(cursor);
    let mut members = Vec::new();
    while members.is_empty() || cursor.is_quoting || !cursor.eat("]") {
        let start = cursor.offset;
        let low = member(cursor)?;
        let has_dash = !cursor.is_quoting && cursor.eat("-");
        skip(cursor);
        if !has_dash || !cursor.is_quoting && cursor.sees("]") {
            members.push(with_cases(cursor, low));
            members.extend(has_dash.then(|| SymbolSet::of(['-'])));
        } else if let (Member::Code(low), Member::Code(high)) = (low, member(cursor)?) {
            members.push(cursor.with_cases(cursor.range(start, low, high)?));
        } else {
            return Err(cursor.error_from(start, Problem::BadRange));
        }
    }
    cursor.finished_class(SymbolSet::union_of(&members), is_negated)
}
