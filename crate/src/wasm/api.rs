//! The documented JavaScript API: see `docs/api.md`.

use super::convert::{self, JsResult, natural, string, to_js};
use crate::{Minimization, NfaStyle, Syntax};
use js_sys::Uint32Array;
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct RegexOptions {
    syntax: Option<Syntax>,
    alphabet: Option<String>,
    style: Option<NfaStyle>,
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct MinimizeOptions {
    method: Option<Minimization>,
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
struct FindOptions {
    syntax: Option<Syntax>,
    ignore_case: Option<bool>,
}

/// An ε-NFA, an NFA or a DFA. Operations return new objects.
#[wasm_bindgen]
pub struct Automaton(pub(super) crate::Automaton);

#[wasm_bindgen]
impl Automaton {
    /// The ε-NFA for a pattern.
    #[wasm_bindgen(js_name = fromRegex)]
    pub fn from_regex(
        #[wasm_bindgen(unchecked_param_type = "string")] pattern: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "RegexOptions")] options: Option<JsValue>,
    ) -> JsResult<Automaton> {
        let RegexOptions { syntax, alphabet, style } = convert::options(options)?;
        let options = crate::RegexOptions { syntax, alphabet, style: style.unwrap_or_default() };
        Ok(Self(crate::Automaton::from_regex(&string(pattern, "the pattern")?, &options)?))
    }

    /// An NFA with no ε-edge, no assertion and no unreachable state.
    #[wasm_bindgen(js_name = removeEpsilon)]
    pub fn remove_epsilon(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.remove_epsilon()?))
    }

    /// A DFA, by the subset construction, with no state for the empty set.
    pub fn determinize(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.determinize()?))
    }

    /// A DFA with every transition, which may take a trap state.
    pub fn complete(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.complete()?))
    }

    /// The minimal DFA, without a trap state.
    pub fn minimize(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "MinimizeOptions")] options: Option<JsValue>,
    ) -> JsResult<Automaton> {
        let MinimizeOptions { method } = convert::options(options)?;
        Ok(Self(self.0.minimize(method.unwrap_or_default())?))
    }

    /// The number of states.
    #[wasm_bindgen(getter, js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.0.state_count()
    }

    /// Whether the whole word is in the language.
    pub fn accepts(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] word: &JsValue,
    ) -> JsResult<bool> {
        Ok(self.0.accepts(&string(word, "the word")?))
    }

    /// The state diagram, for Graphviz.
    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(&self) -> String {
        self.0.to_dot()
    }

    /// The number of steps in the construction that made this automaton.
    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.0.step_count()
    }

    /// Up to `count` steps of that construction, from step `from` on.
    #[wasm_bindgen(unchecked_return_type = "Step[]")]
    pub fn steps(&self, from: Option<f64>, count: Option<f64>) -> JsResult<JsValue> {
        to_js(&self.0.steps(natural(from, 0, "from")?, natural(count, usize::MAX, "count")?)?)
    }
}

/// A text to be searched.
#[wasm_bindgen]
pub struct Haystack(pub(super) crate::Haystack);

#[wasm_bindgen]
impl Haystack {
    /// Copies the text into wasm, once for all searches.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    ) -> JsResult<Haystack> {
        Ok(Self(crate::Haystack::new(string(text, "the text")?)?))
    }

    /// The UTF-16 offsets of all matches: start, end, start, end, …
    pub fn find(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] pattern: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "FindOptions")] options: Option<JsValue>,
    ) -> JsResult<Uint32Array> {
        let FindOptions { syntax, ignore_case } = convert::options(options)?;
        let options = crate::FindOptions { syntax, ignore_case: ignore_case.unwrap_or_default() };
        Ok(convert::offsets(&self.0.find(&string(pattern, "the pattern")?, &options)?))
    }
}
