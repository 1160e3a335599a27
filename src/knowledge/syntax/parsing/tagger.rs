//! Tags words from left to right.

use fearless_simd::Simd;

use super::ABREAST;
use super::weights::{Learner, Weights, atom, best, features};
use super::words::WordFeatures;
use crate::knowledge::syntax::tree::{Node, Tag};
use crate::support::grid::lanes_of;

const TAGS: usize = Tag::ALL.len();
const LANES: usize = 32;
/// A runner-up within this many points of the best tag is shown to the parser.
const CLOSE: i16 = 40;

/// A tag, and the runner-up if it came close or else the same tag again.
#[derive(Clone, Copy)]
pub struct Guess {
    pub tag: Tag,
    pub rival: Tag,
}

/// A sentence, and what the tagger makes of it.
#[derive(Default)]
pub struct Tagged {
    pub words: Vec<WordFeatures>,
    pub guesses: Vec<Guess>,
}

impl Guess {
    fn sure(tag: Tag) -> Self {
        Self { tag, rival: tag }
    }
}

/// Capitals say nothing in a sentence that was lower-cased, and little on its first word.
#[inline(always)]
fn casing(words: &[WordFeatures], position: usize, cased: bool) -> u32 {
    let last = position + 1 == words.len();
    atom(u32::from(cased) | u32::from(position == 0) << 1 | u32::from(last) << 2)
}

#[inline(always)]
fn context(words: &[WordFeatures], earlier: &[Guess], cased: bool) -> [u32; 32] {
    let (position, edge) = (earlier.len(), WordFeatures::default());
    let word = |offset| words.get(position.wrapping_add_signed(offset)).unwrap_or(&edge);
    let tag = |back| earlier.get(position.wrapping_sub(back)).map_or(7, |g| atom(g.tag as u32));
    let (current, before, after, second) = (word(0), word(-1), word(1), word(2));
    let (tag1, tag2, casing) = (tag(1), tag(2), casing(words, position, cased));
    features![
        [current.form],
        [current.class],
        [current.stem_class],
        [current.shape, casing],
        [current.class, current.shape, casing],
        [current.form, current.shape],
        [current.suffixes[0]],
        [current.suffixes[1]],
        [current.suffixes[2]],
        [current.suffixes[3]],
        [current.prefixes[0]],
        [current.prefixes[1]],
        [tag1, tag2],
        [tag1, current.form],
        [tag1, current.class],
        [tag1, current.suffixes[1]],
        [tag1, after.class],
        [before.form],
        [before.form, current.form],
        [before.suffixes[2]],
        [word(-2).form],
        [after.form],
        [after.form, current.form],
        [after.class],
        [after.class, current.form],
        [after.class, current.class],
        [after.suffixes[2]],
        [after.class, second.class],
        [second.form],
        [second.class, current.form],
        [word(3).class, current.class],
        [before.shape, current.shape, after.shape],
    ]
}

/// Up to [`ABREAST`] sentences, a word of each at a time.
#[inline(always)]
pub fn tag<S: Simd>(simd: S, weights: &Weights, sentences: &mut [Tagged]) {
    let (mut cased, mut rows, mut longest) = ([false; ABREAST], [[0; _]; ABREAST], 0);
    for (Tagged { words, guesses }, cased) in sentences.iter_mut().zip(&mut cased) {
        guesses.clear();
        *cased = words.iter().any(|word| word.has_capital);
        longest = longest.max(words.len());
    }
    for position in 0..longest {
        let mut doubtful = 0;
        for (at, Tagged { words, guesses }) in sentences.iter_mut().enumerate() {
            let Some(word) = words.get(position) else { continue };
            if let Some(tag) = word.only_tag {
                guesses.push(Guess::sure(tag));
            } else {
                weights.locate::<_, LANES>(context(words, guesses, cased[at]), &mut rows[at]);
                doubtful |= 1 << at;
            }
        }
        for at in lanes_of(doubtful) {
            let mut scores: [i16; LANES] = weights.score(simd, &rows[at]);
            let first = best(simd, &scores, TAGS);
            scores[first] -= CLOSE;
            let rival = Tag::ALL[best(simd, &scores, TAGS)];
            sentences[at].guesses.push(Guess { tag: Tag::ALL[first], rival });
        }
    }
}

pub fn learn(learner: &mut Learner, words: &[WordFeatures], gold: &[Node]) {
    let mut guesses = Vec::with_capacity(words.len());
    let cased = words.iter().any(|word| word.has_capital);
    for (word, node) in words.iter().zip(gold) {
        let tag = word.only_tag.unwrap_or_else(|| {
            let (keys, right) = (context(words, &guesses, cased), node.tag as usize);
            let is_right = |tag| tag == right && *node != Node::OPEN;
            Tag::ALL[learner.learn::<_, TAGS>(keys, |_| true, is_right).predicted]
        });
        guesses.push(Guess::sure(tag));
    }
}
