//! A regex as it stands in a program: `/…/gi`, `r"…"`, `re.compile(…, re.I)`, or a string with
//! doubled backslashes. Its flags go into the pattern.

mod literal;

use super::{Guess, Purpose, Switches, dialect};
use crate::error::{Error, Problem, Result};
use crate::paste::{Edit, Translation};
use crate::regex::Syntax;
use literal::{Literal, Style, closing_delimiter, string_at};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Language {
    Python,
    JavaScript,
    Java,
    Php,
    /// Go, Rust, C# and Perl, which `pcre` comes closest to.
    OtherPerl,
    /// A string in JSON, or alone.
    Unknown,
}

/// What a call's name ends with.
const CALLS: [(&str, Language); 3] = [
    ("RegExp", Language::JavaScript),
    ("Pattern.compile Pattern.matches .matches .replaceAll .replaceFirst", Language::Java),
    (
        "regexp.MustCompile regexp.Compile regexp.MatchString Regex::new Regex Regex.IsMatch",
        Language::OtherPerl,
    ),
];
const METHODS: &str = "replace replaceAll match matchAll matches search split regex pattern";
/// The names of flags in Python, Java and C#. `u` is for Unicode's classes.
const FLAG_NAMES: [(char, &str); 7] = [
    ('i', "I IGNORECASE CASE_INSENSITIVE IgnoreCase"),
    ('m', "M MULTILINE Multiline"),
    ('s', "S DOTALL Singleline"),
    ('x', "X VERBOSE COMMENTS IgnorePatternWhitespace"),
    ('a', "A ASCII"),
    ('u', "UNICODE_CHARACTER_CLASS"),
    ('?', "L LOCALE LITERAL CANON_EQ RightToLeft ExplicitCapture"),
];

struct Unwrapped<'a> {
    translation: Translation<'a>,
    language: Language,
    flags: String,
}

fn is_name(symbol: char) -> bool {
    symbol.is_ascii_alphanumeric() || "_$.:".contains(symbol)
}

/// Outside strings, a backslash only continues a line.
fn is_gap(symbol: char) -> bool {
    symbol.is_whitespace() || symbol == '\\'
}

fn cut_to(translation: &mut Translation, inside: Range<usize>) {
    translation.apply(vec![
        (0..inside.start, String::new()),
        (inside.end..translation.text().len(), String::new()),
    ]);
}

/// The byte after `const name =`, `$text =~` or `"key":`, or else after the leading space.
fn after_assignment(text: &str) -> usize {
    let after_key = string_at(text.trim_start(), 0, false)
        .and_then(|it| text.trim_start()[it.end..].trim_start().strip_prefix(':'));
    let value = text.split_once('=').filter(|(name, _)| {
        name.contains(char::is_alphabetic)
            && name.chars().all(|it| is_name(it) || it.is_whitespace())
    });
    let rest = after_key.or(value.map(|it| it.1.strip_prefix('~').unwrap_or(it.1))).unwrap_or(text);
    text.len() - rest.trim_start().len()
}

/// The byte after `return`, `if (!`, or the `key:` of a line that ends with a comma.
fn after_keyword(text: &str) -> Option<usize> {
    let (word, rest) = text.trim_start().split_once([' ', '('])?;
    let is_key = word.ends_with(':') && word.chars().all(is_name) && text.trim_end().ends_with(',');
    (is_key || ["return", "if", "elseif", "while"].contains(&word))
        .then(|| text.len() - rest.trim_start_matches([' ', '(', '!']).len())
}

/// Where the literal starts in `text.replace(/…/g, "")`, or in `if (/…/.test(text))`.
fn argument(text: &str) -> Option<usize> {
    let (before, _) = text.split_once("(/")?;
    let is_method =
        METHODS.split(' ').any(|it| before.strip_suffix(it).is_some_and(|it| it.ends_with('.')));
    (is_method || before.trim() == "if").then_some(before.len() + 1)
}

fn is_end(rest: &str) -> bool {
    let after = rest.trim_start_matches(|it: char| it.is_whitespace() || ";,".contains(it));
    after.is_empty()
        || after.len() < rest.len() && (after.starts_with('#') || after.starts_with("//"))
}

/// `/…/g`, and Perl's `m/…/x` and `qr{…}`. A path such as `/usr/` is none.
fn delimited(
    text: &str,
    start: usize,
    purpose: Purpose,
    is_argument: bool,
) -> Option<Unwrapped<'_>> {
    let rest = &text[start..];
    let operator = ["qr/", "qr{", "m/", "m{"]
        .iter()
        .find(|it| rest.starts_with(*it))
        .map_or(0, |it| it.len() - 1);
    let opener = rest[operator..].chars().next().filter(|&it| it == '/' || operator > 0)?;
    let first = start + operator + 1;
    let last = closing_delimiter(text, first, opener, opener == '/')?;
    let after = text[last + 1..].trim_start_matches(|it: char| it.is_ascii_alphabetic());
    let (body, flags) = (&text[first..last], &text[last + 1..text.len() - after.len()]);
    let is_used = [".test(", ".exec("].iter().any(|it| after.starts_with(it))
        || is_argument && after.starts_with([',', ')']);
    // In `m{2,3}` the braces count.
    (opener == '/' || !body.chars().all(|it| it.is_ascii_digit() || it == ',')).then_some(())?;
    let are_flags = flags
        .char_indices()
        .all(|(at, it)| "dgimsuvyxaoUD".contains(it) && !flags[..at].contains(it));
    let is_evident = is_used
        || purpose == Purpose::Convert
        || !flags.is_empty()
        || body.contains(|it| r"\[(+*^$|?{".contains(it));
    (are_flags
        && is_evident
        && !body.is_empty()
        && !body.starts_with('*')
        && (is_end(after) || is_used))
        .then_some(())?;
    let is_perl = operator > 0
        || text[..start].contains("=~")
        || flags.contains(|it| "xaoUD".contains(it))
        || dialect::of(body).is_some();
    let mut translation = Translation::of(text);
    cut_to(&mut translation, first..last);
    Some(Unwrapped {
        translation,
        language: if is_perl { Language::OtherPerl } else { Language::JavaScript },
        flags: flags.into(),
    })
}

/// The language of the call that starts at a byte, and where its first argument starts.
fn call(text: &str, start: usize) -> Option<(Language, usize)> {
    let (name, arguments) = text[start..].split_once('(')?;
    let name = name.trim_end_matches(is_gap);
    let name =
        name.rsplit(' ').next().filter(|_| name.chars().all(|it| is_name(it) || it == ' '))?;
    let language = match name {
        _ if name.starts_with("re.") || name.starts_with("regex.") => Language::Python,
        _ if name.starts_with("preg_") => Language::Php,
        _ => CALLS.iter().find(|(ends, _)| ends.split(' ').any(|it| name.ends_with(it)))?.1,
    };
    Some((language, text.len() - arguments.trim_start().len()))
}

/// Strings that stand side by side or are joined by `+`, and the byte after them.
fn strings(text: &str, mut start: usize, language: Language) -> (Vec<Literal<'_>>, usize) {
    let (mut literals, mut end) = (Vec::new(), start);
    while let Some(literal) = string_at(text, start, language == Language::Php) {
        end = literal.end;
        literals.push(literal);
        let mut rest = text[end..].trim_start_matches(is_gap);
        while rest.starts_with('#') || rest.starts_with("//") {
            rest = rest.split_once('\n').map_or("", |it| it.1).trim_start();
        }
        end = text.len() - rest.len();
        start = text.len() - rest.strip_prefix(['+', '.']).unwrap_or(rest).trim_start().len();
    }
    (literals, end)
}

fn named_flags(text: &str, start: usize) -> Result<String> {
    let mut flags = String::new();
    let names =
        text[start..].split(|it| !is_name(it)).filter_map(|it| Some((it, it.split_once('.')?)));
    for (whole, (_, name)) in
        names.filter(|it| ["re", "regex", "Pattern", "RegexOptions"].contains(&it.1.0))
    {
        match FLAG_NAMES.iter().find(|it| it.1.split(' ').any(|known| known == name)) {
            Some(('?', _)) => return Err(Error::about(Problem::CommandOption, whole)),
            known => flags.extend(known.map(|it| it.0)),
        }
    }
    Ok(flags)
}

/// As in `'/^a+$/u'`: PHP has the delimiters inside the string.
fn is_for_php(value: &str) -> bool {
    let last = value
        .chars()
        .next()
        .filter(|&it| "/#~".contains(it))
        .and_then(|it| closing_delimiter(value, 1, it, false));
    last.is_some_and(|it| {
        value[1..it].contains(|it| r"\[(+*^$".contains(it))
            && value[it + 1..].chars().all(|it| "imsxuUD".contains(it))
    })
}

fn quoted(text: &str, start: usize) -> Result<Option<Unwrapped<'_>>> {
    let called = call(text, start);
    let (mut language, first) = called.unwrap_or((Language::Unknown, start));
    let is_php = language == Language::Php
        || called.is_none()
            && string_at(text, first, true)
                .is_some_and(|it| it.prefix.is_empty() && is_for_php(&text[it.inside]));
    let (literals, end) = strings(text, first, if is_php { Language::Php } else { language });
    let [head, ..] = &literals[..] else { return Ok(None) };
    if called.is_none() {
        let is_doubled = text[head.inside.clone()].contains(r"\\")
            && head.lone_backslash(text, |it| !"\\\"'/nrtu".contains(it)).is_none();
        language = match head.style {
            _ if !is_end(&text[end..]) => return Ok(None),
            Style::Raw if head.prefix.is_empty() => return Ok(None),
            Style::Raw if !text[..head.inside.start].ends_with("#\"") => Language::Python,
            Style::Raw | Style::Verbatim => Language::OtherPerl,
            Style::Cooked | Style::Sparing if is_for_php(&text[head.inside.clone()]) => {
                Language::Php
            }
            Style::Cooked | Style::Sparing if is_doubled => Language::Unknown,
            Style::Cooked | Style::Sparing => return Ok(None),
        };
    } else if !text[end..].is_empty() && !text[end..].starts_with([',', ')']) {
        return Err(Error::within(
            Problem::CodeVariable,
            end..end + text[end..].find([',', ')']).unwrap_or(text.len() - end),
            text,
        ));
    }
    let (mut edits, mut kept): (Vec<Edit>, _) = (Vec::new(), 0);
    for literal in &literals {
        let is_template =
            language == Language::JavaScript && text[literal.inside.end..].starts_with('`');
        if literal.prefix.contains(['f', 'F']) || is_template {
            return Err(Error::within(Problem::CodeVariable, literal.inside.clone(), text));
        }
        let drops_others = [Language::JavaScript, Language::Java].contains(&language);
        let is_odd = |it: char| {
            it == 'b' && language != Language::Php
                || drops_others && !"\\\"'/nrtfvux0\n".contains(it)
        };
        if let Some(place) = literal.lone_backslash(text, is_odd) {
            return Err(Error::within(Problem::LoneBackslash, place, text));
        }
        edits.push((kept..literal.inside.start, String::new()));
        edits.extend(literal.edits(text));
        kept = literal.inside.end;
    }
    edits.push((kept..text.len(), String::new()));
    let mut translation = Translation::of(text);
    translation.apply(edits);

    let mut flags = named_flags(text, end)?;
    match language {
        Language::Python => flags.extend(head.prefix.contains(['b', 'B']).then_some('a')),
        Language::JavaScript => {
            let second = text[end..]
                .strip_prefix(',')
                .and_then(|it| string_at(text, text.len() - it.trim_start().len(), false));
            flags = second.map_or("", |it| &text[it.inside]).into();
        }
        Language::Php => {
            let value = translation.text();
            let opener = value.chars().next().filter(char::is_ascii_punctuation);
            let Some(last) = opener.and_then(|it| closing_delimiter(value, 1, it, false)) else {
                return Ok(None);
            };
            flags = value[last + 1..].into();
            cut_to(&mut translation, 1..last);
        }
        Language::Java => respell_java(&mut translation)?,
        Language::OtherPerl | Language::Unknown => {}
    }
    Ok(Some(Unwrapped { translation, language, flags }))
}

/// PCRE writes `\u00E4` as `\x{00E4}`, and would take the signs of `[a&&[^b]]` for members.
fn respell_java(translation: &mut Translation) -> Result<()> {
    let (text, mut edits, mut in_class) = (translation.text(), Vec::new(), false);
    let mut symbols = text.char_indices();
    while let Some((at, symbol)) = symbols.next() {
        match symbol {
            '\\' => {
                let digits =
                    symbols.next().filter(|it| it.1 == 'u').and_then(|_| text.get(at + 2..at + 6));
                edits.extend(digits.map(|it| (at..at + 6, format!("\\x{{{it}}}"))));
            }
            '[' if in_class => {
                return Err(translation.locate(Error::within(
                    Problem::JavaClass,
                    at..at + 1,
                    text,
                )));
            }
            '&' if in_class && text[at + 1..].starts_with('&') => {
                return Err(translation.locate(Error::within(
                    Problem::JavaClass,
                    at..at + 2,
                    text,
                )));
            }
            '[' | ']' => in_class = symbol == '[',
            _ => {}
        }
    }
    translation.apply(edits);
    Ok(())
}

/// None if the text is no code.
pub fn read(text: &str, purpose: Purpose, chosen: Option<Syntax>) -> Result<Option<Guess<'_>>> {
    let is_code = |&at: &usize| {
        call(text, at).is_some() || delimited(text, at, Purpose::Search, false).is_some()
    };
    let start = after_keyword(text).filter(is_code).unwrap_or_else(|| after_assignment(text));
    let parts = Vec::from_iter(text[start..].trim_end_matches([';', ' ']).split('/'));
    if let (Purpose::Search, ["s", regex, _, flags]) = (purpose, &parts[..])
        && regex.contains(['\\', '(', '['])
        && flags.chars().all(|it| "gimsxer".contains(it))
    {
        return Err(Error::within(Problem::SedCommand, start..start + 1, text));
    }
    let unwrapped = match delimited(text, start, purpose, false)
        .or_else(|| delimited(text, argument(text)?, purpose, true))
    {
        Some(found) => Some(found),
        None => quoted(text, start)?,
    };
    let Some(Unwrapped { mut translation, language, flags }) = unwrapped else { return Ok(None) };
    let syntax = match language {
        Language::Python => Syntax::Python,
        Language::JavaScript => Syntax::Js,
        Language::Java | Language::Php | Language::OtherPerl => Syntax::Pcre,
        Language::Unknown => chosen
            .filter(|it| it.rules().family == crate::regex::Family::Perl)
            .or(dialect::of(translation.text()))
            .unwrap_or(Syntax::Js),
    };
    let known = if syntax == Syntax::Js { "dgimsuv" } else { "gimsxauoUSJnD" };
    if let Some(flag) = flags.chars().find(|&it| !known.contains(it)) {
        return Err(Error::about(Problem::CommandOption, &flag.to_string()));
    }
    let is_search = purpose == Purpose::Search;
    // A search in `js` has m unless it is switched off, and ignores case by an option.
    let is_inline = |flag: char| {
        flags.contains(flag) && !(is_search && (flag == 'i' || flag == 'm' && syntax == Syntax::Js))
    };
    let mut inline = String::from_iter("imsxaUJn".chars().filter(|&it| is_inline(it)));
    let (mut before, mut after) = (String::new(), "");
    if syntax == Syntax::Js {
        before += if flags.contains('v') { "(?v)" } else { "" };
        let has_anchor = has_anchor(translation.text());
        inline += if is_search
            && language == Language::JavaScript
            && has_anchor
            && !flags.contains('m')
        {
            "-m"
        } else {
            ""
        };
        if !inline.is_empty() {
            (before, after) = (format!("{before}(?{inline}:"), ")");
        }
    } else {
        if flags.contains('D') && !flags.contains('m') {
            let ends = anchors(translation.text()).filter(|it| it.1 == '$');
            translation.apply(ends.map(|(at, _)| (at..at + 1, r"\z".into())).collect());
        }
        before += if flags.contains('u') { "(*UCP)" } else { "" };
        before += &if inline.is_empty() { inline } else { format!("(?{inline})") };
    }
    let end = translation.text().len();
    translation.apply(vec![(0..0, before), (end..end, after.into())]);
    let switches =
        Switches { ignore_case: is_search && flags.contains('i'), ..Switches::default() };
    Ok(Some(Guess { translation, syntax, switches: Some(switches), plus: None, is_code: true }))
}

fn anchors(pattern: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut is_escaped, mut in_class) = (false, false);
    pattern.char_indices().filter(move |&(_, symbol)| {
        let is_plain = !is_escaped;
        is_escaped = is_plain && symbol == '\\';
        in_class = if is_plain && "[]".contains(symbol) { symbol == '[' } else { in_class };
        is_plain && !in_class && "^$".contains(symbol)
    })
}

pub fn has_anchor(pattern: &str) -> bool {
    anchors(pattern).next().is_some()
}
