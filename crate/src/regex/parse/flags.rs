//! The flags in force at a place of a pattern, and the groups that set them.

use super::cursor::Cursor;
use super::{Clue, Group, Token};
use crate::error::{Problem, Result};
use crate::regex::Syntax;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Flags {
    pub ignores_case: bool,
    pub is_multiline: bool,
    pub is_dot_all: bool,
    pub is_verbose: bool,
    /// `\w`, `\d`, `\s` and `\b` know only ASCII.
    pub is_ascii: bool,
    /// PCRE's `xx`, `n`, `U` and `J`.
    pub has_verbose_classes: bool,
    pub captures_only_names: bool,
    pub is_ungreedy: bool,
    pub repeats_names: bool,
    /// JavaScript's `v`.
    pub has_set_operations: bool,
}

impl Flags {
    pub fn usual(syntax: Syntax, ignores_case: bool, is_search: bool) -> Self {
        let (is_multiline, is_ascii) = match syntax {
            Syntax::Js => (is_search, true),
            Syntax::Pcre => (false, true),
            Syntax::Python => (false, false),
            Syntax::Textbook | Syntax::Algebraic | Syntax::Ere | Syntax::Bre => (is_search, false),
        };
        Self { ignores_case, is_multiline, is_ascii, ..Self::default() }
    }

    /// None if the syntax lacks the flag.
    fn set(&mut self, letter: char, is_on: bool, syntax: Syntax) -> Option<()> {
        let (is_python, is_pcre) = (syntax == Syntax::Python, syntax == Syntax::Pcre);
        match letter {
            'i' => self.ignores_case = is_on,
            'm' => self.is_multiline = is_on,
            's' => self.is_dot_all = is_on,
            'x' if is_python || is_pcre => {
                (self.is_verbose, self.has_verbose_classes) = (is_on, false)
            }
            'a' if is_on && (is_python || is_pcre) => self.is_ascii = true,
            'u' if is_on && is_python => self.is_ascii = false,
            'n' if is_pcre => self.captures_only_names = is_on,
            'U' if is_pcre => self.is_ungreedy = is_on,
            'J' if is_pcre => self.repeats_names = is_on,
            _ => return None,
        }
        Some(())
    }
}

/// What follows `(?`, if nothing else has claimed it: `i)`, `im-s:` or just `:`.
pub fn group(cursor: &mut Cursor, is_at_start: bool) -> Result<Token> {
    let (syntax, mut flags) = (cursor.syntax, cursor.flags);
    if syntax == Syntax::Pcre && cursor.eat("^") {
        let Flags { is_ascii, is_ungreedy, repeats_names, .. } = flags;
        flags = Flags { is_ascii, is_ungreedy, repeats_names, ..Flags::default() };
    }
    let on = cursor.eat_while(|it| it.is_ascii_alphabetic());
    let off = cursor.eat("-").then(|| cursor.eat_while(|it| it.is_ascii_alphabetic()));
    let is_scoped = cursor.eat(":");
    if !is_scoped && !cursor.eat(")") {
        return Err(cursor.error(Problem::BadGroup));
    }
    if syntax == Syntax::Js && is_at_start && (on, off, is_scoped) == ("v", None, false) {
        cursor.flags.has_set_operations = true;
        return Ok(Token::Flags);
    }
    let letters =
        on.chars().map(|it| (it, true)).chain(off.unwrap_or("").chars().map(|it| (it, false)));
    let are_known = letters.clone().all(|(it, is_on)| flags.set(it, is_on, syntax).is_some());
    flags.has_verbose_classes |= syntax == Syntax::Pcre && flags.is_verbose && on.contains("xx");
    let is_twice = |(index, (letter, is_on)): (usize, (char, bool))| {
        letters
            .clone()
            .take(index)
            .any(|it| it.0 == letter && (it.1 != is_on || syntax == Syntax::Js))
    };
    let is_empty = on.is_empty() && off.is_none_or(str::is_empty);
    let problem = match syntax {
        Syntax::Js if !is_scoped && !is_empty => Some(Problem::InlineFlags),
        _ if !are_known => Some(Problem::UnknownFlag),
        Syntax::Pcre => None,
        _ if letters.clone().take(32).enumerate().any(is_twice) => Some(Problem::UnknownFlag),
        _ if is_empty && (off.is_some() || !is_scoped) => Some(Problem::BadGroup),
        Syntax::Python if off == Some("") || on.contains('a') && on.contains('u') => {
            Some(Problem::UnknownFlag)
        }
        Syntax::Python if !is_scoped && (off.is_some() || !is_at_start) => Some(Problem::LateFlags),
        Syntax::Python
        | Syntax::Js
        | Syntax::Textbook
        | Syntax::Algebraic
        | Syntax::Ere
        | Syntax::Bre => None,
    };
    if let Some(problem) = problem {
        cursor.suggest(Syntax::Pcre, Clue::OtherDialect);
        return Err(cursor.error(problem));
    }
    cursor.flags = flags;
    Ok(if is_scoped { Token::Open(Group::Plain) } else { Token::Flags })
}
