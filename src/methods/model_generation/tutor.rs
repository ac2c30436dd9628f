//! Model generation as an exercise.

use super::machine::{Generator, Step};
use crate::methods::search::Unavailable;
use crate::scene::{Exercise, Offer, View, shuffled};
use crate::trace::{ClauseNumber, Tutor, Written};
use crate::writing::{Citation, Line, Objection, unreadable, wrong};

/// With whether each says that the branch closes.
const VERBS: &[(&str, bool)] =
    &[("extend", false), ("branch", false), ("split", false), ("close", true), ("closed", true), ("✗", true)];

impl Tutor for Generator {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        let instance = &self.instance;
        let hint = match self.due().unwrap_or_else(|| self.default_move()) {
            Step::Extend(clause) | Step::Close(clause) if self.due().is_none() => {
                format!("Compare the negated atoms of {} with the branch.", instance.clause(clause))
            }
            Step::Positive | Step::Open if self.takes_all_branches => return None,
            Step::Positive => "Does any clause that is left have a negated atom?".into(),
            Step::Open => "Has any clause that is left all its negated atoms on the branch?".into(),
            Step::Exhausted => "Is any branch still to be tried?".into(),
            _ => return None,
        };
        let clauses = (0..instance.form.clauses.len() as u32)
            .filter(|&clause| !self.is_dropped(clause))
            .take(Offer::LISTED);
        let offers = clauses.map(|clause| instance.clause_offer(clause, instance.clause_text(clause)));
        let exercise =
            Exercise::new("Which clause extends or closes the branch, if any?", &hint, shuffled(offers));
        Some(exercise.typed_as("A clause or its number, or the answer").or_answer())
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let (instance, reader) = (&self.instance, self.instance.reader(line));
        let verb = reader.keyword(line.text, VERBS);
        let (closes, text) = verb.map_or((None, line.text), |(closes, rest)| (Some(closes), rest));
        let citation = match text {
            "" if closes == Some(true) => Citation::Literals(Vec::new()),
            "" => return unreadable("Name the clause too."),
            _ => instance.citation(text, reader)?,
        };
        // A line may give only what the clause adds to the branch: its positive atoms.
        let adds_that = |clause: u32| {
            let added: Vec<_> = self.positive_atoms(clause).map(|atom| atom.is(true)).collect();
            citation.names(usize::MAX, &added)
        };
        let rules = [self.default_move()].into_iter().chain(self.applicable_rules());
        let mut applicable = rules.filter_map(|step| match step {
            Step::Extend(clause) | Step::Close(clause) => Some(clause),
            _ => None,
        });
        let Some(clause) = instance
            .cited(&citation)
            .min_by_key(|&clause| self.is_dropped(clause))
            .or_else(|| applicable.find(|&clause| adds_that(clause)))
        else {
            return match citation {
                Citation::Literals(lits) if lits.is_empty() => wrong("No clause closes the branch."),
                _ => wrong(instance.explain(Unavailable::NoSuchClause)),
            };
        };
        match (closes, self.positive_atoms(clause).next()) {
            (Some(true), Some(_)) => {
                wrong(format!("{} has a positive literal, so it closes nothing.", instance.clause(clause)))
            }
            (Some(false), None) => {
                wrong(format!("{} has no positive literal to extend by.", instance.clause(clause)))
            }
            _ => Written::making(ClauseNumber(clause)),
        }
    }

    fn departure(&self, id: &str) -> Option<String> {
        let (rule, due) = match self.default_move() {
            Step::Extend(clause) => ("extends", clause),
            Step::Close(clause) => ("closes", clause),
            _ => return None,
        };
        (id.parse() != Ok(ClauseNumber(due)))
            .then(|| format!("It takes the first clause that {rule} the branch."))
    }
}
