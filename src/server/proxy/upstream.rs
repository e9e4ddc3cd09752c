//! One exchange with the upstream server, with its retry and its time limit.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use http::header::{HeaderValue, TRANSFER_ENCODING};
use http::request::Parts;
use http::{Request, Response, StatusCode, Version};
use http_body::Body;
use hyper::body::Incoming;
use tokio::time::timeout;

use super::failure::Failure;
use super::payload::{Download, Payload};
use super::pool::{Pool, Sender};
use super::upload::{Progress, Upload};
use super::{Outcome, ProxyOptions, forwarding};
use crate::server::metrics::{Metrics, UpstreamError};
use crate::server::reply;

pub struct Upstream {
    pool: Arc<Pool>,
    default_host: HeaderValue,
    client_time: Duration,
}

impl Upstream {
    pub fn new(options: &ProxyOptions, metrics: Arc<Metrics>) -> Self {
        Self {
            pool: Arc::new(Pool::new(options.upstream.clone(), options.upstream_time, metrics)),
            default_host: reply::value(options.upstream.host_and_port()),
            client_time: options.client_time,
        }
    }

    /// Sends a client's request on, and gives the response as it arrives.
    pub fn pass(&self, request: Parts, body: Option<Incoming>, client: IpAddr) -> impl Future<Output = Outcome> {
        self.ask(request, body, Some(client))
    }

    /// With no client, the request is the proxy's own.
    pub async fn ask(&self, request: Parts, body: Option<Incoming>, client: Option<IpAddr>) -> Outcome {
        let response = self.exchange(self.prepare(request, client), body).await?;
        if response.status() == StatusCode::SWITCHING_PROTOCOLS {
            return Err(self.pool.fail(UpstreamError::Response, &"it switched protocols unasked"));
        }
        Ok(response)
    }

    pub fn prepare(&self, mut request: Parts, client: Option<IpAddr>) -> Parts {
        forwarding::prepare(&mut request, client, &self.default_host);
        request
    }

    /// A request is sent a second time only if it is safe, has no body, and a resting connection failed under it.
    pub async fn exchange(&self, mut head: Parts, body: Option<Incoming>) -> Outcome {
        self.pool.metrics.proxy.upstream_requests.add(1);
        let body = body.filter(|body| !body.is_end_stream());
        if body.as_ref().is_some_and(|body| body.size_hint().exact().is_none()) {
            head.headers.insert(TRANSFER_ENCODING, HeaderValue::from_static("chunked"));
        }
        let mut resting = self.pool.take_resting();
        let mut copy = (resting.is_some() && body.is_none() && head.method.is_safe()).then(|| head.clone());
        let (upload, progress) = Upload::new(body, self.client_time);
        let mut request = Request::from_parts(head, upload);
        loop {
            let is_new = resting.is_none();
            let mut sender = match resting.take() {
                Some(sender) => sender,
                None => Box::pin(self.pool.connect()).await?,
            };
            let mut error = match self.in_time(sender.try_send_request(request), progress.as_deref()).await? {
                Ok(response) => return Ok(self.receive(response, sender)),
                Err(error) => error,
            };
            let unsent = error.take_message();
            let repeated = copy.take().filter(|_| !error.error().is_parse());
            request = match unsent.or(repeated.map(|head| Request::from_parts(head, Upload::default()))) {
                Some(request) if !is_new => request,
                _ if progress.is_some_and(|progress| progress.has_failed()) => return Err(Failure::Client),
                _ => return Err(self.pool.fail(UpstreamError::Response, error.error())),
            };
        }
    }

    /// The server's time runs from when it last took a part of the request, and not while the client is slow.
    async fn in_time<T>(&self, response: impl Future<Output = T>, upload: Option<&Progress>) -> Result<T, Failure> {
        let mut response = std::pin::pin!(response);
        let mut left = self.pool.silence_limit;
        loop {
            if let Ok(response) = timeout(left, response.as_mut()).await {
                return Ok(response);
            }
            left =
                upload.map_or(Duration::ZERO, |upload| self.pool.silence_limit.saturating_sub(upload.server_silence()));
            if left.is_zero() {
                return Err(self.pool.fail(UpstreamError::Timeout, &"no answer within --upstream-timeout"));
            }
        }
    }

    fn receive(&self, mut response: Response<Incoming>, sender: Sender) -> Response<Payload> {
        *response.version_mut() = Version::HTTP_11;
        let is_chunked = response.headers().contains_key(TRANSFER_ENCODING);
        forwarding::remove_hop_by_hop(response.headers_mut());
        response
            .map(|body| Payload::Streamed(Box::new(Download::new(body, is_chunked, sender, Arc::clone(&self.pool)))))
    }
}
