//! The names that a rule may give as a class: those of any language, so that one file serves many pairs.

use std::collections::BTreeSet;

use crate::knowledge::syntax::classes::CommonClasses;
use crate::support::io::resources::Resources;
use crate::text::language::{INDUCED_CLASS, Language};

#[derive(Clone, Copy)]
pub struct KnownClasses<'a> {
    pub common: &'a CommonClasses,
    pub resources: &'a Resources,
}

impl KnownClasses<'_> {
    /// The classes of all languages, if none has this one.
    pub fn all_if_unknown(&self, class: &str, pair: &[Language; 2]) -> Option<BTreeSet<String>> {
        let at_hand = || pair.iter().flat_map(Language::class_names).chain(self.common.names());
        let has_class = |language: Language| language.class_names().any(|known| known == class);
        if class == INDUCED_CLASS
            || at_hand().any(|known| known == class)
            || self.languages_mentioning(class).any(has_class)
        {
            return None;
        }
        let mut known = BTreeSet::from_iter(at_hand().cloned());
        for language in self.languages_mentioning("") {
            known.extend(language.class_names().cloned());
        }
        (!known.contains(class)).then_some(known)
    }

    /// Reading a language's file is slow, so only those with this text are read, and one at a time.
    fn languages_mentioning(&self, text: &str) -> impl Iterator<Item = Language> {
        let of_folder = move |resources: Resources| {
            let files =
                resources.list("lexicons").into_iter().filter(|file| file.ends_with(".yaml"));
            // A fault in the file of a third language is no concern of this pair.
            files.filter_map(move |file| {
                let source = resources.text(&file).ok()??;
                source.text.contains(text).then(|| Language::read(&source).ok())?
            })
        };
        [self.resources.clone(), Resources::default()].into_iter().flat_map(of_folder)
    }
}
