//! Named facts about each language, such as whether it has articles. Each is decided once for a
//! model, unless a file states it.

use super::syntax::{RuleFile, SideSyntax, TraitSyntax};
use crate::Result;
use crate::knowledge::syntax::tree::Relation;
use crate::support::error::suggest;
use crate::support::io::resources::Source;
use crate::support::io::yaml::values::{At, Entries, in_range};
use crate::text::language::{Language, Statement};
use crate::text::side::Side::{self, Main, Other};

/// A share of the model's counts. The sides are those for a trait of the other language.
#[derive(Debug, Clone, PartialEq)]
pub enum Gauge {
    /// The share of a main-side class's occurrences that are linked to a function word.
    Translated(String),
    /// The share of the arcs in these relations (a bit for each) whose two words change places.
    Swapped(u64),
    /// The share of such arcs whose two words become one.
    Fused(u64),
    /// The share of common words' translations into this side that are not their stem's commonest
    /// form.
    Inflected(Side),
}

#[derive(Debug, Clone)]
pub struct Measurement {
    pub gauge: Gauge,
    pub at_least: f32,
    pub below: f32,
    pub written: TraitSyntax,
}

/// Why a trait holds, or does not.
#[derive(Debug, Clone, Default)]
pub enum Grounds {
    Stated(Statement),
    /// The language's outline has it, from the translation into this language.
    Outlined(String),
    Measured(f32),
    #[default]
    TooLittleSeen,
}

#[derive(Debug, Clone, Default)]
pub struct Verdict {
    /// `None` if it is undecided. A rule that tests the trait then does not run.
    pub holds: Option<bool>,
    pub grounds: Grounds,
}

#[derive(Debug, Clone, Default)]
pub struct Trait {
    pub name: String,
    pub measurement: Option<Measurement>,
    /// By side.
    pub verdicts: [Verdict; 2],
}

impl Trait {
    /// `read` takes a measure for one side's language, if the model has seen enough.
    fn decide(&mut self, languages: &[Language; 2], read: &impl Fn(&Gauge, Side) -> Option<f32>) {
        for side in Side::BOTH {
            self.verdicts[side] = self.verdict(side, languages, read);
        }
    }

    fn verdict(
        &self,
        side: Side,
        languages: &[Language; 2],
        read: &impl Fn(&Gauge, Side) -> Option<f32>,
    ) -> Verdict {
        let [language, opposite] = side.own_first(languages.each_ref());
        if let Some(stated) = language.traits.get(&self.name) {
            return Verdict { holds: Some(stated.holds), grounds: Grounds::Stated(stated.clone()) };
        }
        let Some(Measurement { gauge, at_least, below, written }) = &self.measurement else {
            return Verdict::default();
        };
        let measured = || {
            let mut share = read(gauge, side)?;
            // Where the main language has an order, the other shares it by not swapping.
            if matches!(gauge, Gauge::Swapped(_)) && self.verdicts[Main].holds == Some(true) {
                share = 1.0 - share;
            }
            let holds = Some((*at_least..*below).contains(&share));
            Some(Verdict { holds, grounds: Grounds::Measured(share) })
        };
        let outline = &language.outline;
        let outlined = || {
            let holds = Some(*outline.traits.get(&self.name)?);
            Some(Verdict { holds, grounds: Grounds::Outlined(outline.learnt_from.clone()) })
        };
        // Beside the language that the outline came from, the model knows as much and the corpus too.
        let verdict = if opposite.lineage.contains(&outline.learnt_from) {
            measured().or_else(outlined)
        } else {
            outlined().or_else(measured)
        };
        verdict.unwrap_or(Verdict { holds: written.otherwise, grounds: Grounds::TooLittleSeen })
    }
}

/// In the order in which the files first name them.
#[derive(Debug, Clone, Default)]
pub struct Traits(pub Vec<Trait>);

impl Traits {
    /// `languages` have taken in the file's statements.
    pub(super) fn overlay(
        &mut self,
        file: &RuleFile,
        source: &Source,
        languages: &[Language; 2],
    ) -> Result<()> {
        for (name, written) in &file.measured_traits.0 {
            self.entry(&name.value).measurement = Some(Measurement::read(written, source)?);
        }
        for (name, _) in stated_in(file) {
            self.entry(&name.value);
        }
        // A language's own file may state a trait that only this file's rules test.
        let rules = file.attach.iter().flat_map(|attach| &attach.rules);
        for when in rules.flat_map(|rule| rule.value.when.iter().chain(&rule.value.when_main)) {
            for (name, _) in &when.0 {
                if languages.iter().any(|language| language.traits.contains_key(&name.value)) {
                    self.entry(&name.value);
                }
            }
        }
        Ok(())
    }

    pub(super) fn decide(
        &mut self,
        languages: &[Language; 2],
        read: impl Fn(&Gauge, Side) -> Option<f32>,
    ) {
        self.0.iter_mut().for_each(|known| known.decide(languages, &read));
    }

    fn entry(&mut self, name: &str) -> &mut Trait {
        let index = self.0.iter().position(|known| known.name == name).unwrap_or_else(|| {
            self.0.push(Trait { name: name.to_owned(), ..Trait::default() });
            self.0.len() - 1
        });
        &mut self.0[index]
    }

    pub fn get(&self, name: &str) -> Option<&Trait> {
        self.0.iter().find(|known| known.name == name)
    }

    /// A rule's `when`, with its names checked.
    pub(super) fn wanted(
        &self,
        when: &Entries<bool>,
        source: &Source,
    ) -> Result<Vec<(String, bool)>> {
        let check = |(name, holds): &(At<String>, bool)| match self.get(&name.value) {
            Some(_) => Ok((name.value.clone(), *holds)),
            None => Err(name
                .error(source, format!("there is no trait `{}`", name.value))
                .remedy(self.remedy(&name.value))),
        };
        when.0.iter().map(check).collect()
    }

    fn remedy(&self, name: &str) -> String {
        match &self.0[..] {
            [] => "state it under `traits`".to_owned(),
            all => suggest(name, all.iter().map(|known| known.name.as_str())),
        }
    }

    /// A stated trait that nothing measures or tests is most likely misspelt.
    pub(super) fn check_stated(
        &self,
        file: &RuleFile,
        source: &Source,
        is_tested: impl Fn(&str) -> bool,
    ) -> Result<()> {
        let is_known = |name: &str| {
            is_tested(name) || self.get(name).is_some_and(|stated| stated.measurement.is_some())
        };
        let Some((name, _)) = stated_in(file).find(|(name, _)| !is_known(&name.value)) else {
            return Ok(());
        };
        let known = Self(self.0.iter().filter(|stated| is_known(&stated.name)).cloned().collect());
        let remedy = if known.0.is_empty() {
            "test it with `when`, or remove it".to_owned()
        } else {
            known.remedy(&name.value)
        };
        Err(name.error(source, format!("no rule tests a trait `{}`", name.value)).remedy(remedy))
    }

    /// The first trait that a rule wants of some side and does not get, with that side. A mirror
    /// image wants it of the opposite one.
    pub fn unmet<'a>(
        &self,
        when: &'a [Vec<(String, bool)>; 2],
        is_mirrored: bool,
    ) -> Option<(Side, &'a (String, bool))> {
        [Other, Main].into_iter().find_map(|named| {
            let side = if is_mirrored { named.opposite() } else { named };
            let holds = |name| self.get(name).and_then(|known| known.verdicts[side].holds);
            Some((side, when[named].iter().find(|(name, wanted)| holds(name) != Some(*wanted))?))
        })
    }
}

fn stated_in(file: &RuleFile) -> impl Iterator<Item = &(At<String>, bool)> {
    file.traits.0.iter().chain(file.languages.0.iter().flat_map(|(_, classes)| &classes.traits.0))
}

impl Measurement {
    fn read(written: &At<TraitSyntax>, source: &Source) -> Result<Self> {
        let relations = |name: &At<String>| match Relation::family(&name.value) {
            0 => Err(name
                .error(source, format!("unknown relation `{}`", name.value))
                .remedy(suggest(&name.value, Relation::ALL.iter().map(|known| known.name())))),
            bits => Ok(bits),
        };
        let TraitSyntax { translated, swapped, fused, inflected, at_least, below, .. } =
            &written.value;
        let gauge = match (translated, swapped, fused, inflected) {
            (Some(class), None, None, None) => Gauge::Translated(class.value.clone()),
            (None, Some(name), None, None) => Gauge::Swapped(relations(name)?),
            (None, None, Some(name), None) => Gauge::Fused(relations(name)?),
            (None, None, None, Some(side)) => Gauge::Inflected(match side.value {
                SideSyntax::Main => Main,
                SideSyntax::Other => Other,
            }),
            _ => {
                return Err(written
                    .error(source, "a measured trait needs one measure")
                    .remedy("give one of `translated`, `swapped`, `fused` and `inflected`"));
            }
        };
        if at_least.is_none() && below.is_none() {
            return Err(written
                .error(source, "the trait has no bound")
                .remedy("add `at-least` or `below`"));
        }
        let bound = |key, given: &Option<At<f32>>, default| {
            given.as_ref().map_or(Ok(default), |share| in_range(source, key, share, 0.0..=1.0))
        };
        Ok(Self {
            gauge,
            at_least: bound("at-least", at_least, 0.0)?,
            below: bound("below", below, f32::INFINITY)?,
            written: written.value.clone(),
        })
    }
}
