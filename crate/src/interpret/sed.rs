//! The script and the options of a call of GNU sed.

use super::shell::{Argument, Call};
use super::{Guess, Purpose, Switches};
use crate::error::{Problem, Result};
use crate::paste::Translation;
use crate::paste::signs::straight_quote;
use crate::regex::Syntax;

pub fn read<'a>(call: &Call<'a>, purpose: Purpose) -> Result<Guess<'a>> {
    match purpose {
        Purpose::Replace => {}
        Purpose::Convert | Purpose::Search => return Err(call.refusal(Problem::SedCommand)),
    }
    let (mut syntax, mut scripts, mut operands) = (Syntax::Bre, Vec::new(), Vec::new());
    for argument in call.arguments(&["-e", "--expression"]) {
        match argument {
            Argument::Option(name, value, place) => match &*name {
                "-e" | "--expression" => scripts.extend(value),
                "-E" | "-r" | "--regexp-extended" => syntax = Syntax::Ere,
                "-i" | "--in-place" | "-s" | "--separate" | "-u" | "--unbuffered" => {}
                _ => {
                    return Err(crate::Error {
                        excerpt: name,
                        ..call.error(Problem::CommandOption, place)
                    });
                }
            },
            // On macOS, -i is followed by an empty file ending.
            Argument::Operand(word) => operands.extend((!word.letters.is_empty()).then_some(word)),
        }
    }
    if scripts.is_empty() {
        scripts.push(operands.into_iter().next().ok_or_else(|| call.refusal(Problem::NoPattern))?);
    }
    let translation = call.reduced_to(&scripts, ";", String::from)?;
    Ok(Guess {
        translation,
        syntax,
        switches: Some(Switches::default()),
        plus: None,
        is_code: false,
    })
}

/// A script that was copied with its quotes, or with Markdown's.
pub fn unquote(translation: &mut Translation) {
    let text = translation.text();
    let is_quote = |it| it == '`' || straight_quote(it).is_some();
    let Some(opened) = text.trim_start().strip_prefix(is_quote) else { return };
    let Some(inside) = opened.trim_end().strip_suffix(is_quote) else { return };
    let start = text.len() - opened.len();
    translation
        .apply(vec![(0..start, String::new()), (start + inside.len()..text.len(), String::new())]);
}
