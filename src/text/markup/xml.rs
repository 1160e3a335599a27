//! The tags of a line of XML or HTML.

use rustc_hash::FxHashSet;

use super::inline::{Shape, Tag};
use super::{Found, broken, codes, is_block};
use crate::Result;

/// HTML's elements that need no end tag.
const VOID: [&str; 13] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track",
    "wbr",
];

/// A `<` that no name follows is text, as in HTML.
pub(super) fn find_tags(line: &str) -> Result<Vec<Found<'_>>> {
    let mut tags = scan(line)?;
    settle_shapes(&mut tags);
    codes::pair(&mut tags);
    // Whether each open element holds Office's properties, as `w:rPr` does. They are no part of the text.
    let mut are_properties = Vec::new();
    for nth in 0..tags.len() {
        let (found, end) = (tags[nth], tags[nth].end());
        match found.tag.shape {
            Shape::Start => are_properties.push(found.tag.name.ends_with("Pr")),
            Shape::End => _ = are_properties.pop(),
            Shape::Empty => tags[nth].is_gap &= are_properties.last() != Some(&true),
        }
        // The steps of a menu are written `<ui>File</ui><ui>Open</ui>`.
        let starts_item = tags.get(nth + 1).is_some_and(|next| {
            (found.tag.shape, next.tag.shape) == (Shape::End, Shape::Start)
                && next.at == end
                && line[next.end()..].starts_with(char::is_uppercase)
        });
        tags[nth].is_gap |= starts_item || is_block(&found.tag);
    }
    Ok(tags)
}

/// An element that holds code comes as one empty tag.
fn scan(line: &str) -> Result<Vec<Found<'_>>> {
    let (mut tags, mut done, mut text_left) = (Vec::new(), 0, line.len());
    while let Some(at) = line[done..].find('<').map(|at| done + at) {
        let rest = &line[at..];
        let Some(tag) = Tag::of_any_length(rest) else {
            if rest[1..]
                .trim_start_matches('/')
                .starts_with(|c: char| c.is_alphabetic() || c == '!')
            {
                let head = &rest[..rest.floor_char_boundary(20)];
                return Err(broken(format!("the tag at `{head}` is not complete")));
            }
            done = at + 1;
            continue;
        };
        let tag = codes::with_content(tag, rest, &mut text_left)?;
        let found = Found::new(at, tag, tag.shape == Shape::Empty && !tag.is_named("wbr"));
        done = found.end();
        tags.push(found);
    }
    Ok(tags)
}

/// Where HTML and XML read a tag differently, an end tag of its name decides. XML may give content to
/// a name that is void in HTML, and in HTML the slash of `<a href=/x/>` belongs to the value.
fn settle_shapes(tags: &mut [Found<'_>]) {
    let ends = tags.iter().filter(|found| found.tag.shape == Shape::End);
    let ended = FxHashSet::from_iter(ends.map(|found| found.tag.name.to_ascii_lowercase()));
    for Found { tag, is_gap, .. } in tags {
        let is_ended = |tag: &Tag<'_>| ended.contains(&tag.name.to_ascii_lowercase());
        if tag.shape == Shape::Start && VOID.iter().any(|name| tag.is_named(name)) && !is_ended(tag)
        {
            tag.shape = Shape::Empty;
        } else if ends_with_unquoted_slash(tag) && is_ended(tag) {
            (tag.shape, *is_gap) = (Shape::Start, false);
        }
    }
}

fn ends_with_unquoted_slash(tag: &Tag<'_>) -> bool {
    let value = tag.text.strip_suffix("/>").and_then(|text| text.rsplit_once('='));
    value.is_some_and(|(_, value)| !value.trim_start().contains(['"', '\'', ' ', '\t']))
}
