//! Says in the rule's own words why it did not match.

use super::text::Words;
use crate::linking::engine::attach::{Finding, Obstacle};
use crate::linking::engine::provenance::Bindings;
use crate::linking::rules::rule::Rule;
use crate::support::io::yaml::flow;

/// Past this many, the words on which a test failed are not listed.
const MAX_WORDS: usize = 4;

/// The words that the nodes of one of a rule's patterns stand for: `noun = 1:car, …`.
pub fn bound(rule: &Rule, pattern: usize, nodes: Bindings, words: &Words) -> String {
    let named = rule.node_names.iter().zip(&rule.patterns[pattern].nodes).enumerate();
    let bindings = named.filter_map(|(index, (name, node))| {
        Some(format!("{name} = {}", words.word(node.side, nodes.get(index)?)))
    });
    bindings.collect::<Vec<_>>().join(", ")
}

pub fn obstacle(rule: &Rule, finding: &Finding, words: &Words) -> String {
    let nodes = &rule.patterns[finding.pattern].nodes;
    let name = |node: usize| &rule.node_names[node];
    let reason = match &finding.obstacle {
        &Obstacle::Test { node, test, words: ref failed } => {
            let key = nodes[node].keys[test];
            let test = format!("`{key}: {}`", flow(&rule.written()["find"][name(node)][key]));
            let side = nodes[node].side;
            if failed.len() > MAX_WORDS || failed.len() == words.tokens[side].len() {
                format!("no word for `{}` passes {test}", name(node))
            } else {
                format!("as `{}`, {} fails {test}", name(node), words.list(side, failed.iter().copied()))
            }
        }
        &Obstacle::OutOfReach { node, test, word, is_blocked } => {
            let (written, key) = (&rule.written()["find"][name(node)], nodes[node].keys[test]);
            let limit = match (is_blocked, written.get("within")) {
                (true, _) => format!("`skipping: {}`: another sort of word stands between it and", flow(&written["skipping"])),
                (false, Some(within)) => format!("`within: {}`: it is too far from", flow(within)),
                (false, None) => format!("`{key}`, which has no `within`: it is not next to"),
            };
            let (word, origin) = (words.word(nodes[node].side, word), flow(&written[key]));
            format!("as `{}`, {word} fails {limit} `{origin}`", name(node))
        }
        &Obstacle::Present { node, word } => {
            format!("`{}` must be absent, but {} passes", name(node), words.word(nodes[node].side, word))
        }
        &Obstacle::Picked { node, word } => {
            format!("`{}` takes one word only, and that is {}", name(node), words.word(nodes[node].side, word))
        }
        &Obstacle::Chosen(preferred) => {
            return format!("`choose` prefers {}", bound(rule, finding.pattern, preferred, words));
        }
        Obstacle::TooManySteps => "it has too many words to try".to_owned(),
        Obstacle::None => {
            "it matches, but an earlier match changed the links, or the link is barred or there already".to_owned()
        }
    };
    match bound(rule, finding.pattern, finding.nodes, words) {
        bindings if bindings.is_empty() => reason,
        bindings => format!("{reason} (with {bindings})"),
    }
}
