//! Tells model generation as a tree of atoms.

use super::machine::{BranchAtom, Generator, Step};
use super::rulebook;
use super::tidying::Needless;
use crate::logic::Atom;
use crate::methods::search::GAVE_UP;
use crate::scene::{
    Action, Count, Item, Link, Narration, Picture, Row, Scene, Shape, Tone, Transition, TreeNode, View,
    by_rule, count, counted, without_rule,
};
use crate::trace::{ClauseNumber, GrowingTree, Machine, Marks, Story};

/// A clause's later atoms are drawn as untried branches, up to this many.
const UNTRIED: usize = 6;

#[derive(Clone, Default)]
struct Node {
    branch_atom: Option<BranchAtom>,
    step: u32,
    /// The step that branched on the clause of this node's atom.
    branched: u32,
    end: Option<(Step, u32)>,
}

#[derive(Clone)]
pub struct GeneratorStory {
    tree: GrowingTree<Node>,
    /// For each atom of the branch, the step that branched on its clause.
    branched: Vec<u32>,
    latest: u32,
    extensions: u64,
    closed: u64,
}

impl GeneratorStory {
    /// Before the first step.
    pub fn new() -> Self {
        GeneratorStory {
            tree: GrowingTree::new(Node::default(), 34),
            branched: Vec::new(),
            latest: 0,
            extensions: 0,
            closed: 0,
        }
    }

    fn describe(&self, node: &Node, generator: &Generator) -> TreeNode {
        let instance = &generator.instance;
        let at = |step: u32, item: Item| Item { step: Some(step), current: step == self.latest, ..item };
        let clause_text = |clause: u32| instance.words().clause_or_label(&instance.form, clause as usize);
        let head =
            node.branch_atom.map_or(Item::new("start", "start", Shape::Round, Tone::Plain), |branch_atom| {
                let is_only = generator.positive_atoms(branch_atom.clause).nth(1).is_none();
                let (shape, tone) =
                    if is_only { (Shape::Round, Tone::Forced) } else { (Shape::Square, Tone::Decided) };
                Item {
                    note: (branch_atom.which == 0).then(|| clause_text(branch_atom.clause)),
                    note_link: Some(Link::Clause(branch_atom.clause as usize)),
                    brief: (branch_atom.which == 0).then(|| instance.form.label(branch_atom.clause as usize)),
                    ..atom_item(generator, node.branched, branch_atom.atom, shape, tone)
                }
            });
        let end = node.end.map(|(end, step)| match end {
            Step::Close(clause) => {
                let item = Item::new(
                    format!("s{step}"),
                    format!("✗ {}", clause_text(clause)),
                    Shape::Square,
                    Tone::Conflict,
                );
                let brief = Some(format!("✗ {}", instance.form.label(clause as usize)));
                at(step, Item { link: Some(Link::Clause(clause as usize)), brief, ..item })
            }
            _ => at(step, Item::new(format!("s{step}"), "✓ model", Shape::Square, Tone::Model)),
        });
        TreeNode { items: [at(node.step, head)].into_iter().chain(end).collect(), ..TreeNode::default() }
    }
}

fn atom_item(generator: &Generator, branched: u32, atom: Atom, shape: Shape, tone: Tone) -> Item {
    let item = Item::new(
        format!("b{branched}.{}", atom.0),
        generator.instance.problem.atoms.name(atom),
        shape,
        tone,
    );
    Item { link: Some(Link::Atom(atom)), ..item }
}

impl Story<Generator> for GeneratorStory {
    fn why_no_answer(&self, _: &Generator) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn record(&mut self, generator: &Generator, step: &Step, number: u32) -> Marks {
        let marks = match step {
            Step::Extend(_) | Step::NextBranch => {
                let depth = generator.branch.len();
                self.branched.resize(depth, number);
                self.tree.retreat(depth - 1, self.latest);
                self.tree.grow(Node {
                    branch_atom: generator.branch.last().copied(),
                    step: number,
                    branched: self.branched[depth - 1],
                    end: None,
                });
                self.extensions += 1;
                if *step == Step::NextBranch { Marks::BIG | Marks::FLIP } else { Marks::NONE }
            }
            Step::Close(_) | Step::Positive | Step::Open => {
                self.tree.tip().end = Some((*step, number));
                if matches!(step, Step::Close(_)) {
                    self.closed += 1;
                }
                if matches!(step, Step::Close(_)) { Marks::CONFLICT } else { Marks::MODEL }
            }
            Step::Drop(_) | Step::Exhausted | Step::GiveUp => return Marks::NONE,
        };
        self.latest = number;
        marks
    }

    fn scene(&self, generator: &Generator, step: Option<&Step>, view: &View) -> Scene {
        let (instance, branch) = (&generator.instance, &generator.branch);
        let untried = |node: &Node| {
            let later = node.branch_atom.into_iter().flat_map(|branch_atom| {
                generator.positive_atoms(branch_atom.clause).skip(branch_atom.which + 1)
            });
            later
                .take(UNTRIED)
                .map(|atom| atom_item(generator, node.branched, atom, Shape::Square, Tone::Pending))
                .collect()
        };
        let tree = self.tree.draw_with_untried(&|node, _| self.describe(node, generator), &untried);
        let focus = if let Some(
            &(Step::Extend(clause) | Step::Close(clause) | Step::Drop(Needless { clause, .. })),
        ) = step
        {
            Some(clause as usize)
        } else {
            None
        };
        let clauses = view.list(("clauses", "Clauses"), instance.form.clauses.len(), focus, &|at| {
            let lits = &instance.form.clauses[at];
            let row = instance.words().valued_row(instance.form.label(at), at, lits, &generator.valuation);
            let row = Row { pick: Some(Action::making(ClauseNumber(at as u32))), ..row };
            match generator.rule_for(at as u32, lits) {
                Some(Step::Extend(_)) => view.flag(row, Tone::Forced, "can extend"),
                Some(_) => view.flag(row, Tone::Conflict, "closes"),
                None if generator.is_dropped(at as u32) => {
                    Row { tone: Tone::Quiet, note: Some("dropped".into()), pick: None, ..row }
                }
                None => row,
            }
        });
        let atoms =
            view.list(("branch", "B: the branch"), branch.len(), branch.len().checked_sub(1), &|at| Row {
                spans: vec![instance.words().chip(branch[at].atom.is(true), Tone::True)],
                note: Some(instance.words().clause_or_label(&instance.form, branch[at].clause as usize)),
                ..Row::default()
            });
        let narration = narrate(generator, step);
        let transition = match step {
            Some(&Step::Extend(clause)) => Some(Transition::force(clause)),
            Some(Step::NextBranch) => Some(Transition::Backtrack),
            _ => None,
        };
        let scene =
            Scene { lists: vec![clauses, atoms], transition, ..Scene::new(narration, Picture::tree(tree)) };
        scene.counting(&[(Count::NODES, self.extensions), (Count::CONFLICTS, self.closed)])
    }

    fn remarks(&self, generator: &Generator) -> Vec<String> {
        let remark = match generator.outcome().map(|outcome| &outcome.models) {
            _ if !generator.takes_all_branches || generator.open_branches == 0 => return Vec::new(),
            Some(Some(_)) => {
                "Branches may overlap, and show only some of the models. The count is of all, without repeats."
            }
            _ => {
                "Branches may overlap, and show only some of the models. Counting all of them would take too long here."
            }
        };
        vec![remark.into()]
    }

    fn height(&self, generator: &Generator) -> usize {
        generator.branch.len()
    }

    fn bytes(&self) -> usize {
        self.tree.bytes()
    }
}

fn narrate(generator: &Generator, step: Option<&Step>) -> Narration {
    let instance = &generator.instance;
    let newest = || instance.words().atom(generator.branch.last().expect("the step has added an atom").atom);
    let completed = |rule: Step| match generator.completion(rule).as_slice() {
        [] => "the branch is a model as it stands".into(),
        lits => format!("adding {} to the branch gives a model", instance.problem.atoms.set(lits)),
    };
    match step.copied() {
        None => {
            without_rule("The branch starts empty, so only a clause without negative literals can extend it.")
        }
        Some(Step::Drop(Needless { clause, by })) => {
            let why =
                by.map_or("is a tautology".into(), |by| format!("is subsumed by {}", instance.clause(by)));
            by_rule(rulebook::TIDY, format!("{} {why}, so it is dropped.", instance.clause(clause)))
        }
        Some(Step::Extend(clause)) => {
            let has_negative = instance.form.clauses[clause as usize].iter().any(|lit| !lit.is_positive());
            let why =
                if has_negative { "has all its negated atoms on the branch" } else { "negates no atom" };
            let what = match generator.positive_atoms(clause).count() {
                1 => format!("add its one positive atom, {}", newest()),
                count => format!("branch on its {count} positive atoms, {} first", newest()),
            };
            by_rule(rulebook::EXTEND, format!("{} {why}, so {what}.", instance.clause(clause)))
        }
        Some(Step::NextBranch) => by_rule(
            rulebook::EXTEND,
            format!("Go on with the next open branch, which takes {} instead.", newest()),
        ),
        Some(Step::Close(clause)) if instance.form.clauses[clause as usize].is_empty() => {
            by_rule(rulebook::CLOSE, instance.conflict_sentence(clause))
        }
        Some(Step::Close(clause)) => by_rule(
            rulebook::CLOSE,
            format!(
                "{} has only negative literals, and all their atoms are on the branch, so it closes.",
                instance.clause(clause)
            ),
        ),
        Some(Step::Positive) => by_rule(
            rulebook::POSITIVE,
            format!("No clause left has a negative literal, so {}.", completed(Step::Positive)),
        ),
        Some(Step::Open) => by_rule(
            rulebook::OPEN,
            format!("No clause extends or closes the branch, so {}.", completed(Step::Open)),
        ),
        Some(Step::Exhausted) if generator.open_branches > 0 => {
            let models = generator.outcome().and_then(|outcome| outcome.models.as_ref());
            let all = models.map_or(String::new(), |models| {
                format!(" Counted apart, the problem has {}.", count(models))
            });
            by_rule(
                rulebook::OPEN,
                format!(
                    "No branch is left. The tree ends in {}.{all}",
                    counted(generator.open_branches, "model")
                ),
            )
        }
        Some(Step::Exhausted) => by_rule(rulebook::CLOSE, "Every branch is closed, so there is no model."),
        Some(Step::GiveUp) => without_rule(GAVE_UP),
    }
}
