//! Output that appears whole or not at all.

mod packing;
mod target;

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use packing::Packer;
use target::{Target, folder_of};
use tempfile::TempPath;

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
    fn beside(destination: PathBuf) -> std::io::Result<Self> {
        let folder = folder_of(&destination);
        fs::metadata(folder)?;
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
    name: String,
    writer: BufWriter<Packer>,
    draft: Option<Draft>,
}

impl Output {
    /// `None` and `-` mean standard output.
    pub fn create(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.filter(|path| !super::is_standard(path)) else {
            let sink = Packer::Plain(Box::new(std::io::stdout()));
            return Ok(Self::new("standard output".to_owned(), sink, None));
        };
        let open = || {
            let (file, draft) = match Target::of(path)? {
                Target::Open(file) => (file, None),
                Target::Replaceable(destination) => {
                    let draft = Draft::beside(destination)?;
                    (draft.file.try_clone()?, Some(draft))
                }
            };
            Ok(Self::new(
                path.display().to_string(),
                Packer::for_name(path, Box::new(file))?,
                draft,
            ))
        };
        open().map_err(|error| Error::io(path.display(), &error))
    }

    fn new(name: String, sink: Packer, draft: Option<Draft>) -> Self {
        Self { name, writer: BufWriter::with_capacity(1 << 16, sink), draft }
    }

    pub fn is_terminal(&self) -> bool {
        self.draft.is_none() && std::io::IsTerminal::is_terminal(&std::io::stdout())
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.writer.write_all(bytes.as_ref()).map_err(|error| Error::io(&self.name, &error))
    }

    pub fn flush(&mut self) -> Result<()> {
        self.writer.flush().map_err(|error| Error::io(&self.name, &error))
    }

    /// Copies the rest of a file, and finishes.
    #[cfg(feature = "encoder")]
    pub fn finish_with(mut self, rest: &mut File) -> Result<()> {
        std::io::copy(rest, &mut self.writer).map_err(|error| Error::io(&self.name, &error))?;
        self.finish()
    }

    /// Writes all that is left, so that [`Self::finish`] can hardly fail. Nothing more may be written.
    pub fn close(&mut self) -> Result<()> {
        self.flush()?;
        let mut packer =
            std::mem::replace(self.writer.get_mut(), Packer::Plain(Box::new(std::io::sink())));
        packer.end().map_err(|error| Error::io(&self.name, &error))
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
            .map_err(|error| Error::io(&self.name, &error))
    }
}

/// Writes a whole file, or standard output for `None`.
pub fn write_whole(path: Option<&Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut output = Output::create(path)?;
    output.write(bytes)?;
    output.finish()
}
