//! Reads what a student says that a rule adds: `p, ¬q` for an α, and `¬p | q` for a β.

use super::rules::{Calculus, Expansion, Signed};
use crate::logic::{Connective, Formula, Node};
use crate::writing::{Objection, Reader, WrittenFormula, split_outside, wrong};

/// A written line is not multiplied out beyond this.
const MOST_SIDES: usize = 64;

/// Each side of the one together with each of the other.
fn product(one: &Expansion, other: &Expansion) -> Expansion {
    one.iter()
        .flat_map(|first| other.iter().map(move |second| [&first[..], second].concat()))
        .take(MOST_SIDES)
        .collect()
}

/// `T p, F q` for `Tp, Fq`, so that neither is taken for a word of a remark.
pub fn with_signs_apart(text: &str, reader: Reader) -> String {
    let apart = |word: &str| {
        let name = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        let is_signed_atom = reader.atom(name).is_none()
            && name.strip_prefix(['T', 'F']).and_then(|rest| reader.atom(rest)).is_some();
        if is_signed_atom { format!("{} {}", &word[..1], &word[1..]) } else { word.into() }
    };
    text.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_').map(apart).collect()
}

/// `p, q` for `p, 4. q`, so that the number does not start a remark.
pub fn without_line_numbers(text: &str) -> String {
    let bare = |part| {
        let rest = str::trim_start(part).trim_start_matches(char::is_numeric);
        rest.strip_prefix(". ").unwrap_or(part)
    };
    text.split_inclusive([',', ';', '|']).map(bare).collect()
}

impl Calculus {
    /// The ways to read the text. A bar may stand between branches or be an ∨, and a semicolon between branches or lines.
    pub fn readings(&self, text: &str, reader: Reader) -> Result<Vec<Expansion>, Objection> {
        let read = |(between_branches, between_lines): (&[&str], &[&str])| {
            let mut sides = Expansion::new();
            for side in split_outside(text, between_branches) {
                let mut own = vec![Vec::new()];
                for part in split_outside(side, between_lines) {
                    own = product(&own, &self.read_line(part, reader)?);
                }
                sides.extend(own);
            }
            Ok(sides)
        };
        let signs: [(&[&str], &[&str]); 3] =
            [(&["|", ";", "‖"], &[","]), (&[";", "‖"], &[","]), (&["|", "‖"], &[",", ";"])];
        match signs.map(read) {
            [Err(objection), Err(_), Err(_)] => Err(objection),
            readings => Ok(readings.into_iter().flatten().filter(|sides| !sides.is_empty()).collect()),
        }
    }

    fn read_line(&self, text: &str, reader: Reader) -> Result<Expansion, Objection> {
        let before = text.split_at_checked(1).map(|(sign, rest)| (sign, rest.trim_start_matches([' ', ':'])));
        let after = text.rsplit_once([':', '=']).map(|(rest, sign)| (sign.trim(), rest));
        let is_sign = |(sign, rest): &(&str, &str)| {
            let is_value = ["T", "F", "V", "W"].contains(sign)
                || (["1", "0"].contains(sign) && text.contains([':', '=']));
            self.is_signed && is_value && !rest.is_empty() && reader.atom(text).is_none()
        };
        let sign = before.into_iter().chain(after).find(is_sign);
        let WrittenFormula { formulas, root } = reader.formula(sign.map_or(text, |(_, rest)| rest))?;
        let mut places: Vec<Option<Formula>> = vec![None; formulas.len()];
        for part in formulas.bottom_up(root) {
            if formulas[part].operands().all(|operand| places[operand.index()].is_some()) {
                places[part.index()] = self
                    .formulas
                    .find(formulas[part].with_operands(|operand| places[operand.index()].unwrap_or(operand)));
            }
        }
        // What is no part of the problem may still be a sign, or the writer's own grouping, as in `(p ∧ q) | (¬p ∧ ¬q)`.
        let mut meanings: Vec<Option<Expansion>> = Vec::new();
        let value = sign.is_none_or(|(sign, _)| !["F", "0"].contains(&sign));
        for (place, &node) in places.iter().zip(formulas.nodes()) {
            let meaning = |part: Formula| meanings[part.index()].as_ref();
            meanings.push(match (*place, node) {
                (Some(known), _) => Some(vec![vec![self.line(known, value)]]),
                (_, Node::Not(inner)) => {
                    places[inner.index()].map(|known| vec![vec![self.line(known, !value)]])
                }
                (_, Node::Binary(connective @ (Connective::And | Connective::Or), left, right)) => {
                    let both = meaning(left)
                        .zip(meaning(right))
                        .filter(|(left, right)| left.len() * right.len() <= MOST_SIDES);
                    both.map(|(left, right)| {
                        if (connective == Connective::And) == value {
                            product(left, right)
                        } else {
                            [&left[..], right].concat()
                        }
                    })
                }
                _ => None,
            });
        }
        let complaint = || {
            format!(
                "{} is no part of any line. A rule only takes a formula apart, as it stands.",
                formulas.print(root, reader.atoms, 40)
            )
        };
        meanings.swap_remove(root.index()).map_or_else(|| wrong("no-subformula", complaint()), Ok)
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
