//! The grammar of one line of links, which gold standards and aligners' output share.

use std::borrow::Cow;

use serde::Deserialize;

use crate::{Error, Result};

/// A source position and a target position, both from 0.
pub type Link = (u32, u32);

/// How a file writes its positions. The default is the usual way: from 0, source first.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Numbering {
    pub one_based: bool,
    pub swapped: bool,
}

impl Numbering {
    /// The link in the usual numbering, checked against the sentences' lengths if they are known.
    pub fn resolve(self, written: Link, lengths: Option<(usize, usize)>) -> Result<Link> {
        let (left, right) = written;
        let first = u32::from(self.one_based);
        let (Some(i), Some(j)) = (left.checked_sub(first), right.checked_sub(first)) else {
            return Err(Error::new(format!("the link {left}-{right} does not count from 1"))
                .remedy("remove links to NULL, or read the file as 0-based"));
        };
        let link = if self.swapped { (j, i) } else { (i, j) };
        match lengths {
            Some((source, target)) if link.0 as usize >= source || link.1 as usize >= target => {
                Err(Error::new(format!(
                    "the link {left}-{right} is out of range: the pair has {source} source and {target} target tokens"
                ))
                .remedy("check that the links were made for these sentences, with the same tokens"))
            }
            _ => Ok(link),
        }
    }

    /// The opposite of [`Self::resolve`].
    pub fn written(self, (source, target): Link) -> Link {
        let first = u32::from(self.one_based);
        if self.swapped {
            (target + first, source + first)
        } else {
            (source + first, target + first)
        }
    }
}

/// The tokens of a sentence pair.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Tokens {
    pub source: Vec<String>,
    pub target: Vec<String>,
}

impl Tokens {
    pub fn split(source: &str, target: &str) -> Self {
        let split = |side: &str| {
            side.split(' ').filter(|token| !token.is_empty()).map(str::to_owned).collect()
        };
        Self { source: split(source), target: split(target) }
    }

    pub fn sides(&self) -> [Vec<&str>; 2] {
        [&self.source, &self.target].map(|side| side.iter().map(String::as_str).collect())
    }

    pub fn lengths(&self) -> (usize, usize) {
        (self.source.len(), self.target.len())
    }
}

/// What made a link. Other tools' JSON may leave any of it out.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    pub phase: Option<String>,
    pub pass: Option<u32>,
    pub rule: Option<String>,
}

/// A line as it was written: its links are not sorted, and may repeat.
#[derive(Default)]
pub struct Line {
    pub tokens: Option<Tokens>,
    pub sure: Vec<Link>,
    pub possible: Vec<Link>,
    /// The links of a fourth column, which in gold are possible links.
    pub further: Vec<Link>,
    /// One for each of `sure` in a JSON line, otherwise none.
    pub origins: Vec<Origin>,
    /// The pair's score, from JSON or A3.final.
    pub score: Option<f64>,
}

impl Line {
    pub fn all_links(self) -> Vec<Link> {
        [self.sure, self.possible].concat()
    }

    /// Whether the fourth column can be links at all, counted from 0 or from 1. A date is not.
    pub fn has_further_in_range(&self) -> bool {
        let (source, target) = self.tokens.as_ref().map_or((0, 0), Tokens::lengths);
        self.further.iter().all(|&(i, j)| i.max(j) as usize <= source.max(target))
    }
}

/// Reads bare links, `source<TAB>target<TAB>links`, a JSON line, or fast_align's scored output.
pub fn parse(line: &str) -> Result<Line> {
    let trimmed = line.trim();
    // A sentence may begin with a brace too, but then tabs or bars part it from its links.
    if trimmed.starts_with('{') {
        match parse_json(line) {
            Err(_) if line.contains('\t') || line.contains(" ||| ") && !trimmed.ends_with('}') => {}
            parsed => return parsed,
        }
    }
    let separator = if line.contains('\t') { "\t" } else { "|||" };
    let is_score = |field: &str| field.trim().parse::<f64>().is_ok();
    match *line.split(separator).collect::<Vec<_>>() {
        [links, ref rest @ ..] if rest.iter().all(|field| field.trim().is_empty()) => {
            parse_links(links)
        }
        [links, score] if is_score(score) => parse_links(links),
        [source, target, links, ref rest @ ..] => {
            let further = rest
                .first()
                .and_then(|cell| parse_links(cell).ok())
                .map(Line::all_links)
                .unwrap_or_default();
            let [source, target] = [source, target].map(|side| match unquoted(side) {
                // Python doubles an inner quote, and R puts a backslash before it.
                Some(text) if links.starts_with('"') => {
                    Cow::from(text.replace("\"\"", "\"").replace("\\\"", "\""))
                }
                _ => Cow::from(side),
            });
            Ok(Line {
                tokens: Some(Tokens::split(&source, &target)),
                further,
                ..parse_links(links)?
            })
        }
        _ => Err(Error::new("this line has two columns").remedy(
            "write `source<TAB>target<TAB>links`, or the links alone; `cut -f2` takes an id off",
        )),
    }
}

/// A spreadsheet may quote every cell.
fn unquoted(cell: &str) -> Option<&str> {
    cell.strip_prefix('"')?.strip_suffix('"')
}

pub fn parse_links(text: &str) -> Result<Line> {
    // Taken for a space, it would run several pairs' links together.
    if text.contains('\r') {
        return Err(Error::new("there is a carriage return among the links")
            .remedy("save the file with LF or CRLF line endings"));
    }
    let text = unquoted(text).unwrap_or(text);
    let mut line = Line::default();
    for written in text.split_whitespace() {
        let bare = without_scores(written);
        match parse_link(bare) {
            Some((link, true)) => line.sure.push(link),
            Some((link, false)) => line.possible.push(link),
            None if is_link_to_null(bare) => {}
            None => {
                let shown: String = written.chars().take(40).collect();
                return Err(Error::new(format!("`{}` is not a link", shown.escape_debug())).remedy(
                    "write links such as `0-0 1-2`, alone or after `source<TAB>target<TAB>`, with no header row",
                ));
            }
        }
    }
    Ok(line)
}

/// Takes the probabilities off `0-1:0.9` or `0-1:0.9:0.5`. Larger numbers stay, since `9-10:30` is a time.
fn without_scores(written: &str) -> &str {
    let is_score = |text: &str| text.parse::<f64>().is_ok_and(|score| score <= 1.0);
    match written.split_once(':') {
        Some((link, scores)) if scores.split(':').all(is_score) => link,
        _ => written,
    }
}

/// `NULL-2` or `2-NULL`, which only says that a word has no partner.
fn is_link_to_null(written: &str) -> bool {
    let position = written.strip_prefix("NULL-").or_else(|| written.strip_suffix("-NULL"));
    position.is_some_and(|digits| digits.parse::<u32>().is_ok())
}

/// The link, and whether it is sure.
fn parse_link(written: &str) -> Option<(Link, bool)> {
    let position = |digits: &str| if digits.starts_with('+') { None } else { digits.parse().ok() };
    let (source, target) = written.split_once(['-', '?', 'p', 'P'])?;
    Some(((position(source)?, position(target)?), written.contains('-')))
}

#[derive(Deserialize)]
struct JsonPair {
    source: Option<Vec<String>>,
    target: Option<Vec<String>>,
    links: Vec<JsonLink>,
    #[serde(default)]
    score: serde_json::Value,
}

#[derive(Deserialize)]
struct JsonLink {
    source: u32,
    target: u32,
    phase: Option<String>,
    pass: Option<u32>,
    rule: Option<String>,
}

/// An error that starts with `heading`, and points at the place in the line.
pub fn json_fault(heading: &str, line: &str, error: &serde_json::Error) -> Error {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let column = line.char_indices().take_while(|&(byte, _)| byte < error.column()).count();
    Error::new(format!("{heading}: {cause}")).pointing(line, column.max(1))
}

fn parse_json(line: &str) -> Result<Line> {
    let pair: JsonPair = serde_json::from_str(line).map_err(|error| {
        json_fault("bad JSON", line, &error)
            .remedy("give one object a line, as `align --format jsonl` writes")
    })?;
    let tokens = pair.source.zip(pair.target).map(|(source, target)| Tokens { source, target });
    let parts = |JsonLink { source, target, phase, pass, rule }| {
        ((source, target), Origin { phase, pass, rule })
    };
    let (sure, origins) = pair.links.into_iter().map(parts).unzip();
    Ok(Line { tokens, sure, origins, score: pair.score.as_f64(), ..Line::default() })
}
