use super::lists::Clauses;
use super::machine::{Cdcl, GAVE_UP, Step};
use super::rounds::Round;
use super::solver::Step as Search;
use crate::logic::Lit;
use crate::scene::counted;

pub fn narrate(cdcl: &Cdcl, clauses: &Clauses, step: Option<&Step>) -> (&'static str, String) {
    let atoms = &cdcl.instance.problem.atoms;
    match step {
        None => ("", "No atom has a value yet, and nothing has been learned.".into()),
        Some(Step::GiveUp) => ("", GAVE_UP.into()),
        Some(&Step::Search(step)) => search(cdcl, clauses, step),
        Some(&Step::Round(round)) => (
            "",
            match &cdcl.rounds[round] {
                Round::Assume(lits) => {
                    format!("Go on under the assumptions {}, keeping all that was learned.", atoms.set(lits))
                }
                Round::Add(lits) => {
                    format!("Add the clause {}, and go on with all that was learned.", atoms.clause(lits))
                }
            },
        ),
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

fn search(cdcl: &Cdcl, clauses: &Clauses, step: Search) -> (&'static str, String) {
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
        [&only] => {
            format!("Only {} is of level {level}, so {} is the first UIP.", words.lit(only), words.lit(!only))
        }
        ref several => format!("{} of its literals are of level {level}.", several.len()),
    };
    match step {
        Search::Decide { lit, by_user: true } => {
            ("Decide", format!("You decide {}, at level {level}.", words.lit(lit)))
        }
        Search::Decide { lit, .. } => ("Decide", decision(cdcl, lit)),
        Search::Assume(lit) => {
            ("Decide", format!("{} is assumed, so it is taken before any decision.", words.lit(lit)))
        }
        Search::Force(lit, clause) => {
            ("Unit", words.forced(&clauses.cite(clause), clauses.literals(clause).len(), lit))
        }
        Search::Conflict(clause) if level == 0 => (
            "Conflict",
            format!("No literal of {} can be true, and no decision is to blame.", clauses.cite(clause)),
        ),
        Search::Conflict(clause) => (
            "Conflict",
            format!("Every literal of {} is false: a conflict. {}", clauses.cite(clause), prospect()),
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
            (
                "Resolve",
                format!(
                    "Resolving with {}, the reason for {}, gives {}{aside}. {}",
                    clauses.cite(reason),
                    words.lit(lit),
                    under_way(),
                    prospect()
                ),
            )
        }
        Search::Minimize { removed } => (
            "Minimise",
            format!(
                "The others imply {} of the clause, so it shrinks to {}.",
                counted(removed, "literal"),
                under_way()
            ),
        ),
        Search::Learn(clause) => {
            let bumped =
                if solver.config().activities { " The atoms that took part gain activity." } else { "" };
            (
                "Learn",
                format!(
                    "Learn {} as clause {}: it rules out this conflict's cause.{bumped}",
                    clauses.cite(clause),
                    clause + 1
                ),
            )
        }
        Search::Backjump { lit, clause, from } => {
            let (clause, lit) = (clauses.cite(clause), words.lit(lit));
            (
                "Backjump",
                format!(
                    "Jump from level {from} back to level {level}, the earliest at which {clause} forces {lit}."
                ),
            )
        }
        Search::Restart { to } => (
            "Upkeep",
            format!(
                "Restart: go back to level {to}, keeping the learned clauses, to choose the decisions afresh."
            ),
        ),
        Search::Reduce { deleted } => (
            "Upkeep",
            format!(
                "Review the learned clauses, and delete those that span many levels and were not used lately: {deleted} this time."
            ),
        ),
        Search::Rephase => {
            ("Upkeep", "Restart, and reset the saved values, to search in another region.".into())
        }
        Search::Eliminate { atoms } => (
            "Upkeep",
            format!(
                "Restart and simplify: drop subsumed clauses, and resolve away {} whose resolvents are few.",
                counted(atoms, "atom")
            ),
        ),
        Search::Vivify { shortened } => (
            "Upkeep",
            format!(
                "Restart, and shorten {} by trying their literals false.",
                counted(shortened, "learned clause")
            ),
        ),
        Search::Satisfied => {
            ("Decide", "No atom of the clauses is open and no clause is false, so this is a model.".into())
        }
        Search::Refuted => {
            ("Conflict", "A conflict at level 0 follows from the clauses alone, so there is no model.".into())
        }
        Search::AssumptionFails(lit) => (
            "Conflict",
            format!(
                "The assumption {} is false by now, so the assumptions {} cannot all hold.",
                words.lit(lit),
                words.0.set(solver.failed())
            ),
        ),
    }
}
