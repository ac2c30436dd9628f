//! Tells resolution, under any strategy.

use super::aim::Aim;
use super::derivation::{Derivation, NumberedClause, Pair, Redundancy, Step, Strategy};
use super::draw::{self, Focus};
use super::rulebook;
use crate::scene::{Count, Narration, Picture, Scene, View, Worked, by_rule, counted, without_rule};
use crate::trace::{Finding, Machine, Marks, Story};

/// Why resolution gave up, and what to try instead.
#[derive(Debug, thiserror::Error)]
#[error(
    "Resolution has reached its limit of 20,000 clauses or half a billion comparisons. \
    The method cdcl, which resolves only where the search has failed, would cope."
)]
pub struct PastLimit;

const INCOMPLETE: &str = "No input refutation exists. That proves nothing here, since input resolution is complete only \
    for Horn clauses. The strategies linear and saturation are complete for all.";

#[derive(Clone, Default)]
pub struct ResolutionStory {
    resolvents: u64,
}

impl<M: Machine<Step = Step> + Strategy> Story<M> for ResolutionStory {
    fn why_no_answer(&self, machine: &M) -> Option<String> {
        Some(if machine.derivation().is_past_limit() { PastLimit.to_string() } else { INCOMPLETE.into() })
    }

    fn remarks(&self, machine: &M) -> Vec<String> {
        let derivation = machine.derivation();
        let (Aim::Clause(_), Some(outcome)) = (&derivation.aim, machine.outcome()) else { return Vec::new() };
        let result = match outcome.finding {
            Finding::Model(_) => "does not follow from the given clauses: this model makes it false",
            Finding::GaveUp => return Vec::new(),
            _ => "follows from the given clauses",
        };
        vec![format!("The clause {} {result}.", aimed_at(derivation))]
    }

    /// Of a proof only the lines that it needs are written, and otherwise all that were kept.
    fn worked(&self, machine: &M, step: &Step) -> Worked {
        let derivation = machine.derivation();
        let (lines, end) = match *step {
            _ if machine.outcome().is_none() => return Worked::Omitted,
            Step::Refuted(empty) if !machine.wants_all_resolvents() => (derivation.ancestry(empty), None),
            Step::Derived(line) => {
                (derivation.ancestry(line), Some(narrate(derivation, Some(step)).sentence))
            }
            _ => ((0..derivation.lines.len()).collect(), Some(narrate(derivation, Some(step)).sentence)),
        };
        let number = |line: usize| lines.partition_point(|&other| other < line) + 1;
        let item = |&line: &usize| match derivation.lines[line].parents {
            Some(pair) => {
                let ([first, second], pivot) =
                    (pair.parents().map(number), derivation.instance.words().atom(pair.pivot));
                format!("{}, from {first} and {second} on {pivot}", derivation.cite(line))
            }
            None => format!("{}, given", derivation.cite(line)),
        };
        Worked::Items(lines.iter().map(item).chain(end).collect())
    }

    fn record(&mut self, _: &M, step: &Step, _: u32) -> Marks {
        if matches!(step, Step::Resolve { .. } | Step::Discard(..)) {
            self.resolvents += 1;
        }
        match step {
            Step::Round { .. } | Step::Start(_) => Marks::BIG,
            Step::Saturated => Marks::MODEL,
            _ => Marks::NONE,
        }
    }

    fn rule(&self, machine: &M, step: Option<&Step>) -> Option<&'static str> {
        narrate(machine.derivation(), step).rule.map(|rule| rule.id)
    }

    fn scene(&self, machine: &M, step: Option<&Step>, view: &View) -> Scene {
        scene(machine, step, view).counting(&[
            (Count::RESOLVENTS, self.resolvents),
            (Count::CLAUSES, machine.derivation().lines.len() as u64),
        ])
    }
}

fn scene(strategy: &dyn Strategy, step: Option<&Step>, view: &View) -> Scene {
    let derivation = strategy.derivation();
    let newest = derivation.lines.len().saturating_sub(1);
    let focus = match step {
        Some(&(Step::DropGiven(line) | Step::Start(line))) => Focus { line: Some(line), ..Focus::default() },
        Some(Step::Resolve { .. }) => {
            Focus { line: Some(newest), pair: derivation.lines[newest].parents, ..Focus::default() }
        }
        Some(Step::Discard(line, _)) => {
            Focus { pair: line.parents, discarded: Some(line), ..Focus::default() }
        }
        Some(&(Step::Refuted(line) | Step::Derived(line))) => {
            Focus { line: Some(line), is_proof: !strategy.wants_all_resolvents(), ..Focus::default() }
        }
        _ => Focus::default(),
    };
    let lines = draw::lines(strategy, focus, view);
    let (picture, mut lists) = match view.picture {
        0 => {
            let graph = draw::graph(strategy, focus, view);
            let phase = graph.caption.is_none().then_some(focus.is_proof.into());
            (Picture::graph(graph, phase), vec![lines])
        }
        _ => (Picture::Lists { lists: vec![lines] }, Vec::new()),
    };
    if !focus.is_proof && !view.practice {
        lists.push(draw::resolvents(strategy, view));
    }
    let narration = narrate(derivation, step);
    Scene { lists, ..Scene::new(narration, picture) }
}

fn aimed_at(derivation: &Derivation) -> String {
    derivation.instance.problem.atoms.clause(derivation.aim.clause())
}

/// What an exercise says before its question, where □ is not simply the end.
pub fn reminder(derivation: &Derivation, has_empty_line: bool) -> String {
    match derivation.aim {
        Aim::Clause(_) => format!("Derive {}, or a part of it. ", aimed_at(derivation)),
        Aim::Round if has_empty_line => "□ is there, but its round has more resolvents. ".into(),
        Aim::AllResolvents if has_empty_line => "□ is there, but there are more resolvents. ".into(),
        Aim::Round => "Find all resolvents, up to the end of the round that gives □. ".into(),
        Aim::AllResolvents => "Find all resolvents. ".into(),
        Aim::Empty => String::new(),
    }
}

fn narrate(derivation: &Derivation, step: Option<&Step>) -> Narration {
    let resolving = |line: &NumberedClause, result: String| match line.parents {
        Some(pair @ Pair { pivot, .. }) => {
            let [first, second] = pair.parents().map(|parent| derivation.cite(parent));
            format!(
                "Resolving {first} and {second} on {} gives {result}",
                derivation.instance.words().atom(pivot)
            )
        }
        None => result,
    };
    let useless = |why: Redundancy| match why {
        Redundancy::Tautology => "is a tautology".into(),
        Redundancy::SameAs(other) => format!("is there already as {}", derivation.label(other)),
        Redundancy::SubsumedBy(other) => format!("is subsumed by {}", derivation.cite(other)),
    };
    let Some(step) = step else {
        let task = match derivation.aim {
            Aim::Empty | Aim::Round => "try to derive the empty clause □".into(),
            Aim::AllResolvents => "derive resolvents until none is new".into(),
            Aim::Clause(_) => format!("try to derive {}", aimed_at(derivation)),
        };
        return without_rule(format!(
            "Start from the {}, and {task}.",
            counted(derivation.given_count(), "given clause")
        ));
    };
    match step {
        &Step::DropGiven(line) => {
            let why = derivation.lines[line].dropped.map(useless).expect("the step has dropped it");
            by_rule(rulebook::DROP, format!("{} {why}, so it is dropped.", derivation.cite(line)))
        }
        &Step::Start(line) => by_rule(
            rulebook::RESOLVE,
            format!(
                "Start the chain with {}. Each step will resolve the latest clause.",
                derivation.cite(line)
            ),
        ),
        &Step::Resolve { subsumes } => {
            let newest = derivation.lines.len() - 1;
            let effect = if subsumes > 0 {
                format!(", which subsumes {}", counted(subsumes, "earlier clause"))
            } else {
                String::new()
            };
            by_rule(
                rulebook::RESOLVE,
                format!("{}{effect}.", resolving(&derivation.lines[newest], derivation.cite(newest))),
            )
        }
        Step::Discard(line, why) => by_rule(
            rulebook::DROP,
            format!("{}, which {}.", resolving(line, derivation.text(line)), useless(*why)),
        ),
        Step::Round { number, added } => by_rule(
            rulebook::ROUND,
            format!("Round {number} has added {}; the next round uses them.", counted(added, "clause")),
        ),
        Step::Backtrack(line) => {
            let stuck = derivation.text(line);
            by_rule(
                rulebook::BACKTRACK,
                format!(
                    "No side clause is left to try on {stuck} that avoids a circle or a tautology, so go back."
                ),
            )
        }
        Step::Refuted(_) if matches!(derivation.aim, Aim::AllResolvents) => by_rule(
            rulebook::REFUTED,
            "Nothing new can be derived. □ is among the clauses, so there is no model.",
        ),
        Step::Refuted(_) => by_rule(
            rulebook::REFUTED,
            "The empty clause □ has no model, so neither have the clauses that it comes from.",
        ),
        &Step::Derived(line) => {
            let how = if line < derivation.given_count() { "given" } else { "derived" };
            let result = if derivation.lines[line].lits.len() < derivation.aim.clause().len() {
                format!(". It is a part of {}, so that", aimed_at(derivation))
            } else {
                ", so it".into()
            };
            without_rule(format!(
                "{} is {how}{result} follows from the given clauses.",
                derivation.cite(line)
            ))
        }
        Step::Saturated if matches!(derivation.aim, Aim::Clause(_)) => by_rule(
            rulebook::ROUND,
            format!(
                "Nothing new can be derived, and no part of {} is there, so it does not follow.",
                aimed_at(derivation)
            ),
        ),
        Step::Saturated => by_rule(
            rulebook::ROUND,
            "Nothing new can be derived, and □ is not there, so a model can be built atom by atom.",
        ),
        Step::Exhausted { is_complete: true } => by_rule(
            rulebook::BACKTRACK,
            "Every start has failed. This strategy is complete for these clauses, so they have a model.",
        ),
        Step::Exhausted { .. } => {
            by_rule(rulebook::BACKTRACK, "Every start has failed, so there is no input refutation.")
        }
        Step::GiveUp => without_rule(PastLimit.to_string()),
    }
}
