//! A function by the numbers of its true or its false rows: `F(A, B, C) = Σm(1, 4, 6)`, `ΠM(2, 5)`, `m1 + m4`.

use crate::logic::{Atom, Connective, Formula, Lit};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::lexer::is_name_part;
use crate::read::token::{is_among, is_number};
use crate::read::{Fault, Notes, Parsed, atom_key, limits, lines};
use std::ops::RangeInclusive;

const MOST_INPUTS: usize = 20;

/// The start of such a line.
struct Head<'a> {
    /// What stands in the brackets of `F(A, B, C) =`, or under the Σ.
    inputs: Option<&'a str>,
    lists_true_rows: bool,
    /// From the bracket of the list, or from the first term.
    rest: &'a str,
}

fn content(text: &str) -> impl Iterator<Item = &str> {
    let uncommented = lines(text).filter_map(|(_, line)| line.split(['#', '%']).next()?.split("//").next());
    uncommented.map(str::trim).filter(|line| !line.is_empty())
}

fn head(line: &str) -> Option<Head<'_>> {
    let (name, body) = line
        .split_once('=')
        .filter(|(name, _)| name.len() < 400 && !name.contains(['Σ', 'Π']))
        .unwrap_or(("", line));
    let name = name.trim().trim_end_matches([':', ' ']);
    let (stem, inputs) = name
        .strip_suffix(')')
        .and_then(|name| name.split_once('('))
        .map_or((name, None), |(stem, inputs)| (stem, Some(inputs)));
    let body = body.trim_start();
    if !stem.trim().chars().all(is_name_part) {
        return None;
    }
    if inputs.is_some()
        && body.starts_with(['m', 'M'])
        && body.split(is_joint).all(|term| term_number(term).is_some())
    {
        return Some(Head { inputs, lists_true_rows: body.starts_with('m'), rest: body });
    }
    let (sign, rest) = body.split_at(body.find(['(', '{', '['])?);
    let is_list_start = rest[1..].trim_start().starts_with(|c: char| c.is_ascii_digit() || ")}]".contains(c));
    // An index on the sign names the kind of term, as in `Σ_m`, or the inputs, as in `Σ_{A,B}`.
    let sign = sign.trim();
    let has_bare_index = sign.starts_with(['Σ', 'Π']) && sign.contains(',');
    let (sign, index) = sign.split_once('_').unwrap_or(sign.split_at(if has_bare_index {
        'Σ'.len_utf8()
    } else {
        sign.len()
    }));
    let sign = sign.replace(' ', "");
    let lists_true_rows =
        is_among(&sign, "Σ Σm sum summ sigma sigmam Sm Em minterms minterm sop") || sign == "m";
    let lists_false_rows =
        is_among(&sign, "Π ΠM πM π prod prodM product pi piM maxterms maxterm pos") || sign == "M";
    // Without a heading, `sum(1, 2)` and `Π(1) → q` have atoms.
    let is_whole = rest.find([')', '}', ']']).is_some_and(|end| end + 1 == rest.len());
    let is_marked = inputs.is_some()
        || (sign.starts_with(['Σ', 'Π']) && (is_whole || sign.chars().count() > 1 || !index.is_empty()));
    let inputs = inputs.or(Some(index).filter(|index| index.chars().count() > 1));
    (is_list_start && is_marked && (lists_true_rows || lists_false_rows)).then_some(Head {
        inputs,
        lists_true_rows,
        rest,
    })
}

fn is_joint(c: char) -> bool {
    "+·*.∧∨".contains(c)
}

/// The number in `m3`, `m_3` or `M₃`.
fn term_number(term: &str) -> Option<usize> {
    let key = atom_key(term.trim());
    key.strip_prefix(['m', 'M', 'd', 'D'])?.trim_start_matches('_').parse().ok()
}

/// Whether the text starts with such a list.
pub fn recognises(text: &str) -> bool {
    content(text).next().and_then(head).is_some()
}

/// Reads minterms as one sum of products, and maxterms as a clause each.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let line = content(text).next().unwrap_or(text);
    let head = head(line)
        .ok_or_else(|| Fault::at(text, line, "A list of minterms has the form F(A, B) = Σm(1, 2)."))?;
    let (listed, after) = row_numbers(text, &head)?;
    if let Some(extra) = Some(after.trim_end_matches(['.', ';']).trim())
        .filter(|after| !after.is_empty())
        .or(content(text).nth(1))
    {
        let sign = extra.trim_start_matches(|c| is_joint(c) || " ,;ΣΠ_".contains(c));
        let is_dont_care =
            sign.starts_with(['d', 'D', 'x', 'X', 'φ', 'Φ']) || extra.to_ascii_lowercase().contains("care");
        let message = if is_dont_care {
            super::DONT_CARE
        } else {
            "A list of minterms or maxterms stands alone. Give one function at a time."
        };
        return Err(Fault::at(text, extra, message));
    }

    let mut builder = Builder::default();
    let highest = listed.iter().map(|(rows, _)| *rows.end()).max().unwrap_or(0);
    let width = declare(text, line, head.inputs, highest, &mut builder, notes)?;
    let mut is_listed = vec![false; 1 << width];
    let mut terms: Vec<Formula> = Vec::new();
    let mut work = 0;
    for (rows, place) in listed {
        if *rows.end() >= is_listed.len() {
            let message =
                format!("With {width} inputs, the rows are numbered from 0 to {}.", is_listed.len() - 1);
            return Err(Fault::at(text, place, message));
        }
        work += rows.clone().count() * width * 3;
        if work > limits::SYMBOLS {
            return Err(Fault::at(text, place, limits::TOO_MANY_SYMBOLS));
        }
        for row in rows.filter(|&row| !std::mem::replace(&mut is_listed[row], true)) {
            let lit = |atom: Atom| -> Lit {
                atom.is((row >> (width - 1 - atom.index()) & 1 == 1) == head.lists_true_rows)
            };
            let parts: Vec<Formula> =
                Atom::first(width).map(|atom| builder.formulas.literal(lit(atom))).collect();
            terms.push(
                builder
                    .formulas
                    .join(if head.lists_true_rows { Connective::And } else { Connective::Or }, &parts),
            );
        }
    }
    if head.lists_true_rows {
        terms = vec![builder.formulas.join(Connective::Or, &terms)];
    }
    terms.into_iter().for_each(|term| builder.add_premise(term));
    Ok((builder.finish(None), if head.lists_true_rows { "a list of minterms" } else { "a list of maxterms" }))
}

type Listed<'a> = Vec<(RangeInclusive<usize>, &'a str)>;

/// Each number or range with its place, and the text after the list.
fn row_numbers<'a>(text: &str, head: &Head<'a>) -> Result<(Listed<'a>, &'a str), Fault> {
    if !head.rest.starts_with(['(', '{', '[']) {
        if let Some(dont_care) = head.rest.matches(['d', 'D']).next() {
            return Err(Fault::at(text, dont_care, super::DONT_CARE));
        }
        let (letter, joints) = if head.lists_true_rows { ('m', "+∨") } else { ('M', "·*.∧") };
        let is_uniform = head
            .rest
            .chars()
            .all(|c| c == letter || joints.contains(c) || !(c.is_alphabetic() || is_joint(c)));
        if !is_uniform {
            return Err(Fault::at(
                text,
                head.rest,
                "Minterms are added, as in m1 + m2, and maxterms multiplied, as in M0 · M3.",
            ));
        }
        let terms = head
            .rest
            .split(is_joint)
            .filter_map(|term| term_number(term).map(|row| (row..=row, term.trim())));
        return Ok((terms.collect(), &head.rest[head.rest.len()..]));
    }
    let Some((list, after)) = head.rest[1..].split_once([')', '}', ']']) else {
        return Err(Fault::at(text, &head.rest[..1], "This bracket is never closed."));
    };
    let number = |digits: &str| digits.trim().parse::<usize>().ok().filter(|_| is_number(digits.trim()));
    let mut listed = Vec::new();
    for part in list.split([',', ';']).map(str::trim).filter(|part| !part.is_empty()) {
        let (from, to) = part.split_once('-').or_else(|| part.split_once("..")).unwrap_or((part, part));
        let rows = number(from).zip(number(to)).filter(|(from, to)| from <= to);
        let (from, to) = rows
            .ok_or_else(|| Fault::at(text, part, format!("{} is not the number of a row.", quoted(part))))?;
        listed.push((from..=to, part));
    }
    Ok((listed, after))
}

/// Makes the inputs the first atoms, from the highest bit down, and gives their number.
fn declare(
    text: &str,
    line: &str,
    inputs: Option<&str>,
    highest: usize,
    builder: &mut Builder,
    notes: &mut Notes,
) -> Result<usize, Fault> {
    let Some(inputs) = inputs else {
        let width = (highest.max(1).ilog2() as usize + 1).min(MOST_INPUTS);
        let names: Vec<String> = ('A'..='Z').take(width).map(String::from).collect();
        names.iter().for_each(|name| _ = builder.atom(name));
        let heading = format!("F({}) =", names.join(", "));
        notes.warn(Fault::at(
            text,
            line,
            format!("The inputs are not named, so as few as possible were taken, as in {heading} …"),
        ));
        return Ok(width);
    };
    let is_index = !text[..crate::read::offset_in(text, inputs)].ends_with('(');
    let names: Vec<&str> = match inputs {
        _ if inputs.contains(',') => inputs.split(',').collect(),
        _ if is_index && inputs.contains('_') => inputs.split('_').collect(),
        _ if inputs.chars().all(char::is_alphabetic) => inputs.matches(char::is_alphabetic).collect(),
        _ => vec![inputs],
    };
    for (column, name) in names.iter().map(|name| name.trim()).enumerate() {
        if column == MOST_INPUTS {
            return Err(Fault::at(text, name, "The function has more inputs than the limit of 20."));
        }
        if !name.starts_with(char::is_alphabetic)
            || !name.chars().all(is_name_part)
            || builder.atom(name).index() != column
        {
            return Err(Fault::at(text, name, format!("{} is not the name of a new input.", quoted(name))));
        }
    }
    Ok(names.len())
}
