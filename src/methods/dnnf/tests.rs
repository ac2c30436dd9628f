use crate::logic::Atoms;
use crate::session::TextFormat;
use crate::testing::{clause_set, columns, finished, seeded, setup, solved, story, task};
use proptest::prelude::*;

/// The truth table of an `.nnf` file, which must be decomposable and deterministic.
fn checked_table(text: &str, atoms: &Atoms) -> u64 {
    let (columns, mut edges) = (columns(atoms), 0);
    // Each node's table, and a bit for each atom that it mentions.
    let mut nodes: Vec<(u64, u8)> = Vec::new();
    for line in text.lines().skip(1) {
        let numbers: Vec<i32> = line.split(' ').skip(1).map(|word| word.parse().unwrap()).collect();
        let mut children = |counted: &[i32]| {
            assert_eq!(counted[0] as usize, counted.len() - 1);
            edges += counted[0];
            counted[1..].iter().map(|&child| nodes[child as usize]).collect::<Vec<_>>()
        };
        let column = || columns[numbers[0].unsigned_abs() as usize - 1];
        let node = match &line[..1] {
            "L" => (if numbers[0] > 0 { column() } else { !column() }, 1 << (numbers[0].abs() - 1)),
            "A" => children(&numbers).into_iter().fold((u64::MAX, 0), |all, (table, mentioned)| {
                assert_eq!(all.1 & mentioned, 0, "the children of an ∧ share an atom");
                (all.0 & table, all.1 | mentioned)
            }),
            _ => match children(&numbers[1..])[..] {
                [] => (0, 0),
                [high, low] => {
                    assert_eq!(
                        (high.0 & !column(), low.0 & column()),
                        (0, 0),
                        "the sides of an ∨ agree on its atom"
                    );
                    (high.0 | low.0, high.1 | low.1)
                }
                _ => panic!("an ∨ has no sides or two"),
            },
        };
        nodes.push(node);
    }
    assert_eq!(text.lines().next().unwrap(), format!("nnf {} {edges} {}", nodes.len(), atoms.count()));
    nodes.last().unwrap().0
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_graph_is_decomposable_deterministic_and_equivalent(known in clause_set(), heuristic in "order|commonest") {
        let session = finished(&known.text, setup("dnnf", &[("heuristic", &heuristic)]));
        let text = session.export(TextFormat::Nnf).unwrap();
        prop_assert_eq!(checked_table(&text, &task(&known.text, &[]).problem.atoms), known.table);
    }

    /// Short clauses over near atoms, which fall apart and come again.
    #[test]
    fn it_counts_sparse_problems_as_a_diagram_does(clauses in prop::collection::vec((0..24, 1..4, 1..5, any::<[bool; 3]>()), 1..24)) {
        let literal = |atom: i32, sign: bool| format!("{}x{atom}", if sign { "" } else { "~" });
        let clause = |&(first, second, third, signs): &(i32, i32, i32, [bool; 3])| {
            format!("{} | {} | {}\n", literal(first, signs[0]), literal(first + second, signs[1]), literal(first + third, signs[2]))
        };
        let text: String = clauses.iter().map(clause).collect();
        prop_assert_eq!(solved(&text, setup("dnnf", &[])).models, solved(&text, setup("obdd", &[])).models);
    }
}

#[test]
fn equal_components_are_compiled_once_whatever_they_are_left_of() {
    let steps = story(&mut finished("{a, b, c}, {¬a, b, c}, {d, e}", setup("dnnf", &[])));
    let told = |part: &str| steps.iter().filter(|step| step.1.contains(part)).count();
    assert_eq!(
        (told("2 components"), told("compiled before"), told("the root has 6 · 3 = 18 models")),
        (1, 1, 1),
        "{steps:?}"
    );
}

#[test]
fn a_count_is_exact_beyond_any_machine_word() {
    let text: String = (0..100).map(|at| format!("p{at} | q{at}\n")).collect();
    assert_eq!(
        solved(&text, setup("dnnf", &[])).models,
        Some(num_bigint::BigUint::from(3_u8).pow(100).to_string())
    );
}
