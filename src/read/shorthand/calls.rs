//! Connectives as programs and TeX write them: `Implication(a, b)`, `Symbol("a")`, `TELL(KB, a)` and `{\land}`.

use super::dialect::Dialect;
use crate::logic::Connective::{And, Iff, Implies, Or};
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::lexer::open_arguments;
use crate::read::token::{Kind, Token, is_among, is_infix, name_parts};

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
pub fn resolve(text: &str, tokens: Vec<Token>, dialect: &Dialect, notes: &mut Notes) -> Vec<Token> {
    let mut resolved = Vec::with_capacity(tokens.len());
    let (mut at, mut is_dialogue) = (0, None);
    while let Some(&token) = tokens.get(at) {
        at += 1;
        match (token.kind, &tokens[at..]) {
            (Kind::Open, &[sign, close, ..]) if is_braced_sign(text, token, sign, close) => {
                resolved.push(sign);
                at += 2;
            }
            (Kind::Name, &[next, ..]) if token.text(text).ends_with(')') || next.kind == Kind::Open => {
                let (stem, arguments) = name_parts(token.text(text));
                let has_plain_arguments = stem.len() < token.span().len();
                let connective = CONNECTIVES.iter().find(|entry| stem.len() > 2 && is_among(stem, entry.0));
                if let Some(&(_, kind)) = connective {
                    // With plain arguments it may be a predicate, and under a domain it is one.
                    let fits = (kind == Kind::Not) == (arguments.count() == 1);
                    let odds = if dialect.has_domain || !fits { Odds::Remote } else { Odds::Likely };
                    let is_call =
                        !has_plain_arguments || (fits && notes.takes(Guess::Calls, odds, token.span()));
                    let mut parts = if is_call { open_arguments(text, token) } else { vec![token] };
                    parts[0].kind = if is_call { kind } else { Kind::Name };
                    resolved.extend(parts);
                } else if is_among(stem, "tell ask")
                    && *is_dialogue.get_or_insert_with(|| asks(text, &tokens))
                {
                    at += dialogue_call(text, &tokens[at - 1..], &mut resolved);
                } else if !wraps_quoted_name(text, token) {
                    resolved.push(token);
                }
            }
            _ => resolved.push(token),
        }
    }
    resolved
}

/// Whether `tell` and `ask` are spoken to a knowledge base, and are no predicates as in `tell(ann, bob)`.
fn asks(text: &str, tokens: &[Token]) -> bool {
    let calls = |word: &'static str| {
        let names =
            tokens.iter().filter(|token| token.kind == Kind::Name).map(|token| name_parts(token.text(text)));
        names.filter(move |(stem, _)| stem.eq_ignore_ascii_case(word))
    };
    let is_marked = |(stem, mut arguments): (&str, _)| {
        matches!(stem, "TELL" | "ASK")
            || Iterator::next(&mut arguments).is_some_and(|base: &str| base.eq_ignore_ascii_case("kb"))
    };
    let has_connective_on_it = tokens.windows(2).any(|pair| {
        let is_call = |token: Token| is_among(name_parts(token.text(text)).0, "tell ask");
        (is_call(pair[0]) && is_infix(pair[1].kind))
            || ((is_infix(pair[0].kind) || pair[0].kind == Kind::Not) && is_call(pair[1]))
    });
    let is_one_question = calls("ask").count() == 1
        && calls("tell").next().is_some()
        && calls("ask").all(|(_, arguments)| arguments.count() < 2);
    !has_connective_on_it
        && (is_one_question || calls("tell").chain(calls("ask")).any(is_marked) || text.contains("(KB,"))
}

/// Adds the call that the tokens start with as a word and a bracket, without the base. Gives how many more it took.
fn dialogue_call(text: &str, tokens: &[Token], resolved: &mut Vec<Token>) -> usize {
    if matches!(resolved[..], [.., Token { kind: Kind::Name, .. }, dot] if dot.kind == Kind::Dot && dot.touches(tokens[0]))
    {
        resolved.truncate(resolved.len() - 2);
    }
    let names_base = |rest: &[Token]| matches!(rest, [_, _, base, comma, ..] if base.text(text).eq_ignore_ascii_case("kb") && comma.kind == Kind::Comma);
    let mut parts = open_arguments(text, tokens[0]);
    let is_whole = parts.len() > 1;
    if !is_whole && names_base(tokens) {
        resolved.extend(&tokens[..2]);
        return 3;
    }
    if names_base(&parts) {
        parts.drain(2..4);
    }
    resolved.extend(parts);
    0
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
