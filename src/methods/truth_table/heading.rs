//! The heading that a student gives a table: its columns, in their own order.

use super::Table;
use super::cells::cells_of;
use crate::logic::{Atom, Connective, Formula, Formulas, Node};
use crate::methods::equivalence::{Comparison, compare};
use crate::read::is_among;
use crate::writing::{
    Objection, Reader, Row, WrittenFormula, split_outside, truth_values, unreadable, words,
};

/// In bytes. A line cannot hold a longer heading.
const LONGEST: usize = 3000;

/// What stands above a column.
pub enum Column {
    Atom(Atom),
    Formula(WrittenFormula),
}

/// The columns of a student's table.
pub struct Heading {
    /// A first column numbers the rows. It is not among `columns`.
    pub is_numbered: bool,
    pub columns: Vec<Column>,
}

impl Heading {
    /// The atoms that have a column, in order.
    pub fn atoms(&self) -> impl Iterator<Item = Atom> {
        self.columns
            .iter()
            .filter_map(|column| if let Column::Atom(atom) = column { Some(*atom) } else { None })
    }

    /// The same with a column under each atom and connective of its formulas.
    pub fn symbol_by_symbol(&self) -> Heading {
        let mut columns = Vec::new();
        for column in &self.columns {
            match column {
                Column::Atom(atom) => columns.push(Column::Atom(*atom)),
                Column::Formula(own) => columns.extend(
                    in_written_order(own)
                        .into_iter()
                        .map(|root| Column::Formula(WrittenFormula { formulas: own.formulas.clone(), root })),
                ),
            }
        }
        Heading { columns, ..*self }
    }

    /// The other columns.
    pub fn formulas(&self) -> impl Iterator<Item = &WrittenFormula> {
        self.columns
            .iter()
            .filter_map(|column| if let Column::Formula(own) = column { Some(own) } else { None })
    }
}

/// The subformulas, each at the place of its main connective.
fn in_written_order(written: &WrittenFormula) -> Vec<Formula> {
    let (mut order, mut waiting) = (Vec::new(), vec![(written.root, false)]);
    while let Some((formula, is_opened)) = waiting.pop() {
        match written.formulas[formula] {
            Node::Not(inner) if !is_opened => waiting.extend([(inner, false), (formula, true)]),
            Node::Binary(_, left, right) if !is_opened => {
                waiting.extend([(right, false), (formula, true), (left, false)])
            }
            _ => order.push(formula),
        }
    }
    order
}

/// The formulas of `p q ¬p ¬p ∨ q`: a new one starts wherever an operand follows an operand.
fn side_by_side(text: &str) -> Vec<String> {
    let is_infix = |word: &str| is_among(word, "and or xor implies iff nand nor");
    let mut formulas: Vec<String> = Vec::new();
    let words = split_outside(text, &[" "]);
    let count = words.len();
    for (at, word) in words.into_iter().enumerate() {
        let starts = word.starts_with(|c: char| c.is_alphanumeric() || "(¬~!-⊤⊥".contains(c))
            && !is_infix(word)
            && !word.starts_with("->");
        let ends = |last: &&mut String| {
            let word = last.rsplit(' ').next().unwrap_or_default();
            word.ends_with(|c: char| c.is_alphanumeric() || ")'⊤⊥".contains(c))
                && !is_infix(word)
                && word != "not"
        };
        // A connective by itself may head the last column.
        let starts = starts
            || (at + 1 == count && !word.contains(|c: char| c.is_alphanumeric() || "()'⊤⊥".contains(c)));
        match formulas.last_mut().filter(|last| !starts || !ends(last)) {
            Some(last) => *last += &format!(" {word}"),
            None => formulas.push(word.into()),
        }
    }
    formulas
}

impl Table {
    /// The columns that a table on paper has: that of a formula to be proved valid does not go on to its negation.
    pub fn own_columns(&self) -> usize {
        let is_negated = self.problem.premise_count() == 0 && self.columns.len() > 1;
        self.columns.len() - usize::from(is_negated)
    }

    /// Nothing if the row is no heading. A bar parts two columns, unless the row is a heading only with it as an ∨.
    pub fn heading(&self, row: &Row, reader: Reader) -> Option<Heading> {
        let text = row.text[..row.comment_start].replace("all together", "result");
        words(&text).find(|word| truth_values(word).is_none() || reader.atoms.find(word).is_some())?;
        let cut = |signs: &[&str]| {
            split_outside(&text, signs).into_iter().flat_map(side_by_side).collect::<Vec<String>>()
        };
        let cells = || split_outside(&text, &["\n"]).into_iter().map(String::from).collect();
        let is_ruled = text.contains('\n');
        [
            is_ruled.then(cells),
            Some(cut(&["\n", ",", ";", "|"])),
            Some(cut(&["\n", ",", ";", " | ", " || "])),
            Some(cut(&["\n", ",", ";"])),
        ]
        .into_iter()
        .flatten()
        .find_map(|texts| self.heading_from(&texts, reader))
    }

    fn heading_from(&self, texts: &[String], reader: Reader) -> Option<Heading> {
        let is_name = |text: &str| {
            words(text).eq([text.trim_end_matches('.')])
                && text.starts_with(char::is_alphabetic)
                && reader.atom(text).is_none()
        };
        let is_numbered = texts.first().is_some_and(|first| {
            is_name(first) && is_among(first.trim_end_matches('.'), "row no nr line zeile fila")
        });
        let column = |(at, text): (usize, &String)| match (reader.atom(text), text.split_once(" = ")) {
            (Some(atom), _) => Some(Column::Atom(atom)),
            // A name such as φ, over the last column, stands for the whole.
            _ if is_name(text) || words(text).next().is_none() && text.chars().count() < 4 => {
                (at > 0 && at == texts.len() - 1).then(|| {
                    Column::Formula(WrittenFormula {
                        formulas: self.formulas.clone(),
                        root: self.columns[self.own_columns() - 1].0,
                    })
                })
            }
            (_, Some((name, formula))) if is_name(name) => reader.formula(formula).ok().map(Column::Formula),
            _ => reader
                .formula(text)
                .ok()
                .filter(|own| own.formulas.nodes().iter().any(|node| matches!(node, Node::Atom(_))))
                .map(Column::Formula),
        };
        let mut columns: Vec<Column> =
            texts.iter().enumerate().skip(usize::from(is_numbered)).map(column).collect::<Option<_>>()?;
        let count = self.problem.atoms.count();
        // An atom that is a premise or the goal may have a second column, beside the other formulas.
        for column in columns.iter_mut().skip(count) {
            if let Column::Atom(atom) = *column
                && self.problem.premise_count() + usize::from(self.problem.goal.is_some()) > 1
            {
                let mut formulas = Formulas::default();
                *column = Column::Formula(WrittenFormula { root: formulas.add(Node::Atom(atom)), formulas });
            }
        }
        let heading = Heading { is_numbered, columns };
        let has_each_once =
            Atom::first(count).all(|atom| heading.atoms().filter(|&own| own == atom).count() == 1);
        ((count > 0 && has_each_once) || (heading.atoms().count() == 0 && heading.columns.len() > 1))
            .then_some(heading)
    }

    /// Objects unless the columns show the result. With `wants_all`, they must show every subformula.
    pub fn check_heading(&self, heading: &Heading, wants_all: bool) -> Result<(), Objection> {
        let (mut formulas, count) = (self.formulas.clone(), self.problem.atoms.count());
        let mut has = |formula: Formula| {
            let negation = formulas.add(Node::Not(formula));
            let is_shown = |own: &WrittenFormula| {
                [formula, negation].iter().any(|&it| {
                    compare([(&formulas, it), (&own.formulas, own.root)], count) == Comparison::Equivalent
                })
            };
            matches!(formulas[formula], Node::Atom(_)) || heading.formulas().any(is_shown)
        };
        if heading.formulas().count() == 0 {
            return Ok(());
        }
        let lacking =
            self.columns[..self.own_columns()].iter().find(|(formula, _)| wants_all && !has(*formula));
        if let Some((_, text)) = lacking {
            return unreadable(format!("Every subformula is to have a column, and {text} has none."));
        }
        // Where there are several formulas, a column for each will do.
        let (mut parts, joints) =
            (vec![self.root], self.problem.premise_count() + usize::from(self.problem.goal.is_some()));
        for _ in 1..joints {
            if let Some(Node::Binary(_, earlier, last)) = parts.pop().map(|all| self.formulas[all]) {
                parts.extend([last, earlier]);
            }
        }
        let mut has_part = |part: Formula| match self.formulas[part] {
            _ if has(part) => true,
            Node::Not(atom) if matches!(self.formulas[atom], Node::Atom(_)) && joints > 1 => true,
            Node::Not(goal) if self.problem.goal.is_some() => {
                matches!(self.formulas[goal], Node::Binary(Connective::Iff, left, right) if has(left) && has(right))
            }
            _ => false,
        };
        if has_part(self.root) || parts.into_iter().all(has_part) {
            Ok(())
        } else {
            unreadable("The table needs a column for the whole formula.")
        }
    }

    /// The heading that rows without one have, by their form: they go through the values of the atoms, or are all cells.
    pub fn heading_of(&self, rows: &[Row], reader: Reader) -> Option<String> {
        let (atoms, count) = (&self.problem.atoms, self.problem.atoms.count());
        if count == 0 || rows.iter().take(8).any(|row| self.heading(row, reader).is_some()) {
            return None;
        }
        let lines: Vec<Vec<bool>> = rows
            .iter()
            .filter_map(|row| cells_of(row, false))
            .map(|(cells, _)| cells)
            .filter(|cells| cells.len() > count)
            .collect();
        let width =
            lines.first().map(Vec::len).filter(|&width| lines.iter().all(|cells| cells.len() == width))?;
        if lines.len() != self.rows() as usize
            || width > self.columns.len()
            || ![1, self.own_columns()].contains(&(width - count))
        {
            return None;
        }
        let mut seen = vec![false; lines.len()];
        lines.iter().for_each(|cells| seen[self.row_of(&cells[..count]) as usize] = true);
        let are_right_cells = || (0..).zip(&lines).all(|(row, cells)| self.check(row, 0, cells).is_ok());
        let texts: Vec<String> = match (seen.contains(&false), width == self.columns.len()) {
            (false, false) => Atom::first(count).map(|atom| atoms.typed_name(atom)).collect(),
            (false, true) if !are_right_cells() => {
                Atom::first(count).map(|atom| atoms.typed_name(atom)).collect()
            }
            (true, true) => self
                .columns
                .iter()
                .map(|&(formula, _)| self.formulas.print(formula, atoms, LONGEST))
                .collect(),
            _ => return None,
        };
        Some(texts.join("\t")).filter(|text| text.len() < LONGEST)
    }
}
