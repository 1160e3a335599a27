//! The scores as text and as JSON.

use std::fmt;

use serde_json::{Value, json};

use super::{MistakeKind, PackScores, RuleScore};
use crate::support::io::cells::printable;
use crate::tools::eval::counts::share;
use crate::tools::workbench::text::counted;

/// A twentieth of a point: on 100 pairs, about two links.
const MIN_HARM: f64 = 0.0005;

impl RuleScore {
    fn does_harm(&self) -> bool {
        self.effect.is_some_and(|change| change >= MIN_HARM)
    }

    fn precision(&self) -> Option<f64> {
        (self.judged > 0).then(|| share(self.right, self.judged))
    }

    fn name(&self) -> String {
        let place = self.place.as_ref().map(|(file, line)| format!(" ({file}:{line})"));
        printable(&format!("{}{}", self.id, place.unwrap_or_default())).into_owned()
    }
}

impl PackScores {
    pub fn to_json(&self) -> Value {
        let rule = |rule: &RuleScore| {
            let (file, line) = rule.place.clone().unzip();
            json!({"rule": rule.id, "file": file, "line": line, "added": rule.added,
                   "removed": rule.removed, "left": rule.left, "precision": rule.precision(),
                   "aer_change": rule.effect, "does_harm": rule.does_harm()})
        };
        json!({
            "pairs": self.links.len(),
            "precision": self.total.precision(),
            "recall": self.total.recall(),
            "aer": self.total.aer(),
            "aer_without_rules": self.without_rules.aer(),
            "rules": self.rules.iter().map(rule).collect::<Value>(),
            "missed": self.missed,
            "wrong": self.wrong,
        })
    }
}

impl fmt::Display for PackScores {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let total = self.total;
        let [aer, precision, recall] =
            [total.aer(), total.precision(), total.recall()].map(|share| 100.0 * share);
        let pairs = counted(self.links.len(), "pair");
        writeln!(
            f,
            "{}, {pairs}: AER {aer:.2}, precision {precision:.2}, recall {recall:.2}",
            self.gold
        )?;
        let bare = 100.0 * self.without_rules.aer();
        let verdict = if bare < aer { ", which is better than with the rules" } else { "" };
        writeln!(f, "With --no-rules: AER {bare:.2}{verdict}")?;
        writeln!(f, "\n  added removed  left  precision  AER change  rule")?;
        let (idle, active): (Vec<_>, Vec<_>) =
            self.rules.iter().partition(|rule| rule.rows.is_empty());
        for rule in active {
            let [added, removed, left] = [rule.added, rule.removed, rule.left]
                .map(|count| if count == 0 { String::new() } else { count.to_string() });
            let precision =
                rule.precision().map(|share| format!("{:.1}", 100.0 * share)).unwrap_or_default();
            let effect =
                rule.effect.map(|change| format!("{:+.2}", 100.0 * change)).unwrap_or_default();
            writeln!(
                f,
                "{added:>7} {removed:>7} {left:>5} {precision:>10} {effect:>11}  {}{}",
                rule.name(),
                if rule.does_harm() { "  DOES HARM" } else { "" }
            )?;
        }
        if !idle.is_empty() {
            writeln!(f, "\nRules that never fire")?;
            idle.iter().try_for_each(|rule| writeln!(f, "  {}", rule.name()))?;
        }
        write_kinds(f, "missed", total.sure - total.found_sure, &self.missed)?;
        write_kinds(f, "wrong", total.found - total.found_possible, &self.wrong)
    }
}

fn write_kinds(
    f: &mut fmt::Formatter,
    fault: &str,
    count: u64,
    kinds: &[MistakeKind],
) -> fmt::Result {
    if !kinds.is_empty() {
        writeln!(f, "\nThe commonest kinds of {fault} link, of {count}")?;
    }
    for kind in kinds {
        let examples =
            kind.examples.iter().map(|example| format!("line {}, {}", example.line, example.words));
        writeln!(f, "{:>7}  {}", kind.count, printable(&kind.kind))?;
        writeln!(f, "           {}", examples.collect::<Vec<_>>().join("; "))?;
    }
    Ok(())
}
