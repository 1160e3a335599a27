//! What a path leads to, which decides whether it may be replaced or only written to.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::support::io::guard::Place;
use crate::support::io::identity::FileId;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

pub enum Target {
    /// A descriptor, a device or a pipe.
    Open(File),
    /// A file that may not be there yet, and that is no symbolic link.
    Replaceable(PathBuf),
}

/// The folder that a path is in.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl Target {
    /// Links are followed one by one, since one to a descriptor must not be taken for its file.
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..MAX_LINKS {
            if let Some(file) = descriptor(&path)? {
                return Ok(Self::Open(file));
            }
            let metadata = match fs::symlink_metadata(&path) {
                Err(error) if error.kind() == ErrorKind::NotFound => {
                    return Ok(Self::Replaceable(path));
                }
                found => found?,
            };
            if metadata.is_symlink() {
                path = folder_of(&path).join(fs::read_link(&path)?);
                continue;
            }
            // The system would let root write, and anyone rename over it.
            if metadata.is_file() && metadata.permissions().readonly() {
                return Err(read_only());
            }
            let file = OpenOptions::new().write(true).open(&path)?;
            return Ok(if metadata.is_file() { Self::Replaceable(path) } else { Self::Open(file) });
        }
        Err(io::Error::other("the symbolic links go round in a circle"))
    }

    pub fn place(&self) -> io::Result<Place> {
        match self {
            Self::Open(file) => Ok(FileId::of_stream(file).map_or(Place::Stream, Place::File)),
            Self::Replaceable(path) => match FileId::of_path(path) {
                Some(file) => Ok(Place::File(file)),
                None => {
                    let folder = folder_of(path).canonicalize()?;
                    Ok(Place::NewFile(folder.join(path.file_name().unwrap_or_default())))
                }
            },
        }
    }
}

fn read_only() -> io::Error {
    io::Error::new(ErrorKind::PermissionDenied, "this file is read-only")
}

/// The open file that an entry of `/dev/fd` or `/proc/…/fd` stands for.
#[cfg(unix)]
fn descriptor(path: &Path) -> io::Result<Option<File>> {
    use std::os::fd::{BorrowedFd, RawFd};

    let number = path.file_name().and_then(|name| name.to_str()?.parse::<u32>().ok());
    let (Some(number), Ok(folder)) = (number, folder_of(path).canonicalize()) else {
        return Ok(None);
    };
    let is_portable = folder == Path::new("/dev/fd");
    if !(is_portable || folder.starts_with("/proc") && folder.ends_with("fd")) {
        return Ok(None);
    }
    // The entry's own permissions say how the descriptor was opened.
    if fs::symlink_metadata(path)?.permissions().readonly() {
        return Err(read_only());
    }
    if !(is_portable || folder.starts_with(fs::canonicalize("/proc/self")?)) {
        return OpenOptions::new().append(true).open(path).map(Some);
    }
    // A copy shares the offset with whoever else writes there, which opening the path would not.
    // SAFETY: the descriptor is open, as its entry exists, and it is only borrowed to be copied.
    let borrowed = unsafe { BorrowedFd::borrow_raw(number as RawFd) };
    borrowed.try_clone_to_owned().map(|copy| Some(copy.into()))
}

#[cfg(not(unix))]
fn descriptor(_: &Path) -> io::Result<Option<File>> {
    Ok(None)
}
