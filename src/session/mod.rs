//! From input and a setup to a run, its frames and its answer.

mod answer;
mod conclusion;
mod opening;
mod question;
mod setup;
mod solver;
#[cfg(test)]
mod tests;

pub use answer::{Answer, Verdict};
pub use opening::Opening;
pub use setup::{Failure, Setup};
pub use solver::{Solved, Solver};

use crate::scene::{Offer, Scene, View};
use crate::trace::{Choice, Marks, Ticks, Timeline};
use conclusion::Conclusion;
use serde::Serialize;
use setup::Prepared;
use tsify::Tsify;

/// A run that can be watched.
pub struct Session {
    prepared: Prepared,
    timeline: Timeline,
    conclusion: Option<Conclusion>,
    answer: Option<Answer>,
}

#[derive(Serialize, Tsify)]
pub struct Progress {
    pub steps: u32,
    pub ticks: Ticks,
    /// There once the last step is known.
    pub answer: Option<Answer>,
    /// A choice of the setup that was not legal. The run goes on without it and the later ones.
    pub refused: Option<Choice>,
}

#[derive(Serialize, Tsify)]
pub struct Frame {
    pub step: u32,
    pub scene: Scene,
    /// The legal moves for the next step, if that is a choice.
    pub next: Vec<Offer>,
    /// The legal moves for the step shown, if that was one.
    pub instead: Vec<Offer>,
}

impl Session {
    pub fn open(text: &str, mut setup: Setup) -> Result<Session, Failure> {
        let choices = std::mem::take(&mut setup.choices);
        let (prepared, player) = setup.prepare(text, true)?;
        Ok(Session { prepared, timeline: Timeline::new(player, choices), conclusion: None, answer: None })
    }

    pub fn opening(&self) -> Opening {
        Opening::of(&self.prepared)
    }

    /// Does about this much work. True when there is none left.
    pub fn work(&mut self, effort: u64) -> bool {
        self.timeline.explore(effort);
        if let Some(outcome) = self.timeline.outcome().filter(|_| self.answer.is_none()) {
            let task = &self.prepared.task;
            let conclusion = self.conclusion.get_or_insert_with(|| Conclusion::new(task, &outcome.finding));
            self.answer =
                conclusion.work(task, effort).map(|concluded| Answer::of(&self.prepared, outcome, concluded));
        }
        self.answer.is_some()
    }

    pub fn progress(&self) -> Progress {
        Progress {
            steps: self.timeline.len(),
            ticks: self.timeline.overview.ticks(),
            answer: self.answer.clone(),
            refused: self.timeline.refused.clone(),
        }
    }

    /// The frame at `step`, or at the last step known so far.
    pub fn frame(&mut self, step: u32, view: &View) -> Frame {
        let step = step.min(self.timeline.len());
        let instead = step.checked_sub(1).map_or(Vec::new(), |before| self.timeline.seek(before).offers());
        let player = self.timeline.seek(step);
        Frame { step, scene: player.scene(view), next: player.offers(), instead }
    }

    /// The nearest step with the mark, after `from` or before it.
    pub fn find(&mut self, from: u32, mark: &str, forwards: bool) -> Option<u32> {
        let marks = Marks::named(mark)?;
        if forwards {
            self.timeline.next_marked(from, marks)
        } else {
            self.timeline.previous_marked(from, marks)
        }
    }

    pub fn step_for_move(&mut self, shown: u32, id: &str) -> Option<u32> {
        self.timeline.step_for_move(shown, id)
    }
}
