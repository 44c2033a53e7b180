//! The first bytes of everything that a pattern can match, over-estimated.

use crate::alphabet::SymbolSet;
use crate::regex::{Kind, NodeId, Repeat, Tree};

pub const LONGEST: usize = 12;
const MOST: usize = 64;
/// A set with more symbols beyond ASCII than this is known only by their first bytes.
const MOST_SPELLED_OUT: usize = 4;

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

    pub fn of_set(set: &SymbolSet) -> Self {
        let ascii = set.ranges().iter().flat_map(|&(low, high)| low..=high.min(0x7F));
        let ascii = ascii.map(|code| Nibbles::of(code as u8)).reduce(Nibbles::union);
        let mut all = Vec::from_iter(ascii.map(|it| Prefix { bytes: vec![it], is_cut: false }));
        let others = set
            .ranges()
            .iter()
            .flat_map(|&(low, high)| low.max(0x80)..=high)
            .filter_map(char::from_u32);
        let others = Vec::from_iter(others.take(MOST_SPELLED_OUT + 1));
        if others.len() > MOST_SPELLED_OUT {
            all.push(Prefix { bytes: vec![Nibbles { high: 0xF000, low: u16::MAX }], is_cut: true });
        } else {
            all.extend(others.iter().map(|it| Prefix {
                bytes: it.to_string().bytes().map(Nibbles::of).collect(),
                is_cut: false,
            }));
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
