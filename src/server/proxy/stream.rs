//! Bodies on their way through, a part at a time. Each gives up when its source stays silent.

use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};
use hyper::body::Incoming;
use hyper::client::conn::http1::SendRequest;
use tokio::sync::OwnedSemaphorePermit;
use tokio::time::{Instant, Sleep};

use super::upstream::{Failure, Upstream};
use crate::server::metrics::UpstreamError;

type Next<E> = Poll<Option<Result<Frame<Bytes>, E>>>;

pub enum Payload {
    Whole(Bytes),
    Streamed(Box<Download>),
}

impl Payload {
    /// A body that ends only with its connection cannot be told from one that was cut short.
    pub fn has_marked_end(&self) -> bool {
        match self {
            Self::Whole(_) => true,
            Self::Streamed(download) => download.is_chunked || download.size_hint().exact().is_some(),
        }
    }
}

/// Runs only while a body has nothing to give, so one that flows costs no timer.
#[derive(Default)]
struct Silence(Option<Pin<Box<Sleep>>>);

impl Silence {
    /// The error is `None` if the limit has passed.
    fn poll(&mut self, body: &mut Incoming, limit: Duration, context: &mut Context) -> Next<Option<hyper::Error>> {
        if let Poll::Ready(frame) = Pin::new(body).poll_frame(context) {
            self.0 = None;
            return Poll::Ready(frame.map(|frame| frame.map_err(Some)));
        }
        ready!(self.0.get_or_insert_with(|| Box::pin(tokio::time::sleep(limit))).as_mut().poll(context));
        Poll::Ready(Some(Err(None)))
    }
}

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

/// A request's body, by default none.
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

/// A response's body. At its end the connection goes back to the pool; dropped earlier, it closes the connection.
pub struct Download {
    /// What was read in the hope of holding all of it.
    start: Option<(Bytes, Option<OwnedSemaphorePermit>)>,
    body: Incoming,
    is_chunked: bool,
    silence: Silence,
    sender: Option<SendRequest<Upload>>,
    upstream: Arc<Upstream>,
}

impl Download {
    pub fn new(body: Incoming, is_chunked: bool, sender: SendRequest<Upload>, upstream: Arc<Upstream>) -> Self {
        let mut download =
            Self { start: None, body, is_chunked, silence: Silence::default(), sender: Some(sender), upstream };
        if download.body.is_end_stream() {
            download.release();
        }
        download
    }

    pub fn put_back(&mut self, start: Bytes, room: Option<OwnedSemaphorePermit>) {
        self.start = (!start.is_empty()).then_some((start, room));
    }

    fn release(&mut self) {
        if let Some(sender) = self.sender.take() {
            self.upstream.release(sender);
        }
    }
}

impl Body for Download {
    type Data = Bytes;
    type Error = Failure;

    fn poll_frame(self: Pin<&mut Self>, context: &mut Context) -> Next<Failure> {
        let this = self.get_mut();
        if let Some((start, _)) = this.start.take() {
            return Poll::Ready(Some(Ok(Frame::data(start))));
        }
        let frame = ready!(this.silence.poll(&mut this.body, this.upstream.silence_limit, context));
        let frame = frame.transpose().map_err(|cause| match cause {
            Some(cause) => this.upstream.fail(UpstreamError::Body, &cause),
            None => this.upstream.fail(UpstreamError::Timeout, &"its body paused for longer than --upstream-timeout"),
        })?;
        if frame.is_none() || this.body.is_end_stream() {
            this.release();
        }
        Poll::Ready(frame.map(Ok))
    }

    fn is_end_stream(&self) -> bool {
        self.start.is_none() && self.body.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        let started = self.start.as_ref().map_or(0, |(start, _)| start.len() as u64);
        self.body.size_hint().exact().map_or_else(SizeHint::new, |rest| SizeHint::with_exact(started + rest))
    }
}
