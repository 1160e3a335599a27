//! The whole way from a sentence pair to its links: statistics, syntax, Phase I and Phase II.

mod cache;
mod result;
mod scene;
pub mod setup;
pub mod stream;
mod timings;
pub mod trace;

use std::path::PathBuf;
use std::sync::Arc;

use cache::WordCache;
pub use result::Aligned;
pub use timings::{Stage, Timings};

use crate::Result;
use crate::classic::Linker;
use crate::engine::attach::Attacher;
use crate::engine::content::{ContentLinker, ContentWord, Sources};
use crate::engine::links::Links;
use crate::engine::pair::{Association, Pair};
use crate::engine::provenance::{Cause, Evidence, Phase};
use crate::engine::scorer::scene::Scene;
use crate::engine::scorer::{self, Scorer, ScorerScratch};
use crate::engine::{entries, strictness};
use crate::io::input::Lines;
use crate::io::resources::Resources;
use crate::language::LanguagePair;
use crate::lexicon::dictionary::{Dictionary, Match};
use crate::lexicon::induce;
use crate::lexicon::transliteration::Transliterator;
use crate::lexicon::variants::Variants;
use crate::rules::settings::ScorerWeight;
use crate::rules::{MAIN, OTHER, Pack, Style};
use crate::stats::{self, Decoding, Model, Posteriors};
use crate::syntax::forest::{Distances, Forest, ReorderRules};
use crate::syntax::parsing::{Parser, ParserScratch};
use crate::syntax::tree::Tree;

/// How to align, apart from the model.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub resources: Resources,
    /// Files to lay over the pair's pack, in order.
    pub overlays: Vec<PathBuf>,
    pub style: Style,
    /// Gives the statistical links alone, chosen in this way.
    pub statistical: Option<Decoding>,
    pub dictionary: Option<PathBuf>,
    /// From 0 for the most links to 1 for the surest alone.
    pub strictness: Option<f32>,
}

/// All that the rules need, apart from the model. Loading it first finds a broken file before training.
pub struct Rules {
    pub pack: Pack,
    parser: Option<Parser>,
    pub reordering: Option<ReorderRules>,
    transliterator: Transliterator,
    scorer: Scorer,
    dictionary: Option<Dictionary>,
    options: Options,
}

impl Rules {
    pub fn load(pair: &LanguagePair, options: &Options) -> Result<Self> {
        let Options { resources, overlays, style, statistical, .. } = options;
        let codes = pair.codes();
        let load_parser =
            || if statistical.is_some() { Ok(None) } else { Parser::load(codes[MAIN], resources) };
        let (pack, parser) =
            rayon::join(|| Pack::load(codes, overlays, *style, resources), load_parser);
        let reordering = match ReorderRules::load(&codes.join("-"), resources)? {
            None => ReorderRules::load("generic", resources)?,
            own => own,
        };
        let transliterator = Transliterator::load(codes, resources)?;
        let pack = pack?;
        let spellings = pack.languages.each_ref().map(|language| &language.spelling);
        let read_dictionary = |path| Dictionary::read(Lines::open(path)?, pair, spellings);
        let dictionary = options.dictionary.as_deref().map(read_dictionary).transpose()?;
        let scorer = Scorer::new(&pack.settings.scorer_weights)?;
        Ok(Self {
            pack,
            parser: parser?,
            reordering,
            transliterator,
            scorer,
            dictionary,
            options: options.clone(),
        })
    }

    pub fn set_scorer_weights(&mut self, weights: Vec<ScorerWeight>) -> Result<()> {
        self.scorer = Scorer::new(&weights)?;
        self.pack.settings.scorer_weights = weights;
        Ok(())
    }
}

/// Shared by all threads, each of which has its own [`Worker`].
pub struct Aligner {
    pub model: Arc<Model>,
    pub rules: Rules,
    variants: Option<Variants>,
    linker: Option<Linker>,
}

/// One thread's buffers and caches, for use with one aligner. Results never depend on its history.
#[derive(Default)]
pub struct Worker {
    caches: [WordCache; 2],
    stats_words: [Vec<stats::Word>; 2],
    posteriors: Posteriors,
    parser: ParserScratch,
    tree: Option<Tree>,
    forest: Forest,
    content: ContentLinker,
    attacher: Attacher,
    scorer: ScorerScratch,
    links: Links,
    pub timings: Timings,
}

impl Aligner {
    pub fn new(model: Arc<Model>, mut rules: Rules) -> Self {
        if rules.pack.languages.iter().any(|language| language.function_words.is_empty()) {
            let [main, other] = model.words.each_ref().map(induce::function_words);
            // These files have compiled once already, and more words cannot stop them.
            rules.pack = rules
                .pack
                .with_induced([&main, &other], &rules.options.resources)
                .unwrap_or(rules.pack);
        }
        let settings = &rules.pack.settings.content;
        let wanted = rules.options.statistical.is_none() && settings.variant_penalty > 0.0;
        Self {
            variants: wanted.then(|| Variants::new(&model, settings.variant_thresholds())),
            model,
            rules,
            linker: None,
        }
    }

    /// Lets a classic method give the links when the rules are off.
    pub fn with_linker(self, linker: Option<Linker>) -> Self {
        Self { linker, ..self }
    }

    /// `tokens` are in the order of the user's columns. A given tree is over the main side.
    pub fn align<'a>(
        &'a self,
        worker: &'a mut Worker,
        tokens: [&'a [&'a str]; 2],
        tree: Option<Tree>,
    ) -> Aligned<'a> {
        let sides = self.model.pair.turn(tokens);
        worker.links.reset([sides[MAIN].len(), sides[OTHER].len()]);
        worker.content.candidates.clear();
        worker.tree = tree;
        if sides.iter().all(|side| !side.is_empty()) {
            worker.timings.start();
            for side in [MAIN, OTHER] {
                worker.caches[side].look_up(self, side, sides[side]);
                worker.stats_words[side].clear();
                worker.stats_words[side]
                    .extend(worker.caches[side].sentence().map(|word| word.stats));
            }
            let entries = self.rules.dictionary.as_ref().map_or(Vec::new(), |dictionary| {
                let forms: [Vec<&str>; 2] = worker
                    .caches
                    .each_ref()
                    .map(|cache| cache.sentence().map(|word| &word.rules.form[..]).collect());
                dictionary.matches([&forms[MAIN], &forms[OTHER]])
            });
            let words = [&worker.stats_words[MAIN][..], &worker.stats_words[OTHER]];
            worker.posteriors.compute(&self.model, words, entries.iter().flat_map(Match::cells));
            entries::link(&entries, &worker.posteriors, &mut worker.links);
            worker.timings.lap(Stage::Posteriors);
            match (self.rules.options.statistical, &self.linker) {
                (Some(_), Some(linker)) => worker.link_with(linker, sides),
                (Some(decoding), None) => worker.decode(decoding),
                (None, _) => self.apply_rules(worker, sides[MAIN]),
            }
            if let Some(setting) = self.rules.options.strictness {
                strictness::apply(setting, &worker.posteriors, &mut worker.links);
            }
        }
        Aligned { aligner: self, worker, tokens, offsets: None }
    }

    fn apply_rules(&self, worker: &mut Worker, main_tokens: &[&str]) {
        let Worker {
            caches,
            posteriors,
            parser,
            tree,
            forest,
            content,
            attacher,
            links,
            timings,
            ..
        } = worker;
        let Rules { pack, reordering, .. } = &self.rules;
        if tree.is_none() {
            *tree = self.rules.parser.as_ref().map(|own| own.parse(parser, main_tokens));
        }
        timings.lap(Stage::Parse);

        let words: [Vec<&ContentWord>; 2] =
            caches.each_ref().map(|cache| cache.sentence().collect());
        let is_content: [Vec<bool>; 2] =
            words.each_ref().map(|words| words.iter().map(|word| word.is_content()).collect());
        let written = is_content.each_ref().map(|flags| Distances::surface(flags));
        let reordered = match (&tree, reordering) {
            (Some(tree), Some(rules)) if pack.settings.content.reordering => {
                forest.build(tree, rules);
                forest.distances(&is_content[MAIN])
            }
            _ => &written[MAIN],
        };
        timings.lap(Stage::Reorder);

        let sources = self.sources([&words[MAIN], &words[OTHER]], posteriors);
        content.link(&sources, reordered, written.each_ref(), links);
        timings.lap(Stage::Content);

        let rule_words: [Vec<_>; 2] =
            words.each_ref().map(|words| words.iter().map(|word| &word.rules).collect());
        let pair = Pair {
            words: [&rule_words[MAIN], &rule_words[OTHER]],
            tree: tree.as_ref(),
            scores: &sources,
        };
        attacher.attach(pack, &pair, links);
        timings.lap(Stage::Attach);

        let settings = &pack.settings.scorer;
        if settings.enabled && !pack.settings.scorer_weights.is_empty() {
            let scene = Scene::new(sources.words, tree.as_ref(), posteriors, links, pack);
            let judged = self.rules.scorer.judge(&scene, settings, &mut worker.scorer);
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
            variants: self.variants.as_ref(),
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

impl Association for Sources<'_> {
    fn posterior(&self, main: usize, other: usize) -> f32 {
        self.posteriors.mean(main, other)
    }

    fn pmi(&self, main: usize, other: usize) -> Option<f32> {
        let count = self.posteriors.link_count(main, other);
        let occurrences = [
            self.words[MAIN][main].stats.occurrences[0],
            self.words[OTHER][other].stats.occurrences[0],
        ];
        (count > 0.0).then(|| self.model.pmi(count, occurrences))
    }
}
