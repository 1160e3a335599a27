//! A user's dictionary: phrases that translate each other.

mod file;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::atomic::{AtomicU8, Ordering};

pub use file::DictionaryFile;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::Result;
use crate::knowledge::stats::{Entries, Model};
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Corpus, Tokenizer, tokens};
use crate::text::language::{LanguagePair, Spelling, letter_count};
use crate::text::side::Side::{self, Main, Other};

/// A sentence pair gets this many matches at most, which bounds the work on very repetitive text.
const MAX_MATCHES: usize = 4096;
/// Of the entries whose main side occurs, more than this share must match on both sides, or the user
/// is warned. It is above zero because names match even in a dictionary of the wrong language.
const MIN_SHARE_MATCHED: f64 = 0.05;

/// The folded words of the main and the other side.
type Phrases = [Vec<String>; 2];

struct FoldedEntry {
    phrases: Phrases,
    row: usize,
}

/// How much of a row the text has shown so far.
#[derive(Clone, Copy)]
enum Seen {
    MainSide = 1,
    BothSides,
}

pub struct Dictionary {
    file: String,
    /// By the first word of the main side. A row has an entry for each way to split it.
    entries: FxHashMap<String, Vec<FoldedEntry>>,
    /// For each row: its line, and what was [`Seen`] of it.
    rows: Vec<(usize, AtomicU8)>,
    /// The same entries, for the statistics.
    pub prior: Entries,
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

fn tokenised<'a>(tokenizers: [&Tokenizer; 2], cells: [&'a str; 2]) -> [Vec<&'a str>; 2] {
    Side::BOTH.map(|side| {
        tokenizers[side]
            .first_tokens(cells[side], usize::MAX)
            .iter()
            .map(|token| token.text)
            .collect()
    })
}

/// Removes the spaces from an entry of single ideographs, so that it also fits text split into words.
fn join_characters(cell: &str) -> Cow<'_, str> {
    let is_character = |token: &str| token.chars().count() == 1 && letter_count(token) > 1;
    if cell.contains(' ') && tokens(cell).all(is_character) {
        cell.replace(' ', "").into()
    } else {
        cell.into()
    }
}

impl Dictionary {
    /// `tokenizers` are by column, and `spellings` by side.
    /// Text that came tokenised may have been split in any way, so for it a row is also taken as it
    /// is written.
    pub fn new(
        file: &DictionaryFile,
        pair: &LanguagePair,
        spellings: [&Spelling; 2],
        tokenizers: &[Tokenizer; 2],
        is_text_raw: bool,
        resources: &Resources,
    ) -> Result<Self> {
        let rows = file.entries(&pair.columns(), resources)?;
        let tokenizers = pair.by_side(tokenizers.each_ref());
        // Only raw text is split into words by us. The tokens borrow from these cells.
        let mut joined = Vec::new();
        if is_text_raw {
            joined.extend(
                rows.iter().map(|(cells, _)| cells.each_ref().map(|cell| join_characters(cell))),
            );
        }
        let ways: Vec<Vec<[Vec<&str>; 2]>> = rows
            .par_iter()
            .enumerate()
            .map(|(row, (cells, _))| {
                let cells = pair.by_side(cells.each_ref());
                let mut ways = Vec::new();
                if !is_text_raw {
                    ways.push(cells.map(|cell| tokens(cell).collect()));
                }
                ways.push(tokenised(tokenizers, cells.map(String::as_str)));
                if let Some(joined) = joined.get(row)
                    && joined.iter().any(|cell| matches!(cell, Cow::Owned(_)))
                {
                    ways.push(tokenised(
                        tokenizers,
                        pair.by_side(joined.each_ref().map(|cell| &**cell)),
                    ));
                }
                ways.dedup();
                ways.retain(|way| !way.iter().any(Vec::is_empty));
                ways
            })
            .collect();
        let mut entries: FxHashMap<String, Vec<FoldedEntry>> = FxHashMap::default();
        for (row, way) in
            ways.iter().enumerate().flat_map(|(row, ways)| ways.iter().map(move |way| (row, way)))
        {
            let phrases: Phrases = Side::BOTH
                .map(|side| way[side].iter().map(|token| spellings[side].fold(token)).collect());
            entries.entry(phrases[Main][0].clone()).or_default().push(FoldedEntry { phrases, row });
        }
        let mut checksum = crc32fast::Hasher::new();
        for cell in rows.iter().flat_map(|(cells, _)| pair.by_side(cells.each_ref())) {
            checksum.update(cell.as_bytes());
            checksum.update(b"\t");
        }
        let owned = |way: &[Vec<&str>; 2]| {
            way.each_ref().map(|side| side.iter().map(|&word| word.to_owned()).collect())
        };
        Ok(Self {
            file: file.name.clone(),
            rows: rows.iter().map(|&(_, line)| (line, AtomicU8::new(0))).collect(),
            prior: Entries {
                checksum: checksum.finalize(),
                phrases: ways.iter().flatten().map(owned).collect(),
            },
            entries,
        })
    }

    /// Warns if the columns seem swapped, as their entries would silently never match.
    /// `knows` is asked about a side's folded words.
    pub fn warn_if_swapped(&self, model: &Model, knows: impl Fn(Side, &str) -> bool) {
        let [straight, swapped] = [[Main, Other], [Other, Main]].map(|sides| {
            let is_known = |phrases: &&Phrases| {
                phrases.iter().zip(sides).all(|(phrase, side)| {
                    phrase.iter().all(|word| knows(side, &model.words[side].spelling.fold(word)))
                })
            };
            self.prior.phrases.iter().filter(is_known).count()
        });
        if swapped > 2 * straight {
            messages::warn(format_args!(
                "{}: the columns look swapped: the words of {straight} entries are known as they \
                 are, and of {swapped} the other way round; write them in the corpus's order",
                self.file
            ));
        }
    }

    /// Every way in which an entry fits a pair of sentences of folded words. An entry's word may be
    /// a token's form or its lemma. A token without a lemma has its form there too.
    pub fn matches(&self, forms: [&[&str]; 2], lemmas: [&[&str]; 2]) -> Vec<Match> {
        let span_at = |entry: &FoldedEntry, side: Side, start: usize| {
            let span = start..start + entry.phrases[side].len();
            let fits =
                |(at, word): (usize, &String)| forms[side][at] == word || lemmas[side][at] == word;
            let is_inside = span.end <= forms[side].len();
            (is_inside && span.clone().zip(&entry.phrases[side]).all(fits)).then_some(span)
        };
        let starting = |start: usize| {
            let (form, lemma) = (forms[Main][start], lemmas[Main][start]);
            let keys = std::iter::once(form).chain((lemma != form).then_some(lemma));
            keys.filter_map(|key| self.entries.get(key)).flatten().map(move |entry| (entry, start))
        };
        let in_main = (0..forms[Main].len())
            .flat_map(starting)
            .filter_map(|(entry, start)| Some((entry, span_at(entry, Main, start)?)));
        let in_both = in_main.flat_map(|(entry, main)| {
            let line = self.note(entry, Seen::MainSide);
            let others =
                (0..forms[Other].len()).filter_map(move |start| span_at(entry, Other, start));
            others.map(move |other| {
                self.note(entry, Seen::BothSides);
                Match { spans: [main.clone(), other], line }
            })
        });
        in_both.take(MAX_MATCHES).collect()
    }

    /// Records how much of an entry was seen, and gives its line.
    fn note(&self, entry: &FoldedEntry, seen: Seen) -> usize {
        let (line, so_far) = &self.rows[entry.row];
        // Checking first avoids a write, which would take the cache line from the other threads.
        if so_far.load(Ordering::Relaxed) < seen as u8 {
            so_far.fetch_max(seen as u8, Ordering::Relaxed);
        }
        *line
    }

    /// Looks for the entries in a corpus that is not going to be aligned.
    pub fn scan(&self, corpus: &Corpus, model: &Model) -> Result<()> {
        let vocabulary = model.fold_vocabulary(corpus);
        (0..corpus.shard_count()).into_par_iter().try_for_each(|shard| {
            for ids in corpus.shard(shard)?.pairs().map(|ids| model.pair.by_side(ids)) {
                let forms: [Vec<&str>; 2] = Side::BOTH.map(|side| {
                    ids[side].iter().map(|&id| &vocabulary[side][id as usize][..]).collect()
                });
                let lemmas: [Vec<&str>; 2] = Side::BOTH.map(|side| {
                    let known = &model.words[side].stemmers.lemmas;
                    forms[side].iter().map(|form| known.of(form).unwrap_or(form)).collect()
                });
                self.matches([&forms[Main], &forms[Other]], [&lemmas[Main], &lemmas[Other]]);
            }
            Ok(())
        })
    }

    /// Says how many entries have matched so far.
    pub fn report(&self) {
        let count = |seen: Seen| {
            self.rows
                .iter()
                .filter(|(_, so_far)| so_far.load(Ordering::Relaxed) >= seen as u8)
                .count()
        };
        let (file, matched, all) = (&self.file, count(Seen::BothSides), self.rows.len());
        if matched as f64 > MIN_SHARE_MATCHED * count(Seen::MainSide) as f64 {
            messages::note(format_args!(
                "{file}: {matched} of {all} entries matched a pair word for word"
            ));
        } else {
            messages::warn(format_args!(
                "{file}: the dictionary matches almost nothing: {matched} of {all} entries; check \
                 that it has the corpus's languages, in the corpus's order"
            ));
        }
    }
}
