//! CoNLL-U, read and written.

use std::fmt::Write;
use std::path::Path;

use super::glosses;
use super::sentence::{Sentence, Token, check_size};
use crate::knowledge::syntax::annotation::Notes;
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::support::error::suggest;
use crate::support::io::input::Lines;
use crate::{Error, Result};

/// Gathers lines into sentences.
#[derive(Default)]
pub struct Conllu {
    sentence: Sentence,
}

impl Conllu {
    /// Takes line `number` of `file`. A blank line ends a sentence.
    pub fn feed(&mut self, line: &str, file: &str, number: usize) -> Result<Option<Sentence>> {
        if line.trim().is_empty() {
            return self.end(file);
        }
        if !line.trim_start().starts_with('#') {
            self.add(line.trim_ascii(), number).map_err(|error| error.at(file, number))?;
        }
        Ok(None)
    }

    fn add(&mut self, line: &str, number: usize) -> Result<()> {
        let mut columns: Vec<&str> = line.split('\t').map(str::trim_ascii).collect();
        if columns.len() < 8 {
            columns = line.split_ascii_whitespace().collect();
        }
        let [id, form, lemma, tag, _, features, head, relation, ref rest @ ..] = columns[..] else {
            let cause = format!("a CoNLL-U line has 10 columns, and this has {}", columns.len());
            return Err(Error::new(cause)
                .remedy("give CoNLL-U with tabs between columns, or Penn brackets"));
        };
        let position = self.sentence.tokens.len();
        check_size(position, "words")?;
        let misnumbered = || {
            Error::new(format!("the word has ID `{id}` where {} is due", position + 1))
                .remedy("number words from 1, and leave a blank line between sentences")
        };
        if let Some((first, last)) = id.split_once('-') {
            let free =
                self.sentence.multiwords.last().is_none_or(|(range, _)| range.end <= position);
            let starts_here = free && first.parse() == Ok(position + 1);
            let end = last.parse().ok().filter(|&end| starts_here && end > position);
            self.sentence
                .multiwords
                .push((position..end.ok_or_else(misnumbered)?, form.to_owned()));
            return Ok(());
        }
        // Empty nodes belong to the enhanced graph alone.
        if id.split_once('.').is_some_and(|(word, _)| word.parse() == Ok(position)) {
            return Ok(());
        }
        if id.parse() != Ok(position + 1) {
            return Err(misnumbered());
        }
        let mut notes = read_notes(lemma, features, rest.last().unwrap_or(&""));
        let is_unparsed = head == "_";
        let bad_head = || {
            Error::new(format!("the head `{head}` is not a word's number"))
                .remedy("put the head's ID in column 7, 0 for a root, or `_` for every word")
        };
        let is_first_unparsed =
            |first: &Token| first.node.head.is_none() && first.node.relation != Relation::Root;
        if self.sentence.tokens.first().is_some_and(|first| is_first_unparsed(first) != is_unparsed)
        {
            return Err(match is_unparsed {
                true => bad_head(),
                false => Error::new("this word has a head, and the sentence's first has none")
                    .remedy("give every word a head in column 7, or none"),
            });
        }
        let mut node = Node { tag: read_tag(tag)?, head: None, relation: Relation::Dep };
        if is_unparsed {
            notes.tag = (tag != "_").then_some(node.tag);
        } else {
            node.head = head.parse::<u32>().map_err(|_| bad_head())?.checked_sub(1);
            node.relation = node.head.map_or(Relation::Root, |_| read_relation(relation));
        }
        let glued = rest.last().is_some_and(|misc| misc.contains("SpaceAfter=No"));
        self.sentence.tokens.push(Token {
            form: form.to_owned(),
            node,
            notes,
            line: number,
            glued,
        });
        Ok(())
    }

    /// The sentence gathered so far, checked, unless it has no words.
    pub fn end(&mut self, file: &str) -> Result<Option<Sentence>> {
        let sentence = std::mem::take(&mut self.sentence);
        let (tokens, length) = (&sentence.tokens, sentence.tokens.len());
        let Some(last) = tokens.last() else { return Ok(None) };
        let refuse = |token: &Token, cause: String, remedy: &str| {
            Err(Error::new(cause).at(file, token.line).remedy(remedy))
        };
        let is_outside =
            |token: &&Token| token.node.head.is_some_and(|head| head as usize >= length);
        if let Some(token) = tokens.iter().find(is_outside) {
            let cause =
                format!("the head of `{}` is past the sentence's {length} words", token.form);
            return refuse(token, cause, "correct column 7");
        }
        if let Some((_, form)) = sentence.multiwords.iter().find(|(range, _)| range.end > length) {
            let cause = format!("the sentence ends inside the multiword token `{form}`");
            return refuse(last, cause, "correct its range");
        }
        if let Err(at) = sentence.depths() {
            let cause = format!("the heads form a cycle through `{}`", tokens[at].form);
            return refuse(
                &tokens[at],
                cause,
                "correct column 7, so that every word leads to a root",
            );
        }
        Ok(Some(sentence))
    }
}

/// `PronType=Int,Rel` is two features. Treebanks keep a word's gloss in the last column.
fn read_notes(lemma: &str, features: &str, misc: &str) -> Notes {
    let named = features.split('|').filter_map(|feature| feature.split_once('='));
    let each = named
        .flat_map(|(name, values)| values.split(',').map(move |value| format!("{name}={value}")));
    let gloss = misc.split('|').find_map(|attribute| attribute.strip_prefix("Gloss="));
    let mut notes = glosses::notes("", gloss.unwrap_or_default());
    notes.features.extend(each);
    notes.lemmas = Vec::from_iter((lemma != "_").then(|| lemma.to_owned()));
    notes
}

fn read_tag(name: &str) -> Result<Tag> {
    match name {
        "_" => Ok(Tag::X),
        // Its name in version 1 of Universal Dependencies.
        "CONJ" => Ok(Tag::Cconj),
        _ => Tag::from_name(name).ok_or_else(|| {
            Error::new(format!("`{name}` in column 4 is not a universal part of speech"))
                .remedy(suggest(name, Tag::ALL.iter().map(|tag| tag.name())))
        }),
    }
}

/// A subtype that we do not keep counts as its type, and an unknown relation as `dep`.
fn read_relation(name: &str) -> Relation {
    let universal = match name {
        // Names from version 1 of Universal Dependencies, and from Stanford Dependencies.
        "dobj" => "obj",
        "nsubjpass" => "nsubj:pass",
        "csubjpass" => "csubj",
        "auxpass" => "aux:pass",
        "neg" => "advmod",
        "mwe" => "fixed",
        "name" => "flat",
        "poss" => "nmod:poss",
        "prt" => "compound:prt",
        "relcl" => "acl:relcl",
        other => other,
    };
    let known =
        Relation::from_name(universal).or_else(|| Relation::from_name(name.split(':').next()?));
    known.filter(|&relation| relation != Relation::Root).unwrap_or(Relation::Dep)
}

/// All the sentences of a CoNLL-U file, which must have some.
pub fn read_treebank(path: &Path) -> Result<Vec<Sentence>> {
    let mut lines = Lines::open(path)?;
    let (file, mut reader, mut sentences) =
        (lines.name().to_owned(), Conllu::default(), Vec::new());
    loop {
        let number = lines.number() + 1;
        let Some(line) = lines.next_line()? else { break };
        sentences.extend(reader.feed(line, &file, number)?);
    }
    sentences.extend(reader.end(&file)?);
    if let Some(sentence) = sentences.iter().find(|sentence| !sentence.is_parsed()) {
        return Err(Error::new("this sentence has no heads")
            .at(file, sentence.tokens[0].line)
            .remedy("put each word's head in column 7, or 0 for a root"));
    }
    if sentences.is_empty() {
        return Err(Error::new("the file holds no trees")
            .in_file(file)
            .remedy("give a CoNLL-U treebank"));
    }
    Ok(sentences)
}

/// Appends a sentence. One without tokens is left out, since the format allows no empty ones.
pub fn write_conllu(text: &mut String, id: usize, tokens: &[&str], tree: &Tree) {
    if tokens.is_empty() {
        return;
    }
    let _ = writeln!(text, "# sent_id = {id}\n# text = {}", tokens.join(" "));
    for ((token, node), id) in tokens.iter().zip(&tree.nodes).zip(1..) {
        let (tag, relation) = (node.tag.name(), node.relation.name());
        let head = node.head.map_or(0, |head| head + 1);
        let _ = writeln!(text, "{id}\t{token}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_");
    }
    text.push('\n');
}
