//! What a concordance says of one term.

use serde::Serialize;

/// A rendering of less than this share of the commonest one's count is left out of a glossary.
const MIN_SHARE_OF_COMMONEST: f64 = 0.25;

/// A word, a lemma or a phrase, and how it is rendered. It displays as `rulealign terms --term` prints it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Term {
    /// As it was asked for, or in a glossary as the text spells it.
    pub term: String,
    /// `source` or `target`.
    pub side: &'static str,
    /// Its occurrences: `unlinked`, and those of all its renderings.
    pub count: usize,
    /// The occurrences that have no link.
    pub unlinked: usize,
    /// The line of each of those, from 1.
    pub unlinked_lines: Vec<usize>,
    /// The id of each, if the corpus has ids.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unlinked_ids: Vec<String>,
    /// The commonest first.
    pub renderings: Vec<Rendering>,
}

/// One way to render a term, in all its inflected forms.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Rendering {
    /// Its lemma, or else its plainest common form. ` … ` stands between words that are apart.
    pub text: String,
    /// How many of the term's occurrences it renders.
    pub count: usize,
    /// The line of each, from 1.
    pub lines: Vec<usize>,
    /// The id of each, if the corpus has ids.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ids: Vec<String>,
    /// The commonest first.
    pub forms: Vec<Form>,
    /// Up to two, and none in a glossary.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub examples: Vec<TermExample>,
}

/// One inflected form of a rendering.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Form {
    /// As the text spells it.
    pub text: String,
    /// How often it renders the term.
    pub count: usize,
}

/// A pair in which the term and its rendering stand between `[` and `]`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TermExample {
    /// From 1.
    pub line: usize,
    /// If the corpus has ids.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// The words around the marked ones. `…` stands for the rest.
    pub source: String,
    /// The same for the target.
    pub target: String,
}

impl Term {
    /// The commonest rendering, and those that recur and come near it. A glossary lists these.
    pub fn usual_renderings(&self) -> &[Rendering] {
        let Some((commonest, rest)) = self.renderings.split_first() else { return &[] };
        let is_usual = |rendering: &&Rendering| {
            rendering.count > 1
                && rendering.count as f64 >= MIN_SHARE_OF_COMMONEST * commonest.count as f64
        };
        &self.renderings[..=rest.iter().take_while(is_usual).count()]
    }

    /// The line that `--format jsonl` writes.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("plain data can be encoded")
    }
}
