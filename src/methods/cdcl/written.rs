//! Reads what a student writes in CDCL: the search, the analysis of a conflict, and the jump.

use super::machine::{Cdcl, Step};
use super::moves::Move;
use super::solver::{self, Status};
use crate::logic::Lit;
use crate::methods::search::{CONFLICTS, Ground, Instance, Numbered, Search, Stated, Statement, is_clausal};
use crate::trace::{ClauseNumber, Dotted, Interactive, Machine, Written};
use crate::writing::{Citation, Form, Line, Objection, Phrase, Piece, Reasons, Role, unreadable, wrong};

const JUMPS: &str = "jump jumps backjump backjumping backtrack back";
const LEARNS: &str = "learn learned learnt learning asserting";
const RESOLVES: &str = "resolve resolvent";
const VERBS: &str = "jump backjump backtrack learn learned learnt";

impl Search for Cdcl {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.solver.value(lit)
    }

    fn learned(&self) -> Vec<Numbered> {
        let (arena, given) = (self.solver.arena(), self.instance.form.clauses.len() as u32);
        let learned = arena.clauses().into_iter().filter(|&clause| arena.number(clause) >= given);
        learned.map(|clause| (arena.number(clause), arena.lits(clause).to_vec())).collect()
    }
}

/// Whether the line goes on with one of the words, before any claim.
fn leads_with(line: &Line, list: &str) -> bool {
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
            matches!(written, Some(Ok(Written::Move(id))) if id.parse().is_ok_and(|it| ahead.judge(it).is_ok()))
        };
        match self.false_clauses().into_iter().find(fits) {
            Some(clause) => Written::implying(conflict(clause)),
            None => self.tacit_step(),
        }
    }

    /// A literal, or a conflict.
    pub(super) fn read_search(&self, line: &Line) -> Result<Written, Objection> {
        let search = self as &dyn Search;
        if (leads_with(line, LEARNS) || leads_with(line, RESOLVES)) && line.rest().iter().any(Piece::is_math)
        {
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
            Statement::Literal(stated) => self.read_literal(&stated),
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
    fn read_true_literal(&self, stated: &Stated) -> Result<Written, Objection> {
        let atom = stated.lit.atom();
        if stated.reasons.level.is_some_and(|level| level != self.solver.level_of(atom)) {
            return wrong(
                "wrong-level",
                format!("{} is true, but not at that level.", self.instance.words().lit(stated.lit)),
            );
        }
        (self as &dyn Search).restated(stated, self.solver.reason(atom).is_none())
    }

    fn read_literal(&self, stated: &Stated) -> Result<Written, Objection> {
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
            line.whole().says(JUMPS);
            return match self.solver.next_pivot() {
                None => Written::implying(learn(self.solver.clause_under_way())),
                Some(_) => wrong("jump-too-early", "The jump comes after the clause is learned."),
            };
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
        if reasons.clauses.iter().all(fits) {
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
            phrase.says(JUMPS);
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
        let is_called_clause =
            phrase.says(LEARNS) || phrase.claim().is_some_and(|piece| is_clausal(line.row, piece));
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
            _ if line.is_strict || is_called_clause => {
                unreadable("The clause is learned. Write the level that the search jumps back to.")
            }
            _ => Ok(Written::Implied(None)),
        }
    }
}
