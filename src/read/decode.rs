//! The one step from a file's bytes to text.

use super::{Fault, ReadError, limits};
use std::borrow::Cow;

/// Windows-1252 differs from Latin-1 in these 32 codes, from 0x80.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let refusal = |fault: Fault| fault.locate("");
    limits::check_length(bytes.len() / 2).map_err(refusal)?;
    Ok(match bytes {
        [0x1f, 0x8b, ..] => {
            return Err(refusal(Fault::new(0..0, "This file is compressed. Unpack it first.")));
        }
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros(bytes, 1) > zeros(bytes, 0) => utf16(bytes, u16::from_le_bytes),
        _ if zeros(bytes, 0) > 0 => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            std::str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes), Cow::Borrowed)
        }
    })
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
