//! Warnings about atoms that were read without fault, and may yet not be what was meant.

use super::domain::looks_like_variable;
use super::error::quoted;
use super::lexer::is_name_part;
use super::token::{is_among, is_number, name_parts};
use super::{Fault, Notes, atom_key};
use crate::logic::{Atom, Problem};
use std::collections::HashMap;
use std::ops::Range;

/// More atoms than this come from a program, which makes no such slips.
const MOST_ATOMS: usize = 1_000;

const KEYWORDS: &str = "if then else unless therefore thus hence conclusion concl konkl premise premises implication equivalent \
    equivalence biconditional conjunction disjunction negation xnor imply entails neg lnot land lor wedge vee \
    rightarrow leftrightarrow bot falsum verum tautology contradiction fof cnf assert minterm maxterm";

/// What pyeda, sympy, z3 and their like call connectives and counts. None of them is read.
const CALLS: &str = "equal equals eq ne neq unequal notequal distinct different alldifferent alldiff same mux majority \
    maj minority parity odd even sum count card cardinality threshold all any none some one two three amo alo mutex \
    unique both either neither differ excludes nimply implied implies nxor eqv and or xor nand nor xnor iff if more less \
    fewer most least";
/// Those that also make sense with one argument.
const NEGATIONS: &str = "not inv invert negate complement";
/// Words that may stand beside all those in a name, as in `mk_and`, `AnyOf` and `AddBoolOr`.
const CALL_FILLERS: &str =
    "mk make add is bool boolean logical logic bit gate op of only than at by n k true false";
/// Names that go on in many ways, such as `AtMostOne` and `PbEq`.
const CALL_STARTS: &str =
    "onehot nhot atmost atleast exactly pbeq pble pbge ifthen exclusive booleancount oneof achillesheel";

/// Letters of other scripts, above the Latin ones that they look like.
const LOOK_ALIKES: [(&str, &str, &str); 2] = [
    ("Cyrillic", "АВЕКМНОРСТУХІЈЅаеорсухіјѕԛԝ", "ABEKMHOPCTYXIJSaeopcyxijsqw"),
    ("Greek", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧονρ", "ABEZHIKMNOPTYXovp"),
];

/// Looks over the problem's atoms. `text` is the cleaned text that they come from.
pub fn check(text: &str, problem: &Problem, is_prolog: bool, notes: &mut Notes) {
    if problem.atoms.count() > MOST_ATOMS {
        return;
    }
    let names: Vec<String> =
        Atom::first(problem.atoms.count()).map(|atom| problem.atoms.plain_name(atom)).collect();
    let is_atom = |name: &str| problem.atoms.find(name).is_some();
    if let Some(name) = names.iter().find(|name| looks_like_syntax(name, &is_atom)) {
        let remark =
            format!("{} was read as an atom, though it looks like a keyword or a connective.", quoted(name));
        notes.warn(Fault::new(first_place(text, name), remark));
    }
    let mut skeletons: HashMap<String, &str> = HashMap::new();
    if let Some((one, other)) =
        names.iter().find_map(|name| Some((skeletons.insert(skeleton(name), name)?, name)))
    {
        notes.warn(twins(text, one, other));
    }
    if !problem.domain.is_empty() || is_prolog {
        return;
    }
    for name in names.iter().filter(|name| looks_like_call(name, &is_atom)) {
        let remark = format!(
            "{} was read as one atom, and not as a connective or a count. Write it out with ~, & and |.",
            quoted(&format!("{}(…)", name_parts(name).0))
        );
        notes.warn(Fault::new(first_place(text, name), remark));
    }
    if let Some(remark) = free_variable(text, &names) {
        notes.warn(remark);
    }
}

/// Whether an atom has the name of a function on formulas, or other atoms for its arguments.
fn looks_like_call(name: &str, is_atom: &dyn Fn(&str) -> bool) -> bool {
    let (stem, arguments) = name_parts(name);
    let arguments: Vec<&str> = arguments.filter(|argument| !is_number(argument)).collect();
    let spaced = in_words(stem.rsplit('.').next().unwrap_or(stem));
    let words = || spaced.split(' ').filter(|word| !word.is_empty() && !is_among(word, CALL_FILLERS));
    let is_function =
        |word: &str| is_among(word, NEGATIONS) || (arguments.len() > 1 && is_among(word, CALLS));
    let starts_as_one = |name: String| CALL_STARTS.split(' ').any(|start| name.starts_with(start));
    let is_known = starts_as_one(spaced.replace(' ', ""))
        || starts_as_one(spaced.strip_prefix("add ").unwrap_or_default().replace(' ', ""))
        || (words().next().is_some() && words().all(is_function));
    !arguments.is_empty() && !is_among(stem, KEYWORDS) && (is_known || arguments.into_iter().any(is_atom))
}

/// The words of `AnyOf`, `any_of` or `And3`, in small letters and parted by spaces.
fn in_words(name: &str) -> String {
    let (mut words, mut before) = (String::new(), ' ');
    for c in name.chars() {
        if c.is_ascii_uppercase() && before.is_ascii_lowercase() {
            words.push(' ');
        }
        words.push(if c == '_' || c.is_ascii_digit() { ' ' } else { c.to_ascii_lowercase() });
        before = c;
    }
    words
}

fn looks_like_syntax(name: &str, is_atom: &dyn Fn(&str) -> bool) -> bool {
    let stem = name_parts(name).0;
    let is_operand = |part: &str| {
        let part = part.trim_matches('_');
        is_atom(part) || (part.len() == 1 && part.starts_with(char::is_uppercase))
    };
    let is_sum = stem.starts_with(['Σ', 'Π'])
        && name.contains(|c: char| c.is_ascii_digit())
        && stem.len() < name.len();
    // `notP` and `pANDq` have lost their spaces.
    let is_negation = ["not", "Not", "NOT"].iter().filter_map(|not| name.strip_prefix(not)).any(is_operand)
        && name.contains(char::is_lowercase);
    let is_joined =
        ["and", "AND", "or", "OR"].iter().filter_map(|word| name.split_once(word)).any(|(left, right)| {
            let is_set_off = name.contains(char::is_lowercase) && name.contains(char::is_uppercase);
            let are_letters = is_set_off
                && left.len() == 1
                && right.len() == 1
                && left.starts_with(char::is_lowercase) == right.starts_with(char::is_lowercase);
            are_letters || (is_atom(left.trim_matches('_')) && is_atom(right.trim_matches('_')))
        });
    is_among(stem, KEYWORDS) || is_sum || is_negation || is_joined
}

/// The script of a letter that looks like a Latin one, and that one.
fn latin(letter: char) -> Option<(&'static str, char)> {
    LOOK_ALIKES.iter().find_map(|&(script, foreign, latin)| {
        Some((script, latin.chars().nth(foreign.chars().position(|own| own == letter)?)?))
    })
}

/// What names that are easily taken for each other have in common.
fn skeleton(name: &str) -> String {
    // In a word, a capital is more likely a slip than a new name.
    let is_word = name_parts(name).0.chars().filter(|c| c.is_alphabetic()).count() > 2;
    let mut skeleton = String::new();
    for c in atom_key(name).chars() {
        let c = if c.is_ascii() { c } else { latin(c).map_or(c, |(_, latin)| latin) };
        match c {
            '_' | '[' if skeleton.ends_with(char::is_alphabetic) => {}
            ']' => {}
            ',' | '[' => skeleton.push('_'),
            'l' | 'I' if !skeleton.is_empty() && !is_word => skeleton.push('1'),
            'O' if !skeleton.is_empty() && !is_word => skeleton.push('0'),
            _ => skeleton.push(if is_word { c.to_ascii_lowercase() } else { c }),
        }
    }
    skeleton
}

fn twins(text: &str, one: &str, other: &str) -> Fault {
    let foreign = |name: &str, twin: &str| {
        name.chars().filter(|&c| !twin.contains(c)).find_map(|letter| Some((letter, latin(letter)?)))
    };
    let is_first_odd = match (foreign(one, other), foreign(other, one)) {
        (None, None) => places(text, one).count() < places(text, other).count(),
        (first, _) => first.is_some(),
    };
    let (odd, usual) = if is_first_odd { (one, other) } else { (other, one) };
    let why = match foreign(odd, usual) {
        Some((letter, (script, _))) => {
            format!(": the first has the {script} letter {letter} (U+{:04X})", letter as u32)
        }
        None => String::new(),
    };
    let remark =
        format!("{} and {} look alike, but are two different atoms{why}.", quoted(odd), quoted(usual));
    let edits: Vec<_> = places(text, odd).map(|place| (place, usual.to_string())).collect();
    let fault = Fault::new(first_place(text, odd), remark);
    if edits.is_empty() { fault } else { fault.with_repair("Make them one atom", edits) }
}

fn free_variable(text: &str, names: &[String]) -> Option<Fault> {
    let terms = || names.iter().flat_map(|name| name_parts(name).1.map(move |term| (name, term)));
    let is_variable = |term: &str| looks_like_variable(term) || matches!(term, "X" | "Y" | "Z");
    let (atom, variable) = terms().find(|(_, term)| is_variable(term))?;
    let remark = format!(
        "{} in {} looks like a variable, but was read as the name of one thing. \
         For it to range over all things, start with a line like “domain a, b”.",
        quoted(variable),
        quoted(atom)
    );
    let mut elements: Vec<&str> = Vec::new();
    for (_, term) in terms().filter(|(_, term)| !is_variable(term)).take(1000) {
        if !elements.contains(&term) {
            elements.push(term);
        }
    }
    let fault = Fault::new(first_place(text, atom), remark);
    if elements.is_empty() || !looks_like_variable(variable) {
        return Some(fault);
    }
    Some(fault.with_repair("Add a domain", vec![(0..0, format!("domain {}\n", elements.join(", ")))]))
}

/// Where the name stands as a whole word.
fn places<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
    let is_whole = |place: &Range<usize>| {
        !text[..place.start].ends_with(is_name_part) && !text[place.end..].starts_with(is_name_part)
    };
    text.match_indices(name).map(|(at, _)| at..at + name.len()).filter(is_whole)
}

/// An atom may have been typed with spaces among its arguments, or be a letter of a product.
fn first_place(text: &str, name: &str) -> Range<usize> {
    let stem = name.split(['(', '[']).next().unwrap_or(name);
    let anywhere = || text.find(stem).map(|at| at..at + stem.len());
    places(text, name).next().or_else(|| places(text, stem).next()).or_else(anywhere).unwrap_or(0..0)
}
