//! Sorts missed and wrong links into kinds that one rule might mend.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::text::side::Side;
use crate::tools::eval::counts::Verdict;
use crate::tools::workbench::bench::Trial;
use crate::tools::workbench::text::Words;

const MAX_KINDS: usize = 10;
const MAX_EXAMPLES: usize = 3;

pub struct Mistake {
    pub is_missed: bool,
    kind: String,
    example: Example,
}

#[derive(Clone, Serialize)]
pub struct Example {
    /// In the gold file.
    pub line: usize,
    pub words: String,
}

#[derive(Serialize)]
pub struct MistakeKind {
    pub kind: String,
    pub count: usize,
    pub examples: Vec<Example>,
}

pub fn of(trial: &Trial, words: &Words) -> Vec<Mistake> {
    let Trial { aligned, gold, row, .. } = trial;
    let (record, languages) = (aligned.record(), aligned.language_pair());
    let mistakes = aligned.with_pair(|pair| {
        let sort_of = |side: Side, position: usize| match pair.trees[side] {
            Some(tree) => format!(
                "{} {}",
                tree.nodes[position].tag.name(),
                tree.nodes[position].relation.name()
            ),
            None => pair.words[side][position].kind.name().to_owned(),
        };
        let mistake = |is_missed, positions: [usize; 2], circumstance: String| {
            let sorts = languages.by_column(Side::BOTH).map(|side| sort_of(side, positions[side]));
            let example = Example { line: row + 1, words: words.link(positions) };
            Mistake { is_missed, kind: format!("{}, {circumstance}", sorts.join(" – ")), example }
        };
        let wrong =
            record.iter().filter(|link| trial.verdict(link.positions) == Some(Verdict::Wrong));
        let wrong =
            wrong.map(|link| mistake(false, link.positions, format!("by {}", aligned.rule(link))));
        let sure = gold
            .sure
            .iter()
            .map(|&(source, target)| languages.by_side([source as usize, target as usize]));
        let missed = sure.filter(|&positions| {
            record.get(positions).is_none() && trial.verdict(positions).is_some()
        });
        missed
            .map(|positions| mistake(true, positions, circumstance(trial, positions)))
            .chain(wrong)
            .collect()
    });
    mistakes.unwrap_or_default()
}

/// What became of the two words of a missed link.
fn circumstance(Trial { aligned, .. }: &Trial, positions: [usize; 2]) -> String {
    let (record, codes) = (aligned.record(), &aligned.language_pair().codes);
    let removal = record.history().iter().rfind(|link| link.positions == positions);
    if let Some(cause) = removal.and_then(|link| link.removed_by) {
        return format!("removed by {}", cause.rule.id(aligned.pack()));
    }
    match Side::BOTH.map(|side| record.partners(side, positions[side]).next().is_some()) {
        [false, false] => "both unlinked".to_owned(),
        [true, true] => "both linked elsewhere".to_owned(),
        [is_main_linked, _] => format!("the {} word unlinked", codes[usize::from(is_main_linked)]),
    }
}

pub fn commonest<'a>(mistakes: impl Iterator<Item = &'a Mistake>) -> Vec<MistakeKind> {
    let mut by_kind: BTreeMap<&str, Vec<&Example>> = BTreeMap::new();
    for mistake in mistakes {
        by_kind.entry(&mistake.kind).or_default().push(&mistake.example);
    }
    let summary = |(kind, all): (&str, Vec<&Example>)| {
        let spread = all.iter().step_by((all.len() / MAX_EXAMPLES).max(1)).take(MAX_EXAMPLES);
        MistakeKind {
            kind: kind.to_owned(),
            count: all.len(),
            examples: spread.map(|&example| example.clone()).collect(),
        }
    };
    let mut kinds: Vec<MistakeKind> = by_kind.into_iter().map(summary).collect();
    kinds.sort_by_key(|kind| std::cmp::Reverse(kind.count));
    kinds.truncate(MAX_KINDS);
    kinds
}
