//! Reads what a student writes after a conflict: the resolvents, the learned clause and the jump.

use super::machine::Cdcl;
use super::moves::Move;
use super::solver::Status;
use super::written::{LEARNS, RESOLVES, VERBS, leads_with};
use crate::logic::Lit;
use crate::methods::search::{CONFLICTS, Numbered, Search, Statement, is_clausal};
use crate::trace::{Dotted, Interactive, Machine, Written};
use crate::writing::{Citation, Form, Line, Objection, Phrase, Piece, Reasons, Role, unreadable, wrong};

const JUMPS: &str = "jump jumps backjump backjumping backtrack back";

impl Cdcl {
    /// A propagation or the conflict, which have been made by now, if the line states one.
    fn read_overtaken(&self, line: &Line) -> Option<Result<Written, Objection>> {
        let search = self as &dyn Search;
        if [LEARNS, RESOLVES, JUMPS].iter().any(|list| leads_with(line, list)) {
            return None;
        }
        let is_bare_clause =
            line.rest().iter().find(|it| it.is_math()).is_some_and(|it| is_clausal(line.row, it));
        let is_conflict = leads_with(line, CONFLICTS);
        let written = match search.statement(line).ok().filter(|_| is_conflict || !is_bare_clause) {
            Some(Statement::Literal(stated)) if self.solver.value(stated.lit) == Some(true) => {
                self.read_true_literal(&stated)
            }
            Some(Statement::Conflict(Some(cited)))
                if is_conflict && !search.cited(&cited).iter().any(|it| search.is_false(&it.1)) =>
            {
                wrong("clause-not-false", "That clause is not false.")
            }
            Some(Statement::Conflict(_)) if is_conflict => {
                Written::known("That step has been taken. Give the next clause of the analysis.")
            }
            _ => {
                line.again();
                return None;
            }
        };
        Some(written)
    }

    /// The next resolvent, or the learned clause.
    pub(super) fn read_clause(&self, line: &Line) -> Result<Written, Objection> {
        let learn = |lits: Vec<Lit>| Move::Learn(Dotted(lits));
        if self.written_level(line).is_some() {
            line.whole().says(&format!("{JUMPS} level"));
            return match self.solver.next_pivot() {
                None => Written::implying(learn(self.solver.clause_under_way())),
                Some(_) => wrong("jump-too-early", "The jump comes after the clause is learned."),
            };
        }
        if let Some(lits) = self.backjump_clause(line) {
            return Written::implying(learn(lits));
        }
        if leads_with(line, "uip first-uip") && !leads_with(line, "clause learn learned cut") {
            return self.read_uip(line.phrase(VERBS));
        }
        if let Some(written) = self.read_overtaken(line) {
            return written;
        }
        line.cast_parents();
        let phrase = line.clause_phrase(VERBS);
        let (is_learned, is_resolved) = (phrase.says(LEARNS), phrase.says(RESOLVES));
        let lits = match phrase.take_clause(self.instance.reader(line))? {
            Some(lits) => lits,
            None if phrase.subject().is_some_and(Piece::is_math)
                && is_resolved
                && !phrase.pieces.iter().any(|it| line.row.is_word(it, "with on and")) =>
            {
                phrase.clause(phrase.subject().expect("it has just been seen"), self.instance.reader(line))?
            }
            None if is_learned => self.solver.clause_under_way(),
            None => return Ok(Written::Prose),
        };
        // The asserted literal makes plain that the clause is learned.
        let under_way = self.solver.clause_under_way();
        let is_asserted = matches!(lits[..], [lit] if under_way.contains(&lit))
            && !self.is_under_way(&lits)
            && !line.row.body().contains('{');
        if is_asserted && self.solver.next_pivot().is_none() && !is_learned && !line.is_strict {
            return Written::implying(learn(under_way));
        }
        let first_uip = self.solver.final_clauses().0;
        if first_uip.len() > 1
            && lits == first_uip[..1]
            && line.row.says(JUMPS)
            && self.judge(learn(lits.clone())).is_err()
        {
            return unreadable("That is what the jump asserts. Give the clause that is learned first.");
        }
        let reasons = (self as &dyn Search).reasons(phrase)?;
        if let Some(&lit) = reasons.literals.first().filter(|_| phrase.says("uip")) {
            self.check_uip(lit)?;
        }
        let attempt = self.clause_move(
            lits,
            is_learned || line.row.says(JUMPS) && !is_resolved,
            is_resolved,
            line.is_strict,
        );
        let Some(attempt) = attempt else {
            return Written::known("That is the clause so far. Resolve it further.");
        };
        if self.judge(attempt.clone()).is_ok() {
            self.check_parents(&reasons, matches!(attempt, Move::Resolve(_)))?;
        }
        // The level beside a learned clause is that of the jump.
        if reasons.level.is_some() && matches!(attempt, Move::Learn(_)) {
            line.again();
        }
        Written::making(attempt)
    }

    /// In `p^d ¬q (Backjump with ¬p ∨ ¬q)`, the clause is learned before the trail is read.
    pub(super) fn backjump_clause(&self, line: &Line) -> Option<Vec<Lit>> {
        let (row, rest) = (line.row, line.rest());
        let is_trail = rest.iter().any(Piece::is_claim)
            && rest.iter().all(|piece| !piece.is_claim() || !is_clausal(row, piece));
        let clause = rest.iter().find(|piece| !piece.is_claim() && is_clausal(row, piece))?;
        let is_named = is_trail && row.says(JUMPS) && !row.says(CONFLICTS) && !row.says(RESOLVES);
        self.instance.reader(line).clause(row.spelt(clause)).ok().filter(|_| is_named && !line.is_strict)
    }

    /// Nothing for the clause that is under way.
    fn clause_move(
        &self,
        lits: Vec<Lit>,
        is_learned: bool,
        is_resolved: bool,
        is_strict: bool,
    ) -> Option<Move> {
        let (resolve, learn) = (Move::Resolve(Dotted(lits.clone())), Move::Learn(Dotted(lits.clone())));
        let is_current = |lit: &&Lit| {
            self.solver.value(**lit).is_some() && self.solver.level_of(lit.atom()) == self.solver.level()
        };
        let is_asserting = lits.iter().filter(is_current).count() == 1;
        Some(match () {
            _ if is_learned => learn,
            _ if is_resolved || self.judge(resolve.clone()).is_ok() => resolve,
            _ if self.judge(learn.clone()).is_ok() || self.solver.next_pivot().is_none() => learn,
            _ if self.is_under_way(&lits) => return None,
            _ if is_asserting && !is_strict && !self.solver.config().learns_decisions => learn,
            _ => resolve,
        })
    }

    fn is_under_way(&self, lits: &[Lit]) -> bool {
        self.above_level_0(lits.to_vec())
            .is_ok_and(|own| self.above_level_0(self.solver.clause_under_way()).is_ok_and(|it| it == own))
    }

    /// A resolvent comes from the clause so far and the reason of the pivot; a learned clause from all of those.
    fn check_parents(&self, reasons: &Reasons, is_one_step: bool) -> Result<(), Objection> {
        let (solver, search) = (&self.solver, self.instance.words());
        let (mut ahead, mut pivots) = (self.clone(), Vec::new());
        while let Some(pivot) = ahead.solver.next_pivot().filter(|_| !is_one_step || pivots.is_empty()) {
            pivots.push(pivot);
            ahead.step();
        }
        if !is_one_step {
            pivots.extend(solver.final_clauses().0.iter().map(|&lit| !lit));
        }
        if let Some(lit) =
            reasons.literals.iter().find(|lit| pivots.iter().all(|pivot| pivot.atom() != lit.atom()))
        {
            return wrong(
                "wrong-pivot",
                format!(
                    "That is the right clause, but it comes from another pivot than {}.",
                    search.atom(lit.atom())
                ),
            );
        }
        let is_parent = |(number, lits): &Numbered| {
            let is_reason = |pivot: &Lit| {
                solver.reason(pivot.atom()).is_some_and(|it| solver.arena().number(it) == *number)
            };
            pivots.iter().any(is_reason)
                || self.is_under_way(lits)
                || (!is_one_step && (self as &dyn Search).is_false(lits))
        };
        let fits = |citation: &Citation| {
            matches!(citation, Citation::Literals(lits) if self.is_under_way(lits))
                || (self as &dyn Search).cited(citation).iter().any(is_parent)
        };
        let numbers = |citation: &Citation| (self as &dyn Search).cited(citation).first().map(|it| it.0);
        let is_one_twice = matches!(&reasons.clauses[..], [one, other]
            if one == other || numbers(one).is_some_and(|number| numbers(other) == Some(number)));
        if reasons.clauses.iter().all(fits) && !is_one_twice {
            Ok(())
        } else {
            wrong("wrong-parents", "That is the right clause, but it does not come from those clauses.")
        }
    }

    fn check_uip(&self, lit: Lit) -> Result<(), Objection> {
        if self.solver.final_clauses().0[0].atom() == lit.atom() {
            return Ok(());
        }
        wrong("not-first-uip", format!("{} is not the first UIP.", self.instance.words().lit(lit)))
    }

    fn read_uip(&self, phrase: Phrase) -> Result<Written, Objection> {
        phrase.says("uip");
        phrase.open().filter(|piece| piece.form == Form::Number).for_each(|number| phrase.pass_over(number));
        let Some(piece) = phrase.subject().filter(|piece| piece.is_math()) else { return Ok(Written::Prose) };
        match phrase.clause(piece, self.instance.reader(phrase.line))?[..] {
            [lit] => self.check_uip(lit).and(Written::known("That is the first UIP.")),
            ref lits => Written::making(Move::Learn(Dotted(lits.to_vec()))),
        }
    }

    /// The place of the number in `2`, `level 2` or `jump from level 3 to level 2`.
    fn written_level(&self, line: &Line) -> Option<usize> {
        let (row, rest) = (line.row, line.rest());
        let is_number = |piece: &Piece| row.spelt(piece).parse::<usize>().is_ok();
        let is_due = matches!(self.solver.status(), Status::Learned(_));
        let length = rest.iter().position(|piece| piece.is_math() && !is_number(piece)).unwrap_or(rest.len());
        let at = rest[..length].iter().rposition(is_number)?;
        let is_alone = row.pieces.len() == 1 && (is_due || rest[at].form == Form::Number);
        let is_jump = |piece: &Piece| {
            row.is_word(piece, JUMPS) || (row.is_word(piece, "level") && length == rest.len())
        };
        (is_alone || rest[..at].iter().any(is_jump)).then_some(at)
    }

    /// The level to go back to. Outside the strict order, a line that goes on from there says it too.
    pub(super) fn read_jump(&self, line: &Line) -> Result<Written, Objection> {
        let Status::Learned(learned) = self.solver.status() else { unreachable!("a jump is due") };
        if let Some(at) = self.written_level(line) {
            let phrase = line.phrase_of(at + 1);
            phrase.says(&format!("{JUMPS} level"));
            let level = phrase.take(&phrase.pieces[at]).parse().unwrap_or(usize::MAX);
            if phrase
                .open()
                .any(|it| it.form == Form::Number && phrase.take(it).parse() != Ok(self.solver.level()))
            {
                return wrong("wrong-level", format!("The search is at level {}.", self.solver.level()));
            }
            line.rest()[at..]
                .iter()
                .filter(|it| it.is_math() && !it.is_aside)
                .take(1)
                .for_each(|it| it.role.set(Role::Claim));
            return Written::making(Move::Jump(level));
        }
        let (phrase, lits) = (line.clause_phrase(VERBS), self.solver.arena().lits(learned));
        let is_clause = phrase.claim().is_some_and(|piece| is_clausal(line.row, piece));
        let is_called_clause = phrase.says(LEARNS) || is_clause;
        match phrase.take_clause(self.instance.reader(line)) {
            Ok(Some(own))
                if is_called_clause
                    && self.above_level_0(own.clone()).ok() == self.above_level_0(lits.to_vec()).ok() =>
            {
                let level = (self as &dyn Search).reasons(phrase)?.level;
                level.map_or(Written::known("That clause is learned."), |level| {
                    Written::making(Move::Jump(level))
                })
            }
            Ok(None) if phrase.subject().is_none() => Ok(Written::Prose),
            _ if line.is_strict || is_clause || leads_with(line, LEARNS) => {
                unreadable("The clause is learned. Write the level that the search jumps back to.")
            }
            _ => Ok(Written::Implied(None)),
        }
    }
}
