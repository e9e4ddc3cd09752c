//! The threads that builds run on.

use std::cmp::Reverse;
use std::sync::OnceLock;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Enough to parse and minify all but the deepest scripts.
pub const STACK_BYTES: usize = 32 << 20;

/// Runs `work` on a pool of our own, whose stacks suit the parser and which leaves a host program's pool alone.
pub fn install<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    match POOL.get_or_init(|| ThreadPoolBuilder::new().stack_size(STACK_BYTES).build().ok()) {
        Some(pool) => pool.install(work),
        None => work(),
    }
}

/// Maps `items` in their order, but starts the largest first, so that no core is left alone with one at the end.
pub fn largest_first<T: Sync, R: Send>(items: &[T], size: impl Fn(&T) -> u64, work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let mut queue: Vec<usize> = (0..items.len()).collect();
    queue.sort_by_cached_key(|&index| Reverse(size(&items[index])));
    let work = &work;
    let mut results: Vec<(usize, R)> =
        install(|| queue.into_iter().par_bridge().map(|index| (index, work(&items[index]))).collect());
    results.sort_unstable_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
