//! Unpacking, for gzip files and compressed links.

use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

#[derive(Debug, PartialEq)]
pub enum Trouble {
    TooLarge,
    Damaged,
}

/// Appends to `output`, which keeps what was unpacked before any trouble. Returns the bytes left over.
pub fn unpack<'a>(
    mut input: &'a [u8],
    format: DataFormat,
    output: &mut Vec<u8>,
    limit: usize,
) -> Result<&'a [u8], Trouble> {
    let mut state = InflateState::new_boxed(format);
    let mut buffer = vec![0; 1 << 16];
    loop {
        let result = inflate(&mut state, input, &mut buffer, MZFlush::None);
        if output.len() + result.bytes_written > limit {
            return Err(Trouble::TooLarge);
        }
        output.extend_from_slice(&buffer[..result.bytes_written]);
        input = &input[result.bytes_consumed..];
        match result.status {
            Ok(MZStatus::StreamEnd) => return Ok(input),
            Ok(_) if result.bytes_consumed + result.bytes_written > 0 => {}
            _ => return Err(Trouble::Damaged),
        }
    }
}

/// RFC 1952. The frame is read here because the usual crate for it brings 16 kB of tables into the wasm file.
pub fn gunzip(mut input: &[u8], limit: usize) -> Result<Vec<u8>, Trouble> {
    let mut output = Vec::new();
    while input.iter().any(|&byte| byte != 0) {
        let start = output.len();
        let rest = unpack(after_header(input).ok_or(Trouble::Damaged)?, DataFormat::Raw, &mut output, limit)?;
        let (trailer, rest) = rest.split_at_checked(8).ok_or(Trouble::Damaged)?;
        if trailer[..4] != crc32(&output[start..]).to_le_bytes() {
            return Err(Trouble::Damaged);
        }
        input = rest;
    }
    Ok(output)
}

fn after_header(input: &[u8]) -> Option<&[u8]> {
    let (&[0x1f, 0x8b, 8, flags, ..], mut rest) = input.split_first_chunk::<10>()? else {
        return None;
    };
    let [has_checksum, has_extra, has_name, has_comment] = [2, 4, 8, 16].map(|flag| flags & flag != 0);
    if has_extra {
        rest = rest.get(2 + usize::from(u16::from_le_bytes(*rest.first_chunk()?))..)?;
    }
    for _ in 0..usize::from(has_name) + usize::from(has_comment) {
        rest = &rest[rest.iter().position(|&byte| byte == 0)? + 1..];
    }
    rest.get(2 * usize::from(has_checksum)..)
}

fn crc32(bytes: &[u8]) -> u32 {
    let entry = |byte: u32| (0..8).fold(byte, |crc, _| crc >> 1 ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 });
    let table: Vec<u32> = (0..256).map(entry).collect();
    !bytes.iter().fold(!0, |crc: u32, &byte| crc >> 8 ^ table[usize::from(crc as u8 ^ byte)])
}
