//! Reads a scanner's rules: one to a line, as `NAME = pattern` or `skip NAME = pattern`.

use crate::alphabet::SymbolSet;
use crate::error::{Error, Problem, Result};
use crate::limits::PATTERN_CHARACTERS;
use crate::regex::{Kind, Reading, Regex, Settings, Syntax};
use crate::span::{Offset, Span};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Rule {
    pub name: String,
    /// Whether its tokens are dropped, as white space and comments are.
    pub is_skipped: bool,
    pub pattern: String,
    /// The whole rule.
    pub span: Span,
}

/// Patterns are in `js` syntax, whose escapes work in classes as lex's do. Blank lines and lines
/// that start with `#` are passed over.
pub fn read_rules(source: &str, ignore_case: bool) -> Result<Vec<(Rule, Regex)>> {
    if source.chars().nth(PATTERN_CHARACTERS).is_some() {
        return Err(Error::limit(Problem::PatternTooLong, PATTERN_CHARACTERS));
    }
    let mut rules = Vec::new();
    let mut next_line = Offset::default();
    for line in source.split_inclusive(['\n', '\r']) {
        let line_start = next_line;
        next_line = line.chars().fold(line_start, Offset::after);
        // The offset of whatever is left of the line.
        let offset_of =
            |rest: &str| line[..line.len() - rest.len()].chars().fold(line_start, Offset::after);
        let rule = line.trim_start();
        if rule.is_empty() || rule.starts_with('#') {
            continue;
        }
        let span = offset_of(rule).to(offset_of(&line[line.trim_end().len()..]));
        let malformed = || Error::at(Problem::BadRule, span, source);
        let (head, pattern) = rule.split_once('=').ok_or_else(malformed)?;
        let (is_skipped, name) = match *head.split_whitespace().collect::<Vec<_>>() {
            [name] => (false, name),
            ["skip", name] => (true, name),
            _ => return Err(malformed()),
        };
        if pattern.trim().is_empty()
            || !name.chars().all(|symbol| symbol.is_alphanumeric() || "_-".contains(symbol))
        {
            return Err(malformed());
        }

        let start = offset_of(pattern.trim_start());
        let settings = Settings {
            alphabet: Some(SymbolSet::unicode()),
            ignore_case,
            start,
            sed_delimiter: None,
        };
        let regex =
            Reading::new(&source[..span.bytes().end], Some(Syntax::Js), Syntax::Js, &settings)
                .regex?;
        if let Some(node) =
            regex.tree.nodes.iter().find(|node| matches!(node.kind, Kind::Assertion(_)))
        {
            return Err(Error::at(Problem::AssertionInRule, node.span, source));
        }
        rules.push((
            Rule { name: name.into(), is_skipped, pattern: pattern.trim().into(), span },
            regex,
        ));
    }
    Ok(rules)
}
