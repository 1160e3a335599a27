//! Lays a file's sentence over a corpus line, whose tokens need not be the same.

use std::ops::Range;

use super::sentence::Sentence;
use super::words::plain;
use crate::knowledge::syntax::annotation::Notes;
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::text::language::is_punctuation;

/// Some words of the file, and the tokens that spell the same.
type Group = [Range<usize>; 2];

/// Where a sentence's words first differ from a corpus line's.
pub struct Mismatch {
    /// How many tokens came before.
    pub matched: usize,
    pub line: usize,
    pub word: Option<String>,
}

/// A node for each token if the sentence has a tree, and notes for each if it has any.
pub type Fitted = (Option<Tree>, Vec<Notes>);

/// The words must spell the tokens, however the two are cut.
pub fn by_spelling(sentence: &Sentence, tokens: &[&str]) -> Result<Fitted, Mismatch> {
    let (words, mut groups) = (&sentence.tokens, Vec::with_capacity(tokens.len()));
    let mut next = [0, 0];
    while let Some(ends) = group_ends(sentence, tokens, next) {
        let [in_file, in_line] = [0, 1].map(|side| next[side]..ends[side]);
        // "do n't" and "don 't" are better paired off than run together.
        if in_file.len() == in_line.len() {
            groups.extend(
                in_file.zip(in_line).map(|(word, token)| [word..word + 1, token..token + 1]),
            );
        } else {
            groups.push([in_file, in_line]);
        }
        next = ends;
    }
    if next != [words.len(), tokens.len()] {
        let word = words.get(next[0]).map(|word| word.form.clone());
        return Err(Mismatch {
            matched: next[1],
            line: words[next[0].min(words.len() - 1)].line,
            word,
        });
    }
    let tree = sentence.is_parsed().then(|| tree(sentence, tokens, &groups));
    Ok((tree, notes(sentence, tokens, &groups)))
}

/// For glosses, whose morphemes need not be spelt as the text is: word for word, without punctuation.
pub fn by_position(sentence: &Sentence, tokens: &[&str]) -> Option<Fitted> {
    let forms = sentence.forms();
    let [words, places] = [&forms[..], tokens]
        .map(|texts| Vec::from_iter((0..texts.len()).filter(|&at| !is_punctuation(texts[at]))));
    let initial = |text: &str| {
        any_ascii::any_ascii(text)
            .bytes()
            .find(u8::is_ascii_alphanumeric)
            .map(|letter| letter | 0x20)
    };
    let pairs = || words.iter().copied().zip(places.iter().copied());
    // Another sentence may have as many words by chance.
    let alike = pairs().filter(|&(word, place)| initial(forms[word]) == initial(tokens[place]));
    (words.len() == places.len() && 2 * alike.count() > words.len()).then(|| {
        let groups = pairs().map(|(word, place)| [word..word + 1, place..place + 1]);
        (None, notes(sentence, tokens, &Vec::from_iter(groups)))
    })
}

fn folded(text: &str) -> String {
    let text = plain(text).to_lowercase().replace('"', "''").replace("--", "-");
    text.replace(char::is_whitespace, "")
}

/// The ends of the shortest runs of words and of tokens, from these starts, that spell the same.
fn group_ends(
    sentence: &Sentence,
    tokens: &[&str],
    [word, token]: [usize; 2],
) -> Option<[usize; 2]> {
    if sentence.tokens.get(word)?.form == *tokens.get(token)? {
        return Some([word + 1, token + 1]);
    }
    // A corpus may have a multiword token as the text has it, or as its words.
    [true, false].into_iter().find_map(|as_written| {
        let ([mut word, mut token], mut texts) = ([word, token], [String::new(), String::new()]);
        loop {
            if texts[0].len() <= texts[1].len() {
                let multiwords = &sentence.multiwords;
                let (end, form) =
                    match multiwords.binary_search_by_key(&word, |(range, _)| range.start) {
                        Ok(at) if as_written => (multiwords[at].0.end, &multiwords[at].1),
                        _ => (word + 1, &sentence.tokens.get(word)?.form),
                    };
                texts[0] += &folded(form);
                word = end;
            } else {
                texts[1] += &folded(tokens.get(token)?);
                token += 1;
            }
            // What both have is dropped, so that the work stays linear.
            let shared = texts[0].len().min(texts[1].len());
            if texts[0].as_bytes()[..shared] != texts[1].as_bytes()[..shared] {
                return None;
            }
            texts.iter_mut().for_each(|text| text.replace_range(..shared, ""));
            if shared > 0 && texts.iter().all(String::is_empty) {
                return Some([word, token]);
            }
        }
    })
}

/// A group's first token that is not punctuation takes its place in the tree, and the rest hang on it.
fn tree(sentence: &Sentence, tokens: &[&str], groups: &[Group]) -> Tree {
    if groups.len() == tokens.len() && groups.len() == sentence.tokens.len() {
        return sentence.tree();
    }
    let leader = |[_, places]: &Group| {
        places.clone().find(|&at| !is_punctuation(tokens[at])).unwrap_or(places.start) as u32
    };
    let leaders = Vec::from_iter(groups.iter().map(leader));
    let merged = sentence.merged(&Vec::from_iter(groups.iter().map(|[words, _]| words.clone())));
    let mut nodes = Vec::with_capacity(tokens.len());
    for (([_, places], &leader), word) in groups.iter().zip(&leaders).zip(merged.tokens) {
        nodes.extend(places.clone().map(|at| {
            match (at as u32 == leader, is_punctuation(tokens[at])) {
                (true, _) => {
                    Node { head: word.node.head.map(|head| leaders[head as usize]), ..word.node }
                }
                (false, true) => {
                    Node { tag: Tag::Punct, head: Some(leader), relation: Relation::Punct }
                }
                (false, false) => {
                    Node { head: Some(leader), relation: Relation::Goeswith, ..word.node }
                }
            }
        }));
    }
    Tree { nodes }
}

fn notes(sentence: &Sentence, tokens: &[&str], groups: &[Group]) -> Vec<Notes> {
    /// A longer run is no word, and copying all notes to all its tokens would take quadratic time.
    const MAX_WORDS: usize = 8;
    if sentence.tokens.iter().all(|word| word.notes == Notes::default()) {
        return Vec::new();
    }
    let mut notes = vec![Notes::default(); tokens.len()];
    for [words, places] in groups {
        for at in places.clone().filter(|&at| places.len() == 1 || !is_punctuation(tokens[at])) {
            let words = sentence.tokens[words.clone()].iter().take(MAX_WORDS);
            words.for_each(|word| notes[at].absorb(&word.notes));
        }
    }
    notes
}
