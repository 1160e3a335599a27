//! Takes the tags and codes out of a cue.

use std::collections::HashSet;
use std::sync::LazyLock;

use regex::Regex;

use crate::text::markup::inline::{self, Shape, Tag};
use crate::text::markup::is_block;

/// The tags of WebVTT and SRT, which players obey even if they are never ended.
const STYLES: [&str; 10] = ["b", "c", "font", "i", "lang", "ruby", "rp", "rt", "s", "u"];

/// What has not the form of a tag: a speaker, whose name may hold quotes, a time, and the codes of ASS.
static CODE: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"<v(?:[. \t][^<>]*)?>|<[0-9]+:[0-9:.,]+>|\{\\[^{}]*\}|\{/?[bisu]\}";
    Regex::new(pattern).expect("the pattern is valid")
});

/// `lines` are those of one cue, since a tag may end on a later line than it starts.
pub fn remove(lines: &mut [(String, usize)]) {
    for (line, _) in lines.iter_mut() {
        *line = CODE.replace_all(line, "").replace("\\N", " ").replace("\\h", " ");
    }
    let all = lines.iter().flat_map(|(line, _)| tags(line));
    let ends = all.filter(|(_, tag)| tag.shape == Shape::End);
    let ended = HashSet::from_iter(ends.map(|(_, tag)| name_of(&tag)));
    // The reading of a ruby's base text would say it a second time.
    let mut is_reading = false;
    for (line, _) in lines {
        let (mut text, mut done) = (String::new(), 0);
        for (at, tag) in tags(line).filter(|(_, tag)| is_markup(tag, &ended)) {
            if !is_reading {
                text += &line[done..at];
            }
            done = at + tag.text.len();
            match &*name_of(&tag) {
                "rt" | "rp" => is_reading = tag.shape == Shape::Start,
                "ruby" => is_reading = false,
                _ if is_block(&tag) => text.push(' '),
                _ => {}
            }
        }
        if !is_reading {
            text += &line[done..];
        }
        let is_blank = |c: char| {
            c.is_whitespace() || matches!(c, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202c}')
        };
        *line = html_escape::decode_html_entities(&text).trim_matches(is_blank).to_owned();
    }
}

fn tags(line: &str) -> impl Iterator<Item = (usize, Tag<'_>)> {
    inline::all_in(line).filter_map(|at| Some((at.start, Tag::at_start(&line[at])?)))
}

/// Without WebVTT's classes, as in `c.yellow`.
fn name_of(tag: &Tag<'_>) -> String {
    tag.name.split('.').next().unwrap_or_default().to_ascii_lowercase()
}

/// SRT has no way to escape a `<`, so in `x<y and y>z` it must be text.
fn is_markup(tag: &Tag<'_>, ended: &HashSet<String>) -> bool {
    let name = name_of(tag);
    if tag.shape != Shape::Start || ended.contains(&name) {
        return true;
    }
    let attributes = tag.text[1 + tag.name.len()..tag.text.len() - 1].trim();
    let is_known = STYLES.contains(&&*name) || is_block(tag);
    is_known && (attributes.is_empty() || attributes.contains('=') || name == "lang")
}
