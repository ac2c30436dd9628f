//! DIMACS CNF, as it is found in the wild.

use crate::logic::{Atom, Atoms, Clauses, Formulas, Lit, Premises, Problem};
use crate::read::error::quoted;
use crate::read::{Fault, Notes, Parsed, limits, lines};

/// The lines that are neither empty nor comments, up to SATLIB's `%` trailer.
fn content(text: &str) -> impl Iterator<Item = &str> + Clone {
    let is_comment = |line: &str| matches!(line.as_bytes(), [b'c' | b'#' | b'%', ..] | [b'/', b'/', ..]);
    let mut lines = lines(text);
    std::iter::from_fn(move || {
        loop {
            match lines.next()?.1.trim_ascii() {
                line if line.as_bytes() == b"%" => return None,
                line if line.is_empty() || is_comment(line) => {}
                line => return Some(line),
            }
        }
    })
    .fuse()
}

/// A line's words, up to any comment after them.
fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let word;
        line = line.trim_ascii_start();
        (word, line) =
            line.split_at(line.bytes().position(|byte| byte.is_ascii_whitespace()).unwrap_or(line.len()));
        (!matches!(word.as_bytes(), [] | [b'c' | b'#' | b'%' | b'/', ..])).then_some(word)
    })
}

/// Whether all that is not a comment is in ASCII.
pub fn is_plain(text: &str) -> bool {
    text.is_ascii() || content(text).all(str::is_ascii)
}

fn is_header(line: &str) -> bool {
    let mut words = line.split_ascii_whitespace();
    matches!(words.next(), Some("p" | "P"))
        && words.next().is_some_and(|word| word.to_ascii_lowercase().contains("cnf"))
}

/// Whether the text looks like DIMACS, with or without its header.
pub fn recognises(text: &str) -> bool {
    if content(text).next().is_some_and(is_header) {
        return true;
    }
    let is_integer = |word: &str| {
        let digits = word.strip_prefix('-').unwrap_or(word);
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let words = content(text).flat_map(str::split_ascii_whitespace);
    // Without a header, `c | d` above a lone `1` is a formula and a constant, not a comment and a clause.
    let is_sure = || {
        let has_comment = lines(text).any(|(_, line)| line.trim_start().starts_with('c'));
        let has_clause = content(text).any(|line| line.ends_with(" 0") || line.ends_with("\t0"));
        has_clause || (!has_comment && words.clone().any(|word| word != "0" && word != "1"))
    };
    // Rows of zeros and ones are a truth table that has lost its header.
    let is_table = || {
        content(text).nth(1).is_some()
            && content(text).any(|line| line.starts_with("0 "))
            && words.clone().all(|word| matches!(word, "0" | "1"))
    };
    words.clone().all(is_integer) && is_sure() && !is_table()
}

/// Reads `digits`, a slice of `text` that is not zero, as a variable's number.
#[inline(always)]
pub fn variable(text: &str, digits: &str) -> Result<Atom, Fault> {
    let mut number = 0_usize;
    for byte in digits.bytes() {
        number = if byte.is_ascii_digit() {
            number.min(limits::VARIABLES + 1) * 10 + usize::from(byte - b'0')
        } else {
            usize::MAX
        };
    }
    if (1..=limits::VARIABLES).contains(&number) {
        Ok(Atom(number as u32 - 1))
    } else {
        unusual_variable(text, digits)
    }
}

#[cold]
fn unusual_variable(text: &str, digits: &str) -> Result<Atom, Fault> {
    match digits.parse::<usize>() {
        Ok(number @ 1..=limits::VARIABLES) => Ok(Atom(number as u32 - 1)),
        Ok(0) => Err(Fault::at(text, digits, "Variables are numbered from 1.")),
        _ if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            Err(Fault::at(text, digits, "This variable number is too large: the limit is 2 million."))
        }
        _ => {
            let message =
                format!("{} is not a number. A clause is a list of numbers that ends in 0.", quoted(digits));
            Err(Fault::at(text, digits, message))
        }
    }
}

#[derive(Clone, Copy)]
struct Header {
    variables: usize,
    clauses: usize,
}

fn header(text: &str, line: &str) -> Result<Header, Fault> {
    let words: Vec<&str> = line.split_ascii_whitespace().collect();
    let refusal = match words[1].to_ascii_lowercase().as_str() {
        "cnf" => None,
        "wcnf" => Some(crate::read::refusals::MAX_SAT),
        _ => Some("This variant of DIMACS is not read. Give a plain “p cnf” file."),
    };
    if let Some(message) = refusal {
        return Err(Fault::at(text, words[1], message));
    }
    let numbers: Vec<Option<u128>> = words[2..]
        .iter()
        .take_while(|word| !word.starts_with(['c', '#', '%', '/']))
        .map(|word| word.parse().ok())
        .collect();
    match numbers[..] {
        [Some(variables), Some(_)] if variables > limits::VARIABLES as u128 => {
            Err(Fault::at(text, words[2], "The header declares more variables than the limit of 2 million."))
        }
        [Some(variables), Some(clauses)] => {
            Ok(Header { variables: variables as usize, clauses: clauses.try_into().unwrap_or(usize::MAX) })
        }
        _ => Err(Fault::at(text, line, "The header needs two numbers: “p cnf VARIABLES CLAUSES”.")),
    }
}

#[derive(Default)]
struct Body {
    clauses: Clauses,
    variables: usize,
    has_zero: bool,
    /// Lines that end inside a clause.
    open_lines: usize,
    last_zero_missing: bool,
    spare_zero: bool,
}

fn body(text: &str, header: Option<Header>, line_ends_clause: bool) -> Result<Body, Fault> {
    let mut body = Body::default();
    let mut clause: Vec<Lit> = Vec::new();
    for line in content(text).skip(usize::from(header.is_some())) {
        if matches!(line.as_bytes(), [b'a' | b'e', b' ', ..]) {
            return Err(Fault::at(text, line, "Quantified formulas (QDIMACS) are not read."));
        }
        if line.as_bytes()[0] == b'p' {
            return Err(Fault::at(text, line, "This is a second header. Give one problem at a time."));
        }
        for word in words(line) {
            if word.as_bytes() == b"0" {
                let all_declared = header.is_some_and(|header| header.clauses == body.clauses.len());
                if clause.is_empty() && all_declared {
                    body.spare_zero = true
                } else {
                    body.clauses.push(&clause)
                }
                body.has_zero = true;
                clause.clear();
            } else {
                let digits = matches!(word.as_bytes(), [b'-', _, ..]).then(|| &word[1..]);
                let atom = variable(text, digits.unwrap_or(word))?;
                body.variables = body.variables.max(atom.index() + 1);
                clause.push(atom.is(digits.is_none()));
            }
        }
        body.open_lines += usize::from(!clause.is_empty());
        if line_ends_clause && !clause.is_empty() {
            body.clauses.push(&clause);
            clause.clear();
        }
    }
    if !clause.is_empty() {
        body.last_zero_missing = true;
        body.clauses.push(&clause);
    }
    Ok(body)
}

/// Whether every clause starts with a positive number, and one of those is far above all that follow.
fn looks_weighted(clauses: &Clauses) -> bool {
    let highest =
        |part: fn(&[Lit]) -> &[Lit]| clauses.iter().flat_map(part).map(|lit| lit.atom().0 + 1).max();
    clauses.len() > 1
        && clauses.iter().all(|clause| clause.len() > 1 && clause[0].is_positive())
        && highest(|clause| &clause[..1]) > highest(|clause| &clause[1..]).map(|number| number + 1)
}

/// Reads the clauses, with a note on each departure from the format.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let header =
        content(text).next().filter(|line| is_header(line)).map(|line| header(text, line)).transpose()?;
    let (first_line, last_line) =
        (content(text).next().unwrap_or(text), || content(text).last().unwrap_or(text));

    let mut read = body(text, header, false)?;
    let fits = |body: &Body| header.map_or(!body.has_zero, |header| header.clauses == body.clauses.len());
    if read.open_lines > usize::from(read.last_zero_missing) && (header.is_none() || !fits(&read)) {
        let by_line = body(text, header, true)?;
        if fits(&by_line) {
            notes.warn(Fault::at(
                text,
                first_line,
                "Some lines lack their closing 0, so each line was read as one clause.",
            ));
            read = by_line;
        }
    }
    if read.last_zero_missing {
        notes.warn(Fault::at(
            text,
            last_line(),
            "The last clause lacks its closing 0, and was read as if it had one.",
        ));
    }
    if read.spare_zero {
        notes.warn(Fault::at(
            text,
            last_line(),
            "A lone 0 after the declared clauses was ignored, not read as the empty clause.",
        ));
    }
    let after_trailer = lines(text).map(|(_, line)| line.trim()).skip_while(|&line| line != "%");
    if text.contains('%')
        && after_trailer.skip(1).any(|line| !matches!(line, "" | "0") && !line.starts_with('c'))
    {
        notes.warn(Fault::at(
            text,
            last_line(),
            "A line with only % ends the file, so the text after it was ignored.",
        ));
    }
    if let Some(Header { variables, clauses }) = header {
        if clauses != read.clauses.len() {
            notes.warn(Fault::at(
                text,
                first_line,
                format!("The header declares {clauses} clauses; all {} found were read.", read.clauses.len()),
            ));
        }
        if variables < read.variables {
            notes.mention(Fault::at(
                text,
                first_line,
                format!("The header declares {variables} variables, but {} are used.", read.variables),
            ));
        }
    }
    if header.is_none() && looks_weighted(&read.clauses) {
        let remark = "The first number of each line was read as a literal. If it is a weight, this is MaxSAT, which is not read.";
        notes.warn(Fault::at(text, first_line, remark));
    }
    let atoms = Atoms::numbered(read.variables.max(header.map_or(0, |header| header.variables)));
    let problem = Problem::new(atoms, Formulas::default(), Premises::Clauses(read.clauses), None);
    Ok((problem, "DIMACS"))
}
