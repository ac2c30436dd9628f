//! Saturation. Each line is resolved with itself and all before it, in order; a round ends with the last line
//! that was there when it began.

use super::aim::Aim;
use super::derivation::{Derivation, NumberedClause, Pair, Redundancy, Step, Strategy};
use crate::logic::{Atom, Lit, Valuation};
use crate::trace::{Finding, Machine, Outcome, Task};

/// A move of the user's that has been judged.
pub enum LegalMove {
    Resolve(Pair),
    /// Resolves without dropping anything.
    Add(Pair),
    /// The claim that nothing new can be derived.
    Saturated,
}

/// A derivation, and how far its pairs have been gone through.
#[derive(Clone)]
pub struct Saturation {
    derivation: Derivation,
    drops_tautologies: bool,
    drops_subsumed: bool,
    /// A student has added lines, so the cursor says nothing of what is done.
    is_by_hand: bool,
    /// The given lines from here on have not been tested for redundancy.
    tidied: usize,
    /// The next given line to drop.
    untidy: Option<(usize, Redundancy)>,
    /// The next pair of lines, and how many of its pivots are done.
    cursor: (usize, usize, usize),
    round: usize,
    round_end: usize,
    /// The first line that is □, or a part of the clause to derive.
    reached: Option<usize>,
}

impl Saturation {
    /// At the start of the first round.
    pub fn new(task: &Task, aim: Aim) -> Self {
        // Whoever asks for all resolvents means those too that a shorter clause subsumes.
        let drops_subsumed = task.options.value(&super::SUBSUMED) && !matches!(aim, Aim::AllResolvents);
        let derivation = Derivation::new(task, aim);
        let mut saturation = Saturation {
            reached: derivation.lines.iter().position(|line| derivation.aim.is_met_by(&line.lits)),
            round_end: derivation.lines.len(),
            derivation,
            drops_tautologies: task.options.value(&super::TAUTOLOGIES),
            drops_subsumed,
            is_by_hand: false,
            tidied: 0,
            untidy: None,
            cursor: (0, 0, 0),
            round: 1,
        };
        saturation.find_untidy();
        saturation
    }

    fn is_kept(&self, line: usize) -> bool {
        self.derivation.lines[line].dropped.is_none()
    }

    /// Why `line`, which is or would be at `place`, adds nothing.
    fn redundancy(&self, line: &NumberedClause, place: usize) -> Option<Redundancy> {
        if self.drops_tautologies && line.is_tautology() {
            return Some(Redundancy::Tautology);
        }
        let mut others = self
            .derivation
            .lines
            .iter()
            .enumerate()
            .filter(|(_, other)| other.dropped.is_none() && other.is_within(line));
        others.find_map(|(at, other)| {
            if other.lits.len() == line.lits.len() {
                (at < place).then_some(Redundancy::SameAs(at))
            } else {
                // Where the run goes on after □, that would hide all that is left.
                (self.drops_subsumed && !(self.wants_all_resolvents() && other.lits.is_empty()))
                    .then_some(Redundancy::SubsumedBy(at))
            }
        })
    }

    /// Whether the run goes on, and no given line is waiting to be dropped.
    pub(super) fn is_resolving(&self) -> bool {
        !self.is_done() && self.untidy.is_none()
    }

    /// Whether □ is among the lines, or what stands in for it: a part of the clause to derive.
    pub(super) fn has_empty_line(&self) -> bool {
        self.reached.is_some()
    }

    fn never_stops(&self) -> bool {
        matches!(self.derivation.aim, Aim::AllResolvents)
    }

    /// Whether the aim is met, so that only the last step is left.
    pub(super) fn is_done(&self) -> bool {
        match (self.reached, &self.derivation.aim) {
            (None, _) => false,
            (_, Aim::Empty | Aim::Clause(_)) => true,
            (Some(empty), Aim::Round) if empty < self.derivation.given_count() => true,
            _ if self.is_by_hand => self.owed_pair().is_none(),
            (_, Aim::Round) => self.clone().next_pair().is_none(),
            // That shows at the end of a round that has added nothing.
            (_, Aim::AllResolvents) => false,
        }
    }

    /// Once □ is there: a pair whose resolvent the aim asks for, and that is still missing.
    pub(super) fn owed_pair(&self) -> Option<Pair> {
        let empty = self.reached.filter(|_| self.wants_all_resolvents())?;
        let rounds = self.derivation.rounds();
        let is_due =
            |&line: &usize| (self.never_stops() || rounds[line] < rounds[empty]) && self.is_needed(line);
        self.pairs(None).find(|&pair| self.is_new(pair) && pair.parents().iter().all(is_due))
    }

    /// Whether the line is one that saturation goes on with: it is neither dropped nor due to be.
    pub(super) fn is_needed(&self, line: usize) -> bool {
        self.is_kept(line) && self.redundancy(&self.derivation.lines[line], line).is_none()
    }

    /// Whether the pair's resolvent would be kept.
    pub(super) fn is_new(&self, pair: Pair) -> bool {
        self.redundancy(&self.derivation.resolvent(pair), usize::MAX).is_none()
    }

    fn find_untidy(&mut self) {
        self.untidy = None;
        while self.untidy.is_none() && self.tidied < self.derivation.given_count() {
            let place = self.tidied;
            self.untidy = self.redundancy(&self.derivation.lines[place], place).map(|why| (place, why));
            self.derivation.effort += self.derivation.lines.len() as u64 / 8;
            self.tidied += 1;
        }
    }

    fn next_pair(&mut self) -> Option<Pair> {
        while self.cursor.0 < self.round_end {
            let (later, earlier, done) = self.cursor;
            self.derivation.effort += 1;
            let pair = self
                .derivation
                .pairs(earlier, later)
                .nth(done)
                .filter(|_| self.is_kept(earlier) && self.is_kept(later));
            self.cursor = match pair {
                Some(_) => (later, earlier, done + 1),
                None if earlier < later && self.is_kept(later) => (later, earlier + 1, 0),
                None => (later + 1, 0, 0),
            };
            if pair.is_some() {
                return pair;
            }
        }
        None
    }

    fn resolve(&mut self, pair: Pair) -> Step {
        let (line, place) = (self.derivation.resolvent(pair), self.derivation.lines.len());
        self.derivation.effort += 20 + place as u64 / 4;
        if let Some(why) = self.redundancy(&line, place) {
            return Step::Discard(line, why);
        }
        let mut subsumes = 0;
        if self.drops_subsumed && !line.lits.is_empty() {
            for other in self
                .derivation
                .lines
                .iter_mut()
                .filter(|other| other.dropped.is_none() && line.is_within(other))
            {
                other.dropped = Some(Redundancy::SubsumedBy(place));
                subsumes += 1;
            }
        }
        self.add(line);
        Step::Resolve { subsumes }
    }

    fn add(&mut self, line: NumberedClause) {
        let is_met = self.derivation.aim.is_met_by(&line.lits);
        self.reached = self.reached.or(is_met.then_some(self.derivation.lines.len()));
        self.derivation.lines.push(line);
    }

    /// Makes each atom true unless that falsifies a clause whose last atom it is. If both values did, the
    /// resolvent of the two clauses would have been false already, and a saturated set holds it or a part of it.
    /// The clause to derive is made false beforehand, which falsifies no line, since none is a part of it.
    fn model(&self) -> Valuation {
        let atom_count = self.derivation.instance.form.atom_count;
        let mut model = Valuation::of(atom_count, self.derivation.aim.clause().iter().map(|&lit| !lit));
        let mut ending_in: Vec<Vec<&[Lit]>> = vec![Vec::new(); atom_count];
        for line in self.derivation.lines.iter().filter(|line| line.dropped.is_none() && !line.is_tautology())
        {
            let last = line.lits.iter().rfind(|lit| model.is_open(lit.atom()));
            if let Some(last) = last.filter(|last| !last.is_positive()) {
                ending_in[last.atom().index()].push(&line.lits);
            }
        }
        for atom in Atom::first(atom_count) {
            let forbids = |lits: &&[Lit]| lits.iter().all(|&lit| lit.atom() == atom || model.is_false(lit));
            if model.is_open(atom) {
                model.set(atom.is(!ending_in[atom.index()].iter().any(forbids)));
            }
        }
        model
    }

    /// Takes one step, by the chosen move or else the default.
    pub(super) fn take_step(&mut self, chosen: Option<LegalMove>) -> Step {
        self.derivation.effort += 1;
        if let Some(line) = self.reached.filter(|_| self.is_done()) {
            return self.derivation.finish_at(line);
        }
        if self.derivation.is_past_limit() {
            let refuted = |empty| Finding::Refuted(self.derivation.steps_to(empty));
            let finding = self.reached.filter(|_| self.never_stops()).map_or(Finding::GaveUp, refuted);
            return self.derivation.finish(finding, Step::GiveUp);
        }
        let may_tidy = chosen.is_none() && (self.reached.is_none() || self.never_stops());
        if let Some((line, why)) = self.untidy.filter(|_| may_tidy) {
            self.derivation.lines[line].dropped = Some(why);
            self.find_untidy();
            return Step::DropGiven(line);
        }
        let pair = match chosen {
            Some(LegalMove::Resolve(pair)) => Some(pair),
            Some(LegalMove::Add(pair)) => {
                self.is_by_hand = true;
                self.add(self.derivation.resolvent(pair));
                return Step::Resolve { subsumes: 0 };
            }
            Some(LegalMove::Saturated) => None,
            None if self.is_by_hand && self.reached.is_some() => self.owed_pair(),
            None => self.next_pair(),
        };
        if let Some(pair) = pair {
            return self.resolve(pair);
        }
        let added = self.derivation.lines.len() - self.round_end;
        if added == 0 || chosen.is_some() {
            return match self.reached {
                Some(empty) => self.derivation.finish_at(empty),
                None => self.derivation.finish(Finding::Model(self.model()), Step::Saturated),
            };
        }
        (self.round, self.round_end) = (self.round + 1, self.derivation.lines.len());
        Step::Round { number: self.round - 1, added }
    }
}

impl Strategy for Saturation {
    fn derivation(&self) -> &Derivation {
        &self.derivation
    }

    fn pairs(&self, with: Option<usize>) -> Box<dyn Iterator<Item = Pair> + '_> {
        let kept = |end: usize| (0..end).filter(|&line| self.is_kept(line));
        match with {
            Some(line) => Box::new(
                kept(self.derivation.lines.len()).flat_map(move |other| self.derivation.pairs(line, other)),
            ),
            None => Box::new(kept(self.derivation.lines.len()).flat_map(move |later| {
                kept(later + 1).flat_map(move |earlier| self.derivation.pairs(earlier, later))
            })),
        }
    }

    fn needs_start(&self) -> bool {
        false
    }
}

impl Machine for Saturation {
    type Step = Step;

    fn step(&mut self) -> Step {
        self.take_step(None)
    }

    fn outcome(&self) -> Option<&Outcome> {
        self.derivation.outcome.as_ref()
    }

    fn effort(&self) -> u64 {
        self.derivation.effort
    }

    fn bytes(&self) -> usize {
        self.derivation.bytes()
    }
}
