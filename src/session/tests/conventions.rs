//! The options that follow a course's own conventions.

use super::student::Student;
use super::*;
use crate::scene::Action;
use crate::session::practice::Ruling;
use crate::testing::{clause_set, formula, model_text, restricted, setup, story};

const LECTURE: &str = "¬((A → B) ∧ (B ↔ C))";

fn sentences(text: &str, method: &str, options: &[(&str, &str)]) -> Vec<String> {
    story(&mut finished(text, setup(method, options))).into_iter().map(|step| step.1).collect()
}

/// The literals on the trail at the first conflict, or at the end.
fn first_trail(text: &str, method: &str, options: &[(&str, &str)]) -> Vec<String> {
    let mut session = finished(text, setup(method, options));
    let step = session.find(0, &Query::Conflict).unwrap_or(u32::MAX);
    let lists = session.frame(step, &View::default()).scene.lists;
    let trail = lists.into_iter().find(|list| list.id == "trail").unwrap();
    trail.rows.into_iter().map(|row| row.spans[0].text.clone()).collect()
}

#[test]
fn a_search_tries_the_value_that_is_asked_for() {
    for method in ["backtracking", "dpll", "watched", "cdcl", "dp"] {
        let model =
            |options: &[(&str, &str)]| model_text(&finished("{a, b}, {¬a, ¬b}", setup(method, options)));
        assert_eq!(model(&[]), "a ¬b", "{method}");
        assert_eq!(model(&[("first", "false")]), "¬a b", "{method}");
        assert_eq!(model(&[("order", "b")]), "¬a b", "{method}");
        assert_eq!(model(&[("order", "~b")]), "a ¬b", "{method}");
        assert_eq!(model(&[("order", "b"), ("first", "false")]), "a ¬b", "{method}");
        assert_eq!(model(&[("order", "+b"), ("first", "false")]), "¬a b", "{method}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn in_clause_order_the_units_come_as_in_plain_dpll(known in clause_set(), first in "true|false") {
        // With a clause that keeps every atom in play, all three decide the same atoms.
        let text = format!("{}\n{{a, y, z}}, {{b, y, z}}, {{c, y, z}}, {{d, y, z}}, {{e, y, z}}, {{f, y, z}}", known.text);
        let options = [("units", "clause-order"), ("first", first.as_str())];
        let plain = first_trail(&text, "dpll", &options);
        for method in ["watched", "cdcl"] {
            let own = first_trail(&text, method, &options);
            prop_assert!(own.iter().zip(&plain).all(|(own, plain)| own == plain), "{method}: {own:?} {plain:?}");
        }
    }

    #[test]
    fn a_clause_of_negated_decisions_has_no_other_literal(known in clause_set(), pure in "on|off") {
        let mut session = finished(&known.text, setup("cdcl", &[("learning", "decisions"), ("pure", &pure)]));
        let mut step = 0;
        while let Some(learned) = session.find(step, &Query::Learned) {
            let lists = session.frame(learned, &View::default()).scene.lists;
            for span in &lists[1].rows.last().unwrap().spans {
                let entry = lists[2].rows.iter().find(|row| row.link == span.link).unwrap();
                prop_assert_eq!(entry.note.as_deref(), Some("decided"));
            }
            step = learned;
        }
    }

    #[test]
    fn all_branches_give_the_exact_count(known in problem(), method in "dp|model-generation", tidy in "on|off") {
        let models = solved(&known.text, setup(&method, &[("branches", "all"), ("tidy", &tidy)])).models;
        prop_assert_eq!(models, Some(known.models().to_string()));
    }

    #[test]
    fn complement_edges_leave_one_node_for_a_subfunction_and_its_negation(known in problem(), build in "bottom-up|top-down|from-tree") {
        let nodes = solved(&known.text, setup("obdd", &[("edges", "complemented"), ("build", &build)])).obdd_nodes;
        prop_assert_eq!(nodes, Some(known.subfunctions(true)));
    }

    #[test]
    fn a_finished_diagram_with_complement_edges_means_the_problem(known in formula()) {
        let mut session = finished(&known.text, setup("obdd", &[("edges", "complemented")]));
        let Some(Picture::Figure { graphs, .. }) = session.figure(u32::MAX, View::default()) else { panic!("no figure") };
        let graph = &graphs[0];
        prop_assert!(graph.edges.iter().all(|edge| edge.dashed || !edge.dot));
        for row in 0..64 {
            let (mut node, mut is_negated) = graph.pointer.unwrap();
            while graph.nodes[node].text != "⊤" {
                let is_false = row >> (graph.nodes[node].text.as_bytes()[0] - b'a') & 1 == 0;
                let edge = graph.edges.iter().find(|edge| edge.from == node && edge.dashed == is_false).unwrap();
                (node, is_negated) = (edge.to, is_negated != edge.dot);
            }
            prop_assert_eq!(!is_negated, known.table >> row & 1 == 1);
        }
    }

    #[test]
    fn operations_on_the_diagram_agree_with_the_truth_table(
        known in formula(),
        operations in prop::collection::vec((0..4_usize, 0..6_usize), 1..4),
        build in "bottom-up|top-down|from-tree",
        edges in "plain|complemented",
    ) {
        let text = format!("{}, a | b | c | d | e | f | true", known.text);
        let (mut result, mut then) = (known.clone(), String::new());
        for (verb, atom) in operations {
            let [high, low] = [true, false].map(|value| restricted(result.table, atom, value));
            result.table = [high, low, high | low, high & low][verb];
            then += &format!("{}{}; ", ["restrict ", "restrict ¬", "exists ", "forall "][verb], &"abcdef"[atom..=atom]);
        }
        let setup = setup("obdd", &[("then", &then), ("build", &build), ("edges", &edges)]);
        let outcome = solved(&text, setup.clone());
        prop_assert_eq!(outcome.obdd_nodes, Some(result.subfunctions(edges == "complemented")));
        prop_assert_eq!(outcome.models, Some(known.table.count_ones().to_string()));

        let mut session = finished(&text, setup.clone());
        let method = session.prepared.method;
        (0..=session.progress().steps).rev().take(60).for_each(|step| assert_well_formed(&session.frame(step, &View::default()).scene, method));
        let last = session.figure(u32::MAX, View::default());
        if let Some(Picture::Figure { graphs, .. }) = last && let Some(title) = &graphs[0].title {
            prop_assert_eq!(nested_table(&mut title.split(['(', ',', ')', ' ']).filter(|word| !word.is_empty())), result.table);
        }
    }

    #[test]
    fn every_variant_of_tseitin_has_the_models_of_the_formula(known in formula(), negations in "signs|named", share in "on|off", polarity in "on|off") {
        let options = [("negations", negations.as_str()), ("share", &share), ("polarity", &polarity)];
        let clauses = finished(&known.text, setup("tseitin", &options)).frame(u32::MAX, &View::default()).scene.results.remove(0).1;
        let helpers: Vec<&str> = crate::writing::words(&clauses).filter(|word| word.starts_with('t')).collect();
        let then = if helpers.is_empty() { String::new() } else { format!("exists {}", helpers.join(" ")) };
        let mut projected = finished(&format!("{clauses}\n"), setup("obdd", &[("then", &then)]));
        let Some(Picture::Figure { graphs, .. }) = projected.figure(u32::MAX, View::default()) else { panic!("no figure") };
        if let Some(title) = &graphs[0].title {
            prop_assert_eq!(nested_table(&mut title.split(['(', ',', ')', ' ']).filter(|word| !word.is_empty())), known.table);
        }
    }
}

/// The truth table of `if(a, …, …)`, from its words.
fn nested_table(words: &mut dyn Iterator<Item = &str>) -> u64 {
    match words.next().unwrap() {
        "⊤" => u64::MAX,
        "⊥" => 0,
        _ => {
            let atom = words.next().unwrap().as_bytes()[0] - b'a';
            let column = (0..64).fold(0, |bits, row| bits | (row >> atom & 1) << row);
            column & nested_table(words) | !column & nested_table(words)
        }
    }
}

#[test]
fn parity_has_a_node_for_each_atom_with_complement_edges() {
    let nodes = |edges| solved("a xor b xor c xor d xor e", setup("obdd", &[("edges", edges)])).obdd_nodes;
    assert_eq!((nodes("plain"), nodes("complemented")), (Some(9), Some(5)));
}

#[test]
fn the_variants_of_tseitin_have_their_sizes() {
    for (text, option, size) in [
        (LECTURE, ("negations", "named"), "4 helpers and 13 clauses"),
        (LECTURE, ("polarity", "on"), "3 helpers and 6 clauses"),
        ("(a ∧ b) ∨ ¬(a ∧ b)", ("share", "off"), "3 helpers and 10 clauses"),
        ("(a ∧ b) ∨ ¬(a ∧ b)", ("share", "on"), "2 helpers and 7 clauses"),
    ] {
        let last = sentences(text, "tseitin", &[option]).pop().unwrap();
        assert!(last.contains(size), "{option:?}: {last}");
    }
}

#[test]
fn late_tidying_distributes_first_and_ends_the_same() {
    let rules = |tidy| {
        story(&mut finished("(a | a) | (b & c)", setup("cnf", &[("tidy", tidy)])))
            .into_iter()
            .map(|step| step.0)
            .collect::<Vec<_>>()
    };
    let first = |tidy, rule| rules(tidy).iter().position(|&own| own == rule).unwrap();
    assert!(
        first("early", "drop") < first("early", "distribute")
            && first("late", "distribute") < first("late", "drop")
    );
}

#[test]
fn tidying_drops_tautologies_and_subsumed_clauses_before_a_model_is_generated() {
    let told = sentences("{a, b}, {c, ¬c}, {b}, {b}", "model-generation", &[("tidy", "on")]);
    assert_eq!(
        told[..3],
        [
            "{c, ¬c} is a tautology, so it is dropped.",
            "{a, b} is subsumed by {b}, so it is dropped.",
            "{b} is subsumed by {b}, so it is dropped."
        ]
    );
}

#[test]
fn a_round_is_finished_after_the_empty_clause() {
    let text = "{p}, {¬p}, {q, r}, {¬q, s}";
    let has_all = |stop| {
        sentences(text, "resolution", &[("stop", stop)])
            .iter()
            .any(|sentence| sentence.contains("gives {r, s}."))
    };
    assert_eq!((has_all("empty"), has_all("round")), (false, true));

    let mut student = Student::new(text, setup("resolution", &[("stop", "round")]));
    student.write_all("{}");
    assert!(!student.is_finished());
    student.write_all("{r, s}");
    assert!(student.is_finished() && student.answer().verdict == Verdict::Unsat);
}

#[test]
fn all_resolvents_are_given_in_any_order_and_the_empty_clause_is_not_the_end() {
    let options = [("stop", "never"), ("drop-subsumed", "off")];
    let mut student = Student::new("{p}, {¬p, q}, {¬q}, {¬q, r}", setup("resolution", &options));
    student.write_all("{q}\n{}\n{r}\n{¬p}");
    assert_eq!(student.judge(&Action::making("saturated")).ruling, Ruling::Mistake);
    student.write_all("{¬p, r}");
    assert!(student.is_finished() && student.answer().verdict == Verdict::Unsat);
}

#[test]
fn an_open_branch_is_claimed_by_its_button_and_the_answer_comes_last() {
    let mut student = Student::new("a | b", setup("tableau", &[("finish", "all")]));
    let claim = |student: &mut Student| {
        let button = student.buttons().into_iter().find(|button| button.label == "It is open").unwrap();
        student.act(Some(&button.pick)).ruling
    };
    assert_eq!(claim(&mut student), Ruling::Mistake);
    student.write_all("a | b");
    assert_eq!(claim(&mut student), Ruling::Move);
    assert_eq!(student.ruling("satisfiable"), Ruling::Mistake);
    assert_eq!(claim(&mut student), Ruling::Move);
    assert!(!student.is_finished());
    student.write_all("satisfiable");
    assert!(student.is_finished());
}

#[test]
fn rows_from_all_false_are_filled_out_of_turn_and_picked_as_the_answer() {
    let mut student = Student::new("p & ~q", setup("truth-table", &[("rows", "false-first")]));
    assert_eq!(student.write("T T | F F").id.as_deref(), Some("4"));
    student.write_all("F F | T F\nF T | F F\nT F | T T");
    let Picture::Lists { lists } = student.frame().scene.picture else { panic!("no table") };
    let is_taken = |row: &crate::scene::Row| student.judge(row.pick.as_ref().unwrap()).ruling == Ruling::Move;
    assert_eq!(lists[0].rows.iter().map(is_taken).collect::<Vec<_>>(), [false, false, true, false]);
}
