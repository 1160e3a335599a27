//! Requests to the hub. Redirects are followed here, so that the token goes to the hub alone.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use ureq::http::{Method, Request, Response, StatusCode, Uri};
use ureq::tls::{RootCerts, TlsConfig};
use ureq::{Agent, Body};

use super::environment;
use super::failure;
use crate::support::io::messages;
use crate::{Error, Result};

const MAX_REDIRECTS: usize = 10;
const MAX_ATTEMPTS: usize = 4;
const CONNECT_TIMEOUT: Duration = Duration::from_secs(20);
/// Smaller files come at once, and need no bar.
const MIN_BAR_BYTES: u64 = 1_000_000;

pub struct Client {
    agent: Agent,
    endpoint: String,
    token: Option<String>,
    model: String,
}

/// What the hub says of a file before it is fetched.
pub struct Listing {
    pub commit: String,
    pub etag: String,
    pub size: Option<u64>,
}

impl Client {
    /// Proxies come from the usual variables, and certificates from the system.
    pub fn new(model: &str) -> Self {
        #[allow(deprecated, reason = "it lacks post-quantum keys, but needs no large C library")]
        let provider = rustls::crypto::ring::default_provider();
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(Arc::new(provider));
        let config = Agent::config_builder()
            .tls_config(tls.build())
            .user_agent(concat!("rulealign/", env!("CARGO_PKG_VERSION")))
            .http_status_as_error(false)
            .max_redirects(0)
            .timeout_connect(Some(CONNECT_TIMEOUT))
            .timeout_per_read(Some(environment::patience()));
        let (endpoint, token) = (environment::endpoint(), environment::token());
        Self { agent: config.build().into(), endpoint, token, model: model.to_owned() }
    }

    /// `None` if the model has no such file. A 404 means that only if the hub says so, or if the
    /// model `is_known` to exist.
    pub fn list(&self, file: &str, is_known: bool) -> Result<Option<Listing>> {
        let (mut commit, mut linked_etag) = (None, None);
        // A large file's facts come with the redirect to where it is stored.
        let response = self.request(Method::HEAD, file, 0, |response| {
            commit = commit.take().or_else(|| header(response, "x-repo-commit"));
            linked_etag = linked_etag.take().or_else(|| header(response, "x-linked-etag"));
            linked_etag.is_some() && response.headers().contains_key("x-linked-size")
        })?;
        let is_absent = header(&response, "x-error-code").as_deref() == Some("EntryNotFound");
        if response.status() == StatusCode::NOT_FOUND && (is_known || is_absent) {
            return Ok(None);
        }
        if !response.status().is_success() && !response.status().is_redirection() {
            return Err(self.refusal(response.status()));
        }
        let etag = linked_etag.or_else(|| header(&response, "etag"));
        let etag = etag.map(|etag| etag.trim_start_matches("W/").trim_matches('"').to_owned());
        let size =
            header(&response, "x-linked-size").or_else(|| header(&response, "content-length"));
        // Both become the names of files.
        let is_name = |name: &String| {
            (1..=128).contains(&name.len())
                && name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-')
        };
        let (commit, etag) = commit.filter(is_name).zip(etag.filter(is_name)).ok_or_else(|| {
            failure(format!("{} gives no valid commit and etag for {file}", self.hub()))
                .remedy("check that HF_ENDPOINT, or your proxy, leads to a Hugging Face hub")
        })?;
        Ok(Some(Listing { commit, etag, size: size.and_then(|size| size.parse().ok()) }))
    }

    /// Goes on from where a broken connection left off. `place` is for messages.
    pub fn download(
        &self,
        file: &str,
        size: Option<u64>,
        draft: &mut File,
        place: &Path,
    ) -> Result<()> {
        let unwritable = |error| Error::io(place.display(), &error);
        let amount = size
            .map_or("size unknown".to_owned(), |size| indicatif::DecimalBytes(size).to_string());
        let bar = messages::download(
            format_args!("downloading {file} of {} ({amount})", self.model),
            size.filter(|&size| size >= MIN_BAR_BYTES && environment::shows_progress()),
        );
        let (mut buffer, mut done, mut fault) = (vec![0; 1 << 16], 0, String::new());
        for _ in 0..MAX_ATTEMPTS {
            let response = self.request(Method::GET, file, done, |_| false)?;
            match response.status() {
                StatusCode::PARTIAL_CONTENT => {}
                StatusCode::OK => {
                    done = draft
                        .set_len(0)
                        .and_then(|()| draft.rewind())
                        .map(|()| 0)
                        .map_err(unwritable)?
                }
                status => return Err(self.refusal(status)),
            }
            // One byte too many is enough to show that the file is not the listed one.
            let allowed = size.map_or(u64::MAX, |size| size.saturating_add(1).saturating_sub(done));
            let mut body = response.into_body().into_reader().take(allowed);
            fault = loop {
                match body.read(&mut buffer) {
                    Ok(0) if size.is_some_and(|size| done < size) => {
                        break "it ended early".to_owned();
                    }
                    Ok(0) => return Ok(()),
                    Ok(length) => {
                        draft.write_all(&buffer[..length]).map_err(unwritable)?;
                        done += length as u64;
                        bar.set_position(done);
                    }
                    Err(error) => break error.to_string(),
                }
            };
        }
        Err(failure(format!("the download of {file} of {} was cut off: {fault}", self.model))
            .remedy("check the network, and run the command again"))
    }

    /// Asks for a file from byte `start` on. `is_enough` sees each response, and may stop at a redirect.
    fn request(
        &self,
        method: Method,
        file: &str,
        start: u64,
        mut is_enough: impl FnMut(&Response<Body>) -> bool,
    ) -> Result<Response<Body>> {
        let mut url = format!("{}/{}/resolve/main/{file}", self.endpoint, self.model);
        let hub = origin(&url).ok_or_else(|| {
            failure("HF_ENDPOINT is not a URL").remedy("write it as in https://huggingface.co")
        })?;
        for _ in 0..MAX_REDIRECTS {
            let mut request =
                Request::builder().method(&method).uri(&url).header("accept-encoding", "identity");
            if let Some(token) = &self.token
                && origin(&url).as_ref() == Some(&hub)
            {
                request = request.header("authorization", format!("Bearer {token}"));
            }
            if start > 0 {
                request = request.header("range", format!("bytes={start}-"));
            }
            let response =
                request.body(()).map_err(Into::into).and_then(|request| self.agent.run(request));
            let response = response.map_err(|error| self.unreachable(error))?;
            if is_enough(&response) || !response.status().is_redirection() {
                return Ok(response);
            }
            let location = header(&response, "location");
            url = resolve(&url, &location.ok_or_else(|| self.refusal(response.status()))?);
        }
        Err(self.unreachable(ureq::Error::TooManyRedirects))
    }

    /// The endpoint without any password.
    fn hub(&self) -> String {
        origin(&self.endpoint).unwrap_or_default()
    }

    fn unreachable(&self, error: ureq::Error) -> Error {
        failure(format!(
            "{} is not in the cache, and {} cannot be reached: {error}",
            self.model,
            self.hub()
        ))
        .remedy(
            "check the network, HTTPS_PROXY and HF_ENDPOINT, or give a folder that holds the model",
        )
        .caused_by(error)
    }

    fn refusal(&self, status: StatusCode) -> Error {
        let (hub, model) = (self.hub(), &self.model);
        match status.as_u16() {
            // The hub does not say whether a private model exists.
            401 | 403 | 404 => failure(format!("{hub} has no model {model} that you may read ({status})"))
                .remedy("check the name, or the path if you meant a folder; a private or gated model needs HF_TOKEN"),
            _ => failure(format!("{hub} answered {status} for {model}")).remedy("try again later"),
        }
    }
}

fn header(response: &Response<Body>, name: &str) -> Option<String> {
    Some(response.headers().get(name)?.to_str().ok()?.to_owned())
}

/// The scheme, host and port.
fn origin(url: &str) -> Option<String> {
    let uri: Uri = url.parse().ok()?;
    let port = uri.port().map_or(String::new(), |port| format!(":{port}"));
    Some(format!("{}://{}{port}", uri.scheme_str()?, uri.host()?.to_lowercase()))
}

/// Where a redirect from `url` leads.
fn resolve(url: &str, location: &str) -> String {
    let before = |mark| url.split(mark).next().unwrap_or(url);
    let base = match location {
        _ if origin(location).is_some() => String::new(),
        _ if location.starts_with("//") => format!("{}:", before(':')),
        _ if location.starts_with('/') => origin(url).unwrap_or_default(),
        _ => before('?').trim_end_matches(|c| c != '/').to_owned(),
    };
    base + location
}
