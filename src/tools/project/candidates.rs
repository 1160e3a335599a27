//! The stretches of the target that could translate one span, each with a score.
//!
//! Scores are in units of a sure link. The constants were set on half of the data of `eval/labels.py`.

use std::ops::Range;

use super::affinity::Affinity;
use super::roles::Role;
use super::words::Word;
use crate::text::side::Column::{Source, Target};

/// So many starts are tried with so many ends, and so many of the stretches are kept.
const EDGES: usize = 8;
const KEPT: usize = 16;
/// A stretch may reach this far beyond the words that have anything to do with the span.
const MARGIN: usize = 2;

/// What is left of a weight between a source function word and the content word that it leans on.
const ATTACHED: f32 = 0.7;
/// The cost of a target word's weight with words outside the span.
const OUTSIDE: f32 = 0.8;
/// The gain for each source word that finds a partner in the stretch.
const COVERED: f32 = 0.25;

// What a word costs just by being in the stretch. It is stray if the span has none of its kind.
const IDLE: f32 = 0.02;
const IDLE_FUNCTION: f32 = 0.15;
const IDLE_MARKER: f32 = 0.35;
const STRAY_CONTENT: f32 = 0.3;
const STRAY_MARKER: f32 = 0.6;

// At an edge. A marker or a punctuation mark is loose if the span's own edges have none.
const MATCHING_EDGE: f32 = 0.15;
const SENTENCE_EDGE: f32 = 0.1;
const LOOSE_MARKER: f32 = 0.1;
const LOOSE_MARK: f32 = 0.25;
const LOST_CAPITAL: f32 = 0.45;

// For the look of the whole stretch.
const COPY: f32 = 1.2;
/// Less than a link, since whoever gives links expects them to be followed.
const COPY_AMONG_GIVEN: f32 = 0.5;
const ENCLOSED: f32 = 2.5;
const WHOLE_SENTENCES: f32 = 3.0;
const LEFT_OPEN: f32 = 0.6;
/// These two are for each unit of the logarithm of its length over the expected one.
const TOO_LONG: f32 = 0.3;
const TOO_SHORT: f32 = 0.1;
/// Letters added to both lengths, so that short words are not judged by one letter.
const LENGTH_SLACK: f32 = 3.0;

#[derive(Debug, Clone)]
pub struct Candidate {
    pub range: Range<usize>,
    pub score: f32,
    /// How much of the span's and the stretch's words the other accounts for, from 0 to 1.
    pub support: f32,
}

/// A target word, as one span sees it.
#[derive(Clone, Copy)]
struct Seen {
    /// Its best weight with a word of the span.
    inside: f32,
    gain: f32,
    /// What it adds by starting the stretch, and by ending it.
    edges: [f32; 2],
}

struct View<'a> {
    affinity: &'a Affinity,
    span: Range<usize>,
    own: Outline,
    window: Range<usize>,
    seen: Vec<Seen>,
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
    fn of(all: &[Word], range: &Range<usize>) -> Self {
        let words = &all[range.clone()];
        let is_open = |word: &&Word| word.mate.is_some_and(|at| !range.contains(&at));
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
    let reached = affinity.cells(Source, span.clone()).iter().map(|cell| cell.ends[Target]);
    let reached = reached.filter(|target| within.contains(target));
    let Some((first, last)) = reached.clone().min().zip(reached.max()) else { return Vec::new() };
    let window = first.saturating_sub(MARGIN).max(within.start)..within.end.min(last + 1 + MARGIN);
    let own = Outline::of(&affinity.words[Source], &span);
    let mut view = View { affinity, span, own, window, seen: Vec::new() };
    view.seen = view.window.clone().map(|target| view.see(target)).collect();
    let ([starts, ends], mut found) = ([0, 1].map(|edge| view.best_edges(edge)), Vec::new());
    for &start in &starts {
        let later = ends.iter().filter(|&&end| end >= start);
        found.extend(later.filter_map(|end| view.judge(start..end + 1)));
    }
    found.sort_by(|a, b| b.score.total_cmp(&a.score).then(a.range.len().cmp(&b.range.len())));
    found.truncate(KEPT);
    found
}

/// The word before one (0), or after it (1).
fn neighbour(words: &[Word], at: usize, edge: usize) -> Option<&Word> {
    words.get([at.wrapping_sub(1), at + 1][edge])
}

impl View<'_> {
    fn see(&self, target: usize) -> Seen {
        let ([sources, targets], span) = (&self.affinity.words, &self.span);
        let word = targets[target];
        // `alike` is its best weight with a word of the span that is no more a content word than itself.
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
            // The source's own edges say whether a span has its article, its preposition or its stop.
            let hanger_on = match word.role {
                Role::Marker if ends.iter().any(|own| own.role == Role::Marker) => MATCHING_EDGE,
                Role::Marker => alike - inside - LOOSE_MARKER,
                Role::Punctuation if ends[edge].role == Role::Punctuation => MATCHING_EDGE,
                Role::Punctuation => alike - inside - LOOSE_MARK,
                Role::Content | Role::Function => 0.0,
            };
            let has_lost_capital = edge == 0
                && !ends[0].bounds[0]
                && (ends[0].is_capitalised, word.is_capitalised) == (Some(true), Some(false));
            hanger_on + SENTENCE_EDGE * f32::from(ends[edge].bounds[edge] && word.bounds[edge])
                - LOST_CAPITAL * f32::from(has_lost_capital)
        });
        let idle = match word.role {
            Role::Marker if !self.own.has_markers => STRAY_MARKER,
            Role::Marker => IDLE_MARKER,
            Role::Function => IDLE_FUNCTION,
            Role::Content if !self.own.has_content => STRAY_CONTENT,
            _ => IDLE,
        };
        Seen { inside, gain: inside - OUTSIDE * outside - idle, edges }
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
            let seen = self.seen[target - self.window.start];
            run = run.max(0.0) + seen.gain;
            let may_be_enclosed =
                neighbour(targets, target, edge).is_some_and(|own| own.mate.is_some());
            let may_be_sentences = self.own.is_sentences && targets[target].bounds[edge];
            (run + seen.edges[edge] + f32::from(may_be_enclosed || may_be_sentences), target)
        };
        let mut rated = Vec::from_iter(order.into_iter().map(rate));
        rated.sort_by(|a, b| b.0.total_cmp(&a.0));
        rated.into_iter().take(EDGES).map(|(_, target)| target).collect()
    }

    fn judge(&self, range: Range<usize>) -> Option<Candidate> {
        let seen = &self.seen[range.start - self.window.start..range.end - self.window.start];
        let reach = |source: usize| {
            let cells = self.affinity.cells(Source, source..source + 1).iter();
            let within = cells.filter(|cell| range.contains(&cell.ends[Target]));
            within.fold(0.0, |best, cell| cell.weight.max(best))
        };
        let covered = Some(self.span.clone().map(reach).sum::<f32>()).filter(|&sum| sum > 0.0)?;
        let explained: f32 = seen.iter().map(|word| word.inside).sum();
        let support = (covered + explained) / (self.span.len() + range.len()) as f32;
        // A lone marker is the whole translation, and no hanger-on.
        let is_lone =
            range.len() == 1 && self.affinity.words[Target][range.start].role == Role::Marker;
        let edges = if is_lone { 0.0 } else { seen[0].edges[0] + seen[seen.len() - 1].edges[1] };
        let gains: f32 = seen.iter().map(|word| word.gain).sum();
        let score = gains + edges + COVERED * covered + self.likeness(&range, support);
        Some(Candidate { range, score, support })
    }

    /// What the look of a stretch says, whatever its links.
    fn likeness(&self, range: &Range<usize>, support: f32) -> f32 {
        let ([sources, targets], own) = (&self.affinity.words, &self.own);
        let (words, found) = (&sources[self.span.clone()], Outline::of(targets, range));
        if words[0].spelling.is_none() {
            return 0.0;
        }
        let is_copy = words
            .iter()
            .map(|word| word.spelling)
            .eq(targets[range.clone()].iter().map(|word| word.spelling));
        let expected = own.letters * self.affinity.length_ratio;
        let excess = ((found.letters + LENGTH_SLACK) / (expected + LENGTH_SLACK)).ln();
        let length = if excess > 0.0 { TOO_LONG * excess } else { -TOO_SHORT * excess };
        let is_enclosed =
            neighbour(targets, range.start, 0).is_some_and(|word| word.mate == Some(range.end));
        // These would else draw a span to any quotation or sentence near it.
        let fits = ENCLOSED * f32::from(is_enclosed)
            + WHOLE_SENTENCES * f32::from(own.is_sentences && found.is_sentences);
        let copy = if self.affinity.is_given { COPY_AMONG_GIVEN } else { COPY };
        let left_open = found.open_marks.saturating_sub(own.open_marks) as f32;
        fits * support.sqrt() - LEFT_OPEN * left_open + if is_copy { copy } else { -length }
    }
}
