//! Two modes take turns (Oh, 2015). A focused search restarts whenever its recent clauses have more glue than
//! usual (Audemard and Simon, 2012); a stable one restarts rarely, by the Luby sequence.

use super::{Solver, Step, Tuning};

/// An exponential moving average that is a plain average until it has enough samples.
#[derive(Clone, Copy, Default)]
struct Average {
    value: f64,
    samples: f64,
}

impl Average {
    fn add(&mut self, sample: f64, window: f64) {
        self.samples = window.min(self.samples + 1.0);
        self.value += (sample - self.value) / self.samples;
    }
}

/// What decides when to restart, and when to switch modes.
#[derive(Clone)]
pub struct Restarts {
    pub is_stable: bool,
    recent_glue: Average,
    usual_glue: Average,
    /// Conflicts since the last restart.
    since: u64,
    /// Knuth's pair for the Luby sequence; the second is its current term.
    luby: (u64, u64),
    /// The first stretch is measured in conflicts, and sets the ticks of the later ones.
    first_length: u64,
    first_ticks: Option<u64>,
    next_switch: u64,
    /// Switching goes by this, so that it cannot fall due between a look at the state and the next step.
    ticks_at_conflict: u64,
    switches: u64,
}

impl Restarts {
    /// At the start of the first focused stretch.
    pub fn new(tuning: &Tuning) -> Self {
        Restarts {
            is_stable: false,
            recent_glue: Average::default(),
            usual_glue: Average::default(),
            since: 0,
            luby: (1, 1),
            first_length: tuning.first_mode_length,
            first_ticks: None,
            next_switch: u64::MAX,
            ticks_at_conflict: 0,
            switches: 0,
        }
    }

    /// Takes in the glue of a clause that has just been learned.
    pub fn record(&mut self, glue: u32, ticks: u64, tuning: &Tuning) {
        self.ticks_at_conflict = ticks;
        self.since += 1;
        if !self.is_stable {
            self.recent_glue.add(glue.into(), tuning.recent_glue_window);
            self.usual_glue.add(glue.into(), tuning.usual_glue_window);
        }
    }
}

/// Knuth's reluctant doubling: the term doubles until it reaches the lowest set bit of the counter.
fn next_in_luby((counter, term): (u64, u64)) -> (u64, u64) {
    let lowest_bit = counter & counter.wrapping_neg();
    if term == lowest_bit { (counter + 1, 1) } else { (counter, 2 * term) }
}

impl Solver {
    fn is_switch_due(&self) -> bool {
        let restarts = &self.restarts;
        let is_over = match restarts.first_ticks {
            None => self.counts.conflicts >= restarts.first_length,
            Some(_) => restarts.ticks_at_conflict >= restarts.next_switch,
        };
        self.config.rephasing && is_over
    }

    /// Whether the mode calls for a restart, and there is a decision to take back.
    pub(super) fn is_restart_due(&self) -> bool {
        let (restarts, tuning) = (&self.restarts, &self.config.tuning);
        // Without modes there is only the Luby sequence, which is the easier to follow.
        let is_due = if restarts.is_stable || !self.config.rephasing {
            restarts.since >= restarts.luby.1 * tuning.stable_restart_unit
        } else {
            restarts.since >= tuning.restart_interval
                && restarts.recent_glue.value > tuning.restart_margin * restarts.usual_glue.value
        };
        self.level() > self.assumptions.len() && restarts.since > 0 && (is_due || self.is_switch_due())
    }

    fn switch_mode(&mut self) {
        let (ticks, restarts) = (self.ticks(), &mut self.restarts);
        restarts.is_stable = !restarts.is_stable;
        restarts.switches += 1;
        restarts.luby = (1, 1);
        let share = if restarts.is_stable { self.config.tuning.stable_share } else { 1.0 };
        let length = *restarts.first_ticks.get_or_insert(ticks) * (restarts.switches / 2 + 1).pow(2);
        restarts.next_switch = ticks + (length as f64 * share) as u64;
    }

    /// Takes decisions back, and switches the mode if that is due.
    pub(super) fn restart(&mut self) -> Step {
        self.restarts.luby = next_in_luby(self.restarts.luby);
        self.restarts.since = 0;
        self.counts.restarts += 1;
        let mut to = self.assumptions.len();
        if self.is_switch_due() {
            self.switch_mode();
        } else if self.config.rephasing
            && let Some(next) = self.best_atom()
        {
            // Decisions that are more active than the next one would only be made again (van der Tak et al., 2011).
            let would_return = |&&start: &&usize| {
                self.activities.score(self.trail[start].atom()) > self.activities.score(next)
            };
            to += self.level_starts[to..].iter().take_while(would_return).count();
        }
        self.backtrack(to);
        Step::Restart { to }
    }
}
