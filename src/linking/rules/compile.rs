//! From a rule as written to integer tests, with every name and side checked.

mod forms;
mod node;

use super::example::Example;
use super::known_classes::KnownClasses;
use super::layers::MergedRule;
use super::rule::{
    Choice, End, MAX_NODES, Measure, Needs, Node, Pattern, Presence, Rule, Test, Tie,
};
use super::syntax::{ChoiceSyntax, RuleSyntax};
use super::words::WordTests;
use crate::support::error::suggest;
use crate::support::io::resources::Source;
use crate::support::io::yaml::values::{At, Name, Words};
use crate::text::language::{Columns, Language};
use crate::text::side::Side::{self, Main, Other};
use crate::{Error, Result};

/// A test, with the key under which it was written.
type Keyed = (&'static str, Test);

pub fn rule(
    merged: &MergedRule,
    languages: &[Language; 2],
    word_tests: &mut [WordTests; 2],
    known_classes: KnownClasses<'_>,
) -> Result<Rule> {
    let &MergedRule { id, syntax, source, conditions, ref when, example_pair } = merged;
    if let Some((name, _)) = syntax.find.0.get(MAX_NODES) {
        let cause = format!("a rule may have at most {MAX_NODES} nodes");
        return Err(name.error(source, cause).remedy("use `has-…` tests, or split the rule"));
    }
    if syntax.link.is_empty() && syntax.unlink.is_empty() && syntax.leave.is_empty() {
        let remedy = "add `link`, `unlink` or `leave`";
        return Err(id.error(source, "the rule does nothing").remedy(remedy));
    }
    let anchor = &syntax.find.0[0].1.value;
    let is_either = anchor.side.as_ref().is_some_and(|side| side.value == "either");
    let variants: &[_] = match (is_either, conditions.mirrors) {
        (true, true) => {
            let cause = "a rule for `either` side has no mirror image";
            return Err(id.error(source, cause).remedy("write `side: main`, or remove `mirror`"));
        }
        (true, false) => &[(Some(Main), false), (Some(Other), false)],
        (false, true) => &[(None, false), (None, true)],
        (false, false) => &[(None, false)],
    };
    let (mut patterns, mut needs) = (Vec::new(), [Needs::default(); 2]);
    for &(either, is_mirrored) in variants {
        let mut asked = Default::default();
        let compiler = Compiler {
            syntax,
            source,
            languages,
            word_tests,
            known_classes,
            either,
            mirrors: conditions.mirrors,
            is_mirrored,
            nodes: Vec::new(),
            needs: &mut asked,
        };
        patterns.push(compiler.pattern()?);
        if !is_either && !is_mirrored {
            needs = asked;
        }
    }
    let example_pair = example_pair.map(|text| match text.value.parse() {
        Ok(Columns(codes)) => Ok(codes),
        Err(_) => {
            Err(text.error(source, "this is not a language pair").remedy("write it as `en-und`"))
        }
    });
    for side in Side::BOTH {
        word_tests[side].asks_for_syntax |= needs[side].tags || needs[side].tree;
    }
    Ok(Rule {
        id: id.value.clone(),
        about: syntax.about.as_deref().unwrap_or_default().trim().to_owned(),
        file: source.name.clone(),
        line: id.line,
        conditions,
        when: when.clone(),
        node_names: syntax.find.0.iter().map(|(name, _)| name.value.clone()).collect(),
        patterns,
        example_pair: example_pair.transpose()?,
        needs,
        syntax: syntax.clone(),
        examples: syntax
            .examples
            .iter()
            .map(|e| Example::read(e, source))
            .collect::<Result<_>>()?,
    })
}

struct Compiler<'a> {
    syntax: &'a RuleSyntax,
    source: &'a Source,
    languages: &'a [Language; 2],
    word_tests: &'a mut [WordTests; 2],
    known_classes: KnownClasses<'a>,
    /// The side that `either` stands for this time.
    either: Option<Side>,
    /// Whether the rule has a mirror image, and whether this is it.
    mirrors: bool,
    is_mirrored: bool,
    /// Those compiled so far.
    nodes: Vec<Node>,
    needs: &'a mut [Needs; 2],
}

impl Compiler<'_> {
    fn pattern(mut self) -> Result<Pattern> {
        let syntax = self.syntax;
        let mut supports = Vec::new();
        for (index, (name, written)) in syntax.find.0.iter().enumerate() {
            let node = self.node(name, written)?;
            for test in &node.tests {
                if let &Test::Tied(Tie::Partner | Tie::EndPartner(_), partner) = test {
                    supports.push(node.side.pair(index, partner));
                }
            }
            self.nodes.push(node);
        }
        let leave = syntax.leave.items.iter().map(|name| self.index_of(name));
        let choice = syntax.choose.as_ref().map(|choice| self.choice(choice)).transpose()?;
        let cites_pmi = matches!(choice, Some(Choice::Highest(Measure::Pmi, _)))
            || syntax.find.0.iter().any(|(_, node)| node.value.pmi.is_some());
        Ok(Pattern {
            choice,
            cites_pmi,
            tests_affixes: self
                .nodes
                .iter()
                .flat_map(|node| &node.keys)
                .any(|key| key.starts_with("affix")),
            link: self.pairs(&syntax.link)?,
            unlink: self.pairs(&syntax.unlink)?,
            leave: leave.collect::<Result<_>>()?,
            supports,
            is_mirrored: self.is_mirrored,
            suits_language: true,
            needs: *self.needs,
            nodes: self.nodes,
        })
    }

    /// The side that stands for one which the rule names.
    fn as_mirrored(&self, side: Side) -> Side {
        if self.is_mirrored { side.opposite() } else { side }
    }

    /// Whether the rule runs on both sides, so that only one of the languages need have what it names.
    fn serves_both_sides(&self) -> bool {
        self.either.is_some() || self.mirrors
    }

    fn error<T>(
        &self,
        place: &At<T>,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Error {
        place.error(self.source, cause).remedy(remedy)
    }

    /// The index of a node that has been found by now.
    fn index_of(&self, name: &Name) -> Result<usize> {
        let names = || self.syntax.find.0.iter().map(|(name, _)| name.value.as_str());
        let text = &name.value;
        match names().position(|known| known == text) {
            None => {
                Err(self.error(name, format!("there is no node `{text}`"), suggest(text, names())))
            }
            Some(index) if index >= self.nodes.len() => {
                let remedy = "nodes are found in order: name only earlier ones";
                Err(self.error(name, format!("`{text}` has not been found yet"), remedy))
            }
            Some(index) if self.nodes[index].presence == Presence::Absent => {
                let cause = format!("`{text}` is absent, so it stands for no word");
                Err(self.error(name, cause, "use `optional` instead of `absent`"))
            }
            Some(index) => Ok(index),
        }
    }

    fn two<T>(&self, place: &At<T>, names: &[Name]) -> Result<[usize; 2]> {
        let [first, second] = names else {
            return Err(self.error(place, "two nodes are needed here", "write `[one, another]`"));
        };
        Ok([self.index_of(first)?, self.index_of(second)?])
    }

    /// Two nodes of opposite sides, the main one first.
    fn across<T>(&self, place: &At<T>, names: &[Name]) -> Result<[usize; 2]> {
        let [first, second] = self.two(place, names)?;
        if self.nodes[first].side == self.nodes[second].side {
            let cause = format!("`{}` and `{}` are on one side", names[0].value, names[1].value);
            return Err(self.error(&names[0], cause, "name a node of each language"));
        }
        Ok(self.nodes[first].side.pair(first, second))
    }

    /// `[a, b]`, or `[[a, b], [c, d]]`.
    fn pairs(&self, written: &[Words]) -> Result<Vec<[usize; 2]>> {
        if written.first().is_some_and(|first| !first.is_list) {
            let names: Vec<Name> = written.iter().flat_map(|words| words.items.clone()).collect();
            return Ok(vec![self.across(&names[0], &names)?]);
        }
        written.iter().map(|pair| self.across(&pair.items[0], &pair.items)).collect()
    }

    fn choice(&self, written: &At<ChoiceSyntax>) -> Result<Choice> {
        Ok(match &written.value {
            ChoiceSyntax::HighestPmi(names) => {
                Choice::Highest(Measure::Pmi, self.across(written, names)?)
            }
            ChoiceSyntax::HighestPosterior(names) => {
                Choice::Highest(Measure::Posterior, self.across(written, names)?)
            }
            ChoiceSyntax::HighestSimilarity(names) => {
                Choice::Highest(Measure::Similarity, self.across(written, names)?)
            }
            ChoiceSyntax::Nearest(names) => {
                let nodes = self.two(written, names)?;
                self.expect_side(&names[1], self.nodes[nodes[0]].side)?;
                Choice::Nearest(nodes)
            }
            ChoiceSyntax::Leftmost(name) => Choice::Outermost(End::First, self.index_of(name)?),
            ChoiceSyntax::Rightmost(name) => Choice::Outermost(End::Last, self.index_of(name)?),
        })
    }

    /// The index of a node that has to be on `side`.
    fn expect_side(&self, name: &Name, side: Side) -> Result<usize> {
        let index = self.index_of(name)?;
        if self.nodes[index].side == side {
            return Ok(index);
        }
        let [actual, needed] = [side.opposite(), side].map(|side| &self.languages[side].code);
        let cause =
            format!("`{}` is a word of `{actual}`, and one of `{needed}` is needed", name.value);
        Err(self.error(name, cause, "cross to the opposite side with `linked-to`"))
    }
}
