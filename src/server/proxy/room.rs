//! The memory for bodies that are being read whole.

use std::sync::Arc;

use bytes::Bytes;
use http_body::Body;
use http_body_util::BodyExt;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::failure::Failure;
use super::payload::Payload;

pub struct Room {
    bytes: Arc<Semaphore>,
    largest_body: usize,
}

/// A whole body. It counts against the room until this is dropped.
pub struct Held {
    pub bytes: Bytes,
    _room: Option<OwnedSemaphorePermit>,
}

impl Room {
    pub fn new(bytes: usize) -> Self {
        Self { bytes: Arc::new(Semaphore::new(bytes)), largest_body: (bytes / 8).min(u32::MAX as usize / 2) }
    }

    /// Reads a body to its end. One that is too large, or finds no room, is given back to be streamed.
    pub async fn hold(&self, payload: Payload) -> Result<Result<Held, Payload>, Failure> {
        let mut download = match payload {
            Payload::Whole(bytes) => return Ok(Ok(Held { bytes, _room: None })),
            Payload::Streamed(download) => download,
        };
        let (mut bytes, mut taken) = (Vec::new(), None::<OwnedSemaphorePermit>);
        let mut length = usize::try_from(download.size_hint().lower()).unwrap_or(usize::MAX);
        while length <= self.largest_body && self.extend(&mut taken, length) {
            bytes.reserve(length - bytes.len());
            let Some(frame) = download.frame().await.transpose()? else {
                return Ok(Ok(Held { bytes: bytes.into_boxed_slice().into(), _room: taken }));
            };
            bytes.extend_from_slice(frame.data_ref().map_or(&[], |data| data));
            length = length.max(bytes.len());
        }
        download.put_back(bytes.into(), taken);
        Ok(Err(Payload::Streamed(download)))
    }

    fn extend(&self, taken: &mut Option<OwnedSemaphorePermit>, length: usize) -> bool {
        let missing = length - taken.as_ref().map_or(0, OwnedSemaphorePermit::num_permits);
        let Ok(mut more) = Arc::clone(&self.bytes).try_acquire_many_owned(missing as u32) else { return false };
        taken.take().into_iter().for_each(|earlier| more.merge(earlier));
        *taken = Some(more);
        true
    }
}
