//! Look-around on an automaton's edges, and where in a word each one holds.

use super::{Graph, Nfa, StateSet};
use crate::alphabet::{Context, Side};

#[derive(Clone, Debug)]
pub struct Look {
    pub is_behind: bool,
    pub is_negated: bool,
    /// Its own edges may test the look-arounds with lower numbers.
    pub body: Nfa,
}

/// The context of each place, from before the first symbol to after the last.
///
/// A look-behind holds where a run of its body that began anywhere accepts. A look-ahead is the
/// same from right to left. So each takes one pass.
pub fn contexts(graph: &dyn Graph, word: &[char]) -> Vec<Context> {
    let side = |at: Option<usize>| {
        Side::of(at.and_then(|it| word.get(it)).copied(), &graph.alphabet().word)
    };
    let mut contexts = Vec::from_iter(
        (0..=word.len()).map(|at| Context::between(side(at.checked_sub(1)), side(Some(at)))),
    );
    for (number, look) in graph.looks().iter().enumerate() {
        let body = if look.is_behind { look.body.clone() } else { look.body.reversed() };
        let (mut current, mut next) =
            (StateSet::new(body.state_count()), StateSet::new(body.state_count()));
        for step in 0..=word.len() {
            let at = if look.is_behind { step } else { word.len() - step };
            current.insert(body.start());
            current.close(&body, contexts[at]);
            let is_found = current.members().iter().any(|&it| body.is_accepting(it));
            contexts[at].looks |= u64::from(is_found != look.is_negated) << number;
            next.clear();
            if let Some(&symbol) = word.get(if look.is_behind { at } else { at.wrapping_sub(1) }) {
                current
                    .members()
                    .iter()
                    .for_each(|&it| body.each_move(it, symbol, &mut |to| _ = next.insert(to)));
            }
            std::mem::swap(&mut current, &mut next);
        }
    }
    contexts
}
