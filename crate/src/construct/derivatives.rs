//! Brzozowski's derivatives: a DFA whose states are regexes.
//!
//! ∂ₐr stands for the words w such that aw is in r. There are finitely many derivatives as long as
//! the alternatives of a union are kept in one order and without repeats. What an assertion means
//! depends on the symbol before it, so a state with one also remembers what kind that was.

use crate::alphabet::{Alphabet, ClassId, Classes, Context, Side};
use crate::automaton::{Dfa, Graph, StateId};
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::term::{Printer, Shape, Term};
use crate::regex::{Kind, Regex, Repeat};
use crate::trace::Recorder;
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::sync::Arc;

/// What a term costs beside its parts, with its entries in the maps.
const BYTES_PER_TERM: usize = 160;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum DerivativeRule {
    /// ∅, ε or an assertion.
    Constant,
    SameSymbol,
    OtherSymbol,
    Union,
    Concat,
    /// The first factor can be empty.
    NullableConcat,
    Star,
    Plus,
    Optional,
    Counted,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum DerivativeStep {
    StartTerm,
    /// On the way to the derivative of `state`, that of `subject`. By the rule it is a union of
    /// `summands`: each is the derivative of its first part, followed by its second.
    ApplyRule {
        state: usize,
        class: usize,
        rule: DerivativeRule,
        subject: String,
        summands: Vec<(String, String)>,
        raw: String,
        simplified: String,
        state_count: usize,
    },
    /// `to` is none if the derivative is ∅.
    MoveTerm {
        state: usize,
        class: usize,
        to: Option<usize>,
        is_new: bool,
        state_count: usize,
    },
}

pub struct Derivatives {
    pub dfa: Dfa,
    /// The start of each state's regex.
    pub texts: Vec<String>,
    pub found_at: Vec<usize>,
    /// The step that fills each cell, row by row.
    pub filled_at: Vec<usize>,
}

/// The symbol that is read, and what stands before it.
#[derive(Clone, Copy)]
struct Reading {
    state: StateId,
    class: ClassId,
    symbol: char,
    context: Context,
}

struct Deriver<'a, R> {
    printer: Printer<'a>,
    known: FxHashMap<(Term, ClassId, Side), Term>,
    /// Alternatives of one length are sorted by when they were first seen.
    ranks: FxHashMap<Term, usize>,
    state_count: usize,
    bytes: usize,
    budget: Budget,
    recorder: &'a mut R,
}

/// Each state's regex is kept to `text_length` characters.
#[allow(clippy::mutable_key_type, reason = "a term's cell is no part of its hash")]
pub fn derivatives(
    regex: &Regex,
    text_length: usize,
    budget: Budget,
    recorder: &mut impl Recorder<DerivativeStep>,
) -> Result<Derivatives> {
    if regex.has_look_around() {
        return Err(crate::Error::plain(crate::error::Problem::LookAroundInMethod));
    }
    let Alphabet { symbols, word, .. } = &*regex.alphabet;
    let word = word.intersection(symbols);
    let sets = regex.tree.nodes.iter().filter_map(|node| match &node.kind {
        Kind::Symbols(set) => Some(set),
        Kind::EmptyLanguage
        | Kind::EmptyWord
        | Kind::Assertion(_)
        | Kind::Look(..)
        | Kind::Concat(_)
        | Kind::Union(_)
        | Kind::Repeat(..) => None,
    });
    let classes = Arc::new(Classes::new(symbols, sets.chain([&word]), budget)?);
    let printer = Printer::for_display(regex.syntax, &regex.alphabet);
    let (known, ranks) = Default::default();
    let mut deriver = Deriver { printer, known, ranks, state_count: 1, bytes: 0, budget, recorder };

    let key = |term: Term, before| (if term.has_assertions() { before } else { Side::Other }, term);
    let mut states = vec![key(Term::of_regex(regex, &regex.source), Side::Border)];
    let mut number_of = FxHashMap::from_iter([(states[0].clone(), 0)]);
    let dfa = Dfa::new(regex.alphabet.clone(), classes.clone());
    let mut result =
        Derivatives { dfa, texts: Vec::new(), found_at: vec![0], filled_at: Vec::new() };
    deriver.recorder.record(|| DerivativeStep::StartTerm);

    while let Some((before, term)) = states.get(result.dfa.state_count()).cloned() {
        let state =
            result.dfa.add_state(term.is_nullable_in(Context::between(before, Side::Border)));
        result.texts.push(printer.print_start(&term, text_length));
        for class in 0..classes.len() {
            let symbol = classes.sample(class);
            let context = Context::between(before, Side::of(Some(symbol), &word));
            let derivative =
                deriver.derive(&term, Reading { state, class, symbol, context }, true)?;
            let (step, known) = (deriver.recorder.position(), states.len());
            let to = (!derivative.is_nothing()).then(|| {
                *number_of.entry(key(derivative, context.after)).or_insert_with_key(|new| {
                    states.push(new.clone());
                    result.found_at.push(step);
                    known
                })
            });
            budget.check_states(states.len() - 1)?;
            to.inspect(|&to| result.dfa.set(state, class, to));
            result.filled_at.push(step);
            let state_count = states.len();
            deriver.state_count = state_count;
            deriver.recorder.record(|| DerivativeStep::MoveTerm {
                state,
                class,
                to,
                is_new: state_count > known,
                state_count,
            });
        }
        if deriver.recorder.is_full() {
            break;
        }
    }
    Ok(result)
}

/// The rule for a term, and the summands of its right side. A leaf has none.
fn rule_for(
    term: &Term,
    Reading { symbol, context, .. }: Reading,
) -> (DerivativeRule, Vec<(&Term, Rest<'_>)>) {
    match term.shape() {
        Shape::Nothing | Shape::Empty | Shape::Assertion(_) => {
            (DerivativeRule::Constant, Vec::new())
        }
        Shape::Symbols(set, _) if set.contains(symbol) => (DerivativeRule::SameSymbol, Vec::new()),
        Shape::Symbols(..) => (DerivativeRule::OtherSymbol, Vec::new()),
        Shape::Union(parts) => {
            (DerivativeRule::Union, parts.iter().map(|it| (it, Rest::Factors(&[]))).collect())
        }
        Shape::Concat(parts) => {
            let skipped = parts.iter().take_while(|it| it.is_nullable_in(context)).count();
            let summands = parts.iter().enumerate().take(skipped + 1);
            let rule =
                if skipped > 0 { DerivativeRule::NullableConcat } else { DerivativeRule::Concat };
            (rule, summands.map(|(index, it)| (it, Rest::Factors(&parts[index + 1..]))).collect())
        }
        Shape::Repeat(_, Repeat { max: Some(0), .. }) => (DerivativeRule::Constant, Vec::new()),
        Shape::Repeat(inner, Repeat { min, max, .. }) => {
            let rule = match (min, max) {
                (0, None) => DerivativeRule::Star,
                (1, None) => DerivativeRule::Plus,
                (0, Some(1)) => DerivativeRule::Optional,
                _ => DerivativeRule::Counted,
            };
            // Empty rounds can all be taken here, before the symbol.
            let min = if inner.is_nullable_in(context) { 0 } else { min.saturating_sub(1) };
            let rest = match (min, max.map(|it| it - 1)) {
                (_, Some(0)) => Rest::Factors(&[]),
                (1, Some(1)) => Rest::Factors(std::slice::from_ref(inner)),
                _ if rule == DerivativeRule::Star => Rest::Factors(std::slice::from_ref(term)),
                (min, max) => Rest::Rounds(Term::new(Shape::Repeat(
                    inner.clone(),
                    Repeat { min, max, lazy: false },
                ))),
            };
            (rule, vec![(inner, rest)])
        }
    }
}

/// What is still to be read after the part that takes the symbol.
enum Rest<'a> {
    Factors(&'a [Term]),
    Rounds(Term),
}

impl Rest<'_> {
    fn factors(&self) -> &[Term] {
        match self {
            Self::Factors(factors) => factors,
            Self::Rounds(term) => std::slice::from_ref(term),
        }
    }

    fn after(&self, first: &Term) -> Term {
        Term::concat([first].into_iter().chain(self.factors()).cloned())
    }
}

impl<R: Recorder<DerivativeStep>> Deriver<'_, R> {
    /// A leaf is a step only if it is the whole, and what is known is not worked out again.
    fn derive(&mut self, term: &Term, reading: Reading, is_whole: bool) -> Result<Term> {
        let before = if term.has_assertions() { reading.context.before } else { Side::Other };
        let key = (term.clone(), reading.class, before);
        if let Some(known) = self.known.get(&key).filter(|_| !is_whole) {
            return Ok(known.clone());
        }
        let (rule, summands) = rule_for(term, reading);
        let derived: Vec<_> =
            summands.iter().map(|it| self.derive(it.0, reading, false)).collect::<Result<_>>()?;
        let mut alternatives =
            Vec::from_iter((rule == DerivativeRule::SameSymbol).then(Term::empty));
        for (first, (_, rest)) in derived.iter().zip(&summands) {
            self.spend(1)?;
            if first.is_nothing() || rest.factors().iter().any(Term::is_nothing) {
                continue;
            }
            let factors = first.factors().iter().chain(rest.factors());
            let product = Term::concat(factors.filter(|it| *it.shape() != Shape::Empty).cloned());
            self.spend(product.factors().len() + product.alternatives().len())?;
            alternatives.extend_from_slice(product.alternatives());
        }
        let simplified = self.union(alternatives).checked()?;
        if is_whole || !summands.is_empty() {
            let (printer, most, state_count) =
                (self.printer, self.recorder.most_listed(), self.state_count);
            let write = |term: &Term| printer.print_start(term, most);
            self.recorder.record(|| {
                let listed = || derived.iter().zip(&summands).take(most);
                let raw = Term::union(listed().map(|(first, (_, rest))| rest.after(first)));
                let written = |(part, rest): &(&Term, Rest)| {
                    let factors = rest.factors().iter().take(most);
                    (write(part), factors.map(|it| printer.print_factor(it, most)).collect())
                };
                DerivativeStep::ApplyRule {
                    state: reading.state,
                    class: reading.class,
                    rule,
                    subject: write(term),
                    summands: listed().map(|it| written(it.1)).collect(),
                    raw: write(if summands.is_empty() { &simplified } else { &raw }),
                    simplified: write(&simplified),
                    state_count,
                }
            });
        }
        self.known.insert(key, simplified.clone());
        Ok(simplified)
    }

    fn union(&mut self, mut alternatives: Vec<Term>) -> Term {
        alternatives.retain(|it| !it.is_nothing());
        let mut ranked = Vec::from_iter(alternatives.into_iter().map(|term| {
            let next = self.ranks.len();
            let rank = *self.ranks.entry(term.clone()).or_insert(next);
            ((usize::MAX - term.length(), *term.shape() == Shape::Empty, rank), term)
        }));
        ranked.sort_unstable_by_key(|it| it.0);
        ranked.dedup_by_key(|it| it.0);
        Term::union(ranked.into_iter().map(|it| it.1))
    }

    fn spend(&mut self, parts: usize) -> Result<()> {
        self.bytes += BYTES_PER_TERM + parts * size_of::<u64>();
        self.budget.check_bytes(self.bytes)
    }
}
