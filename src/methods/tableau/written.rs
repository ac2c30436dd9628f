//! Finds the step that a line of a written tableau makes: a whole rule, one line of it, or a closing.

use super::branch::{Branch, TableauLine};
use super::machine::Tableau;
use super::moves::Move;
use super::phrases::{CLOSES, OPEN, Origin, next_phrase};
use super::rules::{Expansion, Signed};
use crate::trace::{Dotted, Written};
use crate::writing::{Care, Form, GIVEN_WORDS, Line, Objection, split_outside, unbracketed, wrong};

impl Tableau {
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
                _ if is_bottom || phrase.says(CLOSES) => self.read_closings(phrase),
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
        let (is_called_given, origin) = (phrase.says(GIVEN_WORDS), self.origin(phrase));
        if line.care == Care::Full && self.has_bar_as_or(&text, &readings, &origin, line) {
            readings.retain(|sides| sides.len() == 1);
        }
        let read = self.read_formulas(&readings, &origin, is_called_given, line).or_else(|objection| {
            let new = self.new_in_node(&readings).filter(|_| line.care == Care::Full).ok_or(objection)?;
            self.read_formulas(&[vec![new]], &origin, is_called_given, line)
        })?;
        if matches!(read, Written::Known(_)) && origin.lines.is_empty() && !is_called_given {
            self.check_is_no_wrong_side(&readings, line)?;
        }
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

    /// Whether the form shows that a bar parts no branches: no sign follows it in a signed tableau, or the row copies a
    /// given line under that line's number.
    fn has_bar_as_or(&self, text: &str, readings: &[Expansion], origin: &Origin, line: &Line) -> bool {
        let start = &self.calculus.start;
        let is_signed = |side: &&str| side.starts_with(['T', 'F', 'V', 'W']);
        let sides = split_outside(text, &["|"]);
        let lacks_sign = self.calculus.is_signed
            && matches!(&sides[..], [first, .., last] if is_signed(first) && !is_signed(last) && !last.contains(". "));
        let given = line.row.number().and_then(|number| start.get(number.checked_sub(1)?));
        let is_copy = self.lines.len() == start.len()
            && origin.lines.is_empty()
            && given.is_some_and(|&given| readings.contains(&vec![vec![given]]));
        (lacks_sign || is_copy) && readings.iter().any(|sides| sides.len() == 1)
    }

    /// Where the other side of a split is due, its opposite is a slip, though the branch has that too.
    fn check_is_no_wrong_side(&self, readings: &[Expansion], line: &Line) -> Result<(), Objection> {
        let (Some(branch), Some([side])) = (self.branches(None).next(), readings.first().map(Vec::as_slice))
        else {
            return Ok(());
        };
        let (last, &[written]) = (self.lines[branch.end()], &side[..]) else { return Ok(()) };
        let Some(source) = last.source.map(|source| source as usize) else { return Ok(()) };
        let is_added = |&own: &usize| {
            let added =
                self.calculus.expansion(self.lines[own].signed, true).filter(|_| !branch.has_used(own));
            added.is_some_and(|added| added.concat().iter().any(|&part| self.calculus.is_same(part, written)))
        };
        let is_slip = self.calculus.splits(self.lines[source].signed)
            && self.lines[..branch.end()]
                .iter()
                .any(|own| own.source == last.source && own.closed_by.is_some())
            && self.calculus.is_same(written, self.calculus.opposite(last.signed))
            && !branch.lines.iter().any(is_added);
        if is_slip && line.care == Care::Full && line.row.word_count() < 3 {
            return wrong(
                "wrong-signs",
                format!("Check the signs on each side: when is {} so?", self.cite(source)),
            );
        }
        Ok(())
    }

    /// What a line adds that also repeats formulas of the leftmost branch.
    fn new_in_node(&self, readings: &[Expansion]) -> Option<Vec<Signed>> {
        let (branch, [parts]) = (self.branches(None).next()?, &readings.first()?[..]) else { return None };
        let new: Vec<Signed> = parts.iter().copied().filter(|&part| branch.holder(part).is_none()).collect();
        (1..parts.len()).contains(&new.len()).then_some(new)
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
        if is_called_given && origin.lines.is_empty() && line.care == Care::Full && !line.row.says("from of")
        {
            return wrong("not-given", "That is none of the given lines.");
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
                        .then(|| Written::Known(self.where_from(written[0][0], &branch).into()))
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

    /// What to say of a line that the branch has. On paper it is no repeat, as a rule.
    fn where_from(&self, part: Signed, branch: &Branch) -> &'static str {
        match branch.holder(part).map(|holder| self.lines[holder].source) {
            Some(None) => "That is one of the given lines.",
            Some(Some(source)) if self.calculus.splits(self.lines[source as usize].signed) => {
                "That is a side of the split."
            }
            _ => "That is on the branch already.",
        }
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
}
