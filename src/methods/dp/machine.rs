use super::rules::{Clause, Move, State};
use crate::logic::{Atom, Lit, Valuation};
use crate::methods::search::{EFFORT_LIMIT, Instance, gave_up};
use crate::scene::{Exercise, Offer, atom_link, clause_link};
use crate::trace::{Finding, Machine, Outcome, Target, Task};
use std::rc::Rc;

#[derive(Clone)]
pub enum Step {
    /// With the state that the rule was applied to.
    Rule(Move, Rc<State>),
    /// The second branch of the latest split that has one left.
    OtherBranch(Lit),
    Exhausted,
    GiveUp,
}

#[derive(Clone)]
pub struct Dp {
    pub instance: Instance,
    pub state: Rc<State>,
    /// For each split with a branch left: the state before it, and that branch's literal.
    pub splits: Vec<(Rc<State>, Lit)>,
    untidy: Option<Move>,
    pub has_failed: bool,
    effort: u64,
    outcome: Option<Outcome>,
}

impl Dp {
    pub fn new(task: &Task) -> Self {
        let instance = Instance::new(task);
        let clauses = (0..)
            .zip(instance.form.as_typed.iter())
            .map(|(origin, lits)| Clause::new(origin, lits.into()))
            .collect();
        let state = Rc::new(State { model: Vec::new(), clauses });
        Dp {
            instance,
            untidy: state.first_untidy(),
            state,
            splits: Vec::new(),
            has_failed: false,
            effort: 0,
            outcome: None,
        }
    }

    pub fn offer(&self, offered: Move) -> Offer {
        let atoms = &self.instance.problem.atoms;
        let on_literal = |rule: &str, lit: Lit, label: String| Offer {
            id: format!("{rule}.{}", lit.to_dimacs()),
            label,
            link: atom_link(lit.atom()),
            pressed: false,
        };
        match offered {
            Move::Merge(clause) | Move::Tautology(clause) | Move::Subsumed { clause, .. } => {
                let Clause { origin, lits, .. } = &self.state.clauses[clause];
                let label = format!("drop {}", atoms.clause(lits));
                Offer {
                    id: format!("drop.{}", origin + 1),
                    label,
                    link: clause_link(*origin as usize),
                    pressed: false,
                }
            }
            Move::Empty => Offer::plain("empty", "S is empty"),
            Move::Fail(_) => Offer::plain("fail", "fail"),
            Move::Pure(lit) => on_literal("pure", lit, format!("pure {}", atoms.literal(lit))),
            Move::Unit(lit) => on_literal("unit", lit, format!("unit {}", atoms.literal(lit))),
            Move::Split(lit) if lit.is_positive() => {
                on_literal("split", lit, format!("split on {}", atoms.literal(lit)))
            }
            Move::Split(lit) => on_literal("split", lit, format!("split, {} first", atoms.literal(lit))),
        }
    }

    fn turn_back(&mut self) -> Step {
        let Some((before, lit)) = self.splits.pop() else {
            self.outcome = Some(Finding::NoModel.into());
            return Step::Exhausted;
        };
        (self.state, self.has_failed) = (before, false);
        Rc::make_mut(&mut self.state).apply(Move::Split(lit));
        Step::OtherBranch(lit)
    }
}

impl Machine for Dp {
    type Step = Step;
    type Move = Move;

    fn step(&mut self, chosen: Option<Move>) -> Step {
        let size = self.state.clauses.len() as u64;
        self.effort += 20
            + size * size / 8
            + self.state.clauses.iter().map(|clause| clause.lits.len() as u64 * 4).sum::<u64>();
        if self.effort > EFFORT_LIMIT {
            self.outcome = Some(gave_up());
            return Step::GiveUp;
        }
        if self.has_failed {
            return self.turn_back();
        }
        let before = self.state.clone();
        let taken =
            self.untidy.or(chosen).or_else(|| before.moves().next()).expect("some rule always applies");
        Rc::make_mut(&mut self.state).apply(taken);
        self.untidy = self.untidy.and_then(|_| self.state.first_untidy());
        match taken {
            Move::Split(lit) => self.splits.push((before.clone(), !lit)),
            Move::Fail(_) => self.has_failed = true,
            Move::Empty => {
                let model = Valuation::of(self.instance.form.atom_count, self.state.model.iter().copied());
                self.outcome = Some(Finding::Model(model).into());
            }
            _ => {}
        }
        Step::Rule(taken, before)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        let states = self.splits.iter().map(|(state, _)| state).chain([&self.state]);
        states.map(|state| state.clauses.len() * size_of::<Clause>() + state.model.len() * 4).sum()
    }

    fn is_choice(&self) -> bool {
        !self.has_failed && self.untidy.is_none() && !self.state.clauses.is_empty()
    }

    fn offers(&self) -> Vec<Offer> {
        let mut offers: Vec<Offer> = Vec::new();
        for offer in self.state.moves().take(Offer::LISTED).map(|offered| self.offer(offered)) {
            offers.extend(offers.iter().all(|known| known.id != offer.id).then_some(offer));
        }
        offers
    }

    fn legal(&self, id: &str) -> Result<Move, String> {
        self.judge(id)
    }

    fn exercise(&self, selection: &str) -> Option<Exercise> {
        self.ask(selection)
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.state.model.iter().find(|lit| lit.atom() == atom).map(|lit| lit.is_positive())
    }

    fn touches(&self, step: &Step, target: Target) -> bool {
        let length = |state: &State, origin: u32| {
            state.clauses.iter().find(|clause| clause.origin == origin).map(|clause| clause.lits.len())
        };
        match (step, target) {
            (Step::Rule(_, before), Target::Clause(origin)) => {
                length(before, origin) != length(&self.state, origin)
            }
            (
                Step::Rule(Move::Pure(lit) | Move::Unit(lit) | Move::Split(lit), _) | Step::OtherBranch(lit),
                Target::Atom(atom),
            ) => lit.atom() == atom,
            _ => false,
        }
    }
}
