//! Pairs up brackets before parsing, so that an unmatched one is reported where it stands.

use super::token::{Kind, Token};
use super::{Fault, limits};

/// For each opening bracket, the index of its partner. Parsers may then rely on balanced brackets.
pub fn partners(text: &str, tokens: &[Token]) -> Result<Vec<u32>, Fault> {
    let closer = |open: Token| match open.text(text) {
        "(" => ")",
        "[" => "]",
        _ => "}",
    };
    let mut partners = vec![0; tokens.len()];
    let mut open = Vec::new();
    for (index, &token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open if open.len() == limits::NESTING => return Err(limits::too_deep(token.span())),
            Kind::Open => open.push(index),
            Kind::Close => {
                let Some(start) = open.pop() else {
                    let fault = token.fault("This bracket was never opened. Remove it, or add its partner.");
                    return Err(fault.with_repair("Remove it", vec![(token.span(), String::new())]));
                };
                let expected = closer(tokens[start]);
                if token.text(text) != expected {
                    let opened = tokens[start].text(text);
                    let message = format!("The last open bracket is “{opened}”, so “{expected}” is due.");
                    return Err(token.fault(message).with_replacement(expected));
                }
                partners[start] = index as u32;
            }
            _ => {}
        }
    }
    match open.pop().map(|index| tokens[index]) {
        Some(token) => {
            let rest = tokens.iter().filter(|later| later.start >= token.start);
            let line =
                rest.take_while(|later| !matches!(later.kind, Kind::LineEnd | Kind::Turnstile | Kind::End));
            let end = line.last().unwrap_or(&token).span().end;
            let fault = token.fault(format!("This bracket is never closed. Add a “{}”.", closer(token)));
            Err(fault.with_repair("Close it after its formula", vec![(end..end, closer(token).into())]))
        }
        None => Ok(partners),
    }
}
