//! The DFA of some keywords as one flat table: a look-up for each symbol, whatever the keywords are.

use crate::search::Hits;
use crate::search::keywords::{ROOT, Skeleton};
use rustc_hash::FxHashMap;

const MOST_CELLS: usize = 4 << 20;
/// For each byte of the text, in nanoseconds, roughly.
pub const FLAT_COST: f32 = 2.0;
/// That of the symbols which no keyword has.
const OTHER_COLUMN: usize = 0;

pub struct FlatDfa<'a> {
    skeleton: &'a Skeleton,
    column_of: FxHashMap<char, usize>,
    /// The columns of the symbols that UTF-8 writes in up to two bytes.
    short_symbols: Vec<u32>,
    width: usize,
    /// A cell is the start of its target's row, times two, plus one if that state has output.
    table: Vec<u32>,
}

impl<'a> FlatDfa<'a> {
    /// None if the table would be too large.
    pub fn new(skeleton: &'a Skeleton) -> Option<Self> {
        let mut column_of = FxHashMap::default();
        for node in &skeleton.nodes[ROOT + 1..] {
            let fresh = OTHER_COLUMN + 1 + column_of.len();
            column_of.entry(node.symbol).or_insert(fresh);
        }
        let width = column_of.len() + 1;
        let cells = width.checked_mul(skeleton.nodes.len()).filter(|&it| it <= MOST_CELLS)?;
        let mut table = vec![0; cells];
        for &state in &skeleton.breadth_first {
            let inherited = skeleton.nodes[state].failure * width;
            table.copy_within(inherited..inherited + width, state * width);
            for &child in &skeleton.children[state] {
                let has_output = skeleton.output(child).next().is_some();
                table[state * width + column_of[&skeleton.nodes[child].symbol]] =
                    (2 * child * width) as u32 + u32::from(has_output);
            }
        }
        let mut dfa = Self { skeleton, column_of, short_symbols: Vec::new(), width, table };
        dfa.short_symbols = ('\0'..'\u{800}').map(|symbol| dfa.column(symbol) as u32).collect();
        Some(dfa)
    }

    fn column(&self, symbol: char) -> usize {
        self.column_of.get(&self.skeleton.fold(symbol)).copied().unwrap_or(OTHER_COLUMN)
    }

    pub fn find(&self, text: &str) -> Hits {
        let (mut hits, mut row) = (Hits::default(), 0);
        for (at, symbol) in text.char_indices() {
            let known = self.short_symbols.get(symbol as usize);
            let cell =
                self.table[row + known.map_or_else(|| self.column(symbol), |&it| it as usize)];
            row = cell as usize / 2;
            if cell & 1 == 1 {
                self.skeleton.report(row / self.width, text, at + symbol.len_utf8(), &mut hits);
                if hits.check().is_err() {
                    break;
                }
            }
        }
        hits
    }
}
