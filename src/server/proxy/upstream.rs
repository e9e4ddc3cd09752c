//! The one server that is ever contacted, and the pool of connections to it.

use std::fmt;
use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::str::FromStr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use http::header::{HeaderValue, TRANSFER_ENCODING};
use http::request::Parts;
use http::{Request, Response, StatusCode, Uri, Version};
use http_body::Body;
use hyper::body::Incoming;
use hyper::client::conn::http1::{self, SendRequest};
use hyper_util::rt::TokioIo;
use tokio::net::TcpStream;
use tokio::time::{Instant, timeout};

use super::stream::{Download, Payload, Progress, Upload};
use super::wire::Wire;
use super::{Outcome, ProxyOptions, forwarding};
use crate::server::metrics::{Metrics, UpstreamError};
use crate::server::reply;

const CONNECT_TIME: Duration = Duration::from_secs(5);
/// Below the shortest keep-alive time in common use, so that no POST meets a connection that is just being closed.
const REST_TIME: Duration = Duration::from_secs(4);
const MOST_RESTING: usize = 256;
/// Bounds a response's head, and what a connection holds of a body.
const BUFFER_BYTES: usize = 128 << 10;
const WARNING_INTERVAL: Duration = Duration::from_secs(10);

/// `http://HOST:PORT`
#[derive(Clone, Debug)]
pub struct Address(String);

impl FromStr for Address {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const FORM: &str = "an upstream server is like http://127.0.0.1:7001";
        let uri: Uri = text.parse().map_err(|_| FORM)?;
        let authority = uri.authority().ok_or(FORM)?;
        let has_plain_port = authority.port_u16().is_some_and(|port| port > 0) || authority == authority.host();
        match uri.scheme_str() {
            Some("https") => Err("adfpack has no TLS: name the server's plain HTTP port"),
            Some("http") if uri.path() != "/" || uri.query().is_some() => {
                Err("paths are passed on as they are: leave this one out, and give the application's to --context-path")
            }
            Some("http") if has_plain_port && !authority.host().is_empty() && !authority.as_str().contains('@') => {
                Ok(Self(format!("{}:{}", authority.host(), authority.port_u16().unwrap_or(80))))
            }
            _ => Err(FORM),
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "http://{}", self.0)
    }
}

impl Address {
    /// Whether a request sent here would come straight back.
    pub fn leads_to(&self, own: SocketAddr) -> bool {
        let is_local = |ip: IpAddr| ip.is_loopback() || ip.is_unspecified();
        let is_own = |ip: IpAddr| ip == own.ip() || (own.ip().is_unspecified() && is_local(ip));
        self.0.ends_with(&format!(":{}", own.port()))
            && self.0.to_socket_addrs().into_iter().flatten().any(|address| is_own(address.ip()))
    }
}

/// Why an exchange did not finish.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    Upstream(UpstreamError),
    /// The client's body broke off or stalled.
    Client,
}

impl Failure {
    pub fn status(self) -> StatusCode {
        match self {
            Self::Upstream(UpstreamError::Timeout) => StatusCode::GATEWAY_TIMEOUT,
            Self::Upstream(_) => StatusCode::BAD_GATEWAY,
            Self::Client => StatusCode::BAD_REQUEST,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.status().fmt(f)
    }
}

impl std::error::Error for Failure {}

pub struct Upstream {
    address: Address,
    default_host: HeaderValue,
    pub silence_limit: Duration,
    client_time: Duration,
    /// The most recently used is last.
    resting: Mutex<Vec<(SendRequest<Upload>, Instant)>>,
    last_warning: Mutex<Option<Instant>>,
    metrics: Arc<Metrics>,
}

impl Upstream {
    pub fn new(options: &ProxyOptions, metrics: Arc<Metrics>) -> Self {
        Self {
            address: options.upstream.clone(),
            default_host: reply::value(&options.upstream.0),
            silence_limit: options.upstream_time,
            client_time: options.client_time,
            resting: Mutex::default(),
            last_warning: Mutex::default(),
            metrics,
        }
    }

    /// Sends a client's request on, and gives the response as it arrives.
    pub fn pass(
        self: &Arc<Self>,
        request: Parts,
        body: Option<Incoming>,
        client: IpAddr,
    ) -> impl Future<Output = Outcome> {
        self.ask(request, body, Some(client))
    }

    /// With no client, the request is the proxy's own.
    pub async fn ask(self: &Arc<Self>, request: Parts, body: Option<Incoming>, client: Option<IpAddr>) -> Outcome {
        let response = self.exchange(self.prepare(request, client), body).await?;
        if response.status() == StatusCode::SWITCHING_PROTOCOLS {
            return Err(self.fail(UpstreamError::Response, &"it switched protocols unasked"));
        }
        Ok(response)
    }

    pub fn prepare(&self, mut request: Parts, client: Option<IpAddr>) -> Parts {
        forwarding::prepare(&mut request, client, &self.default_host);
        request
    }

    /// A request is sent a second time only if it is safe, has no body, and a resting connection failed under it.
    pub async fn exchange(self: &Arc<Self>, mut head: Parts, body: Option<Incoming>) -> Outcome {
        self.metrics.proxy.upstream_requests.add(1);
        let body = body.filter(|body| !body.is_end_stream());
        if body.as_ref().is_some_and(|body| body.size_hint().exact().is_none()) {
            head.headers.insert(TRANSFER_ENCODING, HeaderValue::from_static("chunked"));
        }
        let mut resting = self.take_resting();
        let mut copy = (resting.is_some() && body.is_none() && head.method.is_safe()).then(|| head.clone());
        let (upload, progress) = Upload::new(body, self.client_time);
        let mut request = Request::from_parts(head, upload);
        loop {
            let is_new = resting.is_none();
            let mut sender = match resting.take() {
                Some(sender) => sender,
                None => Box::pin(self.connect()).await?,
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
                _ => return Err(self.fail(UpstreamError::Response, error.error())),
            };
        }
    }

    /// The server's time runs from when it last took a part of the request, and not while the client is slow.
    async fn in_time<T>(&self, response: impl Future<Output = T>, upload: Option<&Progress>) -> Result<T, Failure> {
        let mut response = std::pin::pin!(response);
        let mut left = self.silence_limit;
        loop {
            if let Ok(response) = timeout(left, response.as_mut()).await {
                return Ok(response);
            }
            left = upload.map_or(Duration::ZERO, |upload| self.silence_limit.saturating_sub(upload.server_silence()));
            if left.is_zero() {
                return Err(self.fail(UpstreamError::Timeout, &"no answer within --upstream-timeout"));
            }
        }
    }

    fn receive(self: &Arc<Self>, mut response: Response<Incoming>, sender: SendRequest<Upload>) -> Response<Payload> {
        *response.version_mut() = Version::HTTP_11;
        let is_chunked = response.headers().contains_key(TRANSFER_ENCODING);
        forwarding::remove_hop_by_hop(response.headers_mut());
        response.map(|body| Payload::Streamed(Box::new(Download::new(body, is_chunked, sender, Arc::clone(self)))))
    }

    async fn connect(&self) -> Result<SendRequest<Upload>, Failure> {
        let stream = timeout(CONNECT_TIME.min(self.silence_limit), TcpStream::connect(&self.address.0)).await;
        let stream = stream.map_err(|_| self.fail(UpstreamError::Timeout, &"no connection in time"))?;
        let stream = stream.map_err(|cause| self.fail(UpstreamError::Connect, &cause))?;
        let _ = stream.set_nodelay(true);
        let handshake = http1::Builder::new().max_buf_size(BUFFER_BYTES).handshake(TokioIo::new(Wire(stream)));
        let (sender, connection) = handshake.await.map_err(|cause| self.fail(UpstreamError::Connect, &cause))?;
        tokio::spawn(connection.with_upgrades());
        self.metrics.proxy.upstream_connections.add(1);
        Ok(sender)
    }

    fn resting(&self) -> MutexGuard<'_, Vec<(SendRequest<Upload>, Instant)>> {
        self.resting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn take_resting(&self) -> Option<SendRequest<Upload>> {
        let mut resting = self.resting();
        let is_usable = |(sender, since): &(SendRequest<_>, Instant)| sender.is_ready() && since.elapsed() < REST_TIME;
        std::iter::from_fn(|| resting.pop()).find(is_usable).map(|(sender, _)| sender)
    }

    /// Takes back a connection whose response has been read to its end.
    pub fn release(self: &Arc<Self>, mut sender: SendRequest<Upload>) {
        if sender.is_ready() {
            return self.rest(sender);
        }
        let upstream = Arc::clone(self);
        tokio::spawn(async move {
            if let Ok(Ok(())) = timeout(REST_TIME, sender.ready()).await {
                upstream.rest(sender);
            }
        });
    }

    fn rest(&self, sender: SendRequest<Upload>) {
        let mut resting = self.resting();
        if resting.len() == MOST_RESTING {
            resting.remove(0);
        }
        resting.push((sender, Instant::now()));
    }

    /// Counts an error, and tells of it unless one has just been told of.
    pub fn fail(&self, kind: UpstreamError, cause: &dyn fmt::Display) -> Failure {
        self.metrics.proxy.count_error(kind);
        let mut last_warning = self.last_warning.lock().unwrap_or_else(PoisonError::into_inner);
        if last_warning.is_none_or(|time| time.elapsed() >= WARNING_INTERVAL) {
            *last_warning = Some(Instant::now());
            drop(last_warning);
            tracing::warn!("a request to {} failed: {cause}", self.address);
        }
        Failure::Upstream(kind)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_is_a_plain_http_origin() {
        let parse = |text: &str| text.parse::<Address>().ok().map(|address| address.0);
        for (text, expected) in
            [("http://app", "app:80"), ("HTTP://app:7001/", "app:7001"), ("http://[::1]:1", "[::1]:1")]
        {
            assert_eq!(parse(text).as_deref(), Some(expected));
        }
        for text in [
            "app:80",
            "https://app",
            "http://app/shop",
            "http://app?a",
            "http://me@app:1",
            "http://app:70000",
            "http://:1",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
