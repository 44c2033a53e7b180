//! The tuned searches. They find what the plain ones find, and record no steps.
//!
//! Each skips to *candidates*, places where a match may be, and tries an automaton at each. That is
//! quadratic at worst, so each counts its work and gives up once that is no longer linear in the
//! text. The plain search then takes over.

mod factor;
mod fingerprint;
mod flat_dfa;
mod keywords;
mod prefixes;
mod regex;
mod simd;

pub use keywords::find_keywords;
pub use regex::find_regex;

/// In steps of a DFA. The plain search costs some dozens of those for each byte.
fn work_allowed(text: &str) -> usize {
    text.len().saturating_mul(12).saturating_add(200_000)
}
