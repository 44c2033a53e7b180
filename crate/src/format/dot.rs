//! The one DOT writer. Every attribute value passes through its one escaper.

use std::borrow::Cow;

/// Fonts whose widths Graphviz knows without a font file; the page's own fonts are as wide.
pub const NAME_FONT: &str = "Helvetica";
pub const SYMBOL_FONT: &str = "Courier";

pub struct Dot {
    text: String,
}

impl Dot {
    pub fn new() -> Self {
        Self { text: "digraph {\n".into() }
    }

    /// `subject` is made by us, from keywords and ids: `node`, `s1` or `s1 -> s2`.
    pub fn statement(&mut self, subject: &str, attributes: &[(&str, &str)]) {
        self.text.extend(["  ", subject, " ["]);
        for (index, (name, value)) in attributes.iter().enumerate() {
            self.text.extend([
                if index == 0 { "" } else { ", " },
                name,
                "=\"",
                &escaped(value),
                "\"",
            ]);
        }
        self.text += "];\n";
    }

    pub fn finish(self) -> String {
        self.text + "}\n"
    }
}

/// Graphviz reads backslash escapes and HTML entities in a label, so both are disarmed.
fn escaped(value: &str) -> Cow<'_, str> {
    if value.bytes().all(|it| matches!(it, b' '..=b'~') && !matches!(it, b'\\' | b'"' | b'&')) {
        return value.into();
    }
    super::label::as_typed(value)
        .replace('\\', r"\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
        .into()
}
