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

#[derive(Clone)]
pub struct Restarts {
    pub is_stable: bool,
    recent_glue: Average,
    usual_glue: Average,
    /// Conflicts since the last restart.
    since: u64,
    /// Knuth's pair for the Luby sequence; the second is its current term.
    luby: (u64, u64),
    /// The first stretch is measured in conflicts, and sets the effort of the later ones.
    first_length: u64,
    first_effort: Option<u64>,
    next_switch: u64,
    /// Switching goes by this, so that it cannot fall due between a look at the state and the next step.
    effort_at_conflict: u64,
    switches: u64,
}

impl Restarts {
    pub fn new(tuning: &Tuning) -> Self {
        Restarts {
            is_stable: false,
            recent_glue: Average::default(),
            usual_glue: Average::default(),
            since: 0,
            luby: (1, 1),
            first_length: tuning.first_mode_length,
            first_effort: None,
            next_switch: u64::MAX,
            effort_at_conflict: 0,
            switches: 0,
        }
    }

    pub fn note(&mut self, glue: u32, effort: u64) {
        self.effort_at_conflict = effort;
        self.since += 1;
        if !self.is_stable {
            self.recent_glue.add(glue.into(), 32.0);
            self.usual_glue.add(glue.into(), 16_384.0);
        }
    }
}

impl Solver {
    fn is_switch_due(&self) -> bool {
        let restarts = &self.restarts;
        self.config.rephasing
            && restarts.first_effort.map_or(self.counts.conflicts >= restarts.first_length, |_| {
                restarts.effort_at_conflict >= restarts.next_switch
            })
    }

    pub(super) fn is_restart_due(&self) -> bool {
        let (restarts, tuning) = (&self.restarts, &self.config.tuning);
        // Without modes there is only the Luby sequence, which is the easier to follow.
        let is_due = match restarts.is_stable || !self.config.rephasing {
            true => restarts.since >= restarts.luby.1 * tuning.stable_restart_unit,
            false => {
                restarts.since >= tuning.restart_interval
                    && restarts.recent_glue.value > tuning.restart_margin * restarts.usual_glue.value
            }
        };
        self.level() > self.assumptions.len() && restarts.since > 0 && (is_due || self.is_switch_due())
    }

    fn switch_mode(&mut self) {
        let (effort, restarts) = (self.effort(), &mut self.restarts);
        restarts.is_stable = !restarts.is_stable;
        restarts.switches += 1;
        restarts.luby = (1, 1);
        let share = if restarts.is_stable { self.config.tuning.stable_share } else { 1.0 };
        let length = *restarts.first_effort.get_or_insert(effort) * (restarts.switches / 2 + 1).pow(2);
        restarts.next_switch = effort + (length as f64 * share) as u64;
    }

    pub(super) fn restart(&mut self) -> Step {
        let (u, v) = self.restarts.luby;
        self.restarts.luby = if u & u.wrapping_neg() == v { (u + 1, 1) } else { (u, 2 * v) };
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
