//! The reader's notes as the user gets them: located, and with the other reading worked out where there is one.

use super::premise_text::premise_text;
use super::question::Question;
use crate::logic::Problem;
use crate::read::{Notation, Note, Offer, ReadError, Reading, read_as};
use serde::Serialize;
use tsify::Tsify;

/// A longer text is not read again for each guess, so its other readings come without a preview.
const REREAD_BYTES: usize = 20_000;
const PREVIEW_BYTES: usize = 120;

/// A note on how the text was read.
#[derive(Clone, Serialize, Tsify)]
pub struct Doubt {
    pub note: ReadError,
    /// The answer may not be to the problem that was meant.
    pub bears_on_answer: bool,
    pub other: Option<OtherReading>,
    /// The text claims a law, and validity has not been asked.
    pub offers_validity: bool,
}

/// The reading that was not taken.
#[derive(Clone, Serialize, Tsify)]
pub struct OtherReading {
    /// What its button says.
    pub label: &'static str,
    /// The value of the setting `reading` that gives it.
    pub reading: String,
    /// The first part of the problem that differs, as it is read now and as it would be.
    pub preview: Option<(String, String)>,
}

impl Doubt {
    /// For a result, where there is no button.
    pub fn in_words(&self) -> String {
        let message = &self.note.message;
        match &self.other {
            Some(OtherReading { reading, preview: Some((_, other)), .. }) => {
                format!("{message} For the other reading, {other}, use reading={reading}.")
            }
            Some(OtherReading { reading, .. }) => {
                format!("{message} For the other reading, use reading={reading}.")
            }
            None => message.clone(),
        }
    }
}

/// Takes the notes out of the reading. One that offers nothing of use is left out.
pub fn doubts(text: &str, notation: Notation, reading: &mut Reading, question: Question) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    for Note { remark, mut bears_on_answer, offer } in std::mem::take(&mut reading.notes) {
        let mut other = None;
        match offer {
            Some(Offer::AskValidity) if !matches!(question, Question::Satisfiable | Question::Models) => {
                continue;
            }
            Some(Offer::Reread(guess, is_taken)) => {
                let settled = reading.overruled.with(guess, is_taken);
                let rival = (text.len() <= REREAD_BYTES).then(|| read_as(text, notation, settled).ok());
                let preview = rival.map(|rival| difference(&reading.problem, &rival?.problem));
                match preview {
                    Some(None) if is_taken => continue,
                    Some(None) => bears_on_answer = false,
                    _ => {
                        let label = guess.side(is_taken).offer;
                        other = Some(OtherReading {
                            label,
                            reading: settled.setting(),
                            preview: preview.flatten(),
                        });
                    }
                }
            }
            _ => {}
        }
        let offers_validity = offer == Some(Offer::AskValidity);
        doubts.push(Doubt { note: remark.locate(text), bears_on_answer, other, offers_validity });
    }
    doubts
}

/// The premises and then the goal.
fn parts(problem: &Problem) -> Vec<String> {
    let goal = problem.goal.map(|goal| format!("⊨ {}", problem.formulas.print(goal, &problem.atoms, 1000)));
    (0..problem.premise_count().min(2000)).map(|at| premise_text(problem, at, 1000)).chain(goal).collect()
}

/// What lies between the parts that both problems start with and end with.
fn difference(one: &Problem, other: &Problem) -> Option<(String, String)> {
    let (one, other) = (parts(one), parts(other));
    let start = one.iter().zip(&other).take_while(|(a, b)| a == b).count();
    let end = one[start..].iter().rev().zip(other[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let shown = |parts: &[String]| {
        let text = parts[start..parts.len() - end].join(", ").replace(", ⊨", " ⊨");
        match text.char_indices().find(|&(at, _)| at >= PREVIEW_BYTES) {
            Some((cut, _)) => format!("{}…", &text[..cut]),
            None if text.is_empty() => "nothing".into(),
            None => text,
        }
    };
    (one != other).then(|| (shown(&one), shown(&other)))
}
