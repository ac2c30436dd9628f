//! Espresso's PLA format, with one output. Each cube whose output is 1 is a product, and the problem is their sum.

use super::foreign_names::ForeignNames;
use crate::logic::{Atom, Connective, Formula};
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::{Fault, Notes, Parsed, limits, lines};

/// The lines up to `.e`, without comments.
fn content(text: &str) -> impl Iterator<Item = &str> {
    let uncommented = lines(text).filter_map(|(_, line)| line.split('#').next()).map(str::trim);
    uncommented.filter(|line| !line.is_empty()).take_while(|line| !matches!(*line, ".e" | ".end"))
}

/// Whether the text starts with one of the format's keywords.
pub fn recognises(text: &str) -> bool {
    let keyword = content(text).next().and_then(|line| line.split(' ').next());
    matches!(keyword, Some(".i" | ".o" | ".p" | ".type" | ".ilb" | ".ob" | ".mv"))
}

/// Reads the function as one premise.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let (mut inputs, mut labels, mut declared) = (None, None, None);
    // The default type is fd. Under f, an output of - says nothing, as 0 does.
    let mut has_dont_cares = true;
    for line in content(text).filter(|line| line.starts_with('.')) {
        let (keyword, value) = line
            .split_once(' ')
            .map_or(line.split_at(line.len()), |(keyword, value)| (keyword, value.trim()));
        let refusal = match (keyword, value.parse::<usize>()) {
            (".i", Ok(count @ 1..=limits::VARIABLES)) => {
                inputs = Some(count);
                continue;
            }
            (".p", Ok(count)) => {
                declared = Some((count, line));
                continue;
            }
            (".ilb", _) => {
                labels = Some(value);
                continue;
            }
            (".o", Ok(1)) | (".ob", _) => continue,
            (".type", _) if matches!(value, "f" | "fd") => {
                has_dont_cares = value == "fd";
                continue;
            }
            (".type", _) => {
                "Under this PLA type, rows that are left out are no zeros. Only the types f and fd are read."
                    .into()
            }
            (".o", Ok(_)) => "This PLA has several outputs, or none. Give one output at a time.".into(),
            (".i" | ".o" | ".p", _) => {
                format!("{} needs a number after it, up to the limit of 2 million.", quoted(keyword))
            }
            _ => format!("The PLA keyword {} is not read.", quoted(keyword)),
        };
        return Err(Fault::at(text, line, refusal));
    }
    let start = content(text).next().unwrap_or(text);
    let inputs = inputs
        .ok_or_else(|| Fault::at(text, start, "A PLA needs the number of its inputs, as in “.i 3”."))?;
    let mut builder = Builder::default();
    declare(text, inputs, labels, &mut builder, notes)?;

    let (mut products, mut cubes) = (Vec::new(), 0);
    for line in content(text).filter(|line| !line.starts_with('.')) {
        products.extend(product(text, line, inputs, has_dont_cares, &mut builder)?);
        cubes += 1;
    }
    if let Some((count, line)) = declared.filter(|declared| declared.0 != cubes) {
        notes.warn(Fault::at(
            text,
            line,
            format!("The PLA declares {count} rows; all {cubes} found were read."),
        ));
    }
    let sum = builder.formulas.join(Connective::Or, &products);
    builder.add_premise(sum);
    Ok((builder.finish(None), "a PLA"))
}

/// Makes the inputs the first atoms, in their order.
fn declare(
    text: &str,
    inputs: usize,
    labels: Option<&str>,
    builder: &mut Builder,
    notes: &mut Notes,
) -> Result<(), Fault> {
    let Some(labels) = labels else {
        for number in 1..=inputs {
            builder.atom(&format!("x{number}"));
        }
        return Ok(());
    };
    let mut names = ForeignNames::default();
    for label in labels.split_ascii_whitespace() {
        names.atom(label, (text, label), builder, notes)?;
    }
    if builder.atom_count() != inputs || labels.split_ascii_whitespace().count() != inputs {
        return Err(Fault::at(
            text,
            labels,
            format!("The PLA has {inputs} inputs, so it needs as many different names."),
        ));
    }
    Ok(())
}

/// The cube as a conjunction, if its output is 1.
fn product(
    text: &str,
    line: &str,
    inputs: usize,
    has_dont_cares: bool,
    builder: &mut Builder,
) -> Result<Option<Formula>, Fault> {
    let cells = || line.matches(|c| c != ' ' && c != '|');
    if cells().count() != inputs + 1 {
        return Err(Fault::at(
            text,
            line,
            format!("Each row of this PLA needs {inputs} inputs and one output."),
        ));
    }
    if builder.formulas.len() > limits::SYMBOLS {
        return Err(Fault::at(text, line, limits::TOO_MANY_SYMBOLS));
    }
    let mut factors = Vec::new();
    for (column, cell) in cells().enumerate() {
        match (cell, column == inputs) {
            ("0" | "1", false) => factors.push(Atom(column as u32).is(cell == "1")),
            ("-" | "2", false) => {}
            ("0" | "~" | "3", true) => return Ok(None),
            ("1" | "4", true) => {}
            ("-" | "2", true) if !has_dont_cares => return Ok(None),
            ("-" | "2", true) => return Err(Fault::at(text, cell, super::DONT_CARE)),
            _ => {
                return Err(Fault::at(
                    text,
                    cell,
                    format!("{} cannot stand in a PLA's row. Write 0, 1 or -.", quoted(cell)),
                ));
            }
        }
    }
    let factors: Vec<Formula> = factors.into_iter().map(|lit| builder.formulas.literal(lit)).collect();
    Ok(Some(builder.formulas.join(Connective::And, &factors)))
}
