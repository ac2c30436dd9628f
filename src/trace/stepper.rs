//! A machine with its story, behind one interface, so that the timeline is compiled once for all methods.
//! Moves cross this interface as their ids, and refusals as mistakes.

use super::{Coach, Machine, Marks, Outcome, Story, Target, Tutor};
use crate::logic::Atom;
use crate::scene::{Offer, Product, Scene, View, Worked};
use crate::writing::Mistake;

/// A run of any method, at one step. `Machine`, `Story` and `Coach` describe the members that have their names.
pub trait Stepper {
    /// Takes step `number` by default.
    fn step(&mut self, number: u32) -> Marks;
    /// Takes step `number` by the move, or says why not and takes none.
    fn step_by(&mut self, number: u32, id: &str) -> Result<Marks, String>;
    /// Why the move cannot make the next step; nothing if it can.
    fn refusal(&self, id: &str) -> Option<Mistake>;
    /// Runs without the story, whose scenes are of no use afterwards.
    fn rush(&mut self, effort: u64);
    fn outcome(&self) -> Option<&Outcome>;
    fn why_no_answer(&self) -> Option<String>;
    fn remarks(&self) -> Vec<String>;
    fn height(&self) -> u32;
    fn effort(&self) -> u64;
    fn conflicts(&self) -> u64;
    fn bytes(&self) -> usize;
    fn touches(&self, target: Target) -> bool;
    fn is_choice(&self) -> bool;
    fn offers(&self) -> Vec<Offer>;
    /// Nothing once the run is over, or if the method sets no exercises.
    fn tutor(&self) -> Option<&dyn Tutor> {
        self.reviewer().filter(|_| self.outcome().is_none())
    }
    /// The same, also for what is written after the end.
    fn reviewer(&self) -> Option<&dyn Tutor>;
    fn value(&self, atom: Atom) -> Option<bool>;
    fn scene(&self, view: &View) -> Scene;
    fn rule(&self) -> Option<&'static str>;
    fn worked(&self) -> Worked;
    fn products(&self) -> Vec<Product>;
    /// A checkpoint: a copy that goes on by itself.
    fn fork(&self) -> Box<dyn Stepper>;
}

/// A run that leaves the user no choice.
pub fn play<M: Machine>(machine: M, story: impl Story<M>) -> Box<dyn Stepper> {
    Box::new(Observed { machine, story, controls: &NoControls, last: None })
}

/// A run that leaves no choice, but whose steps can be practised.
pub fn play_tutored<M: Machine + Tutor>(machine: M, story: impl Story<M>) -> Box<dyn Stepper> {
    Box::new(Observed { machine, story, controls: &Tutored, last: None })
}

/// A run whose steps the user can choose, and practise.
pub fn play_interactive<M: Coach + Tutor>(machine: M, story: impl Story<M>) -> Box<dyn Stepper> {
    Box::new(Observed { machine, story, controls: &Coached, last: None })
}

/// How the user's moves reach a machine, if they do.
trait Controls<M: Machine> {
    fn is_choice(&self, _machine: &M) -> bool {
        false
    }

    fn offers(&self, _machine: &M) -> Vec<Offer> {
        Vec::new()
    }

    fn tutor<'a>(&self, _machine: &'a M) -> Option<&'a dyn Tutor> {
        None
    }

    fn refusal(&self, _machine: &M, _id: &str) -> Option<Mistake> {
        Some(Mistake { kind: "no-move", reason: NO_CHOICE.into() })
    }

    fn step_by(&self, _machine: &mut M, _id: &str) -> Result<M::Step, String> {
        Err(NO_CHOICE.into())
    }
}

const NO_CHOICE: &str = "This method leaves no choice.";
const RUN_IS_OVER: &str = "The run is over.";

struct NoControls;

impl<M: Machine> Controls<M> for NoControls {}

struct Tutored;

impl<M: Machine + Tutor> Controls<M> for Tutored {
    fn tutor<'a>(&self, machine: &'a M) -> Option<&'a dyn Tutor> {
        Some(machine)
    }
}

struct Coached;

fn judge<M: Coach>(machine: &M, id: &str) -> Result<M::Legal, Mistake> {
    let attempt: M::Move = id
        .parse()
        .map_err(|_| Mistake { kind: "no-move", reason: "That is no move of this method.".into() })?;
    machine.judge(attempt).map_err(|refusal| machine.mistake(refusal))
}

impl<M: Coach + Tutor> Controls<M> for Coached {
    fn is_choice(&self, machine: &M) -> bool {
        machine.is_choice()
    }

    fn offers(&self, machine: &M) -> Vec<Offer> {
        machine.offers()
    }

    fn tutor<'a>(&self, machine: &'a M) -> Option<&'a dyn Tutor> {
        Some(machine)
    }

    fn refusal(&self, machine: &M, id: &str) -> Option<Mistake> {
        judge(machine, id).err()
    }

    fn step_by(&self, machine: &mut M, id: &str) -> Result<M::Step, String> {
        let legal = judge(machine, id).map_err(|mistake| mistake.reason)?;
        Ok(machine.step_by(legal))
    }
}

#[derive(Clone)]
struct Observed<M: Machine, S> {
    machine: M,
    story: S,
    controls: &'static dyn Controls<M>,
    last: Option<M::Step>,
}

impl<M: Machine, S: Story<M>> Observed<M, S> {
    fn record(&mut self, step: M::Step, number: u32) -> Marks {
        self.story.record(&self.machine, self.last.insert(step), number)
    }

    fn is_over(&self) -> bool {
        self.machine.outcome().is_some()
    }
}

impl<M: Machine, S: Story<M>> Stepper for Observed<M, S> {
    fn step(&mut self, number: u32) -> Marks {
        debug_assert!(!self.is_over(), "a step after the outcome");
        let step = self.machine.step();
        self.record(step, number)
    }

    fn step_by(&mut self, number: u32, id: &str) -> Result<Marks, String> {
        debug_assert!(!self.is_over(), "a step after the outcome");
        let step = self.controls.step_by(&mut self.machine, id)?;
        Ok(self.record(step, number))
    }

    fn refusal(&self, id: &str) -> Option<Mistake> {
        let too_late = || Mistake { kind: "run-is-over", reason: RUN_IS_OVER.into() };
        if self.is_over() { Some(too_late()) } else { self.controls.refusal(&self.machine, id) }
    }

    fn rush(&mut self, effort: u64) {
        self.machine.rush(effort);
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.machine.outcome()
    }

    fn why_no_answer(&self) -> Option<String> {
        self.story.why_no_answer(&self.machine)
    }

    fn remarks(&self) -> Vec<String> {
        self.story.remarks(&self.machine)
    }

    fn height(&self) -> u32 {
        self.story.height(&self.machine) as u32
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
        !self.is_over() && self.controls.is_choice(&self.machine)
    }

    fn offers(&self) -> Vec<Offer> {
        if self.is_choice() { self.controls.offers(&self.machine) } else { Vec::new() }
    }

    fn reviewer(&self) -> Option<&dyn Tutor> {
        self.controls.tutor(&self.machine)
    }

    fn value(&self, atom: Atom) -> Option<bool> {
        self.machine.value(atom)
    }

    fn scene(&self, view: &View) -> Scene {
        self.story.scene(&self.machine, self.last.as_ref(), view)
    }

    fn rule(&self) -> Option<&'static str> {
        self.story.rule(&self.machine, self.last.as_ref())
    }

    fn worked(&self) -> Worked {
        self.last.as_ref().map_or(Worked::Omitted, |step| self.story.worked(&self.machine, step))
    }

    fn products(&self) -> Vec<Product> {
        self.story.products(&self.machine)
    }

    fn fork(&self) -> Box<dyn Stepper> {
        Box::new(self.clone())
    }
}
