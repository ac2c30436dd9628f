//! Reads what a student says that a rule adds: `p, ¬q` for an α, and `¬p | q` for a β.

use super::rules::{Calculus, Expansion, Signed};
use crate::logic::{Formula, Node};
use crate::writing::{Objection, Reader, WrittenFormula, wrong};

/// The parts of the text between these signs, where they stand outside all brackets.
fn split_outside<'a>(text: &'a str, signs: &[char]) -> Vec<&'a str> {
    let mut depth = 0;
    let is_cut = |c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0 && signs.contains(&c)
    };
    text.split(is_cut).map(str::trim).filter(|part| !part.is_empty()).collect()
}

impl Calculus {
    /// The ways to read the text. A bar may stand between branches, or be an ∨.
    pub fn readings(&self, text: &str, reader: Reader) -> Result<Vec<Expansion>, Objection> {
        let read = |between_branches: &[char]| {
            let side = |text: &str| {
                split_outside(text, &[',']).into_iter().map(|part| self.read_line(part, reader)).collect()
            };
            split_outside(text, between_branches)
                .into_iter()
                .map(side)
                .collect::<Result<Expansion, Objection>>()
        };
        match (read(&['|', ';', '‖']), read(&[';', '‖'])) {
            (Err(objection), Err(_)) => Err(objection),
            (first, second) => {
                Ok(first.into_iter().chain(second).filter(|sides| !sides.is_empty()).collect())
            }
        }
    }

    fn read_line(&self, text: &str, reader: Reader) -> Result<Signed, Objection> {
        let sign = text
            .split_at_checked(1)
            .filter(|(sign, rest)| self.is_signed && ["T", "F"].contains(sign) && !rest.is_empty());
        let (text, value) =
            sign.map_or((text, true), |(sign, rest)| (rest.trim_start_matches([' ', ':']), sign == "T"));
        let WrittenFormula { formulas, root } = reader.formula(text)?;
        // A negation at the top need not be in the problem: it may be the line's sign.
        let (root, value) = match formulas[root] {
            Node::Not(inner) if sign.is_none() => (inner, false),
            _ => (root, value),
        };
        let mut places: Vec<Option<Formula>> = vec![None; formulas.len()];
        for part in formulas.bottom_up(root) {
            let known = self
                .formulas
                .find(formulas[part].with_operands(|operand| places[operand.index()].unwrap_or(operand)));
            places[part.index()] = known;
            if known.is_none() {
                let text = formulas.print(part, reader.atoms, 40);
                return wrong(format!(
                    "{text} is no part of any line. A rule only takes a formula apart, as it stands."
                ));
            }
        }
        Ok(self.line(places[root.index()].expect("every part was found"), value))
    }

    /// Whether the two lines say the same, but for double negations that are not written out.
    pub fn is_same(&self, one: Signed, other: Signed) -> bool {
        let bare = |mut line: Signed| {
            while let Node::Not(inner) = self.formulas[line.formula] {
                line = Signed { formula: inner, value: !line.value };
            }
            line
        };
        bare(one) == bare(other)
    }

    /// Whether the two have the same branches with the same lines, in any order.
    pub fn is_same_expansion(&self, one: &Expansion, other: &Expansion) -> bool {
        let holds_all = |side: &Vec<Signed>, parts: &Vec<Signed>| {
            parts.iter().all(|&part| side.iter().any(|&own| self.is_same(own, part)))
        };
        let has_all = |sides: &Expansion, wanted: &Expansion| {
            wanted
                .iter()
                .all(|parts| sides.iter().any(|side| holds_all(side, parts) && holds_all(parts, side)))
        };
        (one.len() > 1) == (other.len() > 1) && has_all(one, other) && has_all(other, one)
    }
}
