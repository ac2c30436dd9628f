//! Drops the literals of a learned clause that its others imply (Sörensson and Biere, 2009).

use super::Solver;
use super::analyze::Mark;
use super::assign::NO_REASON;
use crate::logic::Atom;

impl Solver {
    /// Returns how many were dropped. They keep their marks, as they are still implied.
    pub(super) fn minimize(&mut self) -> usize {
        self.stamp_levels();
        let mut lower = std::mem::take(&mut self.analysis.lower);
        let before = lower.len();
        lower.retain(|lit| !self.is_implied(lit.atom()));
        let removed = before - lower.len();
        self.analysis.lower = lower;
        removed
    }

    /// Follows reasons depth first. A path fails at a decision, or at a level that the clause does not have.
    fn is_implied(&mut self, root: Atom) -> bool {
        let (analysis, assignments) = (&mut self.analysis, &self.assignments[..]);
        if assignments[root.index()].reason == NO_REASON {
            return false;
        }
        let (mut atom, mut next) = (root, 0);
        'atoms: loop {
            let lits = self.arena.lits(assignments[atom.index()].reason);
            while let Some(cause) = lits.get(next as usize).map(|lit| lit.atom()) {
                next += 1;
                let (mark, assignment) = (analysis.marks[cause.index()], assignments[cause.index()]);
                if matches!(mark, Mark::Seen | Mark::Implied) || cause == atom || assignment.level == 0 {
                    continue;
                }
                analysis.stack.push((atom, next));
                if mark == Mark::NotImplied
                    || assignment.reason == NO_REASON
                    || analysis.level_stamps[assignment.level as usize] != analysis.stamp
                {
                    for &(failed, _) in &analysis.stack[1..] {
                        analysis.marks[failed.index()] = Mark::NotImplied;
                        analysis.marked.push(failed);
                    }
                    analysis.stack.clear();
                    return false;
                }
                (atom, next) = (cause, 0);
                continue 'atoms;
            }
            let Some(caller) = analysis.stack.pop() else {
                return true;
            };
            analysis.marks[atom.index()] = Mark::Implied;
            analysis.marked.push(atom);
            (atom, next) = caller;
        }
    }
}
