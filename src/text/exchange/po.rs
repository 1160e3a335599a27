//! gettext's PO catalogues: a unit for each message, and another for its plural.
//!
//! The crates for PO hold a whole catalogue in memory, and take only UTF-8.

mod accelerators;
mod messages;
mod plurals;

use std::collections::VecDeque;

use messages::{Message, Parser};

use super::{UNNAMED, Unit, UnitReader, push_text};
use crate::Result;
use crate::support::io::input::{Faults, Lines};
use crate::support::io::messages::note;
use crate::text::language::codes::normal_code;

/// The form for this number is taken for the general plural, as some languages have others for a few.
const MANY: u64 = 100;

pub struct Po {
    lines: Lines,
    parser: Parser,
    /// The source's and the target's. The source's is seldom named.
    languages: [String; 2],
    /// Which of the forms are for one and for many, if the header says so.
    forms: Option<[u64; 2]>,
    /// The marks of accelerators, if the header names them.
    marks: Option<String>,
    ready: VecDeque<Unit>,
    accelerated: usize,
    fuzzy: Faults,
    damaged: Faults,
    unruled_plurals: Faults,
}

impl Po {
    pub fn new(mut lines: Lines) -> Result<Self> {
        // A translator's name may come before the header says how it is encoded.
        let head = lines.head()?.into_owned();
        if let Some((_, rest)) = head.split_once("Content-Type:")
            && let Some((_, rest)) = rest.split_once("charset=")
        {
            lines.declare_encoding(rest.split(['\\', '"']).next().unwrap_or_default().trim());
        }
        Ok(Self {
            lines,
            parser: Parser::default(),
            languages: [UNNAMED; 2].map(str::to_owned),
            forms: None,
            marks: None,
            ready: VecDeque::new(),
            accelerated: 0,
            fuzzy: Faults::default(),
            damaged: Faults::default(),
            unruled_plurals: Faults::default(),
        })
    }

    fn take(&mut self, message: &Message) {
        let line = message.line;
        let first = message.get("msgstr").or_else(|| message.get("msgstr[0]"));
        let (Some(source), Some(first), false) = (message.get("msgid"), first, message.is_damaged)
        else {
            self.damaged.record(line);
            return self.ready.push_back(Unit { line, ..Unit::default() });
        };
        if source.is_empty() && message.get("msgctxt").is_none() {
            return self.read_header(&first);
        }
        if message.is_fuzzy {
            self.fuzzy.record(line);
        }
        let Some(plural) = message.get("msgid_plural") else {
            return self.push(message, [&source, &first]);
        };
        let count = message.translation_count() as u64;
        if self.forms.is_none() && count > 2 {
            self.unruled_plurals.record(line);
        }
        // Without a rule, the last form is the likeliest to be the general one.
        let forms = self.forms.unwrap_or([0, count - 1]);
        for (source, form) in [source, plural].iter().zip(forms) {
            let target = message.get(&format!("msgstr[{form}]")).or_else(|| message.get("msgstr"));
            self.push(message, [source, &target.unwrap_or_default()]);
        }
    }

    fn push(&mut self, message: &Message, [source, target]: [&str; 2]) {
        let mut texts = [source, if message.is_fuzzy { "" } else { target }].map(|written| {
            let mut text = String::new();
            push_text(&mut text, written);
            text
        });
        self.accelerated += usize::from(accelerators::remove(&mut texts, self.marks.as_deref()));
        self.ready.push_back(Unit {
            texts: self.languages.iter().cloned().zip(texts).collect(),
            line: message.line,
            id: message.get("msgctxt").map(String::from),
        });
    }

    fn read_header(&mut self, header: &str) {
        let field = |key: &str| {
            let mut fields = header.lines().filter_map(|line| line.split_once(':'));
            let found = fields.find(|(name, _)| name.trim().eq_ignore_ascii_case(key));
            found.map(|(_, value)| value.trim())
        };
        // A locale's name may have an encoding, as in `de_DE.UTF-8`.
        self.languages = ["X-Source-Language", "Language"].map(|key| {
            normal_code(field(key).and_then(|name| name.split('.').next()).unwrap_or(UNNAMED))
        });
        self.forms = field("Plural-Forms")
            .and_then(|rule| Some([plurals::form(rule, 1)?, plurals::form(rule, MANY)?]));
        self.marks = field("X-Accelerator-Marker").map(|marks| marks.replace([',', ' '], ""));
    }
}

impl UnitReader for Po {
    fn lines(&self) -> &Lines {
        &self.lines
    }

    fn next_unit(&mut self) -> Result<Option<Unit>> {
        while self.ready.is_empty() {
            let (number, line) = (self.lines.number() + 1, self.lines.next_line()?);
            let is_over = line.is_none();
            match line {
                Some(line) => self.parser.read(line, number),
                None => self.parser.end_message(),
            }
            for message in std::mem::take(&mut self.parser.finished) {
                self.take(&message);
            }
            if is_over {
                break;
            }
        }
        Ok(self.ready.pop_front())
    }
}

impl Drop for Po {
    fn drop(&mut self) {
        let (file, count) = (self.lines.name(), self.accelerated);
        if count > 0 {
            note(format_args!(
                "{file}: took the accelerator's mark, as in `&Open` or `_Open`, out of {count} of its messages"
            ));
        }
        self.fuzzy.warn(
            file,
            "this message is marked fuzzy, so its translation is left out, as gettext does",
        );
        self.damaged.warn(file, "the message that starts here is damaged, and is read as empty");
        self.unruled_plurals.warn(
            file,
            "the header has no sound `Plural-Forms`, so this message's first form is taken for its singular",
        );
    }
}
