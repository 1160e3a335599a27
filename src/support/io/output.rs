//! Output that appears whole or not at all.

mod packing;
mod target;

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use packing::Packer;
use target::Target;
pub use target::folder_of;
use tempfile::TempPath;

use super::guard::{self, Claim, Destination, Place, Route};
use super::identity::FileId;
use crate::{Error, Result};

/// Drafts in progress, so that a signal handler can remove them.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every draft and ends the process. The lock is held to the end, so no new draft appears.
pub fn abandon_and_exit(code: i32) -> ! {
    let drafts = drafts();
    for draft in drafts.iter() {
        let _ = fs::remove_file(draft);
    }
    std::process::exit(code)
}

/// A hidden file beside the destination, which takes its place on success and is removed otherwise.
struct Draft {
    file: File,
    path: TempPath,
    destination: PathBuf,
}

impl Draft {
    fn beside(destination: PathBuf) -> io::Result<Self> {
        let folder = folder_of(&destination);
        let mut drafts = drafts();
        drafts.retain(|draft| draft.exists());
        let draft = tempfile::Builder::new()
            .prefix(".rulealign-")
            .make_in(folder, |path| File::create_new(path))?;
        let (file, path) = draft.into_parts();
        drafts.push(path.to_path_buf());
        if let Ok(existing) = fs::metadata(&destination) {
            file.set_permissions(existing.permissions())?;
        }
        Ok(Self { file, path, destination })
    }
}

/// Standard output, or a file that only [`Output::finish`] puts in place.
pub struct Output {
    claim: Claim,
    writer: BufWriter<Packer>,
    draft: Option<Draft>,
}

impl Output {
    /// `None` and `-` mean standard output.
    pub fn create(path: Option<&Path>) -> Result<Self> {
        match path {
            None => Self::standard(Route::Printed),
            Some(path) if super::is_standard(path) => Self::standard(Route::Dash),
            Some(path) => Self::at(path),
        }
    }

    fn standard(route: Route) -> Result<Self> {
        let place = FileId::of_stream(&io::stdout()).map_or(Place::Stream, Place::File);
        let claim = Claim::new(Destination { name: "standard output".to_owned(), place, route })?;
        Ok(Self::new(claim, Packer::Plain(Box::new(io::stdout())), None))
    }

    fn at(path: &Path) -> Result<Self> {
        let failed = |error| Error::io(path.display(), &error);
        let target = Target::of(path).map_err(failed)?;
        let (name, place) = (path.display().to_string(), target.place().map_err(failed)?);
        let claim = Claim::new(Destination { name, place, route: Route::Path })?;
        let (file, draft) = match target {
            Target::Open(file) => (file, None),
            Target::Replaceable(destination) => {
                let draft = Draft::beside(destination).map_err(failed)?;
                (draft.file.try_clone().map_err(failed)?, Some(draft))
            }
        };
        Ok(Self::new(claim, Packer::for_name(path, Box::new(file)).map_err(failed)?, draft))
    }

    fn new(claim: Claim, sink: Packer, draft: Option<Draft>) -> Self {
        Self { claim, writer: BufWriter::with_capacity(1 << 16, sink), draft }
    }

    pub fn is_terminal(&self) -> bool {
        self.draft.is_none() && io::IsTerminal::is_terminal(&io::stdout())
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.writer.write_all(bytes.as_ref()).or_else(|error| self.fail(&error))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.writer.flush().or_else(|error| self.fail(&error))
    }

    /// When the reader of a pipe has gone, the run goes on for as long as it has other outputs.
    fn fail(&mut self, error: &io::Error) -> Result<()> {
        if error.kind() == ErrorKind::BrokenPipe && self.claim.release() {
            *self.writer.get_mut() = Packer::nowhere();
            return Ok(());
        }
        Err(Error::io(self.claim.name(), error))
    }

    /// Copies the rest of a file, and finishes.
    #[cfg(feature = "encoder")]
    pub fn finish_with(mut self, rest: &mut File) -> Result<()> {
        io::copy(rest, &mut self.writer).map_err(|error| Error::io(self.claim.name(), &error))?;
        self.finish()
    }

    /// Writes all that is left, so that [`Self::finish`] can hardly fail. Nothing more may be written.
    pub fn close(&mut self) -> Result<()> {
        self.flush()?;
        let mut packer = std::mem::replace(self.writer.get_mut(), Packer::nowhere());
        packer.end().or_else(|error| self.fail(&error))
    }

    /// For files that belong together: none takes its place unless all could be written.
    pub fn finish_all(outputs: impl IntoIterator<Item = Self>) -> Result<()> {
        let mut outputs = Vec::from_iter(outputs);
        outputs.iter_mut().try_for_each(Self::close)?;
        outputs.into_iter().try_for_each(Self::finish)
    }

    pub fn finish(mut self) -> Result<()> {
        self.close()?;
        let Some(Draft { file, path, destination }) = self.draft else { return Ok(()) };
        file.sync_all()
            .and_then(|()| Ok(path.persist(destination)?))
            .map_err(|error| Error::io(self.claim.name(), &error))
    }
}

/// Writes a whole file, or standard output for `None`.
pub fn write_whole(path: Option<&Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut output = Output::create(path)?;
    output.write(bytes)?;
    output.finish()
}

/// Writes files and their folders. Unless forced, it writes none if one would replace an edit.
pub fn write_new_files(files: &[(PathBuf, Vec<u8>)], force: bool) -> Result<()> {
    let differs = |(path, bytes): &&(PathBuf, Vec<u8>)| {
        path.is_file() && !std::fs::read(path).is_ok_and(|old| old == *bytes)
    };
    if !force && let Some((path, _)) = files.iter().find(differs) {
        let remedy = "choose another place, or replace it with --force";
        return Err(Error::new("this file exists, and differs")
            .in_file(path.display())
            .remedy(remedy));
    }
    for (path, bytes) in files {
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder).map_err(|error| Error::io(folder.display(), &error))?;
        }
        guard::allow_replacing(path);
        write_whole(Some(path), bytes)?;
    }
    Ok(())
}
