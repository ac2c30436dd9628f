//! The moves that the user may make, and which of them each strategy allows.

use super::derivation::{Derivation, Pair, Step, Strategy};
use super::linear::{self, Linear};
use super::saturation::{self, Saturation};
use crate::logic::Lit;
use crate::trace::{ClauseNumber, Dotted, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// `1.3.2`, `add.1.3.2`, `start.4`, `back` or `saturated`.
pub enum Move {
    /// The clause with the pivot, the one with its negation, and the pivot.
    Resolve(Pair),
    /// The same, but the resolvent gets its line whatever it is, and nothing is dropped: as on paper.
    Add(Pair),
    Start(ClauseNumber),
    /// The claim that a linear derivation is stuck.
    Back,
    /// The claim that nothing new can be derived.
    Saturated,
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        let line = |text: &str| text.parse().map(ClauseNumber::index);
        let pair = |positive, negative, pivot: &str| match pivot.parse::<Lit>()? {
            lit if lit.is_positive() => {
                Ok(Pair { positive: line(positive)?, negative: line(negative)?, pivot: lit.atom() })
            }
            _ => Err(UnreadableMove),
        };
        match id.split('.').collect::<Vec<_>>()[..] {
            ["back"] => Ok(Move::Back),
            ["saturated"] => Ok(Move::Saturated),
            ["start", clause] => Ok(Move::Start(clause.parse()?)),
            ["add", positive, negative, pivot] => Ok(Move::Add(pair(positive, negative, pivot)?)),
            [positive, negative, pivot] => Ok(Move::Resolve(pair(positive, negative, pivot)?)),
            _ => Err(UnreadableMove),
        }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Resolve(Pair { positive, negative, pivot }) => {
                write!(formatter, "{}.{}.{}", positive + 1, negative + 1, pivot.is(true))
            }
            Move::Add(pair) => write!(formatter, "add.{}", Move::Resolve(*pair)),
            Move::Start(clause) => write!(formatter, "start.{clause}"),
            Move::Back => formatter.write_str("back"),
            Move::Saturated => formatter.write_str("saturated"),
        }
    }
}

/// The lines that have been clicked, and in practice the literals picked for their resolvent: `0.3` or `0.3/2.-4`.
#[derive(Clone, Default)]
pub struct Selection {
    pub lines: Dotted<usize>,
    pub lits: Dotted<Lit>,
}

impl FromStr for Selection {
    type Err = UnreadableMove;

    fn from_str(text: &str) -> Result<Selection, UnreadableMove> {
        let (lines, lits) = text.split_once('/').unwrap_or((text, ""));
        Ok(Selection { lines: lines.parse()?, lits: lits.parse()? })
    }
}

impl fmt::Display for Selection {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{}", self.lines, self.lits)
    }
}

/// Why a move is not legal. A number is the place of a line.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    NothingDue,
    NeedsPair,
    NeedsStart,
    NoSuchClauseOrAtom,
    LacksPivot(usize, Lit),
    HasNewResolvent(usize),
    HasUntriedSideClause(usize),
    SideClauseNotGiven,
    SkipsCentre(usize),
}

impl Derivation {
    /// The pair, if both lines are there and hold the pivot with the right signs.
    fn judge_pair(&self, pair: Pair) -> Result<Pair, Refusal> {
        let Pair { positive, negative, pivot } = pair;
        if positive.max(negative) >= self.lines.len() || pivot.index() >= self.instance.form.atom_count {
            return Err(Refusal::NoSuchClauseOrAtom);
        }
        for (line, lit) in [(positive, pivot.is(true)), (negative, pivot.is(false))] {
            if !self.lines[line].has(lit) {
                return Err(Refusal::LacksPivot(line, lit));
            }
        }
        Ok(pair)
    }
}

impl Interactive for Saturation {
    type Move = Move;
    type Legal = saturation::LegalMove;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.is_resolving()
    }

    fn judge(&self, attempt: Move) -> Result<Self::Legal, Refusal> {
        match attempt {
            _ if self.is_done() => Err(Refusal::NothingDue),
            Move::Saturated if self.has_empty_line() => Err(self
                .owed_pair()
                .map_or(Refusal::NothingDue, |pair| Refusal::HasNewResolvent(pair.negative))),
            Move::Add(pair) => self.derivation().judge_pair(pair).map(saturation::LegalMove::Add),
            Move::Resolve(_) if !self.is_choice() => Err(Refusal::NothingDue),
            Move::Resolve(pair) => self.derivation().judge_pair(pair).map(saturation::LegalMove::Resolve),
            Move::Saturated => match self.pairs(None).find(|&pair| self.is_new(pair)) {
                Some(pair) => Err(Refusal::HasNewResolvent(pair.negative)),
                None => Ok(saturation::LegalMove::Saturated),
            },
            Move::Start(_) | Move::Back => Err(Refusal::NeedsPair),
        }
    }

    fn step_by(&mut self, legal: Self::Legal) -> Step {
        self.take_step(Some(legal))
    }
}

impl Interactive for Linear {
    type Move = Move;
    type Legal = linear::LegalMove;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.empty_line().is_none()
    }

    fn judge(&self, attempt: Move) -> Result<Self::Legal, Refusal> {
        use linear::LegalMove;
        match (attempt, self.centre()) {
            (Move::Start(clause), None) if clause.index() >= self.derivation().given_count() => {
                Err(Refusal::NoSuchClauseOrAtom)
            }
            (Move::Start(clause), None) if self.next_start() == Some(clause.index()) => {
                Ok(LegalMove::Default)
            }
            (Move::Start(clause), None) => Ok(LegalMove::Start(clause.index())),
            (_, None) => Err(Refusal::NeedsStart),
            (Move::Back, Some(centre)) => match self.default_pair() {
                Some(_) => Err(Refusal::HasUntriedSideClause(centre)),
                None => Ok(LegalMove::Default),
            },
            (Move::Resolve(pair) | Move::Add(pair), Some(centre)) => {
                self.judge_extension(self.derivation().judge_pair(pair)?, centre)
            }
            (Move::Start(_) | Move::Saturated, Some(_)) => Err(Refusal::NeedsPair),
        }
    }

    fn step_by(&mut self, legal: Self::Legal) -> Step {
        self.take_step(Some(legal))
    }
}

impl Linear {
    fn judge_extension(&self, pair: Pair, centre: usize) -> Result<linear::LegalMove, Refusal> {
        if self.default_pair() == Some(pair) {
            return Ok(linear::LegalMove::Default);
        }
        match [pair.positive, pair.negative] {
            [own, side] | [side, own] if own == centre && side < self.side_count() => {
                Ok(linear::LegalMove::Resolve(pair))
            }
            parents if parents.contains(&centre) => Err(Refusal::SideClauseNotGiven),
            _ => Err(Refusal::SkipsCentre(centre)),
        }
    }
}
