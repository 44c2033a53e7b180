//! New languages from old ones, and how two languages lie to each other.

use super::{Automaton, Given, Machine, Made};
use crate::alphabet::{Alphabet, Classes};
use crate::automaton::{Dfa, Graph, Label, Nfa, StateId};
use crate::construct::closure::{Closure, assemble};
use crate::construct::product::{Connective, SideBySide, product, side_by_side};
use crate::error::Error;
use crate::limits::Budget;
use crate::reason::compare::{Comparison, Regions};
use crate::trace::Counter;
use rustc_hash::FxHashSet;
use std::borrow::Cow;
use std::sync::Arc;

/// Names grow with each operation. Past this many characters the states go by numbers again.
const LONGEST_NAME: usize = 40;

impl Automaton {
    /// A complete DFA for the words over Σ that this automaton rejects.
    pub fn complement(&self) -> Result<Self, Error> {
        let (source, completed) = self.completion()?;
        let mut dfa = completed.dfa.clone();
        (0..dfa.state_count()).for_each(|state| dfa.set_accepting(state, !dfa.is_accepting(state)));
        Ok(Self::given(Given::dfa(Arc::new(dfa), |_| None).named(source.names())))
    }

    /// An ε-NFA for the words read backwards.
    pub fn reverse(&self) -> Result<Self, Error> {
        self.closure(Closure::Reversal, None)
    }

    /// An ε-NFA for any number of words in a row, none included.
    pub fn star(&self) -> Result<Self, Error> {
        self.closure(Closure::Star, None)
    }

    /// An ε-NFA for one or more words in a row.
    pub fn plus(&self) -> Result<Self, Error> {
        self.closure(Closure::Plus, None)
    }

    /// An ε-NFA for exactly `count` words in a row.
    pub fn power(&self, count: usize) -> Result<Self, Error> {
        self.closure(Closure::Power(count), None)
    }

    /// An ε-NFA for a word of this language and then one of the other.
    ///
    /// Like every operation on two automata, it works over the union of their alphabets.
    pub fn concat(&self, other: &Self) -> Result<Self, Error> {
        self.closure(Closure::Concatenation, Some(other))
    }

    /// The product automaton for the words in either language.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Connective::Union, Budget::FULL)
    }

    /// The product automaton for the words in both languages.
    pub fn intersect(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Connective::Intersection, Budget::FULL)
    }

    /// The product automaton for the words in this language and not in the other.
    pub fn minus(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, Connective::Difference, Budget::FULL)
    }

    /// How this language, the left, lies to the other. It builds no more states than it needs.
    pub fn compare(&self, other: &Self) -> Result<Comparison, Error> {
        self.with_regions(other, Budget::FULL, |regions| regions.compare())
    }
}

impl Automaton {
    pub(crate) fn with_regions<T>(
        &self,
        other: &Self,
        budget: Budget,
        ask: impl FnOnce(&mut Regions) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let [left, right] = self.aligned(other)?;
        ask(&mut Regions::new([&left.nfa(), &right.nfa()], budget)?)
    }

    pub(crate) fn product(
        &self,
        other: &Self,
        connective: Connective,
        budget: Budget,
    ) -> Result<Self, Error> {
        let (source, mut steps) = (self.beside(other, budget)?, Counter::default());
        let product = product(&*source.dfa()?, source.starts(), connective, budget, &mut steps)?;
        Ok(Self::new(Made::Product { source, connective, product }, steps.0))
    }

    /// The complete DFAs of both, as one automaton with two starts.
    pub(crate) fn beside(&self, other: &Self, budget: Budget) -> Result<Self, Error> {
        let [left, right] = [self, other].map(|it| it.determinize_within(false, budget));
        let sides = left?.aligned(&right?)?;
        let SideBySide { dfa, starts, origins } =
            side_by_side([&*sides[0].dfa()?, &*sides[1].dfa()?], budget)?;
        let name = |(side, state): (usize, Option<StateId>)| {
            state.map_or(["∅₁", "∅₂"][side].into(), |state| sides[side].name(state))
        };
        let names = distinct(origins.into_iter().map(name));
        Ok(Self::given(Given::dfa(dfa, |_| None).named(names).with_second_start(starts[1])))
    }

    pub(crate) fn closure(&self, closure: Closure, other: Option<&Self>) -> Result<Self, Error> {
        let operands = match other {
            Some(other) => self.aligned(other)?.to_vec(),
            None => vec![self.over(self.graph().alphabet())?],
        };
        let (graphs, mut steps) =
            (Vec::from_iter(operands.iter().map(Self::graph)), Counter::default());
        let assembly = assemble(closure, &graphs, Budget::FULL, &mut steps)?;
        let names = distinct(assembly.origins.iter().map(|origin| match (*origin, closure) {
            (None, _) => "S".into(),
            (Some((copy, state)), Closure::Power(2..)) => {
                format!("{}.{}", operands[0].name(state), copy + 1)
            }
            (Some((copy, state)), _) => operands[copy].name(state),
        }));
        Ok(Self::new(Made::Closure { closure, operands, assembly, names }, steps.0))
    }

    fn aligned(&self, other: &Self) -> Result<[Self; 2], Error> {
        let alphabet = Arc::new(self.graph().alphabet().union(other.graph().alphabet())?);
        Ok([self.over(&alphabet)?, other.over(&alphabet)?])
    }

    /// The same language over a wider alphabet, with no assertions and no memory of how it was made.
    pub(crate) fn over(&self, alphabet: &Arc<Alphabet>) -> Result<Self, Error> {
        let plain = self.without_assertions()?;
        let translate = |set| alphabet.translate(set, plain.graph().alphabet());
        let given = match plain.machine() {
            Machine::Nfa(nfa) => {
                Given::nfa(Arc::new(nfa.relabelled(alphabet.clone(), |label| match label {
                    Label::Symbols(set) => {
                        vec![Label::Symbols(alphabet.translate(set, nfa.alphabet()))]
                    }
                    _ => vec![label.clone()],
                })))
            }
            Machine::Dfa(narrow) => {
                let sets = Vec::from_iter(narrow.classes().all().map(translate));
                let classes = Classes::new(&alphabet.symbols, sets.iter(), Budget::FULL)?;
                let mut dfa = Dfa::new(alphabet.clone(), Arc::new(classes));
                dfa.append(narrow, narrow.alphabet());
                dfa.set_start(narrow.start());
                Given::dfa(Arc::new(dfa), |_| None)
            }
        };
        Ok(Self::given(given.named(plain.names())))
    }

    /// The same DFA with its states called p0, p1, … for the prefix p.
    pub(crate) fn numbered(&self, prefix: &str) -> Result<Self, Error> {
        let names = (0..self.state_count()).map(|state| format!("{prefix}{state}"));
        Ok(Self::given(
            Given::dfa(Arc::new(self.dfa()?.into_owned()), |_| None).named(names.collect()),
        ))
    }

    fn names(&self) -> Vec<String> {
        let name = |state| Some(self.name(state)).filter(|it| it.chars().count() <= LONGEST_NAME);
        (0..self.state_count()).map(name).collect::<Option<_>>().unwrap_or_default()
    }

    pub(crate) fn nfa(&self) -> Cow<'_, Nfa> {
        match self.machine() {
            Machine::Nfa(nfa) => Cow::Borrowed(nfa),
            Machine::Dfa(dfa) => Cow::Owned(dfa.to_nfa()),
        }
    }

    pub(crate) fn dfa(&self) -> Result<Cow<'_, Dfa>, Error> {
        Ok(match self.machine() {
            Machine::Dfa(dfa) => Cow::Borrowed(dfa),
            Machine::Nfa(_) => Cow::Owned(self.determinize()?.dfa()?.into_owned()),
        })
    }
}

/// Gives a prime to each name that has been there before.
fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let free = |mut name: String| {
        while !taken.insert(name.clone()) {
            name.push('′');
        }
        name
    };
    names.map(free).collect()
}
