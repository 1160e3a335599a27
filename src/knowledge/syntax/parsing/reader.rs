//! Trees from a user's file, checked against the corpus as they are read.

use std::collections::VecDeque;
use std::ops::Range;
use std::path::Path;

use super::brackets::Brackets;
use super::conllu::Conllu;
use super::head_rules::HeadRules;
use super::sentence::Sentence;
use super::words::plain;
use crate::knowledge::syntax::tree::Tree;
use crate::support::io::input::Lines;
use crate::support::io::resources::{Resources, Source};
use crate::text::language::LanguagePair;
use crate::text::side::Side::Main;
use crate::{Error, Result};

/// Streams CoNLL-U or Penn brackets.
pub struct TreeReader {
    lines: Lines,
    file: String,
    format: Format,
    ready: VecDeque<Sentence>,
    /// How many of the next trees may belong to lines that were given without tokens.
    spare: usize,
    /// How many lines of the corpus have had their trees.
    corpus_lines: usize,
}

enum Format {
    Conllu(Conllu),
    Brackets(Box<Brackets>),
}

impl Format {
    /// Goes by the first line that is neither blank nor a comment.
    fn detect(line: &str, head_rules: Option<&Source>) -> Result<Option<Self>> {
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
        }
    }

    fn end(&mut self, file: &str) -> Result<Option<Sentence>> {
        match self {
            Self::Conllu(reader) => reader.end(file),
            Self::Brackets(reader) => reader.end(file).map(|()| None),
        }
    }
}

impl TreeReader {
    pub fn open(path: &Path, code: &str, resources: &Resources) -> Result<Self> {
        Self::new(Lines::open(path)?, code, Self::head_rules(code, resources)?.as_ref())
    }

    /// What brackets in a language need, and CoNLL-U does not.
    pub fn head_rules(code: &str, resources: &Resources) -> Result<Option<Source>> {
        resources.text(&format!("grammars/{code}.heads.yaml"))
    }

    pub fn new(mut lines: Lines, code: &str, head_rules: Option<&Source>) -> Result<Self> {
        let (file, mut ready) = (lines.name().to_owned(), VecDeque::new());
        let format = loop {
            let number = lines.number() + 1;
            let Some(line) = lines.next_line()? else { break Format::Conllu(Conllu::default()) };
            if line.trim().is_empty() || line.trim_start().starts_with('#') {
                continue;
            }
            let mut format = Format::detect(line, head_rules)?.ok_or_else(|| {
                Error::new(format!(
                    "there are no head rules to read brackets in the language `{code}`"
                ))
                .at(&file, number)
                .remedy(format!(
                    "give CoNLL-U, or write DIR/grammars/{code}.heads.yaml and give --resources DIR"
                ))
            })?;
            format.feed(line, &file, number, &mut ready)?;
            break format;
        };
        Ok(Self { lines, file, format, ready, spare: 0, corpus_lines: 0 })
    }

    fn next_sentence(&mut self) -> Result<Option<Sentence>> {
        while self.ready.is_empty() {
            let number = self.lines.number() + 1;
            let Some(line) = self.lines.next_line()? else { return self.format.end(&self.file) };
            self.format.feed(line, &self.file, number, &mut self.ready)?;
        }
        Ok(self.ready.pop_front())
    }

    /// The tree for a corpus line, with a node for each token. Call it for every line, in order.
    ///
    /// A line given without tokens gets an empty tree, whether or not the file has a tree for it.
    pub fn next_tree(&mut self, tokens: &[&str]) -> Result<Tree> {
        self.corpus_lines += 1;
        let corpus_line = self.corpus_lines;
        if tokens.is_empty() {
            self.spare += 1;
            return Ok(Tree::default());
        }
        let mut nearest: Option<Mismatch> = None;
        for skipped in 0..=self.spare {
            let Some(sentence) = self.next_sentence()? else { break };
            match fit(&sentence, tokens) {
                Ok(tree) => {
                    // This tree could still be that of an empty line with the same words.
                    self.spare = if skipped < self.spare && self.repeats(tokens)? {
                        self.spare - skipped
                    } else {
                        0
                    };
                    return Ok(tree);
                }
                Err(mismatch)
                    if nearest.as_ref().is_some_and(|n| n.matched >= mismatch.matched) => {}
                Err(mismatch) => nearest = Some(mismatch),
            }
        }
        Err(match nearest {
            Some(Mismatch { matched, line, found }) => {
                let wanted = describe(tokens.get(matched).copied());
                let cause = format!(
                    "the tree does not match line {corpus_line} of the corpus: \
                     at token {}, the tree has {found} and the corpus has {wanted}",
                    matched + 1
                );
                Error::new(cause).at(&self.file, line)
            }
            None => self.lines.error(format!("the trees end before line {corpus_line} of the corpus")),
        }
        .remedy("give one tree for each line, in order, and tell your parser to keep the corpus's tokens"))
    }

    /// The main side's tree for each of the next `pairs`, which are by column.
    pub fn next_trees<'a, P: AsRef<[&'a str]>>(
        &mut self,
        pairs: impl Iterator<Item = [P; 2]>,
        languages: &LanguagePair,
    ) -> Result<Vec<Tree>> {
        pairs.map(|pair| self.next_tree(languages.by_side(pair)[Main].as_ref())).collect()
    }

    /// Whether the next tree is over these tokens too.
    fn repeats(&mut self, tokens: &[&str]) -> Result<bool> {
        let Some(next) = self.next_sentence()? else { return Ok(false) };
        let repeats = fit(&next, tokens).is_ok();
        self.ready.push_front(next);
        Ok(repeats)
    }

    /// Checks that no tree is left over.
    pub fn finish(mut self) -> Result<()> {
        for _ in 0..self.spare {
            self.next_sentence()?;
        }
        let Some(sentence) = self.next_sentence()? else { return Ok(()) };
        Err(Error::new("this tree is left over after the last line of the corpus")
            .at(&self.file, sentence.tokens[0].line)
            .remedy("give one tree for each line of the corpus"))
    }
}

/// Where a tree's words part from a corpus line's.
struct Mismatch {
    matched: usize,
    line: usize,
    found: String,
}

fn describe(token: Option<&str>) -> String {
    token.map_or("no more".to_owned(), |token| format!("`{token}`"))
}

/// The sentence's tree over `tokens`, each of which is a word, a multiword token or a run of words.
fn fit(sentence: &Sentence, tokens: &[&str]) -> std::result::Result<Tree, Mismatch> {
    let words = &sentence.tokens;
    let (mut groups, mut start): (Vec<Range<usize>>, _) = (Vec::with_capacity(tokens.len()), 0);
    for token in tokens {
        let Some(end) = token_end(sentence, start, token) else { break };
        groups.push(start..end);
        start = end;
    }
    if groups.len() < tokens.len() || start < words.len() {
        let found = describe(words.get(start).map(|word| word.form.as_str()));
        return Err(Mismatch {
            matched: groups.len(),
            line: words[start.min(words.len() - 1)].line,
            found,
        });
    }
    Ok(if groups.len() == words.len() { sentence.tree() } else { sentence.merged(&groups).tree() })
}

/// The end of the run of words from `start` that spells `token`.
fn token_end(sentence: &Sentence, start: usize, token: &str) -> Option<usize> {
    if sentence.tokens.get(start)?.form == token {
        return Some(start + 1);
    }
    let folded = |text: &str| plain(text).to_lowercase().replace('"', "''").replace("--", "-");
    let wanted = folded(token);
    let multiword = sentence.multiwords.binary_search_by_key(&start, |(range, _)| range.start);
    let multiword = multiword.ok().map(|at| &sentence.multiwords[at]);
    if let Some((range, _)) = multiword.filter(|(_, form)| folded(form) == wanted) {
        return Some(range.end);
    }
    let mut rest = wanted.as_str();
    for (at, word) in sentence.tokens.iter().enumerate().skip(start) {
        rest = rest.strip_prefix(&folded(&word.form))?;
        if rest.is_empty() {
            return Some(at + 1);
        }
    }
    None
}
