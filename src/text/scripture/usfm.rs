//! A file of USFM as verses. It is cut at each verse first and then parsed piece by piece, so that a
//! fault costs only its own verse.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use regex::Regex;
use usfm3::low_level::{Category, MarkerTable, Node, NodeKind, TextRole};
use usfm3::{Diagnostic, DiagnosticCode, Document, ParseOptions, Version};

use super::reference::{self, Book, Reference};
use crate::Result;
use crate::support::io::cells::printable;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::text::corpus::Offsets;

/// A whole Bible with every word aligned takes about 120 MB.
const MAX_FILE_BYTES: usize = 512 << 20;
/// For each file. Later faults are only counted.
const MAX_WARNINGS: usize = 10;
/// These hold no words of the verse, though the parser keeps their text.
const ASIDES: [&str; 3] = ["lit", "pro", "fm"];

/// `\id`, `\c` or `\v`, and its code or number.
static PIECE_START: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\\(?:(id|c|v)(?:\s+([^\s\\]*)|$)|(c|v)(\d[^\s\\]*))")
        .expect("the pattern is valid")
});
static LEMMA: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"^([^="]+)$|(?:^|\s)(?:x-)?lemma\s*=\s*"([^"]+)""#).expect("the pattern is valid")
});

pub struct Verse {
    pub reference: Reference,
    pub text: String,
    /// Each with the place of its word.
    pub lemmas: Vec<(Offsets, String)>,
    pub is_broken: bool,
}

/// Adds the file's books to `books`, and warns of its faults.
pub fn read(mut lines: Lines, books: &mut BTreeMap<Book, Vec<Verse>>) -> Result<()> {
    let (mut text, mut line_starts) = (String::new(), vec![0]);
    while let Some(line) = lines.next_line()? {
        text.extend([line, "\n"]);
        line_starts.push(text.len());
        if text.len() > MAX_FILE_BYTES {
            let cause = format!("the file is longer than {} MiB", MAX_FILE_BYTES >> 20);
            return Err(lines.error(cause).remedy("give a folder with a file for each book"));
        }
    }
    let mut reader =
        Reader { books, book: None, chapter: 1, labels: BTreeSet::new(), faults: Vec::new() };
    let mut starts = PIECE_START.captures_iter(&text).peekable();
    if starts.peek().is_some_and(|start| start.get(1).is_none_or(|marker| marker.as_str() != "id"))
    {
        reader.faults.push((0, "no \\id names the book, so its verses are left out".to_owned()));
    }
    while let Some(start) = starts.next() {
        let either = |a, b| start.get(a).or(start.get(b)).map_or("", |found| found.as_str());
        let (head, label) = (start.get_match(), either(2, 4));
        let end = starts.peek().map_or(text.len(), |next| next.get_match().start());
        match either(1, 3) {
            "id" => reader.start_book(head.start(), label),
            "c" => reader.start_chapter(head.start(), label),
            _ => reader.add_verse(head.start(), label, (head.end(), &text[head.end()..end])),
        }
    }
    for (at, fault) in reader.faults.iter().take(MAX_WARNINGS) {
        let line = line_starts.partition_point(|start| start <= at);
        messages::warn(format_args!("{}:{line}: {}", lines.name(), printable(fault)));
    }
    if let more @ 1.. = reader.faults.len().saturating_sub(MAX_WARNINGS) {
        messages::warn(format_args!("{}: {more} more markers are broken", lines.name()));
    }
    Ok(())
}

struct Reader<'a> {
    books: &'a mut BTreeMap<Book, Vec<Verse>>,
    /// `None` while verses are left out.
    book: Option<Book>,
    chapter: u16,
    /// The chapter and the label of each verse of the book so far.
    labels: BTreeSet<(u16, String)>,
    /// Each with the byte at which it is.
    faults: Vec<(usize, String)>,
}

impl Reader<'_> {
    fn start_book(&mut self, at: usize, code: &str) {
        let book = Book::from_code(code);
        self.book = book.filter(|book| !self.books.contains_key(book));
        (self.chapter, self.labels) = (0, BTreeSet::new());
        if self.book.is_none() {
            let fault = if book.is_some() { "has been read already" } else { "is no book's code" };
            self.faults
                .push((at, format!("\\id {} {fault}, so the book is left out", short(code))));
        }
    }

    fn start_chapter(&mut self, at: usize, label: &str) {
        let number = reference::number(label.trim_end_matches('.'));
        self.chapter = number.unwrap_or(self.chapter.saturating_add(1));
        if number.is_none() && self.book.is_some() {
            self.faults.push((
                at,
                format!("\\c has no number, and is taken for chapter {}", self.chapter),
            ));
        }
    }

    /// `body` is what follows the label, and starts at the byte `body_at`.
    fn add_verse(&mut self, at: usize, label: &str, (body_at, body): (usize, &str)) {
        let Some(book) = self.book else { return };
        // A book of one chapter may go without `\c`.
        let chapter = self.chapter.max(1);
        let Some([first, last]) = reference::verse_numbers(label.trim_end_matches('.')) else {
            let fault =
                format!("`{}` is no number for \\v, so the verse is left out", short(label));
            return self.faults.push((at, fault));
        };
        let reference = Reference { book, chapter, first, last };
        if !self.labels.insert((chapter, label.to_owned())) {
            let fault = format!("\\v repeats {reference}, so this one is left out");
            return self.faults.push((at, fault));
        }
        let mut verse =
            Verse { reference, text: String::new(), lemmas: Vec::new(), is_broken: false };
        let document = usfm3::parse_with(body, Version::V3_1, ParseOptions { diagnostics: true });
        match document.diagnostics().iter().find_map(|found| fault_of(found, body)) {
            None => fill(&mut verse, &document),
            Some((offset, fault)) => {
                verse.is_broken = true;
                self.faults
                    .push((body_at + offset, format!("{fault}, so {reference} gets no links")));
            }
        }
        self.books.entry(book).or_default().push(verse);
    }
}

fn short(text: &str) -> &str {
    &text[..text.floor_char_boundary(20)]
}

/// Where and what the fault is, if it leaves the verse's text in doubt.
fn fault_of(diagnostic: &Diagnostic, body: &str) -> Option<(usize, String)> {
    let at = diagnostic.span.start as usize;
    let rest = body.get(at..)?.strip_prefix('\\')?.trim_start_matches('+');
    let name = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '-').next()?;
    let table = MarkerTable::for_version(Version::V3_1);
    // Such a style may run on from verse to verse, as the words of Jesus do.
    let is_style = table.lookup(name).and_then(|id| table.info(id)).is_some_and(|marker| {
        marker.category == Category::Character
            && marker.text_role == TextRole::Content
            && name != "w"
    });
    let fault = match diagnostic.code {
        // Any project may have markers of its own that start with z.
        _ if is_style || name.starts_with('z') => return None,
        DiagnosticCode::UnknownMarker | DiagnosticCode::StrayBackslash => "is no marker",
        DiagnosticCode::StrayCloseMarker => {
            return Some((at, format!("\\{}* closes nothing", short(name))));
        }
        DiagnosticCode::UnclosedMarker
        | DiagnosticCode::UnclosedNote
        | DiagnosticCode::UnclosedAtEof
        | DiagnosticCode::ImplicitClose => "is not closed",
        _ => return None,
    };
    Some((at, format!("\\{} {fault}", short(name))))
}

/// Gathers the text without notes and headings, and the lemmas.
fn fill(verse: &mut Verse, document: &Document<'_>) {
    let (nodes, table) = (&document.tape().nodes, MarkerTable::for_version(document.version()));
    let written = |node: &Node| node.span().text(document.source());
    let mut text = VerseText::default();
    // Where the `\w` at hand starts, and its lemma.
    let (mut word_start, mut lemma) = (None, None);
    let mut at = 0;
    while let Some(node) = nodes.get(at) {
        let marker = table.info(node.marker);
        match (node.kind, marker) {
            (NodeKind::Text, _) => text.push(written(node)),
            (NodeKind::MarkerOpen, Some(marker)) => {
                if marker.category == Category::Paragraph || marker.usx_element == "cell" {
                    text.push(" ");
                }
                if marker.text_role == TextRole::Excluded || ASIDES.contains(&marker.name) {
                    at = at.max(node.link as usize);
                } else if marker.name == "w" {
                    (word_start, lemma) = (Some(text.length), None);
                }
            }
            (NodeKind::Attribute, _) => {
                let found = LEMMA.captures(written(node).trim_start_matches('|').trim());
                lemma = found.map(|found| found.extract::<1>().1[0]).or(lemma);
            }
            (NodeKind::MarkerClose, Some(marker)) if marker.name == "w" => {
                if let Some((start, lemma)) = word_start.take().zip(lemma.take()) {
                    verse.lemmas.push(([start, text.length], lemma.to_owned()));
                }
            }
            _ => {}
        }
        at += 1;
    }
    verse.text = text.written;
}

/// Text in which each run of spaces is one space, and none is at either end.
#[derive(Default)]
struct VerseText {
    written: String,
    /// In characters.
    length: u32,
    is_space_due: bool,
}

impl VerseText {
    /// `~` is a space that does not break, and `//` a place where the line may.
    fn push(&mut self, more: &str) {
        for c in more.replace("//", " ").chars() {
            if c == ' ' || c == '~' || c.is_ascii_control() {
                self.is_space_due = self.length > 0;
                continue;
            }
            if std::mem::take(&mut self.is_space_due) {
                self.written.push(' ');
                self.length += 1;
            }
            self.written.push(c);
            self.length += 1;
        }
    }
}
