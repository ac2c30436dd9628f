//! Sequences of calls against enumeration, with searches that are left after any number of steps.

use super::*;
use crate::logic::Random;

use crate::testing::seeded;
use proptest::prelude::*;

const ATOMS: usize = 12;

/// The number of an atom, and its value.
type Literal = (usize, bool);

#[derive(Clone, Debug)]
enum Call {
    Add(Vec<Vec<Literal>>),
    /// A search that is left after this many steps, unless it ends sooner.
    Abort(Vec<Literal>, usize),
    Solve(Vec<Literal>),
}

fn calls() -> impl Strategy<Value = Vec<Call>> {
    let literal = || (0..ATOMS, any::<bool>());
    let length = prop_oneof![1 => 1..=2_usize, 30 => 3..=4_usize];
    let clause = length.prop_flat_map(move |length| prop::collection::vec(literal(), length));
    let assumptions = move || prop::collection::vec(literal(), 0..4);
    let call = prop_oneof![
        2 => prop::collection::vec(clause, 1..24).prop_map(Call::Add),
        4 => (assumptions(), 0..24_usize).prop_map(|(assumed, steps)| Call::Abort(assumed, steps)),
        2 => assumptions().prop_map(Call::Solve),
    ];
    prop::collection::vec(call, 1..40)
}

fn name(atom: usize) -> String {
    format!("x{atom}")
}

fn text(clauses: &[Vec<Literal>]) -> String {
    let literal = |&(atom, value): &Literal| format!("{}{}", if value { "" } else { "~" }, name(atom));
    let clause = |lits: &Vec<Literal>| lits.iter().map(literal).collect::<Vec<_>>().join(" | ");
    clauses.iter().map(clause).collect::<Vec<_>>().join("\n")
}

fn is_true(row: u32, &(atom, value): &Literal) -> bool {
    (row >> atom & 1 == 1) == value
}

fn begin(solver: &mut Incremental, assumed: &[Literal]) {
    solver.begin(assumed.iter().map(|&(atom, value)| (name(atom), value)).collect()).unwrap();
}

fn solve(solver: &mut Incremental) -> (Solved, Vec<String>) {
    solver.work(u64::MAX).unwrap()
}

/// `models` are the rows that satisfy all clauses so far.
fn assert_right((solved, failed): (Solved, Vec<String>), models: &[u32], assumed: &[Literal]) {
    let has_model =
        |assumed: &[Literal]| models.iter().any(|&row| assumed.iter().all(|lit| is_true(row, lit)));
    assert_eq!(solved.verdict, if has_model(assumed) { Verdict::Sat } else { Verdict::Unsat });
    if let Some(model) = solved.named_model() {
        let row: u32 = (0..ATOMS).map(|atom| u32::from(model.contains(&(name(atom), true))) << atom).sum();
        assert!(models.contains(&row) && assumed.iter().all(|lit| is_true(row, lit)));
    } else {
        let at_fault: Vec<Literal> =
            assumed.iter().copied().filter(|lit| failed.contains(&name(lit.0))).collect();
        assert!(!has_model(&at_fault), "the assumptions at fault can hold together");
    }
}

/// All upkeep, at intervals that small inputs reach.
fn eager() -> Incremental {
    Incremental::with_config(Config { tuning: Preset::Teaching.config().tuning, ..Preset::Fast.config() })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_sequence_of_calls_agrees_with_enumeration(calls in calls(), is_eager in any::<bool>()) {
        let mut solver = if is_eager { eager() } else { Incremental::new() };
        let mut models: Vec<u32> = (0..1 << ATOMS).collect();
        for call in calls {
            match call {
                Call::Add(clauses) => {
                    solver.add(&text(&clauses)).unwrap();
                    models.retain(|&row| clauses.iter().all(|lits| lits.iter().any(|lit| is_true(row, lit))));
                }
                Call::Abort(assumed, steps) => {
                    begin(&mut solver, &assumed);
                    if let Some(result) = (0..steps).find_map(|_| solver.work(1)) {
                        assert_right(result, &models, &assumed);
                    }
                }
                Call::Solve(assumed) => {
                    begin(&mut solver, &assumed);
                    assert_right(solve(&mut solver), &models, &assumed);
                }
            }
            solver.solver.validate();
        }
    }
}

#[test]
fn a_search_can_be_left_after_each_of_its_steps() {
    for seed in 0..40 {
        let mut random = Random(seed);
        let mut literal = || (random.below(ATOMS), random.below(2) == 0);
        let clauses: Vec<Vec<Literal>> = (0..56).map(|_| vec![literal(), literal(), literal()]).collect();
        let is_model = |&row: &u32| clauses.iter().all(|lits| lits.iter().any(|lit| is_true(row, lit)));
        let models: Vec<u32> = (0..1 << ATOMS).filter(is_model).collect();
        for steps in 1.. {
            let mut solver = eager();
            solver.add(&text(&clauses)).unwrap();
            begin(&mut solver, &[]);
            let has_ended = (0..steps).any(|_| solver.work(1).is_some());
            begin(&mut solver, &[]);
            assert_right(solve(&mut solver), &models, &[]);
            if has_ended {
                break;
            }
        }
    }
}

#[test]
fn a_refutation_outlasts_further_input() {
    let mut solver = Incremental::new();
    for text in ["a, ~a", "b", "c | d"] {
        solver.add(text).unwrap();
        begin(&mut solver, &[]);
        assert_eq!(solve(&mut solver).0.verdict, Verdict::Unsat);
    }
}

#[test]
fn an_assumption_invents_no_atom() {
    let mut solver = Incremental::new();
    solver.add("a | On(b,c)").unwrap();
    for text in ["~a", "-1", "a & b", "a, b", "|= a", "true", "0", "", "not a"] {
        assert!(solver.begin(vec![(text.into(), true)]).is_err(), "{text}");
    }
    solver.begin(vec![("On(b, c)".into(), false), ("typo".into(), true)]).unwrap();
    let solved = solve(&mut solver).0;
    assert_eq!((solved.atoms.as_str(), solved.model.as_deref()), ("a On(b,c) typo", Some("101")));
    assert!(solved.notes[0].contains("“typo” is in no premise"));
    begin(&mut solver, &[]);
    assert_eq!(solve(&mut solver).0.atoms, "a On(b,c)");
}

#[test]
fn an_atom_is_the_same_under_each_spelling() {
    let mut solver = Incremental::new();
    solver.add("x₁").unwrap();
    solver.begin(vec![("x_1".into(), false)]).unwrap();
    assert_eq!(solve(&mut solver).1, ["x₁"]);
    solver.add("~x_1").unwrap();
    begin(&mut solver, &[]);
    assert_eq!(solve(&mut solver).0.verdict, Verdict::Unsat);
}
