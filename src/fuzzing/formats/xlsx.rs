//! Builds workbooks. The tests of the command include this file too, so it uses nothing of the crate.

use std::io::{Cursor, Write};

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const IN_MEMORY: &str = "writing to memory cannot fail";

/// A zip archive of named parts, which need not be those of a workbook.
pub fn archive(parts: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).expect(IN_MEMORY);
        archive.write_all(content.as_ref()).expect(IN_MEMORY);
    }
    archive.finish().expect(IN_MEMORY).into_inner()
}

/// Each sheet is its name and its XML. The one shared string is `the house`.
pub fn workbook(sheets: &[(&str, &[u8])]) -> Vec<u8> {
    let relation = |id: usize, kind: &str, path: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{RELATIONS}/{kind}" Target="{path}"/>"#)
    };
    let (mut listed, mut relations, mut paths) = (String::new(), String::new(), Vec::new());
    for ((name, _), id) in sheets.iter().zip(1..) {
        let path = format!("worksheets/sheet{id}.xml");
        listed += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        relations += &relation(id, "worksheet", &path);
        paths.push(format!("xl/{path}"));
    }
    let book = format!(r#"<workbook xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>"#);
    let [to_book, to_sheets] = [relation(1, "officeDocument", "xl/workbook.xml"), relations]
        .map(|relations| format!("<Relationships>{relations}</Relationships>"));
    let mut parts = vec![
        ("[Content_Types].xml", &b"<Types/>"[..]),
        ("_rels/.rels", to_book.as_bytes()),
        ("xl/workbook.xml", book.as_bytes()),
        ("xl/_rels/workbook.xml.rels", to_sheets.as_bytes()),
        ("xl/sharedStrings.xml", b"<sst><si><t>the house</t></si></sst>"),
    ];
    parts.extend(paths.iter().zip(sheets).map(|(path, &(_, xml))| (path.as_str(), xml)));
    archive(&parts)
}
