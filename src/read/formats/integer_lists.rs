//! Clauses as lists of signed numbers: `[[1, -2], [3]]`.

use super::dimacs;
use crate::logic::{Atoms, Clauses, Formulas, Premises, Problem};
use crate::read::lexer::lex;
use crate::read::token::Kind;
use crate::read::{Fault, Notes, Parsed, brackets};

/// Whether the text looks like lists of signed numbers, such as `[[1, -2], [2]]`.
pub fn recognises(text: &str) -> bool {
    let Some(start) =
        crate::read::lines(text).find(|(_, line)| !line.is_empty() && !line.starts_with(['#', '%', '/']))
    else {
        return false;
    };
    let is_part = |c: char| c.is_ascii_digit() || c.is_whitespace() || "[]{},;-¬~".contains(c);
    let code =
        crate::read::lines(text).filter_map(|(_, line)| line.split(['#', '%']).next()?.split("//").next());
    text[start.0..].trim_start().starts_with(['[', '{'])
        && code.clone().all(|line| line.chars().all(is_part))
        && code.clone().any(|line| line.contains(|c: char| c.is_ascii_digit()))
}

/// Reads each list as a clause.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let tokens = lex(text)?;
    brackets::partners(text, &tokens)?;
    let mut clauses = Clauses::default();
    let (mut depth, mut groups, mut variables) = (0, 0, 0);
    // The literals of the innermost list, while it holds no other list.
    let mut clause = None;
    let mut negated = false;
    for token in tokens {
        match (token.kind, &mut clause) {
            (Kind::Name | Kind::Constant(_), Some(_)) if token.text(text) == "0" => {
                return Err(token.fault("Variables are numbered from 1, and a list needs no closing 0."));
            }
            (Kind::Name | Kind::Constant(_), Some(lits)) => {
                let variable = dimacs::variable(text, token.text(text))?;
                variables = variables.max(variable.index() + 1);
                Vec::push(lits, variable.is(!std::mem::take(&mut negated)));
            }
            (Kind::Name | Kind::Constant(_), None) => return Err(token.fault("This number is in no clause.")),
            (Kind::Not, _) => negated = !negated,
            _ if negated => return Err(token.fault("A number is expected here, after the minus.")),
            (Kind::Open, open) if depth == 2 || open.as_ref().is_some_and(|lits| !lits.is_empty()) => {
                return Err(token.fault("A clause holds numbers, not further lists."));
            }
            (Kind::Open, _) => (clause, depth, groups) = (Some(Vec::new()), depth + 1, groups + 1),
            (Kind::Close, _) => {
                clause.take().inspect(|lits| clauses.push(lits));
                depth -= 1;
            }
            _ => {}
        }
    }
    if groups == 1 && clauses.literal_count() > 1 {
        notes.warn(Fault::at(text, text.trim(), "One list of numbers was read as one clause."));
    }
    let problem =
        Problem::new(Atoms::numbered(variables), Formulas::default(), Premises::Clauses(clauses), None);
    Ok((problem, "a clause set"))
}
