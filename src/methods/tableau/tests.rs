use super::machine::{Step, Tableau};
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
    assert_eq!(rules("p -> q |= ~q -> ~p", &[]), "α α β Close Next Close Next");
    assert_eq!(rules("p -> q |= ~q -> ~p", &[("signed", "on")]), "α α α β Close Next Close Next");
}

#[test]
fn a_branch_closes_on_any_formula_and_its_negation() {
    assert_eq!(rules("a | b, ~(a | b)", &[]), "Close Next");
    assert_eq!(rules("~~a, ~a", &[]), "Close Next");
    assert_eq!(rules("a & false", &[]), "α Close Next");
}

#[test]
fn a_formula_can_be_used_on_another_branch_than_the_leftmost() {
    let session = with_moves("a | b, ~a | c", setup("tableau", &[]), &["1. a ∨ b", "2. ¬a ∨ c, under 4"]);
    assert_eq!(model_text(&session), "a c");
}
