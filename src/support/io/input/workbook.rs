//! A sheet of an XLSX workbook, as tab-separated text with a line for each row.

mod parts;
mod sheet;

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, Write};
use std::sync::Mutex;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use parts::Parts;
use sheet::Sheet;
use zip::ZipArchive;

use super::stream::{Bytes, EXPORT};
use crate::support::error::is_out_of_room;
use crate::support::io::cells::printable;
use crate::support::io::messages;
use crate::{Error, Result};

/// The limit on the archive, on all that it unpacks to, and on the sheet's text.
const MAX_BYTES: u64 = 512 << 20;
/// The most XML tags in the parts that are held in memory, which are all but the sheets.
const MAX_TAGS: u64 = 20_000_000;
const MAX_PARTS: usize = 10_000;
/// Excel's own limits, on rows and columns.
const MAX_PLACE: (u32, u32) = (1 << 20, 1 << 14);
const HOW_TO_CALCULATE: &str = "open the workbook in a spreadsheet, recalculate it and save it";

/// Other archives, by a part that they have: what they are, and what to do about it.
const OTHERS: [(&str, &str, &str); 5] = [
    (
        "word/document.xml",
        "a Word document (DOCX)",
        "convert it with `pandoc -t plain --wrap=none`",
    ),
    ("ppt/presentation.xml", "a PowerPoint file (PPTX)", "save its text as plain text"),
    ("xl/workbook.bin", "a binary workbook (XLSB)", EXPORT),
    ("META-INF/container.xml", "an e-book (EPUB)", "convert it with `pandoc -t plain --wrap=none`"),
    ("content.xml", "an OpenDocument file (ODS or ODT)", EXPORT),
];

/// The text, and the columns that are hidden, from 0.
///
/// `bytes` are those of a zip archive. They go to a temporary file, as its index is at its end.
pub fn sheet_as_text(name: &str, bytes: impl Read) -> Result<(Bytes, Vec<usize>)> {
    let read = || {
        let mut archive = tempfile::tempfile().map_err(Error::temporary)?;
        if io::copy(&mut bytes.take(MAX_BYTES + 1), &mut archive).map_err(failed)? > MAX_BYTES {
            return Err(too_large());
        }
        check_parts(&archive)?;
        let parts = Parts::read(&archive);
        archive.rewind().map_err(Error::temporary)?;
        let mut workbook = Xlsx::new(BufReader::new(&archive)).map_err(damaged)?;
        let (text, sheet) = first_table(name, &mut workbook, parts.is_uncalculated)?;
        Ok((Box::new(text) as Bytes, parts.hidden_columns(&archive, &sheet)))
    };
    read().map_err(|error| error.in_file(name))
}

/// The error of a copy from the archive to a temporary file, where either may be at fault.
fn failed(error: io::Error) -> Error {
    if is_out_of_room(&error) { Error::temporary(error) } else { damaged(error) }
}

fn damaged(error: impl std::fmt::Display) -> Error {
    Error::new(format!(
        "this workbook or zip archive is damaged ({})",
        printable(&error.to_string())
    ))
    .remedy(format!("copy it again, or {EXPORT}"))
}

fn too_large() -> Error {
    Error::new(format!(
        "this workbook unpacks to over {} MiB, or has too many parts",
        MAX_BYTES >> 20
    ))
    .remedy("save the sheet as TSV or CSV, which may be of any size")
}

/// Counts the `<` of what is written to it.
struct TagCounter(u64);

impl Write for TagCounter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 += memchr::memchr_iter(b'<', bytes).count() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Checks the limits by unpacking every part, since the sizes that an archive states may be false.
fn check_parts(file: &File) -> Result<()> {
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let has = |part: &str| archive.index_for_name(part).is_some();
    let other = OTHERS.into_iter().find(|(part, ..)| has(part)).map(|(_, what, how)| (what, how));
    let plain = ("a zip archive", "unpack it, or pipe one of its files in through `unzip -p`");
    if let Some((what, remedy)) = other.or((!has("[Content_Types].xml")).then_some(plain)) {
        return Err(Error::new(format!("this file is {what}")).remedy(remedy));
    }
    let (mut room, mut held) = (MAX_BYTES, TagCounter(0));
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let is_sheet = part.name_raw().starts_with(b"xl/worksheets/sheet");
        let counter = if is_sheet { &mut TagCounter(0) } else { &mut held };
        room -= io::copy(&mut part.take(room), counter).map_err(damaged)?;
        if room == 0 || held.0 > MAX_TAGS || index > MAX_PARTS {
            return Err(too_large());
        }
    }
    Ok(())
}

/// The text and the name of the first sheet that has two columns, or else the first that has anything.
fn first_table(
    name: &str,
    workbook: &mut Xlsx<BufReader<&File>>,
    is_uncalculated: bool,
) -> Result<(File, String)> {
    let sheets = workbook.sheets_metadata().iter();
    let shown = sheets.filter(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    let titles = Vec::from_iter(shown.map(|sheet| sheet.name.clone()));
    let mut found = None;
    for title in &titles {
        let sheet = Sheet::read(workbook, title, is_uncalculated)?;
        let width = sheet.width_with_formulas;
        if width > 1 || width == 1 && found.is_none() {
            found = Some((sheet, title));
        }
        if width > 1 {
            break;
        }
    }
    let (mut sheet, title) = found.ok_or_else(|| {
        Error::new("this workbook has no visible sheet with cells")
            .remedy("check that it is the right file")
    })?;
    if sheet.width < sheet.width_with_formulas.min(2) {
        return Err(Error::new("the formulas of this workbook were saved without their values")
            .remedy(HOW_TO_CALCULATE));
    }
    // Some commands open a file several times, to tell its format.
    static LAST_OPENED: Mutex<String> = Mutex::new(String::new());
    if LAST_OPENED.lock().is_ok_and(|mut last| std::mem::replace(&mut *last, name.into()) != name) {
        if titles.len() > 1 {
            let (title, count) = (printable(title), titles.len());
            messages::warn(format_args!(
                "{name}: of its {count} sheets, only `{title}` is read; move another to the front to read that"
            ));
        }
        let fault = format!(
            "a formula was saved without its value, and is read as empty; {HOW_TO_CALCULATE}"
        );
        sheet.uncalculated.warn_about("row", name, &fault);
    }
    Ok((sheet.text, title.clone()))
}
