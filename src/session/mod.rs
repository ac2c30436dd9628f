//! From input and a setup to a run, its frames and its answer.

mod answer;
mod conclusion;
mod doubts;
mod error;
mod export;
mod finished;
mod incremental;
mod latex_name;
mod marking;
mod opening;
mod practice;
mod premise_text;
mod question;
mod record;
mod setup;
mod solution;
#[cfg(test)]
mod tests;
mod trial;
mod untraced;
mod walk;

pub use answer::{Answer, Verdict};
pub use error::{Failure, RequestError};
pub use export::TextFormat;
pub use incremental::Incremental;
pub use marking::{Terms, mark, progress, shown_attempt};
pub use opening::Opening;
pub use practice::Entry;
pub use record::Event;
pub use setup::Setup;
pub use solution::solution;
pub use untraced::{Solved, UntracedSession};

use crate::logic::Atom;
use crate::scene::{Exercise, Offer, Picture, Scene, Span, View, spans};
use crate::trace::{Chart, Marks, RefusedChoice, RunSettings, Target, Timeline, TreeShape};
use conclusion::{Concluded, Conclusion};
use serde::{Deserialize, Serialize};
use setup::Prepared;
use tsify::Tsify;

/// A search is drawn whole, with every literal, if it has at most so many leaves and atoms by one of these.
const ROOMY_SEARCHES: [(u32, usize); 2] = [(32, 12), (10, 24)];

/// A run that can be watched.
pub struct Session {
    prepared: Prepared,
    timeline: Timeline,
    conclusion: Option<Conclusion>,
    is_done: bool,
    /// The solution that is being checked.
    checking: Option<practice::Checking>,
}

/// What is known of a traced run.
#[derive(Serialize, Tsify)]
pub struct Progress {
    pub steps: u32,
    pub chart: Chart,
    /// Of a method that searches a tree.
    pub tree: Option<TreeShape>,
    /// The run is over, and its tree, if it has one, is small enough to be drawn whole.
    pub is_roomy: bool,
    /// There once the last step is known.
    pub answer: Option<Answer>,
    /// False while steps are still being found, or the answer's proof checked.
    pub done: bool,
    /// The choices of the setup that were not made. The run goes on without them.
    pub refused: Vec<RefusedChoice>,
}

/// All that the page needs for one step.
#[derive(Serialize, Tsify)]
pub struct Frame {
    pub step: u32,
    pub scene: Scene,
    /// As `Story::height` has it.
    pub height: u32,
    /// The legal moves for the next step, if that is a choice.
    pub next: Vec<Offer>,
    /// The legal moves for the step shown, if that was one.
    pub instead: Vec<Offer>,
    pub exercise: Option<Exercise>,
    /// `1`, `0` or `?` for each of `Opening::atoms`.
    pub values: String,
}

/// A kind of step to look for.
#[derive(Clone, Debug, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Query {
    /// The next step at which a big step stops.
    NextBig,
    /// The same, looking back.
    PreviousBig,
    Conflict,
    Model,
    Learned,
    Restart,
    /// The search goes back by more than one level.
    LongJump,
    /// The atom gets a value.
    Atom {
        name: String,
    },
    /// The clause, numbered from 1, is worked on.
    Clause {
        number: u32,
    },
    /// The student is asked for a move, or the run ends.
    Exercise {
        skips_units: bool,
    },
}

impl Session {
    /// Reads the text and starts the run. No step is taken yet.
    pub fn open(text: &str, setup: Setup) -> Result<Session, RequestError> {
        let (prepared, stepper) = setup
            .prepare(text, RunSettings { is_traced: true, records_proof: true, ..RunSettings::default() })?;
        Ok(Session {
            prepared,
            timeline: Timeline::new(stepper, &setup.choices),
            conclusion: None,
            is_done: false,
            checking: None,
        })
    }

    /// How the problem was read and converted.
    pub fn opening(&self) -> Opening {
        Opening::of(&self.prepared)
    }

    /// Does about this much work. True when there is none left.
    pub fn work(&mut self, effort: u64) -> bool {
        self.timeline.explore(effort);
        if self.timeline.outcome().is_some() {
            let Prepared { task, confirmation, .. } = &self.prepared;
            let begin = || Conclusion::new(task, self.timeline.frontier(), *confirmation);
            self.is_done = self.conclusion.get_or_insert_with(begin).work(task, effort);
        }
        self.is_done
    }

    /// The problem, or its refutation, as text.
    pub fn export(&self, format: TextFormat) -> Result<String, RequestError> {
        export::export(&self.prepared.task, self.timeline.outcome(), format)
    }

    /// What the values make of the problem: a `1`, a `0` or a `?` for each atom.
    pub fn trial(&self, values: &str) -> trial::Trial {
        trial::trial(&self.prepared.task, values)
    }

    /// What is known of the run so far.
    pub fn progress(&self) -> Progress {
        let concluded = self.conclusion.as_ref().and_then(|conclusion| conclusion.result.as_ref());
        Progress {
            steps: self.timeline.len(),
            chart: self.timeline.overview.chart(),
            tree: self.prepared.method.abilities.has_search_tree.then(|| self.timeline.icicle.shape()),
            answer: concluded
                .map(|concluded| Answer::of(&self.prepared, self.timeline.frontier(), concluded)),
            is_roomy: self.is_roomy(),
            done: self.is_done,
            refused: self.timeline.refused.clone(),
        }
    }

    fn is_roomy(&self) -> bool {
        let (leaves, atoms) = (self.timeline.icicle.leaves(), self.prepared.task.problem.atoms.count());
        let fits = |&(most_leaves, most_atoms): &(u32, usize)| leaves <= most_leaves && atoms <= most_atoms;
        let is_narrow_enough = self.prepared.method.abilities.most_leaves.is_none_or(|most| leaves <= most);
        self.timeline.outcome().is_some()
            && is_narrow_enough
            && (leaves == 1 || ROOMY_SEARCHES.iter().any(fits))
    }

    /// The page's wishes, with what only the session knows.
    fn completed(&self, step: u32, view: &View) -> View {
        let practice = self.prepared.task.settings.is_practice || view.asks_at.contains(&step);
        View { practice, is_roomy: self.is_roomy(), ..view.clone() }
    }

    /// The figure of a frame, with none of the work for the rest. Nothing if the picture is lists.
    pub fn figure(&mut self, step: u32, view: View) -> Option<Picture> {
        let view = self.completed(step, &View { is_for_picture: true, ..view });
        let picture = self.timeline.seek(step).scene(&view).picture;
        matches!(picture, Picture::Figure { .. }).then_some(picture)
    }

    /// The frame at `step`, or at the last step known so far.
    pub fn frame(&mut self, step: u32, view: &View) -> Frame {
        let (step, task) = (step.min(self.timeline.len()), &self.prepared.task);
        let view = &self.completed(step, view);
        let model = match self.conclusion.as_ref().and_then(|conclusion| conclusion.result.as_ref()) {
            Some(Concluded::Model(model)) if step == self.timeline.len() => Some(model),
            _ => None,
        };
        let before = step.checked_sub(1).filter(|_| !view.practice);
        let instead = before.map_or(Vec::new(), |before| self.timeline.seek(before).offers());
        let stepper = self.timeline.seek(step);
        let value =
            |atom: Atom| model.map_or_else(|| stepper.value(atom), |model| model.value(atom.is(true)));
        let values = opening::board_atoms(&task.problem)
            .map(|atom| value(atom).map_or('?', |value| if value { '1' } else { '0' }))
            .collect();
        let mut frame = Frame {
            step,
            scene: stepper.scene(view),
            height: stepper.height(),
            next: Vec::new(),
            instead,
            exercise: None,
            values,
        };
        if view.practice {
            frame.exercise = self.exercise(step, view);
        } else {
            frame.next = stepper.offers();
        }
        frame
    }

    /// The ids of the rules that the steps so far have applied, in order.
    pub fn rules(&mut self) -> Vec<&'static str> {
        (1..=self.timeline.len()).filter_map(|step| self.timeline.seek(step).rule()).collect()
    }

    /// Why the move cannot follow `step`; nothing if it can.
    pub fn refusal(&mut self, step: u32, id: &str) -> Option<Vec<Span>> {
        self.timeline.seek(step).refusal(id).map(|mistake| spans(&mistake.reason))
    }

    /// The nearest step that fits the query, among those known so far. It is not `from` itself.
    pub fn find(&mut self, from: u32, query: &Query) -> Option<u32> {
        let timeline = &mut self.timeline;
        match query {
            Query::NextBig => timeline.next_marked(from, Marks::BIG),
            Query::PreviousBig => timeline.previous_marked(from, Marks::BIG),
            Query::Conflict => timeline.next_marked(from, Marks::CONFLICT),
            Query::Model => timeline.next_marked(from, Marks::MODEL),
            Query::Learned => timeline.next_marked(from, Marks::LEARNED),
            Query::Restart => timeline.next_marked(from, Marks::RESTART),
            Query::LongJump => {
                let height = std::cell::Cell::new(timeline.seek(from).height());
                timeline.next_where(from, &|stepper| stepper.height() + 1 < height.replace(stepper.height()))
            }
            Query::Atom { name } => {
                let target =
                    Target::Atom(self.prepared.task.problem.atoms.find_as_shown(&name.replace(' ', ""))?);
                timeline.next_where(from, &|stepper| stepper.touches(target))
            }
            Query::Clause { number } => {
                let target = Target::Clause(number.checked_sub(1)?);
                timeline.next_where(from, &|stepper| stepper.touches(target))
            }
            &Query::Exercise { skips_units } => {
                timeline.next_where(from, &|stepper| practice::stops_practice(stepper, skips_units))
            }
        }
    }

    /// The step that a click on the move would make, with step `shown` on the page.
    pub fn step_for_move(&mut self, shown: u32, id: &str) -> Option<u32> {
        self.timeline.step_for_move(shown, id)
    }
}
