//! The headings of a truth table, and the columns that are worked out from its atoms.

use crate::logic::{Atom, Problem};
use crate::read::error::quoted;
use crate::read::lexer::lex;
use crate::read::token::{Kind, depth_after, ends_operand, starts_operand};
use crate::read::{Fault, Notation, atom_key, read_part};

const LONGEST_HEADING: usize = 1000;

/// The headings, where a formula with spaces in it counts as one. `row` shows what stands between cells.
pub fn headings<'a>(header: &'a str, row: &str) -> Vec<&'a str> {
    let (mut depth, mut is_quoted) = (0, false);
    let separators: Vec<char> = ",;|".chars().filter(|&c| row.contains(c)).collect();
    let is_separator = |c: char| {
        is_quoted ^= c == '"';
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth <= 0 && !is_quoted && separators.contains(&c)
    };
    header.split(is_separator).flat_map(|part| formulas_in(part.trim().trim_matches('"'))).collect()
}

/// Splits where one formula ends and the next starts.
fn formulas_in(part: &str) -> Vec<&str> {
    let tokens = lex(part).unwrap_or_default();
    let (mut formulas, mut start, mut depth) = (Vec::new(), 0, 0);
    // A v is "or" if what follows is no new atom.
    let is_or = |at: usize| {
        let next = tokens[at + 1];
        let is_known = || tokens[..at].iter().take(64).any(|earlier| earlier.text(part) == next.text(part));
        tokens[at].text(part) == "v" && starts_operand(next.kind) && (next.kind != Kind::Name || is_known())
    };
    for at in 1..tokens.len() {
        let (before, token) = (tokens[at - 1], tokens[at]);
        depth = depth_after(before, depth);
        let is_gap = ends_operand(before.kind) && starts_operand(token.kind) && !before.touches(token);
        if token.kind == Kind::End || (depth == 0 && is_gap && !is_or(at) && !is_or(at - 1)) {
            formulas.push(part[start..before.span().end].trim());
            start = token.span().start;
        }
    }
    formulas
}

/// A column whose heading is a formula over the table's atoms.
pub struct Worked<'a> {
    heading: &'a str,
    /// Its value in each row, by the row's number.
    values: Vec<u64>,
}

impl<'a> Worked<'a> {
    /// Nothing if the heading is no such formula. The first atom is the highest bit of a row's number.
    pub fn of(heading: &'a str, atoms: &[&str]) -> Option<Self> {
        let columns_of = |problem: &Problem| -> Option<Vec<usize>> {
            let column = |name: String| {
                atoms.iter().position(|own| atom_key(&own.replace(' ', "")) == atom_key(&name))
            };
            Atom::first(problem.atoms.count()).map(|atom| column(problem.atoms.plain_name(atom))).collect()
        };
        let (problem, columns) =
            [Notation::Formulas, Notation::Circuit].into_iter().find_map(|notation| {
                let problem =
                    read_part(Some(heading).filter(|heading| heading.len() <= LONGEST_HEADING)?, notation)?;
                let columns =
                    columns_of(&problem).filter(|columns| !columns.is_empty() && problem.goal.is_none())?;
                Some((problem, columns))
            })?;
        let (formulas, root) = problem.as_formula();
        let block = |first: usize| {
            let bits = |&column: &usize| {
                (0..64).fold(0, |bits, row| {
                    bits | ((first + row) as u64 >> (atoms.len() - 1 - column) & 1) << row
                })
            };
            formulas.evaluate(&columns.iter().map(bits).collect::<Vec<u64>>())[root.index()]
        };
        Some(Worked { heading, values: (0..1 << atoms.len()).step_by(64).map(block).collect() })
    }

    /// The fault of a cell, a slice of `text`, that has this value in this row, if that is wrong.
    pub fn check(
        &self,
        text: &str,
        cell: &str,
        value: bool,
        row: usize,
        describe: &dyn Fn(usize) -> String,
    ) -> Option<Fault> {
        if (self.values[row / 64] >> (row % 64) & 1 == 1) == value {
            return None;
        }
        let right = if value { "false" } else { "true" };
        let fault = Fault::at(
            text,
            cell,
            format!("This cell is wrong: for {}, {} is {right}.", describe(row), quoted(self.heading)),
        );
        let spellings = [
            ("1", "0"),
            ("T", "F"),
            ("V", "F"),
            ("W", "F"),
            ("t", "f"),
            ("true", "false"),
            ("TRUE", "FALSE"),
            ("True", "False"),
            ("⊤", "⊥"),
        ];
        let opposite = spellings
            .iter()
            .find(|pair| cell == pair.0 || cell == pair.1)
            .map(|pair| if value { pair.1 } else { pair.0 });
        Some(fault.with_replacement(opposite.unwrap_or(right)))
    }
}
