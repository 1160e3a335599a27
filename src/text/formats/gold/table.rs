//! Gold as a spreadsheet holds it, with a header, other columns, or several languages.

use super::super::links_line::{Line, Tokens, parse_links};
use super::super::rows::Rows;
use crate::support::io::cells::{Head, Row, RowReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::table::{Layout, Wanted};
use crate::{Error, Result};

/// A row for each line. A header keeps its place, as a pair without words, as it does in a corpus.
pub fn read(lines: Lines, wanted: Wanted<'_>, resources: &Resources) -> Result<Rows> {
    // A workbook leaves out the empty cells that end a row.
    let is_sheet = lines.is_sheet;
    let ((mut table, head), mut remarks) = (RowReader::new(lines)?, Vec::new());
    let layout = Layout::choose_quietly(&head, wanted, resources, &mut remarks)?;
    table.set_header(&head, layout.has_header);
    let (sure, possible) = link_columns(&head, &layout)?;
    let (mut rows, mut headings) = (Vec::new(), 0);
    while let Some(row) = table.next_row()? {
        headings += usize::from(matches!(row, Row::Heading(_)));
        let text = if let Row::Cells(text) = row { text } else { "" };
        if !text.trim().is_empty() && !text.contains('\t') && !is_sheet {
            return Err(table
                .error("this row has only one cell")
                .remedy("write `source<TAB>target<TAB>links` on every line"));
        }
        let [source, target] = layout.pick(text.split('\t'));
        let tokens = (!text.is_empty() || !matches!(row, Row::Cells(_)))
            .then(|| Tokens::split(source, target));
        let links_in =
            |column: usize| parse_links(text.split('\t').nth(column).unwrap_or_default());
        let further = match possible {
            Some(column) => links_in(column),
            None if layout.columns.contains(&(sure + 1)) || head.is_hidden(sure + 1) => {
                Ok(Line::default())
            }
            // A column without that name may as well hold notes.
            None => Ok(links_in(sure + 1).unwrap_or_default()),
        };
        let read = links_in(sure)
            .and_then(|links| Ok(Line { tokens, further: further?.all_links(), ..links }));
        let mut line = read.map_err(|error| error.at(&head.file, table.number()))?;
        // The links follow the file's order of the languages.
        if layout.columns[0] > layout.columns[1] {
            let all = [&mut line.sure, &mut line.possible, &mut line.further];
            all.into_iter().flatten().for_each(|link| *link = (link.1, link.0));
        }
        rows.push(line);
    }
    remarks.iter().for_each(|remark| remark.say(&head.file));
    if headings > 0 {
        let (file, first) = (&head.file, headings + 1);
        messages::warn(format_args!(
            "{file}: the header keeps its place, so the first pair is on line {first}"
        ));
    }
    Ok(Rows::of_table(table.into_lines(), rows))
}

/// The column of the sure links, and that of the possible ones if the header names one.
pub fn link_columns(head: &Head, layout: &Layout) -> Result<(usize, Option<usize>)> {
    let (header, rows) = head.rows.split_at(usize::from(layout.has_header).min(head.rows.len()));
    let name = |at: usize| {
        header
            .first()
            .and_then(|row| row.get(at))
            .map(|heading| heading.to_lowercase())
            .unwrap_or_default()
    };
    let is_possible = |&at: &usize| name(at).contains("poss") || name(at) == "p";
    let holds_links = |at: &usize| {
        let cells =
            || rows.iter().filter_map(|row| row.get(*at)).filter(|cell| !cell.trim().is_empty());
        let count = cells().filter(|cell| parse_links(cell).is_ok()).count();
        !layout.columns.contains(at) && (2 * count > cells().count() || is_possible(at))
    };
    let width = head.rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut found = Vec::from_iter((0..width).filter(holds_links));
    // An id such as `3-1` stands before the text, and links stand after it.
    let first_text = layout.columns[0].min(layout.columns[1]);
    found.sort_by_key(|at| (head.is_hidden(*at), at < &first_text, is_possible(at)));
    let fault =
        |cause: &str, remedy| Err(Error::new(cause).at(&head.file, head.line).remedy(remedy));
    match found[..] {
        [] => fault("no column of this table holds links", "write `source<TAB>target<TAB>links`"),
        [_, second, ..] if layout.language_count > 2 && !is_possible(&second) => fault(
            "this table has several languages and several columns of links",
            "keep the links of one pair of languages",
        ),
        [sure, ref rest @ ..] => Ok((sure, rest.iter().copied().find(is_possible))),
    }
}
