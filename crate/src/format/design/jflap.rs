//! JFLAP's `.jff` files.

use super::fields::Source;
use super::notation::{Atom, Read, class, parse_label, write_label};
use super::{Content, Design, DesignEdge, Draft, Form, NoticeKind, Notices};
use crate::alphabet::unicode;
use crate::error::{Error, Problem, Result, shorten};
use roxmltree::{Document, Node};
use rustc_hash::FxHashMap;

/// The XML parser recurses, and JFLAP's own files are five deep.
const DEEPEST: i32 = 100;
/// JFLAP has no sets, so each symbol of one needs a transition.
const MOST_SPELLED_OUT: usize = 300;

fn child<'a, 'input>(node: Node<'a, 'input>, name: &str) -> Option<Node<'a, 'input>> {
    node.children().find(|child| child.has_tag_name(name))
}

pub fn text_of<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    child(node, name).and_then(|child| child.text()).unwrap_or("")
}

pub fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    ["<?xml", "<!", "<structure"].iter().any(|start| text.starts_with(start))
}

pub fn parse(text: &str) -> Result<Document<'_>> {
    let mut depth = 0;
    for tag in text.split('<').skip(1).filter(|tag| !tag.starts_with(['!', '?'])) {
        let is_empty = tag.split('>').next().is_some_and(|inside| {
            inside.ends_with('/') && inside.matches(['"', '\'']).count() % 2 == 0
        });
        depth =
            if tag.starts_with('/') { (depth - 1).max(0) } else { depth + i32::from(!is_empty) };
        if depth > DEEPEST {
            return Err(Error::limit(Problem::NestedTooDeeply, DEEPEST as usize));
        }
    }
    let body = text.trim_start().trim_end_matches(|it: char| it.is_whitespace() || it == '\x1A');
    Document::parse(body)
        .map_err(|error| Error { excerpt: error.to_string(), ..Error::plain(Problem::BadXml) })
}

pub fn read(text: &str, splits_commas: bool, notices: &mut Notices) -> Result<Content> {
    let document = parse(text)?;
    let root = document.root_element();
    match text_of(root, "type").trim() {
        "fa" => {}
        "re" => return Ok(Content::Regex(regex(text_of(root, "expression")))),
        "pda" => return Err(Error::plain(Problem::PushdownFile)),
        "turing" | "turingbb" => return Err(Error::plain(Problem::TuringFile)),
        "mealy" => return Err(Error::plain(Problem::MealyFile)),
        "moore" => return Err(Error::plain(Problem::MooreFile)),
        "grammar" => return Err(Error::plain(Problem::GrammarFile)),
        _ => return Err(Error::plain(Problem::OtherXml)),
    }

    let automaton = child(root, "automaton").unwrap_or(root);
    let mut draft = Draft::default();
    let mut state_of = FxHashMap::default();
    let error_at = |problem, node: Node, excerpt: &str| {
        let place =
            Source(document.input_text()).error(problem, &document.input_text()[node.range()]);
        Error { excerpt: shorten(excerpt, 40), span: None, ..place }
    };
    for node in automaton.children().filter(|node| node.has_tag_name("state")) {
        let id = node.attribute("id").unwrap_or("").trim();
        let name = node.attribute("name").map(str::trim).filter(|name| !name.is_empty());
        let index = draft.distinct_state(&name.map_or(format!("q{id}"), String::from), notices);
        if state_of.insert(id, index).is_some() {
            return Err(error_at(Problem::RepeatedId, node, id));
        }
        let coordinate =
            |name| text_of(node, name).trim().parse().ok().filter(|it: &f64| it.abs() < 1e6);
        let state = &mut draft.design.states[index];
        (state.is_start, state.is_accepting) =
            (child(node, "initial").is_some(), child(node, "final").is_some());
        state.position = coordinate("x").zip(coordinate("y"));
    }
    for node in automaton.children().filter(|node| node.has_tag_name("transition")) {
        let end = |name| {
            let id = text_of(node, name).trim();
            state_of.get(id).copied().ok_or_else(|| error_at(Problem::MissingState, node, id))
        };
        let label = text_of(node, "read");
        let is_choice = label.len() > 1
            && label.contains(',')
            && label.split(',').all(|piece| !piece.trim().is_empty());
        let reads: Vec<Read> = match is_choice && splits_commas {
            true => label.split(',').map(|piece| read_of(piece.trim(), notices)).collect(),
            false => vec![read_of(label, notices)],
        };
        if is_choice && reads[0].len() > 1 && !splits_commas {
            notices.add(NoticeKind::Commas, label);
        }
        draft.design.edges.push(DesignEdge {
            from: end("from")?,
            to: end("to")?,
            label: write_label(&reads),
        });
    }
    Ok(Content::Automaton(draft.finish(), Form::Jflap))
}

fn read_of(label: &str, notices: &mut Notices) -> Read {
    if matches!(label.trim(), "λ" | "ε" | "ϵ") {
        notices.add(NoticeKind::TypedLambda, label.trim());
        return Vec::new();
    }
    let members = label.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let is_plain_class = members.is_some_and(|it| {
        it.contains('-') && it.chars().all(|it| it.is_alphanumeric() || "-_".contains(it))
    });
    if let Some(class) = class(label).filter(|_| is_plain_class) {
        notices.add(NoticeKind::Class, label);
        return vec![class];
    } else if label.contains(['[', ']']) {
        notices.add(NoticeKind::Brackets, label);
    }
    label.chars().map(|symbol| Atom::Symbol(symbol.into())).collect()
}

/// JFLAP's operators are `+`, `*` and brackets, and `!` is its empty word. All else is a symbol.
fn regex(expression: &str) -> String {
    let written = expression.trim().chars().map(|symbol| match symbol {
        '!' | 'λ' | 'ε' => "ε".into(),
        '+' | '*' | '(' | ')' | '∅' | ' ' => symbol.to_string(),
        _ if symbol.is_ascii_alphanumeric() || "<>".contains(symbol) => symbol.to_string(),
        _ => format!("\\{symbol}"),
    });
    written.collect()
}

pub fn to_jflap(design: &Design) -> Result<String> {
    let escaped = |text: &str| {
        text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
    };
    let refusal = |excerpt: &str| Error {
        excerpt: shorten(excerpt, 40),
        ..Error::plain(Problem::NotForJflap)
    };
    let is_writable = |text: &str| {
        !text.contains(|it: char| it.is_control() || matches!(it, '\u{FFFE}' | '\u{FFFF}'))
    };
    let mut design = design.clone();
    design.place_states();
    if design.states.iter().filter(|state| state.is_start).count() > 1 {
        return Err(refusal("start"));
    }

    let mut xml = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n",
    );
    for (id, state) in design.states.iter().enumerate() {
        let (x, y) = state.position.unwrap_or_default();
        let marks = [(state.is_start, "<initial/>"), (state.is_accepting, "<final/>")]
            .map(|(has, tag)| if has { tag } else { "" })
            .concat();
        let name = Some(&state.name)
            .filter(|name| is_writable(name))
            .ok_or_else(|| refusal(&state.name))?;
        xml += &format!(
            "\t\t<state id=\"{id}\" name=\"{}\"><x>{x:.1}</x><y>{y:.1}</y>{marks}</state>\n",
            escaped(name)
        );
    }
    for DesignEdge { from, to, label } in &design.edges {
        for read in parse_label(label)? {
            let single = |atom: &Atom| match atom {
                Atom::Symbol(name) if name.chars().count() == 1 => Some(name.clone()),
                _ => None,
            };
            let strings = match &read[..] {
                [Atom::Class(set, _)] if set.len() <= MOST_SPELLED_OUT => {
                    Some(set.symbols().map(String::from).collect())
                }
                atoms => {
                    atoms.iter().map(single).collect::<Option<String>>().map(|string| vec![string])
                }
            };
            for string in strings.ok_or_else(|| refusal(&write_label(&[read])))? {
                let is_hidden = string.chars().any(|it| it != ' ' && unicode::is_invisible(it));
                if is_hidden
                    || !is_writable(&string)
                    || read_of(&string, &mut Notices::default()).len() != string.chars().count()
                {
                    return Err(refusal(&string));
                }
                xml += &format!(
                    "\t\t<transition><from>{from}</from><to>{to}</to><read>{}</read></transition>\n",
                    escaped(&string)
                );
            }
        }
    }
    Ok(xml + "\t</automaton>\n</structure>\n")
}
