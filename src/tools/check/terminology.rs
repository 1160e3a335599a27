//! Terms that are not rendered as the user's dictionary says.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{Fault, FindingKind};
use crate::linking::aligner::{Aligned, Aligner};
use crate::linking::rules::Kind;
use crate::text::language::{Stems, look_related};
use crate::text::side::Column::{self, Source, Target};

/// The term is linked to other words.
const RENDERED_OTHERWISE: f32 = 0.85;
/// It has no link, and may be implied, or stand as a pronoun.
const NOT_RENDERED: f32 = 0.6;
const MAX_NAMED: usize = 3;

/// One of a term's renderings: as it is written, and its folded words.
type Approved = (String, Vec<String>);

#[derive(Default)]
pub struct Terminology {
    /// By the source's folded words, with spaces between them.
    renderings: FxHashMap<String, Vec<Approved>>,
    max_words: usize,
    target_stems: Stems,
}

impl Terminology {
    /// It is empty without a dictionary.
    pub fn of(aligner: &Aligner) -> Self {
        let Some(dictionary) = &aligner.rules.dictionary else { return Self::default() };
        let lists = aligner.model.pair.by_column(aligner.model.words.each_ref());
        let mut terminology =
            Self { target_stems: lists[Target].stemmers.clone(), ..Self::default() };
        for phrases in &dictionary.prior.phrases {
            let phrases = aligner.model.pair.by_column(phrases.each_ref());
            let [source, target] = Column::BOTH.map(|column| {
                Vec::from_iter(phrases[column].iter().map(|word| lists[column].spelling.fold(word)))
            });
            terminology.max_words = terminology.max_words.max(source.len());
            terminology
                .renderings
                .entry(source.join(" "))
                .or_default()
                .push((phrases[Target].join(" "), target));
        }
        terminology
    }

    /// Where terms overlap, the first and longest counts. Neither side may be empty.
    pub(super) fn faults(&self, aligned: &Aligned<'_>) -> Vec<Fault> {
        if self.renderings.is_empty() {
            return Vec::new();
        }
        let languages = aligned.language_pair();
        let words = languages.by_column(aligned.sentences());
        let forms = words
            .each_ref()
            .map(|side| Vec::from_iter(side.iter().map(|word| Cow::from(&word.rules.form))));
        let lemmas = Column::BOTH.map(|column| aligned.lemmas(languages.side_of(column)));
        let (mut faults, mut start) = (Vec::new(), 0);
        while start < forms[Source].len() {
            let mut spans = (start + 1..=forms[Source].len().min(start + self.max_words))
                .rev()
                .map(|end| start..end);
            let found = spans.find_map(|span| {
                let look_up = |keys: &[Vec<Cow<'_, str>>; 2]| {
                    self.renderings.get(&keys[Source][span.clone()].join(" "))
                };
                Some((look_up(&forms).or_else(|| look_up(&lemmas))?, span))
            });
            start = found.as_ref().map_or(start + 1, |(_, span)| span.end);
            let Some((approved, span)) = found else { continue };
            let is_present = |(_, phrase): &Approved| {
                let content = words[Target].iter().map(|word| word.rules.kind == Kind::Content);
                self.is_in(phrase, [&forms[Target], &lemmas[Target]], &Vec::from_iter(content))
            };
            let has_content =
                words[Source][span.clone()].iter().any(|word| word.rules.kind == Kind::Content);
            if has_content && !approved.iter().any(is_present) {
                faults.push(fault(aligned, span, approved));
            }
        }
        faults
    }

    /// Whether the target has the phrase's words in their order and in any inflection, with nothing
    /// but function words between them.
    fn is_in(
        &self,
        phrase: &[String],
        [forms, lemmas]: [&[Cow<'_, str>]; 2],
        is_content: &[bool],
    ) -> bool {
        let stem = |form: &str| self.target_stems.affixless(form);
        let fits = |word: &str, at: usize| {
            *word == forms[at]
                || *word == lemmas[at]
                || look_related(word, &forms[at])
                || stem(word) == stem(&forms[at])
        };
        (0..forms.len()).filter(|&start| fits(&phrase[0], start)).any(|start| {
            let mut rest = start + 1..forms.len();
            phrase[1..].iter().all(|word| {
                rest.find(|&at| is_content[at] || fits(word, at)).is_some_and(|at| fits(word, at))
            })
        })
    }
}

fn fault(aligned: &Aligned<'_>, term: std::ops::Range<usize>, approved: &[Approved]) -> Fault {
    let record = aligned.pair_record();
    let mut partners = Vec::from_iter(
        record
            .link_ends()
            .filter(|(ends, _)| term.contains(&ends[Source]))
            .map(|(ends, _)| ends[Target]),
    );
    partners.sort_unstable();
    partners.dedup();
    let found = Vec::from_iter(partners.iter().map(|&at| aligned.tokens[Target][at])).join(" ");
    let wanted = Vec::from_iter(approved.iter().take(MAX_NAMED).map(|(written, _)| &written[..]))
        .join("” or “");
    let (confidence, reason) = match found.is_empty() {
        true => (NOT_RENDERED, format!("the dictionary has “{wanted}”, and nothing renders it")),
        false => (
            RENDERED_OTHERWISE,
            format!("the dictionary has “{wanted}”, but it is rendered “{found}”"),
        ),
    };
    Fault { kind: FindingKind::Term, column: Source, tokens: term, confidence, reason }
}
