//! Reads a decision, a flip, or what a visit comes to.

use super::machine::Watched;
use super::moves::Move;
use crate::logic::Lit;
use crate::methods::search::{Ground, Instance, Search, Stated, Statement, is_clausal};
use crate::trace::{Interactive, Written};
use crate::writing::{
    Care, Citation, Line, Objection, Phrase, Piece, Reasons, Role, split_outside, unreadable, wrong,
};

const KEEPS: &str = "keep keeps nothing stay stays skip satisfied";
const MOVES: &str = "move moves watch watches replace";

impl Search for Watched {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.trail.valuation.value(lit)
    }
}

impl Watched {
    /// The conflict of the visit that is due, which a line that turns back need not state.
    pub fn tacit_conflict(&self, line: &Line) -> Option<Result<Written, Objection>> {
        (!line.is_strict && self.judge(Move::Conflict).is_ok()).then(|| Written::implying(Move::Conflict))
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let (row, rest) = (line.row, line.rest());
        let sentence = rest.iter().skip(1).take_while(|piece| row.spelt(piece) != ";").count() + 1;
        let phrase = line.phrase_of(sentence.min(rest.len()));
        let has_outcome = row.says("force forces forced unit conflict");
        if !has_outcome && phrase.says(KEEPS) {
            phrase
                .open()
                .filter(|piece| row.is_word(piece, "to do"))
                .for_each(|piece| piece.is_taken.set(true));
            phrase.open().for_each(|piece| piece.role.set(Role::Reason));
            self.check_visit(&(self as &dyn Search).reasons(phrase)?, line)?;
            return Written::making(Move::Keep);
        }
        let starts_at_false_watch = |piece: &Piece| {
            let links = split_outside(row.spelt(piece), &["→", "->"]);
            links.len() == 2
                && (self as &dyn Search)
                    .reader(line)
                    .literal(links[0])
                    .ok()
                    .is_some_and(|lit| Some(lit) == self.next_visit().map(|visit| visit.1))
        };
        if !has_outcome && (phrase.says(MOVES) || phrase.claim().is_some_and(starts_at_false_watch)) {
            return self.read_move(phrase);
        }
        match (self as &dyn Search).statement(line)? {
            Statement::Literal(stated) => self.read_literal(&stated, line),
            Statement::Conflict(cited) => {
                self.check_visit(
                    &Reasons { clauses: cited.into_iter().collect(), ..Reasons::default() },
                    line,
                )?;
                if self.is_in_conflict() {
                    Written::known("That conflict has ended the branch already.")
                } else {
                    Written::making(Move::Conflict)
                }
            }
            Statement::Known(remark) => Written::known(remark),
            Statement::TurnBack => match self.tacit_conflict(line) {
                Some(conflict) => conflict,
                None if self.is_in_conflict() => Written::known("Which literal is tried next, if any?"),
                None => wrong("no-conflict", "No clause is false, so the branch goes on."),
            },
            Statement::Nothing => Ok(Written::Prose),
        }
    }

    /// A clause that is named must be the one that is visited, and a literal one of its own.
    fn check_visit(&self, reasons: &Reasons, line: &Line) -> Result<(), Objection> {
        let Some((clause, ..)) = self.next_visit() else { return Ok(()) };
        let is_visited =
            |cited: &Citation| (self as &dyn Search).cited(cited).iter().any(|&(own, _)| own == clause);
        if !reasons.clauses.iter().all(is_visited) {
            return wrong("not-visited", "That is not the clause that is being visited.");
        }
        let holds = |lit: Lit| self.instance.form.clauses[clause as usize].contains(&lit);
        let is_apt = |&&lit: &&Lit| holds(lit) || (holds(!lit) && self.trail.valuation.is_true(lit));
        match reasons.literals.iter().find(|lit| !is_apt(lit) && line.care == Care::Full) {
            Some(&lit) => wrong(
                "wrong-reason",
                format!("{} is not in the clause that is being visited.", self.instance.words().lit(lit)),
            ),
            None => Ok(()),
        }
    }

    /// `move to r`, `move the watch from ¬p to r` or `watch ¬p → r`.
    fn read_move(&self, phrase: Phrase) -> Result<Written, Objection> {
        let (line, search) = (phrase.line, self as &dyn Search);
        let other = self.next_visit().map(|(_, _, other)| other);
        let named: Vec<_> = phrase
            .open()
            .filter(|piece| piece.is_math() && !piece.is_aside && !is_clausal(line.row, piece))
            .collect();
        let follows_to = |piece: &&&Piece| line.row.text[..piece.span.start].trim_end().ends_with(" to");
        let literal = |piece: &Piece| search.reader(line).literal(phrase.spelt(piece)).ok();
        let falsified = self.next_visit().map(|(_, falsified, _)| falsified);
        let is_new =
            |piece: &&&Piece| literal(piece).is_none_or(|lit| Some(lit) != other && Some(lit) != falsified);
        let source = named
            .iter()
            .find(|piece| line.row.text[..piece.span.start].trim_end().ends_with("from"))
            .and_then(|piece| literal(piece));
        if let Some((source, falsified)) = source
            .zip(falsified)
            .filter(|(source, falsified)| source.atom() != falsified.atom() && line.care == Care::Full)
        {
            let words = self.instance.words();
            return wrong(
                "wrong-watch",
                format!("The watch that moves is on {}, not on {}.", words.lit(falsified), words.lit(source)),
            );
        }
        let Some(target) = named.iter().find(follows_to).or(named.iter().rfind(is_new)).or(named.last())
        else {
            return unreadable("Say which literal the watch moves to.");
        };
        let links = split_outside(phrase.take(target), &["→", "->", "⇒", "=>", " and "]);
        let mut lits = links
            .into_iter()
            .map(|link| search.reader(line).literal(link))
            .collect::<Result<Vec<Lit>, _>>()?;
        let Some(at) = lits.iter().rposition(|&lit| Some(lit) != other).or(lits.len().checked_sub(1)) else {
            return Ok(Written::Prose);
        };
        let lit = lits.remove(at);
        phrase.open().for_each(|piece| piece.role.set(Role::Reason));
        let mut reasons = search.reasons(phrase)?;
        reasons.literals.extend(lits);
        self.check_visit(&reasons, line)?;
        match self.judge(Move::Literal(lit)) {
            Ok(_) if other == Some(lit) => {
                wrong("wrong-ground", self.instance.wrong_ground(lit, Ground::Unit))
            }
            Ok(_) if other.is_none() => {
                wrong("no-visit-due", "No clause is being visited, so no watch moves.")
            }
            _ => Written::making(Move::Literal(lit)),
        }
    }

    fn read_literal(&self, stated: &Stated, line: &Line) -> Result<Written, Objection> {
        let (search, trail) = (self as &dyn Search, &self.trail);
        let other_side = trail.latest_decision().map(|at| !trail.entries[at].0);
        // "Flip A" names the decision.
        let lit = if stated.ground == Some(Ground::Flip) && other_side == Some(!stated.lit) {
            !stated.lit
        } else {
            stated.lit
        };
        // A bare literal of the clause that is being visited is about that visit.
        let is_of_visit = self
            .next_visit()
            .is_some_and(|(clause, ..)| self.instance.form.clauses[clause as usize].contains(&lit));
        let turns_back = other_side == Some(lit) && (stated.ground == Some(Ground::Flip) || !is_of_visit);
        if let Some(conflict) = self.tacit_conflict(line).filter(|_| turns_back) {
            return conflict;
        }
        if self.judge(Move::Literal(lit)).is_err() {
            return match trail.entries.iter().find(|entry| entry.0 == lit) {
                Some((_, cause))
                    if stated.has_next
                        || (!self.is_in_conflict()
                            && stated.ground.is_none_or(|it| it == Ground::Unit)
                            && self.next_visit().is_none_or(|it| it.2 != lit)) =>
                {
                    search.restated(stated, cause.opens_level())
                }
                _ => Written::making(Move::Literal(lit)),
            };
        }
        match self.next_visit() {
            Some((_, _, other)) if other == lit => {
                self.check_visit(
                    &Reasons { clauses: stated.reasons.clauses.clone(), ..Reasons::default() },
                    line,
                )?;
                search.check_reasons(stated, Ground::Unit)?;
            }
            Some(_) if stated.ground.is_some() || stated.is_marked => {
                return wrong(
                    "wrong-ground",
                    format!(
                        "The watch can move to {}, but that gives it no value.",
                        self.instance.words().lit(lit)
                    ),
                );
            }
            Some(_) => self.check_visit(&stated.reasons, line)?,
            None => drop(
                search
                    .check_reasons(stated, if self.is_choice() { Ground::Decision } else { Ground::Flip })?,
            ),
        }
        Written::making(Move::Literal(lit))
    }
}
