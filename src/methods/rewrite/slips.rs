//! What has probably gone wrong, when a line does not mean the same as the one above it. Each common slip is made at
//! each place, until the result means what the student wrote.

use super::machine::Rewriter;
use super::story::excerpt;
use super::term::{Symbol, Term, join, not};
use crate::logic::Connective::{And, Iff, Implies, Or};
use crate::methods::equivalence::Comparison;
use crate::writing::Mistake;

/// No slip is looked for in a line with more symbols.
const MOST_SYMBOLS: usize = 200;

/// What a subformula was wrongly turned into, and the words for that, with `%` for the subformula.
type Slip = (Vec<Symbol>, String);

/// The kind of a slip in the law that applies here.
fn kind_in_law(term: &Term, at: usize) -> &'static str {
    match *term.part(at) {
        [Symbol::Not, Symbol::Not, ..] => "slip-in-double-negation",
        [Symbol::Not, Symbol::Join(And | Or, _), ..] => "slip-in-de-morgan",
        [Symbol::Not, ..] => "negation-through-arrow",
        [Symbol::Join(Implies, _), ..] => "slip-in-implication",
        [Symbol::Join(Iff, _), ..] => "slip-in-equivalence",
        _ => "slip-in-distributing",
    }
}

fn slips_in_law(term: &Term, at: usize) -> Vec<Slip> {
    let parts = |at: usize| term.operands(at).map(|operand| term.part(operand).to_vec()).collect::<Vec<_>>();
    let slip = |result: Vec<Symbol>, words: &str| (result, words.to_string());
    match *term.part(at) {
        [Symbol::Not, Symbol::Not, ..] => {
            vec![slip(term.part(at + 1).into(), "In %, both negations go, not one.")]
        }
        // Whoever has a double negation takes that away first.
        [Symbol::Not, ..] if term.symbols[..at].last() == Some(&Symbol::Not) => Vec::new(),
        [Symbol::Not, Symbol::Join(connective @ (And | Or), _), ..] => {
            let (plain, dual) = (parts(at + 1), connective.dual());
            let negated: Vec<_> = plain.iter().map(|part| not(part)).collect();
            let unturned =
                format!("In %, the ¬ did not turn the {} into {}.", connective.symbol(), dual.symbol());
            let unreached = "In %, the ¬ must reach every operand.";
            let mut slips = vec![(join(connective, &negated), unturned), slip(join(dual, &plain), unreached)];
            for missed in 0..plain.len() {
                let partly = [&negated[..missed], &plain[missed..=missed], &negated[missed + 1..]].concat();
                slips.extend([dual, connective].map(|between| slip(join(between, &partly), unreached)));
            }
            slips
        }
        [Symbol::Not, Symbol::Join(connective @ (Implies | Iff), _), ..] => {
            let (left, right) = (&parts(at + 1)[0], &parts(at + 1)[1]);
            let words = format!(
                "In %, a ¬ cannot move through {}. Eliminate that first, and keep the brackets.",
                connective.symbol()
            );
            let results = [[not(left), not(right)], [not(left), right.clone()], [left.clone(), not(right)]];
            results.iter().map(|both| slip(join(connective, both), &words)).collect()
        }
        [Symbol::Join(Implies, _), ..] => {
            let (left, right) = (&parts(at)[0], &parts(at)[1]);
            vec![
                slip(join(Or, &[left, right]), "In %, the left side must be negated: F → G is ¬F ∨ G."),
                slip(join(Or, &[left, &not(right)]), "In %, the wrong side was negated: F → G is ¬F ∨ G."),
                slip(join(And, &[&not(left), right]), "In %, the arrow becomes ∨, not ∧: F → G is ¬F ∨ G."),
            ]
        }
        [Symbol::Join(Iff, _), ..] => {
            let (left, right) = (&parts(at)[0], &parts(at)[1]);
            let arrows = [join(Implies, &[left, right]), join(Implies, &[right, left])];
            let words = "% needs both directions, joined by ∧.";
            vec![
                slip(join(Or, &arrows), words),
                slip(arrows[0].clone(), words),
                slip(arrows[1].clone(), words),
            ]
        }
        [Symbol::Join(inner @ (And | Or), _), ..] => {
            let Some(opened) = term.operands(at).position(|operand| term.is_join(operand, inner.dual()))
            else {
                return Vec::new();
            };
            let (mut others, members) = (parts(at), term.operands(at).nth(opened).map_or(Vec::new(), parts));
            others.remove(opened);
            let beside = |between, member: &Vec<Symbol>| join(between, &[&join(inner, &others), member]);
            let swapped: Vec<_> = members.iter().map(|member| beside(inner.dual(), member)).collect();
            let mut slips =
                vec![slip(join(inner, &swapped), "In distributing %, the ∧ and the ∨ have changed places.")];
            for reached in 0..members.len() {
                let mut partly = members.clone();
                partly[reached] = beside(inner, &members[reached]);
                slips.push(slip(
                    join(inner.dual(), &partly),
                    "In distributing %, what stands outside goes with every member.",
                ));
            }
            slips
        }
        _ => Vec::new(),
    }
}

fn slips_in_copying(term: &Term, at: usize) -> Vec<Slip> {
    let slip = |result: Vec<Symbol>, words: &str| (result, words.to_string());
    match term.symbols[at] {
        Symbol::Not => vec![slip(term.part(at + 1).into(), "The ¬ of % seems to be lost.")],
        Symbol::Atom(_) => vec![slip(not(term.part(at)), "% seems to have changed its sign.")],
        Symbol::Join(connective @ (And | Or), _) => {
            let without = |lost: usize| {
                let kept: Vec<_> = term
                    .operands(at)
                    .filter(|&operand| operand != lost)
                    .map(|operand| term.part(operand))
                    .collect();
                slip(join(connective, &kept), "A part of % seems to be lost.")
            };
            let parts: Vec<_> = term.operands(at).map(|operand| term.part(operand)).collect();
            let (own, other) = (connective.symbol(), connective.dual().symbol());
            let turned = slip(
                join(connective.dual(), &parts),
                &format!("The {own} of % seems to have become {other}."),
            );
            term.operands(at).map(without).chain([turned]).collect()
        }
        _ => Vec::new(),
    }
}

/// One slip that would give the line.
pub fn likely_slip(rewriter: &Rewriter, line: &Term) -> Option<Mistake> {
    let term = Some(&rewriter.term).filter(|term| term.len().max(line.len()) <= MOST_SYMBOLS)?;
    let in_laws = (0..term.len()).map(|at| (at, kind_in_law(term, at), slips_in_law(term, at)));
    let in_copying = (0..term.len()).map(|at| (at, "slip-in-copying", slips_in_copying(term, at)));
    let mut fitting = Vec::new();
    for (at, kind, slips) in in_laws.chain(in_copying) {
        for (result, words) in slips {
            let slipped = term.replaced(at, &result);
            if rewriter.compare(&slipped, line) == Comparison::Equivalent {
                let is_exact = slipped.flattened(true).symbols == line.flattened(true).symbols;
                fitting.push((
                    is_exact,
                    Mistake { kind, reason: words.replace('%', &excerpt(rewriter, term, at)) },
                ));
            }
        }
    }
    // A slip that gives the very line is likelier than one that only gives its meaning.
    let best = fitting.iter().position(|(is_exact, _)| *is_exact).unwrap_or(0);
    fitting.into_iter().nth(best).map(|(_, slip)| slip)
}
