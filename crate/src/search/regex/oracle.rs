//! Tells where in a text a look-around holds, in time linear in the text for all questions together.
//!
//! At first each question is answered by reading from its place, which mostly ends at once. If that
//! grows costly, one pass over the text answers them all: from left to right for a look-behind, and
//! from right to left for a look-ahead, as in Mamouras and Chattopadhyay's oracle NFAs.

use super::columns::Columns;
use super::lazy_dfa::{LazyDfa, Manner};
use crate::automaton::Look;
use crate::regex::{Lines, Preference};
use std::ops::ControlFlow;
use std::sync::Arc;

/// In steps for each byte of the text.
const PATIENCE: usize = 3;

pub struct Judge {
    pub look: Look,
    lines: Lines,
    near: LazyDfa,
    /// A bit for each byte: whether the body is found there.
    table: Option<Vec<u64>>,
}

/// Only for as long as the text stays the same. The looks are those of one NFA.
pub fn judges(looks: &[Look], columns: &Arc<Columns>, lines: Lines) -> Vec<Judge> {
    let judge = |look: &Look| Judge {
        look: look.clone(),
        lines,
        near: dfa(look, columns, lines, false),
        table: None,
    };
    looks.iter().map(judge).collect()
}

fn dfa(look: &Look, columns: &Arc<Columns>, lines: Lines, restarts: bool) -> LazyDfa {
    let is_backward = look.is_behind != restarts;
    let body = if is_backward { look.body.reversed() } else { look.body.clone() };
    LazyDfa::new(
        Arc::new(body),
        columns.clone(),
        Manner { preference: Preference::Longest, lines, is_backward, restarts },
    )
}

pub fn ask(judges: &mut [Judge], look: u8, text: &str, at: usize) -> bool {
    let (inner, [judge, ..]) = judges.split_at_mut(look.into()) else { return false };
    if judge.table.is_none() && judge.near.work > PATIENCE * text.len() {
        let (mut table, start) =
            (vec![0; text.len() / 64 + 1], if judge.look.is_behind { 0 } else { text.len() });
        dfa(&judge.look, &judge.near.columns, judge.lines, true).walk(text, start, inner, |at| {
            table[at / 64] |= 1 << (at % 64);
            ControlFlow::Continue(())
        });
        judge.table = Some(table);
    }
    let mut is_found = false;
    match &judge.table {
        Some(table) => is_found = table[at / 64] >> (at % 64) & 1 == 1,
        None => judge.near.walk(text, at, inner, |_| {
            is_found = true;
            ControlFlow::Break(())
        }),
    }
    is_found != judge.look.is_negated
}

/// All that hold at a place, as the bits of a context.
pub fn holding(judges: &mut [Judge], text: &str, at: usize) -> u64 {
    (0..judges.len() as u8).map(|look| u64::from(ask(judges, look, text, at)) << look).sum()
}
