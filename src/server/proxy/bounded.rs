//! Tables that keep within a number of bytes.

use std::hash::Hash;

use quick_cache::sync::Cache;
use quick_cache::{OptionsBuilder, Weighter};

const USUAL_ITEM_BYTES: usize = 16 << 10;

/// It has one shard, so that an item may be a large part of the whole.
pub fn cache<K: Eq + Hash, V: Clone, W: Weighter<K, V> + Clone>(bytes: usize, weighter: W) -> Cache<K, V, W> {
    let options = OptionsBuilder::new()
        .shards(1)
        .weight_capacity(bytes as u64)
        .estimated_items_capacity(bytes / USUAL_ITEM_BYTES + 1)
        .build();
    Cache::with_options(options.expect("the capacities are given"), weighter, Default::default(), Default::default())
}
