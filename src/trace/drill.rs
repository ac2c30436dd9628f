//! Which random problems make good exercises for a method.

use crate::scene::Rule;
use serde::Serialize;
use tsify::Tsify;

/// The problems of a method's exercises.
#[derive(Serialize, Tsify)]
pub struct Drill {
    pub shape: ProblemShape,
    /// What the default run on a problem must come to, for it to be worth doing.
    pub must_show: Option<Occurrence>,
    /// Where more would not fit the picture.
    pub most_atoms: Option<usize>,
    /// From easy to hard.
    #[tsify(type = "Level[]")]
    pub levels: &'static [Level],
}

/// A size of problem, and what the default run on it must need.
#[derive(Serialize, Tsify)]
pub struct Level {
    pub atoms: usize,
    /// Clauses, or the connectives of a formula.
    pub size: usize,
    /// A rule that is named twice must be used twice.
    #[tsify(type = "Rule[]")]
    pub rules: &'static [&'static Rule],
    pub occurrence: Option<Occurrence>,
    /// From version 2 on, a sheet sets only problems without a model, since deciding one would skip all that is taught.
    pub is_refuted_on_sheets: bool,
}

impl Level {
    /// A level whose runs use these rules.
    pub const fn new(atoms: usize, size: usize, rules: &'static [&'static Rule]) -> Level {
        Level { atoms, size, rules, occurrence: None, is_refuted_on_sheets: false }
    }

    /// The same, with runs that also show this.
    pub const fn showing(self, occurrence: Occurrence) -> Level {
        Level { occurrence: Some(occurrence), ..self }
    }

    /// The same, with no model where it is set for marks.
    pub const fn refuted_on_sheets(self) -> Level {
        Level { is_refuted_on_sheets: true, ..self }
    }
}

impl Drill {
    /// Problems of this shape, and of any size, that show this.
    pub const fn of(shape: ProblemShape, occurrence: Occurrence, levels: &'static [Level; 3]) -> Drill {
        Drill { shape, must_show: Some(occurrence), most_atoms: None, levels }
    }

    /// Any problem of this shape.
    pub const fn any(shape: ProblemShape, levels: &'static [Level; 3]) -> Drill {
        Drill { shape, must_show: None, most_atoms: None, levels }
    }
}

/// What kind of problem to draw.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum ProblemShape {
    Clauses,
    /// With some unit clauses where there are few clauses, so that a small set can still be refuted.
    ClausesWithUnits,
    HornClauses,
    Formula,
}

/// Something that happens in a run.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Occurrence {
    Conflict,
    LearnedClause,
    Refutation,
    Model,
    /// The search goes back by more than one level at once.
    LongJump,
    /// An inner node of the last picture has two parents.
    SharedNode,
}
