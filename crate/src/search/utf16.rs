//! Turns byte offsets into UTF-16 offsets, in constant time and without a branch.

const BLOCK: usize = 64;
const TOP_BITS: u64 = 0x8080_8080_8080_8080;
/// Multiplying by this gathers the top bits of a word's bytes in its top byte.
const GATHER: u64 = 0x0002_0408_1020_4081;

/// It takes three sixteenths of the text, or nothing if that is all ASCII.
#[derive(Debug, Default)]
pub struct Utf16Index {
    /// The units before each block.
    before: Vec<u32>,
    /// For each block, a bit for each byte that counts: the first of a character, and of four also the second.
    counting: Vec<u64>,
}

impl Utf16Index {
    pub fn new(text: &str) -> Self {
        let (mut index, mut before, mut carry) = (Self::default(), 0, 0);
        if text.is_ascii() {
            return index;
        }
        let ((blocks, rest), mut last) = (text.as_bytes().as_chunks(), [0; BLOCK]);
        last[..rest.len()].copy_from_slice(rest);
        index.before.reserve_exact(blocks.len() + 1);
        index.counting.reserve_exact(blocks.len() + 1);
        for block in blocks.iter().chain([&last]) {
            let (mut continuations, mut fours) = (0, 0);
            for (at, word) in
                block.as_chunks().0.iter().map(|&it| u64::from_le_bytes(it)).enumerate()
            {
                let bits = |tops: u64| (tops & TOP_BITS).wrapping_mul(GATHER) >> 56 << (8 * at);
                continuations |= bits(word & !(word << 1));
                fours |= bits(word & word << 1 & word << 2 & word << 3);
            }
            let counting = !continuations | fours << 1 | std::mem::replace(&mut carry, fours >> 63);
            index.before.push(before);
            index.counting.push(counting);
            before += counting.count_ones();
        }
        index
    }

    #[inline(always)]
    pub fn offset(&self, byte: usize) -> u32 {
        match self.counting.get(byte / BLOCK) {
            None => byte as u32,
            Some(counting) => {
                self.before[byte / BLOCK] + (counting & ((1 << (byte % BLOCK)) - 1)).count_ones()
            }
        }
    }
}
