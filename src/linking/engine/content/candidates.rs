//! The pairs of content words for which there is some evidence.

use std::cell::OnceCell;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::knowledge::lexicon::transliteration::{Name, Transliterator, number_key};
use crate::knowledge::lexicon::variants::{Variant, Variants};
use crate::knowledge::stats::{self, Model, Posteriors};
use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::Tag;
use crate::linking::engine::pair::{Association, Pair};
use crate::linking::engine::units::with_units;
use crate::linking::rules::settings::ContentSettings;
use crate::linking::rules::{self, Kind, Pack};
use crate::text::markup::inline;
use crate::text::side::Side::{self, Main, Other};

/// Two words that each occur this often, and were hardly ever linked, are not tried as names or
/// variants: that is slow, and finds little but chance likeness.
const COMMON_OCCURRENCES: f32 = 100.0;
/// Nor are two with a posterior under [`HOPELESS_POSTERIOR`], if either occurs this often.
const FAMILIAR_OCCURRENCES: f32 = 10.0;
/// Sensitivity: under 0.1 from 0 to 0.1.
const HOPELESS_POSTERIOR: f32 = 0.001;
/// A word keeps this many candidates at most, which bounds the work on very repetitive text.
const MAX_PER_WORD: usize = 12;

/// What Phase I knows about a word type. Its name is worked out on first use.
pub struct ContentWord {
    pub rules: rules::RuleWord,
    pub stats: stats::Word,
    /// Equal for the same string, and for the same number however it is written.
    identity: u64,
    /// The same for a name or a number without its affixes.
    bare: Box<[u64]>,
    is_number: bool,
    /// Whether it is a tag or a placeholder.
    pub is_markup: bool,
    name: OnceCell<Box<Name>>,
    /// A copy of the word's entry in `Variants`, kept here to avoid cache misses.
    variants: OnceCell<SmallVec<[Variant; 2]>>,
}

impl ContentWord {
    pub fn new(token: &str, rules: rules::RuleWord, stats: stats::Word) -> Self {
        let identify = |form: &str| {
            let number = number_key(form).map(|key| FxBuildHasher.hash_one(key));
            (number.unwrap_or_else(|| FxBuildHasher.hash_one(form)), number.is_some())
        };
        let (identity, is_number) = identify(&rules.form);
        let bare = if rules.is_name {
            rules.stems.iter().map(|stem| identify(stem).0).collect()
        } else {
            Box::default()
        };
        Self {
            rules,
            stats,
            identity,
            bare,
            is_number,
            is_markup: inline::is_one(token),
            name: OnceCell::new(),
            variants: OnceCell::new(),
        }
    }

    fn is_same_as(&self, other: &Self) -> bool {
        self.identity == other.identity
            || self.bare.contains(&other.identity)
            || other.bare.contains(&self.identity)
            || self.bare.last().is_some_and(|longest| other.bare.last() == Some(longest))
    }

    pub fn is_content(&self) -> bool {
        self.rules.kind == Kind::Content
    }
}

/// Everything that can speak for a link in one sentence pair.
pub struct Sources<'a> {
    pub words: [&'a [&'a ContentWord]; 2],
    pub posteriors: &'a Posteriors,
    pub model: &'a Model,
    pub variants: Option<&'a Variants>,
    pub transliterator: &'a Transliterator,
    pub settings: &'a ContentSettings,
}

/// The evidence for one pair of words. Zero means that there is none of that sort.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Clues {
    pub posterior: f32,
    /// Only if the count reaches the floor.
    pub pmi: f32,
    pub count: f32,
    /// The best PMI with a variant in the place of one word, before the penalty.
    pub variant_pmi: f32,
    pub same_string: bool,
    pub same_number: bool,
    pub transliteration: f32,
}

impl Clues {
    pub fn identity(&self) -> f32 {
        f32::from(self.same_string || self.same_number)
    }

    /// What each sort of evidence adds to the score, under the name of the rule that a link cites.
    pub fn parts(&self, settings: &ContentSettings) -> [(&'static str, f32); 5] {
        [
            ("posterior", settings.posterior_weight * self.posterior),
            ("pmi", settings.pmi_weight * self.pmi),
            ("variant", settings.pmi_weight * settings.variant_penalty * self.variant_pmi),
            (
                if self.same_number { "number" } else { "identical" },
                settings.identity_weight * self.identity(),
            ),
            ("transliteration", settings.transliteration_weight * self.transliteration),
        ]
    }

    /// The sort of evidence that weighs most.
    pub fn rule(&self, settings: &ContentSettings) -> &'static str {
        self.parts(settings)
            .into_iter()
            .fold(("posterior", 0.0), |best, part| if part.1 > best.1 { part } else { best })
            .0
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Candidate {
    pub positions: [usize; 2],
    pub clues: Clues,
    /// The weighted sum of the clues.
    pub evidence: f32,
    /// The neighbours' evidence, weighed by distance.
    pub context: f32,
    pub score: f32,
}

impl Candidate {
    #[inline]
    pub fn new(positions: [usize; 2], clues: Clues, settings: &ContentSettings) -> Self {
        let evidence = clues.parts(settings).iter().map(|(_, part)| part).sum();
        Self { positions, clues, evidence, context: 0.0, score: evidence }
    }

    pub fn confidence(&self, settings: &ContentSettings) -> f32 {
        let odds = (self.score / settings.even_odds).powi(3);
        odds / (1.0 + odds)
    }
}

#[derive(Default)]
pub struct Gatherer {
    /// For each side: whether each word is a content word that no sure posterior has settled yet.
    open: [Vec<bool>; 2],
    other_content: Vec<usize>,
}

impl Gatherer {
    pub fn gather(&mut self, sources: &Sources<'_>, candidates: &mut Vec<Candidate>) {
        let Sources { words, posteriors, settings, .. } = *sources;
        for (open, words) in self.open.iter_mut().zip(words) {
            open.clear();
            open.extend(words.iter().map(|word| word.is_content()));
        }
        self.other_content.clear();
        self.other_content.extend((0..words[Other].len()).filter(|&other| self.open[Other][other]));
        let uses_posteriors = settings.posterior_weight > 0.0;
        if uses_posteriors {
            posteriors.each_above(settings.settled, |[main, other], _| {
                (self.open[Main][main], self.open[Other][other]) = (false, false)
            });
        }
        let min_posterior = if uses_posteriors { settings.least_posterior } else { f32::INFINITY };
        let floor = sources.count_floor();
        candidates.clear();
        for main in (0..words[Main].len()).filter(|&main| words[Main][main].is_content()) {
            let start = candidates.len();
            for &other in &self.other_content {
                let is_likely = posteriors.mean(main, other) >= min_posterior;
                let is_open = self.open[Main][main] && self.open[Other][other];
                if is_likely
                    || (is_open
                        && !(uses_posteriors && sources.are_strangers([main, other], floor)))
                {
                    let candidate = Candidate::new(
                        [main, other],
                        sources.clues([main, other], floor),
                        settings,
                    );
                    if is_likely
                        || candidate.evidence
                            > settings.posterior_weight * candidate.clues.posterior
                    {
                        candidates.push(candidate);
                    }
                }
            }
            if candidates.len() > start + MAX_PER_WORD {
                let off_diagonal =
                    |other: usize| (main * words[Other].len()).abs_diff(other * words[Main].len());
                candidates[start..].sort_by(|a, b| {
                    b.evidence.total_cmp(&a.evidence).then(
                        off_diagonal(a.positions[Other]).cmp(&off_diagonal(b.positions[Other])),
                    )
                });
                candidates.truncate(start + MAX_PER_WORD);
            }
        }
    }
}

impl Association for Sources<'_> {
    #[inline(always)]
    fn posterior(&self, main: usize, other: usize) -> f32 {
        self.posteriors.mean(main, other)
    }

    fn each_above(&self, floor: f32, _: [usize; 2], visit: &mut dyn FnMut([usize; 2])) {
        self.posteriors.each_above(floor, |link, _| visit(link));
    }

    fn pmi(&self, main: usize, other: usize) -> Option<f32> {
        let count = self.posteriors.link_count(main, other);
        let words = [self.words[Main][main], self.words[Other][other]];
        (count > 0.0).then(|| self.model.pmi(count, words.map(|word| word.stats.frequency())))
    }

    fn similarity(&self, main: usize, other: usize) -> Option<f32> {
        Some(self.posteriors.similarities()?.words[(main, other)])
    }
}

impl Sources<'_> {
    /// Calls `look` with the pair as Phase II sees it.
    pub fn with_pair<T>(
        &self,
        pack: &Pack,
        annotations: &Annotations,
        guessed_tags: &[Option<Tag>],
        look: impl FnOnce(&Pair) -> T,
    ) -> T {
        let words: [Vec<_>; 2] =
            self.words.map(|side| side.iter().map(|word| &word.rules).collect());
        let plain = Pair::new([&words[Main], &words[Other]], annotations, guessed_tags, self);
        with_units(pack, &plain, look)
    }

    /// The number of links that a pair needs for its PMI to count. It grows with the corpus.
    pub fn count_floor(&self) -> f32 {
        let (floor, full_size) = (self.settings.count_floor, self.settings.count_floor_size);
        let size = self.model.words[Main].total_occurrences as f32;
        if size >= full_size {
            floor
        } else {
            (floor * (size / full_size).sqrt()).max(floor.min(1.0))
        }
    }

    /// Whether two different words are known well enough for the statistics to tell if they belonged
    /// together, and those see nothing in it.
    #[inline]
    fn are_strangers(&self, [main, other]: [usize; 2], count_floor: f32) -> bool {
        let words = [self.words[Main][main], self.words[Other][other]];
        let [first, second] = words.map(|word| word.stats.frequency());
        let is_hopeless = first.max(second) >= FAMILIAR_OCCURRENCES
            && self.posteriors.mean(main, other) < HOPELESS_POSTERIOR;
        (is_hopeless || first.min(second) >= COMMON_OCCURRENCES)
            && self.posteriors.link_count(main, other) < count_floor
            && !words[Main].is_same_as(words[Other])
    }

    pub fn clues(&self, [main, other]: [usize; 2], count_floor: f32) -> Clues {
        let settings = self.settings;
        let words = [self.words[Main][main], self.words[Other][other]];
        let count = self.posteriors.link_count(main, other);
        let mut clues =
            Clues { posterior: self.posteriors.mean(main, other), count, ..Clues::default() };
        if count >= count_floor {
            clues.pmi = self.pmi(main, other).map_or(0.0, |pmi| pmi.max(0.0));
        }
        if let Some(variants) = self.variants
            && clues.pmi == 0.0
        {
            clues.variant_pmi = self.variant_pmi(variants, [main, other], count_floor);
        }
        if words[Main].is_same_as(words[Other]) {
            let is_number = words.iter().any(|word| word.is_number);
            (clues.same_number, clues.same_string) = (is_number, !is_number);
        } else if settings.transliteration_weight > 0.0 && clues.posterior <= settings.settled {
            let name = |side: Side| {
                &**words[side].name.get_or_init(|| {
                    let (word, list) = (&words[side].rules, &self.model.words[side]);
                    self.transliterator
                        .prepare(side, list.stemmers.morphology.bare(&word.form))
                        .into()
                })
            };
            clues.transliteration = self.transliterator.similarity(name(Main), name(Other));
        }
        clues
    }

    fn variant_pmi(&self, variants: &Variants, cell: [usize; 2], count_floor: f32) -> f32 {
        let word_ids = Side::BOTH.map(|side| self.words[side][cell[side]].stats.id());
        // A variant cannot have more links than its stem. The stems' counts are already loaded, so
        // checking them first saves most look-ups.
        let is_ruled_out = |level| self.posteriors.stem_link_count(level, cell) < count_floor;
        let mut best = 0.0f32;
        for side in Side::BOTH {
            let copy = || variants.of(self.model, side, word_ids[side]).into();
            for variant in self.words[side][cell[side]].variants.get_or_init(copy) {
                if variant.shared_level.is_some_and(is_ruled_out) {
                    continue;
                }
                let mut ids = word_ids;
                ids[side] = variant.id;
                let count = self.model.link_count(ids);
                if count >= count_floor {
                    let occurrences =
                        |side: Side| self.model.words[side].occurrences(ids[side]) as f32;
                    best = best.max(self.model.pmi(count, [occurrences(Main), occurrences(Other)]));
                }
            }
        }
        best
    }
}
