//! The emission weights, and leaving one pair out, as the formulas have them.
//!
//! The plain version keeps no tables. It counts what it needs from a list of linked pairs, and leaves
//! a pair out by not looking at it.

use fearless_simd::Level;
use rustc_hash::FxHashMap;

use crate::knowledge::stats::emission::factors::*;
use crate::knowledge::stats::emission::{Emissions, LeftOut, SPELLING_PSEUDOCOUNT};
use crate::knowledge::stats::likeness::Romanisation;
use crate::knowledge::stats::links::ExpectedLink;
use crate::knowledge::stats::words::LEVELS;
use crate::knowledge::stats::{Model, WordList};
use crate::support::io::resources::Resources;
use crate::text::language::LanguagePair;
use crate::text::side::Side::{self, Main, Other};

struct LinkedPair {
    words: [Vec<String>; 2],
    links: Vec<ExpectedLink>,
}

/// The word, and the default stems: its first five letters and its first three.
fn at_level(word: &str, level: usize) -> &str {
    &word[..word.len().min([usize::MAX, 5, 3][level])]
}

struct PlainModel<'a> {
    corpus: &'a [LinkedPair],
    left_out: Option<usize>,
}

impl PlainModel<'_> {
    fn kept(&self) -> impl Iterator<Item = &LinkedPair> {
        self.corpus
            .iter()
            .enumerate()
            .filter(|(at, _)| Some(*at) != self.left_out)
            .map(|(_, pair)| pair)
    }

    /// cₖ(e, f), or cₖ(e) without a partner.
    fn links(&self, side: Side, word: &str, partner: Option<&str>, level: usize) -> f64 {
        let same = |a: &str, b: &str| at_level(a, level) == at_level(b, level);
        let mut count = 0.0;
        for pair in self.kept() {
            for link in &pair.links {
                let ends = [
                    &pair.words[Main][link.main as usize],
                    &pair.words[Other][link.other as usize],
                ];
                let [end, opposite] = side.own_first(ends);
                if same(end, word) && partner.is_none_or(|partner| same(opposite, partner)) {
                    count += f64::from(link.count());
                }
            }
        }
        count
    }

    /// nₖ(e).
    fn occurrences(&self, side: Side, word: &str, level: usize) -> f64 {
        let tokens = self.kept().flat_map(|pair| &pair.words[side]);
        tokens.filter(|token| at_level(token, level) == at_level(word, level)).count() as f64
    }

    /// N.
    fn tokens(&self, side: Side) -> f64 {
        self.corpus.iter().map(|pair| pair.words[side].len() as f64).sum()
    }

    /// pₖ(f), from the whole corpus.
    fn unigram(&self, side: Side, word: &str, level: usize) -> f64 {
        let whole = PlainModel { left_out: None, ..*self };
        whole.occurrences(side, word, level).max(1.0)
            / (self.tokens(side) + f64::from(UNSEEN_TOKENS))
    }

    /// ρₖ(e).
    fn fertility(&self, side: Side, word: &str, level: usize) -> f64 {
        if level == LEVELS {
            let links = self.corpus.iter().flat_map(|pair| &pair.links);
            let links: f64 = links.map(|link| f64::from(link.count())).sum();
            return (links + 1.0) / (self.tokens(side) + 2.0);
        }
        let gamma = f64::from(FERTILITY_BACK_OFF);
        (self.links(side, word, None, level) + gamma * self.fertility(side, word, level + 1))
            / (self.occurrences(side, word, level) + gamma)
    }

    /// rₖ, where f is a word of `side`.
    fn ratio(&self, side: Side, f: &str, e: &str, level: usize) -> f64 {
        if level == LEVELS {
            return 1.0;
        }
        let mut count = self.links(side, f, Some(e), level);
        if level == 0 {
            count += f64::from(SPELLING_PSEUDOCOUNT) * likeness(side.pair(f, e));
        }
        let beta = f64::from(BACK_OFF);
        (count / self.unigram(side, f, level) + beta * self.ratio(side, f, e, level + 1))
            / (self.links(side.opposite(), e, None, level) + beta)
    }

    /// w(f | e).
    fn weight(&self, side: Side, f: &str, e: &str) -> f64 {
        let smoothed =
            |level| self.fertility(side.opposite(), e, level) + f64::from(FERTILITY_SMOOTHING);
        smoothed(0) / smoothed(LEVELS) * self.ratio(side, f, e, 0) + f64::from(MIN_WEIGHT)
    }

    /// w(f | NULL).
    fn null_weight(&self, side: Side, f: &str) -> f64 {
        let unlinked = |level, floor: f32| (1.0 - self.fertility(side, f, level)).max(floor.into());
        let ratio = unlinked(0, MIN_UNLINKED_SHARE) / unlinked(LEVELS, MIN_MEAN_UNLINKED_SHARE);
        f64::from(NULL_WEIGHT) * ratio.powf(1.5)
    }
}

/// For words in lower-case ASCII letters.
fn likeness([main, other]: [&str; 2]) -> f64 {
    let [a, b] = [main, other].map(|word| Romanisation::new(word).signature);
    let bits = |[low, high]: [u32; 2]| low.count_ones() + high.count_ones();
    let allowance = if bits(a) > 3 { 2 } else { 0 };
    if 5 * bits([a[0] & b[0], a[1] & b[1]]) <= bits(a) + bits(b) - allowance {
        return 0.0;
    }
    match (main == other, main.len().min(other.len()) < 3) {
        (true, false) => 1.0,
        (true, true) => 0.3,
        (false, true) => 0.0,
        (false, false) => {
            let common = common_subsequence(main.as_bytes(), other.as_bytes());
            let dice = 2.0 * common as f64 / (main.len() + other.len() + 1) as f64;
            (2.0 * dice - 1.0).max(0.0).powi(2)
        }
    }
}

fn common_subsequence(a: &[u8], b: &[u8]) -> usize {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) if x == y => 1 + common_subsequence(a, b),
        ([_, rest_a @ ..], [_, rest_b @ ..]) => {
            common_subsequence(rest_a, b).max(common_subsequence(a, rest_b))
        }
        _ => 0,
    }
}

/// Few letters, so that words recur within a sentence, share stems and are spelt alike.
fn random_words(random: &mut fastrand::Rng, count: usize) -> Vec<String> {
    let mut word = || {
        let parts = [&["ab", "aba", "cod"][..], &["", "", "le", "li"], &["", "", "s", "ng"]];
        parts.map(|options| options[random.usize(..options.len())]).concat()
    };
    (0..count).map(|_| word()).collect()
}

/// Some sentences are wider than one vector, and than two.
fn random_corpus(random: &mut fastrand::Rng) -> Vec<LinkedPair> {
    let pair = |lengths: [usize; 2]| {
        let words = lengths.map(|length| random_words(random, length));
        let link = |_| ExpectedLink {
            main: random.u16(..lengths[Main] as u16),
            other: random.u16(..lengths[Other] as u16),
            units: random.u16(1..=4096),
        };
        LinkedPair { words, links: (0..lengths[Main].max(lengths[Other])).map(link).collect() }
    };
    [[1, 1], [3, 5], [16, 4], [5, 17], [34, 2], [2, 33], [9, 9]].map(pair).into()
}

fn model_of(corpus: &[LinkedPair]) -> Model {
    let mut lists: [WordList; 2] = Default::default();
    let mut counts = FxHashMap::default();
    for pair in corpus {
        let ids: [Vec<u32>; 2] = Side::BOTH
            .map(|side| pair.words[side].iter().map(|word| lists[side].add(word, 1.0)).collect());
        for link in &pair.links {
            let words = [ids[Main][link.main as usize], ids[Other][link.other as usize]];
            *counts.entry(words).or_default() += f64::from(link.count());
        }
    }
    let pair =
        LanguagePair { codes: ["xx".into(), "yy".into()], flipped: false, is_exchanged: false };
    Model::untrained(pair, &Resources::default()).unwrap().with_lexicon(lists, &counts)
}

/// `emissions` is shared between the calls, so that what an earlier pair left in it would show.
fn compare(
    emissions: &mut Emissions,
    plain: &PlainModel<'_>,
    tokens: &[Vec<String>; 2],
    left_out: &[ExpectedLink],
) {
    let model = model_of(plain.corpus);
    let words: [Vec<_>; 2] = Side::BOTH
        .map(|side| tokens[side].iter().map(|token| model.words[side].word(token)).collect());
    let assert_close = |fast: f32, plain: f64, what: String| {
        assert!((f64::from(fast) / plain - 1.0).abs() < 1e-4, "{what}: {fast}, not {plain}");
    };
    for level in [Level::new(), Level::fallback()] {
        emissions.compute(
            level,
            &model,
            words.each_ref().map(Vec::as_slice),
            None,
            LeftOut { links: left_out, tokens: true },
        );
        for side in Side::BOTH {
            for (j, f) in tokens[side].iter().enumerate() {
                assert_close(
                    emissions.nulls[side][j],
                    plain.null_weight(side, f),
                    format!("w({f} | NULL)"),
                );
                for (i, e) in tokens[side.opposite()].iter().enumerate() {
                    assert_close(
                        emissions.weights[side][(j, i)],
                        plain.weight(side, f, e),
                        format!("w({f} | {e})"),
                    );
                }
            }
        }
    }
}

#[test]
fn the_weights_of_new_text_follow_the_formula() {
    let (mut random, mut emissions) = (fastrand::Rng::with_seed(11), Emissions::default());
    for lengths in [[20, 7], [1, 1], [4, 35]] {
        let corpus = random_corpus(&mut random);
        let mut tokens = lengths.map(|length| random_words(&mut random, length));
        // Words that are unknown up to their fine stem, up to their coarse stem, and altogether.
        for side in &mut tokens {
            side.extend(["codlex", "codz", "xyzzy"].map(str::to_owned));
        }
        compare(&mut emissions, &PlainModel { corpus: &corpus, left_out: None }, &tokens, &[]);
    }
}

#[test]
fn leaving_a_pair_out_equals_counting_without_it() {
    let (mut random, mut emissions) = (fastrand::Rng::with_seed(12), Emissions::default());
    for _ in 0..3 {
        let corpus = random_corpus(&mut random);
        for (at, pair) in corpus.iter().enumerate() {
            let plain = PlainModel { corpus: &corpus, left_out: Some(at) };
            compare(&mut emissions, &plain, &pair.words, &pair.links);
        }
    }
}
