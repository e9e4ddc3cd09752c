//! Gives up on a body whose source stays silent.

use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use bytes::Bytes;
use http_body::{Body, Frame};
use hyper::body::Incoming;
use tokio::time::Sleep;

pub type Next<E> = Poll<Option<Result<Frame<Bytes>, E>>>;

/// Runs only while a body has nothing to give, so one that flows costs no timer.
#[derive(Default)]
pub struct Silence(Option<Pin<Box<Sleep>>>);

impl Silence {
    /// The error is `None` if the limit has passed.
    pub fn poll(&mut self, body: &mut Incoming, limit: Duration, context: &mut Context) -> Next<Option<hyper::Error>> {
        if let Poll::Ready(frame) = Pin::new(body).poll_frame(context) {
            self.0 = None;
            return Poll::Ready(frame.map(|frame| frame.map_err(Some)));
        }
        ready!(self.0.get_or_insert_with(|| Box::pin(tokio::time::sleep(limit))).as_mut().poll(context));
        Poll::Ready(Some(Err(None)))
    }
}
