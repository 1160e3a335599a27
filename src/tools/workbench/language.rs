//! `languages CODE`: all that is known of one language's grammar.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::knowledge::syntax::classes::CommonClasses;
use crate::support::io::cells::printable;
use crate::support::io::resources::Resources;
use crate::text::language::codes::normal_code;
use crate::text::language::{INDUCED_CLASS, Language, Leaning, Outline};
use crate::{Error, Result};

pub fn describe(code: &str, resources: &Resources) -> Result<String> {
    let code = normal_code(code);
    let is_code = code.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let unknown = || {
        Error::option(format!("nothing is known of the grammar of `{}`", printable(&code))).remedy(
            "`rulealign languages` lists the codes, and `rulealign learn-grammar` learns one more",
        )
    };
    if !is_code {
        return Err(unknown());
    }
    let (mut language, outline) =
        (Language::load(&code, resources)?, Outline::load(&code, resources)?);
    if language.lacks_function_words() && outline.is_none() {
        return Err(unknown());
    }
    CommonClasses::load(resources)?.fill_in(&mut language, outline.as_slice());
    let origin = match language.lacks_function_words() {
        true => {
            format!("learnt from a translation into `{}`", printable(&language.outline.learnt_from))
        }
        false => "as its file lists them".to_owned(),
    };
    Ok(format!(
        "Function words of {code}, {origin}\n{}\nTraits\n{}",
        classes(&language),
        traits(&language)
    ))
}

/// A line for each class and leaning.
fn classes(language: &Language) -> String {
    let (leanings, function_words) = (language.leanings(), language.folded_function_words());
    let mut text = String::new();
    for class in BTreeSet::from_iter(language.class_names().filter(|&class| class != INDUCED_CLASS))
    {
        for leaning in [Some(Leaning::Next), Some(Leaning::Previous), None] {
            let leans_so = |word: &&String| {
                let form = language.spelling.fold(word);
                function_words.contains(&form) && leanings.get(&form).copied() == leaning
            };
            let words =
                Vec::from_iter(language.members(class).filter(leans_so).map(String::as_str));
            let toward = leaning
                .map_or(String::new(), |way| format!(", leaning on the {} word", way.name()));
            if !words.is_empty() {
                let _ = writeln!(
                    text,
                    "  {}{toward}: {}",
                    printable(class),
                    printable(&words.join(" "))
                );
            }
        }
    }
    text
}

fn traits(language: &Language) -> String {
    let mut traits = language.outline.traits.clone();
    traits.extend(language.traits.iter().map(|(name, stated)| (name.clone(), stated.holds)));
    let line = |(name, holds): (String, bool)| {
        format!("  {}: {}\n", printable(&name), if holds { "yes" } else { "no" })
    };
    traits.into_iter().map(line).collect()
}
