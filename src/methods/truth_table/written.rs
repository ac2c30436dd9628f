//! Reads cells and rows, under the page's columns or under the student's own heading.

use super::cells::cells_of;
use super::heading::{Column, Heading};
use super::tutor::letter;
use super::{Table, TruthTable};
use crate::logic::Atom;
use crate::trace::Written;
use crate::writing::{Care, Form, Line, Objection, Reader, truth_values, unreadable, words, wrong};

impl Table {
    /// Holds the given values against the row's columns from `first` on.
    pub fn check(&self, row: u32, first: usize, given: &[bool]) -> Result<(), Objection> {
        let values = self.values(row);
        let mut cells = self.columns[first..].iter().zip(given);
        let Some(((formula, heading), &mistaken)) =
            cells.find(|((formula, _), given)| values[formula.index()] != **given)
        else {
            return Ok(());
        };
        let reasoning = self.reasoning(*formula, &values);
        wrong(
            "wrong-cell",
            format!("In row {}, {heading} comes to {reasoning}, which is {}.", row + 1, letter(!mistaken)),
        )
    }
}

impl TruthTable {
    /// Reads all of the line.
    pub fn read_line(&self, line: &Line) -> Result<Written, Objection> {
        let (table, row, phrase) = (&self.table, line.row, line.whole());
        let reader = line.reader(&table.problem.atoms, table.problem.atoms.count());
        let headings = line
            .notebook
            .digest(|| line.notebook.asides.iter().rev().find_map(|row| table.heading(row, reader)));
        let heading = headings.as_ref().as_ref().filter(|_| line.care == Care::Full);
        if !line.is_at_start() {
            phrase.open().for_each(|piece| phrase.pass_over(piece));
            return Ok(Written::Prose);
        }
        let valued: Vec<_> = row
            .pieces
            .iter()
            .take_while(|it| matches!(it.form, Form::Value(_) | Form::Comma))
            .filter(|it| it.form != Form::Comma)
            .collect();
        if valued.len() == reader.atom_count && !valued.is_empty() {
            let lits =
                valued.iter().map(|piece| phrase.literal(piece, reader)).collect::<Result<Vec<_>, _>>()?;
            let has_value = |atom: Atom| lits.iter().any(|lit| lit.atom() == atom);
            if !Atom::first(reader.atom_count).all(has_value) && line.care == Care::Full {
                return unreadable("Give each atom one value.");
            }
            let valuation: Vec<bool> =
                Atom::first(reader.atom_count).map(|atom| lits.contains(&atom.is(true))).collect();
            let cells = phrase
                .open()
                .filter_map(|piece| truth_values(phrase.spelt(piece)).inspect(|_| piece.is_taken.set(true)));
            let cells: Vec<bool> = cells.flatten().collect();
            phrase.open().for_each(|piece| phrase.pass_over(piece));
            return match &cells[..] {
                [] => self.read_witness(table.row_of(&valuation)),
                cells => self.read_row(&valuation, cells, line),
            };
        }
        let cells = cells_of(row, heading.is_some_and(|heading| heading.is_numbered));
        // Beside atoms such as v and w, a row of values may look like a heading, which comes only once.
        let may_be_heading =
            cells.is_none() || (heading.is_none() && self.rows_done() == 0 && line.selection.is_none());
        if let Some(own) = may_be_heading.then(|| table.heading(row, reader)).flatten() {
            phrase.take_all(phrase.pieces);
            table.check_heading(&own, line.is_strict)?;
            return Ok(Written::Noted("That is the table's heading.".into()));
        }
        if self.done == table.rows()
            && let Some(witness) = self.named_row(row.body(), reader)
        {
            phrase.take_all(phrase.pieces);
            return self.read_witness(witness);
        }
        let Some((given, end)) = cells else {
            return match line.owes_any() && row.word_count() == 0 {
                true if self.done == table.rows() => {
                    unreadable("Give the answer, or a row: by its number, or by the value of each atom.")
                }
                true => unreadable("Write T or F for a cell, or several for a row."),
                false => Ok(Written::Prose),
            };
        };
        phrase
            .pieces
            .iter()
            .filter(|piece| piece.span.start < end)
            .for_each(|piece| piece.is_taken.set(true));
        phrase.pass_over_reasons();
        let Some(heading) = heading else { return self.read_without_heading(&given, line) };
        match (given.len(), heading.formulas().count()) {
            (length, 0) if length > reader.atom_count => self.read_under(heading, &given, line),
            (length, _) if length == heading.columns.len() => self.read_under(heading, &given, line),
            (1, _) | (_, 0) => self.read_without_heading(&given, line),
            (length, formulas) if length == formulas => self.read_under(heading, &given, line),
            (length, _) if length == heading.symbol_by_symbol().columns.len() => {
                self.read_under(&heading.symbol_by_symbol(), &given, line)
            }
            (length, _) => unreadable(format!(
                "Your heading has {} columns, and this line has {length} values.",
                heading.columns.len()
            )),
        }
    }

    /// Without the atoms' values, the row is the one that is due.
    fn read_under(&self, heading: &Heading, given: &[bool], line: &Line) -> Result<Written, Objection> {
        let (table, atoms) = (&self.table, &self.table.problem.atoms);
        let mut valuation: Vec<bool> =
            table.literals(self.done.min(table.rows() - 1)).iter().map(|lit| lit.is_positive()).collect();
        let is_given =
            |column: &&Column| given.len() >= heading.columns.len() || matches!(column, Column::Formula(_));
        let cells = heading.columns.iter().filter(is_given).zip(given);
        for (column, &value) in cells.clone() {
            if let Column::Atom(atom) = column {
                valuation[atom.index()] = value;
            }
        }
        if heading.formulas().count() == 0 {
            return self.read_row(&valuation, &given[atoms.count()..], line);
        }
        let (row, bits) =
            (table.row_of(&valuation), valuation.iter().map(|&value| u64::from(value)).collect::<Vec<u64>>());
        for (column, &value) in cells.clone() {
            if let Column::Formula(own) = column
                && (own.formulas.evaluate(&bits)[own.root.index()] & 1 == 1) != value
            {
                let (text, values) =
                    (own.formulas.print(own.root, atoms, 48), atoms.set(&table.literals(row)));
                return wrong("wrong-cell", format!("Under {values}, {text} is {}.", letter(!value)));
            }
        }
        self.filling(row)
    }

    fn read_without_heading(&self, given: &[bool], line: &Line) -> Result<Written, Objection> {
        let table = &self.table;
        let (atoms, columns) = (table.problem.atoms.count(), table.columns.len());
        let filled = line.selected().unwrap_or(0_usize).min(columns - 1);
        // A row is known by its atoms' values, which a bar may set apart from the rest.
        let barred =
            line.row.body().trim_matches('|').split_once('|').and_then(|(start, _)| truth_values(start));
        let is_full = self.done == table.rows();
        let has_atoms = atoms > 0
            && (given.len() > columns - filled
                || (atoms > 1 && barred.is_some_and(|start| start.len() == atoms)));
        let as_row = given
            .split_at_checked(atoms)
            .filter(|(_, cells)| [1, table.own_columns(), columns].contains(&cells.len()));
        let read_as_row = as_row.map(|(valuation, cells)| self.read_row(valuation, cells, line));
        let read_as_cells = || match given.len() {
            length if length == columns => table.check(self.done, 0, given).map(|()| Written::Due),
            length if has_atoms || filled + length > columns => unreadable(format!(
                "A row has {columns} values after those of the atoms, and this line has {length} in all."
            )),
            length => {
                table.check(self.done, filled, given)?;
                Ok(if filled + length == columns {
                    Written::Due
                } else {
                    Written::Part((filled + length).to_string())
                })
            }
        };
        // A few values may be the first cells, or a row that gives only its result.
        let is_short = given.len() < columns || line.care != Care::Full;
        match read_as_row {
            Some(read) if has_atoms || is_full => read,
            None if is_full => unreadable("The table is full. Give the answer, or a row that shows it."),
            Some(Ok(Written::Due)) if filled == 0 && atoms > 1 && is_short => Ok(Written::Due),
            Some(Ok(Written::Due | Written::Move(_))) if filled == 0 && read_as_cells().is_err() => {
                unreadable(
                    "Do those values start with the atoms'? Then write a | after these, or first a heading with the atoms. As cells of the next row, they are not right.",
                )
            }
            _ => read_as_cells(),
        }
    }

    /// `cells` are all of the row's, or only the last.
    fn read_row(&self, valuation: &[bool], cells: &[bool], line: &Line) -> Result<Written, Objection> {
        let (table, row) = (&self.table, self.table.row_of(valuation));
        if ![1, table.own_columns(), table.columns.len()].contains(&cells.len()) {
            return unreadable("Those are not the page's columns. Start with a heading that names yours.");
        }
        let first = table.own_columns().saturating_sub(cells.len());
        if first > 0 && line.is_strict {
            return unreadable("Give every cell of the row.");
        }
        table.check(row, first, cells)?;
        self.filling(row)
    }

    fn filling(&self, row: u32) -> Result<Written, Objection> {
        match row {
            _ if self.is_done(row) => Written::known(format!("Row {} is filled in already.", row + 1)),
            _ if row == self.done => Ok(Written::Due),
            _ => Written::making(row + 1),
        }
    }

    /// `row 3`, `T F`, or a literal for each atom.
    pub fn named_row(&self, text: &str, reader: Reader) -> Option<u32> {
        let (table, count) = (&self.table, reader.atom_count);
        let all: Vec<&str> = words(text).collect();
        let number = match all[..] {
            [number] if truth_values(number).is_none_or(|values| values.len() != count) => Some(number),
            _ => all.windows(2).find(|pair| pair[0].eq_ignore_ascii_case("row")).map(|pair| pair[1]),
        };
        let by_number = number
            .and_then(|number| number.parse::<u32>().ok()?.checked_sub(1))
            .filter(|&row| row < table.rows());
        let by_literals = || {
            let lits = reader
                .literals(text.trim_start_matches([':', ' ']))
                .ok()
                .filter(|lits| lits.len() == count)?;
            let value = |atom: Atom| lits.iter().find(|lit| lit.atom() == atom).map(|lit| lit.is_positive());
            Atom::first(count).map(value).collect::<Option<Vec<bool>>>()
        };
        let values = || {
            by_literals().or_else(|| truth_values(text).filter(|values| values.len() == count && count > 0))
        };
        by_number.or_else(|| values().map(|values| table.row_of(&values)))
    }

    /// A row in which the whole is true gives the answer too.
    fn read_witness(&self, row: u32) -> Result<Written, Objection> {
        match self.table.values(row)[self.table.root.index()] {
            _ if self.done < self.table.rows() => {
                unreadable("Give the row's cells after the values of its atoms.")
            }
            true => Ok(Written::Due),
            false => wrong("no-model", format!("In row {} the last column is F.", row + 1)),
        }
    }
}
