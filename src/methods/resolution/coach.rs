//! The words for resolving by hand: two clauses, then the pivot.

use super::derivation::{Derivation, Pair, Strategy};
use super::draw::{pick, selected};
use super::linear::Linear;
use super::moves::{Move, Refusal};
use super::saturation::Saturation;
use crate::scene::{Action, Button, Exercise, Link, Offer, View};
use crate::trace::{ClauseNumber, Coach, Interactive};

/// Offers and hints look at no more pairs than this.
const CONSIDERED_PAIRS: usize = 1000;

/// The pairs that would add a line.
fn new_pairs(saturation: &Saturation) -> impl Iterator<Item = Pair> {
    saturation.pairs(None).take(CONSIDERED_PAIRS).filter(|&pair| saturation.is_new(pair))
}

impl Coach for Saturation {
    fn offers(&self) -> Vec<Offer> {
        new_pairs(self).take(Offer::LISTED).map(|pair| offer(self.derivation(), pair)).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        explain(self.derivation(), refusal)
    }

    fn exercise(&self, view: &View) -> Option<Exercise> {
        let shortest = || new_pairs(self).min_by_key(|&pair| self.derivation().resolvent(pair).lits.len());
        let way_out = Offer::new(Move::Saturated, "Nothing new is left");
        self.is_choice().then(|| exercise(self, view, shortest(), way_out))
    }
}

impl Coach for Linear {
    fn offers(&self) -> Vec<Offer> {
        let derivation = self.derivation();
        if self.centre().is_some() {
            return self.pairs(None).take(Offer::LISTED).map(|pair| offer(derivation, pair)).collect();
        }
        let start = |line: usize| {
            let label = format!("start with {}", derivation.text(&derivation.lines[line]));
            Offer::new(Move::Start(ClauseNumber(line as u32)), label).about(Link::Clause(line))
        };
        (0..derivation.given_count()).take(Offer::LISTED).map(start).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        explain(self.derivation(), refusal)
    }

    fn exercise(&self, view: &View) -> Option<Exercise> {
        let has_move = self.is_choice() && (self.centre().is_some() || self.next_start().is_some());
        has_move.then(|| exercise(self, view, self.default_pair(), Offer::new(Move::Back, "Stuck: go back")))
    }
}

fn offer(derivation: &Derivation, pair: Pair) -> Offer {
    let [first, second] = pair.parents().map(|line| derivation.label(line));
    let label = format!("{first} + {second}: {}", derivation.text(&derivation.resolvent(pair)));
    Offer::new(Move::Resolve(pair), label).about(Link::Atom(pair.pivot))
}

fn explain(derivation: &Derivation, refusal: Refusal) -> String {
    let cite = |line: usize| derivation.cite(line);
    match refusal {
        Refusal::NothingDue => "No resolution step is due.".into(),
        Refusal::NeedsPair => "A resolution step takes two clauses and a pivot.".into(),
        Refusal::NeedsStart => "A linear derivation first needs a start clause.".into(),
        Refusal::NoSuchClauseOrAtom => "There is no such clause or atom.".into(),
        Refusal::LacksPivot(line, lit) => {
            format!("{} does not hold {}.", cite(line), derivation.instance.words().lit(lit))
        }
        Refusal::HasNewResolvent(line) => format!("{} still has a resolvent that is new.", cite(line)),
        Refusal::HasUntriedSideClause(line) => {
            format!("{} still has a side clause worth trying.", cite(line))
        }
        Refusal::SideClauseNotGiven => {
            "In input resolution, the other parent is one of the given clauses.".into()
        }
        Refusal::SkipsCentre(line) => {
            format!("A linear derivation goes on from its last clause, {}.", cite(line))
        }
    }
}

/// A button for each of the latest lines. A subsumed one is never needed, but may be used while there is room.
fn clause_buttons(strategy: &dyn Strategy, view: &View) -> Vec<Button> {
    let derivation = strategy.derivation();
    let (lines, chosen) = (&derivation.lines, selected(derivation, view));
    let has_room = lines.len() <= Offer::LISTED;
    let usable: Vec<usize> =
        (0..lines.len()).filter(|&line| has_room || lines[line].dropped.is_none()).collect();
    let button = |&line: &usize| Button {
        link: Some(Link::Clause(line)),
        pressed: (!strategy.needs_start()).then(|| chosen.contains(&line)),
        ..Button::new(pick(strategy, line, view), derivation.text(&lines[line]))
    };
    usable[usable.len().saturating_sub(Offer::LISTED)..].iter().map(button).collect()
}

/// `useful` is a step worth taking; `way_out` is the claim that there is none.
fn exercise(strategy: &dyn Strategy, view: &View, useful: Option<Pair>, way_out: Offer) -> Exercise {
    let derivation = strategy.derivation();
    let mut clauses = clause_buttons(strategy, view);
    if strategy.needs_start() {
        let hint = "A clause with only negative literals is a good start.";
        return Exercise::new("Click the clause to start from.", hint, clauses);
    }
    let hint = match useful {
        Some(pair) => format!("Look for a partner for {}.", derivation.cite(pair.negative)),
        None => "No step that is worth taking is left here.".into(),
    };
    let [first, second] = selected(derivation, view)[..] else {
        clauses.push(way_out.into());
        return Exercise::new("Click two clauses to resolve.", &hint, clauses);
    };
    let pivots = derivation.lines[first].lits.iter().take(Offer::LISTED).map(|&lit| {
        let label = format!("on {}", derivation.instance.problem.atoms.name(lit.atom()));
        Button::from(
            Offer::new(Move::Resolve(Pair::on(lit, first, second)), label).about(Link::Atom(lit.atom())),
        )
    });
    let prompt = format!(
        "Is there an atom on which {} and {} resolve? Pick it, or other clauses.",
        derivation.cite(first),
        derivation.cite(second)
    );
    Exercise::new(&prompt, &hint, pivots.chain([Button::new(Action::Deselect, "Other clauses")]))
}
