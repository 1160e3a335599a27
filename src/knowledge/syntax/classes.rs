//! The classes of function words that all languages share, and each one's place in a tree.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use super::tree::{Relation, Tag};
use crate::Result;
use crate::support::error::suggest;
use crate::support::io::resources::Resources;
use crate::support::io::yaml;
use crate::support::io::yaml::values::{Entries, Name};
use crate::text::language::{INDUCED_CLASS, Language, Leaning, Outline};

const FORMAT_VERSION: u32 = 1;

/// `lexicons/generic.classes.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ClassesFile {
    version: u32,
    classes: Entries<ClassSyntax>,
    untranslated: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ClassSyntax {
    tag: Name,
    relation: Name,
    #[serde(default)]
    includes: Vec<String>,
}

#[derive(Debug, Clone)]
struct CommonClass {
    name: String,
    tag: Tag,
    relation: Relation,
    /// What languages' files call its kinds.
    includes: Vec<String>,
}

/// How a function word hangs on its head.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Attachment {
    pub tag: Tag,
    pub relation: Relation,
    pub leaning: Leaning,
}

#[derive(Debug, Clone)]
pub struct CommonClasses {
    classes: Vec<CommonClass>,
    /// The class of a word for which the opposite language has no function word.
    pub untranslated: String,
}

impl CommonClasses {
    pub fn load(resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text("lexicons/generic.classes.yaml")?;
        let file: ClassesFile = yaml::parse(&source)?;
        yaml::check_version(&source, file.version, FORMAT_VERSION)?;
        let unknown = |what: &str, name: &Name, known: Vec<&str>| {
            let cause = format!("unknown {what} `{}`", name.value);
            name.error(&source, cause).remedy(suggest(&name.value, known))
        };
        let mut classes = Vec::new();
        for (name, ClassSyntax { tag, relation, includes }) in file.classes.0 {
            let tags = || Tag::ALL.iter().map(|known| known.name()).collect();
            let relations = || Relation::ALL.iter().map(|known| known.name()).collect();
            classes.push(CommonClass {
                name: name.value,
                tag: Tag::from_name(&tag.value).ok_or_else(|| unknown("tag", &tag, tags()))?,
                relation: Relation::from_name(&relation.value)
                    .ok_or_else(|| unknown("relation", &relation, relations()))?,
                includes,
            });
        }
        Ok(Self { classes, untranslated: file.untranslated })
    }

    pub fn names(&self) -> impl Iterator<Item = &String> {
        self.classes.iter().map(|class| &class.name)
    }

    /// For a word of the classes that pass `is_member`.
    pub fn attachment(&self, is_member: impl Fn(&str) -> bool, leaning: Leaning) -> Attachment {
        match self.classes.iter().find(|class| is_member(&class.name)) {
            Some(&CommonClass { tag, relation, .. }) => Attachment { tag, relation, leaning },
            None => Attachment { tag: Tag::Part, relation: Relation::Dep, leaning },
        }
    }

    /// For each folded function word whose leaning is known.
    pub fn attachments(&self, language: &Language) -> FxHashMap<String, Attachment> {
        let members = |class| (class, language.folded_members(class));
        let classes = FxHashMap::from_iter(self.names().map(String::as_str).map(members));
        let mut attachments = FxHashMap::default();
        for (word, leaning) in language.leanings() {
            let attachment = self.attachment(|class| classes[class].contains(&word), leaning);
            attachments.insert(word, attachment);
        }
        attachments
    }

    /// Gives a language that has just been loaded its outline: the common names of its own classes,
    /// and then whatever each of `derived` can add, in their order.
    pub fn fill_in(&self, language: &mut Language, derived: &[Outline]) {
        language.outline = derived.first().cloned().unwrap_or_default();
        (language.outline.function_words, language.outline.leaning) = Default::default();
        for class in &self.classes {
            let words = class.includes.iter().flat_map(|kind| language.members(kind));
            let words = Vec::from_iter(words.cloned());
            if !words.is_empty() && language.members(&class.name).next().is_none() {
                language.outline.function_words.insert(class.name.clone(), words);
            }
        }
        for outline in derived {
            if language.lacks_function_words() {
                add_function_words(language, outline);
            } else {
                self.sort_listed_words(language, outline);
            }
            language.add_leanings(&outline.leaning);
        }
    }

    /// A language that lists its function words gains none, and the classes that it lists stay as
    /// they are. It gains the common classes that it lacks.
    fn sort_listed_words(&self, language: &mut Language, derived: &Outline) {
        let listed = language.folded_function_words();
        let classed =
            FxHashSet::from_iter(self.names().flat_map(|class| language.folded_members(class)));
        for (class, words) in &derived.function_words {
            let mut words = Vec::from_iter(words.iter().map(|word| language.spelling.fold(word)));
            words.retain(|word| listed.contains(word));
            if *class == self.untranslated {
                words.retain(|word| !classed.contains(word));
            }
            if !words.is_empty() && language.members(class).next().is_none() {
                language.outline.function_words.insert(class.clone(), words);
            }
        }
    }
}

/// A word that the language has already keeps its classes.
fn add_function_words(language: &mut Language, derived: &Outline) {
    let known = language.folded_function_words();
    let mut added = FxHashSet::default();
    for (class, words) in &derived.function_words {
        for word in words.iter().map(|word| language.spelling.fold(word)) {
            if known.contains(&word) {
                continue;
            }
            let classes = &mut language.outline.function_words;
            if added.insert(word.clone()) {
                classes.entry(INDUCED_CLASS.to_owned()).or_default().push(word.clone());
            }
            classes.entry(class.clone()).or_default().push(word);
        }
    }
}
