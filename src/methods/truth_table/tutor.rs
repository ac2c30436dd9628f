//! The truth table as an exercise. The selection is the number of cells that are filled in the first open row.

use super::{Table, TruthTable};
use crate::logic::{Formula, Lit, Node};
use crate::read::is_among;
use crate::scene::{Button, Exercise, View};
use crate::trace::{Tutor, Written};
use crate::writing::{Line, Objection, Reader, Row, unreadable, words};

/// `T` or `F`.
pub fn letter(value: bool) -> &'static str {
    if value { "T" } else { "F" }
}

impl Table {
    fn text(&self, formula: Formula) -> String {
        self.formulas.print(formula, &self.problem.atoms, 48)
    }

    /// The formula with the values of its operands in their places: `T → F`.
    pub fn reasoning(&self, formula: Formula, values: &[bool]) -> String {
        let value = |formula: Formula| letter(values[formula.index()]);
        match self.formulas[formula] {
            Node::Not(inner) => format!("¬{}", value(inner)),
            Node::Binary(connective, left, right) => {
                format!("{} {} {}", value(left), connective.symbol(), value(right))
            }
            _ => self.text(formula),
        }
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
        self.read_line(line)
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        self.read_line(line)
            .map(|read| if read == Written::Due { Written::Known("That is right.".into()) } else { read })
    }

    fn ends_with_valuation(&self) -> bool {
        true
    }

    fn read_answer(&self, _: &Line, _: bool) -> Option<Result<Written, Objection>> {
        Some(unreadable("Fill in the table first."))
    }

    fn rows(&self, text: &str, reader: Reader) -> Vec<Vec<Lit>> {
        // In a sentence, a number may count the rows in the writer's own order.
        let is_own_number = self.is_reordered
            && words(text).any(|word| is_among(word, "row rows"))
            && !text.starts_with("row");
        let listed = words(text)
            .skip_while(|word| !is_among(word, "rows"))
            .skip(1)
            .filter(|&word| word != "and" && !text.contains("false"));
        let numbered = listed.map_while(|word| self.named_row(&format!("row {word}"), reader));
        let rows = numbered.chain(self.named_row(text, reader)).filter(|_| !is_own_number);
        rows.map(|row| self.table.literals(row)).collect()
    }

    fn heading(&self, rows: &dyn Fn() -> Vec<Row>, reader: Reader) -> Option<String> {
        self.table.heading_of(&rows(), reader).filter(|_| self.rows_done() == 0)
    }

    fn departure(&self, id: &str) -> Option<String> {
        (id.parse() != Ok(self.done + 1)).then(|| "It fills the rows from the top.".into())
    }

    fn states_step(&self, _: &str) -> bool {
        false
    }
}
