//! One sort for all types. The standard one is compiled anew for each, at 5 kB of the download apiece.

use std::cmp::Ordering;

/// A stable sort. Literals are sorted often and in hot loops, so they keep to `sort_unstable`.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let swaps = swaps(items.len(), &|a, b| compare(&items[a], &items[b]));
    for (at, other) in swaps.into_iter().enumerate() {
        items.swap(at, other);
    }
}

/// For each place in turn, the place to swap it with.
#[inline(never)]
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_by(|&a, &b| compare(a, b));
    // Where each item is by now, and which item each place holds.
    let mut places: Vec<usize> = (0..length).collect();
    let mut holders = places.clone();
    for at in 0..length {
        let (from, displaced) = (places[order[at]], holders[at]);
        (places[displaced], holders[from], order[at]) = (from, displaced, from);
    }
    order
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn it_sorts_as_the_standard_sort_does(mut items in prop::collection::vec((0..5_u8, 0..100_u8), 0..60)) {
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by(&mut items, |a, b| a.0.cmp(&b.0));
            prop_assert_eq!(items, expected);
        }
    }
}
