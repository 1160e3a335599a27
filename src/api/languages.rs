//! What is built in for each language.

use std::collections::BTreeMap;

use crate::Result;
use crate::knowledge::starters::Listed;
use crate::support::io::resources::Resources;
use crate::text::language::{Language, bare};
use crate::tools::workbench::language;

/// Files for one language or for a pair: their folder, the end of their name, and what they hold.
const FILES: [(&str, &str, &str); 8] = [
    ("rules", ".yaml", "rules"),
    ("grammars", ".parser", "parser"),
    ("grammars/learnt", ".outline.yaml", "learnt function words and traits"),
    ("grammars/learnt", ".parser", "learnt parser"),
    ("grammars", ".reorder.yaml", "reordering rules"),
    ("lexicons", ".names.tsv", "names"),
    ("lexicons", ".tokens.yaml", "tokens"),
    ("lexicons", ".abbreviations.txt", "abbreviations"),
];

/// A language for which something is built in.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct KnownLanguage {
    /// As a pair names it, such as `tr`.
    pub code: String,
    /// In English.
    pub name: String,
    /// What there is for it, such as `starter with en`.
    pub parts: Vec<String>,
    /// Where the text of its starter came from, and on what terms.
    pub credit: Option<String>,
}

/// Lists what is built in for each language, as `rulealign languages` does.
///
/// ```
/// let languages = rulealign::languages()?;
/// let turkish = languages.iter().find(|language| language.code == "tr").unwrap();
/// assert_eq!(turkish.parts[0], "starter with en");
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn languages() -> Result<Vec<KnownLanguage>> {
    among(&Resources::default())
}

/// A language's function words by class, their leaning and its traits, as `rulealign languages CODE`
/// prints them.
///
/// ```
/// assert!(rulealign::describe_language("hi")?.contains("postpositions: yes"));
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn describe_language(code: &str) -> Result<String> {
    language::describe(code, &Resources::default())
}

pub(crate) fn among(resources: &Resources) -> Result<Vec<KnownLanguage>> {
    let described = Language::all(resources)?;
    let mut known: BTreeMap<String, KnownLanguage> = BTreeMap::new();
    let mut add = |code: &str, part: String, credit: Option<String>| {
        let language = known.entry(code.to_owned()).or_insert_with(|| KnownLanguage {
            code: code.to_owned(),
            name: name(code, &described),
            parts: Vec::new(),
            credit: None,
        });
        language.parts.push(part);
        language.credit = credit.or(language.credit.take());
    };
    for starter @ Listed { codes: [main, other] } in &Listed::all(resources) {
        let credit = Some(starter.about(resources)?.credit).filter(|credit| !credit.is_empty());
        add(other, format!("starter with {main}"), credit);
    }
    for language in &described {
        if !language.lacks_function_words() {
            add(&language.code, "function words".to_owned(), None);
        }
        if language.spelling != Default::default() {
            add(&language.code, "spelling".to_owned(), None);
        }
    }
    for (folder, ending, part) in FILES {
        for file in resources.list(folder) {
            let name =
                file[folder.len() + 1..].strip_suffix(ending).filter(|name| !name.contains('.'));
            match name.map(|name| (name, name.split_once('-'))) {
                Some((_, Some((main, other)))) => add(other, format!("{part} with {main}"), None),
                Some((code, None)) if folder != "rules" && code != "generic" => {
                    add(code, part.to_owned(), None)
                }
                _ => {}
            }
        }
    }
    Ok(known.into_values().collect())
}

/// In English, with the region or script as the code has it.
fn name(code: &str, described: &[Language]) -> String {
    let in_file = described.iter().find(|known| known.code == bare(code) && !known.name.is_empty());
    let standard = isolang::Language::from_639_1(bare(code))
        .or_else(|| isolang::Language::from_639_3(bare(code)));
    let name = in_file
        .map(|known| known.name.as_str())
        .or(standard.map(|known| known.to_name()))
        .unwrap_or("");
    match code.split_once('_') {
        Some((_, variant)) => format!("{name} ({variant})"),
        None => name.to_owned(),
    }
}
