//! Compresses what the upstream server sends: quickly at once, and then as well as can be in the background.

mod content;
mod family;
mod passing;

use std::sync::mpsc::{self, SyncSender};
use std::sync::{Arc, Weak};

use bytes::Bytes;
use quick_cache::Weighter;
use tokio::sync::Semaphore;

pub use content::{Content, Forms};
pub use family::Family;
pub use passing::may_be_script_or_style;

use super::bounded;
use super::room::Room;
use crate::base::digest::Digest;
use crate::dist::BUILDS_KEPT;

/// Contents that may wait for the best compression. One that finds no place tries again when it is next fetched.
const BACKLOG: usize = 4096;

/// The versions of one file, newest first.
type Versions = Arc<[Arc<Content>]>;

pub struct Compressor {
    pub room: Room,
    /// A content is only ever taken from here by one who has its very bytes, or its digest.
    recent: quick_cache::sync::Cache<Digest, Versions, ByBytes>,
    cores: Arc<Semaphore>,
    backlog: SyncSender<Weak<Content>>,
}

#[derive(Clone)]
struct ByBytes;

impl Weighter<Digest, Versions> for ByBytes {
    fn weight(&self, _: &Digest, versions: &Versions) -> u64 {
        versions.iter().map(|content| content.weight() as u64).sum()
    }
}

impl Compressor {
    /// Takes `bytes` for bodies on their way in, and as much again for recent versions.
    pub fn new(bytes: usize) -> Self {
        let (backlog, waiting) = mpsc::sync_channel::<Weak<Content>>(BACKLOG);
        // Without the thread, the quick compression simply stays.
        let _ = std::thread::Builder::new().name("compress".into()).spawn(move || {
            // Only on Linux does this lower one thread and not the process.
            #[cfg(target_os = "linux")]
            let _ = rustix::process::nice(19);
            waiting.iter().filter_map(|content| content.upgrade()).for_each(|content| content.improve());
        });
        let cores = Arc::new(Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from)));
        Self { room: Room::new(bytes), recent: bounded::cache(bytes, ByBytes), cores, backlog }
    }

    /// The encodings of a public body. They are made once, however often and under whatever query it arrives.
    pub async fn content(self: &Arc<Self>, body: Bytes, family: &Family) -> Arc<Content> {
        let (compressor, id, has_deltas) = (Arc::clone(self), family.id, family.pattern.is_some());
        self.on_a_core(move || {
            let (digest, versions) = (Digest::of(&body), compressor.recent.get(&id).unwrap_or_default());
            let known = versions.iter().find(|content| content.digest() == digest).cloned();
            let others =
                || versions.iter().filter(|content| has_deltas && content.digest() != digest).take(BUILDS_KEPT);
            // After a rollback, browsers hold a version that the known one has no delta from.
            let content = known.filter(|known| others().all(|other| known.has_tried_delta_from(other.digest())));
            let content = content.unwrap_or_else(|| Arc::new(Content::compressed(body, &others().collect::<Vec<_>>())));
            compressor.recent.insert(id, [&content].into_iter().chain(others()).cloned().collect());
            content.queue(|| compressor.backlog.try_send(Arc::downgrade(&content)).is_ok());
            content
        })
        .await
    }

    /// Keeps such work off the threads that answer, and its memory to that of one job a core.
    pub async fn on_a_core<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> T {
        let core = Arc::clone(&self.cores).acquire_owned().await;
        match tokio::task::spawn_blocking(move || (work(), core)).await {
            Ok((result, _)) => result,
            Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
            // The server is stopping, and this task goes with it.
            Err(_) => std::future::pending().await,
        }
    }
}
