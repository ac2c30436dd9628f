//! What a student writes in a search: a literal with its reason, a conflict, or the clauses that are left.

use super::written_trail::{Raised, has_decision_mark, listed_before, marks_decision, raised_literals};
use super::{Instance, Search};
use crate::logic::Lit;
use crate::read::is_among;
use crate::writing::{
    Care, Citation, Form, GIVEN_WORDS, Line, Objection, Phrase, Piece, Reader, Reasons, Role, Row, wrong,
};

/// Why the writer says that a literal becomes true.
#[derive(Clone, Copy, PartialEq)]
pub enum Ground {
    Decision,
    Unit,
    Pure,
    /// It is the other side of a decision.
    Flip,
}

pub const FLIPS: &str = "flip flipped backtrack backtracking backjump";
const GROUNDS: &[(&str, Ground)] = &[
    (FLIPS, Ground::Flip),
    ("pure pureliteral", Ground::Pure),
    (
        "unit up bcp unitpropagate unitprop propagate propagated propagation force forced forces implied",
        Ground::Unit,
    ),
    ("decide decided decision guess split branch", Ground::Decision),
];
pub const CONFLICTS: &str =
    "conflict conflicts contradiction fail fails failstate failure false falsified ✗ ✘ × ↯ ⚡";
/// These tell what a value does to the clauses.
pub const EFFECTS: &str = "satisfies satisfied remove removes delete deletes shortens";
/// The names of a set that holds true literals, and is no clause.
const VALUATIONS: &str = "m v i a α β σ τ ν trail assignment";

/// A literal that is said to become true.
pub struct Stated {
    pub lit: Lit,
    pub ground: Option<Ground>,
    pub reasons: Reasons,
    /// It is marked as a decision, as in `p^d`.
    pub is_marked: bool,
    /// The row goes on to another literal, as a trail does.
    pub has_next: bool,
    /// What stands before it in such a list, if it is not true yet.
    pub earlier: Vec<Raised>,
    /// Its rule is named beside it, as in `¬p (Backtrack)`, so it is what the rule gives.
    pub is_result: bool,
}

/// A phrase of a search.
pub enum Statement {
    Literal(Stated),
    /// With the clause that is false, if the phrase names it.
    Conflict(Option<Citation>),
    /// It has been checked: a given clause, or all that are left.
    Known(&'static str),
    /// "Backtrack", with no literal.
    TurnBack,
    Nothing,
}

impl Instance {
    /// Says that the writer has the right literal for the wrong reason.
    pub fn wrong_ground(&self, lit: Lit, actual: Ground) -> String {
        let why = match actual {
            Ground::Decision => "nothing forces it, so it would be a decision",
            Ground::Unit => "it is forced by a clause",
            Ground::Pure => "it is a pure literal",
            Ground::Flip => "it is the other side of a decision",
        };
        format!("{} can come next, but not for that reason: {why}.", self.words().lit(lit))
    }
}

/// Whether the piece is written as a clause or several, and not as a literal.
pub fn is_clausal(row: &Row, piece: &Piece) -> bool {
    let text = row.spelt(piece);
    let is_or = |sign: &&str| text.contains(*sign);
    piece.form == Form::Math
        && (text.starts_with(['{', '[', '□']) || ["∨", "|", "+", " v ", " or "].iter().any(is_or))
}

impl dyn Search + '_ {
    /// Reads parts of the line in the atoms and helpers of the clauses.
    pub fn reader<'a>(&'a self, line: &Line<'a>) -> Reader<'a> {
        self.instance().reader(line)
    }

    /// Takes the reasons of the phrase. The row's own label is one if it names a clause, as in `C2: q`.
    pub fn reasons(&self, phrase: Phrase) -> Result<Reasons, Objection> {
        let (instance, line) = (self.instance(), phrase.line);
        let reader = instance.reader(line);
        let spelt_out = take_numeral_clause(phrase, reader);
        let mut reasons = phrase.reasons(reader, &instance.form, &|row| own_clause(row, reader))?;
        reasons.clauses.extend(spelt_out);
        let label = line.row.label.as_ref().filter(|_| line.care == Care::Full && line.is_at_start());
        let number = label
            .and_then(|label| label.name.strip_prefix(['C', 'K'])?.parse::<usize>().ok()?.checked_sub(1));
        reasons.clauses.extend(number.filter(|_| reasons.clauses.is_empty()).map(Citation::Place));
        Ok(reasons)
    }

    /// Takes the piece as the name of a clause.
    pub fn citation(&self, phrase: Phrase, piece: &Piece) -> Result<Citation, Objection> {
        let reader = self.reader(phrase.line);
        phrase.citation(piece, reader, &self.instance().form, &|row| own_clause(row, reader))
    }

    /// `¬A`, `decide A = 1`, `B by C3`, `A^d`, `conflict`, or a clause, which is said to be false.
    pub fn statement<'a>(&'a self, line: &'a Line<'a>) -> Result<Statement, Objection> {
        let start = line.rest().iter().take_while(|piece| piece.form == Form::Cell).count();
        if let [trail, bar, ..] = &line.rest()[start..]
            && ["‖", "||"].contains(&line.row.spelt(bar))
            && !self.has_begun()
            && self.reader(line).clause(line.row.spelt(trail)).is_ok_and(|lits| lits.is_empty())
        {
            line.phrase_of(start + 1).take(trail);
            return Ok(Statement::Known("No atom has a value yet."));
        }
        if let Some(known) = self.read_effects(line)? {
            return Ok(known);
        }
        cast_leading_literal(line);
        self.cast_leading_clause(line);
        if let Some(known) = self.read_clauses(line)? {
            return Ok(known);
        }
        let phrase = line.phrase(&format!("{CONFLICTS} {EFFECTS}"));
        phrase
            .pieces
            .iter()
            .skip_while(|piece| !line.row.is_word(piece, EFFECTS))
            .for_each(|piece| phrase.pass_over(piece));
        let is_bottom = |piece: &&Piece| ["⊥", "□"].contains(&phrase.spelt(piece));
        let is_conflict = phrase.claim().filter(is_bottom).map(|piece| phrase.take(piece)).is_some()
            || phrase.says(CONFLICTS);
        let subject = phrase.subject();
        let names_literal =
            subject.is_some_and(|piece| matches!(piece.form, Form::Value(_)) && phrase.claim().is_some());
        match subject {
            // In `q = 1 (conflict)`, the word is about what comes next.
            Some(piece)
                if !is_conflict
                    || names_literal
                    || (piece.is_claim() && has_decision_mark(line.row.spelt(piece), self.reader(line)))
                    || phrase.pieces.iter().any(|it| it.is_aside && it.is_taken.get())
                        && !is_clausal(line.row, piece)
                        && piece.is_math() =>
            {
                self.read_subject(phrase, piece)
            }
            None if !is_conflict => {
                Ok(if phrase.says(FLIPS) { Statement::TurnBack } else { Statement::Nothing })
            }
            _ => {
                let cited = subject
                    .filter(|it| it.role.get() == Role::Claim)
                    .map(|it| self.citation(phrase, it))
                    .transpose()?;
                let mut reasons = self.reasons(phrase)?;
                reasons.clauses.splice(..0, cited);
                // Beside a word such as "backjump", the level is that of the jump.
                if let Some((said, level)) = reasons.level.zip(self.level())
                    && said != level
                    && line.care == Care::Full
                    && !line.row.says(&format!("{FLIPS} jump back to assertion"))
                {
                    return wrong("wrong-level", format!("The search is at level {level}."));
                }
                self.conflict_among(reasons).map(Statement::Conflict)
            }
        }
    }

    /// In `{¬p, q} forces q` and `¬p ∨ q: q`, the clause is the reason for the literal.
    pub fn cast_leading_clause(&self, line: &Line) {
        let (row, reader) = (line.row, self.reader(line));
        let mut claims = line.rest().iter().enumerate().filter(|(_, piece)| piece.is_claim());
        let Some(((at, clause), (next, literal))) = claims.next().zip(claims.next()) else { return };
        let between = &line.rest()[at + 1..next];
        let leads_to_it = |it: &Piece| {
            matches!(it.form, Form::Colon | Form::Yields | Form::Cell | Form::Word) && !row.is_word(it, "and")
        };
        let ends_there =
            |it: &Piece| it.form == Form::Stop || row.is_word(it, CONFLICTS) || row.is_word(it, FLIPS);
        if !between.iter().any(leads_to_it) || between.iter().any(ends_there) || is_clausal(row, literal) {
            return;
        }
        let is_given = |lits: Vec<Lit>| {
            let is_clause = lits.len() > 1 || is_clausal(row, clause);
            is_clause && !self.is_false(&lits) && !self.cited(&Citation::Literals(lits)).is_empty()
        };
        if line.is_at_start()
            && reader.clause(row.spelt(clause)).is_ok_and(is_given)
            && reader.literal(row.spelt(literal)).is_ok()
        {
            clause.role.set(Role::Reason);
        }
    }

    fn read_subject(&self, phrase: Phrase, piece: &Piece) -> Result<Statement, Objection> {
        let (line, ground) = (phrase.line, phrase.meaning(GROUNDS));
        let (row, reader) = (line.row, self.reader(line));
        let is_valuation = phrase
            .name_of(piece)
            .is_some_and(|name| is_among(name.trim_end_matches(|c: char| !c.is_alphabetic()), VALUATIONS));
        let is_listed = row.says(GIVEN_WORDS)
            || row.label.as_ref().is_some_and(|label| label.name.starts_with(['C', 'K']));
        let as_clause = (piece.form != Form::Value(true)
            && piece.form != Form::Value(false)
            && ground.is_none()
            && !is_valuation)
            .then(|| self.citation(phrase, piece).ok())
            .flatten();
        if let Some(citation) = as_clause {
            let is_unit = matches!(&citation, Citation::Literals(lits) if lits.len() == 1);
            let given: Vec<u32> = self.instance().cited(&citation).collect();
            let is_false = |&clause: &u32| self.is_false(&self.instance().form.clauses[clause as usize]);
            let is_chain = row.spelt(piece).contains(['→', '>', '⇒']);
            match given.first() {
                Some(clause) if is_false(clause) && (!is_unit || is_clausal(row, piece)) => {
                    return Ok(Statement::Conflict(Some(citation)));
                }
                Some(_)
                    if (is_listed && (!is_unit || is_clausal(row, piece)))
                        || (!is_unit && piece.is_math() && !self.has_begun() && line.care == Care::Full) =>
                {
                    phrase.says(GIVEN_WORDS);
                    phrase.pass_over_reasons();
                    return Ok(Statement::Known("That is a clause of the problem."));
                }
                _ if is_unit || is_chain || self.is_trail(row.spelt(piece), &citation) => {}
                _ if row.word_count() > 1 && piece.role.get() == Role::Reason => {
                    piece.is_taken.set(false);
                    return Ok(Statement::Nothing);
                }
                _ => return Ok(Statement::Conflict(Some(citation))),
            }
        }
        if piece.form == Form::Number && reader.atom(phrase.spelt(piece)).is_none() {
            phrase.open().filter(|it| it.form == Form::Number).for_each(|number| phrase.pass_over(number));
            return Ok(if ground == Some(Ground::Flip) { Statement::TurnBack } else { Statement::Nothing });
        }
        let marked = match piece.form {
            Form::Value(_) => vec![(phrase.literal(piece, reader)?, String::new())],
            _ => raised_literals(phrase.take(piece), reader)?,
        };
        let Some(last) = marked.len().checked_sub(1) else {
            return Ok(Statement::Known("No atom has a value yet."));
        };
        // Of several in one piece, each is read in its turn. The words and reasons are about the last.
        let at = marked.iter().position(|(lit, _)| self.value(*lit) != Some(true)).unwrap_or(last);
        let (lit, mark) = (marked[at].0, &marked[at].1);
        let mut reasons = if at < last { Reasons::default() } else { self.reasons(phrase)? };
        reasons.clauses.extend(
            mark.trim_start_matches(['C', 'K', '_'])
                .parse::<usize>()
                .ok()
                .and_then(|it| it.checked_sub(1))
                .map(Citation::Place),
        );
        let is_marked = marks_decision(mark);
        let earlier = match self.value(lit) {
            Some(true) => Vec::new(),
            _ => [&listed_before(line, piece, reader), &marked[..at]].concat(),
        };
        let is_beside = |word: &Piece| word.is_aside || row.cell_of(word) != row.cell_of(piece);
        let is_result = line.care == Care::Full && phrase.word(FLIPS).is_some_and(is_beside);
        let later = &row.pieces[line.before().len() + phrase.pieces.len()..line.end];
        let has_next = at < last
            || later.iter().any(|it| it.is_math() && it.role.get() == Role::Claim && !is_clausal(row, it));
        if at < last {
            line.again();
        }
        Ok(Statement::Literal(Stated {
            lit,
            ground: ground.filter(|_| at == last),
            reasons,
            is_marked,
            has_next,
            earlier,
            is_result,
        }))
    }
}

/// In `split on p: {q}, {r}`, the literal is the claim, and the clauses are what it leaves.
fn cast_leading_literal(line: &Line) {
    let (row, rest) = (line.row, line.rest());
    let Some(at) = rest
        .iter()
        .position(Piece::is_math)
        .filter(|&at| at > 0 && row.is_word(&rest[at - 1], "on with for"))
    else {
        return;
    };
    let next = rest[at + 1..].iter().find(|piece| piece.is_math());
    if !rest[at].is_aside
        && rest[at].is_open()
        && !is_clausal(row, &rest[at])
        && next.is_some_and(|next| next.is_claim() && is_clausal(row, next))
    {
        rest[at].role.set(Role::Claim);
    }
}

/// A literal has one reason, so in `2 reason -1 2` the numbers are the literals of a clause, if atoms are numbers.
fn take_numeral_clause(phrase: Phrase, reader: Reader) -> Option<Citation> {
    let is_reason = |piece: &Piece| piece.is_open() && piece.role.get() == Role::Reason;
    let is_numeral = |piece: &Piece| {
        is_reason(piece) && phrase.spelt(piece).split(' ').all(|word| word.parse::<i32>().is_ok())
    };
    let start = phrase.pieces.iter().position(is_numeral).filter(|_| reader.atoms.find("1").is_some())?;
    let pieces = phrase.pieces[start..].split(|piece| !is_numeral(piece)).next().filter(|it| it.len() > 1)?;
    let text: Vec<&str> = pieces.iter().map(|piece| phrase.spelt(piece)).collect();
    let lits = reader.clause(&text.join(" ")).ok()?;
    phrase.take_all(pieces);
    Some(Citation::Literals(lits))
}

/// A writer's label names a clause if its row is that clause and no step, or if it has a letter, as `C5` has.
fn own_clause(row: &Row, reader: Reader) -> Option<Vec<Lit>> {
    let piece = row.pieces.iter().find(|piece| piece.is_math())?;
    let is_stemmed = !row.label.as_ref()?.name.starts_with(char::is_numeric);
    let is_plain = row.word_count() == 0 && is_clausal(row, piece);
    (row.says(GIVEN_WORDS)
        || is_plain
        || (is_stemmed && (is_clausal(row, piece) || row.says("learn learned learnt"))))
    .then(|| reader.clause(row.spelt(piece)).ok())?
}
