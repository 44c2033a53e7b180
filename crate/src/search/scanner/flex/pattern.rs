//! From the tokens of a rule to its syntax trees: `^`, a regex, and `/regex` or `$`.

use super::cursor::Cursor;
use super::tokens::{Placed, Token};
use crate::alphabet::{Alphabet, SymbolSet};
use crate::error::{Error, Problem, Result};
use crate::limits::NESTING;
use crate::regex::{Kind, NodeId, Regex, Syntax, Tree};
use crate::search::scanner::rules::Pattern;
use crate::span::Span;
use std::sync::Arc;

/// The rule runs from `start` to the cursor.
pub fn parse(
    tokens: &[Placed],
    cursor: &Cursor,
    start: usize,
    conditions: Vec<bool>,
) -> Result<Pattern> {
    let regex = |tokens| Parser { tokens, tree: Tree::default(), cursor, start }.regex();
    let (needs_line_start, tokens) = match tokens {
        [(Token::Caret, _), rest @ ..] => (true, rest),
        _ => (false, tokens),
    };
    let line_break;
    let (own, context) = match (tokens, tokens.iter().position(|it| it.0 == Token::Slash)) {
        ([.., (Token::Dollar, place)], Some(_)) => {
            return Err(cursor.error(place.clone(), Problem::MisplacedContext));
        }
        ([own @ .., (Token::Dollar, place)], None) => {
            line_break = [(Token::Symbols(SymbolSet::of(['\n'])), place.clone())];
            (own, Some(&line_break[..]))
        }
        (_, Some(slash)) => {
            let count = |token: Token| tokens[..slash].iter().filter(|it| it.0 == token).count();
            if count(Token::Open) > count(Token::Close) {
                return Err(cursor.error(tokens[slash].1.clone(), Problem::MisplacedContext));
            }
            (&tokens[..slash], Some(&tokens[slash + 1..]))
        }
        (_, None) => (tokens, None),
    };
    let (regex, context) = (regex(own)?, context.map(regex).transpose()?);
    Ok(Pattern { regex, context, needs_line_start, conditions })
}

struct Parser<'a> {
    tokens: &'a [Placed],
    tree: Tree,
    cursor: &'a Cursor<'a>,
    start: usize,
}

/// A node, and how deeply brackets and repetitions are nested in it.
type Parsed = (NodeId, usize);

impl Parser<'_> {
    fn regex(mut self) -> Result<Regex> {
        self.union(0)?;
        if let Some((_, place)) = self.tokens.first() {
            return Err(self.cursor.error(place.clone(), Problem::UnopenedBracket));
        }
        Ok(Regex::of_tree(self.tree, Syntax::Ere, Arc::new(Alphabet::unicode())))
    }

    fn eat(&mut self, token: Token) -> bool {
        let is_next = self.tokens.first().is_some_and(|it| it.0 == token);
        self.tokens = &self.tokens[usize::from(is_next)..];
        is_next
    }

    fn union(&mut self, open: usize) -> Result<Parsed> {
        let mut parts = vec![self.concatenation(open)?];
        while self.eat(Token::Union) {
            parts.push(self.concatenation(open)?);
        }
        Ok(self.join(parts, Kind::Union))
    }

    fn concatenation(&mut self, open: usize) -> Result<Parsed> {
        let mut parts = vec![self.factor(open)?];
        while self.tokens.first().is_some_and(|it| !matches!(it.0, Token::Union | Token::Close)) {
            parts.push(self.factor(open)?);
        }
        Ok(self.join(parts, Kind::Concat))
    }

    fn factor(&mut self, open: usize) -> Result<Parsed> {
        let (mut node, mut depth) = self.operand(open)?;
        while let [(Token::Repeat(repeat), _), rest @ ..] = self.tokens {
            self.tokens = rest;
            (node, depth) = (self.add(Kind::Repeat(node, *repeat)), deeper(depth)?);
        }
        Ok((node, depth))
    }

    fn operand(&mut self, open: usize) -> Result<Parsed> {
        let Some(((token, place), rest)) = self.tokens.split_first() else {
            return Err(self.cursor.error_from(self.start, Problem::FlexPattern));
        };
        self.tokens = rest;
        let cursor = self.cursor;
        let error = |problem| Err(cursor.error(place.clone(), problem));
        let kind = match token {
            Token::Symbols(set) => Kind::Symbols(set.clone()),
            Token::EmptyWord => Kind::EmptyWord,
            Token::Caret => Kind::Symbols(SymbolSet::of(['^'])),
            Token::Dollar => Kind::Symbols(SymbolSet::of(['$'])),
            Token::Open if rest.is_empty() => return error(Problem::UnclosedGroup),
            Token::Open => {
                let (node, depth) = self.union(deeper(open)?)?;
                let is_closed = self.eat(Token::Close);
                return if is_closed {
                    Ok((node, deeper(depth)?))
                } else {
                    error(Problem::UnclosedGroup)
                };
            }
            Token::Repeat(_) => return error(Problem::NothingToRepeat),
            Token::Slash => return error(Problem::MisplacedContext),
            Token::Close | Token::Union => return error(Problem::FlexPattern),
        };
        Ok((self.add(kind), 0))
    }

    fn join(&mut self, parts: Vec<Parsed>, operator: fn(Vec<NodeId>) -> Kind) -> Parsed {
        if let [only] = parts[..] {
            return only;
        }
        let depth = parts.iter().map(|it| it.1).max().unwrap_or(0);
        (self.add(operator(parts.into_iter().map(|it| it.0).collect())), depth)
    }

    /// A node has no place of its own: its parts may come from several definitions.
    fn add(&mut self, kind: Kind) -> NodeId {
        self.tree.add(kind, Span::default())
    }
}

fn deeper(depth: usize) -> Result<usize> {
    if depth == NESTING {
        Err(Error::limit(Problem::NestedTooDeeply, NESTING))
    } else {
        Ok(depth + 1)
    }
}
