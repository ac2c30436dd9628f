//! Tells elimination by its buckets.

use super::draw;
use super::machine::{Eliminator, Fate, Step};
use super::rulebook;
use crate::logic::Atom;
use crate::methods::search::History;
use crate::scene::{Count, Narration, Scene, View, Worked, by_rule, counted, without_rule};
use crate::trace::{Marks, Story};

const GAVE_UP: &str = "Elimination has reached its limit of 200,000 clauses or 10 million resolutions. Taking the atom with the \
    fewest resolvents first may help; the method cdcl would cope.";

#[derive(Clone)]
pub struct EliminationStory {
    /// The place of the bucket that the latest step worked on.
    working: usize,
    /// The atom whose bucket is drawn next, and how often another was taken.
    next_in_order: Option<Atom>,
    reorderings: u32,
    resolutions: u64,
    history: History,
}

impl EliminationStory {
    /// Before the first step.
    pub fn new(machine: &Eliminator) -> Self {
        let (next_in_order, history) =
            (machine.waiting.first().copied(), History::from(clauses_left(machine)));
        EliminationStory { working: 0, next_in_order, reorderings: 0, resolutions: 0, history }
    }
}

/// The clauses of the bucket in hand count until the next is taken.
fn clauses_left(machine: &Eliminator) -> usize {
    machine.left.len()
        + machine.buckets.last().map_or(0, |bucket| bucket.sides[0].len() + bucket.sides[1].len())
}

impl Story<Eliminator> for EliminationStory {
    fn why_no_answer(&self, _: &Eliminator) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn record(&mut self, machine: &Eliminator, step: &Step, _: u32) -> Marks {
        if matches!(step, Step::Take(_) | Step::Resolve(..) | Step::Drop(_)) {
            self.history.push(clauses_left(machine));
        }
        match *step {
            Step::Take(atom) => {
                self.reorderings += u32::from(self.next_in_order != Some(atom));
                (self.working, self.next_in_order) =
                    (machine.buckets.len() - 1, machine.waiting.first().copied());
                return Marks::BIG;
            }
            Step::Resolve(..) => self.resolutions += 1,
            Step::Value(lit) => self.working -= usize::from(machine.buckets[self.working].atom != lit.atom()),
            Step::Refuted(_) => return Marks::CONFLICT,
            Step::Satisfied => return Marks::MODEL,
            Step::Drop(_) | Step::GiveUp => {}
        }
        Marks::NONE
    }

    fn worked(&self, machine: &Eliminator, step: &Step) -> Worked {
        match *step {
            Step::Take(atom) => {
                let clauses: Vec<String> = machine.buckets[self.working]
                    .sides
                    .concat()
                    .into_iter()
                    .map(|clause| machine.text(clause))
                    .collect();
                let held = if clauses.is_empty() { "nothing".into() } else { clauses.join(", ") };
                Worked::item(format!("The bucket of {} holds {held}.", machine.instance.words().atom(atom)))
            }
            Step::Resolve([positive, negative], Fate::New) => Worked::Addition(format!(
                "{} and {} give {}.",
                machine.text(positive),
                machine.text(negative),
                machine.text(machine.clauses.len() - 1)
            )),
            Step::Resolve([positive, negative], fate) => {
                let result = if fate == Fate::Tautology { "a tautology" } else { "nothing new" };
                Worked::Addition(format!(
                    "{} and {} give {result}.",
                    machine.text(positive),
                    machine.text(negative)
                ))
            }
            _ => Worked::AsTold,
        }
    }

    fn scene(&self, machine: &Eliminator, step: Option<&Step>, view: &View) -> Scene {
        let (words, step) = (machine.instance.words(), step.copied());
        let asked = machine.bucket_to_satisfy().filter(|_| view.practice && machine.owed_pair().is_none());
        let in_hand = asked.or(machine.buckets.get(self.working).map(|bucket| &**bucket));
        let listed = in_hand.map_or_else(|| machine.left.clone(), |bucket| bucket.sides.concat());
        let title = if in_hand.is_some() { "The bucket in hand" } else { "Clauses" };
        let focus = if let Some(Step::Resolve([parent, _], _)) = step {
            listed.iter().position(|&clause| clause == parent)
        } else {
            None
        };
        let list = view.list(("clauses", title), listed.len(), focus, &|at| {
            words.valued_row(
                machine.instance.form.label(listed[at]),
                listed[at],
                &machine.clauses[listed[at]].lits,
                &machine.valuation,
            )
        });
        let picture = draw::picture(machine, step, self.working, self.reorderings, view);
        let plot = Some(self.history.plot("Clauses left"));
        Scene { lists: vec![list], plot, ..Scene::new(self.narrate(machine, step), picture) }.counting(&[
            (Count::RESOLVENTS, self.resolutions),
            (Count::CLAUSES, machine.clauses.len() as u64),
        ])
    }

    fn height(&self, machine: &Eliminator) -> usize {
        clauses_left(machine)
    }
}

impl EliminationStory {
    fn narrate(&self, machine: &Eliminator, step: Option<Step>) -> Narration {
        let words = machine.instance.words();
        let Some(step) = step else {
            return without_rule("Each clause lies in the bucket of its first atom.");
        };
        match step {
            Step::Drop(clause) => {
                by_rule(rulebook::DROP, format!("{} is a tautology, so it is dropped.", machine.cite(clause)))
            }
            Step::Take(atom) => {
                let [with, without] = machine.buckets[self.working].sides.each_ref().map(Vec::len);
                let [yes, no] = atom.literals().map(|lit| words.lit(lit));
                by_rule(
                    rulebook::BUCKET,
                    match (with, without) {
                        (0, 0) => format!("The bucket of {yes} is empty, so there is nothing to resolve."),
                        (_, 0) | (0, _) => format!(
                            "The bucket of {yes} has it with one sign only, so there is nothing to resolve."
                        ),
                        _ => format!(
                            "The bucket of {yes} has {} with {yes} and {without} with {no}, which makes {} to resolve.",
                            counted(with, "clause"),
                            counted(with as u64 * without as u64, "pair")
                        ),
                    },
                )
            }
            Step::Resolve(pair, fate) => {
                let lits = machine.resolvent(pair);
                let lead = format!(
                    "{} and {} give {}",
                    machine.cite(pair[0]),
                    machine.cite(pair[1]),
                    words.0.clause(&lits)
                );
                let bucket = machine.waiting.iter().find(|&&atom| lits.iter().any(|lit| lit.atom() == atom));
                match (fate, bucket) {
                    (Fate::Tautology, _) => by_rule(rulebook::DROP, format!("{lead}, which is a tautology.")),
                    (Fate::Known(_), _) => {
                        by_rule(rulebook::DROP, format!("{lead}, which is there already."))
                    }
                    (Fate::New, Some(&atom)) => by_rule(
                        rulebook::RESOLVE,
                        format!("{lead}, which falls into the bucket of {}.", words.atom(atom)),
                    ),
                    (Fate::New, None) => by_rule(rulebook::RESOLVE, format!("{lead}, the empty clause.")),
                }
            }
            Step::Refuted(_) => by_rule(
                rulebook::REFUTED,
                "The empty clause □ has no model, so neither have the clauses that it comes from.",
            ),
            Step::Value(lit) => by_rule(
                rulebook::VALUE,
                match machine.clause_needing(lit, &machine.buckets[self.working]) {
                    Some(clause) => {
                        words.forced(&machine.cite(clause), machine.clauses[clause].lits.len(), lit)
                    }
                    None => format!(
                        "No clause of its bucket needs {}, so either value will do: take {}.",
                        words.atom(lit.atom()),
                        lit.is_positive()
                    ),
                },
            ),
            Step::Satisfied => by_rule(
                rulebook::VALUE,
                "Every bucket is satisfied, and with them every given clause: this is a model.",
            ),
            Step::GiveUp => without_rule(GAVE_UP),
        }
    }
}
