//! The compilation as an exercise: each unit, conflict, split, use of the cache and decision, and then each count.

use super::circuit::Node;
use super::draw;
use super::machine::{Compiler, Step};
use crate::logic::{Atom, Lit};
use crate::scene::{Button, Exercise, View, counted, shuffled};
use crate::trace::{Tutor, Written};
use crate::writing::{Line, Objection};
use num_bigint::BigUint;

impl Tutor for Compiler {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        let instance = &self.residual.instance;
        let hint = match self.due() {
            Step::Count(node) => return (!self.circuit.is_false(node)).then(|| self.count_exercise(node)),
            Step::Unit(_, clause) | Step::Conflict { clause } => {
                format!("Look at what is left of {}.", instance.clause(clause))
            }
            Step::Split { components: 2.. } => {
                "Which of the clauses that are left are linked by their open atoms?".into()
            }
            Step::Cached(_) => "Have exactly these clauses been left before?".into(),
            Step::Decide(_) => "Nothing else applies, so a decision is due.".into(),
            _ => return None,
        };
        let top = self.stack.last()?;
        let atoms = self.next_component().unwrap_or(&top.whole).atoms.iter().copied();
        let literals = instance
            .words()
            .literal_offers(atoms.filter(|&atom: &Atom| self.residual.trail.valuation.is_open(atom)));
        let splits =
            (2..=top.components.len().max(3)).rev().take(4).map(|count| format!("{count} components"));
        let claims = ["Conflict".to_string(), "Cached".into()]
            .into_iter()
            .chain(splits.collect::<Vec<_>>().into_iter().rev());
        let buttons = literals.into_iter().map(Button::from).chain(claims.map(Button::writing));
        let prompt = "Give the first that there is: a conflict, a forced literal, components, a cached one, or an atom to decide.";
        Some(
            Exercise::new(prompt, &hint, buttons)
                .typed_as("A literal, “conflict”, “2 components” or “cached”"),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        self.read_phrase(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        self.read_count(0, line)
            .map(|read| if read == Written::Due { Written::Known("That is right.".into()) } else { read })
    }

    fn departure(&self, id: &str) -> Option<String> {
        let lit: Lit = id.parse().ok()?;
        match self.due() {
            Step::Unit(due, _) if due != lit => Some("It takes the first clause that is a unit.".into()),
            Step::Decide(due) if due != lit => {
                Some(format!("It decides {} here.", self.residual.instance.words().lit(due)))
            }
            _ => None,
        }
    }
}

impl Compiler {
    fn count_exercise(&self, node: u32) -> Exercise {
        let (circuit, right) = (&self.circuit, self.circuit.count(node));
        let below = || circuit.counts_below(node);
        let (sum, product) = (
            below().fold(BigUint::ZERO, |sum, count| sum + count),
            below().fold(BigUint::from(1_u8), |all, count| all * count),
        );
        let mut guesses: Vec<String> = Vec::new();
        for guess in [&right << 1, &right + BigUint::from(1_u8), right, sum, product]
            .map(|guess: BigUint| guess.to_string())
        {
            if !guesses.contains(&guess) {
                guesses.push(guess);
            }
        }
        let scope = if node == 0 {
            "all atoms".into()
        } else {
            format!("its {}", counted(circuit.scope(node), "atom"))
        };
        let prompt = format!("How many models has {}, over {scope}?", draw::cite(self, node));
        let hint = match circuit.nodes[node as usize] {
            Node::Or { .. } => "Its two sides share no model.",
            Node::And { .. } => {
                "Its parts are independent. How many of its atoms are in none of them, and have no value?"
            }
        };
        Exercise::new(&prompt, hint, shuffled(guesses.into_iter().map(Button::writing))).typed_as("A number")
    }
}
