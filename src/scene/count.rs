//! What is counted beside the picture. Methods share these, so that a comparison can set like beside like.

use serde::Serialize;
use tsify::Tsify;

/// Something that a run counts. Code goes by its id, so that its label is free to change.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Count {
    /// Recorded runs name it, and so it never changes.
    pub id: &'static str,
    pub label: &'static str,
}

impl Count {
    pub const DECISIONS: &Count = &Count { id: "decisions", label: "decisions" };
    pub const PROPAGATIONS: &Count = &Count { id: "propagations", label: "propagations" };
    pub const CONFLICTS: &Count = &Count { id: "conflicts", label: "conflicts" };
    pub const CLAUSE_VISITS: &Count = &Count { id: "clause-visits", label: "clause visits" };
    pub const FULL_SCAN_VISITS: &Count = &Count { id: "full-scan-visits", label: "visits by a full scan" };
    pub const RESTARTS: &Count = &Count { id: "restarts", label: "restarts" };
    pub const DELETED: &Count = &Count { id: "deleted", label: "deleted" };
    pub const ELIMINATED: &Count = &Count { id: "eliminated", label: "eliminated" };
    pub const FLIPS: &Count = &Count { id: "flips", label: "flips" };
    pub const NODES: &Count = &Count { id: "nodes", label: "nodes" };
    pub const CACHE_HITS: &Count = &Count { id: "cache-hits", label: "cache hits" };
    pub const APPLY_CALLS: &Count = &Count { id: "apply-calls", label: "APPLY calls" };
    pub const MEMO_ANSWERS: &Count = &Count { id: "memo-answers", label: "memo answers" };
    pub const SWAPS: &Count = &Count { id: "swaps", label: "swaps" };
    pub const RESOLVENTS: &Count = &Count { id: "resolvents", label: "resolvents" };
    pub const CLAUSES: &Count = &Count { id: "clauses", label: "clauses" };
    pub const TERMS: &Count = &Count { id: "terms", label: "terms" };
    pub const HELPERS: &Count = &Count { id: "helpers", label: "helpers" };
    pub const SYMBOLS: &Count = &Count { id: "symbols", label: "symbols" };
    pub const LAWS_APPLIED: &Count = &Count { id: "laws-applied", label: "laws applied" };
    pub const ROWS: &Count = &Count { id: "rows", label: "rows" };
    pub const MODELS: &Count = &Count { id: "models", label: "models" };
    pub const LINES: &Count = &Count { id: "lines", label: "lines" };
    pub const SPLITS: &Count = &Count { id: "splits", label: "splits" };
    pub const CLOSED_BRANCHES: &Count = &Count { id: "closed-branches", label: "closed branches" };
}
