//! Takes Markdown and LaTeX off one row. What is left is plain text, with a mark between its cells.

use super::words::words;
use crate::read::plain_text;

/// Ends a row in LaTeX.
pub const ROW_END: &str = "\\\\";
/// Stands between two cells. The lexer makes a token of it, and cleaning leaves none of the writer's own.
pub const CELL: char = '\n';

/// Commands that say nothing of a step, and how many arguments go with them.
const IDLE: [(&str, usize); 6] = [
    ("hline toprule midrule bottomrule nonumber notag noindent centering newline hfill qed qedhere", 0),
    ("checkmark blacksquare vdots underline boxed fbox section subsection paragraph intertext", 0),
    ("small footnotesize scriptsize large normalsize medskip smallskip bigskip allowdisplaybreaks", 0),
    ("caption label cline hspace vspace phantom hphantom color cellcolor rowcolor textcolor", 1),
    ("begin end", 1),
    ("multicolumn", 2),
];
/// Commands whose first argument is a reason, set beside or above a sign.
const ANNOTATING: [&str; 4] = ["tag", "overset", "stackrel", "underset"];
const RESPELT: [(&str, &str); 19] = [
    ("\\iff", "⇔"),
    ("\\dots", "..."),
    ("\\ldots", "..."),
    ("\\cdots", "..."),
    ("…", "..."),
    ("ᵈ", "^d"),
    ("\\lightning", "✗"),
    ("\\leadsto", "⇒"),
    ("\\rightsquigarrow", "⇒"),
    ("⇝", "⇒"),
    ("↝", "⇒"),
    ("\\mapsto", "↦"),
    ("\\parallel", "‖"),
    ("∥", "‖"),
    ("^\\bullet", "^d"),
    ("i.e.", "ie"),
    ("e.g.", "eg"),
    ("<br>", " "),
    ("<br/>", " "),
];

/// Whether the text only draws a line, or is nothing.
pub fn is_rule(text: &str) -> bool {
    let text = text.trim();
    let is_drawn = text.chars().all(|c| "-=_─|:+ ".contains(c)) && text.contains("--");
    is_drawn
        || text
            .split_whitespace()
            .all(|word| ["\\hline", "\\midrule", "\\toprule", "\\bottomrule"].contains(&word))
}

/// Whether the text is a row of a Markdown table with both its outer bars.
pub fn is_barred(text: &str) -> bool {
    text.len() > 2 && text.starts_with('|') && text.ends_with('|')
}

/// The row as plain text, and where its comment starts in that. The error says what cannot be read.
pub fn plain(row: &str, aligns: bool) -> Result<(String, usize), String> {
    let row = with_number_column(row.trim());
    let (row, comment) = without_comment(&row);
    let mut text = plain_cells(row, aligns)?;
    let comment_start = text.len();
    if !comment.is_empty() {
        text.push(CELL);
        text += &plain_cells(&comment.replace(['#', '%'], " ").replace("//", " "), false).unwrap_or_default();
    }
    Ok((text, comment_start))
}

/// A `#` that is a first cell by itself heads the numbers of the rows.
fn with_number_column(row: &str) -> String {
    let after = row.trim_start_matches(['|', ' ', '\\']).strip_prefix('#');
    let is_cell = after.is_some_and(|after| after.trim_start_matches(' ').starts_with(['|', '\t', '&']));
    if is_cell { row.replacen("\\#", "#", 1).replacen('#', "Line", 1) } else { row.into() }
}

fn without_comment(row: &str) -> (&str, &str) {
    let starts_comment = |&(at, c): &(usize, char)| {
        let (before, rest) = row.split_at(at);
        // `#3` names a clause, and `| # |` a column.
        let is_hash = c == '#' && !rest[1..].starts_with(char::is_numeric) && !is_barred(row);
        (is_hash || c == '%' || rest.starts_with("//")) && !before.ends_with(['\\', '&'])
            || (c == '%' && before.ends_with(ROW_END))
    };
    row.split_at(row.char_indices().find(starts_comment).map_or(row.len(), |(at, _)| at))
}

fn plain_cells(row: &str, aligns: bool) -> Result<String, String> {
    let mut text = with_superscripts(row);
    for (spelling, plain) in RESPELT {
        if text.contains(spelling) {
            text = text.replace(spelling, plain);
        }
    }
    let is_aligned = aligns && text.contains(ROW_END);
    let text = without_commands(&text.replace(['\n', '#'], " "));
    let text = text.trim();
    let marked = match text {
        _ if is_barred(text) => cut_at(&text[1..text.len() - 1], '|'),
        _ if is_aligned => cut_at(text, '&'),
        _ => text.into(),
    };
    let cells = marked.split(['\t', CELL]).map(|cell| Ok(plain_text(cell)?.replace(CELL, " ")));
    Ok(cells.collect::<Result<Vec<String>, String>>()?.join("\n"))
}

/// A mark for each sign, unless a backslash makes it stand for itself.
fn cut_at(text: &str, sign: char) -> String {
    let parts: Vec<String> = text.split(&format!("\\{sign}")).map(|part| part.replace(sign, "\n")).collect();
    parts.join(sign.encode_utf8(&mut [0; 4]))
}

/// `Res^1` for `Res¹`.
fn with_superscripts(row: &str) -> String {
    let (mut text, mut is_raised) = (String::with_capacity(row.len()), false);
    for c in row.chars() {
        let digit = (!c.is_ascii()).then(|| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == c)).flatten();
        text.extend((digit.is_some() && !is_raised).then_some('^'));
        text.push(digit.map_or(c, |digit| char::from(b'0' + digit as u8)));
        is_raised = digit.is_some();
    }
    text
}

/// The braced argument that the text starts with, and the rest.
fn argument(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_start_matches(['*', ' ']).strip_prefix('{')?;
    let mut depth = 1;
    let end = inside.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// Takes out what the reader of problems does not know, and moves a sign's reason to the end of the row.
fn without_commands(row: &str) -> String {
    let (mut text, mut reasons, mut rest) = (String::new(), String::new(), row.to_string());
    while let Some(at) = rest.find(['\\', '^']) {
        text += &rest[..at];
        let after = &rest[at + 1..];
        let name = &after[..after.bytes().take_while(u8::is_ascii_alphabetic).count()];
        let (unnamed, idle) =
            (&after[name.len()..], IDLE.iter().find(|it| it.0.split(' ').any(|own| own == name)));
        let unwrapped = |text| argument(text).map_or(text.into(), |(inside, rest)| format!("{inside}{rest}"));
        rest = match idle {
            _ if rest[at..].starts_with('^') => {
                text.push('^');
                if after.starts_with('{') { unwrapped(after) } else { after.into() }
            }
            _ if after.starts_with('\\') => {
                let spacing = after[1..].strip_prefix('[').and_then(|inside| inside.split_once(']'));
                format!(
                    " {}",
                    spacing.filter(|(_, rest)| rest.trim().is_empty()).map_or(&after[1..], |it| it.1)
                )
            }
            Some(&(_, count)) => {
                let has_columns = name == "begin"
                    && ["{array}", "{tabular}", "{alignat", "{longtable}"]
                        .iter()
                        .any(|it| unnamed.starts_with(it));
                let skip = |rest, _| argument(rest).map_or(rest, |(_, rest)| rest);
                let rest = (0..count + usize::from(has_columns)).fold(unnamed, skip);
                // `\begin{table}[h]` says where the table is to float.
                let place = rest.strip_prefix('[').and_then(|inside| inside.split_once(']'));
                let rest = place
                    .filter(|_| name == "begin" && unnamed.starts_with("{table"))
                    .map_or(rest, |it| it.1);
                format!(" {}", if count == 1 && name != "textcolor" { rest.into() } else { unwrapped(rest) })
            }
            None if ANNOTATING.contains(&name) && argument(unnamed).is_some() => {
                let (reason, rest) = argument(unnamed).unwrap_or_default();
                reasons += &format!("\t({reason})");
                if name == "tag" { rest.into() } else { unwrapped(rest) }
            }
            // The parents stand above the line, and the resolvent below it.
            None if name.ends_with("frac") && argument(unnamed).is_some() => {
                let (above, rest) = argument(unnamed).unwrap_or_default();
                format!("{} ⊢ {}", above.replace("\\qquad", ",").replace("\\quad", ","), unwrapped(rest))
            }
            // A bar over one atom needs no bracket, which would look like a remark.
            None if matches!(name, "overline" | "bar")
                && argument(unnamed).is_some_and(|(inside, _)| words(inside).eq([inside])) =>
            {
                format!(" ¬{}", unwrapped(unnamed))
            }
            None => {
                text += &rest[at..at + 1 + name.len()];
                // `\equiv{}` only mends the spacing.
                unnamed
                    .strip_prefix("{}")
                    .filter(|_| !name.is_empty())
                    .map_or(unnamed.into(), |rest| format!(" {rest}"))
            }
        };
    }
    // A reason goes inside the last bar of a Markdown row.
    text += rest.trim_end();
    text.insert_str(text.len() - usize::from(is_barred(text.trim_start())), &reasons);
    text
}
