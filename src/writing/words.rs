//! The words of a line, and the truth values among them.

/// The runs of letters and digits, and each ⊤ and ⊥.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_in_word = |c: char| c.is_alphanumeric() || "_⊤⊥".contains(c);
    text.split(move |c| !is_in_word(c)).filter(|word| !word.is_empty())
}

/// `T`, `true`, `1` and `⊤`, or their opposites.
pub fn truth_value(word: &str) -> Option<bool> {
    let is_among = |names: [&str; 5]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    if is_among(["t", "true", "1", "⊤", "top"]) {
        Some(true)
    } else {
        is_among(["f", "false", "0", "⊥", "bot"]).then_some(false)
    }
}

/// `T F T`, `TFT` or `1, 0, 1`. Nothing if any word is something else.
pub fn truth_values(text: &str) -> Option<Vec<bool>> {
    let mut values = Vec::new();
    for word in words(text) {
        match truth_value(word) {
            Some(value) => values.push(value),
            None => {
                for letter in word.chars() {
                    values.push(truth_value(letter.encode_utf8(&mut [0; 4]))?);
                }
            }
        }
    }
    Some(values)
}
