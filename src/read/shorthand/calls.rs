//! Connectives as programs and TeX write them: `Implication(a, b)`, `Symbol("a")`, `TELL(KB, a)` and `{\land}`.

use crate::logic::Connective::{And, Iff, Implies, Or};
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::lexer::open_arguments;
use crate::read::token::{Kind, Token, has_domain, is_among, is_infix, name_parts};

/// The lexer knows `And(…)` and the other words that also stand between operands.
const CONNECTIVES: [(&str, Kind); 5] = [
    ("implication imp impl imply conditional", Kind::Binary(Implies)),
    ("equivalent equivalence equiv biconditional bicond biimplication xnor", Kind::Binary(Iff)),
    ("conjunction conj", Kind::Binary(And)),
    ("disjunction disj", Kind::Binary(Or)),
    ("negation neg", Kind::Not),
];

/// Calls that make an atom of a quoted name.
const WRAPPERS: &str = "symbol bool var variable atom prop";

/// Turns such calls into connectives, and takes off what only wraps an atom, a premise or a connective.
pub fn resolve(text: &str, tokens: Vec<Token>, notes: &mut Notes) -> Vec<Token> {
    let has_domain = has_domain(text, &tokens);
    let mut resolved = Vec::with_capacity(tokens.len());
    let mut at = 0;
    while let Some(&token) = tokens.get(at) {
        at += 1;
        match (token.kind, &tokens[at..]) {
            (Kind::Open, &[sign, close, ..]) if is_braced_sign(text, token, sign, close) => {
                resolved.push(sign);
                at += 2;
            }
            (Kind::Name, &[next, ..]) if token.text(text).ends_with(')') || next.kind == Kind::Open => {
                let (stem, mut arguments) = name_parts(token.text(text));
                let has_plain_arguments = stem.len() < token.span().len();
                let connective = CONNECTIVES.iter().find(|entry| stem.len() > 2 && is_among(stem, entry.0));
                if let Some(&(_, kind)) = connective {
                    // With plain arguments it may be a predicate, and under a domain it is one.
                    let fits = (kind == Kind::Not) == (arguments.count() == 1);
                    let odds = if has_domain || !fits { Odds::Remote } else { Odds::Likely };
                    let is_call =
                        !has_plain_arguments || (fits && notes.takes(Guess::Calls, odds, token.span()));
                    let mut parts = if is_call { open_arguments(text, token) } else { vec![token] };
                    parts[0].kind = if is_call { kind } else { Kind::Name };
                    resolved.extend(parts);
                } else if is_among(stem, "tell ask") {
                    let names_base = arguments.next().is_some_and(|base| base.eq_ignore_ascii_case("kb"));
                    if has_plain_arguments && (names_base || matches!(stem, "TELL" | "ASK")) {
                        let mut parts = open_arguments(text, token);
                        if names_base && parts.len() > 4 {
                            parts.drain(2..4);
                        }
                        resolved.extend(parts);
                    } else if let [open, base, Token { kind: Kind::Comma, .. }, ..] = tokens[at..]
                        && base.text(text).eq_ignore_ascii_case("kb")
                    {
                        resolved.extend([token, open]);
                        at += 3;
                    } else {
                        resolved.push(token);
                    }
                } else if !wraps_quoted_name(text, token) {
                    resolved.push(token);
                }
            }
            _ => resolved.push(token),
        }
    }
    resolved
}

/// Whether a bracket after this name holds formulas.
pub fn is_call_word(name: &str) -> bool {
    CONNECTIVES.iter().any(|entry| is_among(name, entry.0))
        || is_among(name, "tell ask if ite")
        || is_among(name, WRAPPERS)
}

fn is_braced_sign(text: &str, open: Token, sign: Token, close: Token) -> bool {
    let is_sign = is_infix(sign.kind) || matches!(sign.kind, Kind::Not | Kind::Turnstile);
    is_sign && (open.text(text), close.text(text)) == ("{", "}")
}

fn wraps_quoted_name(text: &str, name: Token) -> bool {
    let after = &text[name.span().end..];
    (after.starts_with("(\"") || after.starts_with("('")) && is_among(name.text(text), WRAPPERS)
}
