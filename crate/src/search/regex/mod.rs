//! All matches of a regex, in time linear in the text.

mod frontier;
mod matcher;
mod pass;
mod priority;
mod step;

pub use frontier::Frontier;
pub use matcher::{Extent, Lines, Matcher};
