//! Unpacking with a limit on the result, for gzip and xz files and compressed links.

use flate2::bufread::{GzDecoder, ZlibDecoder};
use lzma_rust2::XzReader;
use std::io::Read;

/// Why bytes could not be unpacked whole.
#[derive(Debug, PartialEq)]
pub enum InflateError {
    TooLarge,
    Damaged,
}

/// Appends to `output`, which keeps what was unpacked before any error.
fn read_limited(mut decoder: impl Read, output: &mut Vec<u8>, limit: usize) -> Result<(), InflateError> {
    let mut buffer = vec![0; 1 << 16];
    loop {
        match decoder.read(&mut buffer) {
            Ok(0) => return Ok(()),
            Ok(length) if output.len() + length > limit => return Err(InflateError::TooLarge),
            Ok(length) => output.extend_from_slice(&buffer[..length]),
            Err(_) => return Err(InflateError::Damaged),
        }
    }
}

/// Unpacks a zlib stream into `output`, as far as it can be read.
pub fn unzlib(input: &[u8], output: &mut Vec<u8>, limit: usize) -> Result<(), InflateError> {
    read_limited(ZlibDecoder::new(input), output, limit)
}

/// Unpacks a gzip file, which may have several members, and zeros or a line end after them.
pub fn gunzip(mut input: &[u8], limit: usize) -> Result<Vec<u8>, InflateError> {
    let mut output = Vec::new();
    while input.iter().any(|&byte| byte != 0 && !byte.is_ascii_whitespace()) {
        read_limited(GzDecoder::new(&mut input), &mut output, limit)?;
    }
    Ok(output)
}

/// Unpacks an xz file, which may have several streams, and a line end after them.
pub fn unxz(input: &[u8], limit: usize) -> Result<Vec<u8>, InflateError> {
    // A stream ends in the letters YZ, so this takes none of its bytes.
    let input = input.trim_ascii_end();
    let mut output = Vec::new();
    read_limited(XzReader::new_mem_limit(input, true, XZ_MEMORY_KB), &mut output, limit).map(|()| output)
}

/// Four times the dictionary of `xz -9`. A header may ask for 4 GB.
const XZ_MEMORY_KB: u32 = 257 << 10;
