//! What the first part of a pattern says about where a match can start.

use super::factor::parts_of;
use super::fingerprint::{Fingerprint, Frequencies};
use super::prefixes::Prefixes;
use super::simd::ByteSet;
use crate::alphabet::unicode::JS_LINE_TERMINATORS;
use crate::alphabet::{Assertion, SymbolSet};
use crate::regex::{Anchor, Kind, Lines, Regex, Repeat};

/// In symbols.
const LONGEST_LOOK_BEHIND: usize = 32;

/// A match starts at the start of the text, or a few bytes after a candidate.
pub struct Landmark {
    /// None if there are no candidates.
    pub fingerprint: Option<Fingerprint>,
    pub least: usize,
    pub most: usize,
}

impl Landmark {
    /// For a pattern that starts with `^`, `\A` or a look-behind.
    pub fn new(regex: &Regex, frequencies: &Frequencies) -> Option<Self> {
        let after = |prefixes, least, most: usize| {
            let fingerprint = Fingerprint::new(prefixes, frequencies, (1 + most - least) as f32)?;
            Some(Self { fingerprint: Some(fingerprint), least, most })
        };
        let line_start = || after(Prefixes::of_set(&SymbolSet::of(JS_LINE_TERMINATORS)), 1, 1);
        let first = &regex.tree[*parts_of(&regex.tree).first()?].kind;
        let (Kind::Assertion(Assertion::Look(look)) | Kind::Look(_, look)) = first else {
            return matches!(first, Kind::Assertion(Assertion::Start)).then(line_start)?;
        };
        let look = &regex.looks[usize::from(*look)];
        if look.anchor == Some(Anchor::TextStart) {
            Some(Self { fingerprint: None, least: 0, most: 0 })
        } else if matches!(look.anchor, Some(Anchor::LineStart | Anchor::InnerLineStart)) {
            line_start()
        } else if look.is_behind && !look.is_negated {
            let (body, (least, most)) = (&look.body, look.body.widths(look.body.root()));
            let is_ascii = body.nodes.iter().all(|node| !matches!(&node.kind, Kind::Symbols(set) if set.ranges().iter().any(|it| it.1 >= 0x80)));
            let most = most.filter(|&it| it <= LONGEST_LOOK_BEHIND)? * if is_ascii { 1 } else { 4 };
            after(Prefixes::of_parts(body, &[body.root()]), least, most)
        } else {
            None
        }
    }

    pub fn cost(&self) -> f32 {
        self.fingerprint.as_ref().map_or(0.0, |it| it.cost)
    }
}

/// The class of a pattern that starts with `C+` or `C*`. A match that starts within a run of it
/// could also start earlier in that run, so an attempt that fails there rules out the rest of it.
pub struct LeadingRun {
    set: SymbolSet,
    bytes: ByteSet,
}

impl LeadingRun {
    pub fn new(regex: &Regex) -> Option<Self> {
        let Kind::Repeat(inner, Repeat { max: None, .. }) =
            regex.tree[*parts_of(&regex.tree).first()?].kind
        else {
            return None;
        };
        let Kind::Symbols(set) = &regex.tree[inner].kind else { return None };
        let lines = regex.syntax.rules().lines;
        let set = set.minus(&SymbolSet::of(
            lines.breaks().iter().copied().filter(|_| lines == Lines::Separate),
        ));
        Some(Self { bytes: ByteSet::new(|byte| set.contains(char::from(byte as u8)), false), set })
    }

    #[inline(always)]
    pub fn end_from(&self, text: &str, mut at: usize) -> usize {
        loop {
            at = self.bytes.skip(text.as_bytes(), at);
            if text.as_bytes().get(at).is_none_or(u8::is_ascii) {
                return at;
            }
            let before = at;
            at += text[at..]
                .chars()
                .take_while(|&it| !it.is_ascii() && self.set.contains(it))
                .map(char::len_utf8)
                .sum::<usize>();
            if at == before {
                return at;
            }
        }
    }
}
