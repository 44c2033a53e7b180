//! A finished layout as DOT, which Graphviz only has to draw.
//!
//! State 3 has the id `s3`, its twin `t3`, its output `o3`, and its arrow to 5 `e3-5`. The box of step 7 is `b7`, and
//! `b7.1` where it goes on in another row.

use super::dot::{Dot, NAME_FONT, SYMBOL_FONT};
use crate::automaton::StateId;
use crate::error::shorten;
use crate::layout::metrics::{CAPTION_HEIGHT, RING_GAP, label_width, name_width};
use crate::layout::{
    self, Drawing, FONT_SIZE, Figure, FigureArrow, FigureState, Line, Point, Rect, Route, curves,
};
use std::fmt::Write;

const POINTS_PER_INCH: f32 = 72.0;
/// Graphviz centres the capitals of a label, and so sets commas and small letters too low.
const TEXT_DROP: Point = Point { x: 0.0, y: 1.5 };

/// A figure with its words.
#[derive(Clone, Debug, Default)]
pub struct Diagram {
    pub states: Vec<DiagramState>,
    /// Their ends are places in `states`, and so is `start`.
    pub arrows: Vec<DiagramArrow>,
    pub start: Option<usize>,
    /// The subexpression of each step that has a box.
    pub captions: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct DiagramState {
    pub id: StateId,
    pub name: String,
    pub is_accepting: bool,
    /// Whether it has an edge to a state that is not drawn.
    pub leads_away: bool,
    /// The keywords that end here.
    pub output: Option<String>,
}

#[derive(Clone, Debug)]
pub struct DiagramArrow {
    pub from: usize,
    pub to: usize,
    /// None for [`OTHER`].
    pub label: Option<String>,
    pub kind: ArrowKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrowKind {
    Plain,
    Epsilon,
    Assertion,
    ToTrap,
    /// A hidden one is shown only while it is in use.
    Failure {
        is_hidden: bool,
    },
    /// One of the full DFA that is not in the trie.
    Folded {
        is_hidden: bool,
    },
}

impl ArrowKind {
    /// The class for the page's styles, and Graphviz's style and colour.
    fn look(self) -> [&'static str; 3] {
        match self {
            Self::Plain => ["", "", ""],
            Self::Epsilon => ["epsilon", "", ""],
            Self::Assertion => ["assertion", "dotted", ""],
            Self::ToTrap => ["to-trap", "", ""],
            Self::Failure { is_hidden: false } => ["failure", "dashed", "crimson"],
            Self::Failure { is_hidden: true } => ["failure hidden", "dashed", "crimson"],
            Self::Folded { is_hidden: false } => ["folded", "", "gray50"],
            Self::Folded { is_hidden: true } => ["folded hidden", "", "gray50"],
        }
    }

    pub fn is_hidden(self) -> bool {
        match self {
            Self::Plain | Self::Epsilon | Self::Assertion | Self::ToTrap => false,
            Self::Failure { is_hidden } | Self::Folded { is_hidden } => is_hidden,
        }
    }
}

/// The label for all symbols that a state's other arrows leave. Whoever asks for a picture has a word
/// for it, which is no longer.
pub const OTHER: &str = "other";

impl Diagram {
    pub fn figure(&self) -> Figure {
        let state = |it: &DiagramState| FigureState {
            name_width: name_width(&it.name),
            is_accepting: it.is_accepting,
        };
        let arrow = |it: &DiagramArrow| FigureArrow {
            from: it.from,
            to: it.to,
            label_width: label_width(it.label.as_deref().unwrap_or(OTHER)),
        };
        Figure {
            states: self.states.iter().map(state).collect(),
            arrows: self.arrows.iter().map(arrow).collect(),
            start: self.start,
        }
    }
}

/// One drawing of a picture that may have several, with the name above it.
pub struct Sheet<'a> {
    pub diagram: &'a Diagram,
    pub drawing: Drawing,
    pub title: Option<(&'a str, Rect)>,
}

struct Writer<'a> {
    other: &'a str,
    dot: Dot,
    height: f32,
}

pub fn to_dot(sheets: &[Sheet], size: layout::Size, other: &str) -> String {
    let mut writer = Writer { other, dot: Dot::new(), height: size.height };
    let (bounds, font_size) =
        (format!("0,0,{:.1},{:.1}", size.width, size.height), FONT_SIZE.to_string());
    let dot = &mut writer.dot;
    dot.statement(
        "graph",
        &[
            ("layout", "nop2"),
            ("notranslate", "true"),
            ("bb", &bounds),
            ("pad", "0"),
            ("outputorder", "nodesfirst"),
        ],
    );
    dot.statement(
        "node",
        &[
            ("shape", "ellipse"),
            ("fixedsize", "shape"),
            ("fontname", NAME_FONT),
            ("fontsize", &font_size),
        ],
    );
    dot.statement(
        "edge",
        &[("arrowsize", "0.7"), ("fontname", SYMBOL_FONT), ("fontsize", &font_size)],
    );
    for (index, sheet) in sheets.iter().enumerate() {
        writer.parts(sheet);
        if let Some((title, place)) = sheet.title {
            writer.text(&format!("title{index}"), "title", title, place);
        }
        sheet.drawing.nodes.iter().for_each(|node| writer.state(sheet.diagram, node));
        sheet.drawing.routes.iter().for_each(|route| writer.route(sheet, route, index));
    }
    writer.dot.finish()
}

fn inches(length: f32) -> String {
    format!("{:.3}", length / POINTS_PER_INCH)
}

impl Writer<'_> {
    /// Graphviz measures upwards.
    fn place(&self, at: Point) -> String {
        // Writing floats would take a third of a small picture's time.
        let mut text = String::with_capacity(16);
        for (length, after) in [(at.x, ","), (self.height - at.y, "")] {
            let tenths = (length.abs() * 10.0).round() as u32;
            let _ = write!(
                text,
                "{}{}.{}{after}",
                if length < 0.0 { "-" } else { "" },
                tenths / 10,
                tenths % 10
            );
        }
        text
    }

    fn shape(&mut self, id: &str, bounds: Rect, more: &[(&str, &str)]) {
        let (place, size) = (self.place(bounds.centre()), bounds.size());
        let (width, height) = (inches(size.width), inches(size.height));
        let own = [("id", id), ("pos", &place), ("width", &width), ("height", &height)];
        self.dot.statement(&id.replace('.', "_"), &[&own, more].concat());
    }

    fn text(&mut self, id: &str, class: &str, text: &str, bounds: Rect) {
        let font = if class == "title" { NAME_FONT } else { SYMBOL_FONT };
        self.shape(
            id,
            bounds,
            &[
                ("class", class),
                ("shape", "none"),
                ("label", text),
                ("fontname", font),
                ("fontcolor", "#5c6370"),
            ],
        );
    }

    fn parts(&mut self, Sheet { diagram, drawing, .. }: &Sheet) {
        // The outer ones are built later, and lie below.
        for pieces in drawing.parts.chunk_by(|a, b| a.step == b.step).rev() {
            for (index, part) in pieces.iter().enumerate() {
                let id = if index == 0 {
                    format!("b{}", part.step)
                } else {
                    format!("b{}.{index}", part.step)
                };
                let (class, fill) =
                    if part.is_shown { ("part shown", "#f7f6f3") } else { ("part", "none") };
                self.shape(
                    &id,
                    part.bounds,
                    &[
                        ("class", class),
                        ("shape", "box"),
                        ("style", "rounded,filled"),
                        ("penwidth", "0"),
                        ("fillcolor", fill),
                        ("label", ""),
                    ],
                );
            }
        }
        for part in drawing.parts.iter().filter(|it| it.has_caption) {
            let Rect { left, top, right, .. } = part.bounds;
            let (whole, room) = (&diagram.captions[part.step], right - left - 14.0);
            let fitting = (1..=whole.chars().count())
                .rev()
                .map(|length| shorten(whole, length))
                .find(|it| label_width(it) <= room);
            let Some(text) = fitting else { continue };
            let bounds = Rect {
                left: left + 7.0,
                top: top + 2.0,
                right: left + 7.0 + label_width(&text),
                bottom: top + CAPTION_HEIGHT,
            };
            self.text(&format!("c{}", part.step), "caption", &text, bounds);
        }
    }

    fn state(&mut self, diagram: &Diagram, node: &layout::Node) {
        let state = &diagram.states[node.state];
        let mut attributes = vec![("label", state.name.as_str())];
        let mut bounds = node.bounds();
        if state.is_accepting {
            // Graphviz adds the second ring on the outside.
            bounds = bounds.grown(-RING_GAP);
            attributes.push(("peripheries", "2"));
        }
        if node.is_twin {
            attributes.extend([("class", "twin"), ("style", "dotted")]);
        } else if state.leads_away {
            attributes.push(("style", "dashed"));
        }
        self.shape(
            &format!("{}{}", if node.is_twin { 't' } else { 's' }, state.id),
            bounds,
            &attributes,
        );
        if let Some((output, place)) = state.output.as_ref().zip(node.output) {
            self.text(&format!("o{}", state.id), "output", output, place.moved(node.centre));
        }
    }

    fn route(&mut self, Sheet { diagram, drawing, .. }: &Sheet, route: &Route, sheet: usize) {
        let curve = curves::curve(drawing, route);
        let tip = curve.tip.map(|it| format!("e,{}", self.place(it)));
        let points =
            Vec::from_iter(tip.into_iter().chain(curve.points.iter().map(|&it| self.place(it))))
                .join(" ");
        let label_place =
            route.label.map(|it| self.place(it.centre() - TEXT_DROP)).unwrap_or_default();
        let id_of = |state: usize| diagram.states[state].id;
        let (ends, id, attributes) = match route.line {
            Line::Arrow(arrow) | Line::Loop(arrow) => {
                let DiagramArrow { from, to, label, kind } = &diagram.arrows[arrow];
                let [class, style, colour] = kind.look();
                let attributes = vec![
                    ("label", label.as_deref().unwrap_or(self.other)),
                    ("lp", &label_place),
                    ("class", class),
                    ("style", style),
                    ("color", colour),
                ];
                let (from, to) = (id_of(*from), id_of(*to));
                (format!("s{from} -> s{to}"), format!("e{from}-{to}"), attributes)
            }
            Line::Entry(state) => {
                let number = if sheet == 0 { String::new() } else { (sheet + 1).to_string() };
                self.shape(
                    &format!("start{number}"),
                    Rect::at(route.points[0]),
                    &[("shape", "none"), ("label", "")],
                );
                (
                    format!("start{number} -> s{}", id_of(state)),
                    format!("entry{number}"),
                    Vec::new(),
                )
            }
            Line::Sameness(state) => {
                let attributes = vec![
                    ("class", "sameness"),
                    ("style", "dotted"),
                    ("dir", "none"),
                    ("color", "#8a909c"),
                ];
                (format!("s{0} -> t{0}", id_of(state)), format!("same{}", id_of(state)), attributes)
            }
        };
        let all = [("id", id.as_str()), ("pos", &points)].into_iter().chain(attributes);
        self.dot.statement(&ends, &Vec::from_iter(all.filter(|it| !it.1.is_empty())));
    }
}
