//! What the page shows of the engine's results: pictures, tables, and steps in words.

mod explanation;
mod glushkov;
mod guess;
mod keywords;
mod parse_picture;
mod pattern;
mod picture;
mod plan;
pub mod skeleton_picture;
mod table;
mod to_regex;

pub use explanation::anchor_of;
pub use glushkov::PositionView;
pub use guess::{GuessView, PlusReading};
pub use keywords::Keywords;
pub use parse_picture::parse_picture;
pub use pattern::Pattern;
pub use picture::Picture;
pub use plan::{Look, Plan};
pub use skeleton_picture::SkeletonRequest;
pub use table::TableRequest;
pub use to_regex::{Elimination, Equations, KleeneTables};

use crate::alphabet::Classes;
use crate::error::Result;
use crate::pipeline::Automaton;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

/// An automaton with what its pictures and tables need again and again, worked out when first shown.
pub struct StageView {
    automaton: Automaton,
    /// The columns of an NFA's table.
    nfa_classes: OnceLock<Result<Arc<Classes>>>,
    /// For pictures of the whole, in whatever room.
    plan: OnceLock<plan::Plan>,
}

impl StageView {
    pub fn new(automaton: Automaton) -> Self {
        Self { automaton, nfa_classes: OnceLock::new(), plan: OnceLock::new() }
    }
}

impl Deref for StageView {
    type Target = Automaton;

    fn deref(&self) -> &Automaton {
        &self.automaton
    }
}
