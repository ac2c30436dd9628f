//! Every method in the registry, held to enumeration.

mod conventions;
mod handing_out;
mod homework;
mod ids;
mod layouts;
mod marks;
mod mutations;
mod pasted;
mod practice;
mod student;
mod whole_solutions;
mod written_steps;

use super::*;
use crate::methods;
use crate::scene::Picture;
use crate::testing::{self, FIVE_CLAUSES, Known, finished, problem, seeded, solved};
use crate::trace::{Choice, Method};
use proptest::prelude::*;

/// The defaults, each option's other values, and every pair of those.
fn settings(method: &Method) -> Vec<Vec<(&'static str, &'static str)>> {
    let values = |spec: crate::trace::OptionSpec| match spec.values.as_slice() {
        // These refuse an atom that the problem lacks, and have tests of their own.
        [] if ["rounds", "then"].contains(&spec.name) => Vec::new(),
        [] => vec![(spec.name, spec.example)],
        [_, others @ ..] => others.iter().map(|value| (spec.name, value.0)).collect(),
    };
    let singles: Vec<(&str, &str)> =
        method.options.iter().map(|option| option.spec()).flat_map(values).collect();
    let mut all = vec![Vec::new()];
    for (index, &first) in singles.iter().enumerate() {
        all.push(vec![first]);
        all.extend(
            singles[index..].iter().filter(|second| second.0 != first.0).map(|&second| vec![first, second]),
        );
    }
    all
}

/// Only these can be inapplicable to a small problem, or blow up on one.
fn may_be_unknown(setup: &Setup) -> bool {
    let method = setup.method.as_deref().unwrap();
    ["horn", "cnf", "dnf", "walksat"].contains(&method)
        || (method == "resolution" && !setup.options.is_empty())
}

fn assert_verdict(known: &Known, verdict: Verdict, setup: &Setup) {
    let expected = if known.table == 0 { Verdict::Unsat } else { Verdict::Sat };
    let context = (&setup.method, &setup.options, &setup.choices);
    assert!(
        verdict == expected || (verdict == Verdict::Unknown && may_be_unknown(setup)),
        "{verdict:?} from {context:?}"
    );
}

fn any_setup() -> impl Strategy<Value = Setup> {
    (
        prop::sample::select(
            methods::ALL.iter().map(|method| (method.name, settings(method))).collect::<Vec<_>>(),
        ),
        any::<usize>(),
    )
        .prop_map(|((name, settings), pick)| testing::setup(name, &settings[pick % settings.len()]))
}

const FORMATS: [TextFormat; 5] = [
    TextFormat::Dimacs,
    TextFormat::Csv,
    TextFormat::FormulasUnicode,
    TextFormat::FormulasAscii,
    TextFormat::FormulasLatex,
];

fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

fn assert_well_formed(scene: &Scene, method: &Method) {
    assert!(!scene.sentence.is_empty());
    assert!(scene.rule.is_none_or(|rule| method.rules.contains(&rule)), "no rule {:?}", scene.rule);
    assert!(
        scene.rule.is_none_or(|rule| method.pseudocode.iter().any(|line| line.1.contains(&rule))),
        "no line of pseudocode for {:?}",
        scene.rule
    );
    if let Picture::Figure { tree, rows, graphs, .. } = &scene.picture {
        let items = tree
            .iter()
            .flat_map(|node| &node.items)
            .chain(rows)
            .chain(graphs.iter().flat_map(|graph| &graph.nodes));
        let mut seen = std::collections::HashSet::new();
        items.for_each(|item| assert!(seen.insert(&item.id), "two items are called {}", item.id));
        tree.iter()
            .enumerate()
            .for_each(|(at, node)| assert!(node.parent.map_or(at == 0, |parent| parent < at)));
        for graph in
            graphs.iter().filter(|graph| !rows.is_empty() && graph.layout != crate::scene::Layout::Chain)
        {
            graph
                .edges
                .iter()
                .for_each(|edge| assert!(graph.nodes[edge.from].row < graph.nodes[edge.to].row));
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_method_under_every_pair_of_options_agrees_with_enumeration(known in problem()) {
        for method in methods::ALL {
            for options in settings(method) {
                let setup = testing::setup(method.name, &options);
                let solved = solved(&known.text, setup.clone());
                assert_verdict(&known, solved.verdict, &setup);
                prop_assert!(solved.notes.iter().all(|note| !note.contains("fault in satscope")));
                prop_assert_eq!(solved.checked, solved.verdict != Verdict::Unknown, "{:?}", setup);
                prop_assert_eq!(solved.model.is_some(), solved.verdict == Verdict::Sat);
                prop_assert!(solved.named_model().is_none_or(|model| known.is_true_under(&model)));
                prop_assert!(solved.models.is_none_or(|count| count == known.models().to_string()));
            }
        }
    }

    #[test]
    fn exports_read_back_as_the_same_problem(known in problem()) {
        let session = finished(&known.text, testing::setup("obdd", &[]));
        for format in FORMATS.into_iter().filter(|&format| format != TextFormat::Csv || !session.opening().atoms.is_empty()) {
            let text = session.export(format).unwrap();
            prop_assert_eq!(solved(&text, testing::setup("obdd", &[])).models, Some(known.models().to_string()), "{}", text);
        }
    }

    #[test]
    fn listing_all_models_counts_them(known in problem()) {
        prop_assume!(!known.text.contains("|="));
        for method in methods::ALL.iter().filter(|method| method.abilities.counts_models) {
            for options in settings(method) {
                let setup = Setup { question: Some("models".into()), ..testing::setup(method.name, &options) };
                prop_assert_eq!(solved(&known.text, setup).models, Some(known.models().to_string()));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_legal_choices_end_in_the_right_verdict(known in problem(), mut setup in any_setup(), picks in any::<[(u8, u8); 6]>()) {
        for (skip, pick) in picks {
            let mut session = finished(&known.text, setup.clone());
            let after = setup.choices.last().map_or(0, |choice| choice.step) + u32::from(skip % 3);
            let mut frames = (after..session.progress().steps).take(50).map(|step| session.frame(step, &View::default()));
            let Some(frame) = frames.find(|frame| !frame.next.is_empty()) else { break };
            let id = frame.next[pick as usize % frame.next.len()].id.clone();
            prop_assert_eq!(session.step_for_move(frame.step, &id), Some(frame.step + 1));
            setup.choices.push(Choice { step: frame.step + 1, id });
        }
        let progress = finished(&known.text, setup.clone()).progress();
        prop_assert_eq!(progress.refused, []);
        let answer = progress.answer.unwrap();
        prop_assert!(!answer.detail.contains("fault in satscope"));
        assert_verdict(&known, answer.verdict, &setup);
    }

    #[test]
    fn seeking_to_a_step_equals_stepping_to_it(known in problem(), setup in any_setup(), targets in any::<[u32; 8]>(), picture in 0..3_usize) {
        let mut session = finished(&known.text, setup.clone());
        let (prepared, mut stepper) = setup.prepare(&known.text, RunSettings { is_traced: true, ..RunSettings::default() }).unwrap();
        let is_roomy = session.progress().is_roomy;
        let view = View { is_roomy, picture: picture % prepared.method.pictures.len(), ..View::default() };
        let (mut scenes, mut big_steps) = (vec![json(&stepper.scene(&view))], Vec::new());
        while stepper.outcome().is_none() && scenes.len() < 300 {
            let number = scenes.len() as u32;
            big_steps.extend(stepper.step(number).meets(Marks::BIG).then_some(number));
            let scene = stepper.scene(&view);
            assert_well_formed(&scene, prepared.method);
            scenes.push(json(&scene));
        }
        for step in targets.map(|target| target % scenes.len() as u32) {
            prop_assert_eq!(&json(&session.frame(step, &view).scene), &scenes[step as usize]);
            let next = session.find(step, &Query::NextBig).filter(|&found| (found as usize) < scenes.len());
            prop_assert_eq!(next, big_steps.iter().copied().find(|&big| big > step));
            prop_assert_eq!(session.find(step, &Query::PreviousBig), big_steps.iter().copied().rfind(|&big| big < step));
        }
    }
}

#[test]
fn dpll_tells_each_step_in_the_users_names() {
    let mut session = testing::with_moves(FIVE_CLAUSES, testing::setup("dpll", &[]), &["L"]);
    let sentences: Vec<String> =
        testing::story(&mut session).into_iter().map(|narrated| narrated.1).collect();
    assert_eq!(sentences[1], "{¬L, ¬K} has only ¬K left, so K must be false.");
    assert_eq!(sentences[2], "{¬L, M} has only M left, so M must be true.");
    assert_eq!(sentences[3], "Every literal of {¬M, K} is false: a conflict, so this branch fails.");
}

#[test]
fn a_click_during_propagation_replaces_the_decision_before_it() {
    let mut session = finished(FIVE_CLAUSES, testing::setup("dpll", &[]));
    assert_eq!(session.step_for_move(1, "-1"), Some(1));
    assert_eq!(session.step_for_move(2, "99"), None);
}

#[test]
fn each_choice_that_is_not_made_is_reported_with_its_reason() {
    type ByStep = &'static [(u32, &'static str)];
    let cases: [(ByStep, ByStep); 6] = [
        (&[(2, "1")], &[(2, "K is true already.")]),
        (&[(1, "x")], &[(1, "That is no move of this method.")]),
        (&[(900, "1")], &[(900, "The run is over before this step.")]),
        (&[(0, "1"), (1, "2")], &[(0, "Steps are numbered from 1.")]),
        (&[(1, "2"), (1, "2"), (1, "3")], &[(1, "Another move is given for this step.")]),
        (
            &[(1, "9"), (3, "1")],
            &[(1, "That is no literal of this problem."), (3, "It follows a move that was refused.")],
        ),
    ];
    for (choices, expected) in cases {
        let choices = choices.iter().map(|&(step, id)| Choice { step, id: id.into() }).collect();
        let progress = finished(FIVE_CLAUSES, Setup { choices, ..testing::setup("dpll", &[]) }).progress();
        let refused: Vec<_> =
            progress.refused.iter().map(|each| (each.choice.step, each.reason.as_str())).collect();
        assert_eq!((refused.as_slice(), progress.answer.unwrap().verdict), (expected, Verdict::Sat));
    }
}

#[test]
fn questions_are_answered_in_their_own_words() {
    let cases = [
        ("a | ~a", "valid", "Valid"),
        ("a | b", "valid", "Not valid"),
        ("a -> b, a |= b", "valid", "Valid"),
        ("a -> b\nb\na", "follows", "The goal does not follow"),
        ("a -> b\n~b -> ~a", "equivalent", "Equivalent"),
        ("a -> b\nb -> a", "equivalent", "Not equivalent"),
        ("a, b |= a", "equivalent", "Not equivalent"),
        ("a |= a", "satisfiable", "Satisfiable"),
        ("|= a & ~a", "satisfiable", "Unsatisfiable"),
        ("a | b", "models", "3 models"),
    ];
    for (text, question, headline) in cases {
        let setup = Setup { question: Some(question.into()), ..testing::setup("dpll", &[]) };
        assert_eq!(finished(text, setup).progress().answer.unwrap().headline, headline, "{text}");
    }
}

#[test]
fn a_wrong_model_or_refutation_is_never_reported() {
    use crate::logic::{Lit, Valuation};
    use crate::trace::Finding;
    let task = testing::task("a & (b | c)", &[]);
    let is_reported = |finding: Finding| {
        let mut conclusion = Conclusion::new(
            &task,
            finished::finished_run(finding, None).as_ref(),
            conclusion::Confirmation::Brief,
        );
        while !conclusion.work(&task, u64::MAX) {}
        !matches!(conclusion.result, Some(Concluded::FailedCheck))
    };
    let model =
        |lits: &[i32]| Finding::Model(Valuation::of(3, lits.iter().map(|&lit| Lit::from_dimacs(lit))));
    assert!(is_reported(model(&[1, 2])));
    assert!(!is_reported(model(&[1])));
    assert!(!is_reported(model(&[-1, 2, 3])));
    assert!(!is_reported(Finding::Refuted(Vec::new())));
    let step = crate::check::ResolutionStep { positive: 0, negative: 1, pivot: 1, resolvent: vec![2] };
    assert!(!is_reported(Finding::Derived(vec![step])));
    assert!(!is_reported(Finding::NoModel));
    let mut falsum = crate::logic::Clauses::default();
    falsum.push(&[]);
    assert!(!is_reported(Finding::Converted(falsum.into(), 3)));
    let mut proof = crate::logic::ProofLog::recording(true);
    proof.add(&[]);
    assert!(!is_reported(Finding::Proved(proof)));
}

#[test]
fn an_unsat_says_whose_proof_was_checked() {
    for (method, text) in [
        ("cdcl", "Refutation checked"),
        ("resolution", "Refutation checked"),
        ("dpll", "by a proof from cdcl"),
    ] {
        let check = finished("a, ~a", testing::setup(method, &[])).progress().answer.unwrap().check.unwrap();
        assert!(check.passed && check.text.contains(text), "{method}: {}", check.text);
    }
}

#[test]
fn a_verdict_that_is_too_hard_to_confirm_stands_unchecked() {
    let chain = |order: &[usize]| order.iter().map(|at| format!("x{at}")).collect::<Vec<_>>().join(" xor ");
    let (plain, shuffled): (Vec<usize>, Vec<usize>) = (0..61).map(|at| (at, at * 23 % 61)).unzip();
    let solved = solved(&format!("{}\n~({})", chain(&plain), chain(&shuffled)), testing::setup("obdd", &[]));
    assert_eq!((solved.verdict, solved.checked), (Verdict::Unsat, false));
}
