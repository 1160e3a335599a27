//! What the classifiers know of a token: hashes of its spelling, and the tags that it has had.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::sentence::Sentence;
use super::weights::atom;
use crate::knowledge::syntax::tree::{Node, Tag};

/// Undoes the escapes of Moses and of the Penn Treebank, and straightens quotes and dashes.
pub fn plain(token: &str) -> String {
    let token = html_escape::decode_html_entities(token);
    let mut text = token.replace("``", "\"").replace("''", "\"");
    if text.contains(['-', '\\']) {
        const ESCAPES: [(&str, &str); 9] = [
            ("-LRB-", "("),
            ("-RRB-", ")"),
            ("-LSB-", "["),
            ("-RSB-", "]"),
            ("-LCB-", "{"),
            ("-RCB-", "}"),
            ("@-@", "-"),
            ("\\/", "/"),
            ("\\*", "*"),
        ];
        for (escape, meaning) in ESCAPES {
            text = text.replace(escape, meaning).replace(&escape.to_lowercase(), meaning);
        }
    }
    let mut straight = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '‘' | '’' | '`' | '´' | 'ʼ' => straight.push('\''),
            '“' | '”' | '„' | '«' | '»' => straight.push('"'),
            '‐' | '‑' | '–' => straight.push('-'),
            '—' | '―' => straight.push_str("--"),
            '…' => straight.push_str("..."),
            other => straight.push(other),
        }
    }
    straight
}

/// FNV-1a, which unlike the hashers of maps is fixed for good: stored weights depend on it.
fn hash<'a>(characters: impl IntoIterator<Item = &'a char>) -> u32 {
    let step = |hash: u32, &c: &char| (hash ^ u32::from(c)).wrapping_mul(0x0100_0193);
    atom(characters.into_iter().fold(0x811c_9dc5, step))
}

fn fold(plain: &str) -> Vec<char> {
    let letters = plain.chars().flat_map(char::to_lowercase);
    letters.map(|c| if c.is_ascii_digit() { '0' } else { c }).collect()
}

/// Atoms for features. The default stands for the edge of the sentence.
#[derive(Clone, Copy, Default)]
pub struct WordFeatures {
    /// The folded spelling of a known word, or the ending of an unknown one.
    pub form: u32,
    /// The set of tags that the word had in training.
    pub class: u32,
    /// The class of the last part of a hyphenated word, or else of the word's longest known start.
    pub stem_class: u32,
    pub shape: u32,
    pub suffixes: [u32; 4],
    pub prefixes: [u32; 2],
    pub has_capital: bool,
    /// The tag of a frequent word that hardly ever has another.
    pub only_tag: Option<Tag>,
}

impl WordFeatures {
    pub fn new(token: &str, vocabulary: &Vocabulary) -> Self {
        const MAX_ENDING_LETTERS: usize = 4;
        let plain = plain(token);
        let letters = fold(&plain);
        let length = letters.len();
        let entry = |letters: &[char]| vocabulary.0.get(&hash(letters)).copied();
        let suffixes = [1, 2, 3, 4].map(|size| hash(letters.iter().rev().take(size)));
        let known = entry(&letters);
        let stem_class = match letters.iter().rposition(|&c| c == '-') {
            Some(hyphen) => entry(&letters[hyphen + 1..]).map(|tags| tags & !CERTAIN),
            None => (1..=MAX_ENDING_LETTERS).filter(|cut| cut + 3 <= length).find_map(|cut| {
                let tags = entry(&letters[..length - cut])?;
                Some((tags & !CERTAIN) ^ hash(&letters[length - cut..]))
            }),
        };
        let only_tag = known.filter(|tags| tags & CERTAIN != 0);
        Self {
            form: if known.is_some() { hash(&letters) } else { atom(suffixes[1]) },
            class: atom(known.unwrap_or(0) & !CERTAIN),
            stem_class: atom(stem_class.unwrap_or(0)),
            shape: shape(&plain),
            suffixes,
            prefixes: [2, 4].map(|size| hash(letters.iter().take(size))),
            has_capital: plain.chars().any(char::is_uppercase),
            only_tag: only_tag
                .and_then(|tags| Tag::ALL.get(tags.trailing_zeros() as usize).copied()),
        }
    }
}

fn shape(plain: &str) -> u32 {
    let kind = |c: char| match c {
        _ if c.is_uppercase() => 'X',
        _ if c.is_alphabetic() => 'x',
        _ if c.is_numeric() => '0',
        _ => c,
    };
    let mut kinds: Vec<char> = plain.chars().map(kind).collect();
    kinds.dedup();
    hash(kinds.iter().take(5))
}

/// Marks a set that holds the one tag of a frequent word.
const CERTAIN: u32 = 1 << 31;
/// A word's commonest tag is stored from this bit up, above its set of tags.
const COMMONEST_SHIFT: usize = 20;

/// For the hash of each word, its tags as bits.
pub struct Vocabulary(pub FxHashMap<u32, u32>);

/// How often each word has each tag.
#[derive(Clone, Default)]
pub struct TagCounts(BTreeMap<u32, [i32; Tag::ALL.len()]>);

impl TagCounts {
    pub fn add(&mut self, sentence: &Sentence, change: i32) {
        for token in sentence.tokens.iter().filter(|token| token.node != Node::OPEN) {
            let counts = self.0.entry(hash(&fold(&plain(&token.form)))).or_default();
            counts[token.node.tag as usize] += change;
        }
    }

    /// The words with at least `min_count` occurrences.
    pub fn vocabulary(&self, min_count: i32) -> Vocabulary {
        const FREQUENT: i32 = 100;
        let entry = |(&word, counts): (&u32, &[i32; Tag::ALL.len()])| {
            let total: i32 = counts.iter().sum();
            let commonest = (0..counts.len()).max_by_key(|&tag| counts[tag])?;
            let usual = (0..counts.len()).filter(|&tag| counts[tag] * 20 >= total);
            let tags = usual.fold(0, |bits, tag| bits | 1 << tag);
            let certain = total >= FREQUENT && (total - counts[commonest]) * 200 <= total;
            let marks = (commonest as u32) << COMMONEST_SHIFT | if certain { CERTAIN } else { 0 };
            (total >= min_count).then_some((word, tags | marks))
        };
        Vocabulary(self.0.iter().filter_map(entry).collect())
    }
}
