//! Reads a step of the compilation, or the count of a node.

use super::circuit::{Circuit, Node};
use super::machine::{Compiler, Step};
use super::moves::Refusal;
use crate::logic::Lit;
use crate::methods::search::{CONFLICTS, Cause, Ground, Instance, Search, Stated, Statement};
use crate::trace::{Coach, Interactive, Written};
use crate::writing::{Form, Line, Objection, Phrase, number, unreadable, wrong};
use num_bigint::BigUint;

/// A sum of products of numbers and powers of 2, such as `3 · 2^2 + 1`, perhaps followed by words.
fn arithmetic(text: &str) -> Option<BigUint> {
    let decimal = |digits: &str| {
        let digits = Some(digits.trim().replace(',', "")).filter(|digits| !digits.is_empty())?;
        digits.chars().try_fold(BigUint::ZERO, |number, digit| {
            Some(number * BigUint::from(10_u8) + BigUint::from(digit.to_digit(10)?))
        })
    };
    let factor = |text: &str| match text.trim().strip_prefix("2^") {
        Some(exponent) => Some(BigUint::from(1_u8) << u32::from(exponent.parse::<u16>().ok()?)),
        None => decimal(text),
    };
    let product = |text: &str| {
        text.split(['*', '·', '×', 'x']).try_fold(BigUint::from(1_u8), |all, text| Some(all * factor(text)?))
    };
    text.split(|c: char| c.is_alphabetic() && c != 'x')
        .next()?
        .split('+')
        .try_fold(BigUint::ZERO, |all, text| Some(all + product(text)?))
}

impl Search for Compiler {
    fn instance(&self) -> &Instance {
        &self.residual.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.residual.trail.valuation.value(lit)
    }
}

impl Compiler {
    fn not_now(&self) -> Result<Written, Objection> {
        Err(Objection::Wrong(self.mistake(Refusal::NotNow(self.due()))))
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let (search, due, row) = (self as &dyn Search, self.due(), line.row);
        if let Step::Count(node) = due {
            let count = self.read_count(node, line);
            return match count {
                Ok(Written::Prose) if row.pieces.iter().any(|piece| piece.is_math()) => match search
                    .statement(line)?
                {
                    Statement::Literal(stated) if self.has_flipped_to(stated.lit) => self.begun(stated.lit),
                    _ => unreadable("Write the number of models."),
                },
                count => count,
            };
        }
        let phrase = line.phrase(&format!("{CONFLICTS} cached cache seen component components"));
        if phrase.says("cached cache seen") {
            phrase.open().for_each(|piece| phrase.pass_over(piece));
            return if let Step::Cached(_) = due { Ok(Written::Due) } else { self.not_now() };
        }
        if row.body().contains(['*', '·', '+', '='])
            && row.body().split('=').all(|side| arithmetic(side).is_some())
        {
            return unreadable("The counts come once the whole graph is built.");
        }
        let is_bare_count = matches!(due, Step::Split { .. }) && row.body().parse::<usize>().is_ok();
        if is_bare_count || phrase.says("component components") {
            return self.read_components(phrase);
        }
        match (search.statement(line)?, due) {
            (Statement::Conflict(Some(cited)), Step::Conflict { .. })
                if !search.cited(&cited).iter().any(|(_, lits)| search.is_false(lits)) =>
            {
                wrong("not-false", "That clause is not false.")
            }
            (Statement::Conflict(_), Step::Conflict { .. }) => Ok(Written::Due),
            (Statement::Conflict(_), _) => wrong("no-conflict", "No clause is false."),
            (Statement::Literal(stated), _) => self.read_literal(&stated),
            (Statement::Known(remark), _) => Written::known(remark),
            (Statement::TurnBack | Statement::Nothing, _) => Ok(Written::Prose),
        }
    }

    fn read_components(&self, phrase: Phrase) -> Result<Written, Objection> {
        let count = phrase
            .open()
            .find(|piece| number(phrase.spelt(piece)).is_some())
            .and_then(|piece| number(phrase.take(piece)));
        phrase.line.whole().open().for_each(|piece| phrase.pass_over(piece));
        match (self.due(), count) {
            (Step::Split { .. }, None) => unreadable("Say how many components there are."),
            (Step::Split { components }, Some(count)) if count == components => Ok(Written::Due),
            (Step::Split { .. }, _) => {
                wrong("wrong-components", "The clauses do fall apart, but not into that many components.")
            }
            (_, Some(1)) => Written::known("One component needs no step of its own."),
            _ => self.not_now(),
        }
    }

    fn begun(&self, lit: Lit) -> Result<Written, Objection> {
        Written::known(format!(
            "The side {} has been begun already.",
            self.residual.instance.words().lit(lit)
        ))
    }

    fn read_literal(&self, stated: &Stated) -> Result<Written, Objection> {
        let (search, lit) = (self as &dyn Search, stated.lit);
        match (stated.ground, self.due(), self.judge(lit)) {
            // On paper, the second side of a decision is a line of its own.
            (.., Err(_)) if self.has_flipped_to(lit) => self.begun(lit),
            (.., Err(_)) if stated.has_next && search.value(lit) == Some(true) => {
                search.restated(stated, true)
            }
            (Some(Ground::Decision), Step::Unit(..), _) | (Some(Ground::Unit), Step::Decide(_), _) => {
                self.not_now()
            }
            (.., Ok(step)) => {
                search.check_reasons(
                    stated,
                    if let Step::Unit(..) = step { Ground::Unit } else { Ground::Decision },
                )?;
                Written::making(lit)
            }
            (.., Err(_)) => Written::making(lit),
        }
    }

    /// Whether the literal begins a second side that is under way, or that has just ended with no move of its own.
    fn has_flipped_to(&self, lit: Lit) -> bool {
        let Circuit { nodes, lits, .. } = &*self.circuit;
        let is_second_side = |side: usize| {
            let has_it_second = |node: &Node| matches!(node, Node::Or { sides, .. } if !sides.contains(&0) && sides[0].max(sides[1]) as usize == side);
            nodes[..side].iter().rev().any(has_it_second)
        };
        let mut just_ended = nodes.iter().enumerate().rev().map_while(|(side, node)| match node {
            Node::And { lits: own, .. } if own.len() == 1 && is_second_side(side) => {
                Some(lits[own.start as usize])
            }
            _ => None,
        });
        self.residual.trail.entries.contains(&(lit, Cause::Flip)) || just_ended.any(|own| own == lit)
    }

    /// Every side of `3 · 2 = 6` must be the count.
    pub fn read_count(&self, node: u32, line: &Line) -> Result<Written, Objection> {
        let (phrase, row) = (line.whole(), line.row);
        // In `3 x 2`, the 3 is no label.
        let is_factor = row.label.as_ref().is_some_and(|label| label.is_bare) && row.body().starts_with('x');
        let text = if is_factor { &row.text[..row.comment_start] } else { row.body() };
        let sides = text.rsplit([':', '\n']).next().unwrap_or_default().split('=');
        let mut counts: Vec<BigUint> =
            sides.filter_map(|side| arithmetic(side.trim_end_matches('.'))).collect();
        let before_word = phrase
            .pieces
            .windows(2)
            .find(|pair| pair[0].form == Form::Number && row.is_word(&pair[1], "model models"));
        counts.extend(
            before_word.filter(|_| counts.is_empty()).and_then(|pair| arithmetic(row.spelt(&pair[0]))),
        );
        if counts.is_empty() {
            return Ok(Written::Prose);
        }
        phrase.take_all(phrase.pieces);
        match self.circuit.nodes[node as usize] {
            _ if counts.iter().all(|count| *count == self.circuit.count(node)) => Ok(Written::Due),
            _ if counts.contains(&self.circuit.count(node)) => {
                wrong("wrong-sum", "The sides of that equation differ.")
            }
            Node::Or { .. } => wrong("wrong-count-at-or", "At an ∨, the counts of its two sides are added."),
            Node::And { .. } => wrong(
                "wrong-count-at-and",
                "At an ∧, the counts of the nodes below are multiplied, and each free atom doubles that.",
            ),
        }
    }
}
