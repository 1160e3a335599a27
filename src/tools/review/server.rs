//! Serves a review to the user's own browser, and to nobody else.
//!
//! Any web page can make a browser send requests to loopback. So each must have the token, and be
//! addressed to this very host, from no other origin.

use std::convert::Infallible;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{self, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};

use super::Review;
use crate::{Error, ErrorKind, Result};

const TOKEN_BYTES: usize = 16;
const MAX_HEAD_BYTES: usize = 32 << 10;
/// The links of the longest pair take a tenth of this.
const MAX_BODY_BYTES: usize = 1 << 20;
/// For a request's head, and again for its body.
const PATIENCE: Duration = Duration::from_secs(30);
const TEXT: &str = "text/plain; charset=utf-8";

type Reply = Response<Full<Bytes>>;

/// A port that is taken, and not yet served.
pub struct Server {
    listener: TcpListener,
    gate: Gate,
}

struct Gate {
    port: u16,
    token: String,
}

impl Server {
    /// Port 0 is any that is free.
    pub fn bind(port: u16) -> Result<Self> {
        let failed = |error| {
            Error::io(format_args!("port {port}"), &error)
                .remedy("give another --port, or leave it out")
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(failed)?;
        listener.set_nonblocking(true).map_err(failed)?;
        let port = listener.local_addr().map_err(failed)?.port();
        let mut random = [0; TOKEN_BYTES];
        getrandom::fill(&mut random)
            .map_err(|error| Error::new(format!("the system gives no random numbers: {error}")))?;
        let token = format!("{:032x}", u128::from_le_bytes(random));
        Ok(Self { listener, gate: Gate { port, token } })
    }

    pub fn address(&self) -> String {
        format!("http://{}:{}/?token={}", Ipv4Addr::LOCALHOST, self.gate.port, self.gate.token)
    }

    /// Serves on threads of its own, until the process ends.
    pub fn start(self, review: Arc<Review>) -> Result<()> {
        let failed = |error| Error::io("the server", &error);
        let runtime =
            tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(failed)?;
        let listener = {
            let _inside = runtime.enter();
            tokio::net::TcpListener::from_std(self.listener).map_err(failed)?
        };
        let serve = move || runtime.block_on(accept(listener, self.gate.into(), review));
        std::thread::Builder::new().spawn(serve).map(drop).map_err(failed)
    }
}

async fn accept(listener: tokio::net::TcpListener, gate: Arc<Gate>, review: Arc<Review>) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            // There may be no file descriptor left until some connection ends.
            tokio::time::sleep(Duration::from_millis(100)).await;
            continue;
        };
        let _ = stream.set_nodelay(true);
        let (gate, review) = (Arc::clone(&gate), Arc::clone(&review));
        let service = service_fn(move |request: Request<Incoming>| {
            let (refusal, review) = (gate.refusal(&request), Arc::clone(&review));
            async move {
                Ok::<_, Infallible>(match refusal {
                    Some(reason) => reply(StatusCode::FORBIDDEN, TEXT, reason),
                    None => respond(request, review).await,
                })
            }
        });
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(PATIENCE).max_header_size(MAX_HEAD_BYTES);
        tokio::spawn(http.serve_connection(TokioIo::new(stream), service));
    }
}

impl Gate {
    fn refusal(&self, request: &Request<Incoming>) -> Option<&'static str> {
        let value =
            |name| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
        let host = value(header::HOST).unwrap_or_default();
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        if !["127.0.0.1", "localhost"].contains(&name) || port.parse() != Ok(self.port) {
            return Some("this server answers only at the address that `rulealign review` printed");
        }
        if value(header::ORIGIN).is_some_and(|origin| origin != format!("http://{host}")) {
            return Some("this server answers only its own page");
        }
        let mut fields = request.uri().query().unwrap_or_default().split('&');
        let token = fields.find_map(|field| field.strip_prefix("token=")).unwrap_or_default();
        // Every byte is compared, so that the time tells nothing of the token.
        let difference = token.bytes().zip(self.token.bytes()).fold(0, |all, (a, b)| all | a ^ b);
        (token.len() != self.token.len() || difference != 0).then_some(
            "the token is missing or wrong; open the address that `rulealign review` printed",
        )
    }
}

async fn respond(request: Request<Incoming>, review: Arc<Review>) -> Reply {
    let (head, body) = request.into_parts();
    if head.method == Method::GET && head.uri.path() == "/" {
        return reply(StatusCode::OK, "text/html; charset=utf-8", review.page());
    }
    let not_found = || reply(StatusCode::NOT_FOUND, TEXT, "there is nothing at this address");
    let too_large = || reply(StatusCode::PAYLOAD_TOO_LARGE, TEXT, "the request is too large");
    if head.method != Method::POST {
        return not_found();
    }
    if body.size_hint().lower() > MAX_BODY_BYTES as u64 {
        return too_large();
    }
    let body =
        match tokio::time::timeout(PATIENCE, Limited::new(body, MAX_BODY_BYTES).collect()).await {
            Ok(Ok(body)) => body.to_bytes(),
            Ok(Err(_)) => return too_large(),
            Err(_) => return reply(StatusCode::REQUEST_TIMEOUT, TEXT, "the request took too long"),
        };
    let answer = move || review.answer(head.uri.path().trim_start_matches('/'), &body);
    match tokio::task::spawn_blocking(answer).await {
        Ok(Some(Ok(value))) => reply(StatusCode::OK, "application/json", value.to_string()),
        Ok(Some(Err(error))) if error.kind() == ErrorKind::Options => {
            reply(StatusCode::BAD_REQUEST, TEXT, error.to_string())
        }
        Ok(Some(Err(error))) => reply(StatusCode::INTERNAL_SERVER_ERROR, TEXT, error.to_string()),
        Ok(None) => not_found(),
        Err(panic) => reply(StatusCode::INTERNAL_SERVER_ERROR, TEXT, panic.to_string()),
    }
}

fn reply(status: StatusCode, content_type: &'static str, body: impl Into<Bytes>) -> Reply {
    let mut response = Response::new(Full::new(body.into()));
    *response.status_mut() = status;
    for (name, value) in [
        (header::CONTENT_TYPE, content_type),
        (header::CACHE_CONTROL, "no-store"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::X_FRAME_OPTIONS, "DENY"),
        (header::REFERRER_POLICY, "same-origin"),
    ] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}
