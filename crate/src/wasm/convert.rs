//! Values and errors, to and from JavaScript.

use crate::error::{Error, ErrorKind, Problem};
use crate::limits::check_text;
use crate::search::Findings;
use crate::span::Span;
use js_sys::{ArrayBuffer, JsString, Object, Uint8Array, Uint32Array};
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
    line: Option<usize>,
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        let (kind, Error { problem, span, excerpt, max, line }) = (error.kind(), error);
        if let Ok(properties) = to_js(&Failure { kind, span, problem, excerpt, max, line }) {
            Object::assign(thrown.unchecked_ref::<Object>(), properties.unchecked_ref::<Object>());
        }
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// For values in which "none" is `null`.
pub fn with_nulls(value: &impl Serialize) -> JsResult<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))?)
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

const HITS_AT_ONCE: usize = 2048;

/// Start and end of each match in UTF-16, and after them its keyword if `with_tags`.
pub fn offsets(findings: &Findings, with_tags: bool) -> Uint32Array {
    let span = findings.text.spans();
    let width = 2 + usize::from(with_tags);
    let all = Uint32Array::new_with_length((findings.hits.len() * width) as u32);
    // A piece at a time, which stays in the processor's cache.
    let mut piece = [0; 3 * HITS_AT_ONCE];
    for (index, hits) in findings.hits.chunks(HITS_AT_ONCE).enumerate() {
        for (at, hit) in hits.iter().enumerate() {
            let Span { start, end } = span(hit.bytes());
            [piece[width * at], piece[width * at + 1], piece[width * at + 2]] =
                [start.utf16, end.utf16, hit.tag];
        }
        let first = index * HITS_AT_ONCE * width;
        all.subarray(first as u32, (first + hits.len() * width) as u32)
            .copy_from(&piece[..hits.len() * width]);
    }
    all
}

/// From a `Uint8Array`, which Node's `Buffer` is too, or an `ArrayBuffer`.
pub fn bytes(value: &JsValue) -> Result<Vec<u8>, Error> {
    let array = match value.dyn_ref::<Uint8Array>() {
        Some(array) => array.clone(),
        None if value.is_instance_of::<ArrayBuffer>() => Uint8Array::new(value),
        None => return Err(Error::bad_argument("the bytes must be a Uint8Array".into())),
    };
    // UTF-16 may shrink to half when it is decoded.
    check_text(array.length() as usize / 2)?;
    Ok(array.to_vec())
}
