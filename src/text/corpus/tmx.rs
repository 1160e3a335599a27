//! Translation memories in TMX: a pair for each translation unit.

use std::collections::{BTreeSet, VecDeque};
use std::io::{self, BufRead, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::support::io::cells::printable;
use crate::support::io::input::{Lines, LongLines, MAX_LINE_BYTES};
use crate::support::io::messages;
use crate::text::language::Columns;
use crate::{Error, Result};

/// These elements hold the original document's formatting codes, not its text.
const CODES: [&str; 5] = ["bpt", "ept", "it", "ph", "ut"];
/// How far to look for a unit that settles the languages.
const MAX_UNITS_AHEAD: usize = 1000;
const MAX_LANGUAGES_NAMED: usize = 50;
const MAX_DEPTH: usize = 64;

pub fn starts_like_one(head: &[u8]) -> bool {
    let head = head.trim_ascii_start();
    let has_root = memchr::memmem::find(head, b"<tmx").is_some();
    [&b"<?xml "[..], b"<tmx", b"<!DOCTYPE tmx"].iter().any(|start| head.starts_with(start))
        || (head.starts_with(b"<!--") && has_root)
}

/// Each language's tag, in lower case with `_` for `-`, and its text.
type Unit = Vec<(String, String)>;

pub struct Tmx {
    reader: Reader<Text>,
    depth: usize,
    has_root: bool,
    source_language: Option<String>,
    /// The tags to take, in the order of the columns.
    chosen: Option<[String; 2]>,
    seen: BTreeSet<String>,
    has_matched: bool,
    ahead: VecDeque<Unit>,
    unit: Unit,
}

impl Tmx {
    pub fn new(mut lines: Lines, wanted: Option<&Columns>) -> Result<Self> {
        if let Ok(Event::Decl(declaration)) = Reader::from_reader(lines.peek()?).read_event()
            && let Some(Ok(label)) = declaration.encoding()
        {
            let label = label.into_owned();
            lines.declare_encoding(&label);
        }
        let lines = lines.with_long_lines(LongLines::CutAfterTags);
        let text = Text { lines, line: io::Cursor::default(), unit_bytes: 0, failure: None };
        let mut memory = Self {
            reader: Reader::from_reader(text),
            depth: 0,
            has_root: false,
            source_language: None,
            chosen: wanted.map(|columns| columns.0.clone()),
            seen: BTreeSet::new(),
            has_matched: false,
            ahead: VecDeque::new(),
            unit: Unit::new(),
        };
        if wanted.is_none() {
            memory.choose_languages()?;
        }
        Ok(memory)
    }

    pub fn name(&self) -> &str {
        self.reader.get_ref().lines.name()
    }

    pub fn may_block(&self) -> bool {
        self.ahead.is_empty() && self.reader.get_ref().lines.may_block()
    }

    /// The chosen languages, without their regions unless only those tell them apart.
    pub fn languages(&self) -> Option<Columns> {
        let [source, target] = self.chosen.as_ref()?;
        let (a, b) = (language_of(source), language_of(target));
        if a == b { format!("{source}-{target}") } else { format!("{a}-{b}") }.parse().ok()
    }

    /// Takes the header's source language, and the first other one, from the first unit with two.
    fn choose_languages(&mut self) -> Result<()> {
        let mut bytes = 0;
        while self.chosen.is_none() && self.ahead.len() < MAX_UNITS_AHEAD && bytes < MAX_LINE_BYTES
        {
            let Some(unit) = self.read_unit()? else { break };
            bytes += self.reader.get_ref().unit_bytes;
            let named = self.source_language.as_ref().and_then(|tag| variant(&unit, tag, None));
            let source = unit.get(named.unwrap_or(0)).map(|(tag, _)| tag);
            let target = unit.iter().map(|(tag, _)| tag).find(|&tag| Some(tag) != source);
            self.chosen = source.zip(target).map(|(a, b)| [a.clone(), b.clone()]);
            self.ahead.push_back(unit);
        }
        let Some([source, target]) = &self.chosen else {
            return Err(Error::new("found no translation unit with two languages")
                .in_file(self.name())
                .remedy("export both languages, or name them with --pair"));
        };
        let taken = format!("{}: taking {source} and {target}", self.name());
        messages::note(format_args!("{}; --pair chooses others", printable(&taken)));
        Ok(())
    }

    /// A language that a unit lacks is an empty side.
    pub fn next_pair(&mut self) -> Result<Option<[&str; 2]>> {
        let unit = match self.ahead.pop_front() {
            None => self.read_unit()?,
            unit => unit,
        };
        let Some([source, target]) = &self.chosen else { return Ok(None) };
        let Some(unit) = unit else {
            if self.has_matched {
                return Ok(None);
            }
            let seen = self.seen.iter().map(|tag| printable(tag)).collect::<Vec<_>>().join(", ");
            return Err(Error::new(format!("no translation unit has both {source} and {target}"))
                .in_file(self.name())
                .remedy(format!("give --pair two of the file's languages: {seen}")));
        };
        self.unit = unit;
        let found =
            [variant(&self.unit, source, Some(target)), variant(&self.unit, target, Some(source))];
        self.has_matched |= found.iter().all(Option::is_some);
        Ok(Some(found.map(|at| at.map_or("", |at| self.unit[at].1.trim()))))
    }

    fn error(&mut self, cause: impl std::fmt::Display) -> Error {
        let text = self.reader.get_mut();
        text.failure.take().unwrap_or_else(|| {
            let cause = format!("this is not sound TMX: {}", printable(&cause.to_string()));
            text.lines.error(cause).remedy("export the translation memory again")
        })
    }

    fn read_unit(&mut self) -> Result<Option<Unit>> {
        let (mut unit, mut buffer) = (Unit::new(), Vec::new());
        let (mut in_segment, mut open_codes) = (false, 0_usize);
        self.reader.get_mut().unit_bytes = 0;
        loop {
            buffer.clear();
            let event =
                self.reader.read_event_into(&mut buffer).map_err(|error| self.error(error))?;
            let text = match event {
                Event::Start(tag) => {
                    self.depth += 1;
                    self.open(&tag, &mut unit)?;
                    in_segment |= tag.local_name().into_inner() == "seg";
                    open_codes += usize::from(CODES.contains(&tag.local_name().into_inner()));
                    continue;
                }
                Event::Empty(tag) if tag.local_name().into_inner() == "tu" => {
                    return Ok(Some(unit));
                }
                Event::Empty(tag) => {
                    self.open(&tag, &mut unit)?;
                    continue;
                }
                Event::End(tag) => {
                    self.depth = self.depth.saturating_sub(1);
                    match tag.local_name().into_inner() {
                        "tu" => return Ok(Some(unit)),
                        "seg" => in_segment = false,
                        name if CODES.contains(&name) => open_codes = open_codes.saturating_sub(1),
                        _ => {}
                    }
                    continue;
                }
                Event::Eof if self.depth > 0 || !self.has_root => {
                    return Err(self.error("the file is cut short"));
                }
                Event::Eof => return Ok(None),
                Event::Text(text) => text.into_inner(),
                Event::CData(text) => text.into_inner(),
                Event::GeneralRef(name) => {
                    html_escape::decode_html_entities(&format!("&{};", &*name)).into_owned().into()
                }
                _ => continue,
            };
            if let Some((_, segment)) = unit.last_mut().filter(|_| in_segment && open_codes == 0) {
                segment.extend(text.chars().map(|c| if c.is_ascii_whitespace() { ' ' } else { c }));
            }
        }
    }

    fn open(&mut self, tag: &BytesStart<'_>, unit: &mut Unit) -> Result<()> {
        let language = |key: &str| {
            let mut attributes = tag.attributes();
            let found = attributes
                .with_checks(false)
                .map_while(std::result::Result::ok)
                .find(|attribute| attribute.key.local_name().into_inner() == key);
            found.map(|attribute| attribute.value.trim().to_ascii_lowercase().replace('-', "_"))
        };
        match tag.local_name().into_inner() {
            "tmx" => self.has_root = true,
            other if !self.has_root => return Err(self.error(format!("it starts with <{other}>"))),
            _ if self.depth > MAX_DEPTH => return Err(self.error("its elements nest too deeply")),
            "header" => self.source_language = language("srclang"),
            "tuv" => {
                let tag = language("lang").ok_or_else(|| self.error("<tuv> has no xml:lang"))?;
                if self.seen.len() < MAX_LANGUAGES_NAMED {
                    self.seen.insert(tag.chars().take(20).collect());
                }
                unit.push((tag, String::new()));
            }
            _ => {}
        }
        Ok(())
    }
}

fn language_of(tag: &str) -> &str {
    tag.split('_').next().unwrap_or(tag)
}

/// The variant with this very tag, or else one of the same language that is not the other column's.
fn variant(unit: &Unit, wanted: &str, other_column: Option<&str>) -> Option<usize> {
    let is_akin = |tag: &str| language_of(tag) == language_of(wanted) && Some(tag) != other_column;
    let exact = unit.iter().position(|(tag, _)| tag == wanted);
    exact.or_else(|| unit.iter().position(|(tag, _)| is_akin(tag)))
}

/// Decoded lines as a stream again, so that XML gets what every other file gets.
struct Text {
    lines: Lines,
    line: io::Cursor<Vec<u8>>,
    unit_bytes: usize,
    /// Kept here, since the XML reader would wrap it in its own.
    failure: Option<Error>,
}

impl Text {
    fn advance(&mut self) -> Result<()> {
        if self.unit_bytes > MAX_LINE_BYTES {
            let cause = format!("a translation unit is longer than {} MiB", MAX_LINE_BYTES >> 20);
            return Err(self.lines.error(cause).remedy("check for a tag that is not closed"));
        }
        let Some(line) = self.lines.next_line()? else { return Ok(()) };
        let mut bytes = line.as_bytes().to_vec();
        bytes.extend((!self.lines.was_cut()).then_some(b'\n'));
        self.unit_bytes += bytes.len();
        self.line = io::Cursor::new(bytes);
        Ok(())
    }
}

impl BufRead for Text {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.line.fill_buf()?.is_empty()
            && let Err(error) = self.advance()
        {
            self.failure = Some(error);
            return Err(io::ErrorKind::Other.into());
        }
        self.line.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.line.consume(count);
    }
}

impl Read for Text {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.line.read(buffer)
    }
}
