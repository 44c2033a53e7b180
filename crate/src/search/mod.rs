//! Finding patterns in a text.

mod frontier;
mod haystack;
mod matcher;
mod priority;
mod regex_search;
mod step;

pub use haystack::{FindOptions, Haystack, Search};
pub use matcher::Matcher;
