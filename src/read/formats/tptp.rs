//! The propositional part of TPTP: `fof(name, role, formula).` and `cnf(…)`, with ground atoms.

use super::foreign_names::ForeignNames;
use crate::logic::Connective::{And, Iff, Implies, Nand, Nor, Or, Xor};
use crate::logic::Premise;
use crate::read::build::Builder;
use crate::read::error::quoted;
use crate::read::expression::Parser;
use crate::read::token::{Kind, Token, is_among};
use crate::read::{Fault, Notes, Parsed, brackets, limits};

const LANGUAGES: &str = "fof cnf tff thf tcf";
const PREMISE_ROLES: &str =
    "axiom hypothesis definition assumption lemma theorem corollary negated_conjecture plain";
const OTHER_ROLES: &str = "conjecture question type unknown";

/// The first match wins, so a spelling stands before any that it starts with.
const SYMBOLS: [(&str, Kind); 19] = [
    ("<=>", Kind::Binary(Iff)),
    ("<~>", Kind::Binary(Xor)),
    ("<=", Kind::ImpliedBy),
    ("=>", Kind::Binary(Implies)),
    ("~|", Kind::Binary(Nor)),
    ("~&", Kind::Binary(Nand)),
    ("~", Kind::Not),
    ("&", Kind::Binary(And)),
    ("|", Kind::Binary(Or)),
    ("(", Kind::Open),
    (")", Kind::Close),
    (",", Kind::Comma),
    (".", Kind::Dot),
    ("$true", Kind::Constant(true)),
    ("$false", Kind::Constant(false)),
    ("!=", Kind::Unequal),
    ("=", Kind::Equal),
    ("!", Kind::Quantifier(And)),
    ("?", Kind::Quantifier(Or)),
];

/// The tokens, without comments. A name's arguments are tokens of their own.
fn scan(text: &str) -> impl Iterator<Item = Token> {
    let mut rest = text;
    let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}';
    let is_word_part = |c: char| c.is_ascii_alphanumeric() || c == '_';
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start_matches(is_blank);
            let comment_end = match rest.as_bytes() {
                [b'%', ..] => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                [b'/', b'*', ..] => match rest[2..].find("*/") {
                    Some(end) => end + 4,
                    None => {
                        let unclosed = Token::of(text, &rest[..2], Kind::Unknown);
                        rest = &rest[rest.len()..];
                        return Some(unclosed);
                    }
                },
                _ => break,
            };
            rest = &rest[comment_end..];
        }
        let (length, kind) = match rest.chars().next()? {
            quote @ ('\'' | '"') => {
                let mut is_escaped = false;
                let closes = |c| {
                    let was_escaped = is_escaped;
                    is_escaped = c == '\\' && !was_escaped;
                    c == quote && !was_escaped
                };
                rest[1..].find(closes).map_or((rest.len(), Kind::Unknown), |end| (end + 2, Kind::Name))
            }
            c if is_word_part(c) => (rest.find(|c| !is_word_part(c)).unwrap_or(rest.len()), Kind::Name),
            c => {
                let symbol = SYMBOLS.iter().find(|(spelling, _)| rest.starts_with(spelling));
                symbol.map_or((c.len_utf8(), Kind::Unknown), |&(spelling, kind)| (spelling.len(), kind))
            }
        };
        let word;
        (word, rest) = rest.split_at(length);
        Some(Token::of(text, word, kind))
    })
}

/// Whether the text starts as an annotated formula or an `include` does.
pub fn recognises(text: &str) -> bool {
    let start: Vec<&str> = scan(text).take(6).map(|token| token.text(text)).collect();
    match start[..] {
        [language, "(", _, ",", role, ","] if is_among(language, LANGUAGES) => {
            language == "fof" || is_among(role, PREMISE_ROLES) || is_among(role, OTHER_ROLES)
        }
        ["include", "(", file, ..] => file.starts_with('\''),
        _ => false,
    }
}

/// Reads the conjectures as the goal, and all other formulas as premises.
pub fn read(text: &str, notes: &mut Notes) -> Result<Parsed, Fault> {
    let mut tokens: Vec<Token> = scan(text).take(limits::SYMBOLS + 1).collect();
    let end = Token::of(text, &text[text.trim_end().len()..][..0], Kind::End);
    if tokens.len() > limits::SYMBOLS {
        return Err(tokens[limits::SYMBOLS].fault(limits::TOO_MANY_SYMBOLS));
    }
    tokens.push(end);
    let partners = brackets::partners(text, &tokens)?;
    let (mut builder, mut names, mut goals) = (Builder::default(), ForeignNames::default(), Vec::new());
    let mut at = 0;
    while tokens[at].kind != Kind::End {
        let (name, role) = heading(text, &tokens[at..])?;
        let close = partners[at + 1] as usize;
        if tokens[close + 1].kind != Kind::Dot {
            return Err(tokens[close].fault("In TPTP, a full stop is due after this bracket."));
        }
        let body = with_whole_atoms(text, &tokens[..=close], at + 6, &partners)?;
        for atom in body.iter().filter(|token| token.kind == Kind::Name).map(|token| token.text(text)) {
            let own = names.atom_by_key(
                &canonical(atom, true),
                &canonical(atom, false),
                (text, atom),
                &mut builder,
                notes,
            )?;
            builder.aliases.insert(atom, own);
        }
        let mut parser = Parser::new(text, body, notes);
        let code = parser.formula()?;
        if parser.peek(0).kind != Kind::End {
            return Err(parser.peek(0).fault("The formula should end here."));
        }
        let formula = builder.build(text, &code)?;
        if matches!(role.text(text), "conjecture" | "question") {
            goals.push(formula);
            if goals.len() == 2 {
                notes.warn(role.fault("There are several conjectures; the goal is that all of them hold."));
            }
        } else {
            builder.premises.push(Premise {
                formula,
                label: Some(canonical(name.text(text), false)),
                is_set: false,
            });
        }
        at = close + 2;
    }
    let goal = (!goals.is_empty()).then(|| builder.formulas.join(And, &goals));
    Ok((builder.finish(goal), "a TPTP problem"))
}

/// The name and the role in `fof(name, role, `.
fn heading(text: &str, tokens: &[Token]) -> Result<(Token, Token), Fault> {
    let words: Vec<&str> = tokens.iter().take(6).map(|token| token.text(text)).collect();
    let message = match words[..] {
        ["fof" | "cnf", "(", _, ",", role, ","] if tokens[2].kind == Kind::Name => {
            if is_among(role, PREMISE_ROLES) || matches!(role, "conjecture" | "question") {
                return Ok((tokens[2], tokens[4]));
            }
            return Err(tokens[4]
                .fault(format!("The TPTP role {} is not read. Use axiom or conjecture.", quoted(role))));
        }
        ["include", ..] => "A TPTP include is not followed. Paste that file's formulas in its place.",
        ["tff" | "thf" | "tcf", ..] => "Typed TPTP is not read. Only fof and cnf are.",
        _ => "A TPTP formula has the form “fof(name, axiom, p => q).”",
    };
    Err(tokens[0].fault(message))
}

/// The formula from `start` up to its annotations or the last token, with each atom as one token, and then `End`.
fn with_whole_atoms(
    text: &str,
    tokens: &[Token],
    start: usize,
    partners: &[u32],
) -> Result<Vec<Token>, Fault> {
    let (mut formula, mut at) = (Vec::new(), start);
    while at + 1 < tokens.len() && tokens[at].kind != Kind::Comma {
        let has_arguments = tokens[at].kind == Kind::Name && tokens[at + 1].kind == Kind::Open;
        let last = if has_arguments { partners[at + 1] as usize } else { at };
        for token in &tokens[at..=last] {
            let word = token.text(text);
            return Err(token.fault(match token.kind {
                Kind::Quantifier(_) => "Quantifiers in TPTP are not read, only its propositional part.".into(),
                Kind::Equal | Kind::Unequal => "Equality in TPTP is not read, only its propositional part.".into(),
                Kind::Name if word.starts_with(char::is_uppercase) => {
                    format!("{} is a variable, and only the propositional part of TPTP is read. Atoms start in lower case.", quoted(word))
                }
                Kind::Unknown => format!("{} is not part of propositional TPTP.", quoted(word)),
                _ => continue,
            }));
        }
        formula.push(Token { end: tokens[last].end, ..tokens[at] });
        at = last + 1;
    }
    formula.push(tokens[at].implied_before(Kind::End));
    brackets::partners(text, &formula)?;
    Ok(formula)
}

/// `'p'( a )` and `p(a)` are one atom. `'p(a)'` is another, which only its quotes tell from them.
fn canonical(atom: &str, keeps_needed_quotes: bool) -> String {
    let is_plain = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_lowercase())
            && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    };
    let word = |token: Token| {
        token
            .text(atom)
            .strip_prefix('\'')
            .and_then(|inside| inside.strip_suffix('\''))
            .filter(|inside| !keeps_needed_quotes || is_plain(inside))
            .unwrap_or(token.text(atom))
    };
    scan(atom).map(word).collect()
}
