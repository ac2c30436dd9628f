//! The truth table, a row a step. The last atom changes fastest, and no row is stored.

mod cells;
mod columns;
mod heading;
mod moves;
mod rulebook;
mod story;
#[cfg(test)]
mod tests;
mod tutor;
mod written;

use crate::logic::{Atom, Formula, Formulas, Lit, Problem, Valuation};
use crate::trace::{
    Abilities, CodeLine, Drill, Finding, Level, Machine, Method, Outcome, ProblemShape, ROWS,
    play_interactive,
};
use rulebook::{FALSE_ROW, READ_OFF, TRUE_ROW};
use std::rc::Rc;

const MOST_ATOMS: usize = 24;
/// Rows times connectives.
const MOST_CELLS: u64 = 1 << 36;

pub const TRUTH_TABLE: Method = Method {
    name: "truth-table",
    title: "Truth table",
    purpose: "every valuation, for a few atoms",
    group: super::DIAGRAMS,
    introduction: "A truth table tries every way to give the atoms values, one a row, and works out each subformula \
        from its parts. It is the simplest method, but each further atom doubles the work.",
    rules: &[TRUE_ROW, FALSE_ROW, READ_OFF],
    pseudocode: &[
        CodeLine("for each valuation", &[]),
        CodeLine("  work out each subformula", &[]),
        CodeLine("  if the whole is true: a model", &[TRUE_ROW]),
        CodeLine("  else: a clause of the CNF", &[FALSE_ROW]),
        CodeLine("count the true rows", &[READ_OFF]),
    ],
    options: &[&ROWS],
    pictures: &["Table"],
    choice: None,
    abilities: Abilities {
        counts_models: true,
        is_plotted: true,
        drill: Some(Drill {
            most_atoms: Some(4),
            ..Drill::any(
                ProblemShape::Formula,
                &[
                    Level::new(2, 2, &[TRUE_ROW, FALSE_ROW]),
                    Level::new(3, 3, &[TRUE_ROW, TRUE_ROW, FALSE_ROW, FALSE_ROW]),
                    Level::new(4, 4, &[TRUE_ROW, TRUE_ROW, TRUE_ROW, FALSE_ROW, FALSE_ROW, FALSE_ROW]),
                ],
            )
        }),
        ..Abilities::NONE
    },
    start: |task| {
        let atoms = task.problem.atoms.count();

        if atoms > MOST_ATOMS {
            return Err(story::TooManyRows { atoms }.into());
        }
        let (formulas, root) = task.problem.as_formula();
        if (formulas.len() as u64) << atoms > MOST_CELLS {
            return Err(story::TooManyRows { atoms }.into());
        }
        let columns = columns::columns(&task.problem, &formulas, root);
        let first_value = task.options.value(&ROWS);
        let table = Rc::new(Table { problem: task.problem.clone(), formulas, root, columns, first_value });
        let machine = TruthTable {
            table,
            done: 0,
            ahead: Vec::new(),
            is_reordered: false,
            block: 0,
            true_rows: 0,
            first_true: None,
            effort: 0,
            outcome: None,
        };
        Ok(play_interactive(machine, story::TableStory::default()))
    },
};

struct Table {
    problem: Rc<Problem>,
    formulas: Formulas,
    root: Formula,
    /// After the atoms, each with its heading. The last is the whole.
    columns: Vec<(Formula, String)>,
    /// The value of every atom in the first row.
    first_value: bool,
}

impl Table {
    fn rows(&self) -> u32 {
        1 << self.problem.atoms.count()
    }

    fn value(&self, atom: Atom, row: u32) -> bool {
        (row >> (self.problem.atoms.count() - 1 - atom.index()) & 1 == 0) == self.first_value
    }

    /// The row in which the atoms, in order, have these values.
    fn row_of(&self, values: &[bool]) -> u32 {
        values.iter().fold(0, |row, &value| row * 2 + u32::from(value != self.first_value))
    }

    fn literals(&self, row: u32) -> Vec<Lit> {
        Atom::first(self.problem.atoms.count()).map(|atom| atom.is(self.value(atom, row))).collect()
    }

    /// The value of each formula in the row.
    fn values(&self, row: u32) -> Vec<bool> {
        self.block(row).iter().map(|bits| bits & 1 == 1).collect()
    }

    /// For each formula, a bit for each of the 64 rows from `first`.
    fn block(&self, first: u32) -> Vec<u64> {
        let column =
            |atom| (0..64).fold(0, |bits, bit| bits | u64::from(self.value(atom, first + bit)) << bit);
        self.formulas.evaluate(&Atom::first(self.problem.atoms.count()).map(column).collect::<Vec<u64>>())
    }
}

#[derive(Clone, Copy)]
enum Step {
    Row { row: u32, is_true: bool },
    ReadOff,
}

#[derive(Clone)]
struct TruthTable {
    table: Rc<Table>,
    /// The first row that is not done.
    done: u32,
    /// The later rows that a student has done out of turn.
    ahead: Vec<u32>,
    /// A student has done some row out of turn, so their rows may have other numbers.
    is_reordered: bool,
    /// The results of the 64 rows around `done`, unless that is the first of them.
    block: u64,
    true_rows: u32,
    first_true: Option<u32>,
    effort: u64,
    outcome: Option<Outcome>,
}

impl TruthTable {
    fn is_done(&self, row: u32) -> bool {
        row < self.done || self.ahead.contains(&row)
    }

    fn rows_done(&self) -> u32 {
        self.done + self.ahead.len() as u32
    }

    fn count(&mut self, row: u32, is_true: bool) -> Step {
        if is_true {
            self.true_rows += 1;
        }
        self.first_true = self.first_true.or(is_true.then_some(row));
        Step::Row { row, is_true }
    }
}

impl Machine for TruthTable {
    type Step = Step;

    fn step(&mut self) -> Step {
        let (table, row) = (&self.table, self.done);
        self.effort += 1;
        if row == table.rows() {
            let model = |row| Finding::Model(Valuation::of(table.problem.atoms.count(), table.literals(row)));
            let finding = self.first_true.map_or(Finding::NoModel, model);
            self.outcome = Some(Outcome { models: Some(self.true_rows.into()), ..finding.into() });
            return Step::ReadOff;
        }
        if row % 64 == 0 {
            self.block = table.block(row)[table.root.index()];
            self.effort += table.formulas.len() as u64 / 4;
        }
        self.done += 1;
        let step = self.count(row, self.block >> (row % 64) & 1 == 1);
        while let Some(at) = self.ahead.iter().position(|&row| row == self.done) {
            self.ahead.swap_remove(at);
            self.block = self.table.block(self.done / 64 * 64)[self.table.root.index()];
            self.done += 1;
        }
        step
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.effort
    }

    fn bytes(&self) -> usize {
        0
    }
}
