//! What a student writes in a search: a literal with its reason, or a conflict.

use super::Instance;
use crate::logic::Lit;
use crate::writing::{Citation, Line, Objection, Reader, Remark, unreadable};

/// Why the writer says that a literal becomes true.
#[derive(Clone, Copy, PartialEq)]
pub enum Ground {
    Decision,
    Unit,
    Pure,
    /// It is the other side of a decision.
    Flip,
}

const GROUNDS: &[(&str, Ground)] = &[
    ("decide", Ground::Decision),
    ("decision", Ground::Decision),
    ("guess", Ground::Decision),
    ("split", Ground::Decision),
    ("branch", Ground::Decision),
    ("unit propagation", Ground::Unit),
    ("unit", Ground::Unit),
    ("up", Ground::Unit),
    ("propagate", Ground::Unit),
    ("force", Ground::Unit),
    ("forced", Ground::Unit),
    ("pure", Ground::Pure),
    ("flip", Ground::Flip),
    ("backtrack", Ground::Flip),
];
const PLAIN: &[(&str, ())] = &[("set", ()), ("assign", ()), ("try", ())];
const CONFLICTS: &[(&str, ())] =
    &[("conflict", ()), ("contradiction", ()), ("fail", ()), ("false", ()), ("✗", ()), ("⊥", ()), ("□", ())];

/// A line of a search.
pub enum Statement {
    Literal {
        lit: Lit,
        ground: Option<Ground>,
        reason: Option<Citation>,
        level: Option<usize>,
    },
    /// With the clause that is false, if the line names it.
    Conflict(Option<Citation>),
}

impl Instance {
    /// Reads parts of the line in the atoms and helpers of the clauses.
    pub fn reader<'a>(&'a self, line: &Line<'a>) -> Reader<'a> {
        line.reader(&self.problem.atoms, self.form.atom_count)
    }

    /// The one clause that the text names, before any remark.
    pub fn citation(&self, text: &str, reader: Reader) -> Result<Citation, Objection> {
        Ok(reader.before_remark(text, &|text| reader.citation(text, &self.form))?.0)
    }

    /// The given clauses that are cited, which are several if some are equal.
    pub fn cited<'a>(&'a self, citation: &'a Citation) -> impl Iterator<Item = u32> + Clone {
        (0..)
            .zip(self.form.clauses.iter())
            .filter(|&(at, lits)| citation.names(at as usize, lits))
            .map(|(at, _)| at)
    }

    /// `¬A`, `decide A = 1`, `B by C3`, `conflict`, or a clause, which is said to be false.
    pub fn statement(&self, line: &Line) -> Result<Statement, Objection> {
        let reader = self.reader(line);
        if let Some(((), rest)) = reader.keyword(line.text, CONFLICTS) {
            return Ok(Statement::Conflict(
                (!rest.is_empty()).then(|| self.citation(rest, reader)).transpose()?,
            ));
        }
        let grounded = reader.keyword(line.text, GROUNDS);
        let plain = || reader.keyword(line.text, PLAIN).map_or(line.text, |((), rest)| rest);
        let text = grounded.map_or_else(plain, |(_, rest)| rest);
        if text.is_empty() {
            return unreadable("Name the literal too.");
        }
        match reader.before_remark(text, &|text| reader.literal(text)) {
            Ok((lit, remark)) => {
                let later = reader.keyword(remark.trim_start_matches(['(', '[', '#', ' ']), GROUNDS);
                let ground = grounded.or(later).map(|(ground, _)| ground);
                let Remark { mut clauses, level, .. } = reader.remark(remark, &self.form);
                Ok(Statement::Literal { lit, ground, reason: clauses.pop(), level })
            }
            Err(objection) if grounded.is_some() => Err(objection),
            Err(_) if text.contains(',') && !text.contains(['{', '[', '(']) => {
                unreadable("Write one literal a line, or put a clause in braces.")
            }
            Err(_) => Ok(Statement::Conflict(Some(self.citation(text, reader)?))),
        }
    }

    /// Says that the writer has the right literal for the wrong reason.
    pub fn wrong_ground(&self, lit: Lit, actual: Ground) -> String {
        let why = match actual {
            Ground::Decision => "nothing forces it, so it would be a decision",
            Ground::Unit => "it is forced by a clause",
            Ground::Pure => "it is a pure literal",
            Ground::Flip => "it is the other side of a decision",
        };
        format!("{} can come next, but not for that reason: {why}.", self.words().lit(lit))
    }
}
