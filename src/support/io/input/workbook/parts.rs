//! What calamine does not tell of a workbook. It is left to calamine to report any damage.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::MAX_PLACE;

#[derive(Default)]
pub struct Parts {
    /// Whether the workbook asks to be calculated when it is opened, as one that a script wrote does.
    pub is_uncalculated: bool,
    /// From a sheet's title to its relation, and from that to its part.
    relations: HashMap<String, String>,
    paths: HashMap<String, String>,
}

impl Parts {
    pub fn read(archive: &File) -> Self {
        let mut parts = Self::default();
        visit_tags(archive, "xl/workbook.xml", |name, tag| match name {
            "sheet" => parts.relations.extend(attribute(tag, "name").zip(attribute(tag, "id"))),
            "calcPr" => parts.is_uncalculated = is_set(tag, "fullCalcOnLoad"),
            _ => {}
        });
        visit_tags(archive, "xl/_rels/workbook.xml.rels", |_, tag| {
            parts.paths.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
        });
        parts
    }

    /// In order, from 0.
    pub fn hidden_columns(&self, archive: &File, title: &str) -> Vec<usize> {
        let Some(target) = self.relations.get(title).and_then(|id| self.paths.get(id)) else {
            return Vec::new();
        };
        let path = target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned);
        let mut hidden = Vec::new();
        visit_tags(archive, &path, |name, tag| {
            let number = |key| attribute(tag, key)?.parse::<f64>().ok();
            if name == "col"
                && (is_set(tag, "hidden") || number("width") == Some(0.0))
                && let (Some(first), Some(last)) = (number("min"), number("max"))
            {
                let next = hidden.last().map_or(0, |column| column + 1);
                let start = (first as usize).saturating_sub(1).max(next);
                hidden.extend(start..(last as usize).min(MAX_PLACE.1 as usize));
            }
        });
        hidden
    }
}

/// Calls `visit` with the local name and the start tag of each element of a part, up to any cells.
fn visit_tags(archive: &File, path: &str, mut visit: impl FnMut(&str, &BytesStart<'_>)) {
    let Ok(mut archive) = ZipArchive::new(BufReader::new(archive)) else { return };
    let Ok(part) = archive.by_name(path) else { return };
    let (mut reader, mut buffer) = (Reader::from_reader(BufReader::new(part)), Vec::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => match tag.local_name().into_inner() {
                "sheetData" => return,
                name => visit(name, &tag),
            },
            Ok(Event::Eof) | Err(_) => return,
            Ok(_) => {}
        }
    }
}

fn attribute(tag: &BytesStart<'_>, key: &str) -> Option<String> {
    let mut all = tag.attributes();
    let mut sound = all.with_checks(false).map_while(Result::ok);
    let found = sound.find(|attribute| attribute.key.local_name().into_inner() == key)?;
    Some(html_escape::decode_html_entities(&found.value).into_owned())
}

fn is_set(tag: &BytesStart<'_>, key: &str) -> bool {
    attribute(tag, key).is_some_and(|value| value == "1" || value == "true")
}
