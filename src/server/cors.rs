//! Cross-origin access, for the origins that the operator names.

use http::header::{self, HeaderMap, HeaderValue};
use http::{Response, StatusCode};

use super::negotiate;
use super::options::Origin;
use super::reply::Reply;

pub struct Cors<'a>(pub &'a [Origin]);

impl Cors<'_> {
    pub fn is_enabled(&self) -> bool {
        !self.0.is_empty()
    }

    fn allows_any(&self) -> bool {
        self.0.iter().any(|origin| origin.0 == "*")
    }

    /// The value of `Access-Control-Allow-Origin` for this request.
    pub fn allowed_origin(&self, request: &HeaderMap) -> Option<HeaderValue> {
        if self.allows_any() {
            return Some(HeaderValue::from_static("*"));
        }
        self.0.iter().find_map(|allowed| request.get(header::ORIGIN).filter(|&origin| *origin == allowed.0)).cloned()
    }

    pub fn decorate(&self, request: &HeaderMap, reply: &mut Reply) {
        if self.is_enabled() && !self.allows_any() {
            negotiate::vary_on(reply.headers_mut(), &["Origin"]);
        }
        if let Some(origin) = self.allowed_origin(request) {
            reply.headers_mut().insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        }
    }
}

pub fn preflight() -> Reply {
    let mut reply = Response::default();
    *reply.status_mut() = StatusCode::NO_CONTENT;
    reply.headers_mut().extend([
        (header::ACCESS_CONTROL_ALLOW_METHODS, HeaderValue::from_static("GET, HEAD")),
        (header::ACCESS_CONTROL_ALLOW_HEADERS, HeaderValue::from_static("*")),
        (header::ACCESS_CONTROL_MAX_AGE, HeaderValue::from_static("86400")),
    ]);
    reply
}
