//! CoNLL columns: a token a line, and a blank line between sentences.

use super::bio;
use super::columns::{Layout, is_no_word};
use super::doubts::{Doubt, Doubts};
use crate::support::io::cells::printable;
use crate::support::io::input::{Lines, MAX_LINE_BYTES, SampleSize};
use crate::text::corpus::tokens;
use crate::{Error, Result};

/// The line that parts documents. It is no sentence.
pub const DOCUMENT_START: &str = "-DOCSTART-";
/// Whether a file is CoNLL is told from this much of it.
const SAMPLE: SampleSize = SampleSize { lines: 300, bytes: MAX_LINE_BYTES };
/// Its columns and its scheme take more, since a nested or a long span may be rare.
const LONG_SAMPLE: SampleSize = SampleSize { lines: 20_000, bytes: MAX_LINE_BYTES };

/// A sentence's lines.
#[derive(Default)]
pub struct Block {
    /// Each token's line number and text.
    lines: Vec<(usize, String)>,
    /// With the comments and marks before it, and a blank line after it.
    pub written: String,
    pub starts_document: bool,
}

pub fn cells(line: &str) -> Vec<&str> {
    match line.trim_end_matches([' ', '\t']) {
        line if line.contains('\t') => {
            line.split('\t').map(|cell| cell.trim_matches(' ')).collect()
        }
        line => tokens(line).collect(),
    }
}

/// A line such as `# O` is the token `#` with its label.
fn is_comment(line: &str) -> bool {
    let Some(rest) = line.strip_prefix("# ").or(line.strip_prefix("#\t")) else { return false };
    if rest.contains(" = ") {
        return true;
    }
    if line.contains('\t') {
        let cells = cells(line);
        let is_text = |cell: &&str| cell.contains(' ') || cell.contains("://");
        return cells.iter().any(is_text) && !cells.iter().any(|cell| bio::is_tag(cell));
    }
    let is_label = |last: &str| bio::is_tag(last) || !last.contains(char::is_lowercase);
    rest.contains(": ") || !tokens(rest).last().is_some_and(is_label)
}

pub fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}

pub fn starts_document(line: &str) -> bool {
    tokens(line).next() == Some(DOCUMENT_START)
}

/// Whether a line is a sentence of several words, which shows that its file is not CoNLL.
fn is_prose(line: &str) -> bool {
    !line.contains('\t')
        && !is_comment(line)
        && !starts_document(line)
        && matches!(cells(line)[..], [_, .., last] if !bio::is_tag(last))
}

impl Block {
    pub fn line_of(&self, token: usize) -> usize {
        self.lines[token].0
    }
}

/// Reads the sentences of a CoNLL file.
pub struct ConllReader {
    pub lines: Lines,
    pub layout: Layout,
    /// Whether every token has a BIO tag, so that a line with `#` and without a tag is a comment.
    pub is_bio: bool,
    pub doubts: Doubts,
}

/// The start of a file. On a pipe it waits for the end of the first sentence.
pub fn head(lines: &mut Lines) -> Result<Vec<&str>> {
    lines.sample(LONG_SAMPLE, |line| !is_blank(line))
}

impl ConllReader {
    pub fn new(lines: Lines) -> Self {
        Self { lines, layout: Layout::default(), is_bio: false, doubts: Doubts::default() }
    }

    pub fn tokens<'a>(&self, block: &'a Block) -> Vec<&'a str> {
        block.lines.iter().map(|(_, line)| self.layout.token(line)).collect()
    }

    pub fn labels<'a>(&self, block: &'a Block) -> Result<Vec<&'a str>> {
        let mut labels = Vec::new();
        for (number, line) in &block.lines {
            let Some(label) = self.label(line) else {
                return Err(Error::new("this line has no label after its token")
                    .at(self.lines.name(), *number)
                    .remedy("write a token and its label on each line, and a blank line between sentences"));
            };
            labels.push(label);
        }
        Ok(labels)
    }

    fn label<'a>(&self, line: &'a str) -> Option<&'a str> {
        match self.layout.label(line)? {
            "_" if self.is_bio && self.layout.has_blanks() => Some(bio::OUTSIDE),
            label => Some(label),
        }
    }

    fn is_comment(&self, line: &str) -> bool {
        line.starts_with('#')
            && (self.layout.has_ids
                || is_comment(line)
                || self.is_bio && !cells(line).into_iter().any(bio::is_tag))
    }

    /// Whether the lines to come are CoNLL, and not a sentence each. Single words with no blank line
    /// among them could be either, and count as CoNLL if the file `may_be_one_sentence`.
    pub fn is_conll(&mut self, may_be_one_sentence: bool) -> Result<bool> {
        let head = self.lines.sample(SAMPLE, |line| !is_prose(line))?;
        let has_blank = head.iter().any(|line| is_blank(line));
        let is_row = |line: &&&str| !is_blank(line) && !is_comment(line) && !starts_document(line);
        let rows = Vec::from_iter(head.iter().filter(is_row).map(|line| (line, cells(line))));
        let Some(width) = rows.first().map(|(_, first)| first.len()) else { return Ok(false) };
        let is_label = |last: &&str| bio::is_tag(last) || *last == "_";
        let is_upper =
            |last: &&str| last.bytes().all(|byte| !byte.is_ascii_lowercase() && byte < 128);
        let all_last = |test: &dyn Fn(&&str) -> bool| {
            rows.iter().all(|(_, row)| row.len() == width && row.last().is_some_and(test))
        };
        Ok(rows.iter().all(|(line, _)| line.contains('\t'))
            || width == 1 && all_last(&|_| true) && (has_blank || may_be_one_sentence)
            || width > 1
                && (all_last(&is_label) || has_blank && rows.len() > 4 && all_last(&is_upper)))
    }

    pub fn next_block(&mut self) -> Result<Option<Block>> {
        let mut block = Block::default();
        while let Some(line) = self.lines.next_line()?.map(str::to_owned) {
            if is_blank(&line) && block.lines.is_empty() {
                continue;
            }
            if is_blank(&line) {
                break;
            }
            block.written.extend([&line, "\n"]);
            if block.written.len() > MAX_LINE_BYTES {
                return Err(self
                    .lines
                    .error(format!("a sentence is over {} MiB", MAX_LINE_BYTES >> 20))
                    .remedy("put a blank line between sentences"));
            }
            if block.lines.is_empty() && starts_document(&line) {
                block.starts_document = true;
                block.written.push('\n');
            } else if !(block.lines.is_empty() && self.is_comment(&line)
                || self.layout.has_ids && is_no_word(&line))
            {
                self.note_spaced_token(&line);
                block.lines.push((self.lines.number(), line));
            }
        }
        block.written.push('\n');
        Ok(Some(block).filter(|block| !block.lines.is_empty()))
    }

    fn note_spaced_token(&mut self, line: &str) {
        if self.layout.has_spaced_token(line) {
            let token = printable(self.layout.token(line));
            let cause = format!(
                "there are more cells than on other lines, so `{token}` is read as one token"
            );
            let remedy = "part the columns by tabs where a token holds a space";
            self.doubts.record(self.lines.number(), Doubt { cause, remedy });
        }
    }
}
