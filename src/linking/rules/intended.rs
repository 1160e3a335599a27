//! Which pair of languages a rule file was written for, where the user does not say.

use std::path::{Path, PathBuf};

use super::layers;
use super::syntax::RuleFile;
use crate::Result;
use crate::support::io::is_standard;
use crate::support::io::resources::Resources;
use crate::text::language::codes::is_standard_code;
use crate::text::language::{Codes, Columns, LanguagePair};
use crate::text::side::Side;

/// The code that stands in for a language that no file names.
const ANY_LANGUAGE: &str = "und";

/// The languages that the files name in their rules, or else in their own names.
pub fn pair_of_files(paths: &[PathBuf], resources: &Resources) -> Result<LanguagePair> {
    let mut files = Vec::new();
    for path in paths {
        files.extend(layers::lineage(path, resources)?);
    }
    let named: Vec<String> = files.iter().flat_map(|(_, file)| codes_in(file)).collect();
    let mut from_names = files.iter().filter_map(|(name, _)| columns_in_name(name));
    if let Some(columns) = from_names.find(|columns| named.iter().all(|c| columns.0.contains(c))) {
        return pair_for(&columns, paths, resources);
    }
    pair_for(&completed(named, resources).columns(), paths, resources)
}

/// The pair with the main language that the files state, if they do.
pub fn pair_for(
    columns: &Columns,
    paths: &[PathBuf],
    resources: &Resources,
) -> Result<LanguagePair> {
    let pair = LanguagePair::new(columns, resources);
    let WantedMain::Language(code) = wanted_main(paths, resources)? else { return Ok(pair) };
    let is_other = pair.side_with_code(&code, Codes::of(resources)?) == Some(Side::Other);
    Ok(if is_other && !pair.has_claim(resources) { pair.exchanged() } else { pair })
}

/// The main side that some rule files were written for.
#[derive(Debug, PartialEq)]
pub enum WantedMain {
    Any,
    /// They speak of a main side without naming it, so it is the first column.
    First,
    Language(String),
}

pub fn wanted_main(paths: &[PathBuf], resources: &Resources) -> Result<WantedMain> {
    let mut wanted = WantedMain::Any;
    for path in paths {
        // A pipe can be read only once, and that is left to the pack.
        if is_standard(path) || (path.exists() && !path.is_file()) {
            wanted = WantedMain::First;
            continue;
        }
        for file in layers::users_lineage(path, resources)? {
            match file.main {
                Some(code) => return Ok(WantedMain::Language(code.value)),
                None if speaks_of_sides(&file) => wanted = WantedMain::First,
                None => {}
            }
        }
    }
    Ok(wanted)
}

fn speaks_of_sides(file: &RuleFile) -> bool {
    let mut rules = file.attach.iter().flat_map(|attach| &attach.rules);
    rules.any(|rule| !rule.value.find.is_empty() || rule.value.when.is_some())
        || file.languages.0.iter().any(|(name, _)| ["main", "other"].contains(&&*name.value))
        || !file.traits.is_empty()
        || !file.measured_traits.is_empty()
        || file.scorer.is_some()
}

/// The pair for a file among the resources, such as `rules/en-ar.paper.yaml`.
pub fn pair_of_resource(name: &str, resources: &Resources) -> LanguagePair {
    match columns_in_name(name) {
        Some(columns) => LanguagePair::new(&columns, resources),
        None => completed(Vec::new(), resources),
    }
}

/// The first two codes. A missing one is a language with a parser, so that tags can be tested.
fn completed(named: Vec<String>, resources: &Resources) -> LanguagePair {
    let grammars = resources.list("grammars");
    let parsed =
        grammars.iter().filter_map(|file| file.strip_prefix("grammars/")?.strip_suffix(".parser"));
    let mut codes = named.iter().map(String::as_str).chain(parsed.take(1));
    let first = codes.next().unwrap_or(ANY_LANGUAGE);
    let second = codes.find(|code| *code != first).unwrap_or(ANY_LANGUAGE);
    LanguagePair::new(&Columns([first, second].map(str::to_owned)), resources)
}

/// `en-ru` for `en-ru.yaml` and `en-ru.tuned.yaml`, but nothing for `my-rules.yaml`.
fn columns_in_name(path: &str) -> Option<Columns> {
    let columns: Columns =
        Path::new(path).file_name()?.to_str()?.split('.').next()?.parse().ok()?;
    columns.0.iter().all(|code| is_standard_code(code)).then_some(columns)
}

fn codes_in(file: &RuleFile) -> impl Iterator<Item = String> {
    let rules = file.attach.iter().flat_map(|attach| &attach.rules);
    let nodes = rules.flat_map(|rule| &rule.value.find.0);
    let sides = nodes.filter_map(|(_, node)| node.value.side.as_ref());
    let names = file.main.iter().chain(file.languages.0.iter().map(|(name, _)| name)).chain(sides);
    // Longer names are `main`, `other`, `either`, or slips that compiling will point out.
    names.map(|name| name.value.clone()).filter(|name| (2..=3).contains(&name.len()))
}
