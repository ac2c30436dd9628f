//! A solution often begins by copying out its problem, which is no step of any method.

use crate::logic::{Formula, Formulas, Node};
use crate::methods::equivalence::{Comparison, compare};
use crate::session::setup::Prepared;
use crate::writing::{Form, GIVEN_WORDS, Objection, Piece, Row, WrittenFormula, split_outside, words};

/// A longer problem is not looked through.
const MOST_PREMISES: usize = 60;

/// The remark on a row that is true after all, or nothing for one that is prose. Otherwise the objection stands.
pub fn excused(
    prepared: &Prepared,
    row: &Row,
    objection: Objection,
) -> Result<Option<&'static str>, Objection> {
    let is_unreadable = matches!(objection, Objection::Unreadable(_));
    if restates_problem(prepared, row, is_unreadable) {
        Ok(Some("That is the problem as it is given."))
    } else if is_unreadable && row.is_heading() && row.word_count() > 0 {
        Ok(None)
    } else {
        Err(objection)
    }
}

fn atoms_in(formulas: &Formulas) -> usize {
    formulas.nodes().iter().filter(|node| matches!(node, Node::Atom(_))).count()
}

/// A row that the method has found wrong must be the whole problem, to the letter, and be introduced as something.
fn restates_problem(prepared: &Prepared, row: &Row, may_be_part: bool) -> bool {
    let problem = &prepared.task.problem;
    let pieces: Vec<&Piece> = row.pieces.iter().filter(|piece| piece.is_math()).collect();
    let has = |form: Form| row.pieces.iter().any(|piece| piece.form == form);
    let names_rule = row
        .pieces
        .iter()
        .any(|it| it.form == Form::Word && it.is_taken.get() && !row.is_word(it, GIVEN_WORDS));
    let has_atom =
        |piece: &&Piece| words(row.spelt(piece)).any(|word| prepared.reader().atom(word).is_some());
    if !pieces.iter().any(has_atom)
        || has(Form::Number)
        || names_rule
        || problem.premise_count() > MOST_PREMISES
    {
        return false;
    }
    let reader = prepared.reader();
    let (mut formulas, mut given) = problem.premise_formulas();
    given.extend(
        problem.goal.iter().flat_map(|&goal| [goal, formulas.add(Node::Not(goal))]).collect::<Vec<Formula>>(),
    );
    let (all, whole) = problem.as_formula();
    let is_given = |text: &str| {
        let Ok(WrittenFormula { formulas: own, root }) = reader.formula(text) else { return false };
        let means = |other| compare([(&own, root), other], problem.atoms.count()) == Comparison::Equivalent;
        match may_be_part {
            // Any contradiction means the same as a problem that has no model.
            true => {
                (atoms_in(&own) == atoms_in(&all) && means((&all, whole)))
                    || given.iter().any(|&premise| means((&formulas, premise)))
            }
            false => {
                own.print(root, &problem.atoms, 4000) == all.print(whole, &problem.atoms, 4000)
                    && own.len() > 2
            }
        }
    };
    let is_introduced = pieces.len() == 1 && (has(Form::Name) || row.says("formula given"));
    let texts = || pieces.iter().flat_map(|piece| split_outside(row.spelt(piece), &["≡"]));
    (may_be_part || is_introduced)
        && pieces.iter().all(|piece| piece.form == Form::Math)
        && texts().all(is_given)
}
