//! A file of labelled text, one record at a time.

use super::bio::{self, Scheme};
use super::columns::Layout;
use super::conll::{self, Block, ConllReader, is_blank};
use super::doubts::Doubt;
use super::json::Fields;
use super::token_lists::{self, TokenLists};
use super::{Form, JsonRecord, LabelOptions, Labelled, Labels, Length, Text};
use crate::support::io::input::{Faults, Lines};
use crate::text::exchange::Kind;
use crate::text::markup::Syntax;
use crate::{Error, Result};

pub struct LabelledSentence {
    pub labelled: Labelled,
    /// The line of its first token.
    pub line: usize,
    /// Its lines as the file has them.
    pub written: String,
    pub starts_document: bool,
    /// Its record, if its tokens and tags came as JSON.
    pub lists: Option<TokenLists>,
}

pub struct LabelledReader {
    file: ConllReader,
    labels: Labels,
    options: LabelOptions,
    is_conll: bool,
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
            let line = lines.peek_line(0).ok()??;
            if token_lists::has_tokens(line) && TokenLists::parse(line, Self::Bio, None).is_ok() {
                return Some(Self::Bio);
            }
            return Fields::parse(line).ok()?.get::<String>("text", "").ok().map(|_| Self::Spans);
        }
        let (mut index, mut rows) = (0, 0);
        while rows < TELLING_ROWS
            && let Ok(Some(line)) = lines.peek_line(index)
        {
            index += 1;
            if is_blank(line) || line.starts_with('#') {
                continue;
            }
            // NAACL's lines are numbers with an `S`, and a sentence may hold the word "I".
            let is_tag = |cell: &&str| *cell == bio::OUTSIDE || cell.len() > 1 && bio::is_tag(cell);
            let cells = conll::cells(line);
            let [_, after_first @ .., last] = &cells[..] else { return None };
            if !(bio::is_tag(last) && *last != "S"
                || line.contains('\t') && after_first.iter().any(is_tag))
            {
                return None;
            }
            rows += 1;
        }
        (rows > 0).then_some(Self::Bio)
    }
}

impl LabelledReader {
    pub fn new(lines: Lines, labels: Labels, options: &LabelOptions) -> Result<Self> {
        if options.offsets.is_some() && labels != Labels::Spans {
            return Err(Error::option("only spans have offsets").remedy("leave --offsets out"));
        }
        if options.label_column.is_some() && labels.syntax().is_some() {
            return Err(Error::option("markup has no columns").remedy("leave --label-column out"));
        }
        let (is_conll, scheme, strays, broken, first_break) = Default::default();
        let (file, options) = (ConllReader::new(lines), options.clone());
        let mut reader =
            Self { file, labels, options, is_conll, scheme, strays, broken, first_break };
        if labels.are_on_tokens() {
            let first = reader.file.lines.peek_line(0)?.unwrap_or_default();
            reader.is_conll = Fields::parse(first).is_err();
            if reader.is_conll { reader.find_columns()? } else { reader.find_scheme_of_lists()? }
        }
        Ok(reader)
    }

    fn find_columns(&mut self) -> Result<()> {
        let name = self.name().to_owned();
        let head = conll::head(&mut self.file.lines)?;
        let mut layout = Layout::of(&head);
        if let Some(wanted) = &self.options.label_column {
            layout.choose(wanted, &head).map_err(|error| error.in_file(name))?;
        } else if self.labels == Labels::Tags {
            layout.choose_tags();
        } else if let Some(doubt) = layout.choose_spans(&head) {
            self.file.doubts.record(1, doubt);
        }
        self.scheme = layout.scheme(&head);
        (self.file.layout, self.file.is_bio) = (layout, self.labels == Labels::Bio);
        Ok(())
    }

    fn find_scheme_of_lists(&mut self) -> Result<()> {
        let wanted = self.options.label_column.as_deref();
        let mut tags = Vec::new();
        for line in self.file.lines.sample(token_lists::SAMPLE, |_| false)? {
            if let Ok(lists) = TokenLists::parse(line, self.labels, wanted) {
                tags.extend(lists.tags);
            }
        }
        self.scheme = Scheme::of(tags.iter().map(String::as_str));
        Ok(())
    }

    pub fn name(&self) -> &str {
        self.file.lines.name()
    }

    pub fn may_block(&self) -> bool {
        self.file.lines.may_block()
    }

    pub fn next_entry(&mut self) -> Result<Option<LabelledSentence>> {
        if self.is_conll {
            let Some(block) = self.file.next_block()? else { return Ok(None) };
            let (tokens, tags) = (self.file.tokens(&block), self.file.labels(&block)?);
            let labelled = self.on_tokens(&tokens, &tags, |token| block.line_of(token))?;
            let line = block.line_of(0);
            let Block { written, starts_document, .. } = block;
            return Ok(Some(LabelledSentence {
                labelled,
                line,
                written,
                starts_document,
                lists: None,
            }));
        }
        let mut written = self.file.lines.next_line()?;
        while self.labels.are_on_tokens() && written.is_some_and(is_blank) {
            written = self.file.lines.next_line()?;
        }
        let Some(written) = written.map(str::to_owned) else { return Ok(None) };
        let (line, mut lists) = (self.file.lines.number(), None);
        let labelled = match (self.labels, self.labels.syntax()) {
            (_, Some(syntax)) => self.read_markup(&written, syntax),
            (Labels::Spans, _) => self.read_spans(&written)?,
            _ => {
                let lists = lists.insert(self.read_lists(&written)?);
                self.on_tokens(&lists.tokens, &lists.tags, |_| line)?
            }
        };
        let written = written + "\n";
        Ok(Some(LabelledSentence { labelled, line, written, starts_document: false, lists }))
    }

    fn read_markup(&mut self, written: &str, syntax: Syntax) -> Labelled {
        let line = self.file.lines.number();
        if syntax == Syntax::Xml && Syntax::is_surely_usfm(written) {
            let cause = "USFM's markers are read as text".to_owned();
            self.file
                .doubts
                .record(line, Doubt { cause, remedy: "give `--labels usfm` to carry them" });
        }
        Labelled::markup(written, syntax).unwrap_or_else(|error| {
            self.broken.record(line);
            self.first_break.get_or_insert_with(|| error.brief());
            Labelled { text: Text::raw(""), spans: Vec::new(), form: Form::Broken(error, syntax) }
        })
    }

    fn read_spans(&mut self, written: &str) -> Result<Labelled> {
        let line = self.file.lines.number();
        let labelled = JsonRecord::parse(written, &self.options)
            .map_err(|error| error.at(self.name(), line))?;
        for doubt in labelled.doubts() {
            self.file.doubts.record(line, doubt.clone());
        }
        Ok(labelled)
    }

    fn read_lists(&mut self, written: &str) -> Result<TokenLists> {
        let (line, wanted) = (self.file.lines.number(), self.options.label_column.as_deref());
        let mut lists = TokenLists::parse(written, self.labels, wanted)
            .map_err(|error| error.at(self.name(), line))?;
        if let Some(doubt) = lists.doubt.take() {
            self.file.doubts.record(line, doubt);
        }
        Ok(lists)
    }

    fn on_tokens(
        &mut self,
        tokens: &[impl AsRef<str>],
        tags: &[impl AsRef<str>],
        line_of: impl Fn(usize) -> usize,
    ) -> Result<Labelled> {
        if self.labels == Labels::Tags {
            return Labelled::tags(tokens, tags);
        }
        let read = bio::read(tags, self.scheme).map_err(|at| {
            Error::new(format!("`{}` is not a BIO tag", tags[at].as_ref()))
                .at(self.name(), line_of(at))
                .remedy("write `B-LABEL`, `I-LABEL` or `O`; plain tags need `--labels tags`, and --label-column names another column")
        })?;
        read.strays.iter().for_each(|&at| self.strays.record(line_of(at)));
        self.scheme = read.scheme;
        Ok(Labelled::on_tokens(Text::of_tokens(tokens), read.spans, Form::Bio(read.scheme)))
    }

    /// Adds the remaining records to `length`.
    pub fn count_rest(&mut self, length: &mut Length) -> Result<()> {
        while let Some(entry) = self.next_entry()? {
            length.add(&entry.written);
        }
        Ok(())
    }

    /// Warns about the faults that were met so far.
    pub fn warn(&mut self) {
        let name = self.file.lines.name();
        self.file.doubts.warn(name);
        self.strays.warn(name, "an `I-` tag without its `B-` starts a span");
        if let Some(cause) = self.first_break.take() {
            let fault = format!("the markup is broken, so its tags are left out: {cause}");
            self.broken.warn(name, &fault);
        }
    }
}
