//! Small pieces of text that the workbench's reports share.

use crate::linking::aligner::Aligned;
use crate::linking::engine::provenance::RuleRef;
use crate::linking::rules::{MAIN, OTHER, Pack};
use crate::support::io::cells::printable;

/// Names the words of a pair by position and token, as in `3:the`.
pub struct Words<'a> {
    /// By side.
    pub tokens: [Vec<&'a str>; 2],
    /// Whether the main side is the user's second column.
    pub flipped: bool,
}

impl<'a> Words<'a> {
    pub fn of(aligned: &Aligned<'a>) -> Self {
        let pair = aligned.language_pair();
        Self { tokens: pair.turn(aligned.tokens).map(<[_]>::to_vec), flipped: pair.flipped }
    }

    pub fn word(&self, side: usize, position: usize) -> String {
        format!("{position}:{}", printable(self.tokens[side][position]))
    }

    pub fn list(&self, side: usize, positions: impl IntoIterator<Item = usize>) -> String {
        positions.into_iter().map(|at| self.word(side, at)).collect::<Vec<_>>().join(" ")
    }

    /// Both words of a link, in the order of the user's columns.
    pub fn link(&self, positions: [usize; 2]) -> String {
        let sides = if self.flipped { [OTHER, MAIN] } else { [MAIN, OTHER] };
        sides.map(|side| self.word(side, positions[side])).join(" – ")
    }
}

/// A rule's id, with its file and line if it has them.
pub fn cited(rule: RuleRef, pack: &Pack) -> String {
    let id = printable(rule.id(pack));
    match rule.definition(pack) {
        Some(rule) => format!("{id} ({}:{})", rule.file, rule.line),
        None => id.into_owned(),
    }
}

/// `1 rule`, `2 rules`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `0:the 1:car`.
pub fn numbered(tokens: &[impl AsRef<str>]) -> String {
    let word = |(position, token): (usize, &str)| format!("{position}:{}", printable(token));
    tokens.iter().map(AsRef::as_ref).enumerate().map(word).collect::<Vec<_>>().join(" ")
}

/// `0-1 2-0`, as examples write links.
pub fn link_list(links: &[[usize; 2]]) -> String {
    links.iter().map(|[main, other]| format!("{main}-{other}")).collect::<Vec<_>>().join(" ")
}
