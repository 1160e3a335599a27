//! Sentence alignment: from two translated documents to beads.
//!
//! Every method scores a bead by how much likelier its sentences are as translations than as
//! unrelated text, and re-estimates its parameters from the beads of the round before.

mod anchors;
mod band;
mod bead;
mod document;
mod evidence;
mod lattice;
mod lengths;
mod lexicon;
mod meaning;
pub mod score;
mod scorer;
mod search;
mod split;
mod terms;
mod timing;
pub mod write;

pub use bead::{Bead, keep_best, report};
pub use document::{Document, LineBreaks, Sentence, Text};
use evidence::Evidence;
use lengths::Lengths;
use meaning::Meaning;
pub use scorer::MAX_SENTENCES;
use scorer::Scorer;
pub use split::Splitter;
use terms::{Terms, Tokens};

use crate::Result;
use crate::knowledge::encoder::Encoder;
use crate::knowledge::stats::{Entries, Model};
use crate::support::cancel::Cancel;
use crate::support::io::messages;
use crate::text::side::Column;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
    /// Lengths in characters
    GaleChurch,
    /// Lengths in words
    Brown,
    /// Shared character 4-grams and lengths, for noisy text in one alphabet
    Ngram,
    /// Lengths, shared strings and a lexicon that is learnt from the documents
    #[default]
    Lexical,
}

/// The two directions hold much the same evidence, so each counts half.
const WORD_WEIGHT: f32 = 0.5;
/// Neighbouring 4-grams overlap, so each says less than a word.
const NGRAM_WEIGHT: f32 = 0.15;
/// Rounds of estimating and searching again, after the first search.
const ROUNDS: usize = 3;

/// Beads for a paragraph and its whole translation, from their sentences' tokens alone. Each side has
/// at least one sentence.
pub fn pair_paragraph(sentences: &[Vec<Vec<&str>>; 2]) -> Vec<Bead> {
    let documents = sentences.each_ref().map(|side| {
        let sentence = |(number, tokens): (usize, &Vec<&str>)| Sentence {
            text: tokens.join(" "),
            line: 0,
            number,
            ends_paragraph: false,
        };
        Document {
            sentences: side.iter().enumerate().map(sentence).collect(),
            ..Document::default()
        }
    });
    let lengths =
        documents.each_ref().map(|side| Vec::from_iter(side.texts().map(terms::count_characters)));
    let totals = lengths.each_ref().map(|side| side.iter().sum::<usize>().max(1) as f64);
    let mut scorer = Scorer::new(&documents, Lengths::new(lengths), MAX_SENTENCES);
    scorer.lengths.set_ratio(totals[Column::Target] / totals[Column::Source]);
    let words = sentences.each_ref().map(|side| Terms::of_tokens(side));
    let partners = lexicon::partners(&words, lexicon::spelling_key, None);
    scorer.evidence = Some(Evidence::new(&words, &partners, WORD_WEIGHT));
    search::afresh(&scorer)
}

/// Beads that hold every sentence once, in order. `Method::Lexical` learns on top of `base`.
pub fn align(
    documents: &[Document; 2],
    method: Method,
    (base, dictionary): (&Model, Option<&Entries>),
    encoder: Option<&Encoder>,
    max_sentences: usize,
    cancel: &Cancel,
) -> Result<Vec<Bead>> {
    let lists = base.pair.by_column(base.words.each_ref());
    let length = if method == Method::Brown { terms::count_words } else { terms::count_characters };
    let lengths = Lengths::new(documents.each_ref().map(|side| side.texts().map(length).collect()));
    let mut scorer = Scorer::new(documents, lengths, max_sentences);
    let meaning =
        |encoder| Meaning::new(encoder, documents, lists.map(|list| &list.spelling), cancel);
    scorer.meaning = encoder.map(meaning).transpose()?;
    let words = (method == Method::Lexical).then(|| {
        let tokens = Column::map_in_parallel(|side| Tokens::new(&documents[side], lists[side]));
        let stems = Column::map_in_parallel(|side| Terms::stems(&tokens[side], lists[side]));
        (tokens, stems)
    });
    let listed = words
        .as_ref()
        .zip(dictionary)
        .map(|((_, stems), entries)| lexicon::listed(stems, entries, base));
    let listed = listed.unwrap_or_default();
    if let Some((_, stems)) = &words {
        let partners = lexicon::partners(stems, lexicon::spelling_key, Some((base, &listed)));
        scorer.evidence = Some(Evidence::new(stems, &partners, WORD_WEIGHT));
    } else if method == Method::Ngram {
        let ngrams = Column::map_in_parallel(|side| Terms::ngrams(&documents[side], lists[side]));
        let partners = lexicon::partners(&ngrams, str::to_owned, None);
        scorer.evidence = Some(Evidence::new(&ngrams, &partners, NGRAM_WEIGHT));
    }

    let bar = messages::progress("pairing sentences", Some(ROUNDS as u64 + 1));
    let mut beads = search::start(&mut scorer);
    for round in 0..ROUNDS {
        cancel.check()?;
        bar.inc(1);
        scorer.refit(&beads);
        // The last round only settles the parameters under the final lexicon.
        let is_last = round + 1 == ROUNDS;
        if !is_last && let Some((tokens, stems)) = &words {
            let model = bar.suspend(|| lexicon::learn(base.clone(), tokens, &beads, cancel))?;
            let partners = lexicon::partners(stems, lexicon::spelling_key, Some((&model, &listed)));
            scorer.evidence = Some(Evidence::new(stems, &partners, WORD_WEIGHT));
        }
        beads = if is_last { search::near(&scorer, &beads) } else { search::mend(&scorer, &beads) };
    }
    Ok(beads)
}
