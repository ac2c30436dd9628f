//! The marking algorithm for Horn clauses. Each clause counts the atoms of its body that are still unmarked,
//! so the whole run takes linear time.

mod story;

use crate::logic::{Atom, Connective, Lit, Valuation};
use crate::methods::search::{IndexSet, Instance};
use crate::scene::{Exercise, Offer, clause_link};
use crate::trace::{Finding, Machine, Method, Outcome, Rule, Task, play};
use std::rc::Rc;

pub const HORN: Method = Method {
    name: "horn",
    title: "Horn clauses",
    group: "Proof",
    introduction: "A Horn clause has at most one positive literal, so it is a rule: if all of its body is true, so is its \
        head. Marking what the rules demand needs no guessing. The graph lights up as atoms are marked.",
    rules: &[
        Rule("Fact", "Mark the head of a clause ⊤ → B."),
        Rule("Fire", "When all of a body is marked, mark the head."),
        Rule("Contradiction", "A marked body whose head is ⊥ means that there is no model."),
        Rule("Least model", "When no rule fires, the marked atoms are true and all others false."),
    ],
    options: &[],
    pictures: &["Rule graph"],
    choice: "rule",
    start: |task| Ok(play(Horn::new(task), story::HornStory::default())),
};

#[derive(Clone, Copy)]
enum Step {
    NotHorn(u32),
    Fire(u32),
    LeastModel,
}

#[derive(Clone)]
struct Horn {
    instance: Instance,
    not_horn: Option<u32>,
    occurrences: Rc<Vec<Vec<u32>>>,
    marked: Vec<bool>,
    unmarked_in_body: Vec<u32>,
    /// The facts, and the other clauses, whose body is marked and whose head is not.
    ready: [IndexSet; 2],
    effort: u64,
    outcome: Option<Outcome>,
}

impl Horn {
    fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let clauses = &instance.form.clauses;
        let count =
            |lits: &[Lit], sign: bool| lits.iter().filter(|lit| lit.is_positive() == sign).count() as u32;
        let mut ready = [IndexSet::new(clauses.len()), IndexSet::new(clauses.len())];
        (0..).zip(clauses.iter()).for_each(|(clause, lits)| ready[0].set(clause, count(lits, false) == 0));
        let not_horn = clauses.iter().position(|lits| count(lits, true) > 1).map(|clause| clause as u32);
        Horn {
            not_horn,
            occurrences: Rc::new(clauses.occurrences(instance.form.atom_count)),
            marked: vec![false; instance.form.atom_count],
            unmarked_in_body: clauses.iter().map(|lits| count(lits, false)).collect(),
            ready,
            effort: 0,
            outcome: None,
            instance,
        }
    }

    fn head(&self, clause: u32) -> Option<Atom> {
        self.instance.form.clauses[clause as usize].iter().find(|lit| lit.is_positive()).map(|lit| lit.atom())
    }

    fn body(&self, clause: u32) -> impl Iterator<Item = Atom> {
        self.instance.form.clauses[clause as usize]
            .iter()
            .filter(|lit| !lit.is_positive())
            .map(|lit| lit.atom())
    }

    fn is_ready(&self, clause: u32) -> bool {
        self.unmarked_in_body[clause as usize] == 0
            && self.head(clause).is_none_or(|head| !self.marked[head.index()])
    }

    /// `A ∧ B → C`.
    fn as_rule(&self, clause: u32) -> String {
        let atoms = &self.instance.problem.atoms;
        let body: Vec<Lit> = self.body(clause).map(|atom| atom.is(true)).collect();
        let head = self.head(clause).map_or("⊥".into(), |head| atoms.name(head));
        format!("{} → {head}", atoms.group(&body, Connective::And))
    }

    fn offer(&self, clause: u32) -> Offer {
        Offer {
            link: clause_link(clause as usize),
            ..Offer::plain(&(clause + 1).to_string(), &self.as_rule(clause))
        }
    }

    fn mark(&mut self, atom: Atom) {
        self.marked[atom.index()] = true;
        let occurrences = self.occurrences.clone();
        let [as_head, in_body] = atom.literals().map(|lit| &occurrences[lit.index()]);
        for &clause in as_head {
            self.ready.iter_mut().for_each(|ready| ready.set(clause, false));
        }
        for &clause in in_body {
            self.unmarked_in_body[clause as usize] -= 1;
            let is_ready = self.is_ready(clause);
            self.ready[1].set(clause, is_ready);
        }
        self.effort += (as_head.len() + in_body.len()) as u64;
    }
}

impl Machine for Horn {
    type Step = Step;
    type Move = u32;

    fn step(&mut self, chosen: Option<u32>) -> Step {
        self.effort += 1;
        if let Some(clause) = self.not_horn {
            let text = self.instance.problem.atoms.clause(&self.instance.form.clauses[clause as usize]);
            let reason = format!(
                "{text} has more than one positive literal, so it is no Horn clause. The method dpll takes any clauses."
            );
            self.outcome = Some(Finding::Unknown(reason).into());
            return Step::NotHorn(clause);
        }
        let Some(clause) = chosen.or_else(|| self.ready.iter().find_map(IndexSet::first)) else {
            let lits = Atom::first(self.marked.len()).map(|atom| atom.is(self.marked[atom.index()]));
            self.outcome = Some(Finding::Model(Valuation::of(self.marked.len(), lits)).into());
            return Step::LeastModel;
        };
        match self.head(clause) {
            Some(head) => self.mark(head),
            None => self.outcome = Some(Finding::NoModel.into()),
        }
        Step::Fire(clause)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        self.marked.len() + self.unmarked_in_body.len() * 5
    }

    fn is_choice(&self) -> bool {
        self.not_horn.is_none() && self.ready.iter().any(|ready| ready.first().is_some())
    }

    fn offers(&self) -> Vec<Offer> {
        let ready = (0..self.unmarked_in_body.len() as u32).filter(|&clause| self.is_ready(clause));
        ready.take(Offer::LISTED).map(|clause| self.offer(clause)).collect()
    }

    fn exercise(&self, _: &str) -> Option<Exercise> {
        let ready = self.ready.iter().find_map(IndexSet::first).filter(|_| self.not_horn.is_none())?;
        let hint = self.body(ready).last().map_or("A fact needs nothing to be marked.".into(), |atom| {
            format!("Look at the rules that need {}.", self.instance.words().atom(atom))
        });
        let rules =
            (0..self.unmarked_in_body.len() as u32).take(Offer::LISTED).map(|clause| self.offer(clause));
        Some(Exercise::new("Click a rule that fires.", &hint, rules))
    }

    fn legal(&self, id: &str) -> Result<u32, String> {
        let (clause, words) = (self.instance.clause_numbered(id)?, self.instance.words());
        let unmarked = self.body(clause).find(|atom| !self.marked[atom.index()]);
        match (unmarked, self.head(clause).filter(|head| self.marked[head.index()])) {
            _ if self.not_horn.is_some() => Err("These are not all Horn clauses.".into()),
            (Some(atom), _) => Err(format!(
                "{} is not marked yet, so {} cannot fire.",
                words.atom(atom),
                self.as_rule(clause)
            )),
            (_, Some(head)) => {
                Err(format!("{} is marked already, so this rule adds nothing.", words.atom(head)))
            }
            _ => Ok(clause),
        }
    }
}
