//! A truth table. Each row whose result is false becomes the clause that rules it out.

use crate::logic::{Atom, Lit};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::lexer::is_name_part;
use crate::read::{Fault, Notes, Parsed, lines};

const MOST_ATOMS: usize = 20;

/// A comma between a name's arguments does not split it.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let is_separator = move |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth <= 0 && " ,;|\"".contains(c)
    };
    line.split(is_separator).filter(|cell| !cell.is_empty())
}

/// Spreadsheets may write a 1 as `1.0` or `1.00E+00`, and TRUE in their user's language.
fn value(cell: &str) -> Option<bool> {
    let word = cell.to_ascii_lowercase();
    let (number, exponent) = word.split_once('e').unwrap_or((&word, ""));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let is_whole =
        fraction.bytes().chain(exponent.trim_start_matches(['+', '-']).bytes()).all(|byte| byte == b'0');
    match if is_whole && matches!(whole, "0" | "1") { whole } else { &word } {
        "1" | "t" | "true" | "⊤" | "w" | "wahr" | "vrai" | "verdadero" => Some(true),
        "0" | "f" | "false" | "⊥" | "falsch" | "faux" | "falso" => Some(false),
        _ => None,
    }
}

/// Mostly truth values, and no formula. A table with a flaw must get an error, and not be read as premises.
fn is_like_a_row(line: &str) -> bool {
    let values = cells(line).filter(|cell| value(cell).is_some()).count();
    values >= 2
        && values * 2 > cells(line).count()
        && !line.contains(['&', '>', '<', '~', '(', '{', '¬', '∧', '∨', '→', '↔'])
}

/// The header and the rows, without comments, empty lines, ruled lines and a spreadsheet's `sep=` line.
fn content(text: &str) -> impl Iterator<Item = &str> {
    let is_ruled = |line: &str| line.starts_with("sep=") || line.chars().all(|c| " ,;|\"-+=:─┼".contains(c));
    let uncommented = lines(text).filter_map(|(_, line)| line.split(['#', '%']).next()?.split("//").next());
    uncommented.map(str::trim).filter(move |line| !is_ruled(line))
}

/// Whether the text looks like a truth table.
pub fn recognises(text: &str) -> bool {
    let start: Vec<&str> = content(text).take(12).collect();
    // `a | b` above `T | F` is two formulas, unless further rows follow.
    match start.iter().filter(|line| is_like_a_row(line)).count() {
        1 => start.len() == 2 && is_like_a_row(start[1]) && cells(start[1]).count() > 2,
        rows => rows >= 2 && rows * 2 >= start.len(),
    }
}

/// How many lines of plain words stand above the header, as a spreadsheet's title does.
fn title_lines(text: &str) -> usize {
    let above = content(text).take(6).position(is_like_a_row).unwrap_or(0).saturating_sub(1);
    let is_prose = |line: &str| line.chars().all(|c| is_name_part(c) || " ,;:.\"'-/()".contains(c));
    // A flawed first row is no header, and the header above it is no title.
    let is_header = |line: &str| {
        let names: Vec<&str> = cells(line).collect();
        names.iter().rev().skip(1).all(|name| value(name).is_none())
    };
    let is_titled =
        content(text).take(above).all(is_prose) && content(text).nth(above).is_some_and(is_header);
    if is_titled { above } else { 0 }
}

/// Reads the table as a problem whose models are its true rows.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let titles = title_lines(text);
    let rows = || content(text).skip(titles + 1);
    let header = content(text).nth(titles).unwrap_or(text);
    if cells(header).all(|cell| value(cell).is_some() && !cell.starts_with(char::is_alphabetic)) {
        return Err(Fault::at(
            text,
            header,
            "A truth table starts with one header line: the atoms, then a name for the result.",
        ));
    }
    // The commoner length of the first rows, so that one flawed row gets the blame itself.
    let lengths: Vec<usize> = rows().take(3).map(|row| cells(row).count()).collect();
    let width = match lengths[..] {
        [_, second, third] if second == third => second,
        _ => lengths.first().copied().unwrap_or(2),
    } - 1;
    let mut builder = Builder::default();
    let names = header_names(text, header, width, &mut builder)?;
    let describe = |number: usize| {
        let bit = |column: usize| number >> (width - 1 - column) & 1;
        (0..width).map(|column| format!("{}={}", names[column], bit(column))).collect::<Vec<_>>().join(", ")
    };
    let mut results: Vec<Option<bool>> = vec![None; 1 << width];
    for row in rows() {
        let values = row_values(text, row, width)?;
        let number = values[..width].iter().fold(0, |number, &bit| number * 2 + usize::from(bit));
        match results[number].replace(values[width]) {
            Some(earlier) if earlier != values[width] => {
                let message = format!("This row contradicts an earlier one for {}.", describe(number));
                return Err(Fault::at(text, row, message));
            }
            None if !values[width] => {
                let clause: Vec<Lit> =
                    Atom::first(width).map(|atom| atom.is(!values[atom.index()])).collect();
                let formula = builder.formulas.clause(&clause);
                builder.add_premise(formula);
            }
            _ => {}
        }
    }
    if let Some(missing) = results.iter().position(Option::is_none) {
        return Err(Fault::at(
            text,
            header,
            format!("The table has no row for {}. Add it.", describe(missing)),
        ));
    }
    let how = "The last column is the result. Each row where it is false gives a clause that rules it out.";
    notes.mention(Fault::at(text, header, how));
    if let Some(title) = content(text).take(titles).next() {
        notes.mention(Fault::at(
            text,
            title,
            "What stands above the header was taken as a title, and not read.",
        ));
    }
    Ok((builder.finish(None), "a truth table"))
}

fn header_names<'a>(
    text: &str,
    header: &'a str,
    width: usize,
    builder: &mut Builder,
) -> Result<Vec<&'a str>, Fault> {
    if width > MOST_ATOMS {
        return Err(Fault::at(text, header, "The table has more atoms than the limit of 20."));
    }
    let names: Vec<&str> = cells(header).collect();
    // The result's heading may be a formula, which has spaces in it; further plain names are further columns.
    let is_name = |cell: &&str| cell.chars().all(|c| is_name_part(c) || "(), ".contains(c));
    if names.len() <= width || (names.len() == width + 2 && names.iter().all(is_name)) {
        let message = format!("The header has {} columns, but the rows have {}.", names.len(), width + 1);
        return Err(Fault::at(text, header, message));
    }
    for (column, name) in names[..width].iter().enumerate() {
        if !is_name(name) || builder.atom(&name.replace(' ', "")).index() != column {
            let message =
                format!("{} is not a new atom. Keep a column for each atom, and one result.", quoted(name));
            return Err(Fault::at(text, name, message));
        }
    }
    Ok(names)
}

fn row_values(text: &str, row: &str, width: usize) -> Result<Vec<bool>, Fault> {
    let read = |cell| {
        value(cell).ok_or_else(|| {
            Fault::at(
                text,
                cell,
                format!(
                    "{} is no truth value. Under one header line, a truth table holds only 0 and 1.",
                    quoted(cell)
                ),
            )
        })
    };
    let values = cells(row).map(read).collect::<Result<Vec<bool>, Fault>>()?;
    if values.len() != width + 1 {
        let message =
            format!("This row has {} values, but the table has {} columns.", values.len(), width + 1);
        return Err(Fault::at(text, row, message));
    }
    Ok(values)
}
