//! Trees from our own parser, or from files.
//!
//! The parser is three greedy linear classifiers over hashed features: one tags, one chooses
//! arc-hybrid transitions, and one labels each arc as it is made. All arithmetic is on integers.

mod augment;
mod brackets;
mod conllu;
mod file;
mod fit;
mod glosses;
mod head_rules;
mod phrases;
mod reader;
mod scores;
mod sentence;
mod tagger;
mod training;
mod transitions;
mod weights;
mod words;

use fearless_simd::dispatch;
use rustc_hash::FxHashMap;

pub use self::conllu::{read_treebank, write_conllu};
pub use self::reader::TreeReader;
pub use self::scores::Scores;
pub use self::training::train;
use self::transitions::State;
use self::weights::Weights;
use self::words::{Vocabulary, Word};
use super::tree::Tree;
use crate::Result;
use crate::support::io::resources::Resources;
use crate::support::simd::simd_level;
use crate::text::language::codes;

/// A tagger and labelled dependency parser, which threads share.
pub struct Parser {
    vocabulary: Vocabulary,
    tags: Weights,
    moves: Weights,
    relations: Weights,
}

/// One thread's buffers and cache, for use with one parser. Results never depend on its history.
#[derive(Default)]
pub struct ParserScratch {
    seen: FxHashMap<Box<str>, Word>,
    words: Vec<Word>,
    tags: Vec<tagger::Guess>,
    state: State,
}

const MAX_CACHED_WORDS: usize = 16_000;
const MAX_CACHED_WORD_BYTES: usize = 64;

impl Parser {
    /// The parser in `grammars/CODE.parser`, if there is one.
    pub fn load(code: &str, resources: &Resources) -> Result<Option<Self>> {
        let Some(name) = codes::resource_of(code, "grammars/{}.parser", resources)? else {
            return Ok(None);
        };
        let decode = |bytes: &[u8]| Self::from_bytes(bytes).map_err(|error| error.in_file(&name));
        resources.bytes(&name)?.as_deref().map(decode).transpose()
    }

    /// A projective tree with a node for each token and one root, in linear time.
    pub fn parse(&self, scratch: &mut ParserScratch, tokens: &[&str]) -> Tree {
        scratch.words.clear();
        for &token in tokens {
            let word = scratch.seen.get(token).copied().unwrap_or_else(|| {
                let word = Word::new(token, &self.vocabulary);
                if scratch.seen.len() == MAX_CACHED_WORDS {
                    scratch.seen.clear();
                }
                if token.len() <= MAX_CACHED_WORD_BYTES {
                    scratch.seen.insert(token.into(), word);
                }
                word
            });
            scratch.words.push(word);
        }
        dispatch!(simd_level(), _simd => decode(self, scratch))
    }
}

#[inline(always)]
fn decode(parser: &Parser, scratch: &mut ParserScratch) -> Tree {
    let ParserScratch { words, tags, state, .. } = scratch;
    tagger::tag(&parser.tags, words, tags);
    state.start(words, tags);
    state.run(&parser.moves, &parser.relations);
    state.tree(tags)
}
