//! Splits an alphabet into classes of symbols that no edge tells apart.

use super::SymbolSet;
use crate::error::Result;
use crate::limits::Budget;
use crate::lists::Lists;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

pub type ClassId = usize;

/// A partition of Σ in which each of the given sets is a union of classes.
#[derive(Debug)]
pub struct Classes {
    /// Ordered by first symbol, but with "everything else" last, as a table's columns should be.
    sets: Vec<SymbolSet>,
    /// The code points where some set starts or stops. Between two of them lies an *interval*.
    cuts: Vec<u32>,
    class_of_interval: Vec<Option<ClassId>>,
}

impl Classes {
    /// Every set must lie within `sigma`.
    pub fn new<'a>(
        sigma: &'a SymbolSet,
        sets: impl Iterator<Item = &'a SymbolSet>,
        budget: Budget,
    ) -> Result<Self> {
        let sets: FxHashSet<&SymbolSet> = sets.chain([sigma]).collect();
        let mut cuts: Vec<u32> = sets
            .iter()
            .flat_map(|set| set.ranges())
            .flat_map(|&(low, high)| [low, high + 1])
            .collect();
        cuts.sort_unstable();
        cuts.dedup();
        let covered = sets.iter().flat_map(|set| intervals(&cuts, set)).map(|range| range.len());
        budget
            .check_bytes(covered.fold(0, usize::saturating_add).saturating_mul(size_of::<u32>()))?;

        // Each set gives a fresh colour to its part of every colour that it meets.
        let mut colour = vec![0; cuts.len()];
        let mut colours = 0;
        for set in &sets {
            let mut fresh = FxHashMap::default();
            for interval in intervals(&cuts, set).flatten() {
                colour[interval] = *fresh.entry(colour[interval]).or_insert_with(|| {
                    colours += 1;
                    colours
                });
            }
        }

        let inside: Vec<usize> = intervals(&cuts, sigma).flatten().collect();
        let last_symbol = cuts.partition_point(|&cut| cut <= char::MAX as u32).checked_sub(1);
        let rest = last_symbol.map(|interval| colour[interval]);
        let (named, others): (Vec<usize>, Vec<usize>) =
            inside.iter().partition(|&&interval| Some(colour[interval]) != rest);
        let mut class_of_colour = FxHashMap::default();
        let mut class_of_interval = vec![None; cuts.len()];
        for interval in named.into_iter().chain(others) {
            let next = class_of_colour.len();
            class_of_interval[interval] =
                Some(*class_of_colour.entry(colour[interval]).or_insert(next));
        }

        let ranges = inside.iter().filter_map(|&interval| {
            Some((class_of_interval[interval]?, (cuts[interval], cuts[interval + 1] - 1)))
        });
        let ranges = Lists::grouped(class_of_colour.len(), ranges);
        let sets = (0..ranges.len())
            .map(|class| SymbolSet::from_ranges(ranges[class].iter().copied()))
            .collect();
        Ok(Self { sets, cuts, class_of_interval })
    }

    pub fn len(&self) -> usize {
        self.sets.len()
    }

    pub fn all(&self) -> impl Iterator<Item = &SymbolSet> + Clone {
        self.sets.iter()
    }

    /// Each class with its sample, in the order in which example words are tried.
    pub fn in_reading_order(&self) -> Vec<(ClassId, char)> {
        let mut order = Vec::from_iter((0..self.len()).map(|class| (class, self.sample(class))));
        order.sort_by_key(|&(_, symbol)| SymbolSet::readability(symbol));
        order
    }

    pub fn symbols(&self, class: ClassId) -> &SymbolSet {
        &self.sets[class]
    }

    /// A member that stands for the class in example words.
    pub fn sample(&self, class: ClassId) -> char {
        self.sets[class].samples(1).pop().unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub fn class_of(&self, symbol: char) -> Option<ClassId> {
        let interval = self.cuts.partition_point(|&cut| cut <= symbol as u32).checked_sub(1)?;
        self.class_of_interval[interval]
    }

    /// The classes that make up one of the given sets, in order.
    pub fn classes_in(&self, set: &SymbolSet) -> Vec<ClassId> {
        let mut classes: Vec<_> = intervals(&self.cuts, set)
            .flatten()
            .filter_map(|interval| self.class_of_interval[interval])
            .collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }
}

/// The intervals that each range of a set covers.
fn intervals<'a>(cuts: &'a [u32], set: &'a SymbolSet) -> impl Iterator<Item = Range<usize>> + 'a {
    let index = |code: u32| cuts.partition_point(|&cut| cut < code);
    set.ranges().iter().map(move |&(low, high)| index(low)..index(high + 1))
}
