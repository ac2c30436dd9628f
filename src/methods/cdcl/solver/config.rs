//! Which techniques a search uses, and the numbers that steer them. The presets give the values.
//!
//! Intervals are in conflicts, and shares are of the search's own ticks.

/// Which techniques are on.
#[derive(Clone, Copy, Debug)]
pub struct Config {
    pub activities: bool,
    pub phase_saving: bool,
    pub restarts: bool,
    pub deletion: bool,
    pub minimization: bool,
    /// Stable and focused modes, target phases and local search.
    pub rephasing: bool,
    pub elimination: bool,
    pub vivification: bool,
    /// The value that an atom is given when it is first decided.
    pub first_phase: bool,
    /// An analysis goes on past the first UIP, until only decisions are left.
    pub learns_decisions: bool,
    pub tuning: Tuning,
}

/// The numbers that steer the techniques.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// What a conflict leaves of the earlier activities, in focused mode and in stable mode.
    pub focused_decay: f64,
    pub stable_decay: f64,
    /// How many conflicts the recent and the long-run average of glue cover.
    pub recent_glue_window: f64,
    pub usual_glue_window: f64,
    /// A focused search restarts when recent glue exceeds the long-run glue by this factor.
    pub restart_margin: f64,
    /// The least distance between two such restarts.
    pub restart_interval: u64,
    /// The unit of the Luby sequence by which a stable search restarts.
    pub stable_restart_unit: u64,
    pub first_mode_length: u64,
    /// A stable stretch gets this many ticks for each that the focused one before it took.
    pub stable_share: f64,
    /// The nth reduction comes n of these after the one before it.
    pub reduce_interval: u64,
    /// The share of the unused learned clauses that a reduction deletes.
    pub reduce_share: f64,
    /// Learned clauses up to the first glue are kept for good, and up to the second while they are used.
    pub core_glue: u32,
    pub useful_glue: u32,
    pub rephase_interval: u64,
    pub walk_share: f64,
    /// A walk is left out unless it may take this many ticks for each literal of the clauses.
    pub least_walk_ticks: u64,
    pub first_elimination: u64,
    pub elimination_interval: u64,
    /// How often one elimination goes over the atoms whose clauses have changed.
    pub elimination_passes: usize,
    /// How many clauses more the removal of an atom may make, in the first, second, third and later eliminations.
    pub elimination_slack: [usize; 4],
    /// An atom stays if it has more pairs of clauses to resolve than this.
    pub most_resolutions: usize,
    /// A longer clause is neither made by elimination nor tried as a subsumer.
    pub longest_resolvent: usize,
    /// A clause is not tried as a subsumer if its rarest atom is in more clauses than this.
    pub most_occurrences: usize,
    pub vivify_interval: u64,
    pub vivify_share: f64,
}
