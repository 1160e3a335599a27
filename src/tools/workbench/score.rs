//! `rules score`: what each rule does for the score against a gold standard, and what goes wrong.

mod changes;
mod mistakes;
mod report;

use std::collections::BTreeMap;

pub use PackScores as Scores;
pub use changes::changes;
use mistakes::{Mistake, MistakeKind};

use super::bench::{Bench, Trial};
use super::text::Words;
use crate::Result;
use crate::linking::engine::provenance::{Cause, Phase, RuleRef};
use crate::tools::eval::counts::{Counts, Verdict};

pub struct PackScores {
    gold: String,
    total: Counts,
    without_rules: Counts,
    /// The built-in steps that did something and all rules that run, in the order of running.
    rules: Vec<RuleScore>,
    missed: Vec<MistakeKind>,
    wrong: Vec<MistakeKind>,
    /// For each row, its scored links.
    links: Vec<Vec<ScoredLink>>,
}

#[derive(Default)]
struct RuleScore {
    id: String,
    /// The file and line, unless the step is built in.
    place: Option<(String, usize)>,
    added: u64,
    removed: u64,
    left: u64,
    /// Of the links added or removed, those that the gold judges, and those where it agrees.
    judged: u64,
    right: u64,
    /// The rows on which it did something.
    rows: Vec<usize>,
    /// The AER with the rule less the AER without it.
    effect: Option<f64>,
}

struct ScoredLink {
    positions: [usize; 2],
    words: String,
    rule: String,
    is_right: bool,
}

enum Act {
    Added(Option<Verdict>),
    Removed(Option<Verdict>),
    Left,
}

struct Row {
    counts: Counts,
    acts: Vec<(Cause, Act)>,
    links: Vec<ScoredLink>,
    mistakes: Vec<Mistake>,
}

pub fn score(bench: &mut Bench) -> Result<PackScores> {
    let bare = bench.aligner.without_rules()?;
    let ruled = std::mem::replace(&mut bench.aligner, bare);
    let without_rules = bench.run_all(|trial| trial.counts()).into_iter().sum();
    bench.aligner = ruled;
    let rows = bench.run_all(observe);
    let total: Counts = rows.iter().map(|row| row.counts).sum();
    let mut rules = Vec::new();
    for ((_, number, _), mut rule) in tally(bench, &rows) {
        if let Some(number) = number {
            // Where a rule did nothing, switching it off changes nothing.
            bench.switch_rule(number, false);
            let mut counts: Vec<Counts> = rows.iter().map(|row| row.counts).collect();
            for (row, without) in bench.run(&rule.rows, |trial| (trial.row, trial.counts())) {
                counts[row] = without;
            }
            bench.switch_rule(number, true);
            rule.effect = Some(total.aer() - counts.into_iter().sum::<Counts>().aer());
        }
        rules.push(rule);
    }
    let kinds = |is_missed| {
        mistakes::commonest(
            rows.iter().flat_map(|row| &row.mistakes).filter(|m| m.is_missed == is_missed),
        )
    };
    let (missed, wrong) = (kinds(true), kinds(false));
    let links = rows.into_iter().map(|row| row.links).collect();
    Ok(PackScores {
        gold: bench.gold.name.clone(),
        total,
        without_rules,
        rules,
        missed,
        wrong,
        links,
    })
}

fn observe(trial: &Trial) -> Row {
    let (record, words) = (trial.aligned.record(), Words::of(&trial.aligned));
    let mut acts = Vec::new();
    for link in record.history() {
        let verdict = trial.verdict(link.positions);
        acts.push((link.cause, Act::Added(verdict)));
        acts.extend(link.removed_by.map(|cause| (cause, Act::Removed(verdict))));
    }
    acts.extend(record.left_words().iter().map(|left| (left.cause, Act::Left)));
    let links = record.iter().filter_map(|link| {
        Some(ScoredLink {
            positions: link.positions,
            is_right: trial.verdict(link.positions)? != Verdict::Wrong,
            words: words.link(link.positions),
            rule: trial.aligned.rule(link).to_owned(),
        })
    });
    Row {
        counts: trial.counts(),
        acts,
        links: links.collect(),
        mistakes: mistakes::of(trial, &words),
    }
}

/// By phase, then by a rule's number in the pack or a built-in step's id.
fn tally(bench: &Bench, rows: &[Row]) -> BTreeMap<(Phase, Option<usize>, &'static str), RuleScore> {
    let pack = bench.pack();
    let mut rules = BTreeMap::new();
    for (number, rule) in pack.rules.iter().enumerate() {
        if rule.conditions.hold(pack.style, rule.conditions.from_pass) {
            let place = Some((rule.file.clone(), rule.line));
            rules.insert(
                (Phase::Attach, Some(number), ""),
                RuleScore { id: rule.id.clone(), place, ..RuleScore::default() },
            );
        }
    }
    for (index, row) in rows.iter().enumerate() {
        for (cause, act) in &row.acts {
            let key = match cause.rule {
                RuleRef::Pack(number) => (cause.phase, Some(number), ""),
                RuleRef::BuiltIn(id) => (cause.phase, None, id),
            };
            let rule = rules
                .entry(key)
                .or_insert_with(|| RuleScore { id: key.2.to_owned(), ..RuleScore::default() });
            let (count, is_right) = match *act {
                Act::Added(verdict) => (&mut rule.added, verdict.map(|v| v != Verdict::Wrong)),
                Act::Removed(verdict) => (&mut rule.removed, verdict.map(|v| v == Verdict::Wrong)),
                Act::Left => (&mut rule.left, None),
            };
            *count += 1;
            rule.judged += u64::from(is_right.is_some());
            rule.right += u64::from(is_right == Some(true));
            if rule.rows.last() != Some(&index) {
                rule.rows.push(index);
            }
        }
    }
    rules
}
