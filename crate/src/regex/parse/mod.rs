//! One parser for all syntaxes. Each has its own tokenizer; from the tokens on they are alike:
//! repetition binds tightest, then concatenation, then union.

mod compounds;
mod cursor;
mod flags;
mod js;
mod js_sets;
mod leaves;
mod looks;
mod member;
mod perl;
mod perl_sets;
mod posix;
mod textbook;

pub use flags::Flags;

use super::{Anchor, Kind, NodeId, Regex, Repeat, Syntax, Tree};
use crate::alphabet::{Assertion, SymbolSet};
use crate::error::{Error, Problem, Result};
use crate::limits::{NESTING, PATTERN_CHARACTERS};
use crate::span::{Offset, Span};
use cursor::Cursor;
use leaves::Leaves;
use looks::Looks;
use serde::Serialize;
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// Σ, if the user has set it.
    pub alphabet: Option<SymbolSet>,
    pub ignore_case: bool,
    /// Whether it is to be found in a text, and not to describe whole words.
    pub is_search: bool,
    /// Where the pattern starts, if it is the end of a longer source.
    pub start: Offset,
    /// In a sed command, a backslash before this only keeps it from ending the pattern.
    pub sed_delimiter: Option<char>,
    /// Stretches of the source, in order, that are read as if another symbol stood there.
    pub stand_ins: Arc<[(Span, char)]>,
}

/// Something in a pattern that another syntax reads differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Clue {
    PlusAsUnion,
    PlusAsRepeat,
    IgnoredSpace,
    EscapedOperator,
    BareOperator,
    Anchor,
    Escape,
    Lazy,
    JsGroup,
    PosixClass,
    TextbookSign,
    OtherDialect,
}

/// A stretch of a pattern that is not one node of its tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Aside {
    Flags,
    Comment,
    LineBreak,
    Possessive,
}

#[derive(Clone, Copy, Debug)]
pub struct Hint {
    pub syntax: Syntax,
    pub clue: Clue,
    /// Strong enough to change the syntax, if the user has chosen none.
    pub decisive: bool,
}

#[derive(Clone, Default)]
enum Group {
    #[default]
    Plain,
    Capturing(Option<String>),
    Look {
        is_behind: bool,
        is_negated: bool,
    },
}

enum Token {
    Open(Group),
    /// The cursor has taken them in.
    Flags,
    Anchor(Anchor),
    /// `\R`
    LineBreak,
    Possessive(Repeat),
    Close,
    Union,
    Concat,
    Repeat(Repeat),
    Leaf(Kind),
    /// `.` or a negated class: it names the symbols that it does not take.
    AllBut(SymbolSet),
    /// The letter Σ: any symbol of the alphabet, without widening the alphabet as `.` does.
    Sigma,
}

/// The token before, which some tokens' meaning depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Previous {
    /// The start of the pattern or of a group, or an infix operator.
    Nothing,
    Leaf,
    Assertion(Assertion),
    Group,
    Repeat,
}

impl Previous {
    fn is_operand(self) -> bool {
        self != Self::Nothing
    }
}

/// The pattern itself, or a group that is still open.
#[derive(Default)]
struct Level {
    bracket: Span,
    group: Group,
    /// Of a capturing group, from 0.
    number: usize,
    outer_flags: Flags,
    alternatives: Vec<NodeId>,
    factors: Vec<NodeId>,
    /// The infix operator that still waits for its right side.
    waiting: Option<Span>,
    /// The deepest nesting within the factor read last, and within the whole level.
    last_depth: usize,
    depth: usize,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    tree: Tree,
    leaves: Leaves,
    level: Level,
    outer_levels: Vec<Level>,
    previous: Previous,
    groups: Vec<(NodeId, Span)>,
    group_names: Vec<Option<String>>,
    /// The latest group of each name, by where it opens.
    named: rustc_hash::FxHashMap<String, Offset>,
    looks: Looks,
    brackets: Vec<(Span, Span)>,
    asides: Vec<(Span, Aside)>,
    has_flags: bool,
}

/// The hints are those found up to the end of the pattern or its first error.
pub fn parse(source: &str, syntax: Syntax, settings: &Settings) -> (Result<Regex>, Vec<Hint>) {
    let mut parser = Parser {
        cursor: Cursor::new(source, syntax, settings),
        tree: Tree::default(),
        leaves: Leaves::default(),
        level: Level::default(),
        outer_levels: Vec::new(),
        previous: Previous::Nothing,
        groups: Vec::new(),
        group_names: Vec::new(),
        named: Default::default(),
        looks: Looks::new(syntax.rules().lines, settings.is_search),
        brackets: Vec::new(),
        asides: Vec::new(),
        has_flags: false,
    };
    let regex = parser.read_pattern().and_then(|()| {
        let mut tree = parser.tree;
        let mut alphabet = parser.leaves.settle_alphabet(&mut tree, &parser.cursor, settings)?;
        let looks = parser.looks.finish(&mut tree, &mut alphabet);
        Ok(Regex {
            syntax,
            source: source.into(),
            tree,
            alphabet: Arc::new(alphabet),
            looks,
            groups: parser.groups,
            group_names: parser.group_names,
            brackets: parser.brackets,
            asides: parser.asides,
            has_flags: parser.has_flags,
            has_surrogate: parser.cursor.has_surrogate,
            leaf_places: parser.leaves.places,
            sigma_leaves: parser.leaves.sigmas,
        })
    });
    (regex, parser.cursor.hints)
}

impl Parser<'_> {
    fn read_pattern(&mut self) -> Result<()> {
        let source = self.cursor.source;
        if self.cursor.rest().chars().nth(PATTERN_CHARACTERS).is_some() {
            return Err(Error::limit(Problem::PatternTooLong, PATTERN_CHARACTERS));
        }
        let groups = js::Groups::of(self.cursor.rest());
        let mut flags = self.cursor.flags;
        while let Some(token) = self.next_token(groups)? {
            self.has_flags |= flags != self.cursor.flags;
            self.take(token, self.cursor.token_span(), flags)?;
            flags = self.cursor.flags;
        }
        if !self.outer_levels.is_empty() {
            return Err(Error::at(Problem::UnclosedGroup, self.level.bracket, source));
        }
        self.finish_level(self.cursor.offset).map(drop)
    }

    fn is_lecture_syntax(&self) -> bool {
        self.cursor.syntax.is_lectures()
    }

    fn next_token(&mut self, groups: js::Groups) -> Result<Option<Token>> {
        if self.is_lecture_syntax() {
            textbook::skip_spaces(&mut self.cursor);
        }
        while matches!(self.cursor.syntax, Syntax::Python | Syntax::Pcre) {
            let start = self.cursor.offset;
            let Some(is_comment) = perl::skip(&mut self.cursor)? else { break };
            self.asides.extend(is_comment.then(|| (start.to(self.cursor.offset), Aside::Comment)));
        }
        let is_at_start = self.tree.nodes.is_empty() && self.outer_levels.is_empty();
        let (cursor, previous) = (&mut self.cursor, self.previous);
        cursor.group_count = self.groups.len();
        cursor.token_start = cursor.offset;
        if let Some(delimiter) = cursor.sed_delimiter
            && cursor.rest().strip_prefix('\\').is_some_and(|rest| rest.starts_with(delimiter))
        {
            cursor.advance();
        }
        let Some(first) = cursor.advance() else { return Ok(None) };
        match cursor.syntax {
            Syntax::Textbook | Syntax::Algebraic => textbook::token(cursor, first, previous),
            Syntax::Ere => {
                posix::extended_token(cursor, first, previous, !self.outer_levels.is_empty())
            }
            Syntax::Bre => posix::basic_token(cursor, first, previous),
            Syntax::Js => js::token(cursor, first, previous, groups, is_at_start),
            Syntax::Python | Syntax::Pcre => perl::token(cursor, first, previous, is_at_start),
        }
        .map(Some)
    }

    /// `flags` are those before the token.
    fn take(&mut self, token: Token, span: Span, flags: Flags) -> Result<()> {
        self.previous = match token {
            Token::Flags => {
                self.asides.push((span, Aside::Flags));
                Previous::Nothing
            }
            Token::Anchor(anchor) => {
                let assertion = self.anchor(anchor)?;
                return self.take(Token::Leaf(Kind::Assertion(assertion)), span, flags);
            }
            Token::LineBreak => {
                self.line_break(span)?;
                Previous::Leaf
            }
            Token::Possessive(repeat) => {
                self.possessive(repeat, span)?;
                Previous::Repeat
            }
            Token::Leaf(Kind::Assertion(assertion)) => {
                self.add_leaf(Kind::Assertion(assertion), span)?;
                Previous::Assertion(assertion)
            }
            Token::Leaf(kind) => {
                self.add_leaf(kind, span)?;
                Previous::Leaf
            }
            Token::AllBut(excluded) => {
                let node = self.add_leaf(Kind::Symbols(excluded.complement()), span)?;
                self.leaves.mark_open(node);
                Previous::Leaf
            }
            Token::Sigma => {
                let node = self.add_leaf(Kind::Symbols(SymbolSet::unicode()), span)?;
                self.leaves.mark_sigma(node);
                Previous::Leaf
            }
            Token::Repeat(repeat) => {
                self.repeat_last_factor(repeat, span)?;
                Previous::Repeat
            }
            Token::Union | Token::Concat => {
                if self.is_lecture_syntax() && !self.previous.is_operand() {
                    return Err(self.cursor.error(Problem::MissingOperand));
                }
                if matches!(token, Token::Union) {
                    self.finish_alternative(span.start);
                }
                self.level.waiting = Some(span);
                Previous::Nothing
            }
            Token::Open(group) => {
                self.open_group(group, span, flags)?;
                Previous::Nothing
            }
            Token::Close => self.close_group(span)?,
        };
        Ok(())
    }

    fn add_leaf(&mut self, kind: Kind, span: Span) -> Result<NodeId> {
        let node = self.tree.add(kind, span);
        self.leaves.add(node, span);
        self.add_factor(node, 0)?;
        Ok(node)
    }

    fn add_factor(&mut self, node: NodeId, depth: usize) -> Result<()> {
        self.check_depth(depth)?;
        let level = &mut self.level;
        level.factors.push(node);
        level.waiting = None;
        level.last_depth = depth;
        level.depth = level.depth.max(depth);
        Ok(())
    }

    fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > NESTING {
            return Err(Error { max: NESTING, ..self.cursor.error(Problem::NestedTooDeeply) });
        }
        Ok(())
    }

    fn repeat_last_factor(&mut self, repeat: Repeat, span: Span) -> Result<()> {
        let inner = self.level.factors.pop().filter(|_| self.previous.is_operand());
        let inner = inner.ok_or_else(|| self.cursor.error(Problem::NothingToRepeat))?;
        let node = self.tree.add(Kind::Repeat(inner, repeat), self.tree[inner].span.through(span));
        // A group and the repetition right after it are one level, as a reader would count.
        self.add_factor(node, self.level.last_depth + usize::from(self.previous != Previous::Group))
    }

    fn open_group(&mut self, group: Group, bracket: Span, outer_flags: Flags) -> Result<()> {
        self.check_depth(self.outer_levels.len() + 1)?;
        let number = self.groups.len();
        if let Group::Capturing(name) = &group {
            let earlier = name.clone().and_then(|it| self.named.insert(it, bracket.start));
            if earlier.is_some_and(|it| !self.may_share_name(it)) {
                return Err(self.cursor.error(Problem::RepeatedName));
            }
            // Its body is known once it is closed.
            self.groups.push((NodeId::MAX, Span::default()));
            self.group_names.push(name.clone());
        } else if outer_flags != self.cursor.flags {
            self.asides.push((bracket, Aside::Flags));
        }
        let inner = Level { bracket, group, number, outer_flags, ..Level::default() };
        self.outer_levels.push(std::mem::replace(&mut self.level, inner));
        Ok(())
    }

    /// In JavaScript, two groups may if they are in different alternatives.
    fn may_share_name(&self, earlier: Offset) -> bool {
        let is_before = |&node: &NodeId| {
            (self.tree[node].span.start..self.tree[node].span.end).contains(&earlier)
        };
        let is_apart = self
            .outer_levels
            .iter()
            .chain([&self.level])
            .any(|it| it.alternatives.iter().rev().any(is_before));
        self.cursor.flags.repeats_names || self.cursor.syntax == Syntax::Js && is_apart
    }

    fn close_group(&mut self, bracket: Span) -> Result<Previous> {
        let outer =
            self.outer_levels.pop().ok_or_else(|| self.cursor.error(Problem::UnopenedBracket))?;
        let body = self.finish_level(bracket.start)?;
        let inner = std::mem::replace(&mut self.level, outer);
        let span = inner.bracket.through(bracket);
        self.cursor.flags = inner.outer_flags;
        self.brackets.push((inner.bracket, span));
        let node = self.enclose(&inner, body, span)?;
        self.add_factor(node, inner.depth + 1)?;
        // JavaScript lets a look-ahead be repeated, but no look-behind.
        let is_fixed = self.cursor.syntax == Syntax::Js
            && matches!(inner.group, Group::Look { is_behind: true, .. });
        Ok(if is_fixed { Previous::Assertion(Assertion::Start) } else { Previous::Group })
    }

    fn finish_alternative(&mut self, end: Offset) {
        let factors = std::mem::take(&mut self.level.factors);
        let node = match factors.is_empty() {
            true => self.tree.add(Kind::EmptyWord, end.to(end)),
            false => self.join(factors, Kind::Concat),
        };
        self.level.alternatives.push(node);
    }

    fn finish_level(&mut self, end: Offset) -> Result<NodeId> {
        if let Some(operator) = self.level.waiting.filter(|_| self.is_lecture_syntax()) {
            return Err(Error::at(Problem::MissingOperand, operator, self.cursor.source));
        }
        self.finish_alternative(end);
        let alternatives = std::mem::take(&mut self.level.alternatives);
        Ok(self.join(alternatives, Kind::Union))
    }

    /// `parts` is not empty.
    fn join(&mut self, parts: Vec<NodeId>, operator: fn(Vec<NodeId>) -> Kind) -> NodeId {
        let (first, last) = (parts[0], parts[parts.len() - 1]);
        if first == last {
            return first;
        }
        self.tree.add(operator(parts), self.tree[first].span.through(self.tree[last].span))
    }
}
