//! Tseitin's conversion, a connective a step.

mod draft;
mod gate;
mod meaning;
mod moves;
mod plan;
mod rulebook;
mod story;
mod tutor;
mod written;

use crate::logic::tseitin::Definitions;
use crate::logic::{Atom, Atoms, Clauses, Formula, Node};
use crate::trace::{
    Abilities, CodeLine, Drill, Finding, Level, Machine, Menu, Method, OFF_OR_ON, Outcome, ProblemShape,
    Task, play_interactive,
};
use plan::Plan;
use rulebook::{ASSERT, DEFINE};
use std::rc::Rc;

const NEGATIONS: Menu<bool> = Menu {
    name: "negations",
    label: "Negations",
    help: "A negation can be left as the sign of a literal, or get a helper with two clauses.",
    values: &[(false, "signs", "stay as signs"), (true, "named", "get helpers")],
};
const SHARE: Menu<bool> = Menu {
    name: "share",
    label: "Sharing",
    help: "Equal subformulas get one helper between them.",
    values: OFF_OR_ON,
};
const POLARITY: Menu<bool> = Menu {
    name: "polarity",
    label: "Polarity",
    help: "Keep only the direction of each definition that is needed, as Plaisted and Greenbaum do.",
    values: OFF_OR_ON,
};

pub const TSEITIN: Method = Method {
    name: "tseitin",
    title: "Tseitin's conversion",
    purpose: "few clauses, by helper atoms",
    group: super::NORMAL_FORMS,
    introduction: "Instead of multiplying a formula out, give each binary connective a new helper atom, with a few clauses that \
        say what it stands for. The clauses have a model exactly if the formula has, but they are not equivalent to it.",
    rules: &[DEFINE, ASSERT],
    pseudocode: &[
        CodeLine("for each binary connective, from below", &[]),
        CodeLine("  t := a fresh atom", &[]),
        CodeLine("  add clauses for t ↔ (left ∘ right)", &[DEFINE]),
        CodeLine("add the root as a unit clause", &[ASSERT]),
    ],
    options: &[&NEGATIONS, &SHARE, &POLARITY],
    pictures: &["Syntax tree", "Sizes"],
    choice: None,
    abilities: Abilities {
        makes_clauses: true,
        drill: Some(Drill::any(
            ProblemShape::Formula,
            &[
                Level::new(3, 2, &[DEFINE, DEFINE]),
                Level::new(3, 3, &[DEFINE, DEFINE, DEFINE]),
                Level::new(4, 5, &[DEFINE, DEFINE, DEFINE, DEFINE, DEFINE]),
            ],
        )),
        ..Abilities::NONE
    },
    start: |task| Ok(play_interactive(Tseitin::new(task), story::TseitinStory::default())),
};

#[derive(Clone, Copy)]
enum Step {
    /// With the number of clauses before it.
    Define(Formula, usize),
    Assert,
}

#[derive(Clone)]
struct Tseitin {
    plan: Rc<Plan>,
    /// The parts before this place are named, and so may later ones be, by a student.
    done: usize,
    /// With the names that a student has given to helpers.
    atoms: Rc<Atoms>,
    definitions: Definitions,
    clauses: Rc<Clauses>,
    outcome: Option<Outcome>,
}

impl Tseitin {
    fn new(task: &Task) -> Self {
        let plan = Rc::new(Plan::of(task));
        let definitions = Definitions::new(&plan.formulas, task.problem.atoms.count());
        Tseitin {
            plan,
            done: 0,
            atoms: Rc::new(task.problem.atoms.clone()),
            definitions,
            clauses: Rc::default(),
            outcome: None,
        }
    }

    /// Gives the part its literal, and adds the clauses that are needed. Its operands must have theirs.
    fn define(&mut self, part: Formula, names_negation: bool) {
        let (helper, mut own) = (self.next_helper(), Clauses::default());
        match self.plan.formulas[part] {
            Node::Not(inner) if names_negation => {
                let inner = self.definitions.literal(inner).expect("operands are named first");
                own.push(&[helper.is(false), !inner]);
                own.push(&[helper.is(true), inner]);
                self.definitions.share(part, helper.is(true));
                self.definitions.atom_count += 1;
            }
            _ => self.definitions.name(&self.plan.formulas, part, &mut own),
        }
        // Each clause starts with the helper, negated if it says what follows from the helper.
        let directions = self.plan.directions(part);
        for clause in own.iter().filter(|clause| directions.include(!clause[0].is_positive())) {
            Rc::make_mut(&mut self.clauses).push(clause);
        }
    }

    /// The helper that the next definition makes.
    fn next_helper(&self) -> Atom {
        Atom(self.definitions.atom_count as u32)
    }
}

impl Machine for Tseitin {
    type Step = Step;

    fn step(&mut self) -> Step {
        let (before, helper) = (self.clauses.len(), self.next_helper());
        while let Some(&part) = self.plan.parts.get(self.done) {
            self.done += 1;
            if self.definitions.literal(part).is_some() {
                continue;
            }
            self.define(part, self.plan.names_negations);
            if self.next_helper() != helper {
                return Step::Define(part, before);
            }
        }
        Rc::make_mut(&mut self.clauses)
            .push(self.definitions.literal(self.plan.parts[self.done - 1]).as_slice());
        self.outcome = Some(Finding::Converted(self.clauses.clone(), self.definitions.atom_count).into());
        Step::Assert
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.clauses.literal_count() as u64
    }

    fn bytes(&self) -> usize {
        self.plan.formulas.len() * 8 + self.clauses.literal_count() * 6
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{finished, formula, seeded, setup, solved, story};
    use proptest::prelude::*;

    #[test]
    fn the_lecture_example_gives_three_helpers_and_eleven_clauses() {
        let steps = story(&mut finished("¬((A → B) ∧ (B ↔ C))", setup("tseitin", &[])));
        assert_eq!(steps.len(), 4);
        assert!(steps[3].1.contains("3 helpers and 11 clauses"), "{steps:?}");
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_result_can_be_sent_on_and_has_as_many_models(known in formula()) {
            let results = finished(&known.text, setup("tseitin", &[])).frame(u32::MAX, &Default::default()).scene.results;
            prop_assert_eq!(solved(&results[0].1, setup("obdd", &[])).models, Some(known.models().to_string()));
        }
    }
}
