//! Cuts a text into tokens: read while there is an edge, then fall back to the last accepting place.
//!
//! Falling back reads characters again, which is quadratic for rules such as `a*b` and `a` on a long
//! run of `a`. So, as Reps proposed, the scanner remembers the states that have led nowhere from
//! the present place, and stops as soon as it is in one of them again.

use super::token_dfa::Scanner;
use crate::automaton::StateId;
use crate::search::{Hits, Scan, Text};
use crate::span::{Offset, Span};
use crate::trace::Recorder;
use serde::Serialize;

/// The tag of a character that no rule takes.
pub const NO_RULE: u32 = u32::MAX;

#[derive(Clone, Debug, Default)]
pub struct Munch {
    start: Offset,
    here: Mark,
    /// The last accepting place, with its rule.
    accepted: Option<(usize, Mark)>,
    /// Where to go on if no rule accepts: after the token's first character.
    second: Option<Mark>,
    furthest: Offset,
}

#[derive(Clone, Debug, Default)]
struct Mark {
    offset: Offset,
    state: StateId,
    /// The states from which nothing further on is accepted.
    hopeless: Vec<StateId>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ScannerStep {
    /// Where the token starts.
    pub start: Offset,
    /// The character looked at; none at the end of the text.
    pub symbol: Option<char>,
    pub span: Span,
    pub from: usize,
    /// None if the token ends in this step.
    pub to: Option<usize>,
    /// Whether it ends because its edge is known to lead nowhere.
    pub is_hopeless: bool,
    /// The last accepting place after this step: its rule, its offset and its state.
    pub accepted: Option<(usize, Offset, usize)>,
}

impl Scanner {
    fn next(&self, state: StateId, symbol: char) -> Option<StateId> {
        self.dfa.next(state, self.dfa.classes().class_of(symbol)?)
    }

    fn advance(&self, munch: &mut Munch, symbol: char) -> Advance {
        let Mark { offset, state, hopeless } = &mut munch.here;
        hopeless.retain_mut(|state| self.next(*state, symbol).map(|next| *state = next).is_some());
        hopeless.sort_unstable();
        hopeless.dedup();
        let to = self.next(*state, symbol);
        let is_hopeless = to.is_some_and(|to| hopeless.contains(&to));
        let is_first = *offset == munch.start;
        *offset = offset.after(symbol);
        *state = to.unwrap_or(*state);
        if is_first {
            let hopeless = hopeless.iter().copied().chain(to).collect();
            munch.second = Some(Mark { offset: *offset, state: 0, hopeless });
        }
        match to {
            Some(to) if !is_hopeless => Advance::To(to),
            _ => Advance::Stuck { is_hopeless },
        }
    }

    fn finish_token(&self, munch: &mut Munch, hits: &mut Hits) {
        let resumed = match munch.accepted.take() {
            Some((rule, Mark { offset, state, mut hopeless })) => {
                if !self.rules[rule].is_skipped {
                    hits.push(munch.start.byte, offset.byte, rule as u32);
                }
                // Only if characters are read again is there anything worth remembering.
                if munch.furthest > offset {
                    hopeless.push(state);
                }
                Mark { offset, state: 0, hopeless }
            }
            None => {
                let second = munch.second.take().unwrap_or_default();
                hits.push(munch.start.byte, second.offset.byte, NO_RULE);
                second
            }
        };
        munch.furthest = munch.furthest.max(resumed.offset);
        (munch.start, munch.here) = (resumed.offset, resumed);
    }
}

enum Advance {
    To(StateId),
    Stuck { is_hopeless: bool },
}

impl Scan for Scanner {
    type Progress = Munch;
    type Step = ScannerStep;

    fn run(
        &self,
        text: &Text,
        munch: &mut Munch,
        steps: usize,
        hits: &mut Hits,
        recorder: &mut impl Recorder<ScannerStep>,
    ) {
        for _ in 0..steps {
            if munch.start.byte as usize == text.len() {
                return;
            }
            let (at, from) = (munch.here.offset, munch.here.state);
            let symbol = text.as_str()[at.byte as usize..].chars().next();
            let (to, is_hopeless) = match symbol.map(|symbol| self.advance(munch, symbol)) {
                Some(Advance::To(to)) => (Some(to), false),
                Some(Advance::Stuck { is_hopeless }) => (None, is_hopeless),
                None => (None, false),
            };
            if let Some(to) = to {
                munch.furthest = munch.furthest.max(munch.here.offset);
                if let Some(rule) = self.tokens[to] {
                    munch.accepted = Some((rule, munch.here.clone()));
                }
            }
            recorder.record(|| {
                let accepted =
                    munch.accepted.as_ref().map(|(rule, mark)| (*rule, mark.offset, mark.state));
                ScannerStep {
                    start: munch.start,
                    symbol,
                    span: at.to(munch.here.offset),
                    from,
                    to,
                    is_hopeless,
                    accepted,
                }
            });
            if to.is_none() {
                self.finish_token(munch, hits);
            }
        }
    }

    fn position(munch: &Munch) -> usize {
        munch.furthest.byte as usize
    }
}
