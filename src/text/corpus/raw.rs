//! What raw text needs before it can be split: its languages, and their tokenisers.

use super::{Segmentation, Tokenizer};
use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::language::Columns;
use crate::text::side::Column;

/// The languages of raw text are told from this many pairs, and this many bytes of each side.
const SAMPLE_PAIRS: usize = 200;
const SAMPLE_SIDE_BYTES: usize = 500;
/// How far to look for so many pairs that have both sides.
const MAX_SAMPLE_ROWS: usize = 100_000;

/// Counts the rows of a sample. One that is not translated yet does not use it up.
#[derive(Default)]
pub struct SampleCount {
    rows: usize,
    pairs: usize,
}

impl SampleCount {
    pub fn add(&mut self, pair: [&str; 2]) {
        self.rows += 1;
        self.pairs += usize::from(is_whole(&pair));
    }

    pub fn is_enough(&self) -> bool {
        self.pairs >= SAMPLE_PAIRS || self.rows >= MAX_SAMPLE_ROWS
    }
}

fn is_whole(pair: &[&str; 2]) -> bool {
    pair.iter().all(|side| !side.trim().is_empty())
}

/// Tells the columns' languages from some text of each.
pub type Detect<'a> = &'a dyn Fn(&[String; 2]) -> Result<Columns>;

/// `sample` holds the first pairs.
pub fn detect_languages(sample: &[[&str; 2]], detect: Detect<'_>) -> Result<Columns> {
    detect(&samples(sample))
}

/// Some text of each column.
pub fn samples(pairs: &[[&str; 2]]) -> [String; 2] {
    Column::BOTH.map(|column| {
        let has_whole = pairs.iter().any(is_whole);
        let telling = pairs.iter().filter(|pair| is_whole(pair) || !has_whole);
        let sides = telling.take(SAMPLE_PAIRS).map(|pair| pair[column]);
        let heads = sides.map(|side| &side[..side.floor_char_boundary(SAMPLE_SIDE_BYTES)]);
        heads.collect::<Vec<_>>().join(" ")
    })
}

/// By column.
pub fn tokenizers(
    languages: &Columns,
    segmentation: Segmentation,
    resources: &Resources,
) -> Result<[Tokenizer; 2]> {
    let [source, target] =
        languages.0.each_ref().map(|code| Tokenizer::load(code, segmentation, resources));
    Ok([source?, target?])
}
