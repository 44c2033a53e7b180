//! Symbols, sets of symbols, and the disjoint classes that constructions work on.

mod assertion;
mod classes;
mod set;
pub mod unicode;
mod union;
mod words;

pub use assertion::{Assertion, Context, Side};
pub use classes::{ClassId, Classes};
pub use set::SymbolSet;
pub use words::WordSymbols;

/// The symbols that an automaton reads, and what its edges need to know about them.
#[derive(Clone, Debug, Default)]
pub struct Alphabet {
    /// Σ.
    pub symbols: SymbolSet,
    /// The word characters, which `\b` goes by. Empty if no assertion asks for them.
    pub word: SymbolSet,
    /// What the pattern called its large sets: `\p{L}` is a better label than 700 ranges.
    pub names: Vec<(SymbolSet, String)>,
    pub words: WordSymbols,
    /// How the pattern wrote each of its look-arounds.
    pub look_names: Vec<String>,
}

impl Alphabet {
    /// Every label is tried against every name, so there are few.
    pub const MOST_NAMES: usize = 16;

    pub fn unicode() -> Self {
        Self { symbols: SymbolSet::unicode(), ..Self::default() }
    }
}
