//! The corrections file, which others may change at any time.
//!
//! Each edit reads the file anew under a lock, changes one line of it, and puts the result in its place
//! only if that reads back as it should. Every other line stays as it was written.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Text;
use crate::knowledge::corrections::Corrections;
use crate::support::io::input::{self, Lines};
use crate::support::io::output::{Output, folder_of};
use crate::support::io::resources::Resources;
use crate::support::io::{guard, is_standard};
use crate::text::formats::corrections::{Correction, CorrectionsFile, Places};
use crate::text::formats::gold::GoldRow;
use crate::text::formats::links::Tokens;
use crate::text::language::Columns;
use crate::text::table::Wanted;
use crate::{Error, Result};

const MAX_BYTES: u64 = 1 << 30;
const BYTE_ORDER_MARK: &str = "\u{feff}";
const AS_PLAIN_TEXT: &str =
    "save it as tab-separated text in UTF-8, without quotes around its cells";

/// The file at one moment.
pub struct Snapshot {
    content: String,
    places: Places,
    pub corrections: Arc<Corrections>,
    /// The row of each corrected pair, by the pair's index.
    pub rows: BTreeMap<usize, RowOfPair>,
}

#[derive(Clone, Copy)]
pub struct RowOfPair {
    pub index: usize,
    pub is_outdated: bool,
}

impl Snapshot {
    /// It changes whenever the file does.
    pub fn revision(&self) -> String {
        format!("{}-{:x}", self.content.len(), crc32fast::hash(self.content.as_bytes()))
    }
}

pub struct Store {
    path: PathBuf,
    languages: Columns,
    resources: Resources,
    last: Arc<Snapshot>,
}

impl Store {
    /// Fails unless the file is one that can be kept, or could be made.
    pub fn check_path(path: &Path) -> Result<()> {
        if is_standard(path) || path.exists() && !path.is_file() {
            return Err(Error::option("corrections are kept in a plain file")
                .in_file(path.display())
                .remedy("give a file's name; it need not exist yet"));
        }
        folder_of(path)
            .read_dir()
            .map(drop)
            .map_err(|error| Error::io(folder_of(path).display(), &error))
    }

    pub fn open(
        path: &Path,
        languages: Columns,
        resources: &Resources,
        text: &Text,
    ) -> Result<Self> {
        let last = parse(read(path)?, path, &languages, resources, text)?.into();
        Ok(Self { path: path.to_owned(), languages, resources: resources.clone(), last })
    }

    pub fn name(&self) -> &str {
        &self.last.corrections.name
    }

    pub fn last_snapshot(&self) -> Arc<Snapshot> {
        Arc::clone(&self.last)
    }

    pub fn refresh(&mut self, text: &Text) -> Result<Arc<Snapshot>> {
        let content = read(&self.path)?;
        if content != self.last.content {
            self.last = parse(content, &self.path, &self.languages, &self.resources, text)?.into();
        }
        Ok(self.last_snapshot())
    }

    /// Makes other processes wait with their edits until the result is dropped. The folder is locked,
    /// since each edit replaces the file. Not every system can do that, so `save` checks too.
    pub fn lock(&self) -> Option<File> {
        let real = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        File::open(folder_of(&real)).ok().inspect(|folder| _ = folder.lock())
    }

    /// Gives a pair these links and this status, or with `None` takes its row out. `lock` has been held
    /// since the last `refresh`.
    pub fn save(
        &mut self,
        text: &Text,
        index: usize,
        edit: Option<(GoldRow, bool)>,
        lock: Option<File>,
    ) -> Result<()> {
        let old = self.last_snapshot();
        let tokens =
            text.batch.token_list(index).map(|side| side.into_iter().map(str::to_owned).collect());
        let [source, target] = tokens;
        let correction = edit.map(|(gold, is_checked)| Correction {
            gold: GoldRow { tokens: Some(Tokens { source, target }), ..gold },
            is_checked,
            id: text.batch.id(index).filter(|id| !id.is_empty()).map(str::to_owned),
            line: 0,
        });
        let replaced = replaced_row(&old, index);
        let content = with_row(&old, index, replaced, correction.as_ref());
        let new = parse(content, &self.path, &self.languages, &self.resources, text)?;
        if !reads_back(&old, &new, replaced, correction.as_ref()) {
            return Err(Error::new("the file would not read back as it was written")
                .in_file(self.name())
                .remedy(AS_PLAIN_TEXT));
        }
        guard::allow_replacing(&self.path);
        let mut output = Output::create(Some(&self.path))?;
        output.write(&new.content)?;
        output.close()?;
        if read(&self.path)? != old.content {
            return Err(Error::new("another program is writing to the file").in_file(self.name()));
        }
        output.finish()?;
        // The new name is safe only once the folder is on disk too. Some file systems refuse to be asked.
        lock.inspect(|folder| _ = folder.sync_all());
        self.last = new.into();
        Ok(())
    }
}

/// A file that is not there is empty.
fn read(path: &Path) -> Result<String> {
    let bytes = match input::read_bytes(path, &[], MAX_BYTES) {
        Err(error) if error.io_kind() == Some(std::io::ErrorKind::NotFound) => Vec::new(),
        bytes => bytes?,
    };
    let text = String::from_utf8(bytes).ok().filter(|text| !text.contains('\0'));
    text.ok_or_else(|| {
        Error::new("this file is not UTF-8 text").in_file(path.display()).remedy(AS_PLAIN_TEXT)
    })
}

fn parse(
    content: String,
    path: &Path,
    languages: &Columns,
    resources: &Resources,
    text: &Text,
) -> Result<Snapshot> {
    let lines = Lines::from_text(&path.display().to_string(), &content)?;
    let file = CorrectionsFile::read(lines, Wanted::languages(languages), resources)?;
    let written = Vec::from_iter(content.lines());
    let is_tabbed =
        |row: &&Correction| written.get(row.line - 1).is_some_and(|line| line.contains('\t'));
    if let Some(row) = file.rows.iter().find(|row| !is_tabbed(row)) {
        return Err(Error::new("`review` can keep only tab-separated lines")
            .at(&file.name, row.line)
            .remedy(AS_PLAIN_TEXT));
    }
    let corrections = Corrections::new(file.name, file.rows);
    let mut rows = BTreeMap::new();
    for index in corrections.rows.iter().flat_map(|row| text.candidates(row)) {
        if let Some(found) = text.correction(&corrections, index) {
            rows.insert(index, RowOfPair { index: found.index, is_outdated: found.is_outdated() });
        }
    }
    Ok(Snapshot { content, places: file.places, corrections: corrections.into(), rows })
}

/// The pair's row, unless that was found by its id and is also the very text of another pair.
fn replaced_row(snapshot: &Snapshot, index: usize) -> Option<usize> {
    let row = snapshot.rows.get(&index)?;
    let is_needed = |other: &RowOfPair| other.index == row.index && !other.is_outdated;
    (!row.is_outdated || !snapshot.rows.values().any(is_needed)).then_some(row.index)
}

/// A new row goes before the first one of a later pair, so the order is the corpus's whatever that of
/// the edits.
fn with_row(
    old: &Snapshot,
    index: usize,
    replaced: Option<usize>,
    new: Option<&Correction>,
) -> String {
    let body = old.content.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&old.content);
    let mark = &old.content[..old.content.len() - body.len()];
    let line_end = if body.contains("\r\n") { "\r\n" } else { "\n" };
    let mut lines = Vec::from_iter(body.lines().map(str::to_owned));
    let line_of = |row: usize| old.corrections.rows[row].line - 1;
    match (replaced.map(line_of), new) {
        (Some(at), Some(new)) => lines[at] = old.places.write(new, &lines[at]),
        (Some(at), None) => _ = lines.remove(at),
        (None, Some(new)) => {
            let earlier = Vec::from_iter(old.rows.range(..index).map(|(_, row)| row.index));
            let later = old
                .rows
                .range(index..)
                .map(|(_, row)| row.index)
                .find(|row| !earlier.contains(row));
            lines.insert(later.map_or(lines.len(), line_of), old.places.write(new, ""));
        }
        (None, None) => {}
    }
    [mark].into_iter().chain(lines.iter().flat_map(|line| [line, line_end])).collect()
}

/// Whether `new` has all the other rows of `old` as they were, and the `written` one.
fn reads_back(
    old: &Snapshot,
    new: &Snapshot,
    replaced: Option<usize>,
    written: Option<&Correction>,
) -> bool {
    let essence = |row: &Correction| {
        (row.gold.tokens.as_ref().map(Tokens::lengths), row.gold.spell_links(), row.is_checked)
    };
    let kept = old.corrections.rows.iter().enumerate().filter(|&(at, _)| Some(at) != replaced);
    let mut wanted = Vec::from_iter(kept.map(|(_, row)| row).chain(written).map(essence));
    let mut found = Vec::from_iter(new.corrections.rows.iter().map(essence));
    wanted.sort_unstable();
    found.sort_unstable();
    wanted == found
}
