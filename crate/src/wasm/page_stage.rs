//! For the page: a pattern, and each stage made from it.

use super::api::Automaton;
use super::convert::{self, JsResult, to_js};
use crate::error::Error;
use crate::format::label;
use crate::limits::Budget;
use crate::pipeline::stages::removal::Removed;
use crate::regex::{Settings, parse_sigma};
use crate::view::{self, PositionView, TableRequest};
use crate::{FindOptions, Minimization, NfaStyle, RegexOptions, Syntax};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
struct PagePatternOptions {
    syntax: Option<Syntax>,
    /// Σ as the user wrote it.
    sigma: String,
    for_search: bool,
    ignore_case: bool,
}

/// @internal A pattern as it was read. Its methods throw the pattern's error, if it has one.
#[wasm_bindgen]
pub struct PagePattern(pub(super) view::Pattern);

#[wasm_bindgen]
impl PagePattern {
    #[wasm_bindgen(constructor)]
    pub fn new(
        source: &str,
        #[wasm_bindgen(unchecked_param_type = "PagePatternOptions")] options: JsValue,
    ) -> JsResult<PagePattern> {
        let PagePatternOptions { syntax, sigma, for_search, ignore_case } =
            convert::options(Some(options))?;
        let (usual, settings) = match for_search {
            true => (
                FindOptions::USUAL_SYNTAX,
                FindOptions { ignore_case, ..Default::default() }.settings(),
            ),
            false => (
                RegexOptions::USUAL_SYNTAX,
                Settings {
                    alphabet: Some(parse_sigma(&sigma)).filter(|set| !set.is_empty()),
                    ..Settings::default()
                },
            ),
        };
        Ok(Self(view::Pattern::new(source, syntax, usual, &settings)))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> JsResult<JsValue> {
        to_js(&self.0.summary)
    }

    pub fn check(&self) -> JsResult<()> {
        Ok(self.0.regex.clone().map(drop)?)
    }

    #[wasm_bindgen(unchecked_return_type = "NodeView")]
    pub fn node(&self, id: usize) -> JsResult<JsValue> {
        to_js(&self.0.node(id)?.ok_or_else(|| Error::bad_argument(format!("no node {id}")))?)
    }

    /// Where each group is written.
    #[wasm_bindgen(unchecked_return_type = "Span[]")]
    pub fn groups(&self) -> JsResult<JsValue> {
        to_js(&Vec::from_iter(self.0.regex.clone()?.groups.iter().map(|group| group.1)))
    }

    #[wasm_bindgen(unchecked_return_type = "Explanation | undefined")]
    pub fn explain(&self, offset: usize, is_search: bool) -> JsResult<JsValue> {
        to_js(&self.0.explain(offset, is_search))
    }

    #[wasm_bindgen(js_name = nodeAt)]
    pub fn node_at(&self, offset: usize) -> Option<usize> {
        self.0.node_at(offset)
    }

    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(&self, focus: Option<usize>, wants_all: bool) -> JsResult<JsValue> {
        to_js(&self.0.picture(focus, wants_all)?)
    }

    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(&self) -> JsResult<String> {
        Ok(self.0.to_dot()?)
    }

    #[wasm_bindgen(unchecked_return_type = "Simplified")]
    pub fn simplify(&self, source: &str) -> JsResult<JsValue> {
        to_js(&crate::regex::term::simplify(&*self.0.regex.clone()?, source)?)
    }

    pub fn fragments(
        &self,
        #[wasm_bindgen(unchecked_param_type = "NfaStyle")] style: JsValue,
        max_states: Option<usize>,
    ) -> JsResult<PageStage> {
        let style: NfaStyle = convert::options(Some(style))?;
        Ok(PageStage::new(crate::Automaton::from_tree(
            self.0.regex.clone()?,
            style,
            max_states.map_or(Budget::FULL, Budget::of_states),
        )?))
    }
}

/// @internal An automaton with all that it takes to show it.
#[wasm_bindgen]
pub struct PageStage(pub(super) view::StageView);

#[wasm_bindgen]
impl PageStage {
    /// The same automaton, for the calls of the API.
    pub fn automaton(&self) -> Automaton {
        Automaton(self.0.clone())
    }

    #[wasm_bindgen(js_name = removeEpsilon)]
    pub fn remove_epsilon(&self) -> JsResult<PageStage> {
        Ok(Self::new(self.0.remove_epsilon()?))
    }

    pub fn determinize(&self, with_trap: bool, max_states: Option<usize>) -> JsResult<PageStage> {
        Ok(Self::new(
            self.0.determinize_within(
                with_trap,
                max_states.map_or(Budget::FULL, Budget::of_states),
            )?,
        ))
    }

    pub fn minimize(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Minimization")] method: JsValue,
        keep_trap: bool,
    ) -> JsResult<PageStage> {
        let method: Minimization = convert::options(Some(method))?;
        Ok(Self::new(self.0.minimize_keeping(method, keep_trap)?))
    }

    pub fn source(&self) -> Option<PageStage> {
        self.0.source().cloned().map(Self::new)
    }

    pub fn draft(&self) -> Option<PageStage> {
        Some(Self::new(self.0.made_by::<Removed>()?.draft.clone()))
    }

    #[wasm_bindgen(js_name = keptAs)]
    pub fn kept_as(&self, draft_state: usize) -> Option<usize> {
        self.0.made_by::<Removed>()?.kept.binary_search(&draft_state).ok()
    }

    /// If it is a product with look-arounds: for each its number, its name, and its first state in the source.
    #[wasm_bindgen(unchecked_return_type = "[number, string, number][] | undefined")]
    pub fn companions(&self) -> JsResult<JsValue> {
        let names = &self.0.graph().alphabet().look_names;
        let firsts =
            self.0.made_by::<crate::pipeline::stages::looks::Resolved>().map(|it| &it.firsts);
        to_js(&firsts.map(|all| {
            Vec::from_iter(all.iter().map(|(&look, first)| (look, &names[look], first)))
        }))
    }

    /// What the edges from one state to another read.
    #[wasm_bindgen(js_name = labelBetween)]
    pub fn label_between(&self, from: usize, to: usize) -> JsResult<Option<String>> {
        let graph = self.0.graph();
        Ok(crate::format::automaton_dot::bundles(graph, self.checked(from)?)
            .into_iter()
            .find(|it| it.to == to)
            .map(|it| it.label(graph.alphabet())))
    }

    #[wasm_bindgen(js_name = hasAssertions)]
    pub fn has_assertions(&self) -> bool {
        self.0.has_assertions()
    }

    pub fn name(&self, state: usize) -> JsResult<String> {
        Ok(self.0.name(self.checked(state)?))
    }

    pub fn members(&self, state: usize) -> JsResult<Vec<usize>> {
        Ok(self.0.members(self.checked(state)?))
    }

    /// The set or the regex that a state stands for.
    pub fn meaning(&self, state: usize) -> JsResult<Option<String>> {
        Ok(self.0.construction().meaning(self.checked(state)?))
    }

    /// These four are for a position automaton. Its tree has the counts written out.
    #[wasm_bindgen(js_name = positionTree)]
    pub fn position_tree(&self) -> JsResult<PagePattern> {
        Ok(PagePattern(self.positions()?.tree()))
    }

    #[wasm_bindgen(js_name = positionPart)]
    pub fn position_part(&self, node: usize) -> JsResult<Option<String>> {
        Ok(self.positions()?.part(node))
    }

    #[wasm_bindgen(js_name = positionLeaves)]
    pub fn position_leaves(&self) -> JsResult<Vec<usize>> {
        Ok(self.positions()?.leaves().into())
    }

    #[wasm_bindgen(js_name = positionSets, unchecked_return_type = "PositionSets")]
    pub fn position_sets(&self, node: usize) -> JsResult<JsValue> {
        to_js(&self.positions()?.sets(node))
    }

    pub fn follow(&self, position: usize, step: usize) -> JsResult<Vec<usize>> {
        Ok(self.positions()?.follow(position, step))
    }

    #[wasm_bindgen(js_name = isAccepting)]
    pub fn is_accepting(&self, state: usize) -> JsResult<bool> {
        Ok(self.0.graph().is_accepting(self.checked(state)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Span[]")]
    pub fn spans(&self, state: usize) -> JsResult<JsValue> {
        to_js(&self.0.spans(self.checked(state)?))
    }

    pub fn next(&self, state: usize, class: usize) -> JsResult<Option<usize>> {
        Ok(self.0.next(self.checked(state)?, class))
    }

    #[wasm_bindgen(js_name = classLabel)]
    pub fn class_label(&self, class: usize) -> JsResult<Option<String>> {
        Ok(self.0.class_label(class)?)
    }

    #[wasm_bindgen(js_name = classOf)]
    pub fn class_of(&self, symbol: char) -> JsResult<Option<usize>> {
        Ok(self.0.classes()?.class_of(symbol))
    }

    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(
        &self,
        mut focus: Vec<usize>,
        wants_all: bool,
        #[wasm_bindgen(unchecked_param_type = "Look | undefined")] look: JsValue,
    ) -> JsResult<JsValue> {
        focus.retain(|&state| self.checked(state).is_ok());
        to_js(&self.0.picture(&focus, wants_all, &convert::options::<view::Look>(Some(look))?))
    }

    #[wasm_bindgen(js_name = labelSoFar)]
    pub fn label_so_far(&self, from: usize, to: usize, step: usize) -> Option<String> {
        (from < self.0.state_count()).then(|| self.0.label_so_far((from, to), step)).flatten()
    }

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(
        &self,
        #[wasm_bindgen(unchecked_param_type = "TableRequest")] request: JsValue,
    ) -> JsResult<JsValue> {
        to_js(&self.0.table(&convert::options::<TableRequest>(Some(request))?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn verdict(&self, word: &str) -> JsResult<JsValue> {
        to_js(&self.0.verdict(word))
    }

    #[wasm_bindgen(js_name = runStepCount)]
    pub fn run_step_count(&self, word: &str) -> usize {
        self.0.run_step_count(word)
    }

    #[wasm_bindgen(js_name = runSteps, unchecked_return_type = "RunStep[]")]
    pub fn run_steps(&self, word: &str, from: usize, count: usize) -> JsResult<JsValue> {
        to_js(&self.0.run_steps(word, from, count))
    }

    #[wasm_bindgen(js_name = shortestWords, unchecked_return_type = "ShortestWords")]
    pub fn shortest_words(&self, count: usize) -> JsResult<JsValue> {
        to_js(&self.0.shortest_words(count)?)
    }

    #[wasm_bindgen(getter)]
    pub fn start(&self) -> usize {
        self.0.graph().start()
    }

    /// The members of Σ; none if it is all of Unicode.
    pub fn sigma(&self) -> Option<String> {
        label::sigma(self.0.graph().alphabet())
    }

    /// What is meant by a typed word.
    pub fn word(&self, typed: &str) -> String {
        crate::automaton::typed_word(&self.0.nfa(), typed).into()
    }

    /// A symbol's name, which may be a word.
    pub fn spell(&self, symbol: char) -> String {
        self.0.graph().alphabet().spell([symbol])
    }

    #[wasm_bindgen(js_name = toManuscript, unchecked_return_type = "Manuscript")]
    pub fn to_manuscript(&self) -> JsResult<JsValue> {
        to_js(&self.0.to_manuscript()?)
    }

    #[wasm_bindgen(js_name = toCode)]
    pub fn to_code(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Language")] language: JsValue,
    ) -> JsResult<String> {
        Ok(self.0.to_code(convert::options(Some(language))?)?)
    }

    #[wasm_bindgen(js_name = toArrays)]
    pub fn to_arrays(&self) -> JsResult<String> {
        Ok(self.0.to_arrays()?)
    }

    /// A symbol as the labels show it.
    #[wasm_bindgen(js_name = symbolLabel)]
    pub fn symbol_label(symbol: char) -> String {
        label::in_word(symbol)
    }
}

impl PageStage {
    pub(super) fn new(automaton: crate::Automaton) -> Self {
        Self(view::StageView::new(automaton))
    }

    fn positions(&self) -> Result<PositionView<'_>, Error> {
        PositionView::of(&self.0).ok_or_else(|| Error::bad_argument("no positions".into()))
    }

    fn checked(&self, state: usize) -> Result<usize, Error> {
        Some(state)
            .filter(|&state| state < self.0.state_count())
            .ok_or_else(|| Error::bad_argument(format!("no state {state}")))
    }
}
