//! Spellings that depend on where a text comes from, each with the near misses that keep their plain reading.

use super::{assert_all, assert_read, assert_refused, print, read, warnings};
use crate::read::{Notation, Offer, Settled, read_as};

/// Each text has a warning with these words.
fn assert_warned(cases: &[(&str, &str)]) {
    assert_all(cases, |text, words| {
        let all = warnings(text);
        (!all.iter().any(|one| one.contains(words))).then(|| format!("{all:?}"))
    });
}

fn assert_no_warning(texts: &[&str]) {
    assert_all(&texts.iter().map(|&text| (text, ())).collect::<Vec<_>>(), |text, ()| warnings(text).pop());
}

#[test]
fn an_arrow_without_a_body_is_a_fact() {
    for arrow in ["→", "⇒", "->", "=>", "-->", "⊃", "\\to", "⟶"] {
        let texts = [
            "k > m\n> k",
            "k > m, > k",
            "k > m; > k",
            "{k > m, > k}",
            "(k > m)\n(> k)",
            "1. k > m\n2. > k",
            "(1) k > m\n(2) > k",
            "R: k > m\nS: > k",
            "k > m.\n> k.",
            "k > m, ∅ > k",
            "k > m\n[] > k",
        ];
        let texts = texts.map(|text| text.replace('>', arrow));
        assert_read(&texts.each_ref().map(|text| (text.as_str(), "k → m; ⊤ → k")));
    }
    assert_read(&[
        ("→ k\n→ m\nk ∧ m →", "⊤ → k; ⊤ → m; (k ∧ m) → ⊥"),
        ("→ k\nk →\n→ m", "⊤ → k; k → ⊥; ⊤ → m"),
        ("k ←\nm ← k\n← m", "⊤ → k; k → m; m → ⊥"),
        ("m ← k\nk ←", "k → m; ⊤ → k"),
        ("k ∧ m\n→ n", "(k ∧ m) → n"),
        ("k → m\n→ n ∨ o", "k → (m → (n ∨ o))"),
        ("(k → m\n→ n)", "k → (m → n)"),
        ("(k → m)\n→ n", "(k → m) → n"),
        ("k →\nm", "k → m"),
        ("k ←\nm ∧ n", "(m ∧ n) → k"),
        ("(k) → m", "k → m"),
        ("(1) → m", "⊤ → m"),
        ("1. k → m\n2. k\n3. ⇒ m", "k → m; k; ⊨ m"),
    ]);
    assert_refused(&[("k →", "ends where"), ("k ←", "ends where"), ("k ∧ → m", "formula is expected")]);
    assert_warned(&[("k\n→ m", "joining two lines"), ("⇒ p ∨ ¬p", "A goal needs")]);
}

#[test]
fn a_list_beside_an_arrow_is_a_body() {
    let texts =
        ["{k, m} → n", "[k, m] => n", "(k, m) -> n", "(k, m -> n)", "n ← {k, m}", "1. \\{k, m\\} \\to n"];
    assert_read(&texts.map(|text| (text, "(k ∧ m) → n")));
    assert_read(&[
        ("(k, ¬m → ⊥) ∧ (→ k)", "((k ∧ ¬m) → ⊥) ∧ (⊤ → k)"),
        ("k, m → n", "k; m → n"),
        ("(p, p → q)", "p; p → q"),
        ("(k, m → n) ⊨ n", "k; m → n; ⊨ n"),
        ("Or(k, m) → n", "(k ∨ m) → n"),
        ("Or(k, m → n)", "k ∨ (m → n)"),
        ("if(k, m, n → o)", "(k ∧ m) ∨ (¬k ∧ (n → o))"),
    ]);
    assert_no_warning(&["p, p → q", "k, m → n ⊨ n", "k, m → n, n → o"]);
}

#[test]
fn other_languages_mark_the_conclusion() {
    let words = [
        "Conclusión:",
        "CONCLUSIÓN:",
        "Conclusão:",
        "Conclusione:",
        "Conclusie:",
        "Schlussfolgerung:",
        "Zu zeigen:",
        "Slutsats:",
        "Konklusjon:",
        "Wniosek:",
        "Závěr:",
        "ZÁVĚR:",
        "Вывод:",
        "Заключение\n",
        "Συμπέρασμα:",
        "結論：",
        "所以",
        "Jadi,",
        "Por lo tanto,",
        "Por tanto",
        "Luego",
        "Portanto,",
        "Quindi",
        "Par conséquent,",
        "Also:",
        "Dus",
        "Alltså",
        "Derfor,",
        "A zatem",
        "Tudíž",
        "Следовательно,",
        "3. Logo,",
        "Conclusión: ∴",
        "Conclusione:\n",
    ];
    let texts = words.map(|word| format!("u → w\nu\n{word} w"));
    assert_read(&texts.each_ref().map(|text| (text.as_str(), "u → w; u; ⊨ w")));
    let layouts = [
        "Premisas:\nu → w\nu\nConclusión:\nw",
        "Prämissen\nu → w\nu\nSchluss\nw",
        "Premissa 1. u → w\nPremissa 2. u\nLogo w",
        "Посылка 1: u → w\nПосылка 2: u\nВывод: w",
        "Objetivo: w\nu → w\nu",
        "u → w, u, dus w",
        "u → w (premisa)\nu (premisa)\nw (conclusión)",
    ];
    assert_read(&layouts.map(|text| (text, "u → w; u; ⊨ w")));
    assert_read(&[
        ("logo → brand\nlogo", "logo → brand; logo"),
        ("k, Logo,", "k; Logo"),
        ("Logo, brand", "Logo; brand"),
        ("k\nlogo, brand", "k; logo; brand"),
        ("Logo → k\nLogo, m", "Logo → k; Logo; m"),
        ("k\nZiel v m", "k; Ziel ∨ m"),
        ("k\nConclusión negada: ¬m", "k; ¬m"),
        ("Tesis: k\n⊨ m", "k; ⊨ m"),
    ]);
    assert_warned(&[("P1: u → w\nP2: u\nKesimpulan: w", "If it marks the conclusion")]);
    assert_warned(&[("u\nConcl.: w", "“Concl” was read as an atom")]);
    assert_no_warning(&["Premisas:\nu\nw", "First: u\nSecond: w", "u\nRule: u → w", "u\nKB: w", "Name: u"]);
}

#[test]
fn the_symbol_font_is_told_from_letters() {
    assert_read(&[
        ("PÙQ Ú ØR", "(P ∧ Q) ∨ ¬R"),
        ("Ø(p Ù q) Û (Øp Ú Øq)", "¬(p ∧ q) ↔ (¬p ∨ ¬q)"),
        ("Ø p", "¬p"),
        ("A1ÙA2", "A1 ∧ A2"),
        ("ØØp", "¬¬p"),
        ("rain ® wet, Øwet", "rain → wet; ¬wet"),
        ("(p É q) « (p Å r)", "(p → q) ↔ (p ⊕ r)"),
        ("Ø ⊨ p Ú Øp", "⊨ p ∨ ¬p"),
        ("Übung Ù École", "Übung ∧ École"),
        ("Øl & vin", "Øl ∧ vin"),
        ("Østerbro", "Østerbro"),
        ("Ø1, Ø Ø", "Ø1; ⊥; ⊥"),
        ("Þór | Úlfur | ÉTÉ | PIÙ | nº1", "Þór ∨ Úlfur ∨ ÉTÉ ∨ PIÙ ∨ nº1"),
        ("p # a Ù b", "p"),
    ]);
    assert_warned(&[("Ørain\nrain", "Symbol"), ("Øp & p", "Symbol")]);
    assert_no_warning(&["Østerbro & Århus", "Þór | Úlfur | ÉTÉ"]);
}

#[test]
fn tables_are_read_in_other_spellings() {
    let texts = [
        "p & q & r \\\\ \\hline 0 & 0 & 1 \\\\ 0 & 1 & 1 \\\\ 1 & 0 & 0 \\\\ 1 & 1 & 1",
        "$p$ & $q$ & $p \\to q$ \\\\\n\\midrule\nT & T & T \\\\\nT & F & F \\\\\nF & T & T \\\\\nF & F & T \\\\",
        "p | q | p → q\nV | V | V\nV | F | F\nF | V | V\nF | F | V",
        "p q r\nv v v\nv f f\nf v v\nf f v",
        "p q r\nW W W\nW F F\nF W W\nF F W",
        "p,q,r\nИ,И,И\nИ,Л,Л\nЛ,И,И\nЛ,Л,И",
    ];
    assert_read(&texts.map(|text| (text, "¬p ∨ q")));
    assert_read(&[
        ("p & q \\\\ q & r \\\\ r & 1", "p ∧ q; q ∧ r; r ∧ ⊤"),
        ("T V U\nS V T", "T ∨ U; S ∨ T"),
        ("V, F", "V; F"),
        (
            "<table><tr><th>p</th><th>r</th></tr><tr><td>0</td><td>0</td></tr><tr><td>1</td><td>1</td></tr></table>",
            "p",
        ),
    ]);
    assert_warned(&[("p & r\n0 & 1\n1 & 0", "table")]);
}

#[test]
fn html_tags_are_taken_off() {
    let texts = [
        "u → w<br>u",
        "u → w <BR />\nu<br/>",
        "<p>u → w</p><p class=\"last\"><b>u</b></p>",
        "<ul><li>u &rarr; w</li><li><code>u</code></li></ul>",
    ];
    assert_read(&texts.map(|text| (text, "u → w; u")));
    assert_read(&[("x<sub>1</sub> <-> x_1", "x_1 ↔ x_1"), ("a <- b, c -> d", "b → a; c → d")]);
    assert_refused(&[("<p>q", "no connective"), ("a <x> b", "no connective")]);
}

#[test]
fn a_definition_sign_gives_a_name() {
    let signs = [
        "≜",
        "≔",
        "≝",
        ":⇔",
        ":<=>",
        ":≡",
        "::=",
        "=def",
        "=df",
        "≡def",
        "=_{def}",
        "=_{\\text{def}}",
        "\\triangleq",
        "\\coloneqq",
        "\\doteq",
        ":\\Leftrightarrow",
        "\\stackrel{def}{=}",
        "\\overset{\\mathrm{def}}{\\equiv}",
        "\\stackrel{\\Delta}{=}",
    ];
    let texts = signs.map(|sign| format!("G {sign} k ∧ ¬m\nG ⊨ k"));
    assert_read(&texts.each_ref().map(|text| (text.as_str(), "k ∧ ¬m; ⊨ k")));
    assert_read(&[
        ("G = def & k", "def ∧ k"),
        ("G = def (k)", "d ∧ e ∧ f ∧ k"),
        ("G ≡ k ∧ m", "G ↔ (k ∧ m)"),
        ("k \\stackrel{?}{\\models} m", "k; ⊨ m"),
    ]);
    assert_warned(&[("φ \\equiv k \\land \\neg k", "label"), ("1. G ≡ ¬(k ∨ m)", "label")]);
    assert_no_warning(&["A ≡ B", "A ≡ (B ⊃ C)", "G ↔ k ∧ m"]);
}

#[test]
fn a_dot_between_words_is_part_of_a_name() {
    assert_read(&[
        ("car.door.open → ¬car.go", "car.door.open → ¬car.go"),
        ("s1.on | bit.0", "s1.on ∨ bit.0"),
        ("p.q ⊃ r", "(p ∧ q) → r"),
        ("A.B", "A ∧ B"),
        ("rain . wet", "rain ∧ wet"),
        ("en.clk + rst", "(en ∧ clk) ∨ rst"),
        ("rain. wet | snow", "rain; wet ∨ snow"),
        ("domain a\n∀x.wet(x)", "wet(a)"),
    ]);
    assert_warned(&[("a.x & ~a.y", "dot"), ("x.1 -> x.0", "dot")]);
    assert_no_warning(&["A.B + C"]);
}

#[test]
fn what_programs_write_is_read_or_warned_of() {
    let names = "OneHot OneHot0 Majority AtMost AtLeast ExactlyOne at_most_one Equal Unequal Distinct Mux PbEq Eq NHot \
        AnyOf NotAll OnlyOne OnlyIf Neither MoreThan And3 XorN mk_and logical_or AddBoolOr AddExactlyOne";
    let calls: Vec<String> = names.split(' ').map(|name| format!("{name}(k, m, 1)")).collect();
    assert_warned(&calls.iter().map(|call| (call.as_str(), "read as one atom")).collect::<Vec<_>>());
    assert_warned(&[("Frob(k, m) & ~k", "“Frob(…)”"), ("a >> b >> c", "Python"), ("a | b << c", "Python")]);
    assert_no_warning(&[
        "SameSize(a, b) & Even(n)",
        "sum(1,2)",
        "LeftOf(a, b) & At(a, b) & NotOn(a, b) & OneWay(a, b)",
        "domain a, b\nEqual(a, b)",
        "(a & b) >> (c | d)",
        "a >> b, c & d",
    ]);
    assert_read(&[("And(\n  a,\n  Or(b, c,),\n)", "a ∧ (b ∨ c)"), ("[[1, 2,], [-1],]", "1 ∨ 2; ¬1")]);
    assert_refused(&[("Or(a,, b)", "formula is expected"), ("Or(a,)", "two or more")]);
}

#[test]
fn exercise_numbers_are_labels() {
    let labels = [
        "4.12",
        "4.12.",
        "4.12)",
        "4.12:",
        "1.2.3",
        "1.0",
        "4.12a",
        "(2iv)",
        "2iv.",
        "[3.1]",
        "(2.b)",
        "3(b)",
        "1. (a)",
        "Exercise 4.12:",
    ];
    let texts = labels.map(|label| format!("{label} p ∧ q ⊢ q"));
    assert_read(&texts.each_ref().map(|text| (text.as_str(), "p ∧ q; ⊨ q")));
    assert_read(&[
        ("4.12 :|-: p v ~p", "⊨ p ∨ ¬p"),
        ("1.p\n2.0", "p; ⊥"),
        ("1. (a) v b", "a ∨ b"),
        ("1. (a) -> b", "a → b"),
    ]);
}

#[test]
fn sets_are_not_compared() {
    let texts = ["{a, b} ≡ {a ∧ b}", "{a, b} = {b, a}", "a ∧ b ⇔ {a, b}", "{{a, b}, {c}} \\equiv {{c}}"];
    assert_refused(&texts.map(|text| (text, "Two sets")));
    assert_read(&[("{a ∧ b} ≡ {b ∧ a}", "(a ∧ b) ↔ (b ∧ a)")]);
}

#[test]
fn a_remark_has_no_say_in_the_dialect() {
    assert_read(&[
        ("a ^ b (salt & black pepper)", "a ∧ b"),
        ("NSW & WA (the state's law)", "NSW ∧ WA"),
        ("Knowledge base:\ndomain a, b\nx = a -> p(x)", "p(a)"),
    ]);
}

#[test]
fn the_other_reading_is_offered() {
    let cases = [
        ("k\n→ m", "k; ⊤ → m"),
        ("k, m → n\nk", "(k ∧ m) → n; k"),
        ("k\nlogo, m", "k; ⊨ m"),
        ("Ørain\nrain", "¬rain; rain"),
        ("p & r\n0 & 1\n1 & 0", "¬p"),
        ("G ≡ k ∧ ¬k", "k ∧ ¬k"),
        ("a.x & a.y", "a.x ∧ a.y"),
        ("u & ~w >> y >> z", "u ∧ ((¬w → y) → z)"),
    ];
    assert_all(&cases, |text, expected| {
        let notes = read(text).unwrap().notes;
        let Some(Offer::Reread(guess, is_taken)) = notes.iter().find_map(|note| note.offer) else {
            return Some("offers nothing".into());
        };
        let other = read_as(text, Notation::Guessed, Settled::default().with(guess, is_taken)).unwrap();
        Some(print(&other.problem)).filter(|found| found != expected)
    });
}

#[test]
fn a_link_that_lists_no_guess_keeps_the_plain_reading() {
    let cases = [
        ("k → m\n→ k", "k → (m → k)"),
        ("k ←\nm ← k", "k → (m → k)"),
        ("(k, m → n)", "k; m → n"),
        ("u\nConclusión: w", "u; w"),
        ("u\nLogo, w", "u; Logo; w"),
        ("uÙØu", "uÙØu"),
        ("p & r \\\\ 0 & 1 \\\\ 1 & 0", "p ∧ r; ⊥ ∧ ⊤; ⊤ ∧ ⊥"),
        ("pump.on", "pump ∧ on"),
        ("4.12 ⊢ p", "12; ⊨ p"),
        ("V | F\nF | V", "V ∨ F; F ∨ V"),
    ];
    assert_all(&cases, |text, expected| {
        let reading = read_as(text, Notation::Guessed, Settled::parse("formulas").unwrap());
        Some(reading.map_or_else(|error| error.message, |reading| print(&reading.problem)))
            .filter(|found| found != expected)
    });
}
