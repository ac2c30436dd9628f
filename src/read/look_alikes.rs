//! Tables of what pasted text holds in place of plain characters.

/// Characters on the left are read as the one on the right. The private-use codes are the Symbol font's.
const CHARACTERS: &[(&str, char)] = &[
    ("‐‑‒–—―−﹣\u{f02d}", '-'),
    ("∼˜∽⁓〜\u{f07e}", '~'),
    ("′’‘ʹʼ´\u{f0a2}", '\''),
    ("⋀˄ʌ⋏\u{f0d9}", '∧'),
    ("⋁˅⋎\u{f0da}", '∨'),
    ("￢⌐\u{f0d8}", '¬'),
    ("⋅•∗\u{f0d7}\u{f0b7}", '·'),
    ("⟹", '⇒'),
    ("⟶➔➝➞⇾⭢\u{f0ae}\u{f0de}\u{f0c9}\u{f0e0}\u{f0e8}", '→'),
    ("⟵⟸⇐\u{f0ac}\u{f0dc}", '←'),
    ("⟷\u{f0ab}", '↔'),
    ("⟺\u{f0db}\u{f0f3}", '⇔'),
    ("\u{f0ba}", '≡'),
    ("⨁\u{f0c5}", '⊕'),
    ("⟂⟘\u{f05e}", '⊥'),
    ("⟙", '⊤'),
    ("⊧╞⊩", '⊨'),
    ("├⊦", '⊢'),
    ("☐◻▢", '□'),
    ("∣│", '|'),
    ("ˆ", '^'),
    ("⋃", '∪'),
    ("∑Ʃ", 'Σ'),
    ("∏", 'Π'),
    ("⊬", '⊭'),
    ("“”„", '"'),
    ("\u{f05c}", '∴'),
    ("\u{f022}", '∀'),
    ("\u{f024}", '∃'),
    ("ℎ", 'h'),
    ("ϕ", 'φ'),
    ("µ", 'μ'),
    ("\u{85}\u{2028}\u{2029}", '\n'),
];

const INVISIBLE: &str = "\u{ad}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{2060}\u{2061}\u{2062}\u{2063}\u{feff}\
    \u{fe0e}\u{fe0f}\u{202a}\u{202b}\u{202c}\u{202d}\u{202e}\u{2066}\u{2067}\u{2068}\u{2069}";

/// The plain form of a character outside ASCII; nothing for an invisible one.
pub fn plain(c: char) -> Option<char> {
    let code = c as u32;
    match code {
        _ if INVISIBLE.contains(c) => None,
        0xff01..=0xff5e => char::from_u32(code - 0xff01 + '!' as u32),
        // Thirteen mathematical alphabets of A to Z and a to z, then five sets of digits.
        0x1d400..=0x1d6a3 => ('A'..='Z').chain('a'..='z').nth((code - 0x1d400) as usize % 52),
        // Five Greek alphabets of 58 signs, in which the small letters start at 26.
        0x1d6a8..=0x1d7c9 => match (code - 0x1d6a8) % 58 {
            small @ 26..=50 => char::from_u32('α' as u32 + small - 26),
            55 => Some('φ'),
            _ => Some(c),
        },
        0x1d7ce..=0x1d7ff => char::from_digit((code - 0x1d7ce) % 10, 10),
        _ => match CHARACTERS.iter().find(|(alikes, _)| alikes.contains(c)) {
            Some(&(_, plain)) => Some(plain),
            // The Symbol font has digits and most punctuation at their ASCII codes.
            None if matches!(code, 0xf020..=0xf03f | 0xf05b | 0xf05d | 0xf07b..=0xf07d) => {
                char::from_u32(code - 0xf000)
            }
            None => Some(if c.is_whitespace() { ' ' } else { c }),
        },
    }
}

/// A combining accent, the letters that take it, and what they become. PDFs and macOS often keep the two apart.
const ACCENTS: &[(char, &str, &str)] = &[
    ('\u{300}', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
    ('\u{301}', "ACEINOSUYZaceinosuyz", "ÁĆÉÍŃÓŚÚÝŹáćéíńóśúýź"),
    ('\u{302}', "AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
    ('\u{303}', "ANOano", "ÃÑÕãñõ"),
    ('\u{308}', "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"),
    ('\u{30a}', "AUau", "ÅŮåů"),
    ('\u{30c}', "CENRSZcenrsz", "ČĚŇŘŠŽčěňřšž"),
    ('\u{327}', "CScs", "ÇŞçş"),
];

/// The one letter that a letter and an accent at the start of `text` make, and their length.
pub fn accented(text: &str) -> Option<(usize, char)> {
    let mut chars = text.chars();
    let (letter, accent) = (chars.next()?, chars.next().filter(|accent| !accent.is_ascii())?);
    let &(_, letters, results) = ACCENTS.iter().find(|entry| entry.0 == accent)?;
    Some((letter.len_utf8() + accent.len_utf8(), results.chars().nth(letters.find(letter)?)?))
}

/// Letters that have their bar built in.
pub const BARRED: &[(&str, &str)] = &[
    ("Ā", "A"),
    ("ā", "a"),
    ("Ē", "E"),
    ("ē", "e"),
    ("Ḡ", "G"),
    ("ḡ", "g"),
    ("Ī", "I"),
    ("ī", "i"),
    ("Ō", "O"),
    ("ō", "o"),
    ("Ū", "U"),
    ("ū", "u"),
    ("Ȳ", "Y"),
    ("ȳ", "y"),
];

/// The last two are the Symbol font's bullet and Wingdings' square, as slides use them.
pub const BULLETS: &str = "•◦▪▫‣●○■►▶➢⁃\u{f0b7}\u{f0a7}";

/// Characters that stand for several.
pub const SPELLED_OUT: &[(&str, &str)] =
    &[("∅", "{}"), ("≜ ≔ ≝ ⩴ ≐", ":="), ("ﬀ", "ff"), ("ﬁ", "fi"), ("ﬂ", "fl"), ("ﬃ", "ffi"), ("ﬄ", "ffl")];

/// LaTeX commands, by the text that each stands for.
pub const COMMANDS: &[(&str, &str)] = &[
    ("neg lnot sim bar enot thicksim textasciitilde textlnot", "¬"),
    ("land wedge eand And", "∧"),
    ("cdot", "·"),
    ("lor vee eor", "∨"),
    ("Rightarrow Longrightarrow", "⇒"),
    ("to rightarrow implies longrightarrow supset eif lif limp limplies", "→"),
    ("gets leftarrow Leftarrow impliedby", "←"),
    ("leftrightarrow iff longleftrightarrow eiff liff", "↔"),
    ("Leftrightarrow Longleftrightarrow", "⇔"),
    ("equiv", "≡"),
    ("triangleq coloneqq coloneq Coloneqq defeq eqdef doteq", ":="),
    ("oplus veebar lxor", "⊕"),
    ("odot", "⊙"),
    ("times", "×"),
    ("bullet", "·"),
    ("cup", "∪"),
    ("sum", "Σ"),
    ("prod", "Π"),
    ("Diamond diamond lozenge", "◇"),
    ("nvDash nvdash nmodels nentails nproves", "⊭"),
    ("uparrow barwedge", "⊼"),
    ("downarrow", "⊽"),
    ("mid vert", "|"),
    ("prime", "'"),
    ("colon", ":"),
    ("top ltrue", "⊤"),
    ("bot perp ered lfalse", "⊥"),
    ("Box square", "□"),
    ("models vDash vdash Vdash entails Entails proves Proves", "⊨"),
    ("therefore", "∴"),
    ("forall", "∀"),
    ("exists", "∃"),
    ("neq ne", "≠"),
    ("lbrace", "{"),
    ("rbrace", "}"),
    ("emptyset varnothing", "{}"),
    ("item newline linebreak par", "\n"),
    ("hline toprule midrule bottomrule", "\n---\n"),
    ("left right big Big bigl bigr Bigl Bigr bigg Bigg quad qquad displaystyle", " "),
];

/// The Greek letters that LaTeX has commands for. Of two commands, the first is the one to write.
pub const GREEK: &[(&str, &str)] = &[
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("varepsilon epsilon", "ε"),
    ("zeta", "ζ"),
    ("eta", "η"),
    ("theta vartheta", "θ"),
    ("iota", "ι"),
    ("kappa", "κ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("nu", "ν"),
    ("xi", "ξ"),
    ("pi", "π"),
    ("rho", "ρ"),
    ("sigma", "σ"),
    ("tau", "τ"),
    ("upsilon", "υ"),
    ("varphi phi", "φ"),
    ("chi", "χ"),
    ("psi", "ψ"),
    ("omega", "ω"),
    ("Gamma", "Γ"),
    ("Delta", "Δ"),
    ("Theta", "Θ"),
    ("Lambda", "Λ"),
    ("Xi", "Ξ"),
    ("Pi", "Π"),
    ("Sigma", "Σ"),
    ("Upsilon", "Υ"),
    ("Phi", "Φ"),
    ("Psi", "Ψ"),
    ("Omega", "Ω"),
];

/// LaTeX commands with an argument, by what replaces its two braces.
pub const WRAPPERS: &[(&str, (&str, &str))] = &[
    ("overline bar", ("(¬(", "))")),
    (
        "text textit textbf texttt textrm mathit mathrm mathbf mathsf mathtt operatorname \
 textsf textsc emph mbox mathcal mathbb boldsymbol ensuremath mathbin mathrel mathord mathop metav",
        ("", ""),
    ),
];

pub const ENTITIES: &[(&str, &str)] = &[
    ("amp", "&"),
    ("lt", "<"),
    ("gt", ">"),
    ("nbsp", " "),
    ("not", "¬"),
    ("and", "∧"),
    ("or", "∨"),
    ("rarr rArr sup", "→"),
    ("larr lArr", "←"),
    ("harr", "↔"),
    ("hArr", "⇔"),
    ("oplus", "⊕"),
    ("perp", "⊥"),
    ("forall", "∀"),
    ("exist", "∃"),
];

/// Looks a word up in a table whose keys are lists of words.
pub fn look_up<T: Copy>(table: &[(&str, T)], word: &str) -> Option<T> {
    table.iter().find(|(words, _)| words.split(' ').any(|known| known == word)).map(|entry| entry.1)
}
