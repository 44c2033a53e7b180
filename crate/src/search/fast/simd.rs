//! Tests 64 places at a time: with wasm's SIMD instructions where they exist, else byte by byte.

use super::prefixes::LONGEST;
use lanes::{Lanes, both, either, in_buckets, in_range, is_nowhere, load, places};

pub const BLOCK: usize = 64;
const WIDTH: usize = 16;
/// A block with what its tests look ahead to.
type Window = [u8; BLOCK + WIDTH];
const _: () = assert!(LONGEST <= WIDTH);

/// The byte `offset` after a place is from `low` to `low + span`.
#[derive(Clone, Copy)]
pub struct Range {
    pub offset: usize,
    pub low: u8,
    pub span: u8,
}

/// For each half of the byte `offset` after a place, the buckets that allow it, as bits.
#[derive(Clone, Copy)]
pub struct Lookup {
    pub offset: usize,
    pub low: [u8; WIDTH],
    pub high: [u8; WIDTH],
}

/// Some of ASCII, and all other bytes or none of them.
#[derive(Clone, Copy)]
pub struct ByteSet {
    /// For each low half, the high halves that it has, as bits.
    low: [u8; WIDTH],
    pub has_all_beyond_ascii: bool,
}

impl ByteSet {
    pub fn new(has: impl Fn(usize) -> bool, has_all_beyond_ascii: bool) -> Self {
        let low = std::array::from_fn(|low| {
            (0..8).map(|high| u8::from(has(high << 4 | low)) << high).sum()
        });
        Self { low, has_all_beyond_ascii }
    }

    /// The first place from `at` on that has no member.
    #[inline(always)]
    pub fn skip(&self, text: &[u8], mut at: usize) -> usize {
        const HIGH: [u8; WIDTH] = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];
        let (low, beyond) = (load(&self.low), load(&[self.has_all_beyond_ascii.into(); WIDTH]));
        while let Some(bytes) = text.get(at..).and_then(<[u8]>::first_chunk).map(load) {
            let members = either(
                in_buckets(bytes, low, load(&HIGH)),
                both(in_range(bytes, 0x80, 0x7F), beyond),
            );
            let count = (places(members) as u32).trailing_ones() as usize;
            at += count;
            if count < WIDTH {
                return at;
            }
        }
        let has = |byte: u8| {
            if byte < 0x80 {
                self.low[usize::from(byte & 15)] >> (byte >> 4) & 1 == 1
            } else {
                self.has_all_beyond_ascii
            }
        };
        at + text[at..].iter().take_while(|&&it| has(it)).count()
    }
}

/// The start of the first block in which places pass, and those places as bits. Bytes past the end
/// of the text count as 0.
#[inline(always)]
fn find(
    text: &[u8],
    mut at: usize,
    test: impl Fn(&Window, usize) -> Lanes,
) -> Option<(usize, u64)> {
    let mut padded: Window;
    while at < text.len() {
        let rest = &text[at..];
        let window = match rest.first_chunk() {
            Some(window) => window,
            None => {
                padded = [0; BLOCK + WIDTH];
                padded[..rest.len()].copy_from_slice(rest);
                &padded
            }
        };
        let (a, b, c, d) = (
            test(window, 0),
            test(window, WIDTH),
            test(window, 2 * WIDTH),
            test(window, 3 * WIDTH),
        );
        if !is_nowhere(either(either(a, b), either(c, d))) {
            return Some((at, places(a) | places(b) << 16 | places(c) << 32 | places(d) << 48));
        }
        at += BLOCK;
    }
    None
}

/// `% WIDTH` changes no offset, and lets the compiler drop the check of the bounds.
#[inline(always)]
fn bytes_at(window: &Window, start: usize, offset: usize) -> Lanes {
    load(window[start + offset % WIDTH..].first_chunk().unwrap_or(&[0; WIDTH]))
}

pub fn find_ranges(text: &[u8], from: usize, ranges: &[Range]) -> Option<(usize, u64)> {
    let test = |window: &Window, start, Range { offset, low, span }| {
        in_range(bytes_at(window, start, offset), low, span)
    };
    match *ranges {
        [a] => find(text, from, |window, start| test(window, start, a)),
        [a, b, c, d, ..] => find(text, from, |window, start| {
            let test = |range| test(window, start, range);
            both(both(test(a), test(b)), both(test(c), test(d)))
        }),
        [a, b, c] => find(text, from, |window, start| {
            both(test(window, start, a), both(test(window, start, b), test(window, start, c)))
        }),
        [a, b] => {
            find(text, from, |window, start| both(test(window, start, a), test(window, start, b)))
        }
        [] => None,
    }
}

#[inline(always)]
fn narrowed(
    buckets: Lanes,
    table: Option<&(usize, Lanes, Lanes)>,
    window: &Window,
    start: usize,
) -> Lanes {
    match table {
        Some(&(offset, low, high)) => {
            both(buckets, in_buckets(bytes_at(window, start, offset), low, high))
        }
        None => buckets,
    }
}

pub fn find_lookups(text: &[u8], from: usize, lookups: &[Lookup]) -> Option<(usize, u64)> {
    #[inline(always)]
    fn with<const N: usize>(text: &[u8], from: usize, lookups: &[Lookup]) -> Option<(usize, u64)> {
        let tables: [_; N] = std::array::from_fn(|it| {
            (lookups[it].offset, load(&lookups[it].low), load(&lookups[it].high))
        });
        find(
            text,
            from,
            #[inline(always)]
            |window, start| {
                // Written out, since no loop is unrolled in a build for size.
                let buckets = load(&[u8::MAX; WIDTH]);
                let buckets = narrowed(buckets, tables.first(), window, start);
                let buckets = narrowed(buckets, tables.get(1), window, start);
                let buckets = narrowed(buckets, tables.get(2), window, start);
                let buckets = narrowed(buckets, tables.get(3), window, start);
                narrowed(buckets, tables.get(4), window, start)
            },
        )
    }
    match lookups.len() {
        0 => None,
        1 => with::<1>(text, from, lookups),
        2 => with::<2>(text, from, lookups),
        3 => with::<3>(text, from, lookups),
        4 => with::<4>(text, from, lookups),
        _ => with::<5>(text, from, lookups),
    }
}

/// Sixteen bytes. As the result of a test, one that is not 0 has passed.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod lanes {
    use std::arch::wasm32::*;
    pub use std::arch::wasm32::{v128 as Lanes, v128_and as both, v128_or as either};

    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn load(bytes: &[u8; 16]) -> Lanes {
        // Sound: the reference has 16 bytes to read, and `v128_load` needs no alignment.
        unsafe { v128_load(bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    pub fn in_range(bytes: Lanes, low: u8, span: u8) -> Lanes {
        u8x16_le(u8x16_sub(bytes, u8x16_splat(low)), u8x16_splat(span))
    }

    #[inline(always)]
    pub fn in_buckets(bytes: Lanes, low: Lanes, high: Lanes) -> Lanes {
        let half = |bytes| both(bytes, u8x16_splat(15));
        both(u8x16_swizzle(low, half(bytes)), u8x16_swizzle(high, half(u16x8_shr(bytes, 4))))
    }

    #[inline(always)]
    pub fn is_nowhere(lanes: Lanes) -> bool {
        !v128_any_true(lanes)
    }

    #[inline(always)]
    pub fn places(lanes: Lanes) -> u64 {
        u64::from(!u8x16_bitmask(u8x16_eq(lanes, u8x16_splat(0))))
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod lanes {
    pub type Lanes = [u8; 16];

    pub fn load(bytes: &[u8; 16]) -> Lanes {
        *bytes
    }

    pub fn both(a: Lanes, b: Lanes) -> Lanes {
        std::array::from_fn(|at| a[at] & b[at])
    }

    pub fn either(a: Lanes, b: Lanes) -> Lanes {
        std::array::from_fn(|at| a[at] | b[at])
    }

    pub fn in_range(bytes: Lanes, low: u8, span: u8) -> Lanes {
        bytes.map(|byte| u8::from(byte.wrapping_sub(low) <= span))
    }

    pub fn in_buckets(bytes: Lanes, low: Lanes, high: Lanes) -> Lanes {
        bytes.map(|byte| low[usize::from(byte & 15)] & high[usize::from(byte >> 4)])
    }

    pub fn is_nowhere(lanes: Lanes) -> bool {
        lanes == [0; 16]
    }

    pub fn places(lanes: Lanes) -> u64 {
        (0..16).map(|at| u64::from(lanes[at] != 0) << at).sum()
    }
}
