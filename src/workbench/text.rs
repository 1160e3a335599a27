//! Small pieces of text that the workbench's reports share.

use crate::io::cells::printable;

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
