//! What nodes are called, in pictures, in sentences and by students.

use super::store::{Id, Store};
use crate::scene::{Link, linked};

impl Store {
    /// What lights the node wherever it is shown.
    pub fn link(&self, id: Id) -> Link {
        Link::Node(self.drawn(id).index())
    }

    /// `⊤`, `⊥` or `n5`; and `¬n5` for a dotted edge to that.
    pub fn name(&self, id: Id) -> String {
        match id.value() {
            Some(value) => if value { "⊤" } else { "⊥" }.into(),
            None if self.has_complements => {
                format!("{}n{}", if self.drawn(id) == id { "" } else { "¬" }, id.0 / 2 + 1)
            }
            None => format!("n{}", id.0),
        }
    }

    /// The node's name, for a sentence.
    pub fn cite(&self, id: Id) -> String {
        linked(&self.name(id), self.link(id))
    }

    /// The inner node that `word` names in `text`. It may not exist.
    pub fn named(&self, word: &str, text: &str) -> Option<Id> {
        let number: u32 =
            word.strip_prefix(['n', 'N'])?.parse().ok().filter(|number| (2..1 << 30).contains(number))?;
        let before = text.split(word).next()?.trim_end();
        let is_negated = before.ends_with(['¬', '~', '!', '-']) || before.ends_with("not");
        if self.has_complements {
            Some(Id(number * 2 - 1 - u32::from(is_negated)))
        } else {
            (!is_negated).then_some(Id(number))
        }
    }
}
