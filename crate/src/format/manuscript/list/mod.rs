//! The text form: settings, and either a table or one transition to a line. With a first line that
//! names its version, and with positions, it is also our own file.
//!
//! What our own writers wrote is read [`exact`]ly. Anything else is read as a [`lecture`] would mean it.

mod exact;
mod lecture;
pub mod vocabulary;

use super::fields::{Source, marked, words};
use super::notation::written;
use super::{Draft, Form, Manuscript, Notices};
use crate::error::{Problem, Result};

const HEADER: &str = "kleenoscope automaton";
const VERSION: u32 = 1;

pub fn read(text: &str, notices: &mut Notices) -> Result<(Manuscript, Form)> {
    let source = Source(text);
    let (mut comments, mut positions, mut content) = (Vec::new(), Vec::new(), Vec::new());
    let mut is_own_file = false;
    for line in lines(text) {
        match kind_of(line) {
            Line::Header(version) if version.parse() == Ok(VERSION) => is_own_file = true,
            Line::Header(_) => return Err(source.error(Problem::NewerFile, line.trim())),
            Line::Comment => comments.push(line.trim().replace(char::is_control, " ")),
            Line::Position(value) => positions.push(value),
            Line::Blank => {}
            Line::Content => content.push(line),
        }
    }
    let (mut draft, form) = match exact::read(&content, is_own_file, notices) {
        Some(read) => read,
        None => lecture::read(text, is_own_file, notices)
            .or_else(|error| exact::read_typed(&content, notices).ok_or(error))?,
    };
    for value in positions {
        place(value, &mut draft).ok_or_else(|| source.error(Problem::BadLine, value))?;
    }
    draft.manuscript.comments = comments;
    Ok((draft.finish(), form))
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.split(['\n', '\r']);
    lines.map(|line| line.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A'))
}

#[derive(PartialEq)]
enum Line<'a> {
    Header(&'a str),
    Comment,
    Position(&'a str),
    Blank,
    Content,
}

fn kind_of(line: &str) -> Line<'_> {
    let line = line.trim();
    let setting = line.split_once([':', '=']);
    if let Some(version) = line.strip_prefix(HEADER) {
        Line::Header(version.trim())
    } else if line.starts_with('#') {
        Line::Comment
    } else if let Some((_, value)) =
        setting.filter(|it| it.0.trim().eq_ignore_ascii_case("position"))
    {
        Line::Position(value.trim())
    } else if line.is_empty() {
        Line::Blank
    } else {
        Line::Content
    }
}

/// `p 120 80`
fn place(value: &str, draft: &mut Draft) -> Option<()> {
    let number = |text: &str| text.parse().ok().filter(|it: &f64| it.abs() < 1e6);
    let [name, x, y] = words(value)[..] else { return None };
    let state = draft.state(&Some(marked(name).name).filter(|it| !it.is_empty())?);
    draft.manuscript.states[state].position = Some((number(x)?, number(y)?));
    Some(())
}

impl Draft {
    fn mark(&mut self, state: usize, is_start: bool, is_accepting: bool) {
        self.manuscript.states[state].is_start |= is_start;
        self.manuscript.states[state].is_accepting |= is_accepting;
    }
}

impl Manuscript {
    /// One transition to a line.
    pub fn to_list(&self) -> String {
        self.list_with(exact::ENGLISH_KEYS)
    }

    pub fn to_german_list(&self) -> String {
        self.list_with(exact::GERMAN_KEYS)
    }

    fn list_with(&self, [states, start, accept, alphabet]: [&str; 4]) -> String {
        let name = |state: usize| written(&self.states[state].name);
        let those = |wanted: &dyn Fn(usize) -> bool| {
            Vec::from_iter((0..self.states.len()).filter(|&it| wanted(it)).map(name)).join(" ")
        };
        let settings = [
            (states, those(&|_| true)),
            (start, those(&|it| self.states[it].is_start)),
            (accept, those(&|it| self.states[it].is_accepting)),
            (alphabet, self.alphabet.clone().unwrap_or_default()),
        ];
        let settings = settings
            .into_iter()
            .filter(|(_, value)| !value.is_empty())
            .map(|(key, value)| format!("{key} {value}"));
        let edges = self
            .edges
            .iter()
            .map(|edge| format!("{} {} {}", name(edge.from), edge.label, name(edge.to)));
        self.comments.iter().cloned().chain(settings).chain(edges).map(|line| line + "\n").collect()
    }

    pub fn to_own_file(&self) -> String {
        let placed =
            self.states.iter().filter_map(|state| Some((written(&state.name), state.position?)));
        let positions: String =
            placed.map(|(name, (x, y))| format!("position: {name} {x:.0} {y:.0}\n")).collect();
        format!("{HEADER} {VERSION}\n{}{positions}", self.to_list())
    }
}
