//! The `morphology` section of a language file. The doc comments here become an editor's help.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::{Affix, AffixClass, AffixSet, MAX_AFFIX_CLASSES, Morphology};
use crate::Result;
use crate::support::error::suggest;
use crate::support::io::resources::Source;
use crate::support::io::yaml::is_in_curly_quotes;
use crate::support::io::yaml::values::{At, Entries, Name, Words, in_range, mapping};
use crate::text::language::Spelling;

const DEFAULT_SHORTEST_STEM: u8 = 3;

mapping! {
    /// How words are made of a stem and affixes.
    MorphologySyntax {
        /// Marks that part a name or a number from its suffixes, such as an apostrophe.
        boundaries: String,
        /// The fewest letters that a stem has, unless it is listed. The default is 3.
        shortest_stem: At<u8>,
    } lists {
        /// Letters that stand for several spellings in an affix, such as `A: [a, e]`.
        variants: Entries<Variants>,
        /// Slots in the order in which they are written. Each maps classes to their forms.
        prefixes: Vec<Entries<Words>>,
        /// Slots in the order in which they are written. Each maps classes to their forms.
        suffixes: Vec<Entries<Words>>,
        /// Classes that occur only in a word that also bears one of these.
        needs: Entries<Words>,
        /// Stems that are short, or that only seem to hold an affix.
        known_stems: Vec<String>,
    }
}

/// Each spelling, with the letters that call for it. Without any, it may stand anywhere.
#[derive(Debug, Clone, Serialize)]
pub struct Variants(Entries<String>);

impl<'de> Deserialize<'de> for Variants {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct ListOrMapping;

        impl<'de> Visitor<'de> for ListOrMapping {
            type Value = Variants;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a list of spellings, or each with the letters that call for it")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Variants, A::Error> {
                let texts = Vec::<Name>::deserialize(SeqAccessDeserializer::new(list))?;
                Ok(Variants(Entries(texts.into_iter().map(|text| (text, String::new())).collect())))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Variants, A::Error> {
                Entries::deserialize(MapAccessDeserializer::new(map)).map(Variants)
            }
        }

        deserializer.deserialize_any(ListOrMapping)
    }
}

impl JsonSchema for Variants {
    fn schema_name() -> Cow<'static, str> {
        "Variants".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let text = json_schema!({"type": "string"});
        json_schema!({"type": ["array", "object"], "items": text, "additionalProperties": text})
    }
}

impl MorphologySyntax {
    pub fn compile<'a>(
        &self,
        spelling: &Spelling,
        function_words: impl Iterator<Item = &'a String>,
        source: &Source,
    ) -> Result<Morphology> {
        let shortest = self.shortest_stem.as_ref();
        let shortest = shortest.map(|letters| in_range(source, "shortest-stem", letters, 1..=20));
        let mut morphology = Morphology {
            boundaries: spelling.fold_letters(self.boundaries.as_deref().unwrap_or_default()),
            shortest_stem: shortest.transpose()?.unwrap_or(DEFAULT_SHORTEST_STEM).into(),
            known_stems: self.known_stems.iter().map(|stem| spelling.fold(stem)).collect(),
            unsplit: function_words.map(|word| spelling.fold(word)).collect(),
            ..Morphology::default()
        };
        for (name, Variants(spellings)) in &self.variants.0 {
            let folded = |(text, after): &(Name, String)| {
                (spelling.fold_letters(&text.value), spelling.fold_letters(after))
            };
            if spellings.is_empty() {
                let cause = format!("`{}` has no spellings", name.value);
                return Err(name.error(source, cause).remedy("list them, as in `A: [a, e]`"));
            }
            let letter = variable(name, spelling, source)?;
            morphology.variants.insert(letter, spellings.0.iter().map(folded).collect());
        }
        morphology.prefixes = morphology.read_slots(&self.prefixes, spelling, source)?;
        morphology.prefixes.reverse();
        morphology.suffixes = morphology.read_slots(&self.suffixes, spelling, source)?;
        for (name, needed) in &self.needs.0 {
            let class = morphology.class_named(name, source)?;
            morphology.classes[usize::from(class)].needs = morphology.set_named(needed, source)?;
        }
        Ok(morphology)
    }
}

/// A variant's name must be a capital that folding removes, so that it is never a letter of a word.
fn variable(name: &Name, spelling: &Spelling, source: &Source) -> Result<char> {
    let letter = name.value.parse::<char>().ok();
    letter.filter(|c| c.is_uppercase() && spelling.fold(&name.value) != name.value).ok_or_else(
        || {
            let cause = format!("`{}` is not one capital letter", name.value);
            name.error(source, cause).remedy("name each variant by one, as in `A: [a, e]`")
        },
    )
}

impl Morphology {
    pub fn class_named(&self, name: &Name, source: &Source) -> Result<u8> {
        self.class(&name.value).ok_or_else(|| {
            let remedy = match self.is_empty() {
                true => "declare it under `morphology` in the language's file".to_owned(),
                false => suggest(&name.value, self.class_names()),
            };
            name.error(source, format!("unknown affix class `{}`", name.value)).remedy(remedy)
        })
    }

    pub fn set_named(&self, names: &Words, source: &Source) -> Result<AffixSet> {
        names.items.iter().try_fold(0, |set, name| Ok(set | 1 << self.class_named(name, source)?))
    }

    fn read_slots(
        &mut self,
        slots: &[Entries<Words>],
        spelling: &Spelling,
        source: &Source,
    ) -> Result<Vec<Vec<Affix>>> {
        let mut read = Vec::new();
        for slot in slots {
            let mut affixes = Vec::new();
            for (name, forms) in &slot.0 {
                let class = self.enter_class(name, source)?;
                for form in &forms.items {
                    affixes.push(Affix { class, form: self.read_form(form, spelling, source)? });
                }
            }
            read.push(affixes);
        }
        Ok(read)
    }

    fn enter_class(&mut self, name: &Name, source: &Source) -> Result<u8> {
        if let Some(known) = self.class(&name.value) {
            return Ok(known);
        }
        if self.classes.len() == MAX_AFFIX_CLASSES {
            let cause = format!("a language may have at most {MAX_AFFIX_CLASSES} affix classes");
            return Err(name.error(source, cause).remedy("join those that no rule tells apart"));
        }
        self.classes.push(AffixClass { name: name.value.clone(), needs: 0 });
        Ok(self.classes.len() as u8 - 1)
    }

    /// A hyphen at either end is only the way that grammars cite an affix.
    fn read_form(&self, form: &Name, spelling: &Spelling, source: &Source) -> Result<String> {
        let mut folded = String::new();
        for letter in form.value.trim_matches('-').chars() {
            if self.variants.contains_key(&letter) {
                folded.push(letter);
            } else if letter.is_uppercase() {
                let cause = format!("`{letter}` in `{}` is not among the variants", form.value);
                let remedy = "declare it under `variants`, or write it as a small letter";
                return Err(form.error(source, cause).remedy(remedy));
            } else {
                folded.push(letter);
            }
        }
        // The letters between two variables are folded together, since marks may combine.
        let fold = |run: &str| match run.strip_suffix(char::is_uppercase) {
            Some(letters) => spelling.fold_letters(letters) + &run[letters.len()..],
            None => spelling.fold_letters(run),
        };
        let folded: String = folded.split_inclusive(char::is_uppercase).map(fold).collect();
        if folded.is_empty()
            || form.value.contains([' ', '(', ')'])
            || is_in_curly_quotes(&form.value)
        {
            let cause = format!("the affix `{}` can match nothing", form.value);
            let remedy = "write its folded letters alone, part forms with commas, and give an \
                          optional letter a variant such as `Y: [y, \"\"]`";
            return Err(form.error(source, cause).remedy(remedy));
        }
        Ok(folded)
    }
}
