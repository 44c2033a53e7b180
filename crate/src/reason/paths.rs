//! Breadth-first search for a first shortest word.

use crate::alphabet::ClassId;
use crate::automaton::{Dfa, Graph, StateId};
use crate::error::Result;
use crate::limits::Budget;
use rustc_hash::FxHashSet;
use serde::Serialize;
use std::hash::Hash;

/// A word with the states that it passes, which are one more than its symbols.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Walk {
    pub word: String,
    pub states: Vec<usize>,
}

impl Walk {
    pub fn along(dfa: &Dfa, from: StateId, symbols: &[char]) -> Self {
        let mut states = vec![from];
        for &symbol in symbols {
            dfa.each_move(states[states.len() - 1], symbol, &mut |to| states.push(to));
        }
        Self { word: dfa.alphabet().spell(symbols.iter().copied()), states }
    }
}

/// The first shortest word that is not empty and leads from `start` to a goal. A node is a state of
/// `dfa` or a pair of them.
pub fn first_nonempty<Node: Copy + Eq + Hash>(
    dfa: &Dfa,
    start: Node,
    next: impl Fn(Node, ClassId) -> Option<Node>,
    is_goal: impl Fn(Node) -> bool,
) -> Result<Option<Vec<char>>> {
    let order = dfa.classes().in_reading_order();
    let mut seen = FxHashSet::from_iter([start]);
    // Each node with the place of the one before it, and the symbol between the two.
    let mut queue = vec![(start, 0, '\0')];
    let mut at = 0;
    while let Some(&(node, ..)) = queue.get(at) {
        for &(class, symbol) in &order {
            let Some(to) = next(node, class) else { continue };
            if is_goal(to) {
                let places = std::iter::successors(Some(at), |&at| Some(queue[at].1));
                let earlier = places.take_while(|&at| at > 0).map(|at| queue[at].2);
                let mut word = Vec::from_iter([symbol].into_iter().chain(earlier));
                word.reverse();
                return Ok(Some(word));
            } else if seen.insert(to) {
                queue.push((to, at, symbol));
            }
        }
        Budget::FULL.check_bytes(4 * size_of_val(queue.as_slice()))?;
        at += 1;
    }
    Ok(None)
}

/// The first shortest word that leads from a state to a goal.
pub fn first_word(
    dfa: &Dfa,
    from: StateId,
    is_goal: impl Fn(StateId) -> bool,
) -> Result<Option<Vec<char>>> {
    if is_goal(from) {
        return Ok(Some(Vec::new()));
    }
    first_nonempty(dfa, from, |state, class| dfa.next(state, class), is_goal)
}
