//! Chooses a syntax for a pattern, and finds the other readings that its author may have meant.

use super::parse::{Clue, Hint, Settings, parse};
use super::{Regex, Syntax};
use crate::error::Result;
use serde::Serialize;

/// Another syntax in which the pattern is well formed, and what points to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Offer {
    pub syntax: Syntax,
    pub clue: Clue,
}

pub struct Reading {
    pub syntax: Syntax,
    pub regex: Result<Regex>,
    hints: Vec<Hint>,
}

impl Reading {
    /// Without a `chosen` syntax this takes the `usual` one, unless the pattern uses something
    /// that only another has.
    pub fn new(source: &str, chosen: Option<Syntax>, usual: Syntax, settings: &Settings) -> Self {
        if let Some(syntax) = chosen {
            return Self::exactly(source, syntax, settings);
        }
        let mut reading = Self::exactly(source, usual, settings);
        let mut tried = vec![usual];
        while let Some(hint) =
            reading.hints.iter().find(|hint| hint.decisive && !tried.contains(&hint.syntax))
        {
            tried.push(hint.syntax);
            reading = Self::exactly(source, hint.syntax, settings);
        }
        reading
    }

    fn exactly(source: &str, syntax: Syntax, settings: &Settings) -> Self {
        let (regex, hints) = parse(source, syntax, settings);
        Self { syntax, regex, hints }
    }

    /// At most one offer for each syntax, in the order of their clues in the pattern.
    pub fn offers(&self, source: &str, settings: &Settings) -> Vec<Offer> {
        let mut untried = Syntax::ALL.to_vec();
        let mut offers = Vec::new();
        for &Hint { syntax, clue, .. } in &self.hints {
            if untried.contains(&syntax) && parse(source, syntax, settings).0.is_ok() {
                offers.push(Offer { syntax, clue });
            }
            untried.retain(|&other| other != syntax);
        }
        offers
    }
}
