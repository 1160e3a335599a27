//! Models by their names on the Hugging Face hub.
//!
//! A model that is whole in the cache is used as it is, without a look at the network. So a run
//! starts at once, and gives the same links next year.
//!
//! The crate `hf-hub` (1.0) cannot stand in for this. Over plain HTTP it neither resumes a download
//! that was cut nor checks its checksum, and on Unix it fails where there are no symbolic links. It
//! would also add over 100 crates, among them the Xet client and a second TLS library in C.

mod cache;
mod client;
mod environment;
mod proxy;
mod retry;
mod session;

use std::fs::{self, File};
use std::io::Seek;
use std::path::{Path, PathBuf};

use cache::Cache;
use client::{Client, Listing};

use crate::knowledge::encoder::hub_name::HubName;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::{Error, Result};

/// One set of files with which a model is whole.
pub struct Layout {
    pub required: &'static [&'static str],
    /// The hub is asked for each, unless it is there or is known not to exist.
    pub optional: &'static [&'static str],
}

pub struct Repository {
    pub name: HubName,
    cache: Cache,
    commit: Option<String>,
    /// There is none if the cache has all that is needed.
    client: Option<Client>,
    /// The files that the hub has denied in this run.
    absent: Vec<String>,
}

impl Repository {
    /// Unless the cache has one of the `layouts`, the hub is asked for `first_file`.
    pub fn open(name: &HubName, layouts: &[Layout], first_file: &str) -> Result<Self> {
        let cache = Cache::of(&name.repository)?;
        let mut repository =
            Self { name: name.clone(), cache, commit: None, client: None, absent: Vec::new() };
        if let Some(commit) = repository.cache.commit_of(name)
            && repository.unsettled(&commit, layouts).is_some_and(|files| files.is_empty())
        {
            repository.commit = Some(commit);
            return Ok(repository);
        }
        if let Err(error) = repository.connect(first_file) {
            let commit = repository.commit_without_hub(layouts, error)?;
            for file in repository.unsettled(&commit, layouts).unwrap_or_default() {
                messages::warn(format_args!(
                    "the cache has no {file} of {name}, so the model is taken to have none"
                ));
            }
            (repository.commit, repository.client) = (Some(commit), None);
        }
        Ok(repository)
    }

    /// The optional files of which the cache knows nothing. `None` if it lacks a required one.
    fn unsettled(&self, commit: &str, layouts: &[Layout]) -> Option<Vec<&'static str>> {
        let is_there = |file: &&str| self.cache.snapshot(commit).join(file).is_file();
        let layout = layouts.iter().find(|layout| layout.required.iter().all(is_there))?;
        let mut files = layout.optional.to_vec();
        files.retain(|file| !is_there(file) && !self.cache.is_absent(commit, file));
        Some(files)
    }

    fn connect(&mut self, first_file: &str) -> Result<()> {
        if environment::is_offline() {
            let (name, cache) = (&self.name, environment::cache()?);
            return Err(failure(format!(
                "the model {name} is not in the cache at {}, and HF_HUB_OFFLINE forbids a download",
                cache.display()
            ))
            .remedy("run once without HF_HUB_OFFLINE, or give a folder that holds the model"));
        }
        self.client = Some(Client::new(&self.name));
        self.find(first_file).map(drop)
    }

    /// The commit to use when the hub cannot be asked, for the reason in `error`.
    fn commit_without_hub(&self, layouts: &[Layout], error: Error) -> Result<String> {
        let name = &self.name;
        let mut commits = self.cache.commits();
        commits.retain(|commit| self.unsettled(commit, layouts).is_some());
        if let Some(commit) = self.cache.commit_of(name)
            && commits.contains(&commit)
        {
            return Ok(commit);
        }
        if name.revision.is_some() {
            return Err(error);
        }
        // The cache may have been filled by commit, or copied without its `refs`.
        match &commits[..] {
            [] => Err(error),
            [commit] => {
                messages::warn(format_args!(
                    "the hub cannot say which commit of {name} is current, so the only whole one in \
                     the cache is used: {name}@{commit}"
                ));
                Ok(commit.clone())
            }
            _ => Err(failure(format!(
                "the cache has several commits of {name}, and the hub cannot say which is current"
            ))
            .remedy(format!("give {name}@COMMIT, with one of: {}", commits.join(", ")))),
        }
    }

    /// The file's place in the cache, after a download if need be. `None` if the model has no such file.
    pub fn find(&mut self, file: &str) -> Result<Option<PathBuf>> {
        let cached = self.commit.as_ref().map(|commit| self.cache.snapshot(commit).join(file));
        if let Some(path) = cached
            && path.is_file()
        {
            return Ok(Some(path));
        }
        let Some(client) = &self.client else { return Ok(None) };
        if self.absent.iter().any(|absent| absent == file) {
            return Ok(None);
        }
        let Some(listing) = client.list(file, self.commit.is_some())? else {
            if let Some(commit) = &self.commit {
                self.cache.record_absence(commit, file);
            }
            self.absent.push(file.to_owned());
            return Ok(None);
        };
        if self.commit.as_ref().is_some_and(|commit| *commit != listing.commit) {
            return Err(failure(format!("{} changed on the hub during the download", self.name))
                .remedy("run the command again"));
        }
        let path = self.cache.snapshot(&listing.commit).join(file);
        if !path.is_file() {
            self.fetch(client, file, &listing, &path)?;
        }
        if self.commit.is_none() {
            self.cache.record_commit(&self.name, &listing.commit);
            self.commit = Some(listing.commit);
        }
        Ok(Some(path))
    }

    fn fetch(&self, client: &Client, file: &str, listing: &Listing, path: &Path) -> Result<()> {
        let blobs = self.cache.make_room(&listing.commit)?;
        let _lock = self.cache.lock(&listing.etag, file)?;
        // Another process may have downloaded it while this one waited for the lock.
        if path.is_file() {
            return Ok(());
        }
        let blob = blobs.join(&listing.etag);
        let failed = |error| Error::io(blob.display(), &error);
        let is_new = !File::open(&blob)
            .and_then(|mut existing| listing.describes(&mut existing))
            .unwrap_or(false);
        if is_new {
            // The draft has no name until it is complete, so even a killed process leaves no
            // partial file.
            let mut draft = tempfile::tempfile_in(&blobs).map_err(failed)?;
            client.download(file, listing.size, &mut draft, &blob)?;
            if !listing.describes(&mut draft).map_err(failed)? {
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
        if cache::link(&blob, path) {
            Ok(())
        } else if is_new {
            fs::rename(&blob, path).map_err(failed)
        } else {
            // Another snapshot may lead to it.
            Output::create(Some(path))?.finish_with(&mut File::open(&blob).map_err(failed)?)
        }
    }
}

fn failure(cause: impl Into<String>) -> Error {
    Error::new(cause).of_kind(crate::ErrorKind::Download)
}
