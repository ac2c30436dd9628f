//! Typed steps against oracles that share nothing with the methods: a step is accepted exactly if it is right.

use super::student::{Student, plain};
use super::*;
use crate::logic::Random;
use crate::session::practice::Ruling;
use crate::testing::{clause_set, formula};
use std::collections::BTreeSet;

const NAMES: [&str; 6] = ["a", "b", "c", "d", "e", "f"];

/// Atoms from 1, with a minus for a negation.
type Clause = BTreeSet<i32>;

fn literal_text(lit: i32) -> String {
    format!("{}{}", if lit < 0 { "~" } else { "" }, NAMES[lit.unsigned_abs() as usize - 1])
}

fn clause_text(clause: &Clause) -> String {
    format!("{{{}}}", clause.iter().map(|&lit| literal_text(lit)).collect::<Vec<_>>().join(", "))
}

fn clauses_of(text: &str) -> Vec<Clause> {
    let literal = |word: &str| {
        let number = NAMES.iter().position(|name| word.ends_with(name))? as i32 + 1;
        Some(if word.contains('~') { -number } else { number })
    };
    text.lines().map(|line| line.split([',', '{', '}']).filter_map(literal).collect()).collect()
}

fn resolvents(first: &Clause, second: &Clause) -> Vec<(i32, Clause)> {
    let resolvent = |&lit: &i32| {
        let rest = first.iter().filter(|&&own| own != lit).chain(second.iter().filter(|&&own| own != -lit));
        (lit, rest.copied().collect())
    };
    first.iter().filter(|lit| second.contains(&-**lit)).map(resolvent).collect()
}

/// The clause with one of the literals put in or taken out.
fn mutated(clause: &Clause, lits: &[i32], random: &mut Random) -> Clause {
    clause.symmetric_difference(&Clause::from([lits[random.below(lits.len())]])).copied().collect()
}

fn occurring(clauses: &[Clause]) -> Vec<i32> {
    clauses.iter().flatten().flat_map(|&lit| [lit, -lit]).collect::<Clause>().into_iter().collect()
}

fn has_atoms_within(inner: &Known, outer: &Known) -> bool {
    let names = |known: &Known| {
        crate::writing::words(&known.text)
            .filter(|word| NAMES.contains(word))
            .map(String::from)
            .collect::<BTreeSet<_>>()
    };
    names(inner).is_subset(&names(outer))
}

fn atoms_of(known: &Known) -> Vec<usize> {
    (0..6).filter(|&atom| crate::writing::words(&known.text).any(|word| word == NAMES[atom])).collect()
}

/// A row's literals as an ∧.
fn row_text(row: usize, atoms: &[usize]) -> String {
    let literal = |&atom: &usize| literal_text((atom as i32 + 1) * if row >> atom & 1 == 1 { 1 } else { -1 });
    atoms.iter().map(literal).collect::<Vec<_>>().join(" & ")
}

/// The table as an ∨ of its rows over these atoms.
fn canonical_dnf(table: u64, atoms: &[usize]) -> String {
    let mask: usize = atoms.iter().map(|atom| 1 << atom).sum();
    let rows: Vec<String> = (0..64)
        .filter(|row| row & !mask == 0 && table >> row & 1 == 1)
        .map(|row| format!("({})", row_text(row, atoms)))
        .collect();
    match rows.len() {
        0 => "⊥".into(),
        _ if atoms.is_empty() => "⊤".into(),
        _ => rows.join(" | "),
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_clause_is_accepted_exactly_if_it_is_a_resolvent(known in clause_set(), seed in any::<u64>()) {
        let (mut lines, mut random) = (clauses_of(&known.text), Random(seed));
        let (lits, mut student) = (occurring(&lines), Student::new(&known.text, testing::setup("resolution", &[])));
        for _ in 0..12 {
            let couples = (0..lines.len()).flat_map(|first| (0..lines.len()).map(move |second| (first, second)));
            let steps: Vec<_> = couples.flat_map(|(a, b)| resolvents(&lines[a], &lines[b]).into_iter().map(move |(pivot, clause)| (a, b, pivot, clause))).collect();
            if student.is_finished() || steps.is_empty() {
                break;
            }
            let (first, second, pivot, clause) = steps[random.below(steps.len())].clone();
            let changed = mutated(&clause, &lits, &mut random);
            let expected = match steps.iter().any(|step| step.3 == changed) {
                _ if lines.contains(&changed) => Ruling::Known,
                true => Ruling::Move,
                false => Ruling::Mistake,
            };
            prop_assert_eq!(student.ruling(&clause_text(&changed)), expected, "{:?}", changed);

            let (text, parents) = (clause_text(&clause), format!("{}, {}", first + 1, second + 1));
            let is_of_parents = resolvents(&lines[first], &lines[second]).iter().any(|step| step.1 == changed);
            prop_assert_eq!(student.ruling(&format!("{} from {parents}", clause_text(&changed))) == Ruling::Move, is_of_parents);
            let pivot = literal_text(pivot.abs());
            let (left, right) = (clause_text(&lines[first]), clause_text(&lines[second]));
            let spellings = [
                format!("{text} ({parents})"),
                format!("{}. {text} from C{} and C{} on {pivot}", lines.len() + 1, second + 1, first + 1),
                format!("{left}, {right} ⊢ {text}"),
                format!("{parents}: {text}"),
                format!("{text}  [Res {parents}, {pivot}]"),
                format!("{text} # {parents}"),
            ];
            for spelling in &spellings {
                prop_assert_eq!(student.ruling(spelling), Ruling::Move, "{}", spelling);
            }
            student.write_all(&spellings[1]);
            lines.push(clause);
        }
        assert_verdict(&known, student.answer().verdict, &testing::setup("resolution", &[]));
    }

    #[test]
    fn a_line_is_accepted_exactly_if_it_is_equivalent(known in formula(), others in prop::collection::vec(formula(), 6), is_cnf in any::<bool>()) {
        let setup = testing::setup(if is_cnf { "cnf" } else { "dnf" }, &[]);
        let mut student = Student::new(&known.text, setup.clone());
        prop_assume!(!student.is_finished());
        for other in others.iter().filter(|other| has_atoms_within(other, &known)) {
            for (sign, table) in [("&", known.table & other.table), ("|", known.table | other.table)] {
                let ruling = student.ruling(&format!("{} {sign} {}", known.text, other.text));
                prop_assert_eq!(ruling, if table == known.table { Ruling::Move } else { Ruling::Mistake });
            }
        }
        let atoms = atoms_of(&known);
        let negated = canonical_dnf(!known.table, &atoms);
        let swap = |c: char| match c { '&' => '|', '|' => '&', '⊥' => '⊤', '⊤' => '⊥', _ => c };
        let cnf = NAMES.iter().fold(negated.chars().map(swap).collect::<String>(), |text, name| text.replace(name, &format!("~{name}")));
        student.write_all(&if is_cnf { cnf.replace("~~", "") } else { canonical_dnf(known.table, &atoms) });
        prop_assert!(student.is_finished());
        assert_verdict(&known, student.answer().verdict, &setup);
    }

    #[test]
    fn each_line_of_the_method_itself_is_one_law(known in formula(), is_cnf in any::<bool>()) {
        let setup = testing::setup(if is_cnf { "cnf" } else { "dnf" }, &[]);
        let (mut student, mut shown) = (Student::new(&known.text, setup.clone()), Student::new(&known.text, setup));
        student.is_strict = true;
        for _ in 0..10 {
            if shown.is_finished() {
                break;
            }
            shown.act(None);
            let Picture::Lists { lists } = shown.frame().scene.picture else { unreachable!() };
            let line = plain(&lists[0].rows.last().unwrap().spans);
            if line.len() > 120 {
                break;
            }
            student.write_all(&line);
        }
    }

    #[test]
    fn a_row_is_accepted_exactly_if_its_value_is_right(known in formula(), seed in any::<u64>()) {
        let (atoms, mut random) = (atoms_of(&known), Random(seed));
        prop_assume!(atoms.len() > 1);
        let mut student = Student::new(&known.text, testing::setup("truth-table", &[]));
        let mut rows: Vec<usize> = (0..64).filter(|row| (0..6).all(|atom| atoms.contains(&atom) || row >> atom & 1 == 0)).collect();
        while !rows.is_empty() {
            let row = rows.swap_remove(random.below(rows.len()));
            let values: Vec<String> = atoms.iter().map(|atom| (row >> atom & 1).to_string()).collect();
            let line = |value: u64| format!("{} | {value}", values.join(" "));
            prop_assert_eq!(student.ruling(&line(!known.table >> row & 1)), Ruling::Mistake);
            prop_assert_eq!(student.write(&line(known.table >> row & 1)).ruling, Ruling::Move);
        }
        for row in 0..64 {
            let expected = if known.table >> row & 1 == 1 { Ruling::Move } else { Ruling::Mistake };
            prop_assert_eq!(student.ruling(&row_text(row, &atoms)), expected);
        }
        let [right, wrong] = if known.table == 0 { ["unsat", "sat"] } else { ["sat", "unsat"] };
        prop_assert_eq!((student.ruling(wrong), student.write(right).ruling), (Ruling::Mistake, Ruling::Move));
        prop_assert_eq!(student.frame().scene.counts, [(crate::scene::Count::ROWS, (1 << atoms.len()).to_string()), (crate::scene::Count::MODELS, known.models().to_string())]);
    }

    #[test]
    fn a_cofactor_is_accepted_exactly_if_it_is_equivalent(known in formula()) {
        let mut student = Student::new(&known.text, testing::setup("obdd", &[("build", "top-down")]));
        prop_assume!(!student.is_finished());
        let prompt = plain(&student.frame().exercise.unwrap().prompt);
        let first = NAMES.iter().position(|name| prompt.starts_with(&format!("With {name} true"))).unwrap();
        let rest: Vec<usize> = atoms_of(&known).into_iter().filter(|&atom| atom != first).collect();
        let (right, other) = (canonical_dnf(known.table >> (1 << first), &rest), canonical_dnf(known.table, &rest));
        prop_assert_eq!(student.ruling(&right), Ruling::Move);
        prop_assert_eq!(student.ruling(&other), if other == right { Ruling::Move } else { Ruling::Mistake });
        prop_assert_eq!(student.ruling(&format!("~({right})")), Ruling::Mistake);
    }

    #[test]
    fn cdcl_takes_the_units_and_the_conflicts_in_any_order(known in clause_set(), seed in any::<u64>(), is_fast in any::<bool>()) {
        let setup = testing::setup("cdcl", if is_fast { &[("deletion", "on"), ("restarts", "on")] } else { &[] });
        let (mut student, mut random) = (Student::new(&known.text, setup.clone()), Random(seed));
        while let Some(exercise) = student.frame().exercise {
            if !plain(&exercise.prompt).starts_with("Give a clause that is false") {
                student.act(None);
                continue;
            }
            let scene = student.frame().scene;
            let rows = scene.lists.iter().filter(|list| ["clauses", "learned"].contains(&list.id)).flat_map(|list| &list.rows);
            let (mut due, mut others) = (BTreeSet::new(), BTreeSet::new());
            for row in rows {
                use crate::scene::Tone::{Open, True};
                let open: Vec<String> = row.spans.iter().filter(|span| span.tone == Open).map(|span| span.text.clone()).collect();
                let is_satisfied = row.spans.iter().any(|span| span.tone == True);
                let conflict = format!("conflict {}", row.label.as_ref().unwrap());
                match &open[..] {
                    [] if !is_satisfied => due.insert(conflict.clone()),
                    [unit] if !is_satisfied => due.insert(unit.clone()),
                    _ => false,
                };
                others.extend(open.into_iter().chain([conflict]));
            }
            for line in others.difference(&due) {
                let is_decision = due.is_empty() && !line.starts_with("conflict");
                prop_assert_eq!(student.ruling(line), if is_decision { Ruling::Move } else { Ruling::Mistake }, "{}", line);
            }
            for line in &due {
                prop_assert_eq!(student.ruling(line), Ruling::Move, "{}", line);
            }
            match due.iter().nth(random.below(due.len().max(1))) {
                Some(line) => student.write(line),
                None => student.act(None),
            };
        }
        let answer = student.answer();
        prop_assert!(!answer.detail.contains("fault in satscope"));
        assert_verdict(&known, answer.verdict, &setup);
    }

    #[test]
    fn the_clauses_that_tseitin_shows_are_all_needed_and_none_can_change_a_sign(known in formula()) {
        let mut shown = finished(&known.text, testing::setup("tseitin", &[]));
        let mut student = Student::new(&known.text, testing::setup("tseitin", &[]));
        while !student.is_finished() {
            let (before, after) = (student.frame().scene, shown.frame(student.step + 1, &View::default()).scene);
            let clause = |row: &crate::scene::Row| row.spans.iter().map(|span| span.text.as_str()).collect::<Vec<_>>().join(" ∨ ");
            let clauses: Vec<String> = after.lists[0].rows[before.lists[0].total..].iter().map(clause).collect();
            let sentence = plain(&after.sentence);
            let definition = sentence.split_once("saying ").and_then(|(_, rest)| rest.split_once(" takes")).map(|(text, _)| text);
            let step = student.step;
            definition.inspect(|text| student.write_all(text));
            // With one atom on both sides, some of the clauses are needless.
            let is_plain = definition.is_none_or(|text| crate::writing::words(text).collect::<BTreeSet<_>>().len() == 3);
            for clause in clauses {
                prop_assert!(student.step == step || !is_plain);
                if student.step == step {
                    prop_assert!(!is_plain || student.ruling(&format!("¬{clause}").replace("¬¬", "")) == Ruling::Mistake, "{}", clause);
                    student.write_all(&clause);
                }
            }
            prop_assert!(student.step > step);
        }
        assert_verdict(&known, student.answer().verdict, &testing::setup("tseitin", &[]));
    }
}
