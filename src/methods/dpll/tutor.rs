//! DPLL as an exercise.

use super::machine::{Dpll, Step};
use super::moves::Move;
use crate::logic::Lit;
use crate::methods::search::{CONFLICTS, FLIPS, Ground, Instance, Search, Stated, Statement};
use crate::scene::{Exercise, Link, Offer, View};
use crate::trace::{ClauseNumber, Coach, Interactive, Machine, Tutor, Written};
use crate::writing::{Citation, Line, Objection, Piece, Row, wrong};
use std::rc::Rc;

const EXAMPLE: &str = "A literal, “conflict”, or the answer";

impl Tutor for Dpll {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let instance = &self.state.instance;
        let hint = match self.due() {
            Some(Step::Flip(_) | Step::Exhausted) => return Some(flip_exercise(self)),
            Some(Step::Unit(_, clause) | Step::Conflict(clause)) => {
                format!("Look at what is left of {}.", instance.clause(clause))
            }
            Some(Step::Pure(lit)) => {
                format!("Look at the signs of {} in the open clauses.", instance.words().atom(lit.atom()))
            }
            Some(Step::Satisfied) if !self.options.all_models => "Is any clause still open?".into(),
            Some(_) => return None,
            None => "Nothing is false or forced, so a decision is due.".into(),
        };
        let prompt = if !self.options.propagates {
            "Give a clause that is false; if there is none, a literal to decide."
        } else if self.options.pure {
            "Give the first that there is: a false clause, a forced literal, a pure literal, or a literal to decide."
        } else {
            "Give a clause that is false; if there is none, a literal that is forced; if there is none, one to decide."
        };
        let conflicts = self.state.open().take(Offer::LISTED).map(|(clause, _)| {
            let label = format!("✗ {}", instance.clause_text(clause));
            Offer::new(Move::Conflict(ClauseNumber(clause)), label).about(Link::Clause(clause as usize))
        });
        Some(
            Exercise::new(
                prompt,
                &hint,
                view.for_student(|| self.offers().into_iter().chain(conflicts).collect::<Vec<_>>()),
            )
            .typed_as(EXAMPLE)
            .or_answer(),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        match (self as &dyn Search).statement(line)? {
            Statement::Conflict(citation) => self.read_conflict(citation, line),
            Statement::Literal(stated) => self.read_literal(&stated, line),
            Statement::Known(remark) => Written::known(remark),
            Statement::TurnBack => match (self.tacit_conflict(line), self.due()) {
                (Some(conflict), _) => conflict,
                (_, Some(Step::Flip(_) | Step::Exhausted)) => {
                    Ok(Written::Noted("Which literal is tried next, if any?".into()))
                }
                (_, Some(Step::Conflict(_))) => wrong("conflict-comes-first", "Name the conflict first."),
                _ => wrong("no-conflict", "No clause is false, so the branch goes on."),
            },
            Statement::Nothing => Ok(Written::Prose),
        }
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        (self as &dyn Search).review(line)
    }

    fn ends_with_valuation(&self) -> bool {
        true
    }

    fn read_answer(&self, line: &Line, _: bool) -> Option<Result<Written, Objection>> {
        self.tacit_conflict(line)
    }

    fn departure(&self, id: &str) -> Option<String> {
        let (words, attempt) = (self.state.instance.words(), id.parse().ok()?);
        match (self.clone().step(), attempt) {
            (Step::Conflict(due), Move::Conflict(clause)) if due != clause.0 => {
                Some("It takes the first false clause.".into())
            }
            (Step::Unit(due, _), Move::Assign(lit)) if due != lit => {
                Some("It takes the first clause that is a unit.".into())
            }
            (Step::Pure(due), Move::Assign(lit)) if due != lit => {
                Some("It takes the first pure literal.".into())
            }
            (Step::Decide(due, _), Move::Assign(lit)) if due != lit => {
                Some(format!("It decides {} here.", words.lit(due)))
            }
            _ => None,
        }
    }
}

impl Search for Dpll {
    fn instance(&self) -> &Instance {
        &self.state.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.state.trail.valuation.value(lit)
    }
}

impl Dpll {
    /// The conflict that is due, which a line that turns back need not state.
    fn tacit_conflict(&self, line: &Line) -> Option<Result<Written, Objection>> {
        (matches!(self.due(), Some(Step::Conflict(_))) && !line.is_strict)
            .then_some(Ok(Written::Implied(None)))
    }

    fn read_conflict(&self, citation: Option<Citation>, line: &Line) -> Result<Written, Objection> {
        let search = self as &dyn Search;
        let cited = citation.as_ref().map(|citation| search.cited(citation));
        let is_false = match &cited {
            Some(cited) => cited.iter().any(|(_, lits)| search.is_false(lits)),
            None => self.state.first_conflict().is_some(),
        };
        let clause = match &cited {
            _ if is_false && matches!(self.due(), Some(Step::Flip(_) | Step::Exhausted)) => {
                return Written::known("That conflict has ended the branch already.");
            }
            // On paper, two opposite units are a conflict as they stand.
            _ if !is_false && !line.is_strict && citation.is_none() && self.has_opposite_units() => {
                return Ok(Written::Implied(None));
            }
            Some(cited) => {
                cited.first().map_or(self.state.instance.no_such_clause(), |(clause, _)| Ok(*clause))?
            }
            None => self.state.first_conflict().map_or(wrong("no-conflict", "No clause is false."), Ok)?,
        };
        Written::making(Move::Conflict(ClauseNumber(clause)))
    }

    fn has_opposite_units(&self) -> bool {
        matches!(self.due(), Some(Step::Unit(lit, _)) if (self as &dyn Search).clashes_on(lit))
    }

    fn read_literal(&self, stated: &Stated, line: &Line) -> Result<Written, Objection> {
        let (search, trail, due) = (self as &dyn Search, &self.state.trail, self.due());
        let is_turning = matches!(due, Some(Step::Conflict(_) | Step::Flip(_)));
        let other_side = trail.latest_decision().filter(|_| is_turning).map(|at| !trail.entries[at].0);
        // "Flip A" names the decision, and "backtrack to ¬A" what takes its place.
        let names_decision =
            stated.ground == Some(Ground::Flip) && other_side == Some(!stated.lit) && !stated.is_result;
        let lit = if names_decision { !stated.lit } else { stated.lit };
        if other_side == Some(lit) {
            if let Some(conflict) = self.tacit_conflict(line) {
                return conflict;
            }
            self.check_kept_trail(line)?;
        }
        if stated.is_result && other_side == Some(!lit) && !stated.has_next {
            let name = self.state.instance.words().lit(lit);
            return wrong(
                "not-the-flip",
                format!("{name} was the decision. Going back gives its complement."),
            );
        }
        if let Some(flip) = other_side
            .filter(|&flip| matches!(due, Some(Step::Flip(_))) && self.goes_on_after(flip, stated, line))
        {
            return Written::implying(Move::Assign(flip));
        }
        let entry = trail.entries.iter().find(|entry| entry.0 == lit);
        if let Some((_, cause)) = entry.filter(|_| {
            stated.has_next
                || !matches!(due, Some(Step::Flip(_) | Step::Exhausted))
                    && stated.ground != Some(Ground::Flip)
        }) {
            return search.restated(stated, cause.opens_level());
        }
        if !self.options.pure {
            search.without_pure_rule(stated)?;
        }
        let actual = match self.judge(Move::Assign(lit)) {
            Err(_) => return Written::making(Move::Assign(lit)),
            Ok(Step::Unit(..)) => Ground::Unit,
            Ok(Step::Pure(_)) => Ground::Pure,
            Ok(Step::Flip(_)) => Ground::Flip,
            Ok(_) => Ground::Decision,
        };
        search.check_reasons(stated, actual)?;
        let kept = trail.latest_decision().filter(|_| actual == Ground::Flip).unwrap_or(trail.len());
        if !stated.earlier.is_empty() {
            let kept: Vec<Lit> = trail.entries[..kept].iter().map(|entry| entry.0).collect();
            search.check_written_trail(stated, &kept, line)?;
        }
        Written::making(Move::Assign(lit))
    }

    /// After a bare "backtrack", a literal that the other side forces makes that side plain.
    fn goes_on_after(&self, flip: Lit, stated: &Stated, line: &Line) -> bool {
        let says_only_that = |row: &Rc<Row>| row.says(FLIPS) && !row.pieces.iter().any(Piece::is_claim);
        let has_turned = line.notebook.latest.as_ref().is_some_and(says_only_that) && !line.is_strict;
        let mut ahead = self.clone();
        ahead.judge(Move::Assign(flip)).map(|legal| ahead.step_by(legal)).ok();
        has_turned
            && stated.ground != Some(Ground::Flip)
            && matches!(ahead.judge(Move::Assign(stated.lit)), Ok(Step::Unit(..)))
    }

    /// In a trail that ends with a flip, the literals before that must be those that stay.
    fn check_kept_trail(&self, line: &Line) -> Result<(), Objection> {
        let (trail, row, reader) = (&self.state.trail, line.row, self.state.instance.reader(line));
        let undone = &trail.entries[trail.latest_decision().unwrap_or(0)..];
        let is_trail = row.word_count() < 2 && !row.says(CONFLICTS) && !row.body().contains([',', '⊥', '□']);
        let mut listed =
            line.before().iter().filter_map(|piece| reader.literal(row.spelt(piece).split('^').next()?).ok());
        match listed.find(|lit| is_trail && undone.iter().any(|entry| entry.0 == *lit)) {
            Some(lit) => {
                wrong("not-undone", format!("The flip takes back {}.", self.state.instance.words().lit(lit)))
            }
            None => Ok(()),
        }
    }
}

fn flip_exercise(dpll: &Dpll) -> Exercise {
    let trail = &dpll.state.trail;
    let decisions = trail.entries.iter().filter(|(_, cause)| cause.opens_level());
    let exercise = Exercise::new(
        "This branch is over. Which literal is tried next, if any?",
        "Go up the tree to the nearest decision that has only one branch so far. Is there one?",
        dpll.state.instance.words().literal_offers(decisions.map(|(lit, _)| lit.atom())),
    );
    exercise.typed_as("A literal, or the answer").or_answer()
}
