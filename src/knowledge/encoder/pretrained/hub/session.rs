//! Requests to the hub. Redirects are followed here, so that the token goes to the hub alone.

use std::cell::Cell;
use std::io::ErrorKind;
use std::sync::Arc;
use std::time::Duration;

use ureq::http::{Method, Request, Response, StatusCode, Uri};
use ureq::tls::{RootCerts, TlsConfig};
use ureq::{Agent, Body};

use super::environment::{self, Token};
use super::retry::Failure;
use super::{failure, proxy};
use crate::Result;
use crate::knowledge::encoder::hub_name::HubName;
use crate::support::io::messages;

const MAX_REDIRECTS: usize = 10;
const CONNECT_TIMEOUT: Duration = Duration::from_secs(20);

pub struct Session {
    pub model: HubName,
    agent: Agent,
    endpoint: String,
    token: Option<Token>,
    is_token_refused: Cell<bool>,
    has_answered: Cell<bool>,
}

pub struct Answer {
    pub response: Response<Body>,
    /// The origin of the hub, or of where it redirected to.
    pub server: String,
}

impl Answer {
    pub fn header(&self, name: &str) -> Option<String> {
        Some(self.response.headers().get(name)?.to_str().ok()?.to_owned())
    }
}

impl Session {
    /// Certificates come from the system.
    pub fn new(model: &HubName) -> Self {
        #[allow(deprecated, reason = "it lacks post-quantum keys, but needs no large C library")]
        let provider = rustls::crypto::ring::default_provider();
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(Arc::new(provider));
        let config = Agent::config_builder()
            .tls_config(tls.build())
            .user_agent(concat!("rulealign/", env!("CARGO_PKG_VERSION")))
            .proxy(None)
            .http_status_as_error(false)
            .max_redirects(0)
            .timeout_connect(Some(CONNECT_TIMEOUT))
            .timeout_per_read(Some(environment::patience()));
        Self {
            model: model.clone(),
            agent: config.build().into(),
            endpoint: environment::endpoint(),
            token: environment::token(),
            is_token_refused: Cell::new(false),
            has_answered: Cell::new(false),
        }
    }

    /// Asks for a file from byte `start` on. `is_enough` sees each answer, and may stop at a redirect.
    pub fn request(
        &self,
        method: Method,
        file: &str,
        start: u64,
        mut is_enough: impl FnMut(&Answer) -> bool,
    ) -> Result<Answer, Failure> {
        let hub = origin(&self.endpoint).ok_or_else(|| {
            failure("HF_ENDPOINT is not a URL").remedy("write it as in https://huggingface.co")
        })?;
        let (repository, revision) = (&self.model.repository, self.model.revision());
        let revision = revision.replace('/', "%2F");
        let mut url = format!("{}/{repository}/resolve/{revision}/{file}", self.endpoint);
        for _ in 0..MAX_REDIRECTS {
            let is_for_hub = origin(&url).as_ref() == Some(&hub);
            let token = self.token.as_ref().filter(|_| is_for_hub && !self.is_token_refused.get());
            let mut answer = self.send(&method, &url, start, token)?;
            // The hub refuses an expired token even for a model that needs none.
            if let Some(Token { place, .. }) = token
                && answer.response.status() == StatusCode::UNAUTHORIZED
            {
                answer = self.send(&method, &url, start, None)?;
                self.is_token_refused.set(true);
                messages::warn(format_args!("{hub} refused the token in {place}; trying without"));
            }
            if is_enough(&answer) || !answer.response.status().is_redirection() {
                return Ok(answer);
            }
            url = resolve(&url, &answer.header("location").ok_or_else(|| self.refusal(&answer))?);
        }
        Err(self.unreachable(&hub, ureq::Error::TooManyRedirects))
    }

    fn send(
        &self,
        method: &Method,
        url: &str,
        start: u64,
        token: Option<&Token>,
    ) -> Result<Answer, Failure> {
        let server = origin(url).unwrap_or_default();
        let mut request =
            Request::builder().method(method).uri(url).header("accept-encoding", "identity");
        if let Some(token) = token {
            request = request.header("authorization", format!("Bearer {}", token.secret));
        }
        if start > 0 {
            request = request.header("range", format!("bytes={start}-"));
        }
        let request = request.body(()).map_err(|error| self.unreachable(&server, error.into()))?;
        let proxy = proxy::for_url(request.uri())?;
        let request = self.agent.configure_request(request).proxy(proxy).build();
        let response = self.agent.run(request).map_err(|error| self.unreachable(&server, error))?;
        self.has_answered.set(true);
        Ok(Answer { response, server })
    }

    fn unreachable(&self, server: &str, cause: ureq::Error) -> Failure {
        use ureq::Error::{ConnectProxyFailed, ConnectionFailed, HostNotFound, Io, Timeout};
        let may_pass = match &cause {
            // That is how a certificate is refused.
            Io(error) => error.kind() != ErrorKind::InvalidData,
            Timeout(_) | HostNotFound | ConnectionFailed | ConnectProxyFailed(_) => true,
            _ => false,
        };
        let model = &self.model;
        let error = failure(format!(
            "{model} is not in the cache, and {server} cannot be reached: {cause}"
        ))
        .remedy(
            "check the network, HTTPS_PROXY and HF_ENDPOINT, or give a folder that holds the model",
        )
        .caused_by(cause);
        if !may_pass {
            error.into()
        } else if self.has_answered.get() {
            Failure::passing(error)
        } else {
            Failure::at_first_contact(error)
        }
    }

    /// What an answer other than the file means, with the hub's own reason if it gives one.
    pub fn refusal(&self, answer: &Answer) -> Failure {
        let (model, server, status) = (&self.model, &answer.server, answer.response.status());
        let code = answer.header("x-error-code").unwrap_or_default();
        let refused_token = self.token.as_ref().filter(|_| self.is_token_refused.get());
        let (cause, remedy) = if ![401, 403, 404].contains(&status.as_u16()) {
            (format!("{server} gave an error for {model}"), "try again later")
        } else if origin(&self.endpoint).as_ref() != Some(server) {
            let cause = format!("the hub keeps {model} at {server}, which refused it");
            (cause, "check that your proxy or firewall allows that host too")
        } else if code == "RevisionNotFound" {
            (format!("{server} has no revision {model}"), "check the branch, tag or commit")
        } else if let Some(Token { place, .. }) = refused_token {
            let cause = format!(
                "{server} refused the token in {place}, and has no model {model} that needs none"
            );
            (cause, "renew the token, with `hf auth login` or in HF_TOKEN, and check the name")
        } else if code == "GatedRepo" && self.token.is_some() {
            let remedy = "ask for access on the model's page, and let your token read gated models";
            (format!("{model} is gated"), remedy)
        } else if code == "GatedRepo" {
            (format!("{model} is gated"), "ask for access on the model's page, and set HF_TOKEN")
        } else {
            // The hub does not say whether a private model exists.
            let remedy = if self.token.is_some() {
                "check the name, or the path if you meant a folder, and that your token may read it"
            } else {
                "check the name, or the path if you meant a folder; a private model needs HF_TOKEN"
            };
            (format!("{server} has no model {model} that you may read"), remedy)
        };
        let reason = answer.header("x-error-message").map(|reason| format!(": {reason}"));
        let error = failure(format!("{cause} ({status}{})", reason.unwrap_or_default()));
        Failure::of_response(error.remedy(remedy), status, answer.response.headers())
    }
}

/// The scheme, host and port, without any password.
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
