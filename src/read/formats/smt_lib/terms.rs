//! SMT-LIB's Boolean terms. Generated scripts nest `let` very deeply, so the open terms are on a stack of our own.

use super::scanner::Scanner;
use crate::logic::Connective::{And, Iff, Implies, Or, Xor};
use crate::logic::{Formula, Node};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::{Fault, limits};
use std::collections::HashMap;

/// What a symbol stands for.
#[derive(Clone, Copy)]
pub enum Meaning {
    Formula(Formula),
    /// The nodes from `first` to `end` are a stand-in for each parameter, and then those of the body.
    Macro {
        first: usize,
        end: usize,
        parameters: usize,
        body: Formula,
    },
}

/// A term whose closing bracket is still to come.
enum Open<'a> {
    Call {
        name: &'a str,
        arguments: Vec<Formula>,
    },
    /// The last name still lacks its formula.
    Bindings {
        names: Vec<&'a str>,
        formulas: Vec<Formula>,
    },
    /// The body of a `let`, with the number of names that it has bound.
    Body(usize),
    Annotated,
}

/// Reads terms, and keeps the symbols that are in scope.
pub struct Terms<'a> {
    pub words: Scanner<'a>,
    pub builder: Builder<'a>,
    /// The innermost meaning of each symbol comes last.
    meanings: HashMap<&'a str, Vec<Meaning>>,
    bound: Vec<&'a str>,
    /// The terms that the current one has named with `:named`.
    named: Vec<(&'a str, Formula)>,
}

impl<'a> Terms<'a> {
    /// With no symbol in scope.
    pub fn new(words: Scanner<'a>, builder: Builder<'a>) -> Self {
        Terms { words, builder, meanings: HashMap::new(), bound: Vec::new(), named: Vec::new() }
    }

    /// Gives a symbol a meaning, which hides any that it has.
    pub fn bind(&mut self, name: &'a str, meaning: Meaning) {
        self.meanings.entry(name).or_default().push(meaning);
        self.bound.push(name);
    }

    /// How many bindings there are.
    pub fn bound_count(&self) -> usize {
        self.bound.len()
    }

    /// Takes back all bindings but the first `count`.
    pub fn unbind_to(&mut self, count: usize) {
        for name in self.bound.split_off(count) {
            self.meanings.get_mut(name).and_then(Vec::pop);
        }
    }

    fn meaning(&self, name: &str) -> Option<Meaning> {
        self.meanings.get(name)?.last().copied()
    }

    fn fault(&self, word: &str, message: impl Into<String>) -> Fault {
        Fault::at(self.words.text, word, message)
    }

    /// `|a|` and `a` are one symbol.
    fn symbol(&mut self) -> Result<&'a str, Fault> {
        match self.words.next() {
            word @ ("(" | ")" | "") => Err(self.words.unexpected(word, "a name")),
            word => Ok(word.strip_prefix('|').and_then(|inside| inside.strip_suffix('|')).unwrap_or(word)),
        }
    }

    /// A symbol that has no meaning yet.
    pub fn new_symbol(&mut self) -> Result<&'a str, Fault> {
        let name = self.symbol()?;
        let is_taken = self.meaning(name).is_some() || matches!(name, "true" | "false");
        if is_taken {
            Err(self.fault(name, format!("{} is declared already.", quoted(name))))
        } else {
            Ok(name)
        }
    }

    /// Takes a sort, which must be `Bool`.
    pub fn expect_bool(&mut self) -> Result<(), Fault> {
        match self.words.next() {
            "Bool" => Ok(()),
            word @ (")" | "") => Err(self.words.unexpected(word, "the sort Bool")),
            sort => Err(self.fault(
                sort,
                "Only the sort Bool is read. Numbers, arrays and bit-vectors need an SMT solver.",
            )),
        }
    }

    /// Reads what follows `define-fun` or `define-const`.
    pub fn define(&mut self, has_parameters: bool) -> Result<(), Fault> {
        let name = self.new_symbol()?;
        let (first, outer) = (self.builder.formulas.len(), self.bound_count());
        if has_parameters {
            self.words.expect("(")?;
            while self.words.peek() == "(" {
                self.words.next();
                let (parameter, stand_in) =
                    (self.symbol()?, self.builder.formulas.add(Node::Constant(false)));
                self.bind(parameter, Meaning::Formula(stand_in));
                self.expect_bool()?;
                self.words.expect(")")?;
            }
            self.words.expect(")")?;
        }
        self.expect_bool()?;
        let parameters = self.bound_count() - outer;
        let body = self.term()?.0;
        self.unbind_to(outer);
        let end = self.builder.formulas.len();
        self.bind(
            name,
            if parameters == 0 {
                Meaning::Formula(body)
            } else {
                Meaning::Macro { first, end, parameters, body }
            },
        );
        Ok(())
    }

    /// A term, and the name that it has given itself.
    pub fn term(&mut self) -> Result<(Formula, Option<&'a str>), Fault> {
        let mut open: Vec<Open> = Vec::new();
        loop {
            let mut done = self.start_term(&mut open)?;
            while let Some(formula) = done {
                let Some(innermost) = open.pop() else {
                    let named = std::mem::take(&mut self.named);
                    named.iter().for_each(|&(name, formula)| self.bind(name, Meaning::Formula(formula)));
                    return Ok((formula, named.last().filter(|last| last.1 == formula).map(|last| last.0)));
                };
                done = self.hand_over(formula, innermost, &mut open)?;
            }
        }
    }

    /// Reads a term that is one word, or else opens one.
    fn start_term(&mut self, open: &mut Vec<Open<'a>>) -> Result<Option<Formula>, Fault> {
        let word = self.words.peek();
        if self.builder.formulas.len() > limits::SYMBOLS {
            return Err(self.fault(word, limits::TOO_MANY_SYMBOLS));
        }
        if open.len() > limits::LET_NESTING {
            return Err(self.fault(word, "Terms are nested deeper here than the limit of 1 million."));
        }
        if word != "(" {
            return self.constant().map(Some);
        }
        self.words.next();
        open.push(match self.symbol()? {
            "!" => Open::Annotated,
            "let" => {
                self.words.expect("(")?;
                self.words.expect("(")?;
                Open::Bindings { names: vec![self.symbol()?], formulas: Vec::new() }
            }
            name if arity(name).is_some() || matches!(self.meaning(name), Some(Meaning::Macro { .. })) => {
                Open::Call { name, arguments: Vec::new() }
            }
            name => {
                let message = format!(
                    "{} is outside the Boolean part of SMT-LIB, which is all that is read.",
                    quoted(name)
                );
                return Err(self.fault(name, message));
            }
        });
        Ok(None)
    }

    fn constant(&mut self) -> Result<Formula, Fault> {
        let name = self.symbol()?;
        let formulas = &self.builder.formulas;
        let node = match (name, self.meaning(name)) {
            (_, Some(Meaning::Formula(formula))) if !matches!(formulas[formula], Node::Atom(_)) => {
                return Ok(formula);
            }
            (_, Some(Meaning::Formula(atom))) => formulas[atom],
            (_, Some(Meaning::Macro { .. })) => {
                return Err(self.fault(name, format!("{} needs its arguments.", quoted(name))));
            }
            ("true" | "false", _) => Node::Constant(name == "true"),
            _ => {
                let message =
                    format!("{} is not declared. Add (declare-const NAME Bool) above.", quoted(name));
                return Err(self.fault(name, message));
            }
        };
        Ok(self.builder.formulas.add(node))
    }

    /// Gives a finished term to the one around it, and returns that if it is then finished too.
    fn hand_over(
        &mut self,
        formula: Formula,
        around: Open<'a>,
        open: &mut Vec<Open<'a>>,
    ) -> Result<Option<Formula>, Fault> {
        match around {
            Open::Call { name, mut arguments } => {
                arguments.push(formula);
                if self.words.peek() == ")" {
                    self.words.next();
                    return self.call(name, &arguments).map(Some);
                }
                open.push(Open::Call { name, arguments });
            }
            Open::Bindings { mut names, mut formulas } => {
                formulas.push(formula);
                self.words.expect(")")?;
                if self.words.peek() == "(" {
                    self.words.next();
                    names.push(self.symbol()?);
                    open.push(Open::Bindings { names, formulas });
                    return Ok(None);
                }
                // The bindings are parallel: none is seen by another.
                self.words.expect(")")?;
                open.push(Open::Body(names.len()));
                names
                    .into_iter()
                    .zip(formulas)
                    .for_each(|(name, formula)| self.bind(name, Meaning::Formula(formula)));
            }
            Open::Body(count) => {
                self.unbind_to(self.bound_count() - count);
                return self.words.expect(")").map(|()| Some(formula));
            }
            Open::Annotated => {
                if self.words.peek() == ":named" {
                    self.words.next();
                    let name = self.new_symbol()?;
                    self.named.push((name, formula));
                }
                return self.words.skip_rest().map(|()| Some(formula));
            }
        }
        Ok(None)
    }

    fn call(&mut self, name: &'a str, arguments: &[Formula]) -> Result<Formula, Fault> {
        let meaning = self.meaning(name);
        let (least, most) = match meaning {
            Some(Meaning::Macro { parameters, .. }) => (parameters, parameters),
            _ => arity(name).unwrap_or_default(),
        };
        if !(least..=most).contains(&arguments.len()) {
            let or_more = if most > least { " or more" } else { "" };
            return Err(self.fault(
                name,
                format!("{} takes {least}{or_more}, not {} arguments.", quoted(name), arguments.len()),
            ));
        }
        if let Some(Meaning::Macro { first, end, .. }) = meaning
            && self.builder.formulas.len() + (end - first) > limits::SYMBOLS
        {
            return Err(self.fault(
                name,
                "With its functions put in, this script passes the limit of 12 million symbols.",
            ));
        }
        let formulas = &mut self.builder.formulas;
        let (first, last) = (arguments[0], arguments[arguments.len() - 1]);
        Ok(match (name, meaning) {
            (_, Some(Meaning::Macro { first, end, parameters, body })) => {
                let mut copies = arguments.to_vec();
                let copy_of = |copies: &[Formula], part: Formula| {
                    part.index().checked_sub(first).map_or(part, |at| copies[at])
                };
                for at in first + parameters..end {
                    let node = formulas.nodes()[at].with_operands(|operand| copy_of(&copies, operand));
                    copies.push(formulas.add(node));
                }
                copy_of(&copies, body)
            }
            ("not", _) => formulas.add(Node::Not(first)),
            ("and", _) => formulas.join(And, arguments),
            ("or", _) => formulas.join(Or, arguments),
            // There are only two truth values, so no three are distinct.
            ("distinct", _) if arguments.len() > 2 => formulas.add(Node::Constant(false)),
            ("xor" | "distinct", _) => formulas.join(Xor, arguments),
            ("=" | "iff", _) => {
                let links: Vec<Formula> = arguments.windows(2).map(|pair| formulas.join(Iff, pair)).collect();
                formulas.join(And, &links)
            }
            ("ite", _) => self.builder.if_then_else(first, arguments[1], last),
            _ => arguments
                .iter()
                .rev()
                .skip(1)
                .fold(last, |rest, &premise| formulas.join(Implies, &[premise, rest])),
        })
    }
}

/// The least and the most arguments of a function of Core. Solvers also take `implies`, `iff` and a lone conjunct.
fn arity(name: &str) -> Option<(usize, usize)> {
    match name {
        "not" => Some((1, 1)),
        "ite" => Some((3, 3)),
        "and" | "or" => Some((1, usize::MAX)),
        "xor" | "=>" | "=" | "distinct" | "implies" | "iff" => Some((2, usize::MAX)),
        _ => None,
    }
}
