//! The presets, each a complete table that takes nothing from another.
//!
//! Links name steps by number, and every value here steers the steps. So a released table is frozen: a better
//! search is a new preset.

use super::config::{Config, Tuning};

/// A named configuration of the solver.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preset {
    Teaching,
    Fast,
}

impl Preset {
    /// The preset's table.
    pub fn config(self) -> Config {
        match self {
            Preset::Teaching => TEACHING,
            Preset::Fast => FAST,
        }
    }
}

/// CDCL as a lecture first shows it. The tuning matters once the user switches a technique on, and is meant to show
/// that technique within a few conflicts.
const TEACHING: Config = Config {
    // Off, so that decisions go in natural order and can be predicted on paper.
    activities: false,
    phase_saving: false,
    // Off, so that the search only ever goes back by a backjump, and forgets nothing.
    restarts: false,
    deletion: false,
    // On: it is a step of its own, and only appears where it shortens the clause.
    minimization: true,
    // Off: these change much in one step that no picture explains.
    rephasing: false,
    elimination: false,
    vivification: false,
    // True before false, as in every other method.
    first_phase: true,
    learns_decisions: false,
    tuning: Tuning {
        // Slow enough for a bump to stay visible in the list of activities.
        focused_decay: 0.94,
        // A restart can follow the second conflict, and then comes by the plain Luby sequence.
        stable_restart_unit: 2,
        // The first deletion comes within a homework problem.
        reduce_interval: 4,
        // Rounded up, this deletes a clause even when there is only one candidate.
        reduce_share: 0.75,
        // Small problems have little glue; with higher tiers nothing would ever be deleted.
        core_glue: 1,
        useful_glue: 2,
        // Before the first decision, where its effect is easiest to see.
        first_elimination: 0,
        // Both come round again in a run of a dozen conflicts.
        elimination_interval: 5,
        vivify_interval: 3,
        // Enough to try the first clause or two.
        vivify_share: 0.1,
        // The first elimination is the textbook's, which never adds clauses.
        elimination_slack: [0, 4, 8, 16],
        // Bounds for a large file that is opened with this preset. Homework stays far below them.
        elimination_passes: 4,
        most_resolutions: 2500,
        longest_resolvent: 60,
        most_occurrences: 300,
        // The rest is read only under `rephasing`, which no option turns on for this preset. Tests do, and need
        // both modes and a walk within a few conflicts.
        stable_decay: 0.95,
        recent_glue_window: 32.0,
        usual_glue_window: 16_384.0,
        restart_margin: 1.1,
        restart_interval: 2,
        first_mode_length: 4,
        stable_share: 1.0,
        rephase_interval: 4,
        walk_share: 0.08,
        least_walk_ticks: 0,
    },
};

/// Every technique, with numbers that were tuned on the speed set of `npm run bench`.
const FAST: Config = Config {
    activities: true,
    phase_saving: true,
    restarts: true,
    deletion: true,
    minimization: true,
    rephasing: true,
    elimination: true,
    vivification: true,
    // In encoded problems most atoms are false in a model.
    first_phase: false,
    learns_decisions: false,
    tuning: Tuning {
        // A focused search follows the latest conflicts a little more closely than a stable one.
        focused_decay: 0.94,
        stable_decay: 0.95,
        // Short enough to notice a bad stretch, against an average that hardly moves.
        recent_glue_window: 32.0,
        usual_glue_window: 16_384.0,
        // Without a margin, noise alone would restart half of the time.
        restart_margin: 1.1,
        // A restart costs a new propagation of the trail, which a few conflicts must repay.
        restart_interval: 10,
        // Long, so that a stable search has time to complete a model.
        stable_restart_unit: 512,
        // Easy problems end before any switch.
        first_mode_length: 1000,
        // Focused mode suits refutations and stable mode models, and the verdict is not known beforehand.
        stable_share: 1.0,
        // Early and thorough: most time goes to visiting watches, and most learned clauses are never used again.
        reduce_interval: 60,
        reduce_share: 0.75,
        // Clauses of little glue are those that go on propagating (Audemard and Simon, 2009).
        core_glue: 2,
        useful_glue: 4,
        // A reset throws the saved values away, so they first get time to be of use.
        rephase_interval: 1000,
        // Local search cannot refute, so it may cost an unsatisfiable problem only this much.
        walk_share: 0.08,
        // Setting up costs a pass over the clauses, which a shorter walk would not repay.
        least_walk_ticks: 2,
        // A problem that falls within this many conflicts would spend longer on elimination than on search.
        first_elimination: 500,
        // Later eliminations find only what new units and shorter clauses have opened up.
        elimination_interval: 10_000,
        // Each pass removes fewer atoms than the one before.
        elimination_passes: 4,
        // The longer a problem resists, the more growth the removal of an atom is worth.
        elimination_slack: [0, 4, 8, 16],
        // The work for an atom is quadratic in its clauses, and one with many rarely fits the slack.
        most_resolutions: 2500,
        // Longer clauses and lists cost more than they gain.
        longest_resolvent: 60,
        most_occurrences: 300,
        // Only a long run uses its learned clauses often enough to repay shortening them.
        vivify_interval: 10_000,
        vivify_share: 0.1,
    },
};
