//! The questions that a student asks, each turned into "has premises ∧ ¬goal a model?".

use super::error::RequestError;
use crate::logic::{Connective, Formula, Node, Premise, Premises, Problem};

/// What the user wants to know.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Question {
    Satisfiable,
    Valid,
    Follows,
    Equivalent,
    Models,
}

impl Question {
    /// Each with its name in links, in the order of the variants.
    pub const NAMES: [(&str, Question); 5] = [
        ("satisfiable", Question::Satisfiable),
        ("valid", Question::Valid),
        ("follows", Question::Follows),
        ("equivalent", Question::Equivalent),
        ("models", Question::Models),
    ];

    /// Its name in links.
    pub fn name(self) -> &'static str {
        Question::NAMES[self as usize].0
    }

    /// The question that a problem asks by its form.
    pub fn as_typed(problem: &Problem) -> Question {
        match (problem.goal, problem.premise_count()) {
            (None, _) => Question::Satisfiable,
            (Some(_), 0) => Question::Valid,
            (Some(_), _) => Question::Follows,
        }
    }

    /// Rewrites `problem` so that its models answer this question. Gives a note if the user might not expect how.
    pub fn reduce(self, problem: &mut Problem) -> Result<Option<&'static str>, RequestError> {
        let as_typed = Question::as_typed(problem);
        match self {
            _ if self == as_typed => {}
            Question::Satisfiable | Question::Models if as_typed == Question::Valid => {
                let formula = problem.goal.take().into_iter().map(Premise::plain);
                problem.premises = Premises::Formulas(formula.collect());
            }
            Question::Satisfiable | Question::Models => {
                return Ok(problem
                    .goal
                    .take()
                    .map(|_| "This question is about the premises; the goal is set aside."));
            }
            Question::Valid => {
                let premises = take_premises(problem);
                let all = problem.formulas.join(Connective::And, &premises);
                problem.goal = Some(match problem.goal {
                    Some(goal) => problem.formulas.add(Node::Binary(Connective::Implies, all, goal)),
                    None => all,
                });
            }
            Question::Follows if problem.goal.is_some() => {}
            Question::Follows => {
                let Premises::Formulas(premises) = &mut problem.premises else {
                    return Err(RequestError::NoGoal);
                };
                problem.goal = premises.pop().map(|last| last.formula);
                return Ok(Some(
                    "The last formula was taken as the goal. To mark a goal, put ⊨ or |= before it.",
                ));
            }
            Question::Equivalent => {
                let premises = take_premises(problem);
                let (left, right) = match (problem.goal, premises.as_slice()) {
                    (None, &[left, right]) => (left, right),
                    (Some(goal), [_, ..]) => (problem.formulas.join(Connective::And, &premises), goal),
                    _ => return Err(RequestError::NotTwoFormulas),
                };
                problem.goal = Some(problem.formulas.add(Node::Binary(Connective::Iff, left, right)));
            }
        }
        Ok(None)
    }

    /// How the question became one about models.
    pub fn reduction(self) -> &'static str {
        match self {
            Question::Satisfiable => "Is there a model: values for the atoms that make everything true?",
            Question::Models => "Which values for the atoms make everything true?",
            Question::Valid => {
                "A formula is valid when its negation has no model, so the method looks for a model of the negation."
            }
            Question::Follows => {
                "The goal follows when the premises and the negated goal have no model, so the method looks for one."
            }
            Question::Equivalent => {
                "F and G are equivalent when ¬(F ↔ G) has no model, so the method looks for one."
            }
        }
    }

    /// The answer when there is a model, and when there is none.
    pub fn answers(self) -> [(&'static str, &'static str); 2] {
        match self {
            Question::Satisfiable | Question::Models => [
                ("Satisfiable", "A model:"),
                ("Unsatisfiable", "No values for the atoms make everything true."),
            ],
            Question::Valid => [
                ("Not valid", "It is false under this counter-example:"),
                ("Valid", "It is true under all values."),
            ],
            Question::Follows => [
                (
                    "The goal does not follow",
                    "The premises are true and the goal is false under this counter-example:",
                ),
                ("The goal follows", "It is true whenever the premises are."),
            ],
            Question::Equivalent => [
                ("Not equivalent", "They differ under this counter-example:"),
                ("Equivalent", "They agree under all values."),
            ],
        }
    }
}

fn take_premises(problem: &mut Problem) -> Vec<Formula> {
    let (formulas, premises) = problem.premise_formulas();
    (problem.formulas, problem.premises) = (formulas, Premises::Formulas(Vec::new()));
    premises
}
