//! What the file system says of a file, which tells that it has not changed without reading it.

use std::fs::Metadata;
use std::time::{Duration, SystemTime};

/// The coarsest clock that file systems keep times by.
const TICK: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    inode: u64,
    length: u64,
    modified: SystemTime,
    /// Unpacking and copying can fix the time of modification, but not this one.
    changed: SystemTime,
}

impl Stamp {
    pub fn of(metadata: &Metadata) -> Option<Self> {
        let modified = metadata.modified().ok()?;
        #[cfg(unix)]
        let changed = {
            use std::os::unix::fs::MetadataExt;
            SystemTime::UNIX_EPOCH + Duration::new(metadata.ctime().try_into().ok()?, metadata.ctime_nsec() as u32)
        };
        #[cfg(not(unix))]
        let changed = modified;
        Some(Self { inode: inode(metadata), length: metadata.len(), modified, changed })
    }

    /// A file that has just changed could change again within one tick, and keep its stamp.
    pub fn is_settled(&self) -> bool {
        self.changed.elapsed().is_ok_and(|age| age > TICK)
    }
}

#[cfg(unix)]
pub fn inode(metadata: &Metadata) -> u64 {
    std::os::unix::fs::MetadataExt::ino(metadata)
}

#[cfg(not(unix))]
pub fn inode(_: &Metadata) -> u64 {
    0
}
