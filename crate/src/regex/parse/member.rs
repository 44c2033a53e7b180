//! What an escape, or one entry of a class, stands for.

use super::cursor::Cursor;
use crate::alphabet::SymbolSet;

pub enum Member {
    /// A code point and not a `char`, since a range may end in a surrogate.
    Code(u32),
    Class(SymbolSet),
}

impl Member {
    pub fn into_set(self) -> SymbolSet {
        match self {
            Self::Code(code) => SymbolSet::from_ranges([(code, code)]),
            Self::Class(set) => set,
        }
    }

    /// A capital letter negates: `\D`.
    pub fn named_by(letter: char, set: SymbolSet) -> Self {
        Self::Class(if letter.is_ascii_uppercase() { set.complement() } else { set })
    }
}

impl Cursor<'_> {
    /// From `least` to `most` digits. If there are fewer, it reads nothing.
    pub fn digits(&mut self, radix: u32, least: usize, most: usize) -> Option<u32> {
        let length = self.rest().chars().take(most).take_while(|it| it.is_digit(radix)).count();
        let digits = &self.rest()[..length];
        let number = u32::from_str_radix(digits, radix).ok().filter(|_| length >= least)?;
        self.eat(digits);
        Some(number)
    }

    /// A code point and its closing brace.
    pub fn braced_code(&mut self, radix: u32) -> Option<u32> {
        self.digits(radix, 1, 32).filter(|&code| code <= char::MAX as u32 && self.eat("}"))
    }
}
