//! Finds the files that make up a pack, and merges them.

use std::path::{Path, PathBuf};

use petgraph::algo::has_path_connecting;
use petgraph::graph::{DiGraph, NodeIndex};

use super::known_classes::KnownClasses;
use super::rule::Conditions;
use super::settings::{MAX_PASSES, Settings};
use super::syntax::{RuleFile, RuleSyntax};
use super::traits::Traits;
use crate::Result;
use crate::support::error::suggest;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml;
use crate::support::io::yaml::values::{At, Name, in_range};
use crate::text::language::{Language, Leanings};
use crate::text::side::Side::{self, Main, Other};

const FORMAT_VERSION: u32 = 1;
const MAX_FILES: usize = 64;

#[derive(Debug, Clone)]
pub struct Layer {
    origin: Origin,
    source: Source,
    file: RuleFile,
}

impl Layer {
    /// Checks that the file has the main side that it states, and that the classes which its traits
    /// measure exist.
    pub fn check(&self, languages: &[Language; 2], classes: KnownClasses<'_>) -> Result<()> {
        if let Some(code) = &self.file.main
            && side_named(code, languages, &self.source)? != Main
        {
            let cause = format!("the pair's main language is `{}`", languages[Main].code);
            let remedy = "use files that agree on it, and give them as plain files, not as pipes";
            return Err(code.error(&self.source, cause).remedy(remedy));
        }
        for class in
            self.file.measured_traits.0.iter().flat_map(|(_, written)| &written.value.translated)
        {
            if let Some(known) = classes.all_if_unknown(&class.value, languages) {
                let remedy = suggest(&class.value, known.iter().map(String::as_str));
                return Err(class
                    .error(&self.source, format!("unknown class `{}`", class.value))
                    .remedy(remedy));
            }
        }
        Ok(())
    }

    pub fn pack_file(&self) -> PackFile {
        let is_built_in = matches!(self.origin, Origin::BuiltIn(_));
        PackFile { name: self.source.name.clone(), is_built_in }
    }
}

#[derive(Debug, Clone)]
pub struct PackFile {
    /// As its rules cite it.
    pub name: String,
    /// Whether it came from the resources, and not from a path that the user gave.
    pub is_built_in: bool,
}

#[derive(Debug, Clone, PartialEq)]
enum Origin {
    BuiltIn(String),
    /// Canonical where possible, so that a file is known however it is reached.
    File(PathBuf),
}

/// The files of a pack, the lowest first. A file that several others extend is there once.
pub fn stack(name: &str, overlays: &[PathBuf], resources: &Resources) -> Result<Vec<Layer>> {
    let base = match built_in(name, resources)? {
        Some(layer) => layer,
        None => read(
            Origin::BuiltIn("generic".to_owned()),
            resources.built_in_text("rules/generic.yaml")?,
        )?,
    };
    let mut stack: Vec<Layer> = Vec::new();
    for top in
        std::iter::once(Ok(base)).chain(overlays.iter().map(|path| from_path(path, resources)))
    {
        let family = Family::of(top?, resources)?;
        if family.iter().any(|layer| layer.file.inherit == Some(false)) {
            stack.clear();
        }
        for layer in family {
            if stack.iter().all(|lower| lower.origin != layer.origin) {
                stack.push(layer);
            }
        }
    }
    Ok(stack)
}

/// The name and content of the file at `path`, then of all that it extends.
pub fn lineage(path: &Path, resources: &Resources) -> Result<Vec<(String, RuleFile)>> {
    let layers = Family::of(from_path(path, resources)?, resources)?;
    Ok(layers.into_iter().rev().map(|layer| (layer.source.name, layer.file)).collect())
}

/// The same, without the names and without the built-in files.
pub fn users_lineage(path: &Path, resources: &Resources) -> Result<Vec<RuleFile>> {
    let layers = Family::of(from_path(path, resources)?, resources)?.into_iter().rev();
    let is_users = |layer: &Layer| match &layer.origin {
        Origin::BuiltIn(name) => resources.is_users(&format!("rules/{name}.yaml")),
        Origin::File(_) => true,
    };
    Ok(layers.filter(is_users).map(|layer| layer.file).collect())
}

fn built_in(name: &str, resources: &Resources) -> Result<Option<Layer>> {
    let source = resources.text(&format!("rules/{name}.yaml"))?;
    source.map(|source| read(Origin::BuiltIn(name.to_owned()), source)).transpose()
}

/// Where there is no such file, `en-ar.paper` and `rules/en-ar.paper.yaml` name the built-in one.
fn from_path(path: &Path, resources: &Resources) -> Result<Layer> {
    if let Some(name) = path.to_str()
        && !path.exists()
    {
        let in_folder = name.strip_prefix("rules/").and_then(|file| file.strip_suffix(".yaml"));
        if let Some(layer) = built_in(in_folder.unwrap_or(name), resources)? {
            return Ok(layer);
        }
    }
    let source = Source::read(path)?;
    read(Origin::File(path.canonicalize().unwrap_or_else(|_| path.to_owned())), source)
}

/// A layer made in memory.
pub fn from_source(source: Source) -> Result<Layer> {
    read(Origin::BuiltIn(source.name.clone()), source)
}

fn read(origin: Origin, source: Source) -> Result<Layer> {
    let file: RuleFile = yaml::parse(&source)?;
    if let Some(version) = &file.version {
        yaml::check_version(&source, version.value, FORMAT_VERSION)
            .map_err(|error| error.at(&source.name, version.line))?;
    }
    Ok(Layer { origin, source, file })
}

/// A file and all that it extends.
struct Family<'a> {
    resources: &'a Resources,
    graph: DiGraph<Origin, ()>,
    /// Each file after those that it extends.
    layers: Vec<Layer>,
}

impl Family<'_> {
    fn of(top: Layer, resources: &Resources) -> Result<Vec<Layer>> {
        let mut family = Family { resources, graph: DiGraph::new(), layers: Vec::new() };
        let node = family.graph.add_node(top.origin.clone());
        family.add(node, top)?;
        Ok(family.layers)
    }

    fn add(&mut self, node: NodeIndex, layer: Layer) -> Result<()> {
        for name in &layer.file.extends.items {
            let parent = self.find(name, &layer)?;
            let known = self.graph.node_indices().find(|&known| self.graph[known] == parent.origin);
            let parent_node = known.unwrap_or_else(|| self.graph.add_node(parent.origin.clone()));
            if has_path_connecting(&self.graph, parent_node, node, None) {
                let cause = format!("extending `{}` leads back to this file", name.value);
                return Err(name.error(&layer.source, cause).remedy("remove one `extends`"));
            }
            if self.graph.node_count() > MAX_FILES {
                let cause = format!("a pack may extend at most {MAX_FILES} files");
                return Err(name.error(&layer.source, cause).remedy("merge some of them"));
            }
            self.graph.add_edge(node, parent_node, ());
            if known.is_none() {
                self.add(parent_node, parent)?;
            }
        }
        self.layers.push(layer);
        Ok(())
    }

    fn find(&self, name: &Name, child: &Layer) -> Result<Layer> {
        let text = name.value.as_str();
        let is_path =
            text.contains(['/', '\\']) || text.ends_with(".yaml") || text.ends_with(".yml");
        if is_path && matches!(child.origin, Origin::File(_)) {
            // The file may have been written on Windows.
            let text = text.replace('\\', "/");
            let path = Path::new(&child.source.name).with_file_name("").join(text);
            if !path.is_file() {
                let cause = format!("there is no file {}", path.display());
                let remedy = "give the path from this file's folder, or a built-in name";
                return Err(name.error(&child.source, cause).remedy(remedy));
            }
            return from_path(&path, self.resources);
        }
        built_in(text.trim_end_matches(".yaml"), self.resources)?.ok_or_else(|| {
            let files = self.resources.list("rules");
            let packs =
                files.iter().filter_map(|f| f.strip_prefix("rules/")?.strip_suffix(".yaml"));
            let cause = format!("there is no built-in pack `{text}`");
            name.error(&child.source, cause).remedy(suggest(text, packs))
        })
    }
}

/// A rule as its file defines it, with the conditions that later files have adjusted.
pub struct MergedRule<'a> {
    pub id: &'a Name,
    pub syntax: &'a RuleSyntax,
    pub source: &'a Source,
    pub conditions: Conditions,
    pub when: [Vec<(String, bool)>; 2],
    pub example_pair: Option<&'a Name>,
}

/// The settings and rules in force. Adds the files' word classes to `languages`, and their traits to `traits`.
pub fn merge<'a>(
    layers: &'a [Layer],
    languages: &mut [Language; 2],
    traits: &mut Traits,
) -> Result<(Settings, Vec<MergedRule<'a>>)> {
    let mut settings = Settings::default();
    let mut rules = Vec::new();
    for layer @ Layer { source, file, .. } in layers {
        for (name, classes) in &file.languages.0 {
            let side = side_named(name, languages, source)?;
            let language = &mut languages[side];
            for (added, known) in [
                (&classes.function_words, &mut language.function_words),
                (&classes.word_classes, &mut language.word_classes),
                (&classes.affix_counterparts, &mut language.affix_counterparts),
                (&classes.word_counterparts, &mut language.word_counterparts),
            ] {
                for (class, words) in &added.0 {
                    known.entry(class.value.clone()).or_default().extend(words.iter().cloned());
                }
            }
            for (entry, toward) in classes.leaning.iter().flat_map(Leanings::entries) {
                language.leaning.push(entry.clone(), toward);
            }
            language.add_traits(&classes.traits, source);
            language.add_units(&classes.units, source)?;
            language.add_patterns(&classes.patterns, source)?;
            let mut listed = classes.word_counterparts.0.iter();
            if let Some((word, _)) = listed.find(|(word, counterparts)| {
                counterparts.iter().chain([&word.value]).any(|text| text.trim().is_empty())
            }) {
                return Err(word
                    .error(source, "a word of this entry is empty")
                    .remedy("remove it"));
            }
            for (class, _) in &classes.affix_counterparts.0 {
                language.morphology().class_named(class, source)?;
            }
        }
        languages[Other].add_traits(&file.traits, source);
        traits.overlay(file, source, languages)?;
        if let Some(dictionary) = &file.dictionary {
            settings.dictionary.overlay(dictionary, source)?;
        }
        if let Some(content) = &file.content {
            settings.content.overlay(content, source)?;
        }
        if let Some(scorer) = &file.scorer {
            settings.overlay_scorer(scorer, source)?;
        }
        if let Some(encoder) = &file.encoder {
            settings.overlay_encoder(encoder, source)?;
        }
        let Some(attach) = &file.attach else { continue };
        settings.attach.overlay(attach, source)?;
        if attach.inherit == Some(false) {
            rules.clear();
        }
        let mut lines = rustc_hash::FxHashMap::default();
        for rule in &attach.rules {
            let id = rule.value.id.as_ref().filter(|id| !id.value.is_empty()).ok_or_else(|| {
                rule.error(source, "the rule has no `id`")
                    .remedy("give it a name that links can cite")
            })?;
            if let Some(line) = lines.insert(&id.value, id.line) {
                let cause = format!("the id `{}` is already used on line {line}", id.value);
                return Err(id.error(source, cause).remedy("rename one of the two rules"));
            }
            place(&mut rules, id, rule, layer, traits)?;
        }
    }
    let is_tested = |name: &str| {
        let written =
            layers.iter().flat_map(|layer| &layer.file.attach).flat_map(|attach| &attach.rules);
        written
            .flat_map(|rule| rule.value.when.iter().chain(&rule.value.when_main))
            .any(|when| when.0.iter().any(|(tested, _)| tested.value == name))
    };
    layers
        .iter()
        .try_for_each(|layer| traits.check_stated(&layer.file, &layer.source, is_tested))?;
    rules.retain(|rule| rule.syntax.retired != Some(true));
    Ok((settings, rules))
}

/// The side that a language code, `main` or `other` stands for.
pub fn side_named(name: &Name, languages: &[Language; 2], source: &Source) -> Result<Side> {
    let names = ["main", "other", &languages[Main].code, &languages[Other].code];
    names
        .iter()
        .position(|known| *known == name.value)
        .map(|index| Side::BOTH[index % 2])
        .or_else(|| {
            Side::BOTH.into_iter().find(|&side| languages[side].lineage.contains(&name.value))
        })
        .ok_or_else(|| {
            let cause =
                format!("`{}` is not a side of the pair {}-{}", name.value, names[2], names[3]);
            name.error(source, cause).remedy(format!("use one of: {}", names.join(", ")))
        })
}

fn place<'a>(
    rules: &mut Vec<MergedRule<'a>>,
    id: &'a Name,
    written: &'a At<RuleSyntax>,
    Layer { source, file, .. }: &'a Layer,
    traits: &Traits,
) -> Result<()> {
    let syntax = &written.value;
    let index_of = |rules: &[MergedRule], name: &Name| {
        rules.iter().position(|rule| rule.id.value == name.value).ok_or_else(|| {
            let remedy = suggest(&name.value, rules.iter().map(|rule| rule.id.value.as_str()));
            name.error(source, format!("there is no earlier rule `{}`", name.value)).remedy(remedy)
        })
    };
    let (mut index, mut rule);
    if syntax.find.is_empty() && syntax.retired != Some(true) {
        let acts = !(syntax.link.is_empty() && syntax.unlink.is_empty() && syntax.leave.is_empty());
        if acts || syntax.choose.is_some() || !syntax.examples.is_empty() {
            let remedy = "write the whole rule: without `find`, only its conditions can change";
            return Err(id.error(source, "the rule has no `find`").remedy(remedy));
        }
        index = index_of(rules, id)?;
        rule = rules.remove(index);
    } else {
        let inherited = rules.iter().position(|rule| rule.id.value == id.value);
        index = inherited.unwrap_or(rules.len());
        rules.retain(|rule| rule.id.value != id.value);
        let (conditions, when) = Default::default();
        let example_pair = syntax.example_pair.as_ref().or(file.example_pair.as_ref());
        rule = MergedRule { id, syntax, source, conditions, when, example_pair };
    }
    adjust(&mut rule.conditions, syntax, source)?;
    for (side, when) in [(Main, &syntax.when_main), (Other, &syntax.when)] {
        if let Some(when) = when {
            rule.when[side] = traits.wanted(when, source)?;
        }
    }
    match (&syntax.before, &syntax.after) {
        (Some(name), Some(_)) => {
            let cause = "a rule cannot have both `before` and `after`";
            return Err(name.error(source, cause).remedy("remove one"));
        }
        (Some(name), None) => index = index_of(rules, name)?,
        (None, Some(name)) => index = index_of(rules, name)? + 1,
        (None, None) => {}
    }
    rules.insert(index, rule);
    Ok(())
}

fn adjust(conditions: &mut Conditions, syntax: &RuleSyntax, source: &Source) -> Result<()> {
    conditions.enabled = syntax.enabled.unwrap_or(conditions.enabled);
    conditions.is_final = syntax.is_final.unwrap_or(conditions.is_final);
    conditions.spares_later = syntax.spares_later.unwrap_or(conditions.spares_later);
    conditions.mirrors = syntax.mirror.unwrap_or(conditions.mirrors);
    conditions.style = syntax.style.or(conditions.style);
    if let Some(confidence) = &syntax.confidence {
        conditions.confidence = in_range(source, "confidence", confidence, 0.0..=1.0)?;
    }
    if let Some(pass) = &syntax.from_pass {
        let latest = if syntax.until_pass.is_some() { MAX_PASSES } else { conditions.until_pass };
        conditions.from_pass = in_range(source, "from-pass", pass, 1..=latest)?;
    }
    if let Some(pass) = &syntax.until_pass {
        let range = conditions.from_pass..=MAX_PASSES;
        conditions.until_pass = in_range(source, "until-pass", pass, range)?;
    }
    Ok(())
}
