//! The pairs that a person has corrected, and how they are found again in a corpus.

use std::sync::atomic::{AtomicU8, Ordering};

use rustc_hash::{FxHashMap, FxHashSet};
use similar::{Algorithm, DiffOp, capture_diff_slices};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::support::io::input::Faults;
use crate::text::formats::corrections::Correction;
use crate::text::formats::gold::Gold;
use crate::text::formats::links::Link;
use crate::text::side::Column::{self, Source, Target};

/// Ids such as 1, 2 and 3 recur in unrelated texts. So a pair with the id of a correction must also
/// have this share of the words of one of its sides.
const MIN_SHARE_KEPT: f32 = 0.5;

/// The ways in which a row has been found so far, as bits.
const FOUND_AS_IT_WAS: u8 = 1;
const FOUND_EDITED: u8 = 2;

pub struct Corrections {
    pub name: String,
    pub rows: Vec<Correction>,
    /// The rows with each `text_key`, in their order.
    by_text: FxHashMap<String, Vec<usize>>,
    by_id: FxHashMap<String, usize>,
    uses: Vec<AtomicU8>,
}

/// A correction, as it applies to some pair.
pub struct Found<'a> {
    #[cfg_attr(not(feature = "review"), expect(dead_code))]
    pub index: usize,
    pub correction: &'a Correction,
    /// If the text has been edited since: by column, where each of the correction's words now stands.
    new_positions: Option<[Vec<Option<u32>>; 2]>,
}

/// What stays of a pair's text however it is tokenised or its accents are encoded.
pub fn text_key(pair: [&[&str]; 2]) -> String {
    let mut key = String::new();
    for side in pair {
        side.iter().for_each(|token| push_bare(&mut key, token));
        key.push('\t');
    }
    key
}

fn push_bare(text: &mut String, token: &str) {
    let is_kept = |c: &char| !c.is_whitespace();
    if token.is_ascii() || is_nfc_quick(token.chars()) == IsNormalized::Yes {
        text.extend(token.chars().filter(is_kept));
    } else {
        text.extend(token.nfc().filter(is_kept));
    }
}

fn bare_words(tokens: &[&str]) -> Vec<String> {
    let mut words = vec![String::new(); tokens.len()];
    words.iter_mut().zip(tokens).for_each(|(word, token)| push_bare(word, token));
    words
}

fn key_of([source, target]: &[Vec<&str>; 2]) -> String {
    text_key([source, target])
}

impl Corrections {
    pub fn new(name: String, rows: Vec<Correction>) -> Self {
        let (mut by_text, mut by_id) = (FxHashMap::<_, Vec<_>>::default(), FxHashMap::default());
        for (index, row) in rows.iter().enumerate() {
            by_text.entry(key_of(&row.sides())).or_default().push(index);
            by_id.extend(row.id.clone().map(|id| (id, index)));
        }
        let uses = rows.iter().map(|_| AtomicU8::default()).collect();
        Self { name, rows, by_text, by_id, uses }
    }

    /// Those that are not among the gold's pairs.
    pub fn apart_from(&self, gold: &Gold) -> Self {
        let keys = FxHashSet::from_iter(gold.rows.iter().map(|row| key_of(&row.sides_to_align())));
        let others = self.rows.iter().filter(|row| !keys.contains(&key_of(&row.sides())));
        Self::new(self.name.clone(), others.cloned().collect())
    }

    /// The last row for each text, in an order that does not depend on the file's.
    pub fn distinct(&self) -> Vec<usize> {
        let mut texts = Vec::from_iter(&self.by_text);
        texts.sort_unstable_by_key(|&(key, _)| (crc32fast::hash(key.as_bytes()), key));
        texts.into_iter().filter_map(|(_, rows)| rows.last().copied()).collect()
    }

    pub fn has_id(&self, id: &str) -> bool {
        self.by_id.contains_key(id)
    }

    /// The last row with the same text as this one.
    pub fn last_like(&self, index: usize) -> usize {
        let rows = self.by_text.get(&key_of(&self.rows[index].sides()));
        rows.and_then(|rows| rows.last().copied()).unwrap_or(index)
    }

    /// By the pair's text, or else by its id. Of several rows with that text, the one with the id
    /// counts, or else the last.
    pub fn find(&self, pair: [&[&str]; 2], id: Option<&str>) -> Option<Found<'_>> {
        let same_text = self.by_text.get(&text_key(pair)).map_or(&[][..], Vec::as_slice);
        let with_id =
            same_text.iter().rfind(|&&at| id.is_some() && self.rows[at].id.as_deref() == id);
        let index = *with_id.or(same_text.last()).or_else(|| self.by_id.get(id?))?;
        let correction = &self.rows[index];
        let (old, new) = (correction.sides().map(|side| bare_words(&side)), pair.map(bare_words));
        if old == new {
            self.note_use(same_text, FOUND_AS_IT_WAS);
            return Some(Found { index, correction, new_positions: None });
        }
        let positions = Column::BOTH.map(|column| new_positions(&old[column], &new[column]));
        let is_alike = |side: &Vec<Option<u32>>| {
            side.iter().flatten().count() as f32 >= MIN_SHARE_KEPT * side.len().max(1) as f32
        };
        if same_text.is_empty() && !positions.iter().any(is_alike) {
            return None;
        }
        self.note_use(&[index], FOUND_EDITED);
        Some(Found { index, correction, new_positions: Some(positions) })
    }

    fn note_use(&self, rows: &[usize], way: u8) {
        rows.iter().for_each(|&at| _ = self.uses[at].fetch_or(way, Ordering::Relaxed));
    }

    /// Warns of two rows that disagree about one pair.
    pub fn warn_of_rivals(&self) {
        let mut overruled = Faults::default();
        for (index, row) in self.rows.iter().enumerate() {
            let last = &self.rows[self.last_like(index)];
            if last.id == row.id && last.gold.spell_links() != row.gold.spell_links() {
                overruled.record_with_id(row.line, row.id.as_deref());
            }
        }
        overruled
            .warn(&self.name, "a later row has other links for this pair, and that one counts");
    }

    /// After a whole corpus: warns of the rows that it lacked, or had with another text.
    pub fn report(&self) {
        let (mut edited, mut unmatched, mut count) = (Faults::default(), Faults::default(), 0);
        for (row, uses) in self.rows.iter().zip(&self.uses) {
            let uses = uses.load(Ordering::Relaxed);
            if uses == 0 {
                count += 1;
                unmatched.record_with_id(row.line, row.id.as_deref());
            } else if uses & FOUND_EDITED != 0 {
                edited.record_with_id(row.line, row.id.as_deref());
            }
        }
        edited.warn(&self.name, TEXT_HAS_CHANGED);
        let total = self.rows.len();
        let fault = format!("{count} of {total} corrections match no pair; they still teach");
        unmatched.warn(&self.name, &fault);
    }
}

pub const TEXT_HAS_CHANGED: &str = "the text has changed since it was corrected; the links of its \
                                    unchanged words are kept, so look at it again";

/// Where each old word stands among the new ones, if it is still there.
fn new_positions(old: &[String], new: &[String]) -> Vec<Option<u32>> {
    let (mut positions, mut is_taken) = (vec![None; old.len()], vec![false; new.len()]);
    for step in capture_diff_slices(Algorithm::Myers, old, new) {
        if let DiffOp::Equal { old_index, new_index, len } = step {
            for offset in 0..len {
                positions[old_index + offset] = Some((new_index + offset) as u32);
                is_taken[new_index + offset] = true;
            }
        }
    }
    // A word that has moved is known only if it is the one of its kind that is left.
    let lost = Vec::from_iter((0..old.len()).filter(|&at| positions[at].is_none()));
    let added = Vec::from_iter((0..new.len()).filter(|&at| !is_taken[at]));
    for &from in &lost {
        let mut places = added.iter().filter(|&&to| new[to] == old[from]);
        let is_alone = lost.iter().all(|&other| other == from || old[other] != old[from]);
        if let (Some(&to), None, true) = (places.next(), places.next(), is_alone) {
            positions[from] = Some(to as u32);
        }
    }
    positions
}

impl Found<'_> {
    /// Whether the pair's text is no longer the one that was corrected.
    pub fn is_outdated(&self) -> bool {
        self.new_positions.is_some()
    }

    /// Those of the correction's `links` whose words are still there, at their present positions.
    pub fn carry(&self, links: &[Link]) -> Vec<Link> {
        let Some(positions) = &self.new_positions else { return links.to_vec() };
        let carried = |&(source, target): &Link| {
            positions[Source][source as usize].zip(positions[Target][target as usize])
        };
        links.iter().filter_map(carried).collect()
    }

    /// Whether the person has seen both words, and so has said whether they are linked.
    pub fn settles(&self, (source, target): Link) -> bool {
        self.new_positions.as_ref().is_none_or(|positions| {
            positions[Source].contains(&Some(source)) && positions[Target].contains(&Some(target))
        })
    }
}
