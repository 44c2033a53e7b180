//! What must hold for every layout, measured on the drawing alone.

use super::files::random_automata;
use super::{minimal, parse, seeded};
use crate::format::placed_dot::Sheet;
use crate::layout::curves::visible_corners;
use crate::layout::straighten::cross;
use crate::layout::{Drawing, Line, Point, Rect, Size};
use crate::view::skeleton_picture::laid_out;
use crate::view::{Keywords, Look, SkeletonRequest, StageView};
use crate::{Automaton, NfaStyle, RegexOptions, Syntax};
use proptest::prelude::*;

fn patterns() -> impl Strategy<Value = String> {
    let leaf =
        proptest::sample::select(&["a", "b", "c", "[0-9]", "[a-fx-z_]", "(?:)", "[]", "abc"][..]);
    leaf.prop_map(String::from).prop_recursive(5, 24, 4, |inner| {
        let several = || prop::collection::vec(inner.clone(), 2..5);
        let count = proptest::sample::select(&["*", "+", "?", "{2}", "{1,3}", "{0,5}"][..]);
        prop_oneof![
            several().prop_map(|parts| parts.concat()),
            several().prop_map(|parts| format!("({})", parts.join("|"))),
            (inner.clone(), count).prop_map(|(part, count)| format!("({part}){count}")),
        ]
    })
}

fn rooms() -> impl Strategy<Value = Size> {
    (300.0..1200.0_f32, 200.0..800.0_f32).prop_map(|(width, height)| Size { width, height })
}

/// What can be seen of each route. A loop is taken as the lines through its curve's inner points.
fn lines(drawing: &Drawing) -> Vec<Vec<[Point; 2]>> {
    let of_route = |route| {
        let mut corners = visible_corners(drawing, route);
        if let (Line::Loop(_), [a, b, c, d]) = (route.line, &corners[..]) {
            let at = |t: f32| {
                *a * (1.0 - t).powi(3)
                    + *b * (3.0 * t * (1.0 - t).powi(2))
                    + *c * (3.0 * t * t * (1.0 - t))
                    + *d * t.powi(3)
            };
            corners = [0.0, 0.25, 0.5, 0.75, 1.0].map(at).into();
        }
        corners.windows(2).map(|it| [it[0], it[1]]).collect()
    };
    drawing.routes.iter().map(of_route).collect()
}

fn distance(label: &Rect, line: &[[Point; 2]]) -> f32 {
    line.iter().map(|&it| label.centre().distance_to_segment(it)).fold(f32::MAX, f32::min)
}

fn check(Sheet { diagram, drawing, .. }: &Sheet) -> Result<(), TestCaseError> {
    let lines = lines(drawing);
    for (index, node) in drawing.nodes.iter().enumerate() {
        prop_assert!(
            drawing.nodes[..index].iter().all(|it| !it.bounds().meets(&node.bounds())),
            "states overlap"
        );
    }
    for (index, (route, line)) in drawing.routes.iter().zip(&lines).enumerate() {
        let holder = |at: usize| {
            drawing.nodes.iter().find(|it| it.holds(route.points[at])).map(|it| it.state)
        };
        let ends = [holder(0), holder(route.points.len() - 1)];
        if let Line::Arrow(arrow) | Line::Loop(arrow) = route.line {
            prop_assert_eq!(ends, [diagram.arrows[arrow].from, diagram.arrows[arrow].to].map(Some));
        }
        for node in drawing.nodes.iter().filter(|it| !ends.contains(&Some(it.state))) {
            prop_assert!(
                line.iter().all(|&it| node.centre.distance_to_segment(it) > node.half.y + 1.0),
                "{route:?} touches {node:?}"
            );
        }
        let Some(label) = route.label else { continue };
        for node in &drawing.nodes {
            let nearest = Point {
                x: node.centre.x.clamp(label.left, label.right),
                y: node.centre.y.clamp(label.top, label.bottom),
            };
            prop_assert!(!node.holds(nearest), "{route:?} has its label on {node:?}");
        }
        for (other, other_line) in
            drawing.routes.iter().zip(&lines).enumerate().filter(|it| it.0 != index).map(|it| it.1)
        {
            prop_assert!(
                !other.label.is_some_and(|it| it.meets(&label)),
                "labels overlap: {route:?} {other:?}"
            );
            prop_assert!(
                other_line.iter().all(|&it| !label.meets_segment(it)),
                "{other:?} runs through the label of {route:?}"
            );
            prop_assert!(
                distance(&label, line) < distance(&label, other_line),
                "the label of {route:?} is nearer to {other:?}"
            );
        }
    }
    Ok(())
}

fn sheet(automaton: &StageView, room: Size) -> Sheet<'_> {
    automaton.whole_plan().sheets(room).0.remove(0)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn thompsons_automata_have_no_overlap_and_no_crossing(pattern in patterns(), room in rooms(), is_linked: bool) {
        let style = if is_linked { NfaStyle::Linked } else { NfaStyle::Thompson };
        let nfa = Automaton::from_regex(&pattern, &RegexOptions { syntax: Some(Syntax::Js), alphabet: None, style }).map(StageView::new).unwrap();
        prop_assume!(nfa.state_count() <= 120);
        let sheet = sheet(&nfa, room);
        check(&sheet)?;
        let segments = lines(&sheet.drawing).concat();
        for (index, &segment) in segments.iter().enumerate() {
            prop_assert!(segments[..index].iter().all(|&other| !cross(segment, other)), "{segment:?} is crossed");
        }
    }

    #[test]
    fn the_automata_of_a_regex_have_no_overlap(pattern in patterns(), room in rooms()) {
        let nfa = parse(&pattern, Syntax::Js).unwrap();
        prop_assume!(nfa.state_count() <= 60);
        let dfa = minimal(&nfa);
        for automaton in [nfa.remove_epsilon().unwrap(), dfa.complete().unwrap(), dfa] {
            check(&sheet(&StageView::new(automaton), room))?;
        }
    }

    #[test]
    fn any_automaton_has_no_overlap_and_always_the_same_picture(text in random_automata(), room in rooms()) {
        let [first, second] = [(); 2].map(|()| StageView::new(Automaton::from_file(text.as_str()).unwrap()));
        check(&sheet(&first, room))?;
        let look = Look { room, ..Default::default() };
        prop_assert_eq!(first.picture(&[], false, &look).dot, second.picture(&[], false, &look).dot);
    }

    #[test]
    fn the_links_of_a_trie_avoid_states_labels_and_outputs(
        keywords in prop::collection::vec("[a-f]{1,6}", 1..13),
        room in rooms(),
        folded: bool,
        root_links: bool,
    ) {
        let keywords = Keywords::from_lines(&keywords.join("\n"), false).unwrap();
        let states = Vec::from_iter(0..keywords.skeleton.nodes.len());
        let request = SkeletonRequest { folded, root_links: root_links && !folded, ..Default::default() };
        let (diagram, goto_count) = keywords.diagram(&states, &request).unwrap();
        let drawing = laid_out(&diagram, goto_count, room).drawing;
        let outputs = drawing.nodes.iter().filter_map(|it| Some(it.output?.moved(it.centre)));
        let is_goto = |line| matches!(line, Line::Arrow(arrow) if arrow < goto_count);
        let labels = drawing.routes.iter().filter(|it| is_goto(it.line)).flat_map(|it| it.label);
        let texts = Vec::from_iter(outputs.chain(labels));
        for (route, line) in drawing.routes.iter().zip(lines(&drawing)) {
            let (Line::Arrow(arrow) | Line::Loop(arrow)) = route.line else { continue };
            let ends = [diagram.arrows[arrow].from, diagram.arrows[arrow].to];
            prop_assert!(drawing.nodes[ends[0]].holds(route.points[0]));
            prop_assert!(drawing.nodes[ends[1]].holds(route.points[route.points.len() - 1]));
            for node in drawing.nodes.iter().filter(|it| !ends.contains(&it.state)) {
                let is_clear = line.iter().all(|&it| node.centre.distance_to_segment(it) > node.half.y + 1.0);
                prop_assert!(is_clear, "{route:?} touches {node:?}");
            }
            for text in &texts {
                prop_assert!(line.iter().all(|&it| !text.meets_segment(it)), "{route:?} runs through {text:?}");
            }
            let Some(label) = route.label.filter(|_| arrow >= goto_count) else { continue };
            let is_seen_with_it = |line| match line {
                Line::Arrow(it) | Line::Loop(it) => {
                    let other = &diagram.arrows[it];
                    it != arrow && (other.from == ends[0] || !other.kind.is_hidden())
                }
                Line::Entry(_) | Line::Sameness(_) => false,
            };
            let others = drawing.routes.iter().filter(|it| is_seen_with_it(it.line)).flat_map(|it| it.label);
            let mut solid = others.chain(drawing.nodes.iter().map(|it| it.bounds()));
            prop_assert!(!solid.any(|it| it.meets(&label)), "the label of {route:?} covers something");
        }
    }
}
