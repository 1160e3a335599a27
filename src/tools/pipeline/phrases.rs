//! A Moses phrase table, by two sorts: by target for p(source|target), then by source for the rest.
//!
//! Each sort also counts every phrase alone, under a key that is a prefix of the keys of its pairs.
//! A phrase's total thus comes just before its pairs, which need not be held in memory together.

mod extract;

use std::io::Write;

use super::escapes::escape_table_syntax;
use super::lexical::LexicalTable;
use super::sorter::Sorter;
use crate::Result;
use crate::support::io::output::Output;
use crate::text::formats::links::Link;
use crate::text::formats::number::general;
use crate::text::side::Column::{self, Source, Target};

const BARS: &[u8] = b"||| ";

pub struct PhraseCounter {
    max_length: u8,
    sort_bytes: usize,
    lexical: LexicalTable,
    /// Keys are a target phrase, then a source phrase, then their links as pairs of bytes. A phrase
    /// is its length and its words' numbers.
    by_target: Sorter,
}

impl PhraseCounter {
    pub fn new(max_length: u8, buffer_bytes: usize) -> Self {
        // The second sort fills while the first empties.
        let sort_bytes = buffer_bytes / 2;
        Self {
            max_length,
            sort_bytes,
            lexical: LexicalTable::default(),
            by_target: Sorter::new(sort_bytes),
        }
    }

    /// The links must be in range, sorted and without repeats.
    pub fn add(&mut self, tokens: [&[&str]; 2], links: &[Link]) -> Result<()> {
        let escaped =
            tokens.map(|side| Vec::from_iter(side.iter().map(|token| escape_table_syntax(token))));
        let [source, target] =
            escaped.each_ref().map(|side| Vec::from_iter(side.iter().map(|token| &**token)));
        let words = self.lexical.add([&source, &target], links);
        let mut key = Vec::new();
        let spans =
            extract::consistent_spans(tokens.map(<[_]>::len), links, self.max_length.into());
        for [source, target] in spans {
            key.clear();
            push_phrase(&mut key, &words[Target][target.clone()]);
            self.by_target.add(&key, 1)?;
            push_phrase(&mut key, &words[Source][source.clone()]);
            let [first, end] = [source.start, source.end]
                .map(|edge| links.partition_point(|&(i, _)| (i as usize) < edge));
            for &(i, j) in &links[first..end] {
                key.extend([(i as usize - source.start) as u8, (j as usize - target.start) as u8]);
            }
            self.by_target.add(&key, 1)?;
        }
        Ok(())
    }

    /// Writes the table with its lines in byte order, and says how many there are.
    pub fn write(self, output: &mut Output) -> Result<u64> {
        let mut by_source = Sorter::new(self.sort_bytes);
        let (mut pair, mut target_count) = (Pair::default(), 0);
        self.by_target.finish(|key, count| {
            let (_, rest) = split_phrase(key);
            if rest.is_empty() {
                target_count = count;
                return Ok(());
            }
            let (phrases, links) = key.split_at(key.len() - split_phrase(rest).1.len());
            if phrases != pair.phrases {
                pair.pass_on(&self.lexical, &mut by_source)?;
                phrases.clone_into(&mut pair.phrases);
                (pair.count, pair.links_count, pair.target_count) = (0, 0, target_count);
            }
            pair.count += count;
            if count > pair.links_count {
                links.clone_into(&mut pair.links);
                pair.links_count = count;
            }
            Ok(())
        })?;
        pair.pass_on(&self.lexical, &mut by_source)?;

        let (mut source_count, mut lines, mut line) = (0, 0, Vec::new());
        by_source.finish(|key, count| {
            if key.ends_with(BARS) {
                source_count = count;
                return Ok(());
            }
            let (draft, target_count) =
                key.split_last_chunk().expect("a pair's key ends in a count");
            let counts = [u64::from_le_bytes(*target_count), source_count, count];
            line.clear();
            complete_line(&mut line, draft, counts).expect("writing to memory cannot fail");
            lines += 1;
            output.write(&line)
        })?;
        Ok(lines)
    }
}

fn push_phrase(key: &mut Vec<u8>, words: &[u32]) {
    key.push(words.len() as u8);
    key.extend(words.iter().flat_map(|word| word.to_be_bytes()));
}

/// The words of the phrase that a key begins with, and the rest of the key.
fn split_phrase(key: &[u8]) -> (impl Iterator<Item = u32>, &[u8]) {
    let (words, rest) = key[1..].split_at(4 * usize::from(key[0]));
    (words.as_chunks().0.iter().map(|&word| u32::from_be_bytes(word)), rest)
}

/// A phrase pair whose occurrences are being summed.
#[derive(Default)]
struct Pair {
    /// The start of its keys in the first sort.
    phrases: Vec<u8>,
    count: u64,
    target_count: u64,
    /// The links that it has most often, which its lexical weights go by.
    links: Vec<u8>,
    links_count: u64,
    key: Vec<u8>,
}

impl Pair {
    /// Adds the finished pair to the second sort.
    ///
    /// Its key is a draft of its line, with a tab where p(target|source) is to go, and then the
    /// target's count in 8 bytes. No count is large enough to spell `BARS`, which ends a total's key.
    fn pass_on(&mut self, lexical: &LexicalTable, by_source: &mut Sorter) -> Result<()> {
        if self.count == 0 {
            return Ok(());
        }
        let (target, rest) = split_phrase(&self.phrases);
        let phrases: [Vec<u32>; 2] = [split_phrase(rest).0.collect(), target.collect()];
        let key = &mut self.key;
        key.clear();
        for (side, phrase) in Column::BOTH.into_iter().zip(phrases.iter()) {
            for word in phrase.iter().map(|&word| lexical.words[side].word(word)) {
                key.extend(word.bytes());
                key.push(b' ');
            }
            key.extend(BARS);
            if side == Column::Source {
                by_source.add(key, self.count)?;
            }
        }
        let links = self.links.as_chunks_mut::<2>().0;
        links.sort_unstable_by_key(|&[source, target]| (target, source));
        let [inverse, direct] = Column::BOTH
            .map(|side| general(lexical.weight(side, [&phrases[Source], &phrases[Target]], links)));
        let probability = general(self.count as f64 / self.target_count as f64);
        write!(key, "{probability} {inverse} \t {direct} |||")
            .and_then(|()| links.iter().try_for_each(|[i, j]| write!(key, " {i}-{j}")))
            .expect("writing to memory cannot fail");
        key.extend(self.target_count.to_le_bytes());
        by_source.add(key, self.count)
    }
}

fn complete_line(line: &mut Vec<u8>, draft: &[u8], counts: [u64; 3]) -> std::io::Result<()> {
    let [target, source, both] = counts;
    let gap = memchr::memrchr(b'\t', draft).expect("a draft has a tab");
    line.extend(&draft[..gap]);
    line.extend(general(both as f64 / source as f64).bytes());
    line.extend(&draft[gap + 1..]);
    writeln!(line, " ||| {target} {source} {both} ||| |||")
}
