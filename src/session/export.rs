//! A problem as text for other programs. Each format reads back as the same problem, or says what it leaves out.

use super::conclusion::proof_text;
use super::error::RequestError;
use super::latex_name::latex_name;
use crate::logic::{Atom, Clauses, Problem, Style};
use crate::trace::{Finding, Outcome, ROWS, Task};
use serde::Deserialize;
use std::cell::Cell;
use std::fmt::Write;
use tsify::Tsify;

const MOST_TABLE_ATOMS: usize = 16;
/// A formula with shared parts can be exponentially longer as text.
const MOST_BYTES: usize = 16 << 20;

/// The exports that are written here, and not by the page.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum TextFormat {
    Dimacs,
    Csv,
    Drat,
    Nnf,
    FormulasUnicode,
    FormulasAscii,
    FormulasLatex,
}

/// The problem in the format. `outcome` is that of the run, if it is over.
pub fn export(task: &Task, outcome: Option<&Outcome>, format: TextFormat) -> Result<String, RequestError> {
    let problem = &task.problem;
    match format {
        TextFormat::Dimacs => Ok(match outcome.map(|outcome| &outcome.finding) {
            Some(Finding::Converted(clauses, atom_count)) => dimacs(problem, clauses, *atom_count),
            _ => task.with_clause_form(|form| dimacs(problem, &form.clauses, form.atom_count)),
        }),
        TextFormat::Csv => table(problem, task.options.value(&ROWS)),
        TextFormat::Drat => outcome.and_then(proof_text).ok_or(RequestError::NoClausalProof),
        TextFormat::Nnf => {
            outcome.and_then(|outcome| outcome.artefact.as_ref()?.nnf()).ok_or(RequestError::NoNnf)
        }
        TextFormat::FormulasUnicode => formulas(problem, Style::Unicode),
        TextFormat::FormulasAscii => formulas(problem, Style::Ascii),
        TextFormat::FormulasLatex => formulas(problem, Style::Latex),
    }
}

fn dimacs(problem: &Problem, clauses: &Clauses, atom_count: usize) -> String {
    let mut text = String::new();
    for atom in Atom::first(atom_count) {
        let (number, name) = (atom.is(true).to_string(), problem.atoms.plain_name(atom));
        if name != number {
            text += &format!("c {number} {name}\n");
        }
    }
    let _ = writeln!(text, "p cnf {atom_count} {}", clauses.len());
    for clause in clauses.iter() {
        clause.iter().for_each(|lit| text.extend([lit.to_dimacs().to_string().as_str(), " "]));
        text.push_str("0\n");
    }
    text
}

/// No name starts with a character that a spreadsheet would take for a formula, or holds a quote.
fn table(problem: &Problem, first_value: bool) -> Result<String, RequestError> {
    let count = problem.atoms.count();
    let (formulas, root) = problem.as_formula();
    if count > MOST_TABLE_ATOMS || (formulas.len() as u64) << count > 1 << 33 {
        return Err(RequestError::TableTooLarge);
    }
    let names = Atom::first(count).map(|atom| format!("\"{}\",", problem.atoms.plain_name(atom)));
    let mut text = format!("\u{feff}{}\"result\"\r\n", names.collect::<String>());
    for first in (0..1_u32 << count).step_by(64) {
        // Every atom starts with `first_value`, and the last one changes fastest.
        let is_true = |atom: usize, row: u32| (row >> (count - 1 - atom) & 1 == 0) == first_value;
        let column =
            |atom: usize| (0..64).fold(0, |bits, bit| bits | u64::from(is_true(atom, first + bit)) << bit);
        let mut columns: Vec<u64> = (0..count).map(column).collect();
        columns.push(formulas.evaluate(&columns)[root.index()]);
        for bit in 0..64.min(1 << count) {
            let cells: Vec<&str> =
                columns.iter().map(|column| if column >> bit & 1 == 1 { "1" } else { "0" }).collect();
            text.extend([cells.join(",").as_str(), "\r\n"]);
        }
    }
    Ok(text)
}

fn formulas(problem: &Problem, style: Style) -> Result<String, RequestError> {
    let (formulas, premises) = problem.premise_formulas();
    let is_written = vec![Cell::new(false); problem.atoms.count()];
    let name = |atom: Atom| {
        is_written[atom.index()].set(true);
        let name = problem.atoms.typed_name(atom);
        if style == Style::Latex { latex_name(&name) } else { name }
    };
    let line_end = if style == Style::Latex { " \\\\\n" } else { "\n" };
    let mut text = String::new();
    for (index, &formula) in premises.iter().chain(&problem.goal).enumerate() {
        if index > 0 {
            text += line_end;
        }
        if index == premises.len() {
            text += style.turnstile();
        }
        text += &formulas.print_as(formula, &name, style, MOST_BYTES);
        if text.len() > MOST_BYTES {
            return Err(RequestError::FormulasTooLong);
        }
    }
    // DIMACS and other formats declare atoms, which count towards the models even if no formula has them.
    let unused = is_written.iter().filter(|is_written| !is_written.get()).count();
    if unused > 0 {
        text +=
            &format!("\n% Atoms that occur in no formula are not kept: {unused} of {}.", is_written.len());
    }
    Ok(text + "\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::{Notation, read};

    #[test]
    fn formulas_say_that_unused_atoms_are_not_kept() {
        let problem = |text: &str| read(text, Notation::Guessed).unwrap().problem;
        for style in [Style::Unicode, Style::Ascii, Style::Latex] {
            let text = formulas(&problem("p cnf 5 1\n1 -3 0"), style).unwrap();
            assert!(text.ends_with("not kept: 3 of 5.\n"), "{text}");
            assert_eq!(problem(&text).atoms.count(), 2);
            assert!(!formulas(&problem("p cnf 2 1\n1 -2 0"), style).unwrap().contains('%'));
        }
    }
}
