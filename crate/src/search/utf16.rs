//! Turns byte offsets into UTF-16 offsets, in constant time.

const BLOCK: usize = 64;
/// Set in a block's entry if all of the block is ASCII. No text is long enough to need this bit.
const IS_ASCII: u32 = 1 << 31;
const TOP_BITS: u64 = 0x8080_8080_8080_8080;

/// The units before each block. It takes a sixteenth of the text, or nothing if that is all ASCII.
#[derive(Debug)]
pub struct Utf16Index(Vec<u32>);

/// A character counts at its first byte: twice if that is 0xF0 or more.
fn units(bytes: &[u8]) -> u32 {
    let (words, rest) = bytes.as_chunks();
    let in_word = |word: u64| {
        let continuations = word & !(word << 1) & TOP_BITS;
        let pairs = word & word << 1 & word << 2 & word << 3 & TOP_BITS;
        8 - continuations.count_ones() + pairs.count_ones()
    };
    let in_byte = |&byte: &u8| u32::from(byte & 0xC0 != 0x80) + u32::from(byte >= 0xF0);
    words.iter().map(|&word| in_word(u64::from_le_bytes(word))).sum::<u32>()
        + rest.iter().map(in_byte).sum::<u32>()
}

impl Utf16Index {
    pub fn new(text: &str) -> Self {
        if text.is_ascii() {
            return Self(Vec::new());
        }
        let (mut entries, mut before) = (Vec::with_capacity(text.len() / BLOCK + 2), 0);
        for block in text.as_bytes().chunks(BLOCK).chain([&[][..]]) {
            entries.push(before | if block.is_ascii() { IS_ASCII } else { 0 });
            before += units(block);
        }
        Self(entries)
    }

    #[inline]
    pub fn offset(&self, text: &str, byte: usize) -> u32 {
        match self.0.get(byte / BLOCK) {
            None => byte as u32,
            Some(&entry) if entry & IS_ASCII != 0 => entry - IS_ASCII + (byte % BLOCK) as u32,
            Some(&entry) => entry + units(&text.as_bytes()[byte - byte % BLOCK..byte]),
        }
    }
}
