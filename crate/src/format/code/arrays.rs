//! A Thompson NFA as three arrays. Each of its states reads one symbol or has at most two ε-edges.

use crate::automaton::{Graph, Label, Nfa};
use crate::error::Result;
use crate::format::label;
use crate::limits::check_cells;

/// `-` is no symbol. A state with one edge has it twice, and one with none leads to itself.
pub fn thompson_arrays(nfa: &Nfa) -> Result<String> {
    check_cells(nfa.state_count())?;
    let column = |state| {
        let mut edges = nfa.outgoing(state).to_vec();
        // The way on comes first, and the way back or around second.
        edges.sort_by_key(|edge| (edge.to <= state, edge.to));
        let symbol = match edges.first().map(|edge| &edge.label) {
            None | Some(Label::Epsilon) => "-".into(),
            Some(it) => {
                Some(label::edge(it, nfa.alphabet())).filter(|it| it != "-").unwrap_or("'-'".into())
            }
        };
        let [next1, next2] = [edges.first(), edges.last()]
            .map(|edge| edge.map_or(state, |edge| edge.to).to_string());
        [state.to_string(), symbol, next1, next2]
    };
    let columns: Vec<_> = (0..nfa.state_count()).map(column).collect();
    let line = |(row, name): (usize, &str)| {
        let cell = |column: &[String; 4]| {
            format!(
                "  {:>1$}",
                column[row],
                column.iter().map(|it| it.chars().count()).max().unwrap_or(0)
            )
        };
        format!("{name:6}{}\n", String::from_iter(columns.iter().map(cell)))
    };
    Ok(["state", "symbol", "next1", "next2"].into_iter().enumerate().map(line).collect())
}
