//! The moves that a student may make, and why others are refused.

use super::machine::Dp;
use super::rules::Move;
use crate::logic::Lit;
use crate::scene::{Exercise, Offer, clause_link, linked};
use crate::trace::Machine;

const RULES: [(&str, &str); 4] =
    [("drop", "3 Subsumed"), ("pure", "4 Pure"), ("unit", "5, 6 Unit"), ("split", "7 Split")];

impl Dp {
    pub(super) fn judge(&self, id: &str) -> Result<Move, String> {
        let (state, words) = (&self.state, self.instance.words());
        let (rule, subject) = id.split_once('.').unwrap_or((id, ""));
        let holder = |lit: Lit| state.clauses.iter().find(|clause| clause.lits.contains(&lit));
        match (rule, Lit::parse(subject, self.instance.form.atom_count)) {
            _ if !self.is_choice() => Err("No rule can be chosen here.".into()),
            ("fail", _) => state
                .failure()
                .ok_or_else(|| "S has neither opposite unit clauses nor the empty clause.".into()),
            ("drop", _) => {
                let origin = self.instance.clause_numbered(subject)?;
                let clause = state
                    .clauses
                    .iter()
                    .position(|clause| clause.origin == origin)
                    .ok_or("That clause is gone already.")?;
                let refusal = || {
                    format!(
                        "No other clause of S is a part of {}.",
                        words.0.clause(&state.clauses[clause].lits)
                    )
                };
                state.subsumption(clause, true).ok_or_else(refusal)
            }
            ("split", Some(lit)) if holder(lit).or(holder(!lit)).is_some() => Ok(Move::Split(lit)),
            (_, Some(lit)) if holder(lit).is_none() => Err(format!("{} is not in S.", words.lit(lit))),
            ("pure", Some(lit)) => holder(!lit)
                .map_or(Ok(Move::Pure(lit)), |rival| Err(self.instance.not_pure(lit, rival.origin))),
            ("unit", Some(lit)) if state.units().any(|unit| unit == lit) => Ok(Move::Unit(lit)),
            ("unit", Some(lit)) => {
                Err(format!("{} is never alone in a clause of S, so it is no unit.", words.lit(lit)))
            }
            _ => Err("First pick a rule.".into()),
        }
    }

    pub(super) fn ask(&self, rule: &str) -> Option<Exercise> {
        let (state, words) = (&self.state, self.instance.words());
        let cite = |at: usize| {
            linked(&words.0.clause(&state.clauses[at].lits), &clause_link(state.clauses[at].origin as usize))
        };
        let hint = match state.moves().next().filter(|_| self.is_choice())? {
            Move::Subsumed { clause, .. } => format!("Compare {} with the other clauses.", cite(clause)),
            Move::Pure(lit) => format!("Look at the signs of {} in S.", words.atom(lit.atom())),
            Move::Split(_) => "None of the rules 2 to 6 applies.".into(),
            _ => "Look at the shortest clauses.".into(),
        };
        let rules = RULES
            .map(|(name, label)| Offer { pressed: name == rule, ..Offer::plain(&format!("?{name}"), label) });
        let on_literal =
            |lit: Lit| Offer::plain(&format!("{rule}.{}", lit.to_dimacs()), &words.0.literal(lit));
        let (prompt, subjects): (_, Vec<Offer>) = match rule {
            "" => ("Pick a rule that applies.", Vec::new()),
            "drop" => (
                "Click the clause to drop.",
                (0..state.clauses.len())
                    .take(Offer::LISTED)
                    .map(|at| self.offer(Move::Tautology(at)))
                    .collect(),
            ),
            _ => (
                "Click the literal that joins M.",
                state.literals().into_iter().take(Offer::LISTED).map(on_literal).collect(),
            ),
        };
        Some(Exercise::new(
            prompt,
            &hint,
            [Offer::plain("fail", "2 Fail")].into_iter().chain(rules).chain(subjects),
        ))
    }
}
