//! User text for LaTeX, in text mode, such that plain pdflatex prints it and runs none of it.

use crate::error::Result;
use crate::format::manuscript::notation::{Atom, Read, parse_label};

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

pub fn text(text: &str) -> String {
    let escaped = text.chars().map(|symbol| match symbol {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{symbol}"),
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        // In braces they form no ligature, end no option and follow no \\.
        '[' | ']' | '*' | '-' | '<' | '>' | '`' | '\'' | '"' | ',' | '!' | '?' => {
            format!("{{{symbol}}}")
        }
        '∅' => r"$\emptyset$".into(),
        'ο' => "o".into(),
        'α'..='ω' => format!("$\\{}$", GREEK[symbol as usize - 'α' as usize]),
        ' '..='~' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ÿ' => symbol.into(),
        _ => format!("{{\\scriptsize U+{:04X}}}", symbol as u32),
    });
    escaped.collect()
}

/// `q0` is set as q₀.
pub fn state_name(name: &str) -> String {
    let letter = name.trim_end_matches(|it: char| it.is_ascii_digit());
    match (letter.as_bytes(), &name[letter.len()..]) {
        ([first], "") if first.is_ascii_alphabetic() => format!("${letter}$"),
        ([first], digits) if first.is_ascii_alphabetic() => format!("${letter}_{{{digits}}}$"),
        _ => text(name),
    }
}

pub fn label(label: &str) -> Result<String> {
    let atom = |atom: &Atom| match atom {
        Atom::Symbol(name) if name == " " => r"\textvisiblespace{}".into(),
        Atom::Symbol(name) if name == "ε" => format!("`{}'", text(name)),
        Atom::Symbol(name) | Atom::Class(_, name) => text(name),
    };
    let read = |read: &Read| {
        if read.is_empty() {
            r"$\varepsilon$".into()
        } else {
            read.iter().map(atom).collect::<String>()
        }
    };
    Ok(Vec::from_iter(parse_label(label)?.iter().map(read)).join(", "))
}
