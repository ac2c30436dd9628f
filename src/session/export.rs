//! A problem as text for other programs. Each format reads back as the same problem.

use crate::logic::{Atom, Clauses, Problem, Style};
use crate::trace::{Finding, Outcome, Task};
use std::fmt::Write;

const MOST_TABLE_ATOMS: usize = 16;
/// A formula with shared parts can be exponentially longer as text.
const MOST_BYTES: usize = 16 << 20;

pub fn export(task: &Task, outcome: Option<&Outcome>, format: &str) -> Result<String, &'static str> {
    let problem = &task.problem;
    match (format, outcome.map(|outcome| &outcome.finding)) {
        ("dimacs", Some(Finding::Converted(clauses, atom_count))) => {
            Ok(dimacs(problem, clauses, *atom_count))
        }
        ("dimacs", _) => Ok(task.with_clause_form(|form| dimacs(problem, &form.clauses, form.atom_count))),
        ("csv", _) => table(problem),
        ("drat", _) => super::conclusion::proof_text(outcome)
            .ok_or("Only a refutation by cdcl, without further rounds, can be had as DRAT."),
        ("unicode", _) => formulas(problem, Style::Unicode),
        ("ascii", _) => formulas(problem, Style::Ascii),
        ("latex", _) => formulas(problem, Style::Latex),
        _ => Err("There is no such format."),
    }
}

fn dimacs(problem: &Problem, clauses: &Clauses, atom_count: usize) -> String {
    let mut text = String::new();
    for (number, name) in
        Atom::first(atom_count).map(|atom| ((atom.0 + 1).to_string(), problem.atoms.name(atom)))
    {
        if name != number {
            text.extend(["c ", &number, " ", &name, "\n"]);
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
fn table(problem: &Problem) -> Result<String, &'static str> {
    let count = problem.atoms.count();
    let (formulas, root) = problem.as_formula();
    if count > MOST_TABLE_ATOMS || (formulas.len() as u64) << count > 1 << 33 {
        return Err("A truth table is exported for at most 16 atoms.");
    }
    let names = Atom::first(count).map(|atom| format!("\"{}\",", problem.atoms.name(atom)));
    let mut text = format!("\u{feff}{}\"result\"\r\n", names.collect::<String>());
    for first in (0..1_u32 << count).step_by(64) {
        let column = |atom: usize| {
            (0..64).fold(0, |bits, bit| bits | u64::from((first + bit) >> (count - 1 - atom) & 1 == 0) << bit)
        };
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

fn formulas(problem: &Problem, style: Style) -> Result<String, &'static str> {
    let (formulas, premises) = problem.premise_formulas();
    let mut text = String::new();
    for (lead, formula) in premises
        .into_iter()
        .map(|premise| ("", premise))
        .chain(problem.goal.map(|goal| (style.turnstile(), goal)))
    {
        let separator = if text.is_empty() {
            ""
        } else if style == Style::Latex {
            " \\\\\n"
        } else {
            "\n"
        };
        text.extend([
            separator,
            lead,
            &formulas.print_as(formula, &|atom| problem.atoms.typed_name(atom), style, MOST_BYTES),
        ]);
        if text.len() > MOST_BYTES {
            return Err("Written out as formulas, this problem is longer than the limit of 16 MB.");
        }
    }
    Ok(text + "\n")
}
