//! References to verses, such as `MAT 1:3` and `MAT 1:3-4`.

use std::fmt;

use usfm3::BOOK_CODES;

/// Its place among USFM's codes, which is its number less 1: Matthew is 40.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Book(usize);

impl Book {
    pub fn from_code(code: &str) -> Option<Self> {
        BOOK_CODES.iter().position(|known| known.eq_ignore_ascii_case(code)).map(Self)
    }

    pub fn code(self) -> &'static str {
        BOOK_CODES[self.0]
    }

    pub fn number(self) -> usize {
        self.0 + 1
    }
}

/// A verse, or a bridge of verses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reference {
    pub book: Book,
    pub chapter: u16,
    pub first: u16,
    pub last: u16,
}

impl Reference {
    /// As it displays, or as the eight digits of a book, a chapter and a verse.
    pub fn parse(id: &str) -> Option<Self> {
        if id.len() == 8 && id.bytes().all(|byte| byte.is_ascii_digit()) {
            let book = id[..2].parse::<usize>().ok()?.checked_sub(1).map(Book)?;
            let (chapter, verse) = (id[2..5].parse().ok()?, id[5..].parse().ok()?);
            return (chapter > 0).then_some(Self { book, chapter, first: verse, last: verse });
        }
        let (code, place) = id.split_once([' ', '.'])?;
        let (chapter, verses) = place.split_once([':', '.'])?;
        let [first, last] = verse_numbers(verses)?;
        Some(Self { book: Book::from_code(code)?, chapter: number(chapter)?, first, last })
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}:{}", self.book.code(), self.chapter, self.first)?;
        if self.last > self.first { write!(f, "-{}", self.last) } else { Ok(()) }
    }
}

/// Of up to three digits, in any script. Right-to-left text has direction marks around them.
pub fn number(text: &str) -> Option<u16> {
    let digits = text.trim_matches(['\u{200e}', '\u{200f}']);
    let is_short = digits.chars().all(char::is_numeric) && digits.chars().count() <= 3;
    is_short.then(|| any_ascii::any_ascii(digits).parse().ok().filter(|&value| value < 1000))?
}

/// The first and the last verse of `3`, `3a`, `3-4` or `3,4`.
pub fn verse_numbers(label: &str) -> Option<[u16; 2]> {
    let of_part = |part: &str| number(part.strip_suffix(char::is_alphabetic).unwrap_or(part));
    let mut parts = label.split(['-', '–', ',']);
    let first = of_part(parts.next()?)?;
    let last = parts.next_back().map_or(Some(first), of_part)?;
    (first <= last).then_some([first, last])
}
