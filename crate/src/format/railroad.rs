//! Syntax diagrams as SVG, for the rules of a grammar and for a regex. The `railroad` crate lays
//! them out and escapes their text.

use super::{grouping, label};
use crate::error::{Error, Problem, Result};
use crate::grammar::{Alternative, Bracket, Choice, Grammar, Item};
use crate::layout::Size;
use crate::limits::RAILROAD_PARTS;
use crate::regex::{Kind, NodeId, Regex, Repeat};
use railroad::{
    Comment, Diagram, Empty, Node, NonTerminal, Optional, Sequence, SimpleEnd, SimpleStart, Stack,
    Terminal, VerticalGrid,
};

type Track = Box<dyn Node>;

/// What both ends of a line take, and what a branch, a loop or a fold adds around its tracks.
const ENDS: i64 = 70;
const AROUND: i64 = 48;
/// Folding into less gains nothing.
const NARROWEST: i64 = 150;
/// Between two tracks in a row.
const GAP: i64 = 10;
/// The text is 13 high, and a smaller scale is worth folding for.
const AMPLE_SCALE: f32 = 1.0;

/// For a file of its own. The page drops it and uses its own colours.
const STYLE: &str = "svg { background: white }
.railroad_canvas { fill: white; stroke: none }
path, rect { fill: none; stroke: #21252f; stroke-width: 1.5 }
.terminal rect { fill: #efeee9 }
text { font: 13px monospace; text-anchor: middle }
text.comment { font-size: 11.5px; font-weight: bold }";

fn line(track: Track) -> Track {
    Box::new(Sequence::new(vec![Box::new(SimpleStart), track, Box::new(SimpleEnd) as Track]))
}

fn to_svg(lines: Vec<Track>) -> String {
    let mut diagram = Diagram::new(VerticalGrid::new(lines));
    diagram.add_css(STYLE);
    diagram.to_string()
}

fn check(parts: usize) -> Result<()> {
    (parts <= RAILROAD_PARTS)
        .then_some(())
        .ok_or(Error::limit(Problem::DiagramTooLarge, RAILROAD_PARTS))
}

/// In as few rows as keep within the width, and those of like length.
fn sequence(tracks: Vec<Track>, width: i64) -> Track {
    // Asking a track for its width takes exponential time in how deeply rows are stacked in it.
    let widths = Vec::from_iter(tracks.iter().map(|it| it.compute_geometry().width + GAP));
    let rows_within = |most: i64| {
        let (mut lengths, mut taken) = (vec![0], 0);
        for &width in &widths {
            if taken > 0 && taken + width > most {
                lengths.push(0);
                taken = 0;
            }
            taken += width;
            *lengths.last_mut().expect("it starts with one") += 1;
        }
        lengths
    };
    if tracks.is_empty() {
        return Box::new(Empty);
    } else if width < NARROWEST || rows_within(width + GAP).len() == 1 {
        return Box::new(Sequence::new(tracks));
    }
    let fewest = rows_within(width - AROUND);
    let even = (10..20)
        .map(|it| rows_within((width - AROUND) * it / 20))
        .find(|it| it.len() == fewest.len());
    let mut tracks = tracks.into_iter();
    let row = |length| Sequence::new(tracks.by_ref().take(length).collect());
    Box::new(Stack::new(even.unwrap_or(fewest).into_iter().map(row).collect()))
}

/// The width that tracks may take in a room.
fn width_in(room: Size) -> i64 {
    (room.width / AMPLE_SCALE) as i64 - ENDS
}

fn branches(mut tracks: Vec<Track>) -> Track {
    if tracks.len() == 1 { tracks.remove(0) } else { Box::new(railroad::Choice::new(tracks)) }
}

fn repeated(track: Track, remark: Option<String>) -> Track {
    Box::new(railroad::Repeat::new(
        track,
        remark.map_or(Box::new(Empty) as Track, |it| Box::new(Comment::new(it))),
    ))
}

fn terminal(text: &str) -> Track {
    Box::new(Terminal::new(text.chars().map(label::in_word).collect()))
}

/// One diagram for each rule, under its name.
pub fn of_grammar(grammar: &Grammar, room: Size) -> Result<String> {
    check(grammar.productions.iter().map(|it| 1 + it.right.len()).sum())?;
    let lines = grammar.written.rules.iter().flat_map(|rule| {
        let left = Vec::from_iter(rule.left.iter().map(|&it| visible(&grammar.symbols[it].name)));
        [
            Box::new(Comment::new(left.join(" "))) as Track,
            line(choice(grammar, &rule.right, width_in(room))),
        ]
    });
    Ok(to_svg(lines.collect()))
}

/// XML has no place for control characters.
fn visible(name: &str) -> String {
    name.chars().map(|it| if it == ' ' { it.into() } else { label::in_word(it) }).collect()
}

fn choice(grammar: &Grammar, alternatives: &Choice, width: i64) -> Track {
    let width = width - if alternatives.len() > 1 { AROUND } else { 0 };
    let item = |item: &Item| -> Track {
        match item {
            &Item::Symbol(it) if grammar.is_variable(it) => {
                Box::new(NonTerminal::new(visible(&grammar.symbols[it].name)))
            }
            &Item::Symbol(it) => terminal(&grammar.symbols[it].name),
            Item::Bracket(Bracket::Group, inside, _) => choice(grammar, inside, width),
            Item::Bracket(Bracket::Option, inside, _) => {
                Box::new(Optional::new(choice(grammar, inside, width - AROUND)))
            }
            Item::Bracket(Bracket::Repetition, inside, _) => {
                Box::new(Optional::new(repeated(choice(grammar, inside, width - 2 * AROUND), None)))
            }
            Item::Bracket(Bracket::AtLeastOnce, inside, _) => {
                repeated(choice(grammar, inside, width - AROUND), None)
            }
        }
    };
    // An ellipsis is one branch, as it is one in the text.
    let code = |it: &Alternative| {
        let [Item::Symbol(symbol)] = it.items[..] else { return None };
        Some(u32::from(grammar.symbols[symbol].name.parse::<char>().ok()?))
    };
    let goes_on = |a: &Alternative, b: &Alternative| {
        a.span == b.span && code(a).is_some_and(|it| Some(it + 1) == code(b))
    };
    let tracks = alternatives.chunk_by(goes_on).map(|run| match run {
        [first, .., last] => {
            let [first, last] = [first, last].map(|it| {
                String::from_iter(it.symbols().map(|it| visible(&grammar.symbols[it].name)))
            });
            Box::new(Terminal::new(format!("{first} … {last}"))) as Track
        }
        _ => sequence(run[0].items.iter().map(item).collect(), width),
    });
    branches(tracks.collect())
}

/// Folded so that it is largest in the room. Where it cannot be read whole, it keeps to the room's width.
pub fn of_regex(regex: &Regex, room: Size) -> Result<String> {
    check(regex.tree.nodes.len())?;
    let tracks = [10, 11, 12, 13].map(|tenths| {
        let track = line(node(regex, regex.tree.root(), width_in(room) * tenths / 10));
        let shape = track.compute_geometry();
        let size = Size { width: shape.width as f32 + 20.0, height: shape.height as f32 + 20.0 };
        (size.scale_in(room).clamp(0.75, AMPLE_SCALE), track)
    });
    let best = tracks.into_iter().reduce(|best, next| if next.0 > best.0 { next } else { best });
    Ok(to_svg(Vec::from_iter(best.map(|it| it.1))))
}

/// A symbol stands in a round box, and whatever stands for something else in a square one.
fn node(regex: &Regex, id: NodeId, width: i64) -> Track {
    let literal = |&id: &NodeId| match &regex.tree[id].kind {
        Kind::Symbols(set) if set.len() == 1 => set.symbols().next(),
        _ => None,
    };
    let word = |ids: &[NodeId]| terminal(&regex.alphabet.spell(ids.iter().filter_map(literal)));
    match &regex.tree[id].kind {
        _ if literal(&id).is_some() => word(&[id]),
        Kind::EmptyWord => Box::new(Empty),
        Kind::EmptyLanguage | Kind::Symbols(_) | Kind::Assertion(_) => {
            Box::new(NonTerminal::new(grouping::sign(regex, id)))
        }
        &Kind::Look(_, number) => Box::new(NonTerminal::new(label::as_typed(
            &regex.alphabet.look_names[usize::from(number)],
        ))),
        Kind::Concat(parts) => {
            let runs = parts.chunk_by(|a, b| literal(a).and(literal(b)).is_some());
            let track = |run: &[NodeId]| {
                if run.len() > 1 { word(run) } else { node(regex, run[0], width - AROUND) }
            };
            // A word that is too long for a row is several.
            let longest = (width / 10).max(8) as usize;
            sequence(runs.flat_map(|run| run.chunks(longest)).map(track).collect(), width)
        }
        Kind::Union(parts) => {
            branches(parts.iter().map(|&it| node(regex, it, width - AROUND)).collect())
        }
        &Kind::Repeat(inner, Repeat { min, max, .. }) => {
            let least = min.max(1);
            let inner = node(
                regex,
                inner,
                width - AROUND * (i64::from(min == 0) + i64::from(max != Some(1))),
            );
            let once_or_more = match max {
                Some(0) => return Box::new(Empty),
                Some(1) => inner,
                None if min <= 1 => repeated(inner, None),
                None => repeated(inner, Some(format!("≥ {min}×"))),
                Some(max) if max == min => repeated(inner, Some(format!("{min}×"))),
                Some(max) => repeated(inner, Some(format!("{least}–{max}×"))),
            };
            if min == 0 { Box::new(Optional::new(once_or_more)) } else { once_or_more }
        }
    }
}
