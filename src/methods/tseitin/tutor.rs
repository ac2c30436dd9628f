//! Tseitin's conversion as an exercise: each helper's definition and its clauses, and then the root.

use super::draft::{Definition, Draft};
use super::gate::Gate;
use super::moves::Move;
use super::{Step, Tseitin};
use crate::logic::{Atom, Formula, Lit, Node};
use crate::methods::equivalence::under;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, Words, shuffled};
use crate::trace::{Machine, Tutor, Written};
use crate::writing::{Line, Objection};

impl Tutor for Tseitin {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let draft: Draft = view.selected().unwrap_or_default();
        let (ahead, definitions) = self.after(&draft);
        let owed =
            definitions.iter().find_map(|definition| Some((*definition, definition.gap(&draft.clauses)?)));
        if let Some((definition, gap)) = owed {
            let worded = || ahead.clause_exercise(definition, &gap, draft);
            return Some(if view.is_for_judge { Exercise::unworded() } else { worded() });
        }
        match self.clone().step() {
            Step::Define(formula, _) if matches!(self.plan.formulas[formula], Node::Constant(_)) => None,
            Step::Define(formula, _) => {
                let undefined = self.undefined().into_iter().take(Offer::LISTED);
                let button = |(part, _)| Button::new(self.defining(part), self.text(self.plan.parts[part]));
                let hint = format!("Look at {}: its operands have their names.", self.text(formula));
                let exercise = Exercise::new(
                    "Define the next helper, or click its subformula.",
                    &hint,
                    shuffled(undefined.map(button)),
                );
                Some(exercise.typed_as("t1 ↔ p ∧ ¬q"))
            }
            Step::Assert => {
                let first = self.definitions.atom_count.saturating_sub(Offer::LISTED / 2);
                let lits = Atom::first(self.definitions.atom_count).skip(first).flat_map(Atom::literals);
                let buttons = shuffled(lits.map(|lit| Button::writing(self.atoms.whole_clause(&[lit]))));
                let hint = "Which literal stands for the whole formula?";
                Some(
                    Exercise::new("Every connective has its helper. Which clause comes last?", hint, buttons)
                        .typed_as("A clause"),
                )
            }
        }
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
            .map(|read| if read == Written::Prose { read } else { Written::Known("That is right.".into()) })
    }

    /// The clauses of what the student has defined come before any new definition.
    fn shown(&self, selection: Option<&str>, _: bool) -> Written {
        self.next_of(&selection.and_then(|text| text.parse().ok()).unwrap_or_default())
    }

    fn departure(&self, id: &str) -> Option<String> {
        let (attempt, due) = (id.parse::<Move>().ok()?, self.undefined().first()?.0);
        (attempt.part != due).then(|| "It goes from the leaves up, and from left to right.".into())
    }

    fn states_step(&self, _: &str) -> bool {
        false
    }
}

impl Tseitin {
    /// The step that makes the draft's first definition that is still to be made.
    pub fn next_of(&self, draft: &Draft) -> Written {
        let waiting: Vec<&Move> =
            draft.definitions.iter().filter(|attempt| !self.is_defined(attempt)).collect();
        match waiting[..] {
            [] => Written::Due,
            [last] if !draft.has_root => Written::Move(last.to_string()),
            [first, ..] => Written::Implied(Some(first.to_string())),
        }
    }

    fn is_defined(&self, attempt: &Move) -> bool {
        self.plan.parts.get(attempt.part).is_none_or(|&part| self.definitions.literal(part).is_some())
    }

    fn text(&self, formula: Formula) -> String {
        self.plan.formulas.print(formula, &self.atoms, 40)
    }

    /// In the user's names.
    pub fn gate_text(&self, gate: Gate) -> String {
        gate.text(&|lit| self.atoms.literal(lit))
    }

    /// A click that writes the definition of the connective at this place, whether its turn has come or not.
    pub fn defining(&self, part: usize) -> Action {
        let gate = self.undefined().into_iter().find(|&(at, _)| at == part).and_then(|(_, gate)| gate);
        let whole = || self.plan.formulas.print(self.plan.parts[part], &self.atoms, 2000);
        let meaning = gate.map_or_else(whole, |gate| self.gate_text(gate));
        Action::Write { text: format!("{} ↔ ({meaning})", self.atoms.plain_name(self.next_helper())) }
    }

    fn clause_exercise(&self, definition: Definition, gap: &[Lit], draft: Draft) -> Exercise {
        let toggle = |lit: Lit| Button {
            link: Some(Link::Atom(lit.atom())),
            pressed: Some(draft.picked.0.contains(&lit)),
            ..Button::new(
                Action::selecting(Draft { picked: draft.picked.toggled(lit), ..draft.clone() }),
                self.atoms.literal(lit),
            )
        };
        let mut buttons: Vec<Button> =
            definition.atoms().into_iter().flat_map(Atom::literals).map(toggle).collect();
        if !draft.picked.0.is_empty() {
            let text = self.atoms.whole_clause(&draft.picked.0);
            buttons.push(Button::new(Action::Write { text: text.clone() }, format!("Add {text}")));
        }
        let stated = format!(
            "{} {} ({})",
            Words(&self.atoms).atom(definition.helper),
            definition.directions.sign(),
            self.gate_text(definition.gate)
        );
        let is_begun =
            draft.clauses.iter().any(|clause| clause.0.iter().any(|lit| lit.atom() == definition.helper));
        let prompt = format!("Give {} clauses of {stated}.", if is_begun { "the other" } else { "the" });
        let hint = format!(
            "{}, the definition is false, and no clause rules that out yet.",
            under(gap, &self.atoms)
        );
        Exercise::new(&prompt, &hint, buttons).typed_as("{¬t1, p}, {¬t1, q}")
    }
}
