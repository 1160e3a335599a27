//! The first rows of a table, by which its columns are chosen.

use super::dialect::{BARS, Cell, Dialect, MAX_TITLES, usual_width};

#[derive(Debug, Clone, Default)]
pub struct Head {
    pub file: String,
    /// The sampled rows that have several cells.
    pub rows: Vec<Vec<String>>,
    /// The line of the first of them.
    pub line: usize,
    pub may_have_header: bool,
    /// Whether the first row is the keys of JSON objects.
    pub has_keys: bool,
    /// Whether the cells are parted by three bars.
    pub is_barred: bool,
    /// Whether the file has no other rows.
    pub is_whole: bool,
    /// The columns that a workbook hides, in order.
    pub hidden: Vec<usize>,
    /// How many lines stand above the first row.
    pub(super) titles: usize,
}

impl Head {
    pub fn of_keys(file: &str, rows: Vec<Vec<String>>) -> Self {
        Self {
            file: file.to_owned(),
            rows,
            line: 1,
            may_have_header: true,
            has_keys: true,
            ..Self::default()
        }
    }

    pub fn is_hidden(&self, column: usize) -> bool {
        self.hidden.binary_search(&column).is_ok()
    }

    /// The number of cells that most rows have.
    pub fn usual_width(&self) -> usize {
        usual_width(&self.rows)
    }

    /// `lines` are the first of a file. `may_be_barred` is false for CSV and workbooks, where `|||` is text.
    pub(super) fn of(lines: &[&str], dialect: Dialect, may_be_barred: bool) -> Self {
        let filled = || lines.iter().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        let (barred, tabbed) = (
            filled().filter(|(line, _)| line.contains(BARS)).count(),
            filled().filter(|(line, _)| line.contains('\t')).count(),
        );
        let first_has_bars = filled().next().is_some_and(|(line, _)| line.contains(BARS));
        let is_barred = may_be_barred && first_has_bars && barred >= tabbed;
        let mut head = Self { line: 1, is_barred, ..Self::default() };
        if is_barred {
            let cells =
                |line: &str| Vec::from_iter(line.split(BARS).map(|cell| cell.trim().to_owned()));
            head.rows = filled().map(|(line, _)| cells(line)).filter(|row| row.len() > 1).collect();
            return head;
        }
        let mut last_title = 0;
        for (line, number) in filled().take(MAX_TITLES + 1) {
            let row = dialect.rows(line).swap_remove(0);
            let runs_on = row.iter().any(Cell::is_open) && dialect.is_quoted == Some(true);
            if runs_on || row.len() == 1 && line.contains(BARS) {
                break;
            }
            if !row.iter().skip(1).all(Cell::is_blank) {
                (head.titles, head.line, head.may_have_header) = (last_title, number, true);
                break;
            }
            last_title = number;
        }
        // Until quotes are known to enclose cells, none may take in the lines after it.
        let text = lines[head.line.min(lines.len()).saturating_sub(1)..].join("\n");
        let parts =
            if dialect.is_quoted == Some(true) { vec![&text[..]] } else { text.lines().collect() };
        let rows =
            parts.into_iter().flat_map(|part| dialect.rows(part)).filter(|row| row.len() > 1);
        head.rows =
            rows.map(|row| row.iter().map(|cell| cell.text().into_owned()).collect()).collect();
        head
    }
}
