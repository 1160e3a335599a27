//! Scores beads against gold beads. Only pairs count: a bead with an empty side is neither right nor wrong.

use std::fmt;
use std::path::Path;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use crate::support::io::input::Lines;
use crate::text::side::Column::{Source, Target};
use crate::{Error, Result};

const JSON_VERSION: u32 = 1;
const MAX_STEP: usize = 100_000;

/// The numbers of the sentences on each side, sorted. Gold beads need not be consecutive.
type Numbers = [Vec<usize>; 2];

/// Whether a file's first line of text is a bead, or the first rung of a ladder. It is false for a
/// pipe, which cannot be read twice.
pub fn holds_beads(path: &Path) -> bool {
    let Some(Ok(mut lines)) = path.is_file().then(|| Lines::open(path)) else { return false };
    while let Ok(Some(line)) = lines.next_line() {
        if !line.trim().is_empty() {
            return parse(line).is_some() || rung(line) == Some([0, 0]);
        }
    }
    false
}

/// `[0, 1]:[2]`, with or without a further `:` and a number.
fn parse(line: &str) -> Option<Numbers> {
    let mut fields = line.split(':').map(str::trim);
    let mut side = || {
        let list = fields.next()?.strip_prefix('[')?.strip_suffix(']')?;
        let numbers = list.split([',', ' ']).filter(|number| !number.is_empty());
        let mut numbers: Vec<usize> =
            numbers.map(|number| number.parse().ok()).collect::<Option<_>>()?;
        numbers.sort_unstable();
        numbers.dedup();
        Some(numbers)
    };
    let sides = [side()?, side()?];
    fields.all(|field| field.parse::<f64>().is_ok()).then_some(sides)
}

/// A line of hunalign's ladder: how many sentences of each side lie below it, and perhaps a score.
fn rung(line: &str) -> Option<[usize; 2]> {
    let mut fields = line.split_whitespace();
    let point = [fields.next()?.parse().ok()?, fields.next()?.parse().ok()?];
    (fields.next().is_none_or(|score| score.parse::<f64>().is_ok()) && fields.next().is_none())
        .then_some(point)
}

/// A file's distinct beads that have both sides, sorted.
fn read_pairs(path: &Path) -> Result<Vec<Numbers>> {
    let mut lines = Lines::open(path)?;
    let (mut pairs, mut below) = (Vec::new(), None);
    while let Some(line) = lines.next_line()? {
        let may_be_ladder = below.is_some() || pairs.is_empty();
        if may_be_ladder && let Some(point) = rung(line) {
            let start: [usize; 2] = below.replace(point).unwrap_or(point);
            let steps = [Source, Target].map(|side| start[side]..point[side]);
            if steps.iter().any(|step| step.end < step.start || step.len() > MAX_STEP) {
                let cause = format!(
                    "this rung is below the one before, or over {MAX_STEP} sentences above it"
                );
                return Err(lines
                    .error(cause)
                    .remedy("check that this is a whole ladder, in order"));
            }
            pairs.push(steps.map(Vec::from_iter));
            continue;
        }
        match parse(line) {
            Some(bead) => pairs.push(bead),
            None if line.trim().is_empty() => {}
            None => {
                let remedy =
                    "write a bead a line, such as `[0, 1]:[2]`, as `sentences --format beads` does";
                return Err(lines.error("this line is not a bead").remedy(remedy));
            }
        }
    }
    pairs.retain(|bead| !bead.iter().any(Vec::is_empty));
    pairs.sort_unstable();
    pairs.dedup();
    Ok(pairs)
}

/// The shares of `pairs` that `others` has exactly, and that overlap one of `others` on both sides.
fn matched(pairs: &[Numbers], others: &[Numbers]) -> [f64; 2] {
    let mut by_source: FxHashMap<usize, Vec<&Numbers>> = FxHashMap::default();
    for other in others {
        other[Source].iter().for_each(|&number| by_source.entry(number).or_default().push(other));
    }
    let overlaps = |[source, target]: &&Numbers| {
        let mut near = source.iter().filter_map(|number| by_source.get(number)).flatten();
        near.any(|other| target.iter().any(|number| other[Target].binary_search(number).is_ok()))
    };
    let strict = pairs.iter().filter(|pair| others.binary_search(pair).is_ok()).count();
    [strict, pairs.iter().filter(overlaps).count()]
        .map(|count| count as f64 / pairs.len().max(1) as f64)
}

pub struct Report {
    pairs: usize,
    gold_pairs: usize,
    /// Each is strict, then lax.
    precision: [f64; 2],
    recall: [f64; 2],
}

impl Report {
    pub fn read(gold: &Path, found: &Path) -> Result<Self> {
        let (file, gold, found) = (gold.display(), read_pairs(gold)?, read_pairs(found)?);
        if gold.is_empty() {
            return Err(Error::new("there are no gold beads with two sides in this file")
                .in_file(file)
                .remedy("write a bead a line, such as `[0, 1]:[2]`"));
        }
        Ok(Self {
            pairs: found.len(),
            gold_pairs: gold.len(),
            precision: matched(&found, &gold),
            recall: matched(&gold, &found),
        })
    }

    fn f1(&self) -> [f64; 2] {
        [0, 1].map(|kind| {
            let (precision, recall) = (self.precision[kind], self.recall[kind]);
            if precision > 0.0 { 2.0 * precision * recall / (precision + recall) } else { 0.0 }
        })
    }

    pub fn to_json(&self) -> Value {
        json!({
            "version": JSON_VERSION,
            "pairs": self.pairs,
            "gold_pairs": self.gold_pairs,
            "precision": self.precision[0],
            "recall": self.recall[0],
            "f1": self.f1()[0],
            "lax_precision": self.precision[1],
            "lax_recall": self.recall[1],
            "lax_f1": self.f1()[1],
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{:12} {:>8}", "pairs", self.pairs)?;
        writeln!(f, "{:12} {:>8}", "gold pairs", self.gold_pairs)?;
        writeln!(f, "{:12} {:>8} {:>8}", "", "strict", "lax")?;
        for (name, figures) in
            [("precision", self.precision), ("recall", self.recall), ("F1", self.f1())]
        {
            let [strict, lax] = figures.map(|fraction| 100.0 * fraction);
            writeln!(f, "{name:12} {strict:>7.2}% {lax:>7.2}%")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(text: &str) -> tempfile::NamedTempFile {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, text).unwrap();
        file
    }

    #[test]
    fn strict_needs_the_same_bead_and_lax_an_overlap() {
        let gold = file("[0]:[0]\n[1, 2]:[1]\n[]:[2]\n[3]:[3]\n[4]:[4]\n");
        let found = file("\n[0]:[0]:0.9\n[1]:[1]\n[2]:[2]\n[3,4]:[3,4]\n[5]:[5]\n");
        let report = Report::read(gold.path(), found.path()).unwrap();
        assert_eq!((report.precision, report.recall), ([0.2, 0.6], [0.25, 1.0]));
        assert!((report.f1()[1] - 0.75).abs() < 1e-9);
        assert!(holds_beads(found.path()));
    }

    #[test]
    fn other_lines_are_not_beads() {
        for line in ["0-0 1-1", "[ a ] : [ b ]", "[1]:[2]\tx\t0-0", "{\"links\": []}"] {
            assert!(!holds_beads(file(line).path()), "{line}");
        }
        let broken = file("[0]:[0]\n[1]-[1]\n");
        assert_eq!(Report::read(broken.path(), broken.path()).err().unwrap().line(), Some(2));
    }
}
