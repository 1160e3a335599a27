//! How a table parts and quotes its cells, told from its rows.
//!
//! The `csv` crate takes any `"` at the start of a cell for a quotation, which in tokenised text
//! would swallow the lines that follow. Here quotes count only once the file shows that they do.

use std::borrow::Cow;

/// The separator of a corpus that is no table.
pub const BARS: &str = "|||";

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dialect {
    pub delimiter: char,
    /// Whether quotes enclose cells. Unknown until a row with a quote settles it.
    pub is_quoted: Option<bool>,
}

/// A cell as written. One that is `"…"` with all inner quotes doubled has its inner text too.
pub struct Cell<'a> {
    written: &'a str,
    inner: Option<&'a str>,
}

impl<'a> Cell<'a> {
    pub fn text(&self) -> Cow<'a, str> {
        match self.inner {
            Some(inner) => inner.replace("\"\"", "\"").replace(['\t', '\n'], " ").into(),
            None if self.written.contains('\t') => self.written.replace('\t', " ").into(),
            None => self.written.into(),
        }
    }

    pub fn is_blank(&self) -> bool {
        self.inner.unwrap_or(self.written).trim().is_empty()
    }

    /// Whether it opens a quotation that has not ended yet.
    pub fn is_open(&self) -> bool {
        self.inner.is_none()
            && self.written.strip_prefix('"').is_some_and(|rest| closing_quote(rest).is_none())
    }
}

/// The first quote that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

impl Dialect {
    pub const PLAIN: Self = Self { delimiter: '\t', is_quoted: Some(false) };

    /// `rows` are the first lines of a file. `is_csv` says that its name ends in `.csv`.
    pub fn detect(rows: &[&str], is_csv: bool) -> Self {
        let separated = |delimiter| Self { delimiter, is_quoted: Some(true) };
        if let Some(&[delimiter @ (b',' | b';')]) =
            rows.first().and_then(|row| row.strip_prefix("sep=")).map(str::as_bytes)
        {
            return separated(delimiter.into());
        }
        let rows: Vec<&str> = rows.iter().copied().filter(|row| !row.trim().is_empty()).collect();
        let mostly = |test: &dyn Fn(&str) -> bool| {
            2 * rows.iter().filter(|row| test(row)).count() >= rows.len()
        };
        if mostly(&|row| row.contains('\t')) {
            let mut tabs = Self { delimiter: '\t', is_quoted: None };
            tabs.judge_quotes(&rows.join("\n"));
            return tabs;
        }
        let is_barred = |row: &str| row.contains(BARS) && !(is_csv && row.contains('"'));
        // A text may start with a placeholder such as `{n}`, but JSON goes on with a quoted key.
        let is_json = |row: &str| {
            let rest = row.trim_start().strip_prefix('{');
            rest.is_some_and(|rest| rest.trim_start().starts_with('"'))
        };
        if mostly(&|row| is_barred(row) || is_json(row)) {
            return Self::PLAIN;
        }
        // Commas come first and so lose a tie: between semicolons they may be decimal commas.
        let text = rows.join("\n");
        let fits = [',', ';'].map(separated).map(|dialect| (dialect.fit(&text, is_csv), dialect));
        let min_share = if is_csv { 0.5 } else { 0.9 };
        let best = fits
            .into_iter()
            .filter(|(fit, _)| *fit >= min_share)
            .max_by(|a, b| a.0.total_cmp(&b.0));
        best.map_or(Self::PLAIN, |(_, dialect)| dialect)
    }

    /// The share of rows, apart from titles, that have the most usual number of cells.
    fn fit(self, text: &str, is_csv: bool) -> f64 {
        // In tokenised text, a comma stands between spaces.
        let spaced = text.matches(&format!(" {} ", self.delimiter)).count();
        if !is_csv && spaced == text.matches(self.delimiter).count() {
            return 0.0;
        }
        let rows = self.rows(text);
        let titles = rows.iter().take(MAX_TITLES).take_while(|row| row.len() < 2).count();
        let width = usual_width(&rows[titles..]);
        let usual = rows[titles..].iter().filter(|row| row.len() == width && width > 1).count();
        usual as f64 / (rows.len() - titles).max(1) as f64
    }

    /// Settles `is_quoted`, if the rows of `text` have a quote that only one reading explains.
    pub fn judge_quotes(&mut self, text: &str) {
        if !text.contains('"') {
            return;
        }
        // A quotation may span a tab only if every row then has the same cells, and no bare quote.
        let mut rows = Self { is_quoted: Some(true), ..*self }.rows(text);
        let width = usual_width(&rows);
        let is_bare = |cell: &Cell<'_>| cell.inner.is_none() && cell.written.contains('"');
        if !rows.iter().all(|row| row.len() == width && !row.iter().any(is_bare)) {
            rows = self.rows(text);
        }
        let cells = || rows.iter().flatten().filter(|cell| !cell.is_blank());
        let bare = || cells().filter(|cell| cell.inner.is_none()).map(|cell| cell.written);
        // `" Hello "` is how tokenised text looks, so it proves nothing.
        let tight = || cells().filter_map(|cell| cell.inner).filter(|text| !text.starts_with(' '));
        let explained_by = |mark: char| {
            tight().any(|text| text.contains(mark)) && !bare().any(|text| text.contains(mark))
        };
        let is_all_quoted = rows.len() > 1 && bare().all(|text| text.parse::<f64>().is_ok());
        if cells().any(|cell| cell.inner.is_none() && cell.written.starts_with('"')) {
            self.is_quoted = Some(false);
        } else if tight()
            .any(|text| text.contains('"') || text.contains('\t') != text.contains('\n'))
        {
            self.is_quoted = Some(true);
        } else if bare().any(|text| text.contains('"')) {
            self.is_quoted = Some(false);
        } else if explained_by(',') || (is_all_quoted && tight().next().is_some()) {
            self.is_quoted = Some(true);
        }
    }

    /// The cells of each row. A quoted cell may hold line ends.
    pub fn rows(self, mut text: &str) -> Vec<Vec<Cell<'_>>> {
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            let cell = self.first_cell(text);
            let after = &text[cell.written.len()..];
            row.push(cell);
            if !after.starts_with(self.delimiter) {
                rows.push(std::mem::take(&mut row));
            }
            let Some(rest) = after.get(1..) else { return rows };
            text = rest;
        }
    }

    fn first_cell(self, text: &str) -> Cell<'_> {
        let ends = [self.delimiter, '\n'];
        // People who type CSV put a space after each comma.
        let opened = if self.delimiter == '\t' { text } else { text.trim_start_matches(' ') };
        if self.is_quoted != Some(false)
            && let Some(rest) = opened.strip_prefix('"')
            && let Some(at) = closing_quote(rest)
            && let after = rest[at + 1..].trim_start_matches(' ')
            && (after.is_empty() || after.starts_with(ends))
            && (self.is_quoted == Some(true) || !rest[..at].contains('\t'))
        {
            return Cell { written: &text[..text.len() - after.len()], inner: Some(&rest[..at]) };
        }
        Cell { written: &text[..text.find(ends).unwrap_or(text.len())], inner: None }
    }
}

/// How many rows may stand above a table, blank ones aside.
pub const MAX_TITLES: usize = 3;

pub fn usual_width<T>(rows: &[Vec<T>]) -> usize {
    let mut widths: Vec<usize> = rows.iter().map(Vec::len).filter(|&width| width > 1).collect();
    widths.sort_unstable();
    let runs = widths.chunk_by(|a, b| a == b);
    runs.rev().max_by_key(|run| run.len()).map_or(0, |run| run[0])
}
