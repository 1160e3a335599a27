//! Tells a language by how likely its starter's vocabulary makes a sample of text.
//!
//! Each word counts for how much likelier the vocabulary makes it than a word that nobody knows.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_script::{Script, UnicodeScript};

use super::Listed;
use crate::Result;
use crate::knowledge::stats::STEM_MARK;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::Segmentation;
use crate::text::language::{Codes, Columns, Guess, Language, Spelling, bare};
use crate::text::side::Side::{self, Main, Other};

/// A few hundred words settle it.
const MAX_WORDS: usize = 400;
/// Every beginning of a word is looked up, which costs the square of its length.
const MAX_WORD_BYTES: usize = 200;
/// The probability of a word that a vocabulary lacks, which is under that of its rarest.
const UNKNOWN_WORD: f64 = 1e-6;
/// The share of a stem's occurrences that goes to any one word that starts with it.
const SHARE_OF_STEM: f64 = 0.2;
/// Shorter stems start the words of too many languages.
const MIN_STEM_BYTES: usize = 4;

/// One fit is clearly better than another if it has this many times the evidence. Two translations
/// into the same language differ by less.
const CLEARLY: f64 = 1.1;
/// The evidence for a language that has word lists of its own, and so is likelier to be met.
const HEAD_START: f64 = 2.0;
/// The coverage at which a vocabulary confirms the guess from the letters and the function words.
const SETTLED: f64 = 0.75;
/// A fit must reach one of these: most of a few words are known, or a fair share of many. Where the
/// letters point to a language that has no starter, only the first counts, since that language's
/// relatives know a fair share of its words too.
const CONVINCING: [Fit; 2] =
    [Fit { evidence: 8.0, coverage: 0.6 }, Fit { evidence: 60.0, coverage: 0.4 }];
/// A language's own text has more of its words known: from 0.63 up on the gold sets, which include
/// scripture and fiction.
const LOW_COVERAGE: f64 = 0.5;
/// Among fewer words, a few names would pull the coverage down.
const TELLING_WORDS: usize = 100;

#[derive(Clone, Copy, Default)]
struct Fit {
    /// The sum of the words' log likelihood ratios.
    evidence: f64,
    /// The share of the words that the vocabulary knows.
    coverage: f64,
}

/// The sample's words, without marks, numbers and lone letters of the Latin alphabet. Those are words
/// of too many languages, and of made-up examples.
fn words_of(sample: &str) -> Vec<&str> {
    let segments = sample.split_whitespace().flat_map(|chunk| Segmentation::Words.split(chunk));
    segments
        .filter(|word| {
            (2..=MAX_WORD_BYTES).contains(&word.len()) && word.starts_with(char::is_alphabetic)
        })
        .take(MAX_WORDS)
        .collect()
}

/// How well one side of a starter fits each of `samples`.
fn fits(
    listed: &Listed,
    side: Side,
    samples: &[Vec<&str>],
    spelling: &Spelling,
    resources: &Resources,
) -> Result<Vec<Fit>> {
    let forms: Vec<Vec<String>> = samples
        .iter()
        .map(|words| words.iter().map(|word| spelling.fold(word)).collect())
        .collect();
    let starts = |form: &'_ String| -> Vec<usize> {
        (MIN_STEM_BYTES..=form.len()).filter(|&at| form.is_char_boundary(at)).collect()
    };
    // The occurrences of each form, and of each of its starts as a stem.
    let mut found: FxHashMap<&str, [u32; 2]> = FxHashMap::default();
    for form in forms.iter().flatten() {
        found.extend(starts(form).into_iter().chain([form.len()]).map(|at| (&form[..at], [0; 2])));
    }
    let mut total = 1.0;
    listed.open(resources, |packed| {
        packed.visit_words(side, |entry, occurrences| {
            total += f64::from(occurrences);
            let stem = entry.strip_suffix(STEM_MARK);
            if let Some(counts) = found.get_mut(stem.unwrap_or(entry)) {
                counts[usize::from(stem.is_some())] = occurrences;
            }
        })
    })?;
    let occurrences = |form: &String| {
        let as_stem = starts(form).into_iter().map(|at| found[&form[..at]][1]).max().unwrap_or(0);
        f64::from(found[&form[..]][0]) + SHARE_OF_STEM * f64::from(as_stem)
    };
    let fit = |forms: &Vec<String>| {
        let known = forms.iter().map(occurrences).filter(|&count| count > 0.0);
        known.fold(Fit::default(), |fit, count| Fit {
            evidence: fit.evidence + (count / total / UNKNOWN_WORD).ln_1p(),
            coverage: fit.coverage + 1.0 / forms.len() as f64,
        })
    };
    Ok(forms.iter().map(fit).collect())
}

/// Of several starters for one language, the first, unless another fits the sample clearly better.
pub(super) fn best_variant<'a>(
    variants: &[&'a Listed],
    sample: &str,
    resources: &Resources,
) -> Result<Option<&'a Listed>> {
    let [first, _, ..] = variants else { return Ok(variants.first().copied()) };
    let spelling = Language::load(bare(&first.codes[Other]), resources)?.spelling;
    let (samples, mut best) = ([words_of(sample)], (*first, f64::MIN));
    for &listed in variants {
        let evidence = fits(listed, Other, &samples, &spelling, resources)?[0].evidence;
        if evidence > CLEARLY * best.1.max(0.0) || best.1 < 0.0 {
            best = (listed, evidence);
        }
    }
    Ok(Some(best.0))
}

fn is_low(coverage: f64, words: &[&str]) -> bool {
    coverage < LOW_COVERAGE && words.len() >= TELLING_WORDS
}

/// Whether the language has a starter that knows few of the sample's words, as where the text is in
/// an older form of it.
pub fn is_unlike_starter(code: &str, sample: &str, resources: &Resources) -> Result<bool> {
    let samples = [words_of(sample)];
    if samples[0].len() < TELLING_WORDS {
        return Ok(false);
    }
    let language = Language::load(code, resources)?;
    let mut coverages = Vec::new();
    for listed in Listed::all(resources) {
        if language.lineage.iter().any(|known| known == bare(&listed.codes[Other])) {
            coverages
                .push(fits(&listed, Other, &samples, &language.spelling, resources)?[0].coverage);
        }
    }
    Ok(coverages.into_iter().reduce(f64::max).is_some_and(|best| is_low(best, &samples[0])))
}

pub struct Detected {
    pub columns: Columns,
    /// For each column, the share of its words that its language's vocabulary knows, if that is low.
    low_coverage: [Option<f64>; 2],
}

impl Detected {
    pub fn announce(&self) {
        messages::note(format_args!(
            "detected the languages {}; --pair overrides this",
            self.columns
        ));
        for (code, coverage) in self.columns.0.iter().zip(self.low_coverage) {
            let Some(coverage) = coverage else { continue };
            messages::warn(format_args!(
                "the text was taken for `{code}`, but only {:.0}% of its words are known in that \
                 language; if it is a related or an older one, name it with --pair",
                100.0 * coverage
            ));
        }
    }
}

/// Each of `samples` holds some text of a column.
pub fn detect_languages(samples: &[String; 2], resources: &Resources) -> Result<Detected> {
    let (described, listed) = (Language::all(resources)?, Listed::all(resources));
    let (words, plain) = (samples.each_ref().map(|sample| words_of(sample)), Spelling::default());
    let codes = Codes::of(resources)?;
    let guesses = samples.each_ref().map(|sample| Guess::of(sample, &described, codes));
    let judge = |starter: &Listed, side: Side| -> Result<(String, Vec<Fit>)> {
        let code = bare(&starter.codes[side]);
        let language = described.iter().find(|known| known.code == code);
        let spelling = language.map_or(&plain, |known| &known.spelling);
        Ok((code.to_owned(), fits(starter, side, &words, spelling, resources)?))
    };
    let mut mains: Vec<&Listed> = listed.iter().collect();
    mains.dedup_by_key(|starter| &starter.codes[Main]);
    let mut judged: Vec<_> =
        mains.into_iter().map(|starter| judge(starter, Main)).collect::<Result<_>>()?;

    // Unpacking takes the time, so it is spared where a column is settled or has another script.
    let is_open = |&column: &usize| {
        let agrees = |(code, fits): &(String, Vec<Fit>)| {
            *code == guesses[column].code && fits[column].coverage >= SETTLED
        };
        !judged.iter().any(agrees)
    };
    let open_words = (0..2).filter(is_open).flat_map(|column| &words[column]);
    let scripts: FxHashSet<Script> =
        open_words.filter_map(|word| Some(word.chars().next()?.script())).collect();
    let judge_other = |starter: &Listed| {
        let letters =
            starter.open(resources, |packed| Ok(packed.common_letters().unwrap_or_default()))?;
        letters
            .chars()
            .any(|letter| scripts.contains(&letter.script()))
            .then(|| judge(starter, Other))
            .transpose()
    };
    let others: Vec<_> = listed.par_iter().map(judge_other).collect::<Result<_>>()?;
    judged.extend(others.into_iter().flatten());

    let fits_of =
        |column: usize| judged.iter().map(move |(code, fits)| (code.as_str(), fits[column]));
    let codes = [0, 1].map(|column| choose(fits_of(column), &guesses[column], &described));
    let low_coverage = [0, 1].map(|column| {
        let of_language = fits_of(column).filter(|(code, _)| *code == codes[column]);
        let coverage = of_language.map(|(_, fit)| fit.coverage).reduce(f64::max)?;
        is_low(coverage, &words[column]).then_some(coverage)
    });
    Ok(Detected { columns: Columns(codes), low_coverage })
}

/// The language whose vocabulary fits best, if it fits well enough, and else the guess from the letters.
fn choose<'a>(
    fits: impl Iterator<Item = (&'a str, Fit)> + Clone,
    guess: &Guess,
    described: &[Language],
) -> String {
    // A close relative can know a few more of the words by chance.
    let favoured = |&(code, fit): &(&str, Fit)| {
        let is_described =
            described.iter().any(|known| known.code == code && !known.lacks_function_words());
        let factor = if guess.is_reliable && guess.code == code { CLEARLY } else { 1.0 };
        fit.evidence * factor + if is_described { HEAD_START } else { 0.0 }
    };
    let lacks_vocabulary = guess.is_reliable && fits.clone().all(|(code, _)| code != guess.code);
    let convinces = |(_, fit): &(&str, Fit)| {
        CONVINCING[..if lacks_vocabulary { 1 } else { CONVINCING.len() }]
            .iter()
            .any(|least| fit.evidence >= least.evidence && fit.coverage >= least.coverage)
    };
    let best = fits.max_by(|a, b| favoured(a).total_cmp(&favoured(b))).filter(convinces);
    best.map_or(guess.code.clone(), |(code, _)| code.to_owned())
}
