//! sed's `s` command: reading it, finding the groups of a match, and replacing.

mod command;
mod escapes;
mod replacement;
mod submatch;
mod substitution;

pub use command::Command;
pub use submatch::Submatcher;
pub use substitution::Substitution;
