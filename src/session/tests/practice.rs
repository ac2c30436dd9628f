//! Exercises, for every method in the registry.

use super::student::{Student, plain};
use super::*;
use crate::scene::{Action, Button};
use crate::session::practice::Ruling;
use crate::testing::{clause_set, formula};

fn buttons(session: &mut Session, step: u32, selection: Option<String>) -> Vec<Button> {
    let exercise = session.frame(step, &View { selection, ..View::default() }).exercise;
    exercise.map_or(Vec::new(), |exercise| exercise.buttons)
}

/// The student makes so many moves, and is shown the rest.
const OWN_MOVES: usize = 25;

fn assert_ends_right(student: &mut Student, known: &Known, setup: &Setup) {
    let answer = student.answer();
    assert!(!answer.detail.contains("fault in satscope"));
    assert_verdict(known, answer.verdict, setup);
}

/// The same line in other notations.
fn spellings(line: &str) -> Vec<String> {
    let ascii =
        line.replace('¬', "~").replace('∧', "&").replace('∨', "|").replace('→', "->").replace('↔', "<->");
    let latex = line.replace('¬', "\\neg ").replace('∧', "\\land").replace('∨', "\\lor").replace('→', "\\to");
    let mut all = vec![
        ascii.replace('~', "!"),
        ascii,
        latex,
        line.replace('¬', "not "),
        format!("12. {line}"),
        format!("(3)  {line} "),
    ];
    if let Some(inside) =
        line.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|inside| inside.contains(','))
    {
        let backwards: Vec<&str> = inside.rsplit(", ").collect();
        all.extend([
            format!("{{{}}}", backwards.join(",")),
            backwards.join(" ∨ "),
            format!("({})", backwards.join(" or ")),
        ]);
    }
    all
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_exercise_can_be_done_by_clicking_alone(known in prop_oneof![problem(), formula()], setup in any_setup(), mut picks in any::<usize>()) {
        let mut student = Student::new(&known.text, setup.clone());
        for _ in 0..OWN_MOVES {
            if student.is_finished() {
                break;
            }
            prop_assert_eq!(student.judge(&Action::making("nonsense")).ruling, Ruling::Mistake);
            let action = student.find_by_clicking(picks);
            prop_assert!(action.is_some(), "every click is refused at step {}", student.step);
            student.act(action.as_ref());
            picks = picks.rotate_left(7);
        }
        assert_ends_right(&mut student, &known, &setup);
    }

    #[test]
    fn showing_leads_to_the_end_and_keeps_to_the_strict_order(known in problem(), setup in any_setup(), is_strict in any::<bool>()) {
        let mut student = Student::new(&known.text, setup.clone());
        student.is_strict = is_strict;
        for _ in 0..4 * OWN_MOVES {
            if student.is_finished() {
                break;
            }
            let shown = student.session.judge(student.step, &Entry { is_strict, ..Entry::default() });
            if let Some(id) = shown.id.filter(|_| shown.ruling == Ruling::Move) {
                prop_assert_ne!(student.judge(&Action::making(id)).ruling, Ruling::Mistake);
            }
            prop_assert_eq!(student.act(None).ruling, Ruling::Move);
        }
        assert_ends_right(&mut student, &known, &setup);
    }

    #[test]
    fn under_the_strict_order_a_search_takes_the_steps_that_are_watched(known in clause_set(), method in 0..6_usize, mut picks in any::<usize>()) {
        let setup = testing::setup(["dpll", "backtracking", "dp", "watched", "model-generation", "horn"][method], &[]);
        let mut student = Student::new(&known.text, setup.clone());
        student.is_strict = true;
        let mut watched = finished(&known.text, setup);
        while !student.is_finished() {
            let action = student.find_by_clicking(picks);
            prop_assert!(action.is_some());
            student.act(action.as_ref());
            let (own, default) = (student.frame(), watched.frame(student.step, &View::default()));
            prop_assert_eq!((own.values, own.scene.rule), (default.values, default.scene.rule));
            picks = picks.rotate_left(7);
        }
        prop_assert_eq!(student.step, watched.progress().steps);
    }

    #[test]
    fn in_a_search_what_a_button_says_can_be_typed_in_any_spelling(known in clause_set(), method in 0..7_usize, mut picks in any::<usize>()) {
        let setup = testing::setup(["dpll", "backtracking", "dp", "watched", "model-generation", "horn", "cdcl"][method], &[]);
        let mut student = Student::new(&known.text, setup.clone());
        while !student.is_finished() {
            let action = student.find_by_clicking(picks).unwrap();
            let buttons = student.buttons();
            let typed = |button: &Button| {
                let pressed: Vec<&str> = buttons.iter().filter(|button| button.pressed == Some(true)).map(|button| button.label.as_str()).collect();
                match (button.label.as_str(), &pressed[..]) {
                    ("Next resolvent", _) => format!("resolve {{{}}}", pressed.join(", ")),
                    ("Learn it", []) => "learn it".into(),
                    ("Learn it", _) => format!("learn {{{}}}", pressed.join(", ")),
                    (label, [rule]) if !label.starts_with(char::is_uppercase) && !label.starts_with(['2', 'd']) || label == "d" => {
                        format!("{} {label}", rule.rsplit(' ').next().unwrap())
                    }
                    (label, _) => label.into(),
                }
            };
            let is_over = matches!(action, Action::Write { .. });
            let is_move = |button: &&Button| matches!(button.pick, Action::Move { .. } | Action::Write { .. });
            for button in buttons.iter().filter(is_move) {
                let (is_right, line) = (student.judge(&button.pick).ruling != Ruling::Mistake, typed(button));
                // A text may fit another clause than the button's, and at the end a set is read as a model.
                let is_ambiguous = method == 5 && line.starts_with('⊤') || method == 2 && line.starts_with("drop") || line.ends_with("{}") || is_over && line.starts_with('{');
                for spelling in spellings(&line).into_iter().filter(|_| !is_ambiguous) {
                    let ruling = student.ruling(&spelling);
                    prop_assert!(ruling != Ruling::Unreadable, "{spelling}");
                    prop_assert!(ruling == Ruling::Known || (ruling != Ruling::Mistake) == is_right, "{spelling} is {ruling:?}");
                }
            }
            let line = typed(buttons.iter().find(|button| button.pick == action).unwrap());
            let judgement = student.write(&line);
            prop_assert_eq!(judgement.ruling, Ruling::Move, "{}: {}", line, plain(&judgement.remark));
            picks = picks.rotate_left(7);
        }
        assert_ends_right(&mut student, &known, &setup);
    }
}

#[test]
fn the_buttons_do_not_start_with_the_facts() {
    let rules =
        "A\nB\nA & B -> C\nC & D -> E\nA & C -> F\nF -> D\nE & G -> H\nB & E -> G\nH & I -> false\nI -> A";
    for method in ["horn", "model-generation"] {
        let mut student = Student::new(rules, testing::setup(method, &[]));
        let typed_order = ["⊤ → A", "{A}"].contains(&student.buttons()[0].label.as_str());
        assert!(!typed_order, "{method} offers the clauses as they were typed");
    }
}

#[test]
fn a_click_on_a_literal_of_the_false_clause_names_that_clause() {
    for method in ["dpll", "cdcl"] {
        let mut student = Student::new("{¬a, b}, {¬a, ¬b}, {a, c}", testing::setup(method, &[]));
        student.write_all("a\nb");
        let lists = student.frame().scene.lists;
        let pick = lists[0].rows[1].spans[0].pick.clone();
        assert_eq!(student.act(pick.as_ref()).ruling, Ruling::Move);
        assert_eq!(student.frame().scene.rule.map(|rule| rule.id), Some("conflict"));
    }
}

#[test]
fn each_method_sets_an_exercise_and_gives_nothing_away() {
    let horn_clauses = "{a}, {¬a, b}, {¬b, ¬c}, {¬b, ¬a, c}, {¬a, b}";
    for method in methods::ALL {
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
        ("obdd", "a & b", 0, "3", None),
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
