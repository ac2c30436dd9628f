//! A truth table. Each row whose result is false becomes the clause that rules it out.

mod columns;

use crate::logic::{Atom, Lit};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::lexer::is_name_part;
use crate::read::token::is_among;
use crate::read::{Fault, Notes, Parsed, lines};
use columns::{Worked, headings};

const MOST_ATOMS: usize = 20;
const MOST_WORKING_COLUMNS: usize = 50;

/// A comma between a name's arguments or indices does not split it.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let is_separator = move |c: char| {
        depth += i32::from(c == '(' || c == '[') - i32::from(c == ')' || c == ']');
        depth <= 0 && " ,;|\"".contains(c)
    };
    line.split(is_separator).filter(|cell| !cell.is_empty())
}

fn is_dont_care(cell: &str) -> bool {
    matches!(cell, "x" | "X" | "-" | "d" | "D" | "*" | "×" | "?")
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

/// Also the values that are likely to be something else outside a table: above all V, which is "or" too.
fn value_in_row(cell: &str) -> Option<bool> {
    let among = |list, value| is_among(cell, list).then_some(value);
    value(cell)
        .or_else(|| among("v vero verdadeiro waar sant sann sand prawda pravda И ИСТИНА", true))
        .or_else(|| among("onwaar falskt falsk usann fałsz FAŁSZ nepravda Л ЛОЖЬ", false))
}

/// Mostly truth values, and no formula. A table with a flaw must get an error, and not be read as premises.
fn is_like_a_row(line: &str) -> bool {
    let values = cells(line).filter(|cell| value(cell).is_some()).count();
    let open = if values > 0 && line.contains(['0', '1']) {
        cells(line).filter(|cell| is_dont_care(cell)).count()
    } else {
        0
    };
    let count = cells(line).count();
    let has_only_values = || count > 1 && cells(line).all(|cell| value_in_row(cell).is_some());
    (((values >= 2 || values + open > 2) && (values + open) * 2 > count) || has_only_values())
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
    };
    // A column of anything else must get the blame before the headings do.
    rows().take(4).try_for_each(|row| row_values(text, row, width).map(drop))?;
    let mut builder = Builder::default();
    let layout =
        layout(text, header, rows().next().unwrap_or(header), (width, rows().count()), &mut builder)?;
    let Layout { atoms, .. } = &layout;
    let describe = |number: usize| {
        let value = |(column, name)| format!("{name}={}", number >> (atoms.len() - 1 - column) & 1);
        atoms.iter().enumerate().map(value).collect::<Vec<_>>().join(", ")
    };
    let mut results: Vec<Option<bool>> = vec![None; 1 << atoms.len()];
    let mut wrong_result = None;
    for row in rows() {
        let values = row_values(text, row, width)?;
        let number = values[..atoms.len()].iter().fold(0, |number, &bit| number * 2 + usize::from(bit));
        for ((worked, cell), &value) in
            layout.worked.iter().zip(cells(row).skip(atoms.len())).zip(&values[atoms.len()..])
        {
            match worked
                .as_ref()
                .filter(|_| wrong_result.is_none())
                .and_then(|worked| worked.check(text, cell, value, number, &describe))
            {
                Some(fault) if layout.worked.len() > 1 => return Err(fault),
                Some(fault) => wrong_result = Some(fault),
                None => {}
            }
        }
        let result = values[width - 1];
        match results[number].replace(result) {
            Some(earlier) if earlier != result => {
                let message = format!("This row contradicts an earlier one for {}.", describe(number));
                return Err(Fault::at(text, row, message));
            }
            None if !result => {
                let clause: Vec<Lit> =
                    Atom::first(atoms.len()).map(|atom| atom.is(!values[atom.index()])).collect();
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
    // With no working, the table may define the function, and its heading only name it.
    if let Some(fault) = wrong_result {
        notes.warn(Fault { message: format!("{} The table was read as it stands.", fault.message), ..fault });
    }
    if layout.worked.len() > 1 {
        notes.mention(Fault::at(
            text,
            header,
            "The columns between the atoms and the result were checked, and are right.",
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

/// What the columns hold.
struct Layout<'a> {
    atoms: Vec<&'a str>,
    /// The columns after those of the atoms. The last is the result, whose heading need not be a formula.
    worked: Vec<Option<Worked<'a>>>,
}

fn layout<'a>(
    text: &str,
    header: &'a str,
    row: &str,
    (width, rows): (usize, usize),
    builder: &mut Builder,
) -> Result<Layout<'a>, Fault> {
    let is_name = |cell: &&str| {
        let (stem, _) = cell.split_once(['(', '[']).unwrap_or((cell, ""));
        let is_one_word = !stem.is_empty() && stem.chars().all(|c| is_name_part(c) || c == ',');
        is_one_word && cell.chars().all(|c| is_name_part(c) || "()[], ".contains(c))
    };
    let mut names = headings(header, row);
    if names.len() != width {
        // The result's heading may be any words; further plain names are further columns.
        names = cells(header).collect();
        if names.len() < width || (names.len() == width + 1 && names.iter().all(is_name)) {
            let message = format!("The header has {} columns, but the rows have {width}.", names.len());
            return Err(Fault::at(text, header, message));
        }
        let result = header[crate::read::offset_in(header, names[width - 1])..]
            .trim_end_matches([' ', ',', ';', '|', '"']);
        names.truncate(width - 1);
        names.push(result);
    }
    let mut count = 0;
    while count + 1 < width && is_name(&names[count]) {
        // A name is a product, or a second result, if the atoms before it account for all rows.
        if count > 0
            && count <= MOST_ATOMS
            && rows == 1 << count
            && !names[..count].contains(&names[count])
            && (count > 1 || Worked::of(names[count], &names[..count]).is_some())
        {
            break;
        }
        if count == MOST_ATOMS {
            return Err(Fault::at(text, header, "The table has more atoms than the limit of 20."));
        }
        if builder.atom(&names[count].replace(' ', "")).index() != count {
            break;
        }
        count += 1;
    }
    if width - count > MOST_WORKING_COLUMNS {
        return Err(Fault::at(text, header, "The table has more working columns than the limit of 50."));
    }
    let (atoms, headings) = names.split_at(count);
    let worked: Vec<_> = headings.iter().map(|heading| Worked::of(heading, atoms)).collect();
    let is_unusable =
        |&at: &usize| worked[at].is_none() || (atoms.contains(&headings[at]) && rows > 1 << count);
    let Some(heading) = (0..headings.len() - 1).find(is_unusable).map(|at| headings[at]) else {
        return Ok(Layout { atoms: atoms.into(), worked });
    };
    let message = if is_name(&heading) && !atoms.contains(&heading) && rows == 1 << count {
        "is a second result, or else rows are missing. Keep one result at a time."
    } else {
        "is not a new atom, nor a formula over the atoms before it."
    };
    Err(Fault::at(text, heading, format!("{} {message}", quoted(heading))))
}

fn row_values(text: &str, row: &str, width: usize) -> Result<Vec<bool>, Fault> {
    let read = |cell| {
        value_in_row(cell).ok_or_else(|| {
            if is_dont_care(cell) {
                return Fault::at(text, cell, super::DONT_CARE);
            }
            Fault::at(
                text,
                cell,
                format!(
                    "{} is no truth value. Under one header line, a truth table holds only 0 and 1, and no row numbers.",
                    quoted(cell)
                ),
            )
        })
    };
    let values = cells(row).map(read).collect::<Result<Vec<bool>, Fault>>()?;
    if values.len() != width {
        let message = format!("This row has {} values, but the table has {} columns.", values.len(), width);
        return Err(Fault::at(text, row, message));
    }
    Ok(values)
}
