//! A tableau as an exercise: the student writes what a rule adds, and says when a branch closes.

use super::branch::Branch;
use super::coach::NEAREST_BRANCHES;
use super::machine::{Step, Tableau};
use super::moves::Move;
use super::rules::Signed;
use crate::scene::{Action, Button, Exercise, Link, Offer, View, shuffled};
use crate::trace::{Dotted, Tutor, Written, reviewed};
use crate::writing::{Care, Line, Objection};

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
        self.read_phrase(line).or_else(|objection| {
            let is_closing = line.care == Care::Full
                && matches!(&objection, Objection::Wrong(mistake) if mistake.kind == "no-contradiction");
            self.tacit_parts(line)
                .filter(|_| !(is_closing && self.closes_by_unwritten_part(line)))
                .ok_or(objection)
        })
    }

    fn review(&self, line: &Line) -> Result<Written, Objection> {
        reviewed(self, self.read_phrase(line))
    }

    fn read_answer(&self, line: &Line, _: bool) -> Option<Result<Written, Objection>> {
        self.tacit_parts(line).map(Ok)
    }

    /// Any finished open branch gives the answer.
    fn shown(&self, _: Option<&str>, is_strict: bool) -> Written {
        let is_finished = |branch: &Branch| !is_strict && matches!(self.step_on(branch), Step::Open { .. });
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
}
