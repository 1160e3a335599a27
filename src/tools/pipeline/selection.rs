//! Copies the chosen lines of parallel files, whole and in step.

use std::fs::File;
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

use super::in_step::ANY_LENGTH;
use crate::support::error::is_out_of_room;
use crate::support::io::guard;
use crate::support::io::input::{Lines, LongLines};
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::corpus::PairReader;
use crate::text::corpus::source::{NoPair, Source};
use crate::text::table::Wanted;
use crate::{Error, Result};

/// A file that can be read twice, even if it is a pipe.
struct Input {
    path: PathBuf,
    name: String,
    copy: Option<File>,
}

impl Input {
    fn open(path: &Path) -> Result<Self> {
        let is_standard = crate::support::io::is_standard(path);
        let name = if is_standard { "standard input".into() } else { path.display().to_string() };
        let mut copy = None;
        if is_standard || !path.is_file() {
            let file = copy.insert(tempfile::tempfile().map_err(Error::temporary)?);
            let copied = if is_standard {
                io::copy(&mut guard::standard_input()?, file)
            } else {
                io::copy(&mut guard::open(path)?, file)
            };
            copied.map_err(|error| {
                if is_out_of_room(&error) {
                    Error::temporary(error)
                } else {
                    Error::io(&name, &error)
                }
            })?;
        }
        Ok(Self { path: path.to_owned(), name, copy })
    }

    fn lines(&self) -> Result<Lines> {
        let Some(mut copy) = self.copy.as_ref() else { return Lines::open(&self.path) };
        let start = copy.rewind().and_then(|()| copy.try_clone());
        Lines::from_reader(&self.name, start.map_err(Error::temporary)?)
    }
}

/// The one or two files of a corpus, then any others with a line for each pair, each with its output.
pub struct Selection {
    files: Vec<(Input, Output)>,
    corpus_files: usize,
}

impl Selection {
    pub fn new(corpus: &[PathBuf], outputs: &[impl AsRef<Path>]) -> Result<Self> {
        if corpus.len() != outputs.len() {
            let (inputs, outputs) = (corpus.len(), outputs.len());
            return Err(Error::new(format!(
                "the corpus has {inputs} file(s), but the output {outputs}"
            ))
            .remedy("name one output for each file of the corpus, in the same order"));
        }
        let mut selection = Self { files: Vec::new(), corpus_files: corpus.len() };
        corpus.iter().zip(outputs).try_for_each(|(from, to)| selection.add(from, to.as_ref()))?;
        Ok(selection)
    }

    pub fn add(&mut self, from: &Path, to: &Path) -> Result<()> {
        let output = Output::create(Some(to))?;
        self.files.push((Input::open(from)?, output));
        Ok(())
    }

    pub fn reader(&self, wanted: Wanted<'_>, resources: &Resources) -> Result<PairReader> {
        let mut files = self.files[..self.corpus_files].iter().map(|(input, _)| input.lines());
        let (first, second) =
            (files.next().expect("a corpus has a file")?, files.next().transpose()?);
        let is_sheet = first.is_sheet || second.as_ref().is_some_and(|lines| lines.is_sheet);
        let source = Source::of_lines(first, second, wanted, resources)?;
        if is_sheet || !source.has_a_pair_a_line() {
            return Err(Error::new(
                "lines are dropped and copied here, and this file has no line for each pair",
            )
            .in_file(source.name())
            .remedy("save it as TSV, CSV or JSONL"));
        }
        Ok(PairReader::new(source, ANY_LENGTH, wanted.languages, resources)?.noting_lines())
    }

    /// Refuses a corpus in which dropping a line could damage other pairs.
    pub fn check_lines_can_be_dropped(reader: &PairReader) -> Result<()> {
        if reader.source().are_ids_in_step() == Some(false) {
            return Err(Error::new(
                "lines are dropped in step here, and the two files' ids are not",
            )
            .in_file(reader.name())
            .remedy("give both files the same ids, in the same order"));
        }
        for &(line, reason) in reader.lines_without_pairs() {
            let (cause, remedy) = match reason {
                NoPair::Continuation => (
                    "a quoted cell runs on to this line, so dropping lines could cut it",
                    "export the table with a pair on each line",
                ),
                NoPair::Gap => (
                    "the sentence numbers have a gap here",
                    "take `<s snum=…>` and `</s>` off the lines",
                ),
                NoPair::Heading | NoPair::Range | NoPair::TooLong | NoPair::Broken => continue,
            };
            return Err(Error::new(cause).at(reader.name(), line).remedy(remedy));
        }
        Ok(())
    }

    /// Keeps a header, and keeps a `<range>` only if the verse that it is joined to is kept.
    pub fn keep_headers_and_ranges(reader: &PairReader, kept: &mut [bool]) {
        for &(line, reason) in reader.lines_without_pairs() {
            match reason {
                NoPair::Heading => kept[line - 1] = true,
                NoPair::Range => kept[line - 1] = line > 1 && kept[line - 2],
                NoPair::Continuation | NoPair::Gap | NoPair::TooLong | NoPair::Broken => {}
            }
        }
    }

    /// Writes the lines that are `kept`, and only then puts these outputs and the `others` in place.
    pub fn finish(self, kept: &[bool], others: impl IntoIterator<Item = Output>) -> Result<()> {
        let mut outputs = Vec::from_iter(others);
        for (input, mut output) in self.files {
            let mut lines = input.lines()?.with_long_lines(LongLines::Skip);
            let mut verdicts = kept.iter();
            while let Some(line) = lines.next_line()? {
                if verdicts.next() == Some(&true) {
                    output.write(line).and_then(|()| output.write("\n"))?;
                    if lines.was_too_long() {
                        let error = lines.error("this line is too long to copy");
                        return Err(error.remedy("check that this is the right file"));
                    }
                }
            }
            let (found, pairs) = (lines.number(), kept.len());
            if found != pairs {
                return Err(Error::new(format!(
                    "this file has {found} lines, but there are {pairs} pairs"
                ))
                .at(&input.name, found.min(pairs) + 1)
                .remedy("give files with exactly one line for each pair"));
            }
            outputs.push(output);
        }
        Output::finish_all(outputs)
    }
}
