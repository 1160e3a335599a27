//! The HTML report: aligned pairs, and what they are compared with, as one page that needs nothing else.

pub mod page;
pub mod references;
pub mod spans;

use page::Mode;
use rayon::prelude::*;
use serde_json::{Map, Value, json};

use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::Node;
use crate::linking::aligner::{Aligned, Aligner, Given, Worker};
use crate::text::corpus::Batch;
use crate::text::formats::gold::Gold;
use crate::text::formats::links::Link;
use crate::text::side::Column;
use crate::text::side::Side::Main;
use crate::tools::eval::judge::Scoring;

/// The page tells each side's direction from so much of its text.
const SAMPLE_LETTERS: usize = 5000;

/// A pair's tokens: source, then target.
pub type Sides<'a> = [Vec<&'a str>; 2];

/// Another system's links for the first pairs.
pub struct SecondSystem {
    pub name: String,
    pub links: Vec<Vec<Link>>,
}

pub struct Report<'a> {
    pub title: &'a str,
    pub aligner: &'a Aligner,
    pub pairs: &'a [Sides<'a>],
    /// The same pairs, with their ids. It is empty with `--labels`.
    pub batch: &'a Batch,
    /// One for each pair, or empty.
    pub annotations: &'a [Annotations],
    /// Each pair's projected spans. It is empty without `--labels`.
    pub labels: &'a [Value],
    /// Whether the corpus goes on after `pairs`.
    pub is_cut: bool,
    /// For the first pairs, and checked against them by [`references`].
    pub gold: Option<&'a Gold>,
    pub second: Option<&'a SecondSystem>,
    pub scoring: Scoring,
}

impl Report<'_> {
    /// Aligns the pairs, and gives the page.
    pub fn to_html(&self) -> String {
        let describe = |worker: &mut Worker, (index, [source, target]): (usize, &Sides<'_>)| {
            let given = Given::from(self.annotations.get(index).cloned());
            let aligned =
                self.aligner.align(worker, [source, target], given.with_id(self.batch.id(index)));
            self.pair_json(index, &aligned.with_details(self.batch.details(index))).to_string()
        };
        let pairs: Vec<String> =
            self.pairs.par_iter().enumerate().map_init(Worker::default, describe).collect();
        let mut about = about_json(self.title, self.aligner, self.pairs);
        about["cut"] = self.is_cut.into();
        about["gold"] = json!(self.gold.map(|gold| &gold.name));
        about["second"] = json!(self.second.map(|second| &second.name));
        about["ignore_punctuation"] = self.scoring.ignore_punctuation.into();
        about["annotated_only"] = self.scoring.annotated_only.into();
        about["rules"] = rules_json(self.aligner);
        about["text_ids"] = text_ids(self.pairs).into();
        let data = format!("{{\"about\":{about},\"pairs\":[\n{}\n]}}", pairs.join(",\n"));
        page::assemble(Mode::Report, &data)
    }

    fn pair_json(&self, index: usize, aligned: &Aligned<'_>) -> Value {
        let mut pair = pair_json(index, aligned);
        // The browser keeps the reader's edits under this, so that every report has them.
        let text = json!(aligned.tokens).to_string();
        pair["key"] = fingerprint(text.len(), crc32fast::hash(text.as_bytes())).into();
        if let Some(row) = self.gold.and_then(|gold| gold.rows.get(index)) {
            pair["gold"] = json!({"sure": row.sure, "possible": row.possible});
        }
        if let Some(links) = self.second.and_then(|second| second.links.get(index)) {
            pair["second"] = json!(links);
        }
        if let Some(labels) = self.labels.get(index) {
            pair["labels"] = labels.clone();
        }
        if self.scoring.ignore_punctuation {
            pair["ignored"] = json!(aligned.tokens.map(|side| {
                let is_ignored = |&position: &usize| !self.scoring.counts_token(side[position]);
                (0..side.len()).filter(is_ignored).collect::<Vec<_>>()
            }));
        }
        pair
    }
}

/// What the page needs to know of any corpus. `pairs` are its first ones.
pub fn about_json(title: &str, aligner: &Aligner, pairs: &[Sides<'_>]) -> Value {
    let languages = &aligner.model.pair;
    let sample = Column::BOTH.map(|column| {
        let words = pairs.iter().flat_map(|pair| &pair[column]);
        String::from_iter(words.flat_map(|word| word.chars()).take(SAMPLE_LETTERS))
    });
    json!({
        "title": title,
        "languages": languages.columns().0,
        "tree_side": languages.column_of(Main) as usize,
        "sample": sample,
    })
}

pub fn rules_json(aligner: &Aligner) -> Value {
    let rules = aligner.rules.pack.rules.iter().map(|rule| {
        (rule.id.clone(), json!({"about": rule.about, "file": rule.file, "line": rule.line}))
    });
    rules.collect::<Map<_, _>>().into()
}

/// `index` counts from 0.
pub fn pair_json(index: usize, aligned: &Aligned<'_>) -> Value {
    let mut pair = aligned.to_json_with_history();
    pair["line"] = (index + 1).into();
    if let Some(tree) = aligned.tree() {
        let node = |node: &Node| json!([node.tag.name(), node.head, node.relation.name()]);
        pair["tree"] = tree.nodes.iter().map(node).collect();
    }
    if let Some(tokens) = aligned.details.and_then(|details| details.overlong.as_ref()) {
        pair["overlong"] = json!(tokens);
    }
    pair
}

/// Version 1 of the browser's storage filed edits under a fingerprint of all the report's pairs, as
/// JSON. These are those of every report on the first so many of `pairs`.
fn text_ids(pairs: &[Sides<'_>]) -> Vec<String> {
    let (mut hasher, mut length, mut ids) = (crc32fast::Hasher::new(), 0, Vec::new());
    for pair in pairs {
        let text = format!("{}{}", if ids.is_empty() { '[' } else { ',' }, json!(pair));
        hasher.update(text.as_bytes());
        length += text.len();
        let mut closed = hasher.clone();
        closed.update(b"]");
        ids.push(fingerprint(length + 1, closed.finalize()));
    }
    ids
}

fn fingerprint(length: usize, checksum: u32) -> String {
    format!("{length:x}{checksum:08x}")
}
