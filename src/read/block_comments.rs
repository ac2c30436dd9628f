//! Comments that end at a mark of their own: `/* … */`, and CASL's annotations.

use super::Fault;

/// Remembers what has been searched for in vain, so that no part of the text is searched twice.
#[derive(Default)]
pub struct Blocks {
    missing: Vec<&'static str>,
}

impl Blocks {
    /// The length of such a comment at the start of `rest`, which starts at `at`.
    pub fn comment(&mut self, rest: &str, at: usize) -> Result<Option<usize>, Fault> {
        Ok(match rest.as_bytes() {
            [b'/', b'*', ..] => {
                let never_closed = || Fault::new(at..at + 2, "This comment is never closed. Add a “*/”.");
                Some(self.up_to(rest, "*/").ok_or_else(never_closed)?)
            }
            [b'%', b'{', ..] => self.up_to(rest, "}%"),
            [b'%', b'[', ..] => self.up_to(rest, "]%"),
            [b'%', b'(', ..] => label(rest),
            [b'%', letter, ..] if letter.is_ascii_lowercase() && !rest.starts_with("%implie") => {
                word_before_implied(rest)
            }
            _ => None,
        })
    }

    fn up_to(&mut self, rest: &str, closer: &'static str) -> Option<usize> {
        if self.missing.contains(&closer) {
            return None;
        }
        let length = rest[2..].find(closer).map(|end| end + 4);
        self.missing.extend(length.is_none().then_some(closer));
        length
    }
}

/// `%(name)%`. One that holds a % ends on its own line.
fn label(rest: &str) -> Option<usize> {
    let (mut has_percent, mut has_line_end) = (false, false);
    for (at, mark) in rest[2..].match_indices(['%', '\n', '\r']) {
        if mark == "%" && rest[..at + 2].ends_with(')') {
            return Some(at + 3);
        }
        has_percent |= mark == "%";
        has_line_end |= mark != "%";
        if has_percent && has_line_end {
            break;
        }
    }
    None
}

/// An annotation such as `%simp` is no comment to the end of the line if `%implied` or a label follows it.
fn word_before_implied(rest: &str) -> Option<usize> {
    let after = rest[1..].trim_start_matches(|c: char| c.is_ascii_lowercase() || c == '_');
    let next = after.trim_start_matches(' ');
    (next.starts_with("%implie") || next.starts_with("%(")).then_some(rest.len() - after.len())
}
