//! The moves that a student may make, and why others are refused.

use super::machine::{Cdcl, Move};
use super::solver::Status;
use crate::logic::Lit;
use crate::scene::{Exercise, Offer, atom_link};
use crate::trace::Machine;
use std::cmp::Ordering;

/// The pick that adds `lit` to the selected literals, or takes it out.
pub fn toggled(selection: &str, lit: Lit) -> (String, bool) {
    let own = lit.to_dimacs().to_string();
    let is_selected = selection.split('.').any(|part| part == own);
    let parts: Vec<&str> = selection
        .split('.')
        .filter(|part| !part.is_empty() && *part != own)
        .chain((!is_selected).then_some(own.as_str()))
        .collect();
    (format!("?{}", parts.join(".")), is_selected)
}

impl Cdcl {
    /// A literal to decide; `learn.1.-3` for a learned clause; `jump.2` for the level to go back to.
    pub(super) fn judge(&self, id: &str) -> Result<Move, String> {
        let (solver, words) = (&self.solver, self.instance.words());
        let literal =
            |text: &str| Lit::parse(text, solver.atom_count()).ok_or("That is no literal of this problem.");
        match (solver.status(), id.split_once('.')) {
            (Status::Analyzing | Status::Minimized, Some(("learn", lits))) => self.judge_clause(
                lits.split('.').filter(|part| !part.is_empty()).map(literal).collect::<Result<_, _>>()?,
            ),
            (Status::Learned(clause), Some(("jump", level))) => {
                let second = solver.arena().lits(clause).get(1).copied();
                match (
                    level
                        .parse::<usize>()
                        .map(|level| level.cmp(&second.map_or(0, |lit| solver.level_of(lit.atom())))),
                    second,
                ) {
                    (Ok(Ordering::Equal), _) => Ok(Move::Default),
                    (Ok(Ordering::Less), Some(lit)) => Err(format!(
                        "At level {level}, {} is open too, so the clause forces nothing.",
                        words.lit(lit)
                    )),
                    _ => Err(format!(
                        "The clause forces its literal at a lower level than {level}, and the jump goes to the lowest."
                    )),
                }
            }
            _ => match literal(id)? {
                _ if !self.is_choice() => Err("No decision is due.".into()),
                lit if solver.can_decide(lit.atom()) => Ok(Move::Decide(lit)),
                lit => Err(format!("{} is not open.", words.atom(lit.atom()))),
            },
        }
    }

    /// The first-UIP clause is accepted minimised or not, and with or without its literals of level 0.
    fn judge_clause(&self, mut lits: Vec<Lit>) -> Result<Move, String> {
        let (solver, words) = (&self.solver, self.instance.words());
        if let Some(&lit) = lits.iter().find(|&&lit| solver.value(lit) != Some(false)) {
            return Err(format!(
                "{} is not false, and every literal of a learned clause is.",
                words.lit(lit)
            ));
        }
        lits.retain(|lit| solver.level_of(lit.atom()) > 0);
        let (whole, least) = solver.first_uip_clauses();
        let current: Vec<Lit> =
            lits.iter().copied().filter(|lit| solver.level_of(lit.atom()) == solver.level()).collect();
        match (
            current.as_slice(),
            lits.iter().find(|lit| !whole.contains(lit)),
            least.iter().find(|lit| !lits.contains(lit)),
        ) {
            (&[only], ..) if only != whole[0] => Err(format!(
                "{} is not the first UIP: the literal nearest to the conflict that all paths from the decision pass.",
                words.lit(!only)
            )),
            ([_], Some(&spare), _) => Err(format!(
                "No arrow leads from {} across the cut, so {} does not belong.",
                words.lit(!spare),
                words.lit(spare)
            )),
            ([_], _, Some(lit)) => Err(format!(
                "An arrow from level {} crosses the cut too, and its literal is missing.",
                solver.level_of(lit.atom())
            )),
            ([_], ..) => Ok(Move::Learn(lits)),
            _ => Err(format!(
                "A learned clause has exactly one literal of level {}; this one has {}.",
                solver.level(),
                current.len()
            )),
        }
    }

    pub(super) fn ask(&self, selection: &str) -> Option<Exercise> {
        let (solver, words) = (&self.solver, self.instance.words());
        match solver.status() {
            Status::Analyzing | Status::Minimized => {
                let toggle = |&lit: &Lit| {
                    let (id, pressed) = toggled(selection, !lit);
                    Offer { id, label: words.0.literal(!lit), link: atom_link(lit.atom()), pressed }
                };
                let buttons = solver
                    .trail()
                    .iter()
                    .rev()
                    .take(Offer::LISTED)
                    .rev()
                    .map(toggle)
                    .chain([Offer::plain(&format!("learn.{selection}"), "Learn it")]);
                let hint = format!(
                    "Cut just below {}, and negate each literal whose arrow crosses the cut.",
                    words.lit(!solver.first_uip_clauses().0[0])
                );
                Some(Exercise::new(
                    "Which clause is learned at the first UIP? Click its literals, or their nodes.",
                    &hint,
                    buttons,
                ))
            }
            Status::Learned(_) => {
                let levels = (0..solver.level())
                    .rev()
                    .take(Offer::LISTED)
                    .rev()
                    .map(|level| Offer::plain(&format!("jump.{level}"), &format!("level {level}")));
                Some(Exercise::new(
                    "To which level does the search jump back?",
                    "Look at the levels of the learned clause's other literals.",
                    levels,
                ))
            }
            _ => self.is_choice().then(|| {
                Exercise::new(
                    "Nothing is forced. Click a literal to decide.",
                    "Any open literal will do.",
                    self.offers(),
                )
            }),
        }
    }
}
