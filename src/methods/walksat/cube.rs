//! The cube of valuations, with the walk on its edges. A row holds the corners with the same number of true atoms.

use super::machine::Walk;
use crate::logic::{Atom, Lit};
use crate::scene::{Graph, Item, Layout, Picture, Shape, Tone};

pub const MOST_ATOMS: usize = 5;

/// The walk's corner: a bit for each atom, the first atom's highest. Nothing if the cube is too large to draw.
pub fn corner(walk: &Walk) -> Option<usize> {
    let count = walk.instance.form.atom_count;
    let bits = || {
        Atom::first(count)
            .fold(0, |bits, atom| bits * 2 + usize::from(walk.tally.literal(atom).is_positive()))
    };
    (count <= MOST_ATOMS).then(bits)
}

/// `way` is the latest corners of the walk, the present one last.
pub fn picture(walk: &Walk, way: &[usize], hides_counts: bool) -> Picture {
    let (form, count) = (&walk.instance.form, walk.instance.form.atom_count);
    let names: Vec<String> = Atom::first(count).map(|atom| walk.instance.problem.atoms.name(atom)).collect();
    let caption = format!(
        "The values of {}{}",
        names.join(", "),
        if hides_counts { "" } else { "; under them, how many clauses are false" }
    );
    let mut graph = Graph { layout: Layout::Lattice, caption: Some(caption), ..Graph::default() };
    for corner in 0..1_usize << count {
        let is_true = |lit: &Lit| (corner >> (count - 1 - lit.atom().index()) & 1 == 1) == lit.is_positive();
        let false_clauses = form.clauses.iter().filter(|lits| !lits.iter().any(is_true)).count();
        let current = way.last() == Some(&corner);
        let tone = match way.contains(&corner) {
            _ if false_clauses == 0 && !hides_counts => Tone::Model,
            _ if current => Tone::Decided,
            true => Tone::Forced,
            false => Tone::Plain,
        };
        let item = Item::new(format!("corner{corner}"), format!("{corner:0count$b}"), Shape::Round, tone);
        let note = (!hides_counts).then(|| false_clauses.to_string());
        graph.nodes.push(Item { row: corner.count_ones() as usize, note, current, ..item });
        for lower in (0..count).map(|bit| corner & !(1 << bit)).filter(|&lower| lower != corner) {
            let is_walked = way.windows(2).any(|pair| pair.contains(&corner) && pair.contains(&lower));
            graph.edge(lower, corner, is_walked);
        }
    }
    Picture::in_rows((0..=count).map(|row| Item::row_name(row, "")).collect(), graph, None)
}
