//! Values and errors, to and from JavaScript.

use crate::error::{Error, ErrorKind, Problem};
use crate::limits::check_text;
use crate::span::Span;
use js_sys::{JsString, Object, Uint32Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

pub type JsResult<T> = Result<T, JsValue>;

/// The properties of every `Error` that is thrown. Only `kind` and `span` are part of the API.
#[derive(Serialize, Tsify)]
struct Failure {
    kind: ErrorKind,
    span: Option<Span>,
    problem: Problem,
    excerpt: String,
    max: usize,
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let (kind, Error { problem, span, excerpt, max }) = (error.kind(), error);
        if let Ok(properties) = to_js(&Failure { kind, span, problem, excerpt, max }) {
            Object::assign(thrown.unchecked_ref::<Object>(), properties.unchecked_ref::<Object>());
        }
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// Options may be left out altogether.
pub fn options<T: DeserializeOwned + Default>(value: Option<JsValue>) -> Result<T, Error> {
    let Some(value) = value.filter(|value| !value.is_null_or_undefined()) else {
        return Ok(T::default());
    };
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        Error::bad_argument(error.to_string().trim_start_matches("Error: ").to_owned())
    })
}

/// Checks before copying: wasm-bindgen would trap on a value that is no string.
pub fn string(value: &JsValue, name: &str) -> Result<String, Error> {
    let text: &JsString =
        value.dyn_ref().ok_or_else(|| Error::bad_argument(format!("{name} must be a string")))?;
    check_text(text.length() as usize)?;
    Ok(text.into())
}

/// A count or an index. Infinity stands for "all".
pub fn natural(value: Option<f64>, default: usize, name: &str) -> Result<usize, Error> {
    match value {
        None => Ok(default),
        Some(number) if number >= 0.0 => Ok(number as usize),
        Some(_) => Err(Error::bad_argument(format!("{name} must be a number, 0 or more"))),
    }
}

/// Start, end, start, end, …
pub fn offsets(spans: &[Span]) -> Uint32Array {
    let offsets: Vec<u32> =
        spans.iter().flat_map(|span| [span.start.utf16, span.end.utf16]).collect();
    offsets.as_slice().into()
}
