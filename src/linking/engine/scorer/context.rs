//! A sentence pair as the link scorer sees it: with the links that the rules have left.

use crate::knowledge::stats::Posteriors;
use crate::knowledge::syntax::tree::Tree;
use crate::linking::engine::content::ContentWord;
use crate::linking::engine::links::Links;
use crate::linking::rules::{Kind, Pack};
use crate::text::side::Side::{self, Main, Other};

/// A pair with this mean posterior is worth judging.
const MIN_POSTERIOR: f32 = 0.01;
/// Only a word's first few partners lead to further candidates, which bounds the work.
const MAX_PARTNERS: usize = 8;

/// The two directions from a word, as indices into a [`Summary`]'s neighbours.
pub const BEFORE: usize = 0;
pub const AFTER: usize = 1;

pub struct PairContext<'a> {
    pub words: [&'a [&'a ContentWord]; 2],
    pub tree: Option<&'a Tree>,
    pub posteriors: &'a Posteriors,
    pub links: &'a Links,
    pub pack: &'a Pack,
    pub summaries: [Vec<Summary>; 2],
    /// Each main word's dependents.
    pub children: Vec<Vec<usize>>,
    likely: Vec<[usize; 2]>,
}

/// What is worked out once for each word.
#[derive(Debug, Clone, Copy, Default)]
pub struct Summary {
    /// The two highest mean posteriors, and the partner of the first.
    best: [f32; 2],
    best_partner: usize,
    /// The probability that the word picks any partner at all.
    pub picks: f32,
    /// The nearest content word before it, and after it.
    pub content: [Option<usize>; 2],
    /// The nearest linked word before it, and after it.
    pub linked: [Option<usize>; 2],
}

impl Summary {
    /// The highest posterior with any word but `partner`.
    pub fn best_apart_from(&self, partner: usize) -> f32 {
        self.best[usize::from(partner == self.best_partner)]
    }
}

impl<'a> PairContext<'a> {
    pub fn new(
        words: [&'a [&'a ContentWord]; 2],
        tree: Option<&'a Tree>,
        posteriors: &'a Posteriors,
        links: &'a Links,
        pack: &'a Pack,
    ) -> Self {
        let mut summaries = words.map(|words| vec![Summary::default(); words.len()]);
        let mut likely = Vec::new();
        posteriors.each_above(MIN_POSTERIOR, |positions, mean| {
            likely.push(positions);
            for (side, picks) in
                Side::BOTH.into_iter().zip(posteriors.both(positions[Main], positions[Other]))
            {
                let summary = &mut summaries[side][positions[side]];
                summary.picks += picks;
                summary.best[1] = summary.best[1].max(mean.min(summary.best[0]));
                if mean > summary.best[0] {
                    (summary.best[0], summary.best_partner) = (mean, positions[side.opposite()]);
                }
            }
        });
        for (side, summaries) in Side::BOTH.into_iter().zip(summaries.iter_mut()) {
            let length = summaries.len();
            for direction in [BEFORE, AFTER] {
                let (mut content, mut linked) = (None, None);
                for at in (0..length)
                    .map(|step| if direction == BEFORE { step } else { length - 1 - step })
                {
                    (summaries[at].content[direction], summaries[at].linked[direction]) =
                        (content, linked);
                    if words[side][at].is_content() {
                        content = Some(at);
                    }
                    if links.partners(side, at).next().is_some() {
                        linked = Some(at);
                    }
                }
            }
        }
        let mut children = vec![Vec::new(); words[Main].len()];
        for child in 0..children.len() {
            if let Some(head) = tree.and_then(|tree| tree.head(child)) {
                children[head].push(child);
            }
        }
        Self { words, tree, posteriors, links, pack, summaries, children, likely }
    }

    /// The links that are worth a judgement, sorted: those that there are or were, those with some
    /// posterior, and those beside a link in the sentence or in the tree.
    pub fn candidates(&self, with_punctuation: bool) -> Vec<[usize; 2]> {
        let mut candidates = self.likely.clone();
        candidates.extend(self.links.history().iter().map(|link| link.positions));
        for side in Side::BOTH {
            for (word, summary) in self.summaries[side].iter().enumerate() {
                let mut relatives = vec![
                    word.checked_sub(1),
                    Some(word + 1).filter(|&next| next < self.words[side].len()),
                ];
                let is_free = self.links.partners(side, word).next().is_none();
                if side == Main {
                    relatives.push(self.head(word));
                    if is_free {
                        let children = self.children[word].iter().take(MAX_PARTNERS);
                        relatives.extend(children.copied().map(Some));
                    }
                }
                if is_free || !self.words[side][word].is_content() {
                    relatives.extend(summary.content);
                }
                for (number, relative) in relatives.into_iter().enumerate() {
                    for partner in relative
                        .into_iter()
                        .flat_map(|relative| self.links.partners(side, relative).take(MAX_PARTNERS))
                    {
                        let reach = usize::from(is_free && number < 2);
                        let near = partner.saturating_sub(reach)
                            ..self.words[side.opposite()].len().min(partner + reach + 1);
                        candidates.extend(near.map(|opposite| side.pair(word, opposite)));
                    }
                }
            }
        }
        let is_word = |side: Side, at: usize| self.words[side][at].rules.kind != Kind::Punctuation;
        candidates.retain(|&[main, other]| {
            with_punctuation || (is_word(Main, main) && is_word(Other, other))
        });
        candidates.sort_unstable();
        candidates.dedup();
        candidates
    }

    pub fn head(&self, main: usize) -> Option<usize> {
        self.tree?.head(main)
    }

    /// The confidence of a link, or 0 if there is none or a position is out of range.
    pub fn link(&self, main: Option<usize>, other: Option<usize>) -> f32 {
        let (main, other) = (
            main.filter(|&at| at < self.words[Main].len()),
            other.filter(|&at| at < self.words[Other].len()),
        );
        main.zip(other)
            .and_then(|(main, other)| self.links.get([main, other]))
            .map_or(0.0, |link| link.confidence.max(0.01))
    }

    /// The partners of one of a candidate's words, apart from the candidate's other word.
    pub fn rivals(&self, side: Side, positions: [usize; 2]) -> impl Iterator<Item = usize> {
        self.links
            .partners(side, positions[side])
            .filter(move |&partner| partner != positions[side.opposite()])
            .take(MAX_PARTNERS)
    }

    /// The rival that the word on `side` is most surely linked to.
    pub fn best_rival(&self, side: Side, positions: [usize; 2]) -> Option<[usize; 2]> {
        let confidence = |&[main, other]: &[usize; 2]| self.link(Some(main), Some(other));
        let rivals = self.rivals(side, positions).map(|rival| side.pair(positions[side], rival));
        rivals.max_by(|a, b| confidence(a).total_cmp(&confidence(b)))
    }
}
