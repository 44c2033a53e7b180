//! Glushkov's automaton with its set of positions in one machine word, for patterns whose DFA
//! explodes. Most positions follow only the one before them or themselves, which is a shift and a mask.

use crate::alphabet::{Context, Side};
use crate::automaton::{Graph, Nfa, StateId, StateSet};
use crate::regex::{Kind, Lines, NodeId, Preference, Tree};
use crate::search::regex::columns::Columns;

pub struct BitParallel {
    first: u64,
    last: u64,
    accepts_empty: bool,
    /// The positions that follow the one before them, those that follow themselves, and those with other followers.
    shifted: u64,
    looping: u64,
    jumping: u64,
    follow: [u64; 64],
    /// For each column, the positions that read it.
    readers: Vec<u64>,
    wants_longest: bool,
}

/// A set of positions has no order of preference. That is enough if at most one repetition makes
/// the length vary: then it takes the longest match, or if it is lazy the shortest. None otherwise.
fn wants_longest(tree: &Tree, node: NodeId) -> Option<bool> {
    let varies = |node: &NodeId| matches!(tree.widths(*node), (least, most) if Some(least) != most);
    if !varies(&node) {
        return Some(true);
    }
    match &tree[node].kind {
        Kind::Concat(parts) => match Vec::from_iter(parts.iter().copied().filter(varies))[..] {
            [only] => wants_longest(tree, only),
            _ => None,
        },
        Kind::Repeat(inner, repeat) => (!varies(inner)).then_some(!repeat.lazy),
        Kind::Union(_)
        | Kind::Symbols(_)
        | Kind::EmptyWord
        | Kind::EmptyLanguage
        | Kind::Assertion(_)
        | Kind::Look(..) => None,
    }
}

impl BitParallel {
    /// `nfa` was made from `tree`. None for assertions, more than 64 positions, or priorities that matter.
    pub fn new(
        nfa: &Nfa,
        tree: &Tree,
        preference: Preference,
        lines: Lines,
        columns: &Columns,
    ) -> Option<Self> {
        let positions =
            Vec::from_iter(nfa.edges().iter().filter_map(|it| Some((it, it.label.symbols()?))));
        if positions.len() > 64 || !nfa.assertions().is_empty() {
            return None;
        }
        let wants_longest = !preference.is_first() || wants_longest(tree, tree.root())?;
        let those = |holds: &dyn Fn(usize) -> bool| {
            (0..positions.len()).map(|it| u64::from(holds(it)) << it).sum::<u64>()
        };
        let after = |state: StateId| {
            let mut closure = StateSet::new(nfa.state_count());
            closure.insert(state);
            closure.close(nfa, Context::between(Side::Other, Side::Other));
            let members = closure.members();
            (
                those(&|it| members.contains(&positions[it].0.from)),
                members.iter().any(|&it| nfa.is_accepting(it)),
            )
        };
        let (first, accepts_empty) = after(nfa.start());
        let next = Vec::from_iter(positions.iter().map(|it| after(it.0.to)));
        let follow: [u64; 64] =
            std::array::from_fn(|at| next.get(at).map_or(0, |it| it.0 & !(3 << at)));
        let reads = |symbol: Option<char>| {
            let symbol = symbol.filter(|&it| lines != Lines::Separate || !lines.is_break(it));
            those(&|at| symbol.is_some_and(|it| positions[at].1.contains(it)))
        };
        Some(Self {
            first,
            last: those(&|at| next[at].1),
            accepts_empty,
            shifted: those(&|at| at > 0 && next[at - 1].0 >> at & 1 == 1),
            looping: those(&|at| next[at].0 >> at & 1 == 1),
            jumping: those(&|at| follow[at] != 0),
            follow,
            readers: columns.kinds.iter().map(|it| reads(it.0)).collect(),
            wants_longest,
        })
    }

    /// Where the match from `start` ends, and how far it has read.
    pub fn run(&self, columns: &Columns, text: &str, start: usize) -> (Option<usize>, usize) {
        let (mut next, mut at) = (self.first, start);
        let mut end = if self.accepts_empty { start } else { usize::MAX };
        while next != 0 && (self.wants_longest || end == usize::MAX) {
            let (column, width) = columns.after(text, at);
            let read = next & self.readers[column];
            at += width;
            end = if read & self.last != 0 { at } else { end };
            next = read << 1 & self.shifted | read & self.looping;
            let mut jumping = read & self.jumping;
            while jumping != 0 {
                next |= self.follow[jumping.trailing_zeros() as usize];
                jumping &= jumping - 1;
            }
        }
        ((end != usize::MAX).then_some(end), at)
    }
}
