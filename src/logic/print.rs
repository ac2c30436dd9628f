use super::{Atoms, Connective, Formula, Formulas, Node};

enum Piece {
    Text(&'static str),
    Formula(Formula),
}

impl Formulas {
    /// The formula with all its grouping visible, cut off with `…` after about `limit` bytes.
    pub fn print(&self, root: Formula, atoms: &Atoms, limit: usize) -> String {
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
                    Node::Constant(value) => text.push(if value { '⊤' } else { '⊥' }),
                    Node::Atom(atom) => text.push_str(&atoms.name(atom)),
                    Node::Not(inner) => {
                        text.push('¬');
                        self.push_operand(&mut stack, inner, None);
                    }
                    Node::Binary(connective, left, right) => {
                        self.push_operand(&mut stack, right, None);
                        stack.extend([" ", connective.symbol(), " "].map(Piece::Text));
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
