//! The tokens of JavaScript's RegExp: as lenient as without the `u` flag, but by code point.

use super::scanner::{Scanner, control_escape};
use super::{Clue, Previous, Token};
use crate::alphabet::{Assertion, SymbolSet, unicode};
use crate::error::{Problem, Result};
use crate::regex::{Kind, Repeat, Syntax};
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
    scanner: &mut Scanner,
    first: char,
    previous: Previous,
    groups: Groups,
) -> Result<Token> {
    match first {
        '(' => open_group(scanner),
        ')' => Ok(Token::Close),
        '|' => Ok(Token::Union),
        '*' => quantifier(scanner, Repeat::STAR, previous),
        '+' => quantifier(scanner, Repeat::PLUS, previous),
        '?' => quantifier(scanner, Repeat::OPTIONAL, previous),
        '{' => match scanner.counts("}")? {
            Some(repeat) => quantifier(scanner, repeat, previous),
            None => scanner.literal('{'),
        },
        '^' => Ok(Token::Leaf(Kind::Assertion(Assertion::Start))),
        '$' => Ok(Token::Leaf(Kind::Assertion(Assertion::End))),
        '.' => Ok(Token::AllBut(SymbolSet::of(unicode::JS_LINE_TERMINATORS))),
        '[' => class(scanner),
        '\\' if scanner.eat("b") => Ok(Token::Leaf(Kind::Assertion(Assertion::WordBoundary))),
        '\\' if scanner.eat("B") => Ok(Token::Leaf(Kind::Assertion(Assertion::NoWordBoundary))),
        '\\' => {
            reject_back_reference(scanner, groups)?;
            if scanner.rest().starts_with(['<', '>']) {
                scanner.suggest(Syntax::Ere, Clue::Anchor);
            }
            let set = escape(scanner, scanner.token_start, false)?.into_set();
            scanner.class(set, false)
        }
        _ => {
            scanner.note_textbook_sign(first);
            scanner.literal(first)
        }
    }
}

fn quantifier(scanner: &mut Scanner, repeat: Repeat, previous: Previous) -> Result<Token> {
    match previous {
        Previous::Repeat => Err(scanner.error(Problem::RepeatedRepeat)),
        Previous::Assertion(_) => Err(scanner.error(Problem::NothingToRepeat)),
        _ => Ok(Token::Repeat(Repeat { lazy: scanner.eat("?"), ..repeat })),
    }
}

fn open_group(scanner: &mut Scanner) -> Result<Token> {
    if !scanner.eat("?") || scanner.eat(":") {
        return Ok(Token::Open);
    }
    if ["=", "!", "<=", "<!"].iter().any(|look| scanner.eat(look)) {
        return Err(scanner.error(Problem::LookAround));
    }
    if scanner.eat("<") {
        let name = scanner.eat_while(|symbol| symbol.is_alphanumeric() || "_$".contains(symbol));
        if name.starts_with(|symbol: char| !symbol.is_numeric()) && scanner.eat(">") {
            return Ok(Token::Open);
        }
    } else if !scanner.eat_while(|symbol| "imsx-".contains(symbol)).is_empty()
        && (scanner.eat(":") || scanner.eat(")"))
    {
        return Err(scanner.error(Problem::InlineFlags));
    }
    Err(scanner.error(Problem::BadGroup))
}

fn reject_back_reference(scanner: &mut Scanner, groups: Groups) -> Result<()> {
    let start = scanner.offset;
    if groups.has_names && scanner.eat("k") {
        scanner.eat_while(|symbol| symbol.is_alphanumeric() || "<_$".contains(symbol));
        scanner.eat(">");
        return Err(scanner.error(Problem::BackReference));
    }
    let digits = scanner.eat_while(|symbol| symbol.is_ascii_digit());
    if !digits.starts_with('0') && digits.parse().is_ok_and(|group: usize| group <= groups.count) {
        return Err(scanner.error(Problem::BackReference));
    }
    scanner.offset = start;
    Ok(())
}

enum Member {
    /// A code point and not a `char`, since a range may end in a surrogate.
    Code(u32),
    Class(SymbolSet),
}

impl Member {
    fn into_set(self) -> SymbolSet {
        match self {
            Self::Code(code) => SymbolSet::from_ranges([(code, code)]),
            Self::Class(set) => set,
        }
    }
}

/// What follows the backslash at `start`.
fn escape(scanner: &mut Scanner, start: Offset, in_class: bool) -> Result<Member> {
    let before_letter = scanner.offset;
    let letter = scanner.escaped()?;
    let set = match letter.to_ascii_lowercase() {
        'd' => unicode::digits(),
        'w' => scanner.with_cases(unicode::js_word()),
        's' => scanner.named_set(r"\s", || Some(unicode::js_space())).unwrap_or_default(),
        'p' if scanner.eat("{") => {
            let name =
                scanner.eat_while(|symbol| symbol.is_ascii_alphanumeric() || "_=".contains(symbol));
            let set = if scanner.eat("}") {
                scanner.named_set(name, || unicode::property(name))
            } else {
                None
            };
            set.ok_or_else(|| scanner.error_from(start, Problem::UnknownProperty))?
        }
        _ => {
            let code = match letter {
                'b' => Some(8),
                'x' => hex_digits(scanner, 2),
                'u' => unicode_escape(scanner),
                '0'..='7' => Some(octal_escape(scanner, letter)),
                'c' => Some(control_letter(scanner, in_class).unwrap_or_else(|| {
                    // Then the backslash stands for itself, and the `c` is read again.
                    scanner.offset = before_letter;
                    '\\' as u32
                })),
                _ => control_escape(letter).map(u32::from),
            };
            return Ok(Member::Code(code.unwrap_or(letter as u32)));
        }
    };
    Ok(Member::Class(if letter.is_ascii_uppercase() { set.complement() } else { set }))
}

fn control_letter(scanner: &mut Scanner, in_class: bool) -> Option<u32> {
    scanner.peek().filter(|&next| {
        next.is_ascii_alphabetic() || in_class && (next.is_ascii_digit() || next == '_')
    })?;
    scanner.advance().map(|letter| letter as u32 % 32)
}

fn octal_escape(scanner: &mut Scanner, first: char) -> u32 {
    let mut code = first as u32 - '0' as u32;
    for _ in 0..if first <= '3' { 2 } else { 1 } {
        let Some(digit) = scanner.peek().and_then(|next| next.to_digit(8)) else { break };
        code = code * 8 + digit;
        scanner.advance();
    }
    code
}

fn hex_digits(scanner: &mut Scanner, count: usize) -> Option<u32> {
    let digits = scanner
        .rest()
        .get(..count)
        .filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
    scanner.eat(digits);
    u32::from_str_radix(digits, 16).ok()
}

/// `{1F600}`, `00E4`, or a surrogate pair as two escapes. If it finds none, it reads nothing.
fn unicode_escape(scanner: &mut Scanner) -> Option<u32> {
    let start = scanner.offset;
    if scanner.eat("{") {
        let code = u32::from_str_radix(scanner.eat_while(|digit| digit.is_ascii_hexdigit()), 16);
        let code = code.ok().filter(|&code| code <= char::MAX as u32 && scanner.eat("}"));
        if code.is_none() {
            scanner.offset = start;
        }
        return code;
    }
    let high = hex_digits(scanner, 4)?;
    let after_high = scanner.offset;
    if (0xD800..0xDC00).contains(&high)
        && scanner.eat(r"\u")
        && let Some(low @ 0xDC00..0xE000) = hex_digits(scanner, 4)
    {
        return Some(0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00));
    }
    scanner.offset = after_high;
    Some(high)
}

fn class(scanner: &mut Scanner) -> Result<Token> {
    let negated = scanner.eat("^");
    let mut members = Vec::new();
    while !scanner.eat("]") {
        if scanner.at_posix_class() {
            scanner.suggest(Syntax::Ere, Clue::PosixClass);
        }
        let start = scanner.offset;
        let low = member(scanner)?;
        if !scanner.eat_range_dash() {
            members.push(low.into_set());
            continue;
        }
        match (low, member(scanner)?) {
            (Member::Code(low), Member::Code(high)) => {
                members.push(scanner.range(start, low, high)?)
            }
            // Beside a class, as in `[\w-.]`, the dash is a member.
            (low, high) => members.extend([low.into_set(), SymbolSet::of(['-']), high.into_set()]),
        }
    }
    scanner.class(SymbolSet::union_of(&members), negated)
}

fn member(scanner: &mut Scanner) -> Result<Member> {
    let start = scanner.offset;
    match scanner.advance() {
        None => Err(scanner.error(Problem::UnclosedClass)),
        Some('\\') => escape(scanner, start, true),
        Some(symbol) => Ok(Member::Code(symbol as u32)),
    }
}
