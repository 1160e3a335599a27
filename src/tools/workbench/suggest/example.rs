//! Makes a suggested rule's examples out of a gold pair that it mends.

use serde_json::{Value, json};

use crate::linking::engine::examples::try_example;
use crate::linking::engine::provenance::RuleRef;
use crate::linking::rules::Pack;
use crate::linking::rules::example::{Effect, Example, tree_text};
use crate::text::side::Side::{self, Main, Other};
use crate::tools::workbench::bench::{Bench, Trial};
use crate::tools::workbench::text::{Words, link_list, one_word};

/// For the pack's last rule, written as `rule`: an example that fires and one that does not, and a
/// comment that names the words. They come from the shortest of `rows` that serves.
pub fn examples(bench: &mut Bench, rows: &[usize], rule: &Value) -> (Vec<Value>, String) {
    let uses_posterior = rule["find"]
        .as_object()
        .into_iter()
        .flatten()
        .any(|(_, node)| node.get("posterior").is_some());
    let (mut rows, with_tree) = (rows.to_vec(), bench.has_given_trees);
    rows.sort_by_key(|&row| {
        bench.gold.rows[row].tokens.as_ref().map(|tokens| tokens.source.len() + tokens.target.len())
    });
    rows.iter()
        .find_map(|&row| {
            bench.run(&[row], |trial| from_trial(trial, uses_posterior, with_tree)).pop()?
        })
        .unwrap_or_default()
}

fn from_trial(
    trial: &Trial,
    uses_posterior: bool,
    with_tree: bool,
) -> Option<(Vec<Value>, String)> {
    let (pack, words) = (trial.aligned.pack(), Words::of(&trial.aligned));
    let run =
        |example: &Example| try_example(pack, pack.rules.len() - 1, example, trial.aligned.tree());
    let mut example = staged(trial, &words, pack, uses_posterior)?;
    example.annotations = trial.aligned.annotations().clone();
    if !with_tree {
        example.annotations.trees[Main] = None;
    }
    example.expected = run(&example);
    let shown = *example.expected.adds.iter().chain(&example.expected.removes).next()?;
    // Drop whatever makes no difference, so that a reader sees what the rule depends on.
    for index in (0..example.posterior.len()).rev() {
        let score = example.posterior.remove(index);
        if run(&example) != example.expected {
            example.posterior.insert(index, score);
        }
    }
    for index in (0..example.given.len()).rev() {
        let link = example.given.remove(index);
        if run(&example) != example.expected {
            example.given.insert(index, link);
        }
    }
    for (side, at) in Side::BOTH
        .into_iter()
        .flat_map(|side| (0..words.tokens[side].len()).map(move |at| (side, at)))
    {
        let Some(notes) = example.annotations.notes[side].get_mut(at).map(std::mem::take) else {
            continue;
        };
        if run(&example) != example.expected {
            example.annotations.notes[side][at] = notes;
        }
    }
    let mut examples = vec![written(&example)];
    let Effect { adds, removes, .. } = std::mem::take(&mut example.expected);
    example.given.retain(|link| !removes.contains(link));
    example.given.extend(adds);
    example.given.sort_unstable();
    if run(&example) != Effect::default() {
        // The new links let the rule go on to other words.
        example.given.clear();
        example.posterior.clear();
    }
    if run(&example) == Effect::default() {
        examples.push(written(&example));
    }
    Some((examples, format!("    # As on line {}: {}\n", trial.row + 1, words.link(shown))))
}

/// The pair as the last rule found it, unless an example could not spell its tokens.
fn staged(trial: &Trial, words: &Words, pack: &Pack, uses_posterior: bool) -> Option<Example> {
    if words
        .tokens
        .iter()
        .flatten()
        .any(|token| token.contains("|||") || token.contains(char::is_whitespace))
    {
        return None;
    }
    let last = RuleRef::Pack(pack.rules.len() - 1);
    let history = trial.aligned.record().history().iter();
    let given = history
        .filter(|link| link.cause.rule != last && link.removed_by.is_none_or(|by| by.rule == last));
    let mut given: Vec<[usize; 2]> = given.map(|link| link.positions).collect();
    given.sort_unstable();
    let [mains, others] = words.tokens.each_ref().map(Vec::len);
    let posterior = trial.aligned.with_pair(|pair| {
        let cells = (0..mains).flat_map(|main| (0..others).map(move |other| [main, other]));
        let scores = cells.map(|at @ [main, other]| {
            (at, (100.0 * pair.scores.posterior(main, other)).floor() / 100.0)
        });
        scores.filter(|&(_, score)| uses_posterior && score > 0.0).collect()
    })?;
    let tokens =
        words.tokens.each_ref().map(|side| side.iter().map(|&token| token.to_owned()).collect());
    Some(Example { tokens, given, posterior, ..Example::default() })
}

fn written(example: &Example) -> Value {
    let mut keys =
        json!({"pair": example.tokens.each_ref().map(|side| side.join(" ")).join(" ||| ")});
    for (side, key) in [(Main, "tree"), (Other, "other-tree")] {
        if let Some(tree) = &example.annotations.trees[side] {
            keys[key] = tree_text(tree).into();
        }
        let notes = example.annotations.notes[side].iter().enumerate();
        for (at, notes) in notes.filter(|(_, notes)| !notes.features.is_empty()) {
            keys["feature"][one_word(side, at)] = json!(notes.features);
        }
    }
    for &(positions, score) in &example.posterior {
        keys["posterior"][link_list(&[positions])] = score.into();
    }
    let Effect { adds, removes, .. } = &example.expected;
    for (key, links) in [("given", &example.given), ("adds", adds), ("removes", removes)] {
        if !links.is_empty() {
            keys[key] = link_list(links).into();
        }
    }
    keys
}
