//! Levels and recorded runs name rules and counts by their ids. An id may be added here, but never changed.

use super::*;

/// Each method with the ids of its rules, and of what it counts at the end of a small run.
const IDS: [(&str, &str, &str); 17] = [
    ("truth-table", "true-row false-row read-off", "rows models"),
    (
        "obdd",
        "atom negate terminal memo split reduce share node swap restrict read-off",
        "nodes apply-calls memo-answers",
    ),
    ("dnnf", "unit conflict components cache decide count", "nodes decisions conflicts cache-hits"),
    ("backtracking", "conflict backtrack satisfied decide", "decisions propagations conflicts clause-visits"),
    (
        "dpll",
        "conflict backtrack satisfied unit pure decide",
        "decisions propagations conflicts clause-visits",
    ),
    ("dp", "tidy empty fail subsumed pure positive-unit negative-unit split", "decisions conflicts"),
    (
        "watched",
        "queue keep move force conflict backtrack decide model",
        "decisions propagations conflicts clause-visits full-scan-visits",
    ),
    (
        "cdcl",
        "decide unit conflict resolve minimise learn backjump pure model upkeep",
        "decisions propagations conflicts clause-visits",
    ),
    ("model-generation", "tidy positive extend close open", "nodes conflicts"),
    ("walksat", "pick free noise greedy restart model", "flips"),
    ("resolution", "resolve drop round backtrack refuted", "resolvents clauses"),
    ("elimination", "bucket resolve drop refuted value", "resolvents clauses"),
    ("tableau", "close alpha beta open next", "lines splits closed-branches"),
    ("horn", "fact fire contradiction least-model", "propagations"),
    (
        "cnf",
        "constants eliminate double-negation de-morgan flatten drop distribute",
        "clauses laws-applied symbols",
    ),
    (
        "dnf",
        "constants eliminate double-negation de-morgan flatten drop distribute",
        "terms laws-applied symbols",
    ),
    ("tseitin", "define assert", "helpers clauses"),
];

#[test]
fn rules_and_counts_keep_their_ids() {
    assert_eq!(methods::ALL.len(), IDS.len());
    for (method, expected) in methods::ALL.iter().zip(IDS) {
        let scene =
            finished("a, a -> b", testing::setup(method.name, &[])).frame(u32::MAX, &View::default()).scene;
        let rules: Vec<&str> = method.rules.iter().map(|rule| rule.id).collect();
        let counts: Vec<&str> = scene.counts.iter().map(|(count, _)| count.id).collect();
        assert_eq!((method.name, rules.join(" ").as_str(), counts.join(" ").as_str()), expected);
    }
}

#[test]
fn levels_and_pseudocode_name_only_the_rules_of_their_method() {
    for method in methods::ALL {
        let levels = method.abilities.drill.iter().flat_map(|drill| drill.levels).map(|level| level.rules);
        for rule in levels.chain(method.pseudocode.iter().map(|line| line.1)).flatten() {
            assert!(method.rules.contains(rule), "{} has no rule {}", method.name, rule.id);
        }
    }
}
