//! The stretches of the target that could translate one span, each with a score.
//!
//! Scores are in units of a sure link. The constants were set on half of the data of `eval/labels.py`.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::affinity::Affinity;
use super::roles::Role;
use super::words::TokenTraits;
use crate::text::side::Column::{Source, Target};

/// How many of the best starts, and of the best ends, are combined into stretches.
const EDGES: usize = 8;
/// How many of those stretches are kept.
const KEPT: usize = 16;
/// A stretch may reach this far beyond the target words that share a cell with the span.
const MARGIN: usize = 2;
/// A span of more words than `LONG_SPAN` is placed by so many at each end, which bounds its cost.
const END_WORDS: usize = 64;
const LONG_SPAN: usize = 8 * END_WORDS;

/// Scales the weight between a source word that is no content word and a target word that is one.
const ATTACHED: f32 = 0.7;
/// The cost of a target word's weight with words outside the span.
const OUTSIDE: f32 = 0.8;
/// The gain for each source word that finds a partner in the stretch.
const COVERED: f32 = 0.25;

// The cost of including a word in the stretch. `STRAY_*` applies if the span has no word of its role.
const IDLE: f32 = 0.02;
const IDLE_FUNCTION: f32 = 0.15;
const IDLE_MARKER: f32 = 0.35;
const STRAY_CONTENT: f32 = 0.3;
const STRAY_MARKER: f32 = 0.6;

// Gains and costs at an edge. `LOOSE_*` applies to a marker or a punctuation mark if the span's edges
// have none.
const MATCHING_EDGE: f32 = 0.15;
const SENTENCE_EDGE: f32 = 0.1;
const LOOSE_MARKER: f32 = 0.1;
const LOOSE_MARK: f32 = 0.25;
const LOST_CAPITAL: f32 = 0.45;

// Gains and costs for the form of the whole stretch.
const COPY: f32 = 1.2;
/// Less than a link, since whoever gives links expects them to be followed.
const COPY_AMONG_GIVEN: f32 = 0.5;
const ENCLOSED: f32 = 2.5;
const WHOLE_SENTENCES: f32 = 3.0;
const LEFT_OPEN: f32 = 0.6;
/// These two multiply the log ratio of the stretch's length to the expected one.
const TOO_LONG: f32 = 0.3;
const TOO_SHORT: f32 = 0.1;
/// Letters added to both lengths, so that short words are not judged by one letter.
const LENGTH_SLACK: f32 = 3.0;

#[derive(Debug, Clone)]
pub struct Candidate {
    pub range: Range<usize>,
    pub score: f32,
    /// The mean of each word's best weight between the span and the stretch, from 0 to 1.
    pub support: f32,
}

/// A target word's scores for one span.
#[derive(Clone, Copy)]
struct WordScore {
    /// Its best weight with a word of the span.
    inside: f32,
    gain: f32,
    /// What it adds by starting the stretch, and by ending it.
    edges: [f32; 2],
}

struct View<'a> {
    affinity: &'a Affinity,
    span: Range<usize>,
    outline: Outline,
    window: Range<usize>,
    word_scores: Vec<WordScore>,
}

/// What is compared of a span and a stretch, besides their links.
struct Outline {
    letters: f32,
    open_marks: usize,
    has_markers: bool,
    has_content: bool,
    is_sentences: bool,
}

impl Outline {
    fn of(all: &[TokenTraits], range: &Range<usize>) -> Self {
        let words = &all[range.clone()];
        let is_open = |word: &&TokenTraits| word.mate.is_some_and(|at| !range.contains(&at));
        Self {
            letters: words.iter().map(|word| word.letters as f32).sum(),
            open_marks: words.iter().filter(is_open).count(),
            has_markers: words
                .iter()
                .any(|word| matches!(word.role, Role::Marker | Role::Function)),
            has_content: words.iter().any(|word| word.role == Role::Content),
            is_sentences: words[0].bounds[0] && words[words.len() - 1].bounds[1],
        }
    }
}

/// The best first, all `within` the given target words.
pub fn candidates(affinity: &Affinity, span: Range<usize>, within: Range<usize>) -> Vec<Candidate> {
    if span.len() > LONG_SPAN {
        let found = by_ends(affinity, &span, &within);
        if !found.is_empty() {
            return found;
        }
    }
    let reached = affinity.cells(Source, span.clone()).iter().map(|cell| cell.ends[Target]);
    let reached = reached.filter(|target| within.contains(target));
    let Some((first, last)) = reached.clone().min().zip(reached.max()) else { return Vec::new() };
    let window = first.saturating_sub(MARGIN).max(within.start)..within.end.min(last + 1 + MARGIN);
    let outline = Outline::of(&affinity.words[Source], &span);
    let mut view = View { affinity, span, outline, window, word_scores: Vec::new() };
    view.word_scores = view.window.clone().map(|target| view.score_word(target)).collect();
    let ([starts, ends], mut found) = ([0, 1].map(|edge| view.best_edges(edge)), Vec::new());
    for &start in &starts {
        let later = ends.iter().filter(|&&end| end >= start);
        found.extend(later.filter_map(|end| view.judge(start..end + 1)));
    }
    best(found)
}

/// Stretches from a place for the span's first words to a place for its last.
fn by_ends(affinity: &Affinity, span: &Range<usize>, within: &Range<usize>) -> Vec<Candidate> {
    let ends = [span.start..span.start + END_WORDS, span.end - END_WORDS..span.end];
    let [heads, tails] = ends.map(|words| candidates(affinity, words, within.clone()));
    let mut found = Vec::new();
    for head in &heads {
        for tail in tails.iter().filter(|tail| head.range.start < tail.range.end) {
            found.push(Candidate {
                range: head.range.start..tail.range.end,
                score: head.score + tail.score,
                support: head.support.midpoint(tail.support),
            });
        }
    }
    found.sort_by(|a, b| b.score.total_cmp(&a.score));
    let mut seen = FxHashSet::default();
    found.retain(|candidate| seen.insert(candidate.range.clone()));
    best(found)
}

fn best(mut found: Vec<Candidate>) -> Vec<Candidate> {
    found.sort_by(|a, b| b.score.total_cmp(&a.score).then(a.range.len().cmp(&b.range.len())));
    found.truncate(KEPT);
    found
}

/// The word before one (0), or after it (1).
fn neighbour(words: &[TokenTraits], at: usize, edge: usize) -> Option<&TokenTraits> {
    words.get([at.wrapping_sub(1), at + 1][edge])
}

impl View<'_> {
    fn score_word(&self, target: usize) -> WordScore {
        let ([sources, targets], span) = (&self.affinity.words, &self.span);
        let word = targets[target];
        // `alike` is its best weight with a word of the span that is not a content word.
        let (mut inside, mut outside, mut alike) = (0.0_f32, 0.0_f32, 0.0_f32);
        for cell in self.affinity.cells(Target, target..target + 1) {
            let role = sources[cell.ends[Source]].role;
            let is_attached = role != Role::Content && word.role == Role::Content;
            let weight = cell.weight * if is_attached { ATTACHED } else { 1.0 };
            if span.contains(&cell.ends[Source]) {
                inside = inside.max(weight);
                alike = alike.max(weight * f32::from(role != Role::Content));
            } else {
                outside = outside.max(weight);
            }
        }
        let ends = [sources[span.start], sources[span.end - 1]];
        let edges = [0, 1].map(|edge| {
            // An article, preposition or stop belongs at the edge only if the source span has one too.
            let edge_word = match word.role {
                Role::Marker if ends.iter().any(|end| end.role == Role::Marker) => MATCHING_EDGE,
                Role::Marker => alike - inside - LOOSE_MARKER,
                Role::Punctuation if ends[edge].role == Role::Punctuation => MATCHING_EDGE,
                Role::Punctuation => alike - inside - LOOSE_MARK,
                Role::Content | Role::Function => 0.0,
            };
            let has_lost_capital = edge == 0
                && !ends[0].bounds[0]
                && (ends[0].is_capitalised, word.is_capitalised) == (Some(true), Some(false));
            edge_word + SENTENCE_EDGE * f32::from(ends[edge].bounds[edge] && word.bounds[edge])
                - LOST_CAPITAL * f32::from(has_lost_capital)
        });
        let idle = match word.role {
            Role::Marker if !self.outline.has_markers => STRAY_MARKER,
            Role::Marker => IDLE_MARKER,
            Role::Function => IDLE_FUNCTION,
            Role::Content if !self.outline.has_content => STRAY_CONTENT,
            _ => IDLE,
        };
        WordScore { inside, gain: inside - OUTSIDE * outside - idle, edges }
    }

    /// The words at which the best stretches start (0) or end (1), by their gains alone.
    fn best_edges(&self, edge: usize) -> Vec<usize> {
        let targets = &self.affinity.words[Target];
        let mut order = Vec::from_iter(self.window.clone());
        if edge == 0 {
            order.reverse();
        }
        let mut run = 0.0_f32;
        let rate = |target: usize| {
            let word = self.word_scores[target - self.window.start];
            run = run.max(0.0) + word.gain;
            let may_be_enclosed =
                neighbour(targets, target, edge).is_some_and(|word| word.mate.is_some());
            let may_be_sentences = self.outline.is_sentences && targets[target].bounds[edge];
            (run + word.edges[edge] + f32::from(may_be_enclosed || may_be_sentences), target)
        };
        let mut rated = Vec::from_iter(order.into_iter().map(rate));
        rated.sort_by(|a, b| b.0.total_cmp(&a.0));
        rated.into_iter().take(EDGES).map(|(_, target)| target).collect()
    }

    fn judge(&self, range: Range<usize>) -> Option<Candidate> {
        let word_scores =
            &self.word_scores[range.start - self.window.start..range.end - self.window.start];
        let reach = |source: usize| {
            let cells = self.affinity.cells(Source, source..source + 1).iter();
            let within = cells.filter(|cell| range.contains(&cell.ends[Target]));
            within.fold(0.0, |best, cell| cell.weight.max(best))
        };
        let covered: f32 = self.span.clone().map(reach).sum();
        if covered <= 0.0 {
            return None;
        }
        let explained: f32 = word_scores.iter().map(|word| word.inside).sum();
        let support = (covered + explained) / (self.span.len() + range.len()) as f32;
        // A lone marker is the whole translation, so it is not penalised as an edge word.
        let is_lone =
            range.len() == 1 && self.affinity.words[Target][range.start].role == Role::Marker;
        let edges = if is_lone {
            0.0
        } else {
            word_scores[0].edges[0] + word_scores[word_scores.len() - 1].edges[1]
        };
        let gains: f32 = word_scores.iter().map(|word| word.gain).sum();
        let score = gains + edges + COVERED * covered + self.likeness(&range, support);
        Some(Candidate { range, score, support })
    }

    /// The part of a stretch's score that comes from its spelling, length and punctuation.
    fn likeness(&self, range: &Range<usize>, support: f32) -> f32 {
        let ([sources, targets], source) = (&self.affinity.words, &self.outline);
        let (words, found) = (&sources[self.span.clone()], Outline::of(targets, range));
        if words[0].spelling.is_none() {
            return 0.0;
        }
        let is_copy = words
            .iter()
            .map(|word| word.spelling)
            .eq(targets[range.clone()].iter().map(|word| word.spelling));
        let expected = source.letters * self.affinity.length_ratio;
        let excess = ((found.letters + LENGTH_SLACK) / (expected + LENGTH_SLACK)).ln();
        let length = if excess > 0.0 { TOO_LONG * excess } else { -TOO_SHORT * excess };
        let is_enclosed =
            neighbour(targets, range.start, 0).is_some_and(|word| word.mate == Some(range.end));
        // Scaled by the support below, or they would draw a span to any nearby quotation or sentence.
        let fits = ENCLOSED * f32::from(is_enclosed)
            + WHOLE_SENTENCES * f32::from(source.is_sentences && found.is_sentences);
        let copy = if self.affinity.is_given { COPY_AMONG_GIVEN } else { COPY };
        let left_open = found.open_marks.saturating_sub(source.open_marks) as f32;
        fits * support.sqrt() - LEFT_OPEN * left_open + if is_copy { copy } else { -length }
    }
}
