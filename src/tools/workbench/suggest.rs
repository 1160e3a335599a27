//! `rules suggest`: transformation-based learning (Brill 1995) of rules from a gold standard.
//!
//! Each round matches every shape of `shapes.yaml` on the current links, and looks for the few
//! tests that best separate the matches that would mend an error from those that would make one.
//! The best such rule must also gain under cross-validation. The engine then runs it, and it is
//! kept only if the AER falls.

mod cases;
mod example;
mod search;

use std::fmt::Write;

use cases::{Case, Classes, Condition, Shape};
use rayon::prelude::*;
use search::Proposal;
use serde_json::{Value, json};

use super::bench::{Bench, Trial};
use super::show::{rule_text, side_names};
use super::text::counted;
use crate::linking::rules::Pack;
use crate::support::io::cells::printable;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::scalar;
use crate::tools::eval::counts::{Counts, Verdict};
use crate::{Error, Result};

/// Fewer than this are no evidence of anything general.
const MIN_SENTENCES: usize = 4;
/// Bounds the time, where a later stage undoes most of what new rules do.
const MAX_REFUSALS: usize = 60;

pub struct Limits {
    pub max_rules: usize,
    /// How many more errors a rule must mend than it makes.
    pub min_gain: usize,
}

pub struct Suggestions {
    /// A rule file.
    pub text: String,
    pub summary: String,
}

/// One row's counts, and its scored links with their verdicts.
type Outcome = (Counts, Vec<([usize; 2], Verdict)>);

/// One row's cases, by shape.
type RowCases = Vec<Vec<Case>>;

/// What a rule changed.
#[derive(Default)]
struct Gain {
    mended: usize,
    made: usize,
    sentences: usize,
    /// The rows where it only mended.
    clean_rows: Vec<usize>,
}

pub fn suggest(bench: &mut Bench, limits: &Limits, resources: &Resources) -> Result<Suggestions> {
    if bench.pack().settings.attach.passes == 0 {
        return Err(Error::new("`attach.passes` is 0, so no rule would run").remedy("raise it"));
    }
    let shapes = Shape::all(bench.pack_mut(), resources)?;
    let classes = Classes::of(bench.pack());
    let mut outcomes = bench.run_all(outcome);
    let (start, mut rules, mut refused) = (aer(&outcomes), Vec::new(), Vec::new());
    // The cases, and each shape's best proposal, hold until a rule changes the links.
    let mut mined: Option<(Vec<RowCases>, Vec<Proposal>)> = None;
    while rules.len() < limits.max_rules && refused.len() < MAX_REFUSALS {
        let best = |rows: &[RowCases], shape: usize, refused: &[Proposal]| {
            search::best(
                (shape, &shapes[shape]),
                rows.iter().flat_map(|row| &row[shape]),
                limits.min_gain,
                refused,
            )
        };
        let (rows, proposals) = mined.get_or_insert_with(|| {
            let rows = bench.run_all(|trial| cases::collect(trial, &shapes, &classes));
            let numbers = (0..shapes.len()).into_par_iter();
            let proposals: Vec<Proposal> =
                numbers.filter_map(|shape| best(&rows, shape, &refused)).collect();
            (rows, proposals)
        });
        proposals.sort_by(|a, b| a.merit.total_cmp(&b.merit).then(b.shape.cmp(&a.shape)));
        let Some(proposal) = proposals.pop() else { break };
        let cases_by_row = Vec::from_iter(rows.iter().map(|row| &row[proposal.shape][..]));
        let shape = (proposal.shape, &shapes[proposal.shape]);
        let held_out = search::held_out_gain(shape, &cases_by_row, limits.min_gain, &refused);
        if held_out < limits.min_gain as isize {
            continue;
        }
        let mut rule = written(&shapes[proposal.shape], &proposal.conditions, bench.pack());
        let text = format!("attach:\n  rules:\n{}", rule_text(&rule));
        bench
            .pack_mut()
            .append(Source { name: "suggestion".to_owned(), text: text.into() }, resources)?;
        let tried = bench.run_all(outcome);
        let (gain, change) = (compare(&outcomes, &tried), aer(&tried) - aer(&outcomes));
        if change >= 0.0
            || gain.mended < gain.made + limits.min_gain
            || gain.sentences < MIN_SENTENCES
        {
            bench.pack_mut().rules.pop();
            let shape = proposal.shape;
            refused.push(proposal);
            proposals.extend(best(rows, shape, &refused));
            continue;
        }
        let confidence = (gain.mended + 1) as f64 / (gain.mended + gain.made + 2) as f64;
        rule["confidence"] = json!((100.0 * confidence).round() / 100.0);
        let (examples, instance) = example::examples(bench, &gain.clean_rows, &rule);
        if !examples.is_empty() {
            rule["examples"] = examples.into();
        }
        let (errors, sentences) =
            (counted(gain.mended, "error"), counted(gain.sentences, "sentence"));
        let comment = format!(
            "AER {:+.2}: mends {errors} and makes {}, in {sentences}; {held_out} net on held-out ones.",
            100.0 * change,
            gain.made
        );
        rules.push(format!("\n    # {comment}\n{instance}{}", rule_text(&rule)));
        outcomes = tried;
        mined = None;
    }
    let (count, gold) = (counted(rules.len(), "rule"), printable(&bench.gold.name));
    let summary = format!(
        "{count} from {gold}, whose AER goes from {:.2} to {:.2}",
        100.0 * start,
        100.0 * aer(&outcomes)
    );
    Ok(Suggestions { text: file(bench.pack(), &summary, &rules), summary })
}

fn outcome(trial: &Trial) -> Outcome {
    let links = trial.aligned.record().iter();
    (
        trial.counts(),
        links.filter_map(|link| Some((link.positions, trial.verdict(link.positions)?))).collect(),
    )
}

fn aer(outcomes: &[Outcome]) -> f64 {
    outcomes.iter().map(|(counts, _)| *counts).sum::<Counts>().aer()
}

fn compare(before: &[Outcome], after: &[Outcome]) -> Gain {
    let mut gain = Gain::default();
    for (row, ((_, before), (_, after))) in before.iter().zip(after).enumerate() {
        let only_in = |these: &[_], those: &[_], verdict| {
            these
                .iter()
                .filter(|link: &&([usize; 2], Verdict)| link.1 == verdict && !those.contains(*link))
                .count()
        };
        let mended = only_in(after, before, Verdict::Sure) + only_in(before, after, Verdict::Wrong);
        let made = only_in(after, before, Verdict::Wrong) + only_in(before, after, Verdict::Sure);
        gain.mended += mended;
        gain.made += made;
        gain.sentences += usize::from(mended + made > 0);
        if mended > 0 && made == 0 {
            gain.clean_rows.push(row);
        }
    }
    gain
}

/// The rule's keys. It runs in the last pass, so that it meets the links from which it was learnt.
fn written(shape: &Shape, conditions: &[Condition], pack: &Pack) -> Value {
    let mut rule = json!({"id": free_id(shape, conditions, pack), "about": shape.written["about"],
                          "from-pass": pack.settings.attach.passes, "confidence": 0.5});
    for key in ["find", "link", "unlink"] {
        if let Some(value) = shape.written.get(key) {
            rule[key] = value.clone();
        }
    }
    rule["find"]["word"]["side"] = side_names(pack)[shape.pattern.nodes[0].side].into();
    for condition in conditions {
        rule["find"][&shape.node_names[condition.node]][condition.key] = condition.value();
    }
    rule
}

/// An id such as `det-joins-head`, which no rule has yet.
fn free_id(shape: &Shape, conditions: &[Condition], pack: &Pack) -> String {
    let label =
        conditions.iter().filter(|condition| condition.node == 0).find_map(Condition::label);
    let label = label
        .unwrap_or_else(|| format!("{}-word", pack.languages[shape.pattern.nodes[0].side].code));
    let affix = conditions
        .iter()
        .find(|condition| condition.node > 0 && condition.key == "affix")
        .and_then(Condition::label);
    let affix = affix.map(|name| format!("-as-{name}")).unwrap_or_default();
    let stem = format!("{label}-{}{affix}", shape.written["id"].as_str().unwrap_or_default());
    let mut ids =
        std::iter::once(stem.clone()).chain((2..).map(|number| format!("{stem}-{number}")));
    ids.find(|id| pack.rules.iter().all(|rule| rule.id != *id)).expect("the numbers do not end")
}

fn file(pack: &Pack, summary: &str, rules: &[String]) -> String {
    let mut text = format!(
        "# Suggested: {summary}.\n\
         # Each gain is on top of the rules above it, and will be smaller on new sentences.\n"
    );
    for file in pack.files.iter().filter(|file| !file.is_built_in) {
        let _ = writeln!(text, "# Lay this file over {}.", printable(&file.name));
    }
    let [main, other] = side_names(pack).map(scalar);
    let _ = writeln!(text, "version: 1\nlanguages: {{{main}: {{}}, {other}: {{}}}}");
    text += &super::show::main_statement(pack);
    if !rules.is_empty() {
        text += "attach:\n  rules:";
    }
    text + &rules.concat()
}
