//! Model generation as an exercise.

use super::machine::{Generator, Step};
use crate::logic::Lit;
use crate::methods::search::{Instance, Search};
use crate::scene::{Exercise, Offer, View, shuffled};
use crate::trace::{ClauseNumber, Tutor, Written, reviewed};
use crate::writing::{Citation, Form, GIVEN_WORDS, Line, Objection, unreadable, wrong};

const CLOSES: &str = "close closed closes contradiction conflict ✗ ×";
/// With whether each says that the branch closes.
const VERBS: &[(&str, bool)] = &[(CLOSES, true), ("extend extends branch split", false)];

impl Search for Generator {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.valuation.value(lit)
    }
}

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
        let (instance, search) = (&self.instance, self as &dyn Search);
        search.cast_leading_clause(line);
        let phrase = line.clause_phrase(CLOSES);
        let (closes, claimed) = (phrase.meaning(VERBS), phrase.take_clause(instance.reader(line))?);
        let number = phrase
            .subject()
            .filter(|piece| piece.form == Form::Number)
            .map(|piece| search.citation(phrase, piece))
            .transpose()?;
        let reasons = search.reasons(phrase)?;
        if let Some(&lit) =
            reasons.literals.iter().find(|&&lit| lit.is_positive() && !self.valuation.is_true(lit))
        {
            return wrong("reason-not-true", format!("{} is not on the branch.", instance.words().lit(lit)));
        }
        let units = reasons
            .literals
            .iter()
            .filter(|lit| !lit.is_positive())
            .map(|&lit| Citation::Literals(vec![lit]));
        let cited: Vec<Citation> =
            number.into_iter().chain(reasons.clauses.iter().cloned()).chain(units).collect();
        let is_on_branch = |lits: &Vec<Lit>| {
            !lits.is_empty() && lits.iter().all(|&lit| lit.is_positive() && self.valuation.is_true(lit))
        };
        // `Branch q: extend with {¬q, r}` names the branch first.
        let claimed = claimed
            .filter(|lits| !(is_on_branch(lits) && !cited.is_empty() && line.row.says("extend close")));
        if claimed.as_ref().is_some_and(is_on_branch) && closes != Some(true) {
            return Written::known("That is on the branch already.");
        }
        let claimed = match claimed {
            None if cited.is_empty() && closes.is_none() => return Ok(Written::Prose),
            None if cited.is_empty() && closes == Some(false) => return unreadable("Name the clause too."),
            None if cited.is_empty() => Some(Citation::Literals(Vec::new())),
            lits => lits.map(Citation::Literals),
        };
        let clause = self.clause_meant(claimed.as_ref(), &cited)?;
        match (closes, self.positive_atoms(clause).next()) {
            _ if line.row.label.is_some() && phrase.says(GIVEN_WORDS) => {
                Written::known("That is a clause of the problem.")
            }
            (Some(true), Some(_)) => wrong(
                "wrong-ground",
                format!("{} has a positive literal, so it closes nothing.", instance.clause(clause)),
            ),
            (Some(false), None) => wrong(
                "wrong-ground",
                format!("{} has no positive literal to extend by.", instance.clause(clause)),
            ),
            _ => Written::making(ClauseNumber(clause)),
        }
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read(line))
    }

    fn ends_with_valuation(&self) -> bool {
        true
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

impl Generator {
    /// The clause that is claimed and cited. A line may claim only what it adds to the branch: its positive atoms.
    fn clause_meant(&self, claimed: Option<&Citation>, cited: &[Citation]) -> Result<u32, Objection> {
        let instance = &self.instance;
        let adds_that = |clause: u32| {
            let added: Vec<_> = self.positive_atoms(clause).map(|atom| atom.is(true)).collect();
            claimed.is_none_or(|claimed| claimed.names(usize::MAX, &added))
        };
        let is_claimed =
            |clause: u32| claimed.is_some_and(|claimed| instance.cited(claimed).any(|own| own == clause));
        let is_cited =
            |&clause: &u32| cited.iter().all(|citation| instance.cited(citation).any(|own| own == clause));
        let Some(citation) = cited.first().or(claimed) else { return instance.no_such_clause() };
        let named = instance
            .cited(citation)
            .filter(is_cited)
            .filter(|&clause| is_claimed(clause) || adds_that(clause));
        let rules = [self.default_move()].into_iter().chain(self.applicable_rules());
        let mut applicable = rules.filter_map(|step| match step {
            Step::Extend(clause) | Step::Close(clause) if cited.is_empty() => Some(clause),
            _ => None,
        });
        match named
            .min_by_key(|&clause| self.is_dropped(clause))
            .or_else(|| applicable.find(|&clause| adds_that(clause)))
        {
            Some(clause) => Ok(clause),
            None if instance.cited(citation).next().is_some() => {
                wrong("wrong-reason", "That clause adds something else.")
            }
            None if *citation == Citation::Literals(Vec::new()) => {
                wrong("no-conflict", "No clause closes the branch.")
            }
            None => instance.no_such_clause(),
        }
    }
}
