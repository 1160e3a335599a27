//! CoNLL columns: a token a line, and a blank line between sentences.

use super::bio;
use crate::support::io::input::{Lines, MAX_LINE_BYTES, SampleSize};
use crate::text::corpus::tokens;
use crate::{Error, Result};

/// The line that parts documents. It is no sentence.
pub const DOCUMENT_START: &str = "-DOCSTART-";
/// A file's layout is told from this much of it.
const SAMPLE: SampleSize = SampleSize { lines: 300, bytes: MAX_LINE_BYTES };

/// A sentence's lines.
#[derive(Default)]
pub struct Block {
    /// Each token's line number and text.
    lines: Vec<(usize, String)>,
    /// With the comments and marks before it, and a blank line after it.
    pub written: String,
    pub starts_document: bool,
    token_column: usize,
}

pub fn columns(line: &str) -> Vec<&str> {
    match line.trim_end_matches([' ', '\t']) {
        line if line.contains('\t') => {
            line.split('\t').map(|cell| cell.trim_matches(' ')).collect()
        }
        line => tokens(line).collect(),
    }
}

/// A line such as `# O` is the token `#` with its label.
fn is_comment(line: &str) -> bool {
    let Some(rest) = line.strip_prefix("# ") else { return false };
    let is_label = |last: &str| bio::is_tag(last) || !last.contains(char::is_lowercase);
    rest.contains(" = ")
        || !line.contains('\t')
            && (rest.contains(": ") || !tokens(rest).last().is_some_and(is_label))
}

fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}

fn starts_document(line: &str) -> bool {
    tokens(line).next() == Some(DOCUMENT_START)
}

/// Whether a line is a sentence of several words, which shows that its file is not CoNLL.
fn is_prose(line: &str) -> bool {
    !line.contains('\t')
        && !is_comment(line)
        && !starts_document(line)
        && matches!(columns(line)[..], [_, .., last] if !bio::is_tag(last))
}

impl Block {
    pub fn tokens(&self) -> Vec<&str> {
        let token = |line| columns(line).get(self.token_column).copied().unwrap_or_default();
        self.lines.iter().map(|(_, line)| token(line)).collect()
    }

    /// The last column of each token.
    pub fn labels(&self, file: &str) -> Result<Vec<&str>> {
        let label = |at: usize| match columns(&self.lines[at].1).get(self.token_column..) {
            Some([_, .., label]) => Ok(*label),
            _ => Err(Error::new("this line has no label after its token")
                .at(file, self.line_of(at))
                .remedy(
                    "write a token and its label on each line, and a blank line between sentences",
                )),
        };
        (0..self.lines.len()).map(label).collect()
    }

    pub fn line_of(&self, token: usize) -> usize {
        self.lines[token].0
    }
}

/// Reads the sentences of a CoNLL file.
pub struct ConllReader {
    pub lines: Lines,
    /// Whether the first column numbers the tokens, once a sentence has shown it.
    has_ids: Option<bool>,
}

impl ConllReader {
    pub fn new(lines: Lines) -> Self {
        Self { lines, has_ids: None }
    }

    /// Whether the lines to come are CoNLL, and not a sentence each. Single words with no blank line
    /// among them could be either, and count as CoNLL if the file `may_be_one_sentence`.
    pub fn is_conll(&mut self, may_be_one_sentence: bool) -> Result<bool> {
        let head = self.lines.sample(SAMPLE, |line| !is_prose(line))?;
        let has_blank = head.iter().any(|line| is_blank(line));
        let is_row = |line: &&&str| !is_blank(line) && !is_comment(line) && !starts_document(line);
        let rows = Vec::from_iter(head.iter().filter(is_row).map(|line| (line, columns(line))));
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
            } else if !block.lines.is_empty() || !is_comment(&line) {
                block.lines.push((self.lines.number(), line));
            }
        }
        block.written.push('\n');
        self.pass_over_ids(&mut block);
        Ok(Some(block).filter(|block| !block.lines.is_empty()))
    }

    /// Finds out whether the first column holds ids. If so, drops the lines that CoNLL-U has for
    /// contractions and empty nodes, whose ids are not whole numbers.
    fn pass_over_ids(&mut self, block: &mut Block) {
        if self.has_ids == Some(false) {
            return;
        }
        let is_extra = |line: &str| {
            let ends = tokens(line).next().and_then(|id| id.split_once(['-', '.']));
            ends.is_some_and(|(from, to)| from.parse::<u32>().and(to.parse::<u32>()).is_ok())
        };
        let words = || block.lines.iter().map(|(_, line)| line).filter(|line| !is_extra(line));
        let is_numbered = |first: usize| {
            words().next().is_some()
                && words().zip(first..).all(|(line, number)| {
                    matches!(columns(line)[..], [id, _, _, ..] if id.parse() == Ok(number))
                })
        };
        let has_ids = self.has_ids.unwrap_or_else(|| is_numbered(1) || is_numbered(0));
        if block.lines.len() > 1 {
            self.has_ids = Some(has_ids);
        }
        if has_ids {
            block.lines.retain(|(_, line)| !is_extra(line));
            block.token_column = 1;
        }
    }
}
