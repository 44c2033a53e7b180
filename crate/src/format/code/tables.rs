//! Table-driven programs in Rust, Python and JavaScript.

use super::Program;
use crate::automaton::Graph;

impl Program<'_> {
    /// One line for each state: its row in brackets, and its name.
    pub(super) fn rows(&self, [open, close]: [&str; 2], [before, after]: [&str; 2]) -> String {
        let row = |state| {
            format!(
                "    {open}{}{close}, {before} {}{after}\n",
                self.row(state),
                self.state_comment(state)
            )
        };
        (0..self.dfa.state_count()).map(row).collect()
    }

    pub(super) fn accepting(&self, [no, yes]: [&str; 2]) -> String {
        Vec::from_iter(
            (0..self.dfa.state_count())
                .map(|state| if self.dfa.is_accepting(state) { yes } else { no }),
        )
        .join(", ")
    }

    pub(super) fn columns(&self) -> String {
        let classes = self.dfa.classes();
        Vec::from_iter((0..classes.len()).map(|class| self.set_comment(classes.symbols(class))))
            .join(" | ")
    }

    /// The table that maps symbols to columns, a line for each entry.
    fn symbol_lines(&self, [open, close]: [&str; 2], comment_start: &str) -> String {
        let classes = self.dfa.classes();
        let words = self.words().into_iter().filter_map(|(name, symbol)| {
            Some(format!("    {open}{name}, {}{close},\n", classes.class_of(symbol)?))
        });
        if !self.dfa.alphabet().words.is_empty() {
            return words.collect();
        }
        let line = |(low, high, class)| {
            let range = self.set_comment(&crate::alphabet::SymbolSet::from_ranges([(low, high)]));
            format!("    {open}0x{low:X}, 0x{high:X}, {class}{close}, {comment_start} {range}\n")
        };
        self.ranges().into_iter().map(line).collect()
    }

    fn has_words(&self) -> bool {
        !self.dfa.alphabet().words.is_empty()
    }

    pub(super) fn rust(&self) -> String {
        let (entry, input, symbols, column) = match self.has_words() {
            true => (
                "(&str, usize)",
                "&[&str]",
                "word.iter().copied()",
                "COLUMNS.iter().find(|entry| entry.0 == symbol).map(|entry| entry.1)",
            ),
            false => (
                "(u32, u32, usize)",
                "&str",
                "word.chars().map(u32::from)",
                "COLUMNS.iter().find(|entry| (entry.0..=entry.1).contains(&symbol)).map(|entry| entry.2)",
            ),
        };
        format!(
            "// The column of NEXT for each symbol.
static COLUMNS: &[{entry}] = &[
{}];

// The next state, or -1 for none. Columns: {}
static NEXT: &[[i32; {}]] = &[
{}];

static ACCEPTING: &[bool] = &[{}];

pub fn accepts(word: {input}) -> bool {{
    let mut state = {};
    for symbol in {symbols} {{
        let column = {column};
        match column.map(|column| usize::try_from(NEXT[state][column])) {{
            Some(Ok(next)) => state = next,
            _ => return false,
        }}
    }}
    ACCEPTING[state]
}}
",
            self.symbol_lines(["(", ")"], "//"),
            self.columns(),
            self.dfa.classes().len(),
            self.rows(["[", "]"], ["//", ""]),
            self.accepting(["false", "true"]),
            self.dfa.start(),
        )
    }

    pub(super) fn python(&self) -> String {
        let search = if self.has_words() {
            "name, column in COLUMNS if name == symbol"
        } else {
            "low, high, column in COLUMNS if low <= ord(symbol) <= high"
        };
        format!(
            "# The column of NEXT for each symbol.
COLUMNS = [
{}]

# The next state, or -1 for none. Columns: {}
NEXT = [
{}]

ACCEPTING = [{}]


def accepts(word):
    state = {}
    for symbol in word:
        column = next((column for {search}), None)
        if column is None or NEXT[state][column] < 0:
            return False
        state = NEXT[state][column]
    return ACCEPTING[state]
",
            self.symbol_lines(["(", ")"], " #"),
            self.columns(),
            self.rows(["[", "]"], [" #", ""]),
            self.accepting(["False", "True"]),
            self.dfa.start(),
        )
    }

    pub(super) fn javascript(&self) -> String {
        let search = match self.has_words() {
            true => "const column = COLUMNS.find(([name]) => name === symbol)?.[1];",
            false => {
                "const code = symbol.codePointAt(0);\n        const column = COLUMNS.find(([low, high]) => low <= code && code <= high)?.[2];"
            }
        };
        format!(
            "// The column of NEXT for each symbol.
const COLUMNS = [
{}];

// The next state, or -1 for none. Columns: {}
const NEXT = [
{}];

const ACCEPTING = [{}];

export function accepts(word) {{
    let state = {};
    for (const symbol of word) {{
        {search}
        if (column === undefined || NEXT[state][column] < 0) return false;
        state = NEXT[state][column];
    }}
    return ACCEPTING[state];
}}
",
            self.symbol_lines(["[", "]"], "//"),
            self.columns(),
            self.rows(["[", "]"], ["//", ""]),
            self.accepting(["false", "true"]),
            self.dfa.start(),
        )
    }
}
