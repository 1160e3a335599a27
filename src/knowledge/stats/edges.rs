//! How often the commonest words open a clause, and how often they close one.
//!
//! A word that belongs to the next word cannot close a clause, and one that belongs to the word
//! before cannot open one. So these counts tell which way a function word leans.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::text::corpus::Corpus;
use crate::text::side::Column;

/// About 15,000 pairs settle it for any word that is common enough to be a function word.
const MAX_SHARDS: usize = 64;
/// Rarer words are left out, which keeps the counts small.
const MIN_SHARE: f64 = 0.0001;

/// Quotation marks, brackets and hyphens part no clauses: a postposition may well follow one.
static CLAUSE_END: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"^\p{Terminal_Punctuation}+$").expect("the pattern is valid"));

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct EdgeCounts {
    pub occurrences: u32,
    pub opened: u32,
    pub closed: u32,
}

/// By folded word.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct ClauseEdges(BTreeMap<String, EdgeCounts>);

impl ClauseEdges {
    pub fn of(&self, form: &str) -> EdgeCounts {
        self.0.get(form).copied().unwrap_or_default()
    }

    /// `forms` are those of the column's tokens, by the corpus's ids.
    pub fn count(&mut self, corpus: &Corpus, column: Column, forms: &[String]) -> Result<()> {
        let ends_clause =
            |form: &String| !form.starts_with(char::is_alphanumeric) && CLAUSE_END.is_match(form);
        let is_boundary = Vec::from_iter(forms.iter().map(ends_clause));
        let mut edges = vec![EdgeCounts::default(); forms.len()];
        let step = corpus.shard_count().div_ceil(MAX_SHARDS).max(1);
        for shard in (0..corpus.shard_count()).step_by(step) {
            for pair in corpus.shard(shard)?.pairs() {
                for clause in pair[column].split(|&token| is_boundary[token as usize]) {
                    if let &[first, .., last] = clause {
                        edges[first as usize].opened += 1;
                        edges[last as usize].closed += 1;
                        clause.iter().for_each(|&token| edges[token as usize].occurrences += 1);
                    }
                }
            }
        }
        let total: f64 = edges.iter().map(|counts| f64::from(counts.occurrences)).sum();
        let min_count = (MIN_SHARE * total).max(1.0);
        for (form, counts) in forms.iter().zip(edges) {
            if f64::from(counts.occurrences) >= min_count {
                let known = self.0.entry(form.clone()).or_default();
                known.occurrences = known.occurrences.saturating_add(counts.occurrences);
                known.opened = known.opened.saturating_add(counts.opened);
                known.closed = known.closed.saturating_add(counts.closed);
            }
        }
        Ok(())
    }
}
