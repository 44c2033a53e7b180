//! To and from text: labels, Graphviz DOT, a pattern's grouping, and the bytes of a file.

pub mod automaton_dot;
pub mod decode;
mod dot;
pub mod grouping;
pub mod label;
pub mod skeleton_dot;
pub mod tree_dot;
