//! From the lines of one or two files to sentence pairs, one for each line.

use std::path::Path;

use crate::io::input::Lines;
use crate::io::messages;
use crate::{Error, Result};

pub const DEFAULT_MAX_LENGTH: usize = 1024;
const BARS: &str = "|||";

/// A sentence's tokens. They part at ASCII spaces and tabs only, as in fast_align and Marian.
pub fn tokens(sentence: &str) -> impl Iterator<Item = &str> {
    sentence.split([' ', '\t']).filter(|token| !token.is_empty())
}

/// Consecutive sentence pairs, each as the text of its source and its target.
#[derive(Debug, Default)]
pub struct Batch {
    text: String,
    ends: Vec<[usize; 2]>,
}

impl Batch {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    pub fn push(&mut self, pair: [&str; 2]) {
        self.push_with(|side, text| text.push_str(pair[side]));
    }

    pub(super) fn push_with(&mut self, mut write_side: impl FnMut(usize, &mut String)) {
        self.ends.push([0, 1].map(|side| {
            write_side(side, &mut self.text);
            self.text.len()
        }));
    }

    pub fn pair(&self, index: usize) -> [&str; 2] {
        let start = if index == 0 { 0 } else { self.ends[index - 1][1] };
        let [middle, end] = self.ends[index];
        [&self.text[start..middle], &self.text[middle..end]]
    }

    pub fn pairs(&self) -> impl Iterator<Item = [&str; 2]> {
        (0..self.len()).map(|index| self.pair(index))
    }
}

/// The lines that share a fault, for one warning about them all.
#[derive(Default)]
struct Faults {
    first_lines: Vec<usize>,
    count: usize,
}

impl Faults {
    fn record(&mut self, line: usize) {
        self.count += 1;
        if self.first_lines.len() < 10 {
            self.first_lines.push(line);
        }
    }

    fn warn(self, file: &str, fault: &str) {
        let mut lines: Vec<String> = self.first_lines.iter().map(usize::to_string).collect();
        if self.count > lines.len() {
            lines.push(format!("{} more", self.count - lines.len()));
        }
        match lines.split_last() {
            None => {}
            Some((only, [])) => messages::warn(format_args!("{file}: line {only}: {fault}")),
            Some((last, rest)) => messages::warn(format_args!(
                "{file}: lines {} and {last}: {fault}",
                rest.join(", ")
            )),
        }
    }
}

pub struct PairReader {
    first: Lines,
    second: Option<Lines>,
    max_length: usize,
    /// Settled by the first pair, so that bars inside a table's text stay text.
    tabs_first: Option<bool>,
    empty: Faults,
    too_long: Faults,
    odd_spaces: Faults,
}

impl PairReader {
    pub fn open(first: &Path, second: Option<&Path>, max_length: usize) -> Result<Self> {
        if second.is_some_and(|second| second == first && first == Path::new("-")) {
            return Err(Error::new("both sides cannot come from standard input")
                .remedy("join them with `paste`"));
        }
        if let Some(second) = second.filter(|second| first.is_file() && second.is_file()) {
            // Counting first keeps a wrong pair of files from writing any links at all.
            check_same_length(&mut Lines::open(first)?, &mut Lines::open(second)?)?;
        }
        Ok(Self::new(Lines::open(first)?, second.map(Lines::open).transpose()?, max_length))
    }

    pub fn new(first: Lines, second: Option<Lines>, max_length: usize) -> Self {
        let [empty, too_long, odd_spaces] = Default::default();
        Self { first, second, max_length, tabs_first: None, empty, too_long, odd_spaces }
    }

    /// Up to `most` pairs: fewer when a pipe has no more for now, and none at the end.
    pub fn next_batch(&mut self, most: usize) -> Result<Batch> {
        const MOST_BYTES: usize = 4 << 20;
        let mut batch = Batch::default();
        while self.read_pair(&mut batch)? {
            let may_block =
                self.first.may_block() || self.second.as_ref().is_some_and(Lines::may_block);
            if batch.len() >= most || batch.text.len() >= MOST_BYTES || may_block {
                break;
            }
        }
        if batch.is_empty() {
            self.warn();
        }
        Ok(batch)
    }

    fn read_pair(&mut self, batch: &mut Batch) -> Result<bool> {
        let number = self.first.number() + 1;
        let pair = match (self.first.next_line()?, &mut self.second) {
            (None, None) => return Ok(false),
            (Some(line), None) => match split(line, &mut self.tabs_first) {
                Some(pair) => pair,
                None => {
                    let remedy =
                        "write `source ||| target`, part the sides with a tab, or give two files";
                    return Err(self
                        .first
                        .error("this line has no separator between its two sides")
                        .remedy(remedy));
                }
            },
            (source, Some(second)) => match (source, second.next_line()?) {
                (Some(source), Some(target)) => [source, target],
                _ => return check_same_length(&mut self.first, second).map(|()| false),
            },
        };
        let too_long = |side: &&str| {
            side.len() / 2 >= self.max_length && tokens(side).nth(self.max_length).is_some()
        };
        if pair.iter().any(too_long) {
            self.too_long.record(number);
            batch.push(["", ""]);
            return Ok(true);
        }
        if pair.iter().any(|side| tokens(side).next().is_none()) {
            self.empty.record(number);
        }
        if pair.iter().any(|side| has_odd_space(side)) {
            self.odd_spaces.record(number);
        }
        batch.push(pair);
        Ok(true)
    }

    fn warn(&mut self) {
        use std::mem::take;
        let file = self.first.name();
        take(&mut self.empty).warn(file, "a side is empty, so the pair gets no links");
        let too_long = format!(
            "a side has over {} tokens, so the pair gets no links; raise --max-length",
            self.max_length
        );
        take(&mut self.too_long).warn(file, &too_long);
        let odd_spaces =
            "a space such as U+00A0 or U+3000 does not part tokens; only the ASCII space does";
        take(&mut self.odd_spaces).warn(file, odd_spaces);
    }
}

fn has_odd_space(text: &str) -> bool {
    // Every space beyond ASCII starts with one of these bytes, which most text lacks.
    let suspect =
        text.bytes().fold(false, |found, byte| found | matches!(byte, 0xc2 | 0xe1..=0xe3));
    suspect && text.chars().any(|c| !c.is_ascii() && c.is_whitespace())
}

/// The first two columns of a line. A blank line is a pair of empty sides.
fn split<'a>(line: &'a str, tabs_first: &mut Option<bool>) -> Option<[&'a str; 2]> {
    let at_tabs = || {
        line.split_once('\t')
            .map(|(source, rest)| [source, rest.split('\t').next().unwrap_or(rest)])
    };
    let at_bars = || {
        // Bars that stand alone come first, so that a token such as `|` beside them is not swallowed.
        let (source, rest) = line.split_once(" ||| ").or_else(|| line.split_once(BARS))?;
        Some([source, rest.split(" ||| ").next().unwrap_or(rest)])
    };
    if line.trim_ascii().is_empty() {
        return Some(["", ""]);
    }
    if *tabs_first.get_or_insert_with(|| !line.contains(BARS)) {
        at_tabs().or_else(at_bars)
    } else {
        at_bars().or_else(at_tabs)
    }
}

/// Reads both files to their ends.
fn check_same_length(first: &mut Lines, second: &mut Lines) -> Result<()> {
    while first.next_line()?.is_some() {}
    while second.next_line()?.is_some() {}
    if first.number() == second.number() {
        return Ok(());
    }
    let cause = format!(
        "{} has {} lines, but {} has {}",
        first.name(),
        first.number(),
        second.name(),
        second.number()
    );
    let (longer, shorter) =
        if first.number() > second.number() { (first, second) } else { (second, first) };
    Err(Error::new(cause)
        .at(longer.name(), shorter.number() + 1)
        .remedy("parallel files need a line each for every pair"))
}
