//! The formats of the translation trade, whose units hold a text in each of several languages.

mod choose;
mod po;
mod sniff;
mod tbx;
mod tmx;
mod xliff;
mod xml;

use std::sync::LazyLock;

pub use choose::Chooser;
use isolang::Language;
use quick_xml::escape::{escape, partial_escape};
pub use sniff::Kind;

use crate::Result;
use crate::support::io::input::Lines;
use crate::support::io::resources::Resources;
use crate::text::language::{Codes, bare};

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

/// As BCP 47 writes it: `zh-Hant-TW` for `zho_hant_tw`. It is fit for an attribute.
pub fn language_tag(code: &str) -> String {
    // Other programs know nothing of the codes that a user's resources add.
    static CODES: LazyLock<Codes> = LazyLock::new(|| {
        Codes::of(&Resources::default()).expect("the built-in codes are sound").clone()
    });
    let language = bare(code);
    let standard = Language::from_639_1(language).or(Language::from_639_3(language));
    let short = standard.and_then(|known| known.to_639_1());
    let mut tag = short.unwrap_or_else(|| CODES.language(language)).to_owned();
    for part in code.split('_').skip(1).map(|part| CODES.variant(part).unwrap_or(part)) {
        tag.push('-');
        match part.split_at_checked(1) {
            Some((first, rest)) if part.len() == 4 => tag += &(first.to_uppercase() + rest),
            _ if part.len() == 2 => tag += &part.to_uppercase(),
            _ => tag += part,
        }
    }
    escape(tag).into_owned()
}
