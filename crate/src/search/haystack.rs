//! A text to be searched, and a finished search that can replay any of its steps.

use super::matcher::Matcher;
use super::regex_search::{Pass, Progress};
use super::step::SearchStep;
use crate::alphabet::SymbolSet;
use crate::error::Error;
use crate::limits::{Budget, check_text};
use crate::regex::{Reading, Settings, Syntax};
use crate::span::Span;
use crate::trace::{Counter, Recorder, Window};
use std::sync::Arc;

/// Replaying a step starts at most this many characters before it, or more if threads are many.
const CHECKPOINT_DISTANCE: usize = 4096;

/// How [`Haystack::find`] reads its pattern.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct FindOptions {
    /// Without one: `Ere`, unless the pattern uses something that only another syntax has.
    pub syntax: Option<Syntax>,
    /// Compares by Unicode's simple case folding.
    pub ignore_case: bool,
}

impl FindOptions {
    pub(crate) const USUAL_SYNTAX: Syntax = Syntax::Ere;

    pub(crate) fn settings(&self) -> Settings {
        Settings { alphabet: Some(SymbolSet::unicode()), ignore_case: self.ignore_case }
    }
}

/// A text to be searched. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Haystack {
    text: Arc<String>,
}

impl Haystack {
    /// Fails if the text is larger than 256 MB.
    pub fn new(text: impl Into<String>) -> Result<Self, Error> {
        let text = text.into();
        check_text(text.len())?;
        Ok(Self { text: Arc::new(text) })
    }

    /// All matches that do not overlap, empty ones included, in time linear in the text.
    ///
    /// In [`Syntax::Js`] they are those of `matchAll` with the flags `gm`. The other syntaxes work
    /// line by line and take the leftmost, longest match.
    pub fn find(&self, pattern: &str, options: &FindOptions) -> Result<Vec<Span>, Error> {
        let reading =
            Reading::new(pattern, options.syntax, FindOptions::USUAL_SYNTAX, &options.settings());
        Ok(Search::new(Matcher::new(&reading.regex?)?, self)?.matches)
    }
}

pub struct Search {
    pub matcher: Matcher,
    pub matches: Vec<Span>,
    pub step_count: usize,
    text: Arc<String>,
    checkpoints: Vec<Progress>,
}

impl Search {
    pub fn new(matcher: Matcher, haystack: &Haystack) -> Result<Self, Error> {
        let mut pass = Pass::resume(&matcher, &haystack.text, Progress::default());
        let mut checkpoints = vec![Progress::default()];
        let mut last_checkpoint = 0;
        while pass.step(&mut Counter::default()) {
            let Progress { steps_done, threads, .. } = &pass.progress;
            if steps_done - last_checkpoint >= CHECKPOINT_DISTANCE.max(64 * threads.len()) {
                last_checkpoint = *steps_done;
                checkpoints.push(pass.progress.clone());
                Budget::FULL.check_bytes(size_of_val(pass.matches.as_slice()))?;
            }
        }
        let (matches, step_count) = (pass.matches, pass.progress.steps_done);
        Ok(Self { matcher, matches, step_count, text: haystack.text.clone(), checkpoints })
    }

    /// The last checkpoint that passes a test; the first, before step 0, serves if none does.
    fn checkpoint(&self, is_early_enough: impl Fn(&Progress) -> bool) -> &Progress {
        &self.checkpoints[self.checkpoints.partition_point(is_early_enough).saturating_sub(1)]
    }

    pub fn steps(&self, from: usize, count: usize) -> Vec<SearchStep> {
        let checkpoint = self.checkpoint(|progress| progress.steps_done <= from);
        let mut window = Window::new(from - checkpoint.steps_done, count);
        let mut pass = Pass::resume(&self.matcher, &self.text, checkpoint.clone());
        while !Recorder::<SearchStep>::is_full(&window) && pass.step(&mut window) {}
        window.steps
    }

    /// The step that reads the character at a UTF-16 offset, or the last step.
    pub fn step_at(&self, utf16: usize) -> usize {
        let checkpoint = self.checkpoint(|progress| progress.offset.utf16 as usize <= utf16);
        let mut offset = checkpoint.offset;
        let passed = self.text[offset.byte as usize..].chars().take_while(|&symbol| {
            offset = offset.after(symbol);
            offset.utf16 as usize <= utf16
        });
        (checkpoint.steps_done.max(1) + passed.count()).min(self.step_count - 1)
    }
}
