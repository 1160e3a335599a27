//! Learns a cost table from a list of names.
//!
//! Letter alignments propose the rows. The costs then move until true pairs clear the threshold by
//! a margin, and pairs drawn at random miss it by as much.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::alphabet::{MAX_LETTERS, Name};
use super::search::{THRESHOLD, Transliterator, budget};
use super::segment::count_groups;
use super::table::{CostTable, END, MAX_COST, NOTHING, Row, START, UNIT, letters_of};
use crate::text::side::Side::{self, Main, Other};

const EPOCHS: usize = 24;
const MAX_ROWS: usize = 2000;
/// How far from the threshold a pair should be, in hundredths of cost.
const MARGIN: i32 = 50;
/// A true pair that misses by more than this is a translation or a mistake, and teaches nothing.
const HOPELESS: i32 = 200;
const MISMATCHES_PER_PAIR: usize = 100;
/// A row of several letters is kept only if the cheapest spelling of one pair in this many uses it.
const PAIRS_PER_USE: usize = 2500;
/// A letter adds to the budget of its word, so dropping it for free would be a gain.
const MIN_DROP: u8 = 25;
const FIRST_STEP: f32 = 12.0;

struct Weight {
    groups: [String; 2],
    cost: f32,
    squared_pushes: f32,
    uses: u32,
}

impl Weight {
    /// One letter for at most one, anywhere in a word.
    fn is_basic(&self) -> bool {
        self.groups.iter().all(|group| group.chars().count() == 1)
    }

    /// AdaGrad, damped so that a row seen in a few pairs moves little.
    fn push(&mut self, push: f32) {
        self.squared_pushes += push * push;
        let is_drop = self.groups.iter().any(|group| group == NOTHING);
        let (min, max) = if is_drop { (MIN_DROP, UNIT) } else { (0, MAX_COST) };
        let step = FIRST_STEP * push / (self.squared_pushes + 25.0).sqrt();
        self.cost = (self.cost + step).clamp(min.into(), max.into());
    }
}

/// What an epoch found out about a row.
#[derive(Clone, Copy, Default)]
struct Tally {
    uses: u32,
    push: i32,
}

/// A table for `pairs` of folded words. The `kept` rows are added unchanged at its end.
pub fn learn(codes: [&str; 2], pairs: &[[String; 2]], kept: &[Row]) -> CostTable {
    let fits = |pair: &&[String; 2]| pair.iter().all(|word| word.chars().count() <= MAX_LETTERS);
    let pairs = Vec::from_iter(pairs.iter().filter(fits).cloned());
    let min_uses = (pairs.len() / PAIRS_PER_USE).max(2) as u32;
    let mut weights = propose(&pairs, min_uses);
    let is_kept =
        |groups: &[String; 2]| kept.iter().flat_map(Row::group_pairs).any(|g| *groups == g);
    weights.retain(|weight| !is_kept(&weight.groups));
    let table_of = |weights: &[Weight]| {
        let learnt = weights.iter().map(|weight| Row {
            cells: weight.groups.clone(),
            cost: weight.cost.round() as u8,
            keep: false,
            comment: String::new(),
        });
        CostTable { codes: codes.map(str::to_owned), rows: learnt.chain(kept.to_vec()).collect() }
    };
    for epoch in 0..EPOCHS {
        let transliterator = Transliterator::new(&table_of(&weights));
        let tallies = tally(&transliterator, &pairs, epoch);
        for weight in &mut weights {
            let tally = tallies.get(&weight.groups.each_ref().map(String::as_str));
            let Tally { uses, push } = tally.copied().unwrap_or_default();
            weight.uses = uses;
            weight.push(push as f32);
        }
        if epoch == EPOCHS / 2 {
            weights.retain(|weight| weight.uses >= if weight.is_basic() { 1 } else { min_uses });
        }
    }
    weights.sort_by_cached_key(|weight| {
        let first = &weight.groups[0];
        (letters_of(first).to_owned(), first.clone(), weight.cost.round() as u8)
    });
    table_of(&weights)
}

/// The first rows. The more of its groups' occurrences a row accounts for, the lower its cost.
fn propose(pairs: &[[String; 2]], min_uses: u32) -> Vec<Weight> {
    let mut occurrences = [FxHashMap::<String, u32>::default(), FxHashMap::default()];
    let mut weights: Vec<Weight> = count_groups(pairs)
        .into_iter()
        .map(|(groups, uses)| Weight { groups, cost: 0.0, squared_pushes: 0.0, uses })
        .filter(|weight| weight.uses >= if weight.is_basic() { min_uses - 1 } else { min_uses })
        .collect();
    weights.sort_by_key(|weight| std::cmp::Reverse(weight.uses));
    weights.truncate(MAX_ROWS);
    for weight in &mut weights {
        let side = if weight.groups[Main] == NOTHING { Other } else { Main };
        let group = &weight.groups[side];
        let occurrences = *occurrences[side].entry(group.clone()).or_insert_with(|| {
            let letters = letters_of(group);
            let count = |word: &str| match (group.starts_with(START), group.ends_with(END)) {
                (true, _) => usize::from(word.starts_with(letters)),
                (_, true) => usize::from(word.ends_with(letters)),
                _ => word.matches(letters).count(),
            };
            pairs.iter().map(|pair| count(&pair[side]) as u32).sum()
        });
        let share = (weight.uses as f32 / (occurrences + min_uses) as f32).min(1.0);
        // Square roots, unlike logarithms, give the same bits on every platform.
        weight.cost = f32::from(UNIT) * 1.2 * (1.0 - share.sqrt().sqrt());
        weight.push(0.0);
    }
    weights
}

fn tally<'a>(
    transliterator: &'a Transliterator,
    pairs: &[[String; 2]],
    epoch: usize,
) -> FxHashMap<[&'a str; 2], Tally> {
    let prepare =
        |pair: &[String; 2]| Side::BOTH.map(|side| transliterator.prepare(side, &pair[side]));
    let names: Vec<[Name; 2]> = pairs.par_iter().map(prepare).collect();
    let examine = |(index, [first, second]): (usize, &[Name; 2])| {
        let mut spellings = Vec::new();
        let allowed = budget(THRESHOLD, first, second);
        let true_pair_budgets = [(allowed - MARGIN, 0), (allowed + HOPELESS, -1)];
        spellings.extend(true_pair_budgets.into_iter().find_map(|(budget, push)| {
            Some((transliterator.trace(first, second, budget)?, Tally { uses: 1, push }))
        }));
        let mut random = fastrand::Rng::with_seed((epoch * pairs.len() + index) as u64);
        for _ in 0..MISMATCHES_PER_PAIR.min(pairs.len()) {
            let other = random.u32(..pairs.len() as u32) as usize;
            let second = &names[other][1];
            let allowed = budget(THRESHOLD, first, second) + MARGIN;
            if first.min_cost(second) <= allowed
                && Side::BOTH.into_iter().all(|side| pairs[other][side] != pairs[index][side])
            {
                let near = transliterator.trace(first, second, allowed);
                spellings.extend(near.map(|steps| (steps, Tally { uses: 0, push: 1 })));
            }
        }
        spellings
    };
    let spellings: Vec<_> = names.par_iter().enumerate().flat_map_iter(examine).collect();
    let mut tallies = FxHashMap::<_, Tally>::default();
    for (steps, Tally { uses, push }) in spellings {
        for groups in steps {
            let tally = tallies.entry(groups).or_default();
            tally.uses += uses;
            tally.push += push;
        }
    }
    tallies
}
