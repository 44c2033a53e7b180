//! The JavaScript API. This is the only place that knows JavaScript, and it only converts types.
//!
//! `api` is documented and stays compatible. The `page_` modules serve the page, and change with it.

mod api;
mod convert;
mod page_grammar;
mod page_guess;
mod page_manuscript;
mod page_matches;
mod page_practice;
mod page_reason;
mod page_search;
mod page_stage;
mod page_text;
mod page_to_regex;

use wasm_bindgen::prelude::*;

/// A panic is always a bug; this makes it one that can be reported.
#[wasm_bindgen(start, private)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
