//! Reads a written resolvent, and finds its parents and pivot where the line leaves them out.

use super::derivation::{Derivation, NumberedClause, Pair};
use super::moves::Move;
use crate::logic::Lit;
use crate::trace::Written;
use crate::writing::{Care, Citation, GIVEN_WORDS, Line, Objection, Phrase, Reasons, Row, unreadable, wrong};

/// These are claims by themselves.
pub const VERBS: &str = "saturated back backtrack stuck";

/// Of several pairs that give a written clause, the one of the first rank is taken.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Due,
    Legal,
    Illegal,
}

impl Derivation {
    /// The latest line that is cited.
    pub fn find(&self, citation: &Citation) -> Option<usize> {
        match citation {
            Citation::Place(line) => Some(*line).filter(|&line| line < self.lines.len()),
            Citation::Literals(lits) => {
                let wanted = NumberedClause::new(lits.clone(), None);
                self.lines.iter().rposition(|line| line.is_within(&wanted) && wanted.is_within(line))
            }
        }
    }

    /// The pairs of any two lines whose resolvent is the clause, which is sorted.
    pub fn pairs_giving(&self, clause: &[Lit]) -> Vec<Pair> {
        // A parent has at most one literal that the resolvent lacks.
        let (wanted, mut by_spare) = (NumberedClause::new(clause.into(), None), Vec::new());
        for (at, line) in self.lines.iter().enumerate().filter(|(_, line)| line.is_nearly_within(&wanted)) {
            let mut spare = line.lits.iter().filter(|&&lit| !wanted.has(lit));
            if let (only, None) = (spare.next(), spare.next()) {
                by_spare.push((only.copied(), at));
            }
        }
        // That is its pivot, unless one parent is a tautology that brings the pivot back.
        let mut couples: Vec<[usize; 2]> = Vec::new();
        let with_pivot = |sign: bool| {
            by_spare.iter().filter_map(move |&(spare, at)| {
                Some((spare.filter(|lit| lit.is_positive() == sign)?.atom(), at))
            })
        };
        let mut negative: Vec<Vec<usize>> = Vec::new();
        for (pivot, at) in with_pivot(false) {
            negative.resize(negative.len().max(pivot.index() + 1), Vec::new());
            negative[pivot.index()].push(at);
        }
        for (pivot, at) in with_pivot(true) {
            couples.extend(
                negative
                    .get(pivot.index())
                    .into_iter()
                    .flatten()
                    .map(|&other| [at.max(other), at.min(other)]),
            );
        }
        for &(_, at) in by_spare.iter().filter(|&&(_, at)| self.lines[at].is_tautology()) {
            couples.extend(by_spare.iter().map(|&(_, other)| [at.max(other), at.min(other)]));
        }
        crate::logic::sort_by(&mut couples, <[usize; 2]>::cmp);
        couples.dedup();
        let pairs = couples.into_iter().flat_map(|[later, earlier]| self.pairs(earlier, later));
        pairs.filter(|&pair| *self.resolvent(pair).lits == *clause).collect()
    }
}

/// The line's next phrase, with its parents told from its resolvent.
pub fn next_phrase<'a>(line: &'a Line<'a>) -> Phrase<'a> {
    line.cast_parents();
    line.clause_phrase(VERBS)
}

/// In `q from p ∨ q and ¬p`, the literal is the other parent. Two opposite ones may also be the pivot.
fn with_unit_parents(mut reasons: Reasons) -> Reasons {
    let are_parents = match (&reasons.clauses[..], &reasons.literals[..]) {
        ([Citation::Literals(_)], [_]) => true,
        ([], &[one, other]) => one != !other,
        _ => false,
    };
    if are_parents && !reasons.names_pivot {
        reasons.clauses.extend(reasons.literals.drain(..).map(|unit| Citation::Literals(vec![unit])));
    }
    reasons
}

impl Derivation {
    /// The clause that the phrase claims, which may be a word for □.
    fn claimed(&self, phrase: Phrase) -> Result<Option<Vec<Lit>>, Objection> {
        let row = phrase.line.row;
        let is_step = !row.is_heading()
            && !row.says("cannot not never")
            && (phrase.subject().is_some() || row.word_count() < 4);
        let clause = phrase.take_clause(self.instance.reader(phrase.line))?;
        Ok(clause.or_else(|| (is_step && phrase.says("contradiction nil false")).then(Vec::new)))
    }

    /// Numbers that only count a writer's steps, beside given clauses that have them too, count only if `always`.
    fn reasons(&self, phrase: Phrase, always: bool) -> Result<Reasons, Objection> {
        let line = phrase.line;
        let has_own_premises = line.notebook.has_labelled_asides();
        let own_clause = |row: &Row| {
            let row = row.afresh();
            let is_own =
                always || has_own_premises || row.number().is_none_or(|number| number > self.given_count());
            is_own
                .then(|| self.claimed(next_phrase(&Line::new(&row, line.notebook, line.reading))).ok())??
        };
        let reasons = phrase.reasons(self.instance.reader(line), &self.instance.form, &own_clause)?;
        Ok(if line.care == Care::Full { with_unit_parents(reasons) } else { reasons })
    }

    /// The move that adds the clause which the phrase gives.
    pub fn read_step(&self, phrase: Phrase, rank: &dyn Fn(Pair) -> Rank) -> Result<Written, Objection> {
        let Some(clause) = self.claimed(phrase)? else { return Ok(Written::Prose) };
        let unread: Vec<_> = phrase.open().collect();
        let read = self.read_clause(phrase, &clause, self.reasons(phrase, false), rank);
        if matches!(read, Err(Objection::Wrong(_))) {
            unread.iter().for_each(|piece| piece.is_taken.set(false));
            if self.read_clause(phrase, &clause, self.reasons(phrase, true), rank).is_ok() {
                let first = self.given_count() + 1;
                return unreadable(format!(
                    "Do those numbers mean your own lines? The given clauses have them too, so number yours from {first}."
                ));
            }
        }
        read
    }

    fn read_clause(
        &self,
        phrase: Phrase,
        clause: &[Lit],
        reasons: Result<Reasons, Objection>,
        rank: &dyn Fn(Pair) -> Rank,
    ) -> Result<Written, Objection> {
        let line = phrase.line;
        let (is_called_given, known) =
            (phrase.says(GIVEN_WORDS), self.find(&Citation::Literals(clause.into())));
        let is_given =
            known.is_some() && self.lines[..self.given_count()].iter().any(|own| *own.lits == *clause);
        let mut pairs = self.pairs_giving(clause);
        // A chain may have to come to a clause again.
        let is_needed = pairs.iter().any(|&pair| rank(pair) == Rank::Due) && !is_called_given;
        let is_repeat = match (&reasons, known) {
            (_, None) => false,
            // A given clause may say which formula it has come from.
            (Err(_), _) => is_given,
            (Ok(reasons), Some(known)) => match &reasons.clauses[..] {
                [] => !is_needed && (is_given || !is_called_given),
                [only] => (is_given && !is_needed) || only.names(known, clause),
                _ => is_given && is_called_given,
            },
        };
        if let Some(known) = known.filter(|_| is_repeat) {
            if is_given {
                phrase.disregard_reasons()
            } else {
                phrase.pass_over_reasons()
            }
            return Written::known(format!(
                "{} is there already, as {}.",
                self.cite(known),
                self.label(known)
            ));
        }
        let mut reasons = reasons?;
        // `q from 1, 2 {p}` ends with its pivot, and `q from 1, 2 (5)` with its own number.
        if let [_, _, Citation::Literals(pivot)] = &reasons.clauses[..]
            && pivot.len() == 1
        {
            reasons.literals.push(pivot[0]);
            reasons.clauses.pop();
        }
        let is_odd = reasons.clauses.len() % 2 == 1;
        reasons.clauses.pop_if(|last| is_odd && *last == Citation::Place(self.lines.len()));
        if is_called_given && reasons.clauses.is_empty() && line.care == Care::Full {
            let complaint =
                format!("{} is none of the given clauses.", self.instance.problem.atoms.clause(clause));
            // The goal itself may be copied out, which is then seen.
            let may_be_goal = line.row.says("goal conclusion") && !line.row.says("negated negation");
            return if may_be_goal { unreadable(complaint) } else { wrong("not-given", complaint) };
        }
        self.keep_within_round(line, clause, &mut pairs)?;
        let Some(cited) =
            reasons.clauses.iter().map(|cited| self.find(cited)).collect::<Option<Vec<usize>>>()
        else {
            return wrong("no-such-clause", "One of those parents is not among the clauses.");
        };
        let is_as_said = |pair: &Pair| {
            let are_parents = |parents: [usize; 2]| {
                reasons.clauses.iter().zip(parents).all(|(cited, at)| cited.names(at, &self.lines[at].lits))
            };
            let is_either_way =
                are_parents([pair.positive, pair.negative]) || are_parents([pair.negative, pair.positive]);
            cited.len() <= 2 && is_either_way && reasons.literals.iter().all(|lit| lit.atom() == pair.pivot)
        };
        let pivot = reasons.literals.first().map(|lit| lit.atom());
        match (pairs.iter().copied().filter(is_as_said).min_by_key(|&pair| rank(pair)), cited.as_slice()) {
            (Some(pair), _) => Written::making(Move::Add(pair)),
            (None, [_, _, _, ..]) => unreadable("A step has two parents."),
            (None, &[first, second]) => {
                Err(Objection::Wrong(self.why_not_from([first, second], pivot, clause)))
            }
            (None, _) if pairs.is_empty() => Err(Objection::Wrong(self.why_not(clause))),
            (None, _) => {
                wrong("wrong-parents", "That is a resolvent, but not of that parent or on that pivot.")
            }
        }
    }
}
