//! The words for the moves of the seven-rule procedure.

use super::machine::Dp;
use super::moves::{Move, PlacedRule, Refusal};
use super::rules::{Application, Clause};
use crate::logic::Lit;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, linked};
use crate::trace::{ClauseNumber, Coach, Interactive};

impl Coach for Dp {
    fn offers(&self) -> Vec<Offer> {
        let mut offers: Vec<Offer> = Vec::new();
        for offer in self.state.applications().take(Offer::LISTED).filter_map(|each| offer(self, each)) {
            // Two equal unit clauses give the same move.
            if offers.iter().all(|known| known.id != offer.id) {
                offers.push(offer);
            }
        }
        offers
    }

    fn explain(&self, refusal: Refusal) -> String {
        let words = self.instance.words();
        match refusal {
            Refusal::Unavailable(unavailable) => self.instance.explain(unavailable),
            Refusal::NoChoice => "No rule can be chosen here.".into(),
            Refusal::NoContradiction => "S has neither opposite unit clauses nor the empty clause.".into(),
            Refusal::ClauseIsGone => "That clause is gone already.".into(),
            Refusal::NotSubsumed(place) => format!(
                "No other clause of S is a part of {}.",
                words.0.clause(&self.state.clauses[place].lits)
            ),
            Refusal::NotInS(lit) => format!("{} is not in S.", words.lit(lit)),
            Refusal::NotPure { lit, rival } => self.instance.not_pure(lit, rival),
            Refusal::NotUnit(lit) => {
                format!("{} is never alone in a clause of S, so it is no unit.", words.lit(lit))
            }
        }
    }

    fn exercise(&self, view: &View) -> Option<Exercise> {
        let (state, words) = (&self.state, self.instance.words());
        let hint = match state.applications().next().filter(|_| self.is_choice())? {
            Application::Subsumed { clause, .. } => {
                let Clause { origin, lits, .. } = &state.clauses[clause];
                let cited = linked(&words.0.clause(lits), Link::Clause(*origin as usize));
                format!("Compare {cited} with the other clauses.")
            }
            Application::Pure(lit) => format!("Look at the signs of {} in S.", words.atom(lit.atom())),
            Application::Split(_) => "None of the rules 2 to 6 applies.".into(),
            _ => "Look at the shortest clauses.".into(),
        };
        let selected = view.selected::<PlacedRule>();
        let (prompt, places): (_, Vec<Offer>) = match selected {
            None => ("Pick a rule that applies.", Vec::new()),
            Some(PlacedRule::Drop) => {
                let clauses = state.clauses.iter().take(Offer::LISTED);
                ("Click the clause to drop.", clauses.map(|clause| drop_offer(self, clause)).collect())
            }
            Some(rule) => {
                let on = |lit: Lit| Some(Offer::new(rule.on(lit)?, words.0.literal(lit)));
                let lits = state.literals().into_iter().take(Offer::LISTED);
                ("Click the literal that joins M.", lits.filter_map(on).collect())
            }
        };
        let mut buttons = vec![Button::new(Action::making(Move::Fail), "2 Fail")];
        buttons.extend(PlacedRule::ALL.map(|rule| Button {
            pressed: Some(selected == Some(rule)),
            ..Button::new(Action::selecting(rule), title(rule))
        }));
        buttons.extend(places.into_iter().map(Button::from));
        Some(Exercise::new(prompt, &hint, buttons))
    }
}

fn title(rule: PlacedRule) -> &'static str {
    match rule {
        PlacedRule::Drop => "3 Subsumed",
        PlacedRule::Pure => "4 Pure",
        PlacedRule::Unit => "5, 6 Unit",
        PlacedRule::Split => "7 Split",
    }
}

fn drop_offer(dp: &Dp, clause: &Clause) -> Offer {
    let label = format!("drop {}", dp.instance.problem.atoms.clause(&clause.lits));
    Offer::new(Move::Drop(ClauseNumber(clause.origin)), label).about(Link::Clause(clause.origin as usize))
}

/// Tidying and rule 1 leave no choice, and so are never offered.
fn offer(dp: &Dp, application: Application) -> Option<Offer> {
    let name = |lit: Lit| dp.instance.problem.atoms.literal(lit);
    let (offered, lit, label) = match application {
        Application::Merge(_) | Application::Tautology(_) | Application::Empty => return None,
        Application::Fail(_) => return Some(Offer::new(Move::Fail, "fail")),
        Application::Subsumed { clause, .. } => return Some(drop_offer(dp, &dp.state.clauses[clause])),
        Application::Pure(lit) => (Move::Pure(lit), lit, format!("pure {}", name(lit))),
        Application::Unit(lit) => (Move::Unit(lit), lit, format!("unit {}", name(lit))),
        Application::Split(lit) if lit.is_positive() => {
            (Move::Split(lit), lit, format!("split on {}", name(lit)))
        }
        Application::Split(lit) => (Move::Split(lit), lit, format!("split, {} first", name(lit))),
    };
    Some(Offer::new(offered, label).about(Link::Atom(lit.atom())))
}
