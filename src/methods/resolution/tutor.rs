//! Resolution as an exercise. The student writes the resolvent, or picks two clauses and then its literals.

use super::coach::new_pairs;
use super::derivation::{Derivation, Pair, Strategy};
use super::draw::{pick, selected};
use super::linear::Linear;
use super::moves::{Move, Selection};
use super::saturation::Saturation;
use super::story::reminder;
use super::written::{Rank, read_step};
use crate::logic::Lit;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, shuffled, spans};
use crate::trace::{ClauseNumber, Headway, Interactive, Tutor, Written};
use crate::writing::{Line, Objection, wrong};

const SATURATED: &[(&str, ())] = &[("saturated", ()), ("nothing new", ())];
const BACK: &[(&str, ())] = &[("back", ()), ("go back", ()), ("backtrack", ()), ("stuck", ())];

impl Saturation {
    /// The next resolvent that going through the pairs in order would keep.
    fn course_pair(&self) -> Option<Pair> {
        let is_due =
            |&pair: &Pair| self.is_new(pair) && pair.parents().iter().all(|&line| self.is_needed(line));
        self.owed_pair().or_else(|| self.pairs(None).find(is_due))
    }

    /// Short resolvents lead to □ soonest.
    fn useful_pair(&self) -> Option<Pair> {
        let shortest = || new_pairs(self).min_by_key(|&pair| self.derivation().resolvent(pair).lits.len());
        self.owed_pair().or_else(shortest).or_else(|| self.course_pair())
    }
}

impl Tutor for Saturation {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let way_out = Offer::new(Move::Saturated, "Nothing new is left");
        let useful = if self.has_empty_line() {
            Some(self.owed_pair()?)
        } else {
            view.for_student(|| self.useful_pair())
        };
        let mut exercise = exercise(self, view, useful, way_out);
        exercise.prompt.splice(..0, spans(&reminder(self.derivation(), self.has_empty_line())));
        Some(exercise)
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let derivation = self.derivation();
        match line.claims_model {
            Some(true) => return Written::making(Move::Saturated),
            Some(false) if self.has_empty_line() => {
                return Ok(Written::Known("That is right. Now finish the round.".into()));
            }
            Some(false) => return wrong("That is not shown until □ is derived."),
            None if derivation.instance.reader(line).keyword(line.text, SATURATED).is_some() => {
                return Written::making(Move::Saturated);
            }
            None => {}
        }
        let preferred = line.is_strict.then(|| self.course_pair()).flatten();
        read_step(derivation, line, &|pair| if Some(pair) == preferred { Rank::Due } else { Rank::Legal })
    }

    fn shown(&self, line: &Line) -> Written {
        let pair = if line.is_strict { self.course_pair() } else { self.useful_pair() };
        Written::Move(pair.map_or(Move::Saturated, Move::Add).to_string())
    }

    fn departure(&self, id: &str) -> Option<String> {
        let (Move::Add(pair) | Move::Resolve(pair)) = id.parse().ok()? else {
            return None;
        };
        let due = self.course_pair().filter(|&due| due != pair)?;
        let next = self.derivation().cite(due.parents()[1]);
        Some(format!("It resolves each clause with those before it, and keeps what is new. {next} is next."))
    }

    fn states_step(&self, id: &str) -> bool {
        !names_only_parents(id)
    }

    fn headway(&self) -> Headway {
        let lines = &self.derivation().lines;
        let Some(last) = lines.last() else { return Headway::Made };
        match self.is_needed(lines.len() - 1) {
            true if self.wants_all_resolvents() => Headway::Made,
            false if self.wants_all_resolvents() => Headway::Idle,
            is_new => Headway::Resolvent { clause: last.lits.clone(), is_new },
        }
    }
}

impl Tutor for Linear {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let has_move = self.is_choice() && (self.centre().is_some() || self.next_start().is_some());
        has_move.then(|| exercise(self, view, self.default_pair(), Offer::new(Move::Back, "Stuck: go back")))
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let (derivation, reader) = (self.derivation(), self.derivation().instance.reader(line));
        if line.claims_model.is_some() {
            return wrong("That is not shown until □ is derived, or every start has failed.");
        }
        if reader.keyword(line.text, BACK).is_some() {
            return Written::making(Move::Back);
        }
        if self.centre().is_some() {
            let rank = |pair: Pair| match self.judge(Move::Add(pair)) {
                Ok(_) if Some(pair) == self.default_pair() => Rank::Due,
                Ok(_) => Rank::Legal,
                Err(_) => Rank::Illegal,
            };
            return read_step(derivation, line, &rank);
        }
        let text = reader.keyword(line.text, &[("start", ())]).map_or(line.text, |((), rest)| rest);
        let start = |line: usize| Move::Start(ClauseNumber(line as u32)).to_string();
        let cited = derivation.instance.citation(text, reader).ok().and_then(|cited| derivation.find(&cited));
        if let Some(line) = cited {
            return Ok(Written::Move(start(line)));
        }
        // A first resolvent starts the chain from one of its parents.
        let is_due = |line: usize| self.next_start() == Some(line);
        let rank = |pair: Pair| if pair.parents().into_iter().any(is_due) { Rank::Due } else { Rank::Legal };
        Ok(match read_step(derivation, line, &rank)? {
            Written::Move(id) => match id.parse() {
                Ok(Move::Add(pair)) if is_due(pair.positive) => Written::Implied(Some(start(pair.positive))),
                Ok(Move::Add(pair)) => Written::Implied(Some(start(pair.negative))),
                _ => Written::Move(id),
            },
            other => other,
        })
    }

    fn departure(&self, id: &str) -> Option<String> {
        let rule = match id.parse().ok()? {
            Move::Start(clause) if self.next_start() != Some(clause.index()) => {
                "It starts from the first untried clause that has only negative literals."
            }
            Move::Add(pair) | Move::Resolve(pair) if self.default_pair() != Some(pair) => {
                "It resolves on the literal that came in last, with the first side clause that fits."
            }
            _ => return None,
        };
        Some(rule.into())
    }

    fn states_step(&self, id: &str) -> bool {
        !names_only_parents(id)
    }

    fn headway(&self) -> Headway {
        let lines = &self.derivation().lines;
        match lines[self.derivation().given_count()..].last() {
            Some(last) => Headway::Resolvent { clause: last.lits.clone(), is_new: !last.is_tautology() },
            // Picking a start counts once, however often the chain comes back to it.
            None => Headway::Distance(u32::from(self.needs_start())),
        }
    }
}

fn names_only_parents(id: &str) -> bool {
    matches!(id.parse(), Ok(Move::Add(_) | Move::Resolve(_)))
}

/// A button for each of the latest lines. A subsumed one is never needed, but may be used while there is room.
fn clause_buttons(strategy: &dyn Strategy, view: &View) -> Vec<Button> {
    let derivation = strategy.derivation();
    let (lines, chosen) = (&derivation.lines, selected(derivation, view));
    let has_room = lines.len() <= Offer::LISTED;
    let usable: Vec<usize> =
        (0..lines.len()).filter(|&line| has_room || lines[line].dropped.is_none()).collect();
    let button = |&line: &usize| Button {
        link: Some(Link::Clause(line)),
        pressed: (!strategy.needs_start()).then(|| chosen.contains(&line)),
        ..Button::new(pick(strategy, line, view), derivation.text(&lines[line]))
    };
    shuffled(usable[usable.len().saturating_sub(Offer::LISTED)..].iter().map(button))
}

/// A toggle for each literal of the two lines, and a button that writes those that are on.
fn literal_buttons(
    derivation: &Derivation,
    [first, second]: [usize; 2],
    selection: Selection,
) -> Vec<Button> {
    let atoms = &derivation.instance.problem.atoms;
    let mut lits: Vec<Lit> = [&derivation.lines[first].lits[..], &derivation.lines[second].lits[..]].concat();
    lits.sort_unstable();
    lits.dedup();
    let toggle = |&lit: &Lit| Button {
        link: Some(Link::Atom(lit.atom())),
        pressed: Some(selection.lits.0.contains(&lit)),
        ..Button::new(
            Action::selecting(Selection { lits: selection.lits.toggled(lit), ..selection.clone() }),
            atoms.literal(lit),
        )
    };
    let mut buttons: Vec<Button> = lits.iter().take(Offer::LISTED).map(toggle).collect();
    lits.retain(|lit| selection.lits.0.contains(lit));
    let text = format!(
        "{} from {}, {}",
        atoms.whole_clause(&lits),
        derivation.label(first),
        derivation.label(second)
    );
    buttons.push(Button::new(Action::Write { text }, format!("Derive {}", atoms.clause(&lits))));
    buttons.push(Button::new(Action::Deselect, "Other clauses"));
    buttons
}

/// `useful` is a step worth taking; `way_out` is the claim that there is none.
fn exercise(strategy: &dyn Strategy, view: &View, useful: Option<Pair>, way_out: Offer) -> Exercise {
    let derivation = strategy.derivation();
    if strategy.needs_start() {
        let hint = "A clause with only negative literals is a good start.";
        let exercise =
            Exercise::new("Which clause does the chain start from?", hint, clause_buttons(strategy, view));
        return exercise.typed_as("A clause, or the first resolvent");
    }
    let hint = match useful {
        Some(pair) => format!("Look for a partner for {}.", derivation.cite(pair.negative)),
        None => "No step that is worth taking is left here.".into(),
    };
    let exercise = match selected(derivation, view)[..] {
        [first, second] => {
            let prompt = format!(
                "Which literals does a resolvent of {} and {} have?",
                derivation.cite(first),
                derivation.cite(second)
            );
            Exercise::new(
                &prompt,
                &hint,
                literal_buttons(derivation, [first, second], view.selected().unwrap_or_default()),
            )
        }
        _ => {
            let buttons =
                view.for_student(|| clause_buttons(strategy, view)).into_iter().chain([way_out.into()]);
            Exercise::new("Write a resolvent, or click its two parents.", &hint, buttons)
        }
    };
    exercise.typed_as("{p, ¬q}, or {p, ¬q} from 1, 3; at the end {}")
}
