//! What a cell says, if it is the name of a column.

use serde::Deserialize;

use crate::Result;
use crate::support::io::resources::Resources;
use crate::support::io::yaml;
use crate::text::language::codes::{long_code_of_name, normal_code};
use crate::text::language::{Codes, Tag};

const FORMAT_VERSION: u32 = 1;
const MAX_NAME_BYTES: usize = 80;
const GAPS: [char; 6] = [' ', '_', '-', '.', ':', '/'];

/// `lexicons/generic.headings.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct HeaderWords {
    version: u32,
    #[serde(default)]
    column_names: Vec<String>,
    #[serde(default)]
    target_names: Vec<String>,
    #[serde(default)]
    id_names: Vec<String>,
    #[serde(default)]
    endings: Vec<String>,
    #[serde(default)]
    language_names: Vec<String>,
    #[serde(default)]
    not_language_codes: Vec<String>,
    #[serde(default)]
    translation_codes: Vec<String>,
}

pub struct Heading {
    name: String,
    /// Its language, if it names one.
    pub code: Option<String>,
    /// Whether it is only a code, such as `it`, and so may as well be a short word.
    pub is_bare_code: bool,
    pub is_target: bool,
    /// Whether it says what the column is for, as `src` does, and not just what it holds, as `text` does.
    has_role: bool,
}

impl Heading {
    /// Its language, or else its name. Two cells with one meaning are no header, but a word and its
    /// translation, as in `Spanish` and `español`.
    pub fn meaning(&self) -> &str {
        self.code.as_ref().unwrap_or(&self.name)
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

    pub fn is_id(&self, heading: &str) -> bool {
        let name = heading.trim_start_matches('#').replace(GAPS, "");
        self.id_names.iter().any(|known| known.to_lowercase() == name.to_lowercase())
    }

    /// `mt` is Maltese among languages or if it is `wanted`, but beside `src` it is a translation.
    pub fn read_row(
        &self,
        cells: &[String],
        codes: &Codes,
        wanted: &[Tag],
    ) -> Vec<Option<Heading>> {
        let mut headings = Vec::from_iter(cells.iter().map(|cell| self.read(cell, codes, wanted)));
        if !headings.iter().flatten().any(|heading| heading.has_role || heading.code.is_none()) {
            return headings;
        }
        for heading in headings.iter_mut().flatten().filter(|heading| !heading.has_role) {
            let Some(code) = heading.code.clone() else { continue };
            let (first, rest) = code.split_once('_').unwrap_or((&code, ""));
            if self.translation_codes.iter().any(|word| word.eq_ignore_ascii_case(first))
                && heading.name.split(GAPS).any(|word| word == first)
                && !wanted.iter().any(|tag| tag.language == first)
            {
                heading.code = self.language(rest, codes, wanted);
                (heading.is_bare_code, heading.is_target) = (false, true);
            }
        }
        headings
    }

    /// A rare language counts only if it is `wanted`, since their codes and names spell many words.
    fn read(&self, cell: &str, codes: &Codes, wanted: &[Tag]) -> Option<Heading> {
        if cell.len() > MAX_NAME_BYTES {
            return None;
        }
        let name = cell.trim().trim_start_matches(['#', ' ']).to_lowercase();
        let (outer, inner) =
            match name.strip_suffix([')', ']']).and_then(|name| name.split_once(['(', '['])) {
                Some((outer, inner)) => (outer.trim(), Some(inner.trim())),
                None => (&name[..], None),
            };
        let (rest, is_named) = self.without_column_words(outer);
        let language = |text: &str| self.language(text, codes, wanted);
        let code = match inner {
            _ if rest.is_empty() && !is_named => return None,
            inner if rest.is_empty() => inner.and_then(language),
            None => Some(language(rest)?),
            Some(inner) => {
                let code = language(rest)?;
                let full_code = language(inner)
                    .filter(|full| codes.tag(full).language == codes.tag(&code).language);
                let variant = codes.variant(inner).or(Some(inner).filter(|part| is_variant(part)));
                Some(
                    full_code
                        .or(variant.map(|variant| format!("{code}_{variant}")))
                        .unwrap_or(code),
                )
            }
        };
        let is_bare_code = code.is_some() && name.len() <= 3;
        let is_target = self.target_names.iter().any(|word| word.to_lowercase() == name);
        let has_role = name.split(|c: char| !c.is_alphabetic()).any(|word| {
            self.column_names.iter().any(|name| name == word)
                && !self.endings.iter().any(|ending| ending == word)
        });
        Some(Heading { name, code, is_bare_code, is_target, has_role })
    }

    /// Takes words such as `source` and `text` off both ends, and says whether one names a column.
    fn without_column_words<'a>(&self, mut text: &'a str) -> (&'a str, bool) {
        let mut is_named = false;
        loop {
            text = text
                .trim_start_matches(GAPS)
                .trim_end_matches(|c| GAPS.contains(&c) || c == '1' || c == '2');
            let names =
                self.column_names.iter().chain(&self.language_names).map(|word| (word, true));
            let mut words = names.chain(self.endings.iter().map(|word| (word, false)));
            let shorter = words.find_map(|(word, is_name)| {
                if word.is_empty() {
                    return None;
                }
                let is_apart = |rest: &&str| rest.is_empty() || rest.starts_with(GAPS);
                // As in `sourcetext`, but not `center`.
                let is_whole = |rest: &&str| {
                    rest.ends_with(GAPS)
                        || rest.len() > 3
                        || self.column_names.iter().any(|name| name == rest)
                };
                let rest = text
                    .strip_prefix(word)
                    .filter(is_apart)
                    .or(text.strip_suffix(word).filter(is_whole));
                Some((rest?, is_name))
            });
            let Some((rest, is_name)) = shorter else { return (text, is_named) };
            (text, is_named) = (rest, is_named || is_name);
        }
    }

    /// The code for a language's name or for its code, such as `pt-br`.
    fn language(&self, text: &str, codes: &Codes, wanted: &[Tag]) -> Option<String> {
        let named = long_code_of_name(text).map(|long| codes.language(long).to_owned());
        let is_name = named.is_some();
        let code = named.unwrap_or_else(|| normal_code(text));
        let mut parts = code.split('_');
        let first = parts.next()?;
        let is_wanted = wanted.iter().any(|tag| tag.language == codes.language(first));
        let is_excepted = !is_name && self.not_language_codes.contains(&code);
        let is_code = (2..=3).contains(&first.len()) && parts.all(is_variant);
        (is_code && (is_wanted || codes.is_common(first) && !is_excepted)).then_some(code)
    }
}

/// A region or a script, as a code has it.
fn is_variant(part: &str) -> bool {
    match part.len() {
        2 | 4 => part.bytes().all(|byte| byte.is_ascii_alphabetic()),
        3 => part.bytes().all(|byte| byte.is_ascii_digit()),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_language_is_found_however_a_column_names_it() {
        let resources = Resources::default();
        let (words, codes) =
            (HeaderWords::load(&resources).unwrap(), Codes::of(&resources).unwrap());
        let read = |cell| words.read(cell, codes, &[codes.tag("hmn")]).map(|heading| heading.code);
        for (cell, code) in [
            ("English", "en"),
            ("Español", "es"),
            ("pt-BR", "pt_br"),
            ("Chinese (Traditional)", "zh_hant"),
            ("German (de-AT)", "de_at"),
            ("Source (EN)", "en"),
            ("sentence_eng_Latn", "eng_latn"),
            ("translation.de", "de"),
            ("fr_text", "fr"),
            ("hmn", "hmn"),
        ] {
            assert_eq!(read(cell), Some(Some(code.to_owned())), "{cell}");
        }
        for cell in ["Source text", "sentence2", "srcText"] {
            assert_eq!(read(cell), Some(None), "{cell}");
        }
        for cell in ["id", "the", "it is", "English is fun", "de_comment", "context", "word", ""] {
            assert_eq!(read(cell), None, "{cell}");
        }
    }
}
