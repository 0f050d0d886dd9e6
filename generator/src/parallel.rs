//! Independent work on several threads, with the results that one thread would give.

use std::{
    num::NonZero,
    panic::resume_unwind,
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

use crate::Finding;

/// More would only take cores from the build that specmill runs in.
const MOST_THREADS: usize = 4;
/// That of a main thread on Linux, so that a page nested to the limits reads on any thread.
const STACK_SIZE: usize = 8 << 20;

/// What `work` gives for each item, in their order.
pub(crate) fn map<'a, T: Sync, R: Send>(items: &'a [T], work: impl Fn(&'a T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take_turns = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indices.map_while(|index| Some((index, work(items.get(index)?)))).collect::<Vec<_>>()
    };
    let threads = thread::available_parallelism().map_or(1, NonZero::get).min(MOST_THREADS).min(items.len());
    let mut results = thread::scope(|scope| {
        // Where a thread cannot be had, the others do its share.
        let spawn = |_| thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, take_turns).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let mut results = take_turns();
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        results
    });
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Like [`map`], for work that has findings. They are added in the order of the items.
pub(crate) fn map_with_findings<'a, T: Sync, R: Send>(
    items: &'a [T],
    findings: &mut Vec<Finding>,
    work: impl Fn(&'a T, &mut Vec<Finding>) -> R + Sync,
) -> Vec<R> {
    let results = map(items, |item| {
        let mut found = Vec::new();
        (work(item, &mut found), found)
    });
    let (results, found): (Vec<_>, Vec<_>) = results.into_iter().unzip();
    findings.extend(found.into_iter().flatten());
    results
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_the_order_of_the_items() {
        let items: Vec<usize> = (0..2000).collect();
        let slow_copy = |item: &usize| {
            thread::yield_now();
            *item
        };
        assert_eq!(map(&items, slow_copy), items);
        assert_eq!(map(&[], slow_copy), [0; 0]);
    }

    #[test]
    #[should_panic = "the last item"]
    fn a_panic_reaches_the_caller() {
        map(&[1, 2, 3], |item| assert!(*item < 3, "the last item"));
    }
}
