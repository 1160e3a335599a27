//! What stands in for a parser: tags from the links, and function words' heads from their leaning.

use super::links::Links;
use super::pair::{Association, Pair, tag_at};
use super::provenance::{Cause, Phase};
use super::units::SPREAD;
use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::{Node, Tag, Tree};
use crate::linking::rules::Kind;
use crate::text::language::Leaning;
use crate::text::side::Side::{self, Main, Other};

/// From this value up, a link is right about as often as its confidence says.
const MIN_CONFIDENCE: f32 = 0.7;
/// A less likely partner says nothing of a word's place in its phrase.
const MIN_POSTERIOR: f32 = 0.4;
/// How many words may stand between a function word and its head, besides other function words.
const MAX_MODIFIERS: usize = 3;

/// A guess for each word of the other side, or an empty list if that side already has tags. Each
/// word takes the tag of its sure partner. The guesses use the links from before Phase II, or else
/// the posteriors, so no rule changes them.
pub fn tags(
    annotations: &Annotations,
    scores: &dyn Association,
    links: &Links,
) -> Vec<Option<Tag>> {
    let [mains, others] = links.lengths();
    let tag = |side, at| {
        tag_at(annotations.trees[side as usize].as_ref(), &annotations.notes[side as usize], at)
    };
    if (0..others).any(|other| tag(Other, other).is_some()) {
        return Vec::new();
    }
    let is_early = |cause: Cause| cause.phase < Phase::Attach && cause != SPREAD;
    let mut surest = vec![None; others];
    for link in links.history() {
        let best: &mut Option<(usize, f32)> = &mut surest[link.positions[Other]];
        if is_early(link.cause)
            && !link.removed_by.is_some_and(is_early)
            && link.confidence >= best.map_or(MIN_CONFIDENCE, |(_, confidence)| confidence)
        {
            *best = Some((link.positions[Main], link.confidence));
        }
    }
    let mut likeliest = vec![None; others];
    scores.each_above(MIN_CONFIDENCE.next_down(), [mains, others], &mut |[main, other]| {
        let posterior = scores.posterior(main, other);
        if likeliest[other].is_none_or(|(_, best)| posterior >= best) {
            likeliest[other] = Some((main, posterior));
        }
    });
    let guess = |other: usize| tag(Main, surest[other].or(likeliest[other])?.0);
    (0..others).map(guess).collect()
}

/// For a side without a tree: each function word under the content word that it leans on. The other
/// words have no place in it.
pub fn heads(pair: &Pair, side: Side) -> Tree {
    let node = |word: usize| {
        let attachment = pair.words[side][word].attachment?;
        let head = head(pair, side, word, attachment.leaning).map(|head| head as u32);
        Some(Node { tag: attachment.tag, head, relation: attachment.relation })
    };
    let is_node = |word: usize| pair.leader(side, word) == word;
    let words = 0..pair.words[side].len();
    let nodes = words.map(|word| is_node(word).then(|| node(word)).flatten().unwrap_or(Node::OPEN));
    Tree { nodes: nodes.collect() }
}

fn head(pair: &Pair, side: Side, word: usize, leaning: Leaning) -> Option<usize> {
    let words = pair.words[side];
    let step = |&at: &usize| {
        let span = pair.span(side, at);
        let beside = match leaning {
            Leaning::Next => Some(span.end).filter(|&next| next < words.len()),
            Leaning::Previous => span.start.checked_sub(1),
        };
        beside.map(|at| pair.leader(side, at))
    };
    let onward = std::iter::successors(step(&word), step);
    let past_function_words = onward.skip_while(|&at| words[at].kind == Kind::Function);
    let mut phrase = past_function_words.take_while(|&at| words[at].kind == Kind::Content);
    let mut head = phrase.next()?;
    if leaning == Leaning::Previous {
        return Some(head);
    }
    // In "the old town hall stands", the article belongs to the hall.
    let tag = |at| pair.tag(side, at).or(pair.guessed_tag(side, at));
    if tag(head) != Some(Tag::Verb) {
        for next in phrase.take(MAX_MODIFIERS).take_while(|&at| tag(at) != Some(Tag::Verb)) {
            let is_modifier = matches!(tag(head), Some(Tag::Adj | Tag::Adv | Tag::Num));
            if is_modifier || is_partner_below(pair, side, [head, next]) {
                head = next;
            }
        }
    }
    Some(head)
}

/// Whether the first word's partner is below the second's in the opposite tree, or is the same word.
fn is_partner_below(pair: &Pair, side: Side, words: [usize; 2]) -> bool {
    let Some(tree) = pair.trees[side.opposite()] else { return false };
    let [Some(lower), Some(upper)] = words.map(|word| likeliest_partner(pair, side, word)) else {
        return false;
    };
    lower == upper || tree.ancestors(lower).any(|ancestor| ancestor == upper)
}

fn likeliest_partner(pair: &Pair, side: Side, word: usize) -> Option<usize> {
    let posterior = |partner: usize| {
        let [main, other] = side.pair(word, partner);
        pair.scores.posterior(main, other)
    };
    let partners = 0..pair.words[side.opposite()].len();
    let best = partners.max_by(|&a, &b| posterior(a).total_cmp(&posterior(b)));
    best.filter(|&partner| posterior(partner) >= MIN_POSTERIOR)
}
