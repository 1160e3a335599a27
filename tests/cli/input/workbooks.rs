//! What a workbook shows, where that differs from what its cells hold.

use std::io::Read;

use super::{assert_said, pairs, read, xlsx};
use crate::support::Sandbox;

const STYLES: &str = r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="22"/>
<xf numFmtId="46"/></cellXfs></styleSheet>"#;

/// As a script writes it. A row's cells are parted by `|`, and each is text or else XML.
fn workbook(columns: &str, rows: &[&str]) -> Vec<u8> {
    let mut sheet = format!("<worksheet><cols>{columns}</cols><sheetData>");
    for row in rows {
        sheet += "<row>";
        for cell in row.split('|') {
            let text = format!(r#"<c t="inlineStr"><is><t>{cell}</t></is></c>"#);
            sheet += if cell.starts_with('<') { cell } else { &text };
        }
        sheet += "</row>";
    }
    sheet += "</sheetData></worksheet>";
    let plain = xlsx::workbook(&[("Q&amp;A", sheet.as_bytes())]);
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(plain)).unwrap();
    let mut parts = vec![("xl/styles.xml".to_owned(), STYLES.to_owned())];
    for index in 0..archive.len() {
        let (mut part, mut xml) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let name = String::from_utf8(part.name_raw().to_vec()).unwrap();
        parts.push((name, xml.replace("</sheets>", r#"</sheets><calcPr fullCalcOnLoad="1"/>"#)));
    }
    xlsx::archive(&Vec::from_iter(parts.iter().map(|(name, xml)| (name.as_str(), xml))))
}

#[test]
fn hidden_columns_are_passed_over_unless_they_are_needed() {
    let hidden = r#"<col min="2" max="3" hidden="1"/>"#;
    let book = workbook(hidden, &["a cat|old draft|older draft|un chat"]);
    let run = read(&book, "");
    assert_eq!(pairs(&run), ["a cat|un chat"]);
    assert_said(&run, "taking columns 1 and 4, as the others before them are hidden");
    assert_eq!(pairs(&read(&book, "--columns 1,3")), ["a cat|older draft"]);

    let book = workbook(hidden, &["en|fr|de|fr", "a cat|un vieux chat|eine Katze|un chat"]);
    assert_eq!(pairs(&read(&book, "--pair en-fr"))[1], "a cat|un chat");
    let run = read(&book, "--pair en-de");
    assert_eq!(pairs(&run)[1], "a cat|eine Katze");
    assert_said(&run, "though column 3 is hidden");

    let gold = workbook(r#"<col min="3" max="3" hidden="true"/>"#, &["a b|x y|0-0|0-1"]);
    assert_eq!(Sandbox::new().write("gold", gold).ok("convert gold"), "0-1\n");
}

#[test]
fn a_formula_without_its_value_is_named() {
    let [saved, zero, blank] = [
        r#"one|<c t="str"><f>Z1</f><v>un</v></c>"#,
        "two|<c><f>Z2</f><v>0</v></c>",
        "six|<c><f>Z3</f><v/></c>",
    ];
    let run = read(workbook("", &[saved, zero, blank]), "");
    assert_eq!(pairs(&run), ["one|un", "two|", "six|"]);
    assert_said(&run, "rows 2 and 3: a formula was saved without its value");
    Sandbox::new()
        .write("file", workbook("", &[zero, blank]))
        .fails("align file", &["file: ", "without their values", "recalculate"]);
}

#[test]
fn a_time_is_read_as_a_clock_shows_it() {
    let row = |(style, days)| format!(r#"<c s="{style}"><v>{days}</v></c>|then"#);
    let rows = [(1, 0.78125), (2, 45292.5), (2, 45292.0), (3, 1.5)].map(row);
    assert_eq!(
        pairs(&read(workbook("", &rows.each_ref().map(String::as_str)), "--columns 1,2")),
        ["18:45|then", "2024-01-01 12:00|then", "2024-01-01|then", "36:00|then"]
    );
}
