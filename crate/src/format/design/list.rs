//! The text form: settings, and either a table or one transition to a line. With a first line that
//! names its version, and with positions, it is also our own file.

use super::fields::{Source, cells, marked, names, words};
use super::notation::{parse_label, split, write_label, written};
use super::{Design, DesignEdge, Draft, Form, Notices, table};
use crate::error::{Problem, Result};

const HEADER: &str = "kleenoscope automaton";
const VERSION: u32 = 1;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    States,
    Start,
    Accept,
    Alphabet,
    Position,
}

fn setting(line: &str) -> Option<(Setting, &str)> {
    let (key, value) = line.split_once([':', '='])?;
    let value = value.trim();
    let is_set = value.starts_with(['{', '∅']);
    let setting = match key.trim().to_lowercase().as_str() {
        // As in a 5-tuple.
        "q" if is_set => Setting::States,
        "f" if is_set => Setting::Accept,
        "m" | "a" if value.starts_with("(Q,") => {
            return Some((Setting::Start, *split(value, true, |it| it == ',').get(3)?));
        }
        "states" | "zustände" => Setting::States,
        "start" | "initial" | "startzustand" => Setting::Start,
        "accept" | "accepting" | "final" | "endzustand" | "endzustände" => Setting::Accept,
        "alphabet" | "σ" => Setting::Alphabet,
        "position" => Setting::Position,
        _ => return None,
    };
    Some((setting, value))
}

pub fn read(text: &str, notices: &mut Notices) -> Result<(Design, Form)> {
    let source = Source(text);
    let mut draft = Draft::default();
    let (mut settings, mut lines, mut is_own_file) = (Vec::new(), Vec::new(), false);
    for line in text
        .split(['\n', '\r'])
        .map(|line| line.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A'))
    {
        let content = line.trim();
        if let Some(version) = content.strip_prefix(HEADER) {
            is_own_file = true;
            if version.trim().parse() != Ok(VERSION) {
                return Err(source.error(Problem::NewerFile, content));
            }
        } else if content.starts_with('#') {
            draft.design.comments.push(content.replace(|it: char| it.is_control(), " "));
        } else if let Some(setting) = setting(content) {
            let names_states = !matches!(setting.0, Setting::Alphabet | Setting::Position);
            if names_states && names(setting.1).any(|it| marked(it).name.is_empty()) {
                return Err(source.error(Problem::BadLine, content));
            }
            settings.push(setting);
        } else if !content.is_empty() && !is_fence(content) {
            lines.push(line);
        }
    }

    let declared = |kinds: &'static [Setting]| {
        settings
            .iter()
            .filter(|it| kinds.contains(&it.0))
            .flat_map(|it| names(it.1))
            .filter(|it| *it != "∅")
            .map(|it| marked(it).name)
    };
    for name in declared(&[Setting::States]) {
        draft.state(&name);
    }
    let known = Vec::from_iter(declared(&[Setting::States, Setting::Start, Setting::Accept]));
    let is_call = |line: &&str| line.trim_start().starts_with("δ(") && line.contains('=');
    let is_list = is_own_file || lines.first().is_some_and(is_call);
    let grid = if is_list { None } else { table::find(&lines, &known) };
    let has_three_cells = |line: &str| matches!(split(line, true, |it| it == ',')[..], [a, b, c] if [a, b, c].iter().all(|it| words(it).len() == 1));
    let is_csv = lines
        .iter()
        .any(|line| !line.trim_start().starts_with(['*', '∗']) && has_three_cells(line));
    let form = if grid.is_some() { Form::Table } else { Form::List };
    match grid {
        Some(grid) => grid.read(source, &mut draft, notices)?,
        None => lines
            .iter()
            .filter(|line| !is_heading(line))
            .try_for_each(|line| transition(source, line.trim(), is_csv, &mut draft))?,
    }
    for (setting, value) in settings {
        apply(source, setting, value, &mut draft)?;
    }
    Ok((draft.finish(), form))
}

/// What Markdown puts around a block of code.
fn is_fence(line: &str) -> bool {
    line.strip_prefix("```").is_some_and(|language| language.chars().all(char::is_alphanumeric))
}

/// The first row of a spreadsheet with one transition to a row.
pub fn is_heading(line: &str) -> bool {
    let line = line.to_lowercase();
    let words: Vec<_> =
        line.split(|it: char| !it.is_alphabetic()).filter(|it| !it.is_empty()).collect();
    matches!(words[..], ["from" | "source" | "von", _, "to" | "target" | "nach"])
}

fn apply(source: Source, setting: Setting, value: &str, draft: &mut Draft) -> Result<()> {
    match setting {
        Setting::States => {}
        Setting::Start | Setting::Accept => {
            for name in names(value).filter(|name| *name != "∅") {
                let state = draft.state(&marked(name).name);
                let state = &mut draft.design.states[state];
                *if setting == Setting::Start {
                    &mut state.is_start
                } else {
                    &mut state.is_accepting
                } = true;
            }
        }
        Setting::Alphabet => {
            let label = Vec::from_iter(names(value).filter(|it| *it != "∅")).join(",");
            let reads = if label.is_empty() {
                Vec::new()
            } else {
                parse_label(&label).map_err(|_| source.error(Problem::BadLabel, value))?
            };
            draft.design.alphabet = (!reads.is_empty()).then(|| write_label(&reads));
        }
        Setting::Position => {
            let number = |text: &str| text.parse().ok().filter(|it: &f64| it.abs() < 1e6);
            let [name, x, y] = words(value)[..] else {
                return Err(source.error(Problem::BadLine, value));
            };
            let name = Some(marked(name).name).filter(|it| !it.is_empty());
            let state = draft.state(&name.ok_or_else(|| source.error(Problem::BadLine, value))?);
            draft.design.states[state].position = Some(
                number(x).zip(number(y)).ok_or_else(|| source.error(Problem::BadLine, value))?,
            );
        }
    }
    Ok(())
}

fn marked_state(text: &str, draft: &mut Draft) -> Option<usize> {
    let written = Some(marked(text)).filter(|it| !it.name.is_empty())?;
    let index = draft.state(&written.name);
    let state = &mut draft.design.states[index];
    state.is_start |= written.is_start;
    state.is_accepting |= written.is_accepting;
    Some(index)
}

fn transition(source: Source, line: &str, is_csv: bool, draft: &mut Draft) -> Result<()> {
    let bad_line = || source.error(Problem::BadLine, line);
    let Some((from, label, targets)) = three_parts(line, is_csv) else {
        // A state on its own, or several after one mark: `* p, q`.
        let [states] = words(line)[..] else { return Err(bad_line()) };
        let marks = marked(states);
        let listed =
            states.trim_start_matches(|it: char| "→->=⇒*∗".contains(it) || it.is_whitespace());
        if !(marks.is_start || marks.is_accepting) && names(listed).count() > 1 {
            return Err(bad_line());
        }
        for name in names(listed) {
            let index = marked_state(name, draft).ok_or_else(bad_line)?;
            draft.design.states[index].is_start |= marks.is_start;
            draft.design.states[index].is_accepting |= marks.is_accepting;
        }
        return Ok(());
    };
    let label =
        write_label(&parse_label(&label).map_err(|_| source.error(Problem::BadLabel, line))?);
    let from = marked_state(&from, draft).ok_or_else(bad_line)?;
    for target in names(&targets).filter(|name| *name != "∅") {
        let to = marked_state(target, draft).ok_or_else(bad_line)?;
        draft.design.edges.push(DesignEdge { from, to, label: label.clone() });
    }
    Ok(())
}

/// The source, the label and the targets of `p a q`, `p -a-> q`, `p, a -> q`, `δ(p, a) = q` or `p;a;q`.
/// `*p,q,r` is a transition only among others with commas, and else three accepting states.
fn three_parts(line: &str, is_csv: bool) -> Option<(String, String, String)> {
    let owned = |from: &str, label: &str, to: &str| {
        Some((from.trim().into(), label.trim().into(), to.trim().into()))
    };
    // A start mark may come first, so the arrow is the last one.
    let pieces = split(line, false, |it| matches!(it, '→' | '>' | '='));
    if let [.., before, to] = pieces[..]
        && !to.trim().is_empty()
    {
        let sign = &line[line.len() - to.len()..];
        let left = &line[..before.as_ptr() as usize - line.as_ptr() as usize + before.len()];
        let is_bare = line[left.len()..line.len() - sign.len()] == *">" && !left.ends_with('-');
        let left = left.trim_end_matches(['-', '–', '—']).trim_end();
        if !is_bare && !marked(left).name.is_empty() {
            let arguments = left.strip_suffix(')').and_then(|it| it.split_once('(')).map(|it| it.1);
            let call = arguments.unwrap_or(left).trim_start();
            // In `p–a→q` a dash ends the name, but in `δ(p–1, a)` it is part of it.
            let ends_name = |it| it == ',' || arguments.is_none() && matches!(it, '–' | '—');
            let first_word = words(call).first().map_or(0, |it| it.len());
            let from = split(call, true, ends_name)[0];
            let from = &call[..from.len().min(first_word)];
            // In `p-a->q` nothing else ends the name.
            let from = if from.len() == call.len() {
                call.rsplit_once('-').map_or(call, |it| it.0)
            } else {
                from
            };
            let label = call[from.len()..]
                .trim_start()
                .strip_prefix([','])
                .unwrap_or(&call[from.len()..])
                .trim_start();
            let label = Some(label.trim_start_matches(['-', '–', '—']))
                .filter(|it| !it.is_empty())
                .unwrap_or(label);
            if !label.is_empty() && words(label).len() == 1 && !marked(from).name.is_empty() {
                return owned(from, label, to);
            }
        }
    }
    if let [from, label, to] = words(line)[..] {
        return owned(from, label, to);
    }
    ['\t', ';', ','].into_iter().find_map(|delimiter| match &cells(line, delimiter)[..] {
        [from, label, to, rest @ ..]
            if rest.iter().all(|it| it.text.is_empty())
                && words(&from.text).len() == 1
                && (delimiter != ',' || is_csv || !line.starts_with(['*', '∗'])) =>
        {
            owned(&from.text, if label.text.is_empty() { "ε" } else { &label.text }, &to.text)
        }
        _ => None,
    })
}

impl Design {
    /// One transition to a line.
    pub fn to_list(&self) -> String {
        let name = |state: usize| written(&self.states[state].name);
        let those = |wanted: &dyn Fn(usize) -> bool| {
            Vec::from_iter((0..self.states.len()).filter(|&it| wanted(it)).map(name)).join(" ")
        };
        let settings = [
            ("states", those(&|_| true)),
            ("start", those(&|it| self.states[it].is_start)),
            ("accept", those(&|it| self.states[it].is_accepting)),
            ("alphabet", self.alphabet.clone().unwrap_or_default()),
        ];
        let settings = settings
            .into_iter()
            .filter(|(_, value)| !value.is_empty())
            .map(|(key, value)| format!("{key}: {value}"));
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
