//! One claim of a row, with its words and reasons. What a method reads of it is thereby accounted for.

use super::lexeme::name_key;
use super::line::Care;
use super::piece::{Form, Piece, Role};
use super::words::{split_outside, words};
use super::{Line, Objection, Reader, Row};
use crate::logic::{ClauseForm, Lit};
use crate::read::is_among;
use std::rc::Rc;

const PIVOT_WORDS: &str = "on over pivot upon";
const LEVEL_WORDS: &str = "level @ dl";
const ORDINALS: [&str; 8] = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];
/// These say that a clause is one of the problem's.
pub const GIVEN_WORDS: &str =
    "given premise premises premiss assumption input axiom hypothesis goal conclusion";

/// A clause that a line refers to.
#[derive(Clone, Debug, PartialEq)]
pub enum Citation {
    /// By its number or label on the page. There may be no such clause.
    Place(usize),
    /// By its literals, sorted.
    Literals(Vec<Lit>),
}

impl Citation {
    /// Whether it names the clause that has this place and these literals.
    pub fn names(&self, place: usize, lits: &[Lit]) -> bool {
        match self {
            Citation::Place(own) => *own == place,
            Citation::Literals(own) => {
                own.iter().all(|lit| lits.contains(lit)) && lits.iter().all(|lit| own.contains(lit))
            }
        }
    }
}

/// What the reasons of a claim name.
#[derive(Debug, Default, PartialEq)]
pub struct Reasons {
    pub clauses: Vec<Citation>,
    /// Literals that stand by themselves: a pivot, or something that is true.
    pub literals: Vec<Lit>,
    /// A word such as "on" leads to one of the literals.
    pub names_pivot: bool,
    pub level: Option<usize>,
}

/// The clause that the writer's own row of this label stands for, if its label is to count.
pub type OwnClause<'a> = &'a dyn Fn(&Row) -> Option<Vec<Lit>>;

/// Some pieces of a line.
#[derive(Clone, Copy)]
pub struct Phrase<'a> {
    pub line: &'a Line<'a>,
    pub pieces: &'a [Piece],
}

impl<'a> Phrase<'a> {
    /// How the piece is spelt.
    pub fn spelt(&self, piece: &Piece) -> &'a str {
        self.line.row.spelt(piece)
    }

    /// The piece's text, which is thereby read.
    pub fn take(&self, piece: &Piece) -> &'a str {
        piece.is_taken.set(true);
        self.spelt(piece)
    }

    /// Takes these pieces, and gives all the text from the first to the last.
    pub fn take_all(&self, pieces: &[Piece]) -> String {
        pieces.iter().for_each(|piece| piece.is_taken.set(true));
        let span = pieces.first().zip(pieces.last()).map(|(first, last)| first.span.start..last.span.end);
        self.line.row.text[span.unwrap_or_default()].replace('\n', " ")
    }

    /// The pieces that have been neither read nor passed over.
    pub fn open(&self) -> impl Iterator<Item = &'a Piece> + use<'a> {
        self.pieces.iter().filter(|piece| piece.is_open())
    }

    /// Takes the first of the words in the list, unless it is denied, as in `no conflict`.
    pub fn says(&self, list: &str) -> bool {
        self.word(list).is_some()
    }

    /// As `says`, giving the piece.
    pub fn word(&self, list: &str) -> Option<&'a Piece> {
        let is_it = |&at: &usize| {
            let piece = &self.pieces[at];
            // `unit-propagation` has both its words.
            let is_listed = || self.line.row.sense(piece).split('-').any(|part| is_among(part, list));
            matches!(piece.form, Form::Word | Form::Name)
                && is_listed()
                && piece.role.get() != Role::PassedOver
        };
        let piece = &self.pieces[(0..self.pieces.len()).find(is_it)?];
        piece.is_taken.set(true);
        Some(piece)
    }

    /// The meaning of the first list that the phrase has a word of.
    pub fn meaning<T: Copy>(&self, lists: &[(&str, T)]) -> Option<T> {
        lists.iter().find(|(list, _)| self.says(list)).map(|&(_, meaning)| meaning)
    }

    /// The first formula or value that is claimed. It is not taken.
    pub fn claim(&self) -> Option<&'a Piece> {
        self.open().find(|piece| piece.is_math() && piece.role.get() == Role::Claim)
    }

    /// What the phrase is about: its claim, or else the first thing that it names, as in `conflict in C3`.
    pub fn subject(&self) -> Option<&'a Piece> {
        let named = |forms: &dyn Fn(&Piece) -> bool| self.open().find(|&piece| forms(piece));
        self.claim()
            .or_else(|| named(&|piece| piece.form == Form::Number && piece.role.get() == Role::Claim))
            .or_else(|| named(&|piece| piece.is_math() || piece.form == Form::Number))
    }

    /// The name in `S = …` or `M: …`, for the piece on its right.
    pub fn name_of(&self, piece: &Piece) -> Option<&'a str> {
        let all = &self.line.row.pieces;
        let at = all.iter().position(|own| own.span == piece.span)?;
        let (name, sign) = (all.get(at.checked_sub(2)?)?, &all[at - 1]);
        let is_name =
            matches!(name.form, Form::Name | Form::Word) && !self.spelt(name).starts_with(char::is_numeric);
        (is_name && matches!(sign.form, Form::Equal | Form::Colon)).then(|| self.spelt(name))
    }

    /// Takes the piece as one literal.
    pub fn literal(&self, piece: &Piece, reader: Reader) -> Result<Lit, Objection> {
        let lit = reader.literal(self.take(piece))?;
        Ok(if piece.form == Form::Value(false) { !lit } else { lit })
    }

    /// Takes the piece as one clause.
    pub fn clause(&self, piece: &Piece, reader: Reader) -> Result<Vec<Lit>, Objection> {
        match piece.form {
            Form::Value(_) => self.literal(piece, reader).map(|lit| vec![lit]),
            _ => reader.clause(self.take(piece)),
        }
    }

    /// Takes the piece as the name of a clause: its literals, the writer's own label, or the page's.
    pub fn citation(
        &self,
        piece: &Piece,
        reader: Reader,
        form: &ClauseForm,
        own: OwnClause,
    ) -> Result<Citation, Objection> {
        let text = self.spelt(piece);
        if piece.form == Form::Number || (piece.form != Form::Math && reader.atom(text).is_none()) {
            let written = self
                .line
                .notebook
                .row(&name_key(text))
                .filter(|_| self.line.care == Care::Full)
                .and_then(own);
            if let Some(citation) =
                written.map(Citation::Literals).or_else(|| place(text, form).map(Citation::Place))
            {
                piece.is_taken.set(true);
                return Ok(citation);
            }
        }
        self.clause(piece, reader).map(Citation::Literals)
    }

    /// Takes every reason that names something. A number that is left is one too, wherever it stands.
    pub fn reasons(&self, reader: Reader, form: &ClauseForm, own: OwnClause) -> Result<Reasons, Objection> {
        let (mut reasons, row) = (Reasons::default(), self.line.row);
        if self.line.care == Care::ClaimsOnly {
            return Ok(reasons);
        }
        let is_level_column = row.text.contains('\n') && self.heading_at(0, LEVEL_WORDS);
        let mut levels: Vec<usize> = row.number().filter(|_| is_level_column).into_iter().collect();
        let is_ordinal = |pair: &[Piece]| {
            ORDINALS.contains(&self.spelt(&pair[0])) && row.is_word(&pair[1], "clause clauses")
        };
        let is_of_clauses = self.pieces.windows(2).any(is_ordinal) && row.says("resolve");
        for (at, piece) in self.pieces.iter().enumerate().filter(|(_, piece)| piece.is_open()) {
            let follows = |list: &str| {
                let before =
                    self.pieces[..at].iter().rfind(|it| !matches!(it.form, Form::Equal | Form::Colon));
                before.is_some_and(|word| row.is_word(word, list)) || self.is_under(piece, list)
            };
            let text = self.spelt(piece);
            let is_labelled = matches!(piece.form, Form::Name | Form::Word)
                && !follows(PIVOT_WORDS)
                && is_label_of(text, form);
            let is_numeral = text.parse::<usize>().is_ok() && !follows(PIVOT_WORDS);
            // `(a + b)`, where the writer's rows have letters.
            let is_letter = |word: &str| word.starts_with(char::is_lowercase) && reader.atom(word).is_none();
            let lettered = |word: &str| {
                self.line.notebook.row(word).filter(|_| is_letter(word)).and_then(own).map(Citation::Literals)
            };
            let by_letters = words(text)
                .filter(|&word| word != "and")
                .map(lettered)
                .collect::<Option<Vec<Citation>>>()
                .filter(|all| !all.is_empty());
            match piece.form {
                _ if row.is_inner_label(piece) => piece.is_taken.set(true),
                // In `□ (empty clause)`, the words only say what the sign is.
                Form::Math if piece.is_aside && text.ends_with("clause") => self.pass_over(piece),
                Form::Name if text.starts_with("Res_") && reader.atom(&text[4..]).is_some() => {
                    reasons.literals.push(reader.literal(&self.take(piece)[4..])?);
                }
                Form::Name if level_in(text).is_some() => levels.extend(level_in(self.take(piece))),
                Form::Word if ORDINALS.contains(&text) && is_of_clauses => {
                    let ordinal = self.take(piece);
                    reasons
                        .clauses
                        .extend(ORDINALS.iter().position(|&own| own == ordinal).map(Citation::Place));
                }
                Form::Name | Form::Word | Form::Math if by_letters.is_some() => {
                    piece.is_taken.set(true);
                    reasons.clauses.extend(by_letters.into_iter().flatten());
                }
                Form::Number | Form::Math if is_numeral && follows(LEVEL_WORDS) => {
                    levels.extend(self.take(piece).parse::<usize>())
                }
                Form::Math if is_numeral && piece.role.get() == Role::Reason => {
                    reasons.clauses.extend(place(self.take(piece), form).map(Citation::Place));
                }
                Form::Number if !follows(PIVOT_WORDS) || reader.atom(text).is_none() => {
                    reasons.clauses.push(self.citation(piece, reader, form, own)?);
                }
                _ if is_labelled => reasons.clauses.push(self.citation(piece, reader, form, own)?),
                Form::Value(_) if piece.role.get() == Role::Reason => {
                    reasons.literals.push(self.literal(piece, reader)?)
                }
                Form::Math | Form::Number if piece.role.get() == Role::Reason => {
                    reasons.names_pivot |= follows(PIVOT_WORDS);
                    match add_reason(text, reader, &mut reasons) {
                        Ok(()) => piece.is_taken.set(true),
                        Err(objection)
                            if self.line.care == Care::Full && piece.span.start < row.comment_start =>
                        {
                            return Err(objection);
                        }
                        Err(_) => {}
                    }
                }
                _ => {}
            }
        }
        // Several levels are those of several literals.
        reasons.level = levels.first().copied().filter(|first| levels.iter().all(|level| level == first));
        Ok(reasons)
    }

    /// Whether the piece stands in a table, in a column whose heading has one of the words.
    pub fn is_under(&self, piece: &Piece, list: &str) -> bool {
        self.line.row.text.contains('\n') && self.heading_at(self.line.row.cell_of(piece), list)
    }

    fn heading_at(&self, cell: usize, list: &str) -> bool {
        let has_it = |heading: &&Rc<Row>| {
            heading.pieces.iter().any(|word| heading.is_word(word, list) && heading.cell_of(word) == cell)
        };
        self.line.notebook.asides.iter().rfind(|it| it.is_column_heading()).filter(has_it).is_some()
    }

    /// Passes over what is left of the reasons, in a method that has nothing to check them against.
    pub fn pass_over_reasons(&self) {
        self.open().filter(|piece| piece.role.get() == Role::Reason).for_each(|piece| self.pass_over(piece));
    }

    /// The same for all its reasons, which have been read but say nothing that is checked.
    pub fn disregard_reasons(&self) {
        let reasons = self.pieces.iter().filter(|piece| piece.role.get() == Role::Reason);
        reasons.filter(|piece| piece.form != Form::Word).for_each(|piece| piece.is_taken.set(false));
        self.pass_over_reasons();
    }

    /// The piece is shown as passed over.
    pub fn pass_over(&self, piece: &Piece) {
        piece.role.set(Role::PassedOver);
    }
}

/// The 2 of `DL2`.
fn level_in(name: &str) -> Option<usize> {
    name.strip_prefix("DL").or(name.strip_prefix("dl"))?.parse().ok()
}

impl Row {
    /// The place of the piece's cell, if the row is that of a table.
    pub fn cell_of(&self, piece: &Piece) -> usize {
        self.text[..piece.span.start].matches('\n').count()
    }

    /// Whether the row is the words above the columns of a table.
    pub fn is_column_heading(&self) -> bool {
        self.body().contains('\n')
            && !self.pieces.iter().any(|piece| piece.is_math() || piece.form == Form::Number)
    }
}

/// Adds a formula among the reasons: a clause, a literal, or several with "and" between them.
fn add_reason(text: &str, reader: Reader, reasons: &mut Reasons) -> Result<(), Objection> {
    let is_rule = text.contains(['→', '>', '⇒', '←']);
    let parts = if is_rule { vec![text] } else { split_outside(text, &[" and ", " und ", "∧", "&"]) };
    for part in parts {
        match reader.clause(part)?[..] {
            [lit] if !part.starts_with(['{', '[']) && !is_rule => reasons.literals.push(lit),
            ref lits => reasons.clauses.push(Citation::Literals(lits.to_vec())),
        }
    }
    Ok(())
}

fn is_label_of(word: &str, form: &ClauseForm) -> bool {
    form.labelled(&|label| name_key(label).eq_ignore_ascii_case(&name_key(word))).is_some()
}

/// The clause that a number or a label names on the page.
fn place(word: &str, form: &ClauseForm) -> Option<usize> {
    let word = name_key(word);
    let labelled = form.labelled(&|label| name_key(label).eq_ignore_ascii_case(&word));
    labelled
        .or_else(|| word.trim_start_matches(['C', 'c', 'K', 'R', 'L']).parse::<usize>().ok()?.checked_sub(1))
}
