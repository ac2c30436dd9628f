//! The models that a student names with an answer.

use super::verdicts::MODELS;
use crate::logic::{Atom, Connective, Formula, Formulas, Lit, Node};
use crate::methods::equivalence::{Comparison, compare, under};
use crate::session::question::Question;
use crate::session::setup::Prepared;
use crate::trace::Tutor;
use crate::writing::{Form, Notebook, Objection, Piece, Row, truth_values, wrong};

/// Values for some of the atoms.
pub struct Named {
    pub lits: Vec<Lit>,
    /// The other atoms may have any value. Otherwise they are false, as in a least model.
    others_are_free: bool,
}

/// The models among the row's pieces from `start` on. Each set is one, and so are the values between two semicolons.
pub fn models_in(
    prepared: &Prepared,
    row: &Row,
    start: usize,
    tutor: Option<&dyn Tutor>,
) -> Result<Vec<Named>, Objection> {
    let reader = prepared.reader();
    let pieces = &row.pieces[start..];
    let pieces =
        &pieces[..pieces.iter().position(|it| row.is_word(it, "since because")).unwrap_or(pieces.len())];
    let skips_word = |first: &Piece| {
        first.form == Form::Word
            && !row.is_word(first, "row rows")
            && truth_values(row.spelt(first)).is_none()
    };
    let from =
        pieces.first().map_or(0, |first| if skips_word(first) { first.span.end } else { first.span.start });
    let rows =
        tutor.map_or(Vec::new(), |tutor| tutor.rows(&row.text[from..row.comment_start.max(from)], reader));
    if !rows.is_empty() {
        pieces.iter().for_each(|piece| piece.is_taken.set(true));
        return Ok(rows.into_iter().map(|lits| Named { lits, others_are_free: false }).collect());
    }
    let wants_all = prepared.question == Question::Models;
    let (mut models, mut is_open): (Vec<Named>, bool) = (Vec::new(), false);
    for piece in pieces {
        is_open &= !(wants_all && (piece.form == Form::Stop || row.is_word(piece, "or")));
        let is_set = row.spelt(piece).starts_with(['{', '[']);
        let text = row.spelt(piece).trim_end_matches(" 0");
        let mut lits = match piece.form {
            // In "so p ∨ q is satisfiable", the formula is only spoken of.
            Form::Math if !is_set && reader.literals(text).is_err() && reader.formula(text).is_ok() => {
                continue;
            }
            Form::Math | Form::Value(_) => reader.literals(text)?,
            _ => continue,
        };
        piece.is_taken.set(true);
        if piece.form == Form::Value(false) {
            lits[0] = !lits[0];
        }
        // `(p, q) = (1, 0)`.
        let after = &row.text[piece.span.end..];
        let tuple = after
            .trim_start()
            .strip_prefix('=')
            .and_then(|rest| truth_values(rest.split_inclusive(')').next()?));
        if let Some(values) = tuple.filter(|values| piece.form == Form::Math && values.len() == lits.len()) {
            lits = lits.into_iter().zip(values).map(|(lit, value)| if value { lit } else { !lit }).collect();
            pieces.iter().filter(|it| it.form == Form::Number).for_each(|it| it.is_taken.set(true));
        }
        let others_are_free = wants_all && !(is_set && lits.iter().all(|lit| lit.is_positive()));
        match models.last_mut().filter(|_| is_open && !is_set) {
            Some(model) => model.lits.extend(lits),
            None => models.push(Named { lits, others_are_free }),
        }
        is_open = !is_set;
    }
    Ok(models)
}

impl Named {
    fn as_formula(&self, formulas: &mut Formulas, atom_count: usize) -> Formula {
        let others = Atom::first(atom_count)
            .filter(|atom| !self.others_are_free && !self.lits.contains(&atom.is(true)));
        let lits = self.lits.iter().copied().chain(others.map(|atom| atom.is(false)));
        let parts: Vec<Formula> = lits.map(|lit| formulas.literal(lit)).collect();
        formulas.join(Connective::And, &parts)
    }

    /// Objects unless the values make the problem true.
    pub fn check(&self, prepared: &Prepared) -> Result<(), Objection> {
        let (problem, lits) = (&prepared.task.problem, &self.lits);
        let (mut formulas, root) = problem.as_formula();
        let value = |atom: Atom| u64::from(lits.contains(&atom.is(true)));
        let values: Vec<u64> = Atom::first(problem.atoms.count()).map(value).collect();
        if lits.iter().any(|&lit| lits.contains(&!lit)) || formulas.evaluate(&values)[root.index()] & 1 == 0 {
            return wrong("no-model", format!("{} is no model.", problem.atoms.set(lits)));
        }
        if self.others_are_free {
            let own = self.as_formula(&mut formulas, problem.atoms.count());
            let both = formulas.add(Node::Binary(Connective::And, own, root));
            if let Comparison::Differ(lits, _) =
                compare([(&formulas, own), (&formulas, both)], problem.atoms.count())
            {
                let example = under(&lits, &problem.atoms);
                return wrong(
                    "no-model",
                    format!("The atoms that are left out are not free. {example}, it is false."),
                );
            }
        }
        Ok(())
    }
}

/// Whether these models, with those of the lines before, are all that there are.
pub fn all_are_named(prepared: &Prepared, notebook: &Notebook, models: &[Named], tutor: &dyn Tutor) -> bool {
    let problem = &prepared.task.problem;
    let named_in = |row: &Row| {
        let start = row.pieces.iter().position(|piece| row.is_word(piece, MODELS))?;
        models_in(prepared, row, start, Some(tutor))
            .ok()
            .filter(|models| models.iter().all(|it| it.check(prepared).is_ok()))
    };
    let earlier: Vec<Named> = notebook.asides.iter().filter_map(|row| named_in(row)).flatten().collect();
    let (mut formulas, root) = problem.as_formula();
    let each: Vec<Formula> =
        earlier.iter().chain(models).map(|it| it.as_formula(&mut formulas, problem.atoms.count())).collect();
    let all = formulas.join(Connective::Or, &each);
    compare([(&formulas, all), (&formulas, root)], problem.atoms.count()) == Comparison::Equivalent
}
