//! What has probably gone wrong, when a clause is no resolvent.

use super::derivation::{Derivation, Pair};
use crate::logic::{Atom, Lit};
use crate::writing::Mistake;

/// Without parents to go by, only so many pairs of the latest lines are looked at.
const SEARCHED_LINES: usize = 200;

impl Derivation {
    /// The atoms that the two lines have with opposite signs.
    fn clashes(&self, first: usize, second: usize) -> Vec<Atom> {
        self.pairs(first, second).map(|pair| pair.pivot).collect()
    }

    /// The literals of both lines, without those of the atoms. Sorted.
    fn joined_without(&self, lines: [usize; 2], atoms: &[Atom]) -> Vec<Lit> {
        let mut lits: Vec<Lit> =
            lines.iter().flat_map(|&line| self.lines[line].lits.iter().copied()).collect();
        lits.retain(|lit| !atoms.contains(&lit.atom()));
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// A slip that explains the clause exactly, if the two lines were its parents.
    fn known_slip(&self, lines @ [first, second]: [usize; 2], clause: &[Lit]) -> Option<Mistake> {
        let (words, clashes) = (self.instance.words(), self.clashes(first, second));
        let both = || format!("{} and {}", self.cite(first), self.cite(second));
        let cancelled: Vec<Atom> =
            clashes.iter().copied().filter(|&atom| clause.iter().all(|lit| lit.atom() != atom)).collect();
        if let [one, other, ..] = cancelled[..]
            && self.joined_without(lines, &cancelled) == clause
        {
            let count = if cancelled.len() == 2 { "two" } else { "several" };
            let reason = format!(
                "You cancelled {count} pairs of {} at once, {} and {}. A step cancels one, and the other stays with both signs.",
                both(),
                words.atom(one),
                words.atom(other)
            );
            return Some(Mistake { kind: "cancelled-two-pairs", reason });
        }
        let mut shared =
            self.lines[first].lits.iter().filter(|&&lit| first != second && self.lines[second].has(lit));
        let lit =
            shared.find(|lit| clashes.is_empty() && self.joined_without(lines, &[lit.atom()]) == clause)?;
        let reason =
            format!("{} both hold {}. Only a literal and its complement cancel.", both(), words.lit(*lit));
        Some(Mistake { kind: "cancelled-equal-literals", reason })
    }

    /// How the clause differs from the pair's resolvent.
    fn difference(&self, pair: Pair, clause: &[Lit]) -> Mistake {
        let (words, right) = (self.instance.words(), self.resolvent(pair));
        let [first, second] = pair.parents().map(|line| self.cite(line));
        let step = format!("Resolving {first} and {second} on {}", words.atom(pair.pivot));
        let spare = clause.iter().copied().find(|&lit| !right.has(lit));
        let (kind, reason) = match (spare, right.lits.iter().find(|lit| !clause.contains(lit))) {
            (Some(lit), _) if lit.atom() == pair.pivot => {
                ("pivot-kept", format!("{step} takes {} away.", words.lit(lit)))
            }
            (Some(lit), _) if right.has(!lit) => {
                ("sign-changed", format!("{step} keeps the sign of {}.", words.lit(!lit)))
            }
            (Some(lit), _) => {
                ("literal-added", format!("{step} does not bring {}: it is in neither.", words.lit(lit)))
            }
            (None, Some(&lost)) => (
                "literal-lost",
                format!("{step} keeps all their other literals, and {} is missing.", words.lit(lost)),
            ),
            (None, None) => {
                ("wrong-parents", format!("That comes from resolving on {}.", words.atom(pair.pivot)))
            }
        };
        Mistake { kind, reason }
    }

    /// The pair whose resolvent is nearest to the clause, and in how many literals they differ.
    fn nearest(&self, pairs: &mut dyn Iterator<Item = Pair>, clause: &[Lit]) -> Option<(Pair, usize)> {
        let distance = |pair: Pair| {
            let right = self.resolvent(pair);
            let common = clause.iter().filter(|&&lit| right.has(lit)).count();
            clause.len() + right.lits.len() - 2 * common
        };
        pairs.map(|pair| (pair, distance(pair))).min_by_key(|&(_, distance)| distance)
    }

    /// Why the clause, which is sorted, is not a resolvent of these lines on this pivot.
    pub fn why_not_from(
        &self,
        lines @ [first, second]: [usize; 2],
        pivot: Option<Atom>,
        clause: &[Lit],
    ) -> Mistake {
        let mut pairs =
            self.pairs(first, second).filter(|pair| pivot.is_none_or(|pivot| pair.pivot == pivot));
        let nearest = self.nearest(&mut pairs, clause).map(|(pair, _)| self.difference(pair, clause));
        self.known_slip(lines, clause).or(nearest).unwrap_or_else(|| {
            let atom = pivot.map_or("any atom".into(), |pivot| self.instance.words().atom(pivot));
            let reason = format!(
                "{} and {} do not hold {atom} with opposite signs.",
                self.cite(first),
                self.cite(second)
            );
            Mistake { kind: "parents-do-not-clash", reason }
        })
    }

    /// Why the clause, which is sorted, is not a resolvent of any two lines.
    pub fn why_not(&self, clause: &[Lit]) -> Mistake {
        let latest = self.lines.len().saturating_sub(SEARCHED_LINES)..self.lines.len();
        let couples =
            latest.clone().rev().flat_map(|later| (latest.start..later).map(move |earlier| [earlier, later]));
        let slips = |clashing: bool| {
            let mut couples = couples.clone().filter(|&[a, b]| self.clashes(a, b).is_empty() != clashing);
            couples.find_map(|lines| self.known_slip(lines, clause))
        };
        let near = || {
            let nearest = self.nearest(&mut couples.clone().flat_map(|[a, b]| self.pairs(a, b)), clause);
            nearest.filter(|&(_, distance)| distance <= 2).map(|(pair, _)| self.difference(pair, clause))
        };
        let reason = format!("No two clauses resolve to {}.", self.instance.problem.atoms.clause(clause));
        match slips(true).or_else(|| slips(false)).or_else(near) {
            Some(slip) => Mistake { kind: slip.kind, reason: format!("{reason} {}", slip.reason) },
            None => Mistake { kind: "no-resolvent", reason },
        }
    }
}
