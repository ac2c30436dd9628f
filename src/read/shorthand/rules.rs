//! Horn rules as courses write them: with nothing on one side of the arrow, or with a list for a body.

use super::dialect::{Dialect, Sign};
use crate::logic::Connective::{And, Implies};
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{Kind, Token, depth_after, ends_operand, first, is_separator};

/// Makes a whole implication of each such rule.
pub fn resolve(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    add_heads(tokens, notes);
    if dialect.has(Sign::Arrow) || dialect.has(Sign::Horseshoe) {
        add_bodies(text, tokens, notes);
        join_bodies(text, tokens, notes);
    }
}

/// Whether the token is an arrow from a body to a head. A word may start a call, and `>` may be a slip.
pub fn is_arrow(text: &str, token: Token) -> bool {
    token.kind == Kind::Binary(Implies)
        && !token.text(text).starts_with(|c: char| c == '>' || c.is_alphabetic())
}

fn ends_in_empty_set(tokens: &[Token]) -> bool {
    matches!(tokens, [.., Token { kind: Kind::Open, .. }, Token { kind: Kind::Close, .. }])
}

fn ends_rule(kind: Kind) -> bool {
    is_separator(kind) || matches!(kind, Kind::Close | Kind::Dot | Kind::End)
}

/// Among rules, a line that starts with ← has the head ⊥.
fn add_heads(tokens: &mut Vec<Token>, notes: &mut Notes) {
    if first(tokens, Kind::ImpliedBy).is_none() {
        return;
    }
    let has_rule =
        tokens.windows(2).any(|pair| pair[0].kind == Kind::Name && pair[1].kind == Kind::ImpliedBy);
    let mut before = Kind::Dot;
    for token in std::mem::take(tokens) {
        let starts_line = tokens.last().is_none_or(|last| last.kind == Kind::LineEnd);
        let odds = if has_rule { Odds::Likely } else { Odds::Remote };
        if token.kind == Kind::ImpliedBy
            && starts_line
            && (before == Kind::Dot || notes.takes(Guess::GoalClauses, odds, token.span()))
        {
            tokens.push(token.implied_before(Kind::Constant(false)));
        }
        if token.kind != Kind::LineEnd {
            before = token.kind;
        }
        tokens.push(token);
    }
}

/// Gives the body ⊤ to `→ k`, `∅ → k` and `k ←`. Beside such facts, `k →` has the head ⊥.
fn add_bodies(text: &str, tokens: &mut Vec<Token>, notes: &mut Notes) {
    let may_lack_body = |at: usize| match tokens[at].kind {
        Kind::Binary(Implies) => {
            at == 0 || !ends_operand(tokens[at - 1].kind) || ends_in_empty_set(&tokens[..at])
        }
        Kind::ImpliedBy => tokens[at + 1].kind != Kind::Name,
        _ => false,
    };
    if !(0..tokens.len()).any(may_lack_body) {
        return;
    }
    let written = std::mem::take(tokens);
    let (mut depth, mut has_facts) = (0, false);
    // The last token that is no line end, and the last arrow outside brackets if no other line has started since.
    let (mut before, mut latest_arrow) = (Kind::Comma, "");
    for (at, &token) in written.iter().enumerate() {
        let starts_line = at > 0 && written[at - 1].kind == Kind::LineEnd && token.kind != Kind::LineEnd;
        let arrow_above = if starts_line { std::mem::take(&mut latest_arrow) } else { "" };
        if is_arrow(text, token) {
            let is_fact = match before {
                _ if ends_in_empty_set(tokens) => {
                    tokens.truncate(tokens.len() - 2);
                    true
                }
                Kind::Comma | Kind::Semicolon | Kind::Open | Kind::Colon | Kind::Dot | Kind::Label => {
                    let remark =
                        "An arrow with nothing before it was read as a fact. A goal needs ⊨ before it.";
                    notes.add(token.fault(remark), token.text(text).contains(['⇒', '=']), None);
                    true
                }
                _ if starts_line && depth == 0 && ends_operand(before) => {
                    let is_among_rules = has_facts || arrow_above == token.text(text);
                    let has_head = written.get(at + 2).is_some_and(|after| ends_rule(after.kind));
                    notes.takes(Guess::Facts, Odds::likely_if(is_among_rules && has_head), token.span())
                }
                _ => false,
            };
            tokens.extend(is_fact.then(|| token.implied_before(Kind::Constant(true))));
            has_facts |= is_fact;
            latest_arrow = if depth == 0 { token.text(text) } else { latest_arrow };
        }
        tokens.push(token);
        if has_facts && is_arrow(text, token) && ends_rule(written[at + 1].kind) {
            let remark = "Among facts, an arrow with nothing after it was read as a rule whose head is ⊥.";
            notes.add(token.fault(remark), written[at + 1].kind == Kind::LineEnd, None);
            tokens.push(written[at + 1].implied_before(Kind::Constant(false)));
        }
        if token.kind == Kind::ImpliedBy && before == Kind::Name && ends_rule(written[at + 1].kind) {
            let next: Vec<Kind> = written[at + 1..]
                .iter()
                .map(|next| next.kind)
                .filter(|&kind| kind != Kind::LineEnd)
                .take(2)
                .collect();
            // The next line may hold the body, unless it is a rule. A lone `k ←` is still being typed.
            let odds = match next[..] {
                [Kind::End] => Odds::likely_if(at > 1),
                [kind, _] if ends_rule(kind) => Odds::Likely,
                [Kind::ImpliedBy, _] | [_, Kind::ImpliedBy] => Odds::Likely,
                _ => Odds::Unlikely,
            };
            if notes.takes(Guess::Facts, odds, token.span()) {
                tokens.push(written[at + 1].implied_before(Kind::Constant(true)));
            }
        }
        depth = depth_after(token, depth);
        if token.kind != Kind::LineEnd {
            before = tokens[tokens.len() - 1].kind;
        }
    }
}

/// Reads the commas of `{k, m} → n`, `n ← [k, m]` and perhaps `k, m → n` as "and".
fn join_bodies(text: &str, tokens: &mut [Token], notes: &mut Notes) {
    let is_listed =
        |token: &&Token| matches!(token.kind, Kind::Name | Kind::Constant(_) | Kind::Not | Kind::Comma);
    let list_before =
        |tokens: &[Token], end: usize| end - tokens[..end].iter().rev().take_while(is_listed).count()..end;
    let mut depth = 0;
    for at in 1..tokens.len() - 1 {
        depth = depth_after(tokens[at - 1], depth);
        let (body, is_enclosed) = match (tokens[at - 1].kind, tokens[at].kind, tokens[at + 1].kind) {
            (Kind::Close, Kind::Binary(Implies), _) => (list_before(tokens, at - 1), true),
            (_, Kind::Binary(Implies), _) => (list_before(tokens, at), false),
            (_, Kind::ImpliedBy, Kind::Open) => {
                (at + 2..at + 2 + tokens[at + 2..].iter().take_while(is_listed).count(), true)
            }
            _ => continue,
        };
        let Some(comma) = first(&tokens[body.clone()], Kind::Comma) else {
            continue;
        };
        let is_bracketed = body.start > 0 && opens_list(text, tokens, body.start - 1);
        let is_body =
            if is_enclosed {
                is_bracketed && tokens[body.end].kind == Kind::Close && {
                    notes.mention(comma.fault(
                        "A list beside an arrow was read as a rule's body, with “and” for its commas.",
                    ));
                    true
                }
            } else {
                let odds = odds_of_rule(text, tokens, body.start, at, is_bracketed, depth);
                odds.is_some_and(|odds| notes.takes(Guess::Bodies, odds, comma.span()))
            };
        for token in tokens[body].iter_mut().filter(|token| is_body && token.kind == Kind::Comma) {
            token.kind = Kind::Binary(And);
        }
    }
}

/// Whether the token at `at` is a bracket, and not that of a call.
fn opens_list(text: &str, tokens: &[Token], at: usize) -> bool {
    let is_word = |last: &Token| last.kind != Kind::Label && last.text(text).starts_with(char::is_alphabetic);
    tokens[at].kind == Kind::Open && !tokens[..at].last().is_some_and(is_word)
}

/// How likely `k, m → n` is one rule. It can be one only if it fills a line or a bracket.
fn odds_of_rule(
    text: &str,
    tokens: &[Token],
    start: usize,
    arrow: usize,
    is_bracketed: bool,
    depth: usize,
) -> Option<Odds> {
    let end = arrow + 2 + usize::from(tokens[arrow + 1].kind == Kind::Not);
    let before = tokens[..start].last().map_or(Kind::LineEnd, |before| before.kind);
    let fills = match tokens.get(end)?.kind {
        Kind::Close => is_bracketed && tokens[end + 1].kind != Kind::Turnstile,
        Kind::LineEnd | Kind::Semicolon | Kind::Dot | Kind::End => {
            depth == 0 && matches!(before, Kind::LineEnd | Kind::Semicolon | Kind::Label | Kind::Colon)
        }
        _ => false,
    };
    // `p, p → q` is the start of modus ponens.
    let is_repeated =
        tokens[start..arrow - 1].iter().any(|atom| atom.text(text) == tokens[arrow - 1].text(text));
    (fills && !is_repeated).then(|| Odds::likely_if(is_bracketed && tokens[end].text(text) == ")"))
}
