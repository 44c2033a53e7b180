//! For the page: the ways back to a regex.

use super::convert::{self, JsResult, to_js};
use super::page_stage::PageStage;
use crate::Syntax;
use crate::error::Error;
use crate::view::{Elimination, Equations, KleeneTables};
use wasm_bindgen::prelude::*;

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

    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.0.step_count
    }

    #[wasm_bindgen(unchecked_return_type = "KleeneCell[]")]
    pub fn steps(&self, from: usize, count: usize) -> JsResult<JsValue> {
        to_js(&self.0.steps(from, count)?)
    }
}

/// @internal
#[wasm_bindgen]
pub struct PageEquations(Equations);

#[wasm_bindgen]
impl PageEquations {
    #[wasm_bindgen(constructor)]
    pub fn new(
        stage: &PageStage,
        #[wasm_bindgen(unchecked_param_type = "Syntax")] syntax: JsValue,
    ) -> JsResult<PageEquations> {
        Ok(Self(Equations::new(&stage.0, syntax_of(syntax)?)?))
    }

    #[wasm_bindgen(getter, js_name = stepCount)]
    pub fn step_count(&self) -> usize {
        self.0.step_count()
    }

    pub fn result(&self) -> JsResult<String> {
        Ok(self.0.result()?)
    }

    #[wasm_bindgen(unchecked_return_type = "EquationsView")]
    pub fn view(&self, index: usize) -> JsResult<JsValue> {
        to_js(&self.0.view(index)?)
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
    pub fn view(&self, index: usize, is_figure: bool) -> JsResult<JsValue> {
        to_js(&self.0.view(index, is_figure)?)
    }
}
