//! The lines and cells of the text form, each knowing where it stands.

use super::notation::{split, unquoted};
use crate::error::{Error, Problem};
use crate::span::Offset;
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a str);

impl Source<'_> {
    /// An error at `piece`, which is a slice of the source.
    pub fn error(self, problem: Problem, piece: &str) -> Error {
        let start =
            (piece.as_ptr() as usize).saturating_sub(self.0.as_ptr() as usize).min(self.0.len());
        let offset = |byte: usize| {
            self.0.get(..byte).unwrap_or(self.0).chars().fold(Offset::default(), Offset::after)
        };
        let line = self.0.get(..start).map_or(0, |before| before.matches('\n').count()) + 1;
        Error {
            line: Some(line),
            ..Error::at(problem, offset(start).to(offset(start + piece.len())), self.0)
        }
    }
}

pub struct Cell<'a> {
    /// A slice of the source.
    pub raw: &'a str,
    /// Without the quotes of CSV.
    pub text: Cow<'a, str>,
}

/// What may separate cells; a space stands for any white space.
pub const DELIMITERS: [char; 5] = ['\t', ';', '|', ',', ' '];

pub fn cells(line: &str, delimiter: char) -> Vec<Cell<'_>> {
    let plain = |raw| Cell { raw, text: Cow::Borrowed(raw) };
    match delimiter {
        ' ' => words(line).into_iter().map(plain).collect(),
        '|' => markdown_cells(line),
        _ => csv_cells(line, delimiter),
    }
}

/// Splits at white space, but not within quotes or brackets, nor after a comma or a lone mark.
pub fn words(line: &str) -> Vec<&str> {
    let mut words: Vec<&str> = Vec::new();
    for word in split(line, true, char::is_whitespace).into_iter().filter(|word| !word.is_empty()) {
        let count = words.len();
        match words.last_mut() {
            Some(last)
                if last.len() > 1 && last.ends_with(',')
                    || count == 1 && marked(last).name.is_empty() =>
            {
                let start = last.as_ptr() as usize - line.as_ptr() as usize;
                *last = &line[start..word.as_ptr() as usize - line.as_ptr() as usize + word.len()];
            }
            _ => words.push(word),
        }
    }
    words
}

fn csv_cells(line: &str, delimiter: char) -> Vec<Cell<'_>> {
    let mut cells = Vec::new();
    let mut rest = Some(line);
    while let Some(text) = rest {
        let start = text.trim_start_matches(|it: char| it != delimiter && it.is_whitespace());
        // A doubled quote leaves the quotes and enters them again at once.
        let (mut in_quotes, mut depth) = (false, 0);
        let end = start.find(|symbol| {
            in_quotes ^= symbol == '"' && start.starts_with('"');
            depth += i32::from(!in_quotes && symbol == '{' && start.contains('}'))
                - i32::from(!in_quotes && symbol == '}');
            symbol == delimiter && !in_quotes && depth <= 0
        });
        let raw = start[..end.unwrap_or(start.len())].trim();
        let quoted = raw.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
        cells.push(Cell {
            raw,
            text: quoted.map_or(raw.into(), |it| it.trim().replace("\"\"", "\"").into()),
        });
        rest = end.map(|end| &start[end + delimiter.len_utf8()..]);
    }
    cells
}

fn markdown_cells(line: &str) -> Vec<Cell<'_>> {
    let (mut cells, mut start, mut text) = (Vec::new(), 0, String::new());
    let mut symbols = line.char_indices().chain([(line.len(), '|')]).peekable();
    while let Some((at, symbol)) = symbols.next() {
        match symbol {
            '\\' => text.push(
                symbols
                    .next_if(|&(at, next)| at < line.len() && next.is_ascii_punctuation())
                    .map_or('\\', |it| it.1),
            ),
            '|' => {
                cells.push(Cell {
                    raw: line[start..at].trim(),
                    text: std::mem::take(&mut text).trim().to_owned().into(),
                });
                start = at + 1;
            }
            _ => text.push(symbol),
        }
    }
    cells
}

/// A state as it is written, with → for the start and * for accepting.
pub struct Marked {
    pub name: String,
    pub is_start: bool,
    pub is_accepting: bool,
}

pub fn marked(text: &str) -> Marked {
    let (mut rest, mut is_start, mut is_accepting) = (text.trim(), false, false);
    loop {
        if let Some(after) =
            ["→", "->", "=>", "⇒", ">"].iter().find_map(|arrow| rest.strip_prefix(arrow))
        {
            (rest, is_start) = (after.trim(), true);
        } else if let Some(after) =
            rest.strip_prefix(['*', '∗']).or_else(|| rest.strip_suffix(['*', '∗']))
        {
            (rest, is_accepting) = (after.trim(), true);
        } else {
            return Marked { name: unquoted(rest).unwrap_or(rest.into()), is_start, is_accepting };
        }
    }
}

/// The names in `p, q`, `p q` or `{p, q}`.
pub fn names(text: &str) -> impl Iterator<Item = &str> {
    let text = text.trim();
    let inside = text.strip_prefix('{').and_then(|it| it.strip_suffix('}')).unwrap_or(text);
    split(inside, true, |it| it == ',' || it == ';' || it.is_whitespace())
        .into_iter()
        .filter(|name| !name.is_empty())
}
