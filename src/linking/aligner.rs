//! The whole way from a sentence pair to its links: statistics, syntax, Phase I and Phase II.

mod cache;
mod coverage;
mod given;
mod result;
mod rules;
mod run;
pub mod stream;
mod timings;
pub mod trace;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use cache::WordCache;
pub use coverage::Coverage;
pub use given::Given;
pub use result::{Aligned, PairRecord};
pub use rules::Rules;
pub use timings::{Stage, Timings};

use crate::Result;
use crate::knowledge::classic::Linker;
use crate::knowledge::encoder::{self, Similarities};
use crate::knowledge::lexicon::dictionary::Match;
use crate::knowledge::lexicon::variants::Variants;
use crate::knowledge::stats::{Decoding, Model, Parse, Posteriors, Purpose, SentencePair};
use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::forest::{Distances, Forest, Reorderer, Swaps};
use crate::knowledge::syntax::parsing::ParserScratch;
use crate::linking::engine::attach::Attacher;
use crate::linking::engine::content::{ContentLinker, ContentWord, Sources};
use crate::linking::engine::links::Links;
use crate::linking::engine::provenance::{Cause, EncoderEvidence, Evidence, Phase};
use crate::linking::engine::scorer::context::PairContext;
use crate::linking::engine::scorer::{self, ScorerScratch};
use crate::linking::engine::twins::Twins;
use crate::linking::engine::{corrections, entries, glosses, guesses, strictness};
use crate::linking::rules::Kind;
use crate::text::side::Side::{self, Main, Other};

/// Shared by all threads, each of which has its own [`Worker`].
#[derive(Clone)]
pub struct Aligner {
    pub model: Arc<Model>,
    pub rules: Rules,
    variants: Option<Arc<Variants>>,
    linker: Option<Arc<Linker>>,
    /// The encoder's failure lasts, so one warning is enough for all pairs.
    has_warned_of_encoder: Arc<AtomicBool>,
}

/// Where the main side is looked at in other orders than the written one.
#[derive(Clone, Copy)]
struct Reordering {
    /// In the distances of Phase I.
    in_distances: bool,
    /// In the statistics, which then use the main side's tree.
    in_posteriors: bool,
}

/// One thread's buffers and caches, for use with one aligner. Results never depend on its history.
#[derive(Default)]
pub struct Worker {
    caches: [WordCache; 2],
    encoding: encoder::Scratch,
    similarities: Option<Arc<Similarities>>,
    posteriors: Posteriors,
    parsers: [ParserScratch; 2],
    annotations: Annotations,
    glosses: Vec<glosses::Gloss>,
    twins: Twins,
    reorderer: Reorderer,
    forest: Forest,
    entries: Vec<Match>,
    content: ContentLinker,
    attacher: Attacher,
    scorer: ScorerScratch,
    links: Links,
    /// The line of the pair's correction, if its text has changed since.
    outdated_correction: Option<usize>,
    pub timings: Timings,
    pub coverage: Coverage,
}

impl Aligner {
    /// `linker` gives a classic method's own links, where the rules are off.
    pub fn new(model: Arc<Model>, rules: Rules, linker: Option<Linker>) -> Self {
        let settings = &rules.pack.settings.content;
        let variants = (rules.decoding.is_none() && settings.variant_penalty > 0.0)
            .then(|| Arc::new(Variants::new(&model, settings.variant_thresholds())));
        Self {
            model,
            rules,
            variants,
            linker: linker.map(Arc::new),
            has_warned_of_encoder: Arc::default(),
        }
    }

    /// The same model and evidence, as `--no-rules` would use them.
    pub fn without_rules(&self) -> Result<Self> {
        let rules = Rules { decoding: Some(Decoding::default()), ..self.rules.clone() };
        Ok(Self::new(Arc::clone(&self.model), rules, Linker::of(&self.model, None, None)?))
    }

    /// The same rules, after `change` has added to the model's counts.
    pub fn with_counts(mut self, change: impl FnOnce(&mut Model)) -> Self {
        change(Arc::make_mut(&mut self.model));
        Self { linker: self.linker, ..Self::new(self.model, self.rules, None) }
    }

    /// The same aligner, except that no pair gains from its own correction.
    pub fn held_out(mut self) -> Self {
        (self.rules.corrections, self.rules.is_held_out) = (None, true);
        self
    }

    /// Links the pair that the worker's caches have selected. `sides` are its tokens.
    fn link_pair(
        &self,
        worker: &mut Worker,
        sides: [&[&str]; 2],
        Given { annotations, similarities, id }: Given,
        reordering: Reordering,
    ) {
        worker.timings.start();
        worker.links.reset([sides[Main].len(), sides[Other].len()]);
        worker.content.candidates.clear();
        (worker.annotations, worker.similarities) = (annotations, similarities);
        let (corrections, pair) = (self.rules.corrections.as_ref(), &self.model.pair);
        let correction = corrections.and_then(|all| all.find(pair.by_column(sides), id.as_deref()));
        worker.outdated_correction = correction
            .as_ref()
            .filter(|found| found.is_outdated())
            .map(|found| found.correction.line);
        if sides.iter().all(|side| !side.is_empty()) {
            for side in Side::BOTH {
                let notes = &worker.annotations.notes[side];
                worker.caches[side].take_lemmas(&self.model.words[side], notes);
                let words = worker.caches[side]
                    .sentence()
                    .filter(|word| word.rules.kind != Kind::Punctuation);
                worker.coverage.count(side, words.map(|word| &word.stats));
            }
            worker.coverage.sample(&self.model, sides);
            self.look_up_entries(worker);
            // A classic method's own links stay those of the tool that it stands in for.
            let has_markup = |cache: &WordCache| cache.sentence().any(|word| word.is_markup);
            let has_twins = self.linker.is_none() && worker.caches.iter().any(has_markup);
            worker.twins = if has_twins { Twins::find(sides) } else { Twins::default() };
            self.infer(worker, reordering);
            worker.twins.link(sides, &worker.posteriors, &mut worker.links);
            let settings = &self.rules.pack.settings.dictionary;
            entries::link(&worker.entries, &worker.posteriors, settings, &mut worker.links);
            glosses::link(&worker.glosses, &worker.posteriors, settings, &mut worker.links);
            worker.timings.lap(Stage::Posteriors);
            match (self.rules.decoding, &self.linker) {
                (Some(_), Some(linker)) => worker.link_with(linker, sides),
                (Some(decoding), None) => worker.decode(decoding),
                (None, _) => self.apply_rules(worker, reordering),
            }
            if let Some(setting) = self.rules.strictness {
                strictness::apply(setting, &worker.posteriors, &mut worker.links);
            }
            if let Some(found) = &correction {
                corrections::apply(found, pair, &worker.posteriors, &mut worker.links);
            }
            self.credit(worker);
        }
    }

    /// Finds the words that the user's dictionary or glosses vouch for.
    fn look_up_entries(&self, Worker { caches, annotations, entries, glosses, .. }: &mut Worker) {
        entries.clear();
        glosses.clear();
        if self.rules.dictionary.is_none() && annotations.notes.iter().all(Vec::is_empty) {
            return;
        }
        let forms: [Vec<&str>; 2] = caches
            .each_ref()
            .map(|cache| cache.sentence().map(|word| &word.rules.form[..]).collect());
        let forms = forms.each_ref().map(Vec::as_slice);
        if let Some(dictionary) = &self.rules.dictionary {
            let lemmas = Side::BOTH.map(|side| {
                caches[side]
                    .lemmas(&annotations.notes[side], &self.rules.pack.languages[side].spelling)
            });
            let lemmas =
                lemmas.each_ref().map(|side| Vec::from_iter(side.iter().map(|lemma| &**lemma)));
            *entries = dictionary.matches(forms, [&lemmas[Main], &lemmas[Other]]);
        }
        *glosses = glosses::find(&self.model, &annotations.notes, forms);
    }

    /// Notes on each link what it owes to the starter, the encoder and affixes.
    fn credit(&self, Worker { links, posteriors, caches, .. }: &mut Worker) {
        let (model, words) = (&self.model, cache::stats_words(caches));
        if model.starter.is_some() {
            links.credit_starter(|link| posteriors.starter_share(model, words, link));
        }
        links.credit_encoder(|link| EncoderEvidence::of(posteriors, link));
        if model.words.iter().any(|list| !list.stemmers.morphology.is_empty()) {
            links.credit_affixes(|link| {
                let (side, class) = posteriors.affix(model, words, link)?;
                // The language's file may have changed since training.
                let name = model.words[side].stemmers.morphology.class_name(class);
                Some((side, self.rules.pack.languages[side].morphology().class(name)?))
            });
        }
    }

    /// It is not kept in the aligner, because tuning changes the settings that it rests on.
    fn reordering(&self) -> Reordering {
        let settings = &self.rules.pack.settings.content;
        let has_stated_order = self.rules.grammar.reordering.stated().next().is_some();
        // `--fast` yields to rule files that ask for reordering. Without the posteriors, Phase I
        // has nothing else to tell it about word order.
        let is_asked_for = has_stated_order
            || settings.posterior_weight == 0.0
            || self.model.words[Main].total_occurrences < f64::from(settings.reordering_size);
        let in_distances = settings.reordering && (!self.rules.fast || is_asked_for);
        let has_order = self.model.order.is_some() || has_stated_order;
        Reordering { in_distances, in_posteriors: in_distances && has_order }
    }

    /// Works out the posteriors.
    fn infer(&self, worker: &mut Worker, reordering: Reordering) {
        let Worker {
            caches,
            annotations,
            glosses,
            twins,
            reorderer,
            posteriors,
            entries,
            similarities,
            timings,
            ..
        } = worker;
        // A function word fits in many places, and the statistics know best in which.
        let has_content = |entry: &&Match| {
            let mut words =
                caches[Main].sentence().take(entry.spans[Main].end).skip(entry.spans[Main].start);
            words.any(|word| word.rules.kind != Kind::Function)
        };
        let mut vouched: Vec<_> =
            entries.iter().filter(has_content).flat_map(Match::cells).collect();
        vouched.extend(glosses.iter().flat_map(|gloss| &gloss.cells));
        vouched.extend(twins.cells());
        reorderer.order.clear();
        let parse = match &annotations.trees[Main] {
            Some(tree) if reordering.in_posteriors => {
                timings.lap(Stage::Posteriors);
                let unlearnt = Swaps::default();
                let swaps = self.model.order.as_ref().map_or(&unlearnt, |learnt| &learnt.swaps);
                let order = reorderer.reorder(tree, swaps, &self.rules.grammar.reordering);
                timings.lap(Stage::Reorder);
                // In the written order, the second HMM has next to nothing to add.
                Some(Parse { tree, order: if order.is_sorted() { None } else { Some(order) } })
            }
            _ => None,
        };
        let pair = SentencePair {
            words: cache::stats_words(caches),
            parse,
            next_words: caches.each_ref().map(|cache| &cache.next_stats[..]),
        };
        let encoder = similarities.as_ref().map(|found| (found, self.rules.weighing()));
        let is_held_out = self.rules.is_held_out;
        let purpose = Purpose::Linking { vouched: &vouched, encoder, is_held_out };
        posteriors.compute(&self.model, &pair, purpose);
    }

    /// What the user should know before the next pair is aligned.
    pub fn warnings(&self) -> Vec<String> {
        let is_unused = self.rules.encoder.is_some() && self.linker.is_some();
        let unused_encoder = is_unused.then(|| {
            "the encoder does not change a classic method's own links; turn the rules on".to_owned()
        });
        let outdated = Side::BOTH.into_iter().filter_map(|side| {
            let (language, list) = (&self.rules.pack.languages[side], &self.model.words[side]);
            (!language.morphology().has_affixes_of(&list.stemmers.morphology)).then(|| {
                format!(
                    "the model was trained with another morphology of `{}` than the rules use; train \
                     it again, with the same resources",
                    language.code
                )
            })
        });
        let failure = self.rules.check_encoder().err().map(|error| run::encoder_warning(&error));
        unused_encoder
            .into_iter()
            .chain(outdated)
            .chain(self.rules.missing_files(&self.model.users_files))
            .chain(self.rules.warnings())
            .chain(failure)
            .collect()
    }

    /// Tells the user what is worth knowing about the pairs that have been aligned.
    pub fn report(&self, coverage: &Coverage) {
        self.rules.dictionary.as_ref().inspect(|dictionary| dictionary.report());
        self.rules.corrections.as_ref().inspect(|corrections| corrections.report());
        coverage.warn_if_low(&self.model);
    }

    fn apply_rules(&self, worker: &mut Worker, reordering: Reordering) {
        let Worker {
            caches,
            posteriors,
            annotations,
            forest,
            content,
            attacher,
            links,
            timings,
            ..
        } = worker;
        let tree = &annotations.trees[Main];
        let Rules { pack, grammar, .. } = &self.rules;
        let words = cache::sentences(caches);
        let is_content: [Vec<bool>; 2] =
            words.each_ref().map(|words| words.iter().map(|word| word.is_content()).collect());
        let written = is_content.each_ref().map(|flags| Distances::surface(flags));
        let reordered = match &tree {
            Some(tree) if reordering.in_distances => {
                forest.build(tree, &grammar.reordering);
                forest.distances(&is_content[Main])
            }
            _ => &written[Main],
        };
        timings.lap(Stage::Reorder);

        let sources = self.sources([&words[Main], &words[Other]], posteriors);
        content.link(&sources, reordered, written.each_ref(), links);
        timings.lap(Stage::Content);

        let guessed_tags = match pack.asks_for_guessed_tags() {
            true => guesses::tags(annotations, &sources, links),
            false => Vec::new(),
        };
        sources
            .with_pair(pack, annotations, &guessed_tags, |pair| attacher.attach(pack, pair, links));
        timings.lap(Stage::Attach);

        let settings = &pack.settings.scorer;
        let lacks_evidence =
            self.rules.scorer.needs_encoder() && posteriors.similarities().is_none();
        if self.rules.has_scorer() && !lacks_evidence {
            let context = PairContext::new(sources.words, tree.as_ref(), posteriors, links, pack);
            let judged = self.rules.scorer.judge(&context, settings, &mut worker.scorer);
            scorer::apply(
                &judged,
                settings.threshold,
                |[main, other]| posteriors.mean(main, other),
                links,
            );
            timings.lap(Stage::Score);
        }
    }

    fn sources<'a>(
        &'a self,
        words: [&'a [&'a ContentWord]; 2],
        posteriors: &'a Posteriors,
    ) -> Sources<'a> {
        let Rules { pack, transliterator, .. } = &self.rules;
        Sources {
            words,
            posteriors,
            model: &self.model,
            variants: self.variants.as_deref(),
            transliterator,
            settings: &pack.settings.content,
        }
    }
}

impl Worker {
    fn link_with(&mut self, linker: &Linker, sides: [&[&str]; 2]) {
        let cause = Cause::built_in(Phase::Statistics, linker.method().name());
        for link in linker.link(sides) {
            let evidence = Evidence::scores(&["forward", "reverse"], link.posteriors);
            self.links.add(link.positions, link.confidence(), cause, evidence);
        }
        self.timings.lap(Stage::Posteriors);
    }

    fn decode(&mut self, decoding: Decoding) {
        let cause = Cause::built_in(Phase::Statistics, decoding.name());
        let mut chosen = Vec::new();
        self.posteriors.decode(decoding, &mut chosen);
        for [main, other] in chosen {
            let posterior = self.posteriors.mean(main, other);
            let evidence = Evidence::scores(
                &["posterior", "count"],
                [posterior, self.posteriors.link_count(main, other)],
            );
            self.links.add([main, other], posterior, cause, evidence);
        }
        self.timings.lap(Stage::Posteriors);
    }
}
