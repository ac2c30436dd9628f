//! Tells the compilation, and the count.

use super::circuit::Node;
use super::component::Component;
use super::machine::{Compiler, Step};
use super::rulebook;
use super::{draw, draw_components};
use crate::scene::{
    Count, Narration, Row, Scene, Tone, Transition, View, Worked, by_rule, count, counted, grouped,
    without_rule,
};
use crate::trace::{Marks, Story};

const GAVE_UP: &str = "The graph has reached its limit of a million nodes, or of work. \
    For one model, and no count, the method cdcl would cope.";

#[derive(Clone, Default)]
pub struct DnnfStory {
    decisions: u64,
    conflicts: u64,
    cache_hits: u64,
}

impl Story<Compiler> for DnnfStory {
    fn why_no_answer(&self, _: &Compiler) -> Option<String> {
        Some(GAVE_UP.into())
    }

    fn record(&mut self, _: &Compiler, step: &Step, _: u32) -> Marks {
        self.decisions += u64::from(matches!(step, Step::Decide(_)));
        self.conflicts += u64::from(matches!(step, Step::Conflict { .. }));
        self.cache_hits += u64::from(matches!(step, Step::Cached(_)));
        match step {
            Step::Decide(_) | Step::OtherSide(_) | Step::Compiled => Marks::BIG,
            Step::Conflict { .. } => Marks::CONFLICT,
            _ => Marks::NONE,
        }
    }

    fn worked(&self, compiler: &Compiler, step: &Step) -> Worked {
        let instance = &compiler.residual.instance;
        match *step {
            Step::Unit(lit, clause) => {
                Worked::Addition(format!("{} forces {}.", instance.clause(clause), instance.words().lit(lit)))
            }
            Step::Conflict { .. } | Step::Split { .. } | Step::Cached(_) => {
                Worked::Addition(narrate(compiler, Some(*step)).sentence)
            }
            Step::Store(_) => Worked::Omitted,
            Step::Count(node) if compiler.circuit.is_false(node) && node != 0 => Worked::Omitted,
            _ => Worked::AsTold,
        }
    }

    fn scene(&self, compiler: &Compiler, step: Option<&Step>, view: &View) -> Scene {
        let (instance, trail, step) = (&compiler.residual.instance, &compiler.residual.trail, step.copied());
        let asked = (view.practice && compiler.stack.is_empty() && !matches!(step, Some(Step::Count(0))))
            .then(|| compiler.due());
        let subject = match asked.or(step) {
            Some(Step::Cached(node) | Step::Store(node) | Step::Count(node)) => node,
            _ => compiler.stack.last().map_or(0, |top| top.node),
        };
        let picture = match view.picture {
            0 => draw::picture(
                compiler,
                subject,
                compiler.next_part().filter(|_| matches!(step, Some(Step::Cached(_)))).map(|next| next - 1),
            ),
            _ => draw_components::picture(compiler, view),
        };
        let (focus, transition) = match step {
            Some(Step::Unit(_, clause) | Step::Conflict { clause }) => (Some(clause as usize), None),
            Some(Step::OtherSide(_)) => (None, Some(Transition::Backtrack)),
            _ => (None, None),
        };
        let in_hand = compiler.stack.last().map(|top| compiler.next_component().unwrap_or(&top.whole));
        let clauses = view.list(("clauses", "Clauses"), instance.form.clauses.len(), focus, &|at| {
            let row = instance.words().clause_row(
                instance.form.label(at),
                at,
                &instance.form.clauses[at],
                &trail.valuation,
                view,
            );
            let is_elsewhere =
                in_hand.is_some_and(|component| component.clauses.binary_search(&(at as u32)).is_err());
            if is_elsewhere && row.note.is_none() {
                Row { tone: Tone::Quiet, note: Some("other part".into()), ..row }
            } else {
                row
            }
        });
        let lists = vec![clauses, trail.list(instance, view, None)];
        Scene { lists, transition, ..Scene::new(narrate(compiler, step), picture) }.counting(&[
            (Count::NODES, compiler.circuit.nodes.len() as u64),
            (Count::DECISIONS, self.decisions),
            (Count::CONFLICTS, self.conflicts),
            (Count::CACHE_HITS, self.cache_hits),
        ])
    }

    fn height(&self, compiler: &Compiler) -> usize {
        compiler.stack.len().saturating_sub(1)
    }
}

/// Its clauses if they are few, and otherwise how many.
fn described(compiler: &Compiler, component: &Component) -> String {
    let instance = &compiler.residual.instance;
    let text = |&clause: &u32| instance.problem.atoms.clause(&component.rest(clause, &instance.form.clauses));
    match component.clauses.len() {
        few if few <= instance.problem.atoms.room(3) => {
            component.clauses.iter().map(text).collect::<Vec<_>>().join(", ")
        }
        many => format!("{} on {}", counted(many, "clause"), counted(component.atoms.len(), "atom")),
    }
}

fn count_sentence(compiler: &Compiler, node: u32) -> String {
    let (circuit, name) = (&compiler.circuit, draw::cite(compiler, node));
    let below = circuit.counts_below(node);
    let mut terms: Vec<String> =
        below.map(|count| if count.bits() > 100 { "many".into() } else { grouped(count) }).collect();
    let total = circuit.counted(node).map(count).unwrap_or_default();
    match circuit.nodes[node as usize] {
        Node::And { is_false: true, .. } => format!("With its conflict, {name} has no model."),
        Node::Or { .. } => {
            format!("Its sides share no model, so {name} has {} = {total}.", terms.join(" + "))
        }
        Node::And { free, .. } => {
            let parts = terms.len();
            terms.extend((free > 0).then(|| if free == 1 { "2".into() } else { format!("2^{free}") }));
            let why = match (parts, free) {
                (0, 0) => "Its literals fix all its atoms".into(),
                (1, 0) => "Its literals leave one component".into(),
                (_, 0) => "Its components are independent".into(),
                _ => format!("It leaves {} free", counted(free, "atom")),
            };
            let product = if (2..=8).contains(&terms.len()) {
                format!("{} = ", terms.join(" · "))
            } else {
                String::new()
            };
            format!("{why}, so {name} has {product}{total}.")
        }
    }
}

fn narrate(compiler: &Compiler, step: Option<Step>) -> Narration {
    let (instance, words) = (&compiler.residual.instance, compiler.residual.instance.words());
    let (Some(step), top) = (step, compiler.stack.last()) else {
        return without_rule(
            "The root is an ∧. Under it will come the forced literals, and a node for each component of the clauses.",
        );
    };
    let about = |component: Option<&Component>| {
        component.map(|component| described(compiler, component)).unwrap_or_default()
    };
    match step {
        Step::Unit(lit, clause) => by_rule(
            rulebook::UNIT,
            words.forced(&instance.clause(clause), instance.form.clauses[clause as usize].len(), lit),
        ),
        Step::Conflict { clause } => by_rule(
            rulebook::CONFLICT,
            format!("No literal of {} can be true, so this side is ⊥.", instance.clause(clause)),
        ),
        Step::Split { components: 0 } => {
            by_rule(rulebook::COMPONENTS, "No clause is left here, so this side is complete.")
        }
        Step::Split { components } => {
            let each = top
                .iter()
                .flat_map(|top| top.components.iter())
                .map(|component| described(compiler, component));
            let which = if components <= words.0.room(3) {
                format!(": {}", each.collect::<Vec<_>>().join("; and "))
            } else {
                String::new()
            };
            by_rule(
                rulebook::COMPONENTS,
                format!("What is left falls into {components} components that share no atom{which}."),
            )
        }
        Step::Cached(node) => by_rule(
            rulebook::CACHE,
            format!(
                "The component {} was compiled before, so {} is shared.",
                about(top.map(|top| &*top.components[top.done - 1])),
                draw::cite(compiler, node)
            ),
        ),
        Step::Decide(lit) => by_rule(
            rulebook::DECIDE,
            format!(
                "To compile {}, decide {} under a new ∨: first {}.",
                about(top.map(|top| &*top.whole)),
                words.atom(lit.atom()),
                lit.is_positive()
            ),
        ),
        Step::OtherSide(lit) => by_rule(
            rulebook::DECIDE,
            format!("The side {} is compiled, so now comes {}.", words.lit(!lit), words.lit(lit)),
        ),
        Step::Store(node) => by_rule(
            rulebook::CACHE,
            format!(
                "Both sides are compiled, so {} goes into the cache for its component.",
                draw::cite(compiler, node)
            ),
        ),
        Step::Compiled => by_rule(
            rulebook::COUNT,
            format!(
                "The graph is finished, with {}. Now count its models from below.",
                counted(compiler.circuit.nodes.len(), "node")
            ),
        ),
        Step::Count(node) => by_rule(rulebook::COUNT, count_sentence(compiler, node)),
        Step::GiveUp => without_rule(GAVE_UP),
    }
}
