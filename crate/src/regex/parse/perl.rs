//! The tokens of Python's `re` and of PCRE2, which both descend from Perl's.

use super::cursor::Cursor;
use super::perl_sets::{self, escape};
use super::{Clue, Group, Previous, Token, flags};
use crate::alphabet::SymbolSet;
use crate::error::{Problem, Result};
use crate::regex::{Anchor, Repeat, Syntax};

/// Passes over one stretch of what means nothing, and tells whether it was a comment.
pub fn skip(cursor: &mut Cursor) -> Result<Option<bool>> {
    let (start, is_pcre) = (cursor.offset, cursor.syntax == Syntax::Pcre);
    if is_pcre && (cursor.eat(r"\E") || !cursor.is_quoting && cursor.eat(r"\Q")) {
        cursor.is_quoting = cursor.text_from(start) == r"\Q";
    } else if cursor.is_quoting {
        return Ok(None);
    } else if cursor.eat("(?#") {
        while !cursor.eat(")") {
            let symbol =
                cursor.advance().ok_or_else(|| cursor.error_from(start, Problem::UnclosedGroup))?;
            if symbol == '\\' && !is_pcre {
                cursor.advance();
            }
        }
        return Ok(Some(true));
    } else if cursor.flags.is_verbose && cursor.eat("#") {
        cursor.eat_while(|it| it != '\n');
        return Ok(Some(true));
    } else if cursor.flags.is_verbose {
        cursor.eat_while(|it| {
            matches!(it, '\t'..='\r' | ' ')
                || is_pcre && "\u{85}\u{200E}\u{200F}\u{2028}\u{2029}".contains(it)
        });
    }
    Ok((cursor.offset != start).then_some(false))
}

pub fn token(
    cursor: &mut Cursor,
    first: char,
    previous: Previous,
    is_at_start: bool,
) -> Result<Token> {
    let (is_pcre, is_multiline) = (cursor.syntax == Syntax::Pcre, cursor.flags.is_multiline);
    match first {
        _ if cursor.is_quoting => cursor.literal(first),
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
        '^' if !is_multiline => Ok(Token::Anchor(Anchor::TextStart)),
        '^' => Ok(Token::Anchor(if is_pcre { Anchor::InnerLineStart } else { Anchor::LineStart })),
        '$' => Ok(Token::Anchor(if is_multiline { Anchor::LineEnd } else { Anchor::LastLineEnd })),
        '.' => Ok(cursor.dot()),
        '[' if is_pcre && cursor.eat("[:<:]]") => Ok(Token::Anchor(Anchor::WordStart)),
        '[' if is_pcre && cursor.eat("[:>:]]") => Ok(Token::Anchor(Anchor::WordEnd)),
        '[' => perl_sets::class(cursor),
        '\\' => backslash(cursor),
        _ => {
            cursor.note_textbook_sign(first);
            cursor.literal(first)
        }
    }
}

fn backslash(cursor: &mut Cursor) -> Result<Token> {
    let (is_pcre, before_letter) = (cursor.syntax == Syntax::Pcre, cursor.offset);
    Ok(match cursor.escaped()? {
        'A' => Token::Anchor(Anchor::TextStart),
        'Z' => Token::Anchor(if is_pcre { Anchor::LastLineEnd } else { Anchor::TextEnd }),
        'z' if is_pcre => Token::Anchor(Anchor::TextEnd),
        'b' => Token::Anchor(Anchor::WordBoundary),
        'B' => Token::Anchor(if is_pcre {
            Anchor::NoWordBoundary
        } else {
            Anchor::InnerNoWordBoundary
        }),
        'R' if is_pcre => Token::LineBreak,
        'N' if is_pcre && !cursor.sees("{U+") => Token::AllBut(SymbolSet::of(['\n'])),
        'g' if is_pcre && (cursor.eat("<") || cursor.eat("'")) => {
            return Err(cursor.error(Problem::Recursion));
        }
        'g' | 'k' if is_pcre => return Err(cursor.error(Problem::BackReference)),
        'K' | 'G' | 'X' | 'C' if is_pcre => return Err(cursor.error(Problem::PerlOnly)),
        _ => {
            cursor.offset = before_letter;
            let member = escape(cursor, cursor.token_start, false)?;
            let set = perl_sets::with_cases(cursor, member);
            cursor.finished_class(set, false)?
        }
    })
}

fn quantifier(cursor: &mut Cursor, repeat: Repeat, previous: Previous) -> Result<Token> {
    match previous {
        Previous::Repeat => return Err(cursor.error(Problem::RepeatedRepeat)),
        Previous::Assertion(_) => return Err(cursor.error(Problem::NothingToRepeat)),
        Previous::Nothing | Previous::Leaf | Previous::Group => {}
    }
    let end = cursor.offset;
    while cursor.syntax == Syntax::Pcre && skip(cursor)?.is_some() {}
    if !cursor.is_quoting && cursor.eat("+") {
        return Ok(Token::Possessive(repeat));
    }
    let is_marked = !cursor.is_quoting && cursor.eat("?");
    if !is_marked {
        (cursor.offset, cursor.is_quoting) = (end, false);
    }
    Ok(Token::Repeat(Repeat { lazy: is_marked != cursor.flags.is_ungreedy, ..repeat }))
}

fn open_group(cursor: &mut Cursor, is_at_start: bool) -> Result<Token> {
    let is_pcre = cursor.syntax == Syntax::Pcre;
    if is_pcre
        && cursor
            .rest()
            .strip_prefix('*')
            .is_some_and(|it| it.starts_with(|it: char| it.is_ascii_alphabetic() || it == ':'))
    {
        let verb = cursor.eat_while(|it| it != ')');
        let is_setting =
            cursor.eat(")") && is_at_start && ["*UTF", "*UTF8", "*UCP", "*LF"].contains(&verb);
        cursor.flags.is_ascii &= verb != "*UCP";
        return if is_setting { Ok(Token::Flags) } else { Err(cursor.error(Problem::PerlOnly)) };
    }
    if !cursor.eat("?") {
        return Ok(Token::Open(if cursor.flags.captures_only_names {
            Group::Plain
        } else {
            Group::Capturing(None)
        }));
    }
    if let Some(look) = cursor.look_around() {
        return Ok(look);
    }
    let calls_group = |rest: &str| {
        rest.trim_start_matches(['+', '-']).starts_with(|it: char| it.is_ascii_digit())
    };
    let refused =
        [(">", Problem::AtomicGroup), ("P=", Problem::BackReference), ("(", Problem::Conditional)];
    let in_pcre = [
        ("P>", Problem::Recursion),
        ("R", Problem::Recursion),
        ("&", Problem::Recursion),
        ("|", Problem::PerlOnly),
        ("C", Problem::PerlOnly),
    ];
    let mut known = refused.into_iter().chain(in_pcre.into_iter().filter(|_| is_pcre));
    if let Some((_, problem)) = known.find(|it| cursor.eat(it.0)) {
        return Err(cursor.error(problem));
    } else if is_pcre && calls_group(cursor.rest()) {
        cursor.eat_while(|it| it.is_ascii_digit() || "+-".contains(it));
        return Err(cursor.error(Problem::Recursion));
    }
    let closer = if cursor.eat("P<") || is_pcre && cursor.eat("<") {
        ">"
    } else if is_pcre && cursor.eat("'") {
        "'"
    } else if cursor.eat("<") {
        cursor.suggest(Syntax::Pcre, Clue::OtherDialect);
        return Err(cursor.error(Problem::PythonName));
    } else {
        return flags::group(cursor, is_at_start);
    };
    cursor.named_group("_", closer)
}
