//! The sentence for each step of CDCL.

use super::lists::Clauses;
use super::machine::{Cdcl, Step};
use super::rounds::{BadRound, Round};
use super::rulebook;
use super::solver::{Status, Step as Search};
use crate::logic::Lit;
use crate::scene::{Narration, View, by_rule, counted, without_rule};
use std::fmt;

/// Why the search gave up, and what to try instead.
pub const GAVE_UP: &str = "The search has reached its limit of memory, or of steps that can be replayed. The fast preset deletes \
    clauses, and “Just give me the answer” keeps no steps.";

impl fmt::Display for BadRound {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            BadRound::UnknownVerb => {
                formatter.write_str("Each part of the option “Further rounds” starts with “assume” or “add”.")
            }
            BadRound::UnknownAtom(name) => {
                write!(formatter, "“{name}” is no atom of this problem. Change the option “Further rounds”.")
            }
        }
    }
}

impl std::error::Error for BadRound {}

/// How the further rounds bear on the answer.
pub fn remarks(cdcl: &Cdcl) -> Vec<String> {
    let (solver, atoms) = (&cdcl.solver, &cdcl.instance.problem.atoms);
    let mut remarks = Vec::new();
    for round in cdcl.rounds.iter() {
        if let Round::Add(lits) = round {
            remarks.push(format!("With the added clause {}.", atoms.clause(lits)));
        }
    }
    if let Some(Round::Assume(assumed)) = cdcl.rounds.last() {
        remarks.extend(match solver.status() {
            Status::Satisfied => Some(format!("Under the assumptions {}.", atoms.set(assumed))),
            Status::Refuted => Some("That is so without the assumptions too.".into()),
            Status::AssumptionsFail => {
                Some(format!("That is, under the assumptions; at fault are {}.", atoms.set(solver.failed())))
            }
            _ => None,
        });
    }
    remarks
}

/// Tells the step, or the start.
pub fn narrate(cdcl: &Cdcl, clauses: &Clauses, step: Option<&Step>, view: &View) -> Narration {
    let atoms = &cdcl.instance.problem.atoms;
    match step {
        None => without_rule("No atom has a value yet, and nothing has been learned."),
        Some(Step::GiveUp) => without_rule(GAVE_UP),
        Some(&Step::Search(step)) => search(cdcl, clauses, step, view),
        Some(&Step::Round(round)) => without_rule(match &cdcl.rounds[round] {
            Round::Assume(lits) => {
                format!("Go on under the assumptions {}, keeping all that was learned.", atoms.set(lits))
            }
            Round::Add(lits) => {
                format!("Add the clause {}, and go on with all that was learned.", atoms.clause(lits))
            }
        }),
    }
}

fn decision(cdcl: &Cdcl, lit: Lit) -> String {
    let (config, words) = (cdcl.solver.config(), cdcl.instance.words());
    let has_history = cdcl.solver.counts().conflicts > 0;
    let which = if config.activities && has_history { "the most active" } else { "the first" };
    let phase = if config.phase_saving && has_history { ", and takes its saved value" } else { "" };
    format!(
        "Nothing is forced, so decide {} at level {}: {} is {which} open atom{phase}.",
        words.lit(lit),
        cdcl.solver.level(),
        words.atom(lit.atom())
    )
}

fn search(cdcl: &Cdcl, clauses: &Clauses, step: Search, view: &View) -> Narration {
    let (solver, words) = (&cdcl.solver, cdcl.instance.words());
    let level = solver.level();
    let under_way = || {
        let mut lits = solver.clause_under_way();
        lits.sort_unstable();
        words.0.clause(&lits)
    };
    let prospect = || match solver
        .clause_under_way()
        .iter()
        .filter(|lit| solver.level_of(lit.atom()) == level)
        .collect::<Vec<_>>()[..]
    {
        _ if view.practice => String::new(),
        _ if solver.config().learns_decisions => match solver.next_pivot() {
            Some(pivot) => format!(" {} is no decision, so the resolving goes on.", words.lit(pivot)),
            None => " It negates only decisions.".into(),
        },
        [&only] => {
            format!(
                " Only {} is of level {level}, so {} is the first UIP.",
                words.lit(only),
                words.lit(!only)
            )
        }
        ref several => format!(" It has {} literals of level {level}.", several.len()),
    };
    match step {
        Search::Decide { lit, by_user: true } => {
            by_rule(rulebook::DECIDE, format!("You decide {}, at level {level}.", words.lit(lit)))
        }
        Search::Decide { lit, .. } => by_rule(rulebook::DECIDE, decision(cdcl, lit)),
        Search::Assume(lit) => by_rule(
            rulebook::DECIDE,
            format!("{} is assumed, so it is taken before any decision.", words.lit(lit)),
        ),
        Search::Force(lit, clause) => {
            by_rule(rulebook::UNIT, words.forced(&clauses.cite(clause), clauses.literals(clause).len(), lit))
        }
        Search::Pure(lit) => by_rule(
            rulebook::PURE,
            format!(
                "No open clause holds {}, so {} is pure. Making it true can do no harm, and opens no level.",
                words.lit(!lit),
                words.lit(lit)
            ),
        ),
        Search::Conflict(clause) if level == 0 => by_rule(
            rulebook::CONFLICT,
            format!("No literal of {} can be true, and no decision is to blame.", clauses.cite(clause)),
        ),
        Search::Conflict(clause) => by_rule(
            rulebook::CONFLICT,
            format!("Every literal of {} is false: a conflict.{}", clauses.cite(clause), prospect()),
        ),
        Search::Resolve(lit, reason) => {
            let has_fixed = solver
                .analysis()
                .conflict
                .map(|conflict| solver.arena().number(conflict))
                .into_iter()
                .chain([reason])
                .any(|clause| clauses.literals(clause).iter().any(|lit| solver.level_of(lit.atom()) == 0));
            let aside = if has_fixed { ", leaving out what is false at level 0" } else { "" };
            by_rule(
                rulebook::RESOLVE,
                format!(
                    "Resolving with {}, the reason for {}, gives {}{aside}.{}",
                    clauses.cite(reason),
                    words.lit(lit),
                    under_way(),
                    prospect()
                ),
            )
        }
        Search::Minimize { removed } => by_rule(
            rulebook::MINIMISE,
            format!(
                "The others imply {} of the clause, so it shrinks to {}.",
                counted(removed, "literal"),
                under_way()
            ),
        ),
        Search::Learn(clause) => {
            let bumped =
                if solver.config().activities { " The atoms that took part gain activity." } else { "" };
            by_rule(
                rulebook::LEARN,
                format!(
                    "Learn {} as {}: it rules out this conflict's cause.{bumped}",
                    clauses.cite(clause),
                    cdcl.instance.form.label(clause as usize)
                ),
            )
        }
        Search::Backjump { lit, clause, from } => {
            let (clause, lit) = (clauses.cite(clause), words.lit(lit));
            by_rule(
                rulebook::BACKJUMP,
                format!(
                    "Jump from level {from} back to level {level}, the earliest at which {clause} forces {lit}."
                ),
            )
        }
        Search::Restart { to } => by_rule(
            rulebook::UPKEEP,
            format!(
                "Restart: go back to level {to}, keeping the learned clauses, to choose the decisions afresh."
            ),
        ),
        Search::Reduce { deleted } => by_rule(
            rulebook::UPKEEP,
            format!(
                "Review the learned clauses, and delete those that span many levels and were not used lately: {deleted} this time."
            ),
        ),
        Search::Rephase => {
            by_rule(rulebook::UPKEEP, "Restart, and reset the saved values, to search in another region.")
        }
        Search::Eliminate { atoms } => by_rule(
            rulebook::UPKEEP,
            format!(
                "Restart and simplify: drop subsumed clauses, and resolve away {} whose resolvents are few.",
                counted(atoms, "atom")
            ),
        ),
        Search::Vivify { shortened } => by_rule(
            rulebook::UPKEEP,
            format!(
                "Restart, and shorten {} by trying their literals false.",
                counted(shortened, "learned clause")
            ),
        ),
        Search::Satisfied => by_rule(
            rulebook::MODEL,
            "No atom of the clauses is open and no clause is false, so this is a model.",
        ),
        Search::Refuted => by_rule(
            rulebook::CONFLICT,
            "A conflict at level 0 follows from the clauses alone, so there is no model.",
        ),
        Search::AssumptionFails(lit) => by_rule(
            rulebook::CONFLICT,
            format!(
                "The assumption {} is false by now, so the assumptions {} cannot all hold.",
                words.lit(lit),
                words.0.set(solver.failed())
            ),
        ),
    }
}
