//! Shannon expansion as an exercise: the student gives each cofactor.

use super::top_down::TopDown;
use crate::logic::{Atom, Formula, Node};
use crate::methods::equivalence::{Comparison, compare, under};
use crate::scene::{Action, Button, Exercise, View, Words, shortened, shuffled};
use crate::trace::{Tutor, Written};
use crate::writing::{Line, Objection, WrittenFormula, unreadable, wrong};

/// In bytes. A longer formula gets no button, since a line cannot hold it.
const LONGEST_CHOICE: usize = 3000;

/// The formula whose cofactor is asked for, and both its cofactors, the one that is due first.
struct Question {
    /// A copy that holds the cofactors.
    machine: TopDown,
    formula: Formula,
    atom: Atom,
    value: bool,
    cofactors: [Formula; 2],
}

impl TopDown {
    fn question(&self) -> Option<Question> {
        let frame = self.stack.last().filter(|frame| frame.sides[1].is_none() && !self.is_past_limit())?;
        let (mut machine, value) = (self.clone(), frame.sides[0].is_none());
        let cofactors = [value, !value].map(|value| machine.cofactor(frame.formula, value).0);
        Some(Question {
            machine,
            formula: frame.formula,
            atom: self.order[frame.level as usize],
            value,
            cofactors,
        })
    }
}

impl Tutor for TopDown {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        let Question { machine, formula, atom, value, cofactors } = self.question()?;
        let (formulas, atoms) = (&machine.simplified.formulas, &self.problem.atoms);
        let text = |formula: Formula| formulas.print(formula, atoms, LONGEST_CHOICE);
        let name = Words(atoms).atom(atom);
        let prompt = format!("With {name} {value}, what is left of {}?", formulas.print(formula, atoms, 120));
        let hint =
            format!("Put {} for each {name}, and work out the constants.", if value { "⊤" } else { "⊥" });
        // The wrong choices are the other cofactor, and the parts of both.
        let parts =
            cofactors.into_iter().flat_map(|cofactor| formulas[cofactor].operands().chain([cofactor]));
        let mut choices = vec!["⊤".to_string(), "⊥".into()];
        for choice in parts.map(text) {
            if !choices.contains(&choice) && choice.len() < LONGEST_CHOICE {
                choices.push(choice);
            }
        }
        let button = |text: String| Button::new(Action::Write { text: text.clone() }, shortened(&text, 60));
        Some(
            Exercise::new(&prompt, &hint, shuffled(choices.into_iter().map(button)))
                .typed_as("A formula, ⊤ or ⊥"),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let Question { machine, atom, value, cofactors, .. } = self.question().expect("there is an exercise");
        let atoms = &self.problem.atoms;
        let (reader, name) = (line.reader(atoms, atoms.count()), Words(atoms).atom(atom));
        let read = |text: &str| {
            reader.before_remark(text.trim(), &|text| reader.formula(text)).map(|(formula, _)| formula)
        };
        // `f|A=1 = B ∨ C` names the cofactor before it gives it.
        let after_name = || line.text.rsplit_once(" = ").and_then(|(_, rest)| read(rest).ok());
        let WrittenFormula { formulas, root } = after_name().map_or_else(|| read(line.text), Ok)?;
        if formulas.nodes().contains(&Node::Atom(atom)) {
            return wrong(format!("{name} has its value, so it is no longer in what is left."));
        }
        let against = |cofactor: Formula| {
            compare([(&machine.simplified.formulas, cofactor), (&formulas, root)], atoms.count())
        };
        match against(cofactors[0]) {
            Comparison::Equivalent => Ok(Written::Due),
            Comparison::TooHard => unreadable("That line is too large to be checked."),
            Comparison::Differ(mut lits, is_true) => {
                lits.insert(0, atom.is(value));
                let is_other = against(cofactors[1]) == Comparison::Equivalent;
                let slip = if is_other {
                    format!(" That is what is left with {name} {}.", !value)
                } else {
                    String::new()
                };
                wrong(format!(
                    "{}, the formula is {is_true} and yours is {}.{slip}",
                    under(&lits, atoms),
                    !is_true
                ))
            }
        }
    }
}
