//! VSIDS: atoms in a heap by activity. Bumps grow exponentially, which is the same as old ones decaying.
//!
//! Invariant: no atom in the heap scores more than its parent, and `places` gives the place of each.

use crate::logic::Atom;

const ABSENT: u32 = u32::MAX;
const RESCALE_ABOVE: f64 = 1e100;

/// A score for each atom, and the heap.
#[derive(Clone)]
pub struct Activities {
    scores: Vec<f64>,
    heap: Vec<Atom>,
    places: Vec<u32>,
    increment: f64,
}

impl Activities {
    /// With no atoms.
    pub fn new() -> Self {
        Activities { scores: Vec::new(), heap: Vec::new(), places: Vec::new(), increment: 1.0 }
    }

    /// An atom starts a little below all earlier ones, so that without bumps they come in natural order.
    pub fn grow_to(&mut self, atom_count: usize) {
        self.scores.extend((self.scores.len()..atom_count).map(|index| 1e-9 / (index + 1) as f64));
        self.places.resize(atom_count, ABSENT);
    }

    /// Makes the atoms come in this order while none is bumped. The heap must be empty.
    pub fn rank(&mut self, order: &[Atom]) {
        debug_assert!(self.heap.is_empty());
        let natural = self.scores.clone();
        order.iter().zip(natural).for_each(|(atom, score)| self.scores[atom.index()] = score);
    }

    /// In units of the next bump.
    #[inline(always)]
    pub fn score(&self, atom: Atom) -> f64 {
        self.scores[atom.index()] / self.increment
    }

    /// The atoms in the heap, in no order. Every open atom of a clause is among them.
    pub fn queued(&self) -> impl Iterator<Item = Atom> {
        self.heap.iter().copied()
    }

    /// The most active atom in the heap, open or not.
    #[inline(always)]
    pub fn top(&self) -> Option<Atom> {
        self.heap.first().copied()
    }

    /// Puts the atom in the heap, unless it is there.
    #[inline(always)]
    pub fn insert(&mut self, atom: Atom) {
        if self.places[atom.index()] == ABSENT {
            self.heap.push(atom);
            self.rise(atom, self.heap.len() - 1);
        }
    }

    /// Takes the top out. The heap must not be empty.
    pub fn pop(&mut self) {
        let (heap, scores, places) = (&mut self.heap, &self.scores[..], &mut self.places[..]);
        places[heap.swap_remove(0).index()] = ABSENT;
        let Some(&sinking) = heap.first() else {
            return;
        };
        let (heap, score, mut at) = (&mut heap[..], scores[sinking.index()], 0);
        while 2 * at + 1 < heap.len() {
            let left = 2 * at + 1;
            let takes_right =
                left + 1 < heap.len() && scores[heap[left + 1].index()] > scores[heap[left].index()];
            let child = left + usize::from(takes_right);
            if scores[heap[child].index()] <= score {
                break;
            }
            heap[at] = heap[child];
            places[heap[at].index()] = at as u32;
            at = child;
        }
        heap[at] = sinking;
        places[sinking.index()] = at as u32;
    }

    #[inline(always)]
    fn rise(&mut self, atom: Atom, mut at: usize) {
        let (heap, scores, places) = (&mut self.heap[..], &self.scores[..], &mut self.places[..]);
        debug_assert_eq!(heap[at], atom);
        let score = scores[atom.index()];
        while at > 0 && scores[heap[(at - 1) / 2].index()] < score {
            heap[at] = heap[(at - 1) / 2];
            places[heap[at].index()] = at as u32;
            at = (at - 1) / 2;
        }
        heap[at] = atom;
        places[atom.index()] = at as u32;
    }

    /// Raises the atom's activity.
    #[inline(always)]
    pub fn bump(&mut self, atom: Atom) {
        self.scores[atom.index()] += self.increment;
        if self.places[atom.index()] != ABSENT {
            self.rise(atom, self.places[atom.index()] as usize);
        }
    }

    /// Multiplies all activities by `factor`, in effect.
    pub fn decay(&mut self, factor: f64) {
        self.increment /= factor;
        if self.increment > RESCALE_ABOVE {
            self.scores.iter_mut().for_each(|score| *score /= RESCALE_ABOVE);
            self.increment /= RESCALE_ABOVE;
        }
    }
}
