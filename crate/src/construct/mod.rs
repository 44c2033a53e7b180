//! The constructions, one to a file. Each reports its steps to a [`crate::trace::Recorder`].

pub mod epsilon_removal;
pub mod fragments;
pub mod hopcroft;
mod lean;
pub mod minimize;
pub mod pair_marking;
mod partition;
pub mod subset;
mod subset_store;
mod thompson;
