//! A valuation that the user tries by hand, and what it makes of each subformula and clause.

use crate::logic::{Atom, Formula, Formulas, Node, Style, Valuation};
use crate::scene::{Row, Tone, Words, counted};
use crate::trace::Task;
use serde::Serialize;
use tsify::Tsify;

const MOST_ATOMS: usize = 100;
const MOST_LINES: usize = 100;
const MOST_SYMBOLS: usize = 300;

/// A symbol of a formula. A connective has the value of the subformula that it heads, and a bracket has none.
#[derive(Serialize, Tsify)]
pub struct Symbol {
    pub text: String,
    /// True, false or open.
    pub value: Option<Tone>,
    /// It heads the whole formula.
    pub is_main: bool,
}

/// A premise or the goal, with values under its symbols.
#[derive(Serialize, Tsify)]
pub struct ValuedLine {
    pub label: String,
    pub symbols: Vec<Symbol>,
    pub value: Tone,
}

/// What a valuation makes of the problem. Of a large one, only the start is given.
#[derive(Serialize, Tsify)]
pub struct Trial {
    pub atoms: Vec<String>,
    pub lines: Vec<ValuedLine>,
    /// The last line is the goal.
    pub has_goal: bool,
    /// The clause form, where that is not the premises as typed and has no helpers.
    pub clauses: Vec<Row>,
    pub sentence: String,
}

/// By Kleene's tables: a formula has a value if the values of its operands settle that.
fn values(formulas: &Formulas, valuation: &Valuation) -> Vec<Option<bool>> {
    let mut values: Vec<Option<bool>> = Vec::with_capacity(formulas.len());
    for &node in formulas.nodes() {
        values.push(match node {
            Node::Constant(value) => Some(value),
            Node::Atom(atom) => valuation.value(atom.is(true)),
            Node::Not(inner) => values[inner.index()].map(|value| !value),
            Node::Binary(connective, left, right) => {
                let is_possible = |(a, b): (bool, bool)| {
                    values[left.index()] != Some(!a) && values[right.index()] != Some(!b)
                };
                [true, false].into_iter().find(|&value| !connective.rows(!value).any(is_possible))
            }
        });
    }
    values
}

fn sentence(premises: &[Option<bool>], goal: Option<Option<bool>>) -> String {
    let count = |value: Option<bool>| premises.iter().filter(|&&own| own == value).count();
    let is = |count: usize| if count == 1 { "is" } else { "are" };
    match (count(Some(false)), count(None), goal) {
        (0, 0, None) => "Every premise is true, so this is a model.".into(),
        (0, 0, Some(Some(false))) => {
            "Every premise is true and the goal is false, so this is a counter-example.".into()
        }
        (0, 0, Some(Some(true))) => {
            "Every premise is true, and so is the goal: this is no counter-example.".into()
        }
        (0, 0, Some(None)) => "Every premise is true, and the goal is still open.".into(),
        (0, open, _) => format!("No premise is false, and {open} {} still open.", is(open)),
        (failed, ..) => format!("{} {} false, so this is no model.", counted(failed, "premise"), is(failed)),
    }
}

/// `bits` has a `1`, a `0` or anything else for each of the first atoms.
pub fn trial(task: &Task, bits: &str) -> Trial {
    let (problem, words) = (&task.problem, Words(&task.problem.atoms));
    let given = Atom::first(problem.atoms.count()).zip(bits.bytes()).filter(|(_, bit)| b"01".contains(bit));
    let valuation = Valuation::of(problem.atoms.count(), given.map(|(atom, bit)| atom.is(bit == b'1')));
    let (formulas, premises) = problem.premise_formulas();
    let values = values(&formulas, &valuation);
    let line = |label: String, root: Formula| {
        let mut symbols = Vec::new();
        formulas.spell(root, &|atom| problem.atoms.name(atom), Style::Unicode, &mut |text, head| {
            let value = head.map(|head| Tone::of(values[head.index()]));
            symbols.push(Symbol {
                text: if symbols.len() < MOST_SYMBOLS { text } else { "…" }.into(),
                value,
                is_main: head == Some(root),
            });
            symbols.len() <= MOST_SYMBOLS
        });
        symbols.retain(|symbol| symbol.text != " ");
        ValuedLine { label, symbols, value: Tone::of(values[root.index()]) }
    };
    let shown =
        premises.iter().take(MOST_LINES).enumerate().map(|(at, &root)| line((at + 1).to_string(), root));
    let clauses = task.with_clause_form(|form| {
        let is_of_use = form.distributed && form.atom_count == problem.atoms.count();
        let clauses = form.clauses.iter().enumerate().take(if is_of_use { MOST_LINES } else { 0 });
        clauses.map(|(at, lits)| words.valued_row(form.label(at), at, lits, &valuation)).collect()
    });
    let of_premises: Vec<Option<bool>> = premises.iter().map(|root| values[root.index()]).collect();
    let is_cut = premises.len() > MOST_LINES || problem.atoms.count() > MOST_ATOMS;
    let aside = if is_cut { " Only the first 100 atoms and premises are shown." } else { "" };
    Trial {
        atoms: Atom::first(problem.atoms.count().min(MOST_ATOMS))
            .map(|atom| problem.atoms.name(atom))
            .collect(),
        lines: shown.chain(problem.goal.map(|goal| line("⊨".into(), goal))).collect(),
        has_goal: problem.goal.is_some(),
        clauses,
        sentence: sentence(&of_premises, problem.goal.map(|goal| values[goal.index()])) + aside,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{formula, seeded, task};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_value_holds_however_the_open_atoms_are_filled_in(known in formula(), bits in "[01?]{6}", filling in "[01]{6}") {
            let task = task(&known.text, &[]);
            let filled: String = bits.chars().zip(filling.chars()).map(|(bit, other)| if bit == '?' { other } else { bit }).collect();
            let (partial, total) = (trial(&task, &bits), trial(&task, &filled));
            let model: Vec<(String, bool)> = total.atoms.iter().cloned().zip(filled.chars().map(|bit| bit == '1')).collect();
            prop_assert_eq!(total.lines[0].value, Tone::of(Some(known.is_true_under(&model))));
            for (before, after) in partial.lines[0].symbols.iter().zip(&total.lines[0].symbols) {
                prop_assert!(before.value == Some(Tone::Open) || before.value == after.value);
            }
        }
    }

    #[test]
    fn one_operand_can_settle_a_connective() {
        let line = &trial(&task("(a -> b) & c", &[]), "0??").lines[0];
        let symbols: Vec<_> =
            line.symbols.iter().map(|symbol| (symbol.text.as_str(), symbol.value)).collect();
        let [yes, no, open] = [Tone::True, Tone::False, Tone::Open].map(Some);
        assert_eq!(
            symbols,
            [("(", None), ("a", no), ("→", yes), ("b", open), (")", None), ("∧", open), ("c", open)]
        );
    }
}
