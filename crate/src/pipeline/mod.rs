//! [`Automaton`]: one stage on the way from a regex to its minimal DFA.
//!
//! A stage remembers which construction made it from what. That is enough to name its states, to
//! link them to the stage before, and to replay any of its steps.

mod combine;
pub mod construction;
mod files;
pub mod given;
pub mod stages;
pub mod steps;

pub(crate) use construction::Machine;
pub(crate) use files::simplify_in_steps;
pub use files::{RegexMethod, simplify};
pub(crate) use given::Given;

use crate::alphabet::SymbolSet;
use crate::automaton::{self, ShortestWords, Verdict};
use crate::construct::fragments::FragmentStyle;
use crate::construct::minimize::Minimization;
use crate::error::Error;
use crate::format::automaton_dot::{self, Drawing};
use crate::limits::Budget;
use crate::regex::{Reading, Regex, Settings, Syntax};
use crate::trace::Counter;
use construction::Construction;
use serde::Deserialize;
use std::fmt;
use std::sync::Arc;

/// The way in which an automaton is built from a regex. Lectures differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum NfaStyle {
    /// Thompson's construction; concatenation merges two states into one.
    #[default]
    Thompson,
    /// Thompson's construction; concatenation adds an ε-edge.
    Linked,
    /// Keeps several accepting states, and so needs fewer ε-edges.
    Lean,
    /// Glushkov's position automaton, an NFA with a state for each symbol of the regex.
    Glushkov,
    /// Brzozowski's derivatives, a DFA whose states are regexes.
    Derivatives,
}

/// How [`Automaton::from_regex`] reads its pattern and builds the automaton.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RegexOptions {
    /// Without one: `Textbook`, unless the pattern uses something that only another syntax has.
    pub syntax: Option<Syntax>,
    /// Σ, each character a symbol. Without one, the syntax and the pattern decide.
    pub alphabet: Option<String>,
    /// Which lecture's construction to follow.
    pub style: NfaStyle,
}

impl RegexOptions {
    pub(crate) const USUAL_SYNTAX: Syntax = Syntax::Textbook;
}

impl From<crate::PatternOptions> for RegexOptions {
    fn from(options: crate::PatternOptions) -> Self {
        Self { syntax: Some(options.syntax), ..Self::default() }
    }
}

/// An ε-NFA, an NFA or a DFA. It never changes, so cloning is cheap.
///
/// ```
/// use kleenoscope::{Automaton, RegexOptions, Relation};
///
/// let answer = Automaton::from_file("δ a b \n →p q p \n *q q q")?;
/// let wanted = Automaton::from_regex("(a|b)*a", &RegexOptions::default())?;
/// let comparison = answer.compare(&wanted)?;
/// assert_eq!(comparison.relation, Relation::Superset);
/// assert_eq!(comparison.only_left.as_deref(), Some("ab"));
/// # Ok::<(), kleenoscope::Error>(())
/// ```
#[derive(Clone)]
pub struct Automaton(Arc<Stage<dyn Construction>>);

struct Stage<Kind: ?Sized> {
    step_count: usize,
    construction: Kind,
}

impl Automaton {
    /// The automaton for a pattern: an ε-NFA, unless the style makes another kind.
    pub fn from_regex(pattern: &str, options: &RegexOptions) -> Result<Self, Error> {
        let alphabet = options.alphabet.as_ref().map(|symbols| SymbolSet::of(symbols.chars()));
        let settings = Settings { alphabet, ..Settings::default() };
        let reading = Reading::new(pattern, options.syntax, RegexOptions::USUAL_SYNTAX, &settings);
        Self::from_tree(Arc::new(reading.regex?), options.style, Budget::FULL)
    }

    /// An NFA for the same language with no ε-edge, no assertion and no unreachable state.
    pub fn remove_epsilon(&self) -> Result<Self, Error> {
        match self.machine() {
            Machine::Nfa(nfa) if nfa.has_look_around() => stages::looks::make(self),
            Machine::Nfa(_) => stages::removal::make(self),
            Machine::Dfa(_) => Ok(self.clone()),
        }
    }

    /// A DFA for the same language, by the subset construction. It has no state for the empty set.
    pub fn determinize(&self) -> Result<Self, Error> {
        self.determinize_within(false, Budget::FULL)
    }

    /// A DFA for the same language with every transition, which may take a trap state.
    pub fn complete(&self) -> Result<Self, Error> {
        Ok(stages::minimal::completion(self)?.0)
    }

    /// The minimal DFA for the same language, without a trap state. For ∅ it has one state.
    pub fn minimize(&self, method: Minimization) -> Result<Self, Error> {
        self.minimize_keeping(method, false)
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.graph().state_count()
    }

    /// Whether the whole word is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        matches!(self.verdict(word), Verdict::Accepted { .. })
    }

    /// The state diagram, for Graphviz.
    pub fn to_dot(&self) -> String {
        let (name, caption) = (&|state| self.name(state), &|state| self.caption(state));
        automaton_dot::to_dot(&Drawing {
            graph: self.graph(),
            name,
            caption,
            trap: self.trap(),
            starts: self.starts(),
        })
    }
}

impl Automaton {
    fn new(construction: impl Construction, Counter(step_count): Counter) -> Self {
        Self(Arc::new(Stage { step_count, construction }))
    }

    pub(crate) fn from_tree(
        regex: Arc<Regex>,
        style: NfaStyle,
        budget: Budget,
    ) -> Result<Self, Error> {
        match style {
            NfaStyle::Thompson => stages::fragments::make(regex, FragmentStyle::Thompson, budget),
            NfaStyle::Linked => stages::fragments::make(regex, FragmentStyle::Linked, budget),
            NfaStyle::Lean => stages::fragments::make(regex, FragmentStyle::Lean, budget),
            NfaStyle::Glushkov => stages::glushkov::make(&regex, budget),
            NfaStyle::Derivatives => stages::derivatives::make(regex, budget),
        }
    }

    pub(crate) fn determinize_within(
        &self,
        with_trap: bool,
        budget: Budget,
    ) -> Result<Self, Error> {
        match self.machine() {
            Machine::Dfa(_) if with_trap => self.complete(),
            Machine::Dfa(_) => Ok(self.clone()),
            Machine::Nfa(nfa) if nfa.has_assertions() => {
                self.remove_epsilon()?.determinize_within(with_trap, budget)
            }
            Machine::Nfa(_) => stages::subsets::make(self, with_trap, budget),
        }
    }

    pub(crate) fn minimize_keeping(
        &self,
        method: Minimization,
        keep_trap: bool,
    ) -> Result<Self, Error> {
        stages::minimal::make(self, method, keep_trap)
    }

    pub(crate) fn verdict(&self, word: &str) -> Verdict {
        automaton::run(self.graph(), word, &mut Counter::default())
    }

    pub(crate) fn shortest_words(&self, count: usize) -> Result<ShortestWords, Error> {
        match self.machine() {
            Machine::Nfa(nfa) if nfa.has_assertions() => {
                self.remove_epsilon()?.shortest_words(count)
            }
            Machine::Nfa(nfa) => Ok(automaton::shortest_words(nfa, count)),
            Machine::Dfa(dfa) => Ok(automaton::shortest_words(&dfa.to_nfa(), count)),
        }
    }

    pub(crate) fn has_assertions(&self) -> bool {
        matches!(self.machine(), Machine::Nfa(nfa) if nfa.has_assertions())
    }
}

impl fmt::Debug for Automaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Automaton")
            .field("state_count", &self.state_count())
            .finish_non_exhaustive()
    }
}
