//! Reads definitions, their clauses and the root, in whichever order a textbook has them.

use super::Tseitin;
use super::draft::{Definition, Draft};
use crate::logic::{Connective, Formula, Lit, Node};
use crate::methods::equivalence::{Comparison, compare, under};
use crate::trace::{Dotted, Written};
use crate::writing::{
    Care, Form, Line, Objection, Piece, Reader, Role, WrittenFormula, split_outside, unbracketed, unreadable,
    wrong,
};

/// What may stand between a helper and what it stands for. A longer sign comes before its own start.
const DEFINES: [&str; 10] = ["↔", "<->", "<=>", "⇔", "≡", ":=", "==", "=", ":", "iff "];

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// Takes the line's next definition, clause or conjunction.
fn take_claim(line: &Line) -> Option<String> {
    let (row, rest) = (line.row, line.rest());
    let is_operand =
        |piece: &Piece| (piece.is_math() || piece.form == Form::Name) && piece.role.get() != Role::PassedOver;
    // In a table, the clauses stand in the cell after their definition.
    let is_in_cell =
        |at: usize| at > 0 && rest[at - 1].form == Form::Cell && rest[at].span.start < row.comment_start;
    let is_named_for = |at: usize| {
        rest[at].form == Form::Name && rest.get(at + 1).is_some_and(|next| row.is_word(next, "for"))
    };
    // In `p ∧ q | x ↔ p ∧ q`, the first cell only says what is to be defined.
    let is_defined_later = |at: usize| {
        let meaning = unbracketed(row.spelt(&rest[at]));
        let defines_it = |piece: &Piece| {
            row.spelt(piece).split_once('↔').is_some_and(|(_, own)| unbracketed(own.trim()) == meaning)
        };
        !is_name(meaning) && rest[at + 1..].iter().any(defines_it)
    };
    let is_claim = |at: usize| {
        is_operand(&rest[at])
            && !rest[at].is_aside
            && !is_defined_later(at)
            && (rest[at].role.get() == Role::Claim
                || is_named_for(at)
                || is_in_cell(at)
                || row.text[..rest[at].span.start].contains('\n'))
    };
    let first = (0..rest.len()).find(|&at| is_claim(at) && rest[at].span.start < row.comment_start);
    let Some(first) = first.filter(|_| !(row.is_heading() && row.word_count() > 0)) else {
        line.whole().pass_over_reasons();
        return None;
    };
    // A name and its meaning may have a sign between them, or "for", or be the first two cells of a row.
    let second = (first + 1..rest.len()).find(|&at| is_operand(&rest[at]) && !rest[at].is_aside);
    let defining = second.filter(|&second| {
        let (between, is_named) = (
            rest[first + 1..second].iter().filter(|it| !it.is_aside).collect::<Vec<&Piece>>(),
            [first, second].map(|at| is_name(row.spelt(&rest[at]))),
        );
        let is_gate = |at: usize| rest[at].form == Form::Math && !row.spelt(&rest[at]).contains('{');
        match between.first().map(|sign| (sign.form, between.len())) {
            Some((Form::Equal | Form::Colon, 1)) => is_named[0],
            Some((Form::Cell, 1)) => {
                line.is_at_start()
                    && is_named[0] != is_named[1]
                    && is_gate(if is_named[0] { second } else { first })
                    && !row.spelt(&rest[first]).contains('↔')
            }
            _ => {
                is_named[0]
                    && between.iter().all(|it| it.form == Form::Word)
                    && between.iter().any(|it| row.is_word(it, "for"))
            }
        }
    });
    let phrase = line.phrase_of(defining.unwrap_or(first) + 1);
    let mut parts: Vec<String> =
        [first].into_iter().chain(defining).map(|at| phrase.take_all(&rest[at..=at])).collect();
    if !is_name(&parts[0]) {
        parts.reverse();
    }
    let text = parts.join(" = ");
    (0..first).filter(|&at| is_defined_later(at)).for_each(|at| phrase.pass_over(&rest[at]));
    phrase.pass_over_reasons();
    Some(text)
}

impl Tseitin {
    /// The name and what it stands for, if the text is a definition. One that ends in its name must bring a new one.
    fn definition_in<'t>(&self, text: &'t str, reader: Reader) -> Option<(&'t str, &'t str)> {
        let text = unbracketed(text);
        let is_new = |name: &str| {
            is_name(name) && reader.atom(name).is_none_or(|atom| atom.index() >= reader.atom_count)
        };
        let (name, rest) =
            text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or_default());
        // The clauses will show whether the direction is the right one.
        let directions =
            ["→", "->", "←", "<- "].into_iter().filter(|_| self.plan.uses_polarity() && is_new(name));
        let meaning =
            DEFINES.into_iter().chain(directions).find_map(|sign| rest.trim_start().strip_prefix(sign));
        let turned = DEFINES[..5]
            .iter()
            .find_map(|sign| text.rsplit_once(sign))
            .filter(|(_, last)| is_new(last.trim()) && !(is_new(name) && meaning.is_some()));
        turned
            .map(|(meaning, name)| (name.trim(), meaning.trim()))
            .or(meaning.filter(|_| is_name(name)).map(|meaning| (name, meaning.trim())))
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let Some(text) = take_claim(line) else { return Ok(Written::Prose) };
        let mut draft: Draft = line.selected().unwrap_or_default();
        let (before, name) = (draft.to_string(), unbracketed(&text));
        let is_untouched =
            draft.definitions.is_empty() && self.clauses.len() == 0 && line.row.word_count() < 3;
        if is_untouched
            && is_name(name)
            && name.chars().count() < 4
            && line
                .reader(&self.atoms, self.atoms.count())
                .atom(name)
                .is_none_or(|atom| atom.index() >= self.atoms.count())
        {
            return Ok(Written::Noted(format!("Then {name} must come to stand for the whole formula.")));
        }
        let links = if text.contains(['↔', '→']) {
            split_outside(&text, &["≡", "⇔"])
        } else {
            vec![text.as_str()]
        };
        // In `x ≡ p → q`, the first sign defines.
        let links =
            if links.first().is_some_and(|first| is_name(first)) { vec![text.as_str()] } else { links };
        links.iter().try_for_each(|link| self.add_claim(&mut draft, link, line))?;
        self.check_chain(&draft, &links, line)?;
        draft.picked = Dotted::default();
        let (ahead, definitions) = self.after(&draft);
        let reader = line.reader(&ahead.atoms, ahead.definitions.atom_count);
        let mut early = line
            .notebook
            .asides
            .iter()
            .filter_map(|row| row.pieces.last().and_then(|last| reader.literal(row.spelt(last)).ok()));
        draft.has_root |= early.any(|lit| Some(lit) == ahead.root());
        let is_complete = definitions.iter().all(|definition| definition.gap(&draft.clauses).is_none());
        match self.next_of(&draft) {
            Written::Due if draft.has_root && ahead.undefined().is_empty() => Ok(Written::Due),
            Written::Due => Written::known("That follows from the definitions."),
            _ if draft.has_root && is_complete && !ahead.undefined().is_empty() => {
                Ok(self.next_of(&Draft { has_root: false, ..draft }))
            }
            step if is_complete => Ok(step),
            _ if draft.to_string() == before => Written::known("That follows from the definitions."),
            _ => Ok(Written::Part(draft.to_string())),
        }
    }

    /// In `x ↔ p ∧ q ≡ …`, each link must say all that the definition says, and no more.
    fn check_chain(&self, draft: &Draft, links: &[&str], line: &Line) -> Result<(), Objection> {
        if links.len() < 2 || line.care != Care::Full || self.plan.uses_polarity() {
            return Ok(());
        }
        let ahead = self.after(draft).0;
        let reader = line.reader(&ahead.atoms, ahead.definitions.atom_count);
        let is_definition =
            self.definition_in(links[0], reader).is_some_and(|(name, _)| !ahead.is_own_atom(name, reader));
        let Some(first) = reader.formula(links[0]).ok().filter(|_| is_definition) else { return Ok(()) };
        for link in links[1..].iter().filter_map(|link| reader.formula(link).ok()) {
            let sides = [(&first.formulas, first.root), (&link.formulas, link.root)];
            if let Comparison::Differ(lits, is_true) = compare(sides, ahead.definitions.atom_count) {
                let example = under(&lits, &ahead.atoms);
                return wrong(
                    "differs",
                    format!("{example}, the definition is {is_true} and what follows ≡ is not."),
                );
            }
        }
        Ok(())
    }

    fn add_claim(&self, draft: &mut Draft, text: &str, line: &Line) -> Result<(), Objection> {
        let (ahead, open) = self.after(draft);
        let reader = line.reader(&ahead.atoms, ahead.definitions.atom_count);
        let conjuncts = split_outside(unbracketed(text), &["∧", "&"]);
        let defines = |conjunct: &&str| {
            conjunct.starts_with('(')
                && self
                    .definition_in(conjunct, reader)
                    .is_some_and(|(name, _)| !ahead.is_own_atom(name, reader))
        };
        if let Some((name, meaning)) = self.definition_in(text, reader) {
            // `F = (p ∧ q) ∨ r` and `CNF: …` name what they give.
            let defined = self.add_definition(draft, Some(name), meaning, line);
            let is_title =
                text.strip_prefix(name).is_some_and(|rest| rest.trim_start().starts_with(['=', ':']))
                    && name.starts_with(|c: char| c.is_uppercase() || !c.is_ascii());
            return defined.or_else(|objection| {
                if is_title { self.add_claim(draft, meaning, line) } else { Err(objection) }
            });
        }
        if conjuncts.len() > 1 && conjuncts.iter().any(defines) {
            let (definitions, others): (Vec<&str>, Vec<&str>) = conjuncts.into_iter().partition(defines);
            return definitions
                .into_iter()
                .chain(others)
                .try_for_each(|conjunct| self.add_claim(draft, conjunct, line));
        }
        // With no clause owed, a bare `p ∧ q` gets the next helper.
        let is_bare = open.is_empty()
            && !ahead.undefined().is_empty()
            && (!text.starts_with('{') || line.care != Care::Full);
        let defined = is_bare.then(|| self.add_definition(draft, None, text, line));
        let added = match (&defined, reader.clauses(text)) {
            (Some(Ok(())), _) => Ok(()),
            (_, Ok(clauses)) => {
                let added =
                    clauses.iter().try_for_each(|clause| ahead.add_clause(draft, clause.clone(), &open));
                added.and_then(|()| {
                    if open.is_empty() && line.care == Care::Full {
                        ahead.check_result(&clauses)
                    } else {
                        Ok(())
                    }
                })
            }
            (_, Err(_)) => reader.formula(text).and_then(|written| ahead.check_follows(written)),
        };
        added.or_else(|objection| defined.unwrap_or(Err(objection)))
    }

    /// The literal that stands for the whole formula, once there is one.
    fn root(&self) -> Option<Lit> {
        self.standing_for()[self.plan.parts[self.plan.parts.len() - 1].index()]
    }

    fn is_own_atom(&self, name: &str, reader: Reader) -> bool {
        reader.atom(name).is_some_and(|atom| atom.index() < self.atoms.count())
    }

    fn add_clause(&self, draft: &mut Draft, clause: Vec<Lit>, open: &[Definition]) -> Result<(), Objection> {
        let root = self.root();
        let all = self.plan.parts.iter().filter_map(|&part| self.definition(part));
        let about =
            |definition: &Definition| clause.iter().all(|lit| definition.atoms().contains(&lit.atom()));
        let examples: Vec<Option<Vec<Lit>>> =
            all.filter(about).map(|definition| definition.counter_example(&clause)).collect();
        let (text, wants_root) = (self.atoms.clause(&clause), open.is_empty() && self.undefined().is_empty());
        let is_root = matches!(clause[..], [lit] if Some(lit) == root);
        let is_owed = examples.contains(&None) && open.iter().any(about);
        // A root that follows from its own definition is first of all one of that definition's clauses.
        draft.has_root |= is_root && !is_owed;
        match (&clause[..], examples.last()) {
            _ if is_owed && !draft.clauses.contains(&Dotted(clause.clone())) => {
                draft.clauses.push(Dotted(clause))
            }
            (&[lit], _) if Some(!lit) == root && !is_owed => {
                return wrong(
                    "root-negated",
                    "That says that the whole formula is false. Count the negations above the helper.",
                );
            }
            _ if is_root || examples.contains(&None) => {}
            _ if wants_root && (clause.len() < 2 || examples.is_empty()) => {
                return wrong(
                    "wrong-root",
                    "The last clause has one literal: the one that stands for the whole formula.",
                );
            }
            (_, Some(Some(row))) => {
                return wrong(
                    "clause-too-strong",
                    format!("{}, the definition is true and {text} is false.", under(row, &self.atoms)),
                );
            }
            _ => {
                return wrong(
                    "other-atoms",
                    format!("{text} has other atoms than the helper and its two operands."),
                );
            }
        }
        Ok(())
    }

    /// A conjunction that has the root and more is the whole result, so no clause may be missing.
    fn check_result(&self, clauses: &[Vec<Lit>]) -> Result<(), Objection> {
        let root = self.root();
        let written: Vec<Dotted<Lit>> = clauses.iter().cloned().map(Dotted).collect();
        let is_result = clauses.len() > 2 && root.is_some_and(|root| clauses.contains(&vec![root]));
        let others: Vec<Dotted<Lit>> = written
            .iter()
            .filter(|clause| clause.0.len() > 1 || clause.0.first().copied() != root)
            .cloned()
            .collect();
        let mut definitions =
            self.plan.parts.iter().filter_map(|&part| self.definition(part)).filter(|_| is_result);
        match definitions.find(|definition| definition.gap(&others).is_some() && definition.atoms().len() > 2)
        {
            Some(definition) => wrong(
                "clause-missing",
                format!("A clause of the definition of {} is missing.", self.atoms.name(definition.helper)),
            ),
            None => Ok(()),
        }
    }

    /// A formula on the way from a definition to its clauses must follow from the definitions.
    fn check_follows(&self, WrittenFormula { mut formulas, root }: WrittenFormula) -> Result<(), Objection> {
        if !formulas
            .nodes()
            .iter()
            .any(|node| matches!(node, Node::Atom(atom) if atom.index() >= self.atoms.count()))
        {
            return unreadable("Write a definition, such as t1 ↔ p ∧ q, or its clauses.");
        }
        let mut disjunction = |lits: &[Lit]| {
            let parts: Vec<Formula> = lits.iter().map(|&lit| formulas.literal(lit)).collect();
            formulas.join(Connective::Or, &parts)
        };
        let clauses: Vec<Formula> = self.clauses.iter().map(&mut disjunction).collect();
        let defined = formulas.join(Connective::And, &clauses);
        let both = formulas.add(Node::Binary(Connective::And, defined, root));
        match compare([(&formulas, defined), (&formulas, both)], self.definitions.atom_count) {
            Comparison::Equivalent => Ok(()),
            Comparison::TooHard => unreadable("That line is too large to be checked."),
            Comparison::Differ(lits, _) => wrong(
                "clause-too-strong",
                format!("{}, the definitions are true and that is false.", under(&lits, &self.atoms)),
            ),
        }
    }
}
