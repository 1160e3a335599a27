//! One model's part of the cache that the hub's own tools use:
//!
//! ```text
//! models--OWNER--NAME/blobs/ETAG                  a file's content
//!                     snapshots/COMMIT/FILE       a link to that, or else the file itself
//!                     .no_exist/COMMIT/FILE       says that the model has no such file
//!                     refs/REVISION               the commit
//! .locks/models--OWNER--NAME/ETAG.lock            held by the process that downloads the file
//! ```

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use super::environment;
use crate::knowledge::encoder::hub_name::HubName;
use crate::support::io::messages;
use crate::support::io::output::write_whole;
use crate::{Error, Result};

pub struct Cache {
    folder: PathBuf,
    locks: PathBuf,
}

impl Cache {
    pub fn of(repository: &str) -> Result<Self> {
        let root = environment::cache()?;
        let name = format!("models--{}", repository.replace('/', "--"));
        Ok(Self { folder: root.join(&name), locks: root.join(".locks").join(name) })
    }

    pub fn snapshot(&self, commit: &str) -> PathBuf {
        self.folder.join("snapshots").join(commit)
    }

    /// Those that have a snapshot, sorted.
    pub fn commits(&self) -> Vec<String> {
        let mut commits = Vec::new();
        for entry in fs::read_dir(self.folder.join("snapshots")).into_iter().flatten().flatten() {
            commits.push(entry.file_name().to_string_lossy().into_owned());
        }
        commits.sort();
        commits
    }

    pub fn commit_of(&self, name: &HubName) -> Option<String> {
        if self.snapshot(name.revision()).is_dir() {
            return Some(name.revision().to_owned());
        }
        Some(fs::read_to_string(self.reference(name)).ok()?.trim().to_owned())
    }

    pub fn record_commit(&self, name: &HubName, commit: &str) {
        if name.revision() != commit {
            record(&self.reference(name), commit);
        }
    }

    fn reference(&self, name: &HubName) -> PathBuf {
        self.folder.join("refs").join(name.revision())
    }

    pub fn is_absent(&self, commit: &str, file: &str) -> bool {
        self.absence(commit, file).is_file()
    }

    pub fn record_absence(&self, commit: &str, file: &str) {
        record(&self.absence(commit, file), "");
    }

    fn absence(&self, commit: &str, file: &str) -> PathBuf {
        self.folder.join(".no_exist").join(commit).join(file)
    }

    /// Makes the folders that a download needs, and returns that of the blobs.
    pub fn make_room(&self, commit: &str) -> Result<PathBuf> {
        let blobs = self.folder.join("blobs");
        for folder in [&blobs, &self.locks, &self.snapshot(commit)] {
            fs::create_dir_all(folder).map_err(|error| {
                Error::io(folder.display(), &error)
                    .remedy("set HF_HOME to a folder that can be written")
            })?;
        }
        Ok(blobs)
    }

    /// The lock lasts until it is dropped, or the process ends. `file` is for the message.
    pub fn lock(&self, etag: &str, file: &str) -> Result<File> {
        let path = self.locks.join(format!("{etag}.lock"));
        let lock = File::options().create(true).append(true).open(&path);
        let lock = lock.map_err(|error| Error::io(path.display(), &error))?;
        if matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            messages::note(format_args!("waiting for another process that downloads {file}"));
            // Where a file system has no locks, each process downloads the file, which does no harm.
            let _ = lock.lock();
        }
        Ok(lock)
    }
}

/// A record only saves a question to the hub, so a cache that cannot be written does without.
fn record(path: &Path, text: &str) {
    if path.parent().is_some_and(|folder| fs::create_dir_all(folder).is_ok()) {
        let _ = write_whole(Some(path), text);
    }
}

/// Whether `path` could be made a link to `blob`. A symbolic one is relative, so the cache can be moved.
pub fn link(blob: &Path, path: &Path) -> bool {
    // A copied cache may have a link that leads nowhere.
    if path.is_symlink() && !path.exists() {
        let _ = fs::remove_file(path);
    }
    if !environment::allows_links() {
        return false;
    }
    #[cfg(unix)]
    if let Some(name) = blob.file_name()
        && std::os::unix::fs::symlink(Path::new("../../blobs").join(name), path).is_ok()
    {
        return true;
    }
    fs::hard_link(blob, path).is_ok() || path.is_file()
}
