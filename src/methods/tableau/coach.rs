//! The words for a tableau's moves.

use super::machine::Tableau;
use super::moves::{Move, Refusal};
use crate::scene::{Link, Offer, linked};
use crate::trace::Coach;

/// Moves are offered, and written lines are tried, on so many of the leftmost open branches.
pub const NEAREST_BRANCHES: usize = 12;

impl Tableau {
    /// The line's formula, for a sentence.
    pub fn cite(&self, line: usize) -> String {
        linked(&self.calculus.text(self.lines[line].signed, 110), Link::Clause(line))
    }
}

impl Coach for Tableau {
    fn offers(&self) -> Vec<Offer> {
        let mut offers = Vec::new();
        for (at, end) in self.open_ends().take(NEAREST_BRANCHES).enumerate() {
            let place = if at == 0 { String::new() } else { format!(", under {}", end + 1) };
            for (line, _) in self.branch(end).needs().take(Offer::LISTED - offers.len()) {
                let label =
                    format!("{}. {}{place}", line + 1, self.calculus.text(self.lines[line].signed, 30));
                offers.push(
                    Offer::new(Move::Expand { line, end, whole_chains: true }, label)
                        .about(Link::Clause(line)),
                );
            }
        }
        offers
    }

    fn explain(&self, refusal: Refusal) -> String {
        match refusal {
            Refusal::NoOpenBranch(end) => format!("No open branch ends at line {}.", end + 1),
            Refusal::NotOnBranch(line) => format!("Line {} is not on that branch.", line + 1),
            Refusal::HasNoRule(line) => {
                format!("{} has no parts, so no rule applies to it.", self.cite(line))
            }
            Refusal::Used(line) => format!("{} has been used on this branch already.", self.cite(line)),
            Refusal::NoContradiction => "The branch has no formula together with its negation.".into(),
            Refusal::NotFinished => {
                "That branch can be closed, or has a formula that is still to be used.".into()
            }
        }
    }
}
