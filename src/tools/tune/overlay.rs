//! Writes a fit as a rule file.

use std::fmt::Write;

use super::Fit;
use super::changes::Change;
use crate::linking::aligner::Aligner;
use crate::tools::workbench::show::main_statement;

/// In double quotes, with an escape for whatever YAML would not take as it is.
fn quoted(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control()
            || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}') =>
        {
            format!("\\u{:04x}", u32::from(c))
        }
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

pub fn write(fit: &Fit, aligner: &Aligner, pairs: usize) -> String {
    let pack = &aligner.rules.pack;
    let languages = aligner.model.pair.columns();
    let mut yaml = format!(
        "version: 1\nabout: Fitted by `rulealign tune` to {pairs} gold pairs of {languages}.\n"
    );
    yaml += &main_statement(pack);
    if let Some(encoder) = &aligner.rules.encoder {
        let (name, layer) = (quoted(&encoder.identity.name), encoder.identity.layer);
        let _ = writeln!(yaml, "encoder:\n  tuned-with: {name}\n  tuned-layer: {layer}");
    }
    let [mut settings, mut rules] = [String::new(), String::new()];
    for &change in &fit.changes {
        let _ = match change {
            Change::Setting(index, value) => {
                writeln!(settings, "  {}: {value}", Change::setting_name(index))
            }
            Change::Rule(index, runs) => {
                writeln!(rules, "    - {{id: {}, enabled: {runs}}}", quoted(&pack.rules[index].id))
            }
        };
    }
    for (heading, lines) in [("content:\n", settings), ("attach:\n  rules:\n", rules)] {
        if !lines.is_empty() {
            yaml.extend([heading, &lines]);
        }
    }
    if !fit.weights.is_empty() {
        let scorer = &pack.settings.scorer;
        let _ = writeln!(
            yaml,
            "scorer:\n  enabled: true\n  threshold: {}\n  punctuation: {}\n  weights:",
            scorer.threshold, scorer.punctuation
        );
        for weight in &fit.weights {
            let _ = writeln!(yaml, "    {}: {}", quoted(&weight.feature), weight.weight);
        }
    }
    yaml
}
