//! A dictionary as its file has it.

use crate::support::io::cells::{self, Row, RowReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::{Error, Result};

const FORMAT_VERSION: &str = "1";
const TITLE: &str = "# rulealign dictionary";
const HOW_TO_WRITE: &str = "write the source words, a tab and the target words";

pub struct DictionaryFile {
    pub(super) name: String,
    /// The two columns, and the line.
    pub(super) rows: Vec<([String; 2], usize)>,
}

impl DictionaryFile {
    pub fn read(lines: Lines, resources: &Resources) -> Result<Self> {
        let (name, mut lines) = (lines.name().to_owned(), RowReader::new(lines, resources)?);
        let (mut rows, mut incomplete) = (Vec::new(), Vec::new());
        while let Some(row) = lines.next_row()? {
            let (Row::Cells(line) | Row::Heading(line)) = row else { continue };
            let is_heading = matches!(row, Row::Heading(_));
            if let Some(version) =
                line.strip_prefix(TITLE).map(str::trim).filter(|&version| version != FORMAT_VERSION)
            {
                let cause = format!(
                    "the dictionary has format version `{version}`, and this release reads {FORMAT_VERSION}"
                );
                return Err(lines.error(cause).remedy("upgrade rulealign"));
            }
            if is_heading || line.trim().is_empty() || line.starts_with("# ") {
                continue;
            }
            let mut cells = line.split('\t').map(cells::unescape);
            let cells = [(); 2].map(|()| cells.next().unwrap_or_default().trim().to_owned());
            if cells.iter().any(String::is_empty) {
                incomplete.push(lines.number());
            } else {
                rows.push((cells, lines.number()));
            }
        }
        match (rows.is_empty(), &incomplete[..]) {
            (true, []) => Err(Error::new("the dictionary has no entries")
                .in_file(name)
                .remedy("write an entry a line")),
            (true, [line, ..]) => {
                Err(Error::new("this entry lacks a side").at(name, *line).remedy(HOW_TO_WRITE))
            }
            (false, skipped) => {
                if let [line, more @ ..] = skipped {
                    let more = if more.is_empty() {
                        String::new()
                    } else {
                        format!(", and so are {} more", more.len())
                    };
                    messages::warn(format_args!(
                        "{name}: line {line}: this entry has an empty cell and is skipped{more}; {HOW_TO_WRITE}"
                    ));
                }
                Ok(Self { name, rows })
            }
        }
    }
}
