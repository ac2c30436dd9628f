//! Runs postfix code to build formulas: names become atoms, and quantifiers are grounded.

use super::error::quoted;
use super::token::Token;
use super::yard::Code;
use super::{Fault, limits};
use crate::logic::{
    Atom, Atoms, Connective, Formula, Formulas, Node, Premise, Premises, Problem, natural_order, sort_by,
};
use std::collections::{HashMap, HashSet};

/// Collects the atoms and formulas of a problem.
#[derive(Default)]
pub struct Builder<'a> {
    pub formulas: Formulas,
    pub premises: Vec<Premise>,
    pub domain: Vec<&'a str>,
    /// The same, for looking up.
    pub elements: HashSet<&'a str>,
    /// The formulas that names stand for.
    pub definitions: HashMap<&'a str, Formula>,
    /// Spellings of another format, with their atoms.
    pub aliases: HashMap<&'a str, Atom>,
    /// Atoms are numbered as they are met, and sorted in `finish`.
    names: Vec<String>,
    numbers: HashMap<String, Atom>,
    instances: f64,
    symbols: f64,
    /// Of all ground atoms so far, repeats included.
    name_bytes: usize,
}

struct Scope<'a> {
    variable: &'a str,
    element: usize,
    /// The place of the `Bind` in the code.
    start: usize,
}

/// What the spellings of one atom have in common: `x₁`, `x_1` and `x_{1}` all give `x_1`.
pub fn atom_key(name: &str) -> String {
    let mut key = String::with_capacity(name.len());
    let mut in_subscript = false;
    for c in name.chars() {
        let digit = (c as u32).checked_sub('₀' as u32).and_then(|value| char::from_digit(value, 10));
        if digit.is_some() && !in_subscript && !key.ends_with('_') {
            key.push('_');
        }
        key.push(digit.unwrap_or(c));
        in_subscript = digit.is_some();
    }
    key
}

impl<'a> Builder<'a> {
    /// The atom of this name. It is shown as it was first spelt.
    pub fn atom(&mut self, name: &str) -> Atom {
        if let Some(&atom) = self.numbers.get(name) {
            return atom;
        }
        *self.numbers.entry(atom_key(name)).or_insert_with(|| {
            self.names.push(name.into());
            Atom(self.names.len() as u32 - 1)
        })
    }

    /// The number of different atoms so far.
    pub fn atom_count(&self) -> usize {
        self.names.len()
    }

    /// Whether an atom so far has this `atom_key`.
    pub fn has_name(&self, name: &str) -> bool {
        self.numbers.contains_key(name)
    }

    /// Adds a premise without a label.
    pub fn add_premise(&mut self, formula: Formula) {
        self.premises.push(Premise::plain(formula));
    }

    /// Runs the parser's code, grounding any quantifiers, and gives the formula.
    pub fn build(&mut self, text: &'a str, code: &[Code]) -> Result<Formula, Fault> {
        // Most code is that of one atom, in a clause or a rule.
        if let [Code::Atom(token)] = *code {
            return self.ground_atom(text, token, &[]);
        }
        self.check_grounding(code)?;
        let mut scopes: Vec<Scope> = Vec::new();
        let mut stack: Vec<Formula> = Vec::new();
        let mut at = 0;
        while let Some(&instruction) = code.get(at) {
            let mut pop = || stack.pop().expect("the parser emits operands before their operator");
            let formula = match instruction {
                Code::Atom(token) => Some(self.ground_atom(text, token, &scopes)?),
                Code::Constant(value) => Some(self.formulas.add(Node::Constant(value))),
                Code::Same(left, right) => {
                    let element = |token: Token| self.element(text, token.text(text), &scopes);
                    let same = element(left)? == element(right)?;
                    Some(self.formulas.add(Node::Constant(same)))
                }
                Code::Not => Some(self.not(pop())),
                Code::Binary(connective) => {
                    let (right, left) = (pop(), pop());
                    Some(self.binary(connective, left, right))
                }
                Code::ImpliedBy => Some(self.binary(Connective::Implies, pop(), pop())),
                Code::Link => {
                    let (right, left) = (pop(), pop());
                    stack.push(self.binary(Connective::Iff, left, right));
                    Some(right)
                }
                Code::IfThenElse => {
                    let (otherwise, then, condition) = (pop(), pop(), pop());
                    Some(self.if_then_else(condition, then, otherwise))
                }
                Code::Bind(variable) => {
                    scopes.push(Scope { variable: variable.text(text), element: 0, start: at });
                    None
                }
                Code::Gather(connective) => {
                    let scope = scopes.pop().expect("the parser pairs Bind with Gather");
                    let latest = pop();
                    if scope.element + 1 < self.domain.len() {
                        at = scope.start;
                        scopes.push(Scope { element: scope.element + 1, ..scope });
                    }
                    Some(if scope.element == 0 { latest } else { self.binary(connective, pop(), latest) })
                }
            };
            stack.extend(formula);
            at += 1;
        }
        Ok(stack[0])
    }

    /// Refuses a grounding that is too large before any of it is built.
    fn check_grounding(&mut self, code: &[Code]) -> Result<(), Fault> {
        let mut scopes: Vec<Token> = Vec::new();
        let mut has_inner_scope = false;
        for &instruction in code {
            let copies =
                if scopes.is_empty() { 1.0 } else { (self.domain.len() as f64).powi(scopes.len() as i32) };
            self.symbols += copies;
            match instruction {
                Code::Bind(variable) if self.domain.is_empty() => {
                    return Err(variable
                        .fault("A quantifier needs a domain. Start with a line like “domain a, b, c”."));
                }
                Code::Bind(variable) => {
                    scopes.push(variable);
                    has_inner_scope = false;
                }
                Code::Gather(_) => {
                    self.instances += if has_inner_scope { 0.0 } else { copies };
                    has_inner_scope = true;
                    if self.instances > limits::GROUND_INSTANCES as f64
                        || self.symbols > limits::SYMBOLS as f64
                    {
                        return Err(scopes[0].fault(limits::TOO_MANY_INSTANCES).over_limit());
                    }
                    scopes.pop();
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn element(&self, text: &str, term: &'a str, scopes: &[Scope]) -> Result<&'a str, Fault> {
        match scopes.iter().rfind(|scope| scope.variable == term) {
            Some(scope) => Ok(self.domain[scope.element]),
            None if self.elements.contains(term) => Ok(term),
            None if self.domain.is_empty() => Err(Fault::at(
                text,
                term,
                "!= compares the elements of a domain. Between formulas, write xor.",
            )),
            None => {
                let message = format!("{} is neither in the domain nor bound by a quantifier.", quoted(term));
                Err(Fault::at(text, term, message))
            }
        }
    }

    fn ground_atom(&mut self, text: &'a str, token: Token, scopes: &[Scope]) -> Result<Formula, Fault> {
        let name = token.text(text);
        if let Some(&formula) = self.definitions.get(name) {
            return Ok(formula);
        }
        if let Some(&atom) = self.aliases.get(name) {
            return self.atom_formula(atom, token);
        }
        // Without a domain, a name that has been met as it is spelt here needs no tidying.
        if self.domain.is_empty()
            && let Some(&atom) = self.numbers.get(name)
        {
            return self.atom_formula(atom, token);
        }
        let atom = match name.strip_suffix(')').and_then(|name| name.split_once('(')) {
            None if scopes.iter().any(|scope| scope.variable == name) => {
                return Err(token.fault(format!("{} stands for an element, not a formula.", quoted(name))));
            }
            None if name.ends_with(']') => self.atom(&name.replace(' ', "")),
            None => self.atom(name),
            Some((predicate, arguments)) => {
                let ground =
                    |term| if self.domain.is_empty() { Ok(term) } else { self.element(text, term, scopes) };
                let terms = arguments.split(',').map(str::trim).map(ground).collect::<Result<Vec<_>, _>>()?;
                return self.instance(predicate, &terms, token);
            }
        };
        self.atom_formula(atom, token)
    }

    /// The ground atom `predicate(terms)`, written at `token`.
    pub fn instance(&mut self, predicate: &str, terms: &[&str], token: Token) -> Result<Formula, Fault> {
        let ground = format!("{predicate}({})", terms.join(","));
        self.name_bytes += ground.len();
        if self.name_bytes > limits::TEXT_BYTES * 2 {
            return Err(token
                .fault("Written out, the ground atoms pass the limit of 128 MB. Use shorter names.")
                .over_limit());
        }
        let atom = self.atom(&ground);
        self.atom_formula(atom, token)
    }

    fn atom_formula(&mut self, atom: Atom, token: Token) -> Result<Formula, Fault> {
        if self.names.len() > limits::VARIABLES {
            return Err(token.fault(limits::TOO_MANY_ATOMS).over_limit());
        }
        Ok(self.formulas.add(Node::Atom(atom)))
    }

    /// Comparisons leave constants all over a grounding, so there they are worked out at once.
    fn add(&mut self, node: Node) -> Formula {
        let folded = if self.domain.is_empty() { Err(node) } else { self.formulas.without_constants(node) };
        folded.unwrap_or_else(|node| self.formulas.add(node))
    }

    /// `(condition ∧ then) ∨ (¬condition ∧ otherwise)`.
    pub fn if_then_else(&mut self, condition: Formula, then: Formula, otherwise: Formula) -> Formula {
        let (yes, negated) = (self.binary(Connective::And, condition, then), self.not(condition));
        let no = self.binary(Connective::And, negated, otherwise);
        self.binary(Connective::Or, yes, no)
    }

    fn not(&mut self, inner: Formula) -> Formula {
        self.add(Node::Not(inner))
    }

    fn binary(&mut self, connective: Connective, left: Formula, right: Formula) -> Formula {
        self.add(Node::Binary(connective, left, right))
    }

    /// The problem, with its atoms renumbered in natural order.
    pub fn finish(mut self, goal: Option<Formula>) -> Problem {
        let mut order: Vec<usize> = (0..self.names.len()).collect();
        sort_by(&mut order, |&a, &b| natural_order(&self.names[a], &self.names[b]));
        let mut places = vec![Atom(0); order.len()];
        for (place, &met) in (0..).zip(&order) {
            places[met] = Atom(place);
        }
        self.formulas.renumber_atoms(|atom| places[atom.index()]);
        let atoms = Atoms::named(order.into_iter().map(|met| std::mem::take(&mut self.names[met])).collect());
        let domain = self.domain.into_iter().map(String::from).collect();
        Problem { domain, ..Problem::new(atoms, self.formulas, Premises::Formulas(self.premises), goal) }
    }
}
