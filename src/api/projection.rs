//! Carries annotations across links.

use std::cmp::Reverse;
use std::ops::Range;

use super::positions::narrowed;
use crate::text::labels::bio::{self, Scheme};
use crate::text::labels::check_count;
use crate::text::side::Column::{Source, Target};
use crate::tools::project::{Affinity, Cell, place_all};
use crate::{Error, Result};

/// A span's target words, and a confidence.
type Placed = (Range<usize>, f32);

/// Carries spans and tags from the source of a pair to its target.
///
/// ```
/// // Ann visited New York ||| Nueva York recibió a Ann
/// let projection = rulealign::Projection::new(&[(0, 4), (1, 2), (2, 0), (3, 1)], 4, 5)?;
/// assert_eq!(projection.span(2..4)?, Some(0..2));
/// assert_eq!(projection.reversed().span(3..4)?, None);
/// assert_eq!(
///     projection.bio_tags(&["B-PER", "O", "B-LOC", "I-LOC"])?,
///     ["B-LOC", "I-LOC", "O", "O", "B-PER"]
/// );
/// assert_eq!(projection.tags(&[1, 2, 3, 4])?, [Some(&3), Some(&4), Some(&2), None, Some(&1)]);
/// # Ok::<(), rulealign::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Projection {
    /// The best first.
    links: Vec<(usize, usize)>,
    lengths: [usize; 2],
}

impl Projection {
    /// From any aligner's `(source, target)` links, the most trusted first.
    pub fn new(
        links: &[(usize, usize)],
        source_length: usize,
        target_length: usize,
    ) -> Result<Self> {
        narrowed(links, Some((source_length, target_length)))?;
        Ok(Self::of_checked(links.to_vec(), [source_length, target_length]))
    }

    pub(super) fn of_checked(links: Vec<(usize, usize)>, lengths: [usize; 2]) -> Self {
        Self { links, lengths }
    }

    /// From the target to the source instead.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let links = self.links.iter().map(|&(source, target)| (target, source)).collect();
        Self { links, lengths: [self.lengths[Target], self.lengths[Source]] }
    }

    /// The target tokens that translate a span of source tokens, unless none of those has a link.
    ///
    /// The result bridges unlinked words, but not a word that is linked only outside the span. Of
    /// the stretches that such words part, it is the longest in linked words, then the most trusted.
    pub fn span(&self, span: Range<usize>) -> Result<Option<Range<usize>>> {
        self.check_span(&span)?;
        Ok(self.stretch(&span).map(|(found, _)| found))
    }

    /// The span's counterpart, and the rank of its best link.
    fn stretch(&self, span: &Range<usize>) -> Option<(Range<usize>, usize)> {
        // For each linked target word, its best link into the span, or else its best link.
        let ranked = self.links.iter().enumerate();
        let mut words: Vec<(usize, bool, usize)> = ranked
            .map(|(rank, (source, target))| (*target, !span.contains(source), rank))
            .collect();
        words.sort_unstable();
        words.dedup_by_key(|&mut (target, ..)| target);
        let stretches = words.split(|&(_, is_outside, _)| is_outside).filter_map(|stretch| {
            let best_rank = stretch.iter().map(|&(.., rank)| rank).min()?;
            Some((stretch.len(), Reverse(best_rank), stretch.first()?.0, stretch.last()?.0))
        });
        stretches.max().map(|(_, Reverse(rank), first, last)| (first..last + 1, rank))
    }

    /// For each target token, the tag of its most trusted partner. `tags` has one for each source token.
    pub fn tags<'a, T>(&self, tags: &'a [T]) -> Result<Vec<Option<&'a T>>> {
        check_count(self.lengths[Source], tags.len())?;
        let mut projected = vec![None; self.lengths[Target]];
        for &(source, target) in &self.links {
            projected[target].get_or_insert(&tags[source]);
        }
        Ok(projected)
    }

    /// Places several spans together, so that spans which are apart stay apart, and a span within
    /// another stays within it. Each place comes with a confidence from 0 to 1.
    ///
    /// [`Aligner::project`](crate::Aligner::project) does better, since it also knows the words and
    /// the posteriors.
    ///
    /// ```
    /// let projection = rulealign::Projection::new(&[(0, 1), (1, 0), (1, 1)], 3, 2)?;
    /// let places = projection.spans(&[0..1, 1..2, 2..3])?;
    /// assert!(places.into_iter().map(|place| Some(place?.0)).eq([Some(1..2), Some(0..1), None]));
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn spans(&self, spans: &[Range<usize>]) -> Result<Vec<Option<Placed>>> {
        spans.iter().try_for_each(|span| self.check_span(span))?;
        let ranked = self.links.iter().enumerate();
        let cells = ranked.map(|(rank, &ends)| Cell::given(ends.into(), rank, self.links.len()));
        let places = place_all(&Affinity::of_lengths(cells.collect(), self.lengths), spans, false);
        Ok(places
            .into_iter()
            .map(|place| place.map(|place| (place.range, place.confidence)))
            .collect())
    }

    /// Carries BIO, BIOES or BILOU tags as whole spans, each by [`span`](Self::span), so that the result
    /// is well formed.
    ///
    /// Where two spans would overlap, the one with the more trusted link stays.
    pub fn bio_tags(&self, tags: &[impl AsRef<str>]) -> Result<Vec<String>> {
        check_count(self.lengths[Source], tags.len())?;
        let read = bio::read(tags, Scheme::default()).map_err(|at| bio::no_tag(tags, at))?;
        let project = |(span, label)| self.stretch(&span).map(|(found, rank)| (rank, found, label));
        let mut spans: Vec<_> = read.spans.into_iter().filter_map(project).collect();
        spans.sort_by_key(|&(rank, ..)| rank);
        let mut is_taken = vec![false; self.lengths[Target]];
        let mut kept = Vec::new();
        for (_, span, label) in spans {
            if !is_taken[span.clone()].contains(&true) {
                is_taken[span.clone()].fill(true);
                kept.push((span, label));
            }
        }
        Ok(read.scheme.write(self.lengths[Target], kept))
    }

    fn check_span(&self, span: &Range<usize>) -> Result<()> {
        if span.start > span.end || span.end > self.lengths[Source] {
            let cause = format!("the span {span:?} is not within {} tokens", self.lengths[Source]);
            return Err(Error::new(cause).remedy("count tokens from 0, and leave the end out"));
        }
        Ok(())
    }
}
