//! From a text and the user's settings to a method that is ready to run. The settings' names are read here.

use super::conclusion::Confirmation;
use super::doubts::{Doubt, doubts};
use super::error::{RequestError, look_up};
use super::finished::finished_run;
use super::question::Question;
use crate::methods;
use crate::read::{Notation, Reading, Settled, read_as};
use crate::trace::{Choice, Finding, GivenOptions, Method, RunSettings, Stepper, Task, UnknownValue};
use crate::writing::{AtomNames, Reader};
use serde::Deserialize;
use std::cell::OnceCell;
use tsify::Tsify;

/// With the input, all that determines a run.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Setup {
    /// Without one, the fastest is taken.
    pub method: Option<String>,
    /// Without one, the input decides.
    pub question: Option<String>,
    /// Without one, it is worked out.
    pub notation: Option<String>,
    /// The guesses that are settled. Without it, none is.
    pub reading: Option<String>,
    pub practice: bool,
    pub options: Vec<(String, String)>,
    pub choices: Vec<Choice>,
    pub confirmation: Confirmation,
}

/// A problem that has been read and reduced, with the method that is to run on it.
pub struct Prepared {
    pub method: &'static Method,
    pub question: Question,
    pub task: Task,
    pub confirmation: Confirmation,
    pub notation: &'static str,
    pub doubts: Vec<Doubt>,
    /// On the question and the options.
    pub notes: Vec<String>,
    pub settled: Settled,
    pub overruled: Settled,
    /// In practice, the question for all models is not answered until each has been named.
    pub wants_models_named: bool,
    /// The exercise is to derive a given clause, so "follows" is said of that.
    pub derives_clause: bool,
    atom_names: OnceCell<AtomNames>,
}

impl Prepared {
    /// Reads what a student writes in the problem's own atoms.
    pub fn reader(&self) -> Reader<'_> {
        let atoms = &self.task.problem.atoms;
        Reader { atoms, atom_count: atoms.count(), reading: self.settled }
    }

    /// For reading what a student writes.
    pub fn atom_names(&self) -> &AtomNames {
        let atoms = &self.task.problem.atoms;
        let count = self.task.used_clause_form().map_or(atoms.count(), |form| form.atom_count);
        self.atom_names.get_or_init(|| AtomNames::new(atoms, count))
    }
}

impl Setup {
    fn method_and_options(
        &self,
        question: Option<Question>,
    ) -> Result<(&'static Method, GivenOptions), RequestError> {
        let (method, options) = match &self.method {
            Some(name) => {
                let known: Vec<_> = methods::ALL.iter().map(|&method| (method.name, method)).collect();
                (look_up("method", name, &known)?, self.options.clone())
            }
            None if question == Some(Question::Models) => (methods::FASTEST_COUNTER, self.options.clone()),
            None => {
                // The first value of an option counts, so those that were given win.
                let (method, own) = methods::FASTEST;
                let own = own.iter().map(|&(name, value)| (name.into(), value.into()));
                (method, self.options.iter().cloned().chain(own).collect())
            }
        };
        match GivenOptions::check(options, method.options) {
            Ok(options) => Ok((method, options)),
            Err(UnknownValue { option, given, known }) => {
                Err(RequestError::Unknown { field: option, what: format!("{option} setting"), given, known })
            }
        }
    }

    /// Reads the text and starts the method. A method that cannot take the problem gives a run of no steps.
    pub fn prepare(
        &self,
        text: &str,
        settings: RunSettings,
    ) -> Result<(Prepared, Box<dyn Stepper>), RequestError> {
        let question =
            self.question.as_ref().map(|name| look_up("question", name, &Question::NAMES)).transpose()?;
        let (method, options) = self.method_and_options(question)?;
        let forced =
            self.notation.as_ref().map(|name| look_up("notation", name, &Notation::NAMES)).transpose()?;
        let forced = forced.unwrap_or(Notation::Guessed);
        let wanted = Settled::parse(self.reading.as_deref().unwrap_or_default()).map_err(|word| {
            RequestError::Unknown {
                field: "reading",
                what: "reading".into(),
                given: word.into(),
                known: Settled::words(),
            }
        })?;
        let mut reading = read_as(text, forced, wanted).map_err(RequestError::Input)?;
        let question = question.unwrap_or(Question::as_typed(&reading.problem));
        let doubts = doubts(text, forced, &mut reading, question);
        let Reading { mut problem, notation, settled, overruled, .. } = reading;

        let mut notes: Vec<String> = question.reduce(&mut problem)?.map(String::from).into_iter().collect();
        problem.atoms.is_unabridged = settings.is_unabridged;
        let lists_all_models = question == Question::Models;
        let task = Task::new(
            problem,
            options,
            RunSettings { lists_all_models, is_practice: self.practice, ..settings },
        );
        if let Some(stranger) = task.ordered_names().find(|name| task.problem.atoms.find(name).is_none()) {
            notes.push(format!("The atom order names “{stranger}”, which is no atom of this problem."));
        }

        let stepper = (method.start)(&task)
            .unwrap_or_else(|reason| finished_run(Finding::GaveUp, Some(reason.to_string())));
        let confirmation =
            if method.abilities.records_proofs { Confirmation::None } else { self.confirmation };
        let wants_models_named = lists_all_models
            && self.options.iter().any(|(name, value)| name == "name-models" && value == "on");
        Ok((
            Prepared {
                method,
                question,
                task,
                confirmation,
                notation,
                doubts,
                notes,
                settled,
                overruled,
                wants_models_named,
                derives_clause: method.options.iter().any(|option| option.spec().name == "derive")
                    && self.options.iter().any(|(name, value)| name == "derive" && !value.trim().is_empty()),
                atom_names: OnceCell::new(),
            },
            stepper,
        ))
    }
}
