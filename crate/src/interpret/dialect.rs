//! The signs of Python's and PCRE's patterns, which JavaScript would refuse or quietly read as letters.

use super::Purpose;
use crate::regex::Syntax;

#[derive(Default)]
struct Signs {
    of_python: bool,
    of_either: bool,
    /// Something that POSIX lacks, and so makes a POSIX class or `++` a sign of PCRE.
    is_beyond_posix: bool,
    is_posix_like: bool,
}

impl Signs {
    fn of(pattern: &str) -> Self {
        let (mut signs, mut in_class) = (Self::default(), false);
        let mut symbols = pattern.chars();
        while let Some(symbol) = symbols.next() {
            let rest = symbols.as_str();
            match symbol {
                '\\' => signs.escape(symbols.next().unwrap_or(' '), symbols.as_str()),
                '[' if in_class => {
                    signs.is_posix_like |= rest.starts_with(':') && rest.contains(":]")
                }
                '[' | ']' => in_class = symbol == '[',
                '(' if !in_class => signs.group(rest),
                '*' | '+' | '?' | '}' if !in_class => {
                    signs.is_posix_like |= rest.starts_with('+')
                        && (symbol != '}'
                            || pattern[..pattern.len() - rest.len() - 1]
                                .ends_with(|it: char| it.is_ascii_digit() || it == ',')
                                && !pattern.contains(r"\u{"))
                }
                _ => {}
            }
        }
        signs
    }

    fn escape(&mut self, letter: char, rest: &str) {
        let after_word = rest.trim_start_matches(|it: char| it.is_ascii_alphabetic());
        let is_latex = after_word.len() < rest.len()
            && after_word
                .strip_prefix('{')
                .is_some_and(|it| !it.starts_with(|it: char| it.is_ascii_digit()));
        let name = rest.strip_prefix('{').and_then(|it| it.split_once('}')).map(|it| it.0);
        self.is_beyond_posix |= "dDpPxu".contains(letter);
        self.of_python |= !is_latex && (letter == 'Z' || letter == 'U' && rest.starts_with("00"));
        self.of_either |= !is_latex
            && match letter {
                'A' | 'z' | 'h' | 'H' | 'R' | 'Q' | 'K' | 'G' | 'V' | 'N' | 'X' => true,
                'a' | 'e' => !rest.starts_with(|it: char| it.is_ascii_lowercase()),
                'x' | 'o' | 'g' => rest.starts_with('{'),
                'p' | 'P' => {
                    name.is_none_or(|it| {
                        crate::alphabet::unicode::property(it).is_none()
                            && crate::alphabet::unicode::pcre_property(it.trim_start_matches('^'))
                                .is_some()
                    }) && rest.starts_with(|it: char| it == '{' || it.is_ascii_uppercase())
                }
                _ => false,
            };
    }

    fn group(&mut self, rest: &str) {
        self.of_either |=
            ["*UTF", "*UCP", "*SKIP", "*FAIL", "*F)"].iter().any(|it| rest.starts_with(it));
        let Some(rest) = rest.strip_prefix('?') else { return };
        let after_flags = rest.trim_start_matches(|it| "imsxaunUJ-^".contains(it));
        let flags = &rest[..rest.len() - after_flags.len()];
        self.is_beyond_posix = true;
        self.of_python |= rest.starts_with('P')
            || after_flags.starts_with([')', ':']) && flags.contains(['a', 'u']);
        self.of_either |= rest.starts_with(['#', '>', '|', '(', '\'', '&', 'R'])
            || !flags.is_empty() && after_flags.starts_with(')')
            || after_flags.starts_with(':') && flags.contains(|it| !"ims-".contains(it));
    }
}

/// None if nothing points to one of the two. Where both fit, `\Z` and `(?P<` speak for Python.
pub fn of(pattern: &str) -> Option<Syntax> {
    let Signs { of_python, of_either, is_beyond_posix, is_posix_like } = Signs::of(pattern);
    let has_posix_class = is_posix_like && pattern.contains("[:");
    let order = if of_python && !has_posix_class {
        [Syntax::Python, Syntax::Pcre]
    } else {
        [Syntax::Pcre, Syntax::Python]
    };
    let fits = |syntax: &Syntax| Purpose::Search.parse(pattern, Some(*syntax)).1.is_ok();
    (of_python || of_either || is_beyond_posix && is_posix_like)
        .then(|| order.into_iter().find(fits).unwrap_or(order[0]))
}
