//! Measures a parser against gold trees.

use std::time::Instant;

use super::sentence::Sentence;
use super::{Parser, ParserScratch, augment};
use crate::knowledge::syntax::tree::Relation;

/// Counts of tokens, punctuation included.
#[derive(Default, Clone, Copy)]
struct Tally {
    tokens: usize,
    tags: usize,
    heads: usize,
    labelled: usize,
}

impl Tally {
    fn percent(&self, right: usize) -> f64 {
        100.0 * right as f64 / self.tokens.max(1) as f64
    }
}

/// Accuracy with predicted tags on a treebank as it is, lower-cased and unsplit, and speed.
pub struct ParserAccuracy {
    texts: Vec<(&'static str, Tally)>,
    relations: Vec<Tally>,
    tokens_a_second: f64,
}

impl ParserAccuracy {
    pub fn measure(parser: &Parser, gold: &[Sentence]) -> Self {
        let lower: Vec<_> = gold.iter().map(augment::lower_cased).collect();
        let unsplit: Vec<_> =
            gold.iter().map(|sentence| augment::unsplit(sentence, true)).collect();
        let (total, relations) = tally(parser, gold);
        let texts = vec![
            ("as given", total),
            ("lower-cased", tally(parser, &lower).0),
            ("unsplit", tally(parser, &unsplit).0),
        ];
        Self { texts, relations, tokens_a_second: total.tokens as f64 / seconds(parser, gold) }
    }
}

fn tally(parser: &Parser, gold: &[Sentence]) -> (Tally, Vec<Tally>) {
    let (mut total, mut relations) =
        (Tally::default(), vec![Tally::default(); Relation::ALL.len()]);
    let forms = Vec::from_iter(gold.iter().map(Sentence::forms));
    for (sentence, tree) in gold.iter().zip(parser.parse_all(&mut ParserScratch::default(), &forms))
    {
        for (predicted, gold) in tree.nodes.iter().zip(sentence.tree().nodes) {
            for tally in [&mut total, &mut relations[gold.relation as usize]] {
                tally.tokens += 1;
                tally.tags += usize::from(predicted.tag == gold.tag);
                tally.heads += usize::from(predicted.head == gold.head);
                tally.labelled +=
                    usize::from(predicted.head == gold.head && predicted.relation == gold.relation);
            }
        }
    }
    (total, relations)
}

/// The best of five passes, each of which starts with no word cached.
fn seconds(parser: &Parser, gold: &[Sentence]) -> f64 {
    let sentences: Vec<_> = gold.iter().map(Sentence::forms).collect();
    let pass = |_| {
        let (start, mut scratch) = (Instant::now(), ParserScratch::default());
        std::hint::black_box(parser.parse_all(&mut scratch, &sentences));
        start.elapsed().as_secs_f64()
    };
    (0..5).map(pass).fold(f64::INFINITY, f64::min)
}

impl std::fmt::Display for ParserAccuracy {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let names = Relation::ALL.iter().map(|relation| relation.name());
        let relations: Vec<_> = names.zip(self.relations.iter().copied()).collect();
        for (title, rows) in [("text", &self.texts), ("gold relation", &relations)] {
            writeln!(f, "{title:14} {:>7} {:>6} {:>6} {:>6}", "tokens", "UPOS", "UAS", "LAS")?;
            for (name, tally) in rows.iter().filter(|(_, tally)| tally.tokens > 0) {
                let [upos, uas, las] =
                    [tally.tags, tally.heads, tally.labelled].map(|n| tally.percent(n));
                writeln!(f, "{name:14} {:7} {upos:6.2} {uas:6.2} {las:6.2}", tally.tokens)?;
            }
            writeln!(f)?;
        }
        writeln!(f, "{:.0} tokens a second on one thread", self.tokens_a_second)
    }
}
