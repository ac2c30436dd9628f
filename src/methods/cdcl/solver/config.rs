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
    pub first_phase: bool,
    pub tuning: Tuning,
}

/// Intervals are in conflicts; shares are of the search's own work.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub focused_decay: f64,
    pub stable_decay: f64,
    /// A focused search restarts when recent glue exceeds the long-run glue by this factor.
    pub restart_margin: f64,
    pub restart_interval: u64,
    /// The unit of the Luby sequence by which a stable search restarts.
    pub stable_restart_unit: u64,
    pub first_mode_length: u64,
    /// A stable stretch gets this much work for each unit that the focused one before it took.
    pub stable_share: f64,
    pub reduce_interval: u64,
    pub reduce_share: f64,
    /// Learned clauses up to the first glue are kept for good, and up to the second while they are used.
    pub core_glue: u32,
    pub useful_glue: u32,
    pub rephase_interval: u64,
    pub walk_share: f64,
    pub first_elimination: u64,
    pub elimination_interval: u64,
    pub vivify_interval: u64,
    pub vivify_share: f64,
}

impl Tuning {
    /// From runs of `npm run bench`.
    pub const FAST: Tuning = Tuning {
        focused_decay: 0.94,
        stable_decay: 0.95,
        restart_margin: 1.1,
        restart_interval: 10,
        stable_restart_unit: 512,
        first_mode_length: 1000,
        stable_share: 1.0,
        reduce_interval: 60,
        reduce_share: 0.75,
        core_glue: 2,
        useful_glue: 4,
        rephase_interval: 1000,
        walk_share: 0.08,
        first_elimination: 500,
        elimination_interval: 10_000,
        vivify_interval: 10_000,
        vivify_share: 0.1,
    };

    /// Short intervals, so that a lecture's example shows each technique.
    pub const EAGER: Tuning = Tuning {
        stable_restart_unit: 2,
        first_mode_length: 4,
        restart_interval: 2,
        reduce_interval: 4,
        core_glue: 1,
        useful_glue: 2,
        rephase_interval: 4,
        first_elimination: 0,
        elimination_interval: 5,
        vivify_interval: 3,
        ..Tuning::FAST
    };
}

impl Config {
    pub fn preset(is_fast: bool) -> Config {
        Config {
            activities: is_fast,
            phase_saving: is_fast,
            restarts: is_fast,
            deletion: is_fast,
            minimization: true,
            rephasing: is_fast,
            elimination: is_fast,
            vivification: is_fast,
            first_phase: !is_fast,
            tuning: if is_fast { Tuning::FAST } else { Tuning::EAGER },
        }
    }
}
