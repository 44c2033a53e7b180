//! The first bytes of everything that a pattern can match, over-estimated.

use crate::alphabet::SymbolSet;
use crate::regex::{Kind, NodeId, Repeat, Tree};

pub const LONGEST: usize = 16;
const MOST: usize = 64;
/// The codes that UTF-8 writes in one to four bytes, and the bits that mark the first of those.
const ENCODINGS: [(u32, u32, u8); 4] =
    [(0, 0x7F, 0), (0x80, 0x7FF, 0xC0), (0x800, 0xFFFF, 0xE0), (0x1_0000, 0x10_FFFF, 0xF0)];

/// The bytes whose low half is in one set and whose high half is in another, as bit masks. That is
/// what two table look-ups can test.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Nibbles {
    pub high: u16,
    pub low: u16,
}

impl Nibbles {
    pub const ANY: Self = Self { high: u16::MAX, low: u16::MAX };

    fn of(byte: u8) -> Self {
        Self { high: 1 << (byte >> 4), low: 1 << (byte & 15) }
    }

    pub fn union(self, other: Self) -> Self {
        Self { high: self.high | other.high, low: self.low | other.low }
    }

    /// The least and the greatest member of a set that has any.
    pub fn bounds(self) -> (u8, u8) {
        let byte = |high: u32, low: u32| (high << 4 | low) as u8;
        (
            byte(self.high.trailing_zeros(), self.low.trailing_zeros()),
            byte(self.high.ilog2(), self.low.ilog2()),
        )
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Prefix {
    pub bytes: Vec<Nibbles>,
    /// Whether it is unknown what comes next.
    is_cut: bool,
}

/// Every match starts with one of these.
#[derive(Clone)]
pub struct Prefixes(pub Vec<Prefix>);

impl Prefixes {
    pub fn empty_word() -> Self {
        Self(vec![Prefix::default()])
    }

    /// One prefix for the symbols of each length, so that the cases of a letter stay together.
    pub fn of_set(set: &SymbolSet) -> Self {
        let of_length = |(more, (least, most, mark)): (usize, (u32, u32, u8))| {
            let mut bytes = vec![Nibbles::default(); more + 1];
            for (low, high) in set
                .ranges()
                .iter()
                .map(|it| (it.0.max(least), it.1.min(most)))
                .filter(|it| it.0 <= it.1)
            {
                for (at, byte) in bytes.iter_mut().enumerate() {
                    let shift = 6 * (more - at);
                    let codes = (low >> shift..=high >> shift).take(128);
                    let written = codes
                        .map(|it| if at == 0 { mark | it as u8 } else { 0x80 | it as u8 & 0x3F });
                    *byte = written.map(Nibbles::of).fold(*byte, Nibbles::union);
                }
            }
            (bytes[0] != Nibbles::default()).then_some(Prefix { bytes, is_cut: false })
        };
        let mut all = Vec::from_iter(ENCODINGS.into_iter().enumerate().filter_map(of_length));
        // After a class of many scripts, each further symbol would only multiply the rare prefixes.
        if all.len() > 2 {
            all.iter_mut().skip(1).for_each(|it| it.is_cut = true);
        }
        Self(all)
    }

    pub fn is_finished(&self) -> bool {
        self.0.iter().all(|it| it.is_cut)
    }

    fn cut(mut self) -> Self {
        self.0.iter_mut().for_each(|it| it.is_cut = true);
        self
    }

    pub fn then(self, next: &Self, most: usize) -> Self {
        if self.0.iter().map(|it| if it.is_cut { 1 } else { next.0.len() }).sum::<usize>() > most {
            return self.cut();
        }
        let (mut all, open): (Vec<_>, Vec<_>) = self.0.into_iter().partition(|it| it.is_cut);
        for (start, end) in open.iter().flat_map(|start| next.0.iter().map(move |end| (start, end)))
        {
            let bytes = Vec::from_iter(start.bytes.iter().chain(&end.bytes).copied().take(LONGEST));
            all.push(Prefix { is_cut: end.is_cut || bytes.len() == LONGEST, bytes });
        }
        Self(all)
    }

    pub fn of_parts(tree: &Tree, parts: &[NodeId]) -> Self {
        let mut prefixes = Self::empty_word();
        for &part in parts {
            if prefixes.is_finished() {
                break;
            }
            prefixes = prefixes.then(&Self::of_node(tree, part), MOST);
        }
        prefixes
    }

    fn of_node(tree: &Tree, node: NodeId) -> Self {
        match &tree[node].kind {
            Kind::EmptyLanguage => Self(Vec::new()),
            Kind::EmptyWord | Kind::Assertion(_) | Kind::Look(..) => Self::empty_word(),
            Kind::Symbols(set) => Self::of_set(set),
            Kind::Concat(parts) => Self::of_parts(tree, parts),
            Kind::Union(parts) => {
                Self(parts.iter().flat_map(|&part| Self::of_node(tree, part).0).collect())
            }
            &Kind::Repeat(inner, Repeat { min, max, .. }) => {
                let (once, rounds) = (Self::of_node(tree, inner), min.min(LONGEST as u32));
                let required =
                    (0..rounds).fold(Self::empty_word(), |before, _| before.then(&once, MOST));
                if max == Some(rounds) {
                    return required;
                }
                let more = if max == Some(rounds + 1) { once } else { once.cut() };
                let mut all = required.clone().then(&more, MOST);
                all.0.extend(required.0);
                all
            }
        }
    }
}
