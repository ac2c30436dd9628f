//! From input and a setup to a run, its frames and its answer.

mod answer;
mod conclusion;
mod export;
mod finished;
mod incremental;
mod opening;
mod question;
mod setup;
#[cfg(test)]
mod tests;
mod untraced;

pub use answer::{Answer, Verdict};
pub use incremental::Incremental;
pub use opening::Opening;
pub use setup::{Failure, Setup};
pub use untraced::{Solved, UntracedSession};

use crate::logic::Atom;
use crate::scene::{Exercise, Offer, Scene, Span, View, spans};
use crate::trace::{Marks, RefusedChoice, RunSettings, Target, Ticks, Timeline};
use conclusion::{Concluded, Conclusion};
use serde::Serialize;
use setup::Prepared;
use tsify::Tsify;

/// A run that can be watched.
pub struct Session {
    prepared: Prepared,
    timeline: Timeline,
    conclusion: Option<Conclusion>,
    is_done: bool,
}

#[derive(Serialize, Tsify)]
pub struct Progress {
    pub steps: u32,
    pub ticks: Ticks,
    /// There once the last step is known.
    pub answer: Option<Answer>,
    /// False while steps are still being found, or the answer's proof checked.
    pub done: bool,
    /// The choices of the setup that were not made. The run goes on without them.
    pub refused: Vec<RefusedChoice>,
}

#[derive(Serialize, Tsify)]
pub struct Frame {
    pub step: u32,
    pub scene: Scene,
    /// The legal moves for the next step, if that is a choice.
    pub next: Vec<Offer>,
    /// The legal moves for the step shown, if that was one.
    pub instead: Vec<Offer>,
    pub exercise: Option<Exercise>,
    /// `1`, `0` or `?` for each of `Opening::atoms`.
    pub values: String,
}

impl Session {
    pub fn open(text: &str, mut setup: Setup) -> Result<Session, Failure> {
        let choices = std::mem::take(&mut setup.choices);
        let (prepared, player) = setup
            .prepare(text, RunSettings { is_traced: true, records_proof: true, ..RunSettings::default() })?;
        Ok(Session { prepared, timeline: Timeline::new(player, &choices), conclusion: None, is_done: false })
    }

    pub fn opening(&self) -> Opening {
        Opening::of(&self.prepared)
    }

    /// Does about this much work. True when there is none left.
    pub fn work(&mut self, effort: u64) -> bool {
        self.timeline.explore(effort);
        if self.timeline.outcome().is_some() {
            let task = &self.prepared.task;
            self.is_done = self
                .conclusion
                .get_or_insert_with(|| Conclusion::new(task, self.timeline.frontier()))
                .work(task, effort);
        }
        self.is_done
    }

    pub fn export(&self, format: &str) -> Result<String, &'static str> {
        export::export(&self.prepared.task, self.timeline.outcome(), format)
    }

    pub fn progress(&self) -> Progress {
        let concluded = self.conclusion.as_ref().and_then(|conclusion| conclusion.result.as_ref());
        Progress {
            steps: self.timeline.len(),
            ticks: self.timeline.overview.ticks(),
            answer: concluded
                .map(|concluded| Answer::of(&self.prepared, self.timeline.frontier(), concluded)),
            done: self.is_done,
            refused: self.timeline.refused.clone(),
        }
    }

    /// The frame at `step`, or at the last step known so far.
    pub fn frame(&mut self, step: u32, view: &View) -> Frame {
        let (step, task) = (step.min(self.timeline.len()), &self.prepared.task);
        let view = &View { practice: task.settings.is_practice, ..view.clone() };
        let model = match self.conclusion.as_ref().and_then(|conclusion| conclusion.result.as_ref()) {
            Some(Concluded::Model(model)) if step == self.timeline.len() => Some(model),
            _ => None,
        };
        let before = step.checked_sub(1).filter(|_| !view.practice);
        let instead = before.map_or(Vec::new(), |before| self.timeline.seek(before).offers());
        let player = self.timeline.seek(step);
        let value = |atom: Atom| model.map_or_else(|| player.value(atom), |model| model.value(atom.is(true)));
        let values = opening::board_atoms(&task.problem)
            .map(|atom| value(atom).map_or('?', |value| if value { '1' } else { '0' }))
            .collect();
        let mut frame =
            Frame { step, scene: player.scene(view), next: Vec::new(), instead, exercise: None, values };
        if view.practice {
            frame.exercise = player.exercise(view);
        } else {
            frame.next = player.offers();
        }
        frame
    }

    /// Why the move cannot follow `step`; nothing if it can.
    pub fn refusal(&mut self, step: u32, id: &str) -> Option<Vec<Span>> {
        self.timeline.seek(step).refusal(id).map(|reason| spans(&reason))
    }

    /// The nearest step with the mark, after `from` or before it. `exercise`, `atom NAME` and `clause NUMBER` look forwards.
    pub fn find(&mut self, from: u32, mark: &str, forwards: bool) -> Option<u32> {
        if let Some((kind, name)) = mark.split_once(' ') {
            let target = match kind {
                "atom" => Target::Atom(self.prepared.task.problem.atoms.find(&name.replace(' ', ""))?),
                _ => Target::Clause(name.trim().parse::<u32>().ok()?.checked_sub(1)?),
            };
            return self.timeline.next_where(from, &|player| player.touches(target));
        }
        if mark == "exercise" {
            return self.timeline.next_where(from, &|player| {
                player.exercise(&View::default()).is_some() || player.outcome().is_some()
            });
        }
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
