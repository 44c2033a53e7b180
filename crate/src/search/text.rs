//! A text with the means to turn byte offsets into UTF-16 offsets, lines and columns, and back.
//!
//! A line ends at LF, CRLF or CR, and there is no line after the last line break.

use super::utf16::Utf16Index;
use crate::span::{Offset, Span};
use std::ops::Range;
use std::sync::OnceLock;

/// No lookup reads more bytes than this, and the index takes about one percent of the text.
const BLOCK: usize = 1024;

#[derive(Debug)]
pub struct Text {
    string: String,
    /// What lies before each block, and before the end.
    index: OnceLock<Vec<Counts>>,
    utf16: OnceLock<Utf16Index>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Counts {
    pub characters: u32,
    pub utf16: u32,
    pub line_breaks: u32,
}

impl Text {
    pub fn new(string: String) -> Self {
        Self { string, index: OnceLock::new(), utf16: OnceLock::new() }
    }

    pub fn as_str(&self) -> &str {
        &self.string
    }

    pub fn len(&self) -> usize {
        self.string.len()
    }

    /// A character counts at its first byte, and a line break at its last.
    fn count(&self, mut counts: Counts, range: Range<usize>) -> Counts {
        let all = self.string.as_bytes();
        let bytes = &all[range.clone()];
        let those =
            |wanted: fn(u8) -> bool| bytes.iter().map(|&byte| u32::from(wanted(byte))).sum::<u32>();
        let characters = those(|byte| byte & 0xC0 != 0x80);
        counts.characters += characters;
        counts.utf16 += characters + those(|byte| byte >= 0xF0);
        counts.line_breaks += those(|byte| byte == b'\n');
        if bytes.contains(&b'\r') {
            counts.line_breaks +=
                range.filter(|&at| all[at] == b'\r' && self.ends_line(at)).count() as u32;
        }
        counts
    }

    fn ends_line(&self, byte: usize) -> bool {
        let bytes = self.string.as_bytes();
        bytes[byte] == b'\n' || bytes[byte] == b'\r' && bytes.get(byte + 1) != Some(&b'\n')
    }

    fn index(&self) -> &[Counts] {
        self.index.get_or_init(|| {
            let mut index = vec![Counts::default()];
            for start in (0..self.len()).step_by(BLOCK) {
                index
                    .push(self.count(index[index.len() - 1], start..self.len().min(start + BLOCK)));
            }
            index
        })
    }

    pub fn before(&self, byte: usize) -> Counts {
        self.count(self.index()[byte / BLOCK], byte / BLOCK * BLOCK..byte)
    }

    pub fn total(&self) -> Counts {
        self.before(self.len())
    }

    pub fn offset(&self, byte: usize) -> Offset {
        Offset { byte: byte as u32, utf16: self.before(byte).utf16 }
    }

    /// Turns many byte ranges into spans.
    pub fn spans(&self) -> impl Fn(Range<usize>) -> Span + '_ {
        let index = self.utf16.get_or_init(|| Utf16Index::new(&self.string));
        let offset = |byte: usize| Offset { byte: byte as u32, utf16: index.offset(byte) };
        move |range| offset(range.start).to(offset(range.end))
    }

    /// The start of the character that holds a UTF-16 offset, or the end of the text.
    pub fn byte_at(&self, utf16: usize) -> usize {
        self.byte_where(utf16, |it| it.utf16, char::len_utf16)
    }

    /// Where the character starts that has so many before it.
    pub fn byte_of_character(&self, number: usize) -> usize {
        self.byte_where(number, |it| it.characters, |_| 1)
    }

    fn byte_where(
        &self,
        wanted: usize,
        count: fn(&Counts) -> u32,
        size: impl Fn(char) -> usize,
    ) -> usize {
        let block = self.index().partition_point(|counts| count(counts) as usize <= wanted) - 1;
        let mut start = self.len().min(block * BLOCK);
        while !self.string.is_char_boundary(start) {
            start += 1;
        }
        let mut units = count(&self.index()[block]) as usize;
        let passed = self.string[start..].char_indices().find(|&(_, symbol)| {
            units += size(symbol);
            units > wanted
        });
        passed.map_or(self.len(), |(at, _)| start + at)
    }

    pub fn line_count(&self) -> usize {
        let has_open_line = !self.string.is_empty() && !self.ends_line(self.len() - 1);
        self.total().line_breaks as usize + usize::from(has_open_line)
    }

    /// Counted from 0. Past the last line this is the end of the text.
    pub fn line_start(&self, line: usize) -> usize {
        let Some(block) = self
            .index()
            .partition_point(|counts| (counts.line_breaks as usize) < line)
            .checked_sub(1)
        else {
            return 0;
        };
        let mut breaks = (block * BLOCK..self.len()).filter(|&byte| self.ends_line(byte));
        breaks
            .nth(line - self.index()[block].line_breaks as usize - 1)
            .map_or(self.len(), |byte| byte + 1)
    }

    /// Without its line break.
    pub fn line(&self, line: usize) -> Range<usize> {
        let start = self.line_start(line);
        let whole = &self.string[start..self.line_start(line + 1)];
        let content = whole.strip_suffix('\n').unwrap_or(whole);
        start..start + content.strip_suffix('\r').unwrap_or(content).len()
    }

    /// The line and the column in characters, both from 0.
    pub fn place(&self, byte: usize) -> (usize, usize) {
        let Counts { line_breaks, characters, .. } = self.before(byte);
        let line = line_breaks as usize;
        (line, (characters - self.before(self.line_start(line)).characters) as usize)
    }

    /// The line that holds a byte, given an earlier byte and its line.
    pub fn line_from(&self, (known, line): (usize, usize), byte: usize) -> usize {
        match byte.checked_sub(known) {
            Some(..BLOCK) => line + (known..byte).filter(|&at| self.ends_line(at)).count(),
            _ => self.before(byte).line_breaks as usize,
        }
    }
}
