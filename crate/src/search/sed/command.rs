//! Reads `s/regex/replacement/flags`.

use super::escapes::{self, Escape};
use super::replacement::{Case, Part};
use crate::alphabet::SymbolSet;
use crate::error::{Error, Problem, Result};
use crate::limits::PATTERN_CHARACTERS;
use crate::regex::{Reading, Regex, Settings, Syntax};
use crate::span::{Offset, Span};
use std::iter::Peekable;

#[derive(Clone, Debug)]
pub struct Command {
    pub regex: Regex,
    pub replacement: Vec<Part>,
    /// The first match of each line to replace, from 1.
    pub nth: usize,
    /// Whether the later ones are replaced too.
    pub is_global: bool,
}

/// A command taken apart, with its regex not yet read.
pub struct Outline {
    /// The regex ends at this byte of the command, and `settings` says where it starts.
    pub regex_end: usize,
    pub settings: Settings,
    replacement: Vec<Part>,
    references: Vec<(usize, Span)>,
    nth: usize,
    is_global: bool,
}

impl Command {
    /// The reading of the regex is there as soon as the command around it is well formed.
    pub fn read(
        source: &str,
        chosen: Option<Syntax>,
    ) -> (Option<(Reading, Outline)>, Result<Self>) {
        if chosen.is_some_and(|syntax| !matches!(syntax, Syntax::Bre | Syntax::Ere)) {
            return (None, Err(Error::plain(Problem::SedSyntax)));
        }
        let outline = match Reader::new(source).outline() {
            Ok(outline) => outline,
            Err(error) => return (None, Err(error)),
        };
        let attempt = |syntax| {
            let reading =
                Reading::new(&source[..outline.regex_end], Some(syntax), syntax, &outline.settings);
            let command = reading.regex.clone().and_then(|regex| outline.with(regex, source));
            (reading, command)
        };
        let mut result = attempt(chosen.unwrap_or(Syntax::Bre));
        if chosen.is_none()
            && result.1.as_ref().is_err_and(|error| error.problem == Problem::NoSuchGroup)
        {
            result =
                Some(attempt(Syntax::Ere)).filter(|(_, command)| command.is_ok()).unwrap_or(result);
        }
        (Some((result.0, outline)), result.1)
    }
}

impl Outline {
    fn with(&self, regex: Regex, source: &str) -> Result<Command> {
        if let Some(&(_, span)) =
            self.references.iter().find(|(group, _)| *group > regex.groups.len())
        {
            return Err(Error::at(Problem::NoSuchGroup, span, source));
        }
        Ok(Command {
            regex,
            replacement: self.replacement.clone(),
            nth: self.nth,
            is_global: self.is_global,
        })
    }
}

struct Reader<'a> {
    source: &'a str,
    symbols: Peekable<std::str::Chars<'a>>,
    offset: Offset,
}

impl<'a> Reader<'a> {
    fn new(source: &'a str) -> Self {
        Self { source, symbols: source.chars().peekable(), offset: Offset::default() }
    }

    fn take_if(&mut self, wanted: impl FnOnce(&char) -> bool) -> Option<char> {
        self.symbols.next_if(wanted).inspect(|&symbol| self.offset = self.offset.after(symbol))
    }

    fn take(&mut self) -> Option<char> {
        self.take_if(|_| true)
    }

    fn skip(&mut self, wanted: impl Fn(&char) -> bool) {
        while self.take_if(&wanted).is_some() {}
    }

    fn error(&self, start: Offset, problem: Problem) -> Error {
        Error::at(problem, start.to(self.offset), self.source)
    }

    /// The next symbol of the regex or the replacement, which must have one.
    fn inside(&mut self) -> Result<char> {
        self.take().ok_or_else(|| self.error(Offset::default(), Problem::UnfinishedCommand))
    }

    fn outline(mut self) -> Result<Outline> {
        if self.source.chars().nth(PATTERN_CHARACTERS).is_some() {
            return Err(Error::limit(Problem::PatternTooLong, PATTERN_CHARACTERS));
        }
        self.skip(|symbol| symbol.is_whitespace());
        let command_start = self.offset;
        if self.take_if(|&symbol| symbol == 's').is_none() && self.symbols.peek().is_some() {
            self.skip(|_| true);
            return Err(self.error(command_start, Problem::OtherCommand));
        }
        let delimiter = self.inside()?;
        if matches!(delimiter, '\\' | '\n') {
            return Err(self.error(command_start, Problem::UnfinishedCommand));
        }

        let start = self.offset;
        let mut stand_ins = Vec::new();
        let regex_end = self.regex(delimiter, &mut stand_ins)?;
        if regex_end == start {
            return Err(self.error(command_start, Problem::EmptyRegex));
        }
        let settings = Settings {
            alphabet: Some(SymbolSet::unicode()),
            ignore_case: false,
            start,
            sed_delimiter: Some(delimiter),
            stand_ins: stand_ins.into(),
            is_search: true,
        };
        let mut outline = Outline {
            regex_end: regex_end.byte as usize,
            settings,
            replacement: Vec::new(),
            references: Vec::new(),
            nth: 1,
            is_global: false,
        };
        self.replacement(delimiter, &mut outline)?;
        self.flags(&mut outline)?;
        Ok(outline)
    }

    fn rest(&self) -> &'a str {
        &self.source[self.offset.byte as usize..]
    }

    /// Reads past the escape for a character, if one is next. `\` and the delimiter are none.
    fn character(&mut self, escape: Option<Escape<char>>, delimiter: char) -> Result<Option<char>> {
        let is_delimiter = self.rest().chars().nth(1) == Some(delimiter);
        let Some((symbol, length)) = escape.filter(|_| !is_delimiter) else { return Ok(None) };
        let start = self.offset;
        for _ in 0..length {
            self.take();
        }
        symbol.map(Some).map_err(|problem| self.error(start, problem))
    }

    /// As far as the escapes for one character can reach: never past the delimiter.
    fn escape_room(&self, delimiter: char) -> &'a str {
        const LONGEST: usize = 4 * r"\d255".len();
        let symbols = self.rest().chars().take(LONGEST).take_while(|&it| it != delimiter);
        &self.rest()[..symbols.map(char::len_utf8).sum()]
    }

    /// Reads past the closing delimiter, and returns where that was.
    fn regex(&mut self, delimiter: char, stand_ins: &mut Vec<(Span, char)>) -> Result<Offset> {
        // After one class that is never closed, looking for the end of each would be quadratic.
        let mut has_classes = true;
        loop {
            let here = self.offset;
            let escape = escapes::character(self.escape_room(delimiter));
            if let Some(symbol) = self.character(escape, delimiter)? {
                stand_ins.push((here.to(self.offset), symbol));
                continue;
            }
            match self.inside()? {
                symbol if symbol == delimiter => return Ok(here),
                '\\' => drop(self.inside()?),
                '[' if has_classes => match class_length(self.rest()) {
                    Some(length) => self.class(length, delimiter, stand_ins)?,
                    None => has_classes = false,
                },
                _ => {}
            }
        }
    }

    /// In a class the delimiter is an ordinary member, and so is a backslash that starts no escape.
    fn class(
        &mut self,
        length: usize,
        delimiter: char,
        stand_ins: &mut Vec<(Span, char)>,
    ) -> Result<()> {
        let (members, first) = (&self.rest()[..length - 1], self.offset.byte as usize);
        // The two members before, of which the first may start a range.
        let mut before = [None; 2];
        while (self.offset.byte as usize) < first + members.len() {
            let (here, at) = (self.offset, self.offset.byte as usize - first);
            let escaped = self.character(escapes::in_class(members, at, before[0]), delimiter)?;
            stand_ins.extend(escaped.map(|symbol| (here.to(self.offset), symbol)));
            let member = escaped.or_else(|| self.take());
            if escaped.is_none() && member == Some('\\') {
                self.take_if(|&it| it == '\\');
            }
            before = [before[1], member];
        }
        self.take();
        Ok(())
    }

    /// None after the closing delimiter.
    fn part(&mut self, delimiter: char) -> Result<Option<Part>> {
        let start = self.offset;
        let escape = escapes::character(self.escape_room(delimiter));
        if let Some(symbol) = self.character(escape, delimiter)? {
            return Ok(Some(Part::Text(symbol.into())));
        }
        Ok(Some(match self.inside()? {
            symbol if symbol == delimiter => return Ok(None),
            '&' => Part::Group(0),
            '\\' => match self.inside()? {
                symbol if symbol == delimiter => Part::Text(symbol.into()),
                digit @ '0'..='9' => Part::Group(digit as usize - '0' as usize),
                'U' => Part::FromHere(Some(Case::Upper)),
                'L' => Part::FromHere(Some(Case::Lower)),
                'E' => Part::FromHere(None),
                'u' => Part::Next(Case::Upper),
                'l' => Part::Next(Case::Lower),
                letter if letter.is_ascii_alphabetic() => {
                    return Err(self.error(start, Problem::ReplacementEscape));
                }
                symbol => Part::Text(symbol.into()),
            },
            symbol => Part::Text(symbol.into()),
        }))
    }

    fn replacement(&mut self, delimiter: char, outline: &mut Outline) -> Result<()> {
        loop {
            let start = self.offset;
            let Some(part) = self.part(delimiter)? else { return Ok(()) };
            match (outline.replacement.last_mut(), part) {
                (Some(Part::Text(text)), Part::Text(more)) => text.push_str(&more),
                (_, part) => {
                    if let Part::Group(group) = part {
                        outline.references.push((group, start.to(self.offset)));
                    }
                    outline.replacement.push(part);
                }
            }
        }
    }

    fn flags(&mut self, outline: &mut Outline) -> Result<()> {
        let mut has_number = false;
        loop {
            self.skip(|&symbol| symbol == ' ');
            let start = self.offset;
            match self.take() {
                None => return Ok(()),
                Some('g') if !outline.is_global => outline.is_global = true,
                Some('i' | 'I') => outline.settings.ignore_case = true,
                Some('0'..='9') if !std::mem::replace(&mut has_number, true) => {
                    self.skip(char::is_ascii_digit);
                    outline.nth =
                        self.source[start.to(self.offset).bytes()].parse().unwrap_or(usize::MAX);
                    if outline.nth == 0 {
                        return Err(self.error(start, Problem::BadFlag));
                    }
                }
                Some(';' | '\n') => {
                    self.skip(|&symbol| symbol == ';' || symbol.is_whitespace());
                    let next = self.offset;
                    self.skip(|_| true);
                    return if next == self.offset {
                        Ok(())
                    } else {
                        Err(self.error(next, Problem::OtherCommand))
                    };
                }
                Some(_) => return Err(self.error(start, Problem::BadFlag)),
            }
        }
    }
}

/// The bytes that a class takes after its opening bracket; none if it is never closed.
fn class_length(class: &str) -> Option<usize> {
    let members = class.strip_prefix('^').unwrap_or(class);
    let mut rest = members.strip_prefix(']').unwrap_or(members);
    loop {
        rest = &rest[rest.find(['[', ']'])?..];
        let skipped = match rest.as_bytes() {
            [b']', ..] => return Some(class.len() - rest.len() + 1),
            [_, kind @ (b':' | b'.' | b'='), ..] => {
                rest[2..].find(&format!("{}]", *kind as char))? + 4
            }
            _ => 1,
        };
        rest = &rest[skipped..];
    }
}
