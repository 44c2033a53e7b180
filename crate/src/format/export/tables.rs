//! The transition table as CSV and Markdown, and the 5-tuple.

use crate::error::Result;
use crate::format::manuscript::notation::{parse_label, write_label, written};
use crate::format::manuscript::{Manuscript, Notices, Structure};

/// No cell becomes a formula, as a name or a symbol that starts like one is in quotes of its own.
/// The byte-order mark tells spreadsheets that this is UTF-8.
pub fn to_csv(manuscript: &Manuscript) -> Result<String> {
    let lines = csv_lines(&manuscript.to_grid()?).into_iter().map(|line| line + "\r\n");
    Ok(["\u{FEFF}".to_owned()].into_iter().chain(lines).collect())
}

pub fn csv_lines(grid: &[Vec<String>]) -> Vec<String> {
    let cell = |text: &String| match text.contains(['"', ',', ';', '{']) {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text.clone(),
    };
    grid.iter().map(|row| Vec::from_iter(row.iter().map(cell)).join(",")).collect()
}

pub fn to_markdown(manuscript: &Manuscript) -> Result<String> {
    Ok(markdown_lines(&manuscript.to_grid()?).into_iter().map(|line| line + "\n").collect())
}

pub fn markdown_lines(grid: &[Vec<String>]) -> Vec<String> {
    let escaped = |symbol: char| {
        if r"\`*_[]<>|~&$!#".contains(symbol) { format!("\\{symbol}") } else { symbol.into() }
    };
    let cell = |text: &String| {
        if text.is_empty() { "–".into() } else { text.chars().map(escaped).collect::<String>() }
    };
    let line =
        |row: &Vec<String>| format!("| {} |", Vec::from_iter(row.iter().map(cell)).join(" | "));
    let mut lines = Vec::from_iter(grid.iter().map(line));
    lines.insert(1, format!("|{}", "---|".repeat(grid[0].len())));
    lines
}

/// The names of the states that a column's label leads to from a state.
fn targets<'a>(manuscript: &'a Manuscript, from: usize, column: &str) -> Result<Vec<&'a str>> {
    let mut names = Vec::new();
    let first = manuscript.edges.partition_point(|edge| edge.from < from);
    for edge in manuscript.edges[first..].iter().take_while(|edge| edge.from == from) {
        if parse_label(&edge.label)?.chunks(1).any(|read| write_label(read) == column) {
            names.push(manuscript.states[edge.to].name.as_str());
        }
    }
    Ok(names)
}

fn by_source(manuscript: &Manuscript) -> Result<(Manuscript, Vec<String>)> {
    let mut sorted = manuscript.clone();
    sorted.edges.sort_by_key(|edge| edge.from);
    Ok((sorted, manuscript.to_grid()?.swap_remove(0).split_off(1)))
}

pub fn to_tuple(manuscript: &Manuscript) -> Result<String> {
    // Strings and several starts are not part of the definition, so this is the automaton as built.
    let built = manuscript.build(false, &mut Notices::default())?;
    let (manuscript, columns) = by_source(
        &Manuscript::of(&built.nfa, |state| built.names[state].clone()).with_disjoint_columns()?,
    )?;
    let is_dfa = matches!(built.structure, Structure::Dfa | Structure::PartialDfa);
    let set = |names: Vec<String>| {
        if names.is_empty() { "∅".into() } else { format!("{{{}}}", names.join(", ")) }
    };
    let those = |wanted: fn(&crate::format::manuscript::ManuscriptState) -> bool| {
        Vec::from_iter(manuscript.states.iter().filter(|it| wanted(it)).map(|it| written(&it.name)))
    };
    let mut text = format!(
        "M = (Q, Σ, δ, {}, F)\nQ = {}\nΣ = {}\nF = {}\n",
        those(|state| state.is_start).concat(),
        set(those(|_| true)),
        set(columns.iter().filter(|column| *column != "ε").cloned().collect()),
        set(those(|state| state.is_accepting)),
    );
    for (from, state) in manuscript.states.iter().enumerate() {
        for column in &columns {
            let names: Vec<_> =
                targets(&manuscript, from, column)?.into_iter().map(written).collect();
            if !names.is_empty() {
                text += &format!(
                    "δ({}, {column}) = {}\n",
                    written(&state.name),
                    if is_dfa { names.concat() } else { set(names) }
                );
            }
        }
    }
    Ok(text)
}
