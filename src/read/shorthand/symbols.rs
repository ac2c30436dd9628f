//! Signs and letters that mean one thing in one text and another in the next: `^`, `.`, `v`, `T` and the like.

use super::dialect::{Dialect, Sign};
use crate::logic::Connective::{And, Iff, Implies, Or, Xor};
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::lexer::is_conditional;
use crate::read::token::{
    BULLET, Kind, Token, depth_after, ends_operand, first, has_spelling, is_among, is_number, starts_operand,
};

/// A bullet goes. A dash that may be one stays "not", unless the text has another sign for that.
pub fn remove_bullets(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    let is_bullet = |token: &Token| token.kind == Kind::Binary(And) && token.text(text) == BULLET;
    // Only after an unmarked first line could it be meant as a connective.
    if !tokens.iter().find(|token| token.kind != Kind::LineEnd).is_some_and(is_bullet)
        && let Some(bullet) = tokens.iter().find(|token| is_bullet(token))
    {
        notes.warn(bullet.fault("This was read as the bullet of a new premise. For “and”, write &."));
    }
    tokens.retain(|token| !is_bullet(token));

    let lines = || tokens.split(|token| token.kind == Kind::LineEnd).filter_map(|line| line.first());
    let is_dash = |token: &&Token| text[token.span().start..].starts_with("- ");
    let dashes: Vec<u32> = lines().filter(is_dash).map(|dash| dash.start).collect();
    let Some(&dash) = dashes.first() else {
        return;
    };
    let is_list = dashes.len() > 1 && lines().all(|token| is_dash(&token) || token.kind == Kind::End);
    let odds = Odds::likely_if(is_list && dialect.has(Sign::Negation));
    if notes.takes(Guess::Bullets, odds, dash as usize..dash as usize + 1) {
        tokens.retain(|token| token.kind != Kind::Not || dashes.binary_search(&token.start).is_err());
    }
}

/// Names that are connectives where one is due.
pub fn resolve_letters(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    resolve_infix_names(text, tokens, dialect);
    split_at_buried_v(text, tokens, notes);
}

/// Among atoms that are numbers, 1 is one of them.
fn resolve_ones(text: &str, tokens: &mut [Token], dialect: &Dialect, notes: &mut Notes) {
    let has_numbers = || tokens.iter().any(|token| token.kind == Kind::Name && is_number(token.text(text)));
    let is_one = |token: &Token| token.kind == Kind::Constant(true) && token.text(text) == "1";
    // With a domain, numbers are its elements.
    if let Some(one) = tokens.iter().find(|token| is_one(token))
        && has_numbers()
        && !dialect.has_domain
    {
        notes.mention(
            one.fault("1 was read as an atom, like the other numbers. For the constant, write true."),
        );
        tokens.iter_mut().filter(|token| is_one(token)).for_each(|token| token.kind = Kind::Name);
    }
}

fn resolve_infix_names(text: &str, tokens: &mut [Token], dialect: &Dialect) {
    let mut previous: Option<usize> = None;
    for index in 0..tokens.len() {
        let token = tokens[index];
        if token.kind == Kind::Name
            && let Some(before) = previous.filter(|&before| ends_operand(tokens[before].kind))
        {
            let (name, next) = (token.text(text), tokens[index + 1]);
            let operand_follows = starts_operand(next.kind) && !matches!(next.text(text), "v" | "V");
            let starts_line = before + 1 < index;
            let follows_keyword = matches!(tokens[before].text(text), "domain" | "props" | "prop");
            // In `u'v + w`, the v is a factor.
            let is_factor = dialect.has(Sign::Plus) && (!operand_follows || tokens[before].touches(token));
            let connective = match name {
                "v" | "V" if (!starts_line || operand_follows) && !is_factor => Some(Or),
                _ if starts_line || !operand_follows => None,
                _ if is_among(name, "xnor equiv eqv bicond") => Some(Iff),
                _ if is_among(name, "imp impl imply") => Some(Implies),
                _ => None,
            };
            tokens[index].kind = connective.filter(|_| !follows_keyword).map_or(Kind::Name, Kind::Binary);
        }
        if token.kind != Kind::LineEnd {
            previous = Some(index);
        }
    }
}

/// `AvB` and `pvqvr`.
fn split_at_buried_v(text: &str, tokens: &mut Vec<Token>, notes: &mut Notes) {
    let is_like_or = |token: &Token| {
        let name = token.text(text).as_bytes();
        let has_letters = |letters: std::ops::RangeInclusive<u8>| {
            name.chunks(2)
                .all(|pair| letters.contains(&pair[0]) && pair.get(1).is_none_or(|&next| next == b'v'))
        };
        name.len() >= 3 && name.len() % 2 == 1 && (has_letters(b'p'..=b's') || has_letters(b'A'..=b'Z'))
    };
    let Some(&name) = tokens.iter().find(|token| token.kind == Kind::Name && is_like_or(token)) else {
        return;
    };
    let letters: Vec<&str> = name.text(text).split('v').collect();
    let is_likely =
        name.text(text).starts_with(char::is_uppercase) || has_spelling(text, tokens, Kind::Name, &letters);
    if !notes.takes(Guess::BuriedOr, Odds::likely_if(is_likely), name.span()) {
        return;
    }
    for token in std::mem::take(tokens) {
        if token.kind != Kind::Name || !is_like_or(&token) {
            tokens.push(token);
            continue;
        }
        for start in token.start..token.end {
            let kind = if (start - token.start) % 2 == 0 { Kind::Name } else { Kind::Binary(Or) };
            tokens.push(Token { kind, start, end: start + 1 });
        }
    }
}

/// `1`, `^`, `.`, `>`, `|-` and primes.
pub fn resolve_signs(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    resolve_ones(text, tokens, dialect, notes);
    resolve_carets(tokens, dialect, notes);
    resolve_dots(text, tokens, dialect, notes);
    if dialect.has(Sign::Horseshoe) || dialect.has(Sign::Shift) {
        resolve_horseshoes(text, tokens, notes);
    }
    if dialect.has(Sign::Shift) {
        guess_shift_strength(text, tokens, notes);
    }
    resolve_bar_before_minus(text, tokens, dialect, notes);
    if let Some(prime) = first(tokens, Kind::Prime) {
        let remark =
            "A prime or a bar on a name was read as “not”. For a different atom, use a different name.";
        notes.mention(prime.fault(remark));
    }
}

fn resolve_carets(tokens: &mut [Token], dialect: &Dialect, notes: &mut Notes) {
    let Some(caret) = first(tokens, Kind::Caret) else {
        return;
    };
    let is_xor = notes.takes(Guess::CaretXor, Odds::likely_if(dialect.has(Sign::Bitwise)), caret.span());
    for token in tokens.iter_mut().filter(|token| token.kind == Kind::Caret) {
        token.kind = Kind::Binary(if is_xor { Xor } else { And });
    }
}

/// Between two operands a dot is "and", unless it is set as a full stop or ends a quantifier's variables.
fn resolve_dots(text: &str, tokens: &mut [Token], dialect: &Dialect, notes: &mut Notes) {
    if !dialect.has(Sign::Dot) {
        return;
    }
    let (mut depth, mut in_variables) =
        (depth_after(tokens[0], 0), matches!(tokens[0].kind, Kind::Quantifier(_)));
    for at in 1..tokens.len() - 1 {
        let [before, token, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
        let is_between = ends_operand(before.kind)
            && (starts_operand(after.kind) || matches!(after.kind, Kind::Turnstile | Kind::Label));
        if token.kind == Kind::Dot && is_between && !in_variables {
            if depth == 0 && !dialect.has(Sign::Plus) && before.touches(token) && !token.touches(after) {
                notes.mention(token.fault("A full stop within a line was read as the end of a premise."));
                tokens[at].kind = Kind::Semicolon;
            } else if !is_number(before.text(text)) || !is_number(after.text(text)) {
                tokens[at].kind = Kind::Binary(And);
            }
        }
        depth = depth_after(token, depth);
        in_variables = match token.kind {
            Kind::Quantifier(_) => true,
            Kind::Comma => in_variables,
            Kind::Name => in_variables && before.kind != Kind::Name,
            _ => false,
        };
    }
}

/// `>` stands for ⊃, but not where it compares a number, closes a `<` or quotes a line.
fn resolve_horseshoes(text: &str, tokens: &mut [Token], notes: &mut Notes) {
    for at in 0..tokens.len() - 1 {
        if tokens[at].kind != Kind::Binary(Implies) || !tokens[at].text(text).starts_with('>') {
            continue;
        }
        let before = tokens[..at].last().filter(|before| before.kind != Kind::LineEnd);
        if before.is_none_or(|before| is_number(before.text(text))) || is_number(tokens[at + 1].text(text)) {
            tokens[at].kind = Kind::Unknown;
        } else {
            notes.mention(tokens[at].fault("> was read as “implies”."));
        }
    }
}

/// Settles for the parser how `>>` binds, if some bracket holds it beside an operator that Python groups otherwise.
fn guess_shift_strength(text: &str, tokens: &[Token], notes: &mut Notes) {
    // For each open bracket, how many shifts and how many other operators its current formula has.
    let (mut outer, mut shifts, mut others) = (Vec::new(), 0_usize, 0_usize);
    for &token in tokens {
        match token.kind {
            Kind::Open => outer.push((std::mem::take(&mut shifts), std::mem::take(&mut others))),
            Kind::Close => (shifts, others) = outer.pop().unwrap_or_default(),
            Kind::LineEnd if !outer.is_empty() => {}
            Kind::Comma | Kind::Semicolon | Kind::LineEnd | Kind::Turnstile => (shifts, others) = (0, 0),
            _ if matches!(token.text(text), ">>" | "<<") => shifts += 1,
            _ => others += usize::from(matches!(token.text(text), "&" | "|" | "^")),
        }
        if shifts > 0 && shifts + others > 1 {
            notes.takes(Guess::TightShift, Odds::Possible, token.span());
            return;
        }
    }
}

/// The lexer reads `a|-b` as "or not".
fn resolve_bar_before_minus(text: &str, tokens: &mut Vec<Token>, dialect: &Dialect, notes: &mut Notes) {
    let is_bar =
        |token: &Token| token.kind == Kind::Binary(Or) && text[token.span().start..].starts_with("|-");
    let Some(at) = tokens.iter().rposition(is_bar) else {
        return;
    };
    let dashes = tokens.iter().filter(|token| token.kind == Kind::Not && token.text(text) == "-").count();
    let is_likely = dashes == 1 && dialect.has(Sign::Negation) && first(tokens, Kind::Turnstile).is_none();
    let turnstile = Token { kind: Kind::Turnstile, start: tokens[at].start, end: tokens[at + 1].end };
    if notes.takes(Guess::BarTurnstile, Odds::likely_if(is_likely), turnstile.span()) {
        tokens[at] = turnstile;
        tokens.remove(at + 1);
    }
}

/// T and F are atoms, unless they stand only as whole branches of a conditional.
pub fn resolve_constants(text: &str, tokens: &mut [Token], dialect: &Dialect, notes: &mut Notes) {
    let alphabets = [
        (Guess::Constants, ["T", "F"], ["E", "G", "S", "U"], Odds::Possible),
        (Guess::SmallConstants, ["t", "f"], ["e", "g", "s", "u"], Odds::Remote),
    ];
    for (guess, letters, neighbours, usual_odds) in alphabets {
        let is_letter = |&at: &usize| {
            tokens[at].kind == Kind::Name
                && tokens[at].span().len() == 1
                && letters.contains(&tokens[at].text(text))
                && !matches!(tokens[at + 1].kind, Kind::Equal | Kind::Colon)
        };
        let places: Vec<usize> = (0..tokens.len()).filter(is_letter).collect();
        if places.is_empty() || (guess == Guess::SmallConstants && dialect.has_domain) {
            continue;
        }
        let is_branch = |&at: &usize| {
            at > 0
                && tokens[at - 1].kind == Kind::Comma
                && matches!(tokens[at + 1].kind, Kind::Comma | Kind::Close)
        };
        let has = |names: &[&str]| has_spelling(text, tokens, Kind::Name, names);
        // Among its neighbours in the alphabet, such a letter is plainly an atom.
        let is_alone =
            (has(&letters[1..]) && !has(&neighbours[..2])) || (has(&letters[..1]) && !has(&neighbours[2..]));
        let are_branches =
            places.iter().all(is_branch) && tokens.iter().any(|token| is_conditional(token.text(text)));
        let odds = match (are_branches, is_alone) {
            // In `if(c, t, e)`, the letters are short for "then" and "else".
            (true, _) => Odds::likely_if(is_alone && !has(&neighbours[..1])),
            (false, true) => usual_odds,
            (false, false) => Odds::Remote,
        };
        if notes.takes(guess, odds, tokens[places[0]].span()) {
            for at in places {
                tokens[at].kind = Kind::Constant(tokens[at].text(text) == letters[0]);
            }
        }
    }
}
