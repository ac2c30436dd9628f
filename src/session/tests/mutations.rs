//! Solutions with reasons, made and checked here with no help from the methods. After one literal, cell, reason or
//! number has been changed, the judge must blame the first line that the checker here finds wrong.

use super::layouts::{LAYOUTS, WrittenStep, laid_out};
use super::pasted::{fault_with_right, is_refused};
use super::student::Student;
use crate::testing::{seeded, setup};
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

const ATOMS: [&str; 4] = ["p", "q", "r", "s"];

/// Literals as in DIMACS.
type Clause = BTreeSet<i32>;

fn literal(lit: i32) -> String {
    format!("{}{}", if lit < 0 { "¬" } else { "" }, ATOMS[lit.unsigned_abs() as usize - 1])
}

fn set(clause: &Clause) -> String {
    format!("{{{}}}", clause.iter().map(|&lit| literal(lit)).collect::<Vec<_>>().join(", "))
}

fn problem(clauses: &[Clause]) -> String {
    clauses.iter().map(set).collect::<Vec<_>>().join(", ")
}

fn clause_sets(is_horn: bool) -> impl Strategy<Value = Vec<Clause>> {
    let clause = prop::collection::btree_map(1..=4, any::<bool>(), 1..=3).prop_map(
        move |signs: BTreeMap<i32, bool>| {
            let head = signs.iter().find(|sign| *sign.1).map(|sign| *sign.0);
            signs
                .into_iter()
                .map(|(atom, sign)| if sign && (!is_horn || head == Some(atom)) { atom } else { -atom })
                .collect::<Clause>()
        },
    );
    let has_all_atoms = |clauses: &BTreeSet<Clause>| {
        clauses.iter().flatten().map(|lit| lit.abs()).collect::<Clause>().len() == 4
    };
    prop::collection::btree_set(clause, 5..10)
        .prop_filter("an atom is missing", has_all_atoms)
        .prop_map(Vec::from_iter)
}

/// In every layout, the step at `wrong` is the one that is refused, or else none is.
fn assert_blamed(method: &str, text: &str, steps: &[WrittenStep], first: usize, wrong: Option<usize>) {
    for layout in LAYOUTS {
        let (solution, lines) = laid_out(steps, first, layout);
        let refused = Student::new(text, setup(method, &[])).paste(&solution).pop().filter(is_refused);
        assert_eq!(
            refused.as_ref().map(|it| it.written.trim()),
            wrong.map(|at| lines[at].trim()),
            "{text}\n{solution}\n{refused:?}"
        );
    }
}

fn resolvents(first: &Clause, second: &Clause) -> Vec<Clause> {
    let on = |&lit: &i32| {
        first
            .iter()
            .filter(|&&own| own != lit)
            .chain(second.iter().filter(|&&own| own != -lit))
            .copied()
            .collect()
    };
    first.iter().filter(|lit| second.contains(&-**lit)).map(on).collect()
}

/// A literal, and the clause that forces it.
type Assignment = (i32, Option<usize>);

/// The steps of a search up to its first conflict or model. With `decides` off, it marks a Horn set.
fn first_branch(clauses: &[Clause], decides: bool) -> Vec<Assignment> {
    let mut trail: Vec<Assignment> = Vec::new();
    loop {
        let has = |lit: i32| trail.iter().any(|entry| entry.0 == lit);
        let open = clauses.iter().enumerate().filter(|(_, clause)| !clause.iter().any(|&lit| has(lit)));
        let left: Vec<(usize, Vec<i32>)> = open
            .map(|(at, clause)| (at, clause.iter().copied().filter(|&lit| !has(-lit)).collect()))
            .collect();
        let unit = left.iter().find(|(_, lits)| lits.len() == 1 && (decides || lits[0] > 0));
        match (unit, left.first()) {
            _ if left.iter().any(|(_, lits)| lits.is_empty()) => return trail,
            (Some((at, lits)), _) => trail.push((lits[0], Some(*at))),
            (None, Some((_, lits))) if decides => trail.push((lits[0], None)),
            _ => return trail,
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn in_a_derivation_a_changed_literal_or_parent_is_blamed(given in clause_sets(false), change in any::<[u8; 3]>(), copies_premises in any::<bool>()) {
        // A writer who copies the premises out has them in an order of their own.
        let mut lines: Vec<Clause> = if copies_premises { given.iter().rev().cloned().collect() } else { given.clone() };
        let mut parents: Vec<[usize; 2]> = Vec::new();
        while parents.len() < 6 && !lines.contains(&Clause::new()) {
            let pairs = (0..lines.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
            let all = pairs.flat_map(|pair| resolvents(&lines[pair[0]], &lines[pair[1]]).into_iter().map(move |clause| (clause, pair)));
            let Some((clause, pair)) = all.filter(|(clause, _)| !lines.contains(clause)).min_by_key(|(clause, _)| clause.len()) else { break };
            lines.push(clause);
            parents.push(pair);
        }
        prop_assume!(!parents.is_empty());
        let (skipped, text) = (if copies_premises { 0 } else { given.len() }, problem(&given));
        let steps = |lines: &[Clause], parents: &[[usize; 2]]| {
            let reason = |at: usize| at.checked_sub(given.len()).map_or("premise".into(), |at| format!("{}, {}", parents[at][0] + 1, parents[at][1] + 1));
            (skipped..given.len() + parents.len()).map(|at| WrittenStep { claim: set(&lines[at]), reason: reason(at) }).collect::<Vec<_>>()
        };
        // Some layouts have no numbers, so theirs are the page's.
        let has_numbers = |layout: usize| !copies_premises || ![0, 3, 4, 7].contains(&layout);
        let at = usize::from(change[0]) % parents.len();
        let (mut changed_lines, mut changed_parents) = (lines.clone(), parents[..=at].to_vec());
        match change[1] % 3 {
            0 => changed_lines[given.len() + at] = &lines[given.len() + at] ^ &Clause::from([i32::from(change[2] % 4) + 1]),
            side => changed_parents[at][usize::from(side) - 1] = usize::from(change[2]) % (given.len() + at),
        }
        let [first, second] = changed_parents[at].map(|parent| &lines[parent]);
        let is_right = resolvents(first, second).contains(&changed_lines[given.len() + at]);
        for layout in (0..LAYOUTS.len()).filter(|&layout| has_numbers(layout)).map(|layout| LAYOUTS[layout]) {
            for (steps, is_right) in [(steps(&lines, &parents), true), (steps(&changed_lines, &changed_parents), is_right)] {
                let (solution, written) = laid_out(&steps, skipped + 1, layout);
                let refused = Student::new(&text, setup("resolution", &[])).paste(&solution).pop().filter(is_refused);
                prop_assert_eq!(refused.as_ref().map(|it| it.written.trim()), written.last().map(|line| line.trim()).filter(|_| !is_right), "{}\n{}\n{:?}", text, solution, refused);
            }
        }
    }

    #[test]
    fn in_a_search_a_changed_literal_or_reason_is_blamed(
        (method, clauses) in prop_oneof![(Just("dpll"), clause_sets(false)), (Just("cdcl"), clause_sets(false)), (Just("horn"), clause_sets(true))],
        change in any::<[u8; 3]>(),
        cites_literals in any::<bool>(),
    ) {
        let trail = first_branch(&clauses, method != "horn");
        let forced: Vec<usize> = (0..trail.len()).filter(|&at| trail[at].1.is_some()).collect();
        prop_assume!(!forced.is_empty());
        let steps = |trail: &[Assignment]| {
            let reason = |clause: usize| if cites_literals { set(&clauses[clause]) } else { format!("C{}", clause + 1) };
            trail.iter().map(|&(lit, clause)| WrittenStep { claim: literal(lit), reason: clause.map_or("decision".into(), reason) }).collect::<Vec<_>>()
        };
        assert_blamed(method, &problem(&clauses), &steps(&trail), 1, None);
        let at = forced[usize::from(change[0]) % forced.len()];
        let mut changed = trail[..=at].to_vec();
        match change[1] % 2 {
            0 => changed[at].0 = -changed[at].0,
            _ => changed[at].1 = Some(usize::from(change[2]) % clauses.len()),
        }
        let (lit, reason) = (changed[at].0, &clauses[changed[at].1.unwrap()]);
        let is_false = |other: i32| trail[..at].iter().any(|entry| entry.0 == -other);
        let is_right = reason.contains(&lit) && reason.iter().all(|&other| other == lit || is_false(other));
        // A line may also cite the rule that has marked a part of its body.
        let has_marked_body = method == "horn" && lit > 0 && reason.iter().all(|&other| is_false(-other.abs()));
        prop_assume!(!has_marked_body);
        assert_blamed(method, &problem(&clauses), &steps(&changed), 1, (!is_right).then_some(at));
    }

    #[test]
    fn in_a_table_a_changed_cell_is_blamed(clauses in clause_sets(false), order in Just(vec![1, 2, 3, 4]).prop_shuffle(), rows in Just((0..16).collect::<Vec<i32>>()).prop_shuffle(), change in any::<[u8; 2]>(), letters in prop::sample::select(&["TF", "10", "VF", "WF"][..]), layout in 0..4_usize) {
        let disjunction = |clause: &Clause| clause.iter().map(|&lit| literal(lit)).collect::<Vec<_>>().join(" ∨ ");
        let compound: Vec<&Clause> = clauses.iter().filter(|clause| clause.len() > 1).collect();
        let whole = clauses.iter().map(|clause| format!("({})", disjunction(clause))).collect::<Vec<_>>().join(" ∧ ");
        let heading = order.iter().map(|&atom| literal(atom)).chain(compound.iter().map(|clause| disjunction(clause))).chain([whole.clone()]).collect::<Vec<_>>();
        let holds = |clause: &Clause, row: i32| clause.iter().any(|lit| (row >> (lit.abs() - 1) & 1 == 1) == (*lit > 0));
        let cells = |&row: &i32| {
            let atoms = order.iter().map(|&atom| holds(&Clause::from([atom]), row));
            atoms.chain(compound.iter().map(|clause| holds(clause, row))).chain([clauses.iter().all(|clause| holds(clause, row))]).collect::<Vec<bool>>()
        };
        let (start, between, end) = [("", "  ", ""), ("", " | ", ""), ("| ", " | ", " |"), ("", " & ", r" \\")][layout];
        let line = |cells: &[String]| format!("{start}{}{end}", cells.join(between));
        let lines = |table: &[Vec<bool>]| {
            let row = |cells: &Vec<bool>| line(&cells.iter().map(|&value| letters[usize::from(!value)..][..1].to_string()).collect::<Vec<_>>());
            [line(&heading)].into_iter().chain(table.iter().map(row)).collect::<Vec<String>>()
        };
        let mut table: Vec<Vec<bool>> = rows.iter().map(cells).collect();
        let answer = if table.iter().any(|cells| cells[cells.len() - 1]) { "satisfiable" } else { "unsatisfiable" };
        let student = || Student::new(&whole, setup("truth-table", &[]));
        prop_assert_eq!(fault_with_right(&mut student(), &format!("{}\n{answer}", lines(&table).join("\n"))), None);
        let (row, column) = (usize::from(change[0]) % 16, 4 + usize::from(change[1]) % (heading.len() - 4));
        table[row][column] ^= true;
        let judgements = student().paste(&lines(&table).join("\n"));
        prop_assert!(judgements.len() == row + 2 && judgements[row + 1].kind == Some("wrong-cell"), "{:?}", judgements.last());
    }
}
