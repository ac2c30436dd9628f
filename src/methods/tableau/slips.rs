//! Finds the likely slip in a line that no rule adds.

use super::machine::Tableau;
use super::rules::{Expansion, Signed};
use crate::trace::Written;
use crate::writing::{Objection, unreadable, wrong};

impl Tableau {
    /// Why no rule adds what was written.
    pub fn diagnose(
        &self,
        written: &Expansion,
        end: Option<usize>,
        is_source: &dyn Fn(usize) -> bool,
    ) -> Result<Written, Objection> {
        let Some(branch) = self.branches(end).next() else {
            return wrong("no-open-branch", "No open branch passes that line.");
        };
        let (calculus, parts) = (&self.calculus, written.concat());
        let shares = |right: &Expansion, with_sign: bool| {
            let is_like = |own: Signed, part: Signed| {
                calculus.is_same(own, part)
                    || (!with_sign && calculus.is_same(Signed { value: !own.value, ..own }, part))
            };
            parts.iter().all(|&part| right.iter().flatten().any(|&own| is_like(own, part)))
        };
        let meant = |with_sign: bool| {
            branch.needs().find(|(line, right)| is_source(*line) && shares(right, with_sign))
        };
        match (meant(true), meant(false)) {
            _ if written.len() == 1 && parts.iter().all(|&part| branch.holder(part).is_some()) => {
                wrong("wrong-source", "That is on the branch, but it has not come from that line.")
            }
            (Some((line, right)), _) if right.len() == 1 && written.len() == 1 => {
                unreadable(format!("Write all that {} adds, with commas between the parts.", self.cite(line)))
            }
            (Some((line, right)), _) if right.len() == written.len() => {
                wrong("wrong-signs", format!("Check the signs on each side: when is {} so?", self.cite(line)))
            }
            (Some((line, right)), _) if right.len() == 1 => wrong(
                "alpha-as-beta",
                format!("{} needs all its parts, so it does not split the branch.", self.cite(line)),
            ),
            (Some((line, _)), _) => wrong(
                "beta-as-alpha",
                format!(
                    "{} can hold in several ways. Write each of them, with | between them.",
                    self.cite(line)
                ),
            ),
            (_, Some((line, _))) => wrong(
                "wrong-signs",
                format!("Those are parts of {}, but check their signs: when is it so?", self.cite(line)),
            ),
            _ => wrong(
                "no-rule-adds-it",
                "No line that is still to be used on an open branch adds exactly that.",
            ),
        }
    }
}
