//! The words for the moves of resolution.

use super::derivation::{Derivation, Pair, Strategy};
use super::linear::Linear;
use super::moves::{Move, Refusal};
use super::saturation::Saturation;
use crate::scene::{Link, Offer};
use crate::trace::{ClauseNumber, Coach};

/// Offers and hints look at no more pairs than this.
const CONSIDERED_PAIRS: usize = 1000;

/// The pairs that would add a line.
pub fn new_pairs(saturation: &Saturation) -> impl Iterator<Item = Pair> {
    saturation.pairs(None).take(CONSIDERED_PAIRS).filter(|&pair| saturation.is_new(pair))
}

impl Coach for Saturation {
    fn offers(&self) -> Vec<Offer> {
        new_pairs(self).take(Offer::LISTED).map(|pair| offer(self.derivation(), pair)).collect()
    }

    fn explain(&self, refusal: Refusal) -> String {
        explain(self.derivation(), refusal)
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
