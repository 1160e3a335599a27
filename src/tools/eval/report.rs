//! The scores of a whole file, as a table and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use serde_json::{Value, json};

use super::counts::{Counts, Verdict, share};
use super::judge::{Scoring, linked_positions};
use crate::text::formats::links::{Link, Origin, Tokens};
use crate::text::side::Column::{Source, Target};

const JSON_VERSION: u32 = 1;

/// How many of one side's words have a link.
#[derive(Debug, Clone, Copy, Default)]
struct Coverage {
    words: u64,
    aligned: u64,
}

impl Coverage {
    fn share(self) -> Option<f64> {
        (self.words > 0).then(|| share(self.aligned, self.words))
    }
}

#[derive(Debug, Clone, Default)]
pub struct Report {
    pub total: Counts,
    pub by_pair: Vec<Counts>,
    /// Source, then target.
    coverage: [Coverage; 2],
    origins: BTreeMap<Origin, Counts>,
}

/// The links that share a phase, a pass or a rule.
struct Group {
    label: String,
    /// The JSON fields that name the group.
    names: Value,
    counts: Counts,
}

impl Report {
    pub fn add_pair(&mut self, counts: Counts) {
        self.by_pair.push(counts);
        self.total += counts;
    }

    pub fn add_words(&mut self, tokens: &Tokens, links: &[Link], scoring: Scoring) {
        let sides = [&tokens.source, &tokens.target].into_iter().zip(linked_positions(links));
        for (coverage, (side, linked)) in self.coverage.iter_mut().zip(sides) {
            for (_, position) in side.iter().zip(0..).filter(|(t, _)| scoring.counts_token(t)) {
                coverage.words += 1;
                coverage.aligned += u64::from(linked.binary_search(&position).is_ok());
            }
        }
    }

    pub fn add_origin(&mut self, origin: &Origin, verdict: Verdict) {
        self.origins.entry(origin.clone()).or_default().record(verdict);
    }

    /// Sums the origins by `key`. A group's recall is its part of the whole recall.
    fn sum_by<K: Ord>(&self, key: impl Fn(&Origin) -> Option<K>) -> BTreeMap<K, Counts> {
        let mut sums = BTreeMap::new();
        let start = Counts { sure: self.total.sure, ..Counts::default() };
        for (origin, &counts) in &self.origins {
            if let Some(key) = key(origin) {
                *sums.entry(key).or_insert(start) += counts;
            }
        }
        sums
    }

    /// Phases and rules come with the most links first, passes in their order.
    fn breakdowns(&self) -> [(&'static str, Vec<Group>); 3] {
        let by_name = |field: &str, sums: BTreeMap<String, Counts>| {
            let group = |(label, counts)| Group { names: json!({ field: label }), label, counts };
            let mut groups: Vec<Group> = sums.into_iter().map(group).collect();
            groups.sort_by_key(|group| std::cmp::Reverse(group.counts.found));
            groups
        };
        let passes = self.sum_by(|origin| Some((origin.pass?, origin.phase.clone())));
        let passes = passes.into_iter().map(|((pass, phase), counts)| Group {
            label: phase.as_ref().map_or(pass.to_string(), |phase| format!("{pass} ({phase})")),
            names: json!({ "phase": phase, "pass": pass }),
            counts,
        });
        [
            ("phase", by_name("phase", self.sum_by(|origin| origin.phase.clone()))),
            ("pass", passes.collect()),
            ("rule", by_name("rule", self.sum_by(|origin| origin.rule.clone()))),
        ]
    }

    pub fn to_json(&self) -> Value {
        let total = self.total;
        let mut object = json!({
            "version": JSON_VERSION,
            "pairs": self.by_pair.len(),
            "links": total.found,
            "gold_sure": total.sure,
            "precision": total.precision(),
            "recall": total.recall(),
            "f1": total.f_measure(0.5),
            "f_alpha_0_1": total.f_measure(0.1),
            "aer": total.aer(),
            "source_aligned": self.coverage[Source].share(),
            "target_aligned": self.coverage[Target].share(),
        });
        for (kind, groups) in self.breakdowns() {
            let row = |Group { names: mut row, counts, .. }| {
                row["links"] = counts.found.into();
                row["precision"] = counts.precision().into();
                row["recall"] = counts.recall().into();
                row["aer_without"] = total.without(counts).aer().into();
                row
            };
            object[format!("by_{kind}")] = groups.into_iter().map(row).collect();
        }
        object
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let total = self.total;
        for (name, count) in [
            ("sentence pairs", self.by_pair.len() as u64),
            ("links", total.found),
            ("sure gold links", total.sure),
        ] {
            writeln!(f, "{name:20} {count:>7}")?;
        }
        let figures = [
            ("precision", Some(total.precision())),
            ("recall", Some(total.recall())),
            ("F1 (alpha 0.5)", Some(total.f_measure(0.5))),
            ("F (alpha 0.1)", Some(total.f_measure(0.1))),
            ("AER", Some(total.aer())),
            ("source words aligned", self.coverage[Source].share()),
            ("target words aligned", self.coverage[Target].share()),
        ];
        for (name, figure) in figures {
            if let Some(figure) = figure {
                writeln!(f, "{name:20} {:>7.2}%", 100.0 * figure)?;
            }
        }
        for (kind, groups) in self.breakdowns().iter().filter(|(_, groups)| !groups.is_empty()) {
            writeln!(f, "\n  links  precision     recall  AER without  {kind}")?;
            for &Group { ref label, counts, .. } in groups {
                let [precision, recall, without] =
                    [counts.precision(), counts.recall(), total.without(counts).aer()]
                        .map(|fraction| 100.0 * fraction);
                let (links, label) = (counts.found, label.replace(char::is_control, " "));
                writeln!(
                    f,
                    "{links:>7} {precision:>9.2}% {recall:>9.2}% {without:>11.2}%  {label}"
                )?;
            }
        }
        Ok(())
    }
}
