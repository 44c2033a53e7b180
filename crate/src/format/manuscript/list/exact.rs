//! The texts that our own writers write, in this release or an earlier one. Links and files hold
//! them, so here a name is a name and a symbol a symbol, whatever it looks like.

use crate::error::{NoticeKind, Notices};
use crate::format::export::tables::{csv_lines, markdown_lines};
use crate::format::manuscript::fields::{Delimiter, cells, marked, names};
use crate::format::manuscript::notation::{
    Read, is_ambiguous, parse_label, split, unquoted, was_always_quoted, write_label,
};
use crate::format::manuscript::table::aligned;
use crate::format::manuscript::{Draft, Form, ManuscriptEdge};
use rustc_hash::FxHashSet;

pub const ENGLISH_KEYS: [&str; 4] = ["states:", "start:", "accept:", "alphabet:"];
pub const GERMAN_KEYS: [&str; 4] = ["Zustände:", "Start:", "Endzustände:", "Alphabet:"];

/// None if the lines are not quite as we write them.
pub fn read(lines: &[&str], is_own_file: bool, notices: &mut Notices) -> Option<(Draft, Form)> {
    let mut reader = Reader { is_own_file, ..Reader::default() };
    let first = lines.first()?;
    let mut form = Form::List;
    if is_own_file || first.starts_with("states: ") {
        reader.list(lines, ENGLISH_KEYS)?;
    } else if first.starts_with("Zustände: ") {
        reader.list(lines, GERMAN_KEYS)?;
    } else if first.starts_with("M = (Q, Σ, δ, ") {
        reader.tuple(lines)?;
    } else {
        reader.table(&grid(lines)?)?;
        form = Form::Table;
    }
    if let Some(text) = reader.ambiguous.filter(|_| !is_own_file) {
        notices.add(NoticeKind::AsItStands, &text);
    }
    Some((reader.draft, form))
}

/// The first release took any sign between two names for a symbol, as in `→p = *q`, and its links
/// hold such texts. None unless the text begins with a marked start and has only plain names.
pub fn read_typed(lines: &[&str], notices: &mut Notices) -> Option<(Draft, Form)> {
    let begins_with_start =
        ["→", "->"].iter().any(|it| lines.first().is_some_and(|line| line.starts_with(it)));
    let mut reader = Reader { is_own_file: true, ..Reader::default() };
    reader.list(lines, ENGLISH_KEYS).filter(|()| begins_with_start)?;
    let Draft { manuscript, .. } = &reader.draft;
    let is_plain = |name: &str| name.chars().all(|it| it.is_alphanumeric() || "_'".contains(it));
    manuscript.states.iter().all(|it| is_plain(&it.name)).then_some(())?;
    let sign = lines
        .iter()
        .filter_map(|it| spaced(it).get(1).copied())
        .find(|it| it.chars().count() == 1 && !is_plain(it))?;
    notices.add(NoticeKind::AsItStands, sign);
    Some((reader.draft, Form::List))
}

type Writer = fn(&[Vec<String>]) -> Vec<String>;

/// The cells of a table, if writing them gives the same lines again.
fn grid(lines: &[&str]) -> Option<Vec<Vec<String>>> {
    let texts = |line, delimiter| cells(line, delimiter).into_iter().map(|it| it.text.into_owned());
    let or_empty = |cell: String, dash: &str| if cell == dash { String::new() } else { cell };
    let (grid, write): (Vec<Vec<String>>, Writer) = if lines[0].starts_with("δ,") {
        (lines.iter().map(|it| texts(it, Delimiter::Sign(',')).collect()).collect(), csv_lines)
    } else if lines[0].starts_with("| δ | ") {
        let row = |line| {
            let mut row = Vec::from_iter(texts(line, Delimiter::Bars).skip(1));
            row.pop();
            row.into_iter().map(|it| or_empty(it, "–")).collect()
        };
        (lines[..1].iter().chain(lines.get(2..)?).map(|it| row(it)).collect(), markdown_lines)
    } else if lines[0].starts_with("δ  ") {
        let row = |line| spaced(line).into_iter().map(|it| or_empty(it.into(), "-")).collect();
        (lines.iter().map(|it| row(it)).collect(), aligned)
    } else {
        return None;
    };
    let is_rectangle = grid.iter().all(|row| row.len() == grid[0].len());
    (is_rectangle && write(&grid) == lines).then_some(grid)
}

fn spaced(line: &str) -> Vec<&str> {
    split(line, false, char::is_whitespace).into_iter().filter(|it| !it.is_empty()).collect()
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    /// Our file says what it is, so it may have been edited by hand.
    is_own_file: bool,
    /// The first name or symbol that a lecture would have meant otherwise.
    ambiguous: Option<String>,
}

impl Reader {
    /// A name or a symbol, if we would have written it so.
    fn word(&mut self, text: &str) -> Option<String> {
        if let Some(content) = unquoted(text) {
            return Some(content);
        } else if is_ambiguous(text) {
            self.ambiguous.get_or_insert_with(|| text.into());
        }
        (!text.is_empty() && !was_always_quoted(text)).then(|| text.into())
    }

    fn declare(&mut self, text: &str) -> Option<usize> {
        let name = self.word(text)?;
        let is_new = !self.draft.index_of.contains_key(&name);
        (is_new || self.is_own_file).then(|| self.draft.state(&name))
    }

    fn declare_marked(&mut self, text: &str) -> Option<usize> {
        let marks = marked(text);
        let state = self.declare(text.trim_start_matches("->").trim_start_matches(['→', '*']))?;
        self.draft.mark(state, marks.is_start, marks.is_accepting);
        Some(state)
    }

    fn state(&mut self, text: &str) -> Option<usize> {
        if self.is_own_file {
            return self.declare_marked(text);
        }
        let name = self.word(text)?;
        self.draft.index_of.get(&name).copied()
    }

    /// `p`, `{p, q}` or `∅`
    fn states(&mut self, text: &str) -> Option<Vec<usize>> {
        names(text).filter(|it| *it != "∅").map(|it| self.state(it)).collect()
    }

    fn label(&mut self, text: &str) -> Option<Vec<Read>> {
        for atom in split(text, false, |it| it == ',' || it == '·') {
            if !(self.is_own_file || matches!(atom, "ε" | "␣") || atom.starts_with('[')) {
                self.word(atom)?;
            }
        }
        parse_label(text).ok()
    }

    fn connect(&mut self, from: usize, reads: &[Read], targets: &str) -> Option<()> {
        for to in self.states(targets)? {
            self.draft.manuscript.edges.push(ManuscriptEdge {
                from,
                to,
                label: write_label(reads),
            });
        }
        Some(())
    }

    fn mark(&mut self, states: &str, is_start: bool) -> Option<()> {
        self.states(states)?.into_iter().for_each(|it| self.draft.mark(it, is_start, !is_start));
        Some(())
    }

    fn list(
        &mut self,
        lines: &[&str],
        [declare, start, accept, alphabet]: [&str; 4],
    ) -> Option<()> {
        for line in lines {
            match spaced(line)[..] {
                [key, ref states @ ..] if key == declare => {
                    states.iter().try_for_each(|it| self.declare(it).map(drop))?;
                }
                [key, ref states @ ..] if key == start || key == accept => {
                    states.iter().try_for_each(|it| self.mark(it, key == start))?;
                }
                [key, ref symbols @ ..] if key == alphabet => {
                    self.draft.manuscript.alphabet =
                        Some(write_label(&self.label(&symbols.join(","))?));
                }
                [from, label, to] => {
                    let (from, reads) = (self.state(from)?, self.label(label)?);
                    self.connect(from, &reads, to)?;
                }
                _ => return None,
            }
        }
        Some(())
    }

    fn tuple(&mut self, lines: &[&str]) -> Option<()> {
        let [tuple, states, alphabet, accepting, calls @ ..] = lines else { return None };
        names(states.strip_prefix("Q = ")?).try_for_each(|it| self.declare(it).map(drop))?;
        self.mark(tuple.strip_prefix("M = (Q, Σ, δ, ")?.strip_suffix(", F)")?, true)?;
        self.mark(accepting.strip_prefix("F = ")?, false)?;
        let alphabet = alphabet.strip_prefix("Σ = ")?;
        let inside = alphabet.strip_prefix('{').and_then(|it| it.strip_suffix('}'));
        let mut symbols = Vec::new();
        if alphabet != "∅" {
            symbols.extend(split(inside?, false, |it| it == ',').into_iter().map(str::trim));
            self.draft.manuscript.alphabet = Some(write_label(&self.label(&symbols.join(","))?));
        }
        let symbols = FxHashSet::from_iter(symbols.into_iter().chain(["ε"]));
        for call in calls {
            let [left, targets] = split(call, false, |it| it == '=')[..] else { return None };
            let [from, label] = spaced(left.strip_prefix("δ(")?.strip_suffix(") ")?)[..] else {
                return None;
            };
            let (from, reads) = (self.state(from.strip_suffix(',')?)?, self.label(label)?);
            (symbols.contains(label) && !targets.trim().is_empty()).then_some(())?;
            self.connect(from, &reads, targets)?;
        }
        Some(())
    }

    fn table(&mut self, grid: &[Vec<String>]) -> Option<()> {
        let (heading, rows) = grid.split_first()?;
        let labels: Vec<_> = heading[1..].iter().map(|it| self.label(it)).collect::<Option<_>>()?;
        rows.iter().try_for_each(|row| self.declare_marked(&row[0]).map(drop))?;
        for (from, row) in rows.iter().enumerate() {
            for (reads, targets) in labels.iter().zip(&row[1..]) {
                self.connect(from, reads, targets)?;
            }
        }
        if (1..heading.len()).any(|column| rows.iter().all(|row| row[column].is_empty())) {
            self.draft.declare_alphabet(labels.concat());
        }
        Some(())
    }
}

impl Draft {
    pub(super) fn declare_alphabet(&mut self, mut reads: Vec<Read>) {
        reads.retain(|read| !read.is_empty());
        self.manuscript.alphabet = (!reads.is_empty()).then(|| write_label(&reads));
    }
}
