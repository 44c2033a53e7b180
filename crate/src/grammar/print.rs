//! Rules as BNF or EBNF that is read again as the same.

use super::{Bracket, Choice, GrammarSymbol, Item, Rule};

pub fn symbol(GrammarSymbol { name, is_variable }: &GrammarSymbol) -> String {
    match is_variable {
        true => format!("<{name}>"),
        false if name.contains('"') => format!("'{name}'"),
        false => format!("\"{name}\""),
    }
}

pub fn bracket(symbols: &[GrammarSymbol], bracket: Bracket, inside: &Choice) -> String {
    let inside = choice(symbols, inside);
    match bracket {
        Bracket::Group => format!("({inside})"),
        Bracket::Option => format!("[{inside}]"),
        Bracket::Repetition => format!("{{{inside}}}"),
        Bracket::AtLeastOnce => format!("({inside})+"),
    }
}

pub fn choice(symbols: &[GrammarSymbol], choice: &Choice) -> String {
    let item = |item: &Item| match item {
        Item::Symbol(it) => symbol(&symbols[*it]),
        Item::Bracket(kind, inside, _) => bracket(symbols, *kind, inside),
    };
    let alternatives = choice.iter().map(|it| {
        if it.items.is_empty() {
            "ε".into()
        } else {
            Vec::from_iter(it.items.iter().map(item)).join(" ")
        }
    });
    Vec::from_iter(alternatives).join(" | ")
}

pub fn rule(symbols: &[GrammarSymbol], rule: &Rule) -> String {
    let left = Vec::from_iter(rule.left.iter().map(|&it| symbol(&symbols[it])));
    format!("{} ::= {}", left.join(" "), choice(symbols, &rule.right))
}
