//! `rules check`: what is allowed in a pack, but probably not meant.

use super::text::counted;
use crate::linking::rules::example::Effect;
use crate::linking::rules::rule::Rule;
use crate::linking::rules::{INDUCED_CLASS, Pack};
use crate::support::io::cells::printable;
use crate::support::io::yaml::is_in_curly_quotes;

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
        if pack.files.last().is_some_and(|top| top.name == rule.file) {
            for (class, code) in empty_classes(pack, rule) {
                doubt(&format!("asks for the class `{class}`, which has no words in `{code}`"));
            }
        }
        let idle = rule.examples.iter().filter(|e| e.expected == Effect::default()).count();
        match (rule.examples.len() - idle, idle) {
            (0, 0) => doubt("has no examples"),
            (0, _) => doubt("has no example in which it fires"),
            (_, 0) => doubt("has no example in which it must not fire"),
            _ => {}
        }
    }
    for language in &pack.languages {
        let words =
            language.function_words.values().chain(language.word_classes.values()).flatten();
        for word in words.filter(|word| word.contains(' ') || is_in_curly_quotes(word)) {
            let fault = if word.contains(' ') {
                "is a comma missing?"
            } else {
                "its curly quotes count as letters"
            };
            lines.push(format!(
                "`{}` in a class of `{}` can match no token: {fault}",
                printable(word),
                language.code
            ));
        }
    }
    lines
}

/// The classes that a node asks for alone and that its language lacks, each with the language.
fn empty_classes<'a>(pack: &'a Pack, rule: &Rule) -> Vec<(String, &'a str)> {
    let [pattern] = &rule.patterns[..] else { return Vec::new() };
    let written = rule.written();
    let nodes = rule.node_names.iter().zip(&pattern.nodes);
    let empty = nodes.filter_map(|(name, node)| {
        let (class, language) =
            (written["find"][name]["class"].as_str()?, &pack.languages[node.side]);
        let is_known = language.function_words.contains_key(class)
            || language.word_classes.contains_key(class);
        (!is_known && class != INDUCED_CLASS).then(|| (class.to_owned(), language.code.as_str()))
    });
    empty.collect()
}

pub fn summary(pack: &Pack) -> String {
    let files: Vec<&str> = pack.files.iter().map(|file| file.name.as_str()).collect();
    format!("{} from {}", counted(pack.rules.len(), "rule"), files.join(", "))
}
