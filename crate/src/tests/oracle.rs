//! A naive matcher on a tree of its own, straight from the definitions, and the means to write
//! that tree in each syntax. The crate sees only the written pattern.

use crate::Syntax;
use proptest::prelude::*;
use std::collections::{BTreeSet, HashSet};

#[derive(Clone, Debug)]
pub enum Expr {
    Nothing,
    Empty,
    Symbol(char),
    /// The symbols listed, or all but those.
    Class(&'static str, bool),
    Assert(&'static str),
    Concat(Box<Expr>, Box<Expr>),
    Union(Box<Expr>, Box<Expr>),
    Repeat(Box<Expr>, usize, Option<usize>),
}

impl Expr {
    /// Every place where a match from `start` can end.
    pub fn ends(&self, text: &[char], start: usize) -> BTreeSet<usize> {
        let only_if = |condition: bool, end: usize| condition.then_some(end).into_iter().collect();
        let then = |expr: &Expr, starts: &BTreeSet<usize>| -> BTreeSet<usize> {
            starts.iter().flat_map(|&middle| expr.ends(text, middle)).collect()
        };
        match self {
            Expr::Nothing => BTreeSet::new(),
            Expr::Empty => only_if(true, start),
            Expr::Symbol(symbol) => only_if(text.get(start) == Some(symbol), start + 1),
            Expr::Class(listed, negated) => only_if(
                text.get(start).is_some_and(|&it| listed.contains(it) != *negated),
                start + 1,
            ),
            Expr::Assert(assertion) => {
                let is_word = |index: usize| text.get(index).is_some_and(|it| it.is_alphanumeric());
                let (before, after) = (is_word(start.wrapping_sub(1)), is_word(start));
                let holds = match *assertion {
                    "^" => start == 0,
                    "$" => start == text.len(),
                    r"\b" => before != after,
                    r"\B" => before == after,
                    r"\<" => !before && after,
                    _ => before && !after,
                };
                only_if(holds, start)
            }
            Expr::Concat(left, right) => then(right, &left.ends(text, start)),
            Expr::Union(left, right) => &left.ends(text, start) | &right.ends(text, start),
            Expr::Repeat(inner, min, max) => {
                let mut reached = BTreeSet::from([start]);
                for _ in 0..*min {
                    reached = then(inner, &reached);
                }
                let mut all = reached.clone();
                for _ in *min..max.unwrap_or(usize::MAX) {
                    reached = &then(inner, &reached) - &all;
                    if reached.is_empty() {
                        break;
                    }
                    all.extend(&reached);
                }
                all
            }
        }
    }

    pub fn matches(&self, word: &str) -> bool {
        let word: Vec<char> = word.chars().collect();
        self.ends(&word, 0).contains(&word.len())
    }

    /// The matches in one line as `sed s///g` takes them, in characters.
    pub fn leftmost_longest(&self, line: &[char]) -> Vec<(usize, usize)> {
        let mut found: Vec<(usize, usize)> = Vec::new();
        let mut start = 0;
        while start <= line.len() {
            let end = self.ends(line, start).pop_last();
            if let Some(end) = end.filter(|&end| found.last().is_none_or(|last| last.1 != end)) {
                found.push((start, end));
            }
            start = end.unwrap_or(0).max(start + 1);
        }
        found
    }

    /// The number of Nerode classes, told apart by all suffixes of up to `depth` symbols, and
    /// whether one of them is dead.
    pub fn nerode_classes(&self, alphabet: &str, depth: usize) -> (usize, bool) {
        let suffixes = words(alphabet, depth);
        let mut classes = HashSet::new();
        let mut prefixes = vec![String::new()];
        while let Some(prefix) = prefixes.pop() {
            let futures: Vec<bool> =
                suffixes.iter().map(|suffix| self.matches(&format!("{prefix}{suffix}"))).collect();
            if classes.insert(futures) {
                prefixes.extend(alphabet.chars().map(|symbol| format!("{prefix}{symbol}")));
            }
        }
        (classes.len(), classes.iter().any(|futures| !futures.contains(&true)))
    }

    /// With as few brackets as the syntax allows, so that precedence is tested too.
    pub fn write(&self, syntax: Syntax) -> String {
        let is_lecture = matches!(syntax, Syntax::Textbook | Syntax::Algebraic);
        let escape = if syntax == Syntax::Bre { "\\" } else { "" };
        let group = |expr: &Expr, needed: bool| match needed {
            true => format!("{escape}({}{escape})", expr.write(syntax)),
            false => expr.write(syntax),
        };
        let is_union = |expr: &Expr| matches!(expr, Expr::Union(..));
        match self {
            Expr::Nothing if is_lecture => "∅".into(),
            Expr::Nothing if syntax == Syntax::Js => "[]".into(),
            Expr::Nothing => "[^[:print:][:cntrl:]]".into(),
            Expr::Empty if is_lecture => "ε".into(),
            Expr::Empty => format!("{escape}({escape})"),
            Expr::Symbol(' ') if is_lecture => r"\ ".into(),
            Expr::Symbol(symbol) => symbol.to_string(),
            Expr::Class(listed, negated) => {
                format!("[{}{listed}]", if *negated { "^" } else { "" })
            }
            Expr::Assert(anchor @ ("^" | "$")) if syntax == Syntax::Bre => format!(r"\({anchor}\)"),
            Expr::Assert(assertion) => assertion.to_string(),
            Expr::Concat(left, right) => {
                group(left, is_union(left)) + &group(right, is_union(right))
            }
            Expr::Union(left, right) => {
                let bar = if syntax == Syntax::Algebraic { "+" } else { "|" };
                format!("{}{escape}{bar}{}", left.write(syntax), group(right, is_union(right)))
            }
            Expr::Repeat(inner, min, max) => {
                let is_atom = match **inner {
                    Expr::Concat(..) | Expr::Union(..) | Expr::Assert(_) => false,
                    Expr::Repeat(..) => syntax != Syntax::Js,
                    _ => true,
                };
                let operator = match (min, max) {
                    (0, None) => "*".into(),
                    (1, None) if syntax == Syntax::Algebraic => "^+".into(),
                    (1, None) => format!("{escape}+"),
                    (0, Some(1)) => format!("{escape}?"),
                    (_, None) => format!("{escape}{{{min},{escape}}}"),
                    (_, Some(max)) => format!("{escape}{{{min},{max}{escape}}}"),
                };
                group(inner, !is_atom) + &operator
            }
        }
    }
}

/// All words of up to `length` symbols, shortest first.
pub fn words(alphabet: &str, length: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    let mut next = 0;
    while next < all.len() && all[next].chars().count() < length {
        let longer: Vec<_> =
            alphabet.chars().map(|symbol| format!("{}{symbol}", all[next])).collect();
        all.extend(longer);
        next += 1;
    }
    all
}

/// Every expression of up to `size` nodes.
pub fn all_expressions(leaves: &[Expr], size: usize) -> Vec<Expr> {
    let mut by_size = vec![Vec::new(), leaves.to_vec()];
    for nodes in 2..=size {
        let mut expressions = Vec::new();
        for inner in &by_size[nodes - 1] {
            let repeats = [(0, None), (1, None), (0, Some(1))];
            expressions
                .extend(repeats.map(|(min, max)| Expr::Repeat(inner.clone().into(), min, max)));
        }
        for left_nodes in 1..nodes - 1 {
            for left in &by_size[left_nodes] {
                for right in &by_size[nodes - 1 - left_nodes] {
                    expressions.push(Expr::Concat(left.clone().into(), right.clone().into()));
                    expressions.push(Expr::Union(left.clone().into(), right.clone().into()));
                }
            }
        }
        by_size.push(expressions);
    }
    by_size.concat()
}

/// Random expressions over `a`, `b` and a space, with the given assertions.
pub fn expressions(assertions: &'static [&'static str]) -> impl Strategy<Value = Expr> {
    let mut leaves =
        vec![Expr::Nothing, Expr::Empty, Expr::Class("ab", false), Expr::Class("a", true)];
    leaves.extend("aaabbb ".chars().map(Expr::Symbol));
    leaves.extend(assertions.iter().copied().map(Expr::Assert));
    proptest::sample::select(leaves).prop_recursive(5, 20, 2, |inner| {
        let pair = (inner.clone().prop_map(Box::new), inner.clone().prop_map(Box::new));
        prop_oneof![
            3 => pair.clone().prop_map(|(left, right)| Expr::Concat(left, right)),
            2 => pair.prop_map(|(left, right)| Expr::Union(left, right)),
            2 => (inner, 0..3usize, proptest::option::of(0..3usize))
                .prop_map(|(inner, min, more)| Expr::Repeat(inner.into(), min, more.map(|more| min + more))),
        ]
    })
}
