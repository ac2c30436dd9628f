use super::bottom_up::BottomUp;
use super::diagram::Diagram;
use super::store::Store;
use crate::testing::{formula, problem, seeded, setup, solved, task};
use crate::trace::Machine;
use proptest::prelude::*;
use std::collections::HashSet;
use std::rc::Rc;

fn assert_reduced_and_ordered(store: &Store) {
    let mut seen = HashSet::new();
    for id in store.inner_ids() {
        let node = store.node(id);
        assert_ne!(node.high, node.low);
        assert!(seen.insert((node.level, node.high, node.low)), "two nodes are equal");
        assert!(
            [node.high, node.low].iter().all(|&child| child < id && store.node(child).level > node.level)
        );
    }
}

fn built(text: &str) -> Rc<Diagram> {
    let mut machine = BottomUp::new(&task(text, &[]));
    while machine.outcome().is_none() {
        machine.step();
        assert_reduced_and_ordered(&machine.store);
    }
    machine.diagram.unwrap()
}

fn nested(text: &str) -> String {
    built(text).nested(&task(text, &[]).problem.atoms, usize::MAX).unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn diagrams_are_reduced_ordered_and_as_small_as_can_be(known in problem()) {
        let diagram = built(&known.text);
        assert_reduced_and_ordered(&diagram.store);
        prop_assert_eq!(diagram.size(), known.obdd_nodes());
        let covered: u32 = (0..diagram.path_count()).map(|index| 1 << (diagram.order.len() - diagram.path(index).len())).sum();
        prop_assert_eq!(covered, known.models());
    }

    #[test]
    fn a_swap_gives_the_diagram_of_the_swapped_order(known in problem(), level in 0..5_usize) {
        let diagram = built(&known.text);
        prop_assume!(level + 1 < diagram.order.len());
        let swapped = super::sift::swapped(&diagram, level as u32, &mut 1000);
        assert_reduced_and_ordered(&swapped.store);
        let atoms = &task(&known.text, &[]).problem.atoms;
        let order = swapped.order.iter().map(|&atom| atoms.plain_name(atom)).collect::<Vec<_>>().join(" ");
        let mut direct = BottomUp::new(&task(&known.text, &[("order", &order)]));
        direct.rush(u64::MAX);
        prop_assert_eq!(swapped.nested(atoms, usize::MAX), direct.diagram.unwrap().nested(atoms, usize::MAX));
        prop_assert!(solved(&known.text, setup("obdd", &[("build", "sifting")])).obdd_nodes <= Some(diagram.size()));
    }

    #[test]
    fn all_three_constructions_agree(known in problem()) {
        for build in ["top-down", "from-tree"] {
            prop_assert_eq!(solved(&known.text, setup("obdd", &[("build", build)])).obdd_nodes, Some(known.obdd_nodes()));
        }
    }

    #[test]
    fn equivalent_formulas_and_no_others_have_the_same_diagram(left in formula(), right in formula()) {
        prop_assert_eq!(nested(&left.text) == nested(&right.text), left.table == right.table);
        let detour = format!("({0} & {1}) | ~({0} -> {1})", left.text, right.text);
        prop_assert_eq!(nested(&detour), nested(&left.text));
        prop_assert_eq!(nested(&nested(&left.text)), nested(&left.text));
    }

    #[test]
    fn rushing_takes_the_same_steps(known in problem()) {
        let mut stepped = BottomUp::new(&task(&known.text, &[]));
        let mut rushed = stepped.clone();
        rushed.rush(u64::MAX);
        while stepped.outcome().is_none() {
            stepped.step();
        }
        prop_assert_eq!(stepped.effort(), rushed.effort());
        prop_assert_eq!(&stepped.diagram.unwrap().names, &rushed.diagram.unwrap().names);
    }
}

#[test]
fn five_clauses_give_the_diagram_of_the_lecture() {
    assert_eq!(
        nested("{L, K}, {¬L, ¬K}, {¬L, M}, {¬M, K}, {M, R}"),
        "if(K, if(L, ⊥, if(M, ⊤, if(R, ⊤, ⊥))), ⊥)"
    );
}

#[test]
fn the_order_makes_pairs_linear_or_exponential() {
    for n in 1..=8 {
        let text = (1..=n).map(|i| format!("(a{i} ∧ b{i})")).collect::<Vec<_>>().join(" ∨ ");
        let interleaved = (1..=n).map(|i| format!("a{i} b{i}")).collect::<Vec<_>>().join(" ");
        assert_eq!(solved(&text, setup("obdd", &[("order", &interleaved)])).obdd_nodes, Some(2 * n));
        assert_eq!(solved(&text, setup("obdd", &[("build", "sifting")])).obdd_nodes, Some(2 * n));
        assert_eq!(solved(&text, setup("obdd", &[])).obdd_nodes, Some((1 << (n + 1)) - 2));
    }
}

#[test]
fn garbage_is_collected_on_the_way() {
    let mut machine =
        BottomUp::new(&task("(a xor b xor c xor d xor e xor f) & (a | ~f) & (b -> e) & (c <-> d)", &[]));
    let mut collections = 0;
    while machine.done < machine.plan.parts.len() {
        let before = machine.store.len();
        machine.step();
        collections += usize::from(machine.store.len() < before);
    }
    assert!(collections > 0);
}
