//! A machine with its story, behind one interface, so that the timeline is compiled once for all methods.

use super::{Machine, Marks, Outcome, Story, Target};
use crate::logic::Atom;
use crate::scene::{Exercise, Offer, Scene, View};

pub trait Player {
    /// Takes step `number`. A chosen move must be legal.
    fn step(&mut self, number: u32, chosen: Option<&str>) -> Marks;
    /// Runs without the story, which is of no use afterwards.
    fn rush(&mut self, effort: u64);
    fn outcome(&self) -> Option<&Outcome>;
    fn effort(&self) -> u64;
    fn conflicts(&self) -> u64;
    fn bytes(&self) -> usize;
    fn touches(&self, target: Target) -> bool;
    fn is_choice(&self) -> bool;
    fn offers(&self) -> Vec<Offer>;
    fn check(&self, id: &str) -> Result<(), String>;
    fn exercise(&self, selection: &str) -> Option<Exercise>;
    fn value(&self, atom: Atom) -> Option<bool>;
    fn scene(&self, view: &View) -> Scene;
    fn fork(&self) -> Box<dyn Player>;
}

#[derive(Clone)]
struct Observed<M: Machine, S> {
    machine: M,
    story: S,
    last: Option<M::Step>,
}

pub fn play<M: Machine>(machine: M, story: impl Story<M>) -> Box<dyn Player> {
    Box::new(Observed { machine, story, last: None })
}

impl<M: Machine, S: Story<M>> Player for Observed<M, S> {
    fn step(&mut self, number: u32, chosen: Option<&str>) -> Marks {
        let chosen = chosen.and_then(|id| self.machine.legal(id).ok());
        let step = self.last.insert(self.machine.step(chosen));
        self.story.record(&self.machine, step, number)
    }

    fn rush(&mut self, effort: u64) {
        self.machine.rush(effort);
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.machine.outcome()
    }

    fn effort(&self) -> u64 {
        self.machine.effort()
    }

    fn conflicts(&self) -> u64 {
        self.machine.conflicts()
    }

    fn touches(&self, target: Target) -> bool {
        self.last.as_ref().is_some_and(|step| self.machine.touches(step, target))
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.machine.bytes() + self.story.bytes()
    }

    fn is_choice(&self) -> bool {
        self.outcome().is_none() && self.machine.is_choice()
    }

    fn offers(&self) -> Vec<Offer> {
        if self.is_choice() { self.machine.offers() } else { Vec::new() }
    }

    fn check(&self, id: &str) -> Result<(), String> {
        match self.outcome() {
            Some(_) => Err("The run is over.".into()),
            None => self.machine.legal(id).map(drop),
        }
    }

    fn exercise(&self, selection: &str) -> Option<Exercise> {
        self.outcome().is_none().then(|| self.machine.exercise(selection)).flatten()
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.machine.value(atom)
    }

    fn scene(&self, view: &View) -> Scene {
        self.story.scene(&self.machine, self.last.as_ref(), view)
    }

    fn fork(&self) -> Box<dyn Player> {
        Box::new(self.clone())
    }
}
