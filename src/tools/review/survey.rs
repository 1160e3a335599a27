//! One alignment of the corpus, cut down to what lists and questions need.

use rayon::prelude::*;
use serde_json::{Value, json};

use super::Text;
use super::doubt::doubt;
use super::store::Snapshot;
use crate::Result;
use crate::linking::aligner::{Aligned, Aligner, Worker};
use crate::linking::engine::provenance::RuleRef;
use crate::text::corpus::Vocabulary;
use crate::text::formats::gold::GoldRow;
use crate::text::formats::links::Link;
use crate::text::side::Column::{Source, Target};
use crate::tools::check::{Checker, DEFAULT_MIN_CONFIDENCE};
use crate::tools::concordance::{Concordance, Passage};
use crate::tools::eval::counts::{Counts, Verdict};
use crate::tools::eval::judge::{Judge, Scoring};
use crate::tools::teach::Taught;

/// So many pairs go to a thread at once, and so many such runs are held before they are filed.
const PAIRS_IN_RUN: usize = 256;
const RUNS_IN_BLOCK: usize = 32;
/// An outcome names the changed links of so many pairs, and only counts the rest.
const MAX_PAIRS_NAMED: usize = 50;

/// What the aligner makes of a pair, without the pair's own correction.
pub struct Sketch {
    /// Each link's source and target position, and its rule among the survey's.
    links: Box<[[u16; 3]]>,
    pub doubt: f32,
    /// The confidence of the worst finding, or 0.
    pub finding: f32,
}

impl Sketch {
    pub fn links(&self) -> impl Iterator<Item = (Link, u32)> {
        self.links
            .iter()
            .map(|&[source, target, rule]| ((source.into(), target.into()), rule.into()))
    }

    pub fn positions(&self) -> Vec<Link> {
        self.links().map(|(link, _)| link).collect()
    }
}

/// A sketch whose rules have no numbers yet.
struct Draft {
    links: Vec<(Link, RuleRef)>,
    doubt: f32,
    finding: f32,
}

pub struct Survey {
    pub taught: Taught,
    pub checker: Checker,
    pub concordance: Concordance,
    /// Of the corpus's first pairs, or of all.
    pub sketches: Vec<Sketch>,
    pub rules: Vocabulary,
    /// How many links each of those has made.
    pub link_counts: Vec<usize>,
}

impl Survey {
    /// Aligns the first `count` pairs on all threads.
    pub fn new(taught: Taught, text: &Text, count: usize) -> Result<Self> {
        let mut survey = Self {
            checker: Checker::new(&taught.aligner, DEFAULT_MIN_CONFIDENCE),
            concordance: Concordance::new(&taught.aligner),
            taught,
            sketches: Vec::new(),
            rules: Vocabulary::default(),
            link_counts: Vec::new(),
        };
        let indices = Vec::from_iter(0..count.min(text.len()));
        let mut workers =
            Vec::from_iter((0..rayon::current_num_threads()).map(|_| Worker::default()));
        for block in indices.chunks(PAIRS_IN_RUN * RUNS_IN_BLOCK) {
            let shares = block.par_chunks(block.len().div_ceil(workers.len())).zip(&mut workers);
            let drafts: Vec<_> =
                shares.map(|(share, worker)| survey.draft_all(text, share, worker)).collect();
            for (passage, draft) in
                drafts.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten()
            {
                survey.add(passage, draft);
            }
        }
        Ok(survey)
    }

    /// The concordance has the corrected links, and the sketches those that the aligner would make.
    fn draft_all(
        &self,
        text: &Text,
        indices: &[usize],
        worker: &mut Worker,
    ) -> Result<Vec<(Passage, Draft)>> {
        let mut drafts = Vec::new();
        for run in indices.chunks(PAIRS_IN_RUN) {
            let pairs = Vec::from_iter(run.iter().map(|&index| text.batch.token_list(index)));
            let given = run.iter().map(|&index| text.given(index));
            self.taught.aligner.align_each(worker, &pairs, given, |at, aligned| {
                let aligned = aligned.in_batch(&text.batch, run[at]);
                let draft = match self.taught.judge_of(aligned.tokens, aligned.id()) {
                    Some(judge) => text.align(judge, run[at], |held_out| self.draft(held_out)),
                    None => self.draft(&aligned),
                };
                drafts.push((Passage::of(&aligned.pair_record()), draft));
            })?;
        }
        Ok(drafts)
    }

    fn draft(&self, aligned: &Aligned<'_>) -> Draft {
        Draft {
            links: aligned
                .links()
                .into_iter()
                .map(|link| (aligned.ends(link), link.cause.rule))
                .collect(),
            doubt: doubt(aligned),
            finding: self
                .checker
                .check(aligned)
                .findings
                .first()
                .map_or(0.0, |worst| worst.confidence),
        }
    }

    fn add(&mut self, passage: Passage, Draft { links, doubt, finding }: Draft) {
        self.concordance.add(passage, &self.taught.aligner);
        let mut numbered = Vec::with_capacity(links.len());
        for ((source, target), rule) in links {
            let rule = self.rules.intern(rule.id(&self.taught.aligner.rules.pack));
            self.link_counts.resize(self.rules.len(), 0);
            self.link_counts[rule as usize] += 1;
            numbered.push([source as u16, target as u16, rule as u16]);
        }
        self.sketches.push(Sketch { links: numbered.into(), doubt, finding });
    }

    /// The aligner whose links the page shows for a pair.
    pub fn aligner_of(&self, text: &Text, index: usize) -> &Aligner {
        let [source, target] = text.batch.token_list(index);
        self.taught
            .judge_of([&source, &target], text.batch.id(index))
            .unwrap_or(&self.taught.aligner)
    }

    /// Each corrected pair whose text has not changed since: its index, its sketch and its gold.
    pub(super) fn judged<'a>(
        &'a self,
        snapshot: &'a Snapshot,
    ) -> impl Iterator<Item = (usize, &'a Sketch, &'a GoldRow)> {
        snapshot.rows.iter().filter_map(|(&index, row)| {
            let gold = &snapshot.corrections.rows[row.index].gold;
            Some((index, self.sketches.get(index).filter(|_| !row.is_outdated)?, gold))
        })
    }

    /// The errors on the corrected pairs that this survey has mended since `old`, and those it has made.
    pub(super) fn compare(
        &self,
        old: &Self,
        text: &Text,
        snapshot: &Snapshot,
        cause: &str,
    ) -> Value {
        let (mut counts, mut totals, mut changed) = ([Counts::default(); 2], [0; 2], Vec::new());
        let mut pairs = 0;
        for (index, sketch, gold) in self.judged(snapshot) {
            let Some(old_sketch) = old.sketches.get(index) else { continue };
            let (judge, tokens) =
                (Judge::new(gold, Scoring::default()), text.batch.token_list(index));
            let [before, after] = [old_sketch, sketch].map(Sketch::positions);
            counts[0] += judge.count(&before);
            counts[1] += judge.count(&after);
            let (mut gained, mut lost) = (Vec::new(), Vec::new());
            for (links, others, is_added) in [(&after, &before, true), (&before, &after, false)] {
                for &link in links.iter().filter(|link| !others.contains(link)) {
                    let words = [tokens[Source][link.0 as usize], tokens[Target][link.1 as usize]];
                    let change = json!({"words": words, "added": is_added});
                    match (judge.verdict(link), is_added) {
                        (Some(Verdict::Sure), true) | (Some(Verdict::Wrong), false) => {
                            gained.push(change)
                        }
                        (Some(Verdict::Sure), false) | (Some(Verdict::Wrong), true) => {
                            lost.push(change)
                        }
                        _ => {}
                    }
                }
            }
            (totals, pairs) = ([totals[0] + gained.len(), totals[1] + lost.len()], pairs + 1);
            if gained.len() + lost.len() > 0 {
                let id = text.batch.id(index);
                changed.push((
                    lost.len(),
                    json!({"line": index + 1, "id": id, "gained": gained, "lost": lost}),
                ));
            }
        }
        changed.sort_by_key(|&(lost, _)| std::cmp::Reverse(lost));
        let named = Vec::from_iter(changed.into_iter().take(MAX_PAIRS_NAMED).map(|(_, pair)| pair));
        let ([gained, lost], aer) = (totals, counts.map(Counts::aer));
        json!({"cause": cause, "pairs": pairs, "gained": gained, "lost": lost, "aer": aer, "changed": named})
    }
}
