//! The moves that the user may make, and which of them are legal.

use super::machine::{Cdcl, LegalMove, Step};
use super::solver::{ClauseRef, Status};
use crate::logic::{Atom, Lit};
use crate::methods::search::Unavailable;
use crate::trace::{Dotted, Interactive, UnreadableMove};
use std::fmt;
use std::str::FromStr;

/// The literals that a student has picked for the learned clause so far.
pub type Selection = Dotted<Lit>;

/// `-3`, `learn.1.-3` or `jump.2`.
pub enum Move {
    Decide(Lit),
    Learn(Selection),
    /// With the level to go back to.
    Jump(usize),
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        Ok(match id.split_once('.') {
            Some(("learn", lits)) => Move::Learn(lits.parse()?),
            Some(("jump", level)) => Move::Jump(level.parse()?),
            _ => Move::Decide(id.parse()?),
        })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Decide(lit) => write!(formatter, "{lit}"),
            Move::Learn(lits) => write!(formatter, "learn.{lits}"),
            Move::Jump(level) => write!(formatter, "jump.{level}"),
        }
    }
}

/// Why a move is not legal.
pub enum Refusal {
    Unavailable(Unavailable),
    NoDecisionDue,
    NoClauseDue,
    NoJumpDue,
    NotOpen(Atom),
    NotFalse(Lit),
    /// With the number of the clause's literals that are of the current level.
    NotAsserting(usize),
    NotFirstUip(Lit),
    /// This and the next name a literal of the clause.
    Superfluous(Lit),
    Missing(Lit),
    JumpTooFar {
        level: usize,
        open: Lit,
    },
    JumpTooShort {
        level: usize,
    },
}

impl From<Unavailable> for Refusal {
    fn from(unavailable: Unavailable) -> Self {
        Refusal::Unavailable(unavailable)
    }
}

impl Interactive for Cdcl {
    type Move = Move;
    type Legal = LegalMove;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        self.solver.is_deciding()
    }

    fn judge(&self, attempt: Move) -> Result<LegalMove, Refusal> {
        match (attempt, self.solver.status()) {
            (Move::Decide(lit), _) => self.judge_decision(self.instance.known_literal(lit)?),
            (Move::Learn(Dotted(lits)), Status::Analyzing | Status::Minimized) => self.judge_clause(lits),
            (Move::Learn(_), _) => Err(Refusal::NoClauseDue),
            (Move::Jump(level), Status::Learned(clause)) => self.judge_jump(level, clause),
            (Move::Jump(_), _) => Err(Refusal::NoJumpDue),
        }
    }

    fn step_by(&mut self, legal: LegalMove) -> Step {
        self.take_step(Some(legal))
    }
}

impl Cdcl {
    fn judge_decision(&self, lit: Lit) -> Result<LegalMove, Refusal> {
        if !self.is_choice() {
            Err(Refusal::NoDecisionDue)
        } else if self.solver.can_decide(lit.atom()) {
            Ok(LegalMove::Decide(lit))
        } else {
            Err(Refusal::NotOpen(lit.atom()))
        }
    }

    /// The first-UIP clause is accepted minimised or not, and with or without its literals of level 0.
    fn judge_clause(&self, mut lits: Vec<Lit>) -> Result<LegalMove, Refusal> {
        let solver = &self.solver;
        for &lit in &lits {
            if solver.value(self.instance.known_literal(lit)?) != Some(false) {
                return Err(Refusal::NotFalse(lit));
            }
        }
        lits.retain(|lit| solver.level_of(lit.atom()) > 0);
        let current: Vec<Lit> =
            lits.iter().copied().filter(|lit| solver.level_of(lit.atom()) == solver.level()).collect();
        let [asserted] = current[..] else {
            return Err(Refusal::NotAsserting(current.len()));
        };
        let (whole, minimised) = solver.first_uip_clauses();
        if asserted != whole[0] {
            Err(Refusal::NotFirstUip(!asserted))
        } else if let Some(&spare) = lits.iter().find(|lit| !whole.contains(lit)) {
            Err(Refusal::Superfluous(spare))
        } else if let Some(&missing) = minimised.iter().find(|lit| !lits.contains(lit)) {
            Err(Refusal::Missing(missing))
        } else {
            Ok(LegalMove::Learn(lits))
        }
    }

    fn judge_jump(&self, level: usize, learned: ClauseRef) -> Result<LegalMove, Refusal> {
        // The second literal of a learned clause is the latest of those that stay false.
        let second = self.solver.arena().lits(learned).get(1).copied();
        let target = second.map_or(0, |lit| self.solver.level_of(lit.atom()));
        match second {
            Some(open) if level < target => Err(Refusal::JumpTooFar { level, open }),
            _ if level > target => Err(Refusal::JumpTooShort { level }),
            _ => Ok(LegalMove::Default),
        }
    }
}
