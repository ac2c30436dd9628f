//! A clausal proof in the binary DRAT format: `a` or `d`, then literals as variable-length numbers, then 0.

use super::Lit;
use std::cell::RefCell;
use std::rc::Rc;

/// A longer proof is given up, and the verdict stays unchecked.
const MOST_BYTES: usize = 200 << 20;

/// Clones share one buffer. A run is deterministic, so a clone that replays it would only write what is there;
/// it counts along instead.
#[derive(Clone, Default)]
pub struct ProofLog {
    bytes: Option<Rc<RefCell<Vec<u8>>>>,
    written: usize,
}

/// A clause that is added or deleted.
pub struct ProofStep<'a> {
    pub is_deletion: bool,
    /// As signed numbers.
    pub lits: &'a [i32],
}

impl ProofLog {
    /// An empty log, which takes in nothing unless it `is_on`.
    pub fn recording(is_on: bool) -> Self {
        ProofLog { bytes: is_on.then(Rc::default), written: 0 }
    }

    /// Whether every step so far is in the log.
    pub fn is_complete(&self) -> bool {
        self.bytes.is_some()
    }

    /// Logs a clause that follows by unit propagation.
    #[inline(always)]
    pub fn add(&mut self, lits: &[Lit]) {
        self.write(b'a', lits);
    }

    /// Logs that a clause is no longer needed.
    #[inline(always)]
    pub fn delete(&mut self, lits: &[Lit]) {
        self.write(b'd', lits);
    }

    fn write(&mut self, kind: u8, lits: &[Lit]) {
        let Some(mut bytes) = self.bytes.as_ref().map(|bytes| bytes.borrow_mut()) else {
            return;
        };
        let mut put = |byte: u8| {
            if self.written == bytes.len() {
                bytes.push(byte);
            }
            debug_assert_eq!(bytes[self.written], byte, "a replay differs from its run");
            self.written += 1;
        };
        put(kind);
        for lit in lits {
            let mut number = lit.0 + 2;
            while number > 127 {
                put(number as u8 | 128);
                number >>= 7;
            }
            put(number as u8);
        }
        put(0);
        drop(bytes);
        if self.written > MOST_BYTES {
            self.bytes = None;
        }
    }

    /// Reads the step at `offset` into `buffer`, and moves `offset` past it.
    pub fn read<'a>(&self, offset: &mut usize, buffer: &'a mut Vec<i32>) -> Option<ProofStep<'a>> {
        let bytes = self.bytes.as_ref()?.borrow();
        let (&kind, rest) = bytes.get(*offset..self.written)?.split_first()?;
        let length = rest.iter().position(|&byte| byte == 0)?;
        buffer.clear();
        for digits in rest[..length].split_inclusive(|&byte| byte < 128) {
            let number = digits.iter().rev().fold(0, |number, &digit| number << 7 | i32::from(digit & 127));
            buffer.push(if number % 2 == 0 { number / 2 } else { -(number / 2) });
        }
        *offset += length + 2;
        Some(ProofStep { is_deletion: kind == b'd', lits: buffer })
    }

    /// In the text format.
    pub fn text(&self) -> String {
        let (mut text, mut offset, mut buffer) = (String::new(), 0, Vec::new());
        while let Some(step) = self.read(&mut offset, &mut buffer) {
            text.push_str(if step.is_deletion { "d " } else { "" });
            step.lits.iter().for_each(|lit| text.extend([lit.to_string().as_str(), " "]));
            text.push_str("0\n");
        }
        text
    }
}
