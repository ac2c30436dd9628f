//! What the page shows about a problem before any step: how it was read and converted.

use super::doubts::Doubt;
use super::premise_text::premise_text;
use super::question::Question;
use super::setup::Prepared;
use crate::logic::{Atom, Premises, Problem};
use crate::scene::counted;
use serde::Serialize;
use tsify::Tsify;

const SHOWN_PREMISES: usize = 200;
const LINE_BYTES: usize = 1200;

/// The problem as it was read.
#[derive(Serialize, Tsify)]
pub struct Opening {
    pub method: &'static str,
    pub question: &'static str,
    /// The same for all spellings of the problem.
    pub fingerprint: String,
    /// The notation and the size.
    pub summary: String,
    /// A label and a text for each of the first premises, then for the goal.
    pub lines: Vec<(Option<String>, String)>,
    /// The last line is the goal.
    pub has_goal: bool,
    /// On how the text was read.
    pub doubts: Vec<Doubt>,
    /// On the question and the options.
    pub notes: Vec<String>,
    /// The value of the setting `reading` that keeps this reading for good.
    pub settled: String,
    /// The value that keeps only what the user has decided against the odds.
    pub overruled: String,
    /// The names of the atoms that `Frame::values` speaks of.
    pub atoms: Vec<String>,
    pub premises: usize,
    /// How the question became a satisfiability problem, and that became clauses.
    pub reduction: Vec<String>,
}

impl Opening {
    /// Call it after the method has started, which is when it is known whether that needs clauses.
    pub fn of(prepared: &Prepared) -> Self {
        let problem = &prepared.task.problem;
        let count = problem.premise_count();
        let room = problem.atoms.room(SHOWN_PREMISES);
        let shown = (0..count.min(room)).map(|at| line(problem, at));
        let mut lines: Vec<_> = shown.map(|(label, text)| (Some(label), text)).collect();
        if count > room {
            lines.push((None, format!("… and {}", counted(count - room, "more premise"))));
        }
        lines.extend(
            problem
                .goal
                .map(|goal| (Some("⊨".into()), problem.formulas.print(goal, &problem.atoms, LINE_BYTES))),
        );
        let is_plain = matches!(prepared.question, Question::Satisfiable | Question::Models);
        let question = (!is_plain).then(|| prepared.question.reduction().to_string());
        Opening {
            method: prepared.method.name,
            question: prepared.question.name(),
            fingerprint: problem.fingerprint(),
            summary: format!("{}, {}", prepared.notation, counted(problem.atoms.count(), "atom")),
            lines,
            has_goal: problem.goal.is_some(),
            notes: prepared.notes.clone(),
            doubts: prepared.doubts.clone(),
            settled: prepared.settled.setting(),
            overruled: prepared.overruled.setting(),
            atoms: board_atoms(problem).map(|atom| problem.atoms.plain_name(atom)).collect(),
            premises: count,
            reduction: question.into_iter().chain(conversion(prepared)).collect(),
        }
    }
}

/// The atoms whose values go with each frame: the first thousand, which is enough for a Sudoku.
pub fn board_atoms(problem: &Problem) -> impl Iterator<Item = Atom> + use<> {
    Atom::first(problem.atoms.count().min(1000))
}

fn line(problem: &Problem, at: usize) -> (String, String) {
    let label = match &problem.premises {
        Premises::Formulas(premises) => premises[at].label.clone(),
        Premises::Clauses(_) => None,
    };
    (label.unwrap_or_else(|| (at + 1).to_string()), premise_text(problem, at, problem.atoms.room(LINE_BYTES)))
}

fn conversion(prepared: &Prepared) -> Option<String> {
    let form = prepared.task.used_clause_form()?;
    let clauses = counted(form.clauses.len(), "clause");
    let helpers = form.atom_count - prepared.task.problem.atoms.count();
    let how = if helpers > 0 {
        format!(
            "Distribution would grow too large, so Tseitin's method gives {clauses} with {}. \
             That keeps satisfiability, not equivalence.",
            counted(helpers, "helper atom")
        )
    } else if form.distributed {
        format!("Distribution turns this into {clauses}.")
    } else {
        format!("The method works on {clauses}, as typed.")
    };
    let has_repeats = form.clauses.literal_count() < form.as_typed.literal_count();
    Some(if has_repeats { format!("{how} A repeated literal counts once.") } else { how })
}
