//! Trees from our own parser, or from files.
//!
//! The parser is three greedy linear classifiers over hashed features: one tags, one chooses
//! arc-hybrid transitions, and one labels each arc as it is made. All arithmetic is on integers.
//!
//! They are averaged perceptrons. The transitions are trained with a dynamic oracle, on tags that
//! eight-fold cross-validation predicts. Training sees each sentence as given, lower-cased,
//! retokenised, and joined to the next.

mod augment;
mod brackets;
mod conllu;
mod file;
mod fit;
mod glosses;
mod head_rules;
mod phrases;
mod projection;
mod reader;
mod scores;
mod sentence;
mod tagger;
mod training;
mod transitions;
mod weights;
mod words;

use fearless_simd::dispatch;

pub use self::conllu::{read_treebank, write_conllu};
pub use self::projection::{ProjectedTreebank, Role, WordLink};
pub use self::reader::{LineAnnotation, TreeReader};
pub use self::scores::ParserAccuracy as Scores;
use self::tagger::Tagged;
pub use self::training::train;
use self::transitions::State;
use self::weights::Weights;
use self::words::{Vocabulary, WordFeatures};
use super::tree::Tree;
use crate::Result;
use crate::support::io::resources::Resources;
use crate::support::simd::simd_level;
use crate::text::corpus::TokenCache;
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
    seen: TokenCache<WordFeatures>,
    ids: Vec<u32>,
    sentences: [Tagged; ABREAST],
    states: [State; ABREAST],
}

/// Each decision waits for weights from memory, so this many sentences take their steps in turn.
const ABREAST: usize = 8;

impl Parser {
    /// The name among the resources of a treebank's parser, with `{}` for the code.
    pub const FILE: &str = "grammars/{}.parser";
    /// The same for one that was learnt from a translation.
    pub const LEARNT_FILE: &str = "grammars/learnt/{}.parser";

    /// The parser in `grammars/CODE.parser`, if there is one.
    pub fn load(code: &str, resources: &Resources) -> Result<Option<Self>> {
        Self::load_from(Self::FILE, code, resources)
    }

    /// The same, or else one that was learnt from a translation.
    pub fn load_any(code: &str, resources: &Resources) -> Result<Option<Self>> {
        match Self::load(code, resources)? {
            None => Self::load_from(Self::LEARNT_FILE, code, resources),
            found => Ok(found),
        }
    }

    fn load_from(pattern: &str, code: &str, resources: &Resources) -> Result<Option<Self>> {
        let Some(name) = codes::resource_of(code, pattern, resources)? else { return Ok(None) };
        let decode = |bytes: &[u8]| Self::from_bytes(bytes).map_err(|error| error.in_file(&name));
        resources.bytes(&name)?.as_deref().map(decode).transpose()
    }

    /// A projective tree with a node for each token and one root, in linear time.
    pub fn parse(&self, scratch: &mut ParserScratch, tokens: &[&str]) -> Tree {
        self.parse_all(scratch, &[tokens]).remove(0)
    }

    /// The same trees, several times as fast.
    pub fn parse_all<'a>(
        &self,
        ParserScratch { seen, ids, sentences: tagged, states }: &mut ParserScratch,
        sentences: &[impl AsRef<[&'a str]>],
    ) -> Vec<Tree> {
        let mut trees = vec![Tree::default(); sentences.len()];
        let mut by_length = Vec::from_iter(sentences.iter().map(AsRef::as_ref).zip(&mut trees));
        by_length.sort_unstable_by_key(|(tokens, _)| tokens.len());
        for group in by_length.chunks_mut(ABREAST) {
            seen.make_room();
            for ((tokens, _), Tagged { words, .. }) in group.iter().zip(tagged.iter_mut()) {
                ids.clear();
                seen.look_up(tokens, ids, |token| WordFeatures::new(token, &self.vocabulary));
                words.clear();
                words.extend(ids.iter().map(|&id| *seen.get(id)));
            }
            self.decode(&mut tagged[..group.len()], &mut states[..group.len()]);
            for (((_, tree), state), sentence) in group.iter_mut().zip(&*states).zip(&*tagged) {
                **tree = state.tree(&sentence.guesses);
            }
        }
        trees
    }

    fn decode(&self, sentences: &mut [Tagged], states: &mut [State]) {
        let level = simd_level();
        dispatch!(level, simd => tagger::tag(simd, &self.tags, sentences));
        states.iter_mut().zip(&*sentences).for_each(|(state, sentence)| state.start(sentence));
        dispatch!(level, simd => transitions::run(simd, states, &self.moves, &self.relations));
    }
}
