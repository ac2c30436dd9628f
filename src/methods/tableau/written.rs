//! Finds the step that a line of a written tableau makes: a whole rule, one line of it, or a closing.

use super::branch::{Branch, TableauLine};
use super::machine::{Step, Tableau};
use super::moves::Move;
use super::notation::{with_signs_apart, without_line_numbers};
use super::rules::{Expansion, Signed};
use crate::read::is_among;
use crate::trace::{Dotted, Written};
use crate::writing::{
    Care, Form, GIVEN_WORDS, Line, Objection, Phrase, Piece, Reader, Role, Row, name_key, unbracketed, wrong,
};

const CLOSES: &str = "close closed closes closing contradiction contradicts clash x ✗ ✘ × ↯";

const OPEN: &str = "open ○";

/// A line that a number names.
enum Cited {
    Place(usize),
    /// The writer has given the number to a row with these formulas.
    Own(Vec<Signed>),
}

/// What the numbers in `from 3 under 9` name.
#[derive(Default)]
struct Origin {
    end: Option<Cited>,
    lines: Vec<Cited>,
    /// The rule is called a β, or an α.
    splits: Option<bool>,
}

fn is_closing(row: &Row, piece: &Piece) -> bool {
    matches!(piece.form, Form::Word | Form::Name)
        && is_among(row.spelt(piece), CLOSES)
        && piece.role.get() != Role::PassedOver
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

/// The next phrase, and the text of its formulas with their signs.
fn next_phrase<'a>(line: &'a Line<'a>) -> (Phrase<'a>, Option<String>) {
    let (row, rest) = (line.row, line.rest());
    let is_sign =
        |piece: &Piece| piece.form == Form::Name && row.spelt(piece).starts_with(['T', 'F', 'V', 'W']);
    let starts = |piece: &Piece| (piece.is_math() || is_sign(piece)) && piece.role.get() == Role::Claim;
    let is_head = |piece: &Piece| {
        starts(piece)
            || (is_closing(row, piece) && !piece.is_aside)
            || (row.is_word(piece, OPEN) && piece.is_open())
    };
    let Some(first) = rest.iter().position(is_head) else { return (line.whole(), None) };
    if !starts(&rest[first]) {
        // What a closing is said of goes with it.
        let length = (first..rest.len()).find(|&at| rest[at].form == Form::Stop).unwrap_or(rest.len());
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
        if row.says("splits") {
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

    fn readings(&self, text: &str, line: &Line) -> Result<Vec<Expansion>, Objection> {
        let (text, reader) = (without_line_numbers(text), self.reader(line));
        let text = if self.calculus.is_signed { with_signs_apart(&text, reader) } else { text };
        self.calculus.readings(&text, reader)
    }

    /// Takes the phrase's numbers. One that a given line has too is the writer's own only if those were copied out.
    fn origin(&self, phrase: Phrase) -> Origin {
        let (line, mut origin) = (phrase.line, Origin::default());
        let has_own_premises = line.notebook.has_labelled_asides();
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
            let cited = line.notebook.row(&name_key(text)).and_then(own_formulas).or_else(place);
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

    fn names(&self, cited: &Cited, line: usize) -> bool {
        match cited {
            Cited::Place(place) => *place == line,
            Cited::Own(formulas) => {
                formulas.iter().any(|&own| self.calculus.is_same(own, self.lines[line].signed))
            }
        }
    }

    /// The latest line that is cited. There may be none such.
    fn place(&self, cited: &Cited) -> usize {
        (0..self.lines.len()).rfind(|&line| self.names(cited, line)).unwrap_or(usize::MAX)
    }

    /// An α of which only some parts have been written, before a line that builds on it.
    pub fn tacit_parts(&self, line: &Line) -> Option<Written> {
        let Dotted(given) =
            line.selected::<Dotted<usize>>().filter(|given| given.0.len() > 1 && !line.is_strict)?;
        let branch = self.branches(Some(given[0])).next().filter(|branch| !branch.has_used(given[0]))?;
        Some(Written::Implied(Some(
            Move::Expand { line: given[0], end: branch.end(), whole_chains: true }.to_string(),
        )))
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let (phrase, text) = next_phrase(line);
        let is_bottom = text.as_deref() == Some("⊥") && self.readings("⊥", line).is_err();
        let Some(text) = text.filter(|_| !is_bottom) else {
            return match () {
                _ if is_bottom || phrase.says(CLOSES) => self.read_closing(&self.origin(phrase)),
                _ if phrase.says(OPEN) => self.read_open(&self.origin(phrase)),
                _ => Ok(Written::Prose),
            };
        };
        // Ben-Ari's nodes are sets of all that is still to be used.
        let is_set = text.starts_with('{') || phrase.pieces.iter().any(|piece| piece.form == Form::SetOpen);
        let is_clause = || {
            self.readings(&text, line).is_ok_and(|readings| {
                readings.concat().iter().all(|side| side.len() == 1)
                    && readings.iter().all(|sides| sides.len() == 1)
            })
        };
        let is_node = is_set && line.care == Care::Full && !is_clause();
        let mut readings = self.readings(if is_node { unbracketed(&text) } else { &text }, line)?;
        if let Some((branch, [parts])) = self
            .branches(None)
            .next()
            .zip(readings.first_mut().map(|sides| &mut sides[..]))
            .filter(|_| is_node)
            && parts.iter().any(|&part| branch.holder(part).is_none())
            && !self.branches(None).any(|other| parts.iter().all(|&part| other.holder(part).is_some()))
        {
            parts.retain(|&part| branch.holder(part).is_none());
        }
        let (is_called_given, origin) = (phrase.says(GIVEN_WORDS), self.origin(phrase));
        let read = self.read_formulas(&readings, &origin, is_called_given, line)?;
        let source = if let Written::Move(id) = &read { id.parse().ok() } else { None };
        match (source, origin.splits) {
            (Some(Move::Expand { line, .. }), Some(splits))
                if splits != self.calculus.splits(self.lines[line].signed) =>
            {
                wrong(
                    "wrong-rule",
                    format!(
                        "That comes from {}, which is {}.",
                        self.cite(line),
                        if splits { "an α" } else { "a β" }
                    ),
                )
            }
            _ => Ok(read),
        }
    }

    fn read_formulas(
        &self,
        readings: &[Expansion],
        origin: &Origin,
        is_called_given: bool,
        line: &Line,
    ) -> Result<Written, Objection> {
        let is_given =
            |part: &Signed| self.calculus.start.iter().any(|&own| self.calculus.is_same(own, *part));
        let Some(written) = readings.first() else { return Ok(Written::Prose) };
        if is_called_given && readings.iter().any(|sides| sides.len() == 1 && sides[0].iter().all(is_given)) {
            return Written::known("That is one of the given lines.");
        }
        let end = origin.end.as_ref().map(|end| self.place(end));
        let sources = if line.care == Care::Full {
            &origin.lines[..]
        } else {
            &origin.lines[..origin.lines.len().min(1)]
        };
        let is_source = |own: usize| sources.is_empty() || sources.iter().any(|cited| self.names(cited, own));
        if let Some(attempt) = self.whole_rule(readings, end, &is_source) {
            return Written::making(attempt);
        }
        let lines =
            || readings.iter().filter_map(|sides| if let [parts] = &sides[..] { Some(parts) } else { None });
        for branch in self.branches(end) {
            let read =
                lines().find_map(|parts| self.read_part(parts, &branch, &is_source, line)).or_else(|| {
                    let is_there = |&part: &Signed| self.has_come_from(part, &branch, &is_source);
                    lines()
                        .any(|parts| parts.iter().all(is_there))
                        .then(|| Written::Known("That is on the branch already.".into()))
                });
            let side = || {
                lines()
                    .find_map(|parts| self.rule_with_side(parts, &branch, &is_source))
                    .filter(|_| !line.is_strict)
            };
            if let Some(read) = read.or_else(|| side().map(|attempt| Written::Move(attempt.to_string()))) {
                return Ok(read);
            }
        }
        let was_added = |&part: &Signed| {
            let is_it = |own: &&TableauLine| self.calculus.is_same(own.signed, part);
            self.lines
                .iter()
                .filter(is_it)
                .any(|own| own.source.is_some_and(|source| is_source(source as usize)))
        };
        // The page has written both sides of a split, one of which may have closed since.
        let is_repeat = written.len() > 1
            && self.lines.iter().any(|own| {
                own.source.is_some_and(|source| {
                    let right = self.calculus.expansion(self.lines[source as usize].signed, true);
                    is_source(source as usize)
                        && right.is_some_and(|right| self.calculus.is_same_expansion(written, &right))
                })
            });
        match self.open_ends().next() {
            _ if is_repeat => Written::known("That split has been made already."),
            None if written.concat().iter().all(was_added) => Written::known("That is in the tableau."),
            None => wrong("no-open-branch", "Every branch is closed, so no move is left."),
            Some(_) => self.diagnose(written, end, &is_source),
        }
    }

    /// The rule that adds exactly what one of the readings says, on the leftmost branch that needs it.
    fn whole_rule(
        &self,
        readings: &[Expansion],
        end: Option<usize>,
        is_source: &dyn Fn(usize) -> bool,
    ) -> Option<Move> {
        let on = |branch: Branch, wants_need: bool| {
            let is_candidate = |&own: &usize| {
                readings[0] != [[self.lines[own].signed]]
                    && is_source(own)
                    && !branch.has_used(own)
                    && (!wants_need || branch.need(own).is_some())
            };
            let fitting = |own: usize| {
                let whole_chains = [true, false].into_iter().find(|&whole_chains| {
                    let right = self.calculus.expansion(self.lines[own].signed, whole_chains);
                    right.is_some_and(|right| {
                        readings.iter().any(|written| self.calculus.is_same_expansion(written, &right))
                    })
                })?;
                Some(Move::Expand { line: own, end: branch.end(), whole_chains })
            };
            branch
                .next_line()
                .into_iter()
                .chain(branch.lines.iter().copied())
                .filter(is_candidate)
                .find_map(fitting)
        };
        [true, false]
            .into_iter()
            .find_map(|wants_need| self.branches(end).find_map(|branch| on(branch, wants_need)))
    }

    /// Whether the line is on the branch, and is a source or is what the rule of one adds.
    fn has_come_from(&self, part: Signed, branch: &Branch, is_source: &dyn Fn(usize) -> bool) -> bool {
        let adds_it = |own: usize| {
            let added = [true, false]
                .into_iter()
                .filter_map(|whole_chains| self.calculus.expansion(self.lines[own].signed, whole_chains));
            added.flatten().flatten().any(|added| self.calculus.is_same(added, part))
        };
        branch.holder(part).is_some_and(|holder| {
            branch.lines.iter().any(|&own| is_source(own) && (own == holder || adds_it(own)))
        })
    }

    /// On paper one branch is written to its end before the next, so a β comes one side at a time.
    fn rule_with_side(
        &self,
        parts: &[Signed],
        branch: &Branch,
        is_source: &dyn Fn(usize) -> bool,
    ) -> Option<Move> {
        let holds_all = |side: &Vec<Signed>| {
            parts.iter().all(|&part| side.iter().any(|&own| self.calculus.is_same(own, part)))
        };
        let fitting = |own: usize| {
            let has_side = |&whole_chains: &bool| {
                let right = self.calculus.expansion(self.lines[own].signed, whole_chains);
                right.is_some_and(|sides| sides.len() > 1 && sides.iter().any(holds_all))
            };
            Some(Move::Expand {
                line: own,
                end: branch.end(),
                whole_chains: [true, false].into_iter().find(has_side)?,
            })
        };
        let needed = branch.needs().map(|(own, _)| own);
        needed
            .chain(branch.lines.iter().copied())
            .filter(|&own| is_source(own) && !branch.has_used(own))
            .find_map(fitting)
    }

    /// On paper the parts of an α have a line each. The selection is that α's line, and the places of its parts so far.
    fn read_part(
        &self,
        parts: &[Signed],
        branch: &Branch,
        is_source: &dyn Fn(usize) -> bool,
        line: &Line,
    ) -> Option<Written> {
        let Dotted(earlier) = line.selected::<Dotted<usize>>().unwrap_or_default();
        let place_in =
            |right: &[Signed], part: Signed| right.iter().position(|&own| self.calculus.is_same(own, part));
        let is_meant = |(own, right): &(usize, Expansion)| {
            let is_new = |part: Signed| place_in(&right[0], part).is_some() && branch.holder(part).is_none();
            right.len() == 1 && is_source(*own) && parts.iter().all(|&part| is_new(part))
        };
        let Some((own, right)) =
            branch.needs().filter(is_meant).min_by_key(|(own, _)| earlier.first() != Some(own))
        else {
            // The first half of a chain, as in `p ∧ q` from `p ∧ q ∧ r`.
            let in_two = |(own, _): (usize, Expansion)| {
                Some((own, self.calculus.expansion(self.lines[own].signed, false)?))
            };
            let (own, _) = branch.needs().filter_map(in_two).find(is_meant).filter(|_| !line.is_strict)?;
            return Some(Written::Move(
                Move::Expand { line: own, end: branch.end(), whole_chains: false }.to_string(),
            ));
        };
        if earlier.first().is_some_and(|&other| other != own)
            && line.care == Care::Full
            && let Some(tacit) = self.tacit_parts(line)
        {
            return Some(tacit);
        }
        let mut given = if earlier.first() == Some(&own) { earlier } else { vec![own] };
        given.extend(parts.iter().filter_map(|&part| place_in(&right[0], part)));
        let is_given = |&part: &Signed| {
            branch.holder(part).is_some()
                || place_in(&right[0], part).is_some_and(|place| given[1..].contains(&place))
        };
        Some(if right[0].iter().all(is_given) {
            Written::Move(Move::Expand { line: own, end: branch.end(), whole_chains: true }.to_string())
        } else {
            Written::Part(Dotted(given).to_string())
        })
    }

    fn read_closing(&self, origin: &Origin) -> Result<Written, Objection> {
        let named = |cited: &Cited, lines: &[usize]| {
            lines
                .iter()
                .filter(|&&line| self.names(cited, line))
                .map(|&line| self.lines[line].signed)
                .collect::<Vec<Signed>>()
        };
        let clash_among = |lines: &[usize]| {
            let [first, second] = &origin.lines[..] else {
                return origin.lines.iter().all(|cited| !named(cited, lines).is_empty());
            };
            let opposes = |one: Signed, other: Signed| {
                self.calculus.opposite(one) == other || self.calculus.opposite(other) == one
            };
            named(first, lines)
                .into_iter()
                .any(|one| named(second, lines).into_iter().any(|other| opposes(one, other)))
        };
        let end = origin.end.as_ref().map(|end| self.place(end));
        let through = origin
            .lines
            .iter()
            .filter_map(|cited| if let Cited::Place(place) = cited { Some(*place) } else { None })
            .max();
        match self
            .branches(end.or(through))
            .find(|branch| clash_among(&branch.lines) && branch.contradiction().is_some())
        {
            Some(branch) => Written::making(Move::Close { end: branch.end() }),
            None if origin.lines.len() == 2
                && !clash_among(&(0..self.lines.len()).collect::<Vec<usize>>()) =>
            {
                wrong("lines-do-not-clash", "Those two lines are not a formula and its negation.")
            }
            None if self.open_ends().next().is_none() && origin.lines.is_empty() => {
                Written::known("Every branch is closed.")
            }
            None if origin.lines.is_empty() => {
                wrong("no-contradiction", "No open branch has a formula together with its negation.")
            }
            None => wrong("no-contradiction", "No open branch has those lines, and a contradiction."),
        }
    }

    fn read_open(&self, origin: &Origin) -> Result<Written, Objection> {
        let end = origin.end.as_ref().map(|end| self.place(end));
        let finished = self.branches(end).find(|branch| matches!(self.step_on(branch), Step::Open { .. }));
        match finished.or_else(|| self.branches(end).next()) {
            Some(branch) => Written::making(Move::Open { end: branch.end() }),
            None if self.lines.iter().any(|line| line.ends_model) || !self.finished.is_empty() => {
                Written::known("A branch has stayed open.")
            }
            None => wrong("no-open-branch", "No branch is open."),
        }
    }
}
