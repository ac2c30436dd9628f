//! The one step from a file's bytes to text.

use super::{Fault, ReadError, limits, refusals};
use crate::inflate::{InflateError, gunzip, unxz};
use std::borrow::Cow;

/// Windows-1252 differs from Latin-1 in these 32 codes, from 0x80.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Unpacks gzip and xz, and reads UTF-16, UTF-8 or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let text = match unpack(bytes) {
        None => checked_text(bytes),
        Some(unpacked) => {
            unpacked.and_then(|bytes| checked_text(&bytes).map(|text| text.into_owned().into()))
        }
    };
    text.map_err(|fault| fault.locate(""))
}

const GZIP: &[u8] = b"\x1f\x8b";
const XZ: &[u8] = b"\xfd7zXZ\0";

/// Nothing if the bytes are not packed.
fn unpack(bytes: &[u8]) -> Option<Result<Vec<u8>, Fault>> {
    let (kind, unpacked) = match bytes {
        _ if bytes.starts_with(GZIP) => ("gzip", gunzip(bytes, limits::TEXT_BYTES)),
        _ if bytes.starts_with(XZ) => ("xz", unxz(bytes, limits::TEXT_BYTES)),
        _ => return None,
    };
    Some(unpacked.map_err(|error| match error {
        InflateError::TooLarge => limits::too_long(),
        InflateError::Damaged => Fault::new(0..0, format!("This {kind} file is damaged or cut short.")),
    }))
}

fn checked_text(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    if bytes.starts_with(GZIP) || bytes.starts_with(XZ) {
        return Err(Fault::new(0..0, "This file is packed twice. Unpack it once first."));
    }
    refusals::check_bytes(bytes)?;
    // UTF-16 takes two bytes for what is one in the text.
    limits::check_length(bytes.len() / 2)?;
    Ok(text_of(bytes))
}

/// The text that was meant, if this one is UTF-8 that was shown as Windows-1252.
pub fn unscrambled(text: &str) -> Option<String> {
    let byte = |c: char| match WINDOWS_1252.chars().position(|special| special == c) {
        Some(at) => Some(0x80 + at as u8),
        None => u8::try_from(c).ok(),
    };
    String::from_utf8(text.chars().map(byte).collect::<Option<Vec<u8>>>()?).ok()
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
