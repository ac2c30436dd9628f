//! The words for CDCL's moves.

use super::machine::Cdcl;
use super::moves::{Move, Refusal, Selection};
use super::solver::Status;
use crate::logic::{Atom, Lit};
use crate::scene::{Action, Button, Exercise, Link, Offer, View};
use crate::trace::{Coach, Interactive};

impl Coach for Cdcl {
    fn offers(&self) -> Vec<Offer> {
        let open = Atom::first(self.solver.atom_count()).filter(|&atom| self.solver.can_decide(atom));
        self.instance.words().literal_offers(open)
    }

    fn explain(&self, refusal: Refusal) -> String {
        let (solver, words) = (&self.solver, self.instance.words());
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NoDecisionDue => "No decision is due.".into(),
            Refusal::NoClauseDue => "No conflict is waiting for its clause.".into(),
            Refusal::NoJumpDue => "No jump is due.".into(),
            Refusal::NotOpen(atom) => format!("{} is not open.", words.atom(atom)),
            Refusal::NotFalse(lit) => {
                format!("{} is not false, and every literal of a learned clause is.", words.lit(lit))
            }
            Refusal::NotAsserting(count) => format!(
                "A learned clause has exactly one literal of level {}; this one has {count}.",
                solver.level()
            ),
            Refusal::NotFirstUip(lit) => format!(
                "{} is not the first UIP: the literal nearest to the conflict that all paths from the decision pass.",
                words.lit(lit)
            ),
            Refusal::Superfluous(lit) => format!(
                "No arrow leads from {} across the cut, so {} does not belong.",
                words.lit(!lit),
                words.lit(lit)
            ),
            Refusal::Missing(lit) => format!(
                "An arrow from level {} crosses the cut too, and its literal is missing.",
                solver.level_of(lit.atom())
            ),
            Refusal::JumpTooFar { level, open } => {
                format!("At level {level}, {} is open too, so the clause forces nothing.", words.lit(open))
            }
            Refusal::JumpTooShort { level } => format!(
                "The clause forces its literal at a lower level than {level}, and the jump goes to the lowest."
            ),
        }
    }

    fn exercise(&self, view: &View) -> Option<Exercise> {
        match self.solver.status() {
            Status::Analyzing | Status::Minimized => {
                Some(clause_exercise(self, view.selected().unwrap_or_default()))
            }
            Status::Learned(_) => Some(jump_exercise(self.solver.level())),
            _ if self.is_choice() => {
                let prompt = "Nothing is forced. Click a literal to decide.";
                Some(Exercise::new(prompt, "Any open literal will do.", self.offers()))
            }
            _ => None,
        }
    }
}

fn clause_exercise(cdcl: &Cdcl, selection: Selection) -> Exercise {
    let (trail, words) = (cdcl.solver.trail(), cdcl.instance.words());
    let toggle = |&lit: &Lit| Button {
        link: Some(Link::Atom(lit.atom())),
        pressed: Some(selection.0.contains(&!lit)),
        ..Button::new(Action::selecting(selection.toggled(!lit)), words.0.literal(!lit))
    };
    let mut buttons: Vec<Button> =
        trail[trail.len().saturating_sub(Offer::LISTED)..].iter().map(toggle).collect();
    buttons.push(Button::new(Action::making(Move::Learn(selection)), "Learn it"));
    let uip = !cdcl.solver.first_uip_clauses().0[0];
    let hint =
        format!("Cut just below {}, and negate each literal whose arrow crosses the cut.", words.lit(uip));
    Exercise::new(
        "Which clause is learned at the first UIP? Click its literals, or their nodes.",
        &hint,
        buttons,
    )
}

fn jump_exercise(current_level: usize) -> Exercise {
    let levels = current_level.saturating_sub(Offer::LISTED)..current_level;
    Exercise::new(
        "To which level does the search jump back?",
        "Look at the levels of the learned clause's other literals.",
        levels.map(|level| Offer::new(Move::Jump(level), format!("level {level}"))),
    )
}
