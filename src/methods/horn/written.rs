//! Reads what a student marks: a rule that fires, an atom, or several atoms.

use super::machine::Horn;
use crate::logic::{Atom, Lit};
use crate::methods::search::{Instance, Search};
use crate::trace::{ClauseNumber, Machine, Written};
use crate::writing::{Care, Citation, Form, GIVEN_WORDS, Line, Objection, Phrase, Piece, Reasons, wrong};

const CONTRADICTIONS: &str = "contradiction conflict falsified";

impl Search for Horn {
    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn value(&self, lit: Lit) -> Option<bool> {
        self.marked[lit.atom().index()].then_some(lit.is_positive())
    }
}

impl Horn {
    /// The rules that would mark the atom, or reach ⊥.
    pub fn rules_for(&self, head: Option<Atom>) -> impl Iterator<Item = u32> + Clone {
        (0..self.instance.form.clauses.len() as u32).filter(move |&clause| self.head(clause) == head)
    }

    /// Of the rules that a line may mean: the default one, or one that is ready, or else the first, to be refused.
    fn likeliest(&self, rules: &[u32]) -> Option<u32> {
        let default = self.first_ready().filter(|clause| rules.contains(clause));
        default.or(rules.iter().copied().find(|&clause| self.is_ready(clause))).or(rules.first().copied())
    }

    /// Reads the line's next phrase.
    pub fn read_phrase(&self, line: &Line) -> Result<Written, Objection> {
        if self.copies_problem(line) {
            let phrase = line.whole();
            phrase.take_all(phrase.pieces);
            return Written::known("Those are the rules as they are given.");
        }
        let (phrase, search) = (line.phrase(CONTRADICTIONS), self as &dyn Search);
        let is_contradiction = phrase.says(CONTRADICTIONS);
        phrase.says("mark marked fire fires rule fact");
        let Some(piece) = phrase.claim().or(phrase.subject().filter(|_| !is_contradiction)) else {
            return if is_contradiction { self.read_head(phrase, None) } else { Ok(Written::Prose) };
        };
        let text = phrase.spelt(piece);
        if text == "⊤" {
            phrase.take(piece);
            return Written::known("⊤ is marked from the start.");
        }
        let is_named_set = text.starts_with('{') && phrase.name_of(piece).is_some();
        self.check_marks(phrase, piece)?;
        let listed = search.reader(line).literals(text).ok().filter(|lits| {
            piece.form == Form::Math
                && (lits.len() > 1 || is_named_set)
                && lits.iter().all(|lit| lit.is_positive())
        });
        if let Some(lits) = listed {
            phrase.take(piece);
            return self.read_atoms(phrase, &lits);
        }
        match search.citation(phrase, piece)? {
            Citation::Literals(lits)
                if lits.len() < 2
                    && lits.iter().all(|lit| lit.is_positive())
                    && !self.is_called_given(phrase, &lits) =>
            {
                self.read_head(phrase, lits.first().map(|lit| lit.atom()))
            }
            citation => self.read_rule(phrase, &citation),
        }
    }

    /// What is called marked must be atoms, and a set of that name which goes on from the last must keep them all.
    fn check_marks(&self, phrase: Phrase, piece: &Piece) -> Result<(), Objection> {
        let (line, row, text) = (phrase.line, phrase.line.row, phrase.spelt(piece));
        let is_set = text.starts_with('{')
            && phrase.name_of(piece).is_some_and(|name| name.starts_with('M') || name == "marked");
        let at = phrase.pieces.iter().position(|own| own.span == piece.span).unwrap_or_default();
        let has_verb = phrase.pieces[..at].last().is_some_and(|word| row.is_word(word, "mark add"))
            || phrase.pieces[at + 1..].iter().take(2).any(|word| row.is_word(word, "marked"));
        let is_called_marked = is_set || (has_verb && !text.starts_with(['{', '(', '[']));
        let lits = self
            .instance
            .reader(line)
            .literals(text)
            .ok()
            .filter(|_| is_called_marked && line.care == Care::Full);
        let (Some(lits), words) = (lits, self.instance.words()) else { return Ok(()) };
        if let Some(&lit) = lits.iter().find(|lit| !lit.is_positive()) {
            phrase.take(piece);
            return wrong(
                "negation-marked",
                format!("Only atoms are marked, and {} is none.", words.lit(lit)),
            );
        }
        let goes_on = is_set
            && line.rereadings() == 0
            && !row.pieces.iter().any(|it| it.form == Form::Union)
            && lits.iter().any(|lit| self.marked[lit.atom().index()]);
        let mut marked = Atom::first(self.marked.len()).filter(|atom| self.marked[atom.index()]);
        match marked.find(|atom| goes_on && !lits.contains(&atom.is(true))) {
            Some(atom) => wrong("mark-lost", format!("{} is marked too. A mark stays.", words.atom(atom))),
            None => Ok(()),
        }
    }

    /// Whether the line lists all the rules, before anything is marked.
    fn copies_problem(&self, line: &Line) -> bool {
        let (claims, reader) =
            (line.rest().iter().filter(|piece| piece.is_claim()), self.instance.reader(line));
        let clauses = &self.instance.form.clauses;
        let is_listed = |(place, lits): (usize, &[Lit])| {
            let mut written = claims.clone().filter_map(|piece| reader.clause(line.row.spelt(piece)).ok());
            written.any(|own| Citation::Literals(own).names(place, lits))
        };
        let is_list =
            clauses.len() > 1 && claims.clone().count() == clauses.len() && !line.row.says("mark fire");
        is_list
            && !self.marked.contains(&true)
            && clauses.iter().any(|lits| lits.len() > 1)
            && clauses.iter().enumerate().all(is_listed)
    }

    /// A fact that is called given may be marked for that reason, so only one that is not marked is copied out.
    fn is_called_given(&self, phrase: Phrase, lits: &[Lit]) -> bool {
        let row = phrase.line.row;
        row.says(GIVEN_WORDS)
            && row.label.is_some()
            && !row.says("mark marked")
            && !lits.is_empty()
            && phrase.line.care == Care::Full
    }

    /// The atoms that are new are marked one after another, each as soon as it can be.
    fn read_atoms(&self, phrase: Phrase, lits: &[Lit]) -> Result<Written, Objection> {
        let new: Vec<Atom> =
            lits.iter().map(|lit| lit.atom()).filter(|atom| !self.marked[atom.index()]).collect();
        let is_ready = |atom: &&Atom| self.rules_for(Some(**atom)).any(|rule| self.is_ready(rule));
        match new.iter().find(is_ready).or(new.first()) {
            None => {
                phrase.pass_over_reasons();
                Written::known("Those atoms are marked.")
            }
            Some(&atom) if new.len() > 1 && self.outcome().is_none() => {
                phrase.line.again();
                self.fire(&self.rules_for(Some(atom)).collect::<Vec<u32>>())
            }
            Some(&atom) => self.read_head(phrase, Some(atom)),
        }
    }

    fn fire(&self, rules: &[u32]) -> Result<Written, Objection> {
        self.likeliest(rules).map_or(wrong("no-such-head", "No rule has that head."), |rule| {
            Written::making(ClauseNumber(rule))
        })
    }

    fn read_head(&self, phrase: Phrase, head: Option<Atom>) -> Result<Written, Objection> {
        let (line, words) = (phrase.line, self.instance.words());
        let is_marked = head.is_some_and(|head| self.marked[head.index()]);
        if let Some(head) = head.filter(|_| phrase.says("unmarked")) {
            phrase.pass_over_reasons();
            return match is_marked {
                true => wrong("reason-not-true", format!("{} is marked.", words.atom(head))),
                false => Written::known(format!("{} is not marked.", words.atom(head))),
            };
        }
        let rules = self.with_reasons(phrase, self.rules_for(head).collect())?;
        let is_among_others = line.row.pieces.iter().filter(|piece| piece.is_claim()).count() > 1;
        let is_recalled = is_among_others
            || line.row.says("marked derived")
            || line.end < line.row.pieces.len()
            || self.outcome().is_some();
        match head.filter(|_| is_marked && is_recalled) {
            Some(head) => Written::known(format!("{} is marked.", words.atom(head))),
            None => self.fire(&rules),
        }
    }

    fn read_rule(&self, phrase: Phrase, citation: &Citation) -> Result<Written, Objection> {
        let rules: Vec<u32> = self.instance.cited(citation).collect();
        let Some(rule) = self.likeliest(&rules) else { return self.instance.no_such_clause() };
        let (row, is_new) = (phrase.line.row, self.head(rule).is_none_or(|head| !self.marked[head.index()]));
        if phrase.line.care == Care::Full && row.label.is_some() && phrase.says(GIVEN_WORDS) {
            phrase.pass_over_reasons();
            return Written::known("That is a rule of the problem.");
        }
        if !self.is_ready(rule) && row.number() == Some(rule as usize + 1) && row.word_count() == 0 {
            return Written::known("That is the rule as it is given. It cannot fire here.");
        }
        let rules = self.with_reasons(phrase, rules)?;
        // `mark q: p → q` names the rule after its work is done.
        if !is_new && !phrase.line.is_at_start() && self.body(rule).all(|atom| self.marked[atom.index()]) {
            return Written::known("That rule has its head marked.");
        }
        self.fire(&rules)
    }

    /// No Horn clause has two positive literals, so such a set among the reasons is of marked atoms.
    fn reasons(&self, phrase: Phrase) -> Result<Reasons, Objection> {
        let mut reasons = (self as &dyn Search).reasons(phrase)?;
        let has_set =
            phrase.pieces.iter().any(|piece| !piece.is_claim() && phrase.spelt(piece).starts_with('{'));
        reasons.clauses.retain(|citation| match citation {
            Citation::Literals(lits)
                if has_set && lits.len() > 1 && lits.iter().all(|lit| lit.is_positive()) =>
            {
                reasons.literals.extend(lits);
                false
            }
            _ => true,
        });
        Ok(reasons)
    }

    /// Those of the rules that the reasons leave. A reason may also name what has marked another atom of the line, or of the body.
    fn with_reasons(&self, phrase: Phrase, mut rules: Vec<u32>) -> Result<Vec<u32>, Objection> {
        let (line, words) = (phrase.line, self.instance.words());
        let reasons = self.reasons(phrase)?;
        let head = rules.first().and_then(|&rule| self.head(rule));
        let is_head = |lit: Lit| lit.is_positive() && head == Some(lit.atom());
        let as_clause = |lit: Lit| Citation::Literals(vec![lit]);
        let (facts, units): (Vec<Lit>, Vec<Lit>) =
            reasons.literals.iter().partition(|&&lit| lit.is_positive() && !is_head(lit));
        if let Some(lit) = facts.iter().find(|lit| !self.marked[lit.atom().index()]) {
            return wrong("reason-not-true", format!("{} is not marked.", words.lit(*lit)));
        }
        // With the head among them, the atoms are all that are marked, and not only the body.
        let names_head = units.iter().any(|&lit| is_head(lit));
        let reader = self.instance.reader(line);
        let claims = line.row.pieces.iter().filter(|piece| piece.is_claim());
        let named: Vec<Lit> =
            claims.filter_map(|piece| reader.literals(line.row.spelt(piece)).ok()).flatten().collect();
        // What has marked the body is a reason only beside the rule itself.
        let is_cited = |rule: &u32| {
            reasons.clauses.iter().any(|citation| self.instance.cited(citation).any(|own| own == *rule))
        };
        let names_rule = rules.iter().any(is_cited)
            || phrase.pieces.iter().any(|piece| {
                piece.is_claim()
                    && reader
                        .clause(phrase.spelt(piece))
                        .is_ok_and(|lits| lits.iter().any(|lit| !lit.is_positive()))
            });
        let names_body = !facts.is_empty();
        for citation in reasons.clauses.into_iter().chain(units.into_iter().map(as_clause)) {
            let cited: Vec<u32> = self.instance.cited(&citation).collect();
            // In `q from 1`, the number may be that of the line which has given the body.
            let is_of_body = match &citation {
                Citation::Place(_) => !line.row.says("rule clause by"),
                Citation::Literals(lits) => lits.len() == 1 && line.row.says("from"),
            };
            let has_marked = |&other: &u32| {
                let is_needed = |atom: Atom| {
                    named.contains(&atom.is(true))
                        || ((names_rule || names_body || is_of_body)
                            && rules.iter().any(|&rule| self.body(rule).any(|own| own == atom)))
                };
                let has_fired =
                    self.body(other).chain(self.head(other)).all(|atom| self.marked[atom.index()]);
                has_fired && self.head(other).is_some_and(|head| is_needed(head) || line.care != Care::Full)
            };
            if cited.iter().any(|rule| rules.contains(rule)) {
                rules.retain(|rule| cited.contains(rule));
            } else if matches!(&citation, Citation::Literals(lits) if lits.iter().all(|&lit| is_head(lit))) {
                // That only names the head.
            } else if cited.is_empty() {
                return self.instance.no_such_clause();
            } else if !cited.iter().any(has_marked) {
                return wrong("wrong-reason", "That rule has another head.");
            }
        }
        let has_body = |&rule: &u32| facts.iter().all(|lit| self.body(rule).any(|atom| atom == lit.atom()));
        if line.care == Care::Full
            && !names_head
            && named.len() < 2
            && !rules.is_empty()
            && !rules.iter().any(has_body)
        {
            return wrong("wrong-reason", "No rule for that has those atoms in its body.");
        }
        Ok(rules)
    }
}
