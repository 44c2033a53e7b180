//! Runs a search to its end, keeping just enough to show any of its steps again.

use super::findings::{Findings, Hits};
use super::text::Text;
use crate::error::Result;
use crate::trace::{Counter, Recorder, Window};
use std::sync::Arc;

/// Replaying a step starts at most this many steps before it, or more if a checkpoint is large.
pub const CHECKPOINT_DISTANCE: usize = 4096;

/// Is told now and then how many bytes have been searched.
pub type Report<'a> = &'a mut dyn FnMut(usize);

/// A search that can stop after any step and go on later.
pub trait Scan {
    type Progress: Clone + Default;
    type Step;

    /// Takes up to `steps` steps. Fewer mean that the text has ended.
    fn run(
        &self,
        text: &Text,
        progress: &mut Self::Progress,
        steps: usize,
        hits: &mut Hits,
        recorder: &mut impl Recorder<Self::Step>,
    );

    /// The byte that the search has come to. It never goes back.
    fn position(progress: &Self::Progress) -> usize;

    /// The number of items in a progress, if it can be large.
    fn weight(_: &Self::Progress) -> usize {
        0
    }

    /// The steps after which a search that can be quadratic gives up.
    fn patience(&self, _: &Text) -> usize {
        usize::MAX
    }
}

pub struct Replay<S: Scan> {
    pub scan: S,
    pub findings: Arc<Findings>,
    pub step_count: usize,
    /// The byte at which the search gave up, if it did.
    pub gave_up_at: Option<usize>,
    /// Each with the number of steps before it.
    checkpoints: Vec<(usize, S::Progress)>,
}

impl<S: Scan> Replay<S> {
    pub fn new(scan: S, text: &Arc<Text>, report: Report) -> Result<Self> {
        let (mut progress, mut hits, mut steps) =
            (S::Progress::default(), Hits::default(), Counter::default());
        let mut checkpoints = Vec::new();
        let gave_up_at = loop {
            checkpoints.push((steps.0, progress.clone()));
            let batch = CHECKPOINT_DISTANCE.max(64 * S::weight(&progress));
            let planned = steps.0 + batch;
            scan.run(text, &mut progress, batch, &mut hits, &mut steps);
            hits.check()?;
            report(S::position(&progress));
            if steps.0 < planned {
                break None;
            } else if steps.0 >= scan.patience(text) {
                break Some(S::position(&progress));
            }
        };
        let findings = Arc::new(Findings::new(text.clone(), hits.items));
        Ok(Self { scan, findings, step_count: steps.0, gave_up_at, checkpoints })
    }

    /// For a search that was done in another way. The checkpoints begin with the start, and are in order.
    pub fn of_known(
        scan: S,
        findings: Arc<Findings>,
        step_count: usize,
        checkpoints: Vec<(usize, S::Progress)>,
    ) -> Self {
        Self { scan, findings, step_count, gave_up_at: None, checkpoints }
    }

    fn resume(
        &self,
        progress: &mut S::Progress,
        steps: usize,
        recorder: &mut impl Recorder<S::Step>,
    ) {
        self.scan.run(&self.findings.text, progress, steps, &mut Hits::default(), recorder);
    }

    pub fn steps(&self, from: usize, count: usize) -> Vec<S::Step> {
        let checkpoint = self.checkpoints.partition_point(|&(done, _)| done <= from) - 1;
        let (done, mut progress) = self.checkpoints[checkpoint].clone();
        let mut window = Window::new(from - done, count);
        self.resume(
            &mut progress,
            from.saturating_add(count).min(self.step_count) - done,
            &mut window,
        );
        window.steps
    }

    /// The number of steps that it takes to come to a byte.
    pub fn steps_before(&self, byte: usize) -> usize {
        let is_short = |progress: &S::Progress| S::position(progress) < byte;
        let Some(checkpoint) =
            self.checkpoints.partition_point(|(_, it)| is_short(it)).checked_sub(1)
        else {
            return 0;
        };
        let (mut done, mut progress) = self.checkpoints[checkpoint].clone();
        let next = self.checkpoints.get(checkpoint + 1).map_or(self.step_count, |&(done, _)| done);
        // Binary search for the last step that falls short.
        let mut stride = (next - done).next_power_of_two();
        while stride > 0 {
            let (mut further, mut taken) = (progress.clone(), Counter::default());
            self.resume(&mut further, stride, &mut taken);
            if is_short(&further) {
                (done, progress) = (done + taken.0, further);
            }
            stride /= 2;
        }
        self.step_count.min(done + 1)
    }
}
