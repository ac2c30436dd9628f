//! Tells DPLL and backtracking as a search tree.

use super::heuristic::Basis;
use super::machine::{Dpll, Step};
use super::moves::Move;
use super::rulebook;
use crate::logic::Lit;
use crate::methods::search::{GAVE_UP, SearchTree};
use crate::scene::{
    Action, Count, List, Narration, Scene, Tone, Transition, View, Words, Worked, by_rule, count, counted,
    without_rule,
};
use crate::trace::{ClauseNumber, Marks, Story};
use std::rc::Rc;

/// The list of models shows no more than this many; the count goes on.
const LISTED_MODELS: usize = 1000;

#[derive(Clone)]
pub struct DpllStory {
    tree: SearchTree,
    /// The user's literals of each satisfied branch.
    models: Rc<Vec<Rc<[Lit]>>>,
    decisions: u64,
    forced: u64,
    conflicts: u64,
    visits: u64,
}

impl DpllStory {
    /// Before the first step.
    pub fn new() -> Self {
        DpllStory {
            tree: SearchTree::new(),
            models: Rc::default(),
            decisions: 0,
            forced: 0,
            conflicts: 0,
            visits: 0,
        }
    }

    fn models_list(&self, dpll: &Dpll, view: &View) -> List {
        let words = dpll.state.instance.words();
        let title = if self.models.len() < LISTED_MODELS { "Models" } else { "The first models" };
        view.list(("models", title), self.models.len(), self.models.len().checked_sub(1), &|index| {
            words.model_row(index, &self.models[index])
        })
    }
}

impl Story<Dpll> for DpllStory {
    fn why_no_answer(&self, _: &Dpll) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn worked(&self, dpll: &Dpll, step: &Step) -> Worked {
        let (instance, words) = (&dpll.state.instance, dpll.state.instance.words());
        match *step {
            Step::Decide(lit, _) => Worked::item(format!("Decide {}.", words.lit(lit))),
            Step::Flip(lit) => Worked::item(format!(
                "Go back to the decision {}, and try {}.",
                words.lit(!lit),
                words.lit(lit)
            )),
            Step::Unit(lit, clause) => {
                Worked::Addition(format!("{} forces {}.", instance.clause(clause), words.lit(lit)))
            }
            Step::Pure(lit) => Worked::Addition(format!("{} is pure.", words.lit(lit))),
            Step::Conflict(clause) => Worked::Addition(format!("{} is false.", instance.clause(clause))),
            _ => Worked::AsTold,
        }
    }

    fn record(&mut self, dpll: &Dpll, step: &Step, number: u32) -> Marks {
        let trail = &dpll.state.trail;
        match *step {
            Step::Conflict(clause) => {
                self.conflicts += 1;
                self.tree.conflict(clause, number);
                Marks::CONFLICT
            }
            Step::Satisfied => {
                self.tree.model(number);
                if dpll.options.all_models && self.models.len() < LISTED_MODELS {
                    let is_own = |lit: &Lit| lit.atom().index() < dpll.state.instance.problem.atoms.count();
                    Rc::make_mut(&mut self.models).push(trail.valuation.literals().filter(is_own).collect());
                }
                Marks::MODEL
            }
            Step::Exhausted | Step::GiveUp => {
                self.tree.rest(number);
                Marks::NONE
            }
            _ => {
                let (lit, cause) = trail.entries[trail.len() - 1];
                self.tree.assign(lit, cause, trail.level(), number);
                if matches!(step, Step::Decide(..)) {
                    self.decisions += 1;
                }
                if !cause.opens_level() {
                    self.forced += 1;
                }
                self.visits +=
                    (dpll.state.occurrences(lit).len() + dpll.state.occurrences(!lit).len()) as u64;
                cause.marks()
            }
        }
    }

    fn rule(&self, dpll: &Dpll, step: Option<&Step>) -> Option<&'static str> {
        narrate(dpll, step).rule.map(|rule| rule.id)
    }

    fn scene(&self, dpll: &Dpll, step: Option<&Step>, view: &View) -> Scene {
        let (instance, trail) = (&dpll.state.instance, &dpll.state.trail);
        let focus = match step {
            Some(&(Step::Unit(_, clause) | Step::Conflict(clause) | Step::Failed(_, clause))) => {
                Some(clause as usize)
            }
            _ => None,
        };
        let clauses = view.list(("clauses", "Clauses"), instance.form.clauses.len(), focus, &|at| {
            let (label, lits) = (instance.form.label(at), &instance.form.clauses[at]);
            let mut row = instance.words().clause_row(label, at, lits, &trail.valuation, view);
            if view.practice {
                Words::offer_as_conflict(&mut row, Action::making(Move::Conflict(ClauseNumber(at as u32))));
            }
            // Backtracking takes no notice of a unit clause.
            if row.tone == Tone::Forced && !dpll.options.propagates {
                (row.tone, row.note) = (Tone::Plain, None);
            }
            row
        });
        let mut lists = vec![clauses, trail.list(instance, view, None)];
        if dpll.options.all_models {
            lists.push(self.models_list(dpll, view));
        }
        let counts = [
            (Count::DECISIONS, self.decisions),
            (Count::PROPAGATIONS, self.forced),
            (Count::CONFLICTS, self.conflicts),
            (Count::CLAUSE_VISITS, self.visits),
        ];
        let narration = narrate(dpll, step);
        let transition = match step {
            Some(&Step::Unit(_, clause)) => Some(Transition::force(clause)),
            Some(Step::Flip(_)) => Some(Transition::Backtrack),
            _ => None,
        };
        Scene { lists, transition, ..Scene::new(narration, self.tree.draw(instance, view)) }.counting(&counts)
    }

    fn height(&self, dpll: &Dpll) -> usize {
        dpll.state.trail.level()
    }

    fn bytes(&self) -> usize {
        self.tree.bytes()
    }
}

fn narrate(dpll: &Dpll, step: Option<&Step>) -> Narration {
    let instance = &dpll.state.instance;
    let words = instance.words();
    let Some(&step) = step else {
        return without_rule("No atom has a value yet. The search needs a true literal in every clause.");
    };
    match step {
        Step::Decide(lit, basis) => by_rule(rulebook::DECIDE, decision(dpll, lit, basis)),
        Step::Unit(lit, clause) => by_rule(
            rulebook::UNIT,
            words.forced(&instance.clause(clause), instance.form.clauses[clause as usize].len(), lit),
        ),
        Step::Pure(lit) => {
            let (complement, lit) = (words.lit(!lit), words.lit(lit));
            by_rule(
                rulebook::PURE,
                format!(
                    "No open clause holds {complement}, so {lit} is pure: making it true can do no harm."
                ),
            )
        }
        Step::Failed(lit, clause) => {
            let (tried, clause) = (words.lit(lit), instance.clause(clause));
            by_rule(
                rulebook::UNIT,
                format!(
                    "Looking ahead, {tried} would make {clause} false by units alone, so {}.",
                    words.must_be(!lit)
                ),
            )
        }
        Step::Conflict(clause) => by_rule(rulebook::CONFLICT, instance.conflict_sentence(clause)),
        Step::Flip(lit) => {
            let (tried, lit) = (words.lit(!lit), words.lit(lit));
            by_rule(
                rulebook::BACKTRACK,
                format!(
                    "{tried} is the latest decision whose other side is untried, so go back and try {lit}."
                ),
            )
        }
        Step::Satisfied => by_rule(
            rulebook::SATISFIED,
            match dpll.free_atoms() {
                0 => "Every clause has a true literal, so this branch is a model.".into(),
                1 => {
                    "Every clause has a true literal, so this branch is a model; the remaining atom is free."
                        .into()
                }
                free => format!(
                    "Every clause has a true literal, so this branch is a model; {free} atoms are free."
                ),
            },
        ),
        Step::Exhausted if dpll.models.bits() > 0 => by_rule(
            rulebook::BACKTRACK,
            format!("No decision is left to flip, so the list is complete: {}.", count(&dpll.models)),
        ),
        Step::Exhausted => by_rule(
            rulebook::BACKTRACK,
            "No decision is left to flip: every branch has failed, so there is no model.",
        ),
        Step::GiveUp => without_rule(GAVE_UP),
    }
}

fn decision(dpll: &Dpll, lit: Lit, basis: Basis) -> String {
    let instance = &dpll.state.instance;
    let (atom, name) = (instance.words().atom(lit.atom()), instance.words().lit(lit));
    let reason = match basis {
        Basis::User => return format!("You decide {name}, and the search goes on from there."),
        Basis::Order if dpll.options.propagates => format!("{atom} is the first atom left in the clauses"),
        Basis::Order => {
            return format!(
                "No clause is false and some are still open, so try the next atom: decide {name}."
            );
        }
        Basis::Shortest { clause } => {
            format!("it is the first open literal of a shortest clause, {}", instance.clause(clause))
        }
        Basis::Dlis { clauses } => {
            format!("it is in {}, and no literal is in more", counted(clauses, "open clause"))
        }
        Basis::Moms { clauses } => {
            format!("{atom} is in {clauses} of the shortest clauses, and no atom is in more")
        }
        Basis::JeroslowWang { weight } => {
            format!("its weight, the sum of 2^−length over its clauses, is highest at {weight:.3}")
        }
        Basis::LookAhead { forced: [yes, no] } => {
            format!(
                "{atom} forces {} when true and {no} when false, and no atom does better",
                counted(yes, "literal")
            )
        }
        Basis::OtherValue => format!("the heuristic picks {atom}, and the options set its first value"),
        Basis::Random => "it was drawn at random".into(),
    };
    format!("Nothing is forced, so decide {name}: {reason}.")
}
