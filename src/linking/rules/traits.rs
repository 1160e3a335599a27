//! Named facts about the other language, such as whether it has articles. Each is decided once for
//! a model, unless a file states it.

use super::syntax::{RuleFile, SideSyntax, TraitSyntax};
use crate::Result;
use crate::knowledge::syntax::tree::Relation;
use crate::support::error::suggest;
use crate::support::io::resources::Source;
use crate::support::io::yaml::values::{At, Entries, in_range};
use crate::text::side::Side;

/// A share of the model's counts.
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
    /// `None` until there is a model, and where it has seen too little.
    pub share: Option<f32>,
}

#[derive(Debug, Clone)]
pub struct Statement {
    pub holds: bool,
    pub file: String,
    pub line: usize,
}

#[derive(Debug, Clone, Default)]
pub struct Trait {
    pub name: String,
    pub measurement: Option<Measurement>,
    pub statement: Option<Statement>,
}

impl Trait {
    /// `None` if it is undecided. A rule that tests it then does not run.
    pub fn holds(&self) -> Option<bool> {
        let measured = || {
            let Measurement { at_least, below, share, ref written, .. } =
                *self.measurement.as_ref()?;
            share.map(|share| (at_least..below).contains(&share)).or(written.otherwise)
        };
        self.statement.as_ref().map(|stated| stated.holds).or_else(measured)
    }
}

/// In the order in which the files first name them.
#[derive(Debug, Clone, Default)]
pub struct Traits(pub Vec<Trait>);

impl Traits {
    pub(super) fn overlay(&mut self, file: &RuleFile, source: &Source) -> Result<()> {
        for (name, written) in &file.measured_traits.0 {
            self.entry(&name.value).measurement = Some(Measurement::read(written, source)?);
        }
        for &(ref name, holds) in &file.traits.0 {
            self.entry(&name.value).statement =
                Some(Statement { holds, file: source.name.clone(), line: name.line });
        }
        Ok(())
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
        let Some((name, _)) = file.traits.0.iter().find(|(name, _)| !is_known(&name.value)) else {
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

    /// The first of a rule's `when` that is not met.
    pub fn unmet<'a>(&self, when: &'a [(String, bool)]) -> Option<&'a (String, bool)> {
        when.iter().find(|(name, wanted)| self.get(name).and_then(Trait::holds) != Some(*wanted))
    }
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
                SideSyntax::Main => Side::Main,
                SideSyntax::Other => Side::Other,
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
            share: None,
        })
    }
}
