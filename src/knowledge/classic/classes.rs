//! Word classes, induced from one side's text by the exchange algorithm (Kneser and Ney 1993):
//! each word in turn moves to the class that makes a bigram model of classes likeliest.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::text::Text;
use crate::text::side::Side;

const MAX_SWEEPS: usize = 10;
const TABULATED: usize = 1 << 16;

/// The default has one class for all words.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Classes {
    of_word: Vec<u8>,
    /// The class with the most words that occur once.
    of_unknown: u8,
}

impl Classes {
    pub fn of(&self, words: &[u32]) -> Vec<u8> {
        let class = |&word: &u32| *self.of_word.get(word as usize).unwrap_or(&self.of_unknown);
        words.iter().map(class).collect()
    }

    pub fn induce(text: &Text, side: Side, classes: u8) -> Self {
        let occurrences = text.occurrences(side);
        let mut by_frequency: Vec<usize> = (0..occurrences.len()).collect();
        by_frequency.sort_by_key(|&word| Reverse(occurrences[word]));
        let mut exchange = Exchange::new(text, side, classes.into(), &by_frequency);
        for _ in 0..MAX_SWEEPS {
            if text.cancel.is_set()
                || by_frequency.iter().filter(|&&word| exchange.reassign(word)).count() == 0
            {
                break;
            }
        }
        let of_word: Vec<u8> = exchange.class[..occurrences.len()].to_vec();
        let mut rare = vec![0; classes.into()];
        for (&class, &count) in of_word.iter().zip(&occurrences) {
            rare[usize::from(class)] += usize::from(count == 1);
        }
        let of_unknown = (0..classes).max_by_key(|&class| rare[usize::from(class)]).unwrap_or(0);
        Self { of_word, of_unknown }
    }
}

/// The boundary between sentences counts as an extra word, in an extra class that it never leaves.
struct Exchange {
    classes: usize,
    class: Vec<u8>,
    /// For each word, the words after it, and those before it, with their counts.
    neighbours: [Vec<Vec<(u32, u32)>>; 2],
    /// Bigrams by first and then second class.
    bigrams: Vec<usize>,
    sizes: Vec<usize>,
    n_log_n: Vec<f64>,
}

impl Exchange {
    fn new(text: &Text, side: Side, classes: usize, by_frequency: &[usize]) -> Self {
        let boundary = by_frequency.len() as u32;
        let mut class = vec![classes as u8; by_frequency.len() + 1];
        for (rank, &word) in by_frequency.iter().enumerate() {
            class[word] = (rank % classes) as u8;
        }
        let mut counts = rustc_hash::FxHashMap::<[u32; 2], u32>::default();
        for sentence in text.sentences(side) {
            let mut before = boundary;
            for &word in sentence.iter().chain([&boundary]) {
                *counts.entry([std::mem::replace(&mut before, word), word]).or_default() += 1;
            }
        }
        let mut neighbours = [vec![Vec::new(); class.len()], vec![Vec::new(); class.len()]];
        let (mut bigrams, mut sizes) = (vec![0; (classes + 1).pow(2)], vec![0; classes + 1]);
        for ([first, second], count) in counts {
            neighbours[0][first as usize].push((second, count));
            neighbours[1][second as usize].push((first, count));
            let [first, second] = [first, second].map(|word| usize::from(class[word as usize]));
            bigrams[first * (classes + 1) + second] += count as usize;
            sizes[first] += count as usize;
        }
        let n_log_n = (0..TABULATED).map(|n| n as f64 * (n.max(1) as f64).ln()).collect();
        Self { classes, class, neighbours, bigrams, sizes, n_log_n }
    }

    /// How much n log n grows when `more` is added to n.
    #[inline]
    fn growth(&self, n: usize, more: usize) -> f64 {
        let at =
            |n: usize| self.n_log_n.get(n).copied().unwrap_or_else(|| n as f64 * (n as f64).ln());
        at(n + more) - at(n)
    }

    /// Moves a word to its best class, and says whether that is another one.
    fn reassign(&mut self, word: usize) -> bool {
        let width = self.classes + 1;
        let mut doubled = 0;
        let [after, before] = [0, 1].map(|direction| {
            let mut by_class = vec![0; width];
            for &(neighbour, count) in &self.neighbours[direction][word] {
                match neighbour as usize {
                    itself if itself == word => doubled = count as usize,
                    other => by_class[usize::from(self.class[other])] += count as usize,
                }
            }
            by_class
        });
        let size = after.iter().sum::<usize>() + doubled;
        let seen: Vec<usize> = (0..width).filter(|&at| after[at] + before[at] > 0).collect();
        let shift = |this: &mut Self, class: usize, apply: fn(&mut usize, usize)| {
            for &other in &seen {
                apply(&mut this.bigrams[class * width + other], after[other]);
                apply(&mut this.bigrams[other * width + class], before[other]);
            }
            apply(&mut this.bigrams[class * width + class], doubled);
            apply(&mut this.sizes[class], size);
        };
        let old = usize::from(self.class[word]);
        shift(self, old, |count, less| *count -= less);
        let gain = |class: usize| {
            let with_other = |&other: &usize| {
                self.growth(self.bigrams[class * width + other], after[other])
                    + self.growth(self.bigrams[other * width + class], before[other])
            };
            let within = after[class] + before[class] + doubled;
            seen.iter().filter(|&&other| other != class).map(with_other).sum::<f64>()
                + self.growth(self.bigrams[class * width + class], within)
                - 2.0 * self.growth(self.sizes[class], size)
        };
        let better = |best: (usize, f64), (class, gain): (usize, f64)| {
            if gain > best.1 + 1e-6 { (class, gain) } else { best }
        };
        let (new, _) = (0..self.classes).map(|at| (at, gain(at))).fold((old, gain(old)), better);
        shift(self, new, |count, more| *count += more);
        self.class[word] = new as u8;
        new != old
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_with_the_same_neighbours_share_a_class() {
        let mut random = fastrand::Rng::with_seed(5);
        let mut sentence = || (0..3).map(|kind| kind * 5 + random.u32(..5)).collect::<Box<[u32]>>();
        let text = Text {
            pairs: (0..300).map(|_| [sentence(), sentence()]).collect(),
            words: [15; 2],
            ..Text::default()
        };
        let classes = Classes::induce(&text, Side::Main, 3).of(&(0..15).collect::<Vec<_>>());
        for (one, other) in (0..15).flat_map(|one| (0..15).map(move |other| (one, other))) {
            assert_eq!(classes[one] == classes[other], one / 5 == other / 5, "{classes:?}");
        }
    }
}
