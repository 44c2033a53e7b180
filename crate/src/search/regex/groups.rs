//! The groups of a match, by the rule of its syntax.

use super::backtracker::Backtracker;
use super::matcher::{Extent, Matcher};
use super::program::Program;
use crate::error::Result;
use crate::regex::{Preference, Regex};
use crate::search::sed::Submatcher;
use std::ops::Range;

enum Rule {
    Posix(Submatcher),
    Perl(Backtracker),
}

/// Only for as long as the text stays the same.
pub struct GroupFinder {
    rule: Rule,
    groups: Vec<Option<Range<usize>>>,
}

impl GroupFinder {
    pub fn new(regex: &Regex) -> Result<Self> {
        let rules = regex.syntax.rules();
        let rule = match rules.preference {
            Preference::Longest => Rule::Posix(Submatcher::new(regex.clone(), rules.lines)),
            Preference::First(round) => {
                let matcher = Matcher::with_nfa(regex, Extent::Any)?;
                Rule::Perl(Backtracker::new(
                    Program::new(regex, round)?,
                    &matcher,
                    regex.groups.len(),
                ))
            }
        };
        Ok(Self { rule, groups: vec![None; 1 + regex.groups.len()] })
    }

    /// Group 0 is the match.
    pub fn groups(&mut self, text: &str, found: Range<usize>) -> Result<&[Option<Range<usize>>]> {
        self.groups[0] = Some(found.clone());
        match &mut self.rule {
            _ if self.groups.len() == 1 => {}
            Rule::Posix(submatcher) => self.groups = submatcher.groups(text, found)?,
            Rule::Perl(backtracker) => backtracker.groups(text, found, &mut self.groups[1..])?,
        }
        Ok(&self.groups)
    }
}
