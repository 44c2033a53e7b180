//! The subset construction for Perl's rule that the first alternative to succeed wins.
//!
//! A state is a *list* of NFA states in order of preference, and it ends at the first accepting
//! one: what comes later can never win. The longest match in the resulting DFA is the match that
//! the pattern prefers.

use super::frontier::Frontier;
use crate::alphabet::{Context, Side};
use crate::automaton::{Dfa, Graph, Nfa, StateId};
use crate::construct::subsets::moves_by_class;
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::Preference;
use rustc_hash::FxHashMap;
use std::ops::ControlFlow;
use std::sync::Arc;

pub enum Priorities {
    /// No list was ever cut short, so the preferred match is always the longest.
    Irrelevant,
    /// The pattern has no assertions, and this DFA does what its priorities say.
    Folded(Dfa),
    /// The priorities depend on assertions, so only the NFA has them.
    Needed,
}

/// Each doubles the contexts that must be tried.
const MOST_LOOKS: usize = 3;

pub fn examine(nfa: &Nfa, preference: Preference, budget: Budget) -> Result<Priorities> {
    if nfa.looks().len() > MOST_LOOKS {
        return Ok(Priorities::Needed);
    }
    let classes = Arc::new(nfa.classes(budget)?);
    let moves = moves_by_class(nfa, &classes, budget)?;
    // With assertions, every symbol is tried as every kind of side. That may see a cut that cannot
    // happen, which costs only a less compact picture.
    let sides: &[Side] = if nfa.has_assertions() { &Side::ALL } else { &[Side::Other] };
    let mut lists: Vec<_> = sides.iter().map(|&before| (vec![nfa.start()], before)).collect();
    let mut number_of: FxHashMap<_, _> = lists.iter().cloned().zip(0..).collect();
    let mut dfa = Dfa::new(nfa.alphabet().clone(), classes.clone());
    let mut frontier = Frontier::new(nfa, preference);
    let mut was_cut = false;

    let mut state = 0;
    while let Some((list, before)) = lists.get(state).cloned() {
        for (after, looks) in
            sides.iter().flat_map(|&it| (0..1 << nfa.looks().len()).map(move |looks| (it, looks)))
        {
            let mut accepts = false;
            let mut targets: Vec<Vec<StateId>> = vec![Vec::new(); classes.len()];
            frontier.forget();
            for &member in &list {
                frontier.explore(nfa, member, Context { before, after, looks }, |reached| {
                    was_cut |= accepts && !moves[reached].is_empty();
                    for &(class, to) in moves[reached].iter().filter(|_| !accepts) {
                        if !targets[class].contains(&to) {
                            targets[class].push(to);
                        }
                    }
                    accepts |= nfa.is_accepting(reached);
                    ControlFlow::Continue(())
                });
            }
            if dfa.state_count() == state {
                dfa.add_state(accepts);
            }
            for (class, target) in
                targets.into_iter().enumerate().filter(|(_, target)| !target.is_empty())
            {
                let to = *number_of.entry((target, after)).or_insert_with_key(|key| {
                    lists.push(key.clone());
                    lists.len() - 1
                });
                budget.check_states(to / sides.len())?;
                dfa.set(state, class, to);
            }
        }
        state += 1;
    }
    Ok(match (was_cut, nfa.has_assertions()) {
        (false, _) => Priorities::Irrelevant,
        (true, false) => Priorities::Folded(dfa),
        (true, true) => Priorities::Needed,
    })
}
