//! The ways in which files hold sentence pairs, behind one interface.

mod jsonl;
mod keyed;
mod memory;
mod parallel;
mod scripture;
mod table;

pub use parallel::check_same_length;
pub use scripture::Scripture;

use super::Details;
use crate::Result;
use crate::support::io::input::{Lines, LongLines};
use crate::support::io::resources::Resources;
use crate::text::exchange::Kind;
use crate::text::language::Columns;
use crate::text::scripture::Bible;
use crate::text::table::{ColumnChoice, Wanted};

/// What a line, or a unit of a translation memory, turned out to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Found {
    Pair,
    Without(NoPair),
}

/// Why a line holds no pair.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoPair {
    Heading,
    /// More of a cell that began on an earlier line.
    Continuation,
    TooLong,
    /// A verse whose text went to the pair before it.
    Range,
    /// A sentence number that the file passes over.
    Gap,
    /// A verse that is broken on one side, of which the user has been told.
    Broken,
}

pub trait Format: Send {
    /// The name of the file, or of the first of two.
    fn name(&self) -> &str;

    /// Reads the next line or unit. If that holds a pair, its two texts replace those in `pair`.
    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>>;

    /// Those of the line last read. It is asked once for each.
    fn take_details(&mut self) -> Details;

    /// Whether reading on might wait for whoever feeds the pipe.
    fn may_block(&self) -> bool;

    /// Whether each read takes one line of the file.
    fn has_a_pair_a_line(&self) -> bool {
        true
    }

    /// For two files that are paired by their ids: whether line has gone with line so far.
    fn are_ids_in_step(&self) -> Option<bool> {
        None
    }

    /// Whether the text is sure to be untokenised.
    fn is_raw(&self) -> bool {
        false
    }

    /// Whether the file has a column of links too.
    fn has_links(&self) -> bool {
        false
    }

    /// The languages, if the file names them.
    fn languages(&self) -> Option<Columns> {
        None
    }
}

/// One file, in whatever format its first bytes show.
pub fn open(
    mut lines: Lines,
    wanted: Wanted<'_>,
    resources: &Resources,
) -> Result<Box<dyn Format>> {
    let kind = Kind::of(&mut lines)?;
    if matches!(kind, Kind::Subtitles | Kind::Tbx | Kind::Usfm) {
        return Err(kind.misplaced(lines.name(), "a corpus"));
    }
    Ok(match kind.unit_reader(lines)? {
        Ok(units) => {
            ColumnChoice::refuse(wanted.columns, units.lines().name(), kind.name())?;
            Box::new(memory::Memory::new(units, wanted.languages, resources)?)
        }
        Err(lines) if kind == Kind::Jsonl => {
            Box::new(jsonl::Jsonl::new(skipping(lines), wanted, resources)?)
        }
        Err(lines) => Box::new(table::Table::new(skipping(lines), wanted, resources)?),
    })
}

/// The sources in one file, and the targets in another.
pub fn open_two(mut files: [Lines; 2]) -> Result<Box<dyn Format>> {
    let [first, second] = files.each_mut().map(Kind::of);
    let kinds = [first?, second?];
    if kinds.contains(&Kind::Usfm) {
        let [first, second] = files.map(Bible::of_file);
        return Ok(Box::new(Scripture::new([first?, second?])?));
    }
    // The markup of a file such as TMX would be aligned as text.
    if let Some((kind, lines)) = kinds.iter().zip(&files).find(|(kind, _)| **kind != Kind::Plain) {
        return Err(kind.misplaced(lines.name(), "a sentence a line"));
    }
    let mut files = files.map(skipping);
    Ok(match keyed::files_with_ids(&mut files)? {
        [true, true] => Box::new(keyed::Keyed::new(files)),
        has_ids => Box::new(parallel::Parallel::new(files, has_ids)),
    })
}

/// A line of a corpus that is too long loses its links, and is no error.
pub fn skipping(lines: Lines) -> Lines {
    lines.with_long_lines(LongLines::Skip)
}

/// Copies two texts into buffers that are used again for each pair.
fn fill(pair: &mut [String; 2], texts: [&str; 2]) -> Found {
    for (buffer, text) in pair.iter_mut().zip(texts) {
        text.clone_into(buffer);
    }
    Found::Pair
}
