//! The tuned searches. They find what the plain ones find, and record no steps.
//!
//! Each skips to *candidates*, places where a match may be, and tries an automaton at each. That is
//! quadratic at worst, so each counts its work and gives up once that is no longer linear in the
//! text. The plain search then takes over.

mod attempts;
mod bit_parallel;
mod factor;
mod fingerprint;
mod flat_dfa;
mod keywords;
mod prefixes;
mod regex;
mod simd;
mod starts;

pub use flat_dfa::FlatDfa;
pub use keywords::find_keywords;
pub use regex::find_regex;

use super::Hits;
use serde::Serialize;

pub struct Tuned {
    pub hits: Hits,
    pub tuning: Tuning,
}

/// Which of the tuned searches has found the matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Tuning {
    Fingerprint,
    Landmark,
    EveryPlace,
    BitParallel,
    Grams,
    FlatDfa,
}

/// In steps of a DFA. The plain search costs some dozens of those for each byte.
fn work_allowed(text: &str) -> usize {
    text.len().saturating_mul(12).saturating_add(200_000)
}
