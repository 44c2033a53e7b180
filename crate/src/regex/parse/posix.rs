//! The tokens of POSIX's extended and basic syntax, with GNU's additions.

use super::cursor::{Cursor, control_escape};
use super::{Clue, Previous, Token};
use crate::alphabet::{Assertion, SymbolSet, unicode};
use crate::error::{Problem, Result};
use crate::regex::{Kind, Repeat, Syntax};

pub fn extended_token(
    cursor: &mut Cursor,
    first: char,
    previous: Previous,
    in_group: bool,
) -> Result<Token> {
    Ok(match first {
        '(' if cursor.peek() == Some('?') => return Err(cursor.foreign_group()),
        '(' => Token::Open(super::Group::Capturing(None)),
        ')' if in_group => Token::Close,
        '|' => Token::Union,
        '*' => Token::Repeat(Repeat::STAR),
        '+' => Token::Repeat(Repeat::PLUS),
        '?' => {
            if previous == Previous::Repeat {
                cursor.redirect(Syntax::Js, Clue::Lazy);
            }
            Token::Repeat(Repeat::OPTIONAL)
        }
        '{' => match cursor.counts("}")? {
            Some(repeat) => Token::Repeat(repeat),
            None => cursor.literal('{')?,
        },
        '^' => assertion(Assertion::Start),
        '$' => assertion(Assertion::End),
        _ => {
            if first == '\\' && cursor.rest().starts_with(['(', '{', '|']) {
                cursor.suggest(Syntax::Bre, Clue::EscapedOperator);
            }
            operand(cursor, first)?
        }
    })
}

/// Here an operator with nothing to work on is a symbol, and so is an anchor in mid-pattern.
pub fn basic_token(cursor: &mut Cursor, first: char, previous: Previous) -> Result<Token> {
    let can_repeat = previous.is_operand() && previous != Previous::Assertion(Assertion::Start);
    Ok(match first {
        '\\' if cursor.eat("(") => Token::Open(super::Group::Capturing(None)),
        '\\' if cursor.eat(")") => Token::Close,
        '\\' if cursor.eat("|") => Token::Union,
        '\\' if cursor.eat("{") => {
            Token::Repeat(cursor.counts(r"\}")?.ok_or_else(|| cursor.bad_repeat())?)
        }
        '\\' if can_repeat && cursor.eat("+") => Token::Repeat(Repeat::PLUS),
        '\\' if can_repeat && cursor.eat("?") => Token::Repeat(Repeat::OPTIONAL),
        '*' if can_repeat => Token::Repeat(Repeat::STAR),
        '^' if !previous.is_operand() => assertion(Assertion::Start),
        '$' if cursor.rest().is_empty() || cursor.sees(r"\)") || cursor.sees(r"\|") => {
            assertion(Assertion::End)
        }
        _ => {
            if "(|+?{".contains(first) {
                cursor.suggest(Syntax::Ere, Clue::BareOperator);
            }
            operand(cursor, first)?
        }
    })
}

fn assertion(assertion: Assertion) -> Token {
    Token::Leaf(Kind::Assertion(assertion))
}

fn operand(cursor: &mut Cursor, first: char) -> Result<Token> {
    match first {
        '.' => Ok(Token::AllBut(SymbolSet::default())),
        '[' => bracket_expression(cursor),
        '\\' => escape(cursor),
        _ => {
            cursor.note_textbook_sign(first);
            cursor.literal(first)
        }
    }
}

fn escape(cursor: &mut Cursor) -> Result<Token> {
    let symbol = cursor.escaped()?;
    let mut named = |name, set: fn() -> SymbolSet| {
        let set = cursor.named_set(name, || Some(set())).unwrap_or_default();
        cursor.class(set, symbol.is_ascii_uppercase())
    };
    match symbol {
        'w' | 'W' => named(r"\w", unicode::posix_word),
        's' | 'S' => named(r"\s", unicode::posix_space),
        'b' => Ok(assertion(Assertion::WordBoundary)),
        'B' => Ok(assertion(Assertion::NoWordBoundary)),
        '<' => Ok(assertion(Assertion::WordStart)),
        '>' => Ok(assertion(Assertion::WordEnd)),
        '`' => Ok(assertion(Assertion::Start)),
        '\'' => Ok(assertion(Assertion::End)),
        _ => match control_escape(symbol) {
            Some(control) => cursor.literal(control),
            // grep would read `\d` as `d`, which nobody means.
            None if symbol.is_ascii_alphanumeric() => {
                Err(cursor.unknown_escape(cursor.token_start, symbol))
            }
            None => cursor.literal(symbol),
        },
    }
}

enum Member {
    Symbol(char),
    Class(SymbolSet),
}

fn bracket_expression(cursor: &mut Cursor) -> Result<Token> {
    let after_bracket = std::mem::replace(&mut cursor.offset, cursor.token_start);
    if cursor.at_posix_class() {
        cursor.eat_while(|symbol| symbol != ']');
        cursor.advance();
        return Err(cursor.error(Problem::BareClass));
    }
    cursor.offset = after_bracket;

    let negated = cursor.eat("^");
    let mut members = Vec::new();
    // A closing bracket in first place is a member.
    while members.is_empty() || !cursor.eat("]") {
        let start = cursor.offset;
        let low = member(cursor)?;
        let high = if cursor.eat_range_dash() { Some(member(cursor)?) } else { None };
        members.push(match (low, high) {
            (Member::Symbol(symbol), None) => SymbolSet::of([symbol]),
            (Member::Class(set), None) => set,
            (Member::Symbol(low), Some(Member::Symbol(high))) if !cursor.eat_range_dash() => {
                cursor.range(start, low as u32, high as u32)?
            }
            _ => return Err(cursor.error_from(start, Problem::BadRange)),
        });
    }
    cursor.class(SymbolSet::union_of(&members), negated)
}

fn member(cursor: &mut Cursor) -> Result<Member> {
    let start = cursor.offset;
    for (open, close) in [("[:", ":]"), ("[.", ".]"), ("[=", "=]")] {
        if !cursor.eat(open) {
            continue;
        }
        let (name, _) = cursor
            .rest()
            .split_once(close)
            .ok_or_else(|| cursor.error_from(start, Problem::UnclosedClass))?;
        cursor.eat(name);
        cursor.eat(close);
        let mut symbols = name.chars();
        return match (open, symbols.next(), symbols.next()) {
            ("[:", ..) => cursor
                .named_set(&format!("[:{name}"), || unicode::posix_class(name))
                .map(Member::Class)
                .ok_or_else(|| cursor.error_from(start, Problem::UnknownClass)),
            (_, Some(symbol), None) => Ok(Member::Symbol(symbol)),
            _ => Err(cursor.error_from(start, Problem::CollatingElement)),
        };
    }
    let symbol = cursor.advance().ok_or_else(|| cursor.error(Problem::UnclosedClass))?;
    // In POSIX a backslash in a class is itself, but `[\w-]` was written for another syntax.
    if symbol == '\\' {
        match cursor.peek() {
            Some('d' | 'D' | 'w' | 'W' | 's' | 'S' | 'p' | 'P' | 'x' | 'u' | 'n' | 'r' | 't') => {
                cursor.redirect(Syntax::Js, Clue::Escape)
            }
            _ => cursor.suggest(Syntax::Js, Clue::Escape),
        }
    }
    Ok(Member::Symbol(symbol))
}
