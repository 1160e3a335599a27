//! Puts the page's files and its data together.

const HTML: &str = include_str!("page/page.html");
const STYLES: [&str; 2] = [include_str!("page/page.css"), include_str!("page/diagrams.css")];

/// All scripts share one scope. These come first.
const SHARED: [&str; 15] = [
    include_str!("page/data.js"),
    include_str!("page/dom.js"),
    include_str!("page/edits.js"),
    include_str!("page/judge.js"),
    include_str!("page/marks.js"),
    include_str!("page/spans.js"),
    include_str!("page/tree.js"),
    include_str!("page/lines.js"),
    include_str!("page/matrix.js"),
    include_str!("page/reasons.js"),
    include_str!("page/inspector.js"),
    include_str!("page/list.js"),
    include_str!("page/summary.js"),
    include_str!("page/download.js"),
    include_str!("page/editor.js"),
];
/// Each mode's scripts define `corpus`, through which the others get pairs and keep edits.
const OF_REPORT: [&str; 2] =
    [include_str!("page/report/storage.js"), include_str!("page/report/corpus.js")];
#[cfg(feature = "review")]
const OF_REVIEW: [&str; 4] = [
    include_str!("page/review/saving.js"),
    include_str!("page/review/questions.js"),
    include_str!("page/review/learning.js"),
    include_str!("page/review/corpus.js"),
];
const START: &str = include_str!("page/controls.js");

#[derive(Clone, Copy)]
pub enum Mode {
    /// The page holds its pairs, and can load nothing.
    Report,
    /// The page asks its server.
    #[cfg(feature = "review")]
    Review,
}

/// `data` is JSON. It goes in last, so nothing in it is taken for a slot.
pub fn assemble(mode: Mode, data: &str) -> String {
    let (scripts, connections): (&[&str], _) = match mode {
        Mode::Report => (&OF_REPORT, "'none'"),
        #[cfg(feature = "review")]
        Mode::Review => (&OF_REVIEW, "'self'"),
    };
    HTML.replacen("/* connections */", connections, 1)
        .replacen("/* styles */", &STYLES.join("\n"), 1)
        .replacen("/* scripts */", &[&SHARED, scripts, &[START]].concat().join("\n"), 1)
        .replacen("/* data */", &inert(data), 1)
}

/// The same JSON, with nothing that an HTML parser acts on. These characters occur only in strings.
fn inert(json: &str) -> String {
    ['<', '>', '&', '\u{2028}', '\u{2029}']
        .into_iter()
        .fold(json.to_owned(), |json, c| json.replace(c, &format!("\\u{:04x}", u32::from(c))))
}
