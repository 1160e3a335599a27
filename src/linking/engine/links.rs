//! The links of one sentence pair, with the record of how they came and went.

use super::bits::ones;
use super::provenance::{Cause, EncoderEvidence, Evidence, Link, Phase};
use crate::text::side::Side::{self, Main, Other};

/// A word that a rule has closed to further links.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LeftWord {
    pub side: Side,
    pub position: usize,
    pub cause: Cause,
}

/// Keep one for each thread: `reset` reuses its buffers. Positions are `[main, other]`.
#[derive(Debug, Clone, Default)]
pub struct Links {
    lengths: [usize; 2],
    /// For each side, a row for each word: its partners.
    partners: [Matrix; 2],
    /// For each side, one row: the words that have a partner.
    linked: [Matrix; 2],
    /// For each side, one row: the words in `left_words`.
    left: [Matrix; 2],
    /// The pairs that have a record in `history`.
    recorded: Matrix,
    /// The latest record of each pair. Stale where `recorded` is not set, so never cleared.
    latest: Vec<u32>,
    history: Vec<Link>,
    left_words: Vec<LeftWord>,
    changes: usize,
}

impl Links {
    /// Starts a pair with so many tokens on each side.
    pub fn reset(&mut self, lengths: [usize; 2]) {
        self.lengths = lengths;
        for side in Side::BOTH {
            self.partners[side].reset(lengths[side], lengths[side.opposite()]);
            self.linked[side].reset(1, lengths[side]);
            self.left[side].reset(1, lengths[side]);
        }
        self.recorded.reset(lengths[Main], lengths[Other]);
        self.latest.resize(self.latest.len().max(lengths[Main] * lengths[Other]), 0);
        self.history.clear();
        self.left_words.clear();
        self.changes = 0;
    }

    /// Adds a link unless it is there already or is barred, and says whether it did.
    pub fn add(
        &mut self,
        positions: [usize; 2],
        confidence: f32,
        cause: Cause,
        evidence: Evidence,
    ) -> bool {
        let is_allowed = self.may_add(positions, cause);
        if is_allowed {
            self.force_in(positions, confidence, cause, evidence);
        }
        is_allowed
    }

    /// Adds a link that is not there, whatever bars it.
    pub fn force_in(
        &mut self,
        positions: [usize; 2],
        confidence: f32,
        cause: Cause,
        evidence: Evidence,
    ) {
        let [main, other] = positions;
        self.latest[main * self.lengths[Other] + other] = self.history.len() as u32;
        self.recorded.set(main, other, true);
        let confidence = confidence.clamp(0.0, 1.0);
        self.history.push(Link {
            positions,
            confidence,
            cause,
            evidence,
            removed_by: None,
            judgement: None,
            starter: 0.0,
            encoder: None,
            affix: None,
        });
        self.mark(positions, true);
    }

    /// Only a final rule can restore a link that a rule removed, so that two rules cannot keep
    /// undoing each other.
    pub fn may_add(&self, positions: [usize; 2], cause: Cause) -> bool {
        let allows = |removal: Cause| {
            let both_rules = removal.phase == Phase::Attach && cause.phase == Phase::Attach;
            !removal.is_final && (cause.is_final || !both_rules)
        };
        let is_left = |side: Side| self.left[side].get(0, positions[side]);
        let record = self.record(positions).map(|index| &self.history[index]);
        !is_left(Main)
            && !is_left(Other)
            && record.is_none_or(|link| link.removed_by.is_some_and(allows))
    }

    /// Removes a link unless it is final, and says whether it did. It stays in `history`.
    pub fn remove(&mut self, positions: [usize; 2], cause: Cause) -> bool {
        let is_allowed = self.get(positions).is_some_and(|link| !link.cause.is_final);
        if is_allowed {
            self.force_out(positions, cause);
        }
        is_allowed
    }

    /// Removes even a final link.
    pub fn force_out(&mut self, positions: [usize; 2], cause: Cause) {
        if let Some(link) = self.get_mut(positions) {
            link.removed_by = Some(cause);
            self.mark(positions, false);
        }
    }

    /// Bars further links to a word. Those that it has stay.
    pub fn leave(&mut self, side: Side, position: usize, cause: Cause) {
        if !self.left[side].get(0, position) {
            self.left[side].set(0, position, true);
            self.left_words.push(LeftWord { side, position, cause });
        }
    }

    pub fn get(&self, positions: [usize; 2]) -> Option<&Link> {
        self.record(positions)
            .map(|index| &self.history[index])
            .filter(|link| link.removed_by.is_none())
    }

    pub fn get_mut(&mut self, positions: [usize; 2]) -> Option<&mut Link> {
        let index = self.record(positions)?;
        Some(&mut self.history[index]).filter(|link| link.removed_by.is_none())
    }

    /// The present links, by main and then other position.
    pub fn iter(&self) -> impl Iterator<Item = &Link> {
        let of_word =
            move |main| self.partners(Main, main).filter_map(move |other| self.get([main, other]));
        (0..self.lengths[Main]).flat_map(of_word)
    }

    /// Every link in the order in which it was added, also those since removed.
    pub fn history(&self) -> &[Link] {
        &self.history
    }

    /// Records the starter's share in each link, present or removed.
    pub fn credit_starter(&mut self, share: impl Fn([usize; 2]) -> f32) {
        self.history.iter_mut().for_each(|link| link.starter = share(link.positions));
    }

    /// The same for the encoder.
    pub fn credit_encoder(&mut self, evidence: impl Fn([usize; 2]) -> Option<EncoderEvidence>) {
        self.history.iter_mut().for_each(|link| link.encoder = evidence(link.positions));
    }

    /// The same for an affix, where no rule has named one.
    pub fn credit_affixes(&mut self, affix: impl Fn([usize; 2]) -> Option<(Side, u8)>) {
        for link in &mut self.history {
            link.affix = link.affix.or_else(|| affix(link.positions));
        }
    }

    pub fn lengths(&self) -> [usize; 2] {
        self.lengths
    }

    pub fn left_words(&self) -> &[LeftWord] {
        &self.left_words
    }

    pub fn partners(&self, side: Side, position: usize) -> impl Iterator<Item = usize> {
        ones(self.partner_bits(side, position))
    }

    pub(super) fn partner_bits(&self, side: Side, position: usize) -> &[u64] {
        self.partners[side].row(position)
    }

    pub(super) fn linked_bits(&self, side: Side) -> &[u64] {
        self.linked[side].row(0)
    }

    /// How many links have been added or removed so far.
    pub(super) fn changes(&self) -> usize {
        self.changes
    }

    fn record(&self, [main, other]: [usize; 2]) -> Option<usize> {
        self.recorded
            .get(main, other)
            .then(|| self.latest[main * self.lengths[Other] + other] as usize)
    }

    fn mark(&mut self, positions: [usize; 2], present: bool) {
        for side in Side::BOTH {
            let word = positions[side];
            self.partners[side].set(word, positions[side.opposite()], present);
            let is_linked = present || self.partners(side, word).next().is_some();
            self.linked[side].set(0, word, is_linked);
        }
        self.changes += 1;
    }
}

#[derive(Debug, Clone, Default)]
struct Matrix {
    blocks: Vec<u64>,
    stride: usize,
}

impl Matrix {
    fn reset(&mut self, rows: usize, columns: usize) {
        self.stride = columns.div_ceil(64);
        self.blocks.clear();
        self.blocks.resize(rows * self.stride, 0);
    }

    fn row(&self, row: usize) -> &[u64] {
        &self.blocks[row * self.stride..][..self.stride]
    }

    fn get(&self, row: usize, column: usize) -> bool {
        self.blocks[row * self.stride + column / 64] >> (column % 64) & 1 == 1
    }

    fn set(&mut self, row: usize, column: usize, value: bool) {
        let block = &mut self.blocks[row * self.stride + column / 64];
        *block = *block & !(1 << (column % 64)) | u64::from(value) << (column % 64);
    }
}
