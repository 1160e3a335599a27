//! What the user says about a file's columns.

use std::str::FromStr;

use crate::support::error::suggest;
use crate::support::io::cells::{Head, printable};
use crate::text::language::Columns;
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, Default)]
pub struct Wanted<'a> {
    /// The languages of `--pair`, or of the model.
    pub languages: Option<&'a Columns>,
    pub columns: Option<&'a ColumnChoice>,
}

impl<'a> Wanted<'a> {
    pub fn languages(languages: &'a Columns) -> Self {
        Self { languages: Some(languages), columns: None }
    }
}

/// The source's and the target's column, and perhaps the ids', each as a number from 1 or as a name.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ColumnChoice {
    texts: [String; 2],
    id: Option<String>,
}

impl FromStr for ColumnChoice {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match *Vec::from_iter(text.split(',')) {
            [source, target] => Self::new([source, target]),
            [source, target, id] if is_column(id.trim()) => {
                Ok(Self { id: Some(id.trim().to_owned()), ..Self::new([source, target])? })
            }
            _ => Err(not_two(text)),
        }
    }
}

fn is_column(text: &str) -> bool {
    !text.is_empty() && text.parse() != Ok(0_usize)
}

fn not_two(text: &str) -> Error {
    Error::option(format!("`{text}` is not two columns")).remedy(
        "give the source's and the target's, by their names or their numbers from 1, as in 2,3",
    )
}

impl ColumnChoice {
    pub fn new(columns: [&str; 2]) -> Result<Self> {
        let both = columns.map(str::trim);
        if both[0] == both[1] || !both.into_iter().all(is_column) {
            return Err(not_two(&both.join(",")));
        }
        Ok(Self { texts: both.map(str::to_owned), id: None })
    }

    pub(super) fn has_names(&self) -> bool {
        self.texts.iter().chain(&self.id).any(|column| column.parse::<usize>().is_err())
    }

    pub(super) fn resolve(&self, head: &Head) -> Result<[usize; 2]> {
        if head.rows.is_empty() {
            return Ok(super::FIRST_TWO);
        }
        let columns = [find(&self.texts[0], head)?, find(&self.texts[1], head)?];
        if columns[0] == columns[1] {
            return Err(not_two(&self.texts.join(",")).in_file(&head.file));
        }
        Ok(columns)
    }

    pub(super) fn resolve_id(&self, head: &Head) -> Option<Result<usize>> {
        self.id.as_ref().filter(|_| !head.rows.is_empty()).map(|column| find(column, head))
    }

    /// For a file that has no columns to choose from.
    pub fn refuse(choice: Option<&Self>, file: &str, what: &str) -> Result<()> {
        if choice.is_none() {
            return Ok(());
        }
        Err(Error::option(format!("columns are chosen in a table or in JSONL, and this is {what}"))
            .in_file(file)
            .remedy("leave --columns out"))
    }
}

/// The head has some rows.
fn find(column: &str, head: &Head) -> Result<usize> {
    let width = head.rows.iter().map(Vec::len).max().unwrap_or(0);
    let names = || head.rows[0].iter().map(|name| name.trim());
    // A nested field of JSON may go by its last part, as `en` for `translation.en`.
    let is_near = |name: &str| {
        name.to_lowercase() == column.to_lowercase()
            || head.has_keys && name.rsplit('.').next() == Some(column)
    };
    let error = match column.parse::<usize>() {
        Ok(number) if number <= width => return Ok(number - 1),
        Ok(number) => Error::option(format!("there is no column {number}: the table has {width}"))
            .remedy("count the columns from 1"),
        Err(_) => {
            match names().position(|name| name == column).or_else(|| names().position(is_near)) {
                Some(at) => return Ok(at),
                None => Error::option(format!("there is no column `{column}`"))
                    .remedy(printable(&suggest(column, names().take(super::MAX_COLUMNS)))),
            }
        }
    };
    Err(error.at(&head.file, head.line))
}
