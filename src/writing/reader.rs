//! Reads a part of a line with the reader of problems, so that a step takes all the notations of the input.

use super::lexeme::name_key;
use super::words::{split_outside, unbracketed};
use super::{Objection, truth_value, unreadable};
use crate::logic::{Atom, Atoms, ClauseForm, Connective, Formula, Formulas, Lit, Node, Problem};
use crate::read::{Notation, Settled, read_as};
use crate::scene::shortened;

/// A formula that a student has written, in the problem's atoms.
pub struct WrittenFormula {
    pub formulas: Formulas,
    pub root: Formula,
}

/// The atoms that a line may name, and how the problem was read.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub atoms: &'a Atoms,
    pub atom_count: usize,
    pub reading: Settled,
}

impl Reader<'_> {
    /// The atom or helper, by its name as typed or as shown. `x1`, `x_1` and `x₁` are one, unless the problem has both.
    pub fn atom(&self, name: &str) -> Option<Atom> {
        let key = name_key(name);
        let is_it = |&atom: &Atom| name_key(&self.atoms.typed_name(atom)) == key;
        let scan = || self.atoms.find_as_shown(name).or_else(|| Atom::first(self.atom_count).find(is_it));
        // A DIMACS variable is shown as x₁.
        let variable = || self.atoms.find(key.strip_prefix('x')?).filter(is_it);
        self.atoms.find(name).or_else(variable).or_else(scan)
    }

    /// An atom after at most one sign, which is what most literals are. It saves the whole reader.
    fn plain_literal(&self, text: &str) -> Option<Lit> {
        let negated = text.trim().strip_prefix(['¬', '~', '!']);
        let name = negated.unwrap_or(text).trim();
        let is_name =
            name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        Some(is_name.then(|| self.atom(name))??.is(negated.is_none()))
    }

    /// The text as a problem over known atoms, in the first notation that gives what is `wanted`.
    fn read<T>(
        &self,
        text: &str,
        terse: Notation,
        wanted: &dyn Fn(Problem) -> Option<T>,
        expected: &str,
    ) -> Result<T, Objection> {
        let has_any = |names: [&str; 2]| names.iter().any(|name| self.atoms.find(name).is_some());
        let no = |names| if has_any(names) { "no-" } else { "" };
        let constants = format!("{}constants,{}small-constants", no(["T", "F"]), no(["t", "f"]));
        let loose = Settled::parse(&constants).unwrap_or_default();
        let readings =
            [(Notation::Guessed, self.reading.as_formulas()), (Notation::Guessed, loose), (terse, loose)];
        let mut complaint = None;
        for (notation, settled) in readings {
            let problem = read_as(text, notation, settled).map_err(|error| error.message);
            match problem.and_then(|reading| self.in_own_atoms(reading.problem)).map(wanted) {
                Ok(Some(found)) => return Ok(found),
                Ok(None) => complaint = Some(format!("“{}” is not {expected}.", shortened(text, 40))),
                Err(reason) => complaint = complaint.or(Some(reason)),
            }
        }
        unreadable(complaint.unwrap_or_default())
    }

    fn in_own_atoms(&self, written: Problem) -> Result<Problem, String> {
        let own = |atom: Atom| {
            let name = written.atoms.plain_name(atom);
            self.atom(&name).ok_or_else(|| format!("“{}” is no atom of this problem.", shortened(&name, 40)))
        };
        let atoms = Atom::first(written.atoms.count()).map(own).collect::<Result<Vec<Atom>, String>>()?;
        if written.goal.is_some() {
            return Err("A step has no goal in it.".into());
        }
        let (mut formulas, roots) = written.premise_formulas();
        formulas.renumber_atoms(|atom| atoms[atom.index()]);
        Ok(Problem::of_formulas(Atoms::numbered(self.atom_count), formulas, roots))
    }

    /// Several formulas with commas between them stand for their conjunction.
    pub fn formula(&self, text: &str) -> Result<WrittenFormula, Objection> {
        let whole = |problem: Problem| {
            let (formulas, root) = problem.as_formula();
            (problem.premise_count() > 0).then_some(WrittenFormula { formulas, root })
        };
        self.read(text, Notation::Circuit, &whole, "a formula")
    }

    /// The numbers of a DIMACS clause, if the problem's atoms are numbers too.
    fn numbered_literals(&self, text: &str) -> Option<Vec<Lit>> {
        self.atoms.find("1")?;
        let text = text.trim_end_matches(" 0").replace(['¬', '~', '!'], "-");
        let numbers = text.split([' ', '\t', ',', '{', '}', '[', ']', '(', ')']);
        let literal =
            |number: &str| number.parse().ok().filter(|lit: &Lit| lit.atom().index() < self.atom_count);
        numbers.filter(|number| !number.is_empty()).map(literal).collect()
    }

    /// Sorted, without repeats. Literals with only commas between them are one clause, and so is a rule such as `a ∧ b → c`.
    pub fn clause(&self, text: &str) -> Result<Vec<Lit>, Objection> {
        let is_empty = ["{}", "[]", "()", "□", "⊥", "emptyclause"]
            .contains(&text.replace(' ', "").to_lowercase().as_str());
        let plain = || unbracketed(text).split([',', '∨']).map(|part| self.plain_literal(part)).collect();
        let mut lits = match self.numbered_literals(text).filter(|lits| !lits.is_empty()).or_else(plain) {
            _ if is_empty => Vec::new(),
            Some(lits) => lits,
            None => self.read(text, Notation::Compact, &one_clause, "one clause")?,
        };
        lits.sort_unstable();
        lits.dedup();
        Ok(lits)
    }

    /// Any number of clauses that are written out as such: `{a, b}, {c}` or `(a ∨ b) ∧ c`. Each is sorted.
    pub fn clauses(&self, text: &str) -> Result<Vec<Vec<Lit>>, Objection> {
        let written_out = |problem: Problem| {
            let form = ClauseForm::of(&problem);
            let sorted = |lits: &[Lit]| {
                let mut lits = lits.to_vec();
                lits.sort_unstable();
                lits
            };
            let is_plain = !form.distributed && form.atom_count == self.atom_count && form.clauses.len() > 0;
            is_plain.then(|| form.clauses.iter().map(sorted).collect())
        };
        self.read(text, Notation::Compact, &written_out, "a list of clauses")
    }

    /// `A`, `¬A` or `A'`.
    pub fn literal(&self, text: &str) -> Result<Lit, Objection> {
        match self.clause(text)?[..] {
            [lit] => Ok(lit),
            _ => unreadable(format!("“{}” is not one literal.", shortened(text, 40))),
        }
    }

    /// Values for atoms: `{A, ¬B}`, `A ∧ ¬B`, `A and B` or `{A = 1, B ↦ 0}`.
    pub fn literals(&self, text: &str) -> Result<Vec<Lit>, Objection> {
        let literal = |part: &str| {
            let valued = part.rsplit_once(['=', '↦', '/', ':', '→']).and_then(|(name, value)| {
                Some(self.atom(name.trim_end_matches([' ', ':']))?.is(truth_value(value.trim())?))
            });
            valued.map_or_else(|| self.literal(part), Ok)
        };
        let each =
            |signs: &[&str]| split_outside(unbracketed(text), signs).into_iter().map(literal).collect();
        let listed: Result<Vec<Lit>, Objection> = each(&[",", ";", "∧", "&", " and "]);
        listed.or_else(|objection| each(&[" ", ",", ";"]).or(Err(objection)))
    }
}

fn one_clause(problem: Problem) -> Option<Vec<Lit>> {
    let (formulas, roots) = problem.premise_formulas();
    if roots.len() > 1 {
        return roots.iter().map(|&root| formulas.as_literal(root)).collect();
    }
    // `A ∧ A` and `A ∧ ⊤` come to one clause, but whoever writes them does not mean one.
    roots.first().filter(|&&root| !matches!(formulas[root], Node::Binary(Connective::And, ..)))?;
    let form = ClauseForm::of(&problem);
    (form.clauses.len() == 1 && form.atom_count == problem.atoms.count()).then(|| form.clauses[0].to_vec())
}
