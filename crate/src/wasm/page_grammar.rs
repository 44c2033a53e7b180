//! For the page: a grammar, and a word's way through it.

use super::convert::{JsResult, options, to_js};
use super::page_stage::{PagePattern, PageStage};
use crate::Automaton;
use crate::error::{Error, Notice, Notices};
use crate::format::{grammar_file::grammar_text, railroad};
use crate::grammar::analysis::{Flaw, flaws, why_empty};
use crate::grammar::chomsky::{Liberty, Reason, classify, liberties};
use crate::grammar::derivation::{ParseTree, PushdownStep};
use crate::grammar::earley::Chart;
use crate::grammar::{
    self, Bracket, Grammar, GrammarOptions, GrammarSymbol, Matching, Notation, OtherReading,
    Production, bnf, print, regular,
};
use crate::pipeline::Given;
use crate::span::Span;
use crate::trace::Window;
use crate::view::parse_picture;
use serde::Serialize;
use std::sync::Arc;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct GrammarSummary {
    notation: Notation,
    symbols: Vec<GrammarSymbol>,
    /// Where each written symbol first stands. The symbols after these stand for brackets.
    places: Vec<Span>,
    productions: Vec<Production>,
    start: usize,
    chomsky_type: u8,
    reason: Reason,
    at_fault: Vec<usize>,
    /// Why it is of type 3 only in the wider sense, each with a production.
    liberties: Vec<(Liberty, usize)>,
    flaws: Vec<(Flaw, usize)>,
    why_empty: Option<(Flaw, usize)>,
    skips_spaces: bool,
    ignores_case: bool,
    bnf_notation: Notation,
}

#[derive(Serialize, Tsify)]
struct GrammarDoubt {
    notice: Notice,
    span: Span,
    /// The notation and the text that give the other reading.
    other: Option<(Notation, String)>,
}

/// The rules after some replacements of brackets, and the last of those.
#[derive(Serialize, Tsify)]
struct BnfStep {
    rules: Vec<String>,
    replaced: Option<Replaced>,
}

#[derive(Serialize, Tsify)]
struct Replaced {
    bracket: Bracket,
    text: String,
    variable: String,
    rule: usize,
    span: Span,
}

#[derive(Clone, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
enum Parsed {
    Accepted {
        node_counts: Vec<usize>,
    },
    /// Only the first `reached` UTF-16 units are the start of some word.
    Rejected {
        reached: usize,
        expected: Vec<usize>,
        may_end: bool,
    },
    Unknown,
}

/// @internal
#[wasm_bindgen]
pub struct PageGrammar(pub(super) Arc<Grammar>, String);

#[wasm_bindgen]
impl PageGrammar {
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Notation | undefined")] notation: JsValue,
    ) -> JsResult<PageGrammar> {
        let options = GrammarOptions { notation: options(Some(notation))? };
        Ok(Self(Arc::new(Grammar::parse(text, &options)?), text.into()))
    }

    #[wasm_bindgen(js_name = textOf, unchecked_return_type = "[string, Notation | undefined]")]
    pub fn text_of(bytes: Vec<u8>) -> JsResult<JsValue> {
        to_js(&grammar_text(bytes)?)
    }

    #[wasm_bindgen(unchecked_return_type = "GrammarSummary")]
    pub fn summary(&self) -> JsResult<JsValue> {
        let Grammar { notation, places, symbols, productions, start, .. } = (*self.0).clone();
        let (chomsky_type, reason, at_fault) = classify(&self.0);
        to_js(&GrammarSummary {
            notation,
            symbols,
            places,
            productions,
            start,
            chomsky_type,
            reason,
            at_fault,
            liberties: if chomsky_type == 3 { liberties(&self.0) } else { Vec::new() },
            flaws: flaws(&self.0),
            why_empty: why_empty(&self.0),
            skips_spaces: self.0.skips_spaces(),
            ignores_case: self.0.symbols.iter().any(|it| it.matching == Matching::AnyCase),
            bnf_notation: self.0.bnf_notation(),
        })
    }

    #[wasm_bindgen(unchecked_return_type = "GrammarDoubt[]")]
    pub fn doubts(&self) -> JsResult<JsValue> {
        let (grammar, text, mut notices) = (&self.0, &self.1, Notices::default());
        grammar.doubts.0.iter().for_each(|it| notices.add(it.kind, &text[it.span.bytes()]));
        let other = |it: &OtherReading| it.apply(grammar.notation, text);
        let doubts = grammar.doubts.0.iter().zip(notices.0);
        to_js(&Vec::from_iter(doubts.map(|(it, notice)| GrammarDoubt {
            notice,
            span: it.span,
            other: it.other.as_ref().map(other),
        })))
    }

    #[wasm_bindgen(js_name = shortestWords, unchecked_return_type = "GrammarWords")]
    pub fn shortest_words(&self, count: usize) -> JsResult<JsValue> {
        to_js(&grammar::shortest::shortest_words(&self.0, count))
    }

    #[wasm_bindgen(js_name = toBnf, unchecked_return_type = "BnfStep")]
    pub fn to_bnf(&self, replacements: usize) -> JsResult<JsValue> {
        let (written, last) = bnf::expand(&self.0.written, replacements);
        let symbols = &written.symbols;
        let replaced =
            last.map(|bnf::Replacement { bracket, inside, span, rule, variable }| Replaced {
                text: print::bracket(symbols, bracket, &inside),
                variable: print::symbol(&symbols[variable]),
                bracket,
                rule,
                span,
            });
        to_js(&BnfStep {
            rules: written.rules.iter().map(|rule| print::rule(symbols, rule)).collect(),
            replaced,
        })
    }

    pub fn railroad(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Size | undefined")] room: JsValue,
    ) -> JsResult<String> {
        Ok(railroad::of_grammar(&self.0, options(Some(room))?)?)
    }

    #[wasm_bindgen(js_name = toRegex)]
    pub fn to_regex(&self) -> JsResult<String> {
        Ok(grammar::to_regex::to_regex(&self.0)?)
    }

    pub fn automaton(&self) -> JsResult<PageStage> {
        let regular::FromGrammar { nfa, names, .. } = regular::to_automaton(&self.0)?;
        Ok(PageStage::new(Automaton::given(Given::nfa(Arc::new(nfa)).named(names))))
    }

    /// For each production, its states in the automaton.
    #[wasm_bindgen(unchecked_return_type = "number[][]")]
    pub fn ways(&self) -> JsResult<JsValue> {
        to_js(&regular::to_automaton(&self.0)?.ways)
    }

    /// A lone ε or λ is the empty word, unless it is a terminal.
    pub fn word(&self, typed: &str) -> String {
        let letter = typed.trim();
        let is_empty =
            ["ε", "ϵ", "λ"].contains(&letter) && self.0.terminals().all(|it| it.1 != letter);
        if is_empty { String::new() } else { typed.into() }
    }

    /// For type 0 and 1.
    #[wasm_bindgen(unchecked_return_type = "Derived")]
    pub fn derive(&self, word: &str) -> JsResult<JsValue> {
        to_js(&grammar::rewriting::derive(&self.0, &self.0.respell(word)))
    }

    /// For type 2 and 3.
    pub fn parse(&self, word: &str) -> JsResult<PageParse> {
        let ours = &self.0.respell(word);
        let chart = self.0.is_context_free().then(|| Chart::new(&self.0, ours)).flatten();
        let trees = chart.as_ref().map_or(Ok(Vec::new()), Chart::trees)?;
        let parsed = match (chart, trees.first()) {
            (None, _) => Parsed::Unknown,
            (_, Some(_)) => {
                Parsed::Accepted { node_counts: trees.iter().map(|it| it.nodes.len()).collect() }
            }
            (Some(Chart { reached, expected, may_end, .. }), None) => Parsed::Rejected {
                reached: word
                    .chars()
                    .take(ours[..reached].chars().count())
                    .map(char::len_utf16)
                    .sum(),
                expected,
                may_end,
            },
        };
        Ok(PageParse { grammar: self.0.clone(), trees, parsed })
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageParse {
    grammar: Arc<Grammar>,
    trees: Vec<ParseTree>,
    parsed: Parsed,
}

#[wasm_bindgen]
impl PageParse {
    #[wasm_bindgen(unchecked_return_type = "Parsed")]
    pub fn verdict(&self) -> JsResult<JsValue> {
        to_js(&self.parsed)
    }

    pub fn pieces(&self, tree: usize) -> JsResult<Vec<String>> {
        Ok(self.tree(tree)?.pieces())
    }

    #[wasm_bindgen(unchecked_return_type = "PushdownStep[]")]
    pub fn steps(
        &self,
        tree: usize,
        #[wasm_bindgen(unchecked_param_type = "Strategy")] strategy: JsValue,
        from: usize,
        count: usize,
    ) -> JsResult<JsValue> {
        let mut window = Window::<PushdownStep>::new(from, count);
        self.tree(tree)?.run(&self.grammar.productions, options(Some(strategy))?, &mut window);
        to_js(&window.steps)
    }

    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(
        &self,
        tree: usize,
        #[wasm_bindgen(unchecked_param_type = "Strategy")] strategy: JsValue,
        focus: usize,
        wants_all: bool,
    ) -> JsResult<JsValue> {
        to_js(&parse_picture(
            &self.grammar,
            self.tree(tree)?,
            options(Some(strategy))?,
            focus,
            wants_all,
        ))
    }
}

impl PageParse {
    fn tree(&self, tree: usize) -> Result<&ParseTree, Error> {
        self.trees.get(tree).ok_or_else(|| Error::bad_argument(format!("no tree {tree}")))
    }
}

#[wasm_bindgen]
impl PagePattern {
    pub fn railroad(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Size | undefined")] room: JsValue,
    ) -> JsResult<String> {
        Ok(railroad::of_regex(&*self.0.regex.clone()?, options(Some(room))?)?)
    }
}

#[wasm_bindgen]
impl PageStage {
    /// For an automaton without assertions.
    #[wasm_bindgen(js_name = toGrammar, unchecked_return_type = "StateRule[]")]
    pub fn to_grammar(&self) -> JsResult<JsValue> {
        to_js(&regular::from_automaton(&self.0.nfa(), &|state| self.0.name(state))?)
    }
}
