//! Writes a term so that a syntax reads it back as the same language.

use super::{Shape, Term};
use crate::alphabet::{Alphabet, Assertion, SymbolSet, unicode};
use crate::error::{Error, Problem, Result};
use crate::limits::GENERATED_REGEX;
use crate::regex::{Family, Repeat, Syntax};
use std::ops::Range;

const LECTURE_SIGNS: &str = r"()|∪∣·⋅∘*∗⁺+?{}^[]∩∖¬εϵλ∅øØΣ.\$⟨⟩⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    syntax: Syntax,
    alphabet: &'a Alphabet,
}

/// Some neighbouring parts of the subterm at the end of a path, or all of it if `parts` is empty.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub path: &'a [usize],
    pub parts: &'a Range<usize>,
}

struct Output {
    most_bytes: usize,
    text: String,
    marked: Range<usize>,
}

impl<'a> Printer<'a> {
    pub fn new(syntax: Syntax, alphabet: &'a Alphabet) -> Result<Self> {
        let printer = Self { syntax, alphabet };
        if !alphabet.words.is_empty() && !printer.is_lecture() {
            return Err(Error::plain(Problem::WordSymbolsInSyntax));
        }
        Ok(printer)
    }

    /// For a reader only: with ε and ∅, whatever syntax the classes were typed in.
    pub fn for_display(syntax: Syntax, alphabet: &'a Alphabet) -> Self {
        Self { syntax: if syntax.is_lectures() { syntax } else { Syntax::Textbook }, alphabet }
    }

    /// As [`Self::print_start`], with the brackets that it needs beside another factor.
    pub fn print_factor(self, term: &Term, length: usize) -> String {
        self.print_start(&Term::new(Shape::Concat(vec![term.clone()])), length)
    }

    pub fn print(self, term: &Term) -> String {
        self.print_marking(term, None).0
    }

    /// At most so many characters, and an ellipsis if there are more.
    pub fn print_start(self, term: &Term, length: usize) -> String {
        if *term.shape() == Shape::Empty {
            return "ε".into();
        }
        let mut output = Output { most_bytes: 4 * length + 4, text: String::new(), marked: 0..0 };
        self.write(term, false, None, &mut output);
        crate::error::shorten(&output.text, length)
    }

    /// The whole, checked against the limit in real characters.
    pub fn print_result(self, term: &Term) -> Result<String> {
        let text = self.print(term);
        match text.chars().nth(GENERATED_REGEX) {
            Some(_) => Err(Error::limit(Problem::RegexTooLong, GENERATED_REGEX)),
            None => Ok(text),
        }
    }

    /// With the bytes that a place takes.
    pub fn print_marking(self, term: &Term, place: Option<Place>) -> (String, Range<usize>) {
        let mut output =
            Output { most_bytes: 4 * GENERATED_REGEX + 4, text: String::new(), marked: 0..0 };
        self.write(term, false, place, &mut output);
        (output.text, output.marked)
    }

    fn is_lecture(self) -> bool {
        self.syntax.is_lectures()
    }

    /// The other syntaxes have no good way to write ε, but `r?` says ε|r.
    fn as_option(self, term: &Term) -> Option<Term> {
        let Shape::Union(parts) = term.shape() else { return None };
        let others: Vec<_> =
            parts.iter().filter(|part| *part.shape() != Shape::Empty).cloned().collect();
        (!self.is_lecture() && others.len() + 1 == parts.len())
            .then(|| Term::new(Shape::Repeat(Term::union(others), Repeat::OPTIONAL)))
    }

    fn write(self, term: &Term, bracketed: bool, place: Option<Place>, output: &mut Output) {
        // Past the limit the text is of no use, and a shared term can be astronomically long.
        if output.text.len() > output.most_bytes {
            return;
        }
        let escape = if self.syntax == Syntax::Bre { "\\" } else { "" };
        let (start, option) = (output.text.len(), self.as_option(term));
        let is_marked = place.is_some_and(|place| {
            option.is_some() || place.path.is_empty() && place.parts.is_empty()
        });
        let (term, place) = (option.as_ref().unwrap_or(term), place.filter(|_| !is_marked));
        if bracketed {
            output.text += &format!("{escape}(");
        }
        let shape = term.shape();
        for (index, part) in shape.parts().iter().enumerate() {
            if index > 0 && matches!(shape, Shape::Union(_)) {
                output.text += &format!(
                    "{escape}{}",
                    if self.syntax == Syntax::Algebraic { '+' } else { '|' }
                );
            }
            let here = place.filter(|place| place.path.is_empty()).map(|place| place.parts);
            if here.is_some_and(|parts| parts.start == index) {
                output.marked.start = output.text.len();
            }
            let deeper = place.filter(|place| place.path.first() == Some(&index));
            let bracketed = match (shape, part.shape()) {
                (Shape::Repeat(..), Shape::Assertion(_)) => true,
                (Shape::Repeat(..), _) => shape.brackets(part),
                _ => shape.brackets(part) && self.as_option(part).is_none(),
            };
            self.write(
                part,
                bracketed,
                deeper.map(|place| Place { path: &place.path[1..], ..place }),
                output,
            );
            if here.is_some_and(|parts| parts.end == index + 1) {
                output.marked.end = output.text.len();
            }
        }
        output.text += &self.own_text(shape, escape);
        if bracketed {
            output.text += &format!("{escape})");
        }
        if is_marked {
            output.marked = start..output.text.len();
        }
    }

    fn own_text(self, shape: &Shape, escape: &str) -> String {
        match (shape, self.syntax) {
            (Shape::Concat(_) | Shape::Union(_), _) => String::new(),
            (Shape::Nothing, Syntax::Js) => "[]".into(),
            (Shape::Nothing, Syntax::Python | Syntax::Pcre) => r"[^\s\S]".into(),
            (Shape::Nothing, Syntax::Ere) => "(a^)".into(),
            (Shape::Nothing, Syntax::Bre) => r"\(a\`\)".into(),
            (Shape::Nothing, Syntax::Textbook | Syntax::Algebraic) => "∅".into(),
            (Shape::Empty, _) if self.is_lecture() => "ε".into(),
            (Shape::Empty, _) => format!("{escape}({escape})"),
            // In a BRE, ^ and $ are anchors only in some places.
            (Shape::Assertion(Assertion::Start), Syntax::Bre) => r"\`".into(),
            (Shape::Assertion(Assertion::End), Syntax::Bre) => r"\'".into(),
            (Shape::Assertion(Assertion::End), Syntax::Python) => r"\Z".into(),
            (Shape::Assertion(Assertion::End), Syntax::Pcre) => r"\z".into(),
            (Shape::Assertion(Assertion::WordStart), Syntax::Pcre) => "[[:<:]]".into(),
            (Shape::Assertion(Assertion::WordEnd), Syntax::Pcre) => "[[:>:]]".into(),
            (Shape::Assertion(assertion), _) => assertion.notation(self.alphabet).into(),
            (Shape::Symbols(_, Some(typed)), _) => typed.to_string(),
            (Shape::Symbols(set, None), _) => match set.symbols().next() {
                Some(only) if set.len() == 1 => self.symbol(only),
                _ => class_text(set, self.syntax),
            },
            (Shape::Repeat(_, Repeat { min, max, lazy }), _) => {
                let count = match (min, max) {
                    (0, None) => "*".into(),
                    (1, None) if self.syntax == Syntax::Algebraic => "⁺".into(),
                    (1, None) => format!("{escape}+"),
                    (0, Some(1)) => format!("{escape}?"),
                    (_, Some(max)) if min == max => format!("{escape}{{{min}{escape}}}"),
                    _ => format!(
                        "{escape}{{{min},{}{escape}}}",
                        max.map_or(String::new(), |max| max.to_string())
                    ),
                };
                count + if *lazy { "?" } else { "" }
            }
        }
    }

    fn symbol(self, symbol: char) -> String {
        if let Some(name) = self.alphabet.words.name(symbol) {
            return format!("⟨{}⟩", name.replace('\\', r"\\").replace('⟩', r"\⟩"));
        }
        let signs = match self.syntax {
            Syntax::Ere => r".[\()|*+?{^$",
            Syntax::Bre => r".[\*^$",
            Syntax::Js | Syntax::Python | Syntax::Pcre => r".[]\()|*+?{}^$/",
            Syntax::Textbook | Syntax::Algebraic => LECTURE_SIGNS,
        };
        let is_sign = signs.contains(symbol) || self.is_lecture() && symbol.is_whitespace();
        escaped(symbol, is_sign, self.syntax)
    }
}

fn escaped(symbol: char, is_sign: bool, syntax: Syntax) -> String {
    match symbol {
        '\n' | '\r' | '\t' => symbol.escape_default().collect(),
        _ if is_sign => format!("\\{symbol}"),
        _ if symbol == ' ' || !unicode::is_invisible(symbol) => symbol.into(),
        _ => match syntax {
            Syntax::Js => format!("\\u{{{:X}}}", symbol as u32),
            Syntax::Python => format!("\\U{:08X}", symbol as u32),
            Syntax::Pcre => format!("\\x{{{:X}}}", symbol as u32),
            Syntax::Textbook | Syntax::Algebraic | Syntax::Ere | Syntax::Bre => symbol.into(),
        },
    }
}

/// A set as a class, negated if it holds the end of Unicode.
pub fn class_text(set: &SymbolSet, syntax: Syntax) -> String {
    let (negation, listed) =
        if set.contains(char::MAX) { ("^", set.complement()) } else { ("", set.clone()) };
    let ranges = |set: &SymbolSet, write: &dyn Fn(char) -> String| {
        let ranges = set
            .ranges()
            .iter()
            .filter_map(|&(low, high)| Some((char::from_u32(low)?, char::from_u32(high)?)));
        let written = ranges.map(|(low, high)| match high as u32 - low as u32 {
            0 => write(low),
            1 => write(low) + &write(high),
            _ => format!("{}-{}", write(low), write(high)),
        });
        written.collect::<String>()
    };
    if listed.is_empty() && !negation.is_empty() {
        return match syntax {
            Syntax::Js => "[^]",
            Syntax::Python | Syntax::Pcre => r"[\s\S]",
            Syntax::Textbook | Syntax::Algebraic | Syntax::Ere | Syntax::Bre => ".",
        }
        .into();
    } else if syntax.rules().family != Family::Posix {
        return format!(
            "[{negation}{}]",
            ranges(&listed, &|symbol| escaped(
                symbol,
                r"[]\^-".contains(symbol) || symbol == ':' && syntax == Syntax::Pcre,
                syntax
            ))
        );
    }
    // POSIX has no escapes in a class: three signs mean themselves only in certain places.
    let sign = |sign: char| if listed.contains(sign) { sign.to_string() } else { String::new() };
    let body = sign(']') + &ranges(&listed.minus(&SymbolSet::of("]^-".chars())), &String::from);
    let signs = if body.is_empty() { sign('-') + &sign('^') } else { sign('^') + &sign('-') };
    format!("[{negation}{body}{signs}]")
}
