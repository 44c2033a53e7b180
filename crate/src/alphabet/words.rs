//! Symbols that are words, such as the coins `10` and `20` of a ticket machine.
//!
//! Each gets a code point of Unicode's private plane 15, so no construction needs to know of them.

use super::Alphabet;
use crate::error::{Error, Problem, Result};
use crate::span::{Offset, Span};

const FIRST: u32 = 0xF_0000;
const MOST: usize = 10_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WordSymbols(Vec<String>);

impl WordSymbols {
    /// The symbol with this name, which is new if need be. One ordinary character is itself.
    pub fn symbol(&mut self, name: &str) -> Result<char> {
        let mut characters = name.chars();
        if let (Some(only), None) = (characters.next(), characters.next())
            && !(FIRST..FIRST + MOST as u32).contains(&(only as u32))
        {
            return Ok(only);
        }
        let index = self.0.iter().position(|known| known == name).unwrap_or(self.0.len());
        if index == MOST {
            return Err(Error::limit(Problem::TooManyWordSymbols, MOST));
        } else if index == self.0.len() {
            self.0.push(name.into());
        }
        Ok(code(index))
    }

    pub fn find(&self, name: &str) -> Option<char> {
        self.0.iter().position(|known| known == name).map(code)
    }

    pub fn name(&self, symbol: char) -> Option<&str> {
        self.0.get((symbol as u32).checked_sub(FIRST)? as usize).map(String::as_str)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn all(&self) -> impl Iterator<Item = (char, &str)> {
        self.0.iter().enumerate().map(|(index, name)| (code(index), name.as_str()))
    }
}

fn code(index: usize) -> char {
    char::from_u32(FIRST + index as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}

impl Alphabet {
    /// The symbols of a word as it is typed. Where symbols are words, the longest that fits is
    /// taken, and spaces, commas and dots between them are passed over.
    pub fn read<'a>(&'a self, word: &'a str) -> impl Iterator<Item = (char, Span)> + 'a {
        let mut offset = Offset::default();
        std::iter::from_fn(move || {
            loop {
                let (start, rest) = (offset, &word[offset.byte as usize..]);
                let first = rest.chars().next()?;
                let fitting = self.words.all().filter(|(_, name)| rest.starts_with(name));
                let (symbol, text) = fitting
                    .max_by_key(|(_, name)| name.len())
                    .unwrap_or((first, &rest[..first.len_utf8()]));
                offset = text.chars().fold(offset, Offset::after);
                if self.words.is_empty()
                    || self.symbols.contains(symbol)
                    || !matches!(symbol, ' ' | ',' | '·')
                {
                    return Some((symbol, start.to(offset)));
                }
            }
        })
    }

    /// The other way round.
    pub fn spell(&self, symbols: impl IntoIterator<Item = char>) -> String {
        let names = symbols
            .into_iter()
            .map(|symbol| self.words.name(symbol).map_or(symbol.into(), String::from));
        Vec::from_iter(names).join(if self.words.is_empty() { "" } else { "·" })
    }
}
