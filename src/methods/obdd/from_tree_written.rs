//! Reads the reduction of a decision tree: `leaves`, `remove n4 and n5`, `replace n5 by n10`, `merge n6 n4`.

use super::from_tree::{Content, FromTree, Step, level};
use super::from_tree_moves::Move;
use crate::trace::{Interactive, Machine, Written};
use crate::writing::{Care, Form, Line, Objection, Phrase, Piece, split_outside, truth_value, words, wrong};

const REMOVING: &str = "remove bypass delete skip eliminate redundant";
const MERGING: &str = "merge share equal identical duplicates";
const LEAVES: &str = "leaves leaf terminals";

fn nodes_in(text: &str) -> Vec<usize> {
    words(text)
        .filter_map(|word| word.trim_start_matches(['n', 'N']).trim_start_matches('_').parse().ok())
        .collect()
}

/// The line up to a second verb that has nodes of its own.
fn next_phrase<'a>(line: &'a Line<'a>) -> Phrase<'a> {
    let (row, rest) = (line.row, line.rest());
    let is_verb =
        |piece: &Piece| !piece.is_aside && (row.is_word(piece, REMOVING) || row.is_word(piece, MERGING));
    let has_object = |pieces: &[Piece]| {
        pieces.iter().any(|it| {
            row.is_word(it, LEAVES) || (it.form != Form::Word && !nodes_in(row.spelt(it)).is_empty())
        })
    };
    let starts_anew = |&at: &usize| {
        let is_apart = is_verb(&rest[at]) && rest[..at].iter().any(is_verb) || rest[at].form == Form::Stop;
        is_apart && has_object(&rest[..at]) && has_object(&rest[at..])
    };
    line.phrase_of((1..rest.len()).find(starts_anew).unwrap_or(rest.len()))
}

impl FromTree {
    /// What two nodes of a row have in common exactly if they are equal.
    fn sides(&self, node: usize) -> Option<(usize, [usize; 2])> {
        let children = match (*self.nodes.get(node)?)? {
            Content::Test { high, low } => [high, low],
            Content::Terminal(_) => [node; 2],
        };
        Some((level(node), children.map(|child| self.up_to_leaves(child))))
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        let (phrase, row) = (next_phrase(line), line.row);
        let (is_removing, is_merging) = (phrase.says(REMOVING), phrase.says(MERGING));
        let names_nodes = |piece: &&Piece| {
            let is_node = |word: &str| word.starts_with(['n', 'N']) || piece.form == Form::Number;
            piece.form != Form::Word
                && words(phrase.spelt(piece)).any(|word| is_node(word) && !nodes_in(word).is_empty())
        };
        let first = phrase.pieces.iter().position(|piece| names_nodes(&piece));
        let is_value = |piece: &Piece| words(phrase.spelt(piece)).next().and_then(truth_value).is_some();
        let are_values =
            first.is_none_or(|at| is_value(&phrase.pieces[at])) && phrase.pieces.iter().any(is_value);
        if phrase.says(LEAVES) || (are_values && (is_merging || (first.is_none() && row.word_count() < 2))) {
            phrase.open().filter(|piece| piece.form != Form::Word).for_each(|piece| phrase.pass_over(piece));
            return Written::making(Move::Leaves);
        }
        let Some(first) = first else { return Ok(Written::Prose) };
        let leads_to_reason = |piece: &Piece| {
            piece.is_aside
                || row.is_word(piece, "since because as both")
                || (!is_merging && row.is_word(piece, "by with to into"))
        };
        let reason = (first + 1..phrase.pieces.len()).find(|&at| leads_to_reason(&phrase.pieces[at]));
        let (claim, reason) = phrase.pieces.split_at(reason.unwrap_or(phrase.pieces.len()));
        let take = |pieces: &[Piece]| {
            let own = pieces.iter().filter(|piece| piece.form == Form::Comma || names_nodes(piece));
            own.map(|piece| phrase.take(piece)).collect::<Vec<&str>>().join(" ")
        };
        let (claim, mut related) = (take(claim), nodes_in(&take(reason)));
        let sign = reason.iter().find(|piece| ["⊥", "⊤"].contains(&phrase.spelt(piece)));
        related.extend(sign.map(|sign| usize::from(phrase.take(sign) == "⊤")));
        phrase.open().filter(|piece| piece.is_math()).for_each(|piece| phrase.pass_over(piece));
        // With commas between them, `n4 n6, n5 n7` and `n4 → n8, n5 → n10` are pairs.
        let groups: Vec<Vec<usize>> = split_outside(&claim, &[","]).into_iter().map(nodes_in).collect();
        let has_arrow = phrase.pieces.iter().any(|it| it.form == Form::Yields) || claim.contains(['→', '>']);
        let are_pairs = groups.iter().all(|group| group.len() == 2) && (!is_removing || has_arrow);
        let steps: Vec<Vec<usize>> = match groups.concat() {
            _ if are_pairs => groups,
            nodes if is_removing => nodes.into_iter().map(|node| vec![node]).collect(),
            nodes if nodes.len() > 2 && line.rereadings() > 0 => {
                vec![
                    nodes.iter().copied().filter(|&node| self.sides(node).is_some()).collect();
                    nodes.len() - 1
                ]
            }
            nodes => vec![nodes.clone(); nodes.len().max(2) - 1],
        };
        let turn = line.rereadings().min(steps.len() - 1);
        let (node, others) = steps[turn].split_first().map_or((0, &[][..]), |(&node, others)| (node, others));
        if line.care != Care::Full || steps.len() > 1 {
            related.clear();
        }
        let read = self.read_reduction(node, others, &related, is_removing, is_merging);
        if turn + 1 < steps.len() && self.outcome().is_none() && line.care == Care::Full {
            line.again();
        }
        read
    }

    /// `others` are equal to the node or take its place, and `related` may also be its children.
    fn read_reduction(
        &self,
        node: usize,
        others: &[usize],
        related: &[usize],
        is_removing: bool,
        is_merging: bool,
    ) -> Result<Written, Objection> {
        let Ok(step) = self.judge(Move::Reduce(node)) else {
            return if others.is_empty() {
                Written::making(Move::Reduce(node))
            } else {
                self.read_merge(node, others)
            };
        };
        let is_child = |other: usize| {
            // A leaf may have merged into an equal one.
            let is_former_leaf =
                other >= self.nodes.len() / 2 && self.nodes.get(other).is_some_and(Option::is_none);
            let children = self.sides(node).map(|(_, children)| children).unwrap_or_default();
            other < 2
                || is_former_leaf
                || (other < self.nodes.len() && children.contains(&self.up_to_leaves(other)))
        };
        if let Some(other) =
            related.iter().find(|&&other| !is_child(other) && self.sides(other) != self.sides(node))
        {
            return wrong("wrong-reason", format!("n{other} is neither a child of n{node} nor equal to it."));
        }
        // A 0 or a 1 by itself is the leaf that the node leads to. Beside others it may name an edge.
        let is_leaf = |child: usize, value: usize| matches!(self.nodes[child], Some(Content::Terminal(own)) if usize::from(own) == value);
        if let (&[value @ (0 | 1)], Some((_, [child, _])), Step::Remove { .. }) =
            (related, self.sides(node), step)
            && !is_leaf(child, value)
        {
            return wrong("wrong-reason", format!("n{node} can go, but its edges do not lead to {value}."));
        }
        let has_one_child = self.sides(node).is_some_and(|(_, [high, low])| high == low);
        match step {
            Step::Merge { .. }
                if is_removing
                    && others.is_empty()
                    && !has_one_child
                    && related.iter().all(|&other| is_child(other)) =>
            {
                wrong(
                    "test-is-needed",
                    format!("The two edges of n{node} lead to different nodes, so its test is needed."),
                )
            }
            Step::Remove { .. } if !is_merging && others.iter().all(|&other| is_child(other)) => {
                Written::making(Move::Reduce(node))
            }
            _ if is_merging || !others.is_empty() => self.read_merge(node, others),
            _ => Written::making(Move::Reduce(node)),
        }
    }

    /// Of the nodes that are named, the last goes.
    fn read_merge(&self, node: usize, others: &[usize]) -> Result<Written, Objection> {
        if let Some(other) =
            others.iter().find(|&&other| other == node || self.sides(other) != self.sides(node))
        {
            return wrong(
                "not-equal",
                format!(
                    "n{node} and n{other} are not two nodes with the same atom and the same two children."
                ),
            );
        }
        if !(1..self.nodes.len()).any(|other| other != node && self.sides(other) == self.sides(node)) {
            return wrong(
                "not-equal",
                format!("No other node has the same atom and the same two children as n{node}."),
            );
        }
        Written::making(Move::Reduce(others.iter().copied().fold(node, usize::max)))
    }
}
