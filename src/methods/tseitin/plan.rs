//! What stays the same through a conversion: the subformulas, and which of their definitions are needed.

use super::{NEGATIONS, POLARITY, SHARE};
use crate::logic::{Connective, Formula, Formulas, Node, Size, distribution_sizes};
use crate::trace::Task;

/// Which halves of `helper ↔ meaning` are kept.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Directions {
    /// `helper → meaning`, for a subformula that helps the whole by being true.
    forward: bool,
    backward: bool,
}

impl Directions {
    const BOTH: Directions = Directions { forward: true, backward: true };

    /// Whether the meaning must agree with a helper of this value.
    pub fn include(self, value: bool) -> bool {
        if value { self.forward } else { self.backward }
    }

    /// The sign between the helper and its meaning.
    pub fn sign(self) -> &'static str {
        match (self.forward, self.backward) {
            (true, false) => "→",
            (false, true) => "←",
            _ => "↔",
        }
    }

    fn reversed(self) -> Directions {
        Directions { forward: self.backward, backward: self.forward }
    }
}

/// The formula, as the options have it.
pub struct Plan {
    pub formulas: Formulas,
    /// The subformulas, bottom-up; the root is last.
    pub parts: Vec<Formula>,
    pub distributed: Vec<[Size; 2]>,
    pub names_negations: bool,
    /// For each formula, if polarity is used.
    polarities: Option<Vec<Directions>>,
}

impl Plan {
    /// For the premises and the negated goal, as one formula.
    pub fn of(task: &Task) -> Plan {
        let (mut formulas, mut root) = task.problem.as_formula();
        if task.options.value(&SHARE) {
            let (shared, places) = formulas.shared();
            (formulas, root) = (shared, places[root.index()]);
        }
        let parts = formulas.bottom_up(root);
        Plan {
            distributed: distribution_sizes(&formulas),
            names_negations: task.options.value(&NEGATIONS),
            polarities: task.options.value(&POLARITY).then(|| polarities(&formulas, &parts)),
            formulas,
            parts,
        }
    }

    /// Whether a definition may lack a direction.
    pub fn uses_polarity(&self) -> bool {
        self.polarities.is_some()
    }

    /// What the part's definition must say. A constant keeps its one clause.
    pub fn directions(&self, part: Formula) -> Directions {
        match (&self.polarities, self.formulas[part]) {
            (None, _) | (_, Node::Constant(_)) => Directions::BOTH,
            (Some(polarities), _) => polarities[part.index()],
        }
    }
}

fn polarities(formulas: &Formulas, parts: &[Formula]) -> Vec<Directions> {
    let mut all = vec![Directions::default(); formulas.len()];
    all[parts[parts.len() - 1].index()].forward = true;
    for &part in parts.iter().rev() {
        let own = all[part.index()];
        let passed_on = match formulas[part] {
            Node::Binary(Connective::And | Connective::Or, ..) => [own; 2],
            Node::Binary(Connective::Implies, ..) => [own.reversed(), own],
            Node::Binary(Connective::Iff | Connective::Xor, ..) => [Directions::BOTH; 2],
            _ => [own.reversed(); 2],
        };
        for (operand, directions) in formulas[part].operands().zip(passed_on) {
            all[operand.index()].forward |= directions.forward;
            all[operand.index()].backward |= directions.backward;
        }
    }
    all
}
