//! Reads the fragment of a link into its fields. `docs/links.md` has the format.

use crate::inflate::{InflateError, unzlib};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

const VERSIONS: [&str; 2] = ["1", "2"];
const MOST_BYTES: usize = 64 << 20;

/// What a link says.
#[derive(Debug, Default, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct LinkFields {
    /// Without `v`, and with `z` unpacked into `input`.
    pub fields: Vec<(String, String)>,
    /// A link that was written by hand has none.
    pub version: Option<String>,
    /// What was wrong with it.
    pub complaint: Option<&'static str>,
}

/// A field starts with `&`, a name and `=`. So a hand-written formula's own `&` needs no encoding, even in `a&bc=>d`.
fn starts_field(text: &str) -> bool {
    let length = text.bytes().take_while(|byte| byte.is_ascii_lowercase() || *byte == b'-').count();
    let (name, rest) = text.split_at(length);
    let is_name = matches!(name, "v" | "z") || (length > 1 && !name.starts_with('-'));
    is_name
        && rest
            .strip_prefix('=')
            .is_some_and(|value| !["=", ">", "%3E", "%3e"].iter().any(|arrow| value.starts_with(arrow)))
}

fn decoded(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8_lossy().into()
}

/// As much of the text as can be had.
fn unpacked(packed: &str) -> (String, Option<InflateError>) {
    let valid =
        packed.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(byte)).count();
    let bytes = URL_SAFE_NO_PAD
        .decode(&packed[..valid])
        .or_else(|_| URL_SAFE_NO_PAD.decode(&packed[..valid / 4 * 4]));
    let mut text = Vec::new();
    match unzlib(&bytes.unwrap_or_default(), &mut text, MOST_BYTES).err() {
        Some(InflateError::TooLarge) => (String::new(), Some(InflateError::TooLarge)),
        trouble => (String::from_utf8_lossy(&text).into(), trouble),
    }
}

/// Splits a fragment, with or without its `#`. It keeps as much as it can of a damaged one.
pub fn read(fragment: &str) -> LinkFields {
    let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
    let ends = fragment
        .match_indices('&')
        .map(|(at, _)| at)
        .filter(|&at| starts_field(&fragment[at + 1..]))
        .chain([fragment.len()]);
    let mut link = LinkFields::default();
    let (mut version, mut packed, mut start) = (None, None, 0);
    for end in ends {
        match fragment[start..end].split_once('=') {
            Some(("v", value)) => version = Some(value),
            Some(("z", value)) => packed = Some(value),
            Some((name, value)) => link.fields.push((name.into(), decoded(value))),
            None => {}
        }
        start = end + 1;
    }
    let (text, trouble) = packed.map(unpacked).unzip();
    link.fields.extend(text.map(|text| ("input".into(), text)));
    // Share always writes the step last, so a link of its making that has none was cut short.
    let is_cut = version.is_some() && link.fields.iter().all(|(name, _)| name != "step");
    link.version = version.map(String::from);
    link.complaint = match trouble.flatten() {
        _ if version.is_some_and(|version| !VERSIONS.contains(&version)) => Some(
            "This link was made by a newer satscope. What could be read of it is shown, but it may differ from what was shared.",
        ),
        Some(InflateError::TooLarge) => Some("The problem in this link is larger than the limit of 64 MB."),
        None if !is_cut => None,
        _ => Some(
            "This link is damaged or cut short. What could be read of it is shown; check the problem before you rely on it.",
        ),
    };
    link
}

#[cfg(test)]
mod tests {
    use super::*;
    use flate2::bufread::ZlibEncoder;
    use std::io::Read;

    fn input(link: &LinkFields) -> &str {
        &link.fields.iter().find(|field| field.0 == "input").unwrap().1
    }

    #[test]
    fn a_hand_written_formula_needs_little_encoding() {
        let link = read("#input=a&bc=>d+e%20%E2%88%A7%20f%&x==y&method=dpll");
        assert_eq!((input(&link), link.fields.len(), link.complaint), ("a&bc=>d+e ∧ f%&x==y", 2, None));
    }

    #[test]
    fn a_cut_link_keeps_what_it_can_and_says_so() {
        let text: String = (0..200).map(|n| format!("x{n} | y{}\n", n * 7)).collect();
        let mut bytes = Vec::new();
        ZlibEncoder::new(text.as_bytes(), Default::default()).read_to_end(&mut bytes).unwrap();
        let packed = URL_SAFE_NO_PAD.encode(bytes);
        let whole = format!("#v=1&z={packed}&method=dp&step=3");
        assert_eq!((input(&read(&whole)), read(&whole).complaint), (text.as_str(), None));
        for length in 300..whole.len() - 1 {
            let link = read(&whole[..length]);
            assert!(link.complaint.unwrap().contains("cut short") && !input(&link).is_empty(), "{length}");
            assert!(text.starts_with(input(&link)));
        }
        assert!(read(&whole.replace("v=1", "v=3")).complaint.unwrap().contains("newer"));
        assert!(read(&whole.replace(&packed[500..504], "AAAA")).complaint.unwrap().contains("damaged"));
    }
}
