//! What users give us: languages, sentence pairs, and links in other tools' formats.

pub mod corpus;
pub mod exchange;
pub mod formats;
pub mod labels;
pub mod language;
pub mod markup;
pub mod scripture;
pub mod side;
pub mod subtitles;
pub mod table;
