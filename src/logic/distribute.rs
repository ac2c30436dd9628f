//! Clause form by distribution, without building the formulas in between.

use super::{Formula, Formulas, Lit, Node};

/// A formula, and the value that it is to have.
pub type Claim = (Formula, bool);

/// A claim about a binary formula as clauses over claims about its operands.
pub fn cases(formulas: &Formulas, (formula, value): Claim) -> Vec<Vec<Claim>> {
    let Node::Binary(connective, left, right) = formulas[formula] else {
        return Vec::new();
    };
    match connective.only_row(value) {
        Some((a, b)) => vec![vec![(left, a)], vec![(right, b)]],
        None => connective.rows(!value).map(|(a, b)| vec![(left, !a), (right, !b)]).collect(),
    }
}

/// An upper bound on what distribution makes. Floats, because the counts grow exponentially.
#[derive(Clone, Copy)]
pub struct Size {
    pub clauses: f32,
    pub literals: f32,
}

/// For each formula, the size when it is to be false and when it is to be true.
pub fn sizes(formulas: &Formulas) -> Vec<[Size; 2]> {
    let both = |a: Size, b: Size| Size { clauses: a.clauses + b.clauses, literals: a.literals + b.literals };
    let either = |a: Size, b: Size| Size {
        clauses: a.clauses * b.clauses,
        literals: a.literals * b.clauses + b.literals * a.clauses,
    };
    let mut sizes: Vec<[Size; 2]> = Vec::with_capacity(formulas.len());
    for &node in formulas.nodes() {
        let of = |formula: Formula, value: bool| sizes[formula.index()][usize::from(value)];
        let size = [false, true].map(|value| match node {
            Node::Constant(_) | Node::Atom(_) => Size { clauses: 1.0, literals: 1.0 },
            Node::Not(inner) => of(inner, !value),
            Node::Binary(connective, left, right) => match connective.only_row(value) {
                Some((a, b)) => both(of(left, a), of(right, b)),
                None => connective
                    .rows(!value)
                    .map(|(a, b)| either(of(left, !a), of(right, !b)))
                    .fold(Size { clauses: 0.0, literals: 0.0 }, both),
            },
        });
        sizes.push(size);
    }
    sizes
}

/// Passes each clause of the claim to `emit`, left to right, with any repeats and tautologies.
pub fn distribute(formulas: &Formulas, claim: Claim, mut emit: impl FnMut(&[Lit])) {
    // A clause under way: its literals so far, and the disjuncts still to be opened, last first.
    let mut unfinished = vec![(Vec::new(), vec![claim])];
    'clauses: while let Some((mut clause, mut disjuncts)) = unfinished.pop() {
        while let Some((formula, value)) = disjuncts.pop() {
            match formulas[formula] {
                Node::Constant(constant) if constant == value => continue 'clauses,
                Node::Constant(_) => {}
                Node::Atom(atom) => clause.push(atom.is(value)),
                Node::Not(inner) => disjuncts.push((inner, !value)),
                Node::Binary(..) => {
                    let cases = cases(formulas, (formula, value));
                    for later in cases[1..].iter().rev() {
                        let rest = disjuncts.iter().chain(later.iter().rev()).copied().collect();
                        unfinished.push((clause.clone(), rest));
                    }
                    disjuncts.extend(cases[0].iter().rev());
                }
            }
        }
        emit(&clause);
    }
}
