//! From the lines of a file to its paragraphs and sentences.

mod cues;

use unicode_normalization::char::is_combining_mark;

use super::split::Splitter;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::text::exchange::Kind;
use crate::text::language::letter_count;
use crate::text::markup::inline::Tag;
use crate::text::subtitles::{self, Cue};
use crate::{Error, Result};

/// The margins at which text is ever wrapped, in columns.
const WRAP_WIDTHS: std::ops::RangeInclusive<usize> = 20..=160;
/// A wrapped line fills at least this share of the width. A shorter one ends its paragraph.
const FULL_LINE: f64 = 0.6;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum LineBreaks {
    /// Join the lines of a document that seems to be wrapped
    #[default]
    Auto,
    /// Every line is a paragraph
    Paragraphs,
    /// Only blank lines part paragraphs
    Spaces,
}

/// A file's lines, trimmed.
pub struct Text {
    name: String,
    lines: Vec<String>,
    /// Empty unless the file holds subtitles.
    cues: Vec<Cue>,
    /// The lines before which a hard boundary lies.
    boundaries: Vec<usize>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Sentence {
    pub text: String,
    /// The line on which it starts, from 0.
    pub line: usize,
    /// How beads cite it: by its line if each line is a sentence, or else by its place, from 0.
    pub number: usize,
    pub ends_paragraph: bool,
}

/// Has at least one sentence.
#[derive(Default)]
pub struct Document {
    pub name: String,
    pub sentences: Vec<Sentence>,
    /// For subtitles, when each sentence starts and ends, in seconds.
    pub times: Vec<[f32; 2]>,
    /// For each hard boundary, how many sentences come before it.
    pub boundaries: Vec<usize>,
}

impl Document {
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.sentences.iter().map(|sentence| sentence.text.as_str())
    }

    /// `boundaries` are the lines that follow a hard boundary.
    fn new(name: String, sentences: Vec<Sentence>, boundaries: &[usize]) -> Self {
        let before = |&line: &usize| sentences.partition_point(|sentence| sentence.line < line);
        Self {
            name,
            boundaries: boundaries.iter().map(before).collect(),
            sentences,
            times: Vec::new(),
        }
    }
}

impl Text {
    pub fn read(mut file: Lines) -> Result<Self> {
        let (name, mut lines) = (file.name().to_owned(), Vec::new());
        match Kind::of(&mut file)? {
            Kind::Plain => {}
            Kind::Subtitles => {
                let cues = subtitles::read(file)?;
                lines.extend(cues.iter().flat_map(|cue| &cue.lines).map(|(text, _)| text.clone()));
                return Ok(Self { cues, ..Self::new(&name, lines)? });
            }
            kind => return Err(kind.misplaced(&name, "a document")),
        }
        while let Some(line) = file.next_line()? {
            lines.push(line.trim().to_owned());
        }
        Self::new(&name, lines).inspect(Self::warn_of_tags)
    }

    fn warn_of_tags(&self) {
        let has_tag = |line: &String| {
            line.match_indices('<').take(20).any(|(at, _)| Tag::at_start(&line[at..]).is_some())
        };
        let filled = self.lines.iter().filter(|line| !line.is_empty());
        if let Some(first) = self.lines.iter().position(has_tag)
            && 10 * filled.clone().filter(|line| has_tag(line)).count() > filled.count()
        {
            messages::warn(format_args!(
                "{}:{}: the text has HTML or XML tags, which count as words; `pandoc -t plain` takes them out",
                self.name,
                first + 1
            ));
        }
    }

    /// A paragraph a line, with a hard boundary after each.
    pub fn of_paragraphs(name: &str, lines: Vec<String>) -> Result<Self> {
        Ok(Self { boundaries: (1..lines.len()).collect(), ..Self::new(name, lines)? })
    }

    /// Makes a hard boundary of each line that is just `mark`, and says how many there are.
    pub fn part_at(&mut self, mark: &str) -> Result<usize> {
        if !self.cues.is_empty() {
            return Err(Error::new("subtitles have no lines that mark boundaries")
                .in_file(&self.name)
                .remedy("leave the boundary out"));
        }
        for (number, line) in
            self.lines.iter_mut().enumerate().filter(|(_, line)| *line == mark.trim())
        {
            line.clear();
            self.boundaries.push(number);
        }
        self.boundaries.sort_unstable();
        self.lines = Self::new(&self.name, std::mem::take(&mut self.lines))?.lines;
        Ok(self.boundaries.len())
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// `lines` are trimmed.
    pub fn new(name: &str, lines: Vec<String>) -> Result<Self> {
        if lines.iter().all(String::is_empty) {
            let error = Error::new("the document has no text").in_file(name);
            return Err(error.remedy("check that this is the right file"));
        }
        Ok(Self { name: name.to_owned(), lines, cues: Vec::new(), boundaries: Vec::new() })
    }

    /// Words from all over the text, to tell its language by.
    pub fn sample(&self) -> String {
        const LINES: usize = 200;
        const CHARACTERS: usize = 500;
        let filled = || self.lines.iter().filter(|line| !line.is_empty());
        let chosen = filled().step_by(filled().count().div_ceil(LINES));
        chosen.flat_map(|line| line.chars().take(CHARACTERS).chain([' '])).collect()
    }

    /// Treats each line as one sentence. A blank line ends a paragraph.
    pub fn presplit(self) -> Document {
        if !self.cues.is_empty() {
            return Document::of_cues(self.name, &self.cues, None);
        }
        let mut sentences: Vec<Sentence> = Vec::new();
        for (line, text) in self.lines.into_iter().enumerate() {
            if !text.is_empty() {
                sentences.push(Sentence { text, line, number: line, ends_paragraph: false });
            } else if let Some(last) = sentences.last_mut() {
                last.ends_paragraph = true;
            }
        }
        // Blank lines at the end of a file mean nothing.
        sentences.last_mut().into_iter().for_each(|last| last.ends_paragraph = false);
        Document::new(self.name, sentences, &self.boundaries)
    }

    pub fn split(self, splitter: &Splitter, breaks: LineBreaks) -> Document {
        if !self.cues.is_empty() {
            return Document::of_cues(self.name, &self.cues, Some(splitter));
        }
        let full_line = match breaks {
            LineBreaks::Auto => self.full_line(),
            LineBreaks::Paragraphs => None,
            LineBreaks::Spaces => Some(1),
        };
        if breaks == LineBreaks::Auto && full_line.is_some() {
            messages::note(format_args!(
                "{}: joined lines that seem wrapped; --line-breaks or --presplit overrides this",
                self.name
            ));
        }
        let runs_on = |line: &String, next: &String| {
            full_line.is_some_and(|full| width(line) >= full) && !next.is_empty()
        };
        let (mut sentences, mut first_line) = (Vec::new(), 0);
        for lines in self.lines.chunk_by(runs_on) {
            let (paragraph, line_starts) = join(lines);
            let starts =
                if paragraph.is_empty() { Vec::new() } else { splitter.starts(&paragraph) };
            for (nth, &start) in starts.iter().enumerate() {
                let end = starts.get(nth + 1).copied();
                sentences.push(Sentence {
                    text: paragraph[start..end.unwrap_or(paragraph.len())].trim().to_owned(),
                    line: first_line + line_starts.partition_point(|&at| at <= start) - 1,
                    number: sentences.len(),
                    ends_paragraph: end.is_none(),
                });
            }
            first_line += lines.len();
        }
        Document::new(self.name, sentences, &self.boundaries)
    }

    /// The least width of a line that runs on, if the text is wrapped: that is, if most lines that
    /// come near the margin stop in the middle of a sentence.
    fn full_line(&self) -> Option<usize> {
        let mut widths: Vec<usize> =
            self.lines.iter().map(|line| width(line)).filter(|&n| n > 0).collect();
        widths.sort_unstable();
        let margin = Some(widths[widths.len() * 9 / 10]).filter(|n| WRAP_WIDTHS.contains(n))?;
        let full = (margin as f64 * FULL_LINE) as usize;
        let followed =
            || self.lines.windows(2).filter(|two| width(&two[0]) >= full && !two[1].is_empty());
        let is_unfinished = |two: &&[String]| {
            two[0].ends_with(|c: char| c.is_alphanumeric() || is_combining_mark(c))
                || two[1].starts_with(char::is_lowercase) && two[0].ends_with([',', '-'])
        };
        (2 * followed().filter(is_unfinished).count() > followed().count()).then_some(full)
    }
}

fn is_wide(c: char) -> bool {
    letter_count(c.encode_utf8(&mut [0; 4])) > 1
}

/// The columns that a line takes up.
fn width(line: &str) -> usize {
    let spacing = line.chars().filter(|&c| !is_combining_mark(c));
    spacing.map(|c| 1 + usize::from(is_wide(c))).sum()
}

/// The lines as one text, with the offset of each. Scripts without spaces get none between lines.
fn join(lines: &[String]) -> (String, Vec<usize>) {
    let (mut text, mut starts) = (String::new(), Vec::new());
    let is_spaced = lines.iter().any(|line| line.matches(' ').count() * 10 > line.chars().count());
    for line in lines {
        let is_seamless = !is_spaced && text.ends_with(is_wide) && line.starts_with(is_wide);
        if !text.is_empty() && !is_seamless {
            text.push(' ');
        }
        starts.push(text.len());
        text.push_str(line);
    }
    (text, starts)
}
