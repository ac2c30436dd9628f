//! Tells the truth table, with the canonical normal forms that it gives.

use super::rulebook;
use super::{Step, Table, TruthTable};
use crate::logic::{Atom, Connective, Lit};
use crate::scene::{
    Action, Count, List, Picture, Product, Row, Scene, Span, Tone, View, Words, Worked, by_rule, counted,
    grouped, without_rule,
};
use crate::trace::{Marks, Story};
use std::rc::Rc;

/// Why the method does not start.
#[derive(Debug, thiserror::Error)]
#[error(
    "A table of 2^{atoms} rows is past the limit of 24 atoms, or fewer for a very long formula. \
     The method cdcl would cope, and obdd can count."
)]
pub struct TooManyRows {
    pub atoms: usize,
}

/// A canonical form is listed up to this many terms.
const LISTED: usize = 1024;

#[derive(Clone, Default)]
pub struct TableStory {
    /// The first false rows, and the first true ones.
    rows: [Rc<Vec<u32>>; 2],
}

impl TableStory {
    fn table(&self, machine: &TruthTable, focus: Option<usize>, view: &View) -> List {
        let table = &machine.table;
        let letter = |value: bool| if value { "T" } else { "F" };
        let mut list = view.list(("table", "Truth table"), table.rows() as usize, focus, &|row| Row {
            label: Some((row + 1).to_string()),
            spans: table
                .literals(row as u32)
                .iter()
                .map(|lit| Span::plain(letter(lit.is_positive())))
                .collect(),
            ..Row::default()
        });
        let start = list.start;
        for (block, rows) in list.rows.chunks_mut(64).enumerate() {
            let values = table.block((start + block * 64) as u32);
            for (bit, row) in rows.iter_mut().enumerate() {
                let number = (start + block * 64 + bit) as u32;
                let is_asked = view.practice && number == machine.done;
                let filled = match view.selected() {
                    _ if machine.is_done(number) => table.columns.len(),
                    Some(filled) if is_asked => filled,
                    _ => 0,
                };
                for &(formula, _) in table.columns.iter().take(filled) {
                    let value = values[formula.index()] >> bit & 1 == 1;
                    let tone = match (formula == table.root, value) {
                        (true, true) => Tone::Model,
                        (true, false) => Tone::Conflict,
                        _ => Tone::Quiet,
                    };
                    row.spans.push(Span::new(letter(value), tone));
                }
                row.spans.extend(is_asked.then(|| Span::new("?", Tone::Lit)));
                if view.practice && machine.done == table.rows() {
                    // A bare row number is read as counting from all true.
                    let text = if table.first_value {
                        format!("row {}", number + 1)
                    } else {
                        table.literals(number).iter().map(|lit| letter(lit.is_positive())).collect()
                    };
                    row.pick = Some(Action::Write { text });
                }
            }
        }
        let words = Words(&table.problem.atoms);
        let atoms = Atom::first(words.0.count()).map(|atom| words.chip(atom.is(true), Tone::Plain));
        List {
            headings: atoms.chain(table.columns.iter().map(|(_, text)| Span::plain(text))).collect(),
            ..list
        }
    }

    /// The terms of the canonical DNF for `value` true, and the clauses of the CNF for false.
    fn group(&self, table: &Table, value: bool, index: usize) -> Vec<Lit> {
        let lits = table.literals(self.rows[usize::from(value)][index]);
        lits.into_iter().map(|lit| if value { lit } else { !lit }).collect()
    }

    fn canonical(&self, machine: &TruthTable, value: bool, view: &View, scene: &mut Scene) {
        let (table, rows) = (&machine.table, &self.rows[usize::from(value)]);
        let all = if value { machine.true_rows } else { machine.rows_done() - machine.true_rows };
        let is_whole = rows.len() == all as usize;
        let (id, titles, inner) = if value {
            ("dnf", ["Canonical DNF: the first models", "Canonical DNF: the models"], Connective::And)
        } else {
            ("cnf", ["Canonical CNF: the first clauses", "Canonical CNF"], Connective::Or)
        };
        let atoms = &table.problem.atoms;
        scene.lists.push(view.list(
            (id, titles[usize::from(is_whole)]),
            rows.len(),
            rows.len().checked_sub(1),
            &|at| Row {
                label: (at > 0).then(|| inner.dual().symbol().into()),
                spans: vec![Span::plain(atoms.group(&self.group(table, value, at), inner))],
                note: Some(format!("row {}", rows[at] + 1)),
                ..Row::default()
            },
        ));
        if is_whole && machine.outcome.is_some() {
            let groups: Vec<Vec<Lit>> = (0..rows.len()).map(|at| self.group(table, value, at)).collect();
            scene.results.push((
                if value { "DNF" } else { "CNF" },
                atoms.as_input(groups.iter().map(Vec::as_slice), inner),
            ));
        }
    }
}

impl Story<TruthTable> for TableStory {
    fn worked(&self, _: &TruthTable, step: &Step) -> Worked {
        if matches!(step, Step::ReadOff) { Worked::AsTold } else { Worked::Omitted }
    }

    fn products(&self, machine: &TruthTable) -> Vec<Product> {
        let (table, atoms) = (&machine.table, &machine.table.problem.atoms);
        if table.rows() as usize > LISTED {
            return Vec::new();
        }
        let row = |row: u32| {
            let (values, lits) = (table.values(row), table.literals(row));
            let cells = table.columns.iter().map(|(formula, _)| values[formula.index()]);
            lits.iter()
                .map(|lit| lit.is_positive())
                .chain(cells)
                .map(|value| if value { "T" } else { "F" }.into())
                .collect()
        };
        let names = Atom::first(atoms.count()).map(|atom| atoms.name(atom));
        let headings = names.chain(table.columns.iter().map(|(_, heading)| heading.clone())).collect();
        let form = |title, value: bool, inner| {
            let groups: Vec<Vec<Lit>> =
                (0..self.rows[usize::from(value)].len()).map(|at| self.group(table, value, at)).collect();
            Product::lines(title, [atoms.as_input(groups.iter().map(Vec::as_slice), inner)])
        };
        vec![
            Product { title: "The truth table", headings, rows: (0..table.rows()).map(row).collect() },
            form("The canonical DNF, from the true rows", true, Connective::And),
            form("The canonical CNF, from the false rows", false, Connective::Or),
        ]
    }

    fn record(&mut self, _: &TruthTable, step: &Step, _: u32) -> Marks {
        let Step::Row { row, is_true } = *step else {
            return Marks::NONE;
        };
        let rows = &mut self.rows[usize::from(is_true)];
        if rows.len() < LISTED {
            Rc::make_mut(rows).push(row);
        }
        if is_true { Marks::MODEL | Marks::BIG } else { Marks::NONE }
    }

    fn scene(&self, machine: &TruthTable, step: Option<&Step>, view: &View) -> Scene {
        let table = &machine.table;
        let words = Words(&table.problem.atoms);
        let rows = counted(table.rows(), "row");
        let (narration, focus) = match step {
            None => {
                let (atoms, ways) = (counted(words.0.count(), "atom"), grouped(table.rows()));
                (
                    without_rule(format!("{atoms} can take values in {ways} ways, so the table has {rows}.")),
                    None,
                )
            }
            Some(&Step::Row { row, is_true }) => {
                let values: Vec<String> = table.literals(row).into_iter().map(|lit| words.lit(lit)).collect();
                let (rule, meaning) = if is_true {
                    (rulebook::TRUE_ROW, "true, so this row is a model")
                } else {
                    (rulebook::FALSE_ROW, "false")
                };
                let sentence = format!("Under {{{}}} the whole is {meaning}.", values.join(", "));
                (by_rule(rule, sentence), Some(row as usize))
            }
            Some(Step::ReadOff) => {
                let sentence = format!("The whole is true in {} of {rows}.", grouped(machine.true_rows));
                (by_rule(rulebook::READ_OFF, sentence), machine.first_true.map(|row| row as usize))
            }
        };
        let focus =
            if view.practice && machine.done < table.rows() { Some(machine.done as usize) } else { focus };
        let mut scene =
            Scene::new(narration, Picture::Lists { lists: vec![self.table(machine, focus, view)] });
        self.canonical(machine, true, view, &mut scene);
        self.canonical(machine, false, view, &mut scene);
        scene
            .counting(&[(Count::ROWS, machine.rows_done().into()), (Count::MODELS, machine.true_rows.into())])
    }
}
