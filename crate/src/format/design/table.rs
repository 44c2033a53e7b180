//! Transition tables: typed, pasted from a spreadsheet, or saved as CSV or Markdown.
//!
//! Nothing says which delimiter a table has or where its heading is. So each is tried, and the
//! reading wins in which most cells name a state that has a row.

use super::fields::{Cell, DELIMITERS, Source, cells, marked, names, words};
use super::list::is_heading;
use super::notation::{Read, parse_label, write_label, written};
use super::{Design, DesignEdge, Draft, NoticeKind, Notices};
use crate::error::{Problem, Result};
use rustc_hash::{FxHashMap, FxHashSet};

const MOST_TITLES: usize = 3;
const NO_TARGET: [&str; 9] = ["", "Ø", "-", "–", "—", "∅", "ø", "{}", "/"];
const CORNERS: [&str; 10] =
    ["δ", "delta", "d", "state", "states", "zustand", "zustände", "q", "z", "q\\σ"];

pub struct Grid<'a> {
    title: Option<&'a str>,
    symbols: Vec<Cell<'a>>,
    rows: Vec<Row<'a>>,
    /// Whether an empty cell can be left out at the end of a row.
    is_delimited: bool,
}

struct Row<'a> {
    line: &'a str,
    /// The name with its marks.
    head: String,
    cells: Vec<Cell<'a>>,
}

/// None if the lines are no table. `known` has the states that settings name.
pub fn find<'a>(lines: &[&'a str], known: &[String]) -> Option<Grid<'a>> {
    let is_known = |name: &str| known.contains(&marked(name).name);
    let is_transition =
        |line: &str| matches!(words(line)[..], [from, _, to] if is_known(from) && is_known(to));
    if lines.first().is_some_and(|line| is_heading(line) || is_transition(line)) {
        return None;
    }
    // A rule between rows, or a row of empty cells, which a spreadsheet may quote.
    let is_rule = |line: &str| {
        line.replace("\"\"", "").chars().all(|it| "-–—=+|:,; \t─│┼".contains(it))
            && !line.contains("\"\"\"")
    };
    let is_markdown =
        lines.iter().any(|line| line.trim_start().starts_with("|--") && is_rule(line));
    let lines: Vec<&str> =
        lines.iter().copied().filter(|line| !is_rule(line) && !line.starts_with("sep=")).collect();
    let readings = DELIMITERS
        .into_iter()
        .filter(|&delimiter| delimiter == '|' || !is_markdown)
        .flat_map(|delimiter| (0..=MOST_TITLES).map(move |titles| (delimiter, titles)));
    let scored =
        readings.filter_map(|(delimiter, titles)| Grid::new(&lines, delimiter, titles, known));
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, grid)| grid)
}

impl<'a> Grid<'a> {
    /// With how well it fits.
    fn new(
        lines: &[&'a str],
        delimiter: char,
        titles: usize,
        known: &[String],
    ) -> Option<(f64, Self)> {
        let (&heading, body) = lines.get(titles..)?.split_first()?;
        let mut heading = cells(heading, delimiter);
        let body: Vec<_> = body.iter().map(|&line| (line, cells(line, delimiter))).collect();
        let width = body.first()?.1.len();
        let is_title = |line: &&str| {
            let cells = cells(line, delimiter);
            let filled = cells.iter().filter(|cell| !cell.text.is_empty()).count();
            !marked(line).is_start
                && (filled == 1
                    || delimiter == ' ' && cells.len() != width
                    || delimiter == ',' && cells.len() < width)
        };
        if width < 2 || !lines[..titles].iter().all(is_title) {
            return None;
        }

        // The columns before the names hold marks, or nothing.
        let holds_name = |column: usize| {
            body.iter().any(|row| {
                row.1.get(column).is_some_and(|cell| !marked(&cell.text).name.is_empty())
            })
        };
        let name_column = (0..width).find(|&column| holds_name(column))?;
        let corner_width = match delimiter {
            _ if heading.len() + 1 == width
                && name_column == 0
                && (delimiter == ' ' || !heading[0].text.is_empty() && heading.len() > 1) =>
            {
                0
            }
            ' ' if heading.len() != width => return None,
            _ => name_column + 1,
        };
        let mut symbols = heading.split_off(corner_width.min(heading.len()));
        while symbols.pop_if(|cell| cell.text.is_empty()).is_some() {}
        let corner = heading.iter().map(|cell| &*cell.text).collect::<String>();
        let rows = body.into_iter().map(|(line, mut head)| {
            let cells = head.split_off(head.len().min(name_column + 1));
            Row { line, head: head.iter().map(|cell| &*cell.text).collect(), cells }
        });
        let grid = Self {
            title: lines[..titles].first().copied(),
            symbols,
            rows: rows.collect(),
            is_delimited: delimiter != ' ',
        };

        let states = grid.row_names();
        let targets =
            grid.rows.iter().flat_map(|row| &row.cells).flat_map(|cell| targets_of(cell, &states));
        let (found, all) = targets.fold((0.5, 1.0), |(found, all), name| {
            (found + f64::from(u8::from(states.contains_key(&name))), all + 1.0)
        });
        let corner_state = marked(&corner);
        let is_state = |name: &String| states.contains_key(name) || known.contains(name);
        let is_plain_corner =
            corner.is_empty() || CORNERS.contains(&corner.to_lowercase().as_str());
        let first = marked(&grid.symbols.first()?.text);
        let is_transition = corner_state.is_start
            || corner_state.is_accepting
            || is_state(&corner_state.name) && (corner != "δ" || known.contains(&corner))
            || corner_width == 0
                && (first.is_start || first.is_accepting)
                && !first.name.is_empty();
        let fits = !is_transition
            && (found + 0.5 >= all
                || is_plain_corner && (corner_width > 0 || found > all / 2.0)
                || found > 0.7 * all);
        let has_labels = grid.symbols.iter().all(|cell| parse_label(&cell.text).is_ok());
        fits.then_some((found / all + f64::from(u8::from(has_labels)), grid))
    }

    /// Each with whether it is written in quotes.
    fn row_names(&self) -> FxHashMap<String, bool> {
        self.rows.iter().map(|row| (marked(&row.head).name, row.head.contains('"'))).collect()
    }

    pub fn read(&self, source: Source, draft: &mut Draft, notices: &mut Notices) -> Result<()> {
        let labels = self.symbols.iter().map(|cell| {
            parse_label(&cell.text).map_err(|_| source.error(Problem::BadLabel, cell.raw))
        });
        let labels: Vec<Vec<Read>> = labels.collect::<Result<_>>()?;
        if let Some(title) = self.title {
            notices.add(NoticeKind::Title, title.trim_matches([',', ';', '\t', ' ', '"']));
        }
        let states = self.row_names();
        let mut seen = FxHashSet::default();
        for row in &self.rows {
            let head = marked(&row.head);
            let has_extra = row.cells.iter().skip(labels.len()).any(|cell| !cell.text.is_empty());
            if head.name.is_empty()
                || has_extra
                || !self.is_delimited && row.cells.len() < labels.len()
            {
                return Err(crate::Error {
                    max: labels.len(),
                    ..source.error(Problem::BadRow, row.line.trim())
                });
            } else if !seen.insert(head.name.clone()) {
                return Err(source.error(Problem::RepeatedRow, row.line.trim()));
            }
            let state = draft.state(&head.name);
            (draft.design.states[state].is_start, draft.design.states[state].is_accepting) =
                (head.is_start, head.is_accepting);
        }
        let mut is_used = vec![false; labels.len()];
        for row in &self.rows {
            let from = draft.state(&marked(&row.head).name);
            for ((cell, label), is_used) in row.cells.iter().zip(&labels).zip(&mut is_used) {
                for name in targets_of(cell, &states) {
                    if !states.contains_key(&name) {
                        return Err(crate::Error {
                            excerpt: crate::error::shorten(&name, 40),
                            ..source.error(Problem::MissingState, cell.raw)
                        });
                    }
                    let to = draft.state(&name);
                    draft.design.edges.push(DesignEdge { from, to, label: write_label(label) });
                    *is_used = true;
                }
            }
        }
        if is_used.contains(&false) {
            let symbols: Vec<Read> =
                labels.concat().into_iter().filter(|read| !read.is_empty()).collect();
            draft.design.alphabet = (!symbols.is_empty()).then(|| write_label(&symbols));
        }
        Ok(())
    }
}

/// A row's own name comes first, so that a state may be called `∅`, `A,C` or `{p, q}`.
fn targets_of(cell: &Cell, states: &FxHashMap<String, bool>) -> Vec<String> {
    let whole = marked(&cell.text).name;
    let is_quoted_row = states.get(&whole).filter(|_| !whole.is_empty());
    if is_quoted_row != Some(&false) && NO_TARGET.contains(&cell.text.replace(' ', "").as_str()) {
        Vec::new()
    } else if is_quoted_row.is_some() {
        vec![whole]
    } else {
        names(&cell.text).map(|name| marked(name).name).collect()
    }
}

impl Design {
    /// The heading and then a row for each state. A cell without a target is empty.
    pub fn to_grid(&self) -> Result<Vec<Vec<String>>> {
        let mut columns: Vec<Read> =
            self.alphabet.as_deref().map_or(Ok(Vec::new()), parse_label)?;
        let mut entries = Vec::new();
        for edge in &self.edges {
            for read in parse_label(&edge.label)? {
                let column = columns.iter().position(|it| *it == read).unwrap_or(columns.len());
                columns.extend((column == columns.len()).then_some(read));
                entries.push((edge.from, column, edge.to));
            }
        }
        // A table needs a column, and an empty one for ε says nothing.
        columns.extend(columns.is_empty().then(Vec::new));
        crate::limits::check_cells(self.states.len().saturating_mul(columns.len()))?;
        let mut targets = vec![vec![Vec::new(); columns.len()]; self.states.len()];
        entries.into_iter().for_each(|(from, column, to)| {
            targets[from][column].push(written(&self.states[to].name))
        });

        let heading =
            ["δ".to_owned()].into_iter().chain(columns.chunks(1).map(write_label)).collect();
        let rows = self.states.iter().zip(targets).map(|(state, targets)| {
            let marks = [(state.is_start, "→"), (state.is_accepting, "*")]
                .map(|(has, mark)| if has { mark } else { "" })
                .concat();
            let cells = targets.into_iter().map(|names| {
                if names.len() > 1 { format!("{{{}}}", names.join(",")) } else { names.concat() }
            });
            [marks + &written(&state.name)].into_iter().chain(cells).collect()
        });
        Ok([heading].into_iter().chain(rows).collect())
    }

    /// In columns, for the editor.
    pub fn to_table(&self) -> Result<String> {
        let grid = self.to_grid()?;
        let widths: Vec<_> = (0..grid[0].len())
            .map(|column| {
                grid.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).clamp(1, 20)
            })
            .collect();
        let line = |row: &Vec<String>| {
            let cells = row.iter().zip(&widths).map(|(cell, &width)| {
                format!("{:width$}", if cell.is_empty() { "-" } else { cell })
            });
            Vec::from_iter(cells).join("  ").trim_end().to_owned()
        };
        Ok(self
            .comments
            .iter()
            .cloned()
            .chain(grid.iter().map(line))
            .map(|line| line + "\n")
            .collect())
    }
}
