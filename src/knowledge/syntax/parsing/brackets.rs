//! Penn Treebank brackets, read without recursion. A tree may span lines or share one.

use std::collections::VecDeque;

use super::head_rules::{Constituent, HeadRules};
use super::phrases::Converter;
use super::sentence::{Sentence, check_size};
use crate::{Error, Result};

const DEEPEST: usize = 5000;
const BALANCE: &str = "balance the brackets, and write those of the text as -LRB- and -RRB-";

/// A bracket that is not closed yet.
#[derive(Default)]
struct Open {
    line: usize,
    label: String,
    word: Option<String>,
    has_brackets: bool,
    children: Vec<Constituent>,
}

pub struct Brackets {
    converter: Converter,
    open: Vec<Open>,
    /// How many brackets the current tree has had, open or closed.
    count: usize,
}

impl Brackets {
    pub fn new(rules: HeadRules) -> Self {
        Self { converter: Converter::new(rules), open: Vec::new(), count: 0 }
    }

    /// Takes line `number` of `file`, and adds the trees that end on it to `ready`.
    pub fn feed(
        &mut self,
        line: &str,
        file: &str,
        number: usize,
        ready: &mut VecDeque<Sentence>,
    ) -> Result<()> {
        let mut rest = line.trim_ascii_start();
        if self.open.is_empty() && rest.starts_with('#') {
            return Ok(());
        }
        while !rest.is_empty() {
            let ends_piece = |c: char| c == '(' || c == ')' || c.is_ascii_whitespace();
            let (piece, after) = rest.split_at(rest.find(ends_piece).unwrap_or(rest.len()).max(1));
            let outcome = match piece {
                "(" => self.descend(number),
                ")" => self.close(ready),
                text => self.text(text),
            };
            outcome.map_err(|error| {
                let column = line[..line.len() - rest.len()].chars().count() + 1;
                error.at(file, number).pointing(line, column)
            })?;
            rest = after.trim_ascii_start();
        }
        Ok(())
    }

    /// Checks that the last tree was closed.
    pub fn end(&self, file: &str) -> Result<()> {
        let Some(outermost) = self.open.first() else { return Ok(()) };
        Err(Error::new("the tree that starts here is never closed")
            .at(file, outermost.line)
            .remedy(BALANCE))
    }

    fn descend(&mut self, line: usize) -> Result<()> {
        if self.open.len() == DEEPEST {
            return Err(Error::new(format!("the brackets are over {DEEPEST} deep")).remedy(BALANCE));
        }
        self.count = if self.open.is_empty() { 0 } else { self.count + 1 };
        check_size(self.count, "brackets")?;
        if let Some(parent) = self.open.last_mut() {
            if let Some(word) = &parent.word {
                return Err(Error::new(format!("a `)` is missing after `{word}`")).remedy(BALANCE));
            }
            parent.has_brackets = true;
        }
        self.open.push(Open { line, ..Open::default() });
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        match self.open.last_mut().filter(|open| !open.has_brackets && open.word.is_none()) {
            Some(open) if open.label.is_empty() => open.label = text.to_owned(),
            Some(open) => open.word = Some(text.to_owned()),
            None => {
                return Err(Error::new(format!("`{text}` has no bracket and tag of its own"))
                    .remedy("write each word as (TAG word)"));
            }
        }
        Ok(())
    }

    fn close(&mut self, ready: &mut VecDeque<Sentence>) -> Result<()> {
        let closed =
            self.open.pop().ok_or_else(|| Error::new("this `)` closes nothing").remedy(BALANCE))?;
        let constituent = match closed.word {
            Some(word) => self.converter.word(&closed.label, word, closed.line),
            None => self.converter.phrase(&closed.label, closed.children),
        };
        match self.open.last_mut() {
            Some(parent) => parent.children.extend(constituent),
            None => ready.extend(self.converter.take_sentence()),
        }
        Ok(())
    }
}
