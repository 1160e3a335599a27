//! Bibles in USFM, as the text of each verse.

mod reference;
mod usfm;

use std::collections::BTreeMap;
use std::path::Path;

pub use reference::{Book, Reference};
pub use usfm::Verse;

use super::exchange::Kind;
use crate::support::io::input::Lines;
use crate::{Error, Result};

/// In a folder, other files are passed over, such as Paratext's settings and backups.
const EXTENSIONS: [&str; 3] = ["usfm", "sfm", "ptx"];

/// One translation's books, each with its verses as they came.
pub struct Bible {
    /// Its file or folder.
    pub name: String,
    pub books: BTreeMap<Book, Vec<Verse>>,
}

impl Bible {
    /// A file, or a folder with a file for each book.
    pub fn open(path: &Path) -> Result<Self> {
        if !path.is_dir() {
            return Self::of_file(Lines::open(path)?);
        }
        let failed = |error| Error::io(path.display(), &error);
        let mut files = Vec::new();
        for entry in std::fs::read_dir(path).map_err(failed)? {
            let file = entry.map_err(failed)?.path();
            if is_usfm_name(&file) && file.is_file() {
                files.push(file);
            }
        }
        if files.is_empty() {
            return Err(Error::new("this folder has no file of USFM")
                .in_file(path.display())
                .remedy("give a folder of .usfm or .sfm files, or a file"));
        }
        files.sort();
        let mut bible = Self { name: path.display().to_string(), books: BTreeMap::new() };
        for file in files {
            usfm::read(Lines::open(&file)?, &mut bible.books)?;
        }
        Ok(bible)
    }

    pub fn of_file(mut lines: Lines) -> Result<Self> {
        let mut bible = Self { name: lines.name().to_owned(), books: BTreeMap::new() };
        if Kind::of(&mut lines)? != Kind::Usfm {
            return Err(Error::new("this file is not USFM, as the other side is")
                .in_file(bible.name)
                .remedy("give USFM for both languages; a file of it starts with \\id"));
        }
        usfm::read(lines, &mut bible.books)?;
        Ok(bible)
    }
}

fn is_usfm_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let unpacked = name.trim_end_matches(".gz");
    // macOS leaves a hidden twin beside each file on some disks.
    !name.starts_with('.')
        && unpacked.rsplit_once('.').is_some_and(|(_, end)| EXTENSIONS.contains(&end))
}
