//! How much each word of a pair speaks for lacking a counterpart.
//!
//! The weights are those of a logistic regression, less the prior log-odds. docs/accuracy.md says what
//! they were fitted on.

use crate::linking::aligner::Aligned;
use crate::linking::engine::content::ContentWord;
use crate::linking::rules::Kind;
use crate::text::language::letter_count;
use crate::text::side::Side::{self, Main, Other};

/// The weight of each feature without an encoder, and with one that knows the languages.
type Weights = [f32; 2];

const ALWAYS: Weights = [0.39, -0.94];
/// 1 less the confidence of its best link.
const UNLINKED: Weights = [1.94, 2.02];
/// 1 less the opposite words' posteriors for it.
const UNPICKED: Weights = [0.98, 0.69];
/// The same, for a word that is well known and usually has a link. This sets a missing word apart from
/// an unknown one, and from one that the other language does without.
const UNPICKED_IF_EXPECTED: Weights = [2.79, 3.66];
const UNPICKED_IF_LONG: Weights = [0.61, 1.17];
/// From 0 for a new stem, toward 1.
const KNOWN: Weights = [-1.54, -1.37];
/// The log of its best lexical weight with any opposite word, linked or not.
const HAS_TRANSLATION: Weights = [-0.19, -0.06];
const FUNCTION_WORD: Weights = [-0.6, -0.54];
/// The opposite side's share of unlinked words. Where both sides have many, the translation is free.
const OPPOSITE_UNLINKED: Weights = [-1.96, -1.64];
/// Its best similarity, less the usual one.
const SIMILARITY: Weights = [0.0, -3.56];

const USUAL_SIMILARITY: f32 = 0.6;
/// A stem with so many other occurrences is half known.
const HALF_KNOWN: f32 = 3.0;
const MAX_LEXICAL_WEIGHT: f32 = 300.0;
const SURE_LINK: f32 = 0.7;
const LONG_WORD: usize = 8;
/// How much of a content word a function word counts for, in the unlinked shares.
const FUNCTION_SHARE: f32 = 0.3;

pub struct SideEvidence {
    /// For each word. Punctuation has none.
    pub weights: Vec<Option<f32>>,
    /// For each content word without a sure link, whether the model knows its stem from elsewhere.
    pub is_known: Vec<Option<bool>>,
    /// By letters.
    pub unlinked_share: f32,
    pub letters: f32,
}

/// What the other side does for a word.
#[derive(Clone, Copy, Default)]
struct Support {
    confidence: f32,
    posteriors: f32,
    lexical_weight: f32,
}

/// By column. Neither side may be empty.
pub fn of(aligned: &Aligned<'_>) -> [SideEvidence; 2] {
    let (words, posteriors) = (aligned.sentences(), aligned.posteriors());
    let [mut mains, mut others] = words.each_ref().map(|side| vec![Support::default(); side.len()]);
    for (main, of_main) in mains.iter_mut().enumerate() {
        for (other, of_other) in others.iter_mut().enumerate() {
            let (picks, weights) =
                (posteriors.both(main, other), posteriors.lexical_weights(main, other));
            of_main.posteriors += picks[Other];
            of_other.posteriors += picks[Main];
            of_main.lexical_weight = of_main.lexical_weight.max(weights[Main]);
            of_other.lexical_weight = of_other.lexical_weight.max(weights[Other]);
        }
    }
    let mut supports = [mains, others];
    for link in aligned.record().iter() {
        for (support, position) in supports.iter_mut().zip(link.positions) {
            support[position].confidence = support[position].confidence.max(link.confidence);
        }
    }
    aligned
        .language_pair()
        .by_column(Side::BOTH.map(|side| of_side(aligned, side, &words, &supports)))
}

fn importance(word: &ContentWord) -> f32 {
    match word.rules.kind {
        Kind::Content => 1.0,
        Kind::Function => FUNCTION_SHARE,
        Kind::Punctuation => 0.0,
    }
}

fn of_side(
    aligned: &Aligned<'_>,
    side: Side,
    words: &[Vec<&ContentWord>; 2],
    supports: &[Vec<Support>; 2],
) -> SideEvidence {
    let opposite = words[side.opposite()].iter().zip(&supports[side.opposite()]);
    let opposite_unlinked: f32 =
        opposite.map(|(word, support)| importance(word) * (1.0 - support.confidence)).sum();
    // Two more, so that a short sentence's one stray word is no large share.
    let opposite_share = opposite_unlinked
        / (words[side.opposite()].iter().filter(|word| word.is_content()).count() + 2) as f32;
    let (similarities, trust) = (aligned.similarities(), aligned.rules().weighing().trust);

    let (mut weights, mut letters, mut unlinked, mut all) = (Vec::new(), 0, 0.0, 0.0);
    for (position, (word, support)) in words[side].iter().zip(&supports[side]).enumerate() {
        if word.rules.kind == Kind::Punctuation {
            weights.push(None);
            continue;
        }
        let length = letter_count(&word.rules.form);
        let size = length.min(LONG_WORD) as f32 / LONG_WORD as f32;
        letters += length;
        unlinked += size * importance(word) * (1.0 - support.confidence);
        all += size * importance(word);

        let known =
            word.stats.stem_count_elsewhere() / (word.stats.stem_count_elsewhere() + HALF_KNOWN);
        let (unpicked, fertility) =
            (1.0 - support.posteriors.min(1.0), word.stats.stem_fertility().min(1.0));
        let similarity = similarities
            .filter(|found| found.is_read(side, position))
            .map(|found| found.best[side][position]);
        let features = [
            (ALWAYS, 1.0),
            (UNLINKED, 1.0 - support.confidence),
            (UNPICKED, unpicked),
            (UNPICKED_IF_EXPECTED, unpicked * known * fertility * fertility),
            (UNPICKED_IF_LONG, unpicked * size),
            (KNOWN, known),
            (HAS_TRANSLATION, libm::log1pf(support.lexical_weight.min(MAX_LEXICAL_WEIGHT))),
            (FUNCTION_WORD, f32::from(!word.is_content())),
            (OPPOSITE_UNLINKED, opposite_share),
            (SIMILARITY, similarity.map_or(0.0, |similarity| similarity - USUAL_SIMILARITY)),
        ];
        let say = if similarity.is_some() { trust } else { 0.0 };
        let terms = features
            .iter()
            .map(|([without, with], value)| (without + say * (with - without)) * value);
        weights.push(Some(terms.sum()));
    }
    SideEvidence {
        weights,
        is_known: words[side]
            .iter()
            .zip(&supports[side])
            .map(|(word, support)| {
                (word.is_content() && support.confidence < SURE_LINK)
                    .then(|| word.stats.is_familiar())
            })
            .collect(),
        unlinked_share: unlinked / f32::max(all, f32::EPSILON),
        letters: letters as f32,
    }
}
