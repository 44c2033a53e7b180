//! Regular expressions: their syntaxes and the tree they are read into.

mod look;
mod parse;
mod reading;
mod sigma;
mod syntax;
pub mod term;
mod tree;
mod written_out;

pub use look::{Anchor, LookAround};
pub use parse::{Aside, Settings};
pub use reading::{Doubt, Offer, Reading};
pub use sigma::parse_sigma;
pub use syntax::{EmptyMatch, EmptyRound, Family, Lines, Preference, Rules, Syntax};
pub use tree::{Kind, NodeId, Regex, Repeat, Tree};
