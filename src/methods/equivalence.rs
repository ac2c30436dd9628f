//! Whether a formula that a student has written means the same as another.

use super::cdcl::{Preset, Solver, Status};
use crate::logic::tseitin::Definitions;
use crate::logic::{Atom, Atoms, Clauses, Formula, Formulas, Lit, Node, ProofLog};
use crate::scene::Words;

/// About a second of work.
const MOST_EFFORT: u64 = 100_000_000;

/// A formula, with the array that holds it.
pub type Rooted<'a> = (&'a Formulas, Formula);

/// How two formulas compare.
#[derive(Debug, PartialEq)]
pub enum Comparison {
    Equivalent,
    /// With values for the atoms of both, and whether the first is true under them.
    Differ(Vec<Lit>, bool),
    TooHard,
}

/// Looks for a model of their exclusive or. Both are over the first `atom_count` atoms.
pub fn compare(both: [Rooted; 2], atom_count: usize) -> Comparison {
    let (mut clauses, mut total, mut occurs) = (Clauses::default(), atom_count, vec![false; atom_count]);
    let [first, second] = both.map(|(formulas, root)| {
        let mut definitions = Definitions::new(formulas, total);
        for part in formulas.bottom_up(root) {
            definitions.name(formulas, part, &mut clauses);
            if let Node::Atom(atom) = formulas[part] {
                occurs[atom.index()] = true;
            }
        }
        total = definitions.atom_count;
        definitions.literal(root).expect("the root is named last")
    });
    clauses.push(&[first, second]);
    clauses.push(&[!first, !second]);
    let mut solver = Solver::new(Preset::Teaching.config(), ProofLog::recording(false));
    solver.grow_to(total);
    solver.add_clauses(clauses.without_repeats(total).iter());
    while !solver.is_finished() && solver.effort() < MOST_EFFORT {
        solver.advance::<false>(None);
    }
    match solver.status() {
        Status::Refuted => Comparison::Equivalent,
        Status::Satisfied => {
            let model = solver.model();
            let atoms = Atom::first(atom_count).filter(|atom| occurs[atom.index()]);
            Comparison::Differ(
                atoms.map(|atom| atom.is(model.is_true(atom.is(true)))).collect(),
                model.is_true(first),
            )
        }
        _ => Comparison::TooHard,
    }
}

/// `Under A = T, B = F`, to begin a sentence.
pub fn under(lits: &[Lit], atoms: &Atoms) -> String {
    let values: Vec<String> = lits
        .iter()
        .map(|lit| {
            format!("{} = {}", Words(atoms).atom(lit.atom()), if lit.is_positive() { "T" } else { "F" })
        })
        .collect();
    if values.is_empty() { "Always".into() } else { format!("Under {}", values.join(", ")) }
}
