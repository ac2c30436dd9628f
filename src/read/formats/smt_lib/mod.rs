//! The Boolean part of SMT-LIB 2: the commands of a script, over the theory Core.

mod scanner;
mod terms;

use crate::logic::{Node, Premise};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::formats::foreign_names::ForeignNames;
use crate::read::token::is_among;
use crate::read::{Fault, Notes, Parsed};
use scanner::Scanner;
use terms::{Meaning, Terms};

const COMMANDS: &str = "set-logic set-info set-option declare-const declare-fun declare-sort declare-datatypes define-fun \
    define-const define-sort check-sat get-info get-option reset-assertions";

/// Whether the text starts with a command.
pub fn recognises(text: &str) -> bool {
    let mut words = Scanner::new(text);
    if words.next() != "(" {
        return false;
    }
    let mut start = (words.next(), words.next(), words.next());
    // By itself, `(reset)` is an atom in brackets, so the next command decides.
    while start == ("reset", ")", "(") {
        start = (words.next(), words.next(), words.next());
    }
    match start {
        ("echo", string, _) => string.starts_with('"'),
        // These may be atoms, as in `(push & pull)`.
        ("assert", term, after) => term == "(" || (after == ")" && term.starts_with(char::is_alphabetic)),
        ("push", levels, _) => levels.parse::<u32>().is_ok(),
        (command, ..) => is_among(command, COMMANDS),
    }
}

/// Reads the assertions that stand at `check-sat` as premises.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let mut script = Script::new(Scanner::new(text));
    while !script.terms.words.peek().is_empty() {
        script.terms.words.expect("(")?;
        if !script.command(notes)? {
            break;
        }
    }
    Ok((script.terms.builder.finish(None), "an SMT-LIB script"))
}

struct Script<'a> {
    terms: Terms<'a>,
    names: ForeignNames,
    /// For each `push`: how many levels it opened, and how many premises and names there were.
    levels: Vec<(usize, usize, usize)>,
    /// The option `:global-declarations`, under which names outlive their level.
    has_global_names: bool,
    is_checked: bool,
}

impl<'a> Script<'a> {
    fn new(words: Scanner<'a>) -> Self {
        Script {
            terms: Terms::new(words, Builder::default()),
            names: ForeignNames::default(),
            levels: Vec::new(),
            has_global_names: false,
            is_checked: false,
        }
    }

    /// Reads a command up to its closing bracket. False at `exit`.
    fn command(&mut self, notes: &mut Notes) -> Result<bool, Fault> {
        let command = self.terms.words.next();
        let text = self.terms.words.text;
        let is_idle = command.starts_with("get-")
            || matches!(command, "set-logic" | "set-info" | "set-option" | "echo");
        match command {
            "exit" => return Ok(false),
            "set-option" if self.terms.words.peek() == ":global-declarations" => {
                self.terms.words.next();
                self.has_global_names = self.terms.words.next() == "true";
            }
            _ if is_idle || (self.is_checked && matches!(command, "pop" | "reset" | "reset-assertions")) => {
                return self.terms.words.skip_rest().map(|()| true);
            }
            _ if self.is_checked => {
                let message = "The script goes on after check-sat. Ask one question at a time.";
                return Err(Fault::at(text, command, message));
            }
            "declare-const" | "declare-fun" => {
                let name = self.terms.new_symbol()?;
                if command == "declare-fun" {
                    self.terms.words.expect("(")?;
                    if self.terms.words.next() != ")" {
                        let message =
                            "A function with arguments is not read. Only constants of the sort Bool are.";
                        return Err(Fault::at(text, name, message));
                    }
                }
                self.terms.expect_bool()?;
                let atom = self.names.atom(name, (text, name), &mut self.terms.builder, notes)?;
                let formula = self.terms.builder.formulas.add(Node::Atom(atom));
                self.terms.bind(name, Meaning::Formula(formula));
            }
            "define-fun" | "define-const" => self.terms.define(command == "define-fun")?,
            "assert" => {
                let (formula, label) = self.terms.term()?;
                self.terms.builder.premises.push(Premise {
                    formula,
                    label: label.map(String::from),
                    is_set: false,
                });
            }
            "check-sat" => self.is_checked = true,
            "check-sat-assuming" => {
                self.terms.words.expect("(")?;
                while self.terms.words.peek() != ")" {
                    let literal = self.terms.term()?.0;
                    self.terms.builder.add_premise(literal);
                }
                self.terms.words.next();
                self.is_checked = true;
            }
            "reset" => *self = Script::new(self.terms.words.clone()),
            "reset-assertions" => {
                self.levels.clear();
                self.go_back_to(0, 0);
            }
            "push" | "pop" => self.change_level(command)?,
            _ => {
                let message = format!(
                    "{} is outside the Boolean part of SMT-LIB, which is all that is read.",
                    quoted(command)
                );
                return Err(Fault::at(text, command, message));
            }
        }
        self.terms.words.expect(")").map(|()| true)
    }

    /// Keeps only so many premises and names.
    fn go_back_to(&mut self, premises: usize, names: usize) {
        self.terms.builder.premises.truncate(premises);
        if !self.has_global_names {
            self.terms.unbind_to(names);
        }
    }

    fn change_level(&mut self, command: &'a str) -> Result<(), Fault> {
        let terms = &mut self.terms;
        let count = terms.words.peek().parse().ok().inspect(|_| _ = terms.words.next());
        let mut count: usize = count.unwrap_or(1);
        if command == "push" && count > 0 {
            self.levels.push((count, terms.builder.premises.len(), terms.bound_count()));
        }
        while command == "pop" && count > 0 {
            let Some((open, premises, names)) = self.levels.pop() else {
                return Err(Fault::at(self.terms.words.text, command, "This pops more than was pushed."));
            };
            self.go_back_to(premises, names);
            self.levels.extend((open > count).then(|| (open - count, premises, names)));
            count = count.saturating_sub(open);
        }
        Ok(())
    }
}
