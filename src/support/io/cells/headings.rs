//! The title and header rows above a table.

use super::dialect::{BARS, Cell, Dialect, MAX_TITLES};

/// What tools and people call the columns of sentences or words.
const COLUMN_NAMES: [&str; 11] = [
    "source",
    "target",
    "src",
    "tgt",
    "trg",
    "original",
    "translation",
    "reference",
    "text",
    "sentence",
    "term",
];
const NAME_ENDINGS: [&str; 6] = ["text", "sentence", "segment", "phrase", "word", "term"];

#[derive(Default)]
pub struct Headings {
    /// How many lines stand above the first row of data.
    pub lines: usize,
    /// The two columns of text, if a header names them and they are not the first two.
    pub columns: Option<[usize; 2]>,
}

impl Headings {
    /// `lines` are the first lines of a file.
    pub fn find(lines: &[&str], dialect: Dialect) -> Self {
        let mut found = Self::default();
        let mut filled = lines.iter().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        let mut last_title = 0;
        for (line, number) in filled.by_ref().take(MAX_TITLES + 1) {
            let row = dialect.rows(line).swap_remove(0);
            let runs_on = row.iter().any(Cell::is_open) && dialect.is_quoted == Some(true);
            if runs_on || line.contains(BARS) {
                break;
            }
            if row.iter().skip(1).all(Cell::is_blank) {
                last_title = number;
                continue;
            }
            found.lines = last_title;
            // Among single words, `it` and `es` are more likely words than language codes.
            let has_sentences = lines[number..].iter().any(|line| line.trim().contains(' '));
            let names: Vec<String> =
                row.iter().map(|cell| cell.text().trim().to_lowercase()).collect();
            let named = |test: &dyn Fn(&str) -> bool| {
                let mut columns = (0..names.len()).filter(|&at| test(&names[at]));
                Some([columns.next()?, columns.next()?]).filter(|&[a, b]| names[a] != names[b])
            };
            let columns = named(&is_column_name).or_else(|| {
                let is_code = |name: &str| has_sentences && is_language_code(name);
                named(&|name| is_column_name(name) || is_code(name))
            });
            if let Some(columns) = columns.filter(|_| number < lines.len()) {
                found = Self { lines: number, columns: (columns != [0, 1]).then_some(columns) };
            }
            break;
        }
        found
    }
}

fn is_column_name(cell: &str) -> bool {
    let cell = cell.trim_start_matches(['#', ' ']);
    let shortened = NAME_ENDINGS.iter().filter_map(|ending| cell.strip_suffix(ending));
    shortened.chain([cell]).map(|name| name.trim_end_matches([' ', '_', '-', '1', '2'])).any(
        |name| {
            let is_language = |language: &whatlang::Lang| {
                language.eng_name().eq_ignore_ascii_case(name)
                    || language.name().to_lowercase() == name
            };
            // The list of languages knows Chinese only as Mandarin.
            COLUMN_NAMES.contains(&name)
                || name == "chinese"
                || whatlang::Lang::all().iter().any(is_language)
        },
    )
}

/// Such as `en` or `pt-br`. Though `id` is Indonesian, it mostly heads a column of keys.
fn is_language_code(cell: &str) -> bool {
    let (code, region) = cell.split_once(['-', '_']).unwrap_or((cell, ""));
    cell != "id" && region.len() <= 4 && isolang::Language::from_639_1(code).is_some()
}
