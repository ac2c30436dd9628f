//! The clauses that a method works on, and the sentences about them that several methods use.

use crate::logic::{Atom, ClauseForm, Lit, Problem};
use crate::scene::{Link, Offer, Words, linked};
use crate::trace::{ClauseNumber, Task};
use crate::writing::{Citation, Line, Objection, Reader, wrong};
use std::rc::Rc;

/// A problem in clause form, with the names to tell it in. Clones share both.
#[derive(Clone)]
pub struct Instance {
    pub problem: Rc<Problem>,
    pub form: Rc<ClauseForm>,
}

/// A move names something that it cannot use.
#[derive(Debug)]
pub enum Unavailable {
    NoSuchClause,
    NoSuchLiteral,
    /// The atom has this value already.
    Assigned(Atom, bool),
}

impl Instance {
    /// The task's problem, converted if no one has done that yet.
    pub fn new(task: &Task) -> Self {
        Instance { problem: task.problem.clone(), form: task.clause_form() }
    }

    /// The clause's place, if there is such a clause.
    pub fn known_clause(&self, clause: ClauseNumber) -> Result<u32, Unavailable> {
        if clause.index() < self.form.clauses.len() { Ok(clause.0) } else { Err(Unavailable::NoSuchClause) }
    }

    /// The literal, if there is such an atom.
    pub fn known_literal(&self, lit: Lit) -> Result<Lit, Unavailable> {
        if lit.atom().index() < self.form.atom_count { Ok(lit) } else { Err(Unavailable::NoSuchLiteral) }
    }

    /// Puts things in the user's names.
    pub fn words(&self) -> Words<'_> {
        Words(&self.problem.atoms)
    }

    /// The clause, for a sentence.
    pub fn clause(&self, clause: u32) -> String {
        self.words().clause(&self.form, clause as usize)
    }

    /// The clause as plain text, for a label.
    pub fn clause_text(&self, clause: u32) -> String {
        self.problem.atoms.clause(&self.form.clauses[clause as usize])
    }

    /// The move that is this clause's number, under the label.
    pub fn clause_offer(&self, clause: u32, label: String) -> Offer {
        Offer::new(ClauseNumber(clause), label).about(Link::Clause(clause as usize))
    }

    /// Why the move is refused.
    pub fn explain(&self, unavailable: Unavailable) -> String {
        match unavailable {
            Unavailable::NoSuchClause => "There is no such clause.".into(),
            Unavailable::NoSuchLiteral => "That is no literal of this problem.".into(),
            Unavailable::Assigned(atom, value) => format!("{} is {value} already.", self.words().atom(atom)),
        }
    }

    /// Reads parts of the line in the atoms and helpers of the clauses.
    pub fn reader<'a>(&'a self, line: &Line<'a>) -> Reader<'a> {
        line.reader(&self.problem.atoms, self.form.atom_count)
    }

    /// The given clauses that are cited, which are several if some are equal.
    pub fn cited<'a>(&'a self, citation: &'a Citation) -> impl Iterator<Item = u32> + Clone {
        (0..)
            .zip(self.form.clauses.iter())
            .filter(|&(at, lits)| citation.names(at as usize, lits))
            .map(|(at, _)| at)
    }

    /// The objection to a clause that is not there.
    pub fn no_such_clause<T>(&self) -> Result<T, Objection> {
        wrong("no-such-clause", self.explain(Unavailable::NoSuchClause))
    }

    /// Says that the clause `rival` holds the complement of `lit`.
    pub fn not_pure(&self, lit: Lit, rival: u32) -> String {
        let clause = linked(&self.form.label(rival as usize), Link::Clause(rival as usize));
        format!(
            "{} also occurs, in {clause}, so {} is not pure.",
            self.words().lit(!lit),
            self.words().lit(lit)
        )
    }

    /// Says that the clause is false.
    pub fn conflict_sentence(&self, clause: u32) -> String {
        let cited = self.clause(clause);
        if self.form.clauses[clause as usize].is_empty() {
            format!("The empty clause {cited} has no literal that could be true: a conflict.")
        } else {
            format!("Every literal of {cited} is false: a conflict, so this branch fails.")
        }
    }
}
