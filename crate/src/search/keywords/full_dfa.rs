//! The skeleton automaton with its failure links folded in: one step for each character.

use super::{KeywordStep, Place, ROOT, Skeleton, Way};
use crate::alphabet::{Alphabet, Classes, SymbolSet, unicode};
use crate::automaton::Dfa;
use crate::error::Result;
use crate::limits::Budget;
use crate::search::{Hits, Scan, Text};
use crate::trace::Recorder;
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Clone)]
pub struct FullDfa {
    pub skeleton: Arc<Skeleton>,
    /// Its states are the skeleton's.
    pub dfa: Arc<Dfa>,
}

impl FullDfa {
    /// A state's row is that of its failure link, with its own goto edges written over it.
    pub fn new(skeleton: Arc<Skeleton>) -> Result<Self> {
        let symbols: BTreeSet<char> = skeleton.nodes[1..].iter().map(|node| node.symbol).collect();
        let with_cases =
            |set| if skeleton.ignore_case { unicode::with_all_cases(&set) } else { set };
        let sets: Vec<_> =
            symbols.into_iter().map(|symbol| with_cases(SymbolSet::of([symbol]))).collect();
        let alphabet = Alphabet::unicode();
        let classes = Arc::new(Classes::new(&alphabet.symbols, sets.iter(), Budget::FULL)?);
        Budget::FULL
            .check_bytes(skeleton.nodes.len().saturating_mul(classes.len() * size_of::<u32>()))?;

        let mut dfa = Dfa::new(Arc::new(alphabet), classes.clone());
        for state in 0..skeleton.nodes.len() {
            dfa.add_state(skeleton.output(state).next().is_some());
        }
        for &state in &skeleton.breadth_first {
            for class in 0..classes.len() {
                dfa.set(
                    state,
                    class,
                    dfa.next(skeleton.nodes[state].failure, class).unwrap_or(ROOT),
                );
            }
            for &child in &skeleton.children[state] {
                if let Some(class) = classes.class_of(skeleton.nodes[child].symbol) {
                    dfa.set(state, class, child);
                }
            }
        }
        Ok(Self { skeleton, dfa: Arc::new(dfa) })
    }
}

impl Scan for FullDfa {
    type Progress = Place;
    type Step = KeywordStep;

    fn run(
        &self,
        text: &Text,
        place: &mut Place,
        steps: usize,
        hits: &mut Hits,
        recorder: &mut impl Recorder<KeywordStep>,
    ) {
        let Self { skeleton, dfa } = self;
        for _ in 0..steps {
            let Some(symbol) = place.peek(text) else { return };
            let (from, at) = (place.state, place.offset);
            let to = dfa
                .classes()
                .class_of(symbol)
                .and_then(|class| dfa.next(from, class))
                .unwrap_or(ROOT);
            place.read(symbol, to);
            skeleton.report(to, text.as_str(), Self::position(place), hits);
            recorder.record(|| {
                let way = match to {
                    ROOT => Way::Root,
                    _ if skeleton.nodes[to].parent == from => Way::Goto,
                    _ => Way::Folded,
                };
                place.step(skeleton, text, way, from, at, symbol)
            });
        }
    }

    fn position(place: &Place) -> usize {
        place.offset.byte as usize
    }
}
