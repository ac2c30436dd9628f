//! The mark of an attempt.

use super::student::Student;
use super::*;
use crate::scene::Action;
use crate::session::marking::{Ending, MOST_EVENTS};
use crate::session::practice::Ruling;
use crate::session::record::EventKind;

fn event(kind: EventKind, text: Option<&str>, id: Option<&str>) -> Event {
    Event { kind, step: 0, text: text.map(String::from), id: id.map(String::from) }
}

fn wrote(text: &str) -> Event {
    event(EventKind::Move, Some(text), None)
}

fn terms(setup: Setup, counts_idle_moves: bool) -> Terms {
    Terms { setup: Setup { practice: true, ..setup }, counts_idle_moves, ..Terms::default() }
}

/// The events, and then Show me for as long as anything is asked.
fn shown_to_the_end(text: &str, terms: &Terms, mut events: Vec<Event>) -> Vec<Event> {
    while mark(text, terms, &events).unwrap().ending == Ending::Unfinished {
        events.push(event(EventKind::Shown, None, None));
    }
    events
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_mark_accepts_what_the_page_did_and_counts_each_click_as_own(known in problem(), setup in any_setup(), mut picks in any::<usize>()) {
        let mut student = Student::new(&known.text, setup.clone());
        let mut events = Vec::new();
        while !student.is_finished() && events.len() < 150 {
            let action = (events.len() < 8).then(|| student.find_by_clicking(picks)).flatten();
            let made = match &action {
                Some(Action::Move { id }) => event(EventKind::Move, None, Some(id)),
                Some(Action::Write { text }) => wrote(text),
                _ => event(EventKind::Shown, None, None),
            };
            events.push(Event { step: student.step, ..made });
            student.act(action.as_ref());
            picks = picks.rotate_left(7);
        }
        let ending = match student.is_finished().then(|| student.answer().verdict) {
            None => Ending::Unfinished,
            Some(Verdict::Unknown) => Ending::NoAnswer,
            Some(_) => Ending::Finished,
        };
        let shown = events.iter().filter(|event| event.kind == EventKind::Shown).count();
        let share = match ending {
            Ending::Finished if shown == 0 => 1.0,
            Ending::Finished => (events.len() - shown) as f64 / events.len() as f64,
            _ => 0.0,
        };
        let [first, second] = [true, false].map(|counts_idle| mark(&known.text, &terms(setup.clone(), counts_idle), &events).unwrap());
        prop_assert_eq!((first.ending, first.accepted, first.shown, first.share), (ending, events.len(), shown, share));
        prop_assert!(second.share <= share && (shown > 0 || second.share == share));
        if let Some(last) = events.last_mut() {
            *last = event(EventKind::Move, None, Some("nonsense"));
            let marked = mark(&known.text, &terms(setup, true), &events).unwrap();
            prop_assert_eq!((marked.ending, marked.accepted, marked.share), (Ending::Refused, events.len() - 1, 0.0));
        }
    }

    #[test]
    fn show_me_alone_earns_nothing_and_measures_the_exercise(known in problem(), setup in any_setup()) {
        let mut student = Student::new(&known.text, setup.clone());
        let mut moves = 0;
        while !student.is_finished() && moves < 60 {
            student.act(None);
            moves += 1;
        }
        let shown = shown_attempt(&known.text, &terms(setup, false), 60).unwrap();
        prop_assert_eq!((shown.entries, shown.ending == Ending::Unfinished), (moves, !student.is_finished()));
        prop_assert!(moves == 0 || shown.share == 0.0);
    }
}

#[test]
fn idle_lines_earn_nothing_from_version_2_on() {
    let idle = [
        ("cnf", "¬(p → q) ∨ (r ↔ s)", ["¬¬(¬(p → q) ∨ (r ↔ s))", "¬(p → q) ∨ (r ↔ s)"]),
        ("dnf", "(p → q) ∧ ¬(r ∧ s)", ["¬(r ∧ s) ∧ (p → q)", "(p → q) ∧ ¬(r ∧ s)"]),
        ("resolution", "{a, b, c}, {¬a, d}, {u, w}, {¬u, w}, {¬w}", ["{b, c, d} from 1, 2"; 2]),
    ];
    for (method, text, lines) in idle {
        let [first, second] =
            [true, false].map(|counts_idle| terms(testing::setup(method, &[]), counts_idle));
        let events =
            shown_to_the_end(text, &first, lines.iter().cycle().take(200).map(|line| wrote(line)).collect());
        assert!(mark(text, &first, &events).unwrap().share > 0.9, "{method}");
        let marked = mark(text, &second, &events).unwrap();
        assert_eq!((marked.ending, marked.share), (Ending::Finished, 0.0), "{method}");
        assert!(progress(text, &second, &events[..200]).unwrap() <= 1, "{method}");
    }
}

#[test]
fn a_walk_in_circles_earns_only_its_first_steps() {
    let (text, setup) = ("{a}, {¬a, b}, {¬a, ¬b}", testing::setup("walksat", &[]));
    let mut student = Student::new(text, setup.clone());
    let events: Vec<Event> = (0..60)
        .map(|pick| {
            let Some(Action::Move { id }) = student.find_by_clicking(pick) else { panic!("no move") };
            student.act(Some(&Action::Move { id: id.clone() }));
            event(EventKind::Move, None, Some(&id))
        })
        .collect();
    assert_eq!(mark(text, &terms(setup.clone(), false), &events).unwrap().accepted, 60);
    assert!(progress(text, &terms(setup, false), &events).unwrap() <= 3);
}

#[test]
fn steps_that_bring_progress_earn_their_share() {
    let honest = [
        ("resolution", "{u, w}, {¬u, w}, {¬w}", vec!["{w}"], 0.5),
        ("cnf", "¬(p → q)", vec!["¬(¬p ∨ q)", "¬¬p ∧ ¬q"], 2.0 / 3.0),
        ("dpll", "{a}, {¬a, b}, {¬b}", vec!["a", "b"], 0.5),
    ];
    for (method, text, lines, share) in honest {
        let terms = terms(testing::setup(method, &[]), false);
        let events = shown_to_the_end(text, &terms, lines.into_iter().map(wrote).collect());
        assert_eq!(mark(text, &terms, &events).unwrap().share, share, "{method}");
    }
}

#[test]
fn a_move_that_only_names_its_place_is_marked_as_shown() {
    let forged = [
        ("truth-table", "p ∧ q", vec!["1", "2", "3", "4"]),
        ("resolution", "{u, w}, {¬u, w}, {¬w}", vec!["add.1.2.1", "add.4.3.2"]),
    ];
    for (method, text, ids) in forged {
        let terms = terms(testing::setup(method, &[]), true);
        let events = ids.into_iter().map(|id| event(EventKind::Move, None, Some(id))).collect();
        let marked = mark(text, &terms, &shown_to_the_end(text, &terms, events)).unwrap();
        assert_eq!((marked.ending, marked.share), (Ending::Finished, 0.0), "{method}");
    }
}

#[test]
fn a_record_past_a_limit_is_not_judged() {
    let (text, terms) = ("{u, w}, {¬u, w}, {¬w}", terms(testing::setup("resolution", &[]), true));
    let ending = |filler: Event, count: usize| {
        let events = [vec![filler; count], vec![wrote("{w} from 1, 2"), wrote("{}")]].concat();
        mark(text, &terms, &events).unwrap().ending
    };
    let hint = || event(EventKind::Hint, None, None);
    assert_eq!(ending(hint(), MOST_EVENTS - 2), Ending::Finished);
    assert_eq!(ending(hint(), MOST_EVENTS - 1), Ending::TooLong);
    assert_eq!(ending(wrote("{w} from 1, 2"), 998), Ending::Finished);
    assert_eq!(ending(wrote("{w} from 1, 2"), 999), Ending::TooLong);
}

#[test]
fn an_entry_is_judged_at_its_own_step_before_the_run_has_got_there() {
    let chain: Vec<String> = (1..80).map(|at| format!("{{¬x{at}, x{}}}", at + 1)).collect();
    let setup = Setup { practice: true, ..testing::setup("dpll", &[]) };
    let mut session = Session::open(&format!("{{x1}}, {}", chain.join(", ")), setup).unwrap();
    let judgement = session.judge(60, &Entry { text: Some("x61".into()), ..Entry::default() });
    assert_eq!((judgement.ruling, judgement.step), (Ruling::Move, 60));
}

#[test]
fn a_fingerprint_is_that_of_the_problem_and_not_of_its_spelling() {
    let of = |text: &str| Session::open(text, Setup::default()).unwrap().opening().fingerprint;
    let own = of("{u, w}, {¬u, w}");
    for text in ["{u,w},  {~u , w} # week 4", "u | w\n!u | w"] {
        assert_eq!(of(text), own, "{text}");
    }
    for text in ["{¬u, w}, {u, w}", "{u, x}, {¬u, x}", "{u, w}, {¬u, ¬w}", "u | w |= ~u | w", "u & w, ~u | w"]
    {
        assert_ne!(of(text), own, "{text}");
    }
    // Kept work is filed under it.
    assert_eq!(own, "a28d3cb44d72bce0");
}

#[test]
fn deriving_the_clause_finishes_the_attempt_and_only_the_resolvents_that_it_needs_count() {
    let text = "{p, q}, {¬q, r}, {¬r, s}, {t, u}, {¬u, w}";
    let terms = terms(testing::setup("resolution", &[("derive", "p ∨ s")]), false);
    let own = mark(text, &terms, &[wrote("{p, r}"), wrote("{p, s}")]).unwrap();
    assert_eq!((own.ending, own.share), (Ending::Finished, 1.0));
    let helped =
        mark(text, &terms, &[wrote("{t, w}"), event(EventKind::Shown, None, None), wrote("{p, s}")]).unwrap();
    assert_eq!((helped.ending, helped.idle, helped.share), (Ending::Finished, 1, 0.5));
}

/// A finished attempt, with lines in many spellings that the judge of 1ae4053 accepted.
#[derive(serde::Deserialize)]
struct TypedRecord {
    text: String,
    method: String,
    options: Vec<(String, String)>,
    strict: bool,
    events: Vec<Event>,
}

#[test]
fn what_a_released_judge_accepted_keeps_its_mark() {
    let file =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/typed-records.json"));
    let fault = |TypedRecord { text, method, options, strict, events }| {
        let setup = Setup { options, ..testing::setup(&method, &[]) };
        let marked = mark(&text, &Terms { is_strict: strict, ..terms(setup, true) }, &events).unwrap();
        let entries: Vec<&Event> = events.iter().filter(|event| event.kind != EventKind::Implied).collect();
        let own = entries.iter().filter(|event| event.text.is_some()).count();
        let lines: Vec<&str> = entries
            .iter()
            .take(marked.accepted + 1)
            .map(|event| event.text.as_deref().unwrap_or("shown"))
            .collect();
        let is_kept = marked.ending == Ending::Finished && marked.share == own as f64 / entries.len() as f64;
        (!is_kept).then(|| {
            format!("{method} {text}: {:?} at {:?}", marked.ending, &lines[lines.len().saturating_sub(4)..])
        })
    };
    let records: Vec<TypedRecord> = serde_json::from_str(&file.unwrap()).unwrap();
    let faults: Vec<String> = records.into_iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
