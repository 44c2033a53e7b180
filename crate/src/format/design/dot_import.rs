//! Reads an automaton from DOT: a double circle accepts, and an edge from an invisible node marks
//! the start. Our own DOT has each label exactly in the attribute `reads`.

use super::dot_tokens::{Token, Tokens};
use super::fields::Source;
use super::notation::{Atom, Read, parse_label, write_label};
use super::{Design, DesignEdge, Draft, NoticeKind, Notices};
use crate::error::{Error, Problem, Result};
use crate::limits::{NESTING, check_cells};
use rustc_hash::FxHashMap;
use std::rc::Rc;

type Attributes = FxHashMap<String, String>;

pub fn is_dot(text: &str) -> bool {
    let start: Vec<_> = Tokens::new(text).take(4).map_while(|token| Some(token.ok()?.0)).collect();
    let is_keyword = |token: &Token| matches!(token, Token::Word(word) if ["digraph", "graph", "strict"].contains(&word.to_lowercase().as_str()));
    start.first().is_some_and(is_keyword) && start.contains(&Token::Sign('{'))
}

#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

struct Parser<'a> {
    source: Source<'a>,
    /// The next one last.
    tokens: Vec<(Token, &'a str)>,
    graph: Attributes,
    nodes: Vec<(String, Attributes)>,
    node_of: FxHashMap<String, usize>,
    edges: Vec<(usize, usize, Rc<Attributes>, &'a str)>,
}

impl<'a> Parser<'a> {
    fn place(&self) -> &'a str {
        self.tokens.last().map_or(
            self.source.0.trim_end().rsplit('\n').next().unwrap_or(self.source.0),
            |token| token.1,
        )
    }

    fn eat(&mut self, wanted: &Token) -> bool {
        self.tokens.pop_if(|token| token.0 == *wanted).is_some()
    }

    fn eat_keyword(&mut self, keyword: &str) -> bool {
        self.tokens
            .pop_if(
                |token| matches!(&token.0, Token::Word(word) if word.eq_ignore_ascii_case(keyword)),
            )
            .is_some()
    }

    fn id(&mut self) -> Result<String> {
        match self.tokens.pop_if(|token| matches!(token.0, Token::Word(_) | Token::Text(_))) {
            Some((Token::Word(text) | Token::Text(text), _)) => Ok(text),
            _ => Err(self.source.error(Problem::BadDot, self.place())),
        }
    }

    fn attributes(&mut self, into: &mut Attributes) -> Result<()> {
        while self.eat(&Token::Sign('[')) {
            while !self.eat(&Token::Sign(']')) {
                let name = self.id()?;
                into.insert(
                    name,
                    if self.eat(&Token::Sign('=')) { self.id()? } else { "true".into() },
                );
                let _ = self.eat(&Token::Sign(',')) || self.eat(&Token::Sign(';'));
            }
        }
        Ok(())
    }

    /// Reads past the closing brace, and returns the nodes named on the way.
    fn block(&mut self, mut defaults: Defaults, depth: usize) -> Result<Vec<usize>> {
        if depth > NESTING {
            return Err(Error::limit(Problem::NestedTooDeeply, NESTING));
        }
        let mut named = Vec::new();
        while !self.eat(&Token::Sign('}')) {
            if self.eat_keyword("node") {
                self.attributes(&mut defaults.node)?;
            } else if self.eat_keyword("edge") {
                self.attributes(&mut defaults.edge)?;
            } else if self.eat_keyword("graph") {
                let mut graph = std::mem::take(&mut self.graph);
                self.attributes(&mut graph)?;
                self.graph = graph;
            } else if matches!(self.tokens[..], [.., (Token::Sign('='), _), _]) {
                let name = self.id()?;
                self.tokens.pop();
                let value = self.id()?;
                self.graph.insert(name, value);
            } else if !self.eat(&Token::Sign(';')) {
                named.extend(self.nodes_or_edges(&defaults, depth)?);
            }
        }
        Ok(named)
    }

    fn nodes_or_edges(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        let place = self.place();
        let mut ends = vec![self.end(defaults, depth)?];
        while self.eat(&Token::Arrow) {
            ends.push(self.end(defaults, depth)?);
        }
        let mut attributes =
            if ends.len() > 1 { defaults.edge.clone() } else { Attributes::default() };
        self.attributes(&mut attributes)?;
        if let [nodes] = &ends[..] {
            nodes.iter().for_each(|&node| self.nodes[node].1.extend(attributes.clone()));
        }
        let attributes = Rc::new(attributes);
        for pair in ends.windows(2) {
            check_cells(self.edges.len() + pair[0].len().saturating_mul(pair[1].len()))?;
            for &from in &pair[0] {
                self.edges.extend(pair[1].iter().map(|&to| (from, to, attributes.clone(), place)));
            }
        }
        Ok(ends.concat())
    }

    /// A subgraph, or nodes with commas between them.
    fn end(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        if self.eat_keyword("subgraph")
            && self.tokens.last().is_some_and(|token| token.0 != Token::Sign('{'))
        {
            self.id()?;
        }
        if self.eat(&Token::Sign('{')) {
            return self.block(defaults.clone(), depth + 1);
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.eat(&Token::Sign(',')) {
            let id = self.id()?;
            // A port only says where an edge touches the node.
            while self.eat(&Token::Sign(':')) {
                self.id()?;
            }
            nodes.push(*self.node_of.entry(id.clone()).or_insert_with(|| {
                self.nodes.push((id, defaults.node.clone()));
                self.nodes.len() - 1
            }));
        }
        Ok(nodes)
    }
}

/// Undoes Graphviz's escapes and the commonest entities. A line break becomes `line_break`.
fn plain(label: &str, line_break: &str) -> String {
    let pieces = label.split(r"\\").map(|piece| {
        piece.replace(r"\n", line_break).replace(r"\l", line_break).replace(r"\r", line_break)
    });
    let entities = [
        ("&epsilon;", "ε"),
        ("&#949;", "ε"),
        ("&lambda;", "λ"),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&quot;", "\""),
        ("&amp;", "&"),
    ];
    entities.into_iter().fold(Vec::from_iter(pieces).join("\\"), |text, (entity, symbol)| {
        text.replace(entity, symbol)
    })
}

pub fn read(text: &str, notices: &mut Notices) -> Result<Design> {
    let source = Source(text);
    let mut tokens: Vec<_> = Tokens::new(text).collect::<Result<_>>()?;
    tokens.reverse();
    while tokens.pop().is_some_and(|token| token.0 != Token::Sign('{')) {}
    let mut parser = Parser {
        source,
        tokens,
        graph: Attributes::default(),
        nodes: Vec::new(),
        node_of: FxHashMap::default(),
        edges: Vec::new(),
    };
    parser.block(Defaults::default(), 0)?;
    if !parser.tokens.is_empty() {
        return Err(source.error(Problem::BadDot, parser.place()));
    }

    let has = |attributes: &Attributes, name: &str, values: &[&str]| {
        attributes.get(name).is_some_and(|it| values.iter().any(|value| it.contains(value)))
    };
    let mut is_entered = vec![false; parser.nodes.len()];
    let mut reads_something = is_entered.clone();
    for (from, to, attributes, _) in &parser.edges {
        is_entered[*to] = true;
        reads_something[*from] |= attributes
            .get("label")
            .is_some_and(|label| !label.trim().is_empty() && !label.eq_ignore_ascii_case("start"));
    }
    let mut draft = Draft::default();
    let state_of: Vec<Option<usize>> = parser
        .nodes
        .iter()
        .enumerate()
        .map(|(node, (id, attributes))| {
            let name = plain(
                attributes
                    .get("name")
                    .or(attributes.get("label"))
                    .filter(|it| *it != r"\N")
                    .unwrap_or(id),
                " ",
            );
            let is_invisible = has(attributes, "shape", &["none", "point", "plain"])
                || has(attributes, "style", &["invis"])
                || name.trim().is_empty();
            let is_accepting =
                has(attributes, "shape", &["double"]) || has(attributes, "peripheries", &["2"]);
            (!is_invisible || is_accepting || is_entered[node] || reads_something[node]).then(
                || {
                    let name = [name.as_str(), id, "q"]
                        .into_iter()
                        .find(|it| !it.trim().is_empty())
                        .unwrap_or_default();
                    let state = draft.distinct_state(name, notices);
                    draft.design.states[state].is_accepting = is_accepting;
                    state
                },
            )
        })
        .collect();

    for (from, to, attributes, place) in
        parser.edges.iter().filter(|edge| !has(&edge.2, "style", &["invis"]))
    {
        let (from, Some(to)) = (state_of[*from], state_of[*to]) else { continue };
        let Some(from) = from else {
            draft.design.states[to].is_start = true;
            continue;
        };
        if has(attributes, "class", &["assertion", "failure"]) {
            return Err(source.error(Problem::SpecialEdge, place));
        }
        let label = plain(
            attributes.get("label").or(attributes.get("xlabel")).map_or("", String::as_str),
            ",",
        );
        let reads = match attributes.get("reads") {
            Some(exact) => parse_label(&plain(exact, ""))
                .map_err(|_| source.error(Problem::BadLabel, place))?,
            None if label.trim().is_empty() => {
                notices.add(
                    NoticeKind::Unlabelled,
                    &format!(
                        "{} → {}",
                        draft.design.states[from].name, draft.design.states[to].name
                    ),
                );
                vec![Read::new()]
            }
            None => parse_label(&label)
                .unwrap_or_else(|_| vec![vec![Atom::Symbol(label.trim().into())]]),
        };
        draft.design.edges.push(DesignEdge { from, to, label: write_label(&reads) });
    }
    draft.design.alphabet =
        parser.graph.get("alphabet").map(|it| plain(it, "")).filter(|it| !it.is_empty());
    Ok(draft.finish())
}
