//! What the user says about a file of labels.

use clap::ValueEnum;

use crate::{Error, Result};

#[derive(Debug, Clone, Default, clap::Args)]
pub struct LabelOptions {
    /// Where the labels are: a CoNLL column, by its name or its number from 1, or a field of JSONL
    #[arg(long, value_name = "COLUMN")]
    pub label_column: Option<String>,
    /// What the offsets of spans count, as they are read and written [default: code-points]
    #[arg(long, value_enum, value_name = "UNIT")]
    pub offsets: Option<OffsetUnit>,
}

impl LabelOptions {
    /// For a command that was given no labels.
    pub fn refuse(&self) -> Result<()> {
        if self.label_column.is_none() && self.offsets.is_none() {
            return Ok(());
        }
        Err(Error::option("--label-column and --offsets are for labels")
            .remedy("say what the file holds with --labels"))
    }
}

/// What the offsets of a span count.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum OffsetUnit {
    /// Unicode code points, as in Python
    #[default]
    CodePoints,
    /// UTF-16 code units, as in JavaScript and Java
    Utf16,
    /// Bytes of UTF-8
    Bytes,
}

impl OffsetUnit {
    pub(super) fn length_of(self, c: char) -> usize {
        match self {
            Self::CodePoints => 1,
            Self::Utf16 => c.len_utf16(),
            Self::Bytes => c.len_utf8(),
        }
    }

    pub(super) fn plural(self) -> &'static str {
        match self {
            Self::CodePoints => "code points",
            Self::Utf16 => "UTF-16 units",
            Self::Bytes => "bytes",
        }
    }
}
