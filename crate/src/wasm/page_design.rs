//! For the page: designs, from and to text, and the ways back to a regex.

use super::convert::{self, JsResult, to_js};
use super::page_stage::PageStage;
use crate::error::Error;
use crate::format::design::notation::{parse_label, write_label};
use crate::format::design::{self, Content, Design, Form, Notice, Notices, Structure};
use crate::format::export::{ExportFormat, export};
use crate::pipeline::{Elimination, KleeneTables};
use crate::{Automaton, Syntax};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// Either `regex`, in `algebraic` syntax, or `design` with its `form`.
#[derive(Serialize, Tsify)]
struct Opened {
    regex: Option<String>,
    design: Option<Design>,
    form: Option<Form>,
    notices: Vec<Notice>,
}

/// A design from the page, whose edges are checked before any code relies on them.
pub(super) fn design_of(value: JsValue) -> Result<Design, Error> {
    let design: Design = convert::options(Some(value))?;
    let is_sound = design.edges.iter().all(|edge| edge.from.max(edge.to) < design.states.len());
    is_sound.then_some(design).ok_or_else(|| Error::bad_argument("an edge has no state".into()))
}

/// @internal
#[wasm_bindgen]
pub struct PageDesign;

#[wasm_bindgen]
impl PageDesign {
    #[wasm_bindgen(unchecked_return_type = "Opened")]
    pub fn read(text: &str, splits_commas: bool) -> JsResult<JsValue> {
        let mut notices = Notices::default();
        to_js(&match design::read(text, splits_commas, &mut notices)? {
            Content::Regex(regex) => {
                Opened { regex: Some(regex), design: None, form: None, notices: notices.0 }
            }
            Content::Automaton(design, form) => {
                Opened { regex: None, design: Some(design), form: Some(form), notices: notices.0 }
            }
        })
    }

    pub fn build(
        #[wasm_bindgen(unchecked_param_type = "Design")] design: JsValue,
    ) -> JsResult<PageStage> {
        Ok(PageStage(Automaton::from_design(&design_of(design)?, Notices::default())?))
    }

    /// What kind of automaton it is, and what building it has to say.
    #[wasm_bindgen(unchecked_return_type = "[Structure, Notice[]]")]
    pub fn examine(
        #[wasm_bindgen(unchecked_param_type = "Design")] design: JsValue,
    ) -> JsResult<JsValue> {
        let mut notices = Notices::default();
        let structure: Structure = design_of(design)?.build(false, &mut notices)?.structure;
        to_js(&(structure, notices.0))
    }

    pub fn write(
        #[wasm_bindgen(unchecked_param_type = "Design")] design: JsValue,
        #[wasm_bindgen(unchecked_param_type = "ExportFormat")] format: JsValue,
    ) -> JsResult<String> {
        Ok(export(&design_of(design)?, convert::options::<ExportFormat>(Some(format))?)?)
    }

    /// A label as the text form writes it.
    pub fn label(typed: &str) -> JsResult<String> {
        Ok(write_label(&parse_label(typed)?))
    }
}

fn syntax_of(value: JsValue) -> Result<Syntax, Error> {
    Ok(convert::options::<Option<Syntax>>(Some(value))?.unwrap_or(Syntax::Textbook))
}

/// @internal
#[wasm_bindgen]
pub struct PageKleene(KleeneTables);

#[wasm_bindgen]
impl PageKleene {
    #[wasm_bindgen(constructor)]
    pub fn new(
        stage: &PageStage,
        #[wasm_bindgen(unchecked_param_type = "Syntax")] syntax: JsValue,
    ) -> JsResult<PageKleene> {
        Ok(Self(KleeneTables::new(&stage.0, syntax_of(syntax)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "[string, string]")]
    pub fn result(&self) -> JsResult<JsValue> {
        to_js(&self.0.result()?)
    }

    pub fn row(&self, k: usize, i: usize) -> JsResult<Vec<String>> {
        Ok(self.0.row(k, i)?)
    }

    #[wasm_bindgen(unchecked_return_type = "KleeneCell")]
    pub fn cell(&self, k: usize, i: usize, j: usize) -> JsResult<JsValue> {
        to_js(&self.0.cell(k, i, j)?)
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageElimination(Elimination);

#[wasm_bindgen]
impl PageElimination {
    #[wasm_bindgen(constructor)]
    pub fn new(
        stage: &PageStage,
        #[wasm_bindgen(unchecked_param_type = "Syntax")] syntax: JsValue,
        order: Vec<String>,
    ) -> JsResult<PageElimination> {
        Ok(Self(Elimination::new(&stage.0, syntax_of(syntax)?, &order)?))
    }

    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.0.step_count()
    }

    pub fn names(&self) -> Vec<String> {
        self.0.names.clone()
    }

    pub fn order(&self) -> Vec<usize> {
        self.0.order()
    }

    pub fn result(&self) -> JsResult<String> {
        Ok(self.0.result()?)
    }

    #[wasm_bindgen(unchecked_return_type = "EliminationView")]
    pub fn view(&self, index: usize) -> JsResult<JsValue> {
        to_js(&self.0.view(index)?)
    }
}
