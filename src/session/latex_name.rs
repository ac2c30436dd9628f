//! An atom's name for LaTeX's math mode. It compiles with pdflatex alone, and reads back as one atom.

use crate::read::{GREEK, atom_key};

/// Letters that pdflatex's default fonts have in text, though not in math.
fn is_text_letter(letter: char) -> bool {
    matches!(letter, 'À'..='ý') && !"Ð×Þð÷".contains(letter)
}

/// A run of letters that are not Greek.
fn word(letters: &str) -> String {
    let spelt = |letter: char| match letter {
        '_' => "\\_".into(),
        _ if letter.is_ascii() || is_text_letter(letter) => letter.to_string(),
        _ => format!("U{:04X}", letter as u32),
    };
    let text: String = letters.chars().map(spelt).collect();
    match text.len() {
        0 | 1 => text,
        _ if text.is_ascii() => format!("\\mathit{{{text}}}"),
        _ => format!("\\textit{{{text}}}"),
    }
}

/// `φ₁` gives `\varphi_{1}`. A letter that pdflatex lacks is written as its code, such as `U53D8`.
pub fn latex_name(name: &str) -> String {
    let key = atom_key(name);
    let is_index = |index: &str| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit());
    let (stem, index) = match key.rsplit_once('_') {
        Some((stem, index)) if !stem.is_empty() && is_index(index) => (stem, Some(index)),
        _ => (key.as_str(), None),
    };
    let (mut text, mut letters) = (String::new(), String::new());
    // A command would run into a bare letter after it, and a space there would split the name.
    let flush = |text: &mut String, letters: &mut String| {
        let word = word(&std::mem::take(letters));
        *text += &if word.len() == 1 && !text.is_empty() { format!("\\mathit{{{word}}}") } else { word };
    };
    for letter in stem.chars() {
        match GREEK.iter().find(|(_, greek)| greek.starts_with(letter)) {
            Some((commands, _)) => {
                flush(&mut text, &mut letters);
                text += &format!("\\{}", commands.split(' ').next().unwrap_or(commands));
            }
            None => letters.push(letter),
        }
    }
    flush(&mut text, &mut letters);
    index.map_or(text.clone(), |index| format!("{text}_{{{index}}}"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::atom_name;

    #[test]
    fn names_are_written_for_math_mode_and_read_back() {
        let cases = [
            ("a", "a"),
            ("φ", r"\varphi"),
            ("x₁", "x_{1}"),
            ("x_1_2", r"\mathit{x\_1}_{2}"),
            ("θ₁₂", r"\theta_{12}"),
            ("aΩb", r"a\Omega\mathit{b}"),
            ("größe", r"\textit{größe}"),
            ("On(a,λ)", r"\mathit{On(a,}\lambda\mathit{)}"),
            ("_", r"\mathit{\_}"),
        ];
        for (name, written) in cases {
            assert_eq!(latex_name(name), written);
            assert_eq!(atom_name(written), Some(atom_key(name)));
        }
        assert_eq!(latex_name("变量"), r"\mathit{U53D8U91CF}");
    }
}
