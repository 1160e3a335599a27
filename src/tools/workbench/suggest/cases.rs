//! The matches of each shape on a gold pair, with all the tests that each would pass.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use crate::Result;
use crate::linking::engine::attach::Inspector;
use crate::linking::engine::links::Links;
use crate::linking::engine::pair::Pair;
use crate::linking::engine::provenance::Bindings;
use crate::linking::rules::rule::Pattern;
use crate::linking::rules::{Kind, Pack};
use crate::support::grid::lanes_of;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::is_in_curly_quotes;
use crate::text::language::Morphology;
use crate::text::side::Side;
use crate::tools::eval::counts::Verdict;
use crate::tools::workbench::bench::Trial;

/// The bounds on the posterior that are tried, in hundredths.
const LOWER_BOUNDS: [u8; 4] = [5, 10, 20, 30];
const UPPER_BOUNDS: [u8; 4] = [10, 30, 50, 70];
const AFFIX_LETTERS: usize = 2;

/// A rule without its tests, for one side.
pub struct Shape {
    pub written: Value,
    pub node_names: Vec<String>,
    pub pattern: Pattern,
}

impl Shape {
    /// A rule must say what sort of word it is about. One that tests the posterior must do so for
    /// two of its words, or it would only move a threshold.
    pub fn is_specific(&self, conditions: &[&Condition]) -> bool {
        let keys = self.pattern.nodes.iter().flat_map(|node| &node.keys);
        let mut keys = keys.chain(conditions.iter().map(|condition| &condition.key));
        let mut nodes = conditions
            .iter()
            .filter(|condition| condition.is_linguistic())
            .map(|condition| condition.node);
        nodes.next().is_some_and(|first| {
            !keys.any(|&key| key == "posterior") || nodes.any(|node| node != first)
        })
    }

    pub fn all(pack: &mut Pack, resources: &Resources) -> Result<Vec<Self>> {
        let rule_count = pack.rules.len();
        let text = include_str!("shapes.yaml").into();
        pack.append(Source { name: "shapes.yaml".to_owned(), text }, resources)?;
        let shapes = pack.rules.drain(rule_count..).flat_map(|rule| {
            let (written, node_names) = (rule.written(), rule.node_names);
            let shape = move |pattern| Self {
                written: written.clone(),
                node_names: node_names.clone(),
                pattern,
            };
            rule.patterns.into_iter().map(shape)
        });
        Ok(shapes.collect())
    }
}

/// One test on one node.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Condition {
    pub node: usize,
    pub key: &'static str,
    setting: Setting,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum Setting {
    Text(Box<str>),
    Flag(bool),
    Posterior(&'static str, u8),
}

impl Condition {
    pub fn value(&self) -> Value {
        match &self.setting {
            Setting::Text(text) => json!(text),
            Setting::Flag(flag) => json!(flag),
            &Setting::Posterior(bound, hundredths) => {
                json!({"with": "word", bound: f64::from(hundredths) / 100.0})
            }
        }
    }

    /// A word for the rule's id.
    pub fn label(&self) -> Option<String> {
        let Setting::Text(text) = &self.setting else { return None };
        let label = text.to_lowercase().replace(':', "-");
        label
            .chars()
            .all(|c| c.is_alphabetic() || c == '-')
            .then_some(label)
            .filter(|label| label.starts_with(char::is_alphabetic))
    }

    /// Whether it says what sort of word a node is, as a grammar would.
    pub fn is_linguistic(&self) -> bool {
        !matches!(self.key, "kind" | "linked" | "posterior")
    }

    /// The errors that a rule must mend to pay for this test. Where there are many values to
    /// choose from, one of them will fit by chance.
    pub fn cost(&self) -> f32 {
        let cost = match self.key {
            "prefix" | "suffix" => 5.0,
            "form" => 2.0,
            "tag" | "relation" | "class" | "affix" | "feature" => 1.5,
            _ => 1.0,
        };
        // There are several other nodes to choose from.
        cost + f32::from(self.node > 0)
    }
}

/// The names that tests can use, by side.
pub struct Classes {
    /// For each folded word.
    of_words: [FxHashMap<String, Vec<String>>; 2],
    morphologies: [Morphology; 2],
}

impl Classes {
    pub fn of(pack: &Pack) -> Self {
        let of_words = pack.languages.each_ref().map(|language| {
            let mut classes: FxHashMap<String, Vec<String>> = FxHashMap::default();
            let lists = [
                &language.function_words,
                &language.word_classes,
                &language.outline.function_words,
            ];
            for (class, words) in lists.into_iter().flatten() {
                for word in words {
                    classes.entry(language.spelling.fold(word)).or_default().push(class.clone());
                }
            }
            classes
        });
        Self {
            of_words,
            morphologies: pack.languages.each_ref().map(|language| language.morphology().clone()),
        }
    }
}

/// A match that would mend an error, or else make one.
pub struct Case {
    pub mends: bool,
    pub conditions: Vec<Condition>,
}

/// The cases of each shape.
pub fn collect(trial: &Trial, shapes: &[Shape], classes: &Classes) -> Vec<Vec<Case>> {
    let links = trial.aligned.record();
    let cases = trial.aligned.with_pair(|pair| {
        let inspector = Inspector::new(trial.aligned.pack(), pair)?;
        let of_shape = |Shape { pattern, .. }: &Shape| {
            let mut cases = Vec::new();
            for nodes in inspector.matches(pattern, links) {
                let mut gain = 0;
                for (ends, removes) in actions(pattern) {
                    gain += match nodes.both(ends).and_then(|positions| trial.verdict(positions)) {
                        None => 0,
                        Some(Verdict::Possible) if !removes => 0,
                        Some(verdict) if (verdict == Verdict::Wrong) == removes => 1,
                        Some(_) => -1,
                    };
                }
                // A move changes two links, but is one piece of evidence.
                if gain != 0 {
                    let conditions = conditions(pair, links, classes, pattern, nodes);
                    cases.push(Case { mends: gain > 0, conditions });
                }
            }
            cases
        };
        Some(shapes.iter().map(of_shape).collect())
    });
    cases.flatten().unwrap_or_else(|| shapes.iter().map(|_| Vec::new()).collect())
}

/// Each pair of nodes that a pattern acts on, and whether it unlinks them.
fn actions(pattern: &Pattern) -> impl Iterator<Item = ([usize; 2], bool)> {
    let links = pattern.link.iter().map(|&ends| (ends, false));
    links.chain(pattern.unlink.iter().map(|&ends| (ends, true)))
}

/// The tests that a match passes and that its shape does not make already.
fn conditions(
    pair: &Pair,
    links: &Links,
    classes: &Classes,
    pattern: &Pattern,
    nodes: Bindings,
) -> Vec<Condition> {
    let mut conditions = Vec::new();
    for (index, node) in pattern.nodes.iter().enumerate() {
        let Some(position) = nodes.get(index) else { continue };
        let tests = word_tests(pair, links, classes, node.side, position);
        let new = tests.into_iter().filter(|(key, _)| !node.keys.contains(key));
        conditions.extend(new.map(|(key, setting)| Condition { node: index, key, setting }));
    }
    for (ends, removes) in actions(pattern) {
        let Some([main, other]) = nodes.both(ends) else { continue };
        // One end is the anchor, which cannot refer to a later node.
        let node = ends[0].max(ends[1]);
        let bounds = posterior_bounds(pair.scores.posterior(main, other), removes);
        conditions.extend(bounds.map(|setting| Condition { node, key: "posterior", setting }));
    }
    conditions
}

/// The most general come first, and so win ties.
fn word_tests(
    pair: &Pair,
    links: &Links,
    classes: &Classes,
    side: Side,
    position: usize,
) -> Vec<(&'static str, Setting)> {
    let word = pair.words[side][position];
    let mut texts = vec![("kind", word.kind.name())];
    let word_classes = classes.of_words[side].get(&word.form).into_iter().flatten();
    texts.extend(word_classes.map(|class| ("class", class.as_str())));
    let morphology = &classes.morphologies[side];
    texts.extend(lanes_of(word.affixes).map(|class| ("affix", morphology.class_name(class as u8))));
    let features = pair.notes[side].get(position).into_iter().flat_map(|notes| &notes.features);
    texts.extend(features.map(|feature| ("feature", feature.as_str())));
    let node = pair.trees[side].map(|tree| tree.nodes[position]);
    if let Some(node) = node {
        let relation = node.relation.name();
        texts.push(("tag", node.tag.name()));
        // In a rule, a relation covers its subtypes.
        texts.extend(relation.split_once(':').map(|(family, _)| ("relation", family)));
        texts.push(("relation", relation));
    }
    texts.push(("form", &word.form));
    let starts: Vec<usize> = word.form.char_indices().map(|(at, _)| at).collect();
    if node.is_none()
        && morphology.is_empty()
        && word.kind == Kind::Content
        && starts.len() > AFFIX_LETTERS
    {
        texts.push(("prefix", &word.form[..starts[AFFIX_LETTERS]]));
        texts.push(("suffix", &word.form[starts[starts.len() - AFFIX_LETTERS]..]));
    }
    let is_linked = links.partners(side, position).next().is_some();
    let texts = texts.into_iter().filter(|(_, text)| !is_in_curly_quotes(text));
    texts
        .map(|(key, text)| (key, Setting::Text(text.into())))
        .chain([("linked", Setting::Flag(is_linked))])
        .collect()
}

/// Only a high posterior is a reason to link, and only a low one a reason to unlink.
fn posterior_bounds(posterior: f32, removes: bool) -> impl Iterator<Item = Setting> {
    let (name, bounds) = if removes { ("below", UPPER_BOUNDS) } else { ("at-least", LOWER_BOUNDS) };
    let met =
        bounds.into_iter().filter(move |&bound| (posterior < f32::from(bound) / 100.0) == removes);
    met.map(move |bound| Setting::Posterior(name, bound))
}
