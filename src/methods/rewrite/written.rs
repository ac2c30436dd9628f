//! Reads the next line of a conversion, or a chain `F ≡ G ≡ H` of several.

use super::MOST_SYMBOLS;
use super::machine::Rewriter;
use super::moves::Move;
use super::naming::laws_between;
use super::story::law_names;
use super::term::{Symbol, Term};
use crate::logic::Connective;
use crate::methods::equivalence::Comparison;
use crate::trace::{Machine, Written};
use crate::writing::{
    Care, Form, Line, Objection, Piece, Role, Row, WrittenFormula, split_outside, truth_value, unreadable,
    words, wrong,
};

/// The signs that may stand between two lines that are written as one, and also for ↔.
const SAME_AS: [&str; 5] = ["≡", "⇔", "<==>", "<=>", "=="];

/// A sentence with one of these speaks of a law, or of a part of the line.
const POINTING: &str = "use using apply applying distribute distributing replace replacing eliminate by over on since because law rule";

/// Takes the line's next formula, which may be a set of clauses. One that words only speak of is passed over.
fn take_formula(line: &Line) -> Option<String> {
    let (row, rest) = (line.row, line.rest());
    let is_constant = |piece: &Piece| {
        truth_value(row.spelt(piece)).is_some() && !piece.is_aside && piece.role.get() == Role::Claim
    };
    let is_spoken_of = |at: usize| {
        let follows_word =
            rest[..at].iter().rfind(|it| !it.is_math()).is_some_and(|it| it.form == Form::Word);
        let has_colon = rest[at..].iter().any(|it| it.form == Form::Colon && !it.is_aside);
        (follows_word && has_colon)
            || (row.is_heading() && row.word_count() > 0)
            || rest[at].role.get() == Role::PassedOver
    };
    let constant = || {
        (0..rest.len())
            .rfind(|&at| is_constant(&rest[at]) && rest[..at].iter().all(|it| it.form != Form::Word))
    };
    let first = (0..rest.len()).find(|&at| rest[at].is_claim() && !is_spoken_of(at));
    // With no word that points at a law or a part, a formula is the line, whichever preposition leads to it.
    let is_only_formula = |&at: &usize| {
        rest[at].is_math()
            && !rest[at].is_aside
            && !is_spoken_of(at)
            && rest[at].span.start < row.comment_start
    };
    let first = first.or_else(|| {
        (0..rest.len()).rfind(is_only_formula).filter(|_| line.is_at_start() && !row.says(POINTING))
    });
    let first = first.or_else(|| {
        constant().filter(|&at| {
            line.is_at_start() && rest[at + 1..].first().is_none_or(|it| it.is_aside || it.form == Form::Cell)
        })
    });
    let Some(first) = first else {
        let phrase = line.whole();
        phrase
            .open()
            .filter(|it| it.is_math() || it.form == Form::Number)
            .for_each(|piece| phrase.pass_over(piece));
        return None;
    };
    let is_listed = |piece: &&Piece| {
        piece.is_claim() || matches!(piece.form, Form::Comma | Form::SetClose) || row.is_word(piece, "and")
    };
    let list = &rest[first..=first + rest[first + 1..].iter().take_while(is_listed).count()];
    let end = first
        + 1
        + list.iter().rposition(|piece| !matches!(piece.form, Form::Comma | Form::Word)).unwrap_or_default();
    let start = first - usize::from(rest[end - 1].form == Form::SetClose && first > 0);
    let phrase = line.phrase_of(end);
    let text = phrase.take_all(&rest[start..end]);
    let text = if rest[start..end].iter().any(|piece| piece.form == Form::Word) {
        text.replace(" and ", ", ").replace(",,", ",")
    } else {
        text
    };
    phrase
        .open()
        .filter(|it| it.is_math() || it.form == Form::Number)
        .for_each(|piece| phrase.pass_over(piece));
    let constant = if let Form::Value(value) = rest[end - 1].form {
        if value { " ≡ ⊤" } else { " ≡ ⊥" }
    } else {
        ""
    };
    Some(text + constant)
}

impl Rewriter {
    fn written_term(&self, text: &str, line: &Line) -> Result<Term, Objection> {
        let WrittenFormula { formulas, root } =
            line.reader(&self.problem.atoms, self.problem.atoms.count()).formula(text)?;
        Term::of(&formulas, root, MOST_SYMBOLS)
            .map_or(unreadable("That line is too large to be checked."), Ok)
    }

    fn follows(&self, term: &Term) -> bool {
        self.compare(&self.term, term) == Comparison::Equivalent
    }

    fn stands_as(&self, term: &Term) -> bool {
        term.flattened(false).symbols == self.term.flattened(false).symbols
    }

    /// The lines that the text gives. One ≡ is a connective where the line above is an equivalence too, and the text
    /// does not start by repeating that.
    fn links(&self, text: &str, line: &Line) -> Result<Vec<Term>, Objection> {
        let whole = self.written_term(text, line).map(|term| vec![term]);
        // An arrow leads to the next line if the text starts by repeating the line above.
        let repeats_line =
            |parts: &Vec<&str>| self.written_term(parts[0], line).is_ok_and(|first| self.stands_as(&first));
        let by_arrows =
            Some(split_outside(text, &["⇒", "=>"])).filter(|parts| parts.len() > 1 && repeats_line(parts));
        let by_signs = SAME_AS.iter().map(|sign| split_outside(text, &[sign])).find(|parts| parts.len() > 1);
        let Some(mut parts) = by_signs.or(by_arrows) else { return whole };
        let reader = line.reader(&self.problem.atoms, self.problem.atoms.count());
        let is_name = words(parts[0]).eq([parts[0]])
            && parts[0].starts_with(char::is_alphabetic)
            && reader.atom(parts[0]).is_none();
        parts.drain(..usize::from(is_name));
        let chain: Result<Vec<Term>, Objection> =
            parts.iter().map(|part| self.written_term(part, line)).collect();
        let top = self.term.symbols.iter().find(|symbol| **symbol != Symbol::Not);
        let is_connective = matches!(top, Some(Symbol::Join(Connective::Iff | Connective::Xor, _)))
            && parts.len() == 2
            && !is_name
            && !text.contains('↔')
            && chain.as_ref().is_ok_and(|links| !self.stands_as(&links[0]));
        let (meant, other) = if is_connective { (whole, chain) } else { (chain, whole) };
        let holds = |links: &Result<Vec<Term>, Objection>| {
            links.as_ref().is_ok_and(|links| links.iter().all(|link| self.follows(link)))
        };
        match !holds(&meant) && holds(&other) && parts.len() == 2 {
            true if line.care == Care::Full => unreadable(
                "Is that sign a connective? Then write ↔. If it joins two lines, give each a line of its own.",
            ),
            true => other,
            false => meant,
        }
    }

    /// The one formula that ends a sentence about a law, unless it is a part of the line: that is the next line.
    fn formula_pointed_at<'a>(&self, line: &Line<'a>) -> Result<Option<&'a Piece>, Objection> {
        let (row, rest) = (line.row, line.rest());
        let Some(last) = rest.iter().rfind(|piece| piece.form != Form::Stop) else { return Ok(None) };
        let is_pointed_at = last.form == Form::Math
            && last.role.get() == Role::Reason
            && !last.is_aside
            && last.span.start < row.comment_start
            && row.pieces.iter().filter(|piece| piece.is_math() && row.spelt(piece).len() > 1).count() == 1
            && row.says(POINTING)
            && line.care == Care::Full;
        let text = row.spelt(last);
        let written = is_pointed_at.then(|| self.written_term(text, line).ok()).flatten();
        let Some(written) = written.filter(|_| !SAME_AS.iter().any(|sign| text.contains(sign))) else {
            return Ok(None);
        };
        let (term, own) = (self.term.flattened(false), written.flattened(false));
        match (0..term.len()).any(|at| term.part(at) == own.symbols) {
            true => Ok(None),
            false if self.follows(&written) => Ok(Some(last)),
            false => unreadable(
                "Is that formula your next line? Give it a line of its own, or put it after # as a remark.",
            ),
        }
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let pointed_at = self.formula_pointed_at(line)?;
        pointed_at.inspect(|piece| piece.role.set(Role::Claim));
        let Some(text) = take_formula(line) else {
            let phrase = line.whole();
            let is_done = phrase.says("done finished") || (self.is_normal() && phrase.says("cnf dnf normal"));
            return if is_done && line.is_at_start() {
                Written::making(Move::Done)
            } else {
                Ok(Written::Prose)
            };
        };
        let mut links = self.links(&text, line)?;
        if let Some(read) = self.read_about_part(&links, line) {
            return read;
        }
        for link in &links {
            match self.compare(&self.term, link) {
                Comparison::Equivalent => {}
                Comparison::TooHard => return unreadable("That line is too large to be checked."),
                Comparison::Differ(..) => return Written::making(Move::Line(link.symbols.clone())),
            }
        }
        let is_link_by_link = line.is_strict && line.care == Care::Full && self.outcome().is_none();
        let done = links.iter().rposition(|link| self.stands_as(link)).map_or(0, |at| at + 1);
        if done == links.len() && !self.is_normal() {
            return Written::known("That is the line as it stands.");
        }
        let next = if is_link_by_link { done.min(links.len() - 1) } else { links.len() - 1 };
        if next + 1 < links.len() {
            line.again();
        }
        let term = links.swap_remove(next);
        if line.is_strict && self.outcome().is_none() {
            self.check_is_one_law(&term)?;
        }
        Written::making(Move::Line(term.symbols))
    }

    /// A law at one place, as in `¬(r ∧ s) ≡ ¬r ∨ ¬s`, or one group of the normal form that has been reached.
    fn read_about_part(&self, links: &[Term], line: &Line) -> Option<Result<Written, Objection>> {
        let (term, first) = (self.term.flattened(false), links[0].flattened(false));
        let is_part = (1..term.len()).any(|at| term.part(at) == first.symbols) && !self.follows(&first);
        let is_listed = || {
            line.row.number() == Some(1)
                || line.notebook.row("1").is_some_and(|row| self.is_group(row, line))
                || line.row.says("clause clauses")
        };
        match links[1..].iter().find(|link| self.compare(&first, link) != Comparison::Equivalent) {
            _ if !is_part => None,
            None if links.len() > 1 => {
                Some(Written::known("That is right for that part. Now write the whole line."))
            }
            None => {
                (self.is_normal() && is_listed() && term.operands(0).any(|at| term.part(at) == first.symbols))
                    .then(|| Written::known("That is one of its groups."))
            }
            Some(_) => Some(wrong("differs", "The sides of that equation do not mean the same.")),
        }
    }

    fn is_group(&self, row: &Row, line: &Line) -> bool {
        self.written_term(row.body(), line).is_ok_and(|group| !self.follows(&group))
    }

    fn check_is_one_law(&self, term: &Term) -> Result<(), Objection> {
        let how = match laws_between(&self.term, term, self.outer) {
            Some(laws) if laws.len() < 2 => return Ok(()),
            Some(laws) => format!("it takes {}", law_names(&laws)),
            None => "no one law gives it".into(),
        };
        wrong("several-laws", format!("That is equivalent, but one law a line is asked for, and {how}."))
    }
}
