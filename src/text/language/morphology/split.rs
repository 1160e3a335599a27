//! Finds a word's readings. Prefixes are matched like suffixes, on the word read backward.

use std::ops::Range;

use super::{Affix, Morphology, Reading};
use crate::text::language::letter_count;

/// No word of a real language is longer.
const MAX_BYTES: usize = 200;
const MAX_READINGS: usize = 32;
/// Bounds the search where a file allows nearly anything.
const MAX_STEPS: usize = 50_000;

/// Affixes that reach from some place to one end of the word, each with its class.
type Chain = Vec<(u8, Range<usize>)>;

impl Morphology {
    /// The readings that have an affix, those with the shortest stem first. `form` is folded.
    pub fn readings(&self, form: &str) -> Vec<Reading> {
        if self.is_empty() || form.len() > MAX_BYTES || self.unsplit.contains(form) {
            return Vec::new();
        }
        let mut readings = self.after_boundary(form);
        if readings.is_empty() {
            readings = self.anywhere(form);
            self.keep_known_stems_whole(form, &mut readings);
        }
        readings.sort_by_key(|reading| (reading.stem.len(), reading.affixes.len()));
        readings.truncate(MAX_READINGS);
        readings
    }

    /// Readings whose suffixes follow a boundary mark, as in `AIDS'nin`. Such suffixes agree with how
    /// the name sounds and not how it is spelt, so they are matched without the stem.
    fn after_boundary(&self, form: &str) -> Vec<Reading> {
        let mark = form.char_indices().rfind(|&(_, c)| self.boundaries.contains(c));
        let Some((end, mark)) = mark.filter(|&(end, _)| end > 0) else { return Vec::new() };
        let start = end + mark.len_utf8();
        let mut matcher = Matcher::new(self, &form[start..], false);
        let shifted =
            |(class, affix): (u8, Range<usize>)| (class, start + affix.start..start + affix.end);
        let reading = |chain: Chain| Reading {
            stem: 0..end,
            affixes: chain.into_iter().map(shifted).collect(),
            is_marked: true,
        };
        matcher.chains(0).into_iter().map(reading).filter(|reading| self.allows(reading)).collect()
    }

    fn anywhere(&self, form: &str) -> Vec<Reading> {
        let edges = || form.char_indices().map(|(at, _)| at).chain([form.len()]);
        let [prefixes, suffixes] = [true, false].map(|is_backward| {
            let mut matcher = Matcher::new(self, form, is_backward);
            let chains = |edge| matcher.chains(edge).into_iter().map(move |chain| (edge, chain));
            Vec::from_iter(edges().flat_map(chains))
        });
        let mut readings = Vec::new();
        for (start, before) in &prefixes {
            for (end, after) in suffixes.iter().filter(|(end, _)| end > start) {
                let stem = &form[*start..*end];
                let is_marked = stem.ends_with(char::is_numeric);
                if is_marked
                    || letter_count(stem) >= self.shortest_stem
                    || self.known_stems.contains(stem)
                {
                    let affixes = before.iter().rev().chain(after).cloned().collect();
                    let reading = Reading { stem: *start..*end, affixes, is_marked };
                    readings.extend(self.allows(&reading).then_some(reading));
                }
            }
        }
        readings
    }

    fn allows(&self, reading: &Reading) -> bool {
        let present = reading.classes();
        let is_served = |(class, _): &(u8, _)| {
            let needs = self.classes[usize::from(*class)].needs;
            needs == 0 || needs & present != 0
        };
        present != 0 && reading.affixes.iter().all(is_served)
    }

    /// Finds the longest stem that is listed as known, and drops the readings that cut into it.
    fn keep_known_stems_whole(&self, form: &str, readings: &mut Vec<Reading>) {
        let stems = readings.iter().map(|reading| reading.stem.clone());
        let known = stems
            .chain(std::iter::once(0..form.len()))
            .filter(|stem| self.known_stems.contains(&form[stem.clone()]));
        if let Some(known) = known.max_by_key(Range::len) {
            readings.retain(|reading| {
                reading.stem.start <= known.start && reading.stem.end >= known.end
            });
        }
    }
}

/// Matches affixes from the stem outward, toward one end of a word.
struct Matcher<'a> {
    morphology: &'a Morphology,
    word: &'a str,
    is_backward: bool,
    chain: Chain,
    found: Vec<Chain>,
    steps: usize,
}

impl<'a> Matcher<'a> {
    fn new(morphology: &'a Morphology, word: &'a str, is_backward: bool) -> Self {
        Self { morphology, word, is_backward, chain: Vec::new(), found: Vec::new(), steps: 0 }
    }

    /// Every chain from `edge` to the end. At the end itself, that is the empty one.
    fn chains(&mut self, edge: usize) -> Vec<Chain> {
        let Morphology { prefixes, suffixes, .. } = self.morphology;
        self.extend(edge, if self.is_backward { prefixes } else { suffixes });
        std::mem::take(&mut self.found)
    }

    fn extend(&mut self, edge: usize, slots: &'a [Vec<Affix>]) {
        if edge == if self.is_backward { 0 } else { self.word.len() } {
            return self.found.push(self.chain.clone());
        }
        for (slot, affixes) in slots.iter().enumerate() {
            for affix in affixes {
                self.spell(affix.class, &affix.form, [edge, edge], &slots[slot + 1..]);
            }
        }
    }

    /// `rest` is what is left of an affix that has been matched from `start` to `at`.
    fn spell(&mut self, class: u8, rest: &str, [start, at]: [usize; 2], later: &'a [Vec<Affix>]) {
        self.steps += 1;
        if self.steps > MAX_STEPS || self.found.len() >= MAX_READINGS {
            return;
        }
        let mut letters = rest.chars();
        let Some(letter) = (if self.is_backward { letters.next_back() } else { letters.next() })
        else {
            if at != start {
                self.chain.push((class, start.min(at)..start.max(at)));
                self.extend(at, later);
                self.chain.pop();
            }
            return;
        };
        let Some(variants) = self.morphology.variants.get(&letter) else {
            if let Some(next) = self.past(at, letter.encode_utf8(&mut [0; 4])) {
                self.spell(class, letters.as_str(), [start, next], later);
            }
            return;
        };
        let trigger = self.nearest(at, |c| variants.iter().any(|(_, after)| after.contains(c)));
        for (text, after) in variants {
            let is_called_for = after.is_empty() || trigger.is_none_or(|c| after.contains(c));
            if is_called_for && let Some(next) = self.past(at, text) {
                self.spell(class, letters.as_str(), [start, next], later);
            }
        }
    }

    /// The place beyond `text`, if that stands at `at`.
    fn past(&self, at: usize, text: &str) -> Option<usize> {
        match self.is_backward {
            true => self.word[..at].strip_suffix(text).map(str::len),
            false => self.word[at..].starts_with(text).then_some(at + text.len()),
        }
    }

    /// The nearest letter that `is_wanted`, looking from `at` toward the stem.
    fn nearest(&self, at: usize, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        match self.is_backward {
            true => self.word[at..].chars().find(|&c| is_wanted(c)),
            false => self.word[..at].chars().rfind(|&c| is_wanted(c)),
        }
    }
}
