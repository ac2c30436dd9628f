use crate::scene::{Picture, View};
use crate::session::{TextFormat, solution};
use crate::testing::{finished, problem, seeded, setup};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_picture_the_export_and_the_solution_count_from_the_first_row(known in problem(), rows in "true-first|false-first") {
        let setup = setup("truth-table", &[("rows", &rows)]);
        let mut session = finished(&known.text, setup.clone());
        let scene = session.frame(u32::MAX, &View::default()).scene;
        let Picture::Lists { lists } = scene.picture else { panic!("no table") };
        let (atoms, csv) = (session.opening().atoms, session.export(TextFormat::Csv).unwrap());
        let written = solution(&known.text, &setup, false).unwrap().products.remove(0);
        let mut true_rows = Vec::new();
        for row in 0..1_usize << atoms.len() {
            let value = |place: usize| (row >> (atoms.len() - 1 - place) & 1 == 1) == (rows == "false-first");
            let model: Vec<(String, bool)> = atoms.iter().cloned().zip((0..atoms.len()).map(value)).collect();
            let is_true = known.is_true_under(&model);
            true_rows.extend(is_true.then(|| Some(format!("row {}", row + 1))));
            let expected: Vec<bool> = model.iter().map(|atom| atom.1).chain([is_true]).collect();
            let drawn: Vec<&str> = lists[0].rows[row].spans.iter().map(|span| span.text.as_str()).collect();
            let exported = csv.lines().nth(row + 1).unwrap().split(',').collect();
            for cells in [drawn, exported, written.rows[row].iter().map(String::as_str).collect()] {
                let ends = cells[..atoms.len()].iter().chain(cells.last());
                prop_assert_eq!(&ends.map(|cell| ["T", "1"].contains(cell)).collect::<Vec<_>>(), &expected);
            }
        }
        let terms_of_dnf: Vec<_> = scene.lists[0].rows.iter().map(|row| row.note.clone()).collect();
        prop_assert_eq!(terms_of_dnf, true_rows);
    }
}
