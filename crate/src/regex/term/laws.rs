//! The laws of regular expressions, each as a rewrite of one term whose parts are simple already.
//!
//! Each law makes the term shorter, or takes a star out of it, or else moves a star to the right,
//! where the other laws expect it. None of that can go on for ever.

use super::{Shape, Term};
use crate::regex::Repeat;
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Law {
    Associativity,
    UnionIdentity,
    Idempotence,
    ConcatIdentity,
    Annihilation,
    StarOfEmpty,
    StarOfStar,
    EpsilonInStar,
    StarsInStar,
    StarAbsorbsFactor,
    StarAbsorbsAlternative,
    Unrolling,
    Absorption,
    Swapping,
    Sliding,
    Denesting,
    Distributivity,
    Abbreviation,
}

impl Law {
    /// In `algebraic` syntax.
    pub fn formula(self) -> &'static str {
        match self {
            Self::Associativity => "(r+s)+t = r+(s+t)",
            Self::UnionIdentity => "∅+r = r",
            Self::Idempotence => "r+r = r",
            Self::ConcatIdentity => "εr = rε = r",
            Self::Annihilation => "∅r = r∅ = ∅",
            Self::StarOfEmpty => "∅* = ε* = ε",
            Self::StarOfStar => "(r*)* = (rr*)* = r*",
            Self::EpsilonInStar => "(ε+r)* = r*",
            Self::StarsInStar => "(r*s*)* = (r*+s)* = (r+s)*",
            Self::StarAbsorbsFactor => "(ε+r)r* = r*r* = r*",
            Self::StarAbsorbsAlternative => "r+(r+s)* = (r+s)*",
            Self::Unrolling => "ε+rr* = r*, r+rss* = rs*",
            Self::Absorption => "r+rs* = rs*",
            Self::Swapping => "r*r = rr*",
            Self::Sliding => "(rs)*r = r(sr)*",
            Self::Denesting => "r*(sr*)* = (r+s)*",
            Self::Distributivity => "rs+rt = r(s+t), rt+st = (r+s)t",
            Self::Abbreviation => "r{0} = ε, r{1} = r, (r*)? = r*",
        }
    }
}

pub struct Application {
    pub law: Law,
    /// The parts that the law is about; empty for the whole term.
    pub parts: Range<usize>,
    pub result: Term,
}

/// The work left for the laws that compare parts with each other. The plain ones cost nothing.
pub struct Fuel(pub usize);

impl Fuel {
    pub fn spend(&mut self, amount: usize) -> bool {
        self.0 = self.0.saturating_sub(amount);
        self.0 > 0
    }
}

fn applied(law: Law, parts: Range<usize>, result: Term) -> Option<Application> {
    Some(Application { law, parts, result })
}

fn replacing(parts: &[Term], range: Range<usize>, new: &[Term]) -> Vec<Term> {
    [&parts[..range.start], new, &parts[range.end..]].concat()
}

pub fn first_law(term: &Term, fuel: &mut Fuel) -> Option<Application> {
    match term.shape() {
        Shape::Concat(parts) => in_concat(parts, fuel),
        Shape::Union(parts) => in_union(parts).or_else(|| between_alternatives(parts, fuel)),
        Shape::Repeat(inner, Repeat { min: 0, max: None, .. }) => in_star(inner),
        Shape::Repeat(inner, Repeat { min, max, .. }) => match (inner.shape(), min, max) {
            (Shape::Empty, ..) | (Shape::Nothing, 0, _) | (_, _, Some(0)) => {
                applied(Law::Abbreviation, 0..0, Term::empty())
            }
            (Shape::Nothing, ..) => applied(Law::Annihilation, 0..0, Term::nothing()),
            (_, 1, Some(1)) => applied(Law::Abbreviation, 0..0, inner.clone()),
            (_, _, Some(1)) if inner.is_nullable() => {
                applied(Law::Abbreviation, 0..0, inner.clone())
            }
            _ => inner.starred().and_then(|_| applied(Law::StarOfStar, 0..0, inner.clone())),
        },
        _ => None,
    }
}

fn in_star(inner: &Term) -> Option<Application> {
    if matches!(inner.shape(), Shape::Nothing | Shape::Empty) {
        return applied(Law::StarOfEmpty, 0..0, Term::empty());
    }
    // Under a star, r may stand for anything that repeats it and can do so exactly once.
    let unwrapped = |term: &Term| match term.shape() {
        Shape::Repeat(inner, Repeat { min: 0 | 1, .. }) => Some(vec![inner.clone()]),
        Shape::Concat(parts) if term.is_nullable() => {
            Some(parts.iter().map(|part| part.starred().unwrap_or(part).clone()).collect())
        }
        Shape::Concat(parts) => as_plus(parts).map(|repeated| vec![repeated]),
        _ => None,
    };
    let parts = inner.alternatives();
    parts.iter().enumerate().find_map(|(index, part)| {
        let (law, new) = match part.shape() {
            Shape::Empty => (Law::EpsilonInStar, Vec::new()),
            _ => unwrapped(part).map(|new| {
                (if parts.len() + new.len() == 2 { Law::StarOfStar } else { Law::StarsInStar }, new)
            })?,
        };
        let new: Vec<_> = new.iter().flat_map(Term::alternatives).cloned().collect();
        applied(law, 0..0, Term::union(replacing(parts, index..index + 1, &new)).star())
    })
}

/// The r of r r*, or of r⁺.
fn as_plus(factors: &[Term]) -> Option<Term> {
    match factors {
        [only] => match only.shape() {
            Shape::Repeat(inner, Repeat { min: 1, max: None, .. }) => Some(inner.clone()),
            _ => None,
        },
        [before @ .., last] => last
            .starred()
            .filter(|inner| inner.factors() == before || is_same_choice(inner, before))
            .cloned(),
        [] => None,
    }
}

/// Union is commutative.
fn is_same_choice(term: &Term, factors: &[Term]) -> bool {
    let ([other], choices) = (factors, term.alternatives()) else { return false };
    choices.len() == other.alternatives().len()
        && choices.len() <= 16
        && choices.iter().all(|it| other.alternatives().contains(it))
}

fn in_concat(parts: &[Term], fuel: &mut Fuel) -> Option<Application> {
    if parts.iter().any(Term::is_nothing) {
        return applied(Law::Annihilation, 0..parts.len(), Term::nothing());
    }
    let rewrite = |law, range: Range<usize>, new: &[Term]| {
        applied(law, range.clone(), Term::concat(replacing(parts, range, new)))
    };
    if let Some(index) = parts.iter().position(|part| *part.shape() == Shape::Empty) {
        let first = index.min(parts.len() - 2);
        return rewrite(
            Law::ConcatIdentity,
            first..first + 2,
            &[parts[if index == first { first + 1 } else { first }].clone()],
        );
    }
    if !fuel.spend(parts.len()) {
        return None;
    }
    let pairs =
        || parts.windows(2).zip(0..).map(|(pair, index)| (&pair[0], &pair[1], index..index + 2));
    let shorter = pairs().find_map(|(left, right, range)| {
        let mut absorbs =
            |star: &Term, other: &Term| other.is_nullable() && is_within(other, star, fuel);
        if let Some((star, _)) =
            [(left, right), (right, left)].into_iter().find(|&(star, other)| absorbs(star, other))
        {
            return rewrite(Law::StarAbsorbsFactor, range, std::slice::from_ref(star));
        }
        let (first, second) = (left.starred()?, right.starred()?);
        let (r, s) = match (first.factors().split_first()?, second.factors().split_last()?) {
            (_, (last, s)) if last == left => (first, s),
            ((head, s), _) if head == right => (second, s),
            _ => return None,
        };
        let alternatives =
            [r.alternatives(), Term::concat(s.iter().cloned()).alternatives()].concat();
        rewrite(Law::Denesting, range, &[Term::union(alternatives).star()])
    });
    shorter.or_else(|| {
        parts.iter().enumerate().find_map(|(index, part)| {
            let body = part.starred()?.factors();
            let shared = body.iter().zip(&parts[index + 1..]).take_while(|(a, b)| a == b).count();
            let (r, s) = body.split_at(shared);
            let law = if s.is_empty() { Law::Swapping } else { Law::Sliding };
            (shared > 0).then(|| {
                rewrite(
                    law,
                    index..index + 1 + shared,
                    &[r, &[Term::concat([s, r].concat()).star()]].concat(),
                )
            })?
        })
    })
}

#[allow(clippy::mutable_key_type, reason = "a term's cell is no part of its hash")]
fn in_union(parts: &[Term]) -> Option<Application> {
    let mut seen = FxHashMap::default();
    parts.iter().enumerate().find_map(|(index, part)| {
        let (law, about, new) = match part.shape() {
            Shape::Union(inner) => (Law::Associativity, index..index + 1, &inner[..]),
            Shape::Nothing => (
                Law::UnionIdentity,
                index.min(parts.len() - 2)..index.min(parts.len() - 2) + 2,
                &[][..],
            ),
            _ => (Law::Idempotence, seen.insert(part, index)?..index + 1, &[][..]),
        };
        applied(law, about, Term::union(replacing(parts, index..index + 1, new)))
    })
}

/// One alternative in place of two, if a law allows it.
type Merge = fn(&Term, &Term, &mut Fuel) -> Option<(Law, Term)>;

fn between_alternatives(parts: &[Term], fuel: &mut Fuel) -> Option<Application> {
    let mut each_pair = |merge: Merge| {
        for (first, second) in (0..parts.len())
            .flat_map(|first| (first + 1..parts.len()).map(move |second| (first, second)))
        {
            if !fuel.spend(1 + parts[first].factors().len().min(parts[second].factors().len())) {
                return None;
            }
            if let Some((law, merged)) = merge(&parts[first], &parts[second], fuel) {
                let mut rest = replacing(parts, second..second + 1, &[]);
                rest[first] = merged;
                return applied(law, first..second + 1, Term::union(rest));
            }
        }
        None
    };
    each_pair(|a, b, fuel| absorb(a, b, fuel).or_else(|| absorb(b, a, fuel)))
        .or_else(|| each_pair(|a, b, _| factor_out(a, b)))
}

/// One term for both, if `long` is `short` with something put in.
fn absorb(short: &Term, long: &Term, fuel: &mut Fuel) -> Option<(Law, Term)> {
    let (few, many) = (short.factors(), long.factors());
    let (prefix, suffix) = shared_ends(few, many);
    let extra = many.len().checked_sub(few.len()).filter(|&extra| extra > 0);
    let merged = extra.and_then(|extra| {
        (few.len() - suffix..=prefix).find_map(|at| {
            let inserted = &many[at..at + extra];
            if !fuel.spend(extra) {
                return None;
            } else if inserted.iter().all(Term::is_nullable) {
                return Some((Law::Absorption, long.clone()));
            }
            Some((
                Law::Unrolling,
                Term::concat(replacing(many, at..at + extra, &[as_plus(inserted)?.star()])),
            ))
        })
    });
    merged.or_else(|| {
        is_within(short, long, fuel).then(|| (Law::StarAbsorbsAlternative, long.clone()))
    })
}

/// How many factors the two have in common at the start, and at the end.
fn shared_ends(a: &[Term], b: &[Term]) -> (usize, usize) {
    let prefix = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    (prefix, a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count())
}

fn factor_out(first: &Term, second: &Term) -> Option<(Law, Term)> {
    let (a, b) = (first.factors(), second.factors());
    let (prefix, suffix) = shared_ends(a, b);
    let suffix = suffix.min(a.len().min(b.len()) - prefix);
    if prefix + suffix == 0 {
        return None;
    }
    let middle =
        |factors: &[Term]| Term::concat(factors[prefix..factors.len() - suffix].iter().cloned());
    let choice = Term::union([middle(a).alternatives(), middle(b).alternatives()].concat());
    let merged = Term::concat(replacing(a, prefix..a.len() - suffix, &[choice]));
    (merged.length() <= first.length() + second.length()).then_some((Law::Distributivity, merged))
}

/// Whether `star` is some r*, and its form alone shows that it holds every word of `term`.
fn is_within(term: &Term, star: &Term, fuel: &mut Fuel) -> bool {
    let Some(inner) = star.starred() else { return false };
    if !fuel.spend(inner.alternatives().len()) {
        return false;
    }
    term == inner
        || inner.alternatives().contains(term)
        || match term.shape() {
            Shape::Empty | Shape::Nothing => true,
            Shape::Symbols(..) | Shape::Assertion(_) => false,
            shape => shape.parts().iter().all(|part| is_within(part, star, fuel)),
        }
}
