//! Files that are not read, by name and with what to do instead.

use super::{Fault, lines};

const UNPACK: &str = "Unpack it first, and open the problem's file. Only gzip and xz are unpacked here.";
const COPY: &str = "Copy the formulas out of it, and paste them here.";
const SAVE_AS_CSV: &str = "Save the truth table as CSV, or copy its cells and paste them here.";
const TYPE: &str = "Type the formulas that it shows.";

/// The bytes that a file starts with, what it is, and what to do.
const SIGNATURES: [(&[u8], &str, &str); 13] = [
    (b"%PDF-", "a PDF file", COPY),
    (b"{\\rtf", "an RTF file", COPY),
    (b"PK\x03\x04", "a zip archive", UNPACK),
    (b"PK\x05\x06", "an empty zip archive", UNPACK),
    (b"7z\xbc\xaf", "a 7z archive", UNPACK),
    (b"Rar!\x1a", "a RAR archive", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a Zstandard (zst) file", UNPACK),
    (b"\x5d\x00\x00", "an LZMA file", UNPACK),
    (b"\x1f\x9d", "a compress (.Z) file", UNPACK),
    (b"\xd0\xcf\x11\xe0", "an old Word or Excel file (doc, xls)", COPY),
    (b"\x89PNG", "a PNG picture", TYPE),
    (b"\xff\xd8\xff", "a JPEG picture", TYPE),
    (b"aig ", "a circuit in binary AIGER", "Convert it to DIMACS CNF first."),
];

/// Fails for an archive, a document or a picture.
pub fn check_bytes(bytes: &[u8]) -> Result<(), Fault> {
    // A zip archive lists its members at its end, and an OpenDocument file names its kind at its start.
    let ends = [&bytes[..bytes.len().min(200)], &bytes[bytes.len().saturating_sub(1 << 16)..]];
    let holds = |name: &[u8]| ends.iter().any(|end| end.windows(name.len()).any(|part| part == name));
    let (kind, advice) = match bytes {
        [b'P', b'K', 3, 4, ..] if holds(b"xl/workbook") => ("an Excel workbook (xlsx)", SAVE_AS_CSV),
        [b'P', b'K', 3, 4, ..] if holds(b"opendocument.spreadsheet") => ("a spreadsheet (ods)", SAVE_AS_CSV),
        [b'P', b'K', 3, 4, ..] if holds(b"word/document") => ("a Word document (docx)", COPY),
        [b'P', b'K', 3, 4, ..] if holds(b"opendocument.") || holds(b"ppt/") => ("an office document", COPY),
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31 | 0x17, 0x41 | 0x72, ..] => ("a bzip2 (bz2) file", UNPACK),
        [b'a', b'i', b'g', b' ', first, ..] if !first.is_ascii_digit() => return Ok(()),
        _ if matches!(bytes.get(257..263), Some(b"ustar\0" | b"ustar ")) && bytes[..257].contains(&0) => {
            ("a tar archive", UNPACK)
        }
        _ => match SIGNATURES.iter().find(|entry| bytes.starts_with(entry.0)) {
            Some(&(_, kind, advice)) => (kind, advice),
            None => return Ok(()),
        },
    };
    Err(Fault::new(0..0, format!("This is {kind}, which is not read. {advice}")))
}

pub const MAX_SAT: &str = "Weighted CNF (MaxSAT) is not read. To test its hard clauses, give them as a plain “p cnf” file, \
    without the weight or the h that starts each line.";

/// Fails for a text in the format of a neighbouring field.
pub fn check_text(text: &str) -> Result<(), Fault> {
    check_bytes(text.as_bytes())?;
    let all = || {
        lines(text)
            .map(|(_, line)| line.trim_start_matches('\u{feff}').trim())
            .filter(|line| !line.is_empty())
    };
    let Some(first) = all().find(|line| !line.starts_with(['c', '#'])) else {
        return Ok(());
    };
    let has_numbers = |rest: &str| rest.split_whitespace().all(|word| word.parse::<i128>().is_ok());
    let (start, rest) = first.split_once(char::is_whitespace).unwrap_or((first, ""));
    let is_hard = |line: &&str| {
        line.strip_prefix('h').is_some_and(|rest| {
            rest.starts_with(char::is_whitespace) && rest.ends_with('0') && has_numbers(rest)
        })
    };
    // Without its header, a file of soft clauses differs from DIMACS only in what its comments say.
    let is_called_weighted = || {
        let says_so = |line: &str| {
            ["wcnf", "maxsat", "nsofts"].iter().any(|word| line.to_ascii_lowercase().contains(word))
        };
        all().take_while(|line| line.starts_with('c')).any(says_so)
            && !all().any(|line| line.starts_with('-'))
    };
    let (place, message) = match start {
        _ if is_hard(&first) => (first, MAX_SAT),
        _ if !rest.is_empty() && has_numbers(first) => match all().find(is_hard) {
            Some(hard) => (hard, MAX_SAT),
            None if is_called_weighted() => (first, MAX_SAT),
            None => return Ok(()),
        },
        "aag" if !rest.is_empty() && has_numbers(rest) => {
            (first, "A circuit in AIGER is not read. Convert it to DIMACS CNF first.")
        }
        ".model" | ".inputs" => {
            (first, "A circuit in BLIF is not read. Convert it to DIMACS CNF or a PLA first.")
        }
        "*" if rest.starts_with("#variable") => {
            (first, "Pseudo-Boolean constraints (OPB) are not read. Convert them to DIMACS CNF first.")
        }
        "<!DOCTYPE" | "<!doctype" | "<html>" | "<html" | "<?xml" => (
            first,
            "This is a web page or XML, which is not read. Copy the formulas out of it, and paste them here.",
        ),
        _ => return Ok(()),
    };
    Err(Fault::at(text, place, message))
}
