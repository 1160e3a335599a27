//! A Hugging Face hub on loopback, which keeps the weights on a second server as the real one does.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use ring::digest;

pub const COMMIT: &str = "0123456789abcdef0123456789abcdef01234567";
/// The commit of the pull request `refs/pr/1`.
pub const PROPOSED: &str = "89abcdef0123456789abcdef0123456789abcdef";
const WEIGHTS: &str = "model.safetensors";

#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    None,
    /// A byte of this file is changed on its way.
    Damages(&'static str),
    Lacks(&'static str),
    /// The connection ends after so many bytes of the weights.
    BreaksAfter(usize),
    /// Half of the weights come, and then nothing.
    Stalls,
    /// Every answer has this status, and these lines among its headers.
    Status(u16, &'static str),
    /// The store answers with this status, and asks for no pause.
    StoreStatus(u16),
    /// The connection to the store ends without an answer.
    HangsUp,
    RefusesTokens,
    NeedsToken,
    EtagIsAPath,
}

#[derive(Clone)]
pub struct Request {
    /// Such as `GET /path`.
    pub line: String,
    pub at_store: bool,
    pub authorization: Option<String>,
}

#[derive(Clone)]
pub struct Hub {
    pub url: String,
    store: String,
    files: Arc<Vec<(&'static str, Vec<u8>)>>,
    /// One for each of the next downloads of the weights, before `fault` applies again.
    script: Arc<Mutex<VecDeque<Fault>>>,
    fault: Arc<Mutex<Fault>>,
    requests: Arc<Mutex<Vec<Request>>>,
}

impl Hub {
    pub fn serving(files: Vec<(&'static str, Vec<u8>)>) -> Self {
        let listeners = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
        let [url, store] = listeners
            .each_ref()
            .map(|listener| format!("http://{}", listener.local_addr().unwrap()));
        let (files, fault) = (files.into(), Mutex::new(Fault::None).into());
        let hub =
            Self { url, store, files, fault, script: Arc::default(), requests: Arc::default() };
        for (listener, at_store) in listeners.into_iter().zip([false, true]) {
            let hub = hub.clone();
            std::thread::spawn(move || {
                for stream in listener.incoming().flatten() {
                    let hub = hub.clone();
                    std::thread::spawn(move || hub.answer(&stream, at_store));
                }
            });
        }
        hub
    }

    pub fn set(&self, fault: Fault) {
        *self.fault.lock().unwrap() = fault;
    }

    pub fn script(&self, faults: &[Fault]) {
        self.script.lock().unwrap().extend(faults);
    }

    pub fn requests(&self) -> Vec<Request> {
        self.requests.lock().unwrap().clone()
    }

    pub fn downloads_of_weights(&self) -> usize {
        self.requests()
            .iter()
            .filter(|request| request.at_store && request.line.starts_with("GET"))
            .count()
    }

    fn answer(&self, mut stream: &TcpStream, at_store: bool) -> std::io::Result<()> {
        let lines = BufReader::new(stream).lines().map_while(Result::ok);
        let lines: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
        let header =
            |name| lines.iter().find_map(|line| line.strip_prefix(name)).map(str::to_owned);
        let Some((line, _)) = lines.first().and_then(|line| line.rsplit_once(' ')) else {
            return Ok(());
        };
        let (mut fault, authorization) = (*self.fault.lock().unwrap(), header("authorization: "));
        if at_store && line.starts_with("GET") {
            fault = self.script.lock().unwrap().pop_front().unwrap_or(fault);
        }
        let has_token = authorization.is_some();
        self.requests.lock().unwrap().push(Request {
            line: line.to_owned(),
            at_store,
            authorization,
        });
        // As a proxy, it answers for whichever server was meant.
        if let Some(address) = line.strip_prefix("CONNECT ") {
            stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
            return self.answer(stream, self.store.ends_with(address));
        }
        let mut reply = |status: u16, headers: String, length: usize| {
            let head = format!(
                "HTTP/1.1 {status} X\r\n{headers}content-length: {length}\r\nconnection: close\r\n\r\n"
            );
            stream.write_all(head.as_bytes())
        };
        match fault {
            Fault::Status(status, headers) => return reply(status, headers.to_owned(), 0),
            Fault::StoreStatus(status) if at_store => {
                return reply(status, "retry-after: 0\r\n".to_owned(), 0);
            }
            Fault::HangsUp => return Ok(()),
            Fault::RefusesTokens if has_token => return reply(401, String::new(), 0),
            Fault::NeedsToken if !has_token && !at_store => return reply(401, String::new(), 0),
            _ => {}
        }
        for old_name in [" /old/name/", " /tiny-base-cased/"] {
            if let Some((_, rest)) = line.split_once(old_name) {
                return reply(307, format!("location: /owner/tiny/{rest}\r\n"), 0);
            }
        }
        let path =
            line.split_once(" /owner/tiny/resolve/").and_then(|(_, rest)| rest.split_once('/'));
        let (commit, asked) = match path {
            Some(("main" | COMMIT, file)) => (COMMIT, file),
            Some(("refs%2Fpr%2F1", file)) => (PROPOSED, file),
            Some(_) => return reply(404, "x-error-code: RevisionNotFound\r\n".to_owned(), 0),
            None => return reply(404, String::new(), 0),
        };
        let is_asked = |name| name == asked && (fault != Fault::Lacks(name) || commit == PROPOSED);
        let Some((name, content)) = self.files.iter().find(|(name, _)| is_asked(*name)) else {
            return reply(404, String::new(), 0);
        };
        let etag = if fault == Fault::EtagIsAPath {
            "../../../escaped".to_owned()
        } else {
            etag(name, content)
        };
        let commit = format!("x-repo-commit: {commit}\r\n");
        if *name == WEIGHTS && !at_store {
            let (store, size) = (&self.store, content.len());
            let location = format!("location: {store}/owner/tiny/resolve/refs%2Fpr%2F1/{name}\r\n");
            return reply(
                302,
                format!("{commit}{location}x-linked-etag: \"{etag}\"\r\nx-linked-size: {size}\r\n"),
                0,
            );
        }
        let start =
            header("range: bytes=").map_or(0, |range| range.trim_end_matches('-').parse().unwrap());
        let mut body = content[start..].to_vec();
        reply(
            if start > 0 { 206 } else { 200 },
            format!("{commit}etag: W/\"{etag}\"\r\n"),
            body.len(),
        )?;
        match fault {
            _ if line.starts_with("HEAD") => body.clear(),
            Fault::Damages(file) if file == *name => body[20] ^= 1,
            Fault::BreaksAfter(length) if at_store => body.truncate(length),
            Fault::Stalls if at_store => {
                stream.write_all(&body[..body.len() / 2])?;
                return stream.read_to_end(&mut Vec::new()).map(drop);
            }
            _ => {}
        }
        stream.write_all(&body)
    }
}

pub fn etag(name: &str, content: &[u8]) -> String {
    let sum = match name {
        WEIGHTS => digest::digest(&digest::SHA256, content),
        _ => {
            let blob = [format!("blob {}\0", content.len()).as_bytes(), content].concat();
            digest::digest(&digest::SHA1_FOR_LEGACY_USE_ONLY, &blob)
        }
    };
    sum.as_ref().iter().map(|byte| format!("{byte:02x}")).collect()
}
