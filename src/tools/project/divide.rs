//! Divides a source and its translation into tokens, and into pieces that are aligned one by one.

use std::ops::Range;
use std::sync::LazyLock;

use rayon::prelude::*;
use regex::Regex;
use unicode_segmentation::UnicodeSegmentation;

use super::Task;
use super::paragraph::{self, TokenRanges};
use super::roles::Role;
use super::words::TokenTraits;
use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Segmentation, Tokenizer, raw};
use crate::text::labels::{Labels, Text};
use crate::text::language::{Columns, is_punctuation};
use crate::text::markup::{Decoded, inline};
use crate::text::side::Column::{self, Source, Target};
use crate::tools::sentences::Splitter;

/// Each field holds one for the source and one for the target.
pub struct Divider {
    pub(super) tokenizers: [Tokenizer; 2],
    /// These also split words at a hyphen, since a label often ends there.
    fine_tokenizers: [Tokenizer; 2],
    splitters: [Splitter; 2],
}

/// One side of a record.
#[derive(Clone)]
pub struct Passage {
    pub decoded: Decoded,
    /// Each token's byte range in the decoded text.
    pub tokens: Vec<Range<usize>>,
    pub is_raw: bool,
    /// The first token of each sentence, followed by the number of tokens.
    pub sentence_starts: Vec<usize>,
}

#[derive(Clone)]
pub struct Divided {
    pub sides: [Passage; 2],
    /// The pieces are in order, and each has tokens on both sides.
    pub pieces: Vec<TokenRanges>,
}

impl Divider {
    pub fn load(
        languages: &Columns,
        segmentation: Segmentation,
        resources: &Resources,
    ) -> Result<Self> {
        let tokenizers = raw::tokenizers(languages, segmentation, resources)?;
        let [source, target] = languages.0.each_ref().map(|code| Splitter::load(code, resources));
        let fine_tokenizers = tokenizers.clone().map(Tokenizer::without_joiners);
        Ok(Self { tokenizers, fine_tokenizers, splitters: [source?, target?] })
    }

    pub fn divide(&self, task: Task<'_>) -> Divided {
        let sides = self.passages(task);
        Divided { pieces: paragraph::pieces(&sides), sides }
    }

    /// On all threads.
    pub fn divide_all(&self, tasks: &[Task<'_>]) -> Vec<Divided> {
        tasks.par_iter().map(|&task| self.divide(task)).collect()
    }

    /// As one piece, for links that were made on the whole.
    pub fn divide_whole(&self, task: Task<'_>) -> Divided {
        let sides = self.passages(task);
        let whole = sides.each_ref().map(|side| 0..side.tokens.len());
        let pieces = if paragraph::has_both(&whole) { vec![whole] } else { Vec::new() };
        Divided { sides, pieces }
    }

    fn passages(&self, (source, target): Task<'_>) -> [Passage; 2] {
        let labels = source.labels();
        let tokenizers =
            if labels.are_on_tokens() { &self.tokenizers } else { &self.fine_tokenizers };
        let passage = |column: Column, text: &Text, decoded: Decoded| {
            let parts = unspaced_parts(&decoded.text);
            let mut tokens = text.tokens.clone().unwrap_or_default();
            let is_raw = text.tokens.is_none();
            if is_raw {
                for part in &parts {
                    let ranges = tokenizers[column].ranges(&decoded.text[part.clone()]);
                    tokens.extend(
                        ranges.iter().map(|token| part.start + token.start..part.start + token.end),
                    );
                }
            }
            let mut passage = Passage { decoded, tokens, is_raw, sentence_starts: Vec::new() };
            if !labels.are_on_tokens() {
                if column == Source {
                    let spans = source.spans.iter();
                    passage.part_at(spans.flat_map(|span| [span.range.start, span.range.end]));
                } else if is_raw {
                    passage.join_unbreakable();
                }
            }
            passage.find_sentences(&parts, &self.splitters[column]);
            passage
        };
        let has_entities = labels == Labels::Markup && target.tokens.is_none();
        let decode = if has_entities { Decoded::new } else { Decoded::verbatim };
        [
            passage(Source, &source.text, Decoded::verbatim(&source.text.text)),
            passage(Target, target, decode(&target.text)),
        ]
    }
}

/// Cuts a text where a sentence starts with no space before it, as where a list has lost its tags.
fn unspaced_parts(text: &str) -> Vec<Range<usize>> {
    static SEAM: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"\p{Ll}{2}[.:!?](\p{Lu}\p{Ll})").expect("the pattern is valid")
    });
    let mut inline = inline::all_in(text).peekable();
    let seams =
        SEAM.captures_iter(text).filter_map(|found| Some(found.get(1)?.start())).filter(|&at| {
            while inline.next_if(|tag| tag.end <= at).is_some() {}
            inline.peek().is_none_or(|tag| tag.start >= at)
        });
    let cuts = Vec::from_iter([0].into_iter().chain(seams).chain([text.len()]));
    cuts.windows(2).map(|two| two[0]..two[1]).collect()
}

/// Whether an offset is inside a word, by Unicode's word boundaries.
fn is_in_word(text: &str, at: usize) -> bool {
    let before = text[..at].graphemes(true).next_back().unwrap_or_default();
    let after = text[at..].chars().next().map_or(0, char::len_utf8);
    let around = &text[at - before.len()..at + after];
    !before.is_empty() && after > 0 && around.split_word_bounds().nth(1).is_none()
}

impl Passage {
    pub fn token(&self, at: usize) -> &str {
        &self.decoded.text[self.tokens[at].clone()]
    }

    /// The tokens that some bytes touch. If there are none, the empty range is where the bytes stand.
    pub fn tokens_in(&self, bytes: &Range<usize>) -> Range<usize> {
        let start = self.tokens.partition_point(|token| token.end <= bytes.start);
        let end = self.tokens.partition_point(|token| token.start < bytes.end);
        if bytes.is_empty() { end..end } else { start..end.max(start) }
    }

    /// The bytes of some tokens, of which there is at least one.
    pub fn bytes_of(&self, tokens: &Range<usize>) -> Range<usize> {
        self.tokens[tokens.start].start..self.tokens[tokens.end - 1].end
    }

    /// Each of `parts`, which are byte ranges, starts a sentence.
    fn find_sentences(&mut self, parts: &[Range<usize>], splitter: &Splitter) {
        let text = &self.decoded.text;
        let bytes = parts.iter().flat_map(|part| {
            splitter.starts(&text[part.clone()]).into_iter().map(move |at| part.start + at)
        });
        let starts = bytes.map(|at| self.tokens.partition_point(|token| token.start < at));
        self.sentence_starts = starts.chain([self.tokens.len()]).collect();
        self.sentence_starts.dedup();
    }

    /// Splits tokens at the edges of labels, except inside a Unicode word, a tag or a placeholder.
    fn part_at(&mut self, edges: impl Iterator<Item = usize>) {
        let (mut edges, text) = (Vec::from_iter(edges), &self.decoded.text);
        edges.sort_unstable();
        edges.dedup();
        let mut edges = edges.into_iter().peekable();
        for mut token in std::mem::take(&mut self.tokens) {
            while let Some(edge) = edges.next_if(|&edge| edge < token.end) {
                if edge > token.start
                    && !is_in_word(text, edge)
                    && !inline::is_one(&text[token.clone()])
                {
                    self.tokens.push(std::mem::replace(&mut token.start, edge)..edge);
                }
            }
            self.tokens.push(token);
        }
    }

    /// Joins tokens so that none ends inside a word, an entity or a placeholder.
    fn join_unbreakable(&mut self) {
        let text = &self.decoded.text;
        let mut is_inside = vec![false; text.len() + 1];
        for range in inline::all_in(text).chain(self.decoded.entities()) {
            is_inside[range].iter_mut().skip(1).for_each(|inside| *inside = true);
        }
        self.tokens.dedup_by(|token, before| {
            let is_joined = is_inside[before.end]
                || is_inside[token.start]
                || before.end == token.start && is_in_word(text, token.start);
            if is_joined {
                before.end = token.end;
            }
            is_joined
        });
    }
}

impl Divided {
    pub fn tokens_of(&self, piece: &TokenRanges) -> [Vec<&str>; 2] {
        Column::BOTH.map(|side| piece[side].clone().map(|at| self.sides[side].token(at)).collect())
    }

    pub fn all_tokens(&self) -> [Vec<&str>; 2] {
        self.tokens_of(&self.sides.each_ref().map(|side| 0..side.tokens.len()))
    }

    /// Roles for tokens that the aligner does not look up: punctuation, or else content.
    pub(super) fn plain_roles(&self) -> [Vec<Role>; 2] {
        let role = |token| if is_punctuation(token) { Role::Punctuation } else { Role::Content };
        self.all_tokens().map(|side| side.into_iter().map(role).collect())
    }

    pub(super) fn words(&self, roles: [Vec<Role>; 2]) -> [Vec<TokenTraits>; 2] {
        let tokens = self.all_tokens();
        Column::BOTH.map(|side| {
            TokenTraits::all(&tokens[side], &roles[side], &self.sides[side].sentence_starts)
        })
    }
}
