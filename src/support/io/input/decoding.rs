//! From a line's bytes to its text: UTF-8, or a legacy encoding that is named or detected.

use std::borrow::Cow;
use std::sync::{PoisonError, RwLock};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::Faults;
use crate::support::io::messages;
use crate::{Error, Result};

/// Enough to tell an encoding by, and little enough to do so quickly.
const MAX_SAMPLE_BYTES: usize = 1 << 18;
/// Legacy text with this many bytes beyond ASCII is never valid UTF-8 by chance.
const TELLING_BYTES: usize = 16;

static GIVEN: RwLock<Option<&'static Encoding>> = RwLock::new(None);

/// Names the encoding of all files that turn out not to be UTF-8, in the place of a guess.
pub fn set_encoding(encoding: Option<&'static Encoding>) {
    *GIVEN.write().unwrap_or_else(PoisonError::into_inner) = encoding;
}

pub fn given_encoding() -> Option<&'static Encoding> {
    *GIVEN.read().unwrap_or_else(PoisonError::into_inner)
}

/// An encoding by one of its names in the WHATWG standard, or by its Windows code page.
pub fn parse_encoding(label: &str) -> std::result::Result<&'static Encoding, String> {
    let label = label.to_ascii_lowercase();
    let standard = match label.as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        other => other,
    };
    [standard, &standard.replace('_', "-")]
        .into_iter()
        .find_map(|name| Encoding::for_label_no_replacement(name.as_bytes()))
        .filter(|found| found.is_ascii_compatible() || [UTF_16LE, UTF_16BE].contains(found))
        .ok_or_else(|| {
            "name one such as utf-8, utf-16le, windows-1252, windows-1256, shift_jis or gbk".into()
        })
}

pub struct Decoding {
    /// Unknown while all lines have been ASCII.
    encoding: Option<&'static Encoding>,
    named: Option<&'static Encoding>,
    may_guess: bool,
    /// Whether the guess rests on so few bytes that they may be strays in UTF-8.
    is_doubtful: bool,
    text: String,
    strays: Faults,
}

impl Decoding {
    pub fn new(is_unicode: bool) -> Self {
        Self {
            encoding: is_unicode.then_some(UTF_8),
            named: given_encoding().filter(|given| given.is_ascii_compatible()),
            may_guess: true,
            is_doubtful: false,
            text: String::new(),
            strays: Faults::default(),
        }
    }

    pub fn forbid_guesses(&mut self) {
        self.may_guess = false;
    }

    /// Takes the encoding that a file declares. A declaration of Unicode is ignored, since editors
    /// leave it in place when they save a file in another encoding.
    pub fn declare(&mut self, label: &str) {
        let declared = parse_encoding(label).ok().filter(|found| found.output_encoding() != UTF_8);
        self.named = self.named.or(declared);
    }

    pub fn is_undecided(&self) -> bool {
        self.encoding.is_none()
    }

    /// `sample` starts with the first line that is not ASCII.
    pub fn decide(&mut self, sample: &[u8], file: &str, line: usize) -> Result<()> {
        let sample = &sample[..sample.len().min(MAX_SAMPLE_BYTES)];
        let (mut valid, mut invalid) = (0, 0);
        for chunk in sample.utf8_chunks() {
            valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
            invalid += usize::from(!chunk.invalid().is_empty());
        }
        self.encoding = Some(match self.named {
            Some(named) if valid < 4 * invalid => named,
            _ if valid >= invalid => UTF_8,
            _ => {
                let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
                detector.feed(sample, false);
                let guess = detector.guess(None, Utf8Detection::Deny);
                let name = guess.name();
                if !self.may_guess {
                    return Err(Error::new(format!("this line is not UTF-8; it may be {name}"))
                        .at(file, line)
                        .remedy("save the file as UTF-8, or name its encoding with --encoding"));
                }
                messages::warn(format_args!(
                    "{file}: line {line} is not UTF-8, so the file is read as {name}; \
                     --encoding overrides this"
                ));
                self.is_doubtful = invalid < TELLING_BYTES && guess.is_single_byte();
                guess
            }
        });
        Ok(())
    }

    pub fn decode<'a>(&'a mut self, bytes: &'a [u8], file: &str, line: usize) -> Result<&'a str> {
        let encoding = self.encoding.unwrap_or(UTF_8);
        // Files are joined with `cat`, so byte-order marks and UTF-8 lines turn up in the middle of others.
        if let Some(Cow::Borrowed(text)) =
            UTF_8.decode_without_bom_handling_and_without_replacement(bytes)
            && (encoding == UTF_8
                || self.is_doubtful
                || bytes.iter().filter(|byte| !byte.is_ascii()).count() >= TELLING_BYTES)
        {
            return Ok(text.trim_start_matches('\u{feff}'));
        }
        let (text, has_strays) = encoding.decode_without_bom_handling(bytes);
        if has_strays && !self.may_guess {
            return Err(Error::new(format!("this line is not valid {}", encoding.name()))
                .at(file, line)
                .remedy("retype it, and save the file as UTF-8"));
        }
        if has_strays {
            self.strays.record(line);
        }
        self.text = text.into_owned();
        Ok(&self.text)
    }

    pub fn warn(&mut self, file: &str) {
        let name = self.encoding.unwrap_or(UTF_8).name();
        self.strays.warn(file, &format!("bytes that are not valid {name} are read as U+FFFD"));
    }
}
