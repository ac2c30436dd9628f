//! A student may define the connectives in any order from the leaves up, name the helpers, use one helper for
//! equal subformulas, and give one to a negation.

use super::gate::Gate;
use super::{Step, Tseitin};
use crate::logic::{Atom, Formula, Lit, Node};
use crate::scene::Offer;
use crate::trace::{Coach, Interactive, UnreadableMove};
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;
use std::str::FromStr;

/// `4.x1`: the subformula's place in bottom-up order, and the name of its helper.
#[derive(Clone, PartialEq)]
pub struct Move {
    pub part: usize,
    pub name: String,
}

impl FromStr for Move {
    type Err = UnreadableMove;

    fn from_str(id: &str) -> Result<Move, UnreadableMove> {
        let (part, name) = id.split_once('.').ok_or(UnreadableMove)?;
        Ok(Move { part: part.parse()?, name: name.into() })
    }
}

impl fmt::Display for Move {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.part, self.name)
    }
}

/// Why a move is not legal.
#[derive(strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Refusal {
    NotReady,
    BadName,
    NameIsTaken(String),
}

impl Tseitin {
    /// For each formula, the literal that stands for it or for an equal one.
    pub fn standing_for(&self) -> Vec<Option<Lit>> {
        let formulas = &self.plan.formulas;
        let mut lits: Vec<Option<Lit>> = vec![None; formulas.len()];
        let mut helpers: HashMap<Node, Lit> = HashMap::new();
        // Equal subformulas get one key. The second pass finds those that stand before the one that has the helper.
        for _ in 0..2 {
            let (mut keys, mut first_of): (Vec<Option<Formula>>, HashMap<Node, Formula>) =
                (vec![None; formulas.len()], HashMap::new());
            for &part in &self.plan.parts {
                let node = formulas[part].with_operands(|operand| keys[operand.index()].unwrap_or(operand));
                keys[part.index()] = Some(*first_of.entry(node).or_insert(part));
                // With polarity, an equal formula's helper may lack the direction that is needed here.
                if let Some(own) = self.definitions.literal(part).filter(|_| !self.plan.uses_polarity()) {
                    helpers.entry(node).or_insert(own);
                }
                lits[part.index()] = self.definitions.literal(part).or(match formulas[part] {
                    Node::Atom(atom) => Some(atom.is(true)),
                    Node::Not(inner) if !self.plan.names_negations => {
                        helpers.get(&node).copied().or(lits[inner.index()].map(|lit| !lit))
                    }
                    _ => helpers.get(&node).copied(),
                });
            }
        }
        lits
    }

    /// The connectives that have no helper of their own, by their places, each with its gate if that can be written.
    pub fn undefined(&self) -> Vec<(usize, Option<Gate>)> {
        let lits = self.standing_for();
        let undefined = |(at, &part): (usize, &Formula)| {
            let gate = || Gate::of(self.plan.formulas[part], &|operand| lits[operand.index()]);
            self.lacks_helper(part).then(|| (at, gate()))
        };
        self.plan.parts.iter().enumerate().filter_map(undefined).collect()
    }

    /// Whether the part is a connective that is to get a helper, and has none yet.
    pub fn lacks_helper(&self, part: Formula) -> bool {
        let least_operands = if self.plan.names_negations { 1 } else { 2 };
        self.plan.formulas[part].operands().count() >= least_operands
            && self.definitions.literal(part).is_none()
    }

    /// The same, or a negation that nothing has been built on yet.
    pub fn may_get_helper(&self, part: Formula) -> bool {
        self.plan.formulas[part].operands().count() > 0 && self.definitions.literal(part).is_none()
    }

    /// What the part's helper stands for, once its operands have their literals.
    pub fn gate(&self, part: Formula) -> Option<Gate> {
        Gate::of(self.plan.formulas[part], &|operand| self.definitions.literal(operand))
    }
}

impl Interactive for Tseitin {
    type Move = Move;
    type Legal = Move;
    type Refusal = Refusal;

    fn is_choice(&self) -> bool {
        false
    }

    fn judge(&self, attempt: Move) -> Result<Move, Refusal> {
        let name = &attempt.name;
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let is_same = |atom: Atom| self.atoms.typed_name(atom).replace('_', "") == name.replace('_', "");
        let lits = self.standing_for();
        let is_ready = |&part: &Formula| {
            self.may_get_helper(part)
                && Gate::of(self.plan.formulas[part], &|operand| lits[operand.index()]).is_some()
        };
        if !self.plan.parts.get(attempt.part).is_some_and(is_ready) {
            Err(Refusal::NotReady)
        } else if !is_name || crate::read::atom_name(name).is_none() {
            Err(Refusal::BadName)
        } else if Atom::first(self.definitions.atom_count).any(is_same) {
            Err(Refusal::NameIsTaken(attempt.name))
        } else {
            Ok(attempt)
        }
    }

    fn step_by(&mut self, Move { part, name }: Move) -> Step {
        let (formula, helper, lits) = (self.plan.parts[part], self.next_helper(), self.standing_for());
        for below in self.plan.formulas.bottom_up(formula).into_iter().filter(|&below| below != formula) {
            self.definitions.share(below, lits[below.index()].expect("the move was judged"));
        }
        Rc::make_mut(&mut self.atoms).name_helper(helper, name);
        let before = self.clauses.len();
        self.define(formula, true);
        Step::Define(formula, before)
    }
}

impl Coach for Tseitin {
    fn offers(&self) -> Vec<Offer> {
        Vec::new()
    }

    fn explain(&self, refusal: Refusal) -> String {
        match refusal {
            Refusal::NotReady => "That is no connective whose operands have their names.".into(),
            Refusal::BadName => {
                "A helper's name is a letter from A to Z, then such letters or digits, and is no keyword."
                    .into()
            }
            Refusal::NameIsTaken(name) => format!("The name {name} is taken. A helper is a fresh atom."),
        }
    }
}
