//! Tells the watched-literal search, by its watches or as a search tree.

use super::machine::{Step, Visit, Watched};
use super::rulebook;
use crate::logic::Lit;
use crate::methods::search::{GAVE_UP, SearchTree};
use crate::scene::{
    Action, Count, Link, List, Narration, Picture, Row, Scene, Span, Tone, Transition, View, Wall, Words,
    Worked, by_rule, counted, without_rule,
};
use crate::trace::{Machine, Marks, Story};

#[derive(Clone)]
pub struct WatchedStory {
    tree: SearchTree,
    decisions: u64,
    forced: u64,
    conflicts: u64,
    visits: u64,
    dequeued: u64,
    /// The clauses visited since the latest decision.
    visited: Vec<u32>,
}

impl WatchedStory {
    /// Before the first step.
    pub fn new() -> Self {
        WatchedStory {
            tree: SearchTree::new(),
            decisions: 0,
            forced: 0,
            conflicts: 0,
            visits: 0,
            dequeued: 0,
            visited: Vec::new(),
        }
    }
}

impl Story<Watched> for WatchedStory {
    fn why_no_answer(&self, _: &Watched) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn worked(&self, watched: &Watched, step: &Step) -> Worked {
        let (instance, words) = (&watched.instance, watched.instance.words());
        match *step {
            Step::Decide { lit, .. } => Worked::item(format!("Decide {}.", words.lit(lit))),
            Step::Flip(lit) => Worked::item(format!(
                "Go back to the decision {}, and try {}.",
                words.lit(!lit),
                words.lit(lit)
            )),
            Step::Dequeue(_) => Worked::Omitted,
            Step::Visit { clause, falsified, visit } => {
                let outcome = match visit {
                    Visit::Keep { other } => format!("stays as it is, since {} is true", words.lit(other)),
                    Visit::Move { to } => {
                        format!("moves its watch from {} to {}", words.lit(falsified), words.lit(to))
                    }
                    Visit::Force { other } => format!("forces {}", words.lit(other)),
                    Visit::Conflict { .. } => "is false".into(),
                };
                Worked::Addition(format!("{} {outcome}.", instance.clause(clause)))
            }
            _ => Worked::AsTold,
        }
    }

    fn record(&mut self, watched: &Watched, step: &Step, number: u32) -> Marks {
        match *step {
            Step::Visit { clause, .. } => {
                self.visits += 1;
                self.visited.push(clause);
            }
            Step::Decide { .. } | Step::Flip(_) => self.visited.clear(),
            _ => {}
        }
        if matches!(step, Step::Decide { .. } | Step::Flip(_) | Step::Dequeue(_)) {
            self.dequeued += 1;
        }
        match *step {
            Step::Short { clause, value: Some(false) }
            | Step::Visit { clause, visit: Visit::Conflict { .. }, .. } => {
                self.conflicts += 1;
                self.tree.conflict(clause, number);
                Marks::CONFLICT
            }
            Step::Decide { .. }
            | Step::Flip(_)
            | Step::Short { value: None, .. }
            | Step::Visit { visit: Visit::Force { .. }, .. } => {
                let (lit, cause) = watched.trail.entries[watched.trail.len() - 1];
                self.tree.assign(lit, cause, watched.trail.level(), number);
                if matches!(step, Step::Decide { .. }) {
                    self.decisions += 1;
                }
                if !cause.opens_level() {
                    self.forced += 1;
                }
                cause.marks()
            }
            Step::Satisfied => {
                self.tree.model(number);
                Marks::MODEL
            }
            Step::Exhausted | Step::GiveUp => {
                self.tree.rest(number);
                Marks::NONE
            }
            _ => Marks::NONE,
        }
    }

    fn scene(&self, watched: &Watched, step: Option<&Step>, view: &View) -> Scene {
        let instance = &watched.instance;
        let (clause, falsified) = match step {
            Some(&Step::Visit { clause, falsified, .. }) => (Some(clause), Some(falsified)),
            Some(&Step::Short { clause, .. }) => (Some(clause), None),
            Some(&(Step::Decide { lit, .. } | Step::Flip(lit) | Step::Dequeue(lit))) => (None, Some(!lit)),
            _ => (None, None),
        };
        let clause = watched.next_visit().filter(|_| view.practice).map(|visit| visit.0).or(clause);
        let target = match step {
            Some(&Step::Visit { visit: Visit::Move { to }, .. }) => Some(to),
            _ => None,
        };
        let clauses = clauses(watched, clause, view);
        let trail = watched.trail.list(instance, view, Some(watched.queue_start));
        let (picture, lists) = match view.picture {
            0 => (
                Picture::Lists {
                    lists: vec![clauses, watch_lists(watched, falsified, target, clause, view)],
                },
                vec![trail],
            ),
            _ => (self.tree.draw(instance, view), vec![clauses, trail]),
        };
        let counts = [
            (Count::DECISIONS, self.decisions),
            (Count::PROPAGATIONS, self.forced),
            (Count::CONFLICTS, self.conflicts),
            (Count::CLAUSE_VISITS, self.visits),
            (Count::FULL_SCAN_VISITS, self.dequeued * instance.form.clauses.len() as u64),
        ];
        let narration = narrate(watched, step);
        let current = if let Some(&Step::Visit { clause, .. }) = step { Some(clause) } else { None };
        let wall = Wall {
            clauses: instance.form.clauses.len(),
            lit: self.visited.clone(),
            meaning: "visited since the latest decision",
            tone: Tone::Lit,
            current,
        };
        let (wall, transition) = (Some(wall), step.and_then(transition));
        Scene { lists, wall, transition, ..Scene::new(narration, picture) }.counting(&counts)
    }

    fn height(&self, watched: &Watched) -> usize {
        watched.trail.level()
    }

    fn bytes(&self) -> usize {
        self.tree.bytes() + self.visited.len() * 4
    }
}

fn transition(step: &Step) -> Option<Transition> {
    match *step {
        Step::Flip(_) => Some(Transition::Backtrack),
        Step::Short { clause, value: None } | Step::Visit { clause, visit: Visit::Force { .. }, .. } => {
            Some(Transition::force(clause))
        }
        Step::Visit { clause, falsified, visit: Visit::Move { to } } => Some(Transition::MoveWatch {
            clause: Link::Clause(clause as usize),
            from: falsified.index(),
            to: to.index(),
        }),
        _ => None,
    }
}

fn clauses(watched: &Watched, focus: Option<u32>, view: &View) -> List {
    let (instance, form) = (&watched.instance, &watched.instance.form);
    view.list(
        ("clauses", "Clauses and their watches"),
        form.clauses.len(),
        focus.map(|at| at as usize),
        &|at| {
            let watches: Vec<u32> =
                if form.clauses[at].len() < 2 { Vec::new() } else { watched.watches[at].into() };
            let row = instance.words().clause_row(
                form.label(at),
                at,
                &form.clauses[at],
                &watched.trail.valuation,
                view,
            );
            // The method learns of a clause only by a visit, which waits for its literal's turn in the queue.
            let is_due = row.tone == Tone::Forced || (row.tone == Tone::Conflict && focus != Some(at as u32));
            let is_unnoticed = is_due && !watches.is_empty() && watched.outcome().is_none();
            let note =
                row.note.map(|note| if is_unnoticed { format!("{note}, awaits a visit") } else { note });
            Row { watches, note, ..row }
        },
    )
}

/// `target` is the literal that a watch has just moved to.
fn watch_lists(
    watched: &Watched,
    falsified: Option<Lit>,
    target: Option<Lit>,
    visited: Option<u32>,
    view: &View,
) -> List {
    let instance = &watched.instance;
    let row = |index: usize| {
        let lit = Lit(index as u32);
        let head = instance.words().chip(lit, Tone::of(watched.trail.valuation.value(lit)));
        let mut spans = vec![Span { pick: Some(Action::making(lit)), ..head }, Span::plain(":")];
        spans.extend(watched.watchers(lit).take(Words::ROW_LENGTH).map(|(clause, waits)| {
            let tone = if waits {
                Tone::Pending
            } else if Some(clause) == visited {
                Tone::Lit
            } else {
                Tone::Quiet
            };
            Span {
                link: Some(Link::Clause(clause as usize)),
                ..Span::new(instance.form.label(clause as usize), tone)
            }
        }));
        let more = watched.watchers(lit).count().saturating_sub(Words::ROW_LENGTH);
        Row { spans, note: (more > 0).then(|| format!("{more} more")), ..Row::default() }
    };
    let list =
        view.list(("watchers", "Watch lists"), instance.form.atom_count * 2, falsified.map(Lit::index), &row);
    List { companion: target.map(|lit| (lit.index(), row(lit.index()))), ..list }
}

fn narrate(watched: &Watched, step: Option<&Step>) -> Narration {
    let instance = &watched.instance;
    let words = instance.words();
    let to_visit = |lit: Lit| match watched.watchers(!lit).count() {
        0 => format!("No clause watches {}, so nothing is visited.", words.lit(!lit)),
        count => {
            format!("{} is false, so visit the {} watching it.", words.lit(!lit), counted(count, "clause"))
        }
    };
    let Some(&step) = step else {
        return without_rule(
            "Each clause starts by watching its first two literals. No atom has a value yet.",
        );
    };
    match step {
        Step::Short { clause, value } => match (value, instance.form.clauses[clause as usize].first()) {
            (None, Some(&lit)) => by_rule(
                rulebook::FORCE,
                format!(
                    "{} has one literal and needs no watch: {}.",
                    instance.clause(clause),
                    words.must_be(lit)
                ),
            ),
            (Some(true), _) => by_rule(
                rulebook::KEEP,
                format!("{} has one literal, which is true already.", instance.clause(clause)),
            ),
            _ => by_rule(rulebook::CONFLICT, instance.conflict_sentence(clause)),
        },
        Step::Decide { lit, by_user } => {
            let lead = if by_user { "You decide" } else { "The queue is empty, so decide" };
            by_rule(rulebook::DECIDE, format!("{lead} {}. {}", words.lit(lit), to_visit(lit)))
        }
        Step::Flip(lit) => {
            let (tried, other) = (words.lit(!lit), words.lit(lit));
            by_rule(
                rulebook::BACKTRACK,
                format!("Flip the decision {tried} to {other}; going back moves no watch. {}", to_visit(lit)),
            )
        }
        Step::Dequeue(lit) => {
            by_rule(rulebook::QUEUE, format!("Next in the queue is {}. {}", words.lit(lit), to_visit(lit)))
        }
        Step::Visit { clause, falsified, visit } => {
            let lits = &instance.form.clauses[clause as usize];
            let is_false = |lit: &Lit| watched.trail.valuation.value(*lit) == Some(false);
            let waiting = watched.watches[clause as usize].iter().map(|&at| lits[at as usize]).find(is_false);
            let why_not_yet = waiting.map_or(String::new(), |other| {
                format!(
                    " The other watch, {}, is false too, but its own visit is still to come.",
                    words.0.literal(other)
                )
            });
            let (clause, own) = (instance.clause(clause), words.lit(falsified));
            match visit {
                Visit::Keep { other } => by_rule(
                    rulebook::KEEP,
                    format!(
                        "In {clause} the other watch, {}, is true, so there is nothing to do.",
                        words.lit(other)
                    ),
                ),
                Visit::Move { to } => by_rule(
                    rulebook::MOVE,
                    format!(
                        "In {clause} the watch moves from {own} to {}, which is not false.{why_not_yet}",
                        words.lit(to)
                    ),
                ),
                Visit::Force { other } => {
                    let (name, value) = (words.lit(other), words.must_be(other));
                    by_rule(
                        rulebook::FORCE,
                        format!(
                            "In {clause} the watch on {own} has nowhere to go, so {name} is forced: {value}."
                        ),
                    )
                }
                Visit::Conflict { other } => {
                    let other = words.lit(other);
                    by_rule(
                        rulebook::CONFLICT,
                        format!(
                            "In {clause} the watch on {own} has nowhere to go, and {other} is false too: a conflict."
                        ),
                    )
                }
            }
        }
        Step::Satisfied => by_rule(
            rulebook::MODEL,
            "Every atom of the clauses has a value and no clause is false, so this is a model.",
        ),
        Step::Exhausted => by_rule(
            rulebook::BACKTRACK,
            "No decision is left to flip: every branch has failed, so there is no model.",
        ),
        Step::GiveUp => without_rule(GAVE_UP),
    }
}
