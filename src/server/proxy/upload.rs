//! A request's body on its way through.

use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll};
use std::time::Duration;

use bytes::Bytes;
use http_body::{Body, SizeHint};
use hyper::body::Incoming;
use tokio::time::Instant;

use super::failure::Failure;
use super::silence::{Next, Silence};

/// Whose turn it is in an upload, so that a delay or a failure is put down to the right side.
pub struct Progress(Mutex<Turn>);

#[derive(Clone, Copy)]
enum Turn {
    Client,
    ClientFailed,
    ServerSince(Instant),
}

impl Progress {
    fn turn(&self) -> MutexGuard<'_, Turn> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn has_failed(&self) -> bool {
        matches!(*self.turn(), Turn::ClientFailed)
    }

    pub fn server_silence(&self) -> Duration {
        if let Turn::ServerSince(since) = *self.turn() { since.elapsed() } else { Duration::ZERO }
    }
}

/// By default there is none.
#[derive(Default)]
pub struct Upload {
    body: Option<(Incoming, Arc<Progress>)>,
    limit: Duration,
    silence: Silence,
}

impl Upload {
    pub fn new(body: Option<Incoming>, limit: Duration) -> (Self, Option<Arc<Progress>>) {
        let progress = body.is_some().then(|| Arc::new(Progress(Mutex::new(Turn::ServerSince(Instant::now())))));
        (Self { body: body.zip(progress.clone()), limit, silence: Silence::default() }, progress)
    }
}

impl Body for Upload {
    type Data = Bytes;
    type Error = Failure;

    fn poll_frame(self: Pin<&mut Self>, context: &mut Context) -> Next<Failure> {
        let Self { body: Some((body, progress)), limit, silence } = self.get_mut() else { return Poll::Ready(None) };
        let frame = silence.poll(body, *limit, context);
        *progress.turn() = match frame {
            Poll::Pending => Turn::Client,
            Poll::Ready(Some(Err(_))) => Turn::ClientFailed,
            Poll::Ready(_) => Turn::ServerSince(Instant::now()),
        };
        frame.map_err(|_| Failure::Client)
    }

    fn is_end_stream(&self) -> bool {
        self.body.as_ref().is_none_or(|(body, _)| body.is_end_stream())
    }

    fn size_hint(&self) -> SizeHint {
        self.body.as_ref().map_or(SizeHint::with_exact(0), |(body, _)| body.size_hint())
    }
}
