//! Small pieces of text that the workbench's reports share.

use crate::linking::aligner::Aligned;
use crate::linking::engine::provenance::RuleRef;
use crate::linking::rules::Pack;
use crate::support::io::cells::printable;
use crate::text::side::{Column, Side};

/// Names the words of a pair by position and token, as in `3:the`.
pub struct Words<'a> {
    /// By side.
    pub tokens: [Vec<&'a str>; 2],
    /// The side of the user's first column.
    pub source_side: Side,
}

impl<'a> Words<'a> {
    pub fn of(aligned: &Aligned<'a>) -> Self {
        let pair = aligned.language_pair();
        Self {
            tokens: pair.by_side(aligned.tokens).map(<[_]>::to_vec),
            source_side: pair.side_of(Column::Source),
        }
    }

    pub fn word(&self, side: Side, position: usize) -> String {
        format!("{position}:{}", printable(self.tokens[side][position]))
    }

    pub fn list(&self, side: Side, positions: impl IntoIterator<Item = usize>) -> String {
        positions.into_iter().map(|at| self.word(side, at)).collect::<Vec<_>>().join(" ")
    }

    /// Both words of a link, in the order of the user's columns.
    pub fn link(&self, positions: [usize; 2]) -> String {
        let sides = self.source_side.own_first(Side::BOTH);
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

/// `2-` or `-2`, as examples write a word.
pub fn one_word(side: Side, position: usize) -> String {
    if side == Side::Main { format!("{position}-") } else { format!("-{position}") }
}
