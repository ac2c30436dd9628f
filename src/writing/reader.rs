//! Reads a part of a line with the reader of problems, so that a step takes all the notations of the input.

use super::{Objection, truth_value, truth_values, unreadable};
use crate::logic::{Atom, Atoms, ClauseForm, Connective, Formula, Formulas, Lit, Node, Problem};
use crate::read::{Notation, Settled, atom_key, read_as};
use crate::scene::shortened;

/// Words that may stand between a keyword and what it is about.
const FILLERS: [&str; 11] = ["on", "to", "by", "in", "at", "with", "the", "literal", "clause", "atom", "is"];

/// Words that may stand between an atom and its value.
pub const COPULAS: [&str; 7] = ["is", "to", "must", "be", "gets", "becomes", "set"];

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
        let plain = |name: &str| atom_key(name).replace('_', "");
        let is_it = |&atom: &Atom| plain(&self.atoms.typed_name(atom)) == plain(name);
        self.atoms.find_as_shown(name).or_else(|| Atom::first(self.atom_count).find(is_it))
    }

    /// The first of the keywords that the text starts with, and the rest. An atom's name is no keyword.
    pub fn keyword<'t, T: Copy>(&self, text: &'t str, keywords: &[(&str, T)]) -> Option<(T, &'t str)> {
        let after = |text: &'t str, word: &str| {
            let (start, rest) = (text.get(..word.len())?, &text[word.len()..]);
            let is_whole = !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_');
            let is_keyword = start.eq_ignore_ascii_case(word) && is_whole && self.atom(start).is_none();
            is_keyword.then(|| rest.trim_end_matches('!').trim_start_matches([' ', '\t', ':', ',', '.']))
        };
        let (meaning, mut rest) = keywords.iter().find_map(|&(word, it)| Some((it, after(text, word)?)))?;
        while let Some(shorter) = FILLERS.iter().find_map(|filler| after(rest, filler)) {
            rest = shorter;
        }
        Some((meaning, rest))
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
        let numbers = text.trim_end_matches(" 0").split([' ', '\t', ',', '{', '}', '[', ']', '(', ')']);
        let literal =
            |number: &str| number.parse().ok().filter(|lit: &Lit| lit.atom().index() < self.atom_count);
        numbers.filter(|number| !number.is_empty()).map(literal).collect()
    }

    /// Sorted, without repeats. Literals with only commas between them are one clause, and so is a rule such as `a ∧ b → c`.
    pub fn clause(&self, text: &str) -> Result<Vec<Lit>, Objection> {
        let is_empty = [
            "{}",
            "[]",
            "()",
            "∅",
            "□",
            "▢",
            "◻",
            "☐",
            "⊥",
            "empty",
            "emptyclause",
            "\\Box",
            "\\square",
            "\\{\\}",
        ]
        .contains(&text.replace(' ', "").as_str());
        let mut lits = match self.numbered_literals(text) {
            _ if is_empty && self.atom(text).is_none() => Vec::new(),
            Some(lits) if !lits.is_empty() => lits,
            _ if text.split(' ').skip(1).any(|word| COPULAS.contains(&word)) => {
                return unreadable(format!("“{}” is not one clause.", shortened(text, 40)));
            }
            _ => self.read(text, Notation::Compact, &one_clause, "one clause")?,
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

    /// `¬A`, or an atom with its value: `A = 0`, `A := false`, `A is false`.
    pub fn literal(&self, text: &str) -> Result<Lit, Objection> {
        let valued = text.rsplit_once([' ', '=', '↦', '/']).and_then(|(start, value)| {
            let mut name = start.trim_end_matches([' ', '=', ':', '↦']);
            while let Some((shorter, _)) = name.rsplit_once(' ').filter(|(_, word)| COPULAS.contains(word)) {
                name = shorter.trim_end();
            }
            Some(self.atom(name)?.is(truth_value(value.trim())?))
        });
        match (valued, self.clause(text)) {
            (Some(lit), _) => Ok(lit),
            (_, Ok(lits)) if lits.len() == 1 => Ok(lits[0]),
            (_, Ok(_)) => unreadable(format!("“{}” is not one literal.", shortened(text, 40))),
            (_, Err(objection)) => Err(objection),
        }
    }

    /// As `literals`; or a row of the truth table, by its number or by a value for each atom.
    pub fn valuation(&self, text: &str) -> Result<Vec<Lit>, Objection> {
        let count = self.atoms.count();
        let numbered = self
            .keyword(text, &[("row", ())])
            .and_then(|((), rest)| rest.parse::<u32>().ok()?.checked_sub(1));
        let row = numbered.filter(|row| count < 32 && row >> count == 0);
        let by_number = row.map(|row| (1..=count).map(|place| row >> (count - place) & 1 == 0).collect());
        let by_letters = || truth_values(text).filter(|values| values.len() == count);
        match (self.literals(text), by_number.or_else(by_letters)) {
            (Err(_), Some(values)) => {
                Ok(Atom::first(count).zip::<Vec<bool>>(values).map(|(atom, value)| atom.is(value)).collect())
            }
            (lits, _) => lits,
        }
    }

    /// Values for atoms: `{A, ¬B}`, `A ∧ ¬B` or `A = 1, B = 0`.
    fn literals(&self, text: &str) -> Result<Vec<Lit>, Objection> {
        let inside =
            text.trim_start_matches(['{', '[']).trim_end_matches(['}', ']', '.']).replace(" and ", ";");
        let each = |separators: &[char]| {
            let parts = inside.split(separators).map(str::trim).filter(|part| !part.is_empty());
            parts.map(|part| self.literal(part)).collect::<Result<Vec<Lit>, Objection>>()
        };
        each(&[',', ';', '∧', '&']).or_else(|objection| each(&[' ', ';', '∧', '&']).or(Err(objection)))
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
