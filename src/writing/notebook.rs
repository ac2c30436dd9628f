//! What the rows so far have settled for those to come: the writer's own labels, and a table's heading.

use super::row::Row;
use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// The rows that stand, as far as later ones may refer to them.
#[derive(Clone, Default)]
pub struct Notebook {
    /// For each label, the latest row that has it.
    labelled: HashMap<String, Rc<Row>>,
    /// The rows that were kept though they made no step, in order.
    pub asides: Vec<Rc<Row>>,
    /// The row before the one that is being judged.
    pub latest: Option<Rc<Row>>,
    /// What a method has made of the asides.
    digest: RefCell<Option<Rc<dyn Any>>>,
}

impl Notebook {
    /// Notes a row that has been accepted.
    pub fn add(&mut self, row: Row, is_aside: bool) {
        self.labelled
            .extend(row.inner_rows().filter_map(|inner| Some((inner.label.clone()?.name, Rc::new(inner)))));
        let row = Rc::new(row);
        self.latest = Some(row.clone());
        if let Some(label) = &row.label {
            self.labelled.insert(label.name.clone(), row.clone());
        }
        if is_aside {
            self.asides.push(row);
            self.digest.take();
        }
    }

    /// Whether the writer has numbered lines that are no steps, as when the premises are copied out.
    pub fn has_labelled_asides(&self) -> bool {
        self.asides.iter().any(|row| row.label.is_some())
    }

    /// The row that the writer has called so. A bare number also finds a label such as `C5`.
    pub fn row(&self, label: &str) -> Option<&Row> {
        let stemmed =
            || ["C", "K", "L", "R"].iter().find_map(|stem| self.labelled.get(&format!("{stem}{label}")));
        if self.labelled.is_empty() {
            None
        } else {
            self.labelled.get(label).or_else(stemmed).map(Rc::as_ref)
        }
    }

    /// What `make` gives, which is worked out again only after a new aside.
    pub fn digest<T: 'static>(&self, make: impl FnOnce() -> T) -> Rc<T> {
        let known = self.digest.borrow().clone().and_then(|digest| digest.downcast().ok());
        known.unwrap_or_else(|| {
            let made = Rc::new(make());
            self.digest.replace(Some(made.clone()));
            made
        })
    }
}
