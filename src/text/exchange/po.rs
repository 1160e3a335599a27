//! gettext's PO catalogues: a unit for each message, and another for its plural.
//!
//! The crates for PO hold a whole catalogue in memory, and take only UTF-8.

use std::collections::VecDeque;

use super::{UNNAMED, Unit, UnitReader, push_text};
use crate::Result;
use crate::support::io::input::{Faults, Lines, MAX_LINE_BYTES};
use crate::text::language::codes::normal_code;

/// Arabic has the most, with six.
const MAX_FIELDS: usize = 32;

pub struct Po {
    lines: Lines,
    /// The source's and the target's. The source's is seldom named.
    languages: [String; 2],
    /// The message that the line last read belongs to.
    message: Message,
    ready: VecDeque<Unit>,
    fuzzy: Faults,
    damaged: Faults,
}

#[derive(Default)]
struct Message {
    /// Each keyword with its string.
    fields: Vec<(String, String)>,
    line: usize,
    bytes: usize,
    is_fuzzy: bool,
    is_damaged: bool,
}

impl Message {
    fn get(&self, keyword: &str) -> Option<&str> {
        self.fields.iter().find(|(name, _)| name == keyword).map(|(_, text)| &text[..])
    }

    /// Whether this line belongs to the next message. Blank lines between messages are optional.
    fn ends_before(&self, line: &str) -> bool {
        let starts_one =
            line.starts_with("msgctxt") || line.starts_with("msgid") && !line.starts_with("msgid_");
        let has_translation = self.fields.iter().any(|(keyword, _)| keyword.starts_with("msgstr"));
        has_translation && (line.is_empty() || line.starts_with('#'))
            || starts_one && (has_translation || self.get("msgid").is_some())
    }

    fn add(&mut self, line: &str, number: usize) {
        if let Some(comment) = line.strip_prefix('#') {
            // The flags of an obsolete message are not those of the next.
            self.is_fuzzy &= !comment.starts_with('~') || comment.starts_with("~|");
            self.is_fuzzy |=
                comment.starts_with(',') && comment.split(',').any(|flag| flag.trim() == "fuzzy");
            return;
        }
        if line.is_empty() {
            return;
        }
        if self.line == 0 {
            self.line = number;
        }
        self.bytes += line.len();
        let (keyword, quoted) = line.split_at(line.find('"').unwrap_or(line.len()));
        if keyword.starts_with("msg") && self.fields.len() < MAX_FIELDS {
            self.fields.push((keyword.trim().to_owned(), String::new()));
        } else if !keyword.is_empty() {
            self.is_damaged = true;
        }
        match self.fields.last_mut().zip(unquote(quoted)) {
            Some(((_, text), more)) if self.bytes <= MAX_LINE_BYTES => text.push_str(&more),
            _ => self.is_damaged = true,
        }
    }
}

/// A string as C writes it.
fn unquote(quoted: &str) -> Option<String> {
    let mut rest = quoted.strip_prefix('"')?.strip_suffix('"')?.as_bytes();
    let mut bytes = Vec::new();
    while let Some(&byte) = rest.split_off_first() {
        let (radix, most) = match (byte, rest.first()) {
            (b'"', _) => return None,
            (b'\\', Some(b'x')) => rest.split_off_first().map(|_| (16, 2))?,
            (b'\\', Some(b'0'..=b'7')) => (8, 3),
            (b'\\', _) => {
                bytes.push(match *rest.split_off_first()? {
                    b'n' => b'\n',
                    b't' | b'r' | b'a' | b'b' | b'f' | b'v' => b' ',
                    other => other,
                });
                continue;
            }
            _ => {
                bytes.push(byte);
                continue;
            }
        };
        let digits = rest.iter().take(most).map_while(|&digit| char::from(digit).to_digit(radix));
        bytes.push(digits.clone().fold(0, |value, digit| value * radix + digit) as u8);
        rest = &rest[digits.count()..];
    }
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

impl Po {
    pub fn new(mut lines: Lines) -> Result<Self> {
        // A translator's name may come before the header says how it is encoded.
        let head = lines.head()?.into_owned();
        if let Some(label) =
            head.split_once("; charset=").and_then(|(_, rest)| rest.split(['\\', '"']).next())
        {
            lines.declare_encoding(label.trim());
        }
        let (message, ready, fuzzy, damaged) = Default::default();
        Ok(Self {
            lines,
            languages: [UNNAMED; 2].map(str::to_owned),
            message,
            ready,
            fuzzy,
            damaged,
        })
    }

    fn take(&mut self, message: &Message) {
        let line = message.line;
        let singular = message.get("msgid").zip(message.get("msgstr").or(message.get("msgstr[0]")));
        if line == 0 {
            return;
        }
        let singular = match singular {
            Some(("", header)) if !message.is_damaged && message.get("msgctxt").is_none() => {
                return self.read_header(header);
            }
            Some(singular) if !message.is_damaged => singular,
            _ => {
                self.damaged.record(line);
                return self.ready.push_back(Unit { line, ..Unit::default() });
            }
        };
        // The last form is the general one, and the only one in a language without plurals.
        let plural =
            message.get("msgid_plural").zip(message.fields.last().map(|(_, text)| &text[..]));
        if message.is_fuzzy {
            self.fuzzy.record(line);
        }
        for (source, target) in [singular].into_iter().chain(plural) {
            let texts =
                self.languages.iter().zip([source, if message.is_fuzzy { "" } else { target }]);
            let on_one_line = |(language, written): (&String, &str)| {
                let mut text = String::new();
                push_text(&mut text, written);
                (language.clone(), text)
            };
            let id = message.get("msgctxt").map(str::to_owned);
            self.ready.push_back(Unit { texts: texts.map(on_one_line).collect(), line, id });
        }
    }

    fn read_header(&mut self, header: &str) {
        let field =
            |key: &str| header.lines().find_map(|line| line.strip_prefix(key)).unwrap_or(UNNAMED);
        // A locale's name may have an encoding, as in `de_DE.UTF-8`.
        self.languages = ["X-Source-Language:", "Language:"]
            .map(|key| normal_code(field(key).split('.').next().unwrap_or(UNNAMED)));
    }
}

impl UnitReader for Po {
    fn lines(&self) -> &Lines {
        &self.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        while self.ready.is_empty() {
            let (number, line) = (self.lines.number() + 1, self.lines.next_line()?.map(str::trim));
            let Some(line) = line else {
                let last = std::mem::take(&mut self.message);
                self.take(&last);
                break;
            };
            let ended = self.message.ends_before(line).then(|| std::mem::take(&mut self.message));
            self.message.add(line, number);
            if let Some(ended) = ended {
                self.take(&ended);
            }
        }
        Ok(self.ready.pop_front())
    }
}

impl Drop for Po {
    fn drop(&mut self) {
        let file = self.lines.name();
        self.fuzzy.warn(
            file,
            "this message is marked fuzzy, so its translation is left out, as gettext does",
        );
        self.damaged.warn(file, "the message that starts here is damaged, and is read as empty");
    }
}
