//! The moves that the user may make, and which of them are legal.

use super::MOST_SYMBOLS;
use super::laws::{LAWS, Law, Rewrite, Site};
use super::machine::{LegalMove, Rewriter, Step};
use super::term::{Symbol, Term};
use crate::logic::Connective::{self, And, Iff, Implies, Nand, Nor, Or, Xor};
use crate::logic::{Atom, Lit};
use crate::methods::equivalence::{Comparison, compare};
use crate::trace::{Dotted, Interactive, UnreadableMove};
use std::fmt;
use std::num::NonZeroU32;
use std::str::FromStr;

/// A law's name in a move, and in a student's selection.
impl fmt::Display for Law {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Law::Constants => "constants",
            Law::Eliminate => "eliminate",
            Law::DoubleNegation => "negation",
            Law::DeMorgan => "de-morgan",
            Law::Flatten => "flatten",
            Law::Repeat => "repeat",
            Law::Complement => "complement",
            Law::Subsumed => "subsumed",
            Law::Distribute => "distribute",
        })
    }
}

impl FromStr for Law {
    type Err = UnreadableMove;

    fn from_str(name: &str) -> Result<Law, UnreadableMove> {
        LAWS.into_iter().find(|law| law.to_string() == name).ok_or(UnreadableMove)
    }
}

/// A law and a place in prefix order: `de-morgan.0`.
#[derive(Clone, Copy)]
pub struct PlacedLaw {
    pub law: Law,
    pub place: usize,
}

/// `de-morgan.0`, `flat.de-morgan.0`, `line.o2.n.1.2` or `done`.
pub enum Move {
    Apply(PlacedLaw),
    /// The law, and then all flattening.
    Flat(PlacedLaw),
    /// The next line, as its symbols.
    Line(Vec<Symbol>),
    /// The claim that this is a normal form.
    Done,
}

/// The letters of the connectives in a move. That of ∧ or ∨ is followed by its number of operands.
const LETTERS: [(&str, Connective); 7] =
    [("a", And), ("o", Or), ("x", Xor), ("i", Implies), ("e", Iff), ("d", Nand), ("r", Nor)];

impl FromStr for Symbol {
    type Err = UnreadableMove;

    fn from_str(text: &str) -> Result<Symbol, UnreadableMove> {
        let joining =
            LETTERS.iter().find_map(|&(letter, connective)| Some((connective, text.strip_prefix(letter)?)));
        match (text, joining) {
            ("t" | "f", _) => Ok(Symbol::Constant(text == "t")),
            ("n", _) => Ok(Symbol::Not),
            (_, Some((connective, "2"))) => Ok(Symbol::Join(connective, 2)),
            (_, Some((connective @ (And | Or), count))) if count.parse::<u32>()? > 2 => {
                Ok(Symbol::Join(connective, count.parse()?))
            }
            _ => Ok(Symbol::Atom(Atom(text.parse::<NonZeroU32>()?.get() - 1))),
        }
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Symbol::Constant(value) => formatter.write_str(if value { "t" } else { "f" }),
            Symbol::Atom(atom) => atom.is(true).fmt(formatter),
            Symbol::Not => formatter.write_str("n"),
            Symbol::Join(connective, count) => write!(formatter, "{}{count}", LETTERS[connective as usize].0),
        }
    }
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        let placed = |id: &str| {
            let (law, place) = id.split_once('.').ok_or(UnreadableMove)?;
            Ok(PlacedLaw { law: law.parse()?, place: place.parse()? })
        };
        match id.split_once('.') {
            None if id == "done" => Ok(Move::Done),
            Some(("line", symbols)) => symbols.parse().map(|Dotted(symbols)| Move::Line(symbols)),
            Some(("flat", rest)) => placed(rest).map(Move::Flat),
            _ => placed(id).map(Move::Apply),
        }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Move::Apply(PlacedLaw { law, place }) => write!(formatter, "{law}.{place}"),
            Move::Flat(placed) => write!(formatter, "flat.{}", Move::Apply(*placed)),
            Move::Line(symbols) => write!(formatter, "line.{}", Dotted(symbols.clone())),
            Move::Done => formatter.write_str("done"),
        }
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    NoSuchPlace,
    DoesNotApply(PlacedLaw),
    NoFormula,
    TooLarge,
    /// The line, and values under which the line above it has this value and it has not.
    Differs(Term, Vec<Lit>, bool),
    NotNormal,
}

impl Interactive for Rewriter {
    type Move = Move;
    type Legal = LegalMove;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        Site::new(&self.term, self.outer).rewrites(self.laws).next().is_some()
    }

    fn judge(&self, attempt: Move) -> Result<LegalMove, Refusal> {
        match attempt {
            Move::Apply(placed) => self.judge_law(placed).map(LegalMove::Rewrite),
            Move::Flat(placed) => self.judge_law(placed).map(LegalMove::Flat),
            Move::Line(symbols) => self.judge_line(symbols),
            Move::Done if self.term.flattened(false).is_normal(self.outer) => Ok(LegalMove::Done),
            Move::Done => Err(Refusal::NotNormal),
        }
    }

    fn step_by(&mut self, legal: LegalMove) -> Step {
        self.take_step(Some(legal))
    }
}

impl Rewriter {
    fn judge_law(&self, placed: PlacedLaw) -> Result<Rewrite, Refusal> {
        let (PlacedLaw { law, place }, term) = (placed, &self.term);
        if place >= term.len() {
            return Err(Refusal::NoSuchPlace);
        }
        let site = Site::new(term, self.outer);
        // Of two equal operands the laws drop the later, which comes to the same.
        let is_twin = |other: &Rewrite| {
            other.because == Some(place) && term.span(other.place).len() == term.span(place).len()
        };
        let twin = || (place..term.len()).filter_map(|later| site.rewrite(law, later)).find(is_twin);
        // A repeat may be named by its chain, as a complement pair is.
        let within =
            || term.operands(place).filter(|_| law == Law::Repeat).find_map(|at| site.rewrite(law, at));
        site.rewrite(law, place).or_else(twin).or_else(within).ok_or(Refusal::DoesNotApply(placed))
    }

    /// How two terms over the problem's atoms compare.
    pub(super) fn compare(&self, first: &Term, second: &Term) -> Comparison {
        let (first, second) = (first.as_formula(), second.as_formula());
        compare([(&first.0, first.1), (&second.0, second.1)], self.problem.atoms.count())
    }

    fn judge_line(&self, symbols: Vec<Symbol>) -> Result<LegalMove, Refusal> {
        if symbols.len() > MOST_SYMBOLS {
            return Err(Refusal::TooLarge);
        }
        let is_known = |symbol: &Symbol| !matches!(symbol, Symbol::Atom(atom) if atom.index() >= self.problem.atoms.count());
        let line = Term::checked(symbols)
            .filter(|line| line.symbols.iter().all(is_known))
            .ok_or(Refusal::NoFormula)?;
        match self.compare(&self.term, &line) {
            Comparison::Equivalent => Ok(LegalMove::Line(line.flattened(false))),
            Comparison::Differ(lits, value) => Err(Refusal::Differs(line, lits, value)),
            Comparison::TooHard => Err(Refusal::TooLarge),
        }
    }
}
