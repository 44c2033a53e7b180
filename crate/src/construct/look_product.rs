//! Removes look-around, by a product of an NFA with the automata of its look-arounds.
//!
//! A look-behind's automaton runs from the start of the word, and says at each place whether it
//! holds. A look-ahead's automaton starts where its edge is taken, with the duty to accept some
//! time later, or never to. Where one look-around needs to know a look-ahead inside it, both
//! answers are tried, and the duty weeds out the wrong one.

use super::guarded_dfa::guarded_dfa;
use crate::alphabet::{Assertion, Classes, Context, Side, SymbolSet};
use crate::automaton::{Edge, Graph, Label, Look, Nfa, StateId, StateSet};
use crate::error::Result;
use crate::limits::{Budget, LOOK_PRODUCT_STATES};
use crate::trace::Recorder;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use std::collections::BTreeMap;

/// A look-around whose DFA would be larger runs as its NFA.
const LARGEST_DFA: usize = 500;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum LookStep {
    LookAutomaton {
        look: usize,
        is_behind: bool,
        is_negated: bool,
    },
    StartTuple,
    /// On the way, the look-arounds `tested` were passed, and the automata of `fulfilled` have accepted.
    TupleEdge {
        state: usize,
        to: usize,
        is_new: bool,
        tested: Vec<usize>,
        fulfilled: Vec<usize>,
    },
    /// The NFA could accept here. The tuple does, unless a look-around objects.
    TupleEnd {
        state: usize,
        accepts: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Duty {
    Watch,
    Accept,
    NeverAccept,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Runner {
    pub look: usize,
    pub duty: Duty,
    /// Sorted.
    pub states: Vec<StateId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tuple {
    pub state: StateId,
    pub before: Side,
    /// Sorted.
    pub runners: Vec<Runner>,
}

pub struct LookProduct {
    pub nfa: Nfa,
    pub tuples: Vec<Tuple>,
    /// For each look-around that can be reached, the automaton that runs along.
    pub companions: BTreeMap<usize, Nfa>,
    /// For each tuple, the steps that found it and that settled whether it accepts.
    pub steps: Vec<(usize, usize)>,
}

fn look_of(edge: &Edge) -> Option<usize> {
    match edge.label {
        Label::Assertion(Assertion::Look(number)) => Some(number.into()),
        Label::Assertion(_) | Label::Epsilon | Label::Symbols(_) => None,
    }
}

fn members(looks: u64) -> impl Iterator<Item = usize> {
    (0..64).filter(move |it| looks >> it & 1 == 1)
}

/// A look-behind's accepts every word that ends in its body. A look-ahead's is done once it accepts.
fn companion(Look { is_behind, body, .. }: &Look) -> Nfa {
    let accepting =
        |nfa: &Nfa| Vec::from_iter((0..nfa.state_count()).map(|it| nfa.is_accepting(it)));
    let rebuilt =
        |nfa: &Nfa, edges| Nfa::new(nfa.alphabet().clone(), nfa.start(), accepting(nfa), edges);
    let small = |nfa: Nfa| guarded_dfa(&nfa, Budget::of_states(LARGEST_DFA)).unwrap_or(nfa);
    if *is_behind {
        let any =
            Edge::new(body.start(), Label::Symbols(body.alphabet().symbols.clone()), body.start());
        return small(rebuilt(body, [body.edges(), &[any]].concat()));
    }
    let dfa = small(body.clone());
    small(rebuilt(
        &dfa,
        dfa.edges().iter().filter(|it| !dfa.is_accepting(it.from)).cloned().collect(),
    ))
}

/// Which look-aheads are taken to hold at a place, and which not to.
#[derive(Clone, Copy)]
struct Guess {
    known: u64,
    holding: u64,
}

struct Builder<'a> {
    source: &'a Nfa,
    companions: BTreeMap<usize, Nfa>,
    /// For each look-around, those inside it at any depth.
    inside: Vec<u64>,
    /// For each state of the source, the look-arounds that may still be asked.
    to_come: Vec<u64>,
    behind: u64,
    budget: Budget,
}

impl<'a> Builder<'a> {
    fn new(source: &'a Nfa, budget: Budget) -> Self {
        let (looks, mut inside) = (source.looks(), Vec::<u64>::new());
        for look in looks {
            inside.push(
                look.body
                    .edges()
                    .iter()
                    .filter_map(look_of)
                    .fold(0, |all, it| all | 1 << it | inside[it]),
            );
        }
        let (reversed, mut to_come) = (source.reversed(), vec![0; source.state_count()]);
        for (look, within) in inside.iter().enumerate() {
            let mut states = StateSet::new(reversed.state_count());
            states.reset_to(
                source.edges().iter().filter(|it| look_of(it) == Some(look)).map(|it| it.from),
            );
            states.grow(|state, visit| reversed.each_successor(state, visit));
            states.members().iter().for_each(|&it| to_come[it] |= 1 << look | within);
        }
        Self {
            companions: members(to_come[source.start()])
                .map(|it| (it, companion(&looks[it])))
                .collect(),
            behind: (0..looks.len()).filter(|&it| looks[it].is_behind).map(|it| 1 << it).sum(),
            source,
            inside,
            to_come,
            budget,
        }
    }

    /// The source's ε-closure, by the look-arounds that must hold on the way.
    fn ways(&self, from: StateId, context: Context) -> Result<BTreeMap<u64, Vec<StateId>>> {
        let (mut seen, mut waiting) = (FxHashSet::from_iter([(from, 0)]), vec![(from, 0u64)]);
        let mut ways = BTreeMap::<u64, Vec<StateId>>::new();
        while let Some((state, needed)) = waiting.pop() {
            let edges = self.source.outgoing(state);
            if self.source.is_accepting(state)
                || edges.iter().any(|it| it.label.symbols().is_some())
            {
                ways.entry(needed).or_default().push(state);
            }
            for edge in
                edges.iter().filter(|it| it.label.passes(Context { looks: u64::MAX, ..context }))
            {
                let next = (edge.to, needed | look_of(edge).map_or(0, |it| 1 << it));
                waiting.extend(seen.insert(next).then_some(next));
            }
            self.budget.check_states(seen.len().saturating_sub(self.source.state_count()))?;
        }
        Ok(ways)
    }

    /// The runners after their ε-closures; none if a duty fails. The error is a look-ahead still to be guessed.
    fn closed(
        &self,
        runners: &[Runner],
        guess: Guess,
        mut context: Context,
    ) -> std::result::Result<Option<Vec<Runner>>, usize> {
        let started = members(guess.known & !self.behind).map(|look| {
            let is_found = (guess.holding >> look & 1 == 1) != self.source.looks()[look].is_negated;
            Runner {
                look,
                duty: if is_found { Duty::Accept } else { Duty::NeverAccept },
                states: vec![self.companions[&look].start()],
            }
        });
        let mut all = Vec::from_iter(runners.iter().cloned().chain(started));
        // Those inside come first.
        all.sort_by_key(|it| it.look);
        context.looks = guess.holding & !self.behind;
        let mut kept = Vec::new();
        for runner in all {
            let (nfa, look) = (&self.companions[&runner.look], runner.look);
            let mut states = StateSet::new(nfa.state_count());
            states.reset_to(runner.states);
            states.close(nfa, context);
            let mut asked =
                states.members().iter().flat_map(|&it| nfa.outgoing(it)).filter_map(look_of);
            if let Some(open) = asked.find(|it| (guess.known | self.behind) >> it & 1 == 0) {
                return Err(open);
            }
            let accepts = states.members().iter().any(|&it| nfa.is_accepting(it));
            match runner.duty {
                Duty::Watch => {
                    context.looks |=
                        u64::from(accepts != self.source.looks()[look].is_negated) << look
                }
                Duty::Accept if accepts => continue,
                Duty::NeverAccept if accepts => return Ok(None),
                Duty::Accept | Duty::NeverAccept => {}
            }
            kept.push(Runner { states: states.sorted().to_vec(), ..runner });
        }
        Ok((guess.holding & !context.looks == 0).then_some(kept))
    }

    /// The closed runners for each guess under which the `needed` look-arounds hold.
    fn outcomes(
        &self,
        runners: &[Runner],
        needed: u64,
        context: Context,
    ) -> Result<Vec<Vec<Runner>>> {
        let (mut guesses, mut outcomes, mut tried) =
            (vec![Guess { known: needed, holding: needed }], Vec::new(), 0);
        while let Some(guess @ Guess { known, holding }) = guesses.pop() {
            tried += 1;
            self.budget.check_states(tried)?;
            match self.closed(runners, guess, context) {
                Ok(closed) => outcomes.extend(closed),
                Err(look) => {
                    guesses.extend([0, 1].map(|it| Guess {
                        known: known | 1 << look,
                        holding: holding | it << look,
                    }))
                }
            }
        }
        Ok(outcomes)
    }

    /// The runners after a symbol, and those that have done their duty with it. None if one fails.
    fn moved(&self, runners: &[Runner], symbol: char) -> Option<(Vec<Runner>, Vec<usize>)> {
        let (mut moved, mut fulfilled) = (Vec::<Runner>::new(), Vec::new());
        for &Runner { look, duty, states: ref from } in runners {
            let (nfa, mut states) = (&self.companions[&look], Vec::new());
            from.iter().for_each(|&it| nfa.each_move(it, symbol, &mut |to| states.push(to)));
            let accepts = states.iter().any(|&it| nfa.is_accepting(it));
            match duty {
                Duty::Accept if accepts => fulfilled.push(look),
                Duty::Accept if states.is_empty() => return None,
                Duty::NeverAccept if accepts => return None,
                Duty::NeverAccept if states.is_empty() => {}
                // No run of several may accept, so they are one.
                Duty::NeverAccept => {
                    match moved.iter_mut().find(|it| (it.look, it.duty) == (look, duty)) {
                        Some(other) => other.states.extend(states),
                        None => moved.push(Runner { look, duty, states }),
                    }
                }
                Duty::Accept | Duty::Watch => moved.push(Runner { look, duty, states }),
            }
        }
        for runner in &mut moved {
            runner.states.sort_unstable();
            runner.states.dedup();
        }
        moved.sort();
        moved.dedup();
        fulfilled.dedup();
        Some((moved, fulfilled))
    }

    /// Without the look-behinds that nothing will ask any more.
    fn tuple(&self, state: StateId, before: Side, mut runners: Vec<Runner>) -> Tuple {
        let duties = runners.iter().filter(|it| it.duty != Duty::Watch);
        let asked = duties.fold(self.to_come[state], |all, it| all | self.inside[it.look]);
        runners.retain(|it| it.duty != Duty::Watch || asked >> it.look & 1 == 1);
        Tuple { state, before, runners }
    }
}

/// The symbols that lead from one tuple to another, and what happens on the way.
struct Move {
    to: Tuple,
    symbols: Vec<SymbolSet>,
    tested: u64,
    fulfilled: Vec<usize>,
}

pub fn look_product(source: &Nfa, recorder: &mut impl Recorder<LookStep>) -> Result<LookProduct> {
    let (budget, alphabet) = (Budget::of_states(LOOK_PRODUCT_STATES), source.alphabet());
    let builder = Builder::new(source, budget);
    let word = alphabet.word.intersection(&alphabet.symbols);
    let edges = builder.companions.values().chain([source]).flat_map(Nfa::edges);
    let classes = Classes::new(
        &alphabet.symbols,
        edges.filter_map(|it| it.label.symbols()).chain([&word]),
        budget,
    )?;
    let samples =
        Vec::from_iter((0..classes.len()).map(|it| (classes.symbols(it), classes.sample(it))));
    for &look in builder.companions.keys() {
        let Look { is_behind, is_negated, .. } = source.looks()[look];
        recorder.record(|| LookStep::LookAutomaton { look, is_behind, is_negated });
    }

    let watchers = builder.companions.iter().filter(|it| builder.behind >> it.0 & 1 == 1);
    let watchers =
        watchers.map(|(&look, nfa)| Runner { look, duty: Duty::Watch, states: vec![nfa.start()] });
    let mut tuples = vec![builder.tuple(source.start(), Side::Border, watchers.collect())];
    let mut number_of = FxHashMap::from_iter([(tuples[0].clone(), 0)]);
    let (mut steps, mut edges, mut accepting, mut bytes) =
        (vec![(recorder.position(), 0)], Vec::new(), Vec::new(), 0);
    recorder.record(|| LookStep::StartTuple);

    while let Some(Tuple { state: own, before, runners }) = tuples.get(accepting.len()).cloned() {
        let (state, mut moves) = (accepting.len(), Vec::<Move>::new());
        let mut place_of = FxHashMap::default();
        let (mut may_end, mut accepts) = (false, false);
        for after in Side::ALL.into_iter().filter(|&it| it != Side::Word || !word.is_empty()) {
            let context = Context::between(before, after);
            for (tested, reached) in builder.ways(own, context)? {
                let outcomes = builder.outcomes(&runners, tested, context)?;
                if after == Side::Border {
                    let ends = reached.iter().any(|&it| source.is_accepting(it));
                    may_end |= ends;
                    accepts |= ends
                        && outcomes.iter().any(|all| all.iter().all(|it| it.duty != Duty::Accept));
                    continue;
                }
                for &(set, symbol) in
                    samples.iter().filter(|it| Side::of(Some(it.1), &word) == after)
                {
                    let mut targets = Vec::new();
                    reached
                        .iter()
                        .for_each(|&it| source.each_move(it, symbol, &mut |to| targets.push(to)));
                    for (moved, fulfilled) in outcomes
                        .iter()
                        .filter(|_| !targets.is_empty())
                        .filter_map(|it| builder.moved(it, symbol))
                    {
                        for to in targets.iter().map(|&to| builder.tuple(to, after, moved.clone()))
                        {
                            let place = *place_of.entry(to.clone()).or_insert_with(|| {
                                moves.push(Move {
                                    to,
                                    symbols: Vec::new(),
                                    tested,
                                    fulfilled: fulfilled.clone(),
                                });
                                moves.len() - 1
                            });
                            moves[place].symbols.push(set.clone());
                        }
                    }
                    budget.check_states(moves.len())?;
                }
            }
        }
        for Move { to: tuple, symbols, tested, fulfilled } in moves {
            let (known, symbols) = (tuples.len(), SymbolSet::union_of(&symbols));
            let to = *number_of.entry(tuple).or_insert_with_key(|new| {
                bytes += new
                    .runners
                    .iter()
                    .map(|it| 2 * (size_of_val(it) + size_of_val(&*it.states)))
                    .sum::<usize>();
                tuples.push(new.clone());
                steps.push((recorder.position(), 0));
                known
            });
            bytes += size_of::<Edge>() + size_of_val(symbols.ranges());
            edges.push(Edge {
                step: recorder.position(),
                ..Edge::new(state, Label::Symbols(symbols), to)
            });
            recorder.record(|| LookStep::TupleEdge {
                state,
                to,
                is_new: to == known,
                tested: members(tested).collect(),
                fulfilled,
            });
        }
        budget.check_states(tuples.len())?;
        budget.check_bytes(bytes)?;
        accepting.push(accepts);
        steps[state].1 = recorder.position();
        if may_end {
            recorder.record(|| LookStep::TupleEnd { state, accepts });
        }
    }
    Ok(LookProduct {
        nfa: Nfa::new(alphabet.clone(), 0, accepting, edges),
        tuples,
        companions: builder.companions,
        steps,
    })
}
