//! The text of a node: as our export writes it, which is read back exactly, or as people do.

use super::definitions::Definitions;
use super::scan::{Cursor, Fault, Reading, split};
use crate::error::Problem;
use crate::format::manuscript::drawn_label::moves_a_head;
use crate::format::manuscript::notation::{Atom, Read, class};
use crate::format::manuscript::sketch::Label;
use crate::paste::{self, Subject};

/// Between symbols that are read in a row.
pub const THEN: &str = r"$\cdot$";
/// What has to be spelled out in LaTeX's text.
const SPELLED: [(&str, char); 7] = [
    ("textbackslash", '\\'),
    ("textasciitilde", '~'),
    ("textasciicircum", '^'),
    ("textvisiblespace", '␣'),
    ("textunderscore", '_'),
    ("textdollar", '$'),
    ("vdots", '⋮'),
];
/// These set the size of a label, or stack its lines.
const IGNORED: &str = "tiny scriptsize normalsize Large LARGE huge scriptstyle strut mathstrut \
    shortstack substack makecell hbox itshape sffamily rmfamily boldmath xspace relax";
/// From here on in Unicode's private area, a character stands for an ASCII one that LaTeX must not see.
const PROTECTED: u32 = 0xF_0000;

/// The character that our export writes at the start of `text`, and the rest.
fn exported_character(text: &str) -> Option<(char, &str)> {
    let mut symbols = text.chars();
    let first = symbols.next()?;
    let rest = symbols.as_str();
    if let Some(code) = text.strip_prefix(r"{\scriptsize U+") {
        let (digits, rest) = code.split_once('}')?;
        return Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest));
    }
    match (first, symbols.next()) {
        ('\\', Some(escaped)) if "#$%&_{}".contains(escaped) => Some((escaped, symbols.as_str())),
        ('\\', _) => SPELLED[..3].iter().find_map(|(name, symbol)| {
            Some((*symbol, rest.strip_prefix(name)?.strip_prefix("{}")?))
        }),
        ('{', Some(sign)) if sign.is_ascii_punctuation() => {
            Some((sign, symbols.as_str().strip_prefix('}')?))
        }
        ('$', Some('\\')) => {
            let (name, rest) = symbols.as_str().split_once('$')?;
            let sign = match name {
                "varsigma" => "ς".into(),
                "varepsilon" => return None,
                _ => paste::from_latex(&format!("\\{name}"), Subject::Automaton),
            };
            Some((sign.parse().ok().filter(|it| matches!(it, 'α'..='ω' | '∅'))?, rest))
        }
        _ => (!"\\{}$~^_&`',\n".contains(first)).then_some((first, rest)),
    }
}

fn exported_text(mut text: &str) -> Option<String> {
    let mut plain = String::new();
    while !text.is_empty() {
        let (symbol, rest) = exported_character(text)?;
        plain.push(symbol);
        text = rest;
    }
    Some(plain).filter(|it| !it.is_empty())
}

/// A label in which each symbol is surely meant as it stands: in quotes, a class, or a lone sign.
pub fn exact_reads(text: &str) -> Option<Vec<Read>> {
    let atom = |text: &str| {
        if let Some(quoted) = text.strip_prefix('`').and_then(|it| it.strip_suffix('\'')) {
            return exported_text(quoted).map(Atom::Symbol);
        } else if text == r"\textvisiblespace{}" {
            return Some(Atom::Symbol(" ".into()));
        }
        let plain = exported_text(text)?;
        let is_lone = plain.len() == 1 && plain != " "
            || text.starts_with(r"{\scriptsize U+") && plain.chars().count() == 1;
        if is_lone {
            Some(Atom::Symbol(plain))
        } else {
            text.starts_with("{[}").then(|| class(&plain))?
        }
    };
    let read = |text: &str| match text {
        r"$\varepsilon$" => Some(Read::new()),
        _ => split(text, THEN).into_iter().map(atom).collect(),
    };
    split(text, ", ").into_iter().map(read).collect()
}

/// The text that LaTeX prints, in lines. The error is a command that we do not know.
fn printed(text: &str) -> Result<String, String> {
    let protected = |sign: char| {
        char::from_u32(PROTECTED + sign as u32).filter(|_| sign.is_ascii()).unwrap_or(sign)
    };
    let (mut prepared, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length =
            if letters > 0 { letters } else { after.chars().next().map_or(0, char::len_utf8) };
        let name = &after[..length];
        // A line break in the source is only a space.
        prepared += &before.replace(['\n', '\r'], " ");
        rest = &after[length..];
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        if let Some(code) =
            rest[..digits].parse::<u8>().ok().filter(|it| name == "char" && it.is_ascii_graphic())
        {
            prepared.push(protected(code.into()));
            rest = &rest[digits..];
        } else if let Some((_, sign)) = SPELLED.iter().find(|it| it.0 == name) {
            prepared.push(protected(*sign));
        } else if matches!(name, "{" | "}" | "$" | "_" | "&" | "%" | "#") {
            prepared.extend(name.chars().map(protected));
        } else if matches!(name, "shortstack" | "makecell") {
            rest =
                ["[l]", "[c]", "[r]"].iter().find_map(|it| rest.strip_prefix(it)).unwrap_or(rest);
        } else if !IGNORED.split(' ').any(|it| it == name) {
            prepared += &format!("\\{name}");
        }
    }
    prepared += &rest.replace(['\n', '\r'], " ");

    let translated = paste::from_latex(&prepared, Subject::Automaton);
    if let Some(at) = translated.find('\\') {
        let mut cursor = Cursor(&translated[at..]);
        return Err(format!("\\{}", cursor.command().unwrap_or("")));
    }
    let has_quotation = translated.contains('\'');
    let restored = translated.chars().filter(|it| !matches!(it, '{' | '}')).map(|it| {
        let ascii = (it as u32).checked_sub(PROTECTED).and_then(char::from_u32);
        ascii.filter(char::is_ascii).unwrap_or(if it == '`' && has_quotation { '\'' } else { it })
    });
    Ok(with_dashes(String::from_iter(restored).trim()))
}

/// Between two letters or digits, `--` is the dash of a range.
fn with_dashes(text: &str) -> String {
    let joined = text.split("--").map(String::from).reduce(|before, after| {
        let is_range =
            before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
        before + if is_range { "–" } else { "--" } + &after
    });
    joined.unwrap_or_default()
}

/// `texts` are all that stand beside one line.
pub fn label<'a>(texts: &[&'a str], definitions: &Definitions<'a>) -> Reading<'a, Label> {
    if let [text] = texts
        && let Some(reads) = exact_reads(text)
        // Lone letters and digits mean the same either way, unless they are a machine's moves.
&& text.contains(['`', '{', '\\']) && !moves_a_head(text)
    {
        return Ok(Label::Exact(reads.into()));
    }
    let mut lines = Vec::new();
    for text in texts {
        lines.push(printed(&definitions.expand(text, 0)?).map_err(|command| {
            let at = text.find(&command).map(|at| &text[at..at + command.len()]);
            Fault::At(Problem::TikzCommand, at.filter(|it| it.len() > 1).unwrap_or(text))
        })?);
    }
    Ok(Label::Text(lines.join("\n").into()))
}

/// None if it has commands that we do not know. A name does not bear on the language.
pub fn name<'a>(text: &str, definitions: &Definitions<'a>) -> Reading<'a, Option<String>> {
    if let Some(exact) = exported_text(text) {
        let is_padded = text.starts_with(' ') && text.ends_with(' ');
        return Ok(Some(if is_padded { exact.trim().into() } else { exact }));
    }
    let printed = printed(&definitions.expand(text, 0)?).ok();
    Ok(printed.map(|it| Vec::from_iter(it.split_whitespace()).join(" ")))
}
