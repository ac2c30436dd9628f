//! Resolving by hand: two clauses, then the pivot.

use super::derivation::{Pair, Strategy};
use super::draw::{pick, selected};
use crate::scene::{Exercise, Offer, atom_link, clause_link};

/// `useful` is a step worth taking; `way_out` is the claim that there is none.
pub fn ask(strategy: &dyn Strategy, selection: &str, useful: Option<Pair>, way_out: Offer) -> Exercise {
    let derivation = strategy.derivation();
    let chosen = selected(derivation, selection);
    let clause = |line: usize| Offer {
        id: pick(strategy, line, selection),
        label: derivation.text(&derivation.lines[line]),
        link: clause_link(line),
        pressed: chosen.contains(&line),
    };
    // A subsumed clause is never needed, but it may still be used.
    let has_room = derivation.lines.len() <= Offer::LISTED;
    let clauses = (0..derivation.lines.len())
        .rev()
        .filter(|&line| has_room || derivation.lines[line].dropped.is_none())
        .take(Offer::LISTED)
        .collect::<Vec<_>>();
    let clauses = clauses.into_iter().rev().map(clause);
    if strategy.needs_start() {
        return Exercise::new(
            "Click the clause to start from.",
            "A clause with only negative literals is a good start.",
            clauses,
        );
    }
    let hint = useful.map_or("No step that is worth taking is left here.".into(), |pair| {
        format!("Look for a partner for {}.", derivation.cite(pair.negative))
    });
    let [first, second] = chosen[..] else {
        return Exercise::new("Click two clauses to resolve.", &hint, clauses.chain([way_out]));
    };
    let pivots = derivation.lines[first].lits.iter().take(Offer::LISTED).map(|&lit| {
        let (positive, negative) = if lit.is_positive() { (first, second) } else { (second, first) };
        let label = format!("on {}", derivation.instance.problem.atoms.name(lit.atom()));
        Offer {
            link: atom_link(lit.atom()),
            ..Offer::plain(&Pair { positive, negative, pivot: lit.atom() }.id(), &label)
        }
    });
    let prompt = format!(
        "Is there an atom on which {} and {} resolve? Pick it, or other clauses.",
        derivation.cite(first),
        derivation.cite(second)
    );
    Exercise::new(&prompt, &hint, pivots.chain([Offer::plain("?", "Other clauses")]))
}
