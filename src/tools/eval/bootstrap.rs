//! Whether two systems differ by more than the choice of gold sentences would explain.

use std::fmt;

use serde_json::{Map, Value, json};

use super::counts::Counts;

/// The share of resamples that an interval leaves out at each end.
const TAIL: f64 = 0.025;

type Measure = fn(Counts) -> f64;

/// The JSON field, the label and the formula.
const MEASURES: [(&str, &str, Measure); 4] = [
    ("precision", "precision", Counts::precision),
    ("recall", "recall", Counts::recall),
    ("f1", "F1", |counts| counts.f_measure(0.5)),
    ("aer", "AER", Counts::aer),
];

/// A figure on the whole gold standard, and the middle 95% of its resampled values.
#[derive(serde::Serialize)]
struct Estimate {
    value: f64,
    low: f64,
    high: f64,
}

impl Estimate {
    fn new(value: f64, resampled: impl Iterator<Item = f64>) -> Self {
        let mut sorted: Vec<f64> = resampled.collect();
        sorted.sort_unstable_by(f64::total_cmp);
        let left_out = (sorted.len() as f64 * TAIL) as usize;
        Self { value, low: sorted[left_out], high: sorted[sorted.len() - 1 - left_out] }
    }
}

#[derive(serde::Serialize)]
struct Contrast {
    links: Estimate,
    other: Estimate,
    /// The first less the second.
    difference: Estimate,
    p_value: f64,
}

impl Contrast {
    fn new(measure: Measure, whole: [Counts; 2], resampled: &[[Counts; 2]]) -> Self {
        let estimate = |figure: &dyn Fn(&[Counts; 2]) -> f64| {
            Estimate::new(figure(&whole), resampled.iter().map(figure))
        };
        let difference = |both: &[Counts; 2]| measure(both[0]) - measure(both[1]);
        let not_above = resampled.iter().filter(|both| difference(both) <= 0.0).count();
        let not_below = resampled.iter().filter(|both| difference(both) >= 0.0).count();
        // Adding one keeps a finite number of resamples from claiming certainty.
        let one_sided = (not_above.min(not_below) + 1) as f64 / (resampled.len() + 1) as f64;
        Self {
            links: estimate(&|both| measure(both[0])),
            other: estimate(&|both| measure(both[1])),
            difference: estimate(&difference),
            p_value: (2.0 * one_sided).min(1.0),
        }
    }
}

pub struct Bootstrap {
    resamples: u32,
    seed: u64,
    contrasts: [Contrast; MEASURES.len()],
}

impl Bootstrap {
    /// `systems` hold the counts of each sentence pair. Both are scored on the same resamples, of
    /// which there must be at least one.
    pub fn new(systems: [&[Counts]; 2], resamples: u32, seed: u64) -> Self {
        // Blank rows at the end of the gold need no line of links.
        let size = systems[0].len().max(systems[1].len());
        let pairs: Vec<[Counts; 2]> = (0..size)
            .map(|index| systems.map(|counts| counts.get(index).copied().unwrap_or_default()))
            .collect();
        let mut random = fastrand::Rng::with_seed(seed);
        let resample = |_| {
            let drawn = (0..size).map(|_| pairs[random.u64(..size as u64) as usize]);
            drawn.fold([Counts::default(); 2], |sum, pair| [sum[0] + pair[0], sum[1] + pair[1]])
        };
        let resampled: Vec<[Counts; 2]> = (0..resamples).map(resample).collect();
        let whole = systems.map(|counts| counts.iter().copied().sum());
        let contrasts = MEASURES.map(|(.., measure)| Contrast::new(measure, whole, &resampled));
        Self { resamples, seed, contrasts }
    }

    pub fn to_json(&self) -> Value {
        let mut object = Map::new();
        object.insert("resamples".into(), self.resamples.into());
        object.insert("seed".into(), self.seed.into());
        for ((field, ..), contrast) in MEASURES.iter().zip(&self.contrasts) {
            object.insert((*field).into(), json!(contrast));
        }
        object.into()
    }
}

impl fmt::Display for Bootstrap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { resamples, seed, contrasts } = self;
        writeln!(
            f,
            "paired bootstrap: percent [95% interval], {resamples} resamples, seed {seed}"
        )?;
        writeln!(f, "{:9} {:>23} {:>23} {:>26} {:>7}", "", "LINKS", "OTHER", "LINKS - OTHER", "p")?;
        for ((_, label, _), contrast) in MEASURES.iter().zip(contrasts) {
            let percent = |e: &Estimate| [e.value, e.low, e.high].map(|share| 100.0 * share);
            let [links, other] = [&contrast.links, &contrast.other]
                .map(percent)
                .map(|[value, low, high]| format!("{value:.2} [{low:.2}, {high:.2}]"));
            let [value, low, high] = percent(&contrast.difference);
            let difference = format!("{value:+.2} [{low:+.2}, {high:+.2}]");
            let p = contrast.p_value;
            writeln!(f, "{label:9} {links:>23} {other:>23} {difference:>26} {p:>7.4}")?;
        }
        Ok(())
    }
}
