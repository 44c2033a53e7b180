//! Reads a grammar: cuts its tokens into rules, finds the notation, and parses each right side.

mod names;
mod right_side;
mod tokens;

use super::{GrammarSymbol, Notation, Rule, SymbolId, Written};
use crate::error::{Error, Problem, Result};
use crate::limits::GRAMMAR_CHARACTERS;
use crate::span::Span;
use names::Names;
use rustc_hash::FxHashMap;
use tokens::{Kind, Token};

pub struct Read {
    pub notation: Notation,
    pub written: Written,
    pub places: Vec<Span>,
}

/// The tokens of one rule.
struct Sides<'t, 'a> {
    left: &'t [Token<'a>],
    arrow: &'t Token<'a>,
    right: &'t [Token<'a>],
}

struct Reader<'a> {
    text: &'a str,
    names: Names<'a>,
    has_brackets: bool,
    has_quotes: bool,
    symbols: Vec<GrammarSymbol>,
    places: Vec<Span>,
    ids: FxHashMap<GrammarSymbol, SymbolId>,
    /// How many alternatives the ellipses have stood for so far.
    spelled_out: usize,
}

fn error(text: &str, problem: Problem, tokens: &[Token]) -> Error {
    let (first, last) = (&tokens[0], &tokens[tokens.len() - 1]);
    Error { line: Some(first.line), ..Error::at(problem, first.span.start.to(last.span.end), text) }
}

pub fn read(text: &str, chosen: Option<Notation>) -> Result<Read> {
    if text.chars().nth(GRAMMAR_CHARACTERS).is_some() {
        return Err(Error::limit(Problem::GrammarTooLong, GRAMMAR_CHARACTERS));
    }
    let has_angles = chosen != Some(Notation::Plain) && tokens::starts_angled(text);
    let tokens = tokens::tokens(text, has_angles);
    let mut sides = cut(text, &tokens)?;
    let has_quotes = tokens.iter().any(|it| matches!(it.kind, Kind::Quoted(_)));
    let notation = chosen.unwrap_or_else(|| guess(text, &sides, has_angles, has_quotes));
    let has_brackets = matches!(notation, Notation::Ebnf | Notation::Wirth);
    // Commas or dots at the ends of all rules, and nowhere else, are no terminals.
    let is_closer = |token: &Token| token.is_sign(".;,");
    let is_closed = |rule: &Sides| rule.right.last().is_some_and(is_closer);
    let is_list = sides.len() > 1
        && sides[..sides.len() - 1].iter().all(is_closed)
        && sides.iter().all(|rule| {
            !rule.right.iter().rev().skip(1).any(is_closer)
                && rule
                    .right
                    .iter()
                    .rev()
                    .nth(1)
                    .is_none_or(|it| !it.is_sign("|") || !is_closed(rule))
                && !(rule.right.len() == 1 && is_closed(rule))
        });
    if is_list
        || notation == Notation::Wirth
        || has_brackets && (has_quotes || sides.len() > 1 && sides.iter().all(is_closed))
    {
        sides
            .iter_mut()
            .filter(|rule| is_closed(rule))
            .for_each(|rule| rule.right = &rule.right[..rule.right.len() - 1]);
    }

    let names = Names::new(&sides, has_angles, has_quotes && has_brackets);
    let mut reader = Reader {
        text,
        names,
        has_brackets,
        has_quotes,
        symbols: Vec::new(),
        places: Vec::new(),
        ids: FxHashMap::default(),
        spelled_out: 0,
    };
    let (mut rules, mut rule_of) = (Vec::<Rule>::new(), FxHashMap::default());
    for rule in &sides {
        let left: Vec<_> = rule.left.iter().flat_map(|token| reader.symbols_of(token)).collect();
        if !left.iter().any(|&it| reader.symbols[it].is_variable)
            || rule.left.iter().any(|it| it.is_sign("|"))
        {
            return Err(error(text, Problem::BadLeftSide, rule.left));
        }
        // A stray line would silently become more symbols of the rule before it.
        let is_stray =
            |pair: &&[Token]| pair[0].line < pair[1].line && !pair.iter().any(|it| it.is_sign("|"));
        if let Some(pair) =
            rule.right.windows(2).find(is_stray).filter(|_| notation == Notation::Plain)
        {
            return Err(error(text, Problem::NoArrow, line_of(&tokens, pair[1].line)));
        }
        let index = *rule_of.entry(left.clone()).or_insert(rules.len());
        rules.extend((index == rules.len()).then(|| Rule { left, right: Vec::new() }));
        rules[index].right.extend(reader.right_side(rule)?);
    }
    Ok(Read {
        notation,
        written: Written { symbols: reader.symbols, rules },
        places: reader.places,
    })
}

fn line_of<'t, 'a>(tokens: &'t [Token<'a>], line: usize) -> &'t [Token<'a>] {
    &tokens
        [tokens.partition_point(|it| it.line < line)..tokens.partition_point(|it| it.line <= line)]
}

/// A left side reaches back to the start of its line, or to the comma after another rule on it.
fn cut<'t, 'a>(text: &str, tokens: &'t [Token<'a>]) -> Result<Vec<Sides<'t, 'a>>> {
    let mut rules: Vec<Sides> = Vec::new();
    let mut after_arrow = 0;
    for (at, arrow) in tokens.iter().enumerate().filter(|it| it.1.kind == Kind::Arrow) {
        let between = &tokens[after_arrow..at];
        // The name may have a line of its own.
        let is_name = |it: &&Token| {
            it.line == arrow.line
                || matches!(it.kind, Kind::Angled(_) | Kind::Run(_))
                    && line_of(tokens, it.line).len() == 1
        };
        let line = between
            .last()
            .filter(is_name)
            .ok_or_else(|| error(text, Problem::NoLeftSide, &tokens[at..=at]))?
            .line;
        let (right_end, left_start) = match rules.last() {
            Some(before)
                if before.arrow.line == line
                    || between.iter().any(|it| it.line == line && it.is_sign("."))
                        && &text[arrow.span.bytes()] == "=" =>
            {
                let comma = between
                    .iter()
                    .rposition(|it| it.is_sign(",;."))
                    .filter(|&it| it + 1 < between.len());
                comma
                    .map(|it| (it, it + 1))
                    .ok_or_else(|| error(text, Problem::SecondArrow, &tokens[at..=at]))?
            }
            _ => [between.partition_point(|it| it.line < line); 2].into(),
        };
        match rules.last_mut() {
            Some(before) => before.right = &between[..right_end],
            None if right_end > 0 => {
                return Err(error(text, Problem::NoArrow, line_of(tokens, tokens[0].line)));
            }
            None => {}
        }
        rules.push(Sides { left: &between[left_start..], arrow, right: &tokens[at + 1..] });
        after_arrow = at + 1;
    }
    match (rules.is_empty(), tokens.first()) {
        (false, _) => Ok(rules),
        (true, Some(first)) => Err(error(text, Problem::NoArrow, line_of(tokens, first.line))),
        (true, None) => Err(Error::plain(Problem::NoRules)),
    }
}

fn guess(text: &str, rules: &[Sides], has_angles: bool, has_quotes: bool) -> Notation {
    let arrow = &text[rules[0].arrow.span.bytes()];
    let has_sign = |signs| rules.iter().any(|rule| rule.right.iter().any(|it| it.is_sign(signs)));
    let has_choice_in_brackets = rules.iter().any(|rule| {
        let depths = rule.right.iter().scan(0, |depth, it| {
            *depth += i32::from(it.is_sign("(")) - i32::from(it.is_sign(")"));
            Some((it.is_sign("|"), *depth))
        });
        let depths: Vec<_> = depths.collect();
        depths.last().is_some_and(|it| it.1 == 0)
            && depths.windows(3).any(|it| it[1].0 && it[1].1 > 0 && !it[0].0)
            && !rule
                .right
                .windows(3)
                .any(|it| it[0].is_sign("(") && it[1].is_sign("|") && it[2].is_sign(")"))
    });
    let is_formal = has_angles || arrow == "::=";
    let has_class =
        rules.iter().flat_map(|rule| rule.right).any(|it| matches!(it.kind, Kind::Class(_)));
    if matches!(arrow, "=" | ":")
        && (has_quotes || rules[rules.len() - 1].right.last().is_some_and(|it| it.is_sign(".;")))
    {
        Notation::Wirth
    } else if has_class
        || has_quotes && (has_sign("([{") || is_formal && has_sign("*+?"))
        || has_angles && (has_sign("[{") || has_choice_in_brackets)
    {
        Notation::Ebnf
    } else if has_angles {
        Notation::Bnf
    } else if has_quotes && is_formal {
        Notation::Ebnf
    } else {
        Notation::Plain
    }
}

impl<'a> Reader<'a> {
    fn symbol(&mut self, name: &str, is_variable: bool, span: Span) -> SymbolId {
        let symbol = GrammarSymbol { name: name.into(), is_variable };
        *self.ids.entry(symbol.clone()).or_insert_with(|| {
            self.symbols.push(symbol);
            self.places.push(span);
            self.symbols.len() - 1
        })
    }

    fn symbols_of(&mut self, token: &Token<'a>) -> Vec<SymbolId> {
        let written = &self.text[token.span.bytes()];
        let parts = match &token.kind {
            Kind::Angled(name) => vec![(*name, true)],
            Kind::Quoted(content) => {
                Vec::from_iter((!content.is_empty()).then_some((content.as_str(), false)))
            }
            Kind::Run(run) => self.names.symbols(run),
            _ => written.split_inclusive(|_| true).map(|sign| (sign, false)).collect(),
        };
        parts
            .into_iter()
            .map(|(name, is_variable)| self.symbol(name, is_variable, token.span))
            .collect()
    }
}
