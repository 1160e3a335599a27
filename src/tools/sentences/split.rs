//! From a paragraph to its sentences: Unicode's boundaries, less those after abbreviations.

use std::collections::HashSet;

use serde::Deserialize;
use unicode_segmentation::UnicodeSegmentation;

use crate::support::io::resources::Resources;
use crate::support::io::yaml;
use crate::text::language::{Codes, codes};
use crate::{Error, Result};

const FORMAT_VERSION: &str = "1";
/// Unicode's rules leave these with the sentence before, unless a space comes between.
const OPENERS: [char; 10] = ['“', '‘', '(', '（', '「', '『', '《', '〈', '【', '['];
/// Unicode's rules give these to the sentence after, if a space comes between.
const CLOSERS: [char; 4] = ['»', '›', '”', ')'];

/// `lexicons/generic.sentences.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Marks {
    version: u32,
    #[serde(default)]
    stops: String,
    #[serde(default)]
    word_final_stops: Vec<WordFinalStops>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WordFinalStops {
    marks: Vec<String>,
    #[serde(default)]
    languages: Vec<String>,
}

pub struct Splitter {
    stops: String,
    word_final_stops: Vec<String>,
    abbreviations: HashSet<String>,
}

impl Splitter {
    pub fn load(code: &str, resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text("lexicons/generic.sentences.yaml")?;
        let Marks { version, stops, word_final_stops: entries } = yaml::parse(&source)?;
        yaml::check_version(&source, version, 1)?;
        let (lineage, mut word_final_stops) = (Codes::of(resources)?.lineage(code), Vec::new());
        for WordFinalStops { marks, languages } in entries {
            if languages.is_empty() || languages.iter().any(|code| lineage.contains(code)) {
                word_final_stops.extend(marks.into_iter().filter(|mark| !mark.is_empty()));
            }
        }
        let mut abbreviations = HashSet::new();
        let Some(source) = codes::text_of(code, "lexicons/{}.abbreviations.txt", resources)? else {
            return Ok(Self { stops, word_final_stops, abbreviations });
        };
        for (number, line) in (1..).zip(source.text.lines()) {
            let (entry, comment) = line.split_once('#').unwrap_or((line, ""));
            if number == 1
                && let Some(version) = comment.trim().strip_prefix("version ")
                && version.trim() != FORMAT_VERSION
            {
                let error = Error::too_new("the list", version.trim(), FORMAT_VERSION);
                return Err(error.at(&source.name, number));
            }
            // If an abbreviation is written with spaces, no sentence may end after any of its parts.
            abbreviations
                .extend(entry.split_whitespace().map(|part| part.trim_end_matches('.').to_owned()));
        }
        Ok(Self { stops, word_final_stops, abbreviations })
    }

    /// The offsets at which a paragraph's sentences start.
    pub fn starts(&self, paragraph: &str) -> Vec<usize> {
        let mut starts = vec![0];
        let mut has_text = false;
        for (at, piece) in self.pieces(paragraph) {
            let has_more = piece.contains(char::is_alphanumeric);
            let before = &paragraph[starts[starts.len() - 1]..at];
            if has_text && has_more && !self.goes_on(before, piece) {
                let closed = piece
                    .strip_prefix(CLOSERS)
                    .filter(|rest| rest.starts_with(char::is_whitespace));
                starts.push(match closed {
                    Some(rest) => at + piece.len() - rest.trim_start().len(),
                    None => at - (before.len() - before.trim_end_matches(OPENERS).len()),
                });
            }
            has_text |= has_more;
        }
        starts
    }

    /// Unicode's sentences with their offsets, cut again where a word follows one of the further stops.
    fn pieces<'a>(&self, paragraph: &'a str) -> Vec<(usize, &'a str)> {
        let mut cuts = Vec::from_iter(paragraph.split_sentence_bound_indices().map(|(at, _)| at));
        if !paragraph.is_ascii() || self.stops.bytes().any(|byte| byte.is_ascii()) {
            let mut follows_stop = false;
            for (at, c) in paragraph.char_indices().filter(|(_, c)| !c.is_whitespace()) {
                let is_stop = self.stops.contains(c);
                if follows_stop && !is_stop {
                    cuts.push(at);
                }
                follows_stop = is_stop;
            }
        }
        for mark in &self.word_final_stops {
            cut_after_words(paragraph, mark, &mut cuts);
        }
        cuts.sort_unstable();
        cuts.dedup();
        cuts.push(paragraph.len());
        cuts.windows(2).map(|two| (two[0], &paragraph[two[0]..two[1]])).collect()
    }

    fn goes_on(&self, before: &str, after: &str) -> bool {
        if after.trim_start_matches(CLOSERS).trim_start().starts_with(char::is_lowercase) {
            return true;
        }
        let Some(before) = before.trim_end().strip_suffix('.') else { return false };
        let token = before.rsplit(char::is_whitespace).next().unwrap_or(before);
        let word = token.trim_start_matches(|c: char| !c.is_alphanumeric());
        let numbers_an_item = token == before && word.chars().all(|c| c.is_numeric() || c == '.');
        let is_initial =
            |part: &str| part.chars().count() == 1 && part.starts_with(char::is_uppercase);
        // A word may be elided or prefixed in front of the abbreviation.
        let tail = word.rsplit(['\'', '’', '-']).next().unwrap_or(word);
        let is_listed = |word: &str| {
            self.abbreviations.contains(word) || self.abbreviations.contains(&word.to_lowercase())
        };
        numbers_an_item || tail.split('.').all(is_initial) || is_listed(word) || is_listed(tail)
    }
}

/// Adds the start of each word that follows one which ends in `mark`. Quotes may close in between.
fn cut_after_words(paragraph: &str, mark: &str, cuts: &mut Vec<usize>) {
    let is_beyond_ascii = |c: char| !c.is_ascii();
    let mut done = 0;
    for (start, _) in paragraph.match_indices(mark) {
        // A run of marks is looked at only once.
        if start < done {
            continue;
        }
        let after = &paragraph[start + mark.len()..];
        let rest = after.trim_start_matches(|c: char| !c.is_alphanumeric() && !c.is_whitespace());
        let punctuation = &after[..after.len() - rest.len()];
        done = paragraph.len() - rest.len();
        if punctuation.contains(',') || rest.trim_start().is_empty() {
            continue;
        }
        // Ethiopic may be written without any spaces, and typists forget some.
        if rest.starts_with(char::is_whitespace)
            || paragraph[..start].ends_with(is_beyond_ascii) && rest.starts_with(is_beyond_ascii)
        {
            cuts.push(paragraph.len() - rest.trim_start().len());
        }
    }
}
