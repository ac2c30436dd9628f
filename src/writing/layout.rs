//! A pasted solution to its rows, whether it is set as plain lines, as a Markdown table or in LaTeX.
//!
//! Invariant: a row's `text` means the same by itself as it did among the others, since the record keeps only that.

use super::markup::{ROW_END, is_barred, is_rule};

/// A formula is followed over no more lines than this.
const MOST_JOINED: usize = 60;
/// In these, `&` aligns.
const ALIGNING: [&str; 7] = ["align", "array", "tabular", "split", "matrix", "cases", "longtable"];
const JOINING_SIGNS: [&str; 7] = ["∧", "∨", "\\land", "\\lor", "\\wedge", "\\vee", "∪"];

/// One row of a solution.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Source {
    /// As it was written.
    pub written: String,
    /// The same, with what the rows around it say of its layout.
    pub text: String,
}

impl Source {
    /// As it was written, unless only the rows around it say that it has a bullet or cells.
    pub fn by_itself(&self) -> &str {
        if self.written.is_empty() || self.written.trim() == self.text { &self.written } else { &self.text }
    }
}

/// The rows of the text. `before` is the row that was entered last, which the text may go on from.
pub fn rows(text: &str, before: &str) -> Vec<Source> {
    let lines = joined(&lines(text));
    let has_bullets = has_dash_bullets(&lines);
    let mut aligned_by = if before.ends_with(ROW_END) { ampersands(before) } else { 0 };
    let (mut environments, mut table_bars) = (0_usize, 0);
    let mut rows = Vec::new();
    for (at, written) in lines.iter().enumerate() {
        let mut text = written.trim();
        if has_bullets {
            text = text.strip_prefix("- ").unwrap_or(text);
        }
        environments += environments_in(text, "\\begin{");
        let is_aligned = ampersands(text) > 0
            && (environments > 0 || ampersands(text) == aligned_by || aligns_by_itself(text));
        environments = environments.saturating_sub(environments_in(text, "\\end{"));
        if !is_rule(text) {
            aligned_by = if is_aligned || text.ends_with(ROW_END) { ampersands(text) } else { 0 };
        }
        // A Markdown table may leave out its outer bars. Its rule says how many bars part its cells.
        match lines.get(at + 1).filter(|next| is_rule(next) && next.contains('|')) {
            Some(rule) => table_bars = bars(rule),
            None if bars(text) != table_bars => table_bars = 0,
            None => {}
        }
        let text = match text {
            _ if is_aligned && !text.ends_with(ROW_END) => format!("{text} {ROW_END}"),
            _ if table_bars > 0 && bars(text) == table_bars && !is_barred(text) => {
                format!("| {} |", text.trim_matches('|').trim())
            }
            _ => text.into(),
        };
        rows.push(Source { written: written.clone(), text });
    }
    rows
}

/// The lines that are not blank. LaTeX may have several rows on one.
fn lines(text: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    for line in text.split(['\n', '\r']) {
        let mut rest = line.trim_end();
        while let Some((row, after)) = first_of_several_rows(rest) {
            lines.push(row);
            rest = after.trim_start();
        }
        lines.extend((!rest.trim().is_empty()).then_some(rest));
    }
    lines
}

fn first_of_several_rows(line: &str) -> Option<(&str, &str)> {
    let (row, after) = line.split_at(line.find(ROW_END)? + ROW_END.len());
    let spacing = after.strip_prefix('[').and_then(|inside| inside.split_once(']'));
    let goes_on =
        spacing.filter(|(length, _)| length.ends_with(char::is_alphabetic)).map_or(after, |it| it.1);
    (!is_rule(goes_on) && !goes_on.trim_start().starts_with('%')).then_some((row, goes_on))
}

/// A formula that is broken at a connective, or a set that is broken inside its brackets, is one row.
fn joined(lines: &[&str]) -> Vec<String> {
    let (mut rows, mut at) = (Vec::new(), 0);
    while at < lines.len() {
        let (mut end, mut depth) = (at, 0);
        let mut last_whole = at;
        while end < lines.len().min(at + MOST_JOINED) {
            // The rows of an environment stay apart, whatever bracket goes around it.
            if depth > 0 && environments_in(lines[end], "\\begin{") > 0 {
                break;
            }
            depth += open_brackets(lines[end]);
            if depth <= 0 {
                last_whole = end;
                if !lines.get(end + 1).is_some_and(|next| is_broken_between(lines[end], next)) {
                    break;
                }
            }
            end += 1;
        }
        rows.push(lines[at..=last_whole].join("\n"));
        at = last_whole + 1;
    }
    rows
}

fn open_brackets(line: &str) -> i32 {
    // The bracket of a label such as `1)` closes nothing, and must not make up for one that a line before has lost.
    let mut depth = 0;
    // `\[` and `\(` only say that mathematics follows.
    for c in ["\\[", "\\]", "\\(", "\\)"]
        .iter()
        .fold(line.to_string(), |line, sign| line.replace(sign, ""))
        .chars()
    {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
    }
    let is_labelled = line.split_once(") ").is_some_and(|(label, _)| label.trim().parse::<u32>().is_ok());
    depth + i32::from(is_labelled)
}

fn is_broken_between(line: &str, next: &str) -> bool {
    let end = line.trim_end_matches(ROW_END).trim_end_matches([' ', '&', '$', '{', '}']);
    let start = next.trim_start_matches([' ', '\t', '&', '$']).trim_start_matches("\\quad").trim_start();
    // In `Distribute ∨ over ∧` the sign is only spoken of.
    let is_spoken_of = |word: &str| word.chars().count() > 1 && word.chars().all(char::is_alphabetic);
    let joins = |sign: &&str| {
        let before = end.strip_suffix(*sign).and_then(|before| before.split_whitespace().last());
        let after = start.strip_prefix(*sign).and_then(|after| after.split_whitespace().next());
        before.or(after).is_some_and(|word| !is_spoken_of(word) && !word.starts_with('-'))
    };
    JOINING_SIGNS.iter().any(joins)
}

/// A dash that starts a line is "not", unless several lines have one and the text has another sign for that.
fn has_dash_bullets(lines: &[String]) -> bool {
    let dashed = lines.iter().filter(|line| line.trim_start().starts_with("- ")).count();
    let negates =
        |line: &String| line.contains(['¬', '~']) || line.contains("\\neg") || line.contains("\\lnot");
    dashed > 1 && (dashed == lines.len() || lines.iter().any(negates))
}

fn environments_in(text: &str, command: &str) -> usize {
    let aligns =
        |rest: &&str| ALIGNING.iter().any(|name| rest.split('}').next().unwrap_or("").contains(name));
    text.split(command).skip(1).filter(aligns).count()
}

fn ampersands(text: &str) -> usize {
    text.matches('&').count() - text.matches("\\&").count()
}

fn bars(text: &str) -> usize {
    let inside = text.trim().trim_matches('|');
    inside.matches('|').count() - inside.matches("\\|").count()
}

/// Whether an `&` stands where it cannot be "and": at the start, before a sign or a text, or after a row's number.
fn aligns_by_itself(text: &str) -> bool {
    let mut cells = text.split('&').map(str::trim);
    let first = cells.next().unwrap_or_default();
    let is_number = first.trim_matches(['(', ')', '.']).parse::<u32>().is_ok_and(|number| number > 1);
    let is_no_operand = |cell: &str| {
        ["\\equiv", "\\iff", "\\Leftrightarrow", "=", "≡", "\\text{", "\\Box"]
            .iter()
            .any(|it| cell.starts_with(it))
    };
    first.is_empty() || (text.contains('\\') && (is_number || cells.any(is_no_operand)))
}
