//! Arguments as textbooks set them: headings, words such as "therefore", and slashes before the conclusion.

use super::labels::is_lettered_number;
use super::languages::{PARTICLES, Role, role_of};
use crate::read::Notes;
use crate::read::guess::{Guess, Odds};
use crate::read::token::{
    Kind, Token, depth_after, ends_operand, first, is_among, is_infix, is_number, is_separator,
    starts_operand,
};

/// Words that lead from the premises to the conclusion. Nobody calls an atom so.
const ADVERBS: &str = "therefore thus hence ergo consequently entails folglich daher donc";
/// Words that name the conclusion, and may also be the name of an atom.
pub const GOAL_WORDS: &str =
    "conclusion conclude concl goal query ask prove show claim derive deduce infer konklusion";
/// Before a colon, these may name the conclusion or label a premise.
const GOAL_LABELS: &str = "conjecture theorem consequence conclusions goals target question result then";
pub const PREMISE_WORDS: &str =
    "premise premises premiss given tell assume assumption assumptions suppose hypothesis hypotheses";
const PREMISE_HEADINGS: &str = "kb knowledge facts rules axioms clauses formulas constraints";
const LONGEST_HEADING: usize = 5;
/// A text with more tokens comes from a program, and is not searched for the words of other languages.
const MOST_TOKENS_BY_HAND: usize = 100_000;

/// What the words at the start of a premise do.
enum Lead {
    Goal,
    Premises,
    Label,
}

/// Turns what marks the goal into a turnstile, takes headings out, and puts a goal that came early last.
pub fn resolve(text: &str, tokens: Vec<Token>, notes: &mut Notes) -> Vec<Token> {
    let is_rule = |token: &Token| token.text(text).starts_with(['-', '_', '─', '=']);
    let has_turnstile = tokens.iter().any(|token| token.kind == Kind::Turnstile && !is_rule(token));
    let mut leads = Leads {
        text,
        tokens: &tokens,
        notes,
        has_turnstile,
        last_line: last_line(&tokens),
        atoms: Vec::new(),
        latest_label: "",
    };
    let mut resolved: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut at, mut depth) = (0, 0);
    let (mut named_goal, mut last_heading) = (None, 0);
    while let Some(&token) = tokens.get(at) {
        let before = resolved.last().map_or(Kind::LineEnd, |last| last.kind);
        let is_word = depth == 0 && matches!(token.kind, Kind::Name | Kind::Label);
        let (lead, length) = is_word.then(|| leads.at(at, before)).flatten().unzip();
        let end = at + length.unwrap_or(1);
        let words = Token { end: tokens[end - 1].end, ..token };
        match lead {
            Some(Lead::Goal) => {
                if !is_among(token.text(text), ADVERBS) {
                    named_goal.get_or_insert(resolved.len());
                }
                resolved.push(Token { kind: Kind::Turnstile, ..words });
            }
            Some(Lead::Premises) => last_heading = resolved.len(),
            Some(Lead::Label) => {
                let last_word =
                    tokens[at..end].iter().rfind(|word| ends_operand(word.kind) && word.kind != Kind::Close);
                resolved.push(Token {
                    kind: Kind::Label,
                    end: last_word.map_or(token.end, |word| word.end),
                    ..token
                });
            }
            None => resolved.push(token),
        }
        depth = depth_after(token, depth);
        at = end;
    }
    if let Some(goal) = named_goal {
        put_last(&mut resolved, goal, last_heading);
    }
    resolve_slashes(&mut resolved, text, notes);
    resolve_last_arrow(&mut resolved, text, notes);
    check_last_label(&resolved, text, notes);
    resolved
}

/// The index at which the last line that is not empty starts.
fn last_line(tokens: &[Token]) -> usize {
    let end = tokens.iter().rposition(|token| !matches!(token.kind, Kind::LineEnd | Kind::End)).unwrap_or(0);
    tokens[..end].iter().rposition(|token| token.kind == Kind::LineEnd).map_or(0, |at| at + 1)
}

fn is_english(word: &str) -> bool {
    [ADVERBS, GOAL_WORDS, GOAL_LABELS, PREMISE_WORDS].iter().any(|list| is_among(word, list))
}

/// No list has the words of all languages. A word that labels the last line, and not the one above, may be one more.
fn check_last_label(tokens: &[Token], text: &str, notes: &mut Notes) {
    let word_label = |at: usize| {
        let (label, word) = (tokens[at], tokens[at].text(text));
        let is_label = label.kind == Kind::Label || tokens.get(at + 1)?.kind == Kind::Colon;
        let colon = label.span().end + text[label.span().end..].find(|c| c != ' ')?;
        (is_label && text[colon..].starts_with(':') && !word.contains(char::is_numeric))
            .then_some(Token { end: colon as u32 + 1, ..label })
    };
    let start = last_line(tokens);
    let is_premise = |word: &str| {
        [PREMISE_WORDS, PREMISE_HEADINGS, "rule fact axiom"].iter().any(|list| is_among(word, list))
            || matches!(role_of(word), Some(Role::Premise | Role::Denial))
    };
    if let Some(label) = word_label(start)
        && start > 0
        && label.span().len() > 4
        && word_label(last_line(&tokens[..start])).is_none()
        && !label.text(text).split([' ', ':']).any(is_premise)
        && first(tokens, Kind::Turnstile).is_none()
        && notes.decided.takes(Guess::GoalWord).or(notes.decided.takes(Guess::OtherLanguages)).is_none()
    {
        let remark =
            "This was read as the label of a premise. If it marks the conclusion, write ⊨ in its place.";
        notes.warn(label.fault(remark).with_replacement("⊨"));
    }
}

struct Leads<'a> {
    text: &'a str,
    tokens: &'a [Token],
    notes: &'a mut Notes,
    has_turnstile: bool,
    /// The index of the last line's first token.
    last_line: usize,
    /// Words of the lists above that have turned out to be atoms.
    atoms: Vec<&'a str>,
    latest_label: &'a str,
}

impl<'a> Leads<'a> {
    fn token(&self, at: usize) -> Token {
        self.tokens[at.min(self.tokens.len() - 1)]
    }

    fn word(&self, at: usize) -> &'a str {
        self.token(at).text(self.text)
    }

    /// A `v` before an operand is "or".
    fn starts_formula(&self, at: usize) -> bool {
        let is_or = matches!(self.word(at), "v" | "V") && starts_operand(self.token(at + 1).kind);
        let is_call = matches!(self.token(at).kind, Kind::Binary(_))
            && self.word(at).starts_with(char::is_uppercase)
            && self.word(at + 1) == "("
            && self.token(at).touches(self.token(at + 1));
        (starts_operand(self.token(at).kind) && !is_or) || is_call
    }

    /// The lead that starts at this token, and how many tokens it takes.
    fn at(&mut self, at: usize, before: Kind) -> Option<(Lead, usize)> {
        let (word, next) = (self.word(at), self.token(at + 1));
        if ends_operand(before) {
            let is_adverb = is_among(word, ADVERBS) || word == "so";
            return (is_adverb && self.starts_formula(at + 1)).then_some((Lead::Goal, 1));
        }
        if !is_separator(before) && !matches!(before, Kind::Label | Kind::Dot | Kind::Turnstile | Kind::Slash)
        {
            return None;
        }
        if self.token(at).kind == Kind::Label || next.kind == Kind::Colon {
            let latest = std::mem::replace(&mut self.latest_label, word);
            let is_numbered = is_number(latest) || (is_lettered_number(latest) && latest.starts_with('P'));
            let odds = match word {
                _ if self.has_turnstile => Odds::Remote,
                "C" if is_numbered => Odds::Likely,
                "C" if latest.is_empty() && at > 0 => Odds::Possible,
                _ if is_among(word, GOAL_LABELS) => Odds::Likely,
                _ => Odds::Remote,
            };
            if odds != Odds::Remote && self.notes.takes(Guess::GoalWord, odds, self.token(at).span()) {
                return Some((Lead::Goal, 1 + usize::from(next.kind == Kind::Colon)));
            }
        }
        if self.token(at).kind == Kind::Label
            || is_infix(next.kind) && !self.starts_formula(at + 1)
            || word.eq_ignore_ascii_case("domain")
        {
            return None;
        }
        let is_word = |ahead: &usize| {
            self.word(at + ahead).starts_with(char::is_alphanumeric)
                && !matches!(self.token(at + ahead).kind, Kind::Quantifier(_))
        };
        let words = (0..LONGEST_HEADING).take_while(is_word).count();
        let lead = if let Some(lead) = self.in_other_language(at, words, before) {
            Some(lead)
        } else if self.token(at + words).kind == Kind::Colon {
            self.before_colon(at, words)
        } else {
            self.without_colon(at, before)
        }?;
        if matches!(lead.0, Lead::Label) {
            self.latest_label = self.word(at + 1);
        }
        // Beside a real turnstile, a word that names the goal is a label or an atom.
        let is_at_turnstile = before == Kind::Turnstile || self.token(at + lead.1).kind == Kind::Turnstile;
        (!matches!(lead.0, Lead::Goal) || !self.has_turnstile || is_at_turnstile).then_some(lead)
    }

    /// The lead that `words` words make in a language other than English.
    fn in_other_language(&mut self, at: usize, words: usize, before: Kind) -> Option<(Lead, usize)> {
        if self.tokens.len() > MOST_TOKENS_BY_HAND {
            return None;
        }
        // Any word before a colon counts. Without one, the formula may start with a word too.
        let has_colon = self.token(at + words).kind == Kind::Colon;
        let particles = (at..at + words).take_while(|&at| is_among(self.word(at), PARTICLES)).count();
        let end = at + if has_colon { words } else { particles + 1 };
        let mut role = None;
        for word in (at..end).map(|at| self.word(at)).filter(|word| word.len() > 2) {
            if is_english(word) {
                return None;
            }
            role = Some(role_of(word)).filter(|&own| own > role).unwrap_or(role);
        }
        let (role, next) = (role.filter(|&role| role != Role::Denial)?, self.token(end));
        let is_plain_word = end == at + 1 && !self.word(at).starts_with(char::is_uppercase);
        let (lead, length, is_likely) = match (role, next.kind) {
            (Role::Premise, Kind::Colon) => {
                return (self.token(end + 1).kind == Kind::LineEnd).then_some((Lead::Premises, end + 1 - at));
            }
            (Role::Premise, _) if is_number(next.text(self.text)) => {
                (Lead::Label, 1 + usize::from(self.token(end + 1).kind == Kind::Dot), true)
            }
            (_, Kind::LineEnd) if before == Kind::LineEnd && end < self.last_line && !is_plain_word => {
                let lead = if role == Role::Premise { Lead::Premises } else { Lead::Goal };
                self.occurs_once(self.word(end - 1)).then_some((lead, 0, true))?
            }
            (Role::Premise, _) => return None,
            (_, Kind::Colon) => (Lead::Goal, 1, true),
            (Role::Adverb, Kind::Comma) if at > 0 && at >= self.last_line && self.starts_formula(end + 1) => {
                self.occurs_once(self.word(end - 1)).then_some((Lead::Goal, 1, !is_plain_word))?
            }
            _ if self.starts_formula(end) && (role == Role::Goal || at >= self.last_line) => {
                (Lead::Goal, 0, true)
            }
            _ => return None,
        };
        let is_at_turnstile = before == Kind::Turnstile || self.token(end + length).kind == Kind::Turnstile;
        let is_needed = !matches!(lead, Lead::Goal) || !self.has_turnstile || is_at_turnstile;
        let place = self.token(at).span().start..self.token(end - 1).span().end;
        (is_needed && self.notes.takes(Guess::OtherLanguages, Odds::likely_if(is_likely), place))
            .then_some((lead, end + length - at))
    }

    fn before_colon(&mut self, at: usize, words: usize) -> Option<(Lead, usize)> {
        let has = |list: &str| (at..at + words).any(|at| is_among(self.word(at), list));
        let names_goal = has(GOAL_WORDS) || has(ADVERBS) || self.word(at) == "So";
        let lead = if names_goal && !has("negated negation not denied") {
            Lead::Goal
        } else if self.token(at + words + 1).kind == Kind::LineEnd {
            if !names_goal && !has(PREMISE_WORDS) && !has(PREMISE_HEADINGS) {
                let remark = "This heading was left out, and what follows was read as premises. A goal needs ⊨ before it.";
                self.notes.warn(Token { end: self.token(at + words).end, ..self.token(at) }.fault(remark));
            }
            Lead::Premises
        } else if words > 1 {
            Lead::Label
        } else {
            return None;
        };
        Some((lead, words + 1))
    }

    fn without_colon(&mut self, at: usize, before: Kind) -> Option<(Lead, usize)> {
        let (word, next) = (self.word(at), self.token(at + 1));
        if word.eq_ignore_ascii_case("it") && (self.word(at + 1), self.word(at + 2)) == ("follows", "that") {
            return Some((Lead::Goal, 3));
        }
        let is_adverb =
            is_among(word, ADVERBS) || word == "So" || (word == "so" && self.starts_formula(at + 1));
        let lead = match word.len() {
            0 | 1 => return None,
            _ if is_adverb || is_among(word, GOAL_WORDS) => Lead::Goal,
            _ if is_among(word, PREMISE_WORDS) => Lead::Premises,
            _ => return None,
        };
        let is_goal = matches!(lead, Lead::Goal);
        match next.kind {
            _ if next.text(self.text) == "that" && self.starts_formula(at + 2) => Some((lead, 2)),
            _ if !is_goal && is_number(next.text(self.text)) => {
                Some((Lead::Label, 2 + usize::from(self.token(at + 2).kind == Kind::Dot)))
            }
            Kind::Not if self.text[next.span().start..].starts_with("- ") => Some((lead, 2)),
            _ if self.starts_formula(at + 1) => Some((lead, 1)),
            Kind::Turnstile if is_adverb => Some((lead, 1)),
            Kind::Comma if is_adverb && self.occurs_once(word) => Some((lead, 2)),
            Kind::Equal if is_goal && self.occurs_once(word) => Some((lead, 2)),
            Kind::LineEnd if before == Kind::LineEnd && self.occurs_once(word) => {
                self.is_heading(at, is_adverb, is_goal).then_some((lead, 1))
            }
            _ => None,
        }
    }

    /// Alone on its line, such a word is a heading or else a fact.
    fn is_heading(&mut self, at: usize, is_adverb: bool, is_goal: bool) -> bool {
        if self.tokens[at + 1..].iter().all(|token| matches!(token.kind, Kind::LineEnd | Kind::End)) {
            return false;
        }
        let word = self.word(at);
        let has =
            |other: &str| self.tokens.iter().any(|token| token.text(self.text).eq_ignore_ascii_case(other));
        let is_sure = is_adverb || (is_among(word, "tell ask") && has("tell") && has("ask"));
        let is_likely = word.starts_with(char::is_uppercase) || is_among(word, "conclusion premises");
        if !is_goal || self.has_turnstile {
            return is_sure || (is_likely && is_among(word, "premises assumptions hypotheses given tell"));
        }
        let odds = if is_sure { Odds::Sure } else { Odds::likely_if(is_likely) };
        self.notes.takes(Guess::GoalWord, odds, self.token(at).span())
    }

    fn occurs_once(&mut self, word: &'a str) -> bool {
        if self.atoms.contains(&word) {
            return false;
        }
        let is_once = self.tokens.iter().filter(|token| token.text(self.text) == word).count() == 1;
        self.atoms.push(word);
        is_once
    }
}

/// Moves the goal at `start` behind the premises that follow it. A goal under its heading may have several lines by
/// mistake, so it moves only if another heading ends it.
fn put_last(tokens: &mut Vec<Token>, start: usize, last_heading: usize) {
    if tokens[start + 1].kind == Kind::LineEnd && last_heading <= start {
        return;
    }
    let (mut depth, mut is_whole, mut end) = (0, false, None);
    for (at, &token) in tokens.iter().enumerate().skip(start + 1) {
        match token.kind {
            Kind::LineEnd if is_whole => end = end.or(Some(at)),
            Kind::LineEnd => {}
            Kind::End => return,
            kind if end.is_some() && !is_infix(kind) => break,
            kind => {
                depth = depth_after(token, depth);
                (is_whole, end) = (depth == 0 && !is_infix(kind) && kind != Kind::Turnstile, None);
            }
        }
    }
    let Some(end) = end else {
        return;
    };
    let last = tokens.len() - 1;
    tokens.insert(last, Token { kind: Kind::LineEnd, ..tokens[last] });
    tokens[start..=last].rotate_left(end - start);
}

/// The last slash marks the conclusion, unless something else does. The others separate premises.
fn resolve_slashes(tokens: &mut [Token], text: &str, notes: &mut Notes) {
    if first(tokens, Kind::Slash).is_none() {
        return;
    }
    let has_turnstile = first(tokens, Kind::Turnstile).is_some();
    let (mut depth, mut last) = (0, None);
    for at in 0..tokens.len() - 1 {
        depth = depth_after(tokens[at], depth);
        let (slash, next) = (tokens[at], tokens[at + 1]);
        let before = tokens[..at].last().filter(|before| before.kind != Kind::LineEnd);
        // Neither a fraction nor the /A with which chip designers negate.
        let fits = |before: &Token| !is_infix(before.kind) && !is_number(before.text(text));
        if slash.kind == Kind::Slash
            && depth == 0
            && before.map_or(at > 0 || !slash.touches(next) || next.kind == Kind::Turnstile, fits)
        {
            tokens[at].kind = Kind::Semicolon;
            last = Some(at);
        }
    }
    if let Some(at) = last.filter(|_| !has_turnstile) {
        tokens[at].kind = Kind::Turnstile;
        let is_unspaced = at > 0 && tokens[at - 1].touches(tokens[at]) && tokens[at].touches(tokens[at + 1]);
        notes.add(tokens[at].fault("What follows / was read as the conclusion."), is_unspaced, None);
    }
}

/// An arrow that starts the last of several lines may lead to the conclusion, and not go on with the line above.
fn resolve_last_arrow(tokens: &mut [Token], text: &str, notes: &mut Notes) {
    let starts_line = |&at: &usize| {
        tokens[at - 1].kind == Kind::LineEnd && !matches!(tokens[at].kind, Kind::LineEnd | Kind::End)
    };
    let mut starts = (1..tokens.len()).rev().filter(starts_line);
    let (Some(last), Some(before)) = (starts.next(), starts.next()) else {
        return;
    };
    // With a number of its own, it starts a fact if the rules above have the same arrow.
    let arrow = last + usize::from(tokens[last].kind == Kind::Label);
    if arrow > last && tokens[..last].iter().any(|above| above.text(text) == tokens[arrow].text(text)) {
        return;
    }
    if matches!(tokens[arrow].text(text), "⇒" | "=>" | "==>")
        && !is_infix(tokens[before].kind)
        && first(tokens, Kind::Turnstile).is_none()
    {
        let odds = Odds::likely_if(tokens[before].kind == Kind::Label);
        if notes.takes(Guess::GoalWord, odds, tokens[arrow].span()) {
            tokens[arrow].kind = Kind::Turnstile;
        }
    }
}
