//! Sentences as numbered tokens, stems or character n-grams.

use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

use super::document::Document;
use crate::knowledge::stats::WordList;
use crate::text::corpus::Vocabulary;

/// Stands for the end of a paragraph, which a translation tends to keep like a punctuation mark.
const PARAGRAPH_END: &str = "¶";
const NGRAM_LETTERS: usize = 4;
/// The most pieces, such as ideographs, that are tried as one word of a model.
const MAX_PIECES: usize = 4;

/// Spaces and optional marks would make the length depend on how the text was prepared.
pub fn count_characters(text: &str) -> usize {
    text.chars().filter(|&c| !c.is_whitespace() && !is_combining_mark(c)).count()
}

pub fn count_words(text: &str) -> usize {
    text.unicode_words().count()
}

/// The strings of each sentence of a document, by number.
#[derive(Default)]
pub struct Terms {
    pub vocabulary: Vocabulary,
    pub sentences: Vec<Vec<u32>>,
}

/// Terms that are spelt as in the document.
pub struct Tokens(pub Terms);

impl Tokens {
    /// Cuts at Unicode word boundaries, except inside a word that `known` has.
    pub fn new(document: &Document, known: &WordList) -> Self {
        let mut terms = Terms::default();
        for sentence in &document.sentences {
            let mut ids = Vec::new();
            for chunk in sentence.text.split_whitespace() {
                cut(chunk, known, |token| ids.push(terms.vocabulary.intern(token)));
            }
            if sentence.ends_paragraph {
                ids.push(terms.vocabulary.intern(PARAGRAPH_END));
            }
            terms.sentences.push(ids);
        }
        Self(terms)
    }
}

fn cut(chunk: &str, known: &WordList, mut emit: impl FnMut(&str)) {
    if chunk.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return emit(chunk);
    }
    let starts = chunk.split_word_bound_indices().map(|(start, _)| start);
    let bounds: Vec<usize> = starts.chain([chunk.len()]).collect();
    let mut at = 0;
    while at + 1 < bounds.len() {
        let piece = |end: usize| &chunk[bounds[at]..bounds[end]];
        let is_known =
            |&end: &usize| known.len() > 0 && known.id(&known.spelling.fold(piece(end))).is_some();
        let end = (at + 2..bounds.len().min(at + MAX_PIECES + 1)).rfind(is_known).unwrap_or(at + 1);
        emit(piece(end));
        at = end;
    }
}

/// The term for a folded word.
pub fn stem(list: &WordList, form: &str) -> String {
    list.stemmers.of(form)
}

impl Terms {
    /// The terms are the tokens in lower case.
    pub fn of_tokens(sentences: &[Vec<&str>]) -> Self {
        let mut vocabulary = Vocabulary::default();
        let intern = |tokens: &Vec<&str>| {
            tokens.iter().map(|token| vocabulary.intern(&token.to_lowercase())).collect()
        };
        Self { sentences: sentences.iter().map(intern).collect(), vocabulary }
    }

    pub fn stems(Tokens(tokens): &Tokens, list: &WordList) -> Self {
        let mut vocabulary = Vocabulary::default();
        let intern = |token| vocabulary.intern(&stem(list, &list.spelling.fold(token)));
        let stems: Vec<u32> = tokens.vocabulary.words().map(intern).collect();
        let stem_all = |ids: &Vec<u32>| ids.iter().map(|&id| stems[id as usize]).collect();
        Self { vocabulary, sentences: tokens.sentences.iter().map(stem_all).collect() }
    }

    /// Spaces, punctuation, case and accents are left out, since noisy text gets them wrong most often.
    pub fn ngrams(document: &Document, list: &WordList) -> Self {
        let mut terms = Self::default();
        for text in document.texts() {
            let mut letters = any_ascii::any_ascii(&list.spelling.fold(text)).to_ascii_lowercase();
            letters.retain(|c| c.is_ascii_alphanumeric());
            let ngram = |end: usize| terms.vocabulary.intern(&letters[end - NGRAM_LETTERS..end]);
            let ids = (NGRAM_LETTERS..=letters.len()).map(ngram).collect();
            terms.sentences.push(ids);
        }
        terms
    }

    pub fn counts(&self) -> Vec<f32> {
        let mut counts = vec![0_u32; self.vocabulary.len()];
        self.sentences.iter().flatten().for_each(|&id| counts[id as usize] += 1);
        counts.into_iter().map(|count| count as f32).collect()
    }
}
