//! The variables by which the Hugging Face tools are set up.

use std::path::PathBuf;
use std::time::Duration;

use regex::{Captures, Regex};

use crate::{Error, Result};

const DEFAULT_ENDPOINT: &str = "https://huggingface.co";

/// An empty variable counts as unset.
pub fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().map(|value| value.trim().to_owned()).filter(|value| !value.is_empty())
}

fn is_on(name: &str) -> bool {
    variable(name).is_some_and(|value| ["1", "ON", "YES", "TRUE"].contains(&&*value.to_uppercase()))
}

/// Files of settings pass `~` and `$NAME` on as they are, so they are expanded here.
fn path(name: &str) -> Option<PathBuf> {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    let path = match value.to_str() {
        Some(text) => PathBuf::from(with_variables_expanded(text)),
        None => PathBuf::from(value),
    };
    let in_home =
        path.strip_prefix("~").ok().and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    Some(in_home.unwrap_or(path))
}

/// A variable that is not set stays as it is written.
fn with_variables_expanded(text: &str) -> String {
    let forms = if cfg!(windows) { r"\$(\w+)|\$\{(\w+)\}|%(\w+)%" } else { r"\$(\w+)|\$\{(\w+)\}" };
    let value = |found: &Captures<'_>| {
        let (written, [name]) = found.extract();
        std::env::var(name).unwrap_or_else(|_| written.to_owned())
    };
    Regex::new(forms).expect("the pattern is valid").replace_all(text, value).into_owned()
}

fn home() -> Option<PathBuf> {
    let caches = || path("XDG_CACHE_HOME").or_else(|| Some(std::env::home_dir()?.join(".cache")));
    path("HF_HOME").or_else(|| Some(caches()?.join("huggingface")))
}

pub fn cache() -> Result<PathBuf> {
    let named = path("HF_HUB_CACHE").or_else(|| path("HUGGINGFACE_HUB_CACHE"));
    named.or_else(|| Some(home()?.join("hub"))).ok_or_else(|| {
        Error::new("there is no home folder to keep the encoder in")
            .remedy("set HF_HOME to a folder")
    })
}

pub fn is_offline() -> bool {
    is_on("HF_HUB_OFFLINE") || is_on("TRANSFORMERS_OFFLINE")
}

pub fn allows_links() -> bool {
    !is_on("HF_HUB_DISABLE_SYMLINKS")
}

pub fn shows_progress() -> bool {
    !is_on("HF_HUB_DISABLE_PROGRESS_BARS")
}

pub fn endpoint() -> String {
    variable("HF_ENDPOINT").as_deref().unwrap_or(DEFAULT_ENDPOINT).trim_end_matches('/').to_owned()
}

pub struct Token {
    pub secret: String,
    /// The variable or the file that it comes from.
    pub place: String,
}

/// The token in the environment, or else the one that `hf auth login` stored.
pub fn token() -> Option<Token> {
    if is_on("HF_HUB_DISABLE_IMPLICIT_TOKEN") {
        return None;
    }
    for name in ["HF_TOKEN", "HUGGING_FACE_HUB_TOKEN"] {
        if let Some(secret) = variable(name) {
            return Some(Token { secret, place: name.to_owned() });
        }
    }
    let file = path("HF_TOKEN_PATH").or_else(|| Some(home()?.join("token")))?;
    let secret = std::fs::read_to_string(&file).ok()?.trim().to_owned();
    (!secret.is_empty()).then(|| Token { secret, place: file.display().to_string() })
}

/// How long the hub may stay silent.
pub fn patience() -> Duration {
    const USUAL: u64 = 30;
    const MOST: u64 = 3600;
    let names = ["HF_HUB_DOWNLOAD_TIMEOUT", "HF_HUB_ETAG_TIMEOUT"];
    let given = names.into_iter().filter_map(|name| variable(name)?.parse().ok()).max();
    Duration::from_secs(given.unwrap_or(USUAL).clamp(1, MOST))
}
