//! Fits a pack to a gold standard's convention: its settings, its switches and a link scorer.

mod boost;
mod changes;
mod examples;
mod overlay;

use std::collections::BTreeMap;
use std::fmt;

use boost::Example;
use changes::{Change, Trial};
use examples::Facts;
use rayon::prelude::*;

use crate::knowledge::syntax::annotation::Annotations;
use crate::linking::aligner::{Aligned, Aligner, Given, Worker};
use crate::linking::engine::scorer::{ALWAYS, AND, NOT};
use crate::linking::rules::settings::ScorerWeight;
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::formats::gold::Gold;
use crate::tools::eval::counts::Counts;
use crate::tools::eval::judge::{Judge, Scoring};
use crate::{Error, Result};

pub const FOLDS: usize = 5;
pub const MIN_PAIRS: usize = 20;
pub const MIN_SURE_LINKS: u64 = 100;
/// A fact must occur in this many sentences to get a weight.
const MIN_SENTENCES: usize = 3;
/// Smaller weights are left out of the file.
const MIN_WEIGHT: f32 = 0.005;

/// What tuning found, with the cross-validated scores that it went by.
#[derive(Debug, Clone)]
pub struct Tuned {
    pub before: Counts,
    pub with_settings: Counts,
    pub with_scorer: Counts,
    /// The overlay: empty of changes where neither beats `before`.
    pub yaml: String,
}

impl fmt::Display for Tuned {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [before, settings, scorer] =
            [self.before, self.with_settings, self.with_scorer].map(|counts| 100.0 * counts.aer());
        let verdict = if scorer < settings.min(before) {
            "the settings and the scorer"
        } else if settings < before {
            "the settings alone"
        } else {
            "no change, as tuning does not beat the untuned rules"
        };
        writeln!(f, "AER, cross-validated")?;
        writeln!(f, "  before                    {before:6.2}")?;
        writeln!(f, "  after, settings alone     {settings:6.2}")?;
        writeln!(f, "  after, with the scorer    {scorer:6.2}")?;
        write!(f, "The overlay holds {verdict}.")
    }
}

/// The gold pairs that have both sides.
struct Sentences<'a> {
    tokens: Vec<[Vec<&'a str>; 2]>,
    /// The trees are the user's own, or else the parser's.
    given: Vec<Given>,
    judges: Vec<Judge<'a>>,
}

impl<'a> Sentences<'a> {
    fn new(gold: &'a Gold, annotations: Vec<Annotations>, scoring: Scoring) -> Result<Self> {
        let mut sentences = Self { tokens: Vec::new(), given: Vec::new(), judges: Vec::new() };
        let mut annotations = annotations.into_iter();
        for (row, line) in gold.rows.iter().zip(1..) {
            let annotation = annotations.next();
            if row.possible.is_empty() {
                continue;
            }
            if row.tokens.is_none() {
                return Err(Error::new("tuning needs the sentences as well as their links")
                    .at(&gold.name, line)
                    .remedy("write source, target and links, with tabs between"));
            }
            sentences.tokens.push(row.sides_to_align());
            sentences.given.push(annotation.into());
            sentences.judges.push(Judge::new(row, scoring));
        }
        let (pairs, links) = (
            sentences.judges.len(),
            sentences.judges.iter().map(|judge| judge.count(&[]).sure).sum::<u64>(),
        );
        if pairs < MIN_PAIRS || links < MIN_SURE_LINKS {
            let cause =
                format!("{pairs} linked pairs with {links} sure links are too little to tune on");
            let remedy = format!(
                "give at least {MIN_PAIRS} pairs and {MIN_SURE_LINKS} sure links; about 100 pairs work well"
            );
            return Err(Error::new(cause).in_file(&gold.name).remedy(remedy));
        }
        Ok(sentences)
    }

    fn each<T>(
        &self,
        aligner: &Aligner,
        worker: &mut Worker,
        mut look: impl FnMut(&Aligned<'_>, &Judge<'_>) -> T,
    ) -> Vec<T> {
        let pairs = self.tokens.iter().zip(&self.given).zip(&self.judges);
        pairs
            .map(|(([source, target], given), judge)| {
                look(&aligner.align(worker, [source, target], given.clone()), judge)
            })
            .collect()
    }

    /// Each worker takes a share of the sentences.
    fn counts(&self, aligner: &Aligner, workers: &mut [Worker]) -> Vec<Counts> {
        let (length, size) = (self.judges.len(), self.judges.len().div_ceil(workers.len()));
        let of_share = |(share, worker): (usize, &mut Worker)| {
            let count = |at: usize| {
                let [source, target] = &self.tokens[at];
                let aligned = aligner.align(worker, [source, target], self.given[at].clone());
                self.judges[at].count(&aligned.positions())
            };
            Vec::from_iter((share * size..length).take(size).map(count))
        };
        workers.par_iter_mut().enumerate().flat_map_iter(of_share).collect()
    }
}

/// Changes to a pack, and the weights that were fitted on top of them.
struct Fit {
    changes: Vec<Change>,
    weights: Vec<ScorerWeight>,
}

/// What was fitted to all the gold, and to each fold's part of it.
pub struct Fitted {
    /// With the scorer's settings, but none of the changes.
    aligner: Aligner,
    pairs: usize,
    /// Before, with the settings, and with the scorer too.
    scores: [Counts; 3],
    /// The score of the aligner as it was given, with any scorer that it had.
    pub score_as_given: Counts,
    /// Pair n of those with links is left out of the fit n % `FOLDS`. The last fit has them all.
    fits: Vec<Fit>,
}

impl Fitted {
    /// The cross-validated score of what was chosen.
    pub fn aer(&self) -> f64 {
        self.scores.iter().map(|counts| counts.aer()).fold(f64::INFINITY, f64::min)
    }

    /// The aligner of each fold, and then one that has learnt from all pairs. Its scorer is the mean of
    /// all the fits, which is steadier than any one of them, and too long for a person to read.
    pub fn aligners(&self) -> Result<Vec<Aligner>> {
        let mut sums = BTreeMap::<&str, ScorerWeight>::new();
        for weight in self.fits.iter().flat_map(|fit| &fit.weights) {
            let sum = sums
                .entry(&weight.feature)
                .or_insert(ScorerWeight { weight: 0.0, ..weight.clone() });
            sum.weight += weight.weight / self.fits.len() as f32;
        }
        let weights = sums.into_values().filter(|mean| mean.weight.abs() >= MIN_WEIGHT).collect();
        let mean = Fit { changes: self.fits[FOLDS].changes.clone(), weights };
        let mut aligners = Vec::new();
        for Fit { changes, weights } in self.fits[..FOLDS].iter().chain([&mean]) {
            let mut aligner = self.aligner.clone();
            changes.iter().for_each(|change| _ = change.make(&mut aligner.rules.pack));
            aligner.rules.set_scorer_weights(weights.clone())?;
            aligners.push(aligner);
        }
        Ok(aligners)
    }
}

struct Bench<'a> {
    aligner: Aligner,
    workers: Vec<Worker>,
    sentences: Sentences<'a>,
}

impl Bench<'_> {
    /// Runs `work` with the changes made and the weights set, and then undoes the changes.
    fn with<T>(
        &mut self,
        changes: &[Change],
        weights: &[ScorerWeight],
        work: impl FnOnce(&Sentences<'_>, &Aligner, &mut [Worker]) -> T,
    ) -> Result<T> {
        let rules = &mut self.aligner.rules;
        let undoing: Vec<Change> =
            changes.iter().map(|change| change.make(&mut rules.pack)).collect();
        rules.set_scorer_weights(weights.to_vec())?;
        let result = work(&self.sentences, &self.aligner, &mut self.workers);
        undoing.into_iter().for_each(|change| _ = change.make(&mut self.aligner.rules.pack));
        Ok(result)
    }

    fn counts(&mut self, changes: &[Change], weights: &[ScorerWeight]) -> Result<Vec<Counts>> {
        self.with(changes, weights, |sentences, aligner, workers| {
            sentences.counts(aligner, workers)
        })
    }
}

pub fn tune(
    aligner: Aligner,
    gold: &Gold,
    annotations: Vec<Annotations>,
    scoring: Scoring,
    cancel: &Cancel,
) -> Result<Tuned> {
    let Fitted { aligner, pairs, scores: [before, with_settings, with_scorer], fits, .. } =
        fit(aligner, gold, annotations, scoring, cancel)?;
    let yaml = overlay::write(&fits[FOLDS], &aligner, pairs);
    Ok(Tuned { before, with_settings, with_scorer, yaml })
}

/// Every choice is made again for each fold without its sentences, so the scores are fair to new text.
pub fn fit(
    aligner: Aligner,
    gold: &Gold,
    annotations: Vec<Annotations>,
    scoring: Scoring,
    cancel: &Cancel,
) -> Result<Fitted> {
    let mut bench = Bench {
        aligner: aligner.held_out(),
        workers: (0..rayon::current_num_threads()).map(|_| Worker::default()).collect(),
        sentences: Sentences::new(gold, annotations, scoring)?,
    };
    // No trial changes a tree or a similarity, so each sentence is parsed and encoded once.
    bench.sentences.given =
        bench.sentences.each(&bench.aligner, &mut bench.workers[0], |aligned, _| aligned.given());
    let score_as_given =
        bench.sentences.counts(&bench.aligner, &mut bench.workers).into_iter().sum();
    let untuned = bench.counts(&[], &[])?;
    let before: Counts = untuned.iter().copied().sum();
    // A link is worth taking from this probability on: see `minimum_risk_count`.
    let threshold = (((1.0 - before.aer()) * 50.0).round() as f32 / 100.0).max(0.3);
    let scorer = &mut bench.aligner.rules.pack.settings.scorer;
    (scorer.enabled, scorer.threshold, scorer.punctuation) =
        (true, threshold, !scoring.ignore_punctuation);

    let options = Change::options(&bench.aligner.rules.pack);
    let bar = messages::progress("tuning", Some((options.len() + 2 * (FOLDS + 1)) as u64));
    let mut trials = Vec::new();
    for group in options {
        cancel.check()?;
        let tried = group
            .into_iter()
            .map(|change| Ok(Trial { change, counts: bench.counts(&[change], &[])? }));
        trials.push(tried.collect::<Result<Vec<Trial>>>()?);
        bar.inc(1);
    }

    // The last fold leaves nothing out, and is the one that is written.
    let is_used = |fold: usize, sentence: usize| sentence % FOLDS != fold;
    let mut prepared = Vec::new();
    for fold in 0..=FOLDS {
        cancel.check()?;
        let changes = changes::choose(&trials, &untuned, |sentence| is_used(fold, sentence));
        let mut facts = Facts::default();
        let by_sentence = bench.with(&changes, &[], |sentences, aligner, workers| {
            sentences.each(aligner, &mut workers[0], |aligned, judge| {
                facts.examples(aligned, judge, before.aer() as f32)
            })
        })?;
        let examples = by_sentence
            .into_iter()
            .enumerate()
            .filter(|&(sentence, _)| is_used(fold, sentence))
            .map(|(_, examples)| examples)
            .collect();
        prepared.push((changes, facts, examples));
        bar.inc(1);
    }
    let fit = |(changes, facts, examples)| {
        cancel.check()?;
        bar.inc(1);
        Ok(Fit { changes, weights: fit_weights(&facts, examples) })
    };
    let mut fits: Vec<Fit> =
        prepared.into_par_iter().with_max_len(1).map(fit).collect::<Result<_>>()?;

    let [mut with_settings, mut with_scorer] = [Counts::default(); 2];
    for (fold, Fit { changes, weights }) in fits[..FOLDS].iter().enumerate() {
        let held_out =
            |counts: Vec<Counts>| counts.into_iter().skip(fold).step_by(FOLDS).sum::<Counts>();
        with_settings += held_out(bench.counts(changes, &[])?);
        with_scorer += held_out(bench.counts(changes, weights)?);
    }
    if with_scorer.aer() >= with_settings.aer().min(before.aer()) {
        for fit in &mut fits {
            fit.weights.clear();
            if with_settings.aer() >= before.aer() {
                fit.changes.clear();
            }
        }
    }
    let (pairs, scores) = (bench.sentences.judges.len(), [before, with_settings, with_scorer]);
    Ok(Fitted { aligner: bench.aligner, pairs, scores, score_as_given, fits })
}

/// The weights as a rule file has them, the largest first.
fn fit_weights(facts: &Facts, mut sentences: Vec<Vec<Example>>) -> Vec<ScorerWeight> {
    examples::drop_rare_facts(&mut sentences, facts.0.len(), MIN_SENTENCES);
    let fitted = boost::fit(&sentences.iter().flatten().collect::<Vec<_>>(), facts.0.len());
    let named = |(feature, weight): (boost::Feature, f32)| {
        let condition = |&(fact, wanted): &(u32, bool)| {
            [if wanted { "" } else { NOT }, facts.0.word(fact)].concat()
        };
        let feature = if feature.is_empty() {
            ALWAYS.to_owned()
        } else {
            feature.iter().map(condition).collect::<Vec<_>>().join(AND)
        };
        ScorerWeight {
            feature,
            weight: (weight * 1000.0).round() / 1000.0,
            file: String::new(),
            line: 0,
        }
    };
    let mut weights: Vec<ScorerWeight> =
        fitted.into_iter().filter(|(_, weight)| weight.abs() >= MIN_WEIGHT).map(named).collect();
    weights.sort_by(|a, b| b.weight.abs().total_cmp(&a.weight.abs()));
    weights
}
