//! Finds the subformula that a written definition is of. Its operands may be helpers that are defined only later.

use super::Tseitin;
use super::draft::Draft;
use super::gate::Gate;
use super::moves::Move;
use crate::logic::{Atom, Connective, Formula, Node};
use crate::read::{atom_key, is_among};
use crate::trace::{Coach, Interactive, Tutor};
use crate::writing::{Line, Objection, WrittenFormula, unreadable, words, wrong};

/// What a helper is called until its writer names it.
const UNNAMED: &str = "unnamed";

/// A definition's right side, in the atoms so far and then the names that it is the first to use.
struct Meaning<'a> {
    written: WrittenFormula,
    new_names: Vec<&'a str>,
    /// With the draft's definitions made.
    ahead: &'a Tseitin,
}

impl Meaning<'_> {
    /// Whether the written formula is the part. Each new name is added to `named`, with the part that it stands for.
    fn is(&self, own: Formula, part: Formula, named: &mut Vec<Move>, is_top: bool) -> bool {
        let (ahead, plan) = (self.ahead, &self.ahead.plan);
        let (node, standing) = (plan.formulas[part], ahead.standing_for()[part.index()]);
        let is_its_literal = self.written.formulas.as_literal(own).is_some_and(|lit| Some(lit) == standing);
        match (self.written.formulas[own], node) {
            _ if is_its_literal && !is_top => true,
            (Node::Atom(atom), _) => {
                let name =
                    atom.index().checked_sub(ahead.definitions.atom_count).map(|at| self.new_names[at]);
                let place =
                    plan.parts.iter().position(|&other| other == part).filter(|_| ahead.is_nameless(part));
                name.zip(place).map(|(name, part)| named.push(Move { part, name: name.into() })).is_some()
            }
            (Node::Not(inner), Node::Not(theirs)) if is_top || !plan.names_negations => {
                self.is(inner, theirs, named, false)
            }
            // A double negation may be left out.
            (_, Node::Not(inner)) if !is_top && !plan.names_negations => {
                matches!(plan.formulas[inner], Node::Not(theirs) if self.is(own, theirs, named, false))
            }
            (Node::Binary(connective, left, right), Node::Binary(theirs, first, second))
                if connective == theirs && (is_top || standing.is_some()) =>
            {
                let known = named.len();
                let mut fits = |(one, other)| {
                    named.truncate(known);
                    self.is(one, first, named, false) && self.is(other, second, named, false)
                };
                fits((left, right)) || (connective != Connective::Implies && fits((right, left)))
            }
            _ => false,
        }
    }

    /// Why no subformula is meant.
    fn objection<T>(&self, is_named: bool) -> Result<T, Objection> {
        let WrittenFormula { formulas, root } = &self.written;
        let is_link = |part: Formula| matches!((formulas[*root], formulas[part]), (Node::Binary(one, ..), Node::Binary(other, ..)) if one == other);
        match (self.new_names.first(), Gate::of(formulas[*root], &|operand| formulas.as_literal(operand))) {
            (Some(name), _) => unreadable(format!(
                "“{name}” is no atom of this problem, and no subformula fits it as a helper."
            )),
            (_, Some(gate)) => wrong(
                "no-such-subformula",
                format!("No subformula that still needs a helper is {}.", self.ahead.gate_text(gate)),
            ),
            _ if !is_named || formulas[*root].operands().count() == 0 => {
                unreadable("Write a definition, such as t1 ↔ p ∧ q.")
            }
            _ if formulas[*root].operands().any(is_link) => {
                unreadable("Here a helper stands for two operands. Take the chain from the left.")
            }
            _ => wrong(
                "several-connectives",
                "A helper stands for one connective. The inner connectives get their helpers first.",
            ),
        }
    }
}

impl Tseitin {
    /// Whether a writer may still give the part a name.
    fn is_nameless(&self, part: Formula) -> bool {
        let is_unnamed = |atom: Atom| {
            self.atoms.plain_name(atom).starts_with(UNNAMED) && atom.index() >= self.atoms.count()
        };
        self.may_get_helper(part) || self.definition(part).is_some_and(|own| is_unnamed(own.helper))
    }

    /// Adds `name ↔ text` to the draft, after whatever is below it and has no helper yet.
    pub fn add_definition(
        &self,
        draft: &mut Draft,
        name: Option<&str>,
        text: &str,
        line: &Line,
    ) -> Result<(), Objection> {
        let (ahead, _) = self.after(draft);
        let (count, mut atoms) = (ahead.definitions.atom_count, (*ahead.atoms).clone());
        let helper =
            |name: &str| line.reader(&ahead.atoms, count).atom(name).filter(|atom| atom.index() < count);
        let mut new_names: Vec<&str> = Vec::new();
        for word in words(text)
            .filter(|word| name.is_some() && word.starts_with(char::is_alphabetic) && helper(word).is_none())
        {
            if !is_among(word, "and or not xor implies iff nand nor v true false")
                && !new_names.contains(&word)
            {
                atoms.name_helper(Atom((count + new_names.len()) as u32), word.into());
                new_names.push(word);
            }
        }
        let written = line.reader(&atoms, count + new_names.len()).formula(text)?;
        let (meaning, known) = (Meaning { written, new_names, ahead: &ahead }, name.and_then(helper));
        let is_candidate = |part: Formula| match known.filter(|known| known.index() >= atoms.count()) {
            Some(known) => ahead.definition(part).is_some_and(|own| own.helper == known),
            None => ahead.is_nameless(part),
        };
        let fitting = |(at, &part): (usize, &Formula)| {
            let mut named = Vec::new();
            (is_candidate(part) && meaning.is(meaning.written.root, part, &mut named, true))
                .then_some((at, named))
        };
        let mut fits = self.plan.parts.iter().enumerate().filter_map(fitting);
        // Whoever uses a name before its definition goes from the root down.
        let found = if meaning.new_names.is_empty() { fits.next() } else { fits.next_back() };
        let is_meant = |&part: &Formula| meaning.is(meaning.written.root, part, &mut Vec::new(), true);
        let is_own_atom = known.is_some_and(|known| known.index() < self.atoms.count());
        let (part, mut named) = match (found, name) {
            (Some(found), _) => found,
            (None, Some(name))
                if known.is_some() && (is_own_atom || self.plan.parts.iter().any(is_meant)) =>
            {
                return unreadable(format!("The name {name} is taken. A helper is a fresh atom."));
            }
            (None, _) => return meaning.objection(name.is_some()),
        };
        if known.is_none_or(|known| known.index() < atoms.count()) {
            named.push(Move {
                part,
                name: name.map_or_else(|| ahead.atoms.plain_name(ahead.next_helper()), atom_key),
            });
        }
        named.into_iter().try_for_each(|attempt| self.add_named(draft, attempt, line))
    }

    fn add_named(&self, draft: &mut Draft, attempt: Move, line: &Line) -> Result<(), Objection> {
        if let Some(unnamed) = draft.definitions.iter_mut().find(|own| own.part == attempt.part) {
            unnamed.name = attempt.name;
            return Ok(());
        }
        let below = self.plan.formulas.bottom_up(self.plan.parts[attempt.part]);
        for (at, part) in
            self.plan.parts[..attempt.part].iter().enumerate().filter(|(_, part)| below.contains(part))
        {
            let ahead = self.after(draft).0;
            if ahead.lacks_helper(*part) && ahead.standing_for()[part.index()].is_none() {
                draft.definitions.push(Move { part: at, name: format!("{UNNAMED}{at}") });
            }
        }
        let ahead = self.after(draft).0;
        ahead.judge(attempt.clone()).or_else(|refusal| unreadable(ahead.explain(refusal)))?;
        let is_top_down = draft.definitions.iter().any(|own| own.name.starts_with(UNNAMED));
        let departure = ahead
            .departure(&attempt.to_string())
            .or(is_top_down.then(|| "It goes from the leaves up.".into()));
        if let Some(departure) = departure.filter(|_| line.is_strict) {
            return wrong(
                "out-of-order",
                format!("That is legal, but the course's order is asked for. {departure}"),
            );
        }
        draft.definitions.push(attempt);
        Ok(())
    }
}
