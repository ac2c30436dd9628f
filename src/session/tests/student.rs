//! Works through an exercise as the page does.

use super::*;
use crate::scene::{Action, Button};
use crate::session::marking::Mark;
use crate::session::practice::{Judgement, Made, Ruling};
use crate::session::record::EventKind;

pub struct Student {
    text: String,
    setup: Setup,
    pub session: Session,
    pub step: u32,
    pub selection: Option<String>,
    pub is_strict: bool,
    /// The record of what has been accepted.
    pub events: Vec<Event>,
}

pub fn plain(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}

impl Student {
    pub fn new(text: &str, setup: Setup) -> Self {
        let setup = Setup { practice: true, ..setup };
        let session = Session::open(text, setup.clone()).unwrap();
        let mut student = Student {
            text: text.into(),
            setup,
            session,
            step: 0,
            selection: None,
            is_strict: false,
            events: Vec::new(),
        };
        student.go_to_question();
        student
    }

    fn go_to_question(&mut self) {
        loop {
            while self.session.progress().steps <= self.step && !self.session.work(50) {}
            if self.frame().exercise.is_some() || self.step == self.session.progress().steps {
                return;
            }
            self.step += 1;
        }
    }

    pub fn frame(&mut self) -> Frame {
        self.session.frame(self.step, &View { selection: self.selection.clone(), ..View::default() })
    }

    pub fn buttons(&mut self) -> Vec<Button> {
        self.frame()
            .exercise
            .map_or(Vec::new(), |exercise| exercise.buttons.into_iter().chain(exercise.answers).collect())
    }

    pub fn sentence(&mut self) -> String {
        plain(&self.frame().scene.sentence)
    }

    pub fn is_finished(&mut self) -> bool {
        let exercise = self.frame().exercise;
        // The judge's short cut must ask where the student is asked, and take the answer where they may give it.
        let turn = crate::session::practice::turn(self.session.timeline.seek(self.step));
        assert_eq!(
            turn.map(|turn| (turn.is_unit, turn.takes_answer)),
            exercise.as_ref().map(|exercise| (exercise.is_unit, exercise.takes_answer))
        );
        exercise.is_none()
    }

    /// Of the run as the student has left it, taken to its end.
    pub fn answer(&mut self) -> Answer {
        while !self.session.work(1000) {}
        assert_eq!(self.session.progress().refused, []);
        self.session.progress().answer.unwrap()
    }

    fn entry(&self, action: Option<&Action>) -> Entry {
        let entry = Entry {
            selection: self.selection.clone(),
            is_strict: self.is_strict,
            earlier: self.events.clone(),
            ..Entry::default()
        };
        match action {
            Some(Action::Move { id }) => Entry { id: Some(id.clone()), ..entry },
            Some(Action::Write { text }) => Entry { text: Some(text.clone()), ..entry },
            _ => entry,
        }
    }

    /// The ruling, with nothing changed. Every objection must give its reason.
    pub fn judge(&mut self, action: &Action) -> Judgement {
        let judgement = self.session.judge(self.step, &self.entry(Some(action)));
        let is_objection = matches!(judgement.ruling, Ruling::Mistake | Ruling::Unreadable);
        assert!(
            !is_objection || plain(&judgement.remark).len() > 10,
            "{action:?} is refused without a reason"
        );
        judgement
    }

    pub fn ruling(&mut self, text: &str) -> Ruling {
        self.judge(&Action::Write { text: text.into() }).ruling
    }

    /// Does to the run and to the record what the page does with a ruling.
    fn apply(&mut self, judgement: &Judgement, is_shown: bool) {
        let last = (judgement.ruling == Ruling::Move)
            .then(|| Made { step: judgement.step, id: judgement.id.clone() });
        for Made { step, id } in judgement.implied.iter().cloned().chain(last) {
            self.step = step + 1;
            if let Some(id) = id {
                assert!(
                    id.chars().all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c)),
                    "{id} cannot go in a link"
                );
                self.setup.choices.push(Choice { step: self.step, id });
            }
        }
        let kind = match judgement.ruling {
            Ruling::Move if is_shown => EventKind::Shown,
            Ruling::Move => EventKind::Move,
            Ruling::Part => EventKind::Part,
            _ if judgement.is_aside => EventKind::Aside,
            _ => return,
        };
        if kind != EventKind::Aside {
            self.selection = judgement.selection.clone();
        }
        let text = Some(judgement.text.clone()).filter(|text| !text.is_empty());
        self.events.push(Event { kind, step: judgement.step, text, id: judgement.id.clone() });
    }

    /// The ruling on each row, up to the first that is refused. With no action, the student asks to be shown the step.
    fn enter(&mut self, action: Option<&Action>) -> Vec<Judgement> {
        let mut judgements = vec![self.session.judge(self.step, &self.entry(action))];
        judgements.extend(self.session.check_on(&|| true).lines);
        let choices = self.setup.choices.len();
        judgements.iter().for_each(|judgement| self.apply(judgement, action.is_none()));
        if self.setup.choices.len() > choices {
            self.session = Session::open(&self.text, self.setup.clone()).unwrap();
        }
        self.go_to_question();
        judgements
    }

    pub fn act(&mut self, action: Option<&Action>) -> Judgement {
        self.enter(action).pop().unwrap()
    }

    pub fn paste(&mut self, text: &str) -> Vec<Judgement> {
        self.enter(Some(&Action::Write { text: text.into() }))
    }

    /// What the page shows after Show me, which is not taken: its formula, and the latest rows of its lists as clauses.
    pub fn lines_after_show_me(&mut self) -> Vec<String> {
        let mut ahead = Student::new(&self.text, self.setup.clone());
        (ahead.step, ahead.selection) = (self.step, self.selection.clone());
        let step = ahead.act(None).step + 1;
        let scene = ahead.session.frame(step, &View::default()).scene;
        let spellings = |row: &crate::scene::Row| {
            let texts: Vec<&str> = row.spans.iter().map(|span| span.text.as_str()).collect();
            [texts.concat(), format!("{{{}}}", texts.join(", "))]
        };
        let pictured = if let Picture::Lists { lists } = &scene.picture { &lists[..] } else { &[] };
        let latest = pictured.iter().chain(&scene.lists).flat_map(|list| list.rows.iter().rev().take(4));
        latest.flat_map(spellings).collect()
    }

    /// The mark of the record, which is judged afresh.
    pub fn mark(&self) -> Mark {
        let setup = Setup { choices: Vec::new(), ..self.setup.clone() };
        mark(&self.text, &Terms { setup, is_strict: self.is_strict, ..Terms::default() }, &self.events)
            .unwrap()
    }

    pub fn write(&mut self, text: &str) -> Judgement {
        self.act(Some(&Action::Write { text: text.into() }))
    }

    /// Writes each line, none of which may be refused.
    pub fn write_all(&mut self, lines: &str) {
        for line in lines.lines() {
            let judgement = self.write(line);
            assert!(
                !matches!(judgement.ruling, Ruling::Mistake | Ruling::Unreadable),
                "{line}: {}",
                plain(&judgement.remark)
            );
        }
    }

    /// An action that gets on with the exercise, among those that the buttons lead to. The selection is left as it must be
    /// for that action. `pick` varies which is found.
    pub fn find_by_clicking(&mut self, pick: usize) -> Option<Action> {
        let (start, mut seen) = (self.selection.clone(), std::collections::HashSet::new());
        let mut selections = vec![start.clone()];
        while let Some(selection) = selections.pop() {
            self.selection = selection;
            let mut buttons = self.buttons();
            let pressed =
                buttons.iter().map(|button| (button.label.clone(), button.pressed)).collect::<Vec<_>>();
            if !seen.insert((json(&self.frame().exercise?.prompt), pressed)) {
                continue;
            }
            let first = pick % buttons.len();
            buttons.rotate_left(first);
            for Button { pick: action, .. } in buttons {
                match &action {
                    Action::Select { selection } => selections.insert(0, Some(selection.clone())),
                    Action::Deselect => {}
                    _ => match self.judge(&action) {
                        Judgement { ruling: Ruling::Move, .. } => return Some(action),
                        Judgement { ruling: Ruling::Part, selection, .. } if selection != start => {
                            return Some(action);
                        }
                        _ => {}
                    },
                }
            }
        }
        None
    }
}
