//! What counts as a sentence, and how long one may be.

use crate::text::corpus::tokens;
use crate::{Error, Result};

/// The same bound as that of `--max-length`.
const MAX_LENGTH_LIMIT: usize = 8192;

/// A tokenised sentence: a string, or a slice, array or vector of tokens.
///
/// A string is split as the command splits it: at ASCII spaces and tabs only, less any line end.
/// The tokens of a list are taken as they are.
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
}

impl Sentence for str {
    fn tokens(&self) -> Vec<&str> {
        tokens(self.trim_end_matches(['\n', '\r'])).collect()
    }
}

impl Sentence for String {
    fn tokens(&self) -> Vec<&str> {
        self.as_str().tokens()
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
}

pub(super) fn check_max_length(max_length: usize) -> Result<()> {
    if (1..=MAX_LENGTH_LIMIT).contains(&max_length) {
        return Ok(());
    }
    Err(Error::new(format!("max_length cannot be {max_length}"))
        .remedy(format!("give from 1 to {MAX_LENGTH_LIMIT} tokens")))
}

pub(super) fn is_too_long(pair: &[Vec<&str>; 2], max_length: usize) -> bool {
    pair.iter().any(|side| side.len() > max_length)
}
