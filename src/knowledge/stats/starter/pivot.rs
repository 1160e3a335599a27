//! A starter for two languages, from the starters that each has with a third:
//!
//! ```text
//! c(x, y) = Σₑ c(e, x) c(e, y) / max(Σₓ c(e, x), Σᵧ c(e, y))
//! ```
//!
//! It knows nothing about word order.

use std::collections::BTreeMap;

use super::{About, Magnitude, Starter};
use crate::text::side::Side::{self, Main, Other};

impl Starter {
    /// Both of `halves` have the third language as their main side.
    pub fn through_pivot(halves: [&Self; 2]) -> Self {
        let mut by_pivot: BTreeMap<&str, [Vec<(&str, f32)>; 2]> = BTreeMap::new();
        for (side, half) in Side::BOTH.into_iter().zip(halves) {
            for &(ids, magnitude) in &half.links {
                let [pivot, word] =
                    Side::BOTH.map(|side| half.words[side][ids[side] as usize].0.as_str());
                by_pivot.entry(pivot).or_default()[side].push((word, magnitude.count()));
            }
        }
        let mut links: BTreeMap<[&str; 2], f32> = BTreeMap::new();
        for partners in by_pivot.values() {
            let [first, second] =
                partners.each_ref().map(|side| side.iter().map(|(_, count)| count).sum::<f32>());
            for &(main, main_count) in &partners[Main] {
                for &(other, other_count) in &partners[Other] {
                    let count = main_count * other_count / first.max(second);
                    if count >= Magnitude::LEAST {
                        *links.entry([main, other]).or_default() += count;
                    }
                }
            }
        }
        let words = halves.map(|half| {
            half.words[Other]
                .iter()
                .map(|(form, count)| (form.as_str(), f64::from(*count)))
                .collect()
        });
        let mut credits = halves.map(|half| half.about.credit.as_str()).to_vec();
        credits.dedup();
        let about = About {
            codes: halves.map(|half| half.about.codes[Other].clone()),
            credit: credits.join("; "),
            prefixes: halves.map(|half| half.about.prefixes[Other].clone()),
        };
        Self { about, ..Self::from_counts(&words, &links) }
    }
}
