//! Tells a file's format from its first bytes, whatever its name.

use quick_xml::Reader;
use quick_xml::events::Event;
use serde::de::IgnoredAny;

use crate::support::io::cells::{BARS, printable};
use crate::support::io::input::Lines;
use crate::support::io::json;
use crate::text::subtitles;
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Lines of text, or a table.
    Plain,
    Jsonl,
    Tmx,
    Xliff,
    Tbx,
    Po,
    Subtitles,
    Usfm,
}

impl Kind {
    /// A format that we recognise but cannot read is an error.
    pub fn of(lines: &mut Lines) -> Result<Self> {
        if lines.is_sheet {
            return Ok(Self::Plain);
        }
        let head = lines.head()?.replace('\r', "\n");
        Self::of_head(head.trim_start_matches('\u{feff}').trim_start()).map_err(|(what, remedy)| {
            Error::new(format!("this file is {what}, which rulealign does not read"))
                .in_file(lines.name())
                .remedy(remedy)
        })
    }

    fn of_head(head: &str) -> std::result::Result<Self, (String, &'static str)> {
        let filled = head.lines().map(str::trim).filter(|line| !line.is_empty());
        let first = filled.clone().next().unwrap_or_default();
        let is_pair = first.contains('\t') || first.contains(BARS);
        let refuse = |what: &str, remedy| Err((what.to_owned(), remedy));
        let opens = |marks: &[char]| {
            head.chars().filter(|c| !c.is_whitespace()).take(marks.len()).eq(marks.iter().copied())
        };
        if let Some(root) = xml_root(head, is_pair) {
            return match &root[..] {
                // A pipe may not have brought the root yet.
                "tmx" | "" => Ok(Self::Tmx),
                "xliff" => Ok(Self::Xliff),
                "tbx" | "martif" => Ok(Self::Tbx),
                _ => refuse(
                    &format!("XML of the kind <{}>", printable(&root)),
                    "export it as TMX, XLIFF or TBX, or save its text as plain text",
                ),
            };
        }
        if opens(&['{', '"'])
            && first.len() > 1
            && (!is_pair || serde_json::from_str::<IgnoredAny>(&json::made_standard(first)).is_ok())
        {
            return Ok(Self::Jsonl);
        }
        if !is_pair && (opens(&['{', '"']) || opens(&['[', '{', '"'])) {
            return refuse(
                "one JSON document",
                "make JSONL of it, with an object a line, as `jq -c '.[]'` does",
            );
        }
        let is_verse = |line: &&str| {
            ["\\v ", "\\c "].iter().any(|mark| {
                line.strip_prefix(mark)
                    .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
            })
        };
        if !is_pair
            && (first.starts_with("\\id ")
                || first.starts_with('\\') && filled.clone().filter(is_verse).count() > 1)
        {
            return Ok(Self::Usfm);
        }
        if first == "[Script Info]" {
            return refuse("in the subtitle format ASS", "convert it with `ffmpeg -i a.ass a.srt`");
        }
        if subtitles::starts_like_them(filled.clone()) {
            return Ok(Self::Subtitles);
        }
        let mut uncommented = filled.filter(|line| !line.starts_with('#'));
        let (line, next) = (uncommented.next().unwrap_or_default(), uncommented.next());
        let is_message = ["msgid", "msgctxt", "domain"].iter().any(|keyword| {
            let rest = line.strip_prefix(keyword).map(str::trim_start);
            let string = if rest == Some("") { next } else { rest };
            string.is_some_and(|string| string.starts_with('"'))
                && (*keyword != "domain" || head.contains("msgid"))
        });
        Ok(if is_message { Self::Po } else { Self::Plain })
    }

    /// For a file of this kind where another is needed.
    pub fn misplaced(self, file: &str, needed: &str) -> Error {
        let remedy = match self {
            Self::Subtitles => "pair two such files with `rulealign sentences` first",
            Self::Usfm => "give a file or a folder of USFM for each language",
            Self::Tbx => "give it to --dictionary",
            _ => "give it by itself, as the corpus of `align`",
        };
        Error::new(format!("this file is {}, and not {needed}", self.name()))
            .in_file(file)
            .remedy(remedy)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain text",
            Self::Jsonl => "JSONL",
            Self::Tmx => "TMX",
            Self::Xliff => "XLIFF",
            Self::Tbx => "a term base in TBX",
            Self::Po => "a PO catalogue",
            Self::Subtitles => "subtitles in SRT or WebVTT",
            Self::Usfm => "USFM",
        }
    }
}

/// The root element, if the file is XML. Without a declaration the root must be one that we know,
/// since plain text may start with a tag too.
fn xml_root(head: &str, is_pair: bool) -> Option<String> {
    if !head.starts_with('<') {
        return None;
    }
    let mut reader = Reader::from_str(head);
    let root = loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => {
                break tag.local_name().into_inner().to_owned();
            }
            Ok(Event::Eof) | Err(_) => break String::new(),
            Ok(_) => {}
        }
    };
    let is_known = ["tmx", "xliff", "tbx", "martif"].contains(&&root[..]);
    let is_declared = head.starts_with("<?xml ") && !is_pair;
    (is_known || is_declared || head.starts_with("<tmx")).then_some(root)
}
