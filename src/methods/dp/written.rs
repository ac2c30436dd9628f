//! Reads a rule by its name or its number, its place, and the state (M, S) that it leaves.

use super::machine::Dp;
use super::moves::Move;
use crate::logic::{Lit, is_tautology};
use crate::methods::search::{CONFLICTS, Ground, Instance, Search, Stated, Statement};
use crate::trace::{ClauseNumber, Interactive, Written};
use crate::writing::{Care, Citation, Form, Line, Objection, Phrase, Piece, Role, unreadable, wrong};

const DROPS: &str = "subsumed subsumption subsumes drop remove delete";
const FAIL: usize = 2;
const SUBSUMED: usize = 3;

impl Search for Dp {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.state.model.iter().find(|own| own.atom() == lit.atom()).map(|&own| own == lit)
    }

    fn left(&self) -> Vec<Vec<Lit>> {
        self.state.clauses.iter().map(|clause| clause.lits.to_vec()).collect()
    }
}

/// Takes the number in `rule 5`, `R5: p`, `5 p` or a lone `2`.
fn rule_number(phrase: Phrase) -> Option<usize> {
    let (line, row) = (phrase.line, phrase.line.row);
    let number =
        |text: &str| text.trim_start_matches('R').parse().ok().filter(|number| (1..=7).contains(number));
    // A row that names one rule may do so after the state.
    let names_one = row.pieces.iter().filter(|piece| row.is_word(piece, "rule")).count() == 1;
    let pieces = if names_one { &row.pieces[..] } else { phrase.pieces };
    let is_it = |&at: &usize| {
        let piece = &pieces[at];
        let leads = at == 0 && line.is_at_start() && piece.form == Form::Number;
        let follows_word = at > 0 && row.is_word(&pieces[at - 1], "rule");
        (follows_word || leads || row.spelt(piece).starts_with('R')) && number(row.spelt(piece)).is_some()
    };
    if let Some(at) = (0..pieces.len()).find(is_it) {
        phrase.says("rule");
        return number(phrase.take(&pieces[at]));
    }
    let is_alone = line.is_at_start() && row.word_count() == 0 && !row.text.contains('\n');
    let label =
        row.label.as_ref().filter(|label| is_alone && (label.is_bare || label.name.starts_with('R')))?;
    number(&label.name).filter(|&number| number > FAIL)
}

impl Dp {
    /// Rule 2, which a line that turns back need not state.
    pub fn tacit_failure(&self, line: &Line) -> Option<Result<Written, Objection>> {
        (!line.is_strict && self.judge(Move::Fail).is_ok()).then(|| Written::implying(Move::Fail))
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let (search, row) = (self as &dyn Search, line.row);
        self.cast_subsumer(line);
        let phrase = line.phrase(&format!("{CONFLICTS} remove delete"));
        let number = rule_number(phrase).filter(|&number| number > SUBSUMED || line.before().is_empty());
        let is_listed = |it: &&Piece| {
            it.is_math()
                || matches!(it.form, Form::Comma | Form::Number)
                || row.is_word(it, "and clause clauses")
        };
        let goes_on_dropping =
            line.before().iter().rfind(|it| !is_listed(it)).is_some_and(|it| row.is_word(it, DROPS))
                && phrase.pieces.first().is_some_and(|it| is_listed(&it));
        if phrase.says(DROPS) || number == Some(SUBSUMED) || goes_on_dropping {
            return self.read_drop(phrase);
        }
        let is_turning = row.says("other second") && phrase.says("branch");
        let ground = match number {
            Some(4) => Some(Ground::Pure),
            Some(5 | 6) => Some(Ground::Unit),
            Some(7) => Some(Ground::Decision),
            _ => None,
        };
        match search.statement(line)? {
            Statement::Known(remark) => Written::known(remark),
            Statement::Conflict(cited) => self.read_failure(cited, phrase),
            Statement::Literal(_) | Statement::Nothing if number == Some(FAIL) => {
                self.read_failure(None, phrase)
            }
            Statement::Literal(stated)
                if stated.ground.zip(ground).is_some_and(|(named, numbered)| named != numbered)
                    && row.says("rule") =>
            {
                wrong("wrong-ground", "That rule has another number.")
            }
            Statement::Literal(stated) => {
                self.read_literal(Stated { ground: stated.ground.or(ground), ..stated }, line)
            }
            Statement::Nothing if !is_turning => {
                match ground.is_some() || (row.word_count() == 1 && phrase.says("unit pure split decide")) {
                    true if !row.is_heading() && line.is_at_start() && line.before().is_empty() => {
                        unreadable("Say where the rule applies, too.")
                    }
                    _ => Ok(Written::Prose),
                }
            }
            Statement::Nothing | Statement::TurnBack => {
                self.tacit_failure(line).unwrap_or_else(|| self.read_other_branch(None))
            }
        }
    }

    fn read_failure(&self, cited: Option<Citation>, phrase: Phrase) -> Result<Written, Objection> {
        let is_said = phrase.line.row.says(CONFLICTS);
        let places = cited.map(|cited| self.places(&cited));
        let fails = |&at: &usize| match self.state.clauses[at].lits[..] {
            [unit] => self.state.units().any(|other| other == !unit),
            ref lits => lits.is_empty(),
        };
        match places {
            Some(places) if !places.iter().any(fails) && !is_said => self.dropping(&places),
            Some(places) if !places.iter().any(fails) && self.state.failure().is_some() => {
                wrong("wrong-reason", "Rule 2 applies, but not to that clause.")
            }
            _ if self.branch_is_over && self.state.failure().is_some() => {
                Written::known("That has ended the branch already.")
            }
            _ => Written::making(Move::Fail),
        }
    }

    fn read_literal(&self, stated: Stated, line: &Line) -> Result<Written, Objection> {
        let (search, due) = (self as &dyn Search, self.splits.last().map(|&(_, lit)| lit));
        // "Flip A" names the decision.
        let lit = if stated.ground == Some(Ground::Flip) && due == Some(!stated.lit) {
            !stated.lit
        } else {
            stated.lit
        };
        if let Some(failure) = self.tacit_failure(line).filter(|_| due == Some(lit)) {
            return failure;
        }
        if search.value(lit) == Some(true) && (!self.branch_is_over || stated.has_next) {
            return search.restated(&stated, true);
        }
        if self.branch_is_over {
            return self.read_other_branch(Some(lit));
        }
        let is_legal = |attempt: Move| self.judge(attempt).is_ok();
        let (attempt, actual) = match stated.ground.or(stated.is_marked.then_some(Ground::Decision)) {
            Some(Ground::Flip) => return self.read_other_branch(Some(lit)),
            Some(Ground::Decision) => (Move::Split(lit), Ground::Decision),
            Some(Ground::Pure) => (Move::Pure(lit), Ground::Pure),
            Some(Ground::Unit) => (Move::Unit(lit), Ground::Unit),
            None if is_legal(Move::Pure(lit))
                && (stated.reasons.clauses.is_empty() || !is_legal(Move::Unit(lit))) =>
            {
                (Move::Pure(lit), Ground::Pure)
            }
            None if is_legal(Move::Unit(lit)) => (Move::Unit(lit), Ground::Unit),
            None => (Move::Split(lit), Ground::Decision),
        };
        let id = attempt.to_string();
        if is_legal(attempt) {
            search.check_reasons(&stated, actual)?;
        }
        Ok(Written::Move(id))
    }

    /// In `{p} subsumes {p, q}`, the first clause is the reason.
    fn cast_subsumer(&self, line: &Line) {
        let rest = line.rest();
        let verb = rest.iter().position(|piece| line.row.is_word(piece, "subsumes") && !piece.is_aside);
        if let Some(subsumer) = verb.and_then(|verb| rest[..verb].last()) {
            subsumer.role.set(Role::Reason);
        }
    }

    /// The places in S of what is left of the clauses that are cited.
    fn places(&self, citation: &Citation) -> Vec<usize> {
        let (clauses, given) = (&self.state.clauses, self.instance.cited(citation));
        let named = |is_it: &dyn Fn(usize) -> bool| {
            (0..clauses.len()).filter(|&at| is_it(at)).collect::<Vec<usize>>()
        };
        let as_left = named(&|at| citation.names(clauses[at].origin as usize, &clauses[at].lits));
        if as_left.is_empty() {
            named(&|at| given.clone().any(|origin| origin == clauses[at].origin))
        } else {
            as_left
        }
    }

    /// Of equal clauses, the later goes.
    fn dropping(&self, places: &[usize]) -> Result<Written, Objection> {
        match places.iter().find(|&&at| self.state.subsumption(at, false).is_some()).or(places.first()) {
            Some(&at) => Written::making(Move::Drop(ClauseNumber(self.state.clauses[at].origin))),
            None => self.instance.no_such_clause(),
        }
    }

    fn read_drop(&self, phrase: Phrase) -> Result<Written, Objection> {
        let search = self as &dyn Search;
        let Some(piece) = phrase.subject() else { return unreadable("Say where the rule applies, too.") };
        let citation = search.citation(phrase, piece)?;
        let places = self.places(&citation);
        // Tidying, and what a literal of M takes away, are done with no step of their own.
        let has_gone =
            |lits: &[Lit]| is_tautology(lits) || lits.iter().any(|&lit| search.value(lit) == Some(true));
        let is_false_literal =
            matches!(&citation, Citation::Literals(lits) if lits.len() == 1 && search.is_false(lits));
        if places.is_empty() && !phrase.line.row.says("subsumed subsumes") {
            let mut cited = search.cited(&citation).into_iter().map(|(_, mut lits)| {
                lits.sort_unstable();
                lits
            });
            if is_false_literal || cited.any(|lits| has_gone(&lits)) {
                phrase.pass_over_reasons();
                let next = phrase.pieces.iter().position(|it| it.is_open() && it.form == Form::Number);
                next.inspect(|&next| _ = phrase.line.phrase_of(next - 1));
                return Written::known("That has gone already.");
            }
        }
        let (reasons, clauses) = (search.reasons(phrase)?, &self.state.clauses);
        let units = reasons.literals.iter().map(|&lit| Citation::Literals(vec![lit]));
        for subsumer in
            reasons.clauses.iter().cloned().chain(units).filter(|_| phrase.line.care == Care::Full)
        {
            let subsumes = |by: usize| {
                places
                    .iter()
                    .any(|&at| at != by && clauses[by].lits.iter().all(|lit| clauses[at].lits.contains(lit)))
            };
            if !places.is_empty() && !self.places(&subsumer).into_iter().any(subsumes) {
                return wrong(
                    "wrong-subsumer",
                    "What is named as the subsumer is no other clause of S that lies within this one.",
                );
            }
        }
        self.dropping(&places)
    }

    fn read_other_branch(&self, named: Option<Lit>) -> Result<Written, Objection> {
        match self.splits.last() {
            _ if !self.branch_is_over => wrong("no-conflict", "This branch has not failed."),
            None => wrong("no-branch-left", "No split has a branch left."),
            Some(&(_, due)) if named.is_none_or(|lit| lit == due) => Ok(Written::Due),
            Some(_) => wrong(
                "not-the-flip",
                "That is not the other side of the latest split that has a branch left.",
            ),
        }
    }
}
