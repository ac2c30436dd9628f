//! Reads what a student writes in CDCL: the literals of the search, and its conflicts.

use super::machine::{Cdcl, Step};
use super::moves::Move;
use super::solver::{self, Status};
use crate::logic::Lit;
use crate::methods::search::{Ground, Instance, Numbered, Search, Stated, Statement};
use crate::trace::{ClauseNumber, Interactive, Machine, Written};
use crate::writing::{Line, Objection, Piece, wrong};

/// These lead to the clause that is learned.
pub const LEARNS: &str = "learn learned learnt learning asserting";
/// These lead to a resolvent.
pub const RESOLVES: &str = "resolve resolvent";
/// These are claims by themselves.
pub const VERBS: &str = "jump backjump backtrack learn learned learnt";

impl Search for Cdcl {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.solver.value(lit)
    }

    fn level(&self) -> Option<usize> {
        Some(self.solver.level())
    }

    fn learned(&self) -> Vec<Numbered> {
        let (arena, given) = (self.solver.arena(), self.instance.form.clauses.len() as u32);
        let learned = arena.clauses().into_iter().filter(|&clause| arena.number(clause) >= given);
        learned.map(|clause| (arena.number(clause), arena.lits(clause).to_vec())).collect()
    }
}

/// Whether the line goes on with one of the words, before any claim.
pub fn leads_with(line: &Line, list: &str) -> bool {
    line.rest().iter().take_while(|piece| !piece.is_math()).any(|piece| line.row.is_word(piece, list))
}

impl Cdcl {
    /// The clauses that are false, the one that the method would find first.
    pub(super) fn false_clauses(&self) -> Vec<u32> {
        let due = self.solver.due_clauses().into_iter().filter(|(_, open)| open.is_none());
        let own = match self.solver.status() {
            Status::Searching => self.clone().step(),
            _ => return Vec::new(),
        };
        let first = if let Step::Search(solver::Step::Conflict(number)) = own { Some(number) } else { None };
        first.into_iter().chain(due.map(|(clause, _)| self.solver.arena().number(clause))).collect()
    }

    /// The conflict or the jump that is due, as a step that goes without saying.
    pub(super) fn tacit_step(&self) -> Result<Written, Objection> {
        Ok(Written::Implied(
            self.false_clauses().first().map(|&clause| Move::Conflict(ClauseNumber(clause)).to_string()),
        ))
    }

    /// A line that begins the analysis makes its conflict plain: the false clause from which it is right.
    fn conflict_before(&self, line: &Line) -> Result<Written, Objection> {
        let conflict = |clause: u32| Move::Conflict(ClauseNumber(clause));
        let fits = |&clause: &u32| {
            let mut ahead = self.clone();
            ahead.judge(conflict(clause)).map(|legal| ahead.step_by(legal)).ok();
            let written = (ahead.solver.status() == Status::Analyzing).then(|| ahead.read_clause(line));
            line.again();
            matches!(written, Some(Ok(Written::Move(id) | Written::Implied(Some(id)))) if id.parse().is_ok_and(|it| ahead.judge(it).is_ok()))
        };
        match self.false_clauses().into_iter().find(fits) {
            Some(clause) => Written::implying(conflict(clause)),
            None => self.tacit_step(),
        }
    }

    /// A literal, or a conflict.
    pub(super) fn read_search(&self, line: &Line) -> Result<Written, Objection> {
        let search = self as &dyn Search;
        let analyses = leads_with(line, LEARNS)
            || leads_with(line, RESOLVES)
            || (self.backjump_clause(line).is_some() && !self.false_clauses().is_empty());
        if analyses && line.rest().iter().any(Piece::is_math) {
            return match self.false_clauses().is_empty() {
                true if self.solver.status() == Status::Contradicted => self.read_empty_clause(line),
                true => wrong("no-conflict", "No clause is false, so there is nothing to analyse."),
                false if line.is_strict => wrong("conflict-comes-first", "Name the conflict first."),
                false => self.conflict_before(line),
            };
        }
        match search.statement(line)? {
            Statement::Conflict(citation) => {
                let is_false = |(_, lits): &&Numbered| search.is_false(lits);
                let cited = citation.map(|citation| search.cited(&citation));
                let clause = match &cited {
                    _ if self.solver.status() == Status::Contradicted
                        && cited.as_ref().is_none_or(|all| all.iter().any(|it| is_false(&it))) =>
                    {
                        return Written::known("That conflict is at level 0. What follows?");
                    }
                    Some(cited) => cited
                        .iter()
                        .find(is_false)
                        .or(cited.first())
                        .map_or(self.instance.no_such_clause(), |it| Ok(it.0))?,
                    None => self
                        .false_clauses()
                        .first()
                        .map_or(wrong("no-conflict", "No clause is false."), |&it| Ok(it))?,
                };
                Written::making(Move::Conflict(ClauseNumber(clause)))
            }
            Statement::Literal(stated) if self.solver.value(stated.lit) == Some(true) => {
                self.read_true_literal(&stated)
            }
            // A literal that takes a value back makes its conflict plain.
            Statement::Literal(stated)
                if stated.ground == Some(Ground::Flip)
                    && !line.is_strict
                    && !self.false_clauses().is_empty() =>
            {
                self.tacit_step()
            }
            Statement::Literal(stated) => self.read_literal(&stated, line),
            Statement::Known(remark) => Written::known(remark),
            Statement::TurnBack | Statement::Nothing => Ok(Written::Prose),
        }
    }

    /// After a conflict at level 0, all that can be learned is □.
    fn read_empty_clause(&self, line: &Line) -> Result<Written, Objection> {
        let phrase = line.phrase(VERBS);
        let lits =
            phrase.subject().map(|piece| phrase.clause(piece, self.instance.reader(line))).transpose()?;
        phrase.pass_over_reasons();
        self.above_level_0(lits.unwrap_or_default())
            .or_else(|_| wrong("not-false", "That clause is not false."))?;
        Written::known("That is right. What follows?")
    }

    /// On paper, what a jump or the switch for units has forced is a line of its own.
    pub(super) fn read_true_literal(&self, stated: &Stated) -> Result<Written, Objection> {
        let atom = stated.lit.atom();
        if stated.reasons.level.is_some_and(|level| level != self.solver.level_of(atom)) {
            return wrong(
                "wrong-level",
                format!("{} is true, but not at that level.", self.instance.words().lit(stated.lit)),
            );
        }
        (self as &dyn Search).restated(stated, self.solver.reason(atom).is_none())
    }

    fn read_literal(&self, stated: &Stated, line: &Line) -> Result<Written, Objection> {
        let (search, lit) = (self as &dyn Search, stated.lit);
        if !self.sets_pure_literals {
            search.without_pure_rule(stated)?;
        }
        if self.judge(Move::Assign(lit)).is_err() {
            return Written::making(Move::Assign(lit));
        }
        let actual = match (self.is_choice(), self.solver.is_deciding()) {
            (true, _) => Ground::Decision,
            (_, true) => Ground::Pure,
            _ => Ground::Unit,
        };
        search.check_written_trail(stated, self.solver.trail(), line)?;
        let reason = search.check_reasons(stated, actual)?.filter(|_| actual == Ground::Unit);
        if stated
            .reasons
            .level
            .is_some_and(|level| level != self.solver.level() + usize::from(self.is_choice()))
        {
            return wrong(
                "wrong-level",
                format!("{} can come next, but not at that level.", self.instance.words().lit(lit)),
            );
        }
        Written::making(reason.map_or(Move::Assign(lit), |clause| Move::Force(lit, ClauseNumber(clause))))
    }
}
