//! The part of cleaning that takes HTML's tags off a text, as notebooks and Markdown leave them.

use super::look_alikes::look_up;

/// A tag with its attributes is no longer than this.
const LONGEST_TAG: usize = 200;

/// Tags, by the text that each stands for.
const TAGS: &[(&str, &str)] = &[
    ("br p div li ol ul pre tr table thead tbody center blockquote", "\n"),
    ("hr", "\n---\n"),
    ("td th", " "),
    ("b i u em strong span code tt var font", ""),
    ("sub", "_"),
];

/// The length of the tag at the start of `rest`, and what it stands for. `has_closing_tag` asks about the whole text.
pub fn tag(rest: &str, has_closing_tag: &mut dyn FnMut() -> bool) -> Option<(usize, &'static str)> {
    let length = rest.bytes().take(LONGEST_TAG).position(|byte| byte == b'>')?;
    let inside = rest[1..length].trim_matches('/');
    let (name, attributes) = inside.split_once(' ').unwrap_or((inside, ""));
    let replacement = look_up(TAGS, &name.to_ascii_lowercase())?;
    // Modal logic has `<p>q`, and never a closing tag.
    let is_tag =
        (attributes.is_empty() || attributes.contains("=\"")) && (name.len() > 1 || has_closing_tag());
    is_tag.then_some((length + 1, if rest.starts_with("</sub") { "" } else { replacement }))
}
