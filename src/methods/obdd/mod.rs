//! Reduced ordered binary decision diagrams, without complement edges.

mod apply;
mod bottom_up;
mod bottom_up_story;
mod bottom_up_tutor;
mod declined;
mod diagram;
mod draw;
mod from_tree;
mod from_tree_moves;
mod from_tree_story;
mod from_tree_tutor;
mod from_tree_written;
mod memo;
mod names;
mod read_off;
mod reply;
mod restrict;
mod restrict_story;
mod restrict_tutor;
mod rulebook;
mod sift;
mod sift_story;
mod store;
#[cfg(test)]
mod tests;
mod then;
mod top_down;
mod top_down_story;
mod top_down_tutor;

use crate::logic::Atom;
use crate::trace::{
    Abilities, CodeLine, Drill, Level, Menu, Method, ORDER, Occurrence, ProblemShape, Started, Task,
    TextField, play, play_interactive, play_on, play_tutored,
};
use rulebook::{ATOM, MEMO, NEGATE, NODE, READ_OFF, REDUCE, RESTRICT, SHARE, SPLIT, SWAP, TERMINAL};
use std::rc::Rc;

const MOST_ATOMS: usize = 10_000;

#[derive(Clone, Copy)]
enum Build {
    BottomUp,
    TopDown,
    FromTree,
    Sifting,
}

const BUILD: Menu<Build> = Menu {
    name: "build",
    label: "Build it",
    help: "All ways but sifting end in the same diagram.",
    values: &[
        (Build::BottomUp, "bottom-up", "bottom-up, by APPLY"),
        (Build::TopDown, "top-down", "top-down, by Shannon expansion"),
        (Build::FromTree, "from-tree", "by reducing the decision tree"),
        (Build::Sifting, "sifting", "at once, then find an order by sifting"),
    ],
};

const EDGES: Menu<bool> = Menu {
    name: "edges",
    label: "Edges",
    help: "With complement edges there is one terminal, and a dot on an edge negates what lies below it.",
    values: &[(false, "plain", "plain"), (true, "complemented", "complemented")],
};

const THEN: TextField = TextField {
    name: "then",
    label: "Then",
    help: "Go on from the finished diagram: give atoms values, or quantify them away.",
    example: "restrict ¬a; exists b c; forall d",
    names_atoms: true,
};

pub const OBDD: Method = Method {
    name: "obdd",
    title: "OBDD",
    purpose: "all models in one canonical graph",
    group: super::DIAGRAMS,
    introduction: "An ordered binary decision diagram holds all models at once. Start at the top; at each atom take \
        the solid edge if it is true and the dashed edge if it is false; you end at the formula's value.",
    rules: &[ATOM, NEGATE, TERMINAL, MEMO, SPLIT, REDUCE, SHARE, NODE, SWAP, RESTRICT, READ_OFF],
    pseudocode: &[
        CodeLine("build(X) = if(X, ⊤, ⊥)", &[ATOM]),
        CodeLine("build(¬F) = swap ⊤ and ⊥", &[NEGATE]),
        CodeLine("build(F ∘ G) = apply(∘, F, G)", &[]),
        CodeLine("  if a terminal settles it: that", &[TERMINAL]),
        CodeLine("  if the memo has it: that", &[MEMO]),
        CodeLine("  split on the earliest atom X", &[SPLIT]),
        CodeLine("  if both sides agree: that side", &[REDUCE]),
        CodeLine("  if the node exists: share it", &[SHARE]),
        CodeLine("  else make the node", &[NODE]),
        CodeLine("to sift: swap two levels", &[SWAP]),
        CodeLine("to restrict: bypass the atom's nodes", &[RESTRICT]),
        CodeLine("read off the paths to ⊤", &[READ_OFF]),
    ],
    options: &[&BUILD, &ORDER, &EDGES, &THEN],
    pictures: &["Diagram"],
    choice: Some("node"),
    abilities: Abilities {
        counts_models: true,
        height: Some("nodes"),
        is_plotted: true,
        practised_values: Some((BUILD.name, &["from-tree", "top-down", "bottom-up"])),
        drill: Some(Drill {
            most_atoms: Some(5),
            ..Drill::of(
                ProblemShape::Formula,
                Occurrence::Model,
                &[
                    Level::new(3, 2, &[]).showing(Occurrence::Model),
                    Level::new(4, 4, &[]).showing(Occurrence::SharedNode),
                    Level::new(5, 6, &[]).showing(Occurrence::SharedNode),
                ],
            )
        }),
        ..Abilities::NONE
    },
    start,
};

fn start(task: &Task) -> Started {
    if task.problem.atoms.count() > MOST_ATOMS {
        return Err(declined::TooManyAtoms::ForDiagram.into());
    }
    let build = match task.options.given_value(&BUILD) {
        None | Some(Build::Sifting) if task.settings.is_practice => Build::FromTree,
        _ => task.options.value(&BUILD),
    };
    let then = then::Then::of(task)?;
    let first = match build {
        Build::Sifting => play(sift::Sifting::new(task), sift_story::SiftingStory::default()),
        Build::TopDown => play_tutored(top_down::TopDown::new(task), top_down_story::TopDownStory::default()),
        Build::FromTree if task.problem.atoms.count() > from_tree::MOST_ATOMS => {
            return Err(declined::TooManyAtoms::ForTree.into());
        }
        Build::FromTree => play_interactive(from_tree::FromTree::new(task), from_tree_story::FromTreeStory),
        Build::BottomUp => {
            play_tutored(bottom_up::BottomUp::new(task), bottom_up_story::BottomUpStory::default())
        }
    };
    Ok(if then.is_empty() { first } else { play_on(first, Rc::new(then)) })
}

/// For each atom, its place in `order`.
fn levels(order: &[Atom]) -> Vec<u32> {
    let mut levels = vec![0; order.len()];
    (0..).zip(order).for_each(|(level, atom)| levels[atom.index()] = level);
    levels
}
