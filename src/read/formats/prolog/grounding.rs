//! Each rule once for every way of putting the program's constants for its variables.

use super::syntax::{Rule, is_variable, variables};
use crate::logic::{Connective, Formula, Node, Problem};
use crate::read::build::Builder;
use crate::read::token::{Kind, Token, name_parts};
use crate::read::yard::Code;
use crate::read::{Fault, Notes, limits};
use std::collections::HashSet;

/// The instances of the rules are the premises. The goal is that some instance of the query holds.
pub fn ground(text: &str, rules: &[Rule], notes: &mut Notes) -> Result<Problem, Fault> {
    let variables: Vec<Vec<&str>> = rules.iter().map(|rule| variables_of(text, rule)).collect();
    let is_ground = variables.iter().all(Vec::is_empty);
    let constants = if is_ground { Vec::new() } else { constants(text, rules) };
    check_size(text, rules, &variables, constants.len())?;
    let mut builder = Builder::default();
    let mut goal = None;
    for (rule, variables) in rules.iter().zip(variables) {
        if let Some(variable) = variables.first() {
            let remark = "Variables range over the program's constants: each rule stands for all its instances, \
                and a query asks for any one.";
            notes.mention(Fault::at(text, variable, remark));
        }
        let mut instance =
            Instance { text, constants: &constants, values: vec![0; variables.len()], variables };
        let mut answers = Vec::new();
        loop {
            if rule.comparisons.iter().all(|&(left, right, same)| {
                (instance.term(left.text(text)) == instance.term(right.text(text))) == same
            }) {
                let formula = instance.formula(rule, &mut builder)?;
                if rule.is_query { answers.push(formula) } else { builder.add_premise(formula) }
            }
            if !instance.advance() {
                break;
            }
        }
        if rule.is_query {
            goal = Some(builder.formulas.join(Connective::Or, &answers));
        }
    }
    Ok(builder.finish(goal))
}

fn atoms(rule: &Rule) -> impl Iterator<Item = Token> {
    rule.head.into_iter().chain(rule.body.iter().copied())
}

fn compared<'a>(text: &'a str, rule: &Rule) -> Vec<&'a str> {
    rule.comparisons.iter().flat_map(|&(left, right, _)| [left.text(text), right.text(text)]).collect()
}

/// In the order in which they first occur.
fn constants<'a>(text: &'a str, rules: &[Rule]) -> Vec<&'a str> {
    let (mut constants, mut seen) = (Vec::new(), HashSet::new());
    for rule in rules {
        let mut terms = compared(text, rule);
        terms.retain(|term| !is_variable(term));
        for (predicate, arguments) in atoms(rule).map(|atom| name_parts(atom.text(text))) {
            terms.extend(arguments.filter(|term| !is_variable(term) || is_variable(predicate)));
        }
        constants.extend(terms.into_iter().filter(|term| seen.insert(*term)));
    }
    constants
}

/// Each `_` is a variable of its own.
fn is_same_variable(one: &str, other: &str) -> bool {
    if one == "_" { std::ptr::eq(one, other) } else { one == other }
}

/// It stops at more than any grounding may have.
fn variables_of<'a>(text: &'a str, rule: &Rule) -> Vec<&'a str> {
    let mut all: Vec<&str> = Vec::new();
    let compared = compared(text, rule).into_iter().filter(|term| is_variable(term));
    for variable in atoms(rule).flat_map(|atom| variables(text, atom)).chain(compared) {
        if all.len() <= MOST_VARIABLES && !all.iter().any(|known| is_same_variable(known, variable)) {
            all.push(variable);
        }
    }
    all
}

/// With two constants, more would pass the limit on instances anyway.
const MOST_VARIABLES: usize = 20;

/// Refuses a grounding that is too large before any of it is built.
fn check_size(text: &str, rules: &[Rule], variables: &[Vec<&str>], constants: usize) -> Result<(), Fault> {
    let (mut instances, mut symbols) = (0_u64, 0_u64);
    for (rule, variables) in rules.iter().zip(variables) {
        let Some(variable) = variables.first() else {
            continue;
        };
        if constants == 0 {
            let message =
                "This is a Prolog variable, and the program has no constant for it to stand for. Add a fact.";
            return Err(Fault::at(text, variable, message));
        }
        let copies = (constants as u64).saturating_pow(variables.len() as u32);
        let size = atoms(rule).map(|atom| 2 + name_parts(atom.text(text)).1.count() / 4).sum::<usize>()
            + rule.comparisons.len();
        instances = instances.saturating_add(copies);
        symbols = symbols.saturating_add(copies.saturating_mul(size as u64));
        if variables.len() > MOST_VARIABLES
            || instances > limits::GROUND_INSTANCES as u64
            || symbols > limits::SYMBOLS as u64
        {
            return Err(Fault::at(text, variable, limits::TOO_MANY_INSTANCES));
        }
    }
    Ok(())
}

/// A constant for each variable of one rule.
struct Instance<'a> {
    text: &'a str,
    constants: &'a [&'a str],
    variables: Vec<&'a str>,
    values: Vec<usize>,
}

impl<'a> Instance<'a> {
    /// Counts on, with the last variable fastest. False after the last instance.
    fn advance(&mut self) -> bool {
        for value in self.values.iter_mut().rev() {
            *value = (*value + 1) % self.constants.len();
            if *value > 0 {
                return true;
            }
        }
        false
    }

    fn term(&self, term: &'a str) -> &'a str {
        let variable = self.variables.iter().position(|known| is_same_variable(known, term));
        variable.map_or(term, |at| self.constants[self.values[at]])
    }

    fn formula(&self, rule: &Rule, builder: &mut Builder<'a>) -> Result<Formula, Fault> {
        let head = match rule.head {
            Some(head) => Some(self.atom(head, builder)?),
            None => (!rule.is_query).then(|| builder.formulas.add(Node::Constant(false))),
        };
        let body = rule.body.iter().map(|&atom| self.atom(atom, builder)).collect::<Result<Vec<_>, _>>()?;
        if let (Some(fact), true) = (head, body.is_empty()) {
            return Ok(fact);
        }
        let body = builder.formulas.join(Connective::And, &body);
        Ok(head.map_or(body, |head| builder.formulas.add(Node::Binary(Connective::Implies, body, head))))
    }

    fn atom(&self, token: Token, builder: &mut Builder<'a>) -> Result<Formula, Fault> {
        match token.kind {
            Kind::Constant(value) => builder.build(self.text, &[Code::Constant(value)]),
            _ if self.variables.is_empty() || variables(self.text, token).next().is_none() => {
                builder.build(self.text, &[Code::Atom(token)])
            }
            _ => {
                let (predicate, terms) = name_parts(token.text(self.text));
                builder.instance(predicate, &terms.map(|term| self.term(term)).collect::<Vec<_>>(), token)
            }
        }
    }
}
