//! The two things that are asked of the hub: the facts of a file, and its content.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::Path;

use indicatif::ProgressBar;
use ring::digest;
use ureq::http::{Method, StatusCode};

use super::retry::{Failure, Retries};
use super::session::{Answer, Session};
use super::{environment, failure};
use crate::knowledge::encoder::hub_name::HubName;
use crate::support::io::messages;
use crate::{Error, Result};

/// Smaller files come at once, and need no bar.
const MIN_BAR_BYTES: u64 = 1_000_000;

pub struct Client {
    session: Session,
}

/// What the hub says of a file before it is fetched.
pub struct Listing {
    pub commit: String,
    pub etag: String,
    pub size: Option<u64>,
}

/// A file on its way.
struct Transfer<'a> {
    file: &'a str,
    size: Option<u64>,
    draft: &'a mut File,
    /// Where the draft will go, for messages.
    place: &'a Path,
    done: u64,
    bar: ProgressBar,
}

impl Client {
    pub fn new(model: &HubName) -> Self {
        Self { session: Session::new(model) }
    }

    /// `None` if the model has no such file. A 404 means that only if the hub says so, or if the
    /// model `is_known` to exist.
    pub fn list(&self, file: &str, is_known: bool) -> Result<Option<Listing>> {
        let mut retries = Retries::default();
        loop {
            match self.try_listing(file, is_known) {
                Ok(listing) => return Ok(listing),
                Err(failure) => retries.wait_after(failure)?,
            }
        }
    }

    fn try_listing(&self, file: &str, is_known: bool) -> Result<Option<Listing>, Failure> {
        let (mut commit, mut linked_etag) = (None, None);
        // A large file's facts come with the redirect to where it is stored.
        let answer = self.session.request(Method::HEAD, file, 0, |answer: &Answer| {
            commit = commit.take().or_else(|| answer.header("x-repo-commit"));
            linked_etag = linked_etag.take().or_else(|| answer.header("x-linked-etag"));
            linked_etag.is_some() && answer.header("x-linked-size").is_some()
        })?;
        let status = answer.response.status();
        let is_absent = answer.header("x-error-code").as_deref() == Some("EntryNotFound");
        if status == StatusCode::NOT_FOUND && (is_known || is_absent) {
            return Ok(None);
        }
        if !status.is_success() && !status.is_redirection() {
            return Err(self.session.refusal(&answer));
        }
        let etag = linked_etag.or_else(|| answer.header("etag"));
        let etag = etag.map(|etag| etag.trim_start_matches("W/").trim_matches('"').to_owned());
        let size = answer.header("x-linked-size").or_else(|| answer.header("content-length"));
        // Both become the names of files.
        let is_name = |name: &String| {
            (1..=128).contains(&name.len())
                && name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-')
        };
        let (commit, etag) = commit.filter(is_name).zip(etag.filter(is_name)).ok_or_else(|| {
            failure(format!("{} gives no valid commit and etag for {file}", answer.server))
                .remedy("check that HF_ENDPOINT, or your proxy, leads to a Hugging Face hub")
        })?;
        Ok(Some(Listing { commit, etag, size: size.and_then(|size| size.parse().ok()) }))
    }

    /// Goes on from where a broken connection left off, for as long as tries get any further.
    pub fn download(
        &self,
        file: &str,
        size: Option<u64>,
        draft: &mut File,
        place: &Path,
    ) -> Result<()> {
        let amount = size
            .map_or("size unknown".to_owned(), |size| indicatif::DecimalBytes(size).to_string());
        let bar = messages::download(
            format_args!("downloading {file} of {} ({amount})", self.session.model),
            size.filter(|&size| size >= MIN_BAR_BYTES && environment::shows_progress()),
        );
        let mut transfer = Transfer { file, size, draft, place, done: 0, bar };
        let (mut retries, mut furthest) = (Retries::default(), 0);
        while let Err(failure) = self.try_rest(&mut transfer) {
            if transfer.done > furthest && failure.may_pass() {
                (retries, furthest) = (Retries::default(), transfer.done);
            } else {
                retries.wait_after(failure)?;
            }
        }
        Ok(())
    }

    fn try_rest(&self, transfer: &mut Transfer<'_>) -> Result<(), Failure> {
        let Transfer { file, size, draft, place, done, bar } = transfer;
        let unwritable = |error| Error::io(place.display(), &error);
        let answer = self.session.request(Method::GET, file, *done, |_| false)?;
        match answer.response.status() {
            StatusCode::PARTIAL_CONTENT => {}
            StatusCode::OK => {
                draft.set_len(0).and_then(|()| draft.rewind()).map_err(unwritable)?;
                *done = 0;
            }
            _ => return Err(self.session.refusal(&answer)),
        }
        // One byte too many is enough to show that the file is not the listed one.
        let allowed = size.map_or(u64::MAX, |size| size.saturating_add(1).saturating_sub(*done));
        let mut body = answer.response.into_body().into_reader().take(allowed);
        let mut buffer = vec![0; 1 << 16];
        let fault = loop {
            match body.read(&mut buffer) {
                Ok(0) if size.is_some_and(|size| *done < size) => {
                    break "it ended early".to_owned();
                }
                Ok(0) => return Ok(()),
                Ok(length) => {
                    draft.write_all(&buffer[..length]).map_err(unwritable)?;
                    *done += length as u64;
                    bar.set_position(*done);
                }
                Err(_) if *size == Some(*done) => return Ok(()),
                Err(error) => break error.to_string(),
            }
        };
        let model = &self.session.model;
        let error = failure(format!("the download of {file} of {model} was cut off: {fault}"));
        Err(Failure::passing(error.remedy("check the network, and run the command again")))
    }
}

impl Listing {
    /// A large file's etag is its SHA-256, and a small one's its id in git. A mirror may have others.
    pub fn describes(&self, file: &mut File) -> std::io::Result<bool> {
        let size = file.metadata()?.len();
        if self.size.is_some_and(|listed| listed != size) {
            return Ok(false);
        }
        let is_hex = self.etag.bytes().all(|byte| byte.is_ascii_hexdigit());
        let (algorithm, preamble) = match self.etag.len() {
            64 if is_hex => (&digest::SHA256, String::new()),
            40 if is_hex => (&digest::SHA1_FOR_LEGACY_USE_ONLY, format!("blob {size}\0")),
            _ => return Ok(true),
        };
        let (mut context, mut buffer) = (digest::Context::new(algorithm), vec![0; 1 << 20]);
        context.update(preamble.as_bytes());
        file.rewind()?;
        while let length @ 1.. = file.read(&mut buffer)? {
            context.update(&buffer[..length]);
        }
        let sum = context.finish();
        let hex: String = sum.as_ref().iter().map(|byte| format!("{byte:02x}")).collect();
        Ok(hex.eq_ignore_ascii_case(&self.etag))
    }
}
