//! Trees or glosses from a user's file, checked against the corpus as they are read.

use std::collections::VecDeque;
use std::path::Path;

use super::brackets::Brackets;
use super::conllu::Conllu;
use super::fit::{self, Fitted, Mismatch};
use super::glosses::Glosses;
use super::head_rules::HeadRules;
use super::sentence::Sentence;
use crate::knowledge::syntax::annotation::Notes;
use crate::knowledge::syntax::tree::Tree;
use crate::support::io::cells::printable;
use crate::support::io::input::Lines;
use crate::support::io::resources::{Resources, Source};
use crate::text::language::codes;
use crate::{Error, Result};

/// How many extra trees in a row are passed over in search of the one that fits a line.
const LOOKAHEAD: usize = 3;
/// How many trees are kept in case their lines are still to come.
const MAX_HELD: usize = 256;
/// If none of so many lines has its tree, the file is for some other text.
const MAX_FIRST_MISSES: usize = 20;
const REMEDY: &str = "give one for each line of the corpus, in order, and of the right side";

/// What a file has for one line of the corpus.
#[derive(Default)]
pub struct LineAnnotation {
    pub tree: Option<Tree>,
    pub notes: Vec<Notes>,
    /// Why some of the file goes unused here.
    pub fault: Option<Error>,
}

/// Streams CoNLL-U, Penn brackets or interlinear glosses.
pub struct TreeReader {
    lines: Lines,
    file: String,
    format: Format,
    ready: VecDeque<Sentence>,
    /// How many of the next trees may belong to lines that were given without tokens, or that
    /// their trees did not fit.
    spare: usize,
    /// How many lines of the corpus have had their trees.
    corpus_lines: usize,
    /// The first fault and the number of faults, until some tree has fitted.
    first_misses: Option<(Option<Error>, usize)>,
}

enum Format {
    Conllu(Conllu),
    Brackets(Box<Brackets>),
    Glosses(Box<Glosses>),
}

impl Format {
    /// Goes by the first line that is neither blank nor a comment.
    fn detect(line: &str, head_rules: Option<&Source>) -> Result<Option<Self>> {
        if line.trim_start().starts_with('\\') {
            return Ok(Some(Self::Glosses(Box::default())));
        }
        if !line.trim_start().starts_with('(') {
            return Ok(Some(Self::Conllu(Conllu::default())));
        }
        let rules = head_rules.map(HeadRules::read).transpose()?;
        Ok(rules.map(|rules| Self::Brackets(Box::new(Brackets::new(rules)))))
    }

    fn feed(
        &mut self,
        line: &str,
        file: &str,
        number: usize,
        ready: &mut VecDeque<Sentence>,
    ) -> Result<()> {
        match self {
            Self::Conllu(reader) => {
                reader.feed(line, file, number).map(|ended| ready.extend(ended))
            }
            Self::Brackets(reader) => reader.feed(line, file, number, ready),
            Self::Glosses(reader) => {
                reader.feed(line, file, number).map(|ended| ready.extend(ended))
            }
        }
    }

    fn end(&mut self, file: &str) -> Result<Option<Sentence>> {
        match self {
            Self::Conllu(reader) => reader.end(file),
            Self::Brackets(reader) => reader.end(file).map(|()| None),
            Self::Glosses(reader) => reader.end(file),
        }
    }
}

impl TreeReader {
    pub fn open(path: &Path, code: &str, resources: &Resources) -> Result<Self> {
        Self::new(Lines::open(path)?, code, Self::head_rules(code, resources)?.as_ref())
    }

    /// The language's head rules. Penn brackets need them, and CoNLL-U does not.
    pub fn head_rules(code: &str, resources: &Resources) -> Result<Option<Source>> {
        codes::text_of(code, "grammars/{}.heads.yaml", resources)
    }

    pub fn new(mut lines: Lines, code: &str, head_rules: Option<&Source>) -> Result<Self> {
        let is_aside = |line: &str| line.trim().is_empty() || line.trim_start().starts_with('#');
        while lines.peek_line(0)?.is_some_and(is_aside) {
            lines.next_line()?;
        }
        let first_line = lines.peek_line(0)?.unwrap_or_default();
        let format = Format::detect(first_line, head_rules)?.ok_or_else(|| {
            Error::new(format!("there are no head rules to read brackets in the language `{code}`"))
                .at(lines.name(), lines.number() + 1)
                .remedy(format!(
                    "give CoNLL-U, or write DIR/grammars/{code}.heads.yaml and give --resources DIR"
                ))
        })?;
        let mut reader = Self::of_format(lines, format);
        // A file of another kind fails here, before any time is spent on training.
        reader.feed_line()?;
        Ok(reader)
    }

    /// Unlike [`new`](Self::new), this also reads glosses that have no markers.
    pub fn of_glosses(lines: Lines) -> Self {
        Self::of_format(lines, Format::Glosses(Box::default()))
    }

    fn of_format(lines: Lines, format: Format) -> Self {
        let (file, ready, first_misses) =
            (lines.name().to_owned(), VecDeque::new(), Some((None, 0)));
        Self { lines, file, format, ready, spare: 0, corpus_lines: 0, first_misses }
    }

    /// Passes the next line to the format's reader, and says whether there was one.
    fn feed_line(&mut self) -> Result<bool> {
        let number = self.lines.number() + 1;
        let Some(line) = self.lines.next_line()? else { return Ok(false) };
        self.format.feed(line, &self.file, number, &mut self.ready)?;
        Ok(true)
    }

    /// Reads on until `ready` has this sentence, and says whether the file has so many.
    fn reach(&mut self, index: usize) -> Result<bool> {
        while self.ready.len() <= index {
            if !self.feed_line()? {
                self.ready.extend(self.format.end(&self.file)?);
                break;
            }
        }
        Ok(index < self.ready.len())
    }

    fn what(&self) -> &'static str {
        if matches!(self.format, Format::Glosses(_)) { "example" } else { "tree" }
    }

    fn fit(&self, index: usize, tokens: &[&str]) -> Result<Fitted, Mismatch> {
        let (sentence, is_glossed) =
            (&self.ready[index], matches!(self.format, Format::Glosses(_)));
        let loosely = || is_glossed.then(|| fit::by_position(sentence, tokens)).flatten();
        fit::by_spelling(sentence, tokens).or_else(|mismatch| loosely().ok_or(mismatch))
    }

    /// Like [`next_entry`](Self::next_entry), but anything less than a tree that fits is an error.
    pub fn next_tree(&mut self, tokens: &[&str]) -> Result<Tree> {
        match self.next_within(tokens, 0)? {
            LineAnnotation { fault: Some(fault), .. } => Err(fault),
            LineAnnotation { tree: None, .. } if !tokens.is_empty() => {
                let cause = format!("the words for line {} have no heads", self.corpus_lines);
                Err(self.lines.error(cause).remedy("give CoNLL-U with heads, or Penn brackets"))
            }
            LineAnnotation { tree, .. } => Ok(tree.unwrap_or_default()),
        }
    }

    /// Call it for every line of the corpus, in order. One without tokens need not be in the file.
    pub fn next_entry(&mut self, tokens: &[&str]) -> Result<LineAnnotation> {
        self.next_within(tokens, LOOKAHEAD)
    }

    fn next_within(&mut self, tokens: &[&str], lookahead: usize) -> Result<LineAnnotation> {
        self.corpus_lines += 1;
        if tokens.is_empty() {
            self.spare += 1;
            return Ok(LineAnnotation::default());
        }
        let (mut index, mut nearest) = (0, None::<Mismatch>);
        while index <= self.spare + lookahead && self.reach(index)? {
            match self.fit(index, tokens) {
                Ok(fitted) => return self.take(index, fitted, tokens),
                Err(_) if index > self.spare => {}
                // Of two trees that match equally far, the later is likelier to be this line's.
                Err(mismatch)
                    if nearest.as_ref().is_some_and(|best| best.matched > mismatch.matched) => {}
                Err(mismatch) => nearest = Some(mismatch),
            }
            index += 1;
            if index == MAX_HELD {
                self.ready.pop_front();
                (index, self.spare) = (index - 1, self.spare.saturating_sub(1));
            }
        }
        let (what, corpus_line) = (self.what(), self.corpus_lines);
        let Some(Mismatch { matched, line, word }) = nearest else {
            let cause = format!("the {what}s end before line {corpus_line} of the corpus");
            return Err(self.lines.error(cause).remedy(REMEDY));
        };
        let [found, wanted] = [word.as_deref(), tokens.get(matched).copied()]
            .map(|text| text.map_or("no more".to_owned(), |text| format!("`{}`", printable(text))));
        let cause = format!(
            "the {what} does not match line {corpus_line} of the corpus: \
             at token {}, the {what} has {found} and the corpus has {wanted}",
            matched + 1
        );
        let fault = Error::new(cause).at(&self.file, line).remedy(REMEDY);
        self.spare += 1;
        if let Some((first, count)) = &mut self.first_misses {
            let first = first.get_or_insert_with(|| fault.clone());
            *count += 1;
            if *count == MAX_FIRST_MISSES {
                return Err(first
                    .clone()
                    .remedy(format!("nor does any of the next {}; {REMEDY}", *count - 1)));
            }
        }
        Ok(LineAnnotation { fault: Some(fault), ..LineAnnotation::default() })
    }

    /// The sentence at `index` fits, so those before it are done with.
    fn take(
        &mut self,
        index: usize,
        (tree, notes): Fitted,
        tokens: &[&str],
    ) -> Result<LineAnnotation> {
        let extra = (index > self.spare).then(|| {
            let cause = format!("this {} has no line in the corpus", self.what());
            (&self.ready[self.spare], cause)
        });
        let flawed = self.ready[index].flaw.clone().map(|flaw| (&self.ready[index], flaw));
        let entry = if flawed.is_some() {
            LineAnnotation::default()
        } else {
            LineAnnotation { tree, notes, fault: None }
        };
        let fault = flawed.or(extra).map(|(sentence, cause)| {
            Error::new(cause).at(&self.file, sentence.tokens[0].line).remedy(REMEDY)
        });
        self.ready.drain(..=index);
        self.first_misses = None;
        // This tree could still be that of an empty line with the same words.
        let may_repeat = index < self.spare && self.reach(0)? && self.fit(0, tokens).is_ok();
        self.spare = if may_repeat { self.spare - index } else { 0 };
        Ok(LineAnnotation { fault, ..entry })
    }

    /// Checks that nothing is left over.
    pub fn finish(mut self) -> Result<()> {
        for _ in 0..self.spare {
            self.reach(0)?;
            self.ready.pop_front();
        }
        if !self.reach(0)? {
            return Ok(());
        }
        Err(Error::new(format!(
            "this {} is left over after the last line of the corpus",
            self.what()
        ))
        .at(&self.file, self.ready[0].tokens[0].line)
        .remedy(REMEDY))
    }
}
