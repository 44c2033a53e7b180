//! A skeleton automaton as DOT, with every position given: Graphviz's own layout would let the
//! failure links bend the branches. One keyword makes a straight line, and several a tidy tree.

use super::dot::{Dot, NAME_FONT, SYMBOL_FONT};
use crate::automaton::StateId;
use std::collections::BTreeMap;

/// In points.
const RADIUS: f64 = 19.0;
const COLUMN_IN_LINE: f64 = 92.0;
const COLUMN_IN_TREE: f64 = 140.0;
const ROW: f64 = 76.0;
const ARROWHEAD: f64 = 8.0;

pub struct TrieState {
    pub state: StateId,
    /// With the label of the edge from there; none if the parent is not drawn.
    pub parent: Option<(StateId, String)>,
    /// Written below it, which also makes it accept.
    pub output: Option<String>,
    pub has_hidden_children: bool,
}

/// An edge that is not part of the tree.
pub struct Arc {
    pub from: StateId,
    pub to: StateId,
    /// None for a failure link.
    pub label: Option<String>,
    /// Whether the page shows it only while it is in use.
    pub is_hidden: bool,
}

#[derive(Clone, Copy)]
struct Point(f64, f64);

impl Point {
    fn towards(self, other: Self, share: f64) -> Self {
        Self(self.0 + (other.0 - self.0) * share, self.1 + (other.1 - self.1) * share)
    }

    fn distance(self, other: Self) -> f64 {
        (other.0 - self.0).hypot(other.1 - self.1)
    }

    fn step_towards(self, other: Self, length: f64) -> Self {
        self.towards(other, length / self.distance(other))
    }

    /// `offset` to the left of the way to `other`, `share` of the way along.
    fn beside(self, other: Self, share: f64, offset: f64) -> Self {
        let (Self(x, y), scale) = (self.towards(other, share), offset / self.distance(other));
        Self(x - (other.1 - self.1) * scale, y + (other.0 - self.0) * scale)
    }

    fn written(self) -> String {
        format!("{:.1},{:.1}", self.0, self.1)
    }
}

/// A cubic Bézier curve, from the middle of one state to the middle of another.
#[derive(Clone, Copy)]
struct Curve([Point; 4]);

impl Curve {
    fn bent(from: Point, to: Point, bend: f64) -> Self {
        Self([from, from.beside(to, 0.3, bend), from.beside(to, 0.7, bend), to])
    }

    fn at(self, share: f64) -> Point {
        let [a, b, c, d] = self.0;
        let middle = b.towards(c, share);
        a.towards(b, share)
            .towards(middle, share)
            .towards(middle.towards(c.towards(d, share), share), share)
    }

    /// Graphviz's `pos`: cut back to the states' rims, with room for the arrowhead.
    fn written(self) -> String {
        let [from, b, c, to] = self.0;
        let points = [
            to.step_towards(c, RADIUS + 1.0),
            from.step_towards(b, RADIUS),
            b,
            c,
            to.step_towards(c, RADIUS + ARROWHEAD + 1.0),
        ];
        format!("e,{}", points.map(Point::written).join(" "))
    }
}

/// `states` has parents before their children.
pub fn to_dot(states: &[TrieState], arcs: &[Arc]) -> String {
    let places = tidy(states);
    let mut dot = Dot::new();
    dot.statement("graph", &[("layout", "nop2"), ("pad", "0.1")]);
    dot.statement(
        "node",
        &[
            ("shape", "circle"),
            ("fixedsize", "shape"),
            ("width", "0.53"),
            ("fontname", NAME_FONT),
            ("fontsize", "16"),
        ],
    );
    dot.statement("edge", &[("arrowsize", "0.8"), ("fontname", SYMBOL_FONT), ("fontsize", "17")]);

    // What the arcs keep away from, each with the room that it needs.
    let mut obstacles: Vec<(Point, f64)> = Vec::new();
    for &TrieState { state, ref output, has_hidden_children, .. } in states {
        let (id, name, place) = (format!("s{state}"), state.to_string(), places[&state]);
        let (pos, below) = (place.written(), Point(place.0, place.1 - RADIUS - 11.0));
        let mut attributes =
            vec![("id", id.as_str()), ("label", name.as_str()), ("pos", pos.as_str())];
        attributes.extend(has_hidden_children.then_some(("style", "dashed")));
        attributes
            .extend(output.iter().flat_map(|_| [("shape", "doublecircle"), ("width", "0.42")]));
        attributes.extend((name.len() > 3).then_some(("fontsize", "10")));
        dot.statement(&id, &attributes);
        obstacles.push((place, RADIUS + 12.0));
        if let Some(output) = output {
            let id = format!("o{state}");
            dot.statement(
                &id,
                &[
                    ("id", &id),
                    ("class", "output"),
                    ("shape", "plain"),
                    ("fixedsize", "false"),
                    ("label", output),
                    ("pos", &below.written()),
                    ("fontname", SYMBOL_FONT),
                    ("fontsize", "13"),
                ],
            );
            let half_width = 3.0 * output.chars().count() as f64;
            obstacles.extend(
                [-half_width, half_width].map(|shift| (Point(below.0 + shift, below.1), 13.0)),
            );
        }
    }
    if let Some(&root) = places.get(&0) {
        let before = Point(root.0 - 48.0 - RADIUS, root.1);
        dot.statement(
            "start",
            &[
                ("id", "start"),
                ("shape", "none"),
                ("label", ""),
                ("width", "0"),
                ("pos", &before.step_towards(root, RADIUS).written()),
            ],
        );
        dot.statement(
            "start -> s0",
            &[("id", "entry"), ("pos", &Curve::bent(before, root, 0.0).written())],
        );
    }

    for &TrieState { state, ref parent, .. } in states {
        let Some((parent, label)) = parent else { continue };
        let (from, to) = (places[parent], places[&state]);
        let label_at = from.beside(to, 0.5, 11.0);
        let line = Curve([from, from.towards(to, 0.4), from.towards(to, 0.6), to]);
        write_edge(
            &mut dot,
            (*parent, state),
            line,
            &[("label", label), ("lp", &label_at.written())],
        );
        obstacles.extend([(label_at, 16.0); 3]);
    }
    for Arc { from, to, label, is_hidden } in arcs {
        let (curve, label_at) = route(places[from], places[to], from == to, &obstacles);
        let class = format!(
            "{}{}",
            if label.is_some() { "folded" } else { "failure" },
            if *is_hidden { " hidden" } else { "" }
        );
        let lp = label_at.written();
        let mut attributes = vec![("class", class.as_str())];
        match label {
            Some(label) => attributes.extend([
                ("label", label.as_str()),
                ("lp", lp.as_str()),
                ("fontsize", "14"),
                ("color", "gray50"),
            ]),
            None => attributes.extend([("style", "dashed"), ("color", "crimson")]),
        }
        write_edge(&mut dot, (*from, *to), curve, &attributes);
        if !is_hidden {
            obstacles.push((label_at, if label.is_some() { 15.0 } else { 8.0 }));
        }
    }
    dot.finish()
}

fn write_edge(dot: &mut Dot, (from, to): (StateId, StateId), curve: Curve, more: &[(&str, &str)]) {
    let (id, pos) = (format!("e{from}-{to}"), curve.written());
    dot.statement(
        &format!("s{from} -> s{to}"),
        &[&[("id", id.as_str()), ("pos", pos.as_str())], more].concat(),
    );
}

/// Each leaf gets a row of its own, and each parent lies midway between its outer children.
fn tidy(states: &[TrieState]) -> BTreeMap<StateId, Point> {
    let mut children = BTreeMap::<Option<StateId>, Vec<StateId>>::new();
    for state in states {
        children.entry(state.parent.as_ref().map(|parent| parent.0)).or_default().push(state.state);
    }
    let children_of = |state| children.get(&state).map_or(&[][..], Vec::as_slice);
    let is_line = children.values().all(|children| children.len() == 1);
    let column = if is_line { COLUMN_IN_LINE } else { COLUMN_IN_TREE };
    let mut places = BTreeMap::new();
    let mut stack: Vec<_> = children_of(None).iter().rev().map(|&root| (root, 0.0)).collect();
    let mut y = 0.0;
    while let Some((state, x)) = stack.pop() {
        places.insert(state, Point(x, y));
        stack.extend(children_of(Some(state)).iter().rev().map(|&child| (child, x + column)));
        if children_of(Some(state)).is_empty() {
            y -= ROW;
        }
    }
    for &TrieState { state, .. } in states.iter().rev() {
        if let &[first, .., last] | &[first @ last] = children_of(Some(state)) {
            places
                .insert(state, Point(places[&state].0, places[&first].1.midpoint(places[&last].1)));
        }
    }
    places
}

/// The least bent of a few curves that keeps clear of the obstacles, and the place for its label.
fn route(from: Point, to: Point, is_loop: bool, obstacles: &[(Point, f64)]) -> (Curve, Point) {
    if is_loop {
        let above = |x, y| Point(from.0 + x, from.1 + y);
        return (Curve([from, above(-20.0, 50.0), above(20.0, 50.0), from]), above(0.0, 54.0));
    }
    let cost = |bend: f64| {
        let curve = Curve::bent(from, to, bend);
        let points = (1..24).map(|i| curve.at(f64::from(i) / 24.0));
        let others = obstacles
            .iter()
            .filter(|(place, _)| place.distance(from) > 1.0 && place.distance(to) > 1.0);
        let intrusion: f64 = points
            .flat_map(|point| {
                others.clone().map(move |&(place, room)| (room - point.distance(place)).max(0.0))
            })
            .sum();
        // Ties go to the right of the way, which for an arc that leads back is above the line.
        intrusion + bend.abs() / 6.0 + f64::from(u8::from(bend > 0.0))
    };
    // Never quite straight along a branch, where it would lie on the goto edge.
    let least = if (from.0 - to.0).abs() > 1.0 { 30.0 } else { 14.0 };
    let bends = (0..10).map(|i| least + 14.0 * f64::from(i)).flat_map(|bend| [-bend, bend]);
    let bend = bends.min_by(|&a, &b| cost(a).total_cmp(&cost(b))).unwrap_or(least);
    (Curve::bent(from, to, bend), from.beside(to, 0.5, 0.75 * bend + 9.0 * bend.signum()))
}
