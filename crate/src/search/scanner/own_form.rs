//! Reads rules in our own form: one to a line, as `NAME = pattern` or `skip NAME = pattern`.

use super::rules::{Pattern, Rule, RuleSet, Warning};
use crate::alphabet::SymbolSet;
use crate::error::{Error, Problem, Result};
use crate::regex::{Kind, Reading, Regex, Settings, Syntax};
use crate::span::Offset;

/// Patterns are in `js` syntax, whose escapes work in classes as lex's do. Blank lines and lines
/// that start with `#` are passed over.
pub fn read(source: &str, ignore_case: bool) -> Result<RuleSet> {
    let (mut rules, mut warnings) = (Vec::new(), Vec::new());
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
            ..Settings::default()
        };
        let regex =
            Reading::new(&source[..span.bytes().end], Some(Syntax::Js), Syntax::Js, &settings)
                .regex?;
        if let Some(node) = regex
            .tree
            .nodes
            .iter()
            .find(|node| matches!(node.kind, Kind::Assertion(_) | Kind::Look(..)))
        {
            return Err(Error::at(Problem::AssertionInRule, node.span, source));
        }
        warnings.extend(notation_warnings(rules.len(), &source[..span.bytes().end], &regex));
        let (name, pattern) = (name.into(), pattern.trim().into());
        rules.push((
            Rule { name, is_skipped, pattern, span, switches: Vec::new(), unfollowed: None },
            Pattern { regex, context: None, needs_line_start: false, conditions: vec![true] },
        ));
    }
    Ok(RuleSet { rules, conditions: vec![String::new()], warnings, is_flex: false })
}

/// For what was written with lex or a search in mind. `source` ends with the rule.
fn notation_warnings(rule: usize, source: &str, regex: &Regex) -> Vec<Warning> {
    let is_lazy = |kind: &Kind| matches!(kind, Kind::Repeat(_, repeat) if repeat.lazy);
    // What follows each leaf that starts with a sign, which is thus neither escaped nor in a class.
    let after = |sign: char| {
        regex
            .leaf_places
            .iter()
            .filter_map(move |it| source[it.1.bytes().start..].strip_prefix(sign))
    };
    let is_name = |rest: &str| {
        let after_name =
            rest.trim_start_matches(|it: char| it.is_alphanumeric() || "_-".contains(it));
        rest.starts_with(|it: char| it.is_alphabetic() || it == '_') && after_name.starts_with('}')
    };
    // The rule for a string has a class, an escape or `.*` after its first quote.
    let is_text = |(text, _): (&str, &str)| {
        !text.is_empty()
            && !text.contains(['[', '\\'])
            && !text.contains(".*")
            && !text.contains(".+")
    };
    let posix_class = after('[').find(|rest| rest.starts_with("[:"));
    [
        (regex.tree.nodes.iter().any(|node| is_lazy(&node.kind)), Warning::Lazy { rule }),
        (after('{').any(is_name), Warning::Braced { rule }),
        (
            after('"').next().and_then(|it| it.split_once('"')).is_some_and(is_text),
            Warning::Quoted { rule },
        ),
        (posix_class.is_some_and(|rest| rest.contains(":]")), Warning::PosixClass { rule }),
    ]
    .into_iter()
    .filter_map(|(applies, warning)| applies.then_some(warning))
    .collect()
}
