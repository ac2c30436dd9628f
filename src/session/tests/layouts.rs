//! Right solutions of every method, set in every layout. The layout must make no difference to any ruling.

use super::pasted::{fault_with_right, is_refused};
use super::student::{Student, plain};
use super::*;
use crate::scene::{Action, Button};
use crate::session::practice::Ruling;

/// One step of a solution.
#[derive(Clone, Debug, Default)]
pub struct WrittenStep {
    pub claim: String,
    /// It may be empty.
    pub reason: String,
}

fn in_latex(text: &str) -> String {
    let commands = [
        ("{", r"\{"),
        ("}", r"\}"),
        ("¬", r"\neg"),
        ("∧", r"\land"),
        ("∨", r"\lor"),
        ("→", r"\to"),
        ("↔", r"\leftrightarrow"),
        ("⊥", r"\bot"),
        ("⊤", r"\top"),
        ("□", r"\Box"),
    ];
    commands
        .iter()
        .fold(text.into(), |text: String, (sign, command)| text.replace(sign, &format!("{command} ")))
}

/// What comes before the rows, how a row is set from its number, claim and reason, and what comes after.
type Layout = (&'static str, fn(usize, &str, &str) -> String, &'static str);

fn around(start: &str, text: &str, end: &str) -> String {
    if text.is_empty() { String::new() } else { format!("{start}{text}{end}") }
}

pub const LAYOUTS: [Layout; 9] = [
    ("", |_, claim, reason| format!("{claim}{}", around(" (", reason, ")")), ""),
    (
        "My solution:",
        |number, claim, reason| format!("{number}. {claim}{}", around("   from ", reason, "")),
        "That was hard work.",
    ),
    (
        "## Exercise 2",
        |number, claim, reason| format!("({number})  {claim}{}", around("  [by ", reason, "]")),
        "",
    ),
    (
        "",
        |number, claim, reason| {
            format!("Now we carry on.\nStep {number}: {claim}{}", around(" because of ", reason, ""))
        },
        "",
    ),
    ("", |_, claim, reason| format!("* {claim}{}", around(", using ", reason, "")), ""),
    (
        "| No. | Step | Why |\n|---|---|---|",
        |number, claim, reason| format!("| {number} | {} | {reason} |", claim.replace('|', r"\|")),
        "",
    ),
    (
        r"\begin{array}{lll}",
        |number, claim, reason| format!(r"{number}. & {} & {} \\", in_latex(claim), in_latex(reason)),
        r"\end{array}",
    ),
    (
        r"\begin{align*}",
        |_, claim, reason| {
            format!(r"& {} {} \\", in_latex(claim), around(r"\tag{by ", &in_latex(reason), "}"))
        },
        r"\end{align*}",
    ),
    (
        "\\[\n\\begin{aligned}",
        |number, claim, reason| {
            format!(r"{number}. & {} & {} \\", in_latex(claim), around(r"\text{by } ", &in_latex(reason), ""))
        },
        "\\end{aligned}\n\\]",
    ),
];

/// The text, and the last line of each step in it. The steps are numbered from `first`.
pub fn laid_out(steps: &[WrittenStep], first: usize, (before, row, after): Layout) -> (String, Vec<String>) {
    let rows: Vec<String> =
        (first..).zip(steps).map(|(number, step)| row(number, &step.claim, &step.reason)).collect();
    let lines = rows.iter().map(|row| row.lines().last().unwrap_or_default().to_string()).collect();
    (format!("{before}\n{}\n{after}", rows.join("\n")), lines)
}

/// What a student might type for what the page offers here.
fn candidates(student: &mut Student) -> Vec<String> {
    let buttons = student.buttons();
    let typed = |button: &Button| match &button.pick {
        Action::Write { text } => vec![text.clone()],
        _ => {
            let label = button
                .label
                .rsplit_once(" (n")
                .map_or(button.label.clone(), |(_, node)| format!("n{}", node.trim_end_matches(')')));
            vec![label.replace("Close it", "close").replace("2 Fail", "fail").replace("✗", "conflict in")]
        }
    };
    let mut all: Vec<String> = buttons.iter().flat_map(typed).collect();
    let lits = ["a", "b", "c"].iter().flat_map(|name| [name.to_string(), format!("¬{name}")]);
    all.extend(lits.chain(["conflict".into(), "saturated".into()]));
    all
}

/// A line that gets on with the exercise.
fn next_line(student: &mut Student, pick: usize) -> Option<String> {
    let (selection, mut all) = (student.selection.clone(), candidates(student));
    all.extend(student.lines_after_show_me());
    let first = pick % all.len();
    all.rotate_left(first);
    let gets_on = |line: &String| {
        let judgement = student.judge(&Action::Write { text: line.clone() });
        judgement.ruling == Ruling::Move
            || (judgement.ruling == Ruling::Part && judgement.selection != selection)
    };
    all.into_iter().find(gets_on).or_else(|| {
        match student.find_by_clicking(pick).inspect(|_| student.selection = selection)? {
            Action::Write { text } => Some(text),
            _ => None,
        }
    })
}

/// Nothing if it would be long.
fn typed_solution(text: &str, setup: &Setup, mut picks: usize) -> Option<Vec<WrittenStep>> {
    let (mut student, mut steps) = (Student::new(text, setup.clone()), Vec::new());
    while !student.is_finished() {
        let claim = next_line(&mut student, picks).filter(|_| steps.len() < 40)?;
        student.write(&claim);
        steps.push(WrittenStep { claim, ..WrittenStep::default() });
        picks = picks.rotate_left(7);
    }
    Some(steps).filter(|steps| !steps.is_empty() && student.answer().verdict != Verdict::Unknown)
}

const SETUPS: [(&str, &[(&str, &str)]); 19] = [
    ("truth-table", &[]),
    ("cnf", &[]),
    ("dnf", &[]),
    ("tseitin", &[]),
    ("resolution", &[]),
    ("resolution", &[("strategy", "linear")]),
    ("elimination", &[]),
    ("dp", &[]),
    ("backtracking", &[]),
    ("dpll", &[]),
    ("watched", &[]),
    ("cdcl", &[]),
    ("horn", &[]),
    ("model-generation", &[]),
    ("tableau", &[("signed", "on")]),
    ("dnnf", &[]),
    ("walksat", &[]),
    ("obdd", &[("build", "bottom-up")]),
    ("obdd", &[("build", "top-down")]),
];

const SMALL_PROBLEMS: [&str; 6] = [
    "(a -> b) & (b -> c) & a",
    "(a | b) & (~a | c) & (~b | c) & ~c",
    "~(a & b) -> (c | ~a)",
    "(a -> b) & a & (b -> c) & ~(a & c)",
    "(a <-> b) | c",
    "(a | b) & (~a | b) & (a | ~b)",
];

/// The claim with the sign of its last atom changed.
fn with_sign_changed(claim: &str) -> Option<String> {
    let is_atom = |&(at, _): &(usize, &str)| {
        !claim[..at].ends_with(char::is_alphabetic) && !claim[at + 1..].starts_with(char::is_alphabetic)
    };
    let (at, _) = claim.rmatch_indices(['a', 'b', 'c']).find(is_atom)?;
    Some(format!("{}¬{}", &claim[..at], &claim[at..]).replace("¬¬", ""))
}

#[test]
fn a_solution_is_judged_alike_in_every_layout() {
    let mut faults = Vec::new();
    for (method, options) in SETUPS.into_iter().chain([("tableau", &[][..]), ("obdd", &[])]) {
        let setup = testing::setup(method, options);
        let solutions = SMALL_PROBLEMS
            .iter()
            .enumerate()
            .filter_map(|(seed, text)| Some((seed, text, typed_solution(text, &setup, seed * 977)?)));
        let mut count = 0;
        for (seed, text, steps) in solutions {
            count += 1;
            let student = || Student::new(text, setup.clone());
            let changed = (0..steps.len())
                .cycle()
                .skip(seed)
                .take(steps.len())
                .find_map(|at| Some((at, with_sign_changed(&steps[at].claim)?)));
            for layout in LAYOUTS {
                let solution = laid_out(&steps, 101, layout).0;
                faults.extend(
                    fault_with_right(&mut student(), &solution)
                        .map(|fault| format!("{method} {text}: {fault}")),
                );
                let Some((at, claim)) = changed.clone() else { continue };
                let steps = [&steps[..at], &[WrittenStep { claim, ..WrittenStep::default() }]].concat();
                let [plainly, set] = [LAYOUTS[0], layout]
                    .map(|layout| student().paste(&laid_out(&steps, 101, layout).0).pop().filter(is_refused));
                if plainly.as_ref().map(|it| it.ruling) != set.as_ref().map(|it| it.ruling) {
                    faults.push(format!(
                        "{method} {text}: {:?} but {:?}",
                        plainly.map(|it| plain(&it.remark)),
                        laid_out(&steps, 101, layout).1.last()
                    ));
                }
            }
        }
        faults.extend((count < 2).then(|| format!("{method} {options:?} has only {count} solutions")));
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

const SCRAPS: &str = r"a b c ¬ ¬a ∧ ∨ → ↔ ≡ = : , , ; . | & ( ) { } {} [ ] □ ⊥ ⊤ T F 0 1 2 3 7 n2 n4 n0 x t1 C1 C9 ^d @ # \\ é ‖ ∪ Res^1 \
    from by on to and or not so is sat unsat model row rule close open flip decide unit conflict learn level mark move drop \
    subsumes merge remove new split if( eliminate bucket components given empty ⏎ ⏎";

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_text_makes_the_judge_panic_or_disagree_with_the_mark(
        (method, options) in prop::sample::select([&SETUPS[..], &[("tableau", &[]), ("obdd", &[])]].concat()),
        text in prop::sample::select(&SMALL_PROBLEMS[..]),
        shown in 0..6,
        lines in prop::collection::vec(prop::collection::vec((prop::sample::select(SCRAPS.split_whitespace().collect::<Vec<_>>()), any::<bool>()), 1..7), 12),
    ) {
        let mut student = Student::new(text, testing::setup(method, options));
        for _ in 0..shown {
            if !student.is_finished() {
                student.act(None);
            }
        }
        for line in lines {
            student.paste(&line.iter().map(|&(scrap, is_tight)| scrap.replace('⏎', "\n") + if is_tight { "" } else { " " }).collect::<String>());
        }
        let mark = student.mark();
        prop_assert_eq!(mark.accepted, mark.entries, "{:?}", student.events.iter().map(|event| &event.text).collect::<Vec<_>>());
        prop_assert_eq!(mark.ending == crate::session::marking::Ending::Unfinished, !student.is_finished());
    }
}
