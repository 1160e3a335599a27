//! The title and header rows above a table.

use serde::Deserialize;

use super::dialect::{BARS, Cell, Dialect, MAX_TITLES};
use crate::Result;
use crate::support::io::resources::Resources;
use crate::support::io::yaml;

const FORMAT_VERSION: u32 = 1;

/// `lexicons/generic.headings.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct HeaderWords {
    version: u32,
    #[serde(default)]
    column_names: Vec<String>,
    #[serde(default)]
    endings: Vec<String>,
    #[serde(default)]
    language_names: Vec<String>,
    #[serde(default)]
    not_language_codes: Vec<String>,
}

#[derive(Default)]
pub struct Headings {
    /// How many lines stand above the first row of data.
    pub lines: usize,
    /// The two columns of text, if a header names them and they are not the first two.
    pub columns: Option<[usize; 2]>,
}

impl Headings {
    /// `lines` are the first lines of a file.
    pub fn find(lines: &[&str], dialect: Dialect, words: &HeaderWords) -> Self {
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
            let columns = named(&|name| words.is_column_name(name)).or_else(|| {
                let is_code = |name: &str| has_sentences && words.is_language_code(name);
                named(&|name| words.is_column_name(name) || is_code(name))
            });
            if let Some(columns) = columns.filter(|_| number < lines.len()) {
                found = Self { lines: number, columns: (columns != [0, 1]).then_some(columns) };
            }
            break;
        }
        found
    }
}

impl HeaderWords {
    pub fn load(resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text("lexicons/generic.headings.yaml")?;
        let mut words: Self = yaml::parse(&source)?;
        yaml::check_version(&source, words.version, FORMAT_VERSION)?;
        let Self { column_names, endings, language_names, not_language_codes, .. } = &mut words;
        for word in
            [column_names, endings, language_names, not_language_codes].into_iter().flatten()
        {
            *word = word.to_lowercase();
        }
        Ok(words)
    }

    fn is_column_name(&self, cell: &str) -> bool {
        let is_known = |name: &str| {
            let is_language = |language: &whatlang::Lang| {
                language.eng_name().eq_ignore_ascii_case(name)
                    || language.name().to_lowercase() == name
            };
            self.column_names.iter().chain(&self.language_names).any(|known| known == name)
                || whatlang::Lang::all().iter().any(is_language)
        };
        let cell = cell.trim_start_matches(['#', ' ']);
        let shortened = self.endings.iter().filter_map(|ending| cell.strip_suffix(ending));
        shortened
            .chain([cell])
            .map(|name| name.trim_end_matches([' ', '_', '-', '1', '2']))
            .any(is_known)
    }

    /// Such as `en` or `pt-br`.
    fn is_language_code(&self, cell: &str) -> bool {
        let (code, region) = cell.split_once(['-', '_']).unwrap_or((cell, ""));
        self.not_language_codes.iter().all(|excepted| excepted != cell)
            && region.len() <= 4
            && isolang::Language::from_639_1(code).is_some()
    }
}
