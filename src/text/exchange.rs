//! The formats of the translation trade, whose units hold a text in each of several languages.

mod choose;
mod po;
mod sniff;
mod tbx;
mod tmx;
mod xliff;
mod xml;

pub use choose::Chooser;
use quick_xml::escape::{escape, partial_escape};
pub use sniff::Kind;

use crate::Result;
use crate::support::io::input::Lines;

/// Stands for a language that the file does not name.
pub const UNNAMED: &str = "";

#[derive(Debug, Default)]
pub struct Unit {
    /// Each with its language's code in the normal form. A term base may have several for one language.
    pub texts: Vec<(String, String)>,
    /// The line on which it starts.
    pub line: usize,
    pub id: Option<String>,
}

/// Reads a file with one unit in memory at a time.
pub trait UnitReader: Send {
    fn lines(&self) -> &Lines;

    /// A unit that is damaged comes without texts, and with a warning.
    fn next_unit(&mut self) -> Result<Option<Unit>>;

    /// The language from which the units were translated, if it need not be their first.
    fn source_language(&self) -> Option<&str> {
        None
    }
}

impl Kind {
    /// Gives the lines back if they are in no such format.
    pub fn unit_reader(
        self,
        lines: Lines,
    ) -> Result<std::result::Result<Box<dyn UnitReader>, Lines>> {
        Ok(Ok(match self {
            Self::Tmx => Box::new(tmx::Tmx::new(lines)?),
            Self::Xliff => Box::new(xliff::Xliff::new(lines)?),
            Self::Tbx => Box::new(tbx::Tbx::new(lines)?),
            Self::Po => Box::new(po::Po::new(lines)?),
            _ => return Ok(Err(lines)),
        }))
    }
}

/// Appends `more`, with a space for each control character or line end.
pub fn push_text(text: &mut String, more: &str) {
    // Unlike `any`, a fold has no early exit, so the compiler can vectorise it.
    if !more.bytes().fold(false, |found, byte| found | byte.is_ascii_control()) {
        return text.push_str(more);
    }
    text.extend(more.chars().map(|c| if c.is_ascii_control() { ' ' } else { c }));
}

/// As the content of an element. What XML has no way to write becomes U+FFFD.
pub fn xml_text(text: &str) -> String {
    let is_barred = |c: char| {
        matches!(c, '\u{fffe}' | '\u{ffff}') || c < ' ' && !c.is_ascii_whitespace() || c == '\x0c'
    };
    partial_escape(text.replace(is_barred, "\u{fffd}")).into_owned()
}

/// As BCP 47 writes it: `zh-Hant-TW` for `zh_hant_tw`. It is fit for an attribute.
pub fn language_tag(code: &str) -> String {
    let part = |(nth, part): (usize, &str)| match part.split_at_checked(1) {
        Some((first, rest)) if nth > 0 && part.len() == 4 => first.to_uppercase() + rest,
        _ if nth > 0 && part.len() == 2 => part.to_uppercase(),
        _ => part.to_owned(),
    };
    escape(Vec::from_iter(code.split('_').enumerate().map(part)).join("-")).into_owned()
}
