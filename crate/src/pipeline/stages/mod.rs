//! One file for each kind of stage: how it is made, and its [`super::construction::Construction`].

pub mod complement;
pub mod derivatives;
pub mod fragments;
pub mod glushkov;
pub mod looks;
pub mod minimal;
pub mod operation;
pub mod product;
pub mod removal;
pub mod subsets;

/// What each of those files needs.
mod prelude {
    pub(super) use crate::automaton::{Graph, StateId};
    pub(super) use crate::error::Result;
    pub(super) use crate::limits::Budget;
    pub(super) use crate::pipeline::Automaton;
    pub(super) use crate::pipeline::construction::{
        Construction, Machine, Members, Origin, Places,
    };
    pub(super) use crate::pipeline::steps::Step;
    pub(super) use crate::trace::{Counter, Window};
    pub(super) use std::sync::Arc;
}
