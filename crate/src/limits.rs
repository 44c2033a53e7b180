//! Every limit, in one place. `docs/limits.md` lists the same.

use crate::error::{Error, Problem, Result};

pub const PATTERN_CHARACTERS: usize = 100_000;
/// Bounds the depth of the syntax tree, and with it every recursion in the crate.
pub const NESTING: usize = 250;
/// Different ones in one pattern. Each has a bit of a `u64`.
pub const LOOK_AROUNDS: usize = 64;
pub const LOOK_PRODUCT_STATES: usize = 100_000;
/// For each of the two things that finding the groups of one match remembers.
pub const BACKTRACKING_MB: usize = 128;
pub const REPEAT_COUNT: u32 = 1_000;
/// The start state and the trap state come on top, since minimizing may remove both.
pub const STATES: usize = 1 << 20;
pub const TEXT_BYTES: usize = 256 * MEGABYTE;
pub const GENERATED_REGEX: usize = 1_000_000;
/// Kleene's method fills n³ cells.
pub const KLEENE_STATES: usize = 100;
pub const ELIMINATION_STATES: usize = 2_000;
/// Of a table in a file or in generated code.
pub const CELLS: usize = 1_000_000;
/// Of a word in the pumping game.
pub const GAME_WORD: usize = 1_000;
pub const GRAMMAR_CHARACTERS: usize = 100_000;
/// The alternatives that ellipses, or the edges of an automaton, stand for in one grammar.
pub const SPELLED_OUT: usize = 5_000;
/// The symbols and brackets that the counts and exceptions of one grammar may add to it.
pub const GRAMMAR_EXPANSION: usize = 100_000;
/// Of each automaton on the way to an exception such as `letter - "b"`.
pub const EXCEPTION_STATES: usize = 2_000;
/// Of the text that a picture's styles and macros stand for, each time counted anew.
pub const TIKZ_EXPANDED_MB: usize = 4;
/// Of styles or macros that use each other.
pub const TIKZ_NESTING: usize = 20;
pub const EARLEY_ITEMS: usize = 4_000_000;
pub const EARLEY_STEPS: usize = 40_000_000;
pub const TREE_NODES: usize = 200_000;
/// Of a search in a grammar of type 0 or 1, in symbols written.
pub const REWRITING_WORK: usize = 30_000_000;
/// States times symbols, over all rounds of Moore's method.
pub const MOORE_CELLS: usize = 50_000_000;
pub const RAILROAD_PARTS: usize = 3_000;
pub const KEYWORDS: usize = 200_000;
pub const MATCHES: usize = 50_000_000;
/// Naive search gives up after this many, or after two for each byte if that is more.
pub const NAIVE_COMPARISONS: usize = 50_000_000;

const MEGABYTE: usize = 1 << 20;
const BYTES_PER_STATE: usize = 384;
const LEAST_BYTES: usize = 32 * MEGABYTE;

/// What one construction may spend.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    states: usize,
    bytes: usize,
}

impl Budget {
    pub const FULL: Self = Self { states: STATES, bytes: STATES * BYTES_PER_STATE };

    /// A smaller budget, for an answer that must come quickly. Memory shrinks with it.
    pub fn of_states(states: usize) -> Self {
        let states = states.min(STATES);
        Self { states, bytes: (states * BYTES_PER_STATE).max(LEAST_BYTES) }
    }

    pub fn check_states(self, states: usize) -> Result<()> {
        if states > self.states {
            return Err(Error::limit(Problem::TooManyStates, self.states));
        }
        Ok(())
    }

    pub fn check_bytes(self, bytes: usize) -> Result<()> {
        if bytes > self.bytes {
            return Err(Error::limit(Problem::TooMuchMemory, self.bytes / MEGABYTE));
        }
        Ok(())
    }
}

pub fn check_text(bytes: usize) -> Result<()> {
    if bytes > TEXT_BYTES {
        return Err(Error::limit(Problem::TextTooLong, TEXT_BYTES / MEGABYTE));
    }
    Ok(())
}

pub fn check_cells(cells: usize) -> Result<()> {
    if cells > CELLS {
        return Err(Error::limit(Problem::TooManyCells, CELLS));
    }
    Ok(())
}
