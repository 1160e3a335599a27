//! An aligned corpus held compactly, which answers how a word or a phrase is rendered.

mod glossary;
mod passage;
mod renderings;
mod search;
mod term;
pub mod write;

use std::ops::Range;

pub use passage::Passage;
use passage::StoredLink;
pub use term::{Form, Rendering, Term, TermExample};

use crate::linking::aligner::Aligner;
use crate::linking::rules::Kind;
use crate::text::corpus::Vocabulary;
use crate::text::language::Spelling;
use crate::text::side::Column;

/// A token as it is written, with the lemma that it was given there.
struct Word {
    /// These three are among the text's `keys`. Without a lemma, the form stands for it.
    form: u32,
    lemma: u32,
    stem: u32,
    has_lemma: bool,
    kind: Kind,
    /// How often it stands elsewhere than first in its line, where a capital says nothing.
    inner_count: u32,
}

/// One column of the corpus.
struct Text {
    spelling: Spelling,
    /// Each word as it is written, a tab, and its given lemma if it has one.
    entries: Vocabulary,
    words: Vec<Word>,
    /// Folded forms, lemmas and stems.
    keys: Vocabulary,
    /// The word of each token of the corpus.
    tokens: Vec<u32>,
    /// For raw text: whether no space stands before the token.
    is_glued: Vec<bool>,
    /// Where each line's tokens start, and where the last one's end.
    starts: Vec<usize>,
}

impl Text {
    fn word(&self, token: usize) -> &Word {
        &self.words[self.tokens[token] as usize]
    }

    /// The word as it is written, and its given lemma.
    fn written(&self, word: u32) -> (&str, &str) {
        self.entries.word(word).split_once('\t').unwrap_or_default()
    }

    fn is_glued(&self, token: usize) -> bool {
        self.is_glued.get(token) == Some(&true)
    }

    /// The tokens of a line, which counts from 0.
    fn line(&self, line: usize) -> Range<usize> {
        self.starts[line]..self.starts[line + 1]
    }

    fn line_of(&self, token: usize) -> usize {
        self.starts.partition_point(|&start| start <= token) - 1
    }

    fn add_word(&mut self, entry: &str, column: Column, aligner: &Aligner) {
        let (token, given) = entry.split_once('\t').unwrap_or_default();
        let side = aligner.model.pair.side_of(column);
        let stems = &aligner.model.words[side].stemmers;
        let form = self.spelling.fold(token);
        let given = (!given.is_empty()).then(|| self.spelling.fold(given));
        let lemma = given.as_deref().or(stems.lemmas.of(&form));
        self.words.push(Word {
            form: self.keys.intern(&form),
            lemma: self.keys.intern(lemma.unwrap_or(&form)),
            stem: self.keys.intern(&stems.affixless(&form)),
            has_lemma: lemma.is_some(),
            kind: aligner.rules.pack.word(side, token).kind,
            inner_count: 0,
        });
    }
}

pub struct Concordance {
    /// By column.
    codes: [String; 2],
    texts: [Text; 2],
    links: Vec<StoredLink>,
    /// Where each line's links start, and where the last one's end.
    link_starts: Vec<usize>,
    /// One for each line, or none if the corpus has no ids.
    ids: Vec<Box<str>>,
}

impl Concordance {
    pub fn new(aligner: &Aligner) -> Self {
        let text = |column| Text {
            spelling: aligner.model.words[aligner.model.pair.side_of(column)].spelling.clone(),
            entries: Vocabulary::default(),
            words: Vec::new(),
            keys: Vocabulary::default(),
            tokens: Vec::new(),
            is_glued: Vec::new(),
            starts: vec![0],
        };
        Self {
            codes: aligner.model.pair.columns().0,
            texts: Column::BOTH.map(text),
            links: Vec::new(),
            link_starts: vec![0],
            ids: Vec::new(),
        }
    }

    /// Adds the corpus's next line. `aligner` is the one that it was made with.
    pub fn add(&mut self, passage: Passage, aligner: &Aligner) {
        if passage.id.is_some() || !self.ids.is_empty() {
            self.ids.resize(self.link_starts.len() - 1, Box::default());
            self.ids.push(passage.id.unwrap_or_default().into());
        }
        for (column, text) in Column::BOTH.into_iter().zip(&mut self.texts) {
            if !passage.is_glued[column].is_empty() {
                text.is_glued.resize(text.tokens.len(), false);
                text.is_glued.extend(&passage.is_glued[column]);
            }
            for (position, entry) in passage.entries[column].split_terminator('\n').enumerate() {
                let word = text.entries.intern(entry);
                if word as usize == text.words.len() {
                    text.add_word(entry, column, aligner);
                }
                text.words[word as usize].inner_count += u32::from(position > 0);
                text.tokens.push(word);
            }
            text.starts.push(text.tokens.len());
        }
        self.links.extend(passage.links);
        self.link_starts.push(self.links.len());
    }

    fn links_of(&self, line: usize) -> &[StoredLink] {
        &self.links[self.link_starts[line]..self.link_starts[line + 1]]
    }
}
