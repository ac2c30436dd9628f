//! Formulas as text.

use super::{Atom, Atoms, Connective, Formula, Formulas, Node};

/// A notation to write formulas in. The reader takes each of them back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Unicode,
    Ascii,
    Latex,
}

impl Style {
    fn connective(self, connective: Connective) -> &'static str {
        let others = match connective {
            Connective::And => ["&", "\\land"],
            Connective::Or => ["|", "\\lor"],
            Connective::Xor => ["xor", "\\oplus"],
            Connective::Implies => ["->", "\\to"],
            Connective::Iff => ["<->", "\\leftrightarrow"],
            Connective::Nand => ["nand", "\\uparrow"],
            Connective::Nor => ["nor", "\\downarrow"],
        };
        [connective.symbol(), others[0], others[1]][self as usize]
    }

    fn constant(self, value: bool) -> &'static str {
        (if value { ["⊤", "true", "\\top"] } else { ["⊥", "false", "\\bot"] })[self as usize]
    }

    /// What stands before a goal, with its space.
    pub fn turnstile(self) -> &'static str {
        ["⊨ ", "|= ", "\\models "][self as usize]
    }
}

enum Piece {
    Text(&'static str),
    /// The sign that heads this formula.
    Sign(&'static str, Formula),
    Formula(Formula),
}

impl Formulas {
    /// The formula with all its grouping visible, cut off with `…` after about `limit` bytes.
    pub fn print(&self, root: Formula, atoms: &Atoms, limit: usize) -> String {
        self.print_as(root, &|atom| atoms.name(atom), Style::Unicode, atoms.room(limit))
    }

    /// As `print`, in any style and with any names.
    pub fn print_as(
        &self,
        root: Formula,
        name: &dyn Fn(Atom) -> String,
        style: Style,
        limit: usize,
    ) -> String {
        let (mut text, mut needs_operand) = (String::new(), true);
        self.spell(root, name, style, &mut |part, head| {
            let is_cut = text.len() > limit && needs_operand && part != "(" && part != " ";
            text.push_str(if is_cut { "…" } else { part });
            needs_operand = head.map_or(needs_operand, |head| self[head].operands().next().is_some());
            !is_cut
        });
        text
    }

    /// Gives `write` each symbol in turn, with the subformula that it heads, for as long as that returns true.
    pub fn spell(
        &self,
        root: Formula,
        name: &dyn Fn(Atom) -> String,
        style: Style,
        write: &mut dyn FnMut(&str, Option<Formula>) -> bool,
    ) {
        let mut stack = vec![Piece::Formula(root)];
        while let Some(piece) = stack.pop() {
            let goes_on = match piece {
                Piece::Text(part) => write(part, None),
                Piece::Sign(sign, formula) => write(sign, Some(formula)),
                Piece::Formula(formula) => match self[formula] {
                    Node::Constant(value) => write(style.constant(value), Some(formula)),
                    Node::Atom(atom) => write(&name(atom), Some(formula)),
                    Node::Not(inner) => {
                        self.push_operand(&mut stack, inner, None);
                        write(["¬", "~", "\\lnot "][style as usize], Some(formula))
                    }
                    Node::Binary(connective, left, right) => {
                        self.push_operand(&mut stack, right, None);
                        stack.extend([
                            Piece::Text(" "),
                            Piece::Sign(style.connective(connective), formula),
                            Piece::Text(" "),
                        ]);
                        let chains = matches!(connective, Connective::And | Connective::Or | Connective::Xor);
                        self.push_operand(&mut stack, left, chains.then_some(connective));
                        true
                    }
                },
            };
            if !goes_on {
                return;
            }
        }
    }

    /// Brackets every binary operand, except one that continues the `chain`.
    fn push_operand(&self, stack: &mut Vec<Piece>, operand: Formula, chain: Option<Connective>) {
        match self[operand] {
            Node::Binary(connective, ..) if chain != Some(connective) => {
                stack.extend([Piece::Text(")"), Piece::Formula(operand), Piece::Text("(")]);
            }
            _ => stack.push(Piece::Formula(operand)),
        }
    }
}
