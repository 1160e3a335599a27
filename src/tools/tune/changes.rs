//! The settings and switches that tuning tries, and how it chooses among them.

use crate::linking::rules::Pack;
use crate::linking::rules::settings::ContentSettings;
use crate::tools::eval::counts::Counts;

/// A gain must be this many standard errors to be believed.
const MIN_SIGNIFICANCE: f64 = 1.5;

type Setting = (&'static str, fn(&mut ContentSettings) -> &mut f32);
const SETTINGS: [Setting; 6] = [
    ("threshold", |settings| &mut settings.threshold),
    ("context-weight", |settings| &mut settings.context_weight),
    ("pmi-weight", |settings| &mut settings.pmi_weight),
    ("identity-weight", |settings| &mut settings.identity_weight),
    ("transliteration-weight", |settings| &mut settings.transliteration_weight),
    ("posterior-weight", |settings| &mut settings.posterior_weight),
];
const FACTORS: [f32; 5] = [0.0, 0.6, 0.8, 1.25, 2.0];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Change {
    /// An index into `SETTINGS`, and the new value.
    Setting(usize, f32),
    /// An index into the pack's rules, and whether it runs.
    Rule(usize, bool),
}

impl Change {
    /// Every single change to `pack`, in groups of which only one can be made.
    pub fn options(pack: &Pack) -> Vec<Vec<Self>> {
        let settings = SETTINGS.iter().enumerate().map(|(index, (_, field))| {
            let now = *field(&mut pack.settings.content.clone());
            let values =
                FACTORS.iter().map(|factor| ((now * factor * 1000.0).round() / 1000.0).min(100.0));
            values.filter(|&value| value != now).map(|value| Self::Setting(index, value)).collect()
        });
        let switchable =
            pack.rules.iter().enumerate().filter(|(_, rule)| !rule.conditions.is_final);
        settings
            .chain(
                switchable.map(|(index, rule)| vec![Self::Rule(index, !rule.conditions.enabled)]),
            )
            .collect()
    }

    /// Makes the change, and gives the one that undoes it.
    pub fn make(self, pack: &mut Pack) -> Self {
        use std::mem::replace;
        match self {
            Self::Setting(index, value) => {
                Self::Setting(index, replace(SETTINGS[index].1(&mut pack.settings.content), value))
            }
            Self::Rule(index, runs) => {
                Self::Rule(index, replace(&mut pack.rules[index].conditions.enabled, runs))
            }
        }
    }

    pub fn setting_name(index: usize) -> &'static str {
        SETTINGS[index].0
    }
}

/// What a change does to each gold sentence.
pub struct Trial {
    pub change: Change,
    pub counts: Vec<Counts>,
}

/// The best change of each group that clearly gains on the sentences that `is_used` picks.
/// The settings all move the same score, so only the best of those is made.
pub fn choose(
    groups: &[Vec<Trial>],
    before: &[Counts],
    is_used: impl Fn(usize) -> bool,
) -> Vec<Change> {
    let used = || (0..before.len()).filter(|&sentence| is_used(sentence));
    let accuracy = 1.0 - used().map(|sentence| before[sentence]).sum::<Counts>().aer();
    // What a sentence adds to 1 - AER, to first order and up to a common factor.
    let merit = |counts: Counts| {
        (counts.found_sure + counts.found_possible) as f64 - accuracy * counts.found as f64
    };
    let gain = |trial: &Trial| {
        let gains =
            || used().map(|sentence| merit(trial.counts[sentence]) - merit(before[sentence]));
        let (total, error) =
            (gains().sum::<f64>(), gains().map(|gain| gain * gain).sum::<f64>().sqrt());
        (total > MIN_SIGNIFICANCE * error).then_some((total, trial.change))
    };
    let by_gain = |a: &(f64, Change), b: &(f64, Change)| a.0.total_cmp(&b.0);
    let best = groups.iter().filter_map(|group| group.iter().filter_map(gain).max_by(by_gain));
    let (settings, rules): (Vec<_>, Vec<_>) =
        best.partition(|(_, change)| matches!(change, Change::Setting(..)));
    settings
        .into_iter()
        .max_by(by_gain)
        .into_iter()
        .chain(rules)
        .map(|(_, change)| change)
        .collect()
}
