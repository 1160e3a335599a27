//! `rules check`: what is allowed in a pack, but probably not meant.

use super::text::counted;
use crate::rules::Pack;
use crate::rules::example::Effect;
use crate::rules::rule::Rule;

/// A line for each doubt about the rules that `is_wanted`.
pub fn doubts(pack: &Pack, is_wanted: impl Fn(&Rule) -> bool) -> Vec<String> {
    let mut lines = Vec::new();
    for rule in pack.rules.iter().filter(|rule| rule.conditions.enabled && is_wanted(rule)) {
        let mut doubt =
            |text: &str| lines.push(format!("{}:{}: `{}` {text}", rule.file, rule.line, rule.id));
        let (from, passes) = (rule.conditions.from_pass, pack.settings.attach.passes);
        if from > passes {
            doubt(&format!("never runs: it starts in pass {from}, and `passes` is {passes}"));
        }
        let idle = rule.examples.iter().filter(|e| e.expected == Effect::default()).count();
        match (rule.examples.len() - idle, idle) {
            (0, 0) => doubt("has no examples"),
            (0, _) => doubt("has no example in which it fires"),
            (_, 0) => doubt("has no example in which it must not fire"),
            _ => {}
        }
    }
    lines
}

pub fn summary(pack: &Pack) -> String {
    let files: Vec<&str> = pack.files.iter().map(|file| file.name.as_str()).collect();
    format!("{} from {}", counted(pack.rules.len(), "rule"), files.join(", "))
}
