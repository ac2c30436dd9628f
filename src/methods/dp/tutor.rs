//! The seven-rule procedure as an exercise: a rule, then its place.

use super::coach::{drop_offer, offer};
use super::machine::Dp;
use super::moves::{Move, PlacedRule};
use super::rules::{Application, Clause};
use crate::logic::Lit;
use crate::methods::search::Unavailable;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, linked, shuffled};
use crate::trace::{ClauseNumber, Interactive, Tutor, Written};
use crate::writing::{Line, Objection, unreadable, words, wrong};

/// With nothing for rule 2, which needs no place.
const NAMES: &[(&str, Option<PlacedRule>)] = &[
    ("fail", None),
    ("conflict", None),
    ("contradiction", None),
    ("subsumed", Some(PlacedRule::Drop)),
    ("subsumption", Some(PlacedRule::Drop)),
    ("drop", Some(PlacedRule::Drop)),
    ("pure", Some(PlacedRule::Pure)),
    ("unit", Some(PlacedRule::Unit)),
    ("split", Some(PlacedRule::Split)),
    ("decide", Some(PlacedRule::Split)),
];
const NUMBERS: &[(&str, Option<PlacedRule>)] = &[
    ("2", None),
    ("3", Some(PlacedRule::Drop)),
    ("4", Some(PlacedRule::Pure)),
    ("5", Some(PlacedRule::Unit)),
    ("6", Some(PlacedRule::Unit)),
    ("7", Some(PlacedRule::Split)),
];

impl Tutor for Dp {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        if self.branch_is_over {
            let buttons = [Button::writing("Other branch")];
            let prompt = "This branch is over. Does the search go on?";
            let exercise = Exercise::new(prompt, "Has any split a branch left?", buttons);
            return Some(exercise.typed_as("The other branch's literal, or the answer").or_answer());
        }
        let (state, words) = (&self.state, self.instance.words());
        let hint = match self.untidy.is_none().then(|| self.default_application())? {
            Application::Empty if self.takes_all_branches => return None,
            Application::Subsumed { clause, .. } => {
                let Clause { origin, lits, .. } = &state.clauses[clause];
                let cited = linked(&words.0.clause(lits), Link::Clause(*origin as usize));
                format!("Compare {cited} with the other clauses.")
            }
            Application::Pure(lit) => format!("Look at the signs of {} in S.", words.atom(lit.atom())),
            Application::Split(_) => "None of the rules 2 to 6 applies.".into(),
            Application::Empty => "What is left of S?".into(),
            _ => "Look at the shortest clauses.".into(),
        };
        let selected = view.selected::<PlacedRule>();
        let (prompt, places): (_, Vec<Offer>) = match selected {
            None => ("Which rule applies?", Vec::new()),
            Some(PlacedRule::Drop) => {
                let clauses = state.clauses.iter().take(Offer::LISTED);
                ("Which clause is dropped?", clauses.map(|clause| drop_offer(self, clause)).collect())
            }
            Some(rule) => {
                let on = |lit: Lit| Some(Offer::new(rule.on(lit)?, words.0.literal(lit)));
                let lits = state.literals().into_iter().take(Offer::LISTED);
                ("Which literal joins M?", lits.filter_map(on).collect())
            }
        };
        let mut buttons = vec![Button::new(Action::making(Move::Fail), "2 Fail")];
        buttons.extend(PlacedRule::ALL.map(|rule| Button {
            pressed: Some(selected == Some(rule)),
            ..Button::new(Action::selecting(rule), title(rule))
        }));
        buttons.extend(shuffled(places));
        Some(
            Exercise::new(prompt, &hint, buttons)
                .typed_as("unit, pure or split, and a literal; drop, and a clause; fail")
                .or_answer(),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let reader = self.instance.reader(line);
        let literal =
            |text: &str| reader.before_remark(text, &|text| reader.literal(text)).map(|(lit, _)| lit);
        let text = reader.keyword(line.text, &[("rule", ())]).map_or(line.text, |((), rest)| rest);
        let numbered = reader.keyword(text, NUMBERS);
        let named = reader.keyword(numbered.map_or(text, |(_, rest)| rest), NAMES).or(numbered);
        if self.branch_is_over {
            let turned =
                reader.keyword(text, &[("other branch", ()), ("backtrack", ())]).map(|((), rest)| rest);
            let place = turned.or(named.map(|(_, rest)| rest)).unwrap_or(text);
            return self.read_other_branch((turned != Some("")).then(|| literal(place)).transpose()?);
        }
        if let Some((_, dropped)) = text.split_once(" subsumes ") {
            return self.read_drop(dropped, line);
        }
        // The rule may come after its place: `s by unit`.
        let later = || {
            let (_, remark) = reader.before_remark(text, &|text| reader.literal(text)).ok()?;
            Some((words(remark).find_map(|word| reader.keyword(word, NAMES))?.0, text))
        };
        match named.or_else(later) {
            Some((None, _)) => Written::making(Move::Fail),
            Some((_, "")) => unreadable("Say where the rule applies, too."),
            Some((Some(PlacedRule::Drop), place)) => self.read_drop(place, line),
            Some((Some(rule), place)) => {
                Written::making(rule.on(literal(place)?).expect("the rule takes a literal"))
            }
            None => match literal(text) {
                Ok(lit) => Written::making(self.strongest_rule(lit)),
                Err(_) => self.read_drop(text, line),
            },
        }
    }

    fn departure(&self, id: &str) -> Option<String> {
        let due = offer(self, self.default_application())?;
        (due.id != id).then(|| match self.default_application() {
            Application::Split(lit) => {
                format!("It splits with {} first here.", self.instance.words().lit(lit))
            }
            _ => "It takes the rule with the lowest number, at the first place where that applies.".into(),
        })
    }
}

impl Dp {
    /// For a literal that is written without its rule.
    fn strongest_rule(&self, lit: Lit) -> Move {
        let is_legal = |attempt: Move| self.judge(attempt).is_ok();
        if is_legal(Move::Pure(lit)) {
            Move::Pure(lit)
        } else if is_legal(Move::Unit(lit)) {
            Move::Unit(lit)
        } else {
            Move::Split(lit)
        }
    }

    /// Of equal clauses, the later goes.
    fn read_drop(&self, text: &str, line: &Line) -> Result<Written, Objection> {
        let citation = self.instance.citation(text, self.instance.reader(line))?;
        let clauses = &self.state.clauses;
        let cited = || {
            (0..clauses.len()).filter(|&at| citation.names(clauses[at].origin as usize, &clauses[at].lits))
        };
        match cited().find(|&at| self.state.subsumption(at, false).is_some()).or(cited().next()) {
            Some(at) => Written::making(Move::Drop(ClauseNumber(clauses[at].origin))),
            None => wrong(self.instance.explain(Unavailable::NoSuchClause)),
        }
    }

    fn read_other_branch(&self, named: Option<Lit>) -> Result<Written, Objection> {
        match self.splits.last() {
            None => wrong("No split has a branch left."),
            Some(&(_, due)) if named.is_none_or(|lit| lit == due) => Ok(Written::Due),
            Some(_) => wrong("That is not the other side of the latest split that has a branch left."),
        }
    }
}

fn title(rule: PlacedRule) -> &'static str {
    match rule {
        PlacedRule::Drop => "3 Subsumed",
        PlacedRule::Pure => "4 Pure",
        PlacedRule::Unit => "5, 6 Unit",
        PlacedRule::Split => "7 Split",
    }
}
