//! The constructions, one to a file. Each reports its steps to a [`crate::trace::Recorder`].

pub mod arden;
mod bit_subsets;
pub mod complement;
pub mod derivatives;
pub mod determinize;
pub mod edge_terms;
pub mod elimination;
pub mod epsilon_removal;
pub mod fragment_builder;
pub mod fragments;
pub mod glushkov;
pub mod guarded_dfa;
pub mod hopcroft;
pub mod kleene;
mod lean;
pub mod look_product;
pub mod minimize;
pub mod moore;
pub mod pair_marking;
mod partition;
mod predecessors;
pub mod product;
pub mod regular_operations;
pub mod subset;
pub mod subset_store;
pub mod subsets;
mod thompson;
