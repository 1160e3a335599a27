//! Finds a word's readings. Prefixes are matched like suffixes, on the word read backward.

use std::ops::Range;

use super::tree::{Listing, Node};
use super::{Morphology, Reading};
use crate::support::io::cells::printable;
use crate::support::io::messages;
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
        let (mut readings, mut steps) = (Vec::new(), 0);
        for (start, before) in &prefixes {
            for (end, after) in suffixes.iter().filter(|(end, _)| end > start) {
                if !self.take_step(&mut steps, form) {
                    return readings;
                }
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

    /// Counts a step of the search in `word`, and says whether that may go on.
    fn take_step(&self, steps: &mut usize, word: &str) -> bool {
        *steps += 1;
        if *steps > MAX_STEPS {
            self.trees().warning_of_limit.call_once(|| {
                messages::warn(format_args!(
                    "the search for the affixes of `{}` stopped at its limit of {MAX_STEPS} steps, so \
                     such words lack readings; give `morphology` fewer slots or optional letters",
                    printable(word)
                ));
            });
        }
        *steps <= MAX_STEPS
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
    tree: &'a [Node],
    word: &'a str,
    is_backward: bool,
    chain: Chain,
    found: Vec<Chain>,
    steps: usize,
}

impl<'a> Matcher<'a> {
    fn new(morphology: &'a Morphology, word: &'a str, is_backward: bool) -> Self {
        let trees = morphology.trees();
        let tree = if is_backward { &trees.prefixes } else { &trees.suffixes };
        Self { morphology, tree, word, is_backward, chain: Vec::new(), found: Vec::new(), steps: 0 }
    }

    /// Every chain from `edge` to the end. At the end itself, that is the empty one.
    fn chains(&mut self, edge: usize) -> Vec<Chain> {
        self.extend(edge, 0);
        std::mem::take(&mut self.found)
    }

    fn extend(&mut self, edge: usize, first_slot: usize) {
        if edge == if self.is_backward { 0 } else { self.word.len() } {
            return self.found.push(self.chain.clone());
        }
        for (listing, end) in self.affixes_at(edge, first_slot) {
            if self.found.len() >= MAX_READINGS {
                return;
            }
            self.chain.push((listing.class, edge.min(end)..edge.max(end)));
            self.extend(end, listing.slot + 1);
            self.chain.pop();
        }
    }

    /// The affixes that stand at `edge`, each with its other end, in the order of their listing.
    fn affixes_at(&mut self, edge: usize, first_slot: usize) -> Vec<(Listing, usize)> {
        let (mut fitting, mut open) = (Vec::new(), vec![(0, edge)]);
        while let Some((node, at)) = open.pop()
            && self.take_step()
        {
            let Node { letters, variables, listings } = &self.tree[node as usize];
            let later = &listings[listings.partition_point(|listing| listing.slot < first_slot)..];
            for &listing in later {
                if at == edge || !self.take_step() {
                    break;
                }
                fitting.push((listing, at));
            }
            if let Some((letter, next)) = self.letter_at(at)
                && let Ok(found) = letters.binary_search_by_key(&letter, |&(known, _)| known)
            {
                open.push((letters[found].1, next));
            }
            for &(variable, child) in variables {
                // Reversed, so that the first spelling is the first to come off the stack.
                open.extend(self.past_variable(at, variable).rev().map(|next| (child, next)));
            }
        }
        fitting.sort_by_key(|&(listing, _)| listing);
        fitting
    }

    fn take_step(&mut self) -> bool {
        self.morphology.take_step(&mut self.steps, self.word)
    }

    /// The next letter outward, and the place beyond it.
    fn letter_at(&self, at: usize) -> Option<(char, usize)> {
        match self.is_backward {
            true => self.word[..at].chars().next_back().map(|c| (c, at - c.len_utf8())),
            false => self.word[at..].chars().next().map(|c| (c, at + c.len_utf8())),
        }
    }

    /// The place beyond each spelling of a variable that stands at `at`, and is called for there.
    fn past_variable(&self, at: usize, variable: char) -> impl DoubleEndedIterator<Item = usize> {
        let variants = &self.morphology.variants[&variable];
        let trigger = self.nearest(at, |c| variants.iter().any(|(_, after)| after.contains(c)));
        let is_called_for =
            move |after: &str| after.is_empty() || trigger.is_none_or(|c| after.contains(c));
        let called_for = variants.iter().filter(move |(_, after)| is_called_for(after));
        called_for.filter_map(move |(text, _)| self.past(at, text))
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
