//! The links of one sentence pair.

use std::fmt;
use std::sync::Arc;

use super::aligner::need_rules;
use super::setup::Tokens;
use super::{Link, Offsets, Projection, TreeNode};
use crate::Result;
use crate::knowledge::syntax::annotation::Annotations;
use crate::linking::aligner::{Aligned, Aligner, Given, PairRecord, Worker};
use crate::linking::engine::provenance::{self, Phase};
use crate::text::corpus::Details;
use crate::text::side::Column::{self, Source, Target};
use crate::tools::interlinear::{Page, interlinear};
use crate::tools::workbench::explain;

/// An aligned sentence pair. It displays as a line of the command's output, such as `0-0 1-2`.
///
/// It keeps its aligner's model and rules in memory. [`positions`](Self::positions) does not.
#[derive(Clone)]
pub struct Alignment {
    engine: Arc<Aligner>,
    id: Option<String>,
    tokens: [Vec<String>; 2],
    offsets: [Option<Vec<Offsets>>; 2],
    annotations: Annotations,
    links: Vec<provenance::Link>,
    overruled: Vec<provenance::Link>,
    score: f32,
    too_long: bool,
    warnings: Vec<String>,
}

impl Alignment {
    pub(super) fn new(engine: Arc<Aligner>, aligned: &Aligned<'_>, tokens: &Tokens<'_>) -> Self {
        let has_rules = engine.rules.decoding.is_none();
        Self {
            engine,
            id: None,
            tokens: tokens
                .texts
                .each_ref()
                .map(|side| side.iter().map(|&token| token.into()).collect()),
            offsets: tokens
                .raw
                .each_ref()
                .map(|raw| raw.as_ref().map(|(text, offsets)| Offsets::all_in(text, offsets))),
            annotations: if has_rules && aligned.has_words() {
                aligned.annotations().clone()
            } else {
                Annotations::default()
            },
            links: aligned.links().into_iter().copied().collect(),
            overruled: aligned.overruled().into_iter().copied().collect(),
            score: aligned.score(),
            too_long: tokens.is_too_long,
            warnings: aligned.warnings(),
        }
    }

    /// The same pair with an id, such as `MAT 1:3`, which goes into whatever is written of it.
    ///
    /// If a [correction](crate::AlignOptions::corrections) has that id, the pair is aligned again. Where
    /// its text has changed since, the unchanged words keep their links, and
    /// [`warnings`](Self::warnings) says so.
    #[must_use]
    pub fn with_id(mut self, id: impl Into<String>) -> Self {
        let id = id.into();
        let is_corrected =
            self.engine.rules.corrections.as_ref().is_some_and(|all| all.has_id(&id));
        self.id = Some(id);
        if is_corrected {
            (self.links, self.overruled, self.warnings) = self.align_again(|aligned| {
                let [links, overruled] = [aligned.links(), aligned.overruled()]
                    .map(|links| links.into_iter().copied().collect());
                (links, overruled, aligned.warnings())
            });
        }
        self
    }

    /// The id that it was given.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// The source's tokens.
    pub fn source(&self) -> &[String] {
        &self.tokens[Source]
    }

    /// The target's tokens.
    pub fn target(&self) -> &[String] {
        &self.tokens[Target]
    }

    /// Where each of the source's tokens stands in its text, if that was raw.
    ///
    /// ```
    /// # use rulealign::{AlignOptions, Aligner, Model, TrainOptions};
    /// let (source, target) = ("Zoë's café.", "Le café de Zoë.");
    /// let model = Model::train([(source, target)], &TrainOptions::new().pair("en-fr").tokenize(true))?;
    /// let alignment = Aligner::new(&model, &AlignOptions::new().tokenize(true))?.align(source, target);
    /// assert_eq!(alignment.source(), ["Zoë", "'s", "café", "."]);
    /// let cafe = &alignment.source_offsets().unwrap()[2];
    /// assert_eq!((cafe.chars.clone(), &source[cafe.bytes.clone()]), (6..10, "café"));
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn source_offsets(&self) -> Option<&[Offsets]> {
        self.offsets[Source].as_deref()
    }

    /// The same for the target.
    pub fn target_offsets(&self) -> Option<&[Offsets]> {
        self.offsets[Target].as_deref()
    }

    /// A node for each of the source's tokens, if the rules had a tree of that side.
    pub fn source_tree(&self) -> Option<Vec<TreeNode>> {
        self.tree_of(Source)
    }

    /// The same for the target.
    pub fn target_tree(&self) -> Option<Vec<TreeNode>> {
        self.tree_of(Target)
    }

    fn tree_of(&self, column: Column) -> Option<Vec<TreeNode>> {
        let tree = self.annotations.trees[self.engine.model.pair.side_of(column)].as_ref()?;
        Some(tree.nodes.iter().map(TreeNode::of).collect())
    }

    /// Why a tree, a gloss or a correction that was given for this pair could not be used as it was.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.clone()
    }

    /// How surely the two sides translate each other, from 0 to 1.
    pub fn score(&self) -> f32 {
        self.score
    }

    /// Whether the pair got no links because a side is over the maximum length.
    pub fn is_too_long(&self) -> bool {
        self.too_long
    }

    /// The links, by source and then target position.
    pub fn links(&self) -> impl ExactSizeIterator<Item = Link<'_>> {
        self.links.iter().map(|record| Link { record, engine: &self.engine })
    }

    /// Each link's `(source, target)` position, from 0.
    pub fn positions(&self) -> Vec<(usize, usize)> {
        self.links().map(|link| link.position()).collect()
    }

    /// Carries spans and tags from the source to the target.
    pub fn projection(&self) -> Projection {
        Projection::of_checked(self.positions_by_rank(), self.tokens.each_ref().map(Vec::len))
    }

    /// A word's own translation outranks the function words that were attached to it.
    pub(crate) fn positions_by_rank(&self) -> Vec<(usize, usize)> {
        let mut links: Vec<Link<'_>> = self.links().collect();
        let is_attached = |link: &Link<'_>| {
            !matches!(
                link.record.cause.phase,
                Phase::Statistics | Phase::Dictionary | Phase::Content | Phase::Correction
            )
        };
        links.sort_by(|a, b| {
            is_attached(a).cmp(&is_attached(b)).then(b.confidence().total_cmp(&a.confidence()))
        });
        links.iter().map(Link::position).collect()
    }

    /// The line that `--format jsonl` writes.
    pub fn to_json(&self) -> String {
        self.with_record(|record| record.to_json(&self.engine).to_string())
    }

    /// Each source word above its partners, in lines of up to `width` columns, as
    /// `--format interlinear` writes it.
    pub fn to_interlinear(&self, width: usize) -> String {
        self.with_record(|record| interlinear(record, Page { width, is_terminal: false }))
    }

    pub(super) fn with_record<T>(&self, read: impl FnOnce(&PairRecord<'_>) -> T) -> T {
        let [source, target] = self.token_slices();
        let in_chars = |side: &Vec<Offsets>| side.iter().map(Offsets::in_chars).collect::<Vec<_>>();
        let offsets = self.offsets.each_ref().map(|side| side.as_ref().map(in_chars));
        read(&PairRecord {
            languages: &self.engine.model.pair,
            details: Some(&Details::with_id(self.id.clone())),
            annotations: &self.annotations,
            tokens: [&source, &target],
            offsets: offsets.each_ref().map(Option::as_deref),
            score: self.score,
            links: self.links.iter().collect(),
            overruled: self.overruled.iter().collect(),
        })
    }

    /// How the pair got its links, stage by stage, as `rulealign explain` prints it.
    ///
    /// It fails if the rules are off, or if a side is empty or too long.
    pub fn explain(&self) -> Result<String> {
        self.replay(|aligned| Ok(explain::explain(aligned)))
    }

    /// The same as one JSON object, as `rulealign explain --json` prints it.
    pub fn explain_json(&self) -> Result<String> {
        self.replay(|aligned| Ok(explain::to_json(aligned).to_string()))
    }

    /// Why two words are linked or are not, as `rulealign explain --why-not` prints it.
    ///
    /// Each is given as its position, or as itself if it occurs once. A number counts as a position.
    ///
    /// ```
    /// # use rulealign::{AlignOptions, Aligner, Model, TrainOptions};
    /// # let pair = ("the new book", "الكتاب الجديد");
    /// # let model = Model::train([pair], &TrainOptions::new().pair("en-ar"))?;
    /// let alignment = Aligner::new(&model, &AlignOptions::new())?.align(pair.0, pair.1);
    /// assert!(alignment.why_not("book", 1)?.contains("are not linked"));
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn why_not(&self, source: impl ToString, target: impl ToString) -> Result<String> {
        self.replay(|aligned| explain::why_not(aligned, [&source.to_string(), &target.to_string()]))
    }

    fn replay(&self, tell: impl FnOnce(&Aligned<'_>) -> Result<String>) -> Result<String> {
        need_rules(&self.engine, "an explanation")?;
        self.align_again(|aligned| explain::check(aligned.tokens).and_then(|()| tell(aligned)))
    }

    /// This costs less than keeping the history of every pair.
    fn align_again<T>(&self, look: impl FnOnce(&Aligned<'_>) -> T) -> T {
        let [source, target] = if self.too_long { Default::default() } else { self.token_slices() };
        let (mut worker, details) = (Worker::default(), Details::with_id(self.id.clone()));
        let given = Given::from(Some(self.annotations.clone())).with_id(self.id());
        let aligned = self.engine.align(&mut worker, [&source, &target], given);
        look(&aligned.with_details(Some(&details)))
    }

    fn token_slices(&self) -> [Vec<&str>; 2] {
        self.tokens.each_ref().map(|side| side.iter().map(String::as_str).collect())
    }
}

impl fmt::Display for Alignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.links().enumerate().try_for_each(|(index, link)| {
            write!(f, "{}{}-{}", if index == 0 { "" } else { " " }, link.source(), link.target())
        })
    }
}

impl fmt::Debug for Alignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Alignment")
            .field("source", &self.source())
            .field("target", &self.target())
            .field("links", &self.links().collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}
