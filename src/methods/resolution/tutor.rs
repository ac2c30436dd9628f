//! Resolution as an exercise. The student writes the resolvent, or picks two clauses and then its literals.

use super::coach::new_pairs;
use super::derivation::{Derivation, Pair, Strategy};
use super::draw::{pick, selected};
use super::linear::Linear;
use super::moves::{Move, Selection};
use super::rounds::says_round_adds_nothing;
use super::saturation::Saturation;
use super::story::reminder;
use super::written::{Rank, next_phrase};
use crate::logic::Lit;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, shuffled, spans};
use crate::trace::{ClauseNumber, Headway, Interactive, Tutor, Written};
use crate::writing::{Care, Form, GIVEN_WORDS, Line, Objection, Phrase, wrong};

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
        let phrase = next_phrase(line);
        if says_saturated(phrase) {
            return Written::making(Move::Saturated);
        }
        self.check_round_is_whole(line)?;
        let preferred = line.is_strict.then(|| self.course_pair()).flatten();
        self.derivation()
            .read_step(phrase, &|pair| if Some(pair) == preferred { Rank::Due } else { Rank::Legal })
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        review(self.derivation(), line)
    }

    fn read_answer(&self, _: &Line, has_model: bool) -> Option<Result<Written, Objection>> {
        Some(match has_model {
            true => Written::implying(Move::Saturated),
            false if self.has_empty_line() => {
                Written::known("That is right. Now give the resolvents that are missing.")
            }
            false => wrong("not-over", "That is not shown until □ is derived."),
        })
    }

    fn shown(&self, _: Option<&str>, is_strict: bool) -> Written {
        let pair = if is_strict { self.course_pair() } else { self.useful_pair() };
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
        let (derivation, phrase) = (self.derivation(), next_phrase(line));
        if phrase.claim().is_none() && phrase.says("back backtrack stuck") {
            return Written::making(Move::Back);
        }
        if self.centre().is_some() {
            let rank = |pair: Pair| match self.judge(Move::Add(pair)) {
                Ok(_) if Some(pair) == self.default_pair() => Rank::Due,
                Ok(_) => Rank::Legal,
                Err(_) => Rank::Illegal,
            };
            return derivation.read_step(phrase, &rank);
        }
        let start = |line: usize| Move::Start(ClauseNumber(line as u32));
        if let Some(line) = start_in(derivation, phrase) {
            return Written::making(start(line));
        }
        // A first resolvent starts the chain from one of its parents.
        let is_due = |line: usize| self.next_start() == Some(line);
        let rank = |pair: Pair| if pair.parents().into_iter().any(is_due) { Rank::Due } else { Rank::Legal };
        match derivation.read_step(phrase, &rank)? {
            Written::Move(id) => match id.parse() {
                Ok(Move::Add(pair)) if is_due(pair.positive) => Written::implying(start(pair.positive)),
                Ok(Move::Add(pair)) => Written::implying(start(pair.negative)),
                _ => Ok(Written::Move(id)),
            },
            other => Ok(other),
        }
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        review(self.derivation(), line)
    }

    fn read_answer(&self, _: &Line, _: bool) -> Option<Result<Written, Objection>> {
        Some(wrong("not-over", "That is not shown until □ is derived, or every start has failed."))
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

/// `saturated`, `nothing new`, `no more resolvents` or `Res^3 = Res^2`.
fn says_saturated(phrase: Phrase) -> bool {
    let row = phrase.line.row;
    if says_round_adds_nothing(row) {
        phrase.take_all(phrase.pieces);
        return true;
    }
    let denies_more =
        || row.says("new more further") && phrase.subject().is_none() && phrase.says("nothing no");
    phrase.claim().is_none() && (phrase.says("saturated") || denies_more())
}

/// The given clause that the phrase starts a chain from. One in a list, or with a label, is only copied out.
fn start_in(derivation: &Derivation, phrase: Phrase) -> Option<usize> {
    let (row, instance) = (phrase.line.row, &derivation.instance);
    let mut named = row.pieces.iter().filter(|piece| piece.is_math() || piece.form == Form::Number);
    let is_copied = phrase.line.care == Care::Full && (row.label.is_some() || row.says(GIVEN_WORDS));
    let piece = named.next().filter(|_| phrase.says("start") || !is_copied)?;
    let cited = named
        .next()
        .is_none()
        .then(|| phrase.citation(piece, instance.reader(phrase.line), &instance.form, &|_| None));
    let line = derivation.find(&cited?.ok()?);
    piece.is_taken.set(line.is_some());
    line
}

/// After the last step, a clause must still be a resolvent.
fn review(derivation: &Derivation, line: &Line) -> Result<Written, Objection> {
    let phrase = next_phrase(line);
    match derivation.read_step(phrase, &|_| Rank::Legal)? {
        Written::Move(_) => Written::known("That is a resolvent too."),
        Written::Prose if says_saturated(phrase) => Written::known("The run is over."),
        other => Ok(other),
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
