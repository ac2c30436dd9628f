//! Holds a line such as `Res¹ = Res⁰ ∪ {…}` against the rounds of saturation.

use super::derivation::{Derivation, NumberedClause, Pair, Strategy};
use super::saturation::Saturation;
use crate::logic::Lit;
use crate::writing::{Form, Line, Objection, Piece, Row, wrong};

/// The 2 of `Res^2`.
fn round_in(row: &Row, piece: &Piece) -> Option<usize> {
    let number = row.spelt(piece).strip_prefix("Res")?.trim_start_matches(['^', '_']);
    number.split('(').next()?.parse().ok()
}

/// The round that the row says is complete with its clauses.
fn stated_round(row: &Row) -> Option<usize> {
    let equal = row.pieces.iter().position(|piece| piece.form == Form::Equal)?;
    row.pieces[..equal].iter().find_map(|piece| round_in(row, piece))
}

/// `Res^3 = Res^2`.
pub fn says_round_adds_nothing(row: &Row) -> bool {
    let rounds = row.pieces.iter().filter_map(|piece| round_in(row, piece)).count();
    stated_round(row).is_some()
        && rounds == 2
        && !row.pieces.iter().any(|piece| piece.is_math() || piece.form == Form::Union)
}

impl Derivation {
    /// For each line, the round that has added it.
    pub fn rounds(&self) -> Vec<usize> {
        let mut rounds: Vec<usize> = Vec::new();
        for line in &self.lines {
            rounds.push(line.parents.map_or(0, |pair| rounds[pair.positive].max(rounds[pair.negative]) + 1));
        }
        rounds
    }

    /// Leaves the pairs that can give the clause by the round that the line names.
    pub fn keep_within_round(
        &self,
        line: &Line,
        clause: &[Lit],
        pairs: &mut Vec<Pair>,
    ) -> Result<(), Objection> {
        let Some(round) = stated_round(line.row).filter(|_| !pairs.is_empty()) else { return Ok(()) };
        let (rounds, clause) = (self.rounds(), self.instance.problem.atoms.clause(clause));
        pairs.retain(|pair| pair.parents().iter().all(|&parent| rounds[parent] < round));
        if pairs.is_empty() {
            return wrong(
                "round-too-early",
                format!("{clause} is a resolvent, but round {round} does not give it yet."),
            );
        }
        Ok(())
    }
}

impl Saturation {
    /// Objects if the round lacks a clause that would be kept. Beside □ or dots, it need not be whole.
    pub fn check_round_is_whole(&self, line: &Line) -> Result<(), Objection> {
        let (derivation, row) = (self.derivation(), line.row);
        let Some(round) = stated_round(row).filter(|_| line.is_at_start() && !row.body().contains(".."))
        else {
            return Ok(());
        };
        let (reader, rounds) = (derivation.instance.reader(line), derivation.rounds());
        let claims = row.pieces.iter().filter(|piece| piece.is_claim());
        let Ok(written) =
            claims.map(|piece| reader.clause(row.spelt(piece))).collect::<Result<Vec<Vec<Lit>>, _>>()
        else {
            return Ok(());
        };
        // A round that is written out with a given clause has them all.
        let given = &derivation.lines[..derivation.given_count()];
        let is_written = |lits: &[Lit]| written.iter().any(|own| own.iter().all(|lit| lits.contains(lit)));
        let is_whole = !row.pieces.iter().any(|piece| piece.form == Form::Union)
            && given.iter().any(|own| written.iter().any(|lits| *own.lits == **lits));
        let is_listed = |lits: &[Lit]| written.iter().any(|own| **own == *lits);
        let is_left_out = |own: &&NumberedClause| {
            !own.is_tautology() && if round == 0 { !is_listed(&own.lits) } else { !is_written(&own.lits) }
        };
        let is_missing = |&pair: &Pair| {
            let resolvent = derivation.resolvent(pair);
            pair.parents().iter().all(|&parent| rounds[parent] < round && self.is_needed(parent))
                && self.is_new(pair)
                && !written.iter().any(|lits| lits.iter().all(|&lit| resolvent.has(lit)))
        };
        // A clause that is no resolvent is the better thing to be told of.
        let is_sound = |lits: &Vec<Lit>| {
            derivation.lines.iter().any(|own| *own.lits == **lits)
                || !derivation.pairs_giving(lits).is_empty()
        };
        if let Some(own) = given.iter().find(is_left_out).filter(|_| is_whole && written.iter().all(is_sound))
        {
            return wrong("clause-missing", format!("Round {round} has {} too.", derivation.text(own)));
        }
        match self
            .pairs(None)
            .find(is_missing)
            .filter(|_| !written.is_empty() && written.iter().all(is_sound))
        {
            Some(pair) => wrong(
                "clause-missing",
                format!("Round {round} has a further resolvent of {}.", derivation.cite(pair.negative)),
            ),
            None => Ok(()),
        }
    }
}
