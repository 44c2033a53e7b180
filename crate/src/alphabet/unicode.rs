//! The named sets of each syntax, and case folding, from ICU's Unicode tables.

use super::SymbolSet;
use icu_casemap::CaseMapper;
use icu_properties::props::{
    Alphabetic, BinaryProperty, ChangesWhenCasemapped, DefaultIgnorableCodePoint, GeneralCategory,
    GeneralCategoryGroup as Group, Lowercase, Script, Uppercase,
};
use icu_properties::script::ScriptWithExtensions;
use icu_properties::{CodePointMapData, CodePointSetData, PropertyParser};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

pub const JS_LINE_TERMINATORS: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

fn collect(ranges: impl Iterator<Item = RangeInclusive<u32>>) -> SymbolSet {
    SymbolSet::from_ranges(ranges.map(RangeInclusive::into_inner))
}

fn having<Property: BinaryProperty>() -> SymbolSet {
    collect(CodePointSetData::new::<Property>().iter_ranges())
}

fn category(group: Group) -> SymbolSet {
    collect(CodePointMapData::<GeneralCategory>::new().iter_ranges_for_group(group))
}

/// The set that JavaScript writes as `\p{name}`.
pub fn property(name: &str) -> Option<SymbolSet> {
    let named_category = |name| PropertyParser::<Group>::new().get_strict(name).map(category);
    let script = |name| PropertyParser::<Script>::new().get_strict(name);
    match name.split_once('=') {
        Some(("General_Category" | "gc", value)) => named_category(value),
        Some(("Script" | "sc", value)) => {
            Some(collect(CodePointMapData::<Script>::new().iter_ranges_for_value(script(value)?)))
        }
        Some(("Script_Extensions" | "scx", value)) => {
            Some(collect(ScriptWithExtensions::new().get_script_extensions_ranges(script(value)?)))
        }
        Some(_) => None,
        None => match name {
            // ICU knows White_Space by all its names but this one.
            "space" => property("White_Space"),
            "Any" => Some(SymbolSet::unicode()),
            "ASCII" => Some(SymbolSet::between('\0', '\x7F')),
            "Assigned" => Some(category(Group::Unassigned).complement()),
            _ => named_category(name).or_else(|| {
                Some(collect(CodePointSetData::new_for_ecma262(name.as_bytes())?.iter_ranges()))
            }),
        },
    }
}

pub fn digits() -> SymbolSet {
    SymbolSet::between('0', '9')
}

pub fn ascii_word() -> SymbolSet {
    SymbolSet::of(('0'..='9').chain('A'..='Z').chain('a'..='z').chain(['_']))
}

pub fn js_space() -> SymbolSet {
    let others = ['\t', '\x0B', '\x0C', '\u{FEFF}'].into_iter().chain(JS_LINE_TERMINATORS);
    category(Group::SpaceSeparator).union(&SymbolSet::of(others))
}

pub fn ascii_space() -> SymbolSet {
    SymbolSet::of(('\t'..='\r').chain([' ']))
}

/// `\w` in Python, and in PCRE with `(*UCP)`.
pub fn perl_word() -> SymbolSet {
    static WORD: LazyLock<SymbolSet> =
        LazyLock::new(|| category(Group::Letter.union(Group::Number)).union(&SymbolSet::of(['_'])));
    WORD.clone()
}

pub fn horizontal_space() -> SymbolSet {
    category(Group::SpaceSeparator).union(&SymbolSet::of(['\t', '\u{180E}']))
}

pub fn vertical_space() -> SymbolSet {
    SymbolSet::of(('\n'..='\r').chain(['\u{85}', '\u{2028}', '\u{2029}']))
}

pub fn pcre_space() -> SymbolSet {
    horizontal_space().union(&vertical_space())
}

pub fn python_space() -> SymbolSet {
    pcre_space().minus(&SymbolSet::of(['\u{180E}'])).union(&SymbolSet::between('\x1C', '\x1F'))
}

/// The set that PCRE writes as `\p{name}`. A script alone means its extensions.
pub fn pcre_property(name: &str) -> Option<SymbolSet> {
    let loose = name.replace([' ', '_', '-'], "").to_lowercase();
    let script = |name, has_extensions| {
        let script = PropertyParser::<Script>::new().get_loose(name)?;
        let own = collect(CodePointMapData::<Script>::new().iter_ranges_for_value(script));
        Some(if has_extensions {
            own.union(&collect(ScriptWithExtensions::new().get_script_extensions_ranges(script)))
        } else {
            own
        })
    };
    let named_category = |name| PropertyParser::<Group>::new().get_loose(name).map(category);
    match loose.split_once([':', '=']) {
        Some(("sc" | "script", value)) => script(value, false),
        Some(("scx" | "scriptextensions", value)) => script(value, true),
        Some(_) => None,
        None => match &*loose {
            "any" => Some(SymbolSet::unicode()),
            "l&" => Some(category(Group::CasedLetter)),
            "xan" => Some(category(Group::Letter.union(Group::Number))),
            "xsp" | "xps" => Some(pcre_space()),
            "xwd" => Some(perl_word()),
            _ => named_category(&loose)
                .filter(|_| loose.len() <= 2)
                .or_else(|| script(&loose, true))
                .or_else(|| property(name).filter(|_| named_category(&loose).is_none())),
        },
    }
}

/// The set that PCRE writes as `[:name:]`.
pub fn pcre_class(name: &str, is_ascii: bool) -> Option<SymbolSet> {
    let ascii = SymbolSet::between('\0', '\x7F');
    let visible = || {
        category(Group::Other.union(Group::Separator)).complement().union(&category(Group::Format))
    };
    let set = match name {
        "ascii" => ascii.clone(),
        "word" => perl_word(),
        "alnum" => pcre_property("Xan")?,
        "alpha" => category(Group::Letter),
        "digit" => category(Group::DecimalNumber),
        "lower" => category(Group::LowercaseLetter),
        "upper" => category(Group::UppercaseLetter),
        "blank" => horizontal_space(),
        "space" => pcre_space(),
        "cntrl" => category(Group::Control),
        "graph" => visible(),
        "print" => visible().union(&category(Group::SpaceSeparator)),
        "punct" => {
            category(Group::Punctuation).union(&category(Group::Symbol).intersection(&ascii))
        }
        _ => posix_class(name)?,
    };
    Some(if is_ascii { set.intersection(&ascii) } else { set })
}

pub fn posix_word() -> SymbolSet {
    alphanumeric().union(&SymbolSet::of(['_']))
}

fn alphanumeric() -> SymbolSet {
    having::<Alphabetic>().union(&category(Group::DecimalNumber))
}

fn blank() -> SymbolSet {
    let no_break = SymbolSet::of(['\u{A0}', '\u{2007}', '\u{202F}']);
    category(Group::SpaceSeparator).minus(&no_break).union(&SymbolSet::of(['\t']))
}

pub fn posix_space() -> SymbolSet {
    blank().union(&SymbolSet::of(('\n'..='\r').chain(JS_LINE_TERMINATORS)))
}

/// The set written `[:name:]`, as glibc's UTF-8 locales define it.
pub fn posix_class(name: &str) -> Option<SymbolSet> {
    let control = || category(Group::Control).union(&SymbolSet::of(JS_LINE_TERMINATORS));
    let printable = || category(Group::Unassigned).union(&control()).complement();
    Some(match name {
        "alnum" => alphanumeric(),
        "alpha" => alphanumeric().minus(&digits()),
        "digit" => digits(),
        "xdigit" => SymbolSet::of(('0'..='9').chain('A'..='F').chain('a'..='f')),
        "upper" => having::<Uppercase>().union(&category(Group::TitlecaseLetter)),
        "lower" => having::<Lowercase>(),
        "blank" => blank(),
        "space" => posix_space(),
        "cntrl" => control(),
        "print" => printable(),
        "graph" => printable().minus(&posix_space()),
        "punct" => printable().minus(&posix_space()).minus(&alphanumeric()),
        _ => return None,
    })
}

/// Whether a symbol would show as nothing, or as part of its neighbour, if printed on its own.
pub fn is_invisible(symbol: char) -> bool {
    let general = CodePointMapData::<GeneralCategory>::new().get(symbol);
    [Group::Other, Group::Separator, Group::Mark].iter().any(|group| group.contains(general))
        || CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(symbol)
}

/// The same for all cases of a symbol.
pub fn fold_case(symbol: char) -> char {
    if symbol.is_ascii() {
        symbol.to_ascii_lowercase()
    } else {
        CaseMapper::new().simple_fold(symbol)
    }
}

/// Sorted pairs of different symbols with the same simple case folding.
static CASE_PAIRS: LazyLock<Vec<(u32, u32)>> = LazyLock::new(|| {
    let mut by_folding = BTreeMap::<char, Vec<u32>>::new();
    for symbol in having::<ChangesWhenCasemapped>().symbols() {
        by_folding.entry(fold_case(symbol)).or_default().push(symbol as u32);
    }
    let mut pairs = Vec::new();
    for variants in by_folding.values() {
        for &symbol in variants {
            pairs.extend(
                variants.iter().filter(|&&other| other != symbol).map(|&other| (symbol, other)),
            );
        }
    }
    pairs.sort_unstable();
    pairs
});

/// A set with the other cases of its symbols added. Simple folding maps one symbol to one symbol,
/// so the text is never rewritten and no offset shifts.
pub fn with_all_cases(set: &SymbolSet) -> SymbolSet {
    let variants = set.ranges().iter().flat_map(|&(low, high)| {
        let first = CASE_PAIRS.partition_point(|pair| pair.0 < low);
        CASE_PAIRS[first..]
            .iter()
            .take_while(move |pair| pair.0 <= high)
            .filter(move |pair| !(low..=high).contains(&pair.1))
            .map(|pair| (pair.1, pair.1))
    });
    SymbolSet::from_ranges(variants.chain(set.ranges().iter().copied()))
}
