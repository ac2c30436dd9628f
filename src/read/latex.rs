//! The part of cleaning that takes LaTeX off a text.

use super::Fault;
use super::lexer::is_subscript;
use super::look_alikes::{COMMANDS, GREEK, WRAPPERS, look_up};
use std::borrow::Cow;

type Replaced = (usize, Cow<'static, str>);

pub struct State {
    /// For each open brace, what its partner becomes, and where it stands if it is a command's.
    closers: Vec<(&'static str, Option<usize>)>,
    /// In `align`, `array` and the like, a bare `&` only aligns.
    environments: usize,
}

impl State {
    /// At the start of a text, which may have been cut out of a `tabular`.
    pub fn new(is_in_table: bool) -> Self {
        State { closers: Vec::new(), environments: usize::from(is_in_table) }
    }

    /// How many bytes at the start of `rest` to replace, and by what, if they are LaTeX. `at` is where `rest` starts.
    pub fn take(&mut self, rest: &str, at: usize) -> Option<Result<Replaced, Fault>> {
        Some(Ok(match rest.as_bytes() {
            [b'\\', ..] => self.command(rest, at)?,
            [b'_', b'{', ..] => Some(subscript(rest))
                .filter(|found| found.0 > 0)
                .map(|(length, index)| (length, index.into()))?,
            [b'^', b'{', ..] => {
                return Some(Err(Fault::new(
                    at..at + 2,
                    "A superscript is not read. Write an index as x_1, or “and” as &.",
                )));
            }
            [b'&', ..] if self.environments > 0 => (1, " ".into()),
            [b'{', ..] => {
                self.closers.push(("}", None));
                (1, "{".into())
            }
            [b'}', ..] => match self.closers.pop()? {
                // In `\bar{x}_1` the index belongs under the bar.
                (closer, Some(_)) => {
                    let (length, index) = subscript(&rest[1..]);
                    (1 + length, (index + closer).into())
                }
                _ => return None,
            },
            _ => return None,
        }))
    }

    /// Fails if a command's brace is still open at the end of the text.
    pub fn finish(self) -> Result<(), Fault> {
        let open = self.closers.iter().find_map(|closer| closer.1);
        open.map_or(Ok(()), |open| Err(Fault::new(open..open + 1, "This brace is never closed. Add a “}”.")))
    }

    fn command(&mut self, text: &str, at: usize) -> Option<Replaced> {
        let name = &text[1..=text[1..].bytes().take_while(u8::is_ascii_alphabetic).count()];
        let after = &text[1 + name.len()..];
        let (wrapper, after) = match name {
            // What stands above a sign is left out, unless it makes the sign that of a definition.
            "stackrel" | "overset" => {
                let (above, after) = after.split_at(group_length(after)?);
                let defines =
                    ["def", "Def", "df", "Delta", "triangle"].iter().any(|word| above.contains(word));
                (Some((if defines { ":" } else { "" }, "")), after)
            }
            _ => (look_up(WRAPPERS, name), after),
        };
        if let (Some((open, close)), Some(argument)) =
            (wrapper, after.trim_start_matches(' ').strip_prefix('{'))
        {
            let length = text.len() - argument.len();
            self.closers.push((close, Some(at + length - 1)));
            return Some((length, open.into()));
        }
        let (length, symbol) = match (name, after.as_bytes().first()) {
            ("begin" | "end", _) => {
                let environment = &after[..bracketed(after, b'{', b'}')];
                let has_columns = name == "begin" && matches!(environment, "{array}" | "{tabular}");
                let columns =
                    if has_columns { bracketed(&after[environment.len()..], b'{', b'}') } else { 0 };
                self.environments =
                    if name == "begin" { self.environments + 1 } else { self.environments.saturating_sub(1) };
                (1 + name.len() + environment.len() + columns, "\n")
            }
            ("", Some(b'\\')) => {
                let spacing = bracketed(&text[2..], b'[', b']');
                let is_spacing = ["pt]", "em]", "ex]", "mm]", "cm]"]
                    .iter()
                    .any(|unit| text[..2 + spacing].ends_with(unit));
                (2 + if is_spacing { spacing } else { 0 }, "\n")
            }
            ("", Some(b'/')) => (2, "∨"),
            ("", Some(b'{')) => (2, "{"),
            ("", Some(b'}')) => (2, "}"),
            ("", Some(b'&')) => (2, "&"),
            ("", Some(b'_')) => (2, "_"),
            ("", Some(b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' | b'[' | b']')) => (2, " "),
            _ => (1 + name.len(), look_up(COMMANDS, name).or_else(|| look_up(GREEK, name))?),
        };
        // Authors write `\neg{}p` to keep a command apart from a letter.
        let has_empty_braces = "¬∧∨→⇒↔⇔⊕".contains(symbol) && text[length..].starts_with("{}");
        Some((length + if has_empty_braces { 2 } else { 0 }, symbol.into()))
    }
}

/// The length of a short group in braces at the start of `text`, which may hold further groups.
fn group_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth <= 0
    };
    text.bytes().take(64).position(closes).filter(|&end| end > 0).map(|end| end + 1)
}

/// The length of a short bracketed part at the start of `text`, or 0.
fn bracketed(text: &str, open: u8, close: u8) -> usize {
    let end = text.bytes().take(32).position(|byte| byte == close);
    end.filter(|_| text.as_bytes()[0] == open).map_or(0, |end| end + 1)
}

/// The index at the start of `text`, if any: its length, and how it is written in a name. `_{1,2}` becomes `_1_2`.
pub fn subscript(text: &str) -> (usize, String) {
    if let Some(inside) = text.strip_prefix("_{") {
        let end = inside
            .find(|c: char| !c.is_ascii_alphanumeric() && c != ',' && c != ' ')
            .filter(|&end| inside[end..].starts_with('}'));
        return end.map_or((0, String::new()), |end| {
            (end + 3, format!("_{}", inside[..end].replace(' ', "").replace(',', "_")))
        });
    }
    let after = text.strip_prefix('_').map_or(text.trim_start_matches(is_subscript), |index| {
        index.trim_start_matches(|c: char| c.is_ascii_alphanumeric())
    });
    (text.len() - after.len(), text[..text.len() - after.len()].into())
}
