//! Spans as a tag on each token: BIO, and the schemes that also mark a span's end.

use std::ops::Range;

use crate::Error;

pub const OUTSIDE: &str = "O";

/// The letters for a span's tokens. The first of several is always `B`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scheme {
    inside: char,
    last: char,
    single: char,
}

impl Default for Scheme {
    fn default() -> Self {
        Self { inside: 'I', last: 'I', single: 'B' }
    }
}

pub struct Spans<'a> {
    pub spans: Vec<(Range<usize>, &'a str)>,
    pub scheme: Scheme,
    /// The tags that went on with no span, and so started one, as in IOB1.
    pub strays: Vec<usize>,
}

fn parts(tag: &str) -> Option<(char, &str)> {
    let letter = tag.chars().next().filter(|&letter| "BIESLUM".contains(letter))?;
    let label = tag[1..].strip_prefix('-').or(tag[1..].is_empty().then_some(""))?;
    Some((letter, label))
}

pub fn is_tag(tag: &str) -> bool {
    tag == OUTSIDE || parts(tag).is_some()
}

pub fn is_in_span(tag: &str) -> bool {
    parts(tag).is_some()
}

pub fn no_tag(tags: &[impl AsRef<str>], at: usize) -> Error {
    Error::new(format!("`{}` at position {at} is not a BIO tag", tags[at].as_ref()))
        .remedy("write `B-LABEL`, `I-LABEL` or `O`")
}

/// `scheme` is that of the sentences before. It fails with the position of what is no tag.
pub fn read(tags: &[impl AsRef<str>], scheme: Scheme) -> Result<Spans<'_>, usize> {
    let (mut read, mut is_open) = (Spans { spans: Vec::new(), scheme, strays: Vec::new() }, false);
    for (at, tag) in tags.iter().map(AsRef::as_ref).enumerate().filter(|(_, tag)| *tag != OUTSIDE) {
        let (letter, label) = parts(tag).ok_or(at)?;
        read.scheme.learn(letter);
        let goes_on = "IMEL".contains(letter);
        match read.spans.last_mut() {
            Some((span, open)) if goes_on && is_open && span.end == at && *open == label => {
                span.end += 1
            }
            _ => {
                read.strays.extend(goes_on.then_some(at));
                read.spans.push((at..at + 1, label));
            }
        }
        is_open = "BIM".contains(letter);
    }
    Ok(read)
}

impl Scheme {
    pub fn of<'a>(tags: impl IntoIterator<Item = &'a str>) -> Self {
        let mut scheme = Self::default();
        for (letter, _) in tags.into_iter().filter_map(parts) {
            scheme.learn(letter);
        }
        scheme
    }

    fn learn(&mut self, letter: char) {
        match letter {
            'E' | 'S' => (self.last, self.single) = ('E', 'S'),
            'L' | 'U' => (self.last, self.single) = ('L', 'U'),
            'M' => self.inside = 'M',
            _ => {}
        }
    }

    /// The tags of so many tokens. No two of the `spans` overlap.
    pub fn write<'a>(
        self,
        length: usize,
        spans: impl IntoIterator<Item = (Range<usize>, &'a str)>,
    ) -> Vec<String> {
        let mut tags = vec![OUTSIDE.to_owned(); length];
        for (span, label) in spans {
            for at in span.clone() {
                let letter = match (at == span.start, at + 1 == span.end) {
                    (true, true) => self.single,
                    (true, false) => 'B',
                    (false, true) => self.last,
                    (false, false) => self.inside,
                };
                tags[at] = format!("{letter}{}{label}", if label.is_empty() { "" } else { "-" });
            }
        }
        tags
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(tags: &str) -> (String, Vec<usize>) {
        let tags = Vec::from_iter(tags.split(' '));
        let Spans { spans, scheme, strays } = read(&tags, Scheme::default()).unwrap();
        (scheme.write(tags.len(), spans).join(" "), strays)
    }

    #[test]
    fn each_scheme_is_written_as_it_was_read() {
        for tags in ["B-A I-A O B-A-B B", "B-A I-A E-A S-A", "U-A B-A L-A", "B-A M-A E-A S-B"] {
            assert_eq!(rewritten(tags), (tags.to_owned(), vec![]));
        }
    }

    #[test]
    fn a_tag_that_goes_on_with_nothing_starts_a_span() {
        assert_eq!(rewritten("I-A I-A I-B O I-B"), ("B-A I-A B-B O B-B".into(), vec![0, 2, 4]));
        assert_eq!(rewritten("S-A E-A"), ("S-A S-A".into(), vec![1]));
        assert_eq!(read(&["O", "NOUN"], Scheme::default()).err(), Some(1));
    }
}
