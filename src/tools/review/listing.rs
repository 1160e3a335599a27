//! Which pairs the page lists, and in what order.

use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::store::Snapshot;
use super::{Survey, Text};
use crate::text::side::Column;
use crate::tools::eval::counts::Verdict;
use crate::tools::eval::judge::{Judge, Scoring};

#[derive(Deserialize, Default)]
#[serde(default)]
pub struct Filters {
    search: String,
    rule: String,
    kind: Kind,
    order: Order,
    term: Option<TermFilter>,
}

#[derive(Deserialize, Default, Clone, Copy, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Kind {
    #[default]
    All,
    Wrong,
    Missed,
    Findings,
    Unchecked,
    Checked,
    Edited,
    Outdated,
}

#[derive(Deserialize, Default, Clone, Copy, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Order {
    #[default]
    Doubt,
    Findings,
    Corpus,
}

/// The pairs in which a term has one rendering, or with `None`, no link.
#[derive(Deserialize)]
struct TermFilter {
    is_target: bool,
    text: String,
    rendering: Option<String>,
}

impl TermFilter {
    fn lines(&self, survey: &Survey) -> Vec<usize> {
        let term =
            survey.concordance.term(&self.text, Some(Column::BOTH[usize::from(self.is_target)]));
        let Some(wanted) = &self.rendering else { return term.unlinked_lines };
        let renderings = term.renderings.into_iter().filter(|rendering| rendering.text == *wanted);
        renderings.flat_map(|rendering| rendering.lines).collect()
    }
}

/// The lines of the pairs that pass, from 1.
pub fn list(filters: &Filters, text: &Text, survey: &Survey, snapshot: &Snapshot) -> Vec<usize> {
    let has_text = text.search(&filters.search);
    let rule = (!filters.rule.is_empty()).then(|| survey.rules.id(&filters.rule));
    let is_by_rule = |number: u32| rule.is_none_or(|wanted| wanted == Some(number));
    let with_term = filters.term.as_ref().map(|term| FxHashSet::from_iter(term.lines(survey)));
    let is_checked = |index: usize| {
        let row = snapshot.rows.get(&index).filter(|row| !row.is_outdated);
        row.is_some_and(|row| snapshot.corrections.rows[row.index].is_checked)
    };
    let is_outdated = |index: usize| snapshot.rows.get(&index).is_some_and(|row| row.is_outdated);
    let mut erring = FxHashSet::default();
    for (index, sketch, gold) in survey.judged(snapshot) {
        let judge = Judge::new(gold, Scoring::default());
        let is_wrong =
            |(link, rule)| is_by_rule(rule) && judge.verdict(link) == Some(Verdict::Wrong);
        let has_error = match filters.kind {
            Kind::Wrong => sketch.links().any(is_wrong),
            Kind::Missed => judge.count(&sketch.positions()).found_sure < gold.sure.len() as u64,
            _ => break,
        };
        erring.extend(has_error.then_some(index));
    }
    let passes = |&index: &usize| {
        let sketch = survey.sketches.get(index);
        let is_of_kind = match filters.kind {
            Kind::All => true,
            Kind::Wrong | Kind::Missed => erring.contains(&index),
            Kind::Findings => sketch.is_some_and(|sketch| sketch.finding > 0.0),
            Kind::Unchecked => !is_checked(index),
            Kind::Checked => is_checked(index),
            Kind::Edited => snapshot.rows.contains_key(&index) && !is_checked(index),
            Kind::Outdated => is_outdated(index),
        };
        let has_rule =
            || sketch.is_some_and(|sketch| sketch.links().any(|(_, rule)| is_by_rule(rule)));
        is_of_kind
            && (rule.is_none() || has_rule())
            && with_term.as_ref().is_none_or(|lines| lines.contains(&(index + 1)))
            && has_text(index)
    };
    let mut indices = Vec::from_iter((0..text.len()).filter(passes));
    if filters.order != Order::Corpus {
        // The bits of a number that is not negative sort as the number does.
        indices.sort_by_cached_key(|&index| {
            let [doubt, finding] = survey
                .sketches
                .get(index)
                .map_or([0.0; 2], |sketch| [sketch.doubt, sketch.finding]);
            let finding = if filters.order == Order::Findings { finding } else { 0.0 };
            std::cmp::Reverse((
                is_outdated(index),
                !is_checked(index),
                finding.to_bits(),
                doubt.to_bits(),
            ))
        });
    }
    indices.into_iter().map(|index| index + 1).collect()
}
