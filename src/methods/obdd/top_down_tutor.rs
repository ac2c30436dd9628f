//! Shannon expansion as an exercise: the student gives each cofactor.

use super::top_down::TopDown;
use crate::logic::{Atom, Formula, Lit, Node};
use crate::methods::equivalence::{Comparison, compare, under};
use crate::scene::{Action, Button, Exercise, View, Words, shortened, shuffled};
use crate::trace::{Tutor, Written};
use crate::writing::{
    Care, Form, Line, Objection, Phrase, Piece, Role, WrittenFormula, split_outside, truth_value, unreadable,
    words, wrong,
};

/// In bytes. A longer formula gets no button, since a line cannot hold it.
const LONGEST_CHOICE: usize = 3000;

/// The formula whose cofactor is asked for, and both its cofactors, the one that is due first.
struct Question {
    /// A copy that holds the cofactors.
    machine: TopDown,
    formula: Formula,
    atom: Atom,
    value: bool,
    cofactors: [Formula; 2],
}

impl TopDown {
    fn question(&self) -> Option<Question> {
        let frame = self.stack.last().filter(|frame| frame.sides[1].is_none() && !self.is_past_limit())?;
        let (mut machine, value) = (self.clone(), frame.sides[0].is_none());
        let cofactors = [value, !value].map(|value| machine.cofactor(frame.formula, value).0);
        Some(Question {
            machine,
            formula: frame.formula,
            atom: self.order[frame.level as usize],
            value,
            cofactors,
        })
    }

    /// The values that name a cofactor must be those on the way to the one that is due, and have its own.
    fn check_path(&self, named: &[Lit]) -> Result<(), Objection> {
        let path: Vec<Lit> = self
            .stack
            .iter()
            .map(|frame| self.order[frame.level as usize].is(frame.sides[0].is_none()))
            .collect();
        let lacking = path.last().filter(|due| !named.is_empty() && !named.contains(due));
        match path.iter().find(|&&due| named.contains(&!due)).or(lacking) {
            Some(due) => {
                let name = Words(&self.problem.atoms).atom(due.atom());
                unreadable(format!("What is left with {name} {} is asked for here.", due.is_positive()))
            }
            None => Ok(()),
        }
    }
}

impl Tutor for TopDown {
    fn exercise(&self, _: &View) -> Option<Exercise> {
        let Question { machine, formula, atom, value, cofactors } = self.question()?;
        let (formulas, atoms) = (&machine.simplified.formulas, &self.problem.atoms);
        let text = |formula: Formula| formulas.print(formula, atoms, LONGEST_CHOICE);
        let name = Words(atoms).atom(atom);
        let prompt = format!("With {name} {value}, what is left of {}?", formulas.print(formula, atoms, 120));
        let hint =
            format!("Put {} for each {name}, and work out the constants.", if value { "⊤" } else { "⊥" });
        // The wrong choices are the other cofactor, and the parts of both.
        let parts =
            cofactors.into_iter().flat_map(|cofactor| formulas[cofactor].operands().chain([cofactor]));
        let mut choices = vec!["⊤".to_string(), "⊥".into()];
        for choice in parts.map(text) {
            if !choices.contains(&choice) && choice.len() < LONGEST_CHOICE {
                choices.push(choice);
            }
        }
        let button = |text: String| Button::new(Action::Write { text: text.clone() }, shortened(&text, 60));
        Some(
            Exercise::new(&prompt, &hint, shuffled(choices.into_iter().map(button)))
                .typed_as("A formula, ⊤ or ⊥"),
        )
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let question = self.question().expect("there is an exercise");
        let (atoms, (values, text)) = (&self.problem.atoms, take_equation(line));
        let (reader, name) = (line.reader(atoms, atoms.count()), Words(atoms).atom(question.atom));
        let named = values.pieces.iter().filter(|piece| matches!(piece.form, Form::Value(_)));
        let named = named.map(|piece| values.literal(piece, reader)).collect::<Result<Vec<Lit>, _>>()?;
        if line.care == Care::Full {
            self.check_path(&named)?;
        }
        let mut sides = split_outside(&text, &[" = ", " ≡ ", ": ", " ⇒ ", " gives "]);
        // `f|p=1 = q ∨ r` and `p = 1: q ∨ r` name the cofactor before they give it.
        let names_atom =
            |side: &str| words(&side.replace('_', " ")).any(|word| reader.atom(word) == Some(question.atom));
        let is_name =
            |side: &str| names_atom(side) || reader.formula(side).is_err() || side == "f" || side == "F";
        if sides.len() > 1 && is_name(sides[0]) {
            let is_valued =
                sides.len() > 2 && reader.atom(sides[0]).is_some() && truth_value(sides[1]).is_some();
            let naming = sides.drain(..1 + usize::from(is_valued)).collect::<Vec<_>>().join(" ");
            let stated = words(&naming).skip(1).last().and_then(truth_value).filter(|_| names_atom(&naming));
            if stated == Some(!question.value) && line.care == Care::Full {
                return unreadable(format!("What is left with {name} {} is asked for here.", question.value));
            }
        }
        let checked =
            if line.care == Care::Full { &sides[..] } else { &sides[sides.len().saturating_sub(1)..] };
        checked.iter().try_for_each(|side| question.check(reader.formula(side)?))?;
        Ok(if sides.is_empty() { Written::Prose } else { Written::Due })
    }
}

/// Takes the line's next formula, with what names it, after the values that lead to it. Its remarks are passed over.
fn take_equation<'a>(line: &'a Line<'a>) -> (Phrase<'a>, String) {
    let (row, rest) = (line.row, line.rest());
    let is_value = |piece: &Piece| matches!(piece.form, Form::Value(_));
    let is_formula = |piece: &Piece| {
        let is_constant = truth_value(row.spelt(piece)).is_some() && row.word_count() < 2;
        (piece.is_math() || is_constant) && !piece.is_aside && piece.role.get() == Role::Claim
    };
    let has_equal =
        |pieces: &[Piece]| pieces.iter().any(|piece| piece.form == Form::Equal && !piece.is_aside);
    let parts = |&at: &usize| {
        matches!(rest[at].form, Form::Comma | Form::Stop)
            && !rest[at].is_aside
            && (has_equal(&rest[..at]) || rest[..at].iter().any(|piece| piece.form == Form::Colon))
            && (has_equal(&rest[at..]) || rest[at..].iter().any(is_value))
    };
    let phrase = line.phrase_of((1..rest.len()).find(parts).unwrap_or(rest.len()));
    let last = phrase.pieces.iter().rposition(is_formula).unwrap_or_default();
    let (values, pieces) =
        phrase.pieces.split_at(phrase.pieces[..last].iter().rposition(is_value).map_or(0, |at| at + 1));
    let start = pieces.iter().position(|piece| is_formula(piece) || piece.form == Form::Name);
    let own =
        start.zip(pieces.iter().rposition(is_formula)).map_or(&[][..], |(start, last)| &pieces[start..=last]);
    let text = phrase.take_all(own);
    values.iter().filter(|piece| !is_value(piece)).for_each(|piece| phrase.pass_over(piece));
    phrase.pass_over_reasons();
    (Phrase { line, pieces: values }, text)
}

impl Question {
    fn check(&self, WrittenFormula { formulas, root }: WrittenFormula) -> Result<(), Objection> {
        let Question { machine, atom, value, cofactors, .. } = self;
        let atoms = &machine.problem.atoms;
        let name = Words(atoms).atom(*atom);
        if formulas.nodes().contains(&Node::Atom(*atom)) {
            return wrong(
                "atom-is-left",
                format!("{name} has its value, so it is no longer in what is left."),
            );
        }
        let against = |cofactor: Formula| {
            compare([(&machine.simplified.formulas, cofactor), (&formulas, root)], atoms.count())
        };
        match against(cofactors[0]) {
            Comparison::Equivalent => Ok(()),
            Comparison::TooHard => unreadable("That line is too large to be checked."),
            Comparison::Differ(mut lits, is_true) => {
                lits.insert(0, atom.is(*value));
                let evidence =
                    format!("{}, the formula is {is_true} and yours is {}.", under(&lits, atoms), !is_true);
                match against(cofactors[1]) {
                    Comparison::Equivalent => wrong(
                        "other-cofactor",
                        format!("{evidence} That is what is left with {name} {}.", !value),
                    ),
                    _ => wrong("wrong-cofactor", evidence),
                }
            }
        }
    }
}
