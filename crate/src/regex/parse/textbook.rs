//! The tokens of `textbook` and `algebraic`, which differ only in what `+` means.

use super::cursor::{Cursor, control_escape};
use super::{Clue, Previous, Token};
use crate::alphabet::SymbolSet;
use crate::error::{Problem, Result};
use crate::paste::signs::SUPERSCRIPTS;
use crate::regex::{Kind, Repeat, Syntax};
use crate::span::Offset;

pub fn skip_spaces(cursor: &mut Cursor) {
    let before = cursor.text_from(Offset::default()).chars().next_back();
    if cursor.eat_while(char::is_whitespace).is_empty() {
        return;
    }
    // Spaces around an infix operator are only layout.
    let is_infix = |symbol: Option<char>| symbol.is_some_and(|symbol| "|∪+·⋅∘".contains(symbol));
    if !is_infix(before) && !is_infix(cursor.peek()) {
        cursor.suggest(Syntax::Ere, Clue::IgnoredSpace);
    }
}

pub fn token(cursor: &mut Cursor, first: char, previous: Previous) -> Result<Token> {
    Ok(match first {
        '(' if cursor.peek() == Some('?') => return Err(cursor.foreign_group()),
        '(' => Token::Open(super::Group::Capturing(None)),
        ')' => Token::Close,
        '|' | '∪' | '∣' => Token::Union,
        '·' | '⋅' | '∘' => Token::Concat,
        '*' | '∗' => Token::Repeat(Repeat::STAR),
        '⁺' => Token::Repeat(Repeat::PLUS),
        '+' => plus(cursor),
        '?' => {
            if previous == Previous::Repeat {
                cursor.suggest(Syntax::Js, Clue::Lazy);
            }
            Token::Repeat(Repeat::OPTIONAL)
        }
        '{' => Token::Repeat(cursor.counts("}")?.ok_or_else(|| cursor.bad_repeat())?),
        _ if SUPERSCRIPTS.contains(&first) => power(cursor)?,
        '^' => caret(cursor, previous)?,
        '[' => class(cursor)?,
        ']' | '}' => return Err(cursor.error(Problem::UnopenedBracket)),
        '∩' | '∖' | '¬' => return Err(cursor.error(Problem::SetOperator)),
        'ε' | 'ϵ' | 'λ' => Token::Leaf(Kind::EmptyWord),
        '∅' | 'ø' | 'Ø' => Token::Leaf(Kind::EmptyLanguage),
        'Σ' => Token::Sigma,
        '⟨' => word_symbol(cursor)?,
        '.' => Token::AllBut(SymbolSet::default()),
        '\\' => {
            let symbol = escape(cursor, cursor.token_start)?;
            match symbol {
                '<' | '>' => cursor.redirect(Syntax::Ere, Clue::Anchor),
                '(' | '{' => cursor.suggest(Syntax::Bre, Clue::EscapedOperator),
                _ => {}
            }
            cursor.literal(symbol)?
        }
        _ => {
            // Lectures use $ as a symbol, so only one at the very end counts as an anchor.
            if first == '$' && cursor.rest().is_empty() && previous.is_operand() {
                cursor.redirect(Syntax::Ere, Clue::Anchor);
            }
            cursor.literal(first)?
        }
    })
}

/// A symbol that is a word: `⟨10⟩`.
fn word_symbol(cursor: &mut Cursor) -> Result<Token> {
    let mut name = String::new();
    loop {
        match cursor.advance() {
            Some('⟩') if !name.is_empty() => break,
            Some('⟩') | None => return Err(cursor.error(Problem::UnclosedSymbol)),
            Some('\\') => name.push(cursor.escaped()?),
            Some(letter) => name.push(letter),
        }
    }
    let symbol = cursor.words.symbol(&name)?;
    cursor.literal(symbol)
}

fn plus(cursor: &mut Cursor) -> Token {
    let operand_follows =
        cursor.rest().trim_start().starts_with(|next| !")|∪·⋅∘*+⁺?{^".contains(next));
    if cursor.syntax == Syntax::Algebraic {
        cursor.suggest(Syntax::Textbook, Clue::PlusAsRepeat);
        return Token::Union;
    }
    if operand_follows {
        cursor.suggest(Syntax::Algebraic, Clue::PlusAsUnion);
    }
    Token::Repeat(Repeat::PLUS)
}

fn caret(cursor: &mut Cursor, previous: Previous) -> Result<Token> {
    if !previous.is_operand() {
        cursor.redirect(Syntax::Ere, Clue::Anchor);
    } else if cursor.eat("*") {
        return Ok(Token::Repeat(Repeat::STAR));
    } else if cursor.eat("+") {
        if cursor.syntax == Syntax::Textbook {
            cursor.redirect(Syntax::Algebraic, Clue::PlusAsUnion);
        }
        return Ok(Token::Repeat(Repeat::PLUS));
    }
    Err(cursor.error(Problem::StrayCaret))
}

fn power(cursor: &mut Cursor) -> Result<Token> {
    cursor.eat_while(|symbol| SUPERSCRIPTS.contains(&symbol));
    let digits = cursor
        .text_from(cursor.token_start)
        .chars()
        .filter_map(|digit| SUPERSCRIPTS.iter().position(|&other| other == digit));
    let count =
        digits.fold(0u32, |count, digit| count.saturating_mul(10).saturating_add(digit as u32));
    Ok(Token::Repeat(cursor.checked(Repeat::exactly(count))?))
}

/// The symbol after a backslash. An unknown letter is an error, since `\d` never means `d`.
fn escape(cursor: &mut Cursor, start: Offset) -> Result<char> {
    let symbol = cursor.escaped()?;
    match control_escape(symbol) {
        Some(control) => Ok(control),
        None if symbol.is_ascii_alphanumeric() => Err(cursor.unknown_escape(start, symbol)),
        None => Ok(symbol),
    }
}

fn class(cursor: &mut Cursor) -> Result<Token> {
    let negated = cursor.eat("^");
    let mut members = Vec::new();
    while !cursor.eat("]") {
        let start = cursor.offset;
        if cursor.at_posix_class() {
            cursor.eat_while(|symbol| symbol != ']');
            cursor.advance();
            cursor.redirect(Syntax::Ere, Clue::PosixClass);
            return Err(cursor.error_from(start, Problem::ForeignSyntax));
        }
        let low = member(cursor)?;
        let high = if cursor.eat_range_dash() { member(cursor)? } else { low };
        members.push(cursor.range(start, low as u32, high as u32)?);
    }
    cursor.class(SymbolSet::union_of(&members), negated)
}

fn member(cursor: &mut Cursor) -> Result<char> {
    let start = cursor.offset;
    match cursor.advance() {
        None => Err(cursor.error(Problem::UnclosedClass)),
        Some('\\') => escape(cursor, start),
        Some(symbol) => Ok(symbol),
    }
}
