//! The clauses that clausal methods work on. Each conjunct of the problem is taken as typed if it is a
//! clause, else distributed while that stays small, else named by Tseitin's method.

use super::atoms::subscripted;
use super::distribute::{Claim, Size, distribute, sizes};
use super::tseitin::Definitions;
use super::{Clauses, Connective, Formula, Formulas, Lit, Node, Premises, Problem};

/// A conjunct is distributed if it gives at most this many clauses, and this many literals.
const SMALL: Size = Size { clauses: 32.0, literals: 1024.0 };

/// The premises and the negated goal as clauses.
pub struct ClauseForm {
    /// Clauses that were typed keep their repeated literals here.
    pub as_typed: Clauses,
    /// The same clauses as sets.
    pub clauses: Clauses,
    /// The user's atoms and the helpers.
    pub atom_count: usize,
    pub distributed: bool,
    /// The user's labels, sorted by clause.
    labels: Vec<(usize, String)>,
    /// `C`, unless an atom would look like a clause.
    label_stem: &'static str,
}

impl ClauseForm {
    /// Converts the premises and the negated goal.
    pub fn of(problem: &Problem) -> Self {
        let formulas = &problem.formulas;
        let mut converter = Converter {
            formulas,
            sizes: sizes(formulas),
            definitions: Definitions::new(formulas, problem.atoms.count()),
            defined: vec![false; formulas.len()],
            clauses: Clauses::default(),
            distributed: false,
        };
        let mut labels = Vec::new();
        match &problem.premises {
            Premises::Clauses(clauses) => converter.clauses = clauses.clone(),
            Premises::Formulas(premises) => {
                for premise in premises {
                    let first = converter.clauses.len();
                    converter.assert((premise.formula, true));
                    if let Some(label) = &premise.label
                        && converter.clauses.len() == first + 1
                    {
                        labels.push((first, label.clone()));
                    }
                }
            }
        }
        if let Some(goal) = problem.goal {
            converter.assert((goal, false));
        }
        let Converter { clauses: as_typed, definitions: Definitions { atom_count, .. }, distributed, .. } =
            converter;
        ClauseForm {
            clauses: as_typed.without_repeats(atom_count),
            as_typed,
            atom_count,
            distributed,
            labels,
            label_stem: if ["C_1", "C₁"].iter().any(|name| problem.atoms.find(name).is_some()) {
                "#"
            } else {
                "C"
            },
        }
    }

    /// The user's label for a clause, or else its number as in `C₄₇`.
    pub fn label(&self, clause: usize) -> String {
        match self.labels.binary_search_by_key(&clause, |(index, _)| *index) {
            Ok(found) => self.labels[found].1.clone(),
            Err(_) => subscripted(self.label_stem, &(clause + 1).to_string()),
        }
    }

    /// The first clause to which the user has given such a label.
    pub fn labelled(&self, is_it: &dyn Fn(&str) -> bool) -> Option<usize> {
        self.labels.iter().find(|(_, label)| is_it(label)).map(|&(clause, _)| clause)
    }
}

struct Converter<'a> {
    formulas: &'a Formulas,
    sizes: Vec<[Size; 2]>,
    definitions: Definitions,
    defined: Vec<bool>,
    clauses: Clauses,
    distributed: bool,
}

impl Converter<'_> {
    fn assert(&mut self, claim: Claim) {
        let mut conjuncts = vec![claim];
        while let Some((formula, value)) = conjuncts.pop() {
            match self.formulas[formula] {
                Node::Not(inner) => conjuncts.push((inner, !value)),
                Node::Binary(connective, left, right) => match connective.only_row(value) {
                    Some((a, b)) => {
                        self.distributed |= connective != Connective::And;
                        conjuncts.extend([(right, b), (left, a)]);
                    }
                    None => self.convert(formula, value),
                },
                _ => self.convert(formula, value),
            }
        }
    }

    fn convert(&mut self, formula: Formula, value: bool) {
        let size = self.sizes[formula.index()][usize::from(value)];
        if size.clauses == 1.0 && self.is_plain_clause(formula) {
            distribute(self.formulas, (formula, value), |clause| self.clauses.push(clause));
        } else if size.clauses == 1.0 || (size.clauses <= SMALL.clauses && size.literals <= SMALL.literals) {
            self.distributed = true;
            distribute(self.formulas, (formula, value), |clause| {
                if let Some(tidy) = tidied(clause) {
                    self.clauses.push(&tidy);
                }
            });
        } else {
            for part in self.formulas.bottom_up_unseen(formula, &mut self.defined) {
                self.definitions.name(self.formulas, part, &mut self.clauses);
            }
            let root = self.definitions.literal(formula).expect("the root was just named");
            self.clauses.push(&[if value { root } else { !root }]);
        }
    }

    fn is_plain_clause(&self, formula: Formula) -> bool {
        let mut disjuncts = vec![formula];
        while let Some(part) = disjuncts.pop() {
            match self.formulas[part] {
                Node::Binary(Connective::Or, left, right) => disjuncts.extend([left, right]),
                Node::Constant(false) => {}
                _ if self.formulas.as_literal(part).is_some() => {}
                _ => return false,
            }
        }
        true
    }
}

/// The clause without repeats, or nothing if it is a tautology.
fn tidied(clause: &[Lit]) -> Option<Vec<Lit>> {
    let mut seen = std::collections::HashSet::new();
    let tidy: Vec<Lit> = clause.iter().copied().filter(|&lit| seen.insert(lit)).collect();
    tidy.iter().all(|&lit| !seen.contains(&!lit)).then_some(tidy)
}
