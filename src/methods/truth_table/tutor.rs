//! The truth table as an exercise. The selection is the number of cells that are filled in the first open row.

use super::{Table, TruthTable};
use crate::logic::{Formula, Node};
use crate::scene::{Button, Exercise, View};
use crate::trace::{Tutor, Written};
use crate::writing::{Line, Objection, truth_values, unreadable, words, wrong};

fn letter(value: bool) -> &'static str {
    if value { "T" } else { "F" }
}

impl Table {
    fn text(&self, formula: Formula) -> String {
        self.formulas.print(formula, &self.problem.atoms, 48)
    }

    /// The formula with the values of its operands in their places: `T → F`.
    fn reasoning(&self, formula: Formula, values: &[bool]) -> String {
        let value = |formula: Formula| letter(values[formula.index()]);
        match self.formulas[formula] {
            Node::Not(inner) => format!("¬{}", value(inner)),
            Node::Binary(connective, left, right) => {
                format!("{} {} {}", value(left), connective.symbol(), value(right))
            }
            _ => self.text(formula),
        }
    }

    /// The columns that a table on paper has: that of a formula to be proved valid does not go on to its negation.
    fn own_columns(&self) -> usize {
        let is_negated = self.problem.premise_count() == 0 && self.columns.len() > 1;
        self.columns.len() - usize::from(is_negated)
    }

    /// Holds the given values against the row's columns from `first` on.
    fn check(&self, row: u32, first: usize, given: &[bool]) -> Result<(), Objection> {
        let values = self.values(row);
        let mut cells = self.columns[first..].iter().zip(given);
        let Some(((formula, heading), &mistaken)) =
            cells.find(|((formula, _), given)| values[formula.index()] != **given)
        else {
            return Ok(());
        };
        let reasoning = self.reasoning(*formula, &values);
        wrong(format!("In row {}, {heading} comes to {reasoning}, which is {}.", row + 1, letter(!mistaken)))
    }
}

impl Tutor for TruthTable {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let table = &self.table;
        if self.done == table.rows() {
            let prompt =
                "The table is full. What is the answer? A row in which the last column is T will do.";
            let exercise = Exercise::new(prompt, "Look for a T in the last column.", Vec::<Button>::new());
            return Some(exercise.typed_as("The answer, or a row such as “row 3”").or_answer());
        }
        if view.is_for_judge {
            return Some(Exercise::unworded());
        }
        let (formula, heading) =
            &table.columns[view.selected().unwrap_or(0_usize).min(table.columns.len() - 1)];
        let prompt = format!(
            "In row {}, under {}, what is {heading}?",
            self.done + 1,
            table.problem.atoms.set(&table.literals(self.done))
        );
        let hint = format!("It comes to {}.", table.reasoning(*formula, &table.values(self.done)));
        Some(
            Exercise::new(&prompt, &hint, ["T", "F"].map(Button::writing))
                .typed_as("T or F, or the whole row"),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let table = &self.table;
        if self.done == table.rows() {
            return self.read_witness(line);
        }
        let (atoms, columns) = (table.problem.atoms.count(), table.columns.len());
        let filled = line.selected().unwrap_or(0_usize).min(columns - 1);
        let reader = line.reader(&table.problem.atoms, atoms);
        let is_heading = words(line.text).all(|word| reader.atom(word).is_some());
        let given = match truth_values(line.text) {
            Some(given) if !given.is_empty() => given,
            _ if is_heading => return Ok(Written::Known("That is the table's heading.".into())),
            _ if line.claims_model.is_some() => return unreadable("Fill in the table first."),
            _ => return unreadable("Write T or F for a cell, or several for a row."),
        };
        // A row is known by its atoms' values, which a bar may set apart from the rest.
        let barred = line.text.trim_matches('|').split_once('|').and_then(|(start, _)| truth_values(start));
        let has_atoms = atoms > 0
            && (given.len() > columns - filled
                || (atoms > 1 && barred.is_some_and(|start| start.len() == atoms)));
        let own_row: Vec<bool> = table.literals(self.done).iter().map(|lit| lit.is_positive()).collect();
        let as_row = given
            .split_at_checked(atoms)
            .filter(|(_, cells)| [1, table.own_columns(), columns].contains(&cells.len()));
        // A few values may be cells or a row. They are the row if they are right as the one that is due.
        let is_due_row = |&(valuation, cells): &(&[bool], &[bool])| {
            filled == 0 && atoms > 1 && valuation == own_row && self.read_row(valuation, cells, line).is_ok()
        };
        match as_row.filter(|row| has_atoms || is_due_row(row)) {
            Some((valuation, cells)) => self.read_row(valuation, cells, line),
            _ if given.len() == columns => table.check(self.done, 0, &given).map(|()| Written::Due),
            _ if has_atoms || filled + given.len() > columns => unreadable(format!(
                "A row has {columns} values after those of the atoms, and this line has {} in all.",
                given.len()
            )),
            _ => {
                table.check(self.done, filled, &given)?;
                let filled = filled + given.len();
                Ok(if filled == columns { Written::Due } else { Written::Part(filled.to_string()) })
            }
        }
    }

    fn departure(&self, id: &str) -> Option<String> {
        (id.parse() != Ok(self.done + 1)).then(|| "It fills the rows from the top.".into())
    }

    fn states_step(&self, _: &str) -> bool {
        false
    }
}

impl TruthTable {
    /// `cells` are all of the row's, or only the last.
    fn read_row(&self, valuation: &[bool], cells: &[bool], line: &Line) -> Result<Written, Objection> {
        let row = self.table.row_of(valuation);
        let first = self.table.own_columns().saturating_sub(cells.len());
        if first > 0 && line.is_strict {
            return unreadable("Give every cell of the row.");
        }
        self.table.check(row, first, cells)?;
        match row {
            _ if self.is_done(row) => Ok(Written::Known(format!("Row {} is filled in already.", row + 1))),
            _ if row == self.done => Ok(Written::Due),
            _ => Written::making(row + 1),
        }
    }

    /// A row in which the whole is true gives the answer too.
    fn read_witness(&self, line: &Line) -> Result<Written, Objection> {
        let (table, count) = (&self.table, self.table.problem.atoms.count());
        let reader = line.reader(&table.problem.atoms, count);
        let lits = reader.valuation(line.text).or_else(|_| reader.valuation(&format!("row {}", line.text)));
        let Some(mut lits) = lits.ok().filter(|lits| lits.len() == count) else {
            return unreadable("Give the answer, or a row: by its number, or by the value of each atom.");
        };
        lits.sort_unstable();
        let row = table.row_of(&lits.iter().map(|lit| lit.is_positive()).collect::<Vec<_>>());
        if table.literals(row) == lits && table.values(row)[table.root.index()] {
            return Ok(Written::Due);
        }
        wrong(format!("In row {} the last column is F.", row + 1))
    }
}
