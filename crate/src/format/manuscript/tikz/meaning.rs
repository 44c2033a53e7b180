//! Which nodes of a picture are states, and which of its lines join them.

use super::PIXELS_PER_CM;
use super::picture::{End, Line, Node, Picture};
use super::place::{Point, RADIUS, distance};
use super::scan::{Fault, Reading};
use crate::error::{NoticeKind, Notices, Problem};
use crate::format::manuscript::likely_start::says_start;
use crate::format::manuscript::sketch::{self, Label, Look, Sketch, Tips};
use crate::limits::check_cells;

/// In centimetres from the centre. An arrow by coordinates that ends nearer points at the state.
const REACH: f64 = 2.0 * RADIUS;

/// The first style of the node whose name has a word that begins with one of `stems`.
fn style_named<'a>(node: &Node<'a>, stems: &[&str]) -> Option<&'a str> {
    node.options.styles.iter().map(|style| style.0).find(|name| {
        let name = name.to_lowercase();
        let mut words = name.split([' ', '_', '-']);
        !name.starts_with("no") && words.any(|word| stems.iter().any(|it| word.starts_with(it)))
    })
}

/// In a folded figure of ours, a state that is drawn again at the start of a row.
fn is_twin(node: &Node) -> bool {
    node.id.starts_with('t') && node.options.styles.iter().any(|it| it.0 == "twin")
}

/// The state that a twin repeats: `t3` stands for `s3`.
fn original(picture: &Picture, index: usize) -> usize {
    let node = &picture.nodes[index];
    let is_it = |it: &Node| it.id.strip_prefix('s') == Some(&node.id[1..]);
    is_twin(node).then(|| picture.nodes.iter().position(is_it)).flatten().unwrap_or(index)
}

fn look(node: &Node) -> Look {
    let options = &node.options;
    let is_blank = node.text.as_ref().is_some_and(|it| it.is_empty());
    let is_named_state =
        options.styles.iter().any(|(name, _)| name.to_lowercase().contains("state"));
    let is_outlined = options.is_state
        || is_named_state
        || options.is_round && (options.is_drawn == Some(true) || options.is_filled && !is_blank);
    if options.is_point || options.is_decoration || is_twin(node) {
        Look::Blank
    } else if is_outlined && (options.is_drawn != Some(false) || options.is_filled && !is_blank) {
        Look::State
    } else if is_blank {
        Look::Blank
    } else {
        Look::Text
    }
}

/// None if the picture shows no automaton.
pub fn sketch<'a>(picture: &Picture<'a>, notices: &mut Notices) -> Reading<'a, Option<Sketch<'a>>> {
    let mut sketch = Sketch::default();
    for node in &picture.nodes {
        let name = node.text.as_deref().filter(|it| !it.is_empty()).unwrap_or(node.id);
        let look = look(node);
        sketch.add(sketch::Node {
            name: name.into(),
            look,
            is_start: node.options.is_initial,
            // A double frame around some states is no state.
            is_accepting: node.options.is_accepting && !node.options.is_decoration,
            position: node.position.map(|(x, y)| (x * PIXELS_PER_CM, -y * PIXELS_PER_CM)),
        });
    }
    let joins_nodes = |line: &Line| line.joins_nodes() && !line.is_unlabelled();
    let is_marked = |node: &sketch::Node| node.look == Look::State || node.is_start;
    if !sketch.nodes.iter().any(is_marked) && !picture.lines.iter().any(joins_nodes) {
        return Ok(None);
    }
    if let Some(style) = picture.missing_style {
        notices.add(NoticeKind::MissingStyle, style);
    }
    if let Some(label) = picture.free_label {
        notices.add(NoticeKind::FreeLabel, label);
    }
    mark_by_style_names(picture, &mut sketch, notices);

    let mut searched = 0;
    for line in &picture.lines {
        let tips = line.tips.unwrap_or(Tips::FORWARD);
        match (line.from, line.to) {
            _ if !line.is_visible => leave_out(line, notices),
            (End::Node(from), End::Node(to)) => {
                let ends = (original(picture, from), original(picture, to));
                let joins_twins = from != to && ends.0 == ends.1 && line.is_unlabelled();
                if !joins_twins {
                    sketch.connect(ends, tips, line.label.clone(), line.place);
                }
            }
            _ => {
                searched += picture.nodes.len();
                check_cells(searched / 16)?;
                loose_line(line, picture, &mut sketch, notices)?;
            }
        }
    }
    Ok(Some(sketch))
}

/// A picture with styles of its own, such as `final`, may show by colour what they mean.
fn mark_by_style_names(picture: &Picture, sketch: &mut Sketch, notices: &mut Notices) {
    let has_start = sketch.nodes.iter().any(|node| node.is_start);
    let has_accepting = sketch.nodes.iter().any(|node| node.is_accepting);
    for (node, sketched) in picture.nodes.iter().zip(&mut sketch.nodes) {
        if let Some(style) = style_named(node, &["init", "start"])
            .filter(|_| !has_start && sketched.look == Look::State)
        {
            notices.add(NoticeKind::StartStyle, style);
            sketched.is_start = true;
        }
        if let Some(style) =
            style_named(node, &["accept", "final", "endz"]).filter(|_| !has_accepting)
        {
            notices.add(NoticeKind::AcceptingStyle, style);
            sketched.is_accepting = true;
        }
    }
}

fn leave_out(line: &Line, notices: &mut Notices) {
    if !line.is_unlabelled() {
        notices.add(NoticeKind::LooseText, line.place);
    }
}

/// A line that has a bare point at one end or both: an arrow into the start, one out of an
/// accepting state, or an ornament.
fn loose_line<'a>(
    line: &Line<'a>,
    picture: &Picture,
    sketch: &mut Sketch<'a>,
    notices: &mut Notices,
) -> Reading<'a, ()> {
    let is_backwards = line.tips.is_some_and(|tips| tips.at_start && !tips.at_end);
    let (tail, head) = if is_backwards { (line.to, line.from) } else { (line.from, line.to) };
    let has_tip = line.tips.is_some_and(|tips| tips.at_start != tips.at_end);
    let near = |point: Option<Point>| {
        let states =
            picture.nodes.iter().enumerate().filter(|it| sketch.nodes[it.0].look == Look::State);
        let gaps =
            states.filter_map(|(index, node)| Some((index, distance(node.position?, point?))));
        gaps.filter(|it| it.1 < REACH).min_by(|a, b| a.1.total_cmp(&b.1))
    };
    let unclear = Err(Fault::At(Problem::LooseArrow, line.place));
    let (state, is_entry) = match (tail, head) {
        (End::Point(point), End::Node(to)) if near(point).is_none_or(|it| it.0 == to) => (to, true),
        (End::Node(from), End::Point(point))
            if has_tip && near(point).is_none_or(|it| it.0 == from) =>
        {
            (from, false)
        }
        (End::Point(tail), End::Point(head)) => match (near(tail), near(head)) {
            (None, None) if !has_tip || tail.and(head).is_some() => {
                leave_out(line, notices);
                return Ok(());
            }
            (None, Some((to, _))) if has_tip => (to, true),
            _ => return unclear,
        },
        _ => return unclear,
    };
    let is_captioned = matches!(&line.label, Label::Text(text) if says_start(text));
    if !(line.is_unlabelled() || is_entry && is_captioned) {
        return unclear;
    }
    let point = sketch.add(sketch::Node { look: Look::Blank, ..sketch::Node::default() });
    let ends = if is_entry { (point, state) } else { (state, point) };
    sketch.connect(ends, Tips::FORWARD, line.label.clone(), line.place);
    Ok(())
}
