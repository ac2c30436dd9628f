//! Worked solutions, and the replay of a student's steps.

use super::student::Student;
use super::*;
use crate::scene::Action;
use crate::session::replay::Replayed;

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_replay_accepts_what_the_page_did_and_no_less_finishes(known in problem(), setup in any_setup(), mut picks in any::<usize>()) {
        let mut student = Student::new(&known.text, setup.clone());
        let mut entries = Vec::new();
        while !student.is_finished() && entries.len() < 150 {
            let action = (entries.len() < 8).then(|| student.find_by_clicking(picks)).flatten();
            let entry = match &action {
                Some(Action::Move { id }) => Entry { id: Some(id.clone()), ..Entry::default() },
                Some(Action::Write { text }) => Entry { text: Some(text.clone()), ..Entry::default() },
                _ => Entry::default(),
            };
            entries.push((student.step, entry));
            student.act(action.as_ref());
            picks = picks.rotate_left(7);
        }
        let setup = Setup { practice: true, ..setup };
        let is_finished = student.is_finished() && student.answer().verdict != Verdict::Unknown;
        prop_assert_eq!(replay(&known.text, &setup, 0, entries.clone()).unwrap(), Replayed { accepted: entries.len(), is_finished });
        if let Some((_, last)) = entries.last_mut() {
            last.id = Some("nonsense".into());
            let accepted = entries.len() - 1;
            prop_assert_eq!(replay(&known.text, &setup, 0, entries).unwrap(), Replayed { accepted, is_finished: false });
        }
    }

    #[test]
    fn a_solution_cuts_nothing_short_and_names_no_node_by_number(known in problem(), setup in any_setup()) {
        let (brief, full) = (solution(&known.text, &setup, false).unwrap(), solution(&known.text, &setup, true).unwrap());
        prop_assert!(!json(&brief).contains('…') && !json(&full).contains('…'));
        let is_node = |word: &str| word.strip_prefix('n').is_some_and(|number| number.parse::<u32>().is_ok());
        prop_assert!(!brief.items.iter().any(|(_, item)| crate::writing::words(item).any(is_node)));
    }

    #[test]
    fn the_normal_forms_of_a_solution_have_the_problem_s_models(known in testing::formula(), method in 0..3_usize) {
        let worked = solution(&known.text, &testing::setup(["cnf", "dnf", "truth-table"][method], &[]), false).unwrap();
        for product in worked.products.iter().filter(|product| product.headings.is_empty()) {
            let differ = format!("({}) xor ({})", known.text, product.rows[0][0]);
            prop_assert_eq!(solved(&differ, Setup::default()).verdict, Verdict::Unsat);
        }
    }
}

#[test]
fn a_refutation_is_written_with_only_the_lines_that_it_needs() {
    let worked = solution("{r, s}, {p, q}, {¬p}, {¬q}", &testing::setup("resolution", &[]), false).unwrap();
    let items: Vec<String> = worked.items.into_iter().map(|(_, item)| item).collect();
    assert_eq!(
        items,
        ["{p, q}, given", "{¬p}, given", "{¬q}, given", "{q}, from 1 and 2 on p", "□, from 3 and 4 on q"]
    );
}
