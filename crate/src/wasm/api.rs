//! The documented JavaScript API: see `docs/api.md`.

use super::convert::{self, JsResult, natural, string, to_js};
use crate::error::Error;
use crate::format::decode::decode;
use crate::{Encoding, Minimization, NfaStyle, RegexMethod, Syntax};
use js_sys::{Array, Int32Array, JsString, Uint32Array};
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
    whole_word: Option<bool>,
    whole_line: Option<bool>,
}

impl FindOptions {
    fn of(value: Option<JsValue>) -> Result<crate::FindOptions, Error> {
        let Self { syntax, ignore_case, whole_word, whole_line } = convert::options(value)?;
        let [ignore_case, whole_word, whole_line] =
            [ignore_case, whole_word, whole_line].map(Option::unwrap_or_default);
        Ok(crate::FindOptions { syntax, ignore_case, whole_word, whole_line })
    }
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
struct KeywordOptions {
    ignore_case: Option<bool>,
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct SyntaxOptions {
    syntax: Option<Syntax>,
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct DecodeOptions {
    encoding: Option<Encoding>,
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct ToRegexOptions {
    method: Option<RegexMethod>,
    syntax: Option<Syntax>,
}

/// A regex for the same language that is no longer, and the laws that lead there.
#[wasm_bindgen(unchecked_return_type = "Simplified")]
pub fn simplify(
    #[wasm_bindgen(unchecked_param_type = "string")] pattern: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SyntaxOptions")] options: Option<JsValue>,
) -> JsResult<JsValue> {
    let SyntaxOptions { syntax } = convert::options(options)?;
    to_js(&crate::pipeline::simplify_in_steps(&string(pattern, "the pattern")?, syntax)?)
}

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct InterpretOptions {
    purpose: Option<crate::Purpose>,
}

/// What the page makes of pasted text: a pattern, and the options to read it with.
#[wasm_bindgen(unchecked_return_type = "Interpretation")]
pub fn interpret(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "InterpretOptions")] options: Option<JsValue>,
) -> JsResult<JsValue> {
    let InterpretOptions { purpose } = convert::options(options)?;
    to_js(&crate::interpret(&string(text, "the text")?, purpose.unwrap_or_default())?)
}

/// An ε-NFA, an NFA or a DFA. Operations return new objects.
#[wasm_bindgen]
pub struct Automaton(pub(super) crate::Automaton);

#[wasm_bindgen]
impl Automaton {
    /// The automaton for a pattern: an ε-NFA, unless the style makes another kind.
    #[wasm_bindgen(js_name = fromRegex)]
    pub fn from_regex(
        #[wasm_bindgen(unchecked_param_type = "string")] pattern: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "RegexOptions")] options: Option<JsValue>,
    ) -> JsResult<Automaton> {
        let RegexOptions { syntax, alphabet, style } = convert::options(options)?;
        let options = crate::RegexOptions { syntax, alphabet, style: style.unwrap_or_default() };
        Ok(Self(crate::Automaton::from_regex(&string(pattern, "the pattern")?, &options)?))
    }

    /// From a JFLAP file, a table, DOT or our own file, told apart by their content.
    #[wasm_bindgen(js_name = fromFile)]
    pub fn from_file(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer")] bytes: &JsValue,
    ) -> JsResult<Automaton> {
        Ok(Self(crate::Automaton::from_file(convert::bytes(bytes)?)?))
    }

    /// What the author of the file should know about how it was read.
    #[wasm_bindgen(getter)]
    pub fn notices(&self) -> Vec<String> {
        self.0.notices()
    }

    /// A simplified regex for the same language.
    #[wasm_bindgen(js_name = toRegex)]
    pub fn to_regex(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "ToRegexOptions")] options: Option<JsValue>,
    ) -> JsResult<String> {
        let ToRegexOptions { method, syntax } = convert::options(options)?;
        Ok(self.0.to_regex(method.unwrap_or_default(), syntax.unwrap_or(Syntax::Textbook))?)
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

    /// A complete DFA for the words over Σ that this automaton rejects.
    pub fn complement(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.complement()?))
    }

    /// An ε-NFA for the words read backwards.
    pub fn reverse(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.reverse()?))
    }

    /// An ε-NFA for any number of words in a row, none included.
    pub fn star(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.star()?))
    }

    /// An ε-NFA for one or more words in a row.
    pub fn plus(&self) -> JsResult<Automaton> {
        Ok(Self(self.0.plus()?))
    }

    /// An ε-NFA for exactly `count` words in a row.
    pub fn power(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] count: &JsValue,
    ) -> JsResult<Automaton> {
        let count =
            count.as_f64().filter(|it| *it >= 0.0 && it.fract() == 0.0).ok_or_else(|| {
                Error::bad_argument("the count must be a whole number, 0 or more".into())
            })?;
        Ok(Self(self.0.power(count as usize)?))
    }

    /// The product automaton for the words in either language.
    pub fn union(&self, other: &Automaton) -> JsResult<Automaton> {
        Ok(Self(self.0.union(&other.0)?))
    }

    /// The product automaton for the words in both languages.
    pub fn intersect(&self, other: &Automaton) -> JsResult<Automaton> {
        Ok(Self(self.0.intersect(&other.0)?))
    }

    /// The product automaton for the words in this language and not in the other.
    pub fn minus(&self, other: &Automaton) -> JsResult<Automaton> {
        Ok(Self(self.0.minus(&other.0)?))
    }

    /// An ε-NFA for a word of this language and then one of the other.
    pub fn concat(&self, other: &Automaton) -> JsResult<Automaton> {
        Ok(Self(self.0.concat(&other.0)?))
    }

    /// How this language, the left, lies to the other, with the first shortest word that only each has.
    #[wasm_bindgen(unchecked_return_type = "Comparison")]
    pub fn compare(&self, other: &Automaton) -> JsResult<JsValue> {
        convert::with_nulls(&self.0.compare(&other.0)?)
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

#[derive(Default, Deserialize, Tsify)]
#[serde(default)]
struct GrammarOptions {
    notation: Option<crate::Notation>,
}

/// A grammar of any Chomsky type.
#[wasm_bindgen]
pub struct Grammar(crate::Grammar);

#[wasm_bindgen]
impl Grammar {
    /// Reads plain productions, BNF or EBNF.
    pub fn parse(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "GrammarOptions")] options: Option<JsValue>,
    ) -> JsResult<Grammar> {
        let GrammarOptions { notation } = convert::options(options)?;
        Ok(Self(crate::Grammar::parse(
            &string(text, "the grammar")?,
            &crate::GrammarOptions { notation },
        )?))
    }

    /// From a JFLAP file or a text, told apart by their content.
    #[wasm_bindgen(js_name = fromFile)]
    pub fn from_file(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer")] bytes: &JsValue,
    ) -> JsResult<Grammar> {
        Ok(Self(crate::Grammar::from_file(convert::bytes(bytes)?)?))
    }

    /// The Chomsky type, from 0 to 3.
    #[wasm_bindgen(getter, js_name = type)]
    pub fn chomsky_type(&self) -> u8 {
        self.0.chomsky_type()
    }

    /// Whether the word can be derived; null if the budget ran out before that was known.
    #[wasm_bindgen(unchecked_return_type = "boolean | null")]
    pub fn accepts(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] word: &JsValue,
    ) -> JsResult<JsValue> {
        convert::with_nulls(&self.0.accepts(&string(word, "the word")?))
    }
}

/// A text to be searched.
#[wasm_bindgen]
pub struct Haystack(crate::Haystack, Option<Encoding>);

#[wasm_bindgen]
impl Haystack {
    /// Copies the text into wasm, once for all searches.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    ) -> JsResult<Haystack> {
        Ok(Self(crate::Haystack::new(string(text, "the text")?)?, None))
    }

    /// The text of a file. Without an `encoding` it is found from the bytes.
    #[wasm_bindgen(js_name = fromBytes)]
    pub fn from_bytes(
        #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer")] bytes: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "DecodeOptions")] options: Option<JsValue>,
    ) -> JsResult<Haystack> {
        let DecodeOptions { encoding } = convert::options(options)?;
        let decoded = decode(convert::bytes(bytes)?, encoding)?;
        Ok(Self(crate::Haystack::new(decoded.text)?, Some(decoded.encoding)))
    }

    /// The encoding that `fromBytes` used.
    #[wasm_bindgen(getter, unchecked_return_type = "Encoding | undefined")]
    pub fn encoding(&self) -> JsResult<JsValue> {
        to_js(&self.1)
    }

    /// A copy of the text that offsets refer to.
    #[wasm_bindgen(js_name = toString)]
    pub fn text(&self) -> JsString {
        self.0.as_str().into()
    }

    /// The UTF-16 offsets of all matches: start, end, start, end, …
    pub fn find(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] pattern: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "FindOptions")] options: Option<JsValue>,
    ) -> JsResult<Uint32Array> {
        let findings =
            self.0.regex_findings(&string(pattern, "the pattern")?, &FindOptions::of(options)?)?;
        Ok(convert::offsets(&findings, false))
    }

    /// For each match, start and end of its groups from 0 to n; -1, -1 if a group took no part.
    #[wasm_bindgen(js_name = findGroups)]
    pub fn find_groups(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] pattern: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "FindOptions")] options: Option<JsValue>,
    ) -> JsResult<Int32Array> {
        let (mut offsets, span) = (Vec::new(), self.0.text.spans());
        self.0.each_with_groups(
            &string(pattern, "the pattern")?,
            &FindOptions::of(options)?,
            &mut |groups| {
                let ends = |it: crate::Span| [it.start.utf16 as i32, it.end.utf16 as i32];
                offsets.extend(
                    groups.iter().flat_map(|it| it.clone().map(&span).map_or([-1; 2], ends)),
                );
            },
        )?;
        Ok(offsets.as_slice().into())
    }

    /// Every occurrence, overlaps included, ordered by end: start, end, keyword, start, end, …
    #[wasm_bindgen(js_name = findKeywords)]
    pub fn find_keywords(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string[]")] keywords: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "KeywordOptions")] options: Option<JsValue>,
    ) -> JsResult<Uint32Array> {
        let KeywordOptions { ignore_case } = convert::options(options)?;
        let list: &Array = keywords
            .dyn_ref()
            .ok_or_else(|| Error::bad_argument("the keywords must be an array".into()))?;
        let keywords = list
            .iter()
            .map(|keyword| string(&keyword, "each keyword"))
            .collect::<Result<_, _>>()?;
        let options = crate::KeywordOptions { ignore_case: ignore_case.unwrap_or_default() };
        Ok(convert::offsets(&*self.0.keyword_findings(keywords, &options)?, true))
    }

    /// The whole text as tokens, by our rules or a flex file: start, end, rule, start, end, …
    /// A character that no rule takes has the rule 0xFFFFFFFF.
    pub fn tokenize(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] rules: &JsValue,
    ) -> JsResult<Uint32Array> {
        Ok(convert::offsets(&*self.0.token_findings(&string(rules, "the rules")?)?, true))
    }

    /// The text after sed's `s/regex/replacement/flags` has been applied to each line.
    pub fn substitute(
        &self,
        #[wasm_bindgen(unchecked_param_type = "string")] command: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "SyntaxOptions")] options: Option<JsValue>,
    ) -> JsResult<String> {
        let SyntaxOptions { syntax } = convert::options(options)?;
        Ok(self
            .0
            .substitute(&string(command, "the command")?, &crate::SubstituteOptions { syntax })?)
    }
}
