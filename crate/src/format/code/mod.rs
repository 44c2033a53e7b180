//! Programs that run an automaton.
//!
//! User text reaches the code only through [`comment`] and [`Language::string`].

mod arrays;
mod c;
mod tables;

pub use arrays::thompson_arrays;
pub use c::scanner_in_c;

use crate::alphabet::SymbolSet;
use crate::automaton::{Dfa, Graph, StateId};
use crate::error::Result;
use crate::limits::check_cells;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Language {
    #[default]
    CSwitch,
    CGoto,
    CTable,
    Rust,
    Python,
    Javascript,
}

/// Defines `accepts`, which takes a text or, if the symbols are words, a list of them.
pub fn generate(dfa: &Dfa, name: &dyn Fn(StateId) -> String, language: Language) -> Result<String> {
    check_cells(dfa.state_count().saturating_mul(dfa.classes().len()))?;
    let program = Program { dfa, name, language };
    Ok(match language {
        Language::CSwitch => program.c_switch(),
        Language::CGoto => program.c_goto(),
        Language::CTable => program.c_table(),
        Language::Rust => program.rust(),
        Language::Python => program.python(),
        Language::Javascript => program.javascript(),
    })
}

struct Program<'a> {
    dfa: &'a Dfa,
    name: &'a dyn Fn(StateId) -> String,
    language: Language,
}

impl Program<'_> {
    /// Every symbol by name with its code point, if some are words; else none.
    fn words(&self) -> Vec<(String, char)> {
        let alphabet = self.dfa.alphabet();
        let symbols =
            alphabet.symbols.symbols().take(if alphabet.words.is_empty() { 0 } else { 20_000 });
        symbols.map(|symbol| (self.language.string(&alphabet.spell([symbol])), symbol)).collect()
    }

    fn state_comment(&self, state: StateId) -> String {
        comment(&(self.name)(state))
    }

    fn set_comment(&self, set: &SymbolSet) -> String {
        comment(&super::label::set(set, self.dfa.alphabet()))
    }

    /// The ranges of code points in order, each with its class.
    fn ranges(&self) -> Vec<(u32, u32, usize)> {
        let classes = self.dfa.classes();
        let mut ranges: Vec<_> = (0..classes.len())
            .flat_map(|class| {
                classes.symbols(class).ranges().iter().map(move |&(low, high)| (low, high, class))
            })
            .collect();
        ranges.sort_unstable();
        ranges
    }

    /// A state's targets by class, with −1 for none.
    fn row(&self, state: StateId) -> String {
        let entry = |class| self.dfa.next(state, class).map_or("-1".into(), |to| to.to_string());
        Vec::from_iter((0..self.dfa.classes().len()).map(entry)).join(", ")
    }
}

/// Text that is safe inside any comment: it can end none, continue no line and form no trigraph.
fn comment(text: &str) -> String {
    let is_safe = |symbol: char| {
        symbol.is_alphanumeric() || " ,.-_+=<>:;()[]{}^|!#$%&@~'–−∅␣⏎…".contains(symbol)
    };
    text.chars()
        .map(
            |symbol| {
                if is_safe(symbol) { symbol.into() } else { format!("U+{:04X}", symbol as u32) }
            },
        )
        .collect()
}

impl Language {
    fn string(self, text: &str) -> String {
        let escaped = text.chars().map(|symbol| match self {
            _ if symbol.is_ascii_alphanumeric() || " _-+.,:".contains(symbol) => symbol.to_string(),
            Self::Rust | Self::Javascript => format!("\\u{{{:X}}}", symbol as u32),
            Self::Python => format!("\\U{:08X}", symbol as u32),
            _ => symbol.to_string().bytes().map(|byte| format!("\\{byte:03o}")).collect(),
        });
        format!("\"{}\"", String::from_iter(escaped))
    }
}
