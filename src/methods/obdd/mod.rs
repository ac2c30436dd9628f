//! Reduced ordered binary decision diagrams, without complement edges.

mod apply;
mod bottom_up;
mod bottom_up_story;
mod diagram;
mod draw;
mod from_tree;
mod from_tree_moves;
mod from_tree_story;
mod memo;
mod read_off;
mod sift;
mod sift_story;
mod store;
#[cfg(test)]
mod tests;
mod top_down;
mod top_down_story;

use crate::logic::Atom;
use crate::trace::{Method, OptionSpec, Player, Rule, Task, play, play_interactive};

const MOST_ATOMS: usize = 10_000;

const BUILD: OptionSpec = OptionSpec {
    name: "build",
    label: "Build it",
    values: &[
        ("bottom-up", "bottom-up, by APPLY"),
        ("top-down", "top-down, by Shannon expansion"),
        ("from-tree", "by reducing the decision tree"),
        ("sifting", "at once, then find an order by sifting"),
    ],
};

pub const OBDD: Method = Method {
    name: "obdd",
    title: "OBDD",
    group: "Tables and diagrams",
    introduction: "An ordered binary decision diagram holds all models at once. Start at the top; at each atom take \
        the solid edge if it is true and the dashed edge if it is false; you end at the formula's value.",
    rules: &[
        Rule("Atom", "An atom X is the diagram if(X, ⊤, ⊥)."),
        Rule("Negate", "Negation swaps the two terminals."),
        Rule("Terminal", "APPLY answers at once when a terminal settles the result."),
        Rule("Memo", "A call that was made before is answered from the memo table."),
        Rule("Split", "Otherwise split on the earliest atom: solve the true side, then the false side."),
        Rule("Reduce", "A node if(X, Y, Y) is just Y."),
        Rule("Share", "Equal nodes are one node: the unique table finds them."),
        Rule("Node", "Any other pair of results becomes a new node."),
        Rule("Swap", "Sifting moves an atom through the order, and leaves it where the diagram is smallest."),
        Rule("Read off", "Each path to ⊤ is a model."),
    ],
    options: &[BUILD, OptionSpec::ORDER],
    pictures: &["Diagram"],
    choice: "node",
    start,
};

fn start(task: &Task) -> Result<Box<dyn Player>, String> {
    if task.problem.atoms.count() > MOST_ATOMS {
        return Err(
            "This problem has more atoms than an OBDD's limit of 10,000. The method cdcl would cope.".into(),
        );
    }
    // Only reducing a tree has moves to practise.
    Ok(match if task.settings.is_practice { "from-tree" } else { task.option(&BUILD) } {
        "sifting" => play(sift::Sifting::new(task), sift_story::SiftingStory::default()),
        "top-down" => play(top_down::TopDown::new(task), top_down_story::TopDownStory::default()),
        "from-tree" if task.problem.atoms.count() > from_tree::MOST_ATOMS => {
            return Err(
                "The full decision tree is drawn for at most 6 atoms. Build the diagram bottom-up instead."
                    .into(),
            );
        }
        "from-tree" => play_interactive(from_tree::FromTree::new(task), from_tree_story::FromTreeStory),
        _ => play(bottom_up::BottomUp::new(task), bottom_up_story::BottomUpStory::default()),
    })
}

/// For each atom, its place in `order`.
fn levels(order: &[Atom]) -> Vec<u32> {
    let mut levels = vec![0; order.len()];
    (0..).zip(order).for_each(|(level, atom)| levels[atom.index()] = level);
    levels
}
