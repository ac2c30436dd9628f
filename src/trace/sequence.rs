//! One run after another, as a single run.

use super::{Marks, Outcome, Stepper, Target, Tutor};
use crate::logic::Atom;
use crate::scene::{Offer, Product, Scene, View, Worked};
use crate::writing::Mistake;
use std::rc::Rc;

/// What goes on from a run that has ended.
pub trait Sequel {
    /// The run that comes after so many others, the last of which has this outcome. It must have a step.
    fn next(&self, done: usize, outcome: &Outcome) -> Option<Box<dyn Stepper>>;

    /// The outcome of the whole, from those of the first run and the last.
    fn outcome(&self, first: &Outcome, last: &Outcome) -> Outcome;
}

/// The run, and then its sequels.
pub fn play_on(first: Box<dyn Stepper>, sequel: Rc<dyn Sequel>) -> Box<dyn Stepper> {
    Box::new(Sequence {
        shown: first,
        next: None,
        sequel,
        done: 0,
        earlier_effort: 0,
        first: None,
        outcome: None,
    })
}

struct Sequence {
    /// The run that took the latest step.
    shown: Box<dyn Stepper>,
    /// The one that takes the next step, if that is another.
    next: Option<Box<dyn Stepper>>,
    sequel: Rc<dyn Sequel>,
    done: usize,
    earlier_effort: u64,
    first: Option<Outcome>,
    outcome: Option<Outcome>,
}

impl Sequence {
    fn ahead(&self) -> &dyn Stepper {
        self.next.as_ref().unwrap_or(&self.shown).as_ref()
    }

    fn go_on(&mut self) {
        if let Some(next) = self.next.take() {
            self.earlier_effort += std::mem::replace(&mut self.shown, next).effort();
        }
    }

    fn look_ahead(&mut self) {
        let Some(last) = self.shown.outcome() else { return };
        let first = self.first.get_or_insert_with(|| last.clone());
        self.done += 1;
        self.next = self.sequel.next(self.done, last);
        self.outcome = self.next.is_none().then(|| self.sequel.outcome(first, last));
    }
}

impl Stepper for Sequence {
    fn step(&mut self, number: u32) -> Marks {
        self.go_on();
        let marks = self.shown.step(number);
        self.look_ahead();
        if self.next.is_some() { marks | Marks::BIG } else { marks }
    }

    fn step_by(&mut self, number: u32, id: &str) -> Result<Marks, String> {
        self.refusal(id).map_or(Ok(()), |mistake| Err(mistake.reason))?;
        self.go_on();
        let marks = self.shown.step_by(number, id)?;
        self.look_ahead();
        Ok(marks)
    }

    fn refusal(&self, id: &str) -> Option<Mistake> {
        self.ahead().refusal(id)
    }

    fn rush(&mut self, effort: u64) {
        while self.outcome.is_none() && self.effort() < effort {
            self.go_on();
            self.shown.rush(effort - self.earlier_effort);
            self.look_ahead();
        }
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn why_no_answer(&self) -> Option<String> {
        self.shown.why_no_answer()
    }

    fn remarks(&self) -> Vec<String> {
        self.shown.remarks()
    }

    fn height(&self) -> u32 {
        self.shown.height()
    }

    fn effort(&self) -> u64 {
        self.earlier_effort + self.shown.effort()
    }

    fn conflicts(&self) -> u64 {
        self.shown.conflicts()
    }

    fn bytes(&self) -> usize {
        self.shown.bytes() + self.next.as_ref().map_or(0, |next| next.bytes())
    }

    fn touches(&self, target: Target) -> bool {
        self.shown.touches(target)
    }

    fn is_choice(&self) -> bool {
        self.ahead().is_choice()
    }

    fn offers(&self) -> Vec<Offer> {
        self.ahead().offers()
    }

    fn reviewer(&self) -> Option<&dyn Tutor> {
        self.ahead().reviewer()
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.shown.value(atom)
    }

    /// A question is asked with the picture that it is about.
    fn scene(&self, view: &View) -> Scene {
        if view.practice { self.ahead().scene(view) } else { self.shown.scene(view) }
    }

    fn rule(&self) -> Option<&'static str> {
        self.shown.rule()
    }

    fn worked(&self) -> Worked {
        self.shown.worked()
    }

    fn products(&self) -> Vec<Product> {
        self.shown.products()
    }

    fn fork(&self) -> Box<dyn Stepper> {
        Box::new(Sequence {
            shown: self.shown.fork(),
            next: self.next.as_ref().map(|next| next.fork()),
            sequel: self.sequel.clone(),
            first: self.first.clone(),
            outcome: self.outcome.clone(),
            ..*self
        })
    }
}
