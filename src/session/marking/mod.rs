//! The one mark: a pure function of an exercise and the record of an attempt at it. The student's page, the course system
//! and the lecturer's table all get it from here. Each entry is judged again, once, as the page judged it.

mod ledger;

use super::error::RequestError;
use super::practice::{Desk, Entered, LastMove};
use super::record::{self, Event, EventKind};
use super::setup::{Prepared, Setup};
use super::walk::Walk;
use crate::trace::{Finding, RunSettings};
use crate::writing::{Care, Row};
use ledger::Ledger;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A longer record is not marked. docs/sheets.md states this limit.
pub const MOST_EVENTS: usize = 50_000;

/// With the problem, all that determines an exercise.
#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Terms {
    pub setup: Setup,
    /// The steps up to this one are given.
    pub start: u32,
    pub is_strict: bool,
    /// Propagation may be left to the method.
    pub skips_units: bool,
    /// The rule of sheets of version 1, under which any legal move earns its share.
    pub counts_idle_moves: bool,
}

/// Where an attempt has come to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    Finished,
    Unfinished,
    /// The run is over, but the method has given up without an answer.
    NoAnswer,
    /// The entry after the accepted ones does not hold.
    Refused,
    /// The record is past a limit, and nothing of it was judged.
    TooLong,
}

/// What an attempt earns, and why.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Mark {
    pub ending: Ending,
    /// Of the exercise's points, from 0 to 1.
    pub share: f64,
    /// The moves, parts and shown steps that stand.
    pub entries: usize,
    /// Those before the first that is refused, or that adds nothing.
    pub accepted: usize,
    pub mistakes: usize,
    pub hints: usize,
    /// Also those that were undone, and moves that do not say what their step comes to.
    pub shown: usize,
    /// Own moves that brought no progress. They are counted only where they make a difference to the share.
    pub idle: usize,
}

/// An exercise that is being gone through.
struct Replay<'a> {
    terms: &'a Terms,
    prepared: Prepared,
    desk: Desk,
    ledger: Option<Ledger>,
    /// For each accepted entry, whether it was the student's own work.
    is_own: Vec<bool>,
}

impl<'a> Replay<'a> {
    /// At the exercise's start. Telling idle moves apart costs time, so it is done only `with_ledger`.
    fn open(text: &str, terms: &'a Terms, with_ledger: bool) -> Result<Self, RequestError> {
        let (prepared, stepper) = terms.setup.prepare(text, RunSettings::default())?;
        let mut walk = Walk { stepper, step: 0, choices: &terms.setup.choices };
        while walk.step < terms.start && walk.advance(None) {}
        let ledger = with_ledger.then(|| Ledger::new(walk.stepper.as_ref(), terms.is_strict));
        let desk = Desk::new(walk.stepper, walk.step, terms.is_strict);
        Ok(Replay { terms, prepared, desk, ledger, is_own: Vec::new() })
    }

    /// The page has accepted the line, so it is not asked about, and what an earlier release let pass still does.
    fn enter_line(&mut self, text: &str, event: &Event) -> Option<Entered> {
        let recorded = LastMove { step: event.step, id: event.id.as_deref() };
        let last = if event.kind == EventKind::Move { recorded } else { LastMove::UNKNOWN };
        self.enter_as(text, last).or_else(|| {
            // The line holds, but the page took it for another move, which the later entries build on.
            let (before, id) = (self.desk.fork(), last.id?);
            let entered = self.enter_as(text, LastMove { id: None, ..last })?;
            let after = std::mem::replace(&mut self.desk, before);
            self.desk.enter_move(id).ok().filter(|it| !it.steps.is_empty()).or_else(|| {
                self.desk = after;
                Some(entered)
            })
        })
    }

    /// With less and less care, until the line makes progress.
    fn enter_as(&mut self, text: &str, last: LastMove) -> Option<Entered> {
        let makes_progress = |entered: &Entered| entered.has_part || !entered.steps.is_empty();
        let mut enter = |text: &str, care| {
            self.desk.enter_line(&self.prepared, text, care, last).ok().filter(makes_progress)
        };
        [Care::Full, Care::Recorded, Care::ClaimsOnly].into_iter().find_map(|care| enter(text, care)).or_else(
            || {
                enter(
                    Row::read(text, self.prepared.atom_names(), false).ok()?.without_remark(),
                    Care::ClaimsOnly,
                )
            },
        )
    }

    /// False if the entry does not hold.
    fn enter(&mut self, event: &Event) -> bool {
        self.desk.skips_units_until = if self.terms.skips_units { event.step } else { 0 };
        if event.kind == EventKind::Aside {
            self.desk.note(&self.prepared, event.text.as_deref().unwrap_or_default(), true);
            return true;
        }
        self.desk.go_to_question();
        let (tutor, parts) = (self.desk.walk.stepper.tutor(), self.desk.selection.clone());
        let states_step = event.id.as_ref().zip(tutor).is_some_and(|(id, tutor)| tutor.states_step(id));
        let (entered, is_own) = match (&event.text, &event.id) {
            (None, None) => (self.desk.enter_shown().ok(), false),
            _ if event.kind == EventKind::Shown => (self.desk.enter_shown().ok(), false),
            (Some(text), _) => (self.enter_line(text, event), true),
            (None, Some(id)) => {
                (self.desk.enter_move(id).ok().filter(|it| !it.steps.is_empty()), states_step)
            }
        };
        match (&entered, &mut self.ledger) {
            (Some(Entered { has_part: true, .. }), Some(ledger)) => {
                ledger.add_part(parts != self.desk.selection)
            }
            (Some(_), Some(ledger)) => ledger.add_step(self.desk.walk.stepper.as_ref()),
            _ => {}
        }
        self.is_own.extend(entered.as_ref().map(|_| is_own));
        entered.is_some()
    }

    /// Enters them up to the first that does not hold.
    fn enter_all(&mut self, entries: &[&Event]) -> Ending {
        let most_moves = self.prepared.method.abilities.most_moves;
        if most_moves.is_some_and(|most| entries.len() > most) {
            return Ending::TooLong;
        }
        if !entries.iter().all(|event| self.enter(event)) {
            return Ending::Refused;
        }
        self.desk.skips_units_until = if self.terms.skips_units { u32::MAX } else { 0 };
        self.desk.go_to_question();
        match self.desk.walk.stepper.outcome().map(|outcome| &outcome.finding) {
            None => Ending::Unfinished,
            Some(Finding::GaveUp) => Ending::NoAnswer,
            Some(_) => Ending::Finished,
        }
    }
}

/// For each entry that holds: whether it is the student's own, and whether it has brought progress.
fn weighed(text: &str, terms: &Terms, entries: &[&Event]) -> Result<Vec<(bool, bool)>, RequestError> {
    let mut replay = Replay::open(text, terms, true)?;
    replay.enter_all(entries);
    let gains = replay.ledger.map_or(Vec::new(), |ledger| ledger.settle(replay.desk.walk.stepper.as_ref()));
    Ok(replay.is_own.into_iter().zip(gains).collect())
}

/// A finished attempt earns own ÷ (own + shown) of the points, and any other nothing.
pub fn mark(text: &str, terms: &Terms, events: &[Event]) -> Result<Mark, RequestError> {
    let count = |kind: EventKind| events.iter().filter(|event| event.kind == kind).count();
    let entries = record::standing(events);
    let mut replay = Replay::open(text, terms, false)?;
    let ending = if events.len() > MOST_EVENTS { Ending::TooLong } else { replay.enter_all(&entries) };
    let accepted = replay.is_own.len();
    let moves: Vec<&Event> = entries.iter().copied().filter(|event| event.kind != EventKind::Aside).collect();
    let is_unstated = |&(event, &is_own): &(&&Event, &bool)| !is_own && event.kind != EventKind::Shown;
    let shown = count(EventKind::Shown) + moves.iter().zip(&replay.is_own).filter(is_unstated).count();
    let own = replay.is_own.iter().filter(|&&is_own| is_own).count();
    let idle = if ending == Ending::Finished && shown > 0 && !terms.counts_idle_moves {
        weighed(text, terms, &entries)?.iter().filter(|&&(is_own, gains)| is_own && !gains).count()
    } else {
        0
    };
    let share = match ending {
        Ending::Finished if shown == 0 => 1.0,
        Ending::Finished => (own - idle) as f64 / (own - idle + shown) as f64,
        _ => 0.0,
    };
    let (mistakes, hints) = (count(EventKind::Mistake), count(EventKind::Hint));
    Ok(Mark { ending, share, entries: moves.len(), accepted, mistakes, hints, shown, idle })
}

/// How many of the entries hold and have brought progress. It ranks attempts that earn the same.
pub fn progress(text: &str, terms: &Terms, events: &[Event]) -> Result<usize, RequestError> {
    let entries = record::standing(&events[..events.len().min(MOST_EVENTS)]);
    Ok(weighed(text, terms, &entries)?.iter().filter(|&&(_, gains)| gains).count())
}

/// The mark of an attempt that is Show me from start to end, or for `most` moves. Its `entries` measure the exercise.
pub fn shown_attempt(text: &str, terms: &Terms, most: usize) -> Result<Mark, RequestError> {
    let mut replay = Replay::open(text, terms, false)?;
    let show_me = Event { kind: EventKind::Shown, step: u32::MAX, text: None, id: None };
    while replay.is_own.len() < most && replay.enter(&show_me) {}
    let (ending, moves) = (replay.enter_all(&[]), replay.is_own.len());
    let share = f64::from(u8::from(ending == Ending::Finished && moves == 0));
    Ok(Mark { ending, share, entries: moves, accepted: moves, mistakes: 0, hints: 0, shown: moves, idle: 0 })
}
