use super::machine::{Step, Tableau};
use crate::logic::Lit;
use crate::scene::{Picture, Tone, View};
use crate::testing::{columns, finished, model_text, problem, seeded, setup, story, task, with_moves};
use crate::trace::Machine;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_open_branches_have_exactly_the_models_of_the_problem(known in problem(), signed in "on|off") {
        let task = task(&known.text, &[("signed", &signed)]);
        let mut tableau = Tableau::new(&task);
        let tables = tableau.calculus.formulas.evaluate(&columns(&task.problem.atoms));
        while tableau.outcome().is_none() {
            let step = tableau.step();
            let of_line = |line: usize| {
                let signed = tableau.lines[line].signed;
                if signed.value { tables[signed.formula.index()] } else { !tables[signed.formula.index()] }
            };
            let of_branch = |end| tableau.branch(end).lines.into_iter().fold(u64::MAX, |all, line| all & of_line(line));
            prop_assert_eq!(tableau.open_ends().fold(0, |all, end| all | of_branch(end)), known.table);
            if let Step::Close { lines: [first, second], .. } = step {
                prop_assert_eq!(of_line(first) & of_line(second), 0);
            }
        }
    }

    #[test]
    fn the_finished_branches_cover_the_models_and_the_count_has_no_repeats(known in problem(), signed in "on|off") {
        let task = task(&known.text, &[("finish", "all"), ("signed", &signed)]);
        let (mut tableau, columns) = (Tableau::new(&task), columns(&task.problem.atoms));
        tableau.rush(u64::MAX);
        let of_literal = |lit: &Lit| if lit.is_positive() { columns[lit.atom().index()] } else { !columns[lit.atom().index()] };
        let of_branch = |&end: &usize| tableau.literals(end).iter().fold(u64::MAX, |all, lit| all & of_literal(lit));
        prop_assert_eq!(tableau.finished.iter().fold(0, |all, end| all | of_branch(end)), known.table);
        prop_assert_eq!(tableau.outcome().unwrap().models.clone(), Some(known.models().into()));
        prop_assert!(task.used_clause_form().is_none(), "the page would speak of a clause form");
    }
}

#[test]
fn each_open_branch_is_marked_and_listed() {
    let mut session = finished("a | b", setup("tableau", &[("finish", "all")]));
    let told = story(&mut session);
    assert_eq!(told[4].1, "Every branch is closed or finished: 2 open, with 3 models in all.");
    let scene = session.frame(u32::MAX, &View::default()).scene;
    let Picture::Figure { tree, .. } = scene.picture else { panic!("no figure") };
    let marks = tree.iter().flat_map(|node| &node.items).filter(|item| item.tone == Tone::Model);
    assert_eq!((marks.count(), scene.lists[1].total), (2, 2));
}

fn rules(text: &str, options: &[(&str, &str)]) -> String {
    story(&mut finished(text, setup("tableau", options)))
        .into_iter()
        .map(|step| step.0)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn it_takes_the_oldest_alpha_before_any_beta() {
    assert_eq!(rules("p -> q |= ~q -> ~p", &[]), "alpha alpha beta close next close next");
    assert_eq!(
        rules("p -> q |= ~q -> ~p", &[("signed", "on")]),
        "alpha alpha alpha beta close next close next"
    );
}

#[test]
fn a_branch_closes_on_any_formula_and_its_negation() {
    assert_eq!(rules("a | b, ~(a | b)", &[]), "close next");
    assert_eq!(rules("~~a, ~a", &[]), "close next");
    assert_eq!(rules("a & false", &[]), "alpha close next");
}

#[test]
fn a_formula_can_be_used_on_another_branch_than_the_leftmost() {
    let session = with_moves("a | b, ~a | c", setup("tableau", &[]), &["1. a ∨ b", "2. ¬a ∨ c, under 4"]);
    assert_eq!(model_text(&session), "a c");
}
