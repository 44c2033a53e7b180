//! The constructions, one to a file. Each reports its steps to a [`crate::trace::Recorder`].

mod bit_subsets;
pub mod closure;
mod edge_terms;
pub mod elimination;
pub mod epsilon_removal;
pub mod fragments;
pub mod hopcroft;
pub mod kleene;
mod lean;
pub mod minimize;
pub mod pair_marking;
mod partition;
pub mod product;
pub mod subset;
pub mod subset_store;
mod thompson;
