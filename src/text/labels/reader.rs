//! A file of labelled text, one record at a time.

use super::bio::{self, Scheme};
use super::conll::{self, Block, ConllReader};
use super::{Form, JsonRecord, Labelled, Labels, Text};
use crate::support::io::input::{Faults, Lines};
use crate::text::exchange::Kind;
use crate::{Error, Result};

pub struct LabelledSentence {
    pub labelled: Labelled,
    /// The line of its first token.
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
    /// The labels of a file that starts with BIO tags or with spans. No line is taken from it.
    pub fn held_by(lines: &mut Lines) -> Option<Self> {
        const TELLING_ROWS: usize = 20;
        if matches!(Kind::of(lines), Ok(Kind::Jsonl)) {
            let first: serde_json::Value = lines.peek_line(0).ok()??.parse().ok()?;
            return first["text"].is_string().then_some(Self::Spans);
        }
        let (mut index, mut rows) = (0, 0);
        while rows < TELLING_ROWS
            && let Ok(Some(line)) = lines.peek_line(index)
        {
            index += 1;
            if line.trim().is_empty() || line.starts_with('#') {
                continue;
            }
            // NAACL's lines are numbers, and may end with `S`.
            if !matches!(conll::columns(line)[..], [_, .., last] if bio::is_tag(last) && last != "S")
            {
                return None;
            }
            rows += 1;
        }
        (rows > 0).then_some(Self::Bio)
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
        self.file.lines.may_block()
    }

    pub fn next_entry(&mut self) -> Result<Option<LabelledSentence>> {
        if self.labels.are_on_tokens() {
            let Some(block) = self.file.next_block()? else { return Ok(None) };
            let (labelled, line) = (self.read_block(&block)?, block.line_of(0));
            let Block { written, starts_document, .. } = block;
            return Ok(Some(LabelledSentence { labelled, line, written, starts_document }));
        }
        let Some(written) = self.file.lines.next_line()?.map(str::to_owned) else {
            return Ok(None);
        };
        let line = self.file.lines.number();
        let labelled = match self.labels {
            Labels::Spans => {
                JsonRecord::parse(&written).map_err(|error| error.at(self.name(), line))?
            }
            _ => Labelled::markup(&written).unwrap_or_else(|error| {
                self.broken.record(line);
                self.first_break.get_or_insert_with(|| error.brief());
                Labelled { text: Text::raw(""), spans: Vec::new(), form: Form::Broken(error) }
            }),
        };
        Ok(Some(LabelledSentence {
            labelled,
            line,
            written: written + "\n",
            starts_document: false,
        }))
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

    /// Warns about the faults that were met so far.
    pub fn warn(&mut self) {
        let name = self.file.lines.name();
        self.strays.warn(name, "an `I-` tag without its `B-` starts a span");
        if let Some(cause) = self.first_break.take() {
            let fault = format!("the markup is broken, so its tags are left out: {cause}");
            self.broken.warn(name, &fault);
        }
    }
}
