//! Reads how the branches of a written tableau end: closed, or open.

use super::branch::Branch;
use super::machine::{Step, Tableau};
use super::moves::Move;
use super::phrases::{Cited, Origin};
use super::rules::Signed;
use crate::trace::{Dotted, Written};
use crate::writing::{Care, Line, Objection, Phrase, wrong};

impl Tableau {
    /// One closing, or "all branches close".
    pub fn read_closings(&self, phrase: Phrase) -> Result<Written, Objection> {
        let (line, row) = (phrase.line, phrase.line.row);
        if row.says("if when unless") {
            phrase.open().for_each(|piece| phrase.pass_over(piece));
            return Ok(Written::Prose);
        }
        let is_of_several = line.care == Care::Full && row.says("branches branch");
        let is_of_all = is_of_several && (phrase.says("all every") || row.says("all every"));
        let is_of_two = is_of_several && (phrase.says("both") || row.says("both"));
        let origin = self.origin(phrase);
        let open = self.open_ends().count();
        if !(is_of_all || is_of_two) || origin.end.is_some() || !origin.lines.is_empty() || open == 0 {
            return self.read_closing(&origin);
        }
        let can_close = |end: usize| self.branch(end).contradiction().is_some();
        let closing = self.open_ends().take_while(|&end| can_close(end)).count();
        // Under a later split, "both" leaves the other branches out.
        let is_of_all = is_of_all || self.lines.iter().all(|own| own.level < 2);
        let wanted = if is_of_all { open } else { closing.min(2 - line.rereadings().min(1)) };
        match self.open_ends().next() {
            _ if closing < wanted => {
                wrong("no-contradiction", "One branch has no formula together with its negation.")
            }
            Some(end) if wanted > 0 => {
                if wanted > 1 {
                    line.again();
                }
                Written::making(Move::Close { end })
            }
            _ => Ok(Written::Prose),
        }
    }

    /// Whether a branch would close only by a part of an α that the writer has left out.
    pub fn closes_by_unwritten_part(&self, line: &Line) -> bool {
        let Some(Dotted(given)) = line.selected::<Dotted<usize>>().filter(|given| given.0.len() > 1) else {
            return false;
        };
        let (Some(branch), Some(added)) = (
            self.branches(Some(given[0])).next(),
            self.calculus.expansion(self.lines[given[0]].signed, true),
        ) else {
            return false;
        };
        let written: Vec<Signed> =
            given[1..].iter().filter_map(|&place| added[0].get(place).copied()).collect();
        let clashes = |&part: &Signed| {
            let others =
                branch.lines.iter().map(|&own| self.lines[own].signed).chain(written.iter().copied());
            self.calculus.is_absurd(part)
                || others.into_iter().any(|other| self.calculus.is_same(other, self.calculus.opposite(part)))
        };
        !written.iter().any(clashes)
    }

    /// A line of the branch that is spoken of: the one that is named, or else the end of the first that has the row's formulas.
    fn end_meant(&self, origin: &Origin) -> Option<usize> {
        let holds_all = |branch: &Branch| {
            let has = |&part: &Signed| {
                branch.lines.iter().any(|&own| self.calculus.is_same(self.lines[own].signed, part))
            };
            !origin.holds.is_empty() && origin.holds.iter().all(has)
        };
        let named = origin.end.as_ref().map(|end| self.place(end));
        named.or_else(|| Some(self.branches(None).find(holds_all)?.end()))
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
                let clashes = |own: &Signed| {
                    let is_opposite = |&line: &usize| {
                        self.calculus.is_same(self.calculus.opposite(*own), self.lines[line].signed)
                    };
                    self.calculus.is_absurd(*own) || lines.iter().any(is_opposite) || origin.lines.len() > 2
                };
                return origin.lines.iter().all(|cited| named(cited, lines).iter().any(clashes));
            };
            let opposes = |one: Signed, other: Signed| {
                self.calculus.opposite(one) == other || self.calculus.opposite(other) == one
            };
            named(first, lines)
                .into_iter()
                .any(|one| named(second, lines).into_iter().any(|other| opposes(one, other)))
        };
        let end = self.end_meant(origin);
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
            None if origin.lines.is_empty() && end.is_some() => {
                wrong("no-contradiction", "That branch has no formula together with its negation.")
            }
            None if origin.lines.is_empty() => {
                wrong("no-contradiction", "No open branch has a formula together with its negation.")
            }
            None => wrong("no-contradiction", "No open branch has those lines, and a contradiction."),
        }
    }

    /// A branch that is said to stay open.
    pub fn read_open(&self, origin: &Origin) -> Result<Written, Objection> {
        let end = self.end_meant(origin);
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
