//! The last scene of every construction: the diagram, its count and its models.

use super::diagram::Diagram;
use super::draw::{self, Artist};
use super::rulebook;
use super::store::Id;
use crate::logic::Atoms;
use crate::scene::{Count, Graph, Narration, Scene, View, Words, by_rule, count, counted, grouped};

const DRAWN_NODES: usize = 80;
const LISTED_PATHS: u64 = 1_000_000;

/// The diagram and its order. `owner` is the one that its nodes had in the scene before.
pub fn diagram_scene(
    diagram: &Diagram,
    owner: usize,
    atoms: &Atoms,
    focus: Option<usize>,
    narration: Narration,
    view: &View,
) -> Scene {
    let artist = Artist { store: &diagram.store, order: &diagram.order, atoms, names: Some(&diagram.names) };
    let title = diagram.nested(atoms, 80);
    let graph = Graph { title, ..artist.diagram(owner, diagram.root, None, DRAWN_NODES) };
    let widths = diagram.widths();
    let picture = draw::picture(Vec::new(), vec![graph], 0, &diagram.order, atoms);
    Scene {
        lists: vec![draw::order_list(&diagram.order, &widths, atoms, focus, view)],
        counts: vec![(Count::NODES, grouped(diagram.size()))],
        ..Scene::new(narration, picture.without_phase())
    }
}

/// The diagram with its paths to ⊤. `owner` is as in `diagram_scene`.
pub fn scene(diagram: &Diagram, owner: usize, atoms: &Atoms, view: &View) -> Scene {
    let paths = diagram.path_count();
    let sentence = match diagram.root {
        Id::FALSE => "The diagram is just ⊥: no path leads to ⊤, so there is no model.".to_string(),
        Id::TRUE => format!(
            "The diagram is just ⊤: whatever the values, they are a model. That makes {}.",
            count(&diagram.count())
        ),
        _ => format!(
            "The diagram is finished, with {}. It has {} to ⊤, which {} {}.",
            counted(diagram.size(), "inner node"),
            if paths == u64::MAX { "very many paths".into() } else { counted(paths, "path") },
            if paths == 1 { "stands for" } else { "stand for" },
            count(&diagram.count()),
        ),
    };
    let dots = if diagram.store.has_complements {
        " A dot negates, so a path counts if it passes an even number of them."
    } else {
        ""
    };
    let mut scene =
        diagram_scene(diagram, owner, atoms, None, by_rule(rulebook::READ_OFF, sentence + dots), view);
    let title = if paths > LISTED_PATHS { "The first paths to ⊤" } else { "Models: the paths to ⊤" };
    scene.lists.push(view.list(("models", title), paths.min(LISTED_PATHS) as usize, None, &|index| {
        Words(atoms).model_row(index, &diagram.path(index as u64))
    }));
    scene
}

/// The diagram that an operation on the finished one has given. `name` is such as `∃a F`.
pub fn result_scene(diagram: &Diagram, owner: usize, name: &str, atoms: &Atoms, view: &View) -> Scene {
    let size = counted(diagram.size(), "inner node");
    let sentence = match diagram.nested(atoms, atoms.room(80)) {
        Some(nested) => format!("So {name} is {nested}, with {size}."),
        None => format!("So {name} is a diagram of {size}."),
    };
    diagram_scene(diagram, owner, atoms, None, by_rule(rulebook::READ_OFF, sentence), view)
}

/// What is said with the answer, when the last diagram is not the problem's.
pub fn remark_on_result(name: &str) -> String {
    format!("The answer is about the problem as typed, F. The last diagram is {name}.")
}
