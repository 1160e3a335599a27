//! What raw text needs before it can be split: its languages, and their tokenisers.

use super::{Segmentation, Tokenizer};
use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::language::Columns;
use crate::text::side::Column;

/// The languages of raw text are told from this many pairs, and this many bytes of each side.
pub const SAMPLE_PAIRS: usize = 200;
const SAMPLE_SIDE_BYTES: usize = 500;

/// Tells the columns' languages from some text of each.
pub type Detect<'a> = &'a dyn Fn(&[String; 2]) -> Result<Columns>;

/// `sample` holds the first pairs.
pub fn detect_languages(sample: &[[&str; 2]], detect: Detect<'_>) -> Result<Columns> {
    detect(&samples(sample))
}

/// Some text of each column.
pub fn samples(pairs: &[[&str; 2]]) -> [String; 2] {
    Column::BOTH.map(|column| {
        let sides = pairs.iter().map(|pair| pair[column]);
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
