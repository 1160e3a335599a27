//! A file of lemmas: a line for each line of the corpus, and a lemma for each token.

use super::annotation::Notes;
use crate::support::io::input::Lines;
use crate::text::corpus::tokens;
use crate::{Error, Result};

/// Stands for the lemma of a token that has none.
const NO_LEMMA: &str = "_";
const ONE_FOR_EACH_LINE: &str = "give a line of lemmas for each line of the corpus";

pub struct LemmaFile(Lines);

impl LemmaFile {
    pub fn new(lines: Lines) -> Self {
        Self(lines)
    }

    /// Call it for every line of the corpus, in order.
    pub fn next_notes(&mut self, words: &[&str]) -> Result<Vec<Notes>> {
        let (lines, number) = (self.0.number(), self.0.number() + 1);
        let Some(line) = self.0.next_line()? else {
            let cause =
                format!("the lemmas have {lines} lines, but the corpus has a line {number}");
            return Err(Error::new(cause).at(self.0.name(), number).remedy(ONE_FOR_EACH_LINE));
        };
        // The corpus has left this line out, as empty or too long.
        if words.is_empty() {
            return Ok(Vec::new());
        }
        let notes = |lemma: &str| {
            let lemmas = Vec::from_iter((lemma != NO_LEMMA).then(|| lemma.to_owned()));
            Notes { lemmas, ..Notes::default() }
        };
        let notes = Vec::from_iter(tokens(line).map(notes));
        if notes.len() == words.len() {
            return Ok(notes);
        }
        let cause = format!(
            "this line has {} lemmas, but its sentence has {} tokens",
            notes.len(),
            words.len()
        );
        let remedy =
            format!("give a lemma for each token, punctuation too, and `{NO_LEMMA}` for none");
        Err(self.0.error(cause).remedy(remedy))
    }

    /// Checks that nothing but blank lines is left over.
    pub fn finish(mut self) -> Result<()> {
        let (corpus_lines, mut lines) = (self.0.number(), self.0.number());
        while let Some(line) = self.0.next_line()? {
            if !line.trim().is_empty() {
                lines = self.0.number();
            }
        }
        if lines == corpus_lines {
            return Ok(());
        }
        Err(self.unequal(lines, corpus_lines))
    }

    /// The error for a file that ends too soon, if this one has ended.
    pub fn shortage(&mut self, corpus_lines: usize) -> Result<Option<Error>> {
        let is_over = self.0.peek_line(0)?.is_none() && self.0.number() < corpus_lines;
        Ok(is_over.then(|| self.unequal(self.0.number(), corpus_lines)))
    }

    fn unequal(&self, lines: usize, corpus_lines: usize) -> Error {
        Error::new(format!("the lemmas have {lines} lines, but the corpus has {corpus_lines}"))
            .at(self.0.name(), lines.min(corpus_lines) + 1)
            .remedy(ONE_FOR_EACH_LINE)
    }
}
