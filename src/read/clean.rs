//! Turns pasted text into plain text, and remembers where each piece came from.

use super::Fault;
use super::look_alikes::{COMMANDS, ENTITIES, LIGATURES, WRAPPERS, accented, look_up, plain};

pub struct Cleaned {
    pub text: String,
    /// Pairs of offsets (cleaned, original), one wherever the distance between the two changes.
    anchors: Vec<(u32, u32)>,
}

impl Cleaned {
    pub fn in_original(&self, fault: Fault) -> Fault {
        let original = |offset: usize| {
            let after = self.anchors.partition_point(|anchor| anchor.0 as usize <= offset);
            let (cleaned, original) = self.anchors[after - 1];
            original as usize + offset - cleaned as usize
        };
        let start = original(fault.span.start);
        Fault { span: start..original(fault.span.end).max(start), ..fault }
    }

    /// Appends `replacement` for original text that ends at `end`.
    fn push(&mut self, replacement: &str, end: usize) {
        self.text.push_str(replacement);
        let anchor = (self.text.len() as u32, end as u32);
        let last = self.anchors[self.anchors.len() - 1];
        if anchor.0 - last.0 != anchor.1 - last.1 {
            self.anchors.push(anchor);
        }
    }
}

pub fn clean(text: &str) -> Result<Cleaned, Fault> {
    let mut cleaned = Cleaned { text: String::with_capacity(text.len()), anchors: vec![(0, 0)] };
    // For each open brace, what its partner becomes, and where it stands if it is LaTeX's.
    let mut closers: Vec<(&str, Option<usize>)> = Vec::new();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let mut buffer = [0; 4];
        let (length, replacement) = match c {
            '/' if rest.starts_with("/\\") => (2, "∧"),
            '\\' => match wrapper(rest) {
                Some((length, (open, close))) => {
                    closers.push((close, Some(at + length - 1)));
                    (length, open)
                }
                None => command(rest).unwrap_or((1, "\\")),
            },
            '_' if rest.starts_with("_{") => subscript(rest).map_or((1, "_"), |(length, index)| {
                cleaned
                    .text
                    .extend(index.chars().filter(|c| *c != ' ').map(|c| if c == ',' { '_' } else { c }));
                (length, "")
            }),
            '&' => entity(rest, &mut buffer).unwrap_or((1, "&")),
            '$' | '\t' | '\x0b' | '\x0c' => (1, " "),
            '{' => {
                closers.push(("}", None));
                (1, "{")
            }
            '}' => (1, closers.pop().map_or("}", |closer| closer.0)),
            '^' if rest.starts_with("^{") => {
                return Err(Fault::new(
                    at..at + 2,
                    "A superscript is not read. Write an index as x_1, or “and” as &.",
                ));
            }
            _ if c.is_ascii() => accented(rest)
                .map_or((1, &rest[..1]), |(length, letter)| (length, letter.encode_utf8(&mut buffer))),
            'ﬀ'..='ﬄ' => (c.len_utf8(), look_up(LIGATURES, &rest[..c.len_utf8()]).unwrap_or_default()),
            _ => (c.len_utf8(), plain(c).map_or("", |plain| plain.encode_utf8(&mut buffer))),
        };
        at += length;
        cleaned.push(replacement, at);
    }
    match closers.iter().find_map(|closer| closer.1) {
        Some(open) => Err(Fault::new(open..open + 1, "This brace is never closed. Add a “}”.")),
        None => Ok(cleaned),
    }
}

fn command_name(text: &str) -> &str {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    &text[1..=letters]
}

/// A command with its opening brace, such as `\overline{`.
fn wrapper(text: &str) -> Option<(usize, (&'static str, &'static str))> {
    let name = command_name(text);
    let braces = look_up(WRAPPERS, name)?;
    let argument = text[1 + name.len()..].trim_start_matches(' ').strip_prefix('{')?;
    Some((text.len() - argument.len(), braces))
}

fn command(text: &str) -> Option<(usize, &'static str)> {
    let symbol = match text.as_bytes().get(1)? {
        b'/' => "∨",
        b'\\' => "\n",
        b'{' => "{",
        b'}' => "}",
        b'&' => "&",
        b'_' => "_",
        b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' | b'[' | b']' => " ",
        _ => {
            let name = command_name(text);
            if matches!(name, "begin" | "end") {
                let end = text.bytes().take(24).position(|byte| byte == b'}')?;
                return Some((end + 1, "\n"));
            }
            return Some((1 + name.len(), look_up(COMMANDS, name)?));
        }
    };
    Some((2, symbol))
}

/// `_{1,2}` as its length and the text `,1,2`, whose commas become underscores.
fn subscript(text: &str) -> Option<(usize, String)> {
    let end = text[2..].find(|c: char| !c.is_ascii_alphanumeric() && c != ',' && c != ' ')? + 2;
    text[end..].starts_with('}').then(|| (end + 1, format!(",{}", &text[2..end])))
}

fn entity<'a>(text: &str, buffer: &'a mut [u8; 4]) -> Option<(usize, &'a str)> {
    let end = text.bytes().take(10).position(|byte| byte == b';')?;
    let name = &text[1..end];
    let Some(number) = name.strip_prefix('#') else {
        return Some((end + 1, look_up(ENTITIES, name)?));
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16),
        None => number.parse(),
    };
    let c = char::from_u32(code.ok()?).filter(|c| !c.is_control())?;
    Some((end + 1, plain(c).map_or("", |plain| plain.encode_utf8(buffer))))
}
