//! The gold sentences' candidate links, with the facts that hold of each.

use std::fmt::Write;

use super::boost::Example;
use crate::linking::aligner::Aligned;
use crate::linking::engine::scorer::FLAG_BOUND;
use crate::linking::engine::scorer::facts::{LABELS, MEASURES};
use crate::text::corpus::Vocabulary;
use crate::tools::eval::counts::Verdict;
use crate::tools::eval::judge::Judge;

/// Numbers the facts, by the text that a rule file has for each.
#[derive(Default)]
pub struct Facts(pub Vocabulary);

impl Facts {
    /// A possible link is right, but taking it gains only `possible_weight` as much as a sure one.
    pub fn examples(
        &mut self,
        aligned: &Aligned<'_>,
        judge: &Judge<'_>,
        possible_weight: f32,
    ) -> Vec<Example> {
        let words = aligned.content_words();
        let Some(context) = aligned.scorer_context(&words) else { return Vec::new() };
        let mut text = String::new();
        let mut example = |positions: [usize; 2]| {
            let verdict = judge.verdict(aligned.ends_of(positions))?;
            let mut facts = Vec::new();
            let mut note = |fact: std::fmt::Arguments<'_>| {
                text.clear();
                let _ = text.write_fmt(fact);
                facts.push(self.0.intern(&text));
            };
            for measure in MEASURES {
                let value = (measure.of)(&context, positions);
                for bound in measure.bounds.iter().filter(|&&bound| value > bound) {
                    match measure.bounds {
                        [FLAG_BOUND] => note(format_args!("{}", measure.name)),
                        _ => note(format_args!("{}>{bound}", measure.name)),
                    }
                }
            }
            for (label, value) in
                LABELS.iter().map(|label| (label, (label.of)(&context, positions)))
            {
                if !value.is_empty() && !value.contains(' ') {
                    note(format_args!("{}={value}", label.name));
                }
            }
            facts.sort_unstable();
            let weight = if verdict == Verdict::Possible { possible_weight } else { 1.0 };
            Some(Example { facts, is_right: verdict != Verdict::Wrong, weight })
        };
        context.candidates(true).into_iter().filter_map(&mut example).collect()
    }
}

/// Forgets the facts that fewer than `min_sentences` sentences have, since a weight for one would fit those alone.
pub fn drop_rare_facts(sentences: &mut [Vec<Example>], fact_count: usize, min_sentences: usize) {
    let mut seen = vec![(0, usize::MAX); fact_count];
    for (sentence, examples) in sentences.iter().enumerate() {
        for &fact in examples.iter().flat_map(|example| &example.facts) {
            let (count, last) = &mut seen[fact as usize];
            *count += usize::from(std::mem::replace(last, sentence) != sentence);
        }
    }
    sentences
        .iter_mut()
        .flatten()
        .for_each(|example| example.facts.retain(|&fact| seen[fact as usize].0 >= min_sentences));
}
