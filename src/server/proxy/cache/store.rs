//! The stored responses, within a number of bytes, and notes on the URLs that gave nothing to store.

use std::hash::{BuildHasher, RandomState};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use http::HeaderMap;
use quick_cache::Weighter;
use quick_cache::sync::Cache;

use super::entry::Entry;
use super::key::Key;
use crate::server::metrics::Metrics;
use crate::server::proxy::bounded;

const MOST_VARIANTS: usize = 32;
const MOST_NOTES: usize = 4096;
const NOTE_TIME: Duration = Duration::from_secs(60);

/// Newest first.
type Variants = Arc<[Arc<Entry>]>;

#[derive(Clone, Copy, PartialEq)]
pub enum Note {
    /// Its next response may well be stored, but is not worth waiting for.
    Unshared,
    /// It claims to be public, and is another for those who have not signed in.
    Personal,
}

pub struct Store {
    entries: Cache<Key, Variants, ByBytes>,
    /// The variants of one URL together stay below this.
    heaviest: usize,
    /// By the hash of a key, so that their size is fixed. A wrong note only costs a fetch.
    notes: Cache<u64, (Note, Instant)>,
    hasher: RandomState,
    writing: Mutex<()>,
    metrics: Arc<Metrics>,
}

#[derive(Clone)]
struct ByBytes;

impl Weighter<Key, Variants> for ByBytes {
    fn weight(&self, key: &Key, variants: &Variants) -> u64 {
        (key.len() + variants.iter().map(|entry| entry.weight()).sum::<usize>()) as u64
    }
}

impl Store {
    pub fn new(bytes: usize, metrics: Arc<Metrics>) -> Self {
        let (entries, notes) = (bounded::cache(bytes, ByBytes), Cache::new(MOST_NOTES));
        Self { entries, heaviest: bytes / 2, notes, hasher: RandomState::new(), writing: Mutex::default(), metrics }
    }

    pub fn find(&self, key: &Key, request: &HeaderMap) -> Option<Arc<Entry>> {
        self.entries.get(key)?.iter().find(|entry| entry.selection.matches(request)).cloned()
    }

    /// Whatever request it answered.
    pub fn newest(&self, key: &Key) -> Option<Arc<Entry>> {
        self.entries.peek(key)?.first().cloned()
    }

    /// Puts `entry` in the place of those that `request` would get.
    pub fn insert(&self, key: &Key, request: &HeaderMap, entry: &Arc<Entry>) {
        let _writing = self.writing.lock().unwrap_or_else(PoisonError::into_inner);
        let known = self.entries.peek(key).unwrap_or_default();
        let others = known.iter().filter(|known| !known.selection.matches(request));
        let mut weight = 0;
        let fitting = [entry].into_iter().chain(others).take(MOST_VARIANTS).take_while(|entry| {
            weight += entry.weight();
            weight <= self.heaviest
        });
        self.entries.insert(key.clone(), fitting.cloned().collect());
        self.notes.remove(&self.hasher.hash_one(key));
        self.metrics.proxy.cache_bytes.set(self.entries.weight());
    }

    pub fn remove(&self, key: &Key) {
        let _writing = self.writing.lock().unwrap_or_else(PoisonError::into_inner);
        self.entries.remove(key);
        self.metrics.proxy.cache_bytes.set(self.entries.weight());
    }

    pub fn note(&self, key: &Key) -> Option<Note> {
        let (note, since) = self.notes.get(&self.hasher.hash_one(key))?;
        (since.elapsed() < NOTE_TIME).then_some(note)
    }

    pub fn set_note(&self, key: &Key, note: Note) {
        self.notes.insert(self.hasher.hash_one(key), (note, Instant::now()));
    }
}
