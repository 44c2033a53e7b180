//! Automata and patterns as text: labels, Graphviz DOT, and a pattern's grouping.

pub mod automaton_dot;
mod dot;
pub mod grouping;
pub mod label;
pub mod tree_dot;
