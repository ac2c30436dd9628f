//! The words with which other languages set out an argument.

/// What a word says of the formula after it. Of the words of a heading, the latest variant counts.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Role {
    Premise,
    /// As "therefore" does, it leads to a conclusion that comes last.
    Adverb,
    Goal,
    /// With it, a goal is already negated, and so a premise.
    Denial,
}

/// A word that ends in a dash stands for all that start so.
const ROLES: [(&str, Role); 4] = [
    (
        "premis- prémis- premís- prämiss- premess- hipótes- hipotez- hypothès- hypotes- ipotes- annahme- \
         voraussetzung- gegeben gegeven aanname- antag- forutsetning- forudsætning- przesłank- założeni- \
         předpoklad- predpoklad- oletus посылк- предпосылк- дано 前提- 전제-",
        Role::Premise,
    ),
    (
        "luego entonces tanto consiguiente así logo portanto então assim quindi dunque pertanto perciò allora \
         ainsi alors conséquent also deshalb somit demnach dus daarom derhalve bijgevolg alltså altså därför \
         derfor således zatem więc dlatego stąd tedy teda tudíž proto takže deci tehát siis \
         следовательно значит поэтому итак отже άρα jadi 所以 因此 ゆえに よって 따라서",
        Role::Adverb,
    ),
    (
        "conclusión conclusão conclusao conclusió conclusione conclusie concluzi- konklusjon konkluz- konklúzió \
         schluss schluß schlussfolgerung folgerung behauptung zeige zeigen ziel slutsats slutning gevolgtrekking \
         bewijzen doel wniosek teza závěr záver zaver zaključak következtetés johtopäätös sonuç tesi tesis tese \
         objetivo objectif obiettivo demostrar demonstrar dimostrare démontrer montrer consecuencia \
         вывод заключение следствие доказать висновок συμπέρασμα 结论 結論 결론",
        Role::Goal,
    ),
    ("neg- nég- nié- nicht zaneg- отриц-", Role::Denial),
];

/// Words that come before an adverb, as in "por lo tanto" and "par conséquent".
pub const PARTICLES: &str = "por per lo par a";

/// The role of a word, in any letter case.
pub fn role_of(word: &str) -> Option<Role> {
    let fits = |known: &str| {
        let mut letters = word.chars().map(folded);
        known.chars().all(|letter| letter == '-' || letters.next() == Some(folded(letter)))
            && (known.ends_with('-') || letters.next().is_none())
    };
    ROLES.iter().find(|(words, _)| words.split(' ').any(fits)).map(|entry| entry.1)
}

/// A small letter for a capital, and one letter for all Latin ones with accents. That spares Unicode's tables.
fn folded(letter: char) -> u32 {
    match letter {
        'A'..='Z' | 'Α'..='Ω' | 'А'..='Я' => letter as u32 + 32,
        'À'..='ž' => 'à' as u32,
        'Ά' => 'ά' as u32,
        _ => letter as u32,
    }
}
