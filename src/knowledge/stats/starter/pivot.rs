//! A starter for two languages, from the starters that each has with a third:
//!
//! ```text
//! c(x, y) = Σₑ c(e, x) c(e, y) / max(Σₓ c(e, x), Σᵧ c(e, y))
//! ```
//!
//! e is a stem of the third language, so that a word meets the partners of all its partner's forms.
//! The starter knows nothing about word order.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{About, Magnitude, Starter};
use crate::knowledge::stats::words::STEM_MARK;
use crate::text::language::Stems;
use crate::text::side::Side::{self, Main, Other};

/// Smaller terms of the sum are left out. Each half is doubtful about a rare word, so their product
/// is small even where both are right.
/// Sensitivity, on three small sets: +1.2 at four times this.
const MIN_TERM: f32 = Magnitude::LEAST / 4.0;

impl Starter {
    /// Both of `halves` have the third language as their main side, and `stems` are that language's.
    pub fn through_pivot(halves: [&Self; 2], stems: &Stems) -> Self {
        let mut by_pivot: BTreeMap<String, [Vec<(u32, f32)>; 2]> = BTreeMap::new();
        for (side, half) in Side::BOTH.into_iter().zip(halves) {
            let mut partners = vec![Vec::new(); half.words[Main].len()];
            for &([pivot, word], magnitude) in &half.links {
                partners[pivot as usize].push((word, magnitude.count()));
            }
            for ((pivot, _), partners) in half.words[Main].iter().zip(partners) {
                let stem = stems.of(pivot.trim_end_matches(STEM_MARK));
                by_pivot.entry(stem).or_default()[side].extend(partners);
            }
        }
        let mut counts: FxHashMap<[u32; 2], f32> = FxHashMap::default();
        for partners in by_pivot.values() {
            let [first, second] =
                partners.each_ref().map(|side| side.iter().map(|(_, count)| count).sum::<f32>());
            for &(main, main_count) in &partners[Main] {
                for &(other, other_count) in &partners[Other] {
                    let count = main_count * other_count / first.max(second);
                    if count >= MIN_TERM {
                        *counts.entry([main, other]).or_default() += count;
                    }
                }
            }
        }
        let mut links =
            Vec::from_iter(counts.into_iter().map(|(ids, count)| (ids, Magnitude::of(count))));
        links.sort_unstable_by_key(|&([main, other], _)| [other, main]);
        let words = halves.map(|half| half.words[Other].clone());
        let mut credits = halves.map(|half| half.about.credit.as_str()).to_vec();
        credits.dedup();
        let about = About {
            codes: halves.map(|half| half.about.codes[Other].clone()),
            credit: credits.join("; "),
            prefixes: halves.map(|half| half.about.prefixes[Other].clone()),
        };
        Self { about, words, links, order: Default::default(), is_pivoted: true }
    }
}
