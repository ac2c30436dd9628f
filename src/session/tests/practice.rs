//! Exercises, for every method in the registry.

use super::*;
use crate::scene::{Action, Button};

fn buttons(session: &mut Session, step: u32, selection: Option<String>) -> Vec<Button> {
    let exercise = session.frame(step, &View { selection, ..View::default() }).exercise;
    exercise.map_or(Vec::new(), |exercise| exercise.buttons)
}

/// The moves that the buttons lead to, each selection being tried once, until one is accepted.
/// Each refusal on the way must give a reason.
fn accepted_move(session: &mut Session, step: u32, pick: usize) -> Option<String> {
    let mut selections = std::collections::VecDeque::from([None]);
    let mut seen = std::collections::HashSet::new();
    while let Some(selection) = selections.pop_front() {
        let mut offered = buttons(session, step, selection);
        let first = pick % offered.len();
        offered.rotate_left(first);
        for button in offered {
            match button.pick {
                Action::Move { id } => match session.refusal(step, &id) {
                    Some(reason) => assert!(reason.iter().map(|span| span.text.len()).sum::<usize>() > 10),
                    None => return Some(id),
                },
                Action::Select { selection } => {
                    // The order in which things were selected makes no difference.
                    let parts: std::collections::BTreeSet<String> =
                        selection.split('.').map(String::from).collect();
                    if seen.insert(parts) {
                        selections.push_back(Some(selection));
                    }
                }
                Action::Deselect => {}
            }
        }
    }
    None
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_exercise_has_a_move_that_is_accepted_and_those_end_right(known in problem(), setup in any_setup(), picks in any::<[usize; 8]>()) {
        let (mut setup, mut step) = (Setup { practice: true, ..setup }, 0);
        for pick in picks {
            let mut session = finished(&known.text, setup.clone());
            let Some(asked) = (step..session.progress().steps).take(80).find(|&step| session.frame(step, &View::default()).exercise.is_some()) else { break };
            prop_assert!(session.refusal(asked, "nonsense").is_some());
            let id = accepted_move(&mut session, asked, pick);
            prop_assert!(id.is_some(), "every move is refused at step {asked}");
            step = asked + 1;
            setup.choices.extend(id.map(|id| Choice { step, id }));
        }
        let progress = finished(&known.text, setup.clone()).progress();
        prop_assert_eq!(progress.refused, []);
        let answer = progress.answer.unwrap();
        prop_assert!(!answer.detail.contains("fault in satscope"));
        assert_verdict(&known, answer.verdict, &setup);
    }
}

#[test]
fn each_method_with_a_choice_sets_an_exercise_and_gives_nothing_away() {
    let horn_clauses = "{a}, {¬a, b}, {¬b, ¬c}, {¬b, ¬a, c}, {¬a, b}";
    for method in methods::ALL.iter().filter(|method| method.choice.is_some()) {
        let mut session =
            finished(horn_clauses, Setup { practice: true, ..testing::setup(method.name, &[]) });
        let frames: Vec<Frame> =
            (0..session.progress().steps).map(|step| session.frame(step, &View::default())).collect();
        for frame in &frames {
            let scene = json(&frame.scene);
            for flag in ["unit", "false", "ready", "closes", "can extend"] {
                assert!(!scene.contains(&format!(r#""note":"{flag}""#)), "{} flags {flag}", method.name);
            }
        }
        let mut session = finished(
            "{a, ¬b}, {¬a, c}, {b}, {¬d, ¬e}, {b, b}",
            Setup { practice: true, ..testing::setup(method.name, &[]) },
        );
        let mut steps = 0..session.progress().steps;
        assert!(
            steps.any(|step| !buttons(&mut session, step, None).is_empty()),
            "{} asks nothing",
            method.name
        );
    }
}

#[test]
fn a_wrong_move_is_refused_with_its_particular_reason() {
    let learning = "{¬a, ¬c, d}, {¬d, e}, {¬a, ¬d, f}, {¬e, ¬f}, {b, c, g}";
    let cases = [
        ("dp", FIVE_CLAUSES, 0, "pure.3", Some("¬M also occurs, in C₄, so M is not pure.")),
        ("dp", FIVE_CLAUSES, 0, "unit.1", Some("never alone")),
        ("dp", "{a, b}, {a, b}", 0, "drop.1", None),
        ("dpll", FIVE_CLAUSES, 1, "3", Some("No clause has only M left")),
        ("dpll", FIVE_CLAUSES, 1, "c2", Some("¬L is not false")),
        ("dpll", "{a}, {b}", 0, "2", None),
        ("watched", "{¬a, b, c, d}", 1, "4", None),
        ("watched", "{¬a, b, c, d}", 1, "2", Some("c is not false, so the watch can still move.")),
        ("watched", "{¬a, b}", 1, "conflict", Some("b is still open")),
        ("cdcl", learning, 7, "learn.-1.-4", None),
        ("cdcl", learning, 7, "learn.-1.-3", Some("c is not the first UIP")),
        ("cdcl", learning, 7, "learn.-4", Some("from level 1")),
        ("cdcl", learning, 7, "learn.-1.-2.-4", Some("¬b does not belong")),
        ("cdcl", learning, 7, "learn.-5.-6", Some("this one has 2")),
        ("cdcl", learning, 10, "jump.1", None),
        ("cdcl", learning, 10, "jump.0", Some("¬a is open too")),
        ("cdcl", learning, 10, "jump.2", Some("lower level")),
        ("resolution", "{a, b}, {a, c}", 0, "1.2.1", Some("{a, c} does not hold ¬a.")),
        ("resolution", "{a, b}, {¬a, c}", 0, "saturated", Some("still has a resolvent")),
        ("model-generation", FIVE_CLAUSES, 0, "3", Some("negates L")),
        ("horn", "a, a & b -> c", 0, "2", Some("a is not marked yet")),
        ("obdd", "a & b", 0, "1", Some("lead to different nodes")),
        ("cnf", "(p|q|p) & (q|r)", 0, "repeat.1", None),
        ("cnf", "(p|q|p) & (q|r)", 0, "repeat.5", Some("q ∨ r holds no repeat")),
        ("cnf", "~(a -> b)", 0, "de-morgan.0", Some("is not the negation of an ∧ or an ∨")),
    ];
    for (method, text, step, id, expected) in cases {
        let mut session = finished(text, Setup { practice: true, ..testing::setup(method, &[]) });
        let reason: Option<String> =
            session.refusal(step, id).map(|spans| spans.into_iter().map(|span| span.text).collect());
        assert_eq!(reason.is_some(), expected.is_some(), "{method} {id}: {reason:?}");
        assert!(
            reason.as_ref().zip(expected).is_none_or(|(reason, expected)| reason.contains(expected)),
            "{reason:?}"
        );
    }
}

#[test]
fn the_prompt_names_pure_literals_when_they_are_on() {
    let setup = Setup { practice: true, ..testing::setup("dpll", &[("pure", "on")]) };
    let mut session = finished("{a, b}, {a, c}, {¬b, ¬c}, {b, c}", setup);
    let prompt = session.frame(0, &View::default()).exercise.unwrap().prompt;
    assert!(prompt.iter().any(|span| span.text.contains("a pure literal")));
    assert!(session.refusal(0, "2").unwrap().iter().any(|span| span.text.contains("before a decision")));
}

#[test]
fn a_subsumed_clause_keeps_its_button() {
    let setup = Setup { practice: true, ..testing::setup("resolution", &[]) };
    let mut session = finished("{p, q}, {¬p, q}, {p, ¬q}, {¬p, ¬q}", setup);
    let buttons = session.frame(1, &View::default()).exercise.unwrap().buttons;
    assert!(buttons.iter().any(|button| button.label == "{q}"));
    assert!(buttons.iter().any(|button| button.label == "{p, q}"));
}
