//! Two files of `id<TAB>text`, paired by their ids. There is a pair for each line of the first.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Format, Found, NoPair, fill};
use crate::Result;
use crate::support::io::cells::SAMPLE;
use crate::support::io::input::{Faults, Lines};
use crate::support::io::messages;
use crate::text::corpus::Details;
use crate::text::side::Column::{Source, Target};
use crate::text::table::is_wordless;

const MAX_ID_BYTES: usize = 200;

/// A line without a tab is an id alone if it looks like one, and otherwise a text alone.
pub fn split_id(line: &str) -> (&str, &str) {
    match line.split_once('\t') {
        Some((id, text)) => (id.trim(), text),
        None if is_wordless(line.trim()) => (line.trim(), ""),
        None => ("", line),
    }
}

/// Whether most of each file's first lines start with an id: a number, a key or a reference, or
/// else something that the other file's lines start with too.
pub fn files_with_ids(files: &mut [Lines; 2]) -> Result<[bool; 2]> {
    let mut starts: [(FxHashSet<String>, usize); 2] = Default::default();
    for (lines, (cells, count)) in files.iter_mut().zip(&mut starts) {
        for line in lines.sample(SAMPLE, |_| false)?.iter().filter(|line| !line.trim().is_empty()) {
            *count += 1;
            if let Some((cell, _)) =
                line.split_once('\t').filter(|(id, _)| id.len() <= MAX_ID_BYTES)
            {
                cells.insert(cell.trim().to_owned());
            }
        }
    }
    let shared = starts[Source].0.intersection(&starts[Target].0).count();
    let has_ids = starts.each_ref().map(|(cells, count)| {
        2 * cells.iter().filter(|cell| is_wordless(cell)).count().max(shared) > *count
    });
    let [first, second] = files.each_ref().map(Lines::name);
    let by_line = |file, other| {
        format!("{file} has an id before each tab and {other} has none, so they are paired by line")
    };
    match has_ids {
        [true, true] => messages::note(format_args!("pairing {first} and {second} by their ids")),
        [true, false] => messages::warn(by_line(first, second)),
        [false, true] => messages::warn(by_line(second, first)),
        [false, false] => {}
    }
    Ok(has_ids)
}

pub struct Keyed {
    files: [Lines; 2],
    /// The targets that were passed on the way to another, by id, each with its line.
    waiting: FxHashMap<String, VecDeque<(usize, String)>>,
    id: String,
    is_in_step: bool,
    /// The lines of each file whose id the other lacks.
    unpaired: [Faults; 2],
}

impl Keyed {
    pub fn new(files: [Lines; 2]) -> Self {
        let (waiting, id, unpaired) = Default::default();
        Self { files, waiting, id, is_in_step: true, unpaired }
    }

    /// The first target with the source's id that has not been taken, and its line.
    fn target(&mut self) -> Result<Option<(usize, String)>> {
        loop {
            if let Some(targets) = self.waiting.get_mut(&self.id) {
                let target = targets.pop_front();
                if targets.is_empty() {
                    self.waiting.remove(&self.id);
                }
                return Ok(target);
            }
            if !self.read_target()? {
                return Ok(None);
            }
        }
    }

    fn read_target(&mut self) -> Result<bool> {
        let number = self.files[Target].number() + 1;
        let Some(line) = self.files[Target].next_line()? else { return Ok(false) };
        if !line.trim().is_empty() {
            let (id, text) = split_id(line);
            self.waiting.entry(id.to_owned()).or_default().push_back((number, text.to_owned()));
        }
        Ok(true)
    }

    fn finish(&mut self) -> Result<()> {
        while self.read_target()? {}
        let mut left = Vec::new();
        for (id, targets) in self.waiting.drain() {
            left.extend(targets.iter().map(|&(line, _)| (line, id.clone())));
        }
        left.sort_unstable();
        self.is_in_step &= left.is_empty();
        left.iter().for_each(|(line, id)| self.unpaired[Target].record_with_id(*line, Some(id)));
        let [first, second] = self.files.each_ref().map(Lines::name);
        self.unpaired[Source].warn(first, &format!("{second} has no line with this id"));
        let fault = format!("{first} has no line with this id, so the text is left out");
        self.unpaired[Target].warn(second, &fault);
        Ok(())
    }
}

impl Format for Keyed {
    fn name(&self) -> &str {
        self.files[Source].name()
    }

    fn read(&mut self, pair: &mut [String; 2]) -> Result<Option<Found>> {
        let number = self.files[Source].number() + 1;
        let Some(line) = self.files[Source].next_line()? else {
            return self.finish().map(|()| None);
        };
        let (id, text) = split_id(line);
        let is_blank = line.trim().is_empty();
        self.id = id.to_owned();
        fill(pair, [text, ""]);
        if self.files[Source].was_too_long() {
            return Ok(Some(Found::Without(NoPair::TooLong)));
        }
        if !is_blank {
            let target = self.target()?;
            self.is_in_step &= target.as_ref().is_some_and(|(line, _)| *line == number);
            match target {
                Some((_, text)) => pair[Target] = text,
                None => self.unpaired[Source].record_with_id(number, Some(&self.id)),
            }
        }
        Ok(Some(Found::Pair))
    }

    fn take_details(&mut self) -> Details {
        Details::with_id(Some(std::mem::take(&mut self.id)))
    }

    fn may_block(&self) -> bool {
        self.files.iter().any(Lines::may_block)
    }

    fn are_ids_in_step(&self) -> Option<bool> {
        Some(self.is_in_step)
    }
}
