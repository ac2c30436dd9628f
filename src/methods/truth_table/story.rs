//! Tells the truth table, with the canonical normal forms that it gives.

use super::{Step, Table, TruthTable};
use crate::logic::{Atom, Connective, Formula, Lit, Node};
use crate::scene::{
    List, Picture, Row, Scene, Span, Tone, View, Words, by_rule, counted, grouped, without_rule,
};
use crate::trace::{Marks, Story};
use std::rc::Rc;

/// Why the method does not start.
#[derive(Debug, thiserror::Error)]
#[error(
    "A table of 2^{atoms} rows is past the limit of 24 atoms, or fewer for a very long formula. \
     The method cdcl would cope, and obdd can count."
)]
pub struct TooManyRows {
    pub atoms: usize,
}

const MOST_COLUMNS: usize = 40;
/// A canonical form is listed up to this many terms.
const LISTED: usize = 1024;

#[derive(Clone)]
pub struct TableStory {
    /// After the atoms; the last is the whole.
    columns: Rc<Vec<(Formula, String)>>,
    /// The first false rows, and the first true ones.
    rows: [Rc<Vec<u32>>; 2],
}

/// Each subformula once; if those are too many, each premise; if those are, none. Then the whole.
fn columns(table: &Table) -> Vec<(Formula, String)> {
    let (formulas, problem) = (&table.formulas, &table.problem);
    let mut conjuncts = vec![table.root];
    for _ in 1..problem.premise_count() + usize::from(problem.goal.is_some()) {
        if let Some(Node::Binary(_, earlier, last)) = conjuncts.pop().map(|all| formulas[all]) {
            conjuncts.extend([last, earlier]);
        }
    }
    conjuncts.reverse();
    let headed = |parts: &[Formula]| {
        let mut columns: Vec<(Formula, String)> = Vec::new();
        let mut texts = std::collections::HashSet::new();
        for &part in
            parts.iter().filter(|&&part| part != table.root && !matches!(formulas[part], Node::Atom(_)))
        {
            if columns.len() == MOST_COLUMNS {
                return None;
            }
            columns.extend(
                texts
                    .insert(formulas.print(part, &problem.atoms, 2000))
                    .then(|| (part, formulas.print(part, &problem.atoms, 48))),
            );
        }
        Some(columns)
    };
    let mut seen = vec![false; formulas.len()];
    let parts: Vec<Formula> =
        conjuncts.iter().flat_map(|&conjunct| formulas.bottom_up_unseen(conjunct, &mut seen)).collect();
    let mut columns = headed(&parts).or_else(|| headed(&conjuncts)).unwrap_or_default();
    let whole = if conjuncts.len() > 1 {
        "all together".into()
    } else {
        formulas.print(table.root, &problem.atoms, 48)
    };
    columns.push((table.root, whole));
    columns
}

impl TableStory {
    /// Chooses the table's columns.
    pub fn new(table: &Table) -> Self {
        TableStory { columns: Rc::new(columns(table)), rows: Default::default() }
    }

    fn table(&self, machine: &TruthTable, focus: Option<usize>, view: &View) -> List {
        let table = &machine.table;
        let letter = |value: bool| if value { "T" } else { "F" };
        let mut list = view.list(("table", "Truth table"), table.rows() as usize, focus, &|row| Row {
            label: Some((row + 1).to_string()),
            spans: table
                .literals(row as u32)
                .iter()
                .map(|lit| Span::plain(letter(lit.is_positive())))
                .collect(),
            ..Row::default()
        });
        let known = (machine.done as usize).saturating_sub(list.start);
        for (block, rows) in list.rows.chunks_mut(64).enumerate() {
            let values = table.block((list.start + block * 64) as u32);
            for (bit, row) in rows.iter_mut().enumerate().take(known.saturating_sub(block * 64)) {
                for &(formula, _) in self.columns.iter() {
                    let value = values[formula.index()] >> bit & 1 == 1;
                    let tone = match (formula == table.root, value) {
                        (true, true) => Tone::Model,
                        (true, false) => Tone::Conflict,
                        _ => Tone::Quiet,
                    };
                    row.spans.push(Span::new(letter(value), tone));
                }
            }
        }
        let words = Words(&table.problem.atoms);
        let atoms = Atom::first(words.0.count()).map(|atom| words.chip(atom.is(true), Tone::Plain));
        List {
            headings: atoms.chain(self.columns.iter().map(|(_, text)| Span::plain(text))).collect(),
            ..list
        }
    }

    /// The terms of the canonical DNF for `value` true, and the clauses of the CNF for false.
    fn group(&self, table: &Table, value: bool, index: usize) -> Vec<Lit> {
        let lits = table.literals(self.rows[usize::from(value)][index]);
        lits.into_iter().map(|lit| if value { lit } else { !lit }).collect()
    }

    fn canonical(&self, machine: &TruthTable, value: bool, view: &View, scene: &mut Scene) {
        let (table, rows) = (&machine.table, &self.rows[usize::from(value)]);
        let all = if value { machine.true_rows } else { machine.done - machine.true_rows };
        let is_whole = rows.len() == all as usize;
        let (id, titles, inner) = if value {
            ("dnf", ["Canonical DNF: the first models", "Canonical DNF: the models"], Connective::And)
        } else {
            ("cnf", ["Canonical CNF: the first clauses", "Canonical CNF"], Connective::Or)
        };
        let atoms = &table.problem.atoms;
        scene.lists.push(view.list(
            (id, titles[usize::from(is_whole)]),
            rows.len(),
            rows.len().checked_sub(1),
            &|at| Row {
                label: (at > 0).then(|| inner.dual().symbol().into()),
                spans: vec![Span::plain(atoms.group(&self.group(table, value, at), inner))],
                note: Some(format!("row {}", rows[at] + 1)),
                ..Row::default()
            },
        ));
        if is_whole && machine.outcome.is_some() {
            let groups: Vec<Vec<Lit>> = (0..rows.len()).map(|at| self.group(table, value, at)).collect();
            scene.results.push((
                if value { "DNF" } else { "CNF" },
                atoms.as_input(groups.iter().map(Vec::as_slice), inner),
            ));
        }
    }
}

impl Story<TruthTable> for TableStory {
    fn record(&mut self, _: &TruthTable, step: &Step, _: u32) -> Marks {
        let Step::Row { row, is_true } = *step else {
            return Marks::NONE;
        };
        let rows = &mut self.rows[usize::from(is_true)];
        if rows.len() < LISTED {
            Rc::make_mut(rows).push(row);
        }
        if is_true { Marks::MODEL | Marks::BIG } else { Marks::NONE }
    }

    fn scene(&self, machine: &TruthTable, step: Option<&Step>, view: &View) -> Scene {
        let table = &machine.table;
        let words = Words(&table.problem.atoms);
        let rows = counted(table.rows(), "row");
        let (narration, focus) = match step {
            None => {
                let (atoms, ways) = (counted(words.0.count(), "atom"), grouped(table.rows()));
                (
                    without_rule(format!("{atoms} can take values in {ways} ways, so the table has {rows}.")),
                    None,
                )
            }
            Some(&Step::Row { row, is_true }) => {
                let values: Vec<String> = table.literals(row).into_iter().map(|lit| words.lit(lit)).collect();
                let (rule, meaning) = if is_true {
                    ("True row", "true, so this row is a model")
                } else {
                    ("False row", "false")
                };
                let sentence = format!("Under {{{}}} the whole is {meaning}.", values.join(", "));
                (by_rule(rule, sentence), Some(row as usize))
            }
            Some(Step::ReadOff) => {
                let sentence = format!("The whole is true in {} of {rows}.", grouped(machine.true_rows));
                (by_rule("Read off", sentence), machine.first_true.map(|row| row as usize))
            }
        };
        let mut scene =
            Scene::new(narration, Picture::Lists { lists: vec![self.table(machine, focus, view)] });
        self.canonical(machine, true, view, &mut scene);
        self.canonical(machine, false, view, &mut scene);
        scene.counting(&[("rows", machine.done.into()), ("models", machine.true_rows.into())])
    }
}
