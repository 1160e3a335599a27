//! `rules show`: a merged pack as one file, which loads again as the same pack.

use std::fmt::Write;

use serde_json::{Map, Value, json};

use crate::linking::rules::Pack;
use crate::linking::rules::rule::{Conditions, Rule};
use crate::linking::rules::traits::Trait;
use crate::support::io::cells::printable;
use crate::support::io::yaml::{flow, prose, scalar, wrapped_list};
use crate::text::language::regex_text;
use crate::text::side::Side::{self, Main, Other};

pub fn merged(pack: &Pack) -> String {
    let mut text = format!("# The pack for {}, merged from:\n", pack.pair_name());
    for file in &pack.files {
        let _ = writeln!(text, "#   {}", printable(&file.name));
    }
    text += "version: 1\ninherit: false\n";
    text += &main_statement(pack);
    text += &languages(pack);
    text += &measured_traits(pack);
    let mut settings = json!(pack.settings);
    if !pack.settings.scorer_weights.is_empty() {
        let weights = pack.settings.scorer_weights.iter();
        settings["scorer"]["weights"] =
            weights.map(|each| (each.feature.clone(), each.weight)).collect();
    }
    if let Some(tuned) = &pack.settings.tuned_with {
        settings["encoder"]["tuned-with"] = json!(tuned.name);
        if let Some(layer) = tuned.layer {
            settings["encoder"]["tuned-layer"] = layer.into();
        }
    }
    let is_attach = |(section, _): &(&String, &Value)| *section == "attach";
    let sections = || settings.as_object().into_iter().flatten();
    // The rules follow the settings of their section, so that one comes last.
    for (section, values) in
        sections().filter(|entry| !is_attach(entry)).chain(sections().filter(is_attach))
    {
        text += &block(0, section, values);
    }
    if !pack.rules.is_empty() {
        text += "  rules:";
    }
    for rule in &pack.rules {
        let _ = write!(
            text,
            "\n    # {}:{}\n{}",
            printable(&rule.file),
            rule.line,
            rule_text(&in_force(rule))
        );
    }
    text
}

/// The keys under `languages` for the two sides: their codes, unless those are the same.
pub fn side_names(pack: &Pack) -> [&str; 2] {
    let codes = pack.languages.each_ref().map(|language| language.code.as_str());
    if codes[Main] == codes[Other] { ["main", "other"] } else { codes }
}

/// The line by which a file for this pack keeps its main side, whatever the order of the columns.
pub fn main_statement(pack: &Pack) -> String {
    format!("main: {}\n", scalar(pack.codes()[Main]))
}

fn languages(pack: &Pack) -> String {
    let mut text = "languages:\n".to_owned();
    for (name, language) in side_names(pack).into_iter().zip(&pack.languages) {
        let regexes = |(name, all): (&String, &Vec<_>)| {
            (name.clone(), all.iter().map(|regex| regex_text(regex).to_owned()).collect())
        };
        let patterns = language.patterns.iter().map(regexes).collect();
        let groups = [
            ("function-words", &language.function_words),
            ("word-classes", &language.word_classes),
            ("units", &language.units),
            ("patterns", &patterns),
            ("affix-counterparts", &language.affix_counterparts),
            ("word-counterparts", &language.word_counterparts),
        ];
        let mut stated = language.leaning.to_yaml(4);
        let traits = language.traits.iter().filter(|(name, _)| pack.traits.get(name).is_some());
        let traits = Map::from_iter(traits.map(|(name, said)| (name.clone(), said.holds.into())));
        if !traits.is_empty() {
            let _ = writeln!(stated, "    traits: {}", flow(&traits.into()));
        }
        let is_empty = stated.is_empty() && groups.iter().all(|(_, classes)| classes.is_empty());
        let _ = write!(text, "  {}:{}\n{stated}", scalar(name), if is_empty { " {}" } else { "" });
        for (key, classes) in groups.into_iter().filter(|(_, classes)| !classes.is_empty()) {
            let _ = writeln!(text, "    {key}:");
            for (class, words) in classes {
                let mut seen = rustc_hash::FxHashSet::default();
                text += &wrapped_list(
                    6,
                    class,
                    words.iter().map(String::as_str).filter(|word| seen.insert(*word)),
                );
            }
        }
    }
    text
}

fn measured_traits(pack: &Pack) -> String {
    let measured =
        |known: &Trait| Some((known.name.clone(), json!(known.measurement.as_ref()?.written)));
    let entries = Map::from_iter(pack.traits.0.iter().filter_map(measured));
    if entries.is_empty() { String::new() } else { block(0, "measured-traits", &entries.into()) }
}

/// A mapping with a line for each key, and so on down.
fn block(indent: usize, key: &str, value: &Value) -> String {
    let start = format!("{:indent$}{}:", "", scalar(key));
    match value.as_object().filter(|entries| !entries.is_empty()) {
        Some(entries) => entries
            .iter()
            .fold(start + "\n", |text, (key, value)| text + &block(indent + 2, key, value)),
        None => format!("{start} {}\n", flow(value)),
    }
}

/// The rule as written, with the conditions that later files gave it, and without `before` or
/// `after`.
fn in_force(rule: &Rule) -> Value {
    let as_keys = |Conditions {
                       enabled,
                       style,
                       from_pass,
                       until_pass,
                       confidence,
                       is_final,
                       spares_later,
                       mirrors,
                       ..
                   }| {
        json!({"enabled": enabled, "style": style, "from-pass": from_pass, "until-pass": until_pass,
               "confidence": confidence, "final": is_final, "spares-later": spares_later, "mirror": mirrors})
    };
    let (actual, default) = (as_keys(rule.conditions), as_keys(Conditions::default()));
    let written = rule.written();
    let from_written = |key: &str| Some((key.to_owned(), written.get(key)?.clone()));
    let conditions =
        actual.as_object().into_iter().flatten().filter(|&(key, value)| default[key] != *value);
    let wanted = |(key, side): (&str, Side)| {
        (!rule.when[side].is_empty())
            .then(|| (key.to_owned(), rule.when[side].iter().cloned().collect()))
    };
    let body = ["find", "choose", "unlink", "link", "leave", "examples"];
    (["id", "about"].into_iter().filter_map(from_written))
        .chain(conditions.map(|(key, value)| (key.clone(), value.clone())))
        .chain([("when", Other), ("when-main", Main)].into_iter().filter_map(wanted))
        .chain(
            rule.example_pair.iter().map(|codes| ("example-pair".into(), codes.join("-").into())),
        )
        .chain(body.into_iter().filter_map(from_written))
        .collect()
}

/// An entry of `attach.rules`, with a line for each node and each example.
pub fn rule_text(rule: &Value) -> String {
    let mut text = String::new();
    for (key, value) in rule.as_object().into_iter().flatten() {
        text += if text.is_empty() { "    - " } else { "      " };
        let lines: Vec<String> = match (key.as_str(), value) {
            ("find", Value::Object(nodes)) => nodes
                .iter()
                .map(|(name, node)| format!("\n        {}: {}", scalar(name), flow(node)))
                .collect(),
            ("examples", Value::Array(examples)) => {
                examples.iter().map(|example| format!("\n        - {}", flow(example))).collect()
            }
            ("about", Value::String(text)) => vec![format!(" {}", prose(text))],
            _ => vec![format!(" {}", flow(value))],
        };
        let _ = writeln!(text, "{key}:{}", lines.concat());
    }
    text
}
