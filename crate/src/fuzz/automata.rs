//! Automata as text and as tables.

use super::*;
use crate::format::export::{ExportFormat, export};
use crate::format::manuscript::{self, Content, Manuscript, Notices};

pub const TARGETS: &[Target] = &[("table", automaton, include_str!("../../fuzz/seeds/table.txt"))];

/// Whatever we write of an automaton, we read again as the same language.
pub fn automaton(text: &str) {
    let read = or_refused(manuscript::read(text, false, &mut Notices::default()), text);
    let Some(Content::Automaton(manuscript, _)) = read else { return };
    let build =
        |manuscript: &Manuscript| Automaton::from_manuscript(manuscript, Notices::default());
    let dfa = build(&manuscript).ok().as_ref().and_then(small_dfa);
    or_refused(export(&manuscript, ExportFormat::Tikz), text);
    let Some(dfa) = dfa else { return };
    use ExportFormat::*;
    for format in [List, GermanList, Table, Own, Jflap, Tuple, Csv, Markdown] {
        let Ok(written) = export(&manuscript, format) else { continue };
        assert_equivalent(&dfa, Automaton::from_file(written.as_str()), &written);
    }
}
