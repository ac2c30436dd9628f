//! Random problems whose answers come from enumeration, for the property tests of every module.

use crate::logic::{Atom, Atoms};
use crate::session::{Session, Setup, Solved, UntracedSession};
use crate::trace::{Choice, GivenOptions, Interactive, RunSettings, Task};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const NAMES: [&str; 6] = ["a", "b", "c", "d", "e", "f"];

pub const FIVE_CLAUSES: &str = "{L, K}, {¬L, ¬K}, {¬L, M}, {¬M, K}, {M, R}";

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

/// A text with its truth table over `NAMES`: bit `row` is its value where atom `i` has bit `i` of `row`.
#[derive(Clone, Debug)]
pub struct Known {
    pub text: String,
    pub table: u64,
    /// A bit for each atom that occurs.
    atoms: u8,
}

impl Known {
    fn atom(index: usize) -> Known {
        let table = (0..64).filter(|row| row >> index & 1 == 1).fold(0, |table, row| table | 1 << row);
        Known { text: NAMES[index].into(), table, atoms: 1 << index }
    }

    fn constant(text: &str, value: bool) -> Known {
        Known { text: text.into(), table: if value { u64::MAX } else { 0 }, atoms: 0 }
    }

    fn not(self) -> Known {
        Known { text: format!("~{}", self.text), table: !self.table, ..self }
    }

    fn with(&self, other: &Known, text: String, table: u64) -> Known {
        Known { text, table, atoms: self.atoms | other.atoms }
    }

    pub fn models(&self) -> u32 {
        self.table.count_ones() >> (6 - self.atoms.count_ones())
    }

    pub fn is_true_under(&self, model: &[(String, bool)]) -> bool {
        let bit = |name: &String| {
            NAMES.iter().position(|known| known == name).expect("a model names only the user's atoms")
        };
        let row: u32 = model.iter().map(|(name, value)| u32::from(*value) << bit(name)).sum();
        model.len() == self.atoms.count_ones() as usize && self.table >> row & 1 == 1
    }

    /// The inner nodes of the reduced diagram: the distinct subfunctions that depend on their first atom.
    pub fn obdd_nodes(&self) -> usize {
        self.subfunctions(false)
    }

    /// With `is_up_to_negation`, a subfunction and its negation count as one.
    pub fn subfunctions(&self, is_up_to_negation: bool) -> usize {
        let mut functions = vec![(0..64).map(|row| self.table >> row & 1 == 1).collect::<Vec<bool>>()];
        let mut nodes = 0;
        for _ in NAMES {
            let side = |function: &Vec<bool>, value| {
                function.iter().copied().skip(value).step_by(2).collect::<Vec<bool>>()
            };
            nodes += functions.iter().filter(|function| side(function, 0) != side(function, 1)).count();
            functions =
                functions.iter().flat_map(|function| [side(function, 0), side(function, 1)]).collect();
            for function in functions.iter_mut().filter(|function| is_up_to_negation && function[0]) {
                function.iter_mut().for_each(|value| *value = !*value);
            }
            functions.sort();
            functions.dedup();
        }
        nodes
    }
}

pub fn formula() -> impl Strategy<Value = Known> {
    let constants = prop_oneof![Just(Known::constant("true", true)), Just(Known::constant("false", false))];
    let leaf = prop_oneof![15 => (0..6_usize).prop_map(Known::atom), 1 => constants];
    leaf.prop_recursive(5, 20, 2, |inner| {
        let binary = (inner.clone(), 0..9, inner.clone()).prop_map(|(left, connective, right)| {
            let (a, b) = (left.table, right.table);
            let (word, table) = match connective {
                0 | 1 => ("&", a & b),
                2 | 3 => ("|", a | b),
                4 => ("->", !a | b),
                5 => ("<->", !(a ^ b)),
                6 => ("xor", a ^ b),
                7 => ("nand", !(a & b)),
                _ => ("nor", !(a | b)),
            };
            left.with(&right, format!("({} {word} {})", left.text, right.text), table)
        });
        prop_oneof![4 => binary, 1 => inner.prop_map(Known::not)]
    })
}

/// Clauses around the threshold of satisfiability, with repeats, tautologies, units and the odd empty clause.
pub fn clause_set() -> impl Strategy<Value = Known> {
    let literal = (0..6_usize, any::<bool>())
        .prop_map(|(atom, sign)| if sign { Known::atom(atom) } else { Known::atom(atom).not() });
    let length = prop_oneof![1 => 0..=1_usize, 30 => 2..=3_usize, 4 => 4..=5_usize];
    let clause =
        length.prop_flat_map(move |length| prop::collection::vec(literal.clone(), length)).prop_map(|lits| {
            let texts: Vec<&str> = lits.iter().map(|lit| lit.text.as_str()).collect();
            let start = Known::constant(&format!("{{{}}}", texts.join(", ")), false);
            lits.iter()
                .fold(start, |clause, lit| clause.with(lit, clause.text.clone(), clause.table | lit.table))
        });
    prop::collection::vec(clause, 1..28).prop_map(conjunction)
}

fn conjunction(premises: Vec<Known>) -> Known {
    let both = |all: Known, next: Known| {
        all.with(&next, format!("{}\n{}", all.text, next.text), all.table & next.table)
    };
    premises.into_iter().reduce(both).expect("there is a premise")
}

/// A clause set, or premises with or without a goal. The table is that of premises ∧ ¬goal.
pub fn problem() -> impl Strategy<Value = Known> {
    let premises = || prop::collection::vec(formula(), 1..4).prop_map(conjunction);
    let with_goal = (premises(), formula()).prop_map(|(all, goal)| {
        all.with(&goal, format!("{}\n|= {}", all.text, goal.text), all.table & !goal.table)
    });
    prop_oneof![2 => clause_set(), 1 => premises(), 1 => with_goal]
}

pub fn setup(method: &str, options: &[(&str, &str)]) -> Setup {
    let options = options.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    Setup { method: Some(method.into()), options, ..Setup::default() }
}

/// The truth table of each atom of the problem, as `Known` has them.
pub fn columns(atoms: &Atoms) -> Vec<u64> {
    let place = |atom| NAMES.iter().position(|&name| name == atoms.plain_name(atom)).unwrap();
    Atom::first(atoms.count()).map(|atom| Known::atom(place(atom)).table).collect()
}

/// The table with the atom at this place of `NAMES` given a value.
pub fn restricted(table: u64, atom: usize, value: bool) -> u64 {
    let source = |row: usize| if value { row | 1 << atom } else { row & !(1 << atom) };
    (0..64).fold(0, |bits, row| bits | (table >> source(row) & 1) << row)
}

pub fn task(text: &str, options: &[(&str, &str)]) -> Task {
    let declared: Vec<_> = crate::methods::ALL.iter().flat_map(|method| method.options).copied().collect();
    Task::new(
        crate::read::read(text, crate::read::Notation::Guessed).unwrap().problem,
        GivenOptions::check(setup("", options).options, &declared).unwrap(),
        RunSettings { is_traced: true, records_proof: true, ..RunSettings::default() },
    )
}

pub fn solved(text: &str, setup: Setup) -> Solved {
    UntracedSession::open(text, setup, true).unwrap().finish()
}

pub fn finished(text: &str, setup: Setup) -> Session {
    let mut session = Session::open(text, setup).unwrap();
    while !session.work(1000) {}
    session
}

/// The rule's id and the sentence of each step.
pub fn story(session: &mut Session) -> Vec<(&'static str, String)> {
    let steps = session.progress().steps;
    let narrated = |step| {
        let scene = session.frame(step, &Default::default()).scene;
        (
            scene.rule.map_or("none", |rule| rule.id),
            scene.sentence.into_iter().map(|span| span.text).collect(),
        )
    };
    (1..=steps).map(narrated).collect()
}

/// Runs with the offered moves that have these labels, one at each choice from the start.
pub fn with_moves(text: &str, mut setup: Setup, labels: &[&str]) -> Session {
    for label in labels {
        let mut session = finished(text, setup.clone());
        let after = setup.choices.last().map_or(0, |choice| choice.step);
        let mut frames =
            (after..session.progress().steps).map(|step| session.frame(step, &Default::default()));
        let frame = frames.find(|frame| !frame.next.is_empty()).expect("a choice is left");
        let labels: Vec<&String> = frame.next.iter().map(|offer| &offer.label).collect();
        let offer = frame
            .next
            .iter()
            .find(|offer| offer.label == *label)
            .unwrap_or_else(|| panic!("{label} is not in {labels:?}"));
        setup.choices.push(Choice { step: frame.step + 1, id: offer.id.clone() });
    }
    finished(text, setup)
}

/// The literals of the answer's model.
pub fn model_text(session: &Session) -> String {
    session
        .progress()
        .answer
        .unwrap()
        .model
        .iter()
        .map(|span| span.text.as_str())
        .collect::<Vec<_>>()
        .join(" ")
}

/// The move with this id, which must be legal and must be written back as the same id.
pub fn judged<M: Interactive>(machine: &M, id: &str) -> M::Legal {
    let attempt: M::Move = id.parse().unwrap_or_else(|_| panic!("{id} cannot be read"));
    assert_eq!(attempt.to_string(), id);
    machine.judge(attempt).unwrap_or_else(|_| panic!("{id} is refused"))
}
