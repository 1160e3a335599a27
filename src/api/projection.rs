//! Carries annotations across links.

use std::cmp::Reverse;
use std::ops::Range;

use super::positions::narrowed;
use crate::text::side::Column::{Source, Target};
use crate::{Error, Result};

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
        if span.start > span.end || span.end > self.lengths[Source] {
            let cause = format!("the span {span:?} is not within {} tokens", self.lengths[Source]);
            return Err(Error::new(cause).remedy("count tokens from 0, and leave the end out"));
        }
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
        self.check_count(tags.len())?;
        let mut projected = vec![None; self.lengths[Target]];
        for &(source, target) in &self.links {
            projected[target].get_or_insert(&tags[source]);
        }
        Ok(projected)
    }

    /// Carries `B-X`, `I-X` and `O` tags as whole spans, so that the result is well formed.
    ///
    /// Where two spans would overlap, the one with the more trusted link stays.
    pub fn bio_tags(&self, tags: &[impl AsRef<str>]) -> Result<Vec<String>> {
        self.check_count(tags.len())?;
        let project = |(span, label)| self.stretch(&span).map(|(found, rank)| (rank, found, label));
        let mut spans: Vec<_> = bio_spans(tags)?.into_iter().filter_map(project).collect();
        spans.sort_by_key(|&(rank, ..)| rank);
        let mut projected = vec![OUTSIDE.to_owned(); self.lengths[Target]];
        for (_, span, label) in spans {
            let covered = &mut projected[span];
            if covered.iter().all(|tag| tag == OUTSIDE) {
                covered.fill(format!("I-{label}"));
                covered[0] = format!("B-{label}");
            }
        }
        Ok(projected)
    }

    fn check_count(&self, tags: usize) -> Result<()> {
        if tags == self.lengths[Source] {
            return Ok(());
        }
        Err(Error::new(format!("there are {tags} tags for {} tokens", self.lengths[Source]))
            .remedy("give a tag for each token"))
    }
}

const OUTSIDE: &str = "O";

/// An `I-` tag that continues nothing starts a span, as in IOB1.
fn bio_spans(tags: &[impl AsRef<str>]) -> Result<Vec<(Range<usize>, &str)>> {
    let mut spans: Vec<(Range<usize>, &str)> = Vec::new();
    for (at, tag) in tags.iter().map(AsRef::as_ref).enumerate().filter(|(_, tag)| *tag != OUTSIDE) {
        match (tag.split_once('-'), spans.last_mut()) {
            (Some(("I", label)), Some((span, open))) if span.end == at && *open == label => {
                span.end += 1
            }
            (Some(("B" | "I", label)), _) => spans.push((at..at + 1, label)),
            _ => {
                return Err(Error::new(format!("`{tag}` at position {at} is not a BIO tag"))
                    .remedy("write `B-LABEL`, `I-LABEL` or `O`"));
            }
        }
    }
    Ok(spans)
}
