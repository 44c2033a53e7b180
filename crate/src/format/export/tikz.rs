//! A drawing for TikZ's automata library, as its author placed it. It is read back exactly.

use super::latex;
use crate::error::Result;
use crate::format::manuscript::Manuscript;
use crate::format::manuscript::drawn_label::{MOVES, moves_a_head};
use crate::format::manuscript::notation::{Atom, Read, parse_label};
use crate::format::manuscript::tikz::{ALPHABET, PIXELS_PER_CM, THEN, exact_reads};
use crate::paste::signs::is_empty_word;
use rustc_hash::FxHashSet;

/// A straight edge keeps this many pixels from the middle of every other state.
const CLEARANCE: f64 = 30.0;
/// In centimetres. A wider figure is shrunk, with room beside its outer states for arrows and loops.
const TEXT_WIDTH: f64 = 11.5;
const MARGINS: f64 = 3.0;

pub fn to_tikz(manuscript: &Manuscript) -> Result<String> {
    let mut manuscript = manuscript.clone();
    manuscript.place_states();
    let places: Vec<_> =
        manuscript.states.iter().map(|state| state.position.unwrap_or_default()).collect();
    let pairs: FxHashSet<_> = manuscript.edges.iter().map(|edge| (edge.from, edge.to)).collect();

    let mut tex = opening(&manuscript, &places)?;
    for (index, &place) in places.iter().enumerate() {
        tex += &node(&manuscript, index, place);
    }
    for edge in &manuscript.edges {
        let (from, to) = (edge.from, edge.to);
        let is_blocked =
            || places.iter().take(500).any(|&other| lies_between(other, places[from], places[to]));
        let way = match () {
            () if from == to => free_side(&manuscript, &places, from),
            () if is_blocked() => "[bend left=40]",
            () if pairs.contains(&(to, from)) => "[bend left=18]",
            () => "",
        };
        tex += &format!("  \\path (s{from}) edge{way} node {{{}}} (s{to});\n", label(&edge.label)?);
    }
    Ok(tex + "\\end{tikzpicture}\n")
}

fn opening(manuscript: &Manuscript, places: &[(f64, f64)]) -> Result<String> {
    let across = || places.iter().map(|it| it.0);
    let spread = across().fold(0.0, f64::max) - across().fold(f64::INFINITY, f64::min);
    let scale = TEXT_WIDTH / (spread.max(0.0) / PIXELS_PER_CM + MARGINS);
    let shrunk = match scale < 1.0 {
        true => format!(", scale={scale:.3}, transform shape"),
        false => String::new(),
    };
    let mut tex =
        format!("\\begin{{tikzpicture}}[->, >=Stealth, auto, semithick, initial text={shrunk}]\n");
    if let Some(alphabet) = &manuscript.alphabet {
        tex += &format!("  {ALPHABET}{}\n", exact_label(&parse_label(alphabet)?));
    }
    Ok(tex)
}

fn coordinate((x, y): (f64, f64)) -> String {
    format!("({:.2}, {:.2})", x / PIXELS_PER_CM, (0.0 - y) / PIXELS_PER_CM)
}

fn node(manuscript: &Manuscript, index: usize, place: (f64, f64)) -> String {
    let state = &manuscript.states[index];
    let marks = [(state.is_start, ", initial"), (state.is_accepting, ", accepting")]
        .map(|(has, mark)| if has { mark } else { "" })
        .concat();
    let (place, name) = (coordinate(place), latex::state_name(&state.name));
    format!("  \\node[state{marks}] (s{index}) at {place} {{{name}}};\n")
}

/// Letters, digits and words stand bare, unless something in the label could be misread.
fn label(label: &str) -> Result<String> {
    let reads = parse_label(label)?;
    let is_word =
        |name: &str| name.bytes().all(|it| it.is_ascii_alphanumeric()) && !is_empty_word(name);
    let is_plain =
        |read: &Read| matches!(&read[..], [Atom::Symbol(name)] if is_word(name)) || read.is_empty();
    if reads.iter().all(is_plain) && !moves_a_head(label) {
        latex::label(label)
    } else {
        Ok(exact_label(&reads))
    }
}

/// A symbol is put in quotes if it would not be read back without them.
fn exact_label(reads: &[Read]) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Symbol(name) if name == " " => r"\textvisiblespace{}".into(),
        Atom::Symbol(name) => {
            let bare = latex::text(name);
            let is_clear = exact_reads(&bare) == Some(vec![vec![atom.clone()]])
                && !MOVES.contains(&name.as_str());
            if is_clear { bare } else { format!("`{bare}'") }
        }
        Atom::Class(_, text) => latex::text(text),
    };
    let read = |read: &Read| match &read[..] {
        [] => r"$\varepsilon$".into(),
        atoms => Vec::from_iter(atoms.iter().map(atom)).join(THEN),
    };
    Vec::from_iter(reads.iter().map(read)).join(", ")
}

/// The loop that points away from the state's other edges, and from the start's arrow on the left.
fn free_side(manuscript: &Manuscript, places: &[(f64, f64)], state: usize) -> &'static str {
    let (x, y) = places[state];
    let neighbours = manuscript
        .edges
        .iter()
        .take(2_000)
        .filter(|edge| (edge.from == state) != (edge.to == state));
    let ways: Vec<_> = neighbours
        .map(|edge| places[edge.from + edge.to - state])
        .map(|to| (to.0 - x, to.1 - y))
        .collect();
    let is_free = |dx: f64, dy: f64| {
        ways.iter().all(|way| way.0 * dx + way.1 * dy < 0.8 * way.0.hypot(way.1))
    };
    let sides =
        [("[loop above]", 0.0, -1.0), ("[loop below]", 0.0, 1.0), ("[loop right]", 1.0, 0.0)];
    sides.into_iter().find(|&(_, dx, dy)| is_free(dx, dy)).unwrap_or(sides[0]).0
}

fn lies_between((x, y): (f64, f64), from: (f64, f64), to: (f64, f64)) -> bool {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let share = ((x - from.0) * dx + (y - from.1) * dy) / (dx * dx + dy * dy);
    (0.05..0.95).contains(&share)
        && (from.0 + share * dx - x).hypot(from.1 + share * dy - y) < CLEARANCE
}
