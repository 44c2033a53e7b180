//! From a place in a text to the column of a DFA's table that its symbol has.

use crate::alphabet::{Classes, Side, SymbolSet};
use crate::automaton::{Graph, Nfa};
use crate::limits::Budget;
use crate::regex::Lines;

const MOST_COLUMNS: usize = 4096;
/// The symbols that UTF-8 writes in up to three bytes.
const PLANE: usize = 1 << 16;

#[derive(Debug)]
pub struct Columns {
    classes: Classes,
    pub ascii: [u16; 128],
    plane: Box<[u16; PLANE]>,
    /// For each column a symbol and its side. The last is for an end of the text.
    pub kinds: Vec<(Option<char>, Side)>,
}

impl Columns {
    /// They serve the NFA's look-arounds too. None if there would be too many.
    pub fn new(nfa: &Nfa, lines: Lines) -> Option<Self> {
        let (word, breaks) = (&nfa.alphabet().word, SymbolSet::of(lines.breaks().iter().copied()));
        let edges = nfa.looks().iter().map(|it| &it.body).chain([nfa]).flat_map(Nfa::edges);
        let sets = edges.filter_map(|edge| edge.label.symbols()).chain([word, &breaks]);
        let classes = Classes::new(&SymbolSet::unicode(), sets, Budget::of_states(0))
            .ok()
            .filter(|it| it.len() < MOST_COLUMNS)?;
        let mut plane: Box<[u16; PLANE]> = vec![0; PLANE].try_into().ok()?;
        for (class, set) in classes.all().enumerate() {
            for &(low, high) in set.ranges().iter().filter(|it| (it.0 as usize) < PLANE) {
                plane[low as usize..PLANE.min(high as usize + 1)].fill(class as u16);
            }
        }
        let kind = |set: &SymbolSet| {
            let symbol = set.symbols().next();
            (symbol, Side::of(symbol.filter(|&it| !lines.is_break(it)), word))
        };
        let kinds = classes.all().map(kind).chain([(None, Side::Border)]).collect();
        Some(Self { ascii: std::array::from_fn(|it| plane[it]), classes, plane, kinds })
    }

    /// Those with a symbol that is not ASCII.
    pub fn beyond_ascii(&self) -> impl Iterator<Item = usize> {
        self.classes
            .all()
            .enumerate()
            .filter(|(_, set)| set.ranges().iter().any(|it| it.1 >= 0x80))
            .map(|it| it.0)
    }

    #[inline(never)]
    fn of(&self, symbol: Option<char>) -> (usize, usize) {
        let Some(symbol) = symbol else { return (self.kinds.len() - 1, 0) };
        let column = self
            .plane
            .get(symbol as usize)
            .map_or_else(|| self.classes.class_of(symbol).unwrap_or(0), |&it| it.into());
        (column, symbol.len_utf8())
    }

    /// The column of the symbol after a place, and its width in bytes.
    #[inline(always)]
    pub fn after(&self, text: &str, at: usize) -> (usize, usize) {
        let low = |byte: u8| u16::from(byte & 0x3F);
        match text.as_bytes().get(at..) {
            Some(&[byte @ ..0x80, ..]) => (self.ascii[usize::from(byte)].into(), 1),
            Some(&[first @ ..0xE0, second, ..]) => {
                (self.plane[usize::from((low(first) & 0x1F) << 6 | low(second))].into(), 2)
            }
            Some(&[first @ ..0xF0, second, third, ..]) => (
                self.plane[usize::from(u16::from(first) << 12 | low(second) << 6 | low(third))]
                    .into(),
                3,
            ),
            _ => self.of(text[at..].chars().next()),
        }
    }

    #[inline(always)]
    pub fn before(&self, text: &str, at: usize) -> (usize, usize) {
        match text.as_bytes().get(at.wrapping_sub(1)) {
            Some(&byte @ ..0x80) => (self.ascii[usize::from(byte)].into(), 1),
            _ => self.of(text[..at].chars().next_back()),
        }
    }
}
