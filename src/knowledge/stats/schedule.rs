//! The passes of training, and which shards each one sees.
//!
//! Most passes see only a part of the corpus, and the rest keeps its counts. That is the incremental
//! EM of Neal and Hinton (1998): each part of the corpus is scored by what the last has just taught,
//! so seeing each pair twice settles the counts about as far as three whole passes do.

use super::hmm::Lattice;
use super::posteriors::AlignmentModel::{self, Hmm, Model1};

/// A lower floor would keep links that come to less than two units of the counts.
const LOWEST_FLOOR: f32 = 0.00003;
/// About 100,000 pairs. Faint links are what rare words learn from, and the floors are only for memory.
/// So a smaller corpus has them lower, in proportion.
const SHARDS_FOR_FULL_FLOOR: usize = 512;

#[derive(Debug, Clone, Copy)]
pub struct PassPlan {
    pub alignment_model: AlignmentModel,
    /// The pass sees one of so many parts of the corpus, and at most `max_shards`.
    parts: usize,
    max_shards: usize,
    /// Links with a smaller product of posteriors are dropped. Without a floor, it is
    /// scaled to the sentence, as flat posteriors need.
    floor: Option<f32>,
    /// See [`Lattice::floor`].
    pub lattice_floor: f32,
}

impl PassPlan {
    /// Whether the pass has no lexicon to go by. It then learns no word order, and the next pass
    /// sees its shards again.
    pub fn is_blind(&self) -> bool {
        self.floor.is_none()
    }

    /// The pass's share of a sample that is taken from the whole corpus.
    pub fn share_of(&self, shards: usize) -> usize {
        shards.div_ceil(self.parts)
    }

    /// The floor under links, in a corpus of this size. That of a sample does not depend on the size.
    pub fn link_floor(&self, shard_count: usize) -> Option<f32> {
        if self.parts == 1 {
            return self.floor;
        }
        let share = (shard_count as f32 / SHARDS_FOR_FULL_FLOOR as f32).min(1.0);
        self.floor.map(|floor| (floor * share).max(LOWEST_FLOOR))
    }

    const fn model1(max_shards: usize, floor: Option<f32>) -> Self {
        Self { alignment_model: Model1, parts: 1, max_shards, floor, lattice_floor: 0.0 }
    }

    const fn hmm(parts: usize, max_shards: usize, floor: f32) -> Self {
        let lattice_floor = if parts == 1 { Lattice::FINE_FLOOR } else { Lattice::COARSE_FLOOR };
        Self { alignment_model: Hmm, parts, max_shards, floor: Some(floor), lattice_floor }
    }
}

const ALL: usize = usize::MAX;

/// The first passes only have to get the later ones started, so they see a sample. The last two see
/// all of the corpus between them. The floor falls as the posteriors grow sharper, which keeps about
/// the same number of links. docs/accuracy.md has what the sampling costs.
pub const USUAL: [PassPlan; 7] = [
    PassPlan::model1(12, None),
    PassPlan::model1(24, Some(0.0001)),
    PassPlan::hmm(4, 256, 0.0002),
    PassPlan::hmm(4, 512, 0.0002),
    PassPlan::hmm(2, 1024, 0.0001),
    PassPlan::hmm(2, ALL, LOWEST_FLOOR),
    PassPlan::hmm(2, ALL, LOWEST_FLOOR),
];
/// The HMM sees each pair once, and those of its first two passes once more.
pub const FAST: [PassPlan; 7] = [
    PassPlan::model1(6, None),
    PassPlan::model1(12, Some(0.0001)),
    PassPlan::hmm(8, 16, 0.0001),
    PassPlan::hmm(8, 256, 0.0001),
    PassPlan::hmm(4, ALL, 0.0001),
    PassPlan::hmm(4, ALL, 0.0001),
    PassPlan::hmm(2, ALL, 0.0001),
];

const FIRST: PassPlan = PassPlan::model1(24, None);
const SECOND: PassPlan = PassPlan::model1(96, Some(0.0002));
/// In a small corpus memory is no concern, so the floor is lowest where the words are new: their
/// posteriors are flat, and what a pass drops is seldom found again.
const EARLY: PassPlan = PassPlan::hmm(1, 1024, LOWEST_FLOOR);
const MIDDLE: PassPlan = PassPlan::hmm(1, ALL, 0.0001);
const LATE: PassPlan = PassPlan::hmm(1, ALL, 0.0003);
/// Where a whole pass costs little beside rebuilding the tables, passes over parts would save nothing.
pub const FOR_ONE_SAMPLE: [PassPlan; 5] = [FIRST, SECOND, EARLY, MIDDLE, LATE];
/// A few pairs have little to add to a starter, and each pass costs the time to rebuild its tables.
pub const AFTER_A_STARTER: [PassPlan; 2] = [EARLY, LATE];
/// With little text and no starter, the counts take longer to settle.
pub const FOR_LITTLE_TEXT: [PassPlan; 9] =
    [FIRST, SECOND, SECOND, EARLY, EARLY, EARLY, MIDDLE, MIDDLE, LATE];
/// With a fixed lexicon there are only the jumps to learn, which a sample shows well enough.
pub const JUMPS_ALONE: [PassPlan; 3] = [PassPlan { max_shards: 96, ..LATE }; 3];

/// Whether a corpus is small enough for [`FOR_ONE_SAMPLE`].
pub fn is_one_sample(shard_count: usize) -> bool {
    shard_count <= FIRST.max_shards
}

/// The shards take turns, in an order that spreads any run of them evenly over the corpus.
pub struct Turns {
    order: Vec<usize>,
    next: usize,
}

impl Turns {
    pub fn new(shard_count: usize) -> Self {
        // The fraction of the golden ratio, whose multiples spread most evenly.
        const STRIDE: u64 = 0x9e37_79b9_7f4a_7c15;
        let mut order = Vec::from_iter(0..shard_count);
        order.sort_by_key(|&shard| (shard as u64).wrapping_mul(STRIDE));
        Self { order, next: 0 }
    }

    /// For each shard that the pass sees, its place among those.
    pub fn take(&mut self, plan: &PassPlan) -> Vec<Option<usize>> {
        let total = self.order.len();
        let count = plan.share_of(total).min(plan.max_shards);
        let mut places = vec![None; total];
        for place in 0..count {
            places[self.order[(self.next + place) % total]] = Some(place);
        }
        if !plan.is_blind() {
            self.next += count;
        }
        places
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How often the HMM sees each shard.
    fn visits(plans: &[PassPlan], shard_count: usize) -> Vec<usize> {
        let (mut turns, mut visits) = (Turns::new(shard_count), vec![0; shard_count]);
        for plan in plans {
            for (visits, place) in visits.iter_mut().zip(turns.take(plan)) {
                *visits += usize::from(place.is_some() && plan.alignment_model == Hmm);
            }
        }
        visits
    }

    #[test]
    fn the_hmm_sees_every_shard_and_sees_fewer_again_if_fast() {
        for shard_count in (25..300).chain([4_601, 400_000]) {
            let [usual, fast] = [USUAL, FAST].map(|plans| visits(&plans, shard_count));
            assert!(!usual.contains(&0) && !fast.contains(&0), "{shard_count}");
            assert!(fast.iter().sum::<usize>() < usual.iter().sum(), "{shard_count}");
        }
        assert_eq!(visits(&FOR_ONE_SAMPLE, 24), [3; 24]);
    }

    #[test]
    fn a_sample_is_spread_over_the_corpus_and_the_first_is_seen_again() {
        let mut turns = Turns::new(1000);
        let [first, second] = [FIRST, SECOND].map(|plan| turns.take(&plan));
        assert!(first.chunks(100).all(|tenth| tenth.iter().any(Option::is_some)));
        assert!(
            first.iter().zip(second).all(|(&first, second)| first.is_none() || first == second)
        );
    }
}
