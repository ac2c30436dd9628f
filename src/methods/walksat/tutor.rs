//! Local search as an exercise: the student takes the part of chance, and keeps to the rules.
//! There is no strict order, since a walk without chance may go round in a circle.

use super::machine::{Step, Walk};
use super::moves::{Move, Refusal};
use crate::logic::{Atom, Lit};
use crate::methods::search::{Instance, Search, Unavailable, is_clausal};
use crate::scene::{Button, Exercise, Offer, View};
use crate::trace::{ClauseNumber, Coach, Headway, Interactive, Tutor, Written, reviewed};
use crate::writing::{Care, Citation, Form, Line, Objection, Phrase, Piece, truth_value, wrong};

impl Tutor for Walk {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        if self.due().is_some_and(|step| step != Step::Satisfied) {
            return None;
        }
        let flips =
            self.candidates().into_iter().take(Offer::LISTED).map(|atom| Button::from(self.flip_offer(atom)));
        let exercise = match (self.picked, self.tally.false_clauses.first()) {
            (Some(clause), _) => {
                let prompt = format!("Which atom of {} is flipped?", self.instance.clause(clause));
                Exercise::new(
                    &prompt,
                    "For each, count the clauses in which it has the only true literal. Has any none?",
                    flips,
                )
            }
            _ if self.settings.is_gsat => {
                let hint = "For each atom of a false clause, count the clauses that a flip would mend, less those that it would break.";
                Exercise::new("Which atom is flipped, if any?", hint, flips)
            }
            (None, first) => {
                let hint = first.map_or("Is any clause false?".into(), |&clause| {
                    format!("Work out {} under the values.", self.instance.clause(clause))
                });
                let clauses = (0..self.instance.form.clauses.len() as u32)
                    .take(Offer::LISTED)
                    .map(|clause| self.pick_offer(clause));
                Exercise::new("Pick a clause that is false, if there is one.", &hint, clauses)
            }
        };
        Some(exercise.typed_as("A false clause, “flip p”, or the answer").or_answer())
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let (phrase, row) = (line.phrase(""), line.row);
        let is_flip = phrase.says("flip flipping flipped");
        // The scores on which a choice rests are not asked for.
        if !is_flip && !row.says("pick choose") && row.says("break breaks make makes score scores cost") {
            phrase.open().for_each(|piece| phrase.pass_over(piece));
            return Ok(Written::Prose);
        }
        let Some(piece) = phrase.subject() else { return Ok(Written::Prose) };
        let is_values = match piece.form {
            Form::Value(_) => {
                row.pieces.iter().filter(|it| it.is_claim()).count() > 1
                    && (!line.is_at_start() || self.lists_values(line))
            }
            _ => {
                phrase.name_of(piece).is_some()
                    && phrase.spelt(piece).starts_with('{')
                    && !row.says("false clause")
            }
        };
        match () {
            _ if is_values && !is_flip => self.read_values(phrase, piece),
            _ if is_flip
                || matches!(piece.form, Form::Value(_))
                || (piece.is_math()
                    && (!is_clausal(row, piece) || line.care != Care::Full)
                    && !self.is_picking()) =>
            {
                self.read_flip(phrase, piece)
            }
            _ => self.read_pick(phrase, piece),
        }
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read(line))
    }

    fn ends_with_valuation(&self) -> bool {
        true
    }

    fn headway(&self) -> Headway {
        // Each false clause takes a pick and a flip.
        Headway::Distance(2 * self.false_clauses().len() as u32 + u32::from(self.picked.is_none()))
    }
}

impl Search for Walk {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.tally.valuation.value(lit)
    }
}

impl Walk {
    fn lists_values(&self, line: &Line) -> bool {
        line.rest().iter().filter(|piece| matches!(piece.form, Form::Value(_))).count() > 1
    }

    /// The values as they stand.
    fn read_values(&self, phrase: Phrase, piece: &Piece) -> Result<Written, Objection> {
        let reader = self.instance.reader(phrase.line);
        let lits = if piece.form == Form::Math {
            reader.literals(phrase.take(piece))?
        } else {
            vec![phrase.literal(piece, reader)?]
        };
        match lits.iter().find(|&&lit| !self.tally.valuation.is_true(lit)) {
            Some(lit) => wrong(
                "reason-not-true",
                format!("{} has the other value.", self.instance.words().atom(lit.atom())),
            ),
            None => Written::known("Those are the values."),
        }
    }

    fn read_pick(&self, phrase: Phrase, piece: &Piece) -> Result<Written, Objection> {
        let (search, row) = (self as &dyn Search, phrase.line.row);
        phrase.says("pick choose take");
        let mut cited = vec![search.citation(phrase, piece)?];
        cited.extend(search.reasons(phrase)?.clauses);
        let place = |citation: &Citation| {
            self.instance.cited(citation).next().map_or(self.instance.no_such_clause(), Ok)
        };
        let clauses = cited.iter().map(place).collect::<Result<Vec<u32>, _>>()?;
        let is_list = row.says("clauses") || clauses.iter().any(|&other| other != clauses[0]);
        match clauses.iter().find(|&&clause| !self.tally.is_false(clause)) {
            Some(&clause) => wrong("not-false", self.explain(Refusal::NotFalse(clause))),
            None if is_list || self.settings.is_gsat || self.picked == Some(clauses[0]) => {
                Written::known("That is false under the values.")
            }
            None => Written::making(Move::Pick(ClauseNumber(clauses[0]))),
        }
    }

    fn read_flip(&self, phrase: Phrase, piece: &Piece) -> Result<Written, Objection> {
        let (search, row) = (self as &dyn Search, phrase.line.row);
        let lit = phrase.literal(piece, search.reader(phrase.line))?;
        // `flip p from 0 to 1`.
        let has_values = row.says("from") && row.says("to");
        let values = phrase.open().filter(|it| has_values && truth_value(phrase.spelt(it)).is_some());
        let last =
            values.filter_map(|it| truth_value(phrase.take(it))).last().map(|value| lit.atom().is(value));
        if let Some(new) = last
            .or((piece.form != Form::Math).then_some(lit))
            .filter(|&new| self.tally.valuation.is_true(new))
        {
            return wrong(
                "unavailable",
                self.instance.explain(Unavailable::Assigned(new.atom(), new.is_positive())),
            );
        }
        if row.says("break breaks make makes score cost") {
            phrase.open().for_each(|piece| phrase.pass_over(piece));
        }
        let cited = search.reasons(phrase)?.clauses;
        let is_cited = |&clause: &u32| {
            cited.iter().all(|citation| self.instance.cited(citation).any(|own| own == clause))
        };
        let holds = |&clause: &u32| {
            self.instance.form.clauses[clause as usize].iter().any(|own| own.atom() == lit.atom())
        };
        let clauses = self.picked.map_or_else(|| self.false_clauses(), |picked| vec![picked]);
        match () {
            _ if !cited.is_empty() && !clauses.iter().any(is_cited) => {
                wrong("wrong-reason", "That is not the false clause that the flip is for.")
            }
            _ if self.is_picking() => self.read_flip_alone(
                lit.atom(),
                clauses.into_iter().filter(holds).filter(is_cited).take(Offer::LISTED).collect(),
            ),
            _ => Written::making(Move::Flip(lit.atom())),
        }
    }

    /// A flip may be written without its clause, if one of the false clauses that hold its atom allows it.
    fn read_flip_alone(&self, atom: Atom, holders: Vec<u32>) -> Result<Written, Objection> {
        let allows = |&&clause: &&u32| {
            let mut ahead = self.clone();
            ahead.take(Step::Pick(clause));
            ahead.judge(Move::Flip(atom)).is_ok()
        };
        match holders.iter().find(allows).or(holders.first()) {
            Some(&clause) => Written::implying(Move::Pick(ClauseNumber(clause))),
            None => {
                wrong("no-candidate", format!("{} is in no false clause.", self.instance.words().atom(atom)))
            }
        }
    }
}
