//! A user's dictionary: phrases that translate each other.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::knowledge::stats::WordList;
use crate::support::io::cells::{self, Row, RowReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::tokens;
use crate::text::language::{LanguagePair, Spelling};
use crate::text::side::Side::{self, Main, Other};
use crate::{Error, Result};

const FORMAT_VERSION: &str = "1";
const TITLE: &str = "# rulealign dictionary";
/// A sentence pair gets this many matches at most, which bounds the work on very repetitive text.
const MAX_MATCHES: usize = 4096;

#[derive(Debug)]
struct Entry {
    /// The folded words of the main and the other side.
    phrases: [Vec<String>; 2],
    line: usize,
}

#[derive(Debug, Default)]
pub struct Dictionary {
    file: String,
    /// By the first word of the main side.
    entries: FxHashMap<String, Vec<Entry>>,
}

/// An entry that a sentence pair holds.
#[derive(Debug, Clone)]
pub struct Match {
    /// The positions on the main and the other side.
    pub spans: [Range<usize>; 2],
    pub line: usize,
}

impl Match {
    pub fn cells(&self) -> impl Iterator<Item = [usize; 2]> {
        self.spans[Main]
            .clone()
            .flat_map(|main| self.spans[Other].clone().map(move |other| [main, other]))
    }
}

impl Dictionary {
    /// The file's columns are those of the corpus. `spellings` are by side.
    pub fn read(
        lines: Lines,
        pair: &LanguagePair,
        spellings: [&Spelling; 2],
        resources: &Resources,
    ) -> Result<Self> {
        let (mut dictionary, mut lines) = (
            Self { file: lines.name().to_owned(), ..Self::default() },
            RowReader::new(lines, resources)?,
        );
        while let Some(row) = lines.next_row()? {
            let (Row::Cells(line) | Row::Heading(line)) = row else { continue };
            let is_heading = matches!(row, Row::Heading(_));
            if let Some(version) =
                line.strip_prefix(TITLE).map(str::trim).filter(|&version| version != FORMAT_VERSION)
            {
                let cause = format!(
                    "the dictionary has format version `{version}`, and this release reads {FORMAT_VERSION}"
                );
                return Err(lines.error(cause).remedy("upgrade rulealign"));
            }
            if is_heading || line.trim().is_empty() || line.starts_with("# ") {
                continue;
            }
            let mut columns = line.split('\t').map(cells::unescape);
            let columns =
                pair.by_side([columns.next(), columns.next()].map(Option::unwrap_or_default));
            let phrases: [Vec<String>; 2] = Side::BOTH.map(|side| {
                tokens(columns[side]).map(|token| spellings[side].fold(token)).collect()
            });
            if phrases.iter().any(Vec::is_empty) {
                return Err(lines
                    .error("this entry lacks a side")
                    .remedy("write the source words, a tab and the target words"));
            }
            dictionary
                .entries
                .entry(phrases[Main][0].clone())
                .or_default()
                .push(Entry { phrases, line: lines.number() });
        }
        if dictionary.entries.is_empty() {
            return Err(Error::new("the dictionary has no entries")
                .in_file(lines.name())
                .remedy("write an entry a line"));
        }
        Ok(dictionary)
    }

    /// Entries in the wrong order would just never fit. `known` are the model's words, by side.
    pub fn warn_if_swapped(&self, known: &[WordList; 2]) {
        let [straight, swapped] = [[Main, Other], [Other, Main]].map(|sides| {
            let is_known = |entry: &&Entry| {
                entry.phrases.iter().zip(sides).all(|(phrase, side)| {
                    let list = &known[side];
                    phrase.iter().all(|word| list.id(&list.spelling.fold(word)).is_some())
                })
            };
            self.entries.values().flatten().filter(is_known).count()
        });
        if swapped > 2 * straight {
            messages::warn(format_args!(
                "{}: the columns look swapped: the model knows the words of {straight} entries as \
                 they are, and of {swapped} the other way round; write them in the corpus's order",
                self.file
            ));
        }
    }

    /// Every way in which an entry fits a pair of sentences of folded words.
    pub fn matches(&self, forms: [&[&str]; 2]) -> Vec<Match> {
        let span_at = |entry: &Entry, side: Side, start: usize| {
            let span = start..start + entry.phrases[side].len();
            (forms[side].get(span.clone())? == entry.phrases[side]).then_some(span)
        };
        let starting = |(start, &form): (usize, &&str)| {
            self.entries.get(form).into_iter().flatten().map(move |entry| (entry, start))
        };
        let in_main = forms[Main]
            .iter()
            .enumerate()
            .flat_map(starting)
            .filter_map(|(entry, start)| Some((entry, span_at(entry, Main, start)?)));
        let in_both = in_main.flat_map(|(entry, main)| {
            let others =
                (0..forms[Other].len()).filter_map(move |start| span_at(entry, Other, start));
            others.map(move |other| Match { spans: [main.clone(), other], line: entry.line })
        });
        in_both.take(MAX_MATCHES).collect()
    }
}
