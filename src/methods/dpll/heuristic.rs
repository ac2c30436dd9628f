//! Branching heuristics. Ties go to the earlier atom in natural order, and true before false.

use crate::logic::{Atom, Lit, Random, sort_by};
use crate::methods::search::Cause;
use crate::methods::search::Residual;

/// How to choose a decision. `docs/methods.md` defines each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Heuristic {
    Order,
    Shortest,
    Dlis,
    Moms,
    JeroslowWang,
    LookAhead,
    Random,
}

/// What a decision rests on.
#[derive(Clone, Copy, Debug)]
pub enum Basis {
    User,
    Order,
    Shortest {
        clause: u32,
    },
    Dlis {
        clauses: u32,
    },
    Moms {
        clauses: u32,
    },
    JeroslowWang {
        weight: f64,
    },
    LookAhead {
        forced: [usize; 2],
    },
    Random,
    /// The heuristic has picked the atom, and the options its value.
    OtherValue,
}

/// What a heuristic has come up with.
pub enum Proposal {
    Decide(Lit, Basis),
    /// Making the literal true falsifies the clause, by unit propagation alone.
    Failed(Lit, u32),
}

/// The first of the best.
fn best<T, S: PartialOrd>(candidates: impl Iterator<Item = (T, S)>) -> (T, S) {
    let best = candidates.reduce(|best, next| if next.1 > best.1 { next } else { best });
    best.expect("an open clause that is not false has an open literal")
}

/// Sums a weight for each literal over the open clauses, by their remaining length.
fn weights(state: &Residual, weight: impl Fn(u32) -> f64) -> Vec<f64> {
    let mut sums = vec![0.0; state.instance.form.atom_count * 2];
    for (clause, length) in state.open() {
        let weight = weight(length);
        state.open_literals(clause).for_each(|lit| sums[lit.index()] += weight);
    }
    sums
}

/// For any heuristic but `Order`, which needs no look at the clauses.
pub fn propose(heuristic: Heuristic, seed: u64, state: &mut Residual, decisions: u64) -> Proposal {
    state.effort += (state.instance.form.clauses.literal_count() + state.instance.form.atom_count) as u64 / 2;
    let literals = || state.relevant_atoms().flat_map(Atom::literals);
    let shortest = || best(state.open().map(|(clause, length)| ((clause, length), -i64::from(length)))).0;
    match heuristic {
        Heuristic::Order | Heuristic::Shortest => {
            let (clause, _) = shortest();
            Proposal::Decide(
                best(state.open_literals(clause).map(|lit| (lit, 0))).0,
                Basis::Shortest { clause },
            )
        }
        Heuristic::Dlis => {
            let (lit, clauses) = best(literals().map(|lit| (lit, state.open_occurrences(lit))));
            Proposal::Decide(lit, Basis::Dlis { clauses })
        }
        Heuristic::Moms => {
            let (_, least) = shortest();
            let counts = weights(state, |length| f64::from(length == least));
            let score = |[yes, no]: [f64; 2]| (yes + no, yes * no);
            let sides = |atom: Atom| atom.literals().map(|lit| counts[lit.index()]);
            let (atom, (clauses, _)) = best(state.relevant_atoms().map(|atom| (atom, score(sides(atom)))));
            Proposal::Decide(
                atom.is(sides(atom)[0] >= sides(atom)[1]),
                Basis::Moms { clauses: clauses as u32 },
            )
        }
        Heuristic::JeroslowWang => {
            let sums = weights(state, |length| 0.5_f64.powi(length.min(1000) as i32));
            let (lit, weight) = best(literals().map(|lit| (lit, sums[lit.index()])));
            Proposal::Decide(lit, Basis::JeroslowWang { weight })
        }
        Heuristic::Random => {
            let candidates: Vec<Lit> = literals().collect();
            let draw = Random(seed.wrapping_add(Random(decisions).next())).below(candidates.len());
            Proposal::Decide(candidates[draw], Basis::Random)
        }
        Heuristic::LookAhead => look_ahead(state),
    }
}

/// Tries both values of each atom. A value that fails settles the atom; if none does, the atom that forces
/// most on both sides is decided. Large problems try only their commonest atoms, to keep a step short.
fn look_ahead(state: &mut Residual) -> Proposal {
    const CANDIDATES: usize = 256;
    let mut atoms: Vec<Atom> = state.relevant_atoms().collect();
    if atoms.len() > CANDIDATES {
        let occurrences =
            |atom: Atom| atom.literals().map(|lit| state.open_occurrences(lit)).iter().sum::<u32>();
        sort_by(&mut atoms, |&a, &b| occurrences(b).cmp(&occurrences(a)));
        atoms.truncate(CANDIDATES);
    }
    let mut scores = Vec::new();
    for atom in atoms {
        let mut forced = [0; 2];
        for (side, lit) in atom.literals().into_iter().enumerate() {
            match probe(state, lit) {
                Ok(count) => forced[side] = count,
                Err(clause) => return Proposal::Failed(lit, clause),
            }
        }
        scores.push(((atom, forced), (forced[0] as u64 + 1) * (forced[1] as u64 + 1)));
    }
    let ((atom, forced), _) = best(scores.into_iter());
    Proposal::Decide(atom.is(true), Basis::LookAhead { forced })
}

/// How many literals `lit` forces, or the clause that it falsifies. The state is left as it was.
fn probe(state: &mut Residual, lit: Lit) -> Result<usize, u32> {
    let length = state.trail.len();
    state.assign(lit, Cause::Decision);
    while let (None, Some((clause, unit))) = (state.first_conflict(), state.first_unit()) {
        state.assign(unit, Cause::Clause(clause));
    }
    let result = state.first_conflict().map_or(Ok(state.trail.len() - length - 1), Err);
    state.undo_to(length);
    result
}
