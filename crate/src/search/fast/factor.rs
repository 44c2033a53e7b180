//! Cuts a pattern into a head and a tail such that the tail is quick to find, as `ing` is in
//! `[a-z]+ing`.
//!
//! Every match has its tail at a candidate. If a match starts before the next candidate, what lies
//! between the two is the start of a head. So going back over what a head can hold, and no further
//! than a head is long, passes every start.

use super::fingerprint::{Fingerprint, Frequencies};
use super::prefixes::Prefixes;
use crate::regex::{Kind, LookAround, NodeId, Regex, Repeat, Tree};

const MOST_CUTS: usize = 24;

#[derive(Clone)]
pub struct Head {
    /// One symbol beyond ASCII stands for all.
    has_byte: [bool; 256],
    /// In symbols.
    longest: usize,
}

impl Head {
    /// The earliest start, not before `least`, of a match whose tail is at `candidate` or later.
    #[inline(always)]
    pub fn earliest_start(&self, text: &str, least: usize, candidate: usize) -> usize {
        let (mut start, mut symbols) = (candidate, 0);
        while symbols < self.longest
            && start > least
            && self.has_byte[usize::from(text.as_bytes()[start - 1])]
        {
            start -= 1;
            symbols += usize::from(text.is_char_boundary(start));
        }
        start
    }

    /// Takes in the node's bytes, and returns its greatest length.
    fn add(&mut self, tree: &Tree, node: NodeId) -> usize {
        if let Kind::Look(..) = tree[node].kind {
            return 0;
        }
        let lengths =
            Vec::from_iter(tree[node].children().iter().map(|&child| self.add(tree, child)));
        match &tree[node].kind {
            Kind::Symbols(set) => {
                for &(low, high) in set.ranges() {
                    self.has_byte
                        [low.min(0x80) as usize..=if high < 0x80 { high as usize } else { 0xFF }]
                        .fill(true);
                }
                1
            }
            Kind::Concat(_) => lengths.into_iter().fold(0, usize::saturating_add),
            Kind::Repeat(_, repeat) => {
                lengths[0].saturating_mul(repeat.max.map_or(usize::MAX, |it| it as usize))
            }
            _ => lengths.into_iter().max().unwrap_or(0),
        }
    }
}

fn flatten(tree: &Tree, node: NodeId, parts: &mut Vec<NodeId>) {
    match &tree[node].kind {
        Kind::Concat(inner) => inner.iter().for_each(|&part| flatten(tree, part, parts)),
        _ => parts.push(node),
    }
}

/// Those that stand side by side at its top.
pub fn parts_of(tree: &Tree) -> Vec<NodeId> {
    let mut parts = Vec::new();
    flatten(tree, tree.root(), &mut parts);
    parts
}

/// None if a match can be empty, or no tail has a fingerprint.
pub fn best_cut(regex: &Regex, frequencies: &Frequencies) -> Option<(Head, Fingerprint)> {
    let (tree, parts) = (&regex.tree, parts_of(&regex.tree));
    if tree.widths(tree.root()).0 == 0 {
        return None;
    }
    let mut head = Head { has_byte: [false; 256], longest: 0 };
    let mut best: Option<(Head, Fingerprint)> = None;
    let mut consider = |head: &Head, tail: &[NodeId]| {
        // Each place of a head is tried as a start, and an attempt may read all the rest of it.
        let run = 1.0 / (1.0 - frequencies.of_those(|byte| head.has_byte[byte])).max(0.01);
        let reach = (head.longest as f32).min(run - 1.0);
        let effort = 1.0 + reach / 2.0 + reach * reach / 12.0;
        let fingerprint = Fingerprint::new(Prefixes::of_parts(tree, tail), frequencies, effort);
        if let Some(better) =
            fingerprint.filter(|it| best.as_ref().is_none_or(|best| it.cost < best.1.cost))
        {
            best = Some((head.clone(), better));
        }
    };
    for cut in 0..parts.len().min(MOST_CUTS) {
        consider(&head, &parts[cut..]);
        if let Kind::Look(body, look) = tree[parts[cut]].kind
            && let LookAround { is_behind: false, is_negated: false, .. } =
                regex.looks[usize::from(look)]
        {
            consider(&head, &[body]);
        }
        head.longest = head.add(tree, parts[cut]).saturating_add(head.longest);
        // x+ is x*x, so its last round can go to the tail.
        if let Kind::Repeat(last_round, Repeat { min: 1.., .. }) = tree[parts[cut]].kind {
            consider(&head, &[&[last_round], &parts[cut + 1..]].concat());
        }
    }
    best
}
