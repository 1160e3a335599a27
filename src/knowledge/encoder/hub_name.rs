//! How a model on the Hugging Face hub is named: `OWNER/NAME@REVISION`.

use std::fmt;

#[derive(Debug, Clone)]
pub struct HubName {
    /// The hub's oldest models are also known without their owner.
    pub repository: String,
    /// A branch, a tag, a commit, or a pull request such as `refs/pr/1`.
    pub revision: Option<String>,
}

impl HubName {
    /// Takes only the characters that the hub allows, so each part is safe in a path and in a URL.
    pub fn parse(text: &str) -> Option<Self> {
        let (repository, revision) = split_revision(text);
        let is_valid = repository.splitn(2, '/').all(is_part)
            && !repository.contains("--")
            && revision.is_none_or(|revision| revision.split('/').all(is_part));
        is_valid.then(|| Self {
            repository: repository.to_owned(),
            revision: revision.map(str::to_owned),
        })
    }

    pub fn revision(&self) -> &str {
        self.revision.as_deref().unwrap_or("main")
    }
}

impl fmt::Display for HubName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.revision {
            Some(revision) => write!(f, "{}@{revision}", self.repository),
            None => write!(f, "{}", self.repository),
        }
    }
}

pub fn split_revision(text: &str) -> (&str, Option<&str>) {
    text.split_once('@').map_or((text, None), |(name, revision)| (name, Some(revision)))
}

fn is_part(part: &str) -> bool {
    part.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '_')
        && part.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
        && !part.contains("..")
}
