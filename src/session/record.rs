//! The record of an attempt, as docs/practice.md describes it, and what stands of it after Undo and Redo.

use serde::Deserialize;

/// What a student did.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum EventKind {
    Move,
    Implied,
    Shown,
    Part,
    Mistake,
    Hint,
    Undo,
    Redo,
    /// A line that made no step, and that later ones may rest on.
    Aside,
}

/// One event of a record. What a page has noted of its outcome is not believed, and so not read.
#[derive(Clone, Debug, Deserialize)]
pub struct Event {
    pub kind: EventKind,
    #[serde(default)]
    pub step: u32,
    pub text: Option<String>,
    pub id: Option<String>,
}

/// The moves, parts, shown steps and asides that have not been taken back, in order. What a line implied is left out, since it
/// is found again from the line.
pub fn standing(events: &[Event]) -> Vec<&Event> {
    // One Undo takes back an entry with the implied moves before it. An entry is `None` while there are only those.
    let mut entries: Vec<Option<&Event>> = Vec::new();
    let mut done = 0;
    for event in events {
        match event.kind {
            EventKind::Undo => done = done.max(1) - 1,
            EventKind::Redo => done = entries.len().min(done + 1),
            EventKind::Mistake | EventKind::Hint => {}
            kind => {
                entries.truncate(done);
                entries.pop_if(|entry| entry.is_none());
                entries.push((kind != EventKind::Implied).then_some(event));
                done = entries.len();
            }
        }
    }
    entries[..done].iter().flatten().copied().collect()
}
