//! Cuts a row of a written tableau into its formulas and closings, and reads which lines they cite.

use super::machine::Tableau;
use super::notation::{with_signs_apart, without_line_numbers};
use super::rules::{Expansion, Signed};
use crate::read::is_among;
use crate::writing::{Care, Form, Line, Objection, Phrase, Piece, Reader, Role, Row, name_key, unbracketed};

/// These say that a branch closes.
pub const CLOSES: &str = "close closed closes closing contradiction contradicts clash x ✗ ✘ × ⊗ ↯";

/// These say that it stays open.
pub const OPEN: &str = "open ○ ⊙";

/// A line that a number names.
pub enum Cited {
    Place(usize),
    /// The writer has given the number to a row with these formulas.
    Own(Vec<Signed>),
}

/// What the numbers in `from 3 under 9` name.
#[derive(Default)]
pub struct Origin {
    pub end: Option<Cited>,
    pub lines: Vec<Cited>,
    /// The formulas that the row has before a closing or "open", which is said of their branch.
    pub holds: Vec<Signed>,
    /// The rule is called a β, or an α.
    pub splits: Option<bool>,
}

fn is_closing(row: &Row, piece: &Piece) -> bool {
    matches!(piece.form, Form::Word | Form::Name)
        && is_among(row.sense(piece), CLOSES)
        && piece.role.get() != Role::PassedOver
}

fn is_sign(row: &Row, piece: &Piece) -> bool {
    piece.form == Form::Name && row.spelt(piece).starts_with(['T', 'F', 'V', 'W'])
}

/// Whether the piece numbers a further line within the row, as in `6. ¬q (2)  7. r (2)`.
fn is_inner_label(pieces: &[Piece], at: usize) -> bool {
    let is_listed = at > 0
        && (pieces[at - 1].form == Form::Comma
            || pieces[at - 1].role.get() == Role::Reason && !pieces[at - 1].is_aside);
    matches!(&pieces[at..], [number, stop, ..] if number.form == Form::Number && stop.form == Form::Stop)
        && !is_listed
        && at + 2 < pieces.len()
}

/// The number that the row has given to what was last read of it.
fn latest_label<'a>(line: &Line<'a>) -> Option<&'a str> {
    let (row, pieces) = (line.row, &line.row.pieces);
    let inner = (0..line.before().len()).rfind(|&at| is_inner_label(pieces, at));
    inner.map(|at| row.spelt(&pieces[at])).or(row.label.as_ref().map(|label| label.name.as_str()))
}

/// The next phrase, and the text of its formulas with their signs.
pub fn next_phrase<'a>(line: &'a Line<'a>) -> (Phrase<'a>, Option<String>) {
    let (row, rest) = (line.row, line.rest());
    let is_sign = |piece: &Piece| is_sign(row, piece);
    let starts = |piece: &Piece| (piece.is_math() || is_sign(piece)) && piece.role.get() == Role::Claim;
    let is_head = |piece: &Piece| {
        starts(piece)
            || (is_closing(row, piece) && !piece.is_aside)
            || (row.is_word(piece, OPEN) && piece.is_open())
    };
    let Some(first) = rest.iter().position(is_head) else { return (line.whole(), None) };
    if !starts(&rest[first]) {
        // What a closing is said of goes with it.
        let is_cross =
            |piece: &Piece| is_head(piece) && !starts(piece) && row.spelt(piece).chars().count() == 1;
        let ends = |piece: &Piece| {
            piece.form == Form::Stop
                || (!piece.is_aside && row.spelt(piece) == "|")
                || (is_cross(&rest[first]) && is_cross(piece))
        };
        let length = (first + 1..rest.len()).find(|&at| ends(&rest[at])).unwrap_or(rest.len());
        return (line.phrase_of(length), None);
    }
    let goes_on = |&at: &usize| {
        let piece = &rest[at];
        let is_label =
            piece.form == Form::Number && rest.get(at + 1).is_some_and(|next| next.form == Form::Stop);
        let is_joint = matches!(piece.form, Form::Comma | Form::Stop | Form::Colon | Form::Equal)
            || ["|", "||", "‖", "and"].contains(&row.spelt(piece));
        let is_after_sign = piece.form == Form::Cell && is_sign(&rest[at - 1])
            || piece.is_math() && rest[at - 1].form == Form::Cell;
        !piece.is_aside && (starts(piece) || is_joint || is_label || is_after_sign)
    };
    let run = (first + 1..rest.len()).take_while(goes_on).count();
    let end =
        (first..=first + run).rfind(|&at| rest[at].is_math() || is_sign(&rest[at])).unwrap_or(first) + 1;
    let phrase = line.phrase_of((end..rest.len()).find(|&at| is_head(&rest[at])).unwrap_or(rest.len()));
    let (own, mut text) = (&rest[first..end], phrase.take_all(&rest[first..end]));
    // Formulas side by side, with nothing but space or labels between them, are on different branches.
    if own.iter().filter(|it| it.is_math()).count() > 1
        && own.iter().all(|it| matches!(it.form, Form::Math | Form::Number | Form::Stop))
        && text.contains("  ")
    {
        text =
            own.iter().filter(|it| it.is_math()).map(|it| row.spelt(it)).collect::<Vec<&str>>().join(" ; ");
    }
    text = text.replace(
        " and ",
        if row.says("splits branches") {
            " ; "
        } else if text.contains(['∨', '∧']) {
            ", "
        } else {
            " and "
        },
    );
    if let Form::Value(value) = rest[end - 1].form {
        text += if value { ": T" } else { ": F" };
    }
    (phrase, Some(text))
}

impl Tableau {
    fn reader<'a>(&'a self, line: &Line<'a>) -> Reader<'a> {
        line.reader(&self.calculus.problem.atoms, self.calculus.problem.atoms.count())
    }

    /// The ways to read what a line says that a rule adds.
    pub fn readings(&self, text: &str, line: &Line) -> Result<Vec<Expansion>, Objection> {
        let (text, reader) = (without_line_numbers(text), self.reader(line));
        let text = if self.calculus.is_signed { with_signs_apart(&text, reader) } else { text };
        self.calculus.readings(&text, reader)
    }

    /// Takes the phrase's numbers. One that a given line has too is the writer's own only if those were copied out.
    pub fn origin(&self, phrase: Phrase) -> Origin {
        let (line, mut origin) = (phrase.line, Origin::default());
        origin.holds = self.formulas_before(line).filter(|_| line.care == Care::Full).unwrap_or_default();
        let (has_own_premises, mut cites_own_row) = (line.notebook.has_labelled_asides(), false);
        let own_formulas = |row: &Row| {
            let (row, is_own) = (
                row.afresh(),
                has_own_premises || row.number().is_none_or(|number| number > self.calculus.start.len()),
            );
            let text = next_phrase(&Line::new(&row, line.notebook, line.reading))
                .1
                .filter(|_| is_own && line.care == Care::Full)?;
            Some(Cited::Own(self.readings(&text, line).ok()?.concat().concat()))
        };
        for (at, piece) in
            phrase.pieces.iter().enumerate().filter(|(_, it)| it.form == Form::Number && !it.is_taken.get())
        {
            let text = phrase.take(piece);
            if is_inner_label(&line.row.pieces, line.before().len() + at) {
                continue;
            }
            let place = || text.parse::<usize>().ok()?.checked_sub(1).map(Cited::Place);
            // In `6. ¬p × (5, 6)`, the row cites itself.
            let is_own = !origin.holds.is_empty() && latest_label(line) == Some(text);
            cites_own_row |= is_own;
            let cited = is_own.then(|| Cited::Own(origin.holds.clone()));
            let cited =
                cited.or_else(|| line.notebook.row(&name_key(text)).and_then(own_formulas)).or_else(place);
            let follows = |list: &str| at > 0 && line.row.is_word(&phrase.pieces[at - 1], list);
            match () {
                _ if follows("under below")
                    || (follows("branch")
                        && matches!(cited, Some(Cited::Place(own)) if own + 1 >= self.calculus.start.len().max(3))) =>
                {
                    origin.end = cited
                }
                _ if follows("branch") => piece.is_taken.set(false),
                _ => origin.lines.extend(cited),
            }
        }
        for piece in phrase.open().filter(|piece| piece.is_math()) {
            let each = |text: &str| self.readings(text, line).map(|readings| readings.concat().concat());
            let formulas: Result<Vec<Vec<Signed>>, Objection> =
                unbracketed(phrase.spelt(piece)).split(" and ").map(each).collect();
            // Without its sign, a formula stands for either line.
            let either = |own: Signed| {
                [own, self.calculus.opposite(own)].into_iter().take(1 + usize::from(self.calculus.is_signed))
            };
            if let Ok(formulas) = formulas
                && line.care == Care::Full
            {
                piece.is_taken.set(true);
                origin.lines.extend(
                    formulas.into_iter().map(|own| Cited::Own(own.into_iter().flat_map(either).collect())),
                );
            }
        }
        // In `¬p, closed by 3`, the other line is one that the row has just added.
        let is_closed = phrase.pieces.iter().any(|piece| is_closing(line.row, piece));
        if origin.lines.len() == 1 && is_closed && !origin.holds.is_empty() && !cites_own_row {
            origin.lines.push(Cited::Own(origin.holds.clone()));
        }
        // With just one split so far, "left" and "right" say which branch is meant.
        if let [left, right] = self.open_ends().collect::<Vec<usize>>()[..]
            && self.lines.iter().all(|own| own.level < 2)
            && line.care == Care::Full
        {
            origin.end = origin.end.or(phrase.meaning(&[("left", left), ("right", right)]).map(Cited::Place));
        }
        origin.splits =
            phrase.meaning(&[("α alpha", false), ("β beta", true)]).filter(|_| line.care == Care::Full);
        phrase.open().for_each(|piece| phrase.pass_over(piece));
        origin
    }

    /// The last formulas that have been read of the row, if they are those of one branch.
    fn formulas_before(&self, line: &Line) -> Option<Vec<Signed>> {
        let (row, before) = (line.row, line.before());
        let last = before.iter().rposition(Piece::is_claim)?;
        let is_listed = |piece: &&Piece| piece.is_claim() || piece.form == Form::Comma || is_sign(row, piece);
        let run =
            before[..=last].iter().rev().take_while(is_listed).filter(|piece| piece.form != Form::Comma);
        let text = &row.text[run.last()?.span.start..before[last].span.end];
        let is_ended = before[last..].iter().any(|piece| is_closing(row, piece) || row.is_word(piece, OPEN));
        let text = if text.starts_with('{') { unbracketed(text) } else { text };
        let mut readings = self.readings(text, line).ok().filter(|_| !is_ended && !text.contains("  "))?;
        readings.first_mut().filter(|sides| sides.len() == 1)?.pop()
    }

    /// Whether the line is one that is cited.
    pub fn names(&self, cited: &Cited, line: usize) -> bool {
        match cited {
            Cited::Place(place) => *place == line,
            Cited::Own(formulas) => {
                formulas.iter().any(|&own| self.calculus.is_same(own, self.lines[line].signed))
            }
        }
    }

    /// The latest line that is cited. There may be none such.
    pub fn place(&self, cited: &Cited) -> usize {
        (0..self.lines.len()).rfind(|&line| self.names(cited, line)).unwrap_or(usize::MAX)
    }
}
