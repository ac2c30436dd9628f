use super::finished::finished_run;
use super::question::Question;
use crate::methods;
use crate::read::{Notation, ReadError, Reading, read};
use crate::trace::{Choice, Finding, Method, Player, RunSettings, Task};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// With the input, all that determines a run.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Setup {
    /// Empty for the fastest.
    pub method: String,
    /// Empty to take it from the input.
    pub question: String,
    /// Empty to work it out.
    pub notation: String,
    pub practice: bool,
    /// Options that the method does not have are ignored, so that they can stay when the method is changed.
    pub options: Vec<(String, String)>,
    pub choices: Vec<Choice>,
}

/// Why a run could not start.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Failure {
    Input(ReadError),
    Setup { message: String },
}

pub struct Prepared {
    pub method: &'static Method,
    pub question: Question,
    pub task: Task,
    pub notation: &'static str,
    pub notes: Vec<String>,
    /// Those of the notes that have a place in the text.
    pub placed_notes: Vec<ReadError>,
}

pub fn one_of<'a>(what: &str, given: &str, known: impl Iterator<Item = &'a str>) -> Failure {
    let known: Vec<&str> = known.collect();
    Failure::Setup { message: format!("There is no {what} “{given}”. Use one of: {}.", known.join(", ")) }
}

impl Setup {
    fn method(&mut self) -> Result<&'static Method, Failure> {
        if self.method.is_empty() && self.question == "models" {
            self.method = "obdd".into();
        }
        if self.method.is_empty() {
            let (method, options) = methods::FASTEST;
            self.options.extend(options.iter().map(|&(name, value)| (name.into(), value.into())));
            return Ok(method);
        }
        let known = methods::ALL.iter().copied();
        let found = known.clone().find(|method| method.name == self.method);
        found.ok_or_else(|| one_of("method", &self.method, known.map(|method| method.name)))
    }

    fn check_options(&self, method: &Method) -> Result<(), Failure> {
        for (name, value) in &self.options {
            let spec = method.options.iter().find(|spec| spec.name == name && !spec.values.is_empty());
            if let Some(spec) = spec.filter(|spec| spec.values.iter().all(|known| known.0 != value)) {
                return Err(one_of(
                    &format!("{name} setting"),
                    value,
                    spec.values.iter().map(|known| known.0),
                ));
            }
        }
        Ok(())
    }

    pub fn prepare(
        mut self,
        text: &str,
        settings: RunSettings,
    ) -> Result<(Prepared, Box<dyn Player>), Failure> {
        let method = self.method()?;
        self.check_options(method)?;
        self.options.retain(|(name, _)| method.options.iter().any(|spec| spec.name == name));
        let forced = Notation::NAMES.iter().find(|known| known.0 == self.notation);
        let forced = forced.ok_or_else(|| {
            one_of("notation", &self.notation, Notation::NAMES[1..].iter().map(|known| known.0))
        })?;
        let Reading { mut problem, notation, notes } = read(text, forced.1).map_err(Failure::Input)?;
        let placed_notes: Vec<ReadError> = notes.into_iter().map(|note| note.locate(text)).collect();
        let mut notes: Vec<String> = placed_notes.iter().map(|note| note.message.clone()).collect();
        let question = Question::reduce(&self.question, &mut problem, &mut notes)?;
        let task = Task::new(
            problem,
            self.options,
            RunSettings {
                lists_all_models: question == Question::Models,
                is_practice: self.practice,
                ..settings
            },
        );
        if let Some(stranger) = task.ordered_names().find(|name| task.problem.atoms.find(name).is_none()) {
            notes.push(format!("The atom order names “{stranger}”, which is no atom of this problem."));
        }
        let player =
            (method.start)(&task).unwrap_or_else(|reason| finished_run(Finding::GaveUp, Some(reason)));
        Ok((Prepared { method, question, task, notation, notes, placed_notes }, player))
    }
}
