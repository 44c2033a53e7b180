//! Short, visible names for symbols and sets of them.

use crate::alphabet::{Alphabet, SymbolSet, unicode};
use crate::automaton::Label;
use std::ops::RangeInclusive;

/// The most symbols and ranges that a label lists.
const MOST_ITEMS: usize = 8;
/// Signs that mean something in a label. As symbols they are put in quotes.
const RESERVED: &str = "εϵλ∅Σ␣⏎…–";

pub fn symbol(symbol: char) -> String {
    match symbol {
        ' ' => "␣".into(),
        '\n' | '\r' | '\t' => symbol.escape_default().collect(),
        _ if RESERVED.contains(symbol) => format!("'{symbol}'"),
        _ if unicode::is_invisible(symbol) => format!("U+{:04X}", symbol as u32),
        _ => symbol.into(),
    }
}

/// A symbol inside a word, where an ellipsis or a dash needs no quotes.
pub fn in_word(it: char) -> String {
    if matches!(it, '…' | '–') { it.into() } else { symbol(it) }
}

/// A number as an index.
pub fn lowered(number: usize) -> String {
    number
        .to_string()
        .bytes()
        .map(|it| crate::paste::signs::SUBSCRIPTS[usize::from(it - b'0')])
        .collect()
}

/// A name as it was typed, but for the characters that XML, and so SVG, has no place for.
pub fn as_typed(name: &str) -> String {
    let is_barred = |it: char| it.is_control() || matches!(it, '\u{FFFE}' | '\u{FFFF}');
    name.chars().map(|it| if is_barred(it) { symbol(it) } else { it.into() }).collect()
}

pub fn edge(label: &Label, alphabet: &Alphabet) -> String {
    match label {
        Label::Epsilon => "ε".into(),
        Label::Assertion(assertion) => match assertion.notation(alphabet) {
            look_around if look_around.starts_with('(') => as_typed(look_around),
            anchor => format!("⟨{anchor}⟩"),
        },
        // On its own, a dot or a comma is too small to be seen.
        Label::Symbols(symbols) => match set(symbols, alphabet) {
            speck if speck == "." || speck == "," => format!("'{speck}'"),
            label => label,
        },
    }
}

/// `a`, `a, b`, `0–9, a–f`, `Σ`, `[^a]`, `\w−{i}`; failing all that, the first few members.
pub fn set(set: &SymbolSet, alphabet: &Alphabet) -> String {
    list(terms(set, alphabet))
}

/// A set as one operand of a regex, where a list would read as a class with commas in it: `[+-]`.
pub fn operand(set: &SymbolSet, alphabet: &Alphabet) -> String {
    let terms = terms(set, alphabet);
    match &terms[..] {
        [only] => only.clone(),
        _ if !alphabet.words.is_empty() => format!("{{{}}}", list(terms)),
        _ if terms.iter().any(|it| is_class(it) || it.contains("−{")) => terms.join(" ∪ "),
        _ => format!("[{}]", class_body(&terms)),
    }
}

/// The shortest way to write a set as a union of symbols, ranges and classes.
fn terms(set: &SymbolSet, alphabet: &Alphabet) -> Vec<String> {
    if set.is_empty() {
        return vec!["∅".into()];
    }
    if !alphabet.words.is_empty() {
        let (words, mut named): (Vec<char>, Vec<String>) = alphabet
            .words
            .all()
            .filter(|word| set.contains(word.0))
            .map(|(symbol, name)| (symbol, name.chars().map(in_word).collect()))
            .unzip();
        let others = set.minus(&SymbolSet::of(words));
        if !others.is_empty() {
            let letters = Alphabet { words: Default::default(), ..alphabet.clone() };
            named.extend(terms(&others, &letters));
        }
        return named;
    }
    // A dot would look like the symbol.
    let names: Vec<_> = alphabet.names.iter().filter(|(_, name)| name != ".").collect();
    if let Some((_, name)) = names.iter().find(|(named, _)| named == set) {
        return vec![as_typed(name)];
    }
    let width = |terms: &Vec<String>| list(terms.clone()).chars().count();
    let rest = alphabet.symbols.minus(set);

    let mut options = Vec::from_iter(few(set).filter(|_| !set.contains(char::MAX)));
    if options.first().is_none_or(|listed| width(listed) > 12) {
        options.extend(few(&rest).map(|items| vec![all_but(&items)]));
        options.extend(names.iter().filter_map(|(named, name)| near_name(set, named, name)));
        options.extend(names.iter().filter_map(|(named, name)| outside_name(&rest, named, name)));
    }
    options.into_iter().min_by_key(width).unwrap_or_else(|| match set.contains(char::MAX) {
        true => vec![all_but(&[first_items(&rest), vec!["…".into()]].concat())],
        false => [first_items(set), vec!["…".into()]].concat(),
    })
}

fn few(set: &SymbolSet) -> Option<Vec<String>> {
    Some(items(set)).filter(|items| items.len() <= MOST_ITEMS)
}

/// A set that differs little from a named one: `\w−{i}, @`.
fn near_name(set: &SymbolSet, named: &SymbolSet, name: &str) -> Option<Vec<String>> {
    let (missing, extra) = (few(&named.minus(set))?, few(&set.minus(named))?);
    let name = as_typed(name);
    let base = if missing.is_empty() { name } else { format!("{name}−{{{}}}", list(missing)) };
    Some([vec![base], extra].concat())
}

/// All but `rest`, which differs little from a named set: `[^@\w], i`.
fn outside_name(rest: &SymbolSet, named: &SymbolSet, name: &str) -> Option<Vec<String>> {
    let (kept, barred) = (few(&named.minus(rest))?, few(&rest.minus(named))?);
    let name = as_typed(name);
    let inside = match is_class(&name) {
        true => name[1..].strip_suffix(']').filter(|it| !it.starts_with('^'))?,
        false => &name,
    };
    // A hyphen at an end of the name must stay at an end, or it would make a range.
    let barred = class_body(&barred);
    let body = match inside.starts_with(['-', ']']) || barred.ends_with('-') {
        true => format!("{inside}{barred}"),
        false => format!("{barred}{inside}"),
    };
    Some([vec![format!("[^{body}]")], kept].concat())
}

fn is_class(term: &str) -> bool {
    term.starts_with('[') && term.len() > 1 && !term.starts_with("[–")
}

fn all_but(items: &[String]) -> String {
    if items.is_empty() { "Σ".into() } else { format!("[^{}]", class_body(items)) }
}

/// Symbols and ranges as they stand between brackets, with a hyphen last.
fn class_body(items: &[String]) -> String {
    let (hyphen, others): (Vec<_>, Vec<_>) = items.iter().partition(|&item| item == "-");
    let written = others.into_iter().chain(hyphen).map(|item| match item.as_str() {
        "[" | "]" | "\\" | "^" => format!("\\{item}"),
        _ => item.clone(),
    });
    // The digits of a code would run into the next symbol.
    let has_code = items.iter().any(|item| item.contains("U+"));
    Vec::from_iter(written).join(if has_code { " " } else { "" })
}

/// The members of Σ, for showing it; none if Σ is all of Unicode.
pub fn sigma(alphabet: &Alphabet) -> Option<String> {
    let symbols = &alphabet.symbols;
    if !alphabet.words.is_empty() && !symbols.contains(char::MAX) {
        return Some(set(symbols, &Alphabet { symbols: SymbolSet::unicode(), ..alphabet.clone() }));
    }
    let all = items(symbols);
    (*symbols != SymbolSet::unicode()).then(|| match all.len() > MOST_ITEMS {
        true => format!("{}, …", list(first_items(symbols))),
        false => list(all),
    })
}

fn first_items(set: &SymbolSet) -> Vec<String> {
    items(set).into_iter().take(MOST_ITEMS / 2).collect()
}

fn list(mut items: Vec<String>) -> String {
    if items.len() > 1 {
        items.iter_mut().filter(|item| *item == ",").for_each(|comma| *comma = "','".into());
    }
    items.join(", ")
}

/// The symbols and ranges of a set, up to just past the most that a label lists.
fn items(set: &SymbolSet) -> Vec<String> {
    let line_breaks = SymbolSet::of(unicode::JS_LINE_TERMINATORS);
    if line_breaks.minus(set).is_empty() && !set.contains('\x0B') {
        return [vec!["⏎".into()], items(&set.minus(&line_breaks))].concat();
    }
    let ranges = set
        .ranges()
        .iter()
        .filter_map(|&(low, high)| Some(char::from_u32(low)?..=char::from_u32(high)?));
    let items = ranges.flat_map(split_at_ascii_kinds).flat_map(|range| {
        // Everyone knows what lies between a and z, but not between ( and /.
        let spelled_out = if range.start().is_ascii_punctuation() { 7 } else { 3 };
        match range.clone().nth(spelled_out) {
            None => range.map(symbol).collect(),
            Some(_) => vec![format!("{}–{}", symbol(*range.start()), symbol(*range.end()))],
        }
    });
    items.take(MOST_ITEMS + 1).collect()
}

/// Keeps `0–9, :` from being written `0–:`. A range that covers whole stretches of ASCII was
/// written by someone who knows the table, and stays as it is.
fn split_at_ascii_kinds(range: RangeInclusive<char>) -> Vec<RangeInclusive<char>> {
    if !range.end().is_ascii() || range.clone().count() > 40 {
        return vec![range];
    }
    let symbols: Vec<char> = range.collect();
    let runs = symbols.chunk_by(|a, b| a.is_ascii_alphanumeric() == b.is_ascii_alphanumeric());
    runs.map(|run| run[0]..=run[run.len() - 1]).collect()
}
