//! Kleene's method, from an automaton to a regex.
//!
//! rᵏᵢⱼ stands for the words that lead from state i to state j and pass only the first k states on
//! the way. Such a path either avoids state k, or goes to it, comes back to it any number of times,
//! and goes on: rᵏᵢⱼ = rᵏ⁻¹ᵢⱼ | rᵏ⁻¹ᵢₖ (rᵏ⁻¹ₖₖ)* rᵏ⁻¹ₖⱼ.

use super::edge_terms::edge_terms;
use crate::automaton::{Graph, StateId};
use crate::error::{Error, Problem, Result};
use crate::limits::KLEENE_STATES;
use crate::regex::term::{Simplifier, Term};

/// The tables are the trace: every step of the method is one of their cells.
pub struct Kleene {
    /// `tables[k][i][j]`, simplified.
    pub tables: Vec<Vec<Vec<Term>>>,
    /// The union of the last table's cells from the start to each accepting state, and that simplified.
    pub sum: Term,
    pub result: Term,
}

/// The right side of the formula, given the table before. `via` is state k.
pub fn formula(
    cell: impl Fn(StateId, StateId) -> Term,
    i: StateId,
    via: StateId,
    j: StateId,
) -> Term {
    Term::union([cell(i, j), Term::concat([cell(i, via), cell(via, via).star(), cell(via, j)])])
}

pub fn kleene(graph: &dyn Graph) -> Result<Kleene> {
    let count = graph.state_count();
    if count > KLEENE_STATES {
        return Err(Error::limit(Problem::TooManyStates, KLEENE_STATES));
    }
    let mut simplifier = Simplifier::default();
    let nothing = Term::nothing();
    let direct = |i| {
        let edges = edge_terms(graph, i, true);
        (0..count).map(|j| edges.get(&j).unwrap_or(&nothing).clone()).collect()
    };
    let mut tables: Vec<Vec<Vec<Term>>> = vec![(0..count).map(direct).collect()];

    for via in 0..count {
        let (before, mut table) = (&tables[via], tables[via].clone());
        // Without a way to state k and one from it, a cell stays as it is.
        for i in (0..count).filter(|&i| !before[i][via].is_nothing()) {
            for j in (0..count).filter(|&j| !before[via][j].is_nothing()) {
                table[i][j] = simplifier
                    .simplify(formula(|i, j| before[i][j].clone(), i, via, j))
                    .checked()?;
            }
        }
        tables.push(table);
    }
    let sum = Term::union(
        (0..count)
            .filter(|&j| graph.is_accepting(j))
            .map(|j| tables[count][graph.start()][j].clone()),
    );
    Ok(Kleene { result: simplifier.simplify(sum.clone()).checked()?, sum, tables })
}
