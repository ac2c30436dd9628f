//! The places at which a text can have two meanings, and the setting `reading`, which settles them.
//!
//! Links hold these names, so none may change its meaning. A new departure from the plain reading needs a new guess:
//! a shared link lists the guesses that were taken, and so has every later one off.

use super::notation::Format;

/// A departure from the plain reading of a text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Guess {
    Products,
    SmallProducts,
    Compact,
    SmallCompact,
    CaretXor,
    BuriedOr,
    Bullets,
    BarTurnstile,
    AllSame,
    Equations,
    Definitions,
    Constants,
    SmallConstants,
    CommaIndex,
    Calls,
    PremiseSet,
    Unions,
    GoalWord,
    CommentGoal,
    Rules,
    GoalClauses,
    Facts,
    Bodies,
    OtherLanguages,
    SymbolFont,
    TableRows,
    EquivLabels,
    DottedNames,
    TightShift,
    ExerciseNumbers,
}

/// How to speak of one side of a guess.
pub struct Side {
    /// What is said when this side was taken.
    pub note: &'static str,
    /// What a button says that takes this side.
    pub offer: &'static str,
}

const fn side(note: &'static str, offer: &'static str) -> Side {
    Side { note, offer }
}

/// In the order of the variants: the name, the side that is taken, and the plain side.
const GUESSES: [(&str, Side, Side); 30] = [
    (
        "products",
        side("Read as circuit algebra: AB means A ∧ B.", "Read as products"),
        side("Capitals side by side were not read as a product.", "Do not read as products"),
    ),
    (
        "small-products",
        side("Read as circuit algebra: letters side by side, as in pq, mean p ∧ q.", "Read as products"),
        side("Letters side by side, as in pq, were read as one atom.", "Read as whole names"),
    ),
    (
        "compact",
        side("Read as compact clauses: AB means A ∨ B.", "Read as compact clauses"),
        side("Capitals side by side were read as one atom, not as a clause.", "Read as whole names"),
    ),
    (
        "small-compact",
        side("Read as compact clauses: pq means p ∨ q.", "Read as compact clauses"),
        side("Letters side by side were read as one atom, not as a clause.", "Read as whole names"),
    ),
    (
        "caret-xor",
        side("^ was read as “xor”.", "Read ^ as “xor”"),
        side("^ was read as “and”.", "Read ^ as “and”"),
    ),
    (
        "buried-or",
        side("A v in the middle of a name was read as “or”.", "Read v as “or”"),
        side("A name with a v in its middle was read as one atom.", "Read as one atom"),
    ),
    (
        "bullets",
        side("A dash that starts a line was read as a bullet.", "Read as a bullet"),
        side("A dash that starts a line was read as “not”.", "Read as “not”"),
    ),
    (
        "bar-turnstile",
        side("|- was read as the mark of the goal.", "Read |- as ⊢"),
        side("|- with no space after it was read as “or not”.", "Read as “or not”"),
    ),
    (
        "all-same",
        side("A chain of equivalences was read as “all the same”.", "Read as “all the same”"),
        side("A chain a ↔ b ↔ c was read as (a ↔ b) ↔ c.", "Group from the left"),
    ),
    (
        "equations",
        side("= after a name was read as “if and only if”.", "Read = as ↔"),
        side("A name before = was read as a label.", "Read as a label"),
    ),
    (
        "definitions",
        side("A name that was defined stands for its definition.", "Put in the definition"),
        side("A name that is a label was also read as an atom.", "Read as an atom"),
    ),
    (
        "constants",
        side("T and F were read as true and false.", "Read as true and false"),
        side("T and F are read as atoms.", "Read as atoms"),
    ),
    (
        "small-constants",
        side("t and f were read as true and false.", "Read as true and false"),
        side("t and f are read as atoms.", "Read as atoms"),
    ),
    (
        "comma-index",
        side("A comma between digits, as in P1,2, was read as part of the index.", "Read as one index"),
        side("A comma between digits was read as the start of a new premise.", "Split at the comma"),
    ),
    (
        "calls",
        side("A name such as Equivalent(…) was read as a connective.", "Read as a connective"),
        side("A name such as Equivalent(…) was read as an atom.", "Read as an atom"),
    ),
    (
        "premise-set",
        side("A set with no sets inside was read as a set of premises.", "Read as premises"),
        side("A set with no sets inside was read as one clause.", "Read as a clause"),
    ),
    (
        "unions",
        side("+ between sets was read as their union.", "Read + as ∪"),
        side("+ between braces was read as “or”.", "Read + as “or”"),
    ),
    (
        "goal-word",
        side("A heading, label or arrow was read as the mark of the goal.", "Read as the goal"),
        side("What may mark the goal was read as part of the premises.", "Read as a premise"),
    ),
    (
        "comment-goal",
        side("What follows // was read as the conclusion.", "Read as the conclusion"),
        side("What follows // was left out as a comment.", "Read as a comment"),
    ),
    (
        "rules",
        side("A comma after ← was read as “and”, as in Prolog.", "Read as a Prolog rule"),
        side("A comma after ← starts a new premise.", "Read as separate premises"),
    ),
    (
        "goal-clauses",
        side(
            "A line that starts with ← was read as a rule whose head is ⊥.",
            "Read as a rule without a head",
        ),
        side("A line that starts with ← was joined to the line above.", "Join it to the line above"),
    ),
    (
        "facts",
        side("An arrow at the edge of a line was read as that of a fact.", "Read as a fact"),
        side("An arrow at the edge of a line was read as joining two lines.", "Join the lines"),
    ),
    (
        "bodies",
        side("A comma before → was read as “and”, in the body of a rule.", "Read as one rule"),
        side("A comma before → starts a new premise.", "Read as separate premises"),
    ),
    (
        "other-languages",
        side(
            "A word of another language was read as marking the conclusion or the premises.",
            "Read it as a heading",
        ),
        side("A word that may mean “therefore” or “conclusion” was read as a name.", "Read it as a name"),
    ),
    (
        "symbol-font",
        side("Letters such as Ø, Ù and Ú were read as the Symbol font's ¬, ∧ and ∨.", "Read as connectives"),
        side(
            "A letter such as Ø or Ù was read as it stands, and not as the Symbol font's ¬ or ∧.",
            "Read as letters",
        ),
    ),
    (
        "table-rows",
        side("& was read as parting the cells of a table.", "Read as a table"),
        side("& was read as “and”, and not as parting the cells of a table.", "Read & as “and”"),
    ),
    (
        "equiv-labels",
        side("A name before ≡ was read as a label.", "Read as a label"),
        side("A name before ≡ was read as an atom, and not as the label of what follows.", "Read ≡ as ↔"),
    ),
    (
        "dotted-names",
        side("A dot between two names was read as part of one name.", "Read as one name"),
        side("A dot between two names was read as “and”.", "Read the dot as “and”"),
    ),
    (
        "tight-shift",
        side(">> was read as in Python, where it binds more tightly than & and |.", "Group as Python does"),
        side(
            ">> was read as →, which binds more loosely than & and |. In Python it binds more tightly.",
            "Group as → does",
        ),
    ),
    (
        "exercise-numbers",
        side("A number such as 4.12 was read as a label.", "Read as a label"),
        side("A number such as 4.12 was not read as one label.", "Read its parts"),
    ),
];

const _: () = assert!(GUESSES.len() <= u32::BITS as usize, "`Settled` has one bit for each guess");

impl Guess {
    /// The words for taking the guess, or for leaving it.
    pub fn side(self, is_taken: bool) -> &'static Side {
        let (_, taken, plain) = &GUESSES[self as usize];
        if is_taken { taken } else { plain }
    }
}

/// How much speaks for a guess in this text.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Odds {
    /// Not taken, and not worth a word.
    Remote,
    /// Not taken, and mentioned by the input alone.
    Unlikely,
    /// Not taken, and offered by the answer.
    Possible,
    /// Taken, with the plain reading offered by the answer.
    Likely,
    /// Taken without a word, as when the notation was forced.
    Sure,
}

impl Odds {
    /// `Likely`, or else `Possible`.
    pub fn likely_if(is_likely: bool) -> Odds {
        if is_likely { Odds::Likely } else { Odds::Possible }
    }
}

/// What is settled about a reading. With a format, all is: a guess that is not listed is off.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Settled {
    pub format: Option<Format>,
    /// A bit for each guess.
    on: u32,
    off: u32,
}

impl Settled {
    /// Reads the setting, such as `formulas,products` or `no-products`. The error is the word that is not known.
    pub fn parse(setting: &str) -> Result<Settled, &str> {
        let mut settled = Settled::default();
        for word in setting.split([',', ' ']).filter(|word| !word.is_empty()) {
            if let Some(&(_, format)) = Format::NAMES.iter().find(|(name, _)| *name == word) {
                settled.format = Some(format);
                continue;
            }
            let name = word.strip_prefix("no-").unwrap_or(word);
            let index = GUESSES.iter().position(|(known, ..)| *known == name).ok_or(word)?;
            settled = settled.with_bit(1 << index, name == word);
        }
        Ok(settled)
    }

    /// The words that `parse` knows, without their `no-` forms.
    pub fn words() -> Vec<&'static str> {
        Format::NAMES.iter().map(|format| format.0).chain(GUESSES.iter().map(|guess| guess.0)).collect()
    }

    /// As `parse` reads it.
    pub fn setting(self) -> String {
        let mut words: Vec<String> = self.format.map(|format| format.name().into()).into_iter().collect();
        for (index, (name, ..)) in GUESSES.iter().enumerate() {
            if self.on >> index & 1 == 1 {
                words.push(name.to_string());
            } else if self.off >> index & 1 == 1 && self.format.is_none() {
                words.push(format!("no-{name}"));
            }
        }
        words.join(",")
    }

    /// The same guesses, for a text that is a list of formulas.
    pub fn as_formulas(self) -> Settled {
        Settled { format: Some(Format::Formulas), ..self }
    }

    /// Whether the guess is to be taken, if that is settled.
    pub fn takes(self, guess: Guess) -> Option<bool> {
        let bit = 1 << guess as u32;
        (self.format.is_some() || (self.on | self.off) & bit != 0).then_some(self.on & bit != 0)
    }

    /// The same, with one more guess settled.
    pub fn with(self, guess: Guess, is_taken: bool) -> Settled {
        self.with_bit(1 << guess as u32, is_taken)
    }

    fn with_bit(self, bit: u32, is_taken: bool) -> Settled {
        if is_taken {
            Settled { on: self.on | bit, off: self.off & !bit, ..self }
        } else {
            Settled { on: self.on & !bit, off: self.off | bit, ..self }
        }
    }
}
