//! Words of other languages, and rarer English ones, each with the word that the methods know it by.

use crate::read::is_among;

/// German, Spanish, Portuguese, French and Italian, in that order. A word that English has too does not belong here.
const GLOSSARY: [(&str, &str); 45] = [
    ("and", "und et"),
    ("from", "aus von de"),
    ("with", "mit con com avec"),
    ("by", "wegen durch por par"),
    ("on", "nach über sobre sur"),
    ("so", "daher folglich somit entonces luego portanto donc quindi"),
    ("gives", "ergibt liefert gilt erhält erhalten obtiene obtenemos obtemos obtient donne ottiene"),
    ("is", "ist es est"),
    ("are", "sind sont"),
    ("not", "nicht não pas"),
    ("no", "kein keine keinen nein ningún nenhum aucun"),
    ("all", "alle todas todos toutes"),
    ("both", "beide ambas ambos"),
    ("step", "schritt paso passo étape"),
    ("round", "runde ronda"),
    ("case", "caso cas"),
    ("exercise", "aufgabe ejercicio exercício exercice"),
    ("row", "zeile fila linha ligne"),
    ("rule", "regel regla regra règle"),
    ("level", "ebene nivel nível niveau"),
    ("branch", "ast zweig rama ramo branche"),
    ("branches", "äste Äste zweige ramas ramos"),
    ("formula", "formel fórmula formule"),
    ("given", "gegeben"),
    ("premise", "prämisse premisa premissa prémisse"),
    ("decide", "entscheidung entscheide decisión decisão décision"),
    ("conflict", "konflikt conflicto conflito conflit conflitto"),
    ("contradiction", "widerspruch contradicción contradição contraddizione"),
    ("falsified", "violated conflicting"),
    ("backjump", "rücksprung"),
    ("learn", "lerne gelernt gelernte aprendida apprise"),
    ("resolve", "resolving resolved"),
    ("mark", "markiere marcar marcamos"),
    ("marked", "markiert marcado marcada"),
    ("eliminate", "eliminiere eliminar eliminamos"),
    ("closed", "geschlossen abgeschlossen cerrada cerradas cerrado fechado fechados fermée chiuso"),
    ("open", "offen abierta abierto aberto ouverte aperto"),
    ("model", "modell modelo modèle modello"),
    ("counterexample", "gegenbeispiel contraejemplo contraexemplo contre-exemple"),
    (
        "satisfiable",
        "erfüllbar satisfacible satisfactible satisfatível satisfazível satisfaisable soddisfacibile",
    ),
    (
        "unsatisfiable",
        "unerfüllbar insatisfacible insatisfactible insatisfatível insatisfazível insatisfaisable insatisfiable \
         insoddisfacibile",
    ),
    ("valid", "gültig allgemeingültig válida válido valide valida"),
    ("invalid", "ungültig inválida inválido invalide"),
    ("tautology", "tautologie tautología tautologia tautological tautologous"),
    ("follows", "folgt"),
];

/// The word that this one stands for, if it is not known by itself.
pub fn gloss(word: &str) -> Option<&'static str> {
    GLOSSARY.iter().find(|(_, others)| is_among(word, others)).map(|&(known, _)| known)
}
