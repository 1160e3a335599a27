//! From words to the pieces of a model's vocabulary, by its `tokenizer.json`.
//!
//! Each word is split alone, so every piece belongs to one word. The file's truncation and padding are
//! not used, and a word such as `[SEP]` is text like any other.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;
use tokenizers::{
    Model, ModelWrapper, NormalizerWrapper, OffsetReferential, OffsetType, PreTokenizer,
    PreTokenizerWrapper,
};

use super::added::{AddedToken, AddedTokens};
use super::tokenizer_files::TokenizerFiles;
use super::unigram::{ScoredPiece, Unigram};
use crate::knowledge::encoder::Encoded;
use crate::support::io::messages;
use crate::text::corpus::Vocabulary;
use crate::{Error, Result};

/// The rest of a longer token is not read, which bounds the work for a pair.
const MAX_CHARACTERS: usize = 100;
const MAX_PIECES: usize = 48;
/// Past this the cache starts afresh, so memory stays flat on endless input.
const MAX_CACHED_WORDS: usize = 50_000;
/// The pieces that open and close a sentence, for BERT and for XLM-R.
const MARKS: [[&str; 2]; 2] = [["[CLS]", "[SEP]"], ["<s>", "</s>"]];
/// SentencePiece's sign for the space before a word.
const SPACE: &str = "▁";

#[derive(Deserialize)]
struct File<'a> {
    #[serde(default)]
    added_tokens: Vec<AddedToken>,
    normalizer: Option<NormalizerWrapper>,
    pre_tokenizer: Option<PreTokenizerWrapper>,
    #[serde(borrow)]
    model: &'a RawValue,
}

#[derive(Deserialize)]
struct ModelParts<'a> {
    unk_id: Option<u32>,
    unk_token: Option<String>,
    #[serde(borrow)]
    vocab: &'a RawValue,
}

enum Speller {
    Unigram(Unigram),
    Other(Box<ModelWrapper>),
}

impl Speller {
    fn id(&self, piece: &str) -> Option<u32> {
        match self {
            Self::Unigram(model) => model.id(piece),
            Self::Other(model) => model.token_to_id(piece),
        }
    }

    fn spell(&self, text: &str) -> Vec<u32> {
        match self {
            Self::Unigram(model) => model.spell(text),
            Self::Other(model) => {
                model.tokenize(text).into_iter().flatten().map(|token| token.id).collect()
            }
        }
    }
}

pub struct Tokenizer {
    added: AddedTokens,
    normalizer: Option<NormalizerWrapper>,
    pre_tokenizer: Option<PreTokenizerWrapper>,
    speller: Speller,
    pub marks: [u32; 2],
    unknown: Option<u32>,
    space: Option<u32>,
    /// One more than the highest id that it gives.
    pub size: usize,
}

/// The pieces of the words that were seen lately.
#[derive(Default)]
pub struct PieceCache {
    words: Vocabulary,
    pieces: Vec<Box<[u32]>>,
}

impl Tokenizer {
    /// `rows` is the number of pieces that the model says it has vectors for.
    pub fn parse(files: &TokenizerFiles, rows: usize) -> Result<Self> {
        let unfit = |cause: String| Error::new(cause).remedy("copy or download the file again");
        let unreadable = |error| unfit(format!("the tokenizer cannot be read: {error}"));
        // The crate panics on some damaged normalizers, where it should give an error.
        let File { added_tokens, mut normalizer, pre_tokenizer, model } =
            std::panic::catch_unwind(|| serde_json::from_str(&files.text))
                .map_err(|_| unfit("the tokenizer's normalizer is damaged".to_owned()))?
                .map_err(unreadable)?;
        let added_tokens = files.added_tokens(added_tokens);
        let parts: ModelParts<'_> = serde_json::from_str(model.get()).map_err(unreadable)?;
        // Older files do not name their model's type, but only a unigram model lists its pieces.
        let (speller, size) = if parts.vocab.get().starts_with('[') {
            let listed: Vec<ScoredPiece<'_>> =
                serde_json::from_str(parts.vocab.get()).map_err(unreadable)?;
            let unknown = parts.unk_id.filter(|&id| (id as usize) < listed.len());
            let unknown =
                unknown.ok_or_else(|| unfit("the tokenizer has no unknown piece".to_owned()))?;
            let special = added_tokens.iter().filter(|token| token.special).map(|token| token.id);
            (
                Speller::Unigram(Unigram::new(&listed, unknown, &Vec::from_iter(special))),
                listed.len(),
            )
        } else {
            let model: ModelWrapper = serde_json::from_str(model.get()).map_err(unreadable)?;
            let size = model.get_vocab().into_values().max().map_or(0, |last| last as usize + 1);
            if let (ModelWrapper::WordPiece(_), Some(configured)) =
                (&model, files.bert_normalizer())
            {
                normalizer = Some(configured.into());
            }
            (Speller::Other(model.into()), size)
        };
        let id = |piece: &str| {
            let added = added_tokens.iter().find(|token| token.content == piece);
            added.map(|token| token.id).or_else(|| speller.id(piece))
        };
        let marks = MARKS.iter().find_map(|[start, end]| Some([id(start)?, id(end)?]));
        let marks = marks.ok_or_else(|| {
            Error::new("the tokenizer has neither [CLS] and [SEP], nor <s> and </s>")
                .remedy("use a BERT or an XLM-R model, such as `minilm`")
        })?;
        let usable = with_vectors(&added_tokens, rows, &files.name);
        let added = AddedTokens::new(&usable, normalizer.as_ref())
            .map_err(|error| unfit(format!("the added tokens cannot be read: {error}")))?;
        let ids = usable.iter().map(|token| token.id).chain(marks);
        Ok(Self {
            added,
            unknown: parts.unk_id.or_else(|| id(parts.unk_token.as_deref()?)),
            space: id(SPACE),
            size: ids.fold(size, |size, id| size.max(id as usize + 1)),
            normalizer,
            pre_tokenizer,
            speller,
            marks,
        })
    }

    /// A sentence's pieces, still without their vectors.
    pub fn split(&self, cache: &mut PieceCache, words: &[Cow<'_, str>]) -> Encoded {
        if cache.pieces.len() > MAX_CACHED_WORDS {
            *cache = PieceCache::default();
        }
        let mut encoded = Encoded::default();
        for word in words {
            let word =
                word.char_indices().nth(MAX_CHARACTERS).map_or(&**word, |(end, _)| &word[..end]);
            let index = cache.words.intern(word) as usize;
            if index == cache.pieces.len() {
                cache.pieces.push(self.pieces_of(word).unwrap_or_default().into());
            }
            let pieces = &cache.pieces[index];
            encoded.pieces.extend(pieces);
            encoded.ends.push(encoded.pieces.len());
            encoded.is_spelt.push(pieces.iter().any(|&piece| Some(piece) != self.unknown));
        }
        encoded
    }

    fn pieces_of(&self, word: &str) -> tokenizers::Result<Vec<u32>> {
        let mut text = self.added.find(word, self.normalizer.as_ref());
        if let Some(pre_tokenizer) = &self.pre_tokenizer {
            pre_tokenizer.pre_tokenize(&mut text)?;
        }
        let mut pieces = Vec::new();
        for (part, _, added) in text.get_splits(OffsetReferential::Normalized, OffsetType::None) {
            match added {
                Some(tokens) => pieces.extend(tokens.iter().map(|token| self.added.id(token.id))),
                None => pieces.extend(self.speller.spell(part)),
            }
        }
        // A lone space is mostly an artefact of tokenising: before a comma, or between two Japanese
        // words.
        pieces.retain(|&piece| Some(piece) != self.space);
        pieces.truncate(MAX_PIECES);
        Ok(pieces)
    }
}

/// A token has no vector if it was added to the tokenizer, and the model was not resized.
fn with_vectors(tokens: &[AddedToken], rows: usize, file: &str) -> Vec<AddedToken> {
    let (usable, others): (Vec<_>, Vec<_>) =
        tokens.iter().cloned().partition(|token| (token.id as usize) < rows);
    if let Some(token) = others.iter().find(|token| !token.special) {
        messages::warn(format_args!(
            "{file}: the model has no vector for the added token `{}`, so such tokens are spelt in pieces",
            token.content.escape_debug()
        ));
    }
    usable
}
