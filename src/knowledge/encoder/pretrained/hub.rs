//! Models by their names on the Hugging Face hub, kept in the cache that its own tools use:
//!
//! ```text
//! models--OWNER--NAME/blobs/ETAG                  a file's content
//!                     snapshots/COMMIT/FILE       a link to that
//!                     refs/main                   the commit
//! .locks/models--OWNER--NAME/ETAG.lock            held by the process that downloads the file
//! ```
//!
//! A model that is whole in the cache is used as it is, without a look at the network. So a run
//! starts at once, and gives the same links next year.

mod client;
mod environment;

use std::fs::{self, File};
use std::io::{ErrorKind, Read, Seek};
use std::path::{Path, PathBuf};

use client::{Client, Listing};
use ring::digest;

use crate::support::io::messages;
use crate::support::io::output::{Output, write_whole};
use crate::{Error, Result};

pub struct Repository {
    pub name: String,
    folder: PathBuf,
    locks: PathBuf,
    commit: Option<String>,
    /// There is none if the cache has all that is needed.
    client: Option<Client>,
}

impl Repository {
    /// The cache is enough if it has every file of one of the lists in `needed`.
    pub fn open(name: &str, needed: &[&[&str]]) -> Result<Self> {
        let (cache, folder_name) =
            (environment::cache()?, format!("models--{}", name.replace('/', "--")));
        let (folder, locks) = (cache.join(&folder_name), cache.join(".locks").join(folder_name));
        let mut repository =
            Self { name: name.to_owned(), folder, locks, commit: None, client: None };
        let commit = fs::read_to_string(repository.folder.join("refs/main")).unwrap_or_default();
        let is_cached = |file: &&str| repository.snapshot(commit.trim()).join(file).is_file();
        if needed.iter().any(|files| files.iter().all(is_cached)) {
            repository.commit = Some(commit.trim().to_owned());
        } else if environment::is_offline() {
            let cache = cache.display();
            return Err(failure(format!(
                "the model {name} is not in the cache at {cache}, and HF_HUB_OFFLINE forbids a download"
            ))
            .remedy("run once without HF_HUB_OFFLINE, or give a folder that holds the model"));
        } else {
            repository.client = Some(Client::new(name));
        }
        Ok(repository)
    }

    fn snapshot(&self, commit: &str) -> PathBuf {
        self.folder.join("snapshots").join(commit)
    }

    /// The file's place in the cache, after a download if need be. `None` if the model has no such file.
    pub fn find(&mut self, file: &str) -> Result<Option<PathBuf>> {
        let cached = self.commit.as_ref().map(|commit| self.snapshot(commit).join(file));
        if let Some(path) = cached
            && path.is_file()
        {
            return Ok(Some(path));
        }
        let Some(client) = &self.client else { return Ok(None) };
        let Some(listing) = client.list(file, self.commit.is_some())? else { return Ok(None) };
        if *self.commit.get_or_insert_with(|| listing.commit.clone()) != listing.commit {
            return Err(failure(format!("{} changed on the hub during the download", self.name))
                .remedy("run the command again"));
        }
        let path = self.snapshot(&listing.commit).join(file);
        if !path.is_file() {
            self.fetch(client, file, &listing, &path)?;
        }
        create_folder(&self.folder.join("refs"))?;
        write_whole(Some(&self.folder.join("refs/main")), &listing.commit)?;
        Ok(Some(path))
    }

    fn fetch(&self, client: &Client, file: &str, listing: &Listing, path: &Path) -> Result<()> {
        let blobs = self.folder.join("blobs");
        [&blobs, &self.locks, &self.snapshot(&listing.commit)]
            .into_iter()
            .try_for_each(|folder| create_folder(folder))?;
        let _lock = lock(&self.locks.join(format!("{}.lock", listing.etag)), file)?;
        let blob = blobs.join(&listing.etag);
        let failed = |error| Error::io(blob.display(), &error);
        // Another process may have downloaded it while this one waited for the lock.
        if !File::open(&blob)
            .and_then(|mut existing| is_intact(&mut existing, listing))
            .unwrap_or(false)
        {
            // The draft has no name until it is complete, so even a killed process leaves no
            // partial file.
            let mut draft = tempfile::tempfile_in(&blobs).map_err(failed)?;
            client.download(file, listing.size, &mut draft, &blob)?;
            if !is_intact(&mut draft, listing).map_err(failed)? {
                return Err(failure(format!(
                    "{file} of {} arrived damaged: its size or its checksum is not the hub's",
                    self.name
                ))
                .remedy(
                    "run the command again; if that fails too, check your proxy or HF_ENDPOINT",
                ));
            }
            draft.rewind().map_err(failed)?;
            Output::create(Some(&blob))?.finish_with(&mut draft)?;
        }
        match link(&blob, path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists && path.is_file() => Ok(()),
            outcome => outcome.map_err(|error| Error::io(path.display(), &error)),
        }
    }
}

fn failure(cause: impl Into<String>) -> Error {
    Error::new(cause).of_kind(crate::ErrorKind::Download)
}

fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).map_err(|error| {
        Error::io(folder.display(), &error).remedy("set HF_HOME to a folder that can be written")
    })
}

/// The lock lasts until the file is dropped, or the process ends.
fn lock(path: &Path, file: &str) -> Result<File> {
    let lock = File::options().create(true).append(true).open(path);
    let lock = lock.map_err(|error| Error::io(path.display(), &error))?;
    if matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)) {
        messages::note(format_args!("waiting for another process that downloads {file}"));
        // Where a file system has no locks, each process downloads the file, which does no harm.
        let _ = lock.lock();
    }
    Ok(lock)
}

/// A large file's etag is its SHA-256, and a small one's its id in git. A mirror may have others.
fn is_intact(file: &mut File, listing: &Listing) -> std::io::Result<bool> {
    let size = file.metadata()?.len();
    if listing.size.is_some_and(|listed| listed != size) {
        return Ok(false);
    }
    let is_hex = listing.etag.bytes().all(|byte| byte.is_ascii_hexdigit());
    let (algorithm, preamble) = match listing.etag.len() {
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
    let hex: String = context.finish().as_ref().iter().map(|byte| format!("{byte:02x}")).collect();
    Ok(hex.eq_ignore_ascii_case(&listing.etag))
}

/// Makes a relative symbolic link, so that the cache can be moved, or else a hard link.
fn link(blob: &Path, path: &Path) -> std::io::Result<()> {
    #[cfg(unix)]
    if let Some(name) = blob.file_name()
        && std::os::unix::fs::symlink(Path::new("../../blobs").join(name), path).is_ok()
    {
        return Ok(());
    }
    fs::hard_link(blob, path)
}
