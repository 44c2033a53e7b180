//! The one DOT writer. Every attribute value passes through its one escaper.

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
        let attributes: Vec<_> =
            attributes.iter().map(|(name, value)| format!("{name}={}", quoted(value))).collect();
        self.text += &format!("  {subject} [{}];\n", attributes.join(", "));
    }

    pub fn finish(self) -> String {
        self.text + "}\n"
    }
}

/// Graphviz reads backslash escapes and HTML entities in a label, so both are disarmed.
fn quoted(value: &str) -> String {
    let text = super::label::as_typed(value);
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"))
}
