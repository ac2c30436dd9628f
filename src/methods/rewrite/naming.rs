//! Which laws lead from one line to the next. Two lines are linked by a set of laws if applying those as long as
//! they fit takes both to the same term, up to the order and the bracketing of ∧ and ∨.

use super::laws::{Law, Site};
use super::term::{Symbol, Term, join, not};
use crate::logic::Connective::{self, And, Iff, Or, Xor};

/// No laws are named for a line, or by way of a term, with more symbols.
const MOST_SYMBOLS: usize = 400;
const MOST_REWRITES: usize = 200;

/// Flattening is never counted as a law.
const NAMED: [Law; 8] = [
    Law::Eliminate,
    Law::DeMorgan,
    Law::DoubleNegation,
    Law::Distribute,
    Law::Repeat,
    Law::Subsumed,
    Law::Complement,
    Law::Constants,
];

/// Where courses differ in what a law gives.
#[derive(Clone, Copy)]
struct Habit {
    /// The connective that distributing brings to the outside.
    outer: Connective,
    /// ↔ and ⊕ are written as an ∨ of their two true rows.
    by_rows: bool,
}

fn as_rows(term: &Term, at: usize) -> Option<Vec<Symbol>> {
    let Symbol::Join(connective @ (Iff | Xor), _) = term.symbols[at] else {
        return None;
    };
    let signed =
        |operand: usize, value: bool| if value { term.part(operand).into() } else { not(term.part(operand)) };
    let row = |(left, right)| join(And, &[signed(at + 1, left), signed(term.span(at + 1).end, right)]);
    Some(join(Or, &connective.rows(true).map(row).collect::<Vec<_>>()))
}

/// The term once none of the laws fits any more.
fn exhausted(term: &Term, laws: &[Law], habit: Habit) -> Option<Vec<Symbol>> {
    let mut term = term.flattened(true);
    for _ in 0..MOST_REWRITES {
        if term.len() > MOST_SYMBOLS {
            break;
        }
        let site = Site::new(&term, habit.outer);
        let rewritten = |law: Law, at: usize| match as_rows(&term, at)
            .filter(|_| habit.by_rows && law == Law::Eliminate)
        {
            Some(rows) => Some((at, rows)),
            None => site.rewrite(law, at).map(|rewrite| (rewrite.root, rewrite.result)),
        };
        // Distributing comes last, since it would copy what the others remove.
        let mut in_order = laws
            .iter()
            .filter(|&&law| law != Law::Distribute)
            .chain(laws.iter().find(|&&law| law == Law::Distribute));
        let next = in_order.find_map(|&law| (0..term.len()).find_map(|at| rewritten(law, at)));
        let Some((root, result)) = next else {
            return Some(term.symbols);
        };
        term = term.replaced(root, &result).flattened(true);
    }
    None
}

/// No laws if only brackets and order differ; one if one is enough; and nothing if none were found.
pub fn laws_between(old: &Term, new: &Term, outer: Connective) -> Option<Vec<Law>> {
    let habits = [(outer, false), (outer, true), (outer.dual(), false), (outer.dual(), true)]
        .map(|(outer, by_rows)| Habit { outer, by_rows });
    let link = |laws: &[Law], habit| {
        exhausted(old, laws, habit).is_some_and(|end| Some(end) == exhausted(new, laws, habit))
    };
    let link_somehow = |laws: &[Law]| habits.iter().any(|&habit| link(laws, habit));
    if link(&[], habits[0]) {
        return Some(Vec::new());
    }
    if let Some(law) = NAMED.into_iter().find(|&law| link_somehow(&[law])) {
        return Some(vec![law]);
    }
    // A complement pair may be dropped at once, or by way of a constant.
    if link_somehow(&[Law::Complement, Law::Constants]) {
        return Some(vec![Law::Complement]);
    }
    // Fewer laws are tried first, since all together link any two lines that reach one normal form.
    let (mut laws, habit) = [&NAMED[..3], &NAMED[..4], &NAMED]
        .into_iter()
        .find_map(|laws| Some((laws.to_vec(), habits.into_iter().find(|&habit| link(laws, habit))?)))?;
    for at in (0..laws.len()).rev() {
        let law = laws.remove(at);
        if !link(&laws, habit) {
            laws.insert(at, law);
        }
    }
    Some(laws)
}
