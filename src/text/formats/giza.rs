//! GIZA's A3.final: a header, the target sentence, then each source word with its target positions.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::LazyLock;

use regex::Regex;

use super::links_line::{Line, Link, Tokens};
use super::number::general;
use crate::support::io::input::Lines;
use crate::text::corpus::tokens;
use crate::{Error, Result};

const HEADER: &str = "# Sentence pair (";

/// Appends the three lines of a pair. `number` counts from 1, and the links must be in range.
///
/// A target word with several links is listed under each of its source words.
pub fn write(bytes: &mut Vec<u8>, tokens: [&[&str]; 2], links: &[Link], number: usize, score: f64) {
    let [source, target] = tokens;
    let mut links = links.to_vec();
    links.sort_unstable();
    let mut is_linked = vec![false; target.len()];
    for &(_, j) in &links {
        is_linked[j as usize] = true;
    }
    let mut write_all = || -> std::io::Result<()> {
        let (sources, targets, score) = (source.len(), target.len(), general(score));
        writeln!(
            bytes,
            "{HEADER}{number}) source length {sources} target length {targets} alignment score : {score}"
        )?;
        for word in target {
            write_word(bytes, word);
        }
        writeln!(bytes)?;
        write_partners(bytes, "NULL", (0..target.len()).filter(|&j| !is_linked[j]))?;
        let mut rest = &links[..];
        for (word, position) in source.iter().zip(0..) {
            let of_word;
            (of_word, rest) = rest.split_at(rest.partition_point(|&(i, _)| i == position));
            write_partners(bytes, word, of_word.iter().map(|&(_, j)| j as usize))?;
        }
        writeln!(bytes)
    };
    write_all().expect("writing to memory cannot fail");
}

/// Appends a word and a space. A space inside a tag becomes U+00A0, or it would shift the later words.
fn write_word(bytes: &mut Vec<u8>, word: &str) {
    for &byte in word.as_bytes() {
        match byte {
            b' ' | b'\t' => bytes.extend("\u{a0}".as_bytes()),
            _ => bytes.push(byte),
        }
    }
    bytes.push(b' ');
}

/// Appends `word ({ 1 3 }) ` for the target positions 0 and 2.
fn write_partners(
    bytes: &mut Vec<u8>,
    word: &str,
    positions: impl Iterator<Item = usize>,
) -> std::io::Result<()> {
    write_word(bytes, word);
    write!(bytes, "({{ ")?;
    for position in positions {
        write!(bytes, "{} ", position + 1)?;
    }
    write!(bytes, "}}) ")
}

/// No line of links starts with `#`.
pub(super) fn is_header(line: &str) -> bool {
    line.starts_with('#') && !line.contains('\t') && !line.contains("|||")
}

/// Other tools than GIZA++ leave parts out: Thot writes only `# 1` or `# Alignment probability= 0.5`.
struct Header {
    number: Option<usize>,
    lengths: Option<(usize, usize)>,
    score: Option<f64>,
}

impl Header {
    fn parse(line: &str) -> Option<Self> {
        static PARTS: LazyLock<[Regex; 3]> = LazyLock::new(|| {
            [
                r"(?i)pair *\( *([^ )]*)",
                r"(?i)source length +([0-9]+) +target length +([0-9]+)",
                r"(?i)(?:score|probability) *[:=] *([^ ]+)",
            ]
            .map(|pattern| Regex::new(pattern).expect("the patterns are valid"))
        });
        let [number, lengths, score] = PARTS.each_ref().map(|part| part.captures(line));
        line.starts_with('#').then_some(Self {
            number: number.map(|found| found[1].parse()).transpose().ok()?,
            lengths: lengths
                .and_then(|found| Some((found[1].parse().ok()?, found[2].parse().ok()?))),
            score: score.and_then(|found| found[1].parse().ok()),
        })
    }
}

/// Gives the pairs in the order of their numbers, so that mgiza's parts may simply be joined.
#[derive(Default)]
pub(super) struct Reader {
    /// Whether the first pair has the number 0.
    counts_from_zero: bool,
    given: usize,
    /// Pairs that came early, each with the line of its links.
    waiting: BTreeMap<usize, (Line, usize)>,
}

impl Reader {
    pub fn next(&mut self, lines: &mut Lines) -> Result<Option<(Line, usize)>> {
        let wanted = self.given + 1;
        while !self.waiting.contains_key(&wanted) {
            let Some(header) = next_header(lines)? else {
                let Some((later, (_, line))) = self.waiting.first_key_value() else {
                    return Ok(None);
                };
                return Err(Error::new(format!(
                    "pair {later} is here, but pair {wanted} is missing"
                ))
                .at(lines.name(), line - 2)
                .remedy("give all the parts of the file, joined with `cat`"));
            };
            let is_first = self.given == 0 && self.waiting.is_empty();
            self.counts_from_zero |= is_first && header.number == Some(0);
            let number = header
                .number
                .map_or(wanted, |written| written.saturating_add(self.counts_from_zero.into()));
            if number < wanted || self.waiting.contains_key(&number) {
                return Err(lines
                    .error(format!("the pair number {number} is out of turn"))
                    .remedy("number the pairs from 1, each once"));
            }
            let pair = read_pair(&header, number, lines)?;
            self.waiting.insert(number, (pair, lines.number()));
        }
        self.given = wanted;
        Ok(self.waiting.remove(&wanted))
    }
}

fn next_header(lines: &mut Lines) -> Result<Option<Header>> {
    let header = loop {
        match lines.next_line()? {
            None => return Ok(None),
            Some(line) if line.trim().is_empty() => {}
            Some(line) => break Header::parse(line),
        }
    };
    header.map(Some).ok_or_else(|| {
        lines.error("this is not the header of a pair in A3.final").remedy(format!(
            "write `{HEADER}1) source length 2 target length 3 alignment score : 0.5`"
        ))
    })
}

fn read_pair(header: &Header, number: usize, lines: &mut Lines) -> Result<Line> {
    let mut next_words = || match lines.next_line()? {
        Some(line) => Ok(tokens(line).map(str::to_owned).collect::<Vec<_>>()),
        None => Err(lines
            .error(format!("the file ends inside pair {number}"))
            .remedy("check that it was written and copied in full")),
    };
    let target = next_words()?;
    let Some((source, links)) = parse_entries(next_words()?) else {
        return Err(lines
            .error("this is not a list of source words with their target positions")
            .remedy("write `NULL ({ 1 }) blue ({ 3 }) house ({ 2 })`, with positions from 1"));
    };
    let tokens = Tokens { source, target };
    let found = tokens.lengths();
    // Some tools name the sides the other way round, or count NULL.
    let fits = |&(a, b): &(usize, usize)| [(a, b), (b, a), (a.wrapping_sub(1), b)].contains(&found);
    if let Some(stated) = header.lengths.filter(|stated| !fits(stated)) {
        return Err(lines
            .error(format!(
                "this pair has {} and {} tokens, but its header says {} and {}",
                found.0, found.1, stated.0, stated.1
            ))
            .remedy("check that no line or word was lost"));
    }
    if let Some((_, j)) = links.iter().find(|(_, j)| *j as usize >= found.1) {
        return Err(lines
            .error(format!("position {} is out of range: the target has {} tokens", j + 1, found.1))
            .remedy("count the target's words from 1"));
    }
    Ok(Line { tokens: Some(tokens), sure: links, score: header.score, ..Line::default() })
}

/// The source words and their links. Each field is known by its place in the line, since a word may
/// itself be `NULL` or `({`.
fn parse_entries(fields: Vec<String>) -> Option<(Vec<String>, Vec<Link>)> {
    let (mut words, mut links) = (Vec::new(), Vec::new());
    let has_null = fields.first()?.eq_ignore_ascii_case("null");
    let mut fields = fields.into_iter();
    while let Some(word) = fields.next() {
        // The brackets may touch the numbers, as in `({1 2})` and `({})`.
        let mut field = fields.next()?.strip_prefix("({")?.to_owned();
        loop {
            let last = field.strip_suffix("})");
            for position in last.unwrap_or(&field).split(',').filter(|digits| !digits.is_empty()) {
                let target = position.parse::<u32>().ok()?.checked_sub(1)?;
                links.extend(
                    (words.len() as u32)
                        .checked_sub(has_null.into())
                        .map(|source| (source, target)),
                );
            }
            if last.is_some() {
                break;
            }
            field = fields.next()?;
        }
        words.push(word);
    }
    Some((words.split_off(has_null.into()), links))
}
