use super::machine::{Cdcl, Step};
use super::solver::{Config, Counts, Preset, Status, Step as Search, Tuning};
use crate::check::RupChecker;
use crate::logic::{Atom, Lit, ProofLog, Random};
use crate::session::{Query, Verdict};
use crate::testing::{finished, seeded, setup, solved, story, task};
use crate::trace::{Finding, Interactive, Machine};
use proptest::prelude::*;

/// Random clauses near the threshold, with a few gates among them for elimination to find.
fn instance(seed: u64, atoms: usize) -> String {
    let mut random = Random(seed);
    let mut literal = || Atom(random.below(atoms) as u32).is(random.below(2) == 0).to_dimacs();
    let mut lines: Vec<String> =
        (0..atoms * 15 / 4).map(|_| format!("{} {} {} 0", literal(), literal(), literal())).collect();
    for gate in atoms + 1..atoms + atoms / 3 {
        let (a, b) = (literal(), literal());
        lines.push(format!(
            "-{gate} {a} 0 -{gate} {b} 0 {gate} {} {} 0 {gate} {} {} 0",
            -a,
            -b,
            literal(),
            literal()
        ));
    }
    lines.join("\n")
}

/// Each technique on or off by a bit, at intervals short enough for small inputs.
fn config(bits: u8) -> Config {
    let is_on = |bit: u8| bits >> bit & 1 == 0;
    Config {
        activities: is_on(0),
        phase_saving: is_on(1),
        restarts: is_on(2),
        deletion: is_on(3),
        minimization: is_on(4),
        rephasing: is_on(5),
        elimination: is_on(6),
        vivification: is_on(7),
        first_phase: false,
        learns_decisions: bits.is_multiple_of(3),
        tuning: Tuning { useful_glue: 4, vivify_share: 2.0, ..Preset::Teaching.config().tuning },
    }
}

fn passes(given: impl Iterator<Item = Vec<i32>>, atoms: usize, proof: &ProofLog) -> bool {
    RupChecker::new(given, atoms, proof.clone()).work(u64::MAX).unwrap()
}

/// Checks the answer against plain DPLL and the independent checkers, and returns what the run did.
fn run(text: &str, config: Config) -> Counts {
    let task = task(text, &[]);
    let form = task.clause_form();
    let mut cdcl = Cdcl::new(&task, config, Vec::new());
    cdcl.rush(u64::MAX);
    let given =
        || form.clauses.iter().map(|clause| clause.iter().map(|lit| lit.to_dimacs()).collect::<Vec<i32>>());
    match &cdcl.outcome().unwrap().finding {
        Finding::Model(model) => assert!(
            form.clauses
                .iter()
                .all(|clause| clause.iter().any(|&lit| model.is_true(lit) || clause.contains(&!lit)))
        ),
        Finding::Proved(proof) => {
            assert_eq!(solved(text, setup("dpll", &[("heuristic", "moms")])).verdict, Verdict::Unsat);
            assert!(passes(given(), form.atom_count, proof));
            assert!(
                !passes(given().filter(|clause| clause.iter().any(|&lit| lit > 0)), form.atom_count, proof),
                "all true is a model of these"
            );
        }
        _ => panic!("no verdict"),
    }
    cdcl.solver.counts()
}

fn proof_text(cdcl: &Cdcl) -> Option<String> {
    match &cdcl.outcome()?.finding {
        Finding::Proved(proof) => Some(proof.text()),
        _ => None,
    }
}

#[test]
#[should_panic(expected = "repeats a literal")]
fn a_clause_that_would_break_propagation_is_turned_away() {
    let mut solver = super::Solver::new(config(0), ProofLog::default());
    solver.grow_to(2);
    solver.add_clauses([[Lit(0), Lit(2), Lit(0)].as_slice()].into_iter());
}

#[test]
fn small_inputs_reach_every_technique() {
    let counts: Vec<Counts> = (0..60).map(|seed| run(&instance(seed, 50), config(0))).collect();
    let total = |count: fn(&Counts) -> u64| counts.iter().map(count).sum::<u64>();
    let totals =
        [total(|c| c.restarts), total(|c| c.deleted), total(|c| c.eliminated), total(|c| c.shortened)];
    assert!(totals.iter().all(|&total| total > 20), "{totals:?}");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_set_of_techniques_gives_a_model_or_a_proof(seed in any::<u64>(), atoms in 4..50_usize, bits in any::<u8>()) {
        run(&instance(seed, atoms), config(bits));
    }

    #[test]
    fn the_observer_does_not_change_the_search(seed in any::<u64>(), atoms in 4..50_usize, bits in any::<u8>()) {
        let task = task(&instance(seed, atoms), &[]);
        let [mut watched, mut rushed] = [(); 2].map(|()| Cdcl::new(&task, config(bits), Vec::new()));
        rushed.rush(u64::MAX);
        while watched.outcome().is_none() {
            let is_choice = watched.is_choice();
            prop_assert_eq!(matches!(watched.step(), Step::Search(Search::Decide { .. })), is_choice);
            watched.solver.validate();
        }
        prop_assert_eq!(watched.solver.counts(), rushed.solver.counts());
        rushed.solver.validate();
        prop_assert_eq!(watched.solver.trail(), rushed.solver.trail());
        prop_assert_eq!(proof_text(&watched), proof_text(&rushed));
    }

    #[test]
    fn each_learned_clause_is_asserting(seed in any::<u64>(), atoms in 4..30_usize) {
        let mut cdcl = Cdcl::new(&task(&instance(seed, atoms), &[]), Preset::Teaching.config(), Vec::new());
        while cdcl.outcome().is_none() {
            cdcl.step();
            let solver = &cdcl.solver;
            if let Status::Learned(clause) = solver.status() {
                let lits = solver.arena().lits(clause);
                prop_assert!(lits.iter().all(|&lit| solver.value(lit) == Some(false)));
                prop_assert_eq!(lits.iter().filter(|lit| solver.level_of(lit.atom()) == solver.level()).count(), 1);
            }
        }
    }

    #[test]
    fn later_rounds_agree_with_a_fresh_start(seed in any::<u64>(), rounds in prop::collection::vec((any::<bool>(), prop::collection::vec(0..24_u32, 1..4)), 1..5), fast in any::<bool>()) {
        let numbers = |lits: &[u32]| lits.iter().map(|&lit| Lit(lit).to_dimacs().to_string()).collect::<Vec<_>>();
        let then: Vec<String> = rounds.iter().map(|(adds, lits)| format!("{} {}", if *adds { "add" } else { "assume" }, numbers(lits).join(" "))).collect();
        let mut fresh = instance(seed, 12);
        for (index, (adds, lits)) in rounds.iter().enumerate() {
            if *adds || index + 1 == rounds.len() {
                fresh.push_str(&format!("\n{} 0", numbers(lits).join(if *adds { " " } else { " 0 " })));
            }
        }
        let options = [("rounds", &*then.join("; ")), ("preset", if fast { "fast" } else { "teaching" })];
        let answer = finished(&instance(seed, 12), setup("cdcl", &options)).progress().answer.unwrap();
        prop_assert_eq!(answer.verdict, solved(&fresh, setup("dpll", &[])).verdict);
        prop_assert!(answer.check.unwrap().passed);
    }
}

#[test]
fn a_conflict_is_analysed_to_the_first_uip_and_skips_a_level() {
    let mut session = finished("{¬a, ¬c, d}, {¬d, e}, {¬a, ¬d, f}, {¬e, ¬f}, {b, c, g}", setup("cdcl", &[]));
    let narrated = story(&mut session);
    let rules: Vec<&str> = narrated.iter().map(|narrated| narrated.0).take(11).collect();
    assert_eq!(
        rules,
        [
            "decide", "decide", "decide", "unit", "unit", "unit", "conflict", "resolve", "resolve", "learn",
            "backjump"
        ]
    );
    assert_eq!(
        narrated[10].1,
        "Jump from level 3 back to level 1, the earliest at which {¬a, ¬d} forces ¬d."
    );
    assert_eq!(session.find(0, &Query::Learned), Some(10));
    assert_eq!(session.find(0, &Query::Atom { name: "d".into() }), Some(4));
    assert_eq!(session.find(4, &Query::Atom { name: "d".into() }), Some(11));
    assert_eq!(session.find(0, &Query::Clause { number: 4 }), Some(7));
}

#[test]
fn a_failure_names_only_the_assumptions_at_fault() {
    let answer = finished("a -> b, b -> ~c, d | e", setup("cdcl", &[("rounds", "assume d a c")]))
        .progress()
        .answer
        .unwrap();
    assert_eq!(answer.remarks, ["That is, under the assumptions; at fault are {a, c}."]);
}

proptest! {
    #![proptest_config(seeded(60))]

    /// The chain is worked out apart from the solver, so each checks the other.
    #[test]
    fn the_graph_and_the_chain_hold_the_clause_under_way(seed in any::<u64>(), atoms in 8..45_usize) {
        let mut session = finished(&instance(seed, atoms), setup("cdcl", &[]));
        for step in 1..session.progress().steps.min(300) {
            let scene = session.frame(step, &Default::default()).scene;
            let crate::scene::Picture::Figure { graphs, .. } = &scene.picture else { unreachable!() };
            if scene.rule == Some(super::rulebook::RESOLVE) {
                let resolvent = graphs[1].nodes.last().unwrap().text.replace('\n', " ");
                let sentence: String = scene.sentence.iter().map(|span| span.text.as_str()).collect();
                prop_assert!(sentence.contains(&format!("gives {resolvent}")), "{sentence} / {resolvent}");
                for lit in resolvent.trim_matches(['{', '}']).split(", ").filter(|lit| !lit.starts_with('…')) {
                    let complement = lit.strip_prefix('¬').map_or(format!("¬{lit}"), String::from);
                    prop_assert!(graphs[0].nodes.iter().any(|node| node.text == complement), "{lit} at step {step}");
                }
                let trail = scene.lists.iter().find(|list| list.id == "trail").unwrap();
                let lit = &trail.rows[trail.focus.unwrap() - trail.start].spans[0].text;
                prop_assert!(graphs[0].nodes.iter().any(|node| node.current && node.text == *lit));
            }
        }
    }
}
