//! Lecture examples and typed input with known answers, through the public interface.

#![cfg(not(target_arch = "wasm32"))]

use satscope::{Error, Solution, Verdict, solve};
use serde_json::Value;

/// The error for an unknown method lists the known ones.
fn methods() -> Vec<String> {
    let message = solve("a", Some("magic")).unwrap_err().to_string();
    let (_, names) = message.split_once("Use one of: ").unwrap();
    names.trim_end_matches('.').split(", ").map(String::from).collect()
}

fn cases(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

fn assert_answer(case: &Value, method: &str, solution: &Solution) {
    let context = format!("{} by {method}: {:?}", case["name"], solution.notes);
    let verdict = if case["verdict"] == "sat" { Verdict::Sat } else { Verdict::Unsat };
    assert_eq!(solution.verdict, verdict, "{context}");
    assert_eq!(solution.holds, case["holds"].as_bool(), "{context}");
    if method == "obdd" || method == "truth-table" {
        assert_eq!(solution.models.as_deref(), case["models"].as_str(), "{context}");
    }
    if let Some(nodes) = case["obddNodes"].as_u64().filter(|_| method == "obdd") {
        assert_eq!(solution.obdd_nodes, Some(nodes as usize), "{context}");
    }
}

#[test]
fn worked_examples_give_their_answers() {
    for case in cases(include_str!("cases/worked.json")) {
        for method in methods().iter().map(String::as_str) {
            let solution = solve(case["input"].as_str().unwrap(), Some(method)).unwrap();
            let is_agatha = case["name"].as_str().unwrap().starts_with("Agatha");
            let may_refuse = match method {
                "horn" => case["horn"] != true,
                "truth-table" | "dnf" => is_agatha,
                "walksat" => case["verdict"] == "unsat",
                _ => false,
            };
            if solution.verdict == Verdict::Unknown && may_refuse {
                assert!(
                    solution.notes.iter().any(|note| note.contains("The method")),
                    "{:?}",
                    solution.notes
                );
            } else {
                assert!(method != "horn" || case["horn"] != false, "{} is not Horn", case["name"]);
                assert_answer(&case, method, &solution);
            }
        }
    }
}

#[test]
fn typed_input_gives_its_answer_note_or_error() {
    for case in cases(include_str!("cases/typed.json")) {
        let input = case["input"].as_str().unwrap();
        match solve(input, Some("obdd")) {
            Ok(solution) => {
                assert!(case["error"].is_null(), "{} was read", case["name"]);
                assert_answer(&case, "obdd", &solution);
                assert_answer(&case, "the fastest", &solve(input, None).unwrap());
                assert_eq!(
                    !solution.notes.is_empty(),
                    case["note"] == true,
                    "{}: {:?}",
                    case["name"],
                    solution.notes
                );
            }
            Err(Error::Input { line, message, .. }) => {
                assert_eq!(case["error"]["line"], line, "{}: {message}", case["name"]);
                let cause = case["error"]["cause"].as_str().unwrap().to_lowercase();
                let words: Vec<&str> = cause.split(' ').take(4).collect();
                assert!(
                    words.iter().filter(|word| message.to_lowercase().contains(**word)).count() >= 3,
                    "{message}"
                );
            }
            Err(other) => panic!("{other}"),
        }
    }
}

/// Whether the message fits a pattern of the cases, in which `|` parts alternatives, `.*` is any text, and `.` is an
/// apostrophe or a dash.
fn tells(message: &str, pattern: &Value) -> bool {
    let message = message.to_lowercase().replace(['\'', '-'], ".");
    let fits = |words: &str| {
        words.split(".*").try_fold(message.as_str(), |rest, part| Some(rest.split_once(part)?.1)).is_some()
    };
    pattern.as_str().is_some_and(|pattern| pattern.to_lowercase().split('|').any(fits))
}

#[test]
fn reported_input_gives_its_answer_or_says_why_not() {
    let files = [include_str!("cases/reported.json"), include_str!("cases/reported-2.json")];
    for case in files.into_iter().flat_map(cases) {
        let solution = solve(case["input"].as_str().unwrap(), Some("obdd"));
        let said = solution.as_ref().map_or_else(Error::to_string, |solution| solution.notes.join(" "));
        let has_stated_count =
            solution.as_ref().is_ok_and(|found| found.models.as_deref() == case["models"].as_str());
        if !has_stated_count && !case["orTold"].is_null() {
            assert!(tells(&said, &case["orTold"]), "{}: {said}", case["name"]);
        } else if case["verdict"].is_null() {
            assert!(tells(&said, &case["told"]), "{}: {said}", case["name"]);
        } else {
            let solution = solution.unwrap_or_else(|error| panic!("{}: {error}", case["name"]));
            let mut case = case;
            if case["models"].is_null() {
                case["models"] = "0".into();
            }
            assert_answer(&case, "obdd", &solution);
        }
    }
}

#[test]
fn an_unknown_method_is_an_error_that_lists_the_known_ones() {
    assert!(matches!(solve("a", Some("magic")), Err(Error::Setup(_))));
    assert!(["dpll", "obdd"].iter().all(|&name| methods().contains(&name.into())));
}
