use super::aim::Aim;
use super::derivation::{Derivation, Strategy as _};
use super::linear::Linear;
use super::saturation::Saturation;
use crate::check::is_refutation;
use crate::logic::Lit;
use crate::scene::View;
use crate::session::Verdict;
use crate::testing::{clause_set, columns, finished, seeded, setup, solved, story, task};
use crate::trace::{Finding, Machine};
use proptest::prelude::*;
use std::collections::BTreeSet;

fn resolvents(text: &str, first: usize, second: usize) -> Vec<String> {
    let derivation = Derivation::new(&task(text, &[]), Aim::Empty);
    derivation.pairs(first, second).map(|pair| derivation.text(&derivation.resolvent(pair))).collect()
}

#[test]
fn one_pivot_is_resolved_at_a_time() {
    assert_eq!(resolvents("{A, B}, {¬A, ¬B}", 0, 1), ["{B, ¬B}", "{A, ¬A}"]);
    assert_eq!(resolvents("{{A, ¬A}}", 0, 0), ["{A, ¬A}"]);
}

#[test]
fn input_resolution_is_complete_for_horn_clauses_only() {
    let verdict = |text, strategy| solved(text, setup("resolution", &[("strategy", strategy)])).verdict;
    let all_four = "{A,B},{A,¬B},{¬A,B},{¬A,¬B}";
    assert_eq!(verdict(all_four, "linear"), Verdict::Unsat);
    assert_eq!(verdict(all_four, "input"), Verdict::Unknown);
    assert_eq!(verdict("{A},{B},{A,¬B},{¬A,B},{¬A,¬B}", "input"), Verdict::Unsat);
    assert_eq!(verdict("{A},{¬A,B},{¬C,¬B}", "input"), Verdict::Sat);
}

fn finding(mut machine: impl Machine) -> Finding {
    machine.rush(u64::MAX);
    machine.outcome().unwrap().finding.clone()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn refutations_pass_the_checker_and_corrupted_ones_fail(known in clause_set(), pick in any::<usize>()) {
        let task = task(&known.text, &[]);
        let clauses = &task.clause_form().clauses;
        for found in [finding(Saturation::new(&task, Aim::Empty)), finding(Linear::new(&task, true))] {
            prop_assert_eq!(matches!(found, Finding::Refuted(_)), known.table == 0);
            let Finding::Refuted(steps) = found else { continue };
            prop_assert!(is_refutation(clauses, &steps));
            for damage in 0..4 * usize::from(!steps.is_empty()) {
                let mut damaged = steps.clone();
                let step = &mut damaged[pick % steps.len()];
                match damage {
                    0 if step.resolvent.is_empty() => step.resolvent.push(1),
                    0 => drop(step.resolvent.pop()),
                    1 => step.pivot = 99,
                    2 => step.positive = clauses.len() + steps.len(),
                    _ => drop(damaged.pop()),
                }
                let has_empty = clauses.iter().any(<[_]>::is_empty);
                prop_assert!(!is_refutation(clauses, &damaged) || (damage == 3 && has_empty));
            }
        }
    }

    /// Chang's theorem: a set has an input refutation exactly if unit propagation refutes it.
    #[test]
    fn an_input_refutation_is_found_whenever_one_exists(known in clause_set()) {
        let task = task(&known.text, &[]);
        let mut clauses: Vec<Vec<_>> = task.clause_form().clauses.iter().map(Vec::from).collect();
        while let Some(unit) = clauses.iter().find(|clause| clause.len() == 1).map(|clause| clause[0]) {
            clauses.retain(|clause| !clause.contains(&unit));
            clauses.iter_mut().for_each(|clause| clause.retain(|&lit| lit != !unit));
        }
        prop_assert_eq!(matches!(finding(Linear::new(&task, false)), Finding::Refuted(_)), clauses.iter().any(Vec::is_empty));
    }
}

/// The closure of the clauses under resolution, straight from the definition.
fn closure(mut clauses: BTreeSet<BTreeSet<Lit>>) -> BTreeSet<BTreeSet<Lit>> {
    loop {
        let before = clauses.clone();
        for (first, second) in
            before.iter().flat_map(|first| before.iter().map(move |second| (first, second)))
        {
            for &pivot in first.iter().filter(|&&lit| second.contains(&!lit)) {
                let others = second.iter().filter(|&&lit| lit != !pivot);
                clauses.insert(first.iter().filter(|&&lit| lit != pivot).chain(others).copied().collect());
            }
        }
        if clauses == before {
            return clauses;
        }
    }
}

fn small_clause_set() -> impl Strategy<Value = String> {
    let clause = prop::collection::vec("~?[abc]", 0..3).prop_map(|lits| format!("{{{}}}", lits.join(", ")));
    prop::collection::vec(clause, 2..7).prop_map(|clauses| clauses.join(", "))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_run_that_never_stops_has_every_resolvent(text in small_clause_set()) {
        let task = task(&text, &[("drop-tautologies", "off")]);
        let mut saturation = Saturation::new(&task, Aim::AllResolvents);
        saturation.rush(u64::MAX);
        let all = closure(task.clause_form().clauses.iter().map(|lits| lits.iter().copied().collect()).collect());
        let lines = saturation.derivation().lines.iter().map(|line| line.lits.iter().copied().collect());
        prop_assert_eq!(&lines.collect::<BTreeSet<_>>(), &all);
        prop_assert_eq!(matches!(finding(saturation), Finding::Refuted(_)), all.contains(&BTreeSet::new()));
    }

    #[test]
    fn going_on_after_the_empty_clause_keeps_the_verdict_even_at_the_limit(known in clause_set()) {
        let verdict = |stop| solved(&known.text, setup("resolution", &[("stop", stop), ("drop-subsumed", "off")])).verdict;
        prop_assert_eq!(verdict("never"), verdict("empty"));
    }

    #[test]
    fn a_clause_is_derived_exactly_if_it_follows(known in clause_set(), signs in any::<[Option<bool>; 6]>(), tautologies in "on|off") {
        let atoms = task(&known.text, &[]).problem.atoms.clone();
        let lits: Vec<Lit> = crate::logic::Atom::first(atoms.count()).zip(signs).filter_map(|(atom, sign)| Some(atom.is(sign?))).collect();
        let (text, columns) = (atoms.whole_clause(&lits), columns(&atoms));
        let of_literal = |lit: &Lit| if lit.is_positive() { columns[lit.atom().index()] } else { !columns[lit.atom().index()] };
        let follows = known.table & !lits.iter().fold(0, |any, lit| any | of_literal(lit)) == 0;

        let options = [("derive", text.as_str()), ("drop-tautologies", &tautologies)];
        let task = task(&known.text, &options);
        match finding(Saturation::new(&task, Aim::of(&task).unwrap())) {
            Finding::Model(model) => prop_assert!(!follows && lits.iter().all(|&lit| model.is_false(lit))),
            found => prop_assert!(follows && matches!(found, Finding::Derived(_) | Finding::Refuted(_))),
        }
        let solved = solved(&known.text, setup("resolution", &options));
        prop_assert_eq!((solved.verdict, solved.checked), (if known.table == 0 { Verdict::Unsat } else { Verdict::Sat }, true));
    }
}

#[test]
fn the_last_picture_is_the_derivation_of_the_clause_alone() {
    let mut session = finished("{p, q}, {r, s}, {¬q, r}", setup("resolution", &[("derive", "p ∨ r ∨ ¬s")]));
    let last = story(&mut session).pop().unwrap().1;
    assert_eq!(
        last,
        "{p, r} is derived. It is a part of {p, r, ¬s}, so that follows from the given clauses."
    );
    let rows = session.frame(u32::MAX, &View::default()).scene.lists.remove(0).rows;
    assert_eq!(rows.into_iter().filter_map(|row| row.label).collect::<Vec<_>>(), ["C₁", "C₃", "C₄"]);
}

#[test]
fn the_clause_to_derive_is_read_in_the_atoms_of_the_problem() {
    for (text, clause, expected) in [
        ("{p, q}, {¬q, r}", "{p, ¬q}", "{p, ¬q}"),
        ("{p, q}, {¬q, r}", "~q | p | p", "{p, ¬q}"),
        ("{p, q}, {¬q, r}", "q -> r", "{¬q, r}"),
        ("{p, q}, {¬q, r}", "{q}", "{q}"),
        ("{p, q}, {¬q, r}", "□", "□"),
        ("{E, F}, {¬F, G}", "F", "{F}"),
        ("p cnf 3 2\n1 2 0\n-2 3 0", "1 -3 0", "{x₁, ¬x₃}"),
        ("p cnf 3 2\n1 2 0\n-2 3 0", "{x₁, ¬x₃}", "{x₁, ¬x₃}"),
    ] {
        let task = task(text, &[("derive", clause)]);
        assert_eq!(task.problem.atoms.clause(Aim::of(&task).unwrap().clause()), expected);
    }
}

#[test]
fn a_clause_that_cannot_be_aimed_at_is_refused_with_the_reason() {
    for (clause, strategy, reason) in [
        ("p &", "saturation", "takes one clause"),
        ("p & q", "saturation", "takes one clause"),
        ("|= p", "saturation", "takes one clause"),
        ("p | z", "saturation", "“z” is no atom"),
        ("p | ~p", "saturation", "is a tautology"),
        ("p", "linear", "Only the strategy saturation"),
    ] {
        let solved =
            solved("{p, q}, {¬q}", setup("resolution", &[("derive", clause), ("strategy", strategy)]));
        assert_eq!(solved.verdict, Verdict::Unknown);
        assert!(solved.notes.iter().any(|note| note.contains(reason)), "{clause}: {:?}", solved.notes);
    }
}
