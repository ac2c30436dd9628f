//! Holds what a student says beside a step of a search against its state: the reasons, and the clauses that are left.

use super::statement::{CONFLICTS, EFFECTS, is_clausal};
use super::written_trail::{Raised, marks_decision};
use super::{Ground, Numbered, Search, Stated, Statement};
use crate::logic::{Atom, Lit, is_tautology};
use crate::trace::Written;
use crate::writing::{
    Care, Citation, Form, Line, Objection, Piece, Reasons, Role, split_outside, unreadable, wrong,
};

impl dyn Search + '_ {
    /// Whether some atom has a value.
    pub fn has_begun(&self) -> bool {
        Atom::first(self.instance().form.atom_count).any(|atom| self.value(atom.is(true)).is_some())
    }

    /// Whether all the literals are false.
    pub fn is_false(&self, lits: &[Lit]) -> bool {
        lits.iter().all(|&lit| self.value(lit) == Some(false))
    }

    /// Whether the literal is the only one of the clause that is not false.
    pub fn forces(&self, lits: &[Lit], lit: Lit) -> bool {
        lits.contains(&lit) && lits.iter().all(|&other| other == lit || self.value(other) == Some(false))
    }

    /// The clauses that are cited: as they were given, or else without literals that are false by now.
    pub fn cited(&self, citation: &Citation) -> Vec<Numbered> {
        let clauses = &self.instance().form.clauses;
        let matching = |is_it: &dyn Fn(usize, &[Lit]) -> bool| {
            let given = (0..).zip(clauses.iter()).filter(|&(at, lits)| is_it(at as usize, lits));
            let learned = self.learned().into_iter().filter(|(at, lits)| is_it(*at as usize, lits));
            given.map(|(at, lits)| (at, lits.to_vec())).chain(learned).collect::<Vec<Numbered>>()
        };
        match citation {
            &Citation::Place(at) if at < clauses.len() => vec![(at as u32, clauses[at].to_vec())],
            Citation::Place(_) => matching(&|at, lits| citation.names(at, lits)),
            Citation::Literals(own) => {
                let mut all = matching(&|_, lits| {
                    own.iter().all(|lit| lits.contains(lit))
                        && lits.iter().all(|lit| own.contains(lit) || self.value(*lit) == Some(false))
                });
                crate::logic::sort_by(&mut all, |one, other| {
                    (one.1.len() > own.len()).cmp(&(other.1.len() > own.len()))
                });
                all
            }
        }
    }

    fn check_facts(&self, facts: &[Lit], new: Option<Lit>) -> Result<(), Objection> {
        match facts.iter().find(|&&fact| Some(fact) != new && self.value(fact) != Some(true)) {
            Some(&fact) => {
                wrong("reason-not-true", format!("{} is not true here.", self.instance().words().lit(fact)))
            }
            None => Ok(()),
        }
    }

    /// The clause that is said to be false. Any others that are named must be false too, or have forced their literal.
    pub fn conflict_among(&self, reasons: Reasons) -> Result<Option<Citation>, Objection> {
        // "Conflict on p" names the atom, and "p and ¬p" both its values.
        if let Some(lit) =
            reasons.literals.iter().find(|lit| self.value(**lit).is_none() && !self.clashes_on(**lit))
        {
            return wrong(
                "reason-not-true",
                format!("{} has no value yet.", self.instance().words().atom(lit.atom())),
            );
        }
        let is_false = |cited: &Citation| self.cited(cited).iter().any(|(_, lits)| self.is_false(lits));
        let has_forced = |cited: &Citation| {
            self.cited(cited).iter().any(|(_, lits)| {
                lits.iter().any(|&lit| self.value(lit) != Some(false) && self.forces(lits, lit))
            })
        };
        let blamed = reasons.clauses.iter().find(|cited| !is_false(cited) && !has_forced(cited));
        Ok(blamed
            .or(reasons.clauses.iter().find(|cited| is_false(cited)))
            .or(reasons.clauses.first())
            .cloned())
    }

    /// Whether the literal and its complement are both forced.
    pub fn clashes_on(&self, lit: Lit) -> bool {
        let left = self.left();
        left.contains(&vec![lit]) && left.contains(&vec![!lit])
    }

    /// Holds the reasons against the ground on which the literal does come next. Gives the clause that is said to force it.
    pub fn check_reasons(&self, stated: &Stated, actual: Ground) -> Result<Option<u32>, Objection> {
        let (Stated { lit, reasons, .. }, instance) = (stated, self.instance());
        // The second side of a split is often written as a decision.
        let ground = stated.ground.or(stated.is_marked.then_some(Ground::Decision));
        if ground
            .is_some_and(|ground| ground != actual && (ground, actual) != (Ground::Decision, Ground::Flip))
        {
            return wrong("wrong-ground", instance.wrong_ground(*lit, actual));
        }
        let facts: Vec<Lit> = reasons
            .literals
            .iter()
            .copied()
            .filter(|it| actual != Ground::Flip || it.atom() != lit.atom())
            .collect();
        self.check_facts(&facts, Some(*lit))?;
        let mut reason = None;
        for citation in &reasons.clauses {
            let cited = self.cited(citation);
            let fits = |(_, lits): &&Numbered| match actual {
                Ground::Unit | Ground::Decision => self.forces(lits, *lit),
                Ground::Pure => lits.contains(lit),
                Ground::Flip => self.is_false(lits),
            };
            let is_fact = |(_, lits): &Numbered| matches!(lits[..], [unit] if self.value(unit) == Some(true));
            let name = instance.words().lit(*lit);
            match (cited.iter().find(fits), actual) {
                (Some((number, _)), _) => reason = reason.or(Some(*number)),
                _ if reasons.clauses.len() > 1 && cited.iter().any(is_fact) => {}
                _ if cited.is_empty() => return wrong("no-such-clause", "There is no such clause."),
                (_, Ground::Pure) => {
                    return wrong("wrong-reason", format!("That clause does not hold {name}."));
                }
                (_, Ground::Flip) => return wrong("wrong-reason", "That clause is not false."),
                _ => return wrong("wrong-reason", format!("That clause does not force {name}.")),
            }
        }
        Ok(reason)
    }

    /// The objection to a literal that is called pure while that rule is off.
    pub fn without_pure_rule(&self, stated: &Stated) -> Result<(), Objection> {
        let has = |lit: Lit| self.left().iter().any(|lits| lits.contains(&lit));
        if stated.ground != Some(Ground::Pure) || !has(stated.lit) {
            return Ok(());
        }
        let (name, complement) =
            (self.instance().words().lit(stated.lit), self.instance().words().lit(!stated.lit));
        if has(!stated.lit) {
            return wrong(
                "wrong-ground",
                format!("{name} is not pure: {complement} is in an open clause too."),
            );
        }
        unreadable(format!(
            "{name} is pure, but this exercise has no rule for that. Once nothing is forced, you may decide it."
        ))
    }

    /// A literal that is true already, as in a trail that is written out again. `is_decision` says how it became so.
    pub fn restated(&self, stated: &Stated, is_decision: bool) -> Result<Written, Objection> {
        let name = self.instance().words().lit(stated.lit);
        if stated.is_marked && !is_decision {
            return wrong("wrong-ground", format!("{name} is true, but it was not decided."));
        }
        if !stated.has_next {
            self.check_facts(&stated.reasons.literals, None)?;
        }
        let forced_it =
            |cited: &Citation| self.cited(cited).iter().any(|(_, lits)| self.forces(lits, stated.lit));
        if !stated.has_next
            && !stated.reasons.clauses.is_empty()
            && !stated.reasons.clauses.iter().any(forced_it)
        {
            return wrong("wrong-reason", format!("That clause does not force {name}."));
        }
        Written::known(format!("{name} is true already."))
    }

    /// A trail that is written out from its start must have all that is true before its next literal, which is `kept`.
    pub fn check_written_trail(&self, stated: &Stated, kept: &[Lit], line: &Line) -> Result<(), Objection> {
        let earlier = &stated.earlier;
        let is_marked = |(_, raised): &Raised| marks_decision(raised);
        // A list of decisions alone is no trail, and nor is one with no mark.
        let is_trail = (stated.is_marked || earlier.iter().any(is_marked))
            && !(stated.is_marked && earlier.iter().all(is_marked))
            && earlier.first().is_some_and(|first| kept.first() == Some(&first.0));
        let missing = kept.iter().find(|&&lit| earlier.iter().all(|own| own.0 != lit));
        match missing.filter(|_| is_trail && line.care == Care::Full) {
            Some(&lit) => {
                let words = self.instance().words();
                let (missing, next) = (words.lit(lit), words.lit(stated.lit));
                wrong("trail-has-gap", format!("The trail has {missing} before it comes to {next}."))
            }
            None => Ok(()),
        }
    }

    /// After the last step, a literal must be true, a clause false, and the clauses those that are left.
    pub fn review<'a>(&'a self, line: &'a Line<'a>) -> Result<Written, Objection> {
        match self.statement(line)? {
            Statement::Literal(Stated { lit, .. }) if self.value(lit) == Some(false) => wrong(
                "after-the-end",
                format!("{} is false at the end of the run.", self.instance().words().lit(lit)),
            ),
            Statement::Conflict(cited) => {
                let cited = self.cited(&cited.unwrap_or(Citation::Literals(Vec::new())));
                let is_false = cited.iter().any(|(_, lits)| self.is_false(lits));
                if is_false {
                    Written::known("That is right.")
                } else {
                    wrong("no-conflict", "No such clause is false.")
                }
            }
            Statement::Literal(_) | Statement::Known(_) => Written::known("That is right."),
            Statement::TurnBack | Statement::Nothing => Ok(Written::Prose),
        }
    }

    /// `This satisfies C1 and shortens C2`. The clauses that are said to go must have a true literal; the rest is passed over.
    pub fn read_effects<'a>(&'a self, line: &'a Line<'a>) -> Result<Option<Statement>, Objection> {
        let (row, rest) = (line.row, line.rest());
        let Some(verb) = rest.iter().position(|it| row.is_word(it, EFFECTS) && !it.is_aside && it.is_open())
        else {
            return Ok(None);
        };
        let comes_first = |it: &Piece| {
            it.is_claim() && !(is_clausal(row, it) && row.is_word(&rest[verb], "satisfied"))
                || row.is_word(it, CONFLICTS)
        };
        if rest[..verb].iter().any(comes_first)
            || !rest.iter().any(|it| it.is_math() || it.form == Form::Number)
        {
            return Ok(None);
        }
        let ends = |it: &Piece| {
            matches!(it.form, Form::Stop | Form::Colon | Form::Yields)
                || row.is_word(it, "so then leaving gives forces")
        };
        let phrase = line.phrase_of((verb..rest.len()).find(|&at| ends(&rest[at])).unwrap_or(rest.len()));
        phrase.take(&rest[verb]);
        let gone = phrase.open().take_while(|it| {
            !row.is_word(it, "reduces shortens from by to in with") && !row.is_word(&rest[verb], "shortens")
        });
        for piece in gone.filter(|it| it.form == Form::Number || is_clausal(row, it)).collect::<Vec<&Piece>>()
        {
            let cited = self.cited(&self.citation(phrase, piece)?);
            if !cited.iter().any(|(_, lits)| lits.iter().any(|&lit| self.value(lit) == Some(true))) {
                return wrong("not-satisfied", "No such clause has a true literal.");
            }
        }
        phrase.open().for_each(|piece| phrase.pass_over(piece));
        Ok(Some(Statement::Known("That is what the values do to the clauses.")))
    }

    /// Checks the clauses that are left, if the line goes on with those.
    pub fn read_clauses<'a>(&'a self, line: &'a Line<'a>) -> Result<Option<Statement>, Objection> {
        let (row, rest, reader) = (line.row, line.rest(), self.reader(line));
        recast_later_cells(line);
        let Some(first) =
            rest.iter().position(|it| it.is_math() || it.form == Form::SetOpen || row.is_word(it, CONFLICTS))
        else {
            return Ok(None);
        };
        let is_member = |it: &Piece| it.form == Form::Math && it.role.get() == Role::Claim;
        let is_nested = rest[first].form == Form::SetOpen;
        // In `F[p/⊤] = q`, even one literal is what is left.
        let is_equated = |it: &Piece| {
            let at = line.before().len() + first;
            it.span == rest[first].span
                && matches!(&row.pieces[..at], [.., value, sign]
                    if matches!(value.form, Form::Value(_)) && sign.form == Form::Equal)
        };
        let goes_on = |it: &&Piece| {
            let is_joint = matches!(it.form, Form::Comma | Form::SetOpen) || row.is_word(it, "and");
            is_joint
                || (is_member(it)
                    && (is_nested
                        || is_equated(it)
                        || is_clausal(row, it)
                        || row.spelt(it).contains(['∧', '&', '⊤'])))
        };
        let length = rest[first..].iter().take_while(goes_on).count();
        let members: Vec<&Piece> =
            rest[first..first + length].iter().filter(|it| it.form == Form::Math).collect();
        let is_valuation = || {
            rest[..first]
                .iter()
                .any(|it| it.form == Form::Name && row.spelt(it).starts_with(['M', 'V', 'I', 'α']))
        };
        let is_said_false = rest
            .get(first + length..)
            .is_some_and(|after| after.iter().take(2).any(|it| row.is_word(it, CONFLICTS)));
        if members.is_empty()
            || (!is_nested && is_valuation())
            || (is_said_false && members.len() == 1 && !is_nested && line.is_at_start())
        {
            return Ok(None);
        }
        let mut written = Vec::new();
        for member in &members {
            let text = row.spelt(member);
            match reader.clause(text).map(|lits| vec![lits]).or_else(|_| reader.clauses(text)) {
                _ if text == "⊤" && !line.is_at_start() => {}
                Ok(clauses) => written.extend(clauses),
                Err(objection) if is_nested || members.len() > 1 => return Err(objection),
                Err(_) => return Ok(None),
            }
        }
        let (left, is_single) = (self.left(), !is_nested && written.len() == 1);
        // `{}` is the empty clause, and also the empty set.
        let is_empty =
            is_single && written[0].is_empty() && left.is_empty() && row.spelt(members[0]).starts_with('{');
        let objection = if is_empty { Ok(()) } else { self.compare_left(&written, &left) };
        let is_given =
            |lits: &Vec<Lit>| self.instance().cited(&Citation::Literals(lits.clone())).next().is_some();
        let is_conjunction =
            members.len() == 1 && !is_clausal(row, members[0]) && !row.spelt(members[0]).contains('(');
        let is_leading =
            |it: &Piece| matches!(it.form, Form::Colon | Form::Yields | Form::Equal | Form::Cell);
        let is_introduced = !line.is_at_start()
            && (rest[..first].iter().any(is_leading) || line.before().last().is_some_and(is_leading));
        let is_a_step = match &written[..] {
            [lits] if is_single && is_given(lits) && self.is_false(lits) => true,
            // By itself, one clause is a unit to propagate or a conflict, and a conjunction is its literals.
            [lits] if is_single && !is_introduced => {
                objection.is_err() || (lits.len() < 2 && !is_empty && !has_name(rest, first))
            }
            _ => is_conjunction && !is_introduced && objection.is_err(),
        };
        if is_a_step || (is_said_false && objection.is_err() && members.len() == 2 && !is_nested) {
            members.iter().skip(1).for_each(|member| member.role.set(Role::Reason));
            return Ok(None);
        }
        let phrase = line.phrase_of(first + length);
        members.iter().for_each(|member| member.is_taken.set(true));
        phrase.pass_over_reasons();
        objection.or_else(|objection| if line.care == Care::Full { Err(objection) } else { Ok(()) })?;
        Ok(Some(Statement::Known("Those are the clauses that are left.")))
    }

    /// Beside □ the other clauses may be left out, and a tautology always.
    fn compare_left(&self, written: &[Vec<Lit>], left: &[Vec<Lit>]) -> Result<(), Objection> {
        let is_among = |lits: &Vec<Lit>, all: &[Vec<Lit>]| {
            all.iter().any(|own| Citation::Literals(lits.clone()).names(0, own))
        };
        let (words, has_box) = (self.instance().words(), written.iter().any(Vec::is_empty));
        let is_learned = |lits: &Vec<Lit>| {
            self.cited(&Citation::Literals(lits.clone()))
                .iter()
                .any(|it| it.0 as usize >= self.instance().form.clauses.len())
        };
        if let Some(spare) = written.iter().find(|lits| !is_among(lits, left) && !is_learned(lits)) {
            let why = match spare.iter().find_map(|&lit| Some((lit, self.value(lit)?))) {
                Some((lit, true)) => format!("{} is true, so the whole clause goes", words.lit(lit)),
                Some((lit, false)) => format!("{} is false, so it leaves the clause", words.lit(lit)),
                None => "no clause comes to that".into(),
            };
            return wrong(
                "clause-not-left",
                format!("{} is not among the clauses that are left: {why}.", words.0.clause(spare)),
            );
        }
        let is_needless = |lits: &Vec<Lit>| {
            let mut sorted = lits.clone();
            sorted.sort_unstable();
            has_box || is_tautology(&sorted)
        };
        match left.iter().find(|lits| !is_among(lits, written) && !is_needless(lits)) {
            Some(_) => wrong("clause-missing", "A clause is missing. Only those with a true literal go."),
            None => Ok(()),
        }
    }
}

fn has_name(rest: &[Piece], first: usize) -> bool {
    rest[..first].iter().any(|piece| piece.form == Form::Name)
}

/// In a table, a clause in a later cell is the reason if it has the literal's atom, and otherwise one that is left.
fn recast_later_cells(line: &Line) {
    let row = line.row;
    let Some(claim) =
        row.pieces.iter().find(|it| it.is_math() && it.role.get() == Role::Claim && !is_clausal(row, it))
    else {
        return;
    };
    let cell_end = row.text[claim.span.start..].find('\n').map_or(row.text.len(), |at| claim.span.start + at);
    let cell =
        row.pieces.iter().filter(|it| it.is_math() && (claim.span.start..cell_end).contains(&it.span.start));
    let last = cell.last().map_or("", |piece| split_outside(row.spelt(piece), &["^"])[0]);
    let atoms: Vec<&str> = crate::writing::words(last).collect();
    for piece in line.rest().iter().filter(|it| {
        it.span.start > cell_end && it.span.start < row.comment_start && !it.is_aside && is_clausal(row, it)
    }) {
        if !crate::writing::words(row.spelt(piece)).any(|word| atoms.contains(&word)) {
            piece.role.set(Role::Claim);
        }
    }
}
