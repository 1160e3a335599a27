//! What counts as a sentence, and where its tokens stand in raw text.

use std::ops::Range;

use crate::text::corpus::{self, tokens};

/// A sentence: a string, or a slice, array or vector of tokens.
///
/// A string is split as the command splits it: at ASCII spaces and tabs only, less any line end.
/// With [`tokenize`](crate::AlignOptions::tokenize) it is raw text instead.
/// The tokens of a list are always taken as they are.
///
/// ```
/// use rulealign::Sentence;
///
/// assert_eq!("10\u{a0}000  cars\n".tokens(), ["10\u{a0}000", "cars"]);
/// assert_eq!(["New York", "cars"].tokens(), ["New York", "cars"]);
/// ```
pub trait Sentence {
    /// The tokens that links index.
    fn tokens(&self) -> Vec<&str>;

    /// The text to split under `tokenize`. Without one, `tokens` serves then too.
    fn raw_text(&self) -> Option<&str> {
        None
    }
}

impl Sentence for str {
    fn tokens(&self) -> Vec<&str> {
        tokens(self.trim_end_matches(['\n', '\r'])).collect()
    }

    fn raw_text(&self) -> Option<&str> {
        Some(self.trim_end_matches(['\n', '\r']))
    }
}

impl Sentence for String {
    fn tokens(&self) -> Vec<&str> {
        self.as_str().tokens()
    }

    fn raw_text(&self) -> Option<&str> {
        self.as_str().raw_text()
    }
}

impl<T: AsRef<str>> Sentence for [T] {
    fn tokens(&self) -> Vec<&str> {
        self.iter().map(AsRef::as_ref).collect()
    }
}

impl<T: AsRef<str>, const N: usize> Sentence for [T; N] {
    fn tokens(&self) -> Vec<&str> {
        self.as_slice().tokens()
    }
}

impl<T: AsRef<str>> Sentence for Vec<T> {
    fn tokens(&self) -> Vec<&str> {
        self.as_slice().tokens()
    }
}

impl<S: Sentence + ?Sized> Sentence for &S {
    fn tokens(&self) -> Vec<&str> {
        (**self).tokens()
    }

    fn raw_text(&self) -> Option<&str> {
        (**self).raw_text()
    }
}

/// Where a token stands in raw text.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offsets {
    /// In characters, as the JSON output and Python count.
    pub chars: Range<usize>,
    /// In bytes, to slice the `str` with.
    pub bytes: Range<usize>,
}

impl Offsets {
    pub(super) fn all_in(text: &str, tokens: &[corpus::Offsets]) -> Vec<Self> {
        let starts: Vec<usize> =
            text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
        let chars = tokens.iter().map(|&[start, end]| start as usize..end as usize);
        chars.map(|chars| Self { bytes: starts[chars.start]..starts[chars.end], chars }).collect()
    }

    pub(super) fn in_chars(&self) -> corpus::Offsets {
        [self.chars.start as u32, self.chars.end as u32]
    }
}
