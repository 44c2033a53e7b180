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

/// A name as it was typed, but for the characters that XML, and so SVG, has no place for.
pub fn as_typed(name: &str) -> String {
    let is_barred = |it: char| it.is_control() || matches!(it, '\u{FFFE}' | '\u{FFFF}');
    name.chars().map(|it| if is_barred(it) { symbol(it) } else { it.into() }).collect()
}

pub fn edge(label: &Label, alphabet: &Alphabet) -> String {
    match label {
        Label::Epsilon => "ε".into(),
        Label::Assertion(assertion) => format!("⟨{}⟩", assertion.notation()),
        // On its own, a dot or a comma is too small to be seen.
        Label::Symbols(symbols) => match set(symbols, alphabet) {
            speck if speck == "." || speck == "," => format!("'{speck}'"),
            label => label,
        },
    }
}

/// `a`, `a, b`, `0–9, a–f`, `Σ`, `[^a]`, `\w−{i}`; failing all that, the first few members.
pub fn set(set: &SymbolSet, alphabet: &Alphabet) -> String {
    if set.is_empty() {
        return "∅".into();
    }
    if !alphabet.words.is_empty() {
        let (words, named): (Vec<char>, Vec<String>) = alphabet
            .words
            .all()
            .filter(|word| set.contains(word.0))
            .map(|(symbol, name)| (symbol, name.chars().map(in_word).collect()))
            .unzip();
        let others = set.minus(&SymbolSet::of(words));
        let others = (!others.is_empty()).then(|| {
            self::set(&others, &Alphabet { words: Default::default(), ..alphabet.clone() })
        });
        return Vec::from_iter(named.into_iter().chain(others)).join(", ");
    }
    // A dot would look like the symbol.
    let names: Vec<_> = alphabet.names.iter().filter(|(_, name)| name != ".").collect();
    if let Some((_, name)) = names.iter().find(|(named, _)| named == set) {
        return as_typed(name);
    }
    let few = |set: &SymbolSet| Some(items(set)).filter(|items| items.len() <= MOST_ITEMS);
    let beside_name = |set: &SymbolSet| {
        let options = names.iter().filter_map(|(named, name)| {
            let (missing, extra) = (few(&named.minus(set))?, few(&set.minus(named))?);
            let name = as_typed(name);
            let base =
                if missing.is_empty() { name } else { format!("{name}−{{{}}}", list(missing)) };
            Some([vec![base], extra].concat())
        });
        options.min_by_key(|items| items.concat().chars().count())
    };
    let rest = alphabet.symbols.minus(set);
    let negated = |items: Vec<String>| {
        if items.is_empty() { "Σ".into() } else { format!("[^{}]", items.concat()) }
    };

    let mut options = Vec::new();
    if !set.contains(char::MAX) {
        options.extend(few(set).map(list));
    }
    if options.first().is_none_or(|listed| listed.chars().count() > 12) {
        options.extend(few(&rest).map(negated));
        options.extend(beside_name(set).map(list));
        options.extend(beside_name(&rest).map(negated));
    }
    options.into_iter().min_by_key(|label| label.chars().count()).unwrap_or_else(|| {
        match set.contains(char::MAX) {
            true => format!("[^{}…]", first_items(&rest).concat()),
            false => format!("{}, …", list(first_items(set))),
        }
    })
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
