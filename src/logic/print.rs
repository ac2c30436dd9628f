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
        let mut text = String::new();
        let mut stack = vec![Piece::Formula(root)];
        while let Some(piece) = stack.pop() {
            if text.len() > limit && matches!(piece, Piece::Formula(_)) {
                text.push('…');
                break;
            }
            match piece {
                Piece::Text(part) => text.push_str(part),
                Piece::Formula(formula) => match self[formula] {
                    Node::Constant(value) => text.push_str(style.constant(value)),
                    Node::Atom(atom) => text.push_str(&name(atom)),
                    Node::Not(inner) => {
                        text.push_str(["¬", "~", "\\lnot "][style as usize]);
                        self.push_operand(&mut stack, inner, None);
                    }
                    Node::Binary(connective, left, right) => {
                        self.push_operand(&mut stack, right, None);
                        stack.extend([" ", style.connective(connective), " "].map(Piece::Text));
                        let chains = matches!(connective, Connective::And | Connective::Or | Connective::Xor);
                        self.push_operand(&mut stack, left, chains.then_some(connective));
                    }
                },
            }
        }
        text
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
