//! The HTML report: aligned pairs, and what they are compared with, as one page that needs nothing else.

mod page;
pub mod references;
pub mod spans;

use rayon::prelude::*;
use serde_json::{Map, Value, json};

use crate::knowledge::syntax::annotation::Annotations;
use crate::knowledge::syntax::tree::Node;
use crate::linking::aligner::{Aligned, Aligner, Worker};
use crate::text::corpus::Batch;
use crate::text::formats::gold::Gold;
use crate::text::formats::links::Link;
use crate::text::side::Side::Main;
use crate::tools::eval::judge::Scoring;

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
            let given = self.annotations.get(index).cloned();
            let aligned = self.aligner.align(worker, [source, target], given);
            self.pair_json(index, &aligned.with_details(self.batch.details(index))).to_string()
        };
        let pairs: Vec<String> =
            self.pairs.par_iter().enumerate().map_init(Worker::default, describe).collect();
        let pairs = format!("[\n{}\n]", pairs.join(",\n"));

        // The browser stores the reader's edits under these two keys, apart from other reports' edits.
        let mut about = self.about_json();
        about["text_id"] = fingerprint(&json!(self.pairs).to_string()).into();
        about["report_id"] = (fingerprint(&about.to_string()) + &fingerprint(&pairs)).into();
        page::assemble(&format!("{{\"about\":{about},\"pairs\":{pairs}}}"))
    }

    fn about_json(&self) -> Value {
        let rules = self.aligner.rules.pack.rules.iter().map(|rule| {
            (rule.id.clone(), json!({"about": rule.about, "file": rule.file, "line": rule.line}))
        });
        let languages = &self.aligner.model.pair;
        json!({
            "title": self.title,
            "languages": languages.columns().0,
            "tree_side": languages.column_of(Main) as usize,
            "cut": self.is_cut,
            "gold": self.gold.map(|gold| &gold.name),
            "second": self.second.map(|second| &second.name),
            "ignore_punctuation": self.scoring.ignore_punctuation,
            "annotated_only": self.scoring.annotated_only,
            "rules": rules.collect::<Map<_, _>>(),
        })
    }

    fn pair_json(&self, index: usize, aligned: &Aligned<'_>) -> Value {
        let mut pair = aligned.to_json_with_history();
        if let Some(tree) = aligned.tree() {
            let node = |node: &Node| json!([node.tag.name(), node.head, node.relation.name()]);
            pair["tree"] = tree.nodes.iter().map(node).collect();
        }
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

fn fingerprint(text: &str) -> String {
    format!("{:x}{:08x}", text.len(), crc32fast::hash(text.as_bytes()))
}
