//! Questions about languages. Each answer comes with a word or a path that shows it.
//!
//! "First shortest" means by length, and then by [`crate::alphabet::SymbolSet::readability`].

pub mod compare;
pub mod count;
pub mod decide;
pub mod game;
pub mod nerode;
mod paths;
pub mod pumping;

pub use paths::Walk;
