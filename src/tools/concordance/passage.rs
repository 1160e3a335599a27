//! One aligned pair, cut down to what a concordance keeps.

use crate::linking::aligner::PairRecord;
use crate::text::exchange::push_text;
use crate::text::side::Column;

#[derive(Clone, Copy)]
pub(super) struct StoredLink {
    /// By column.
    pub ends: [u16; 2],
    /// In percent.
    pub confidence: u8,
}

pub struct Passage {
    pub(super) id: Option<String>,
    /// By column, a line for each token: itself, a tab, and any given lemma.
    pub(super) entries: [String; 2],
    /// By column, if the text was raw: whether no space stands before each token.
    pub(super) is_glued: [Vec<bool>; 2],
    pub(super) links: Vec<StoredLink>,
}

impl Passage {
    pub fn of(pair: &PairRecord<'_>) -> Self {
        let entries = Column::BOTH.map(|column| {
            let (notes, mut text) =
                (&pair.annotations.notes[pair.languages.side_of(column)], String::new());
            for (position, token) in pair.tokens[column].iter().enumerate() {
                push_text(&mut text, token);
                text.push('\t');
                push_text(
                    &mut text,
                    notes.get(position).and_then(|notes| notes.lemma()).unwrap_or_default(),
                );
                text.push('\n');
            }
            text
        });
        let is_glued = pair.offsets.map(|offsets| {
            let offsets = offsets.unwrap_or_default();
            Vec::from_iter(
                (0..offsets.len()).map(|at| at > 0 && offsets[at - 1][1] == offsets[at][0]),
            )
        });
        let stored = |(ends, confidence): ([usize; 2], f32)| StoredLink {
            ends: ends.map(|position| position as u16),
            confidence: (100.0 * confidence) as u8,
        };
        Self {
            id: pair.id().map(str::to_owned),
            entries,
            is_glued,
            links: pair.link_ends().map(stored).collect(),
        }
    }
}
