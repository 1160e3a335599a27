//! A file of labelled text, one record at a time.

use std::path::Path;

use super::bio::{self, Scheme};
use super::conll::{self, Block, ConllReader};
use super::{Form, JsonRecord, Labelled, Labels, Text};
use crate::support::io::input::{Faults, Lines};
use crate::{Error, Result};

pub struct Entry {
    pub labelled: Labelled,
    /// That of its first token.
    pub line: usize,
    /// Its lines as the file has them.
    pub written: String,
    pub starts_document: bool,
}

pub struct LabelledReader {
    file: ConllReader,
    labels: Labels,
    scheme: Scheme,
    strays: Faults,
    broken: Faults,
    first_break: Option<String>,
}

impl Labels {
    /// For a file that starts with BIO tags or with spans.
    pub fn held_by(path: &Path) -> Option<Self> {
        const LINES: usize = 20;
        let mut lines = Lines::open(Some(path).filter(|path| path.is_file())?).ok()?;
        if lines.peek().ok()?.trim_ascii_start().starts_with(b"{\"") {
            let first: serde_json::Value = lines.next_line().ok()??.parse().ok()?;
            return first["text"].is_string().then_some(Self::Spans);
        }
        let head = std::iter::from_fn(|| lines.next_line().ok()?.map(str::to_owned));
        let mut rows =
            head.filter(|line| !line.trim().is_empty() && !line.starts_with('#')).peekable();
        // NAACL's lines are numbers, and may end with `S`.
        let is_tagged = |line: String| matches!(conll::columns(&line)[..], [_, .., last] if bio::is_tag(last) && last != "S");
        (rows.peek().is_some() && rows.take(LINES).all(is_tagged)).then_some(Self::Bio)
    }
}

impl LabelledReader {
    pub fn new(lines: Lines, labels: Labels) -> Self {
        let (scheme, strays, broken, first_break) = Default::default();
        Self { file: ConllReader::new(lines), labels, scheme, strays, broken, first_break }
    }

    pub fn name(&self) -> &str {
        self.file.lines.name()
    }

    pub fn may_block(&self) -> bool {
        self.file.may_block()
    }

    pub fn next_entry(&mut self) -> Result<Option<Entry>> {
        if self.labels.are_on_tokens() {
            let Some(block) = self.file.next_block()? else { return Ok(None) };
            let (labelled, line) = (self.read_block(&block)?, block.line_of(0));
            let Block { written, starts_document, .. } = block;
            return Ok(Some(Entry { labelled, line, written, starts_document }));
        }
        let Some(written) = self.file.next_line()? else { return Ok(None) };
        let line = self.file.number();
        let labelled = match self.labels {
            Labels::Spans => {
                JsonRecord::parse(&written).map_err(|own| own.at(self.name(), line))?
            }
            _ => Labelled::markup(&written).unwrap_or_else(|error| {
                self.broken.record(line);
                self.first_break.get_or_insert_with(|| error.brief());
                Labelled { text: Text::raw(""), spans: Vec::new(), form: Form::Broken(error) }
            }),
        };
        Ok(Some(Entry { labelled, line, written: written + "\n", starts_document: false }))
    }

    fn read_block(&mut self, block: &Block) -> Result<Labelled> {
        let (tokens, tags) = (block.tokens(), block.labels(self.name())?);
        if self.labels == Labels::Tags {
            return Labelled::tags(&tokens, &tags);
        }
        let read = bio::read(&tags, self.scheme).map_err(|at| {
            Error::new(format!("`{}` is not a BIO tag", tags[at]))
                .at(self.name(), block.line_of(at))
                .remedy("write `B-LABEL`, `I-LABEL` or `O`; plain tags need `--labels tags`")
        })?;
        read.strays.iter().for_each(|&at| self.strays.record(block.line_of(at)));
        self.scheme = read.scheme;
        Ok(Labelled::on_tokens(Text::of_tokens(tokens), read.spans, Form::Bio(read.scheme)))
    }

    /// How many more records there are.
    pub fn count_rest(&mut self) -> Result<usize> {
        std::iter::from_fn(|| self.next_entry().transpose()).map(|entry| entry.map(|_| 1)).sum()
    }

    /// Tells of the faults so far.
    pub fn warn(&mut self) {
        let name = self.file.lines.name();
        self.strays.warn(name, "an `I-` tag without its `B-` starts a span");
        if let Some(cause) = self.first_break.take() {
            let fault = format!("the markup is broken, so its tags are left out: {cause}");
            self.broken.warn(name, &fault);
        }
    }
}
