//! All matches of a regex and their groups, in time linear in the text.

mod backtracker;
pub mod columns;
mod frontier;
mod groups;
pub mod lazy_dfa;
mod matcher;
mod miss;
mod nearby;
pub mod oracle;
mod pass;
mod priority;
mod program;
mod step;

pub use crate::regex::Lines;
pub use groups::GroupFinder;
pub use matcher::{Extent, Matcher};
pub use miss::best_attempt;
pub use nearby::NearbyReplay;
