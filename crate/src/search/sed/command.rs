//! Reads `s/regex/replacement/flags`.

use crate::alphabet::SymbolSet;
use crate::error::{Error, Problem, Result};
use crate::limits::PATTERN_CHARACTERS;
use crate::regex::{Reading, Regex, Settings, Syntax};
use crate::span::{Offset, Span};
use std::iter::Peekable;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Text(String),
    /// Group 0 is the whole match.
    Group(usize),
}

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
        let regex_end = self.regex(delimiter)?;
        if regex_end == start {
            return Err(self.error(command_start, Problem::EmptyRegex));
        }
        let settings = Settings {
            alphabet: Some(SymbolSet::unicode()),
            ignore_case: false,
            start,
            sed_delimiter: Some(delimiter),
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

    /// Reads past the closing delimiter, and returns where that was.
    fn regex(&mut self, delimiter: char) -> Result<Offset> {
        loop {
            let here = self.offset;
            match self.inside()? {
                symbol if symbol == delimiter => return Ok(here),
                '\\' => drop(self.inside()?),
                '[' => {
                    // In a class the delimiter is an ordinary member.
                    let rest = &self.source[self.offset.byte as usize..];
                    for _ in rest[..class_length(rest).unwrap_or(0)].chars() {
                        self.take();
                    }
                }
                _ => {}
            }
        }
    }

    fn replacement(&mut self, delimiter: char, outline: &mut Outline) -> Result<()> {
        loop {
            let start = self.offset;
            let part = match self.inside()? {
                symbol if symbol == delimiter => return Ok(()),
                '&' => Part::Group(0),
                '\\' => match self.inside()? {
                    symbol if symbol == delimiter => Part::Text(symbol.into()),
                    digit @ '0'..='9' => Part::Group(digit as usize - '0' as usize),
                    'n' => Part::Text('\n'.into()),
                    'r' => Part::Text('\r'.into()),
                    't' => Part::Text('\t'.into()),
                    letter if letter.is_ascii_alphabetic() => {
                        return Err(self.error(start, Problem::ReplacementEscape));
                    }
                    symbol => Part::Text(symbol.into()),
                },
                symbol => Part::Text(symbol.into()),
            };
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
