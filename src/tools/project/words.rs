//! The features of a token, besides its links, by which a span's edges are judged.

use std::hash::BuildHasher;
use std::sync::LazyLock;

use regex::RegexSet;
use rustc_hash::FxBuildHasher;

use super::roles::Role;

/// The most tokens between a bracket or quotation mark and its other half.
const MAX_ENCLOSED: usize = 40;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TokenTraits {
    pub role: Role,
    /// A hash of the token. It is `None` where only links are known, and no text.
    pub spelling: Option<u64>,
    pub letters: usize,
    /// For a bracket or a quotation mark, the position of its other half.
    pub mate: Option<usize>,
    /// Whether it starts a sentence, and whether it ends one, ignoring punctuation.
    pub bounds: [bool; 2],
    /// Whether it starts with a capital, if its script has them.
    pub is_capitalised: Option<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    /// Languages differ in which of these opens.
    Quote,
    Opening,
    Closing,
}

fn mark(token: &str) -> Option<Mark> {
    static MARKS: LazyLock<RegexSet> = LazyLock::new(|| {
        RegexSet::new([r#"^[\p{Pi}\p{Pf}"'„‚]$"#, r"^\p{Ps}$", r"^\p{Pe}$"])
            .expect("they are valid")
    });
    if matches!(token, "." | ",") {
        return None;
    }
    let first = MARKS.matches(token).into_iter().next()?;
    Some([Mark::Quote, Mark::Opening, Mark::Closing][first])
}

impl TokenTraits {
    pub const UNKNOWN: Self = Self {
        role: Role::Content,
        spelling: None,
        letters: 1,
        mate: None,
        bounds: [false; 2],
        is_capitalised: None,
    };

    /// `starts` has the first token of each sentence, followed by the number of tokens.
    pub fn all(tokens: &[&str], roles: &[Role], starts: &[usize]) -> Vec<Self> {
        let word = |(token, &role): (&&str, &Role)| Self {
            role,
            spelling: Some(FxBuildHasher.hash_one(token)),
            letters: token.chars().count(),
            is_capitalised: token
                .chars()
                .next()
                .filter(|c| c.is_uppercase() || c.is_lowercase())
                .map(char::is_uppercase),
            ..Self::UNKNOWN
        };
        let mut words = Vec::from_iter(tokens.iter().zip(roles).map(word));
        for sentence in starts.windows(2).map(|two| two[0]..two[1]) {
            let is_word = |&at: &usize| roles[at] != Role::Punctuation;
            let first = sentence.clone().find(is_word).unwrap_or(sentence.start);
            let last = sentence.clone().rfind(is_word).unwrap_or(sentence.end - 1);
            words[sentence.start..=first].iter_mut().for_each(|word| word.bounds[0] = true);
            words[last..sentence.end].iter_mut().for_each(|word| word.bounds[1] = true);
        }
        let mut open: Vec<(usize, Mark)> = Vec::new();
        for at in (0..tokens.len()).filter(|&at| roles[at] == Role::Punctuation) {
            // One stray mark must not upset all the rest of a paragraph.
            open.retain(|(first, _)| at - first <= MAX_ENCLOSED);
            match (open.last().copied(), mark(tokens[at])) {
                (Some((mate, Mark::Quote)), Some(Mark::Quote))
                | (Some((mate, Mark::Opening)), Some(Mark::Closing)) => {
                    (words[at].mate, words[mate].mate) = (Some(mate), Some(at));
                    open.pop();
                }
                (_, Some(mark @ (Mark::Quote | Mark::Opening))) => open.push((at, mark)),
                _ => {}
            }
        }
        words
    }
}
