//! Puts the page's files and its data together.

const HTML: &str = include_str!("page/page.html");
const STYLES: [&str; 2] = [include_str!("page/page.css"), include_str!("page/diagrams.css")];
/// They share one scope, and each uses only those before it.
const SCRIPTS: [&str; 15] = [
    include_str!("page/data.js"),
    include_str!("page/dom.js"),
    include_str!("page/edits.js"),
    include_str!("page/judge.js"),
    include_str!("page/marks.js"),
    include_str!("page/spans.js"),
    include_str!("page/tree.js"),
    include_str!("page/lines.js"),
    include_str!("page/matrix.js"),
    include_str!("page/inspector.js"),
    include_str!("page/list.js"),
    include_str!("page/summary.js"),
    include_str!("page/download.js"),
    include_str!("page/editor.js"),
    include_str!("page/controls.js"),
];

/// `data` is JSON. It goes in last, so nothing in it is taken for a slot.
pub fn assemble(data: &str) -> String {
    HTML.replacen("/* styles */", &STYLES.join("\n"), 1)
        .replacen("/* scripts */", &SCRIPTS.join("\n"), 1)
        .replacen("/* data */", &inert(data), 1)
}

/// The same JSON, with nothing that an HTML parser acts on. These characters occur only in strings.
fn inert(json: &str) -> String {
    ['<', '>', '&', '\u{2028}', '\u{2029}']
        .into_iter()
        .fold(json.to_owned(), |json, c| json.replace(c, &format!("\\u{:04x}", u32::from(c))))
}
