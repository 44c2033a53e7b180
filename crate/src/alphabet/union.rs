//! One alphabet for two automata.

use super::{Alphabet, SymbolSet};
use crate::error::Result;

impl Alphabet {
    /// Symbols that are words keep the code points that they have in `self`.
    pub fn union(&self, other: &Self) -> Result<Self> {
        let mut union = self.clone();
        for (_, name) in other.words.all() {
            union.words.symbol(name)?;
        }
        union.symbols = self.symbols.union(&union.translate(&other.symbols, other));
        union.names.extend(other.names.iter().filter(|it| !self.names.contains(it)).cloned());
        union.names.truncate(Self::MOST_NAMES);
        Ok(union)
    }

    /// A set of `origin`'s symbols, in the code points that they have here.
    pub fn translate(&self, set: &SymbolSet, origin: &Self) -> SymbolSet {
        if origin.words.is_empty() || origin.words == self.words {
            return set.clone();
        }
        let (old, new): (Vec<char>, Vec<Option<char>>) = origin
            .words
            .all()
            .filter(|word| set.contains(word.0))
            .map(|(symbol, name)| (symbol, self.words.find(name)))
            .unzip();
        set.minus(&SymbolSet::of(old)).union(&SymbolSet::of(new.into_iter().flatten()))
    }
}
