//! The buckets as rows, with the resolvents falling into later ones.

use super::machine::{Eliminator, Fate, Step};
use crate::logic::Atom;
use crate::scene::{Graph, Item, Layout, Link, Picture, Shape, Tone, View, grouped};

/// With more atoms than this, some buckets are drawn, and the later ones share a row.
const DRAWN_BUCKETS: usize = 8;
/// A row shows clauses of so many characters in all, and beyond those only what the step is about.
const ROW_LENGTH: usize = 74;
const NARROW_ROW_LENGTH: usize = 12;

/// The atoms in the order as it stands, and the clauses of each. One more row holds □.
pub fn contents(machine: &Eliminator) -> (Vec<Atom>, Vec<Vec<usize>>) {
    let taken = machine.buckets.iter().map(|bucket| bucket.atom);
    let order: Vec<Atom> = taken.chain(machine.waiting.iter().copied()).collect();
    let mut places = vec![0; machine.instance.form.atom_count];
    order.iter().enumerate().for_each(|(place, atom)| places[atom.index()] = place);
    let mut rows: Vec<Vec<usize>> = machine.buckets.iter().map(|bucket| bucket.sides.concat()).collect();
    rows.iter_mut().for_each(|row| crate::logic::sort_by(row, Ord::cmp));
    rows.resize(order.len() + 1, Vec::new());
    for &clause in &machine.left {
        let first = machine.clauses[clause].lits.iter().map(|lit| places[lit.atom().index()]).min();
        rows[first.unwrap_or(order.len())].push(clause);
    }
    (order, rows)
}

/// `working` is the row that the step is about, and `phase` changes whenever the order does.
pub fn picture(machine: &Eliminator, step: Option<Step>, working: usize, phase: u32, view: &View) -> Picture {
    let (order, all_rows) = contents(machine);
    let atoms = &machine.instance.problem.atoms;
    let first = if order.len() <= DRAWN_BUCKETS { 0 } else { working - working % (DRAWN_BUCKETS / 2) };
    let end = order.len().min(first + DRAWN_BUCKETS);
    let mut rows = all_rows[first..end].to_vec();
    rows.push(all_rows[end..].concat());

    let (parents, subject) = match step {
        Some(Step::Resolve(pair, Fate::New)) => (pair.to_vec(), Some(machine.clauses.len() - 1)),
        Some(Step::Resolve(pair, Fate::Known(clause))) => (pair.to_vec(), Some(clause)),
        Some(Step::Resolve(pair, Fate::Tautology)) => (pair.to_vec(), None),
        Some(Step::Refuted(empty)) => (Vec::new(), Some(empty)),
        Some(Step::Value(lit)) => (Vec::new(), machine.clause_needing(lit, &machine.buckets[working])),
        _ => (Vec::new(), None),
    };
    let item = |clause: usize, row: usize| {
        let lits = &machine.clauses[clause].lits;
        let tone = match machine.clauses[clause].parents {
            _ if lits.is_empty() => Tone::Conflict,
            _ if parents.contains(&clause) => Tone::Lit,
            _ if first + row >= working && lits.iter().any(|&lit| machine.valuation.is_true(lit)) => {
                Tone::Model
            }
            _ if first + row < working => Tone::Quiet,
            Some(_) => Tone::Forced,
            None => Tone::Plain,
        };
        let item = Item::new(format!("c{clause}"), machine.text(clause), Shape::Square, tone);
        Item { row, link: Some(Link::Clause(clause)), current: subject == Some(clause), ..item }
    };

    let mut graph = Graph { layout: Layout::Shelves, arrows: true, ..Graph::default() };
    for (row, clauses) in rows.iter().enumerate() {
        let mut room = if view.is_narrow { NARROW_ROW_LENGTH } else { ROW_LENGTH };
        let fits = |clause: &&usize| {
            room.checked_sub(machine.text(**clause).chars().count() + 3)
                .inspect(|&rest| room = rest)
                .is_some()
        };
        let (shown, rest) = clauses.split_at(clauses.iter().take_while(fits).count());
        graph.nodes.extend(shown.iter().map(|&clause| item(clause, row)));
        let wanted: Vec<usize> =
            parents.iter().copied().chain(subject).filter(|clause| rest.contains(clause)).collect();
        if rest.len() > wanted.len() {
            let text = format!("+{}", grouped(rest.len() - wanted.len()));
            graph.nodes.push(Item { row, ..Item::new(format!("more{row}"), text, Shape::Fold, Tone::Quiet) });
        }
        graph.nodes.extend(
            wanted
                .iter()
                .enumerate()
                .map(|(slot, &clause)| Item { id: format!("slot{row}.{slot}"), ..item(clause, row) }),
        );
    }
    if let Some(Step::Resolve(pair, Fate::Tautology)) = step {
        let dropped =
            Item::new("dropped", atoms.clause(&machine.resolvent(pair)), Shape::Square, Tone::Pending);
        graph.nodes.push(Item {
            row: rows.len() - 1,
            current: true,
            note: Some("dropped".into()),
            ..dropped
        });
    }
    let place = |graph: &Graph, parent: usize| {
        graph.nodes.iter().position(|item| item.link == Some(Link::Clause(parent)))
    };
    for parent in parents.iter().copied() {
        if let Some((from, to)) = place(&graph, parent).zip(graph.nodes.iter().position(|item| item.current))
        {
            graph.edge(from, to, true);
        }
    }

    let name = |(row, &atom): (usize, &Atom)| {
        let (text, tone) = match machine.valuation.value(atom.is(true)) {
            Some(value) => (format!("{} = {}", atoms.name(atom), u8::from(value)), Tone::Plain),
            None => (atoms.name(atom), Tone::Quiet),
        };
        let current = step.is_some()
            && subject.is_none()
            && parents.is_empty()
            && first + row == working
            && !machine.buckets.is_empty();
        Item { link: Some(Link::Atom(atom)), tone, current, ..Item::row_name(row, text) }
    };
    let mut names: Vec<Item> = order[first..end].iter().enumerate().map(name).collect();
    names.push(Item::row_name(names.len(), if end < order.len() { "later" } else { "" }));
    Picture::in_rows(names, graph, (order.len() <= DRAWN_BUCKETS).then_some(phase))
}
