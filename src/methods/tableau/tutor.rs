//! A tableau as an exercise: the student writes what a rule adds, and says when a branch closes.

use super::branch::Branch;
use super::coach::NEAREST_BRANCHES;
use super::machine::{Step, Tableau};
use super::moves::Move;
use super::rules::{Expansion, Signed};
use super::written::{with_signs_apart, without_line_numbers};
use crate::scene::{Action, Button, Exercise, Link, Offer, View, shuffled};
use crate::trace::{Dotted, Tutor, Written};
use crate::writing::{Line, Objection, unreadable, words, wrong};

const CLOSES: &[(&str, ())] =
    &[("close", ()), ("closed", ()), ("closes", ()), ("contradiction", ()), ("x", ()), ("✗", ()), ("×", ())];

/// The numbers in a remark such as `from 3 under 9`: that of a branch's end, and the others.
fn numbers(remark: &str) -> (Option<usize>, Vec<usize>) {
    let (mut end, mut lines, mut previous) = (None, Vec::new(), "");
    for word in words(remark) {
        match word.parse::<usize>().ok().and_then(|number| number.checked_sub(1)) {
            Some(place) if ["under", "below", "branch"].contains(&previous) => end = Some(place),
            place => lines.extend(place),
        }
        previous = word;
    }
    (end, lines)
}

impl Tutor for Tableau {
    fn exercise(&self, view: &View) -> Option<Exercise> {
        let (end, hint) = match self.due() {
            Step::Expand { line, end, .. } => {
                (end, format!("Look at line {}: when is {} so?", line + 1, self.cite(line)))
            }
            Step::Close { end, lines } => {
                (end, format!("Compare line {} with the lines above it.", lines[1] + 1))
            }
            Step::Open { end } => (end, "Would any rule add something new to the branch?".into()),
            Step::AllClosed | Step::AllFinished => {
                let exercise =
                    Exercise::new("What follows?", "Is any branch still open?", Vec::<Button>::new());
                return Some(exercise.typed_as("The answer").or_answer());
            }
            _ => return None,
        };
        let branch = self.branch(end);
        let has_rule = |&line: &usize| self.calculus.expansion(self.lines[line].signed, false).is_some();
        let unused: Vec<usize> = branch
            .lines
            .iter()
            .copied()
            .filter(|line| has_rule(line) && !branch.has_used(*line))
            .take(Offer::LISTED)
            .collect();
        let Dotted(given) = view.selected::<Dotted<usize>>().unwrap_or_default();
        let selected = given.first().copied().filter(|line| unused.contains(line));
        let line_button = |&line: &usize| Button {
            link: Some(Link::Clause(line)),
            pressed: Some(selected == Some(line)),
            ..Button::new(
                Action::selecting(line),
                format!("{}. {}", line + 1, self.calculus.text(self.lines[line].signed, 20)),
            )
        };
        let mut buttons = vec![Button::new(Action::making(Move::Close { end }), "Close it")];
        buttons
            .extend(self.finishes_all.then(|| Button::new(Action::making(Move::Open { end }), "It is open")));
        buttons.extend(unused.iter().map(line_button));
        buttons.extend(selected.map(|line| self.guesses(line)).unwrap_or_default());
        let prompt = match selected {
            Some(line) if given.len() > 1 => format!("What else does {} add?", self.cite(line)),
            Some(line) => format!("What does {} add?", self.cite(line)),
            None => format!("Go on with the branch that ends in line {}: use a line, or close it.", end + 1),
        };
        let example = if self.calculus.is_signed {
            "T p, F q for α; F p | T q for β; or “close”"
        } else {
            "p, ¬q for α; ¬p | q for β; or “close”"
        };
        Some(Exercise::new(&prompt, &hint, buttons).typed_as(example).or_answer())
    }

    fn read(&self, line: &Line) -> Result<Written, Objection> {
        let atoms = &self.calculus.problem.atoms;
        let reader = line.reader(atoms, atoms.count());
        if self.open_ends().next().is_none() {
            return wrong("Every branch is closed, so no move is left.");
        }
        if let Some(((), remark)) = reader.keyword(line.text, CLOSES) {
            return self.read_closing(remark);
        }
        let text = without_line_numbers(line.text);
        let text = if self.calculus.is_signed { with_signs_apart(&text, reader) } else { text };
        let (readings, remark) = reader.before_remark(&text, &|text| self.calculus.readings(text, reader))?;
        let (end, sources) = numbers(remark);
        if readings.is_empty() {
            return unreadable("Write what the rule adds.");
        }
        for wants_need in [true, false] {
            for branch in self.branches(end) {
                let is_candidate = |&own: &usize| {
                    readings[0] != [[self.lines[own].signed]]
                        && sources.first().is_none_or(|&source| source == own)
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
                let candidates = branch.next_line().into_iter().chain(branch.lines.iter().copied());
                if let Some(attempt) = candidates.filter(is_candidate).find_map(fitting) {
                    return Written::making(attempt);
                }
            }
        }
        let source = sources.first().copied();
        self.read_part(&readings[0], end, source, line)
            .map_or_else(|| self.diagnose(&readings[0], end, source), Ok)
    }

    /// Any finished open branch gives the answer.
    fn shown(&self, line: &Line) -> Written {
        let is_finished =
            |branch: &Branch| !line.is_strict && matches!(self.step_on(branch), Step::Open { .. });
        self.branches(None)
            .find(is_finished)
            .map_or(Written::Due, |branch| Written::Move(Move::Open { end: branch.end() }.to_string()))
    }

    fn departure(&self, id: &str) -> Option<String> {
        (id.parse().ok() != Move::making(self.due())).then(|| {
            "It works on the leftmost open branch: closing first, then the oldest α, then the oldest β."
                .into()
        })
    }

    fn states_step(&self, id: &str) -> bool {
        matches!((id.parse(), self.finishes_all), (Ok(Move::Close { .. }), _) | (Ok(Move::Open { .. }), true))
    }
}

impl Tableau {
    /// The open branch through this line, or without one the leftmost few.
    pub fn branches(&self, through: Option<usize>) -> impl Iterator<Item = Branch<'_>> {
        let all = self.open_ends().map(|end| self.branch(end));
        all.filter(move |branch| through.is_none_or(|line| branch.passes(line))).take(NEAREST_BRANCHES)
    }

    /// What the line adds, among the slips that students make: the other rule, and other signs.
    fn guesses(&self, line: usize) -> Vec<Button> {
        let (calculus, signed) = (&self.calculus, self.lines[line].signed);
        let flipped = Signed { value: !signed.value, ..signed };
        let mut texts: Vec<String> = Vec::new();
        for right in [signed, flipped].into_iter().filter_map(|own| calculus.expansion(own, true)) {
            let parts = right.concat();
            let other_rule =
                if right.len() == 1 { parts.iter().map(|&part| vec![part]).collect() } else { vec![parts] };
            for text in [right, other_rule].map(|sides| calculus.expansion_text(&sides, 2000)) {
                if !texts.contains(&text) {
                    texts.push(text);
                }
            }
        }
        shuffled(
            texts
                .into_iter()
                .map(|text| Button::new(Action::Write { text: format!("{text} (line {})", line + 1) }, text)),
        )
    }

    fn read_closing(&self, remark: &str) -> Result<Written, Objection> {
        let (end, named) = numbers(remark);
        let signed = |line: usize| self.lines.get(line).map(|line| line.signed);
        if let [first, second] = named[..] {
            let opposes = |one, other| {
                signed(one).is_some_and(|own| Some(self.calculus.opposite(own)) == signed(other))
            };
            if !opposes(first, second) && !opposes(second, first) {
                return wrong(format!(
                    "Lines {} and {} are not a formula and its negation.",
                    first + 1,
                    second + 1
                ));
            }
        }
        let is_meant = |branch: &Branch| {
            named.iter().all(|&line| branch.passes(line)) && branch.contradiction().is_some()
        };
        match self.branches(end.or(named.iter().copied().max())).find(is_meant) {
            Some(branch) => Written::making(Move::Close { end: branch.end() }),
            None if named.is_empty() => wrong("No open branch has a formula together with its negation."),
            None => wrong("No open branch has those lines, and a contradiction."),
        }
    }

    /// On paper the parts of an α have a line each. The selection is that α's line, and the places of its parts so far.
    fn read_part(
        &self,
        written: &Expansion,
        end: Option<usize>,
        source: Option<usize>,
        line: &Line,
    ) -> Option<Written> {
        let ([parts], branch) = (&written[..], self.branches(end).next()?) else { return None };
        let Dotted(earlier) = line.selected::<Dotted<usize>>().unwrap_or_default();
        let place_in =
            |right: &[Signed], part: Signed| right.iter().position(|&own| self.calculus.is_same(own, part));
        let is_meant = |(own, right): &(usize, Expansion)| {
            right.len() == 1
                && source.is_none_or(|source| source == *own)
                && parts
                    .iter()
                    .all(|&part| place_in(&right[0], part).is_some() && branch.holder(part).is_none())
        };
        let (own, right) =
            branch.needs().filter(is_meant).min_by_key(|(own, _)| earlier.first() != Some(own))?;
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
