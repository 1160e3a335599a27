//! The files of `rules/`, `lexicons/` and `grammars/`: embedded, unless the user has their own.

mod codes;

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

pub use codes::Codes;
use include_dir::{Dir, include_dir};

use super::{guard, input};
use crate::{Error, Result};

static RULES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/rules");

/// The largest text resource that is read.
const MAX_BYTES: usize = 4 << 20;

/// A text file's content, with the name by which messages and provenance cite it.
#[derive(Debug, Clone)]
pub struct Source {
    pub name: String,
    pub text: Cow<'static, str>,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self {
            name: path.display().to_string(),
            text: input::read_text(path, MAX_BYTES)?.into(),
        })
    }

    /// An error that quotes this file at a line and column, both from 1.
    pub fn error_at(&self, line: usize, column: usize, cause: impl Into<String>) -> Error {
        let quoted = self.text.lines().nth(line.saturating_sub(1)).unwrap_or("");
        Error::new(cause).at(&self.name, line).pointing(quoted, column)
    }
}

/// Finds resources by names such as `lexicons/ar.yaml`. The default has the embedded ones alone.
#[derive(Debug, Clone, Default)]
pub struct Resources {
    folder: Option<PathBuf>,
    codes: Arc<OnceLock<Result<Codes>>>,
}

impl Resources {
    /// Files under `folder` take the place of embedded ones of the same name.
    pub fn new(folder: Option<&Path>) -> Result<Self> {
        if let Some(folder) = folder {
            std::fs::read_dir(folder).map_err(|error| Error::io(folder.display(), &error))?;
        }
        Ok(Self { folder: folder.map(Path::to_owned), ..Self::default() })
    }

    /// They are read on first use, and then kept.
    pub fn codes(&self) -> Result<&Codes> {
        self.codes.get_or_init(|| Codes::load(self)).as_ref().map_err(Clone::clone)
    }

    fn users_file(&self, name: &str) -> Option<PathBuf> {
        self.folder.as_ref().map(|folder| folder.join(name)).filter(|path| path.is_file())
    }

    /// Whether the user's folder has this file, and not as a mere copy of the embedded one.
    pub fn is_users(&self, name: &str) -> bool {
        let differs = |path| match embedded(name) {
            Some(built_in) => !std::fs::read(path).is_ok_and(|bytes| bytes == built_in),
            None => true,
        };
        self.users_file(name).is_some_and(differs)
    }

    pub fn has(&self, name: &str) -> bool {
        embedded(name).is_some() || self.users_file(name).is_some()
    }

    pub fn text(&self, name: &str) -> Result<Option<Source>> {
        if let Some(path) = self.users_file(name) {
            return Source::read(&path).map(Some);
        }
        Ok(embedded(name)
            .map(|bytes| Source { name: name.to_owned(), text: String::from_utf8_lossy(bytes) }))
    }

    /// A file that is among the embedded ones, so that it is always there.
    pub fn built_in_text(&self, name: &str) -> Result<Source> {
        self.text(name)?.ok_or_else(|| Error::new(format!("{name} is missing")))
    }

    pub fn bytes(&self, name: &str) -> Result<Option<Cow<'static, [u8]>>> {
        let Some(path) = self.users_file(name) else {
            return Ok(embedded(name).map(Cow::Borrowed));
        };
        Ok(Some(guard::read(&path)?.into()))
    }

    /// The names of the files in a folder such as `rules` or `lexicons/starters`, sorted.
    pub fn list(&self, folder: &str) -> Vec<String> {
        let mut files = BTreeSet::new();
        for file in embedded_folder(folder).into_iter().flat_map(Dir::files) {
            files.extend(file.path().file_name().map(ToOwned::to_owned));
        }
        if let Some(root) = &self.folder
            && let Ok(entries) = std::fs::read_dir(root.join(folder))
        {
            let entries = entries.flatten().filter(|entry| entry.path().is_file());
            files.extend(entries.map(|entry| entry.file_name()));
        }
        files.retain(|file| !belongs_to_cargo(&file.to_string_lossy()));
        files.iter().map(|file| format!("{folder}/{}", file.display())).collect()
    }
}

/// `lexicons/` and `grammars/` are crates too, so not every file in them is a resource.
fn belongs_to_cargo(file: &str) -> bool {
    file.starts_with("Cargo.") || file.starts_with(".cargo") || file.ends_with(".rs")
}

fn embedded_folder(name: &str) -> Option<&'static Dir<'static>> {
    match name {
        "rules" => Some(&RULES),
        "lexicons" => Some(&rulealign_lexicons::FILES),
        "grammars" => Some(&rulealign_grammars::FILES),
        _ => {
            let (top, inner) = name.split_once('/')?;
            embedded_folder(top)?.get_dir(inner)
        }
    }
}

fn embedded(name: &str) -> Option<&'static [u8]> {
    let (top, file) = name.split_once('/')?;
    Some(embedded_folder(top)?.get_file(file)?.contents())
}
