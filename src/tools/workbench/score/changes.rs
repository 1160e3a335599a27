//! What an edit did: the links gained and lost between two runs on one gold standard.

use std::fmt::Write;

use super::{PackScores, ScoredLink};
use crate::support::io::cells::printable;
use crate::tools::workbench::text::counted;

/// Of each sort of change.
const MAX_SHOWN: usize = 8;

pub fn changes(before: &PackScores, after: &PackScores) -> String {
    let mut text = String::new();
    for (sign, verb, links) in
        [('+', "gained", only_in(after, before)), ('-', "lost", only_in(before, after))]
    {
        for (is_right, noun) in [(true, "right link"), (false, "wrong link")] {
            let sort: Vec<_> = links.iter().filter(|(_, link)| link.is_right == is_right).collect();
            if !sort.is_empty() {
                let _ = writeln!(text, "{} {verb}", counted(sort.len(), noun));
            }
            for (line, link) in sort.iter().take(MAX_SHOWN) {
                let _ = writeln!(
                    text,
                    "  {sign} line {line}, {}  {}",
                    link.words,
                    printable(&link.rule)
                );
            }
        }
    }
    if text.is_empty() {
        text += "No link changed\n";
    }
    let [old, new] = [before, after].map(|scores| 100.0 * scores.total.aer());
    format!("\n{text}AER {old:.2} → {new:.2} ({:+.2})\n", new - old)
}

/// The links that `these` has and `those` lacks, each with its line.
fn only_in<'a>(these: &'a PackScores, those: &PackScores) -> Vec<(usize, &'a ScoredLink)> {
    let rows = these.links.iter().zip(&those.links).zip(1..);
    rows.flat_map(|((links, others), line)| {
        let is_new =
            move |link: &&ScoredLink| others.iter().all(|other| other.positions != link.positions);
        links.iter().filter(is_new).map(move |link| (line, link))
    })
    .collect()
}
