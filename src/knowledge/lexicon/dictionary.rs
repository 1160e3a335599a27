//! A user's dictionary: phrases that translate each other.

mod file;
mod phrases;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

pub use file::DictionaryFile;
use phrases::{Occurrence, PhraseTree};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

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

/// The numbers of an entry's phrases on the main and the other side.
type Phrases = [u32; 2];

/// Rows that fold to the same words are one entry.
struct Entry {
    /// That of its first row.
    line: usize,
    has_matched: Flag,
}

/// Any thread may raise it.
#[derive(Default)]
struct Flag(AtomicBool);

impl Flag {
    fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    fn raise(&self) {
        // Checking first avoids a write, which would take the cache line from the other threads.
        if !self.is_raised() {
            self.0.store(true, Ordering::Relaxed);
        }
    }
}

pub struct Dictionary {
    file: String,
    /// By side.
    trees: [PhraseTree; 2],
    entries: FxHashMap<Phrases, Entry>,
    /// For each row, its entry for each way to split it.
    rows: Vec<SmallVec<[Phrases; 2]>>,
    /// For each phrase of the main side, whether the text has shown it.
    has_occurred: Vec<Flag>,
    has_dropped_matches: Flag,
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
        let mut trees = [PhraseTree::new(), PhraseTree::new()];
        let (mut entries, mut entries_of_rows) = (FxHashMap::default(), Vec::new());
        for (ways, &(_, line)) in ways.iter().zip(&rows) {
            let mut of_row = SmallVec::new();
            for way in ways {
                let phrases = Side::BOTH.map(|side| {
                    trees[side].insert(way[side].iter().map(|token| spellings[side].fold(token)))
                });
                entries.entry(phrases).or_insert(Entry { line, has_matched: Flag::default() });
                of_row.push(phrases);
            }
            entries_of_rows.push(of_row);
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
            rows: entries_of_rows,
            has_occurred: (0..trees[Main].node_count()).map(|_| Flag::default()).collect(),
            has_dropped_matches: Flag::default(),
            prior: Entries {
                checksum: checksum.finalize(),
                phrases: ways.iter().flatten().map(owned).collect(),
            },
            trees,
            entries,
        })
    }

    /// Warns if the columns seem swapped, as their entries would silently never match.
    /// `knows` is asked about a side's folded words.
    pub fn warn_if_swapped(&self, model: &Model, knows: impl Fn(Side, &str) -> bool) {
        let [straight, swapped] = [[Main, Other], [Other, Main]].map(|sides| {
            let is_known = |phrases: &&[Vec<String>; 2]| {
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
        let found = Side::BOTH.map(|side| self.trees[side].find(forms[side], lemmas[side]));
        let is_same = |a: &Occurrence, b: &Occurrence| a.phrase == b.phrase;
        let mut fitting = Vec::new();
        for mains in found[Main].chunk_by(is_same) {
            self.has_occurred[mains[0].phrase as usize].raise();
            for others in found[Other].chunk_by(is_same) {
                if let Some(entry) = self.entries.get(&[mains[0].phrase, others[0].phrase]) {
                    entry.has_matched.raise();
                    fitting.push((entry.line, mains, others));
                }
            }
        }
        // If there are too many, the entries that fit in the fewest places are the surest.
        fitting.sort_by_key(|(_, mains, others)| mains.len() * others.len());
        let mut matches = Vec::new();
        'entries: for (line, mains, others) in fitting {
            for main in mains {
                for other in others {
                    if matches.len() == MAX_MATCHES {
                        self.has_dropped_matches.raise();
                        break 'entries;
                    }
                    matches.push(Match { spans: [main.span.clone(), other.span.clone()], line });
                }
            }
        }
        matches
            .sort_by_key(|found| (found.spans[Main].start, found.line, found.spans[Other].start));
        matches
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
        let count = |is_seen: &dyn Fn(&Phrases) -> bool| {
            self.rows.iter().filter(|of_row| of_row.iter().any(is_seen)).count()
        };
        let matched = count(&|phrases| self.entries[phrases].has_matched.is_raised());
        let occurring = count(&|phrases| self.has_occurred[phrases[Main] as usize].is_raised());
        let (file, all) = (&self.file, self.rows.len());
        if self.has_dropped_matches.is_raised() {
            messages::warn(format_args!(
                "{file}: entries fit some pair in over {MAX_MATCHES} ways, so those that fit most \
                 often are not linked everywhere in it; split long pairs into sentences"
            ));
        }
        if matched as f64 > MIN_SHARE_MATCHED * occurring as f64 {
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
