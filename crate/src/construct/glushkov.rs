//! Glushkov's position automaton: one state for each symbol of the regex, and no ε-edge.
//!
//! The leaves are numbered from 1, and state p stands for "position p has just been read". The tree
//! has no counted repetition. An assertion is a position too, whose edges read nothing.

use crate::automaton::{Edge, Label, Nfa, StateId};
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::{Kind, NodeId, Regex};
use crate::trace::Recorder;
use serde::Serialize;

/// What the words of a subexpression can be: empty, begin with, and end with.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct PositionSets {
    pub is_nullable: bool,
    pub first: Vec<usize>,
    pub last: Vec<usize>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum GlushkovStep {
    NumberPositions {
        count: usize,
    },
    NodeSets {
        node: usize,
        sets: PositionSets,
    },
    /// Each of `to` can follow each of `from`: in another round of `node`, or as its child `part` begins.
    Follow {
        node: usize,
        part: Option<usize>,
        from: Vec<usize>,
        to: Vec<usize>,
    },
    /// The edges of a state: to `first` from the start, and else to what follows its position.
    PositionEdges {
        state: usize,
        to: Vec<usize>,
    },
    AcceptLast {
        last: Vec<usize>,
        is_nullable: bool,
    },
}

pub struct Positions {
    pub nfa: Nfa,
    /// The leaf of position 1, and so on.
    pub leaves: Vec<NodeId>,
    /// For each node.
    pub sets: Vec<PositionSets>,
    /// For each position, those that can follow it, each with the step that found it. Sorted.
    pub follow: Vec<Vec<(StateId, usize)>>,
    /// State 0 gets its edges at this step, and one more state with each step after it.
    pub first_edge_step: usize,
}

fn label_of(kind: &Kind) -> Option<Label> {
    match kind {
        Kind::Symbols(set) => (!set.is_empty()).then(|| Label::Symbols(set.clone())),
        Kind::Assertion(assertion) => Some(Label::Assertion(*assertion)),
        Kind::EmptyLanguage
        | Kind::EmptyWord
        | Kind::Concat(_)
        | Kind::Union(_)
        | Kind::Look(..)
        | Kind::Repeat(..) => None,
    }
}

pub fn glushkov(
    regex: &Regex,
    budget: Budget,
    recorder: &mut impl Recorder<GlushkovStep>,
) -> Result<Positions> {
    let nodes = &regex.tree.nodes;
    let (leaves, labels): (Vec<_>, Vec<_>) =
        nodes.iter().enumerate().filter_map(|(id, node)| Some((id, label_of(&node.kind)?))).unzip();
    budget.check_states(leaves.len())?;
    recorder.record(|| GlushkovStep::NumberPositions { count: leaves.len() });

    let (mut sets, mut bytes) = (Vec::<PositionSets>::new(), 0);
    for (id, node) in nodes.iter().enumerate() {
        let own = sets_of(&node.kind, leaves.binary_search(&id).ok().map(|it| it + 1), &sets);
        bytes += size_of_val(&own.first[..]) + size_of_val(&own.last[..]);
        budget.check_bytes(bytes)?;
        recorder.record(|| GlushkovStep::NodeSets { node: id, sets: own.clone() });
        sets.push(own);
    }

    let mut follow = vec![Vec::new(); leaves.len() + 1];
    let mut add = |node, part, from: &[StateId], to: &[StateId]| {
        if from.is_empty() || to.is_empty() {
            return Ok(());
        }
        bytes = bytes.saturating_add(from.len().saturating_mul(to.len() * size_of::<Edge>()));
        budget.check_bytes(bytes)?;
        for &position in from {
            follow[position].extend(to.iter().map(|&next| (next, recorder.position())));
        }
        recorder.record(|| GlushkovStep::Follow {
            node,
            part,
            from: from.to_vec(),
            to: to.to_vec(),
        });
        Ok(())
    };
    for (id, node) in nodes.iter().enumerate() {
        if let Kind::Concat(parts) = &node.kind {
            let mut last = Vec::new();
            for &part in parts {
                add(id, Some(part), &last, &sets[part].first)?;
                last.truncate(if sets[part].is_nullable { last.len() } else { 0 });
                last.extend(&sets[part].last);
            }
        } else if matches!(node.kind, Kind::Repeat(_, repeat) if repeat.max.is_none()) {
            add(id, None, &sets[id].last, &sets[id].first)?;
        }
    }
    for next in &mut follow {
        next.sort_unstable();
        next.dedup_by_key(|it| it.0);
    }

    let (whole, first_edge_step) = (&sets[regex.tree.root()], recorder.position());
    let mut edges = Vec::new();
    for (state, next) in follow.iter().enumerate() {
        let to =
            if state == 0 { whole.first.clone() } else { next.iter().map(|it| it.0).collect() };
        let step = recorder.position();
        edges.extend(
            to.iter().map(|&to| Edge { step, ..Edge::new(state, labels[to - 1].clone(), to) }),
        );
        recorder.record(|| GlushkovStep::PositionEdges { state, to });
    }
    let mut accepting = vec![false; follow.len()];
    accepting[0] = whole.is_nullable;
    whole.last.iter().for_each(|&position| accepting[position] = true);
    recorder.record(|| GlushkovStep::AcceptLast {
        last: whole.last.clone(),
        is_nullable: whole.is_nullable,
    });
    let nfa = Nfa::new(regex.alphabet.clone(), 0, accepting, edges)
        .with_looks(super::fragments::looks_of(regex, budget)?);
    Ok(Positions { nfa, leaves, sets, follow, first_edge_step })
}

/// `known` has the sets of the node's children.
fn sets_of(kind: &Kind, position: Option<usize>, known: &[PositionSets]) -> PositionSets {
    let united = |is_nullable, at_start: &[NodeId], at_end: &[NodeId]| PositionSets {
        is_nullable,
        first: at_start.iter().flat_map(|&it| &known[it].first).copied().collect(),
        last: at_end.iter().flat_map(|&it| &known[it].last).copied().collect(),
    };
    match kind {
        Kind::EmptyWord => united(true, &[], &[]),
        Kind::EmptyLanguage | Kind::Symbols(_) | Kind::Assertion(_) | Kind::Look(..) => {
            let own = Vec::from_iter(position);
            PositionSets { is_nullable: false, first: own.clone(), last: own }
        }
        Kind::Union(parts) => united(parts.iter().any(|&it| known[it].is_nullable), parts, parts),
        Kind::Concat(parts) => {
            let is_needed = |&part: &NodeId| !known[part].is_nullable;
            match parts.iter().position(is_needed).zip(parts.iter().rposition(is_needed)) {
                Some((first, last)) => united(false, &parts[..=first], &parts[last..]),
                None => united(true, parts, parts),
            }
        }
        Kind::Repeat(inner, repeat) => {
            united(repeat.min == 0 || known[*inner].is_nullable, &[*inner], &[*inner])
        }
    }
}
