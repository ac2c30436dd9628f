//! Tells local search.

use super::machine::{Ground, Step, Walk};
use super::moves::Move;
use super::rulebook;
use super::{cube, draw};
use crate::logic::Atom;
use crate::methods::search::History;
use crate::scene::{
    Action, Count, Narration, Picture, Row, Scene, Tone, Transition, View, Wall, Words, Worked, by_rule,
    counted, without_rule,
};
use crate::trace::{ClauseNumber, Marks, Story};

/// The cube shows this many of the latest corners.
const REMEMBERED_CORNERS: usize = 12;

#[derive(Clone)]
pub struct WalkStory {
    history: History,
    way: Vec<usize>,
    restarts: u64,
}

impl WalkStory {
    /// Before the first step.
    pub fn new(walk: &Walk) -> Self {
        WalkStory {
            history: walk.tally.false_clauses.len().into(),
            way: cube::corner(walk).into_iter().collect(),
            restarts: 0,
        }
    }
}

fn why_it_stops(walk: &Walk) -> String {
    let lead = if walk.has_empty_clause {
        "No flip can make the empty clause true.".into()
    } else {
        format!("After {} some clause is still false.", counted(walk.flips, "flip"))
    };
    format!(
        "{lead} Local search keeps no record of where it has been, so it never shows that there is no model. The methods dpll and cdcl do."
    )
}

impl Story<Walk> for WalkStory {
    fn why_no_answer(&self, walk: &Walk) -> Option<String> {
        Some(why_it_stops(walk))
    }

    fn record(&mut self, walk: &Walk, step: &Step, _: u32) -> Marks {
        let marks = match step {
            Step::Pick(_) | Step::GiveUp => return Marks::NONE,
            Step::Satisfied => return Marks::MODEL,
            Step::Flip(..) => Marks::BIG,
            Step::Restart => {
                self.restarts += 1;
                self.way.clear();
                Marks::BIG | Marks::RESTART
            }
        };
        self.history.push(walk.tally.false_clauses.len());
        self.way.extend(cube::corner(walk));
        self.way.drain(..self.way.len().saturating_sub(REMEMBERED_CORNERS));
        marks
    }

    fn worked(&self, walk: &Walk, step: &Step) -> Worked {
        let Step::Flip(atom, _, picked) = *step else {
            return if let Step::Pick(_) = step { Worked::Omitted } else { Worked::AsTold };
        };
        let mut told = Vec::new();
        if walk.flips == 1 {
            let mut before = walk.tally.clone();
            before.flip(atom);
            told.push(format!(
                "Start from {}.",
                walk.instance.problem.atoms.set(&before.valuation.literals().collect::<Vec<_>>())
            ));
        }
        let lead =
            picked.map_or(String::new(), |clause| format!("{} is false. ", walk.instance.clause(clause)));
        told.push(lead + &narrate(walk, Some(*step), &View::default()).sentence);
        Worked::Items(told)
    }

    fn scene(&self, walk: &Walk, step: Option<&Step>, view: &View) -> Scene {
        let (instance, step) = (&walk.instance, step.copied());
        let picked = if let Some(Step::Flip(_, _, clause)) = step { clause } else { walk.picked };
        let clauses = view.list(
            ("clauses", "Clauses"),
            instance.form.clauses.len(),
            picked.map(|clause| clause as usize),
            &|at| {
                let (label, lits) = (instance.form.label(at), &instance.form.clauses[at]);
                let row = instance.words().valued_row(label, at, lits, &walk.tally.valuation);
                let row = if view.practice { unvalued(row) } else { row };
                let row = Row { pick: Some(Action::making(Move::Pick(ClauseNumber(at as u32)))), ..row };
                if walk.tally.is_false(at as u32) { view.flag(row, Tone::Conflict, "false") } else { row }
            },
        );
        let mut picture = match view.picture {
            1 if !self.way.is_empty() => cube::picture(walk, &self.way, view.practice),
            _ => draw::picture(walk, step, view),
        };
        if let (1, true, Picture::Figure { graphs, .. }) = (view.picture, self.way.is_empty(), &mut picture) {
            graphs[0].caption = Some(format!("The cube is drawn for up to {} atoms", cube::MOST_ATOMS));
        }
        let wall = (instance.form.clauses.len() > draw::WHOLE_WALL).then(|| Wall {
            clauses: instance.form.clauses.len(),
            lit: walk.tally.false_clauses.clone(),
            meaning: "are false",
            tone: Tone::Conflict,
            current: walk.picked,
        });
        let plot = (!view.practice).then(|| self.history.plot("False clauses"));
        let transition = picked.filter(|_| matches!(step, Some(Step::Flip(..)))).map(Transition::force);
        let scene = Scene {
            lists: vec![clauses],
            wall,
            plot,
            transition,
            ..Scene::new(narrate(walk, step, view), picture)
        };
        scene.counting(
            &[(Count::FLIPS, walk.flips), (Count::RESTARTS, self.restarts)]
                [..1 + usize::from(walk.settings.is_gsat)],
        )
    }

    fn height(&self, walk: &Walk) -> usize {
        walk.tally.false_clauses.len()
    }
}

/// Working out which clauses are false is the exercise.
fn unvalued(mut row: Row) -> Row {
    row.spans.iter_mut().take(Words::ROW_LENGTH).for_each(|span| span.tone = Tone::Open);
    Row { note: None, tone: Tone::Plain, ..row }
}

fn flip_narration(walk: &Walk, atom: Atom, ground: Ground) -> Narration {
    let (name, value) = (walk.instance.words().atom(atom), walk.tally.literal(atom).is_positive());
    // Flipping back would mend what this flip has broken, and the other way round.
    let (broken, mended) = (counted(walk.tally.mends(atom), "clause"), walk.tally.breaks(atom));
    match ground {
        Ground::Free => {
            by_rule(rulebook::FREE, format!("Flipping {name} breaks no true clause, so make it {value}."))
        }
        Ground::Noise => by_rule(
            rulebook::NOISE,
            format!(
                "Each flip would break something, and chance picks {name}. Making it {value} breaks {broken}."
            ),
        ),
        Ground::Greedy if walk.settings.is_gsat => by_rule(
            rulebook::GREEDY,
            format!("Making {name} {value} breaks {broken} and mends {mended}, and no flip does better."),
        ),
        Ground::Greedy => by_rule(
            rulebook::GREEDY,
            format!("Making {name} {value} breaks {broken}, and no atom of the clause breaks fewer."),
        ),
    }
}

fn narrate(walk: &Walk, step: Option<Step>, view: &View) -> Narration {
    let standing = match walk.tally.false_clauses.len() {
        _ if view.practice => String::new(),
        0 => " No clause is false.".into(),
        1 => " One clause is false.".into(),
        count => format!(" {} are false.", counted(count, "clause")),
    };
    match step {
        None => without_rule(format!("Every atom starts with a random value.{standing}")),
        Some(Step::Pick(clause)) => by_rule(
            rulebook::PICK,
            format!(
                "Pick the false clause {}. Flipping any of its atoms would mend it.",
                walk.instance.clause(clause)
            ),
        ),
        Some(Step::Flip(atom, ground, _)) => {
            let Narration { rule, sentence } = flip_narration(walk, atom, ground);
            Narration { rule, sentence: sentence + &standing }
        }
        Some(Step::Restart) => by_rule(
            rulebook::RESTART,
            format!("This try has found no model, so start again from random values.{standing}"),
        ),
        Some(Step::Satisfied) => by_rule(rulebook::MODEL, "No clause is false, so these values are a model."),
        Some(Step::GiveUp) => without_rule(why_it_stops(walk)),
    }
}
