//! The one step from a file's bytes to text.

use super::{Fault, ReadError, limits};
use crate::inflate::{InflateError, gunzip};
use std::borrow::Cow;

/// Windows-1252 differs from Latin-1 in these 32 codes, from 0x80.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Unpacks gzip, and reads UTF-16, UTF-8 or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let refusal = |fault: Fault| fault.locate("");
    if !bytes.starts_with(&[0x1f, 0x8b]) {
        // UTF-16 takes two bytes for what is one in the text.
        return limits::check_length(bytes.len() / 2).map(|()| text_of(bytes)).map_err(refusal);
    }
    match gunzip(bytes, limits::TEXT_BYTES) {
        Ok(unpacked) => Ok(Cow::Owned(text_of(&unpacked).into_owned())),
        Err(InflateError::TooLarge) => Err(refusal(limits::too_long())),
        Err(InflateError::Damaged) => {
            Err(refusal(Fault::new(0..0, "This gzip file is damaged or cut short.")))
        }
    }
}

fn text_of(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros(bytes, 1) > zeros(bytes, 0) => utf16(bytes, u16::from_le_bytes),
        _ if zeros(bytes, 0) > 0 => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            std::str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes), Cow::Borrowed)
        }
    }
}

/// Only UTF-16 text has zero bytes, and their side gives the byte order.
fn zeros(bytes: &[u8], side: usize) -> usize {
    bytes.chunks_exact(2).take(512).filter(|pair| pair[side] == 0).count()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(bytes: &[u8]) -> Cow<'static, str> {
    let special = |byte: u8| WINDOWS_1252.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect()
}
