//! Results kept by content, options and tool version: on disk between runs, in memory between rebuilds.
//!
//! The cache only ever saves time. Any failure to read or write it counts as a miss.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};

use bytes::Bytes;

use crate::base::atomic_file;
use crate::base::digest::Digest;
use crate::base::limits::MIB;

const TOOL_VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("ADFPACK_FINGERPRINT"));
const DEFAULT_CAPACITY: u64 = 512 * MIB;
const CHECKSUM_LENGTH: usize = 32;
/// Eviction goes by modification time, which a hit refreshes no more often than this.
const REFRESH_AFTER: Duration = Duration::from_secs(3600);

#[derive(Default)]
pub struct Cache {
    folder: Option<PathBuf>,
    capacity: u64,
    has_grown: AtomicBool,
    memory: Option<Mutex<Generations>>,
}

#[derive(Default)]
struct Generations {
    current: HashMap<Digest, Bytes>,
    previous: HashMap<Digest, Bytes>,
}

impl Cache {
    /// The cache in `$ADFPACK_CACHE_DIR`, or else in the user's cache folder.
    pub fn persistent() -> Self {
        let chosen = std::env::var_os("ADFPACK_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let folder = chosen.or_else(|| Some(dirs::cache_dir()?.join("adfpack")));
        folder.map_or_else(Self::default, |folder| Self::at(&folder, DEFAULT_CAPACITY))
    }

    fn at(folder: &Path, capacity: u64) -> Self {
        // A folder of our own, so that eviction never meets a file of the user's.
        let folder = folder.join("adfpack-entries");
        Self { folder: fs::create_dir_all(&folder).ok().map(|()| folder), capacity, ..Self::default() }
    }

    /// Also remembers what the latest build used, for a process that builds again and again.
    pub fn with_memory(self) -> Self {
        Self { memory: Some(Mutex::default()), ..self }
    }

    pub fn key(kind: &str, inputs: &[&[u8]]) -> Digest {
        Digest::of_parts(&[&[TOOL_VERSION.as_bytes(), kind.as_bytes()], inputs].concat())
    }

    pub fn get(&self, key: Digest) -> Option<Bytes> {
        let remembered = self
            .generations()
            .and_then(|memory| memory.current.get(&key).or_else(|| memory.previous.get(&key)).cloned());
        let value = remembered.or_else(|| self.read(key))?;
        self.remember(key, &value);
        Some(value)
    }

    pub fn put(&self, key: Digest, value: &Bytes) {
        self.remember(key, value);
        if let Some(folder) = &self.folder {
            let checksum = Digest::of_parts(&[&key.0, value]);
            let _ = atomic_file::replace_via(folder, &folder.join(key.to_string()), &[&checksum.0, value]);
            self.has_grown.store(true, Ordering::Relaxed);
        }
    }

    pub fn get_or_insert_with(&self, key: Digest, compute: impl FnOnce() -> Vec<u8>) -> Bytes {
        self.get(key).unwrap_or_else(|| {
            let value = compute().into();
            self.put(key, &value);
            value
        })
    }

    /// Forgets what the build that just ended did not use, and trims the folder to its capacity.
    pub fn end_build(&self) {
        if let Some(mut memory) = self.generations() {
            memory.previous = std::mem::take(&mut memory.current);
        }
        if let Some(folder) = &self.folder
            && self.has_grown.swap(false, Ordering::Relaxed)
        {
            evict_oldest(folder, self.capacity);
        }
    }

    fn generations(&self) -> Option<MutexGuard<'_, Generations>> {
        self.memory.as_ref().map(|memory| memory.lock().unwrap_or_else(PoisonError::into_inner))
    }

    fn remember(&self, key: Digest, value: &Bytes) {
        if let Some(mut memory) = self.generations() {
            memory.current.insert(key, value.clone());
        }
    }

    fn read(&self, key: Digest) -> Option<Bytes> {
        let path = self.folder.as_ref()?.join(key.to_string());
        let entry = Bytes::from(fs::read(&path).ok()?);
        let (checksum, value) = entry.split_at_checked(CHECKSUM_LENGTH)?;
        if checksum != Digest::of_parts(&[&key.0, value]).0 {
            return None;
        }
        let age = fs::metadata(&path).and_then(|entry| entry.modified()).ok().and_then(|time| time.elapsed().ok());
        if age.is_some_and(|age| age > REFRESH_AFTER) {
            let _ = fs::File::options().write(true).open(&path).and_then(|file| file.set_modified(SystemTime::now()));
        }
        Some(entry.slice(CHECKSUM_LENGTH..))
    }
}

fn evict_oldest(folder: &Path, capacity: u64) {
    const BLOCK: u64 = 4096;
    let describe = |entry: fs::DirEntry| {
        let metadata = entry.metadata().ok()?;
        Some((metadata.modified().ok()?, metadata.len().next_multiple_of(BLOCK), entry.path()))
    };
    let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().filter_map(describe).collect();
    entries.sort_unstable();
    let mut kept = 0;
    for (_, size, path) in entries.into_iter().rev() {
        kept += size;
        if kept > capacity {
            let _ = fs::remove_file(path);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(name: &str) -> Digest {
        Cache::key(name, &[])
    }

    fn path_of(cache: &Cache, name: &str) -> PathBuf {
        cache.folder.as_ref().unwrap().join(key(name).to_string())
    }

    #[test]
    fn a_damaged_or_misplaced_entry_is_a_miss() {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache::at(folder.path(), MIB);
        cache.put(key("a"), &"value".into());
        assert_eq!(cache.get(key("a")).unwrap(), "value");

        let entry = fs::read(path_of(&cache, "a")).unwrap();
        fs::write(path_of(&cache, "b"), &entry).unwrap();
        fs::write(path_of(&cache, "a"), &entry[..entry.len() - 1]).unwrap();
        assert_eq!((cache.get(key("a")), cache.get(key("b"))), (None, None));
    }

    #[test]
    fn the_least_recently_used_entries_go_first() {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache::at(folder.path(), 2 * 4096);
        for (name, hours) in [("oldest but read", 9), ("old", 5), ("new", 2)] {
            cache.put(key(name), &"value".into());
            let file = fs::File::options().write(true).open(path_of(&cache, name)).unwrap();
            file.set_modified(SystemTime::now() - Duration::from_secs(hours * 3600)).unwrap();
        }
        cache.get(key("oldest but read"));
        cache.end_build();
        assert_eq!(["oldest but read", "old", "new"].map(|name| path_of(&cache, name).exists()), [true, false, true]);
    }

    #[test]
    fn memory_holds_only_what_the_last_build_used() {
        let cache = Cache::default().with_memory();
        cache.put(key("kept"), &"1".into());
        cache.put(key("dropped"), &"2".into());
        cache.end_build();
        cache.get(key("kept"));
        cache.end_build();
        assert_eq!((cache.get(key("kept")).is_some(), cache.get(key("dropped")).is_some()), (true, false));
    }
}
