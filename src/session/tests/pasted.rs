//! Whole solutions, pasted as people lay them out. Each is judged, and its record is marked.

use super::student::{Student, plain};
use crate::session::Setup;
use crate::session::marking::Ending;
use crate::session::practice::{Judgement, Ruling};
use crate::testing::setup;
use serde_json::Value;

fn case_file(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/cases/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn is_refused(judgement: &Judgement) -> bool {
    matches!(judgement.ruling, Ruling::Mistake | Ruling::Unreadable)
}

/// What is amiss, if the solution is not accepted, finished and given full marks.
pub fn fault_with_right(student: &mut Student, solution: &str) -> Option<String> {
    let last = student.paste(solution).pop().unwrap();
    match student.mark() {
        _ if is_refused(&last) => {
            Some(format!("{:?} “{}”: {}", last.ruling, last.written, plain(&last.remark)))
        }
        _ if !student.is_finished() => Some("it is not finished".into()),
        mark if (mark.ending, mark.share) != (Ending::Finished, 1.0) => Some(format!("{mark:?}")),
        _ => None,
    }
}

#[test]
fn the_reported_solutions_are_judged_rightly() {
    let cases: Vec<Value> = serde_json::from_str(&case_file("solutions.json")).unwrap();
    let fault = |case: &Value| {
        let text = |field: &str| case[field].as_str().unwrap();
        let options = case["options"].as_object().unwrap().iter();
        let options: Vec<(&str, &str)> =
            options.map(|(name, value)| (name.as_str(), value.as_str().unwrap())).collect();
        let mut student = Student::new(text("input"), setup(text("method"), &options));
        let fault = match case["right"].as_bool().unwrap() {
            true => fault_with_right(&mut student, text("solution")),
            false => student
                .paste(text("solution"))
                .pop()
                .filter(|last| last.ruling != Ruling::Mistake)
                .map(|it| format!("{it:?}")),
        };
        fault.map(|fault| format!("{}: {fault}", text("name")))
    };
    let faults: Vec<String> = cases.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The head of `solutions.txt` gives the format.
fn fault_with_written_case(case: &str) -> Option<String> {
    let (head, solution) = case.split_once('\n').unwrap();
    let (settings, problem) = head.split_once(" :: ").unwrap();
    let options: Vec<(&str, &str)> =
        settings.split(' ').filter_map(|option| option.split_once('=')).collect();
    let question = options.iter().find(|option| option.0 == "question").map(|option| option.1.to_string());
    let problem = problem.replace("⏎", "\n");
    let mut student =
        Student::new(&problem, Setup { question, ..setup(settings.split(' ').next().unwrap(), &options) });
    student.is_strict = options.contains(&("strict", "on"));
    let blamed = [("<<wrong ", Ruling::Mistake), ("<<asked ", Ruling::Unreadable)].into_iter().find_map(
        |(mark, ruling)| Some((solution.lines().find_map(|line| line.strip_prefix(mark))?, mark, ruling)),
    );
    let fault = match blamed {
        None => fault_with_right(&mut student, solution),
        Some((line, mark, ruling)) => {
            let last = student.paste(&solution.replace(mark, "")).pop().unwrap();
            let is_blamed = last.ruling == ruling && last.written.trim() == line.trim();
            (!is_blamed).then(|| {
                format!("{:?} “{}”, not {mark}{line}: {}", last.ruling, last.written, plain(&last.remark))
            })
        }
    };
    fault.map(|fault| format!("{head}\n    {fault}"))
}

#[test]
fn solutions_in_the_layouts_of_textbooks_are_judged_rightly() {
    let file = case_file("solutions.txt");
    let faults: Vec<String> = file.split("\n== ").skip(1).filter_map(fault_with_written_case).collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
