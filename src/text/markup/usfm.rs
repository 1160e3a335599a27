//! The markers of a line of USFM, as tags.

use std::sync::LazyLock;

use regex::Regex;

use super::inline::{Shape, Tag};
use super::{Found, MAX_DEPTH};

/// These hold notes, figures and other numberings, which the translated text lacks.
const ASIDES: [&str; 9] = ["f", "fe", "ef", "x", "ex", "fig", "rq", "va", "vp"];

/// The space after a marker belongs to it, and so do a verse's number and a word's attributes.
static MARKER: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"(?x)
        \\ (?<milestone>[a-z][a-z0-9]*(?:-[se])?) \ * (?:\|[^\\]*)? \\\*
        | (?:\|[^\\|]*)? \\ (?<end>\+?[a-z][a-z0-9]*) \*
        | \\ (?<numbered>[cv]) \ + [0-9][^\s\\]* \ ?
        | \\ (?<start>\+?[a-z][a-z0-9]*) \ ?";
    Regex::new(pattern).expect("the pattern is valid")
});

/// Whether a line has markers that a path or an escape such as `\n` could not be taken for.
pub(super) fn has_markers(line: &str) -> bool {
    static SURE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"\\[cv] [0-9]|\\\+?[a-z]{1,4}\*|(?:^| )\\(?:[pm]|[qs][1-4]|q)(?: |$)")
            .expect("the pattern is valid")
    });
    line.contains('\\') && SURE.is_match(line)
}

pub(super) fn find_tags(line: &str) -> Vec<Found<'_>> {
    let mut tags = Vec::<Found<'_>>::new();
    // The markers that may yet be ended.
    let mut open = Vec::<usize>::new();
    for marker in MARKER.captures_iter(line) {
        let mut groups = marker.iter().flatten();
        let (Some(whole), Some(name)) = (groups.next(), groups.next()) else { continue };
        let name = name.as_str().trim_start_matches('+');
        let mut found = Found::new(
            whole.start(),
            Tag { text: whole.as_str(), name, shape: Shape::Empty },
            true,
        );
        if marker.name("start").is_some() {
            open.push(tags.len());
        } else if marker.name("end").is_some()
            && let Some(&start) =
                open.iter().rev().take(MAX_DEPTH).find(|&&start| tags[start].tag.name == name)
        {
            // An end marker also ends whatever has started since.
            open.truncate(open.partition_point(|&other| other < start));
            if ASIDES.contains(&name) {
                found.at = tags[start].at;
                found.tag.text = &line[found.at..whole.end()];
                tags.truncate(start);
            } else {
                (tags[start].tag.shape, found.tag.shape) = (Shape::Start, Shape::End);
                tags[start].is_gap = false;
            }
            found.is_gap = false;
        }
        tags.push(found);
    }
    tags
}
