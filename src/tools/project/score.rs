//! Scores projected labels against gold ones. A span is right if its edges and its label are.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;

use serde_json::{Value, json};

use crate::support::io::cells::printable;
use crate::text::labels::{Form, Labelled, LabelledReader, Length, Span};
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Counts {
    pub gold: usize,
    pub found: usize,
    pub right: usize,
}

impl Counts {
    /// Precision, recall and F1.
    pub fn measures(self) -> [f64; 3] {
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        let Self { gold, found, right } = self;
        [share(right, found), share(right, gold), share(2 * right, gold + found)]
    }

    fn to_json(self) -> Value {
        let ([precision, recall, f1], Self { gold, found, right }) = (self.measures(), self);
        json!({"precision": precision, "recall": recall, "f1": f1, "gold": gold, "found": found, "right": right})
    }
}

#[derive(Debug, Clone, Default)]
pub struct LabelScores {
    /// Whether a span's edges are taken to be those of its first and last letter or digit.
    pub ignore_punctuation: bool,
    pub sentences: usize,
    pub by_label: BTreeMap<String, Counts>,
}

impl LabelScores {
    pub fn new(ignore_punctuation: bool) -> Self {
        Self { ignore_punctuation, ..Self::default() }
    }

    /// Each span's label and edges. Offsets skip spaces, since removing a tag may leave one.
    fn keys<'a>(&self, labelled: &'a Labelled) -> Vec<(&'a str, [usize; 2])> {
        let text = &labelled.text.text;
        let counts = |c: char| {
            if self.ignore_punctuation { c.is_alphanumeric() } else { !c.is_whitespace() }
        };
        let counted = Vec::from_iter(text.match_indices(counts).map(|(at, _)| at));
        let edges = |&Range { start, end }| {
            [start, end].map(|byte| counted.partition_point(|&at| at < byte))
        };
        let mut keys = Vec::from_iter(
            labelled.spans.iter().map(|Span { range, label }| (&label[..], edges(range))),
        );
        keys.sort_unstable();
        keys
    }

    pub fn add(&mut self, gold: &Labelled, found: &Labelled) -> Result<()> {
        if let Form::Broken(error, _) = &gold.form {
            return Err(Error::new(format!("the gold's markup is broken: {}", error.brief()))
                .remedy("mend it"));
        }
        let letters = |labelled: &Labelled| labelled.text.text.replace(char::is_whitespace, "");
        if !matches!(found.form, Form::Broken(..)) && letters(gold) != letters(found) {
            return Err(Error::new("this text is not the gold's")
                .remedy("give the gold labels of the same translations, in the same order"));
        }
        let (wanted, mut keys) = (self.keys(gold), self.keys(found).into_iter().peekable());
        keys.clone().for_each(|(label, _)| self.counts(label).found += 1);
        for key in wanted {
            while keys.next_if(|found| *found < key).is_some() {}
            let counts = self.counts(key.0);
            counts.gold += 1;
            counts.right += usize::from(keys.next_if_eq(&key).is_some());
        }
        self.sentences += 1;
        Ok(())
    }

    fn counts(&mut self, label: &str) -> &mut Counts {
        self.by_label.entry(label.to_owned()).or_default()
    }

    pub fn add_files(&mut self, mut gold: LabelledReader, mut found: LabelledReader) -> Result<()> {
        let mut mismatch = None;
        let (mut count, mut entries) = (0, (gold.next_entry()?, found.next_entry()?));
        while let (Some(wanted), Some(projected)) = &entries {
            let added = self.add(&wanted.labelled, &projected.labelled);
            mismatch = mismatch.or(added.err().map(|error| error.at(found.name(), projected.line)));
            (count, entries) = (count + 1, (gold.next_entry()?, found.next_entry()?));
        }
        let mut lengths = [Length::of(count); 2];
        let rests = [(entries.0, &mut gold), (entries.1, &mut found)];
        for (length, (entry, reader)) in lengths.iter_mut().zip(rests) {
            if let Some(entry) = entry {
                length.add(&entry.written);
                reader.count_rest(length)?;
            }
        }
        if let Some([golds, founds]) = lengths[0].mismatch(lengths[1]) {
            let cause =
                format!("{} has {golds} sentences, but {} has {founds}", gold.name(), found.name());
            return Err(Error::new(cause)
                .remedy("score a projection that was made without --min-confidence"));
        }
        gold.warn();
        found.warn();
        mismatch.map_or(Ok(()), Err)
    }

    pub fn total(&self) -> Counts {
        self.by_label.values().fold(Counts::default(), |sum, counts| Counts {
            gold: sum.gold + counts.gold,
            found: sum.found + counts.found,
            right: sum.right + counts.right,
        })
    }

    pub fn to_json(&self) -> Value {
        let mut json = self.total().to_json();
        json["sentences"] = self.sentences.into();
        json["by_label"] =
            self.by_label.iter().map(|(label, counts)| (label, counts.to_json())).collect();
        json
    }
}

impl fmt::Display for LabelScores {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "precision  recall      F1    gold   found  label")?;
        let rows = self.by_label.iter().map(|(label, &counts)| (printable(label), counts));
        for (label, counts) in rows.chain([("(all)".into(), self.total())]) {
            let [precision, recall, f1] = counts.measures().map(|share| 100.0 * share);
            let Counts { gold, found, .. } = counts;
            writeln!(f, "{precision:9.2} {recall:7.2} {f1:7.2} {gold:7} {found:7}  {label}")?;
        }
        Ok(())
    }
}
